package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.service.NewServiceQuestion;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever a study restores, retunes or adds lies on the channels of the fixed-grid links. */
class FixedGridStudiesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 64) / 16;
    private static final Options OPTIONS = Options.DEFAULT.withIterations(100).withThreads(1);

    @Test
    void everyCaseHasAValidPlan() {
        int cases = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(seed);
            for (Question question : List.of(
                    new CutQuestion(CutQuestion.Part.LINK, List.of(), true),
                    new NewServiceQuestion(Sketch.request("new", "AD", Demand.gbps(400, 400, 1)), 4, List.of()),
                    new DefragmentQuestion(List.of(6), List.of()))) {
                for (Case each : StudyRunner.run(Study.of(scenario, question), OPTIONS, StudyProgress.NONE)
                        .answers()
                        .get(0)
                        .cases()) {
                    assertThat(each.isDone()).as("seed " + seed + ": " + each).isTrue();
                    assertThat(PlanValidator.faults(
                                    each.result().scenario(), each.result().plan()))
                            .as("seed " + seed)
                            .isEmpty();
                    cases++;
                }
            }
        }
        assertThat(cases).isGreaterThanOrEqualTo(9 * SEEDS);
    }

    private static Scenario scenario(int seed) {
        Random random = new Random(seed * 7919L);
        Topology mesh = Sketch.topology("A-B", "B-C", "C-D", "D-E", "E-F", "F-A", "B-E");
        List<Link> links = mesh.links().stream()
                .map(link -> random.nextBoolean() ? link : link.withGridMHz(random.nextInt(3) == 0 ? 100_000 : 50_000))
                .toList();
        Request[] requests = IntStream.range(0, 14)
                .mapToObj(i -> {
                    int from = random.nextInt(6);
                    int gbps = 100 << random.nextInt(3);
                    return Request.of(
                            "r" + i,
                            mesh.nodes().get(from).id(),
                            mesh.nodes().get((from + 1 + random.nextInt(5)) % 6).id(),
                            Demand.gbps(gbps, gbps, 1));
                })
                .toArray(Request[]::new);
        return Sketch.scenario(48, mesh.withLinks(links), requests);
    }
}
