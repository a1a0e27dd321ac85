package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.io.json.PlanJson;
import flexgrid.model.Algorithm;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.optics.Margins;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning on top of a live plan. */
class LivePlanTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 120);
    private static final Options OPTIONS = Options.DEFAULT.withIterations(3000).withThreads(1);

    private static Plan onTop(Scenario scenario, List<Lightpath> live, int changes) {
        return Planner.plan(scenario, OPTIONS.withLive(live).withMaxChanges(changes), Progress.NONE);
    }

    /** First fit on the pins and some other requests, which leaves much to improve. */
    private static List<Lightpath> livePlan(Scenario scenario, int requests) {
        return Sketch.plan(
                        RequestEdits.replaceAll(
                                scenario,
                                scenario.requests().stream()
                                        .filter(request -> request.pinned()
                                                || scenario.requests().indexOf(request) < requests)
                                        .toList()),
                        Algorithm.FIRST_FIT)
                .lightpaths();
    }

    private static long changes(List<Lightpath> live, Plan plan) {
        Map<String, Lightpath> now = Changes.byRequest(plan.lightpaths());
        assertThat(now).containsKeys(live.stream().map(Lightpath::request).toArray(String[]::new));
        return live.stream()
                .filter(old -> !Margins.removedFrom(old)
                        .segments()
                        .equals(Margins.removedFrom(now.get(old.request())).segments()))
                .count();
    }

    @ParameterizedTest(name = "{0} changes")
    @ValueSource(ints = {0, 1})
    void tinyCasesEqualBruteForce(int allowed) {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomScenarios.of(seed, seed % 2 == 0, 4, 6, 5, 3);
            List<Lightpath> live = livePlan(scenario, 3);
            if (live.isEmpty() || live.stream().anyMatch(lightpath -> lightpath.backup() != null)) {
                continue;
            }
            boolean bySpan = scenario.objective() == Objective.MIN_SPECTRUM;
            OptionalDouble best = (allowed == 0 ? Stream.of("") : live.stream().map(Lightpath::request))
                    .map(free -> new BruteForce(RequestEdits.change(
                            scenario,
                            Changes.byRequest(live).keySet(),
                            request -> request.id().equals(free)
                                    ? request.withRequired(true)
                                    : request.pinnedTo(Changes.byRequest(live).get(request.id())))))
                    .filter(BruteForce::feasible)
                    .mapToDouble(
                            truth -> bySpan ? -truth.span() : truth.profit().doubleValue())
                    .max();
            Plan plan = onTop(scenario, live, allowed);
            String which = "seed " + seed;
            assertThat(changes(live, plan)).as(which).isLessThanOrEqualTo(allowed);
            assertThat(plan.status().servesRequired()).as(which).isEqualTo(best.isPresent());
            if (best.isPresent()) {
                assertThat(bySpan ? -plan.slotsSpanned() : plan.profit().doubleValue())
                        .as(which)
                        .isEqualTo(best.getAsDouble());
                assertThat(plan.provenance().maxChanges()).as(which).isEqualTo(allowed);
                assertThat(allowed > 0 || plan.status() == Status.OPTIMAL)
                        .as(which)
                        .isTrue();
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS / 3);
    }

    @Test
    void noRunChangesMoreThanItMay() {
        long changed = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Scenario scenario = seed % 2 == 0
                    ? RandomRegenerators.of(seed, 6, 16, 24)
                    : RandomScenarios.of(seed, true, 6, 20, 24, 4);
            List<Lightpath> live = livePlan(scenario, 16);
            for (int allowed : live.isEmpty() ? new int[0] : new int[] {0, 3, 99}) {
                long made = changes(
                        live,
                        Planner.plan(
                                scenario,
                                OPTIONS.withIterations(300).withLive(live).withMaxChanges(allowed),
                                Progress.NONE));
                assertThat(made).as("seed " + seed).isLessThanOrEqualTo(allowed);
                changed += made;
            }
        }
        assertThat(changed).isPositive();
    }

    private static final Scenario LINK =
            Sketch.scenario(8, Sketch.topology("A-B"), Sketch.rigid("old", "AB", 2), Sketch.rigid("new", "AB", 5));
    private static final List<Lightpath> MIDDLE =
            List.of(Lightpath.of("old", List.of("A-B"), List.of(LINK.grid().block(3, 2))));

    @Test
    void thePlanSaysWhatChangedAndWhatItsClaimsHoldFor() {
        Plan held = onTop(LINK, MIDDLE, 0);
        assertThat(held.status()).isEqualTo(Status.OPTIMAL);
        assertThat(held.provenance().guarantee()).endsWith("leave the earlier lightpaths as they are.");
        assertThat(PlanJson.parse(PlanJson.toText(held))).isEqualTo(held);
        assertThat(Sketch.reason(held, "new").text()).contains("In its way at slots 0 to 4: old.");
        assertThat(onTop(LINK, MIDDLE, 1).provenance().notes())
                .contains("Against the earlier plan: 1 added (new), 1 changed (old: new frequency), 0 dropped.");
    }

    @Test
    void aLightpathThatCannotStayNeedsLeaveToChange() {
        Scenario reserved = LINK.withReserved(List.of(Reservation.of(List.of(), 4, 1)));
        assertThatThrownBy(() -> onTop(reserved, MIDDLE, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("old", "reserved", "Allow 1 change");
        assertThat(Sketch.served(onTop(reserved, MIDDLE, 1))).containsExactly("old");
    }

    @Test
    void aChangedLiveRequestComesBeforeANewOneThatIsRequired() {
        Scenario wider = LINK.withRequests(
                List.of(Sketch.rigid("new", "AB", 6).withRequired(true), Sketch.rigid("old", "AB", 3)));
        Plan plan = onTop(wider, MIDDLE, 1);
        assertThat(Sketch.served(plan)).containsExactly("old");
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aLiveLightpathWithNoPlaceLeftIsNamed() {
        Plan plan = onTop(LINK.withRequests(List.of(Sketch.rigid("old", "AB", 9))), MIDDLE, 1);
        assertThat(plan.provenance().notes()).anyMatch(note -> note.startsWith("Warning") && note.contains("old"));
    }

    @Test
    void thePlanOfAnotherScenarioIsRefused() {
        assertThatThrownBy(() -> onTop(RequestEdits.delete(LINK, Set.of("old")), MIDDLE, 0))
                .hasMessageContaining("None of the earlier lightpaths");
    }
}
