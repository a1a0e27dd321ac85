package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.solver.engine.Lightpaths;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.Filler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No plan blocks a request that could be added to it. */
class WhateverFitsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 48);
    private static final Options HARDLY = Options.DEFAULT.withIterations(0).withThreads(1);

    private static Scenario random(int seed, int requests) {
        Scenario scenario = seed % 3 == 0
                ? RandomScenarios.of(seed, true, 7, 6, requests, 3)
                : RandomRegenerators.of(seed, 7, 6, requests);
        return seed % 5 == 4 ? RandomScenarios.withFixedGrids(scenario, seed) : scenario;
    }

    @Test
    void aRequestIsAddedJustIfTheBruteForceFindsRoom() {
        int offItsFirstRoute = 0;
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = random(seed, 16);
            Problem problem = Problem.of(scenario, 1, () -> false);
            Filler filler = new Filler(problem, new Assignment(problem), () -> false);
            List<Lightpath> lit = new ArrayList<>();
            IntStream.range(0, problem.requests())
                    .filter(problem::frozen)
                    .forEach(r -> lit.add(Lightpaths.of(problem, filler.plan(), r)));
            for (int r = 0; r < problem.requests(); r++) {
                if (problem.frozen(r)) {
                    continue;
                }
                Filler.Outcome outcome = filler.add(r);
                if (outcome == Filler.Outcome.SERVED) {
                    lit.add(Lightpaths.of(problem, filler.plan(), r));
                    offItsFirstRoute += problem.pool()
                                    .routes(r)
                                    .anyMatch(filler.plan().candidate(r).routes()::equals)
                            ? 0
                            : 1;
                } else {
                    refused++;
                    assertThat(outcome).isEqualTo(Filler.Outcome.NO_ROOM);
                    assertThat(RoomLeft.admits(scenario, lit, problem.request(r)))
                            .as("seed " + seed + ", request " + r)
                            .isFalse();
                }
            }
            assertThat(PlanValidator.faults(scenario, lit)).as("seed " + seed).isEmpty();
        }
        assertThat(offItsFirstRoute).isGreaterThan(SEEDS / 4);
        assertThat(refused).isGreaterThan(SEEDS);
    }

    @Test
    void aRunThatEndsFirstSaysThatARequestMayYetFit() {
        Topology parallel = Sketch.topology(
                IntStream.rangeClosed(1, 60).mapToObj(km -> "A-B:" + km).toArray(String[]::new));
        List<String> full = parallel.links().stream().limit(59).map(Link::id).toList();
        Scenario scenario = Sketch.scenario(1, parallel, Sketch.rigid("r", "AB", 1))
                .withReserved(List.of(Reservation.of(full, 0, 1)));
        Plan cut = Planner.plan(scenario, HARDLY.withTimeLimit(Duration.ZERO), Progress.NONE);

        assertThat(Sketch.served(Planner.plan(scenario, HARDLY, Progress.NONE))).containsExactly("r");
        assertThat(Sketch.reason(cut, "r").text())
                .endsWith("The run ended before all other routes were searched, so it may yet fit. Plan for longer.");
    }

    /** At each of 24 hops one leg must take the longer link. The two are 2,424 km long together, and each may have 1,211. */
    @Test
    void aSearchThatGivesUpSaysSo() {
        Topology chain = Sketch.topology(IntStream.range(0, 48)
                .mapToObj(i -> "N" + i / 2 + "-N" + (i / 2 + 1) + ":" + (50 + i % 2))
                .toArray(String[]::new));
        Request pair = Request.of("r", "N0", "N24", Demand.slots(1, 1, 2))
                .withProtection(Protection.of(Disjointness.LINK))
                .withRules(RouteRules.NONE.withMaxKm(1211.0));
        Plan plan = Planner.plan(Sketch.scenario(1, chain, pair), HARDLY, Progress.NONE);

        assertThat(Sketch.reason(plan, "r").text())
                .endsWith("It has too many other routes to search them all, so it may yet fit.");
    }

    /** There are too many requests for the complete search, and the other searches get no steps. */
    @Test
    void noPlanOnALiveNetworkBlocksWhatFits() {
        int blocked = 0;
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Scenario all = random(seed, BranchAndBound.MAX_REQUESTS + 12).withObjective(Objective.MAX_PROFIT);
            Scenario scenario = seed % 3 == 0 ? all : all.withObjective(Objective.values()[seed / 3 % 3]);
            List<Lightpath> earlier =
                    Planner.plan(scenario, HARDLY.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE)
                            .lightpaths()
                            .stream()
                            .limit(6)
                            .toList();
            Scenario asked = seed % 2 == 0 ? RequestEdits.pin(scenario, earlier) : scenario;
            Plan plan = Planner.plan(
                    asked,
                    seed % 2 == 0 ? HARDLY : HARDLY.withLive(earlier).withMaxChanges(seed % 4 - 1),
                    Progress.NONE);

            assertThat(Sketch.served(plan))
                    .containsAll(earlier.stream().map(Lightpath::request).toList());
            for (Blocked each : plan.blocked()) {
                Request request = asked.requestsById().get(each.request());
                assertThat(RoomLeft.admits(asked, plan.lightpaths(), request))
                        .as("seed " + seed + ", " + request.id())
                        .isFalse();
                assertThat(each.reason().text()).doesNotContain("may yet fit", "still has room");
                assertThat(request.pinned() && !request.route().isEmpty())
                        .as("seed " + seed + ", live")
                        .isFalse();
                blocked++;
            }
        }
        assertThat(blocked).isGreaterThan(SEEDS);
    }
}
