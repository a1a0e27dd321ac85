package flexgrid.solver.explain;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.Planner;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.Sketch;
import flexgrid.TrafficFamilies;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Obstruction;
import flexgrid.edit.RequestEdits;
import flexgrid.io.json.PlanJson;
import flexgrid.model.Algorithm;
import flexgrid.model.Blocked;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.optics.SlotOccupancy;
import flexgrid.solver.problem.Problem;
import flexgrid.text.Words;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each reason of seeded plans is held against a plain recount of the plan, or against brute force. */
class ReasonsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 300);
    private static final Pattern FULL = Pattern.compile(
            "(?:Full|Outbid): (\\w+)(, on the backup's route,)? has (\\d+) slots? free( outside)?.*?it needs (\\d+)");
    private static final Pattern RUN = Pattern.compile(
            "widest run along (its|the backup's) route has (\\d+) slots? free( outside)?.*?it needs (\\d+)");
    private static final Pattern IN_THE_WAY =
            Pattern.compile("In its way at slots? (\\d+)(?: to (\\d+))?: ([\\w, ]+?)(?: and \\d+ more)?\\.");
    private static final Pattern EARNS =
            Pattern.compile("earns ([\\d.]+) a slot or more, and .* would earn ([\\d.]*\\d)");

    private final Set<String> checked = new HashSet<>();
    private Scenario scenario;
    private Plan plan;

    @Test
    void everyReasonIsTrueOfItsPlan() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario drawn = RandomScenarios.of(seed, seed % 3 > 0, 4, 7, 7, 4);
            // With one-way traffic, a link has two counts.
            scenario = drawn.withRequests(drawn.requests().stream()
                    .map(request -> request.withOneWay(false))
                    .toList());
            if (ScenarioChecker.faults(scenario).isEmpty()) {
                plan = Planner.plan(
                        scenario,
                        Sketch.BRIEFLY
                                .withIterations(100)
                                .withAlgorithm(seed % 4 == 0 ? Algorithm.FIRST_FIT : Algorithm.AUTO),
                        Progress.NONE);
                String which = "seed " + seed + ": ";
                plan.blocked()
                        .forEach(blocked ->
                                check(which, scenario.requestsById().get(blocked.request()), blocked.reason(), null));
                plan.lightpaths().stream()
                        .filter(lightpath -> lightpath.narrowed() != null)
                        .forEach(lightpath -> check(
                                which,
                                scenario.requestsById().get(lightpath.request()),
                                lightpath.narrowed(),
                                lightpath));
            }
        }
        assertThat(checked).contains("full", "run", "way", "outbid", "hopeless", "backup");
    }

    private void check(String seed, Request request, Reason reason, Lightpath own) {
        String which = seed + request.id() + " " + reason.text();
        List<String> working = own == null ? reason.route() : own.working().route();
        List<String> backup = own == null
                ? reason.backupRoute()
                : own.backup() == null ? List.of() : own.backup().route();
        Matcher full = FULL.matcher(reason.text());
        if (full.find()) {
            int free =
                    free(List.of(full.group(1)), request, full.group(4) != null).cardinality();
            assertThat(full.group(2) == null ? working : backup).as(which).contains(reason.link());
            assertThat(Integer.parseInt(full.group(3)))
                    .as(which)
                    .isLessThan(Integer.parseInt(full.group(5)))
                    .isGreaterThanOrEqualTo(free);
            assertThat(full.group(4) != null || Integer.parseInt(full.group(3)) == free)
                    .as(which)
                    .isTrue();
            checked.add(full.group(2) == null ? "full" : "backup");
        }
        Matcher run = RUN.matcher(reason.text());
        if (run.find() && run.group(3) == null) {
            BitSet free = free(run.group(1).equals("its") ? working : backup, request, false);
            assertThat(free.stream()
                            .map(slot -> free.nextClearBit(slot) - slot)
                            .max()
                            .orElse(0))
                    .as(which)
                    .isEqualTo(Integer.parseInt(run.group(2)))
                    .isLessThan(Integer.parseInt(run.group(4)));
            checked.add("run");
        }
        checkHolders(which, request, reason, backup.contains(String.valueOf(reason.link())) ? backup : working);
        if (own == null && reason.cause() == Reason.Cause.OTHER) {
            Scenario fixed = RequestEdits.pin(scenario, plan.lightpaths());
            assertThat(new BruteForce(RequestEdits.replaceAll(
                                    fixed,
                                    fixed.requests().stream()
                                            .filter(other ->
                                                    Sketch.served(plan).contains(other.id()) || other.equals(request))
                                            .map(other -> other.withRequired(true))
                                            .toList()))
                            .feasible())
                    .as(which)
                    .isTrue();
        }
        if (own == null
                && (Set.of(Reason.Cause.NO_ROUTE, Reason.Cause.TOO_FAR, Reason.Cause.TOO_WIDE)
                                .contains(reason.cause())
                        || reason.text().startsWith("No pair"))) {
            assertThat(new BruteForce(RequestEdits.replaceAll(scenario, List.of(request.withRequired(true))))
                            .feasible())
                    .as(which)
                    .isFalse();
            checked.add("hopeless");
        }
    }

    private void checkHolders(String which, Request request, Reason reason, List<String> route) {
        Matcher way = IN_THE_WAY.matcher(reason.text());
        if (way.find()) {
            int first = Integer.parseInt(way.group(1)) - scenario.grid().guardSlots();
            SlotRange place = new SlotRange(
                    first,
                    Integer.parseInt(way.group(way.group(2) == null ? 1 : 2))
                            + 1
                            + scenario.grid().guardSlots()
                            - first);
            List<String> holders = plan.lightpaths().stream()
                    .filter(other -> blocksOn(other, route).anyMatch(place::overlaps))
                    .map(Lightpath::request)
                    .toList();
            assertThat(way.group(3).split(", ")).as(which).isSubsetOf(holders).hasSize(Math.min(4, holders.size()));
            checked.add("way");
        }
        Matcher earns = EARNS.matcher(reason.text());
        assertThat(earns.find()).as(which).isEqualTo(reason.cause() == Reason.Cause.OUTBID);
        if (reason.cause() == Reason.Cause.OUTBID) {
            assertThat(plan.lightpaths().stream()
                            .filter(other -> !other.request().equals(request.id())
                                    && blocksOn(other, List.of(reason.link()))
                                            .findAny()
                                            .isPresent())
                            .map(other -> other.profit(scenario.requestsById()
                                                    .get(other.request())
                                                    .demand())
                                            .doubleValue()
                                    / other.working().slots()))
                    .as(which)
                    .isNotEmpty()
                    .allMatch(each -> each >= Double.parseDouble(earns.group(1)) - 1e-9
                            && each > Double.parseDouble(earns.group(2)));
            checked.add("outbid");
        }
    }

    private static Stream<SlotRange> blocksOn(Lightpath lightpath, List<String> links) {
        return lightpath.segments().stream()
                .filter(segment -> !Collections.disjoint(segment.route(), links))
                .flatMap(segment -> segment.ranges().stream());
    }

    /** The slots that the others leave to a request on some links. */
    private BitSet free(List<String> links, Request request, boolean onlyPins) {
        BitSet free = new BitSet();
        int guard = scenario.grid().guardSlots();
        free.set(0, scenario.grid().slots());
        scenario.grid().gaps().forEach(gap -> free.clear(gap.firstSlot(), gap.endSlot()));
        scenario.reserved().stream()
                .filter(area -> area.links().isEmpty() || !Collections.disjoint(area.links(), links))
                .forEach(area ->
                        free.clear(area.range().firstSlot(), area.range().endSlot()));
        plan.lightpaths().stream()
                .filter(other -> !other.request().equals(request.id())
                        && (!onlyPins
                                || scenario.requestsById().get(other.request()).pinned()))
                .flatMap(other -> blocksOn(other, links))
                .forEach(block -> free.clear(Math.max(0, block.firstSlot() - guard), block.endSlot() + guard));
        return free;
    }

    @Test
    void theFrameOfABlockedRequestIsThePlaceThatItsReasonNames() {
        int ofOneSegment = 0;
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = RandomRegenerators.of(seed, 6, 16, 24);
            Plan plan = PlanJson.parse(PlanJson.toText(Sketch.plan(scenario, Algorithm.FIRST_FIT)));
            for (Blocked blocked : plan.blocked()) {
                Reason reason = blocked.reason();
                Request request = scenario.requestsById().get(blocked.request());
                if (!reason.text().contains("In its way at")) {
                    continue;
                }
                List<String> leg = reason.backupRoute().contains(reason.link()) ? reason.backupRoute() : reason.route();

                Obstruction frame = Obstruction.on(leg, reason, scenario, plan.lightpaths(), request);

                String names = Words.some(
                        frame.inTheWay().stream()
                                .map(SlotOccupancy.Obstacle::name)
                                .distinct()
                                .toList(),
                        4);
                boolean bothLegs =
                        request.protection() != null && request.protection().sameFrequency();
                assertThat(reason.text())
                        .contains(" " + (frame.place().endSlot() - 1) + ": " + (bothLegs ? "" : names + "."));
                ofOneSegment += frame.route().size() < leg.size() ? 1 : 0;
            }
        }
        assertThat(ofOneSegment).isPositive();
    }

    @Test
    void aProofThatRequiredRequestsCannotFitSaysWhatItRestsOn() {
        Scenario tooWide = Sketch.scenario(
                8, Sketch.topology("A-B"), Sketch.rigid("wide", "AB", 9).withRequired(true));
        Problem ring = Problem.of(TrafficFamilies.oddRing(1, 2), 1, () -> false);

        assertThat(Sketch.plan(tooWide).provenance().notes())
                .contains("Required, but impossible even with no other request but the pins: wide.");
        assertThat(Overloads.ofSearch(ring))
                .matches(
                        "No single link is overloaded, but an exhaustive search shows that the required requests r0, .* cannot all be given routes and slots together.");
    }
}
