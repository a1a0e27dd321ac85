package flexgrid.solver.explain;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.Planner;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.Sketch;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.TuningRange;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The cause of each blocked request is held against brute force on that request alone, and advice is followed. */
class TrueCausesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 150);
    private static final Options OPTIONS = Options.DEFAULT.withIterations(100).withThreads(1);
    private static final Pattern ADVICE = Pattern.compile(
            "egenerators at (.*?) would carry it(?:, with a maxRegenerators of (\\d+))?(, if its legs)?");

    private final Set<String> checked = new HashSet<>();

    @Test
    void everyCauseIsTrueAndEveryAdviceServesItsRequest() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(seed);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            for (Blocked blocked : plan.blocked()) {
                Request request = scenario.requestsById().get(blocked.request());
                if (!request.pinned()) {
                    String which = "seed " + seed + ", " + request.id() + ": "
                            + blocked.reason().text();
                    checked.add(blocked.reason().cause().id());
                    assertThat(holds(blocked.reason().cause(), scenario, request))
                            .as(which)
                            .isTrue();
                    followAdvice(scenario, plan, request, blocked.reason().text(), which);
                }
            }
        }
        assertThat(checked)
                .contains("full", "too-far", "too-wide", "signal-quality", "fixed-grid", "regenerators", "advice");
    }

    /** Few sites and several carriers make every cause common. Amplifiers pass the whole band, so that all of it can be emptied. */
    private static Scenario scenario(int seed) {
        Scenario drawn = RandomRegenerators.of(seed, 5, 4, 4);
        Random random = new Random(seed * 7919L);
        Scenario harder = drawn.withContiguous(true)
                .withLineSystem(drawn.lineSystem()
                        .withAmplifierTypes(drawn.lineSystem().amplifierTypes().stream()
                                .map(type -> type.withBand(null))
                                .toList()))
                .withObjective(seed % 4 == 0 ? drawn.objective() : Objective.MAX_PROFIT)
                .withTopology(drawn.topology()
                        .withNodes(drawn.topology().nodes().stream()
                                .map(node -> random.nextInt(3) == 0 ? node.withRegenerators(0) : node)
                                .toList()))
                .withRequests(drawn.requests().stream()
                        .map(request -> request.pinned() || random.nextInt(3) == 0
                                ? request
                                : request.withDemand(Demand.gbps(100 + 100 * random.nextInt(3), 300, 0.02)))
                        .toList());
        return seed % 3 == 0 ? RandomScenarios.withFixedGrids(harder, seed) : harder;
    }

    private static boolean holds(Reason.Cause cause, Scenario scenario, Request request) {
        Scenario reserved = scenario.withDisjointPairs(List.of()).withRequests(List.of(request.withRequired(true)));
        Scenario alone =
                reserved.withReserved(List.of()).withGrid(scenario.grid().withGaps(List.of()));
        Scenario anyCount = withSites(alone, node -> node.regenerators() > 0);
        Scenario flexible = anyCount.withTopology(anyCount.topology()
                .withLinks(anyCount.topology().links().stream()
                        .map(link -> link.withGridMHz(null))
                        .toList()));
        Scenario oneCarrier = flexible.withRequests(List.of(request.withRequired(true)
                .withDemand(request.demand() instanceof Demand.Rate ? Demand.gbps(1, 1, 1) : Demand.slots(1, 1, 1))));
        Scenario byReach = oneCarrier.withModes(scenario.modes().stream()
                .map(mode -> mode.withSignal(null).withTuning(TuningRange.ANY).withWidthMHz(1))
                .toList());
        Scenario routeOnly =
                byReach.withRequests(List.of(request.withRequired(true).withDemand(Demand.slots(1, 1, 1))));
        return switch (cause) {
            case NO_ROUTE -> !fits(routeOnly);
            case NOT_DISJOINT -> !scenario.disjointPairs().isEmpty() || !fits(routeOnly);
            case TOO_FAR -> fits(routeOnly) && !fits(byReach);
            case SIGNAL_QUALITY -> fits(byReach) && !fits(oneCarrier);
            case TOO_WIDE -> fits(byReach) && !fits(flexible);
            case FIXED_GRID -> fits(flexible) && !fits(reserved);
            case REGENERATORS -> fits(anyCount);
            case FULL, FRAGMENTED, OUTBID -> fits(alone);
            default -> false;
        };
    }

    private static boolean fits(Scenario scenario) {
        return new BruteForce(scenario).feasible();
    }

    private static Scenario withSites(Scenario scenario, Predicate<Node> unlimited) {
        return scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> unlimited.test(node) ? node.withRegenerators(Node.UNLIMITED) : node)
                        .toList()));
    }

    /** With all else pinned where it is. */
    private void followAdvice(Scenario scenario, Plan plan, Request request, String text, String which) {
        Matcher advice = ADVICE.matcher(text);
        if (advice.find()) {
            checked.add("advice");
            List<String> sites = List.of(advice.group(1).split(", | and "));
            Request changed = advice.group(2) == null
                    ? request
                    : request.withRules(request.rules().withMaxRegenerators(Integer.valueOf(advice.group(2))));
            changed = advice.group(3) == null
                    ? changed
                    : changed.withProtection(request.protection().withSameFrequency(false));
            Scenario live = RequestEdits.pin(scenario, plan.lightpaths());
            Scenario followed = withSites(live, node -> sites.contains(node.id()))
                    .withDisjointPairs(List.of())
                    .withRequests(Stream.concat(
                                    live.requests().stream()
                                            .filter(each -> Sketch.served(plan).contains(each.id())),
                                    Stream.of(changed))
                            .toList());

            assertThat(Sketch.served(Planner.plan(followed, OPTIONS, Progress.NONE)))
                    .as(which)
                    .contains(request.id());
        }
    }
}
