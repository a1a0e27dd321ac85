package flexgrid.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Planner;
import flexgrid.RandomLines;
import flexgrid.io.report.AdviceTables;
import flexgrid.model.AmplifierType;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.Margins;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each piece of advice is held to a new plan of the scenario that follows it. */
class MarginAdviserTest {
    private static final Options OPTIONS = Options.DEFAULT.withIterations(20).withThreads(1);
    private static final Request BLOCKED = Request.of("r", "A", "C", Demand.gbps(100, 100, 1));
    private static final Request LIVE = BLOCKED.withRoute(List.of("ab", "bc")).withPin(List.of(new SlotRange(0, 4)));

    /** The second span of ab has 6 dB too much, and a noisy amplifier with a set gain after it. */
    private static Scenario line(double requiredOsnrDb, Request... requests) {
        AmplifierType noisy = AmplifierType.of("noisy", 8, 30, 23, AmplifierType.Noise.fixed(9))
                .withAutomatic(false);
        Line ab = Line.of(List.of(
                LineElement.Fibre.of(80),
                LineElement.Amplifier.AUTOMATIC.withName("Hut"),
                LineElement.Fibre.of(90).withLossDb(26.3),
                LineElement.Amplifier.AUTOMATIC.withTypes(List.of("noisy")).withGainDb(24.3)));
        return Scenario.of(
                        Grid.of(16),
                        Topology.of(
                                List.of(Node.of("A"), Node.of("B"), Node.of("C")),
                                List.of(Link.of("ab", "A", "B", 170).withForward(ab), Link.of("bc", "B", "C", 270))),
                        List.of(requests))
                .withLineSystem(LineSystem.DEFAULT.withAmplifierTypes(
                        Stream.concat(AmplifierType.DEFAULTS.stream(), Stream.of(noisy))
                                .toList()))
                .withModes(List.of(Mode.of("m", 100, 50, null).withSignal(Signal.of(32, requiredOsnrDb))));
    }

    private static Scenario lacking(double db, Request... requests) {
        return line(marginDb(plan(line(10, LIVE)), "r") + 10 + db, requests);
    }

    private static Plan plan(Scenario scenario) {
        return Planner.plan(scenario, OPTIONS, Progress.NONE);
    }

