package flexgrid.study.algorithms;

import flexgrid.Planner;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Trunk;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Difference;
import flexgrid.study.QuestionSolver;
import flexgrid.study.Ranking;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plans the base with every algorithm that applies, each from nothing. No case is {@link #afresh}, since none may take another's plan. */
final class AlgorithmsSolver implements QuestionSolver {
    private final AlgorithmsQuestion question;
    private final Scenario scenario;
    private final List<Algorithm> applicable = new ArrayList<>();
    private final List<String> obstacles = new ArrayList<>();

    AlgorithmsSolver(AlgorithmsQuestion question, Scenario base) {
        this.question = question;
        scenario = base;
        Map<Algorithm, String> refused = Planner.obstacles(withTrunks(base));
        obstacles.addAll(refused.values());
        Stream.of(Algorithm.values())
                .filter(algorithm -> !refused.containsKey(algorithm))
                .forEach(applicable::add);
    }

    /** The trunks are not chosen yet, so one between the ends of each service stands for them. */
    private static Scenario withTrunks(Scenario base) {
        return RequestEdits.add(
                base.withServices(List.of()),
                base.services().stream()
                        .map(service ->
                                new Trunk(service.id(), service.from(), service.to(), service.gbps()).toRequest())
                        .toList());
    }

    @Override
    public int size() {
        return applicable.size();
    }

    @Override
    public List<Job> jobs(Case base) {
        return applicable.stream()
                .map(algorithm -> Job.of(algorithm.id(), planner -> {
                    Plan plan = planner.by(algorithm).plan(scenario, List.of());
                    return Case.done(algorithm.id(), CaseResult.of(scenario, plan))
                            .noting(plan.provenance().guarantee());
                }))
                .toList();
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        List<String> findings = new ArrayList<>();
        Ranking ranking = Ranking.of(cases);
        List<Case> ranked = ranking.valid();
        if (ranked.size() > 1) {
            Case last = ranked.get(ranked.size() - 1);
            Difference lead = Difference.of(ranked.get(0).result(), last.name(), last.result());
            // The scenario is the same, so what the two runs reached needs no proof.
            findings.add(ranked.get(0).name() + " " + lead.withProved(true).text() + ".");
        }
        findings.addAll(ranking.failures());
        findings.addAll(obstacles);
        return new Answer(question, cases, findings);
    }
}
