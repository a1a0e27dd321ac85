package flexgrid.live;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.Planner;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.RandomSiteLimits;
import flexgrid.Sketch;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Change;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans with movable pins against the brute force, which frees each set of so many pins in turn. */
class TinyMovablePinsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 24);

    /** The first requests become movable channels, where first fit puts them. */
    private static Scenario withMovable(Scenario scenario, int channels, boolean plain) {
        List<Request> first = scenario.requests().stream()
                .filter(request -> request.pinned() || scenario.requests().indexOf(request) < channels)
                .toList();
        Map<String, Lightpath> lit = Changes.byRequest(
                Sketch.plan(RequestEdits.replaceAll(scenario, first), Algorithm.FIRST_FIT).lightpaths().stream()
                        .filter(lightpath -> !plain || (lightpath.backup() == null && !lightpath.hasSegments()))
                        .toList());
        return RequestEdits.change(
                scenario,
                lit.keySet(),
                request ->
                        RequestEdits.installed(request, lit.get(request.id())).withMovable(true));
    }

    private static Request freed(Request pin, Lightpath lit) {
        int slots = lit.working().slots();
        return pin.withPin(List.of())
                .withRoute(List.of())
                .withRequired(true)
                .withRules(pin.rules().withMaxRegenerators(0))
                .withDemand(
                        pin.demand() instanceof Demand.Width width
                                ? width.withMinSlots(slots).withMaxSlots(slots)
                                : ((Demand.Rate) pin.demand())
                                        .withMinGbps(lit.transmission().gbps())
                                        .withMaxGbps(lit.transmission().gbps()));
    }

    /** The more the better, under every objective. */
    private static OptionalDouble best(Scenario scenario, Map<String, Lightpath> lit, int allowed) {
        List<String> movable = scenario.requests().stream()
                .filter(Request::mayMove)
                .map(Request::id)
                .toList();
        return IntStream.range(0, 1 << movable.size())
                .filter(set -> Integer.bitCount(set) <= allowed)
                .mapToObj(set -> new BruteForce(RequestEdits.change(
                        scenario,
                        Set.copyOf(movable),
                        pin -> (set >> movable.indexOf(pin.id()) & 1) == 0 ? pin : freed(pin, lit.get(pin.id())))))
                .filter(BruteForce::feasible)
                .mapToDouble(truth -> switch (scenario.objective()) {
                    case MAX_PROFIT -> truth.profit().doubleValue();
                    case MIN_SPECTRUM -> -truth.span();
                    case MIN_COST -> -truth.cost().doubleValue();
                })
                .max();
    }

    private static Plan plan(Scenario scenario, int allowed) {
        return Planner.plan(scenario, Sketch.BRIEFLY.withIterations(4000).withMaxChanges(allowed), Progress.NONE);
    }

    private static int changes(Plan plan) {
        return Changes.between(plan.provenance().earlier().lightpaths(), plan.lightpaths())
                .changed()
                .size();
    }

    @Test
    void plansBoundsAndTheNumberOfChangesAgreeWithBruteForce() {
        int compared = 0;
        int missed = 0;
        int moved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = withMovable(
                    seed % 3 == 0
                            ? RandomRegenerators.of(seed, 4, 5, 4)
                            : RandomScenarios.of(seed, seed % 2 == 0, 4, 6, 5, 3),
                    3,
                    true);
            if (scenario.requests().stream().noneMatch(Request::mayMove)
                    || !ScenarioChecker.faults(scenario).isEmpty()) {
                continue;
            }
            int allowed = 1 + seed % 2;
            Plan plan = plan(scenario, allowed);
            Map<String, Lightpath> lit =
                    Changes.byRequest(plan.provenance().earlier().lightpaths());
            OptionalDouble best = best(scenario, lit, allowed);
            String which = "seed " + seed;
            assertThat(plan.status() == Status.INFEASIBLE && best.isPresent())
                    .as(which)
                    .isFalse();
            assertThat(plan.status().servesRequired() && best.isEmpty())
                    .as(which)
                    .isFalse();
            if (best.isPresent()) {
                Claim claim = Claim.of(scenario, plan);
                int sign =
                        claim.objective().gain(BigDecimal.ONE, BigDecimal.ZERO).signum();
                assertThat(sign * claim.bound().doubleValue())
                        .as(which)
                        .isGreaterThanOrEqualTo(best.getAsDouble() - 1e-9);
                boolean equal = plan.status().servesRequired()
                        && Math.abs(sign * claim.value().doubleValue() - best.getAsDouble()) < 1e-9;
                boolean fewest = changes(plan) == 0
                        || !best(scenario, lit, changes(plan) - 1).equals(best);
                missed += equal && fewest ? 0 : 1;
                moved += changes(plan);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS / 3);
        assertThat(moved).isPositive();
        assertThat(missed).isLessThanOrEqualTo(compared / 50);
    }

    /** The planner returns no plan that the validator has not passed, with its count of the moves. */
    @Test
    void protectedAndRegeneratedChannelsMoveWithinTheLimitsOfSitesAndKeepTheirCards() {
        int moved = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Scenario scenario = withMovable(
                    seed % 2 == 0 ? RandomRegenerators.of(seed, 6, 12, 16) : RandomSiteLimits.of(seed, 5, 10, 12),
                    8,
                    false);
            if (scenario.requests().stream().anyMatch(Request::mayMove)
                    && ScenarioChecker.faults(scenario).isEmpty()) {
                Plan plan = Planner.plan(
                        scenario,
                        Sketch.BRIEFLY.withIterations(500).withMaxChanges(2).withSwapCards(seed % 3 == 0),
                        Progress.NONE);
                Changes changes =
                        Changes.between(scenario, plan.provenance().earlier().lightpaths(), plan.lightpaths());
                assertThat(changes.changed()).as("seed " + seed).hasSizeLessThanOrEqualTo(2);
                assertThat(seed % 3 == 0 || changes.requests(Change.NEW_CARD).isEmpty())
                        .as("seed " + seed)
                        .isTrue();
                moved += changes.changed().size();
            }
        }
        assertThat(moved).isPositive();
    }
}
