package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.io.question.QuestionParser;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.study.retune.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Small networks, and a way to run a study that also validates every case and replays its moves. */
final class StudyFixtures {
    static final Options OPTIONS = Options.DEFAULT.withIterations(1000).withThreads(2);

    private StudyFixtures() {}

    /** Links are named for their one-letter ends, as in "AB BC", and are 100 km long. */
    static Scenario network(int slots, String links, Request... requests) {
        List<Link> all = Stream.of(links.split(" "))
                .map(id -> Link.of(id, id.substring(0, 1), id.substring(1, 2), 100))
                .toList();
        List<Node> nodes = all.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .distinct()
                .map(Node::of)
                .toList();
        return Scenario.of(Grid.of(slots), Topology.of(nodes, all), List.of(requests));
    }

    /** All or nothing, between two one-letter nodes. */
    static Request rigid(String id, String ends, int slots, double profit) {
        return Request.of(id, ends.substring(0, 1), ends.substring(1), Demand.slots(slots, slots, profit));
    }

    /** Pinned on the links given, or with none on the link between its ends. */
    static Request live(String id, String ends, int firstSlot, int slots, double profit, String... route) {
        return rigid(id, ends, slots, profit)
                .withRoute(route.length == 0 ? List.of(ends) : List.of(route))
                .withPin(List.of(new SlotRange(firstSlot, slots)));
    }

    /** A ring with chords, and more requests than it holds. */
    static Scenario busyMesh(Random random, int slots, int count) {
        Request[] requests = new Request[count];
        for (int i = 0; i < count; i++) {
            int from = random.nextInt(6);
            String ends = "" + (char) ('A' + from) + (char) ('A' + (from + 1 + random.nextInt(5)) % 6);
            requests[i] = rigid("r" + i, ends, 1 + random.nextInt(7), 1 + random.nextInt(9));
        }
        return network(slots, "AB BC CD DE EF FA AD", requests);
    }

    static StudyResult run(Scenario base, Question... questions) {
        return run(Study.of(base, questions), OPTIONS);
    }

    static StudyResult run(Study study, Options options) {
        StudyResult result = StudyRunner.run(study, options, StudyProgress.NONE);
        for (Case each : result.cases()) {
            assertThat(each.note()).doesNotContain("A fault in the planner");
            if (each.isDone()) {
                assertThat(PlanValidator.faults(
                                each.result().scenario(), each.result().plan()))
                        .isEmpty();
                assertThat(ScenarioChecker.faults(each.result().asWorkingScenario()))
                        .isEmpty();
                replay(result.base().result(), each);
            }
        }
        return result;
    }

    /** A live channel keeps its route whatever GSNR it asks for. */
    private static Request movable(Request request) {
        return RequestEdits.released(
                request.pinned() && request.demand() instanceof Demand.Width width
                        ? request.withDemand(width.withMinGsnrDb(null))
                        : request);
    }

    /** Each step must leave a valid network, and spare transceivers help just if the old and the new block can be lit together. */
    private static void replay(CaseResult base, Case each) {
        if (Retunes.of(each).isEmpty()) {
            return;
        }
        List<Request> unpinned =
                base.scenario().requests().stream().map(StudyFixtures::movable).toList();
        List<Request> withTwins = Stream.concat(
                        unpinned.stream(),
                        unpinned.stream()
                                .map(request -> request.withId("old " + request.id())
                                        .withProtection(null)
                                        .withRules(RouteRules.NONE)))
                .toList();
        Scenario free = base.scenario().withRequests(withTwins).withObjective(Objective.MAX_PROFIT);
        Map<String, Lightpath> lit = Changes.byRequest(base.plan().lightpaths());
        for (Move move : Retunes.of(each)) {
            Lightpath before = lit.get(move.request());
            Leg leg = move.backup() ? before.backup() : before.working();
            assertThat(before.segments().get(move.segments().get(0)).ranges())
                    .contains(move.from())
                    .doesNotContain(move.to());
            lit.put(move.request(), applied(move, before, free.grid()));
            assertThat(PlanValidator.faults(free, List.copyOf(lit.values()))).isEmpty();
            assertThat(move.hitless()
                            || before.backup() == null
                            || move.segments().size() == 2)
                    .isTrue();
            if (!move.hitless()
                    && leg.blocks().size() == 1
                    && !before.hasSegments()
                    && move.segments().size() == 1) {
                Lightpath old = new Lightpath("old " + move.request(), leg, null, before.transmission(), null);
                List<Lightpath> both =
                        Stream.concat(lit.values().stream(), Stream.of(old)).toList();
                assertThat(PlanValidator.faults(free, both).isEmpty())
                        .isEqualTo(!move.hitlessWith().isEmpty());
            }
        }
        Map<String, Lightpath> end = Changes.byRequest(each.result().plan().lightpaths());
        lit.forEach((id, lightpath) ->
                assertThat(Changes.areAlike(end.get(id), lightpath)).isTrue());
    }

    private static Lightpath applied(Move move, Lightpath lightpath, Grid grid) {
        List<Segment> all = new ArrayList<>(lightpath.segments());
        for (int index : move.segments()) {
            all.set(
                    index,
                    all.get(index)
                            .withBlocks(all.get(index).blocks().stream()
                                    .map(block -> block.range().equals(move.from())
                                            ? grid.block(
                                                    move.to().firstSlot(),
                                                    move.to().slots())
                                            : block)
                                    .toList()));
        }
        return lightpath.replacingSegments(all);
    }

    /** Each case as "name: profit", or with its status if it has none. */
    static List<String> profits(StudyResult result) {
        return result.cases().stream()
                .map(each -> each.name() + ": "
                        + (each.isDone()
                                ? each.result().profit().stripTrailingZeros().toPlainString()
                                : each.status()))
                .toList();
    }

    static Question sweep(String... axes) {
        return QuestionParser.sweep("", List.of(axes));
    }
}
