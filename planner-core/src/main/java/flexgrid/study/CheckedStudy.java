package flexgrid.study;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import java.util.ArrayList;
import java.util.List;

/** A study whose base, plan and questions are sound, with the solver of each question. It is good for one run. */
public final class CheckedStudy {
    final Study study;
    final List<QuestionSolver> solvers = new ArrayList<>();

    /** @throws InputException if anything is bad. Places are named as in a study file. */
    public CheckedStudy(Study study) {
        this.study = study;
        ScenarioChecker.require(study.base());
        List<LocatedFault> faults = new ArrayList<>();
        if (study.live() != null) {
            PlanValidator.faults(study.base(), study.live())
                    .forEach(fault -> faults.add(new LocatedFault(Location.named("plan"), fault.toString())));
        }
        for (int i = 0; i < study.questions().size(); i++) {
            try {
                solvers.add(study.questions().get(i).solver(study.base()));
            } catch (InputException e) {
                for (Fault fault : e.faults()) {
                    faults.add(new LocatedFault(
                            new Location(Location.Part.QUESTIONS, i, fault.place(), ""), fault.message()));
                }
            }
        }
        long size = solvers.stream().mapToLong(QuestionSolver::size).sum();
        QuestionChecks.held(
                "questions",
                size
                        * (study.base().requests().size()
                                + study.base().services().size()
                                + study.base().topology().links().size()));
        if (!faults.isEmpty()) {
            throw LocatedFault.refusal(faults);
        }
    }
}
