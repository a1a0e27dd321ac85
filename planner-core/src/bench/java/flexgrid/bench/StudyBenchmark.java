package flexgrid.bench;

import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.study.Case;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyResult;
import flexgrid.study.StudyRunner;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.service.NewServiceQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Times studies of a 75-node, 99-link mesh with 1,500 requests, with the default options. */
public final class StudyBenchmark {
    private static final int[] WIDTHS = {3, 4, 4, 6, 6, 7, 8, 9, 12, 16};

    private StudyBenchmark() {}

    public static void main(String[] args) {
        Scenario mesh = mesh(new Random(1), 75, 99, 1500);
        System.out.println("| Study | Cases | Seconds | Finding |");
        System.out.println("|---|---|---|---|");
        Plan live = run(
                        "Plan the base, and cut each link",
                        Study.of(mesh, new CutQuestion(CutQuestion.Part.LINK, List.of(), true)))
                .base()
                .result()
                .plan();
        for (String[] service : new String[][] {{"N3", "N4", "4"}, {"N10", "N15", "16"}, {"N0", "N37", "8"}}) {
            int slots = Integer.parseInt(service[2]);
            Request request = Request.of("new", service[0], service[1], Demand.slots(slots, slots, 10));
            run(
                    "New service of " + service[2] + " slots",
                    Study.of(mesh, new NewServiceQuestion(request, 10, List.of()))
                            .withLive(live));
        }
        run(
                "Defragment",
                Study.of(mesh, new DefragmentQuestion(List.of(20), List.of())).withLive(live));
    }

    private static StudyResult run(String name, Study study) {
        long began = System.nanoTime();
        StudyResult result = StudyRunner.run(study, Options.DEFAULT, StudyProgress.NONE);
        List<String> findings = result.answers().get(0).findings();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %s |%n",
                name,
                result.count(Case.State.DONE),
                (System.nanoTime() - began) / 1e9,
                findings.get(findings.size() - 1).replaceAll(",? in slots? [^.]*?(, by|\\.)", "$1"));
        return result;
    }

    /** A ring with chords of up to a third of its length, which is as sparse as a continental network. */
    private static Scenario mesh(Random random, int nodes, int links, int requests) {
        List<Link> all = new ArrayList<>();
        for (int i = 0; i < links; i++) {
            int from = i < nodes ? i : random.nextInt(nodes);
            int to = (from + (i < nodes ? 1 : 3 + random.nextInt(nodes / 3))) % nodes;
            all.add(Link.of("L" + i, "N" + from, "N" + to, 100 + random.nextInt(600)));
        }
        List<Request> demands = new ArrayList<>();
        for (int i = 0; i < requests; i++) {
            int from = random.nextInt(nodes);
            int width = WIDTHS[random.nextInt(WIDTHS.length)];
            String to = "N" + (from + 1 + random.nextInt(nodes - 1)) % nodes;
            demands.add(Request.of("r" + i, "N" + from, to, Demand.slots(width, width, 1 + random.nextInt(10))));
        }
        return Scenario.of(
                Grid.of(384),
                Topology.of(
                        IntStream.range(0, nodes)
                                .mapToObj(i -> Node.of("N" + i))
                                .toList(),
                        all),
                demands);
    }
}
