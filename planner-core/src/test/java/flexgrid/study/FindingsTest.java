package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.edit.Changes;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Transmission;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.fibre.NextFibreQuestion;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.service.NewServiceQuestion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On seeded tiny scenarios, each finding and fate is held against brute force or a recount. */
class FindingsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 100);

    /** So brief that many plans are not the best, which is when a finding could claim too much. */
    private static final Options HASTY =
            Options.DEFAULT.withIterations(0).withThreads(1).withAlgorithm(Algorithm.FIRST_FIT);

    private static final Options THOROUGH = Options.DEFAULT.withIterations(200).withThreads(1);

    private static Scenario tiny(int seed) {
        return RandomScenarios.of(seed, true, 4, 6, 4, 3).withObjective(Objective.MAX_PROFIT);
    }

    @Test
    void whatIsCalledProvedOrBestIsSo() {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            StudyResult result = StudyFixtures.run(
                    Study.of(
                            tiny(seed),
                            StudyFixtures.sweep("slots=6,7", "guard=0,1"),
                            new NextFibreQuestion(2, List.of())),
                    seed % 2 == 0 ? HASTY : THOROUGH);
            BruteForce base = new BruteForce(result.base().result().scenario());
            for (Answer answer : result.answers()) {
                Map<String, BruteForce> truth = answer.cases().stream()
                        .filter(Case::isDone)
                        .collect(Collectors.toMap(
                                Case::name, each -> new BruteForce(each.result().scenario())));
                for (Case each : answer.cases().stream().filter(Case::isDone).toList()) {
                    String which = "seed " + seed + " " + each.verdict();
                    BruteForce own = truth.get(each.name());
                    assertThat(each.verdict().contains("not proved"))
                            .as(which)
                            .isNotEqualTo(each.change().proved());
                    if (each.change().proved()) {
                        assertThat(own.profit().compareTo(base.profit()))
                                .as(which)
                                .isEqualTo(each.change().amount().signum());
                    }
                    assertThat(each.result().status() == Status.INFEASIBLE && own.feasible())
                            .as(which)
                            .isFalse();
                    for (String finding : answer.findings().stream()
                            .filter(text -> text.startsWith("Best: " + each.name() + " "))
                            .toList()) {
                        assertThat(each.isValid()).as(which).isTrue();
                        assertThat(finding.contains("can do better is not proved")
                                        || truth.values().stream()
                                                .allMatch(other -> other == own
                                                        || !other.feasible()
                                                        || other.profit()
                                                                        .compareTo(each.result()
                                                                                .profit())
                                                                <= 0))
                                .as(which)
                                .isTrue();
                    }
                    seen.add(each.status() + " " + each.change().proved());
                }
                if (answer.findings().contains("None of the fibres that were tried gains anything.")) {
                    assertThat(truth.values())
                            .as("seed " + seed)
                            .allMatch(other -> other.profit().compareTo(base.profit()) == 0);
                }
            }
        }
        assertThat(seen)
                .contains("optimal true", "feasible false", "infeasible false")
                .doesNotContain("infeasible true", "incomplete true");
    }

    @Test
    void aLiveChannelKeepsItsModeCarriersAndRate() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario base =
                    seed % 2 == 0 ? RandomRegenerators.of(seed, 5, 10, 8) : RandomScenarios.of(seed, true, 5, 10, 8, 3);
            Request service = Request.of("new", "N0", "N2", Demand.slots(4, 4, 1));
            StudyResult result = StudyFixtures.run(
                    Study.of(
                            base,
                            new CutQuestion(CutQuestion.Part.LINK, List.of(), true),
                            new CutQuestion(CutQuestion.Part.NODE, List.of(), true),
                            new GrowthQuestion.ByFactor(List.of(BigDecimal.valueOf(2))),
                            new DefragmentQuestion(List.of(2), List.of()),
                            new NewServiceQuestion(service, 2, List.of())),
                    HASTY);
            Map<String, Lightpath> live =
                    Changes.byRequest(result.base().result().plan().lightpaths());
            for (Case each : result.cases()) {
                assertThat(each.state()).as("seed " + seed + " " + each.note()).isEqualTo(Case.State.DONE);
                for (Lightpath now : each.result().plan().lightpaths()) {
                    Lightpath then = live.get(now.request());
                    if (then != null && then.transmission() != null) {
                        assertThat(then.legs().stream()
                                        .map(leg -> hardware(then, leg))
                                        .toList())
                                .as("seed " + seed + " " + each.name())
                                .containsAll(now.legs().stream()
                                        .map(leg -> hardware(now, leg))
                                        .toList());
                        compared++;
                    }
                }
                boolean losesRequired = Impacts.of(each).list().stream()
                        .anyMatch(impact -> impact.fate() == Impact.Fate.LOST
                                && base.mustServe(base.requestsById().get(impact.request())));
                assertThat(losesRequired && each.isValid())
                        .as("seed " + seed + " " + each.name())
                        .isFalse();
            }
        }
        assertThat(compared).isGreaterThan(SEEDS);
    }

    private static List<String> hardware(Lightpath lightpath, Leg leg) {
        return lightpath.segments(leg).stream()
                .map(Segment::transmission)
                .map(sent -> sent.carriers() + " " + sent.mode() + " " + sent.gbps())
                .toList();
    }

    @Test
    void eachFateIsTrueAndTheRestorationIsTheBest() {
        Set<Impact.Fate> seen = EnumSet.noneOf(Impact.Fate.class);
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Scenario drawn = tiny(seed);
            Scenario base = drawn.withGrid(drawn.grid().withGaps(List.of()));
            StudyResult result = StudyFixtures.run(
                    Study.of(base, new CutQuestion(CutQuestion.Part.LINK, List.of(), true)), THOROUGH);
            for (Case cut : result.cases()) {
                String link = cut.name().substring("cut ".length());
                String which = "seed " + seed + " " + cut.name();
                Map<String, Impact.Fate> fates =
                        Impacts.of(cut).list().stream().collect(Collectors.toMap(Impact::request, Impact::fate));
                Map<String, Lightpath> after =
                        Changes.byRequest(cut.result().plan().lightpaths());
                List<Request> again = new ArrayList<>();
                for (Lightpath then : result.base().result().plan().lightpaths()) {
                    Lightpath now = after.get(then.request());
                    boolean working = then.working().route().contains(link);
                    boolean backup =
                            then.backup() != null && then.backup().route().contains(link);
                    Impact.Fate fate = backup
                            ? Impact.Fate.BACKUP_LOST
                            : !working
                                    ? null
                                    : then.backup() != null
                                            ? Impact.Fate.PROTECTED
                                            : now == null
                                                    ? Impact.Fate.LOST
                                                    : now.working().slots()
                                                                    < then.working()
                                                                            .slots()
                                                            ? Impact.Fate.NARROWED
                                                            : Impact.Fate.RESTORED;
                    assertThat(fates.get(then.request())).as(which).isEqualTo(fate);
                    Request request = base.requestsById().get(then.request());
                    boolean stays = !working || then.backup() != null;
                    if (stays) {
                        assertThat(now.working().route())
                                .as(which)
                                .isEqualTo((working ? then.backup() : then.working()).route());
                    }
                    again.addAll(stays ? pins(request, now) : List.of(asItWas(request, then)));
                    Stream.ofNullable(fate).forEach(seen::add);
                }
                BruteForce truth = new BruteForce(cut.result().scenario().withRequests(again));
                assertThat(cut.result().plan().status())
                        .as(which)
                        .isEqualTo(truth.feasible() ? Status.OPTIMAL : Status.INFEASIBLE);
                if (truth.feasible()) {
                    assertThat(cut.result().profit()).as(which).isEqualByComparingTo(truth.profit());
                }
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Impact.Fate.values());
    }

    /** A pin for each leg, of which the first earns. */
    private static List<Request> pins(Request request, Lightpath lightpath) {
        return lightpath.legs().stream()
                .map(leg -> request.withProtection(null)
                        .withRules(RouteRules.NONE)
                        .withRoute(leg.route())
                        .withPin(leg.ranges())
                        .withDemand(
                                leg == lightpath.working()
                                        ? request.pinnedTo(lightpath).demand()
                                        : Demand.slots(leg.slots(), leg.slots(), 0)))
                .toList();
    }

    private static Request asItWas(Request request, Lightpath lightpath) {
        Transmission sent = lightpath.transmission();
        int slots = lightpath.working().slots();
        return request.withPin(List.of())
                .withRequired(request.required() || request.pinned())
                .withDemand(
                        request.demand() instanceof Demand.Width width
                                ? width.withMaxSlots(slots).withMinSlots(request.pinned() ? slots : width.minSlots())
                                : ((Demand.Rate) request.demand())
                                        .withMode(sent.mode())
                                        .withMinGbps(sent.gbps())
                                        .withMaxGbps(sent.gbps()));
    }

    @Test
    void aNewServiceFitsJustIfItCanAndDisplacesTheLeast() {
        int displacements = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Scenario base = tiny(seed).withContiguous(true).withDisjointPairs(List.of());
            Request service = Request.of("new", "N0", "N2", Demand.slots(2, 2, 1))
                    .withProtection(seed % 2 == 0 ? Protection.of(Disjointness.LINK) : null);
            StudyResult result =
                    StudyFixtures.run(Study.of(base, new NewServiceQuestion(service, 0, List.of())), THOROUGH);
            List<Lightpath> live = result.base().result().plan().lightpaths();
            BigDecimal least = IntStream.range(0, 1 << live.size())
                    .mapToObj(gone -> {
                        List<Request> staying = new ArrayList<>(List.of(service.withRequired(true)));
                        BigDecimal lost = BigDecimal.ZERO;
                        for (int i = 0; i < live.size(); i++) {
                            Request request =
                                    base.requestsById().get(live.get(i).request());
                            if ((gone >> i & 1) == 0 || request.required()) {
                                staying.addAll(pins(request, live.get(i)));
                            } else {
                                lost = lost.add(live.get(i).profit(request.demand()));
                            }
                        }
                        return new BruteForce(base.withRequests(staying)).feasible() ? lost : null;
                    })
                    .filter(Objects::nonNull)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
            String which = "seed " + seed;
            assertThat(result.cases().get(0).note().startsWith("It fits"))
                    .as(which)
                    .isEqualTo(least != null && least.signum() == 0);
            Optional<Case> displacing = result.find("add new by displacing");
            assertThat(displacing.isPresent()).as(which).isEqualTo(least != null && least.signum() > 0);
            if (displacing.isPresent()) {
                LiveNetwork network = LiveNetwork.of(result.base().result());
                assertThat(Impacts.of(displacing.get()).list().stream()
                                .map(impact ->
                                        network.profit(base.requestsById().get(impact.request())))
                                .reduce(BigDecimal.ZERO, BigDecimal::add))
                        .as(which)
                        .isEqualByComparingTo(least);
                displacements++;
            }
        }
        assertThat(displacements).isGreaterThan(SEEDS / 10);
    }

    @Test
    void theNextFibreFindsALinkThatBlocksAtNoPrice() {
        Scenario base = StudyFixtures.network(
                11,
                "AB BC CD DE",
                StudyFixtures.rigid("a", "AB", 11, 1),
                StudyFixtures.rigid("b", "BC", 11, 1),
                StudyFixtures.rigid("c", "CD", 11, 1),
                StudyFixtures.live("old", "DE", 0, 6, 1),
                StudyFixtures.rigid("wanted", "DE", 6, 50));
        assertThat(StudyFixtures.run(base, new NextFibreQuestion(1, List.of()))
                        .answers()
                        .get(0)
                        .findings())
                .first()
                .isEqualTo("fibre beside DE earns 300 more than base.");
        assertThat(StudyFixtures.run(base, new NextFibreQuestion(3, List.of("AB")))
                        .answers()
                        .get(0)
                        .findings())
                .containsExactly("fibre beside AB earns the same as base.");
    }

    @Test
    void aChannelIsRestoredInItsOwnBandOrNeedsNewEquipment() {
        Scenario ring = StudyFixtures.network(
                12, "AB BC CA", StudyFixtures.live("hit", "AB", 0, 4, 1), StudyFixtures.live("other", "CA", 0, 4, 1));
        Scenario twoBands = ring.withGrid(ring.grid().withGaps(List.of(new SlotRange(5, 2))));
        Case cut = StudyFixtures.run(twoBands, new CutQuestion(CutQuestion.Part.LINK, List.of("AB"), true))
                .cases()
                .get(0);
        assertThat(cut.status()).isEqualTo("infeasible");
        assertThat(cut.note()).contains("1 lost", "New equipment would restore 1");
        assertThat(Impacts.of(cut).list().get(0).withNewEquipment()).startsWith("In slots 7 to 10 on CA, BC");
        assertThat(Impacts.of(StudyFixtures.run(ring, new CutQuestion(CutQuestion.Part.LINK, List.of("AB"), false))
                                .cases()
                                .get(0))
                        .list()
                        .get(0)
                        .text())
                .contains("restoration is off");
    }

    @Test
    void slowCasesTakeTheirTimeFromTheLaterOnes() {
        long[] nanos = {0};
        QuestionClock clock = new QuestionClock(Duration.ofSeconds(1), false, 4, 1, () -> nanos[0]);
        assertThat(clock.nextCase()).hasMillis(500);
        nanos[0] = 1_400_000_000;
        assertThat(clock.nextCase()).hasMillis(200);
        assertThat(clock.nextCase()).hasMillis(300);
        nanos[0] = 2_100_000_000;
        assertThat(clock.nextCase()).isZero();
    }
}