    /** Negative infinity if it is blocked. */
    private static double marginDb(Plan plan, String request) {
        return Margins.least(plan.lightpaths().stream()
                        .filter(each -> each.request().equals(request))
                        .toList())
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static AdviceRun unlimited() {
        return new AdviceRun(() -> 0, AdviceRun.DEFAULT_TIME_LIMIT, () -> false);
    }

    private static AdviceRun.Advised advised(Scenario scenario) {
        return unlimited()
                .adviseAll(new MarginAdviser(scenario, plan(scenario)), "r")
                .advised()
                .get(0);
    }

    private static List<Advice> advice(Scenario scenario) {
        return advised(scenario).options();
    }

    private static List<String> lines(Scenario scenario) {
        AdviceRun.Advised advised = advised(scenario);
        return AdviceTables.lines(advised.shortfall(), advised.options());
    }

    @Test
    void eachKindGoesForTheBadSpanAndGivesTheMarginThatItStates() {
        Scenario scenario = lacking(0.3, LIVE);
        List<Advice> options = advice(scenario);

        assertThat(options)
                .extracting(Advice::kind)
                .containsExactly(Advice.Kind.AMPLIFIER, Advice.Kind.REPAIR, Advice.Kind.HUT, Advice.Kind.REGENERATOR);
        assertThat(options)
                .flatExtracting(Advice::steps)
                .extracting(Advice.Step::text)
                .containsExactly(
                        "On ab from A, put medium-gain in place of the noisy preamplifier at B.",
                        "Repair the span of ab from Hut to B, from 26.3 to 20.3 dB.",
                        "Build a hut halfway along the span of ab from Hut to B, 125 km from A.",
                        "Regenerate it at B.");
        for (Advice advice : options) {
            assertThat(marginDb(plan(advice.followed()), "r"))
                    .isEqualTo(advice.marginDb())
                    .isNotNegative();
            assertThat(advice.steps().get(0).gainDb()).isCloseTo(advice.marginDb() + 0.3, within(0.02));
        }
    }

    @Test
    void aBlockedRequestIsServedByEachOptionThatIsEnoughAndByNoOther() {
        List<Advice> options = advice(lacking(2.2, BLOCKED));

        assertThat(options)
                .extracting(Advice::isEnough)
                .contains(true, false)
                .isSortedAccordingTo(Comparator.reverseOrder());
        options.forEach(advice -> assertThat(plan(advice.followed()).blocked().isEmpty())
                .as(advice.kind().label())
                .isEqualTo(advice.isEnough()));
    }

    @Test
    void itSaysWhoElseGainsAndWhyAKindDoesNotHelp() {
        Request twin = LIVE.withId("twin").withPin(List.of(new SlotRange(4, 4)));
        assertThat(lines(lacking(0.3, LIVE.withRules(RouteRules.NONE.withMaxRegenerators(0)), twin)))
                .startsWith("r (live, m) lacks 0.30 dB on ab, bc.")
                .anyMatch(line -> line.matches(
                        "  2. Repaired span: Enough, for a margin of \\S+ dB. It also gives a margin to twin."))
                .endsWith("  4. Regenerator: Its rules allow too few regenerators.");

        Scenario plain = line(40, BLOCKED)
                .withLineSystem(LineSystem.DEFAULT.withAmplifierTypes(AmplifierType.DEFAULTS.subList(1, 2)));
        assertThat(lines(plain.withTopology(plain.topology().withLinks(List.of(Link.of("ac", "A", "C", 30))))))
                .endsWith(
                        "  1. Better amplifier: No other amplifier type of the scenario was found to do better.",
                        "  2. Repaired span: No span was found whose repair would help.",
                        "  3. One more hut: No span was found in which a hut would help.",
                        "  4. Regenerator: One link alone is too much for it.");
    }

    @Test
    void onlyARegeneratorHelpsAgainstDispersion() {
        Scenario scenario = line(10, LIVE)
                .withModes(List.of(Mode.of("m", 100, 50, null)
                        .withSignal(Signal.of(32, 10).withCdPenalties(List.of(new Signal.Penalty(5000, 0.5))))));

        assertThat(lines(scenario))
                .startsWith("r (live, m) cannot work on ab, bc.")
                .contains("  4. One more hut: Less noise would not make its mode work on this route.");
        assertThat(marginDb(plan(advice(scenario).get(0).followed()), "r")).isPositive();
    }

    @Test
    void aDirectionThatIsKnownToLackMarginGetsAdviceThoughTheOtherIsUnknown() {
        Scenario known = lacking(0.3, LIVE);
        Link ab = known.topology().links().get(0);
        Line raman = Line.of(
                        List.of(LineElement.Fibre.of(85), LineElement.Amplifier.AUTOMATIC, LineElement.Fibre.of(85)))
                .withUnmodelled(List.of("Raman pumps"));

        assertThat(lines(known.withTopology(known.topology()
                        .withLinks(List.of(
                                ab.withBackward(raman), known.topology().links().get(1))))))
                .anyMatch(line -> line.matches(
                        ".*Repaired span: Enough.* That is where its margin is known; elsewhere it stays unknown."));
    }

    @Test
    void anUnknownMarginGetsNoAdvice() {
        Scenario known = lacking(0.3, LIVE);
        Link ab = known.topology().links().get(0);
        Scenario raman = known.withTopology(known.topology()
                .withLinks(List.of(
                        ab.withForward(ab.forward().withUnmodelled(List.of("Raman pumps"))),
                        known.topology().links().get(1))));

        assertThat(unlimited().find(new MarginAdviser(raman, plan(raman)), 1).shortfalls())
                .isEmpty();
    }

    @Test
    void wheneverTheTimeRunsOutEachLightpathHasItsWholeAdviceOrIsNamed() {
        Scenario scenario = lacking(0.3, LIVE, BLOCKED.withId("b"));
        MarginAdviser adviser = new MarginAdviser(scenario, plan(scenario));
        List<AdviceRun.Advised> whole = unlimited().adviseAll(adviser, "").advised();
        Set<String> said = new LinkedHashSet<>();

        for (int ticks = 0; ticks < 400; ticks += 1 + ticks / 8) {
            AtomicLong clock = new AtomicLong();
            AdviceRun run = new AdviceRun(clock::getAndIncrement, Duration.ofNanos(ticks), () -> false);
            AdviceRun.Result result = run.adviseAll(adviser, "");

            assertThat(result.advised())
                    .filteredOn(each -> !each.options().isEmpty())
                    .allSatisfy(each -> assertThat(whole.stream().map(AdviceRun.Advised::options))
                            .contains(each.options()));
            assertThat(AdviceTables.options(result).select("request").rows().stream()
                            .distinct())
                    .containsExactly(List.of("r"), List.of("b"));
            assertThat(clock.get()).isLessThan(ticks + 30L);
            said.add(String.join(" ", AdviceTables.remarks(run, result, "")));
        }

        assertThat(said)
                .startsWith("The time ran out. Not checked for margin: r, b.")
                .contains(
                        "The time ran out. Lacking margin, and not reached for advice: r. Not checked for margin: b.",
                        "The time ran out. Lacking margin, and not reached for advice: b.")
                .endsWith("");
    }

    @Test
    void aCancelledRunSaysSoAndItsTableHasWhatItDidNotReach() {
        Scenario scenario = lacking(0.3, LIVE, BLOCKED.withId("b"));
        AtomicLong asked = new AtomicLong();
        AdviceRun run = new AdviceRun(() -> 0, AdviceRun.DEFAULT_TIME_LIMIT, () -> asked.incrementAndGet() > 2);
        AdviceRun.Result result = run.adviseAll(new MarginAdviser(scenario, plan(scenario)), "");

        assertThat(AdviceTables.remarks(run, result, ""))
                .containsExactly(
                        "Cancelled. Lacking margin, and not reached for advice: r. Not checked for margin: b.");
        assertThat(AdviceTables.options(result).select("request", "remark").rows())
                .containsExactly(
                        List.of("r", "It lacks margin, and was not reached for advice."),
                        List.of("b", "It was not checked for margin."));
    }

    @Test
    void tooLittleIsCalledSoAndKindsAreMixedIfThatTakesFewerSteps() {
        Line needsBoth = Line.of(List.of(
                LineElement.Fibre.of(140),
                LineElement.Amplifier.AUTOMATIC,
                LineElement.Fibre.of(30).withLossDb(28.0)));
        Topology oneLink = line(10).topology()
                .withLinks(List.of(Link.of("ac", "A", "C", 170).withForward(needsBoth)));
        double spareDb = marginDb(plan(line(10, BLOCKED).withTopology(oneLink)), "r");

        assertThat(lines(line(10 + spareDb + 4, BLOCKED).withTopology(oneLink)))
                .anyMatch(line -> line.matches("  \\d. Repaired span: Not enough, for a margin of -\\S+ dB."))
                .anyMatch(line -> line.matches("  \\d. Several kinds: Enough, for a margin of \\S+ dB."));
    }

    @Test
    void itSaysWhoLosesItsMargin() {
        Request other = Request.of("other", "A", "B", Demand.gbps(100, 100, 1))
                .withRoute(List.of("ab"))
                .withPin(List.of(new SlotRange(4, 4)));
        Scenario scenario = lacking(0.3, LIVE, other);
        Topology worse = scenario.topology()
                .withLinks(List.of(
                        Link.of("ab", "A", "B", 170)
                                .withForward(Line.of(List.of(
                                        LineElement.Fibre.of(80).withLossDb(33.0),
                                        LineElement.Amplifier.AUTOMATIC,
                                        LineElement.Fibre.of(90).withLossDb(33.0)))),
                        scenario.topology().links().get(1)));
        Advice harmful = new Advice(Advice.Kind.HUT, List.of(), 0, "", scenario.withTopology(worse));

        assertThat(new MarginAdviser(scenario, plan(scenario))
                        .withOthers(harmful, LIVE, () -> false)
                        .remark())
                .isEqualTo("It takes the margin of other.");
    }

    @Test
    void noMoreThanTwentyAreAdvisedUnasked() {
        Scenario many = line(
                40,
                IntStream.range(0, 21).mapToObj(i -> BLOCKED.withId("r" + i)).toArray(Request[]::new));
        AdviceRun run = unlimited();
        AdviceRun.Found found = run.find(new MarginAdviser(many, plan(many)), AdviceRun.MOST_ADVISED);

        assertThat(found.shortfalls()).hasSize(20);
        assertThat(AdviceTables.remarks(run, new AdviceRun.Result(found, List.of()), ""))
                .containsExactly("More than these 20 lack margin. Ask for each of the others by its id.");
    }

    /** With its margin a request may still find no room, or no slot to tune to. */
    @Test
    void onRandomLinesAdviceThatIsEnoughEndsTheLackOfMargin() {
        int followed = 0;
        for (int seed = 0; seed < Integer.getInteger("flexgrid.seeds", 200) / 10; seed++) {
            Scenario scenario = RandomLines.of(seed, 5, 12, 4);
            MarginAdviser adviser = new MarginAdviser(scenario, plan(scenario));
            for (MarginAdviser.Shortfall shortfall :
                    unlimited().find(adviser, 1).shortfalls()) {
                for (Advice advice : adviser.advise(shortfall, () -> false).stream()
                        .filter(Advice::isEnough)
                        .toList()) {
                    assertThat(plan(advice.followed()).blocked())
                            .as("seed " + seed + ", " + advice.steps())
                            .noneMatch(blocked ->
                                    blocked.request().equals(shortfall.request().id())
                                            && blocked.reason().cause() == Reason.Cause.SIGNAL_QUALITY);
                    followed++;
                }
            }
        }
        assertThat(followed).isGreaterThan(3);
    }
}
