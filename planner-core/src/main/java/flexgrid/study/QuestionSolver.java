package flexgrid.study;

import flexgrid.model.Scenario;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** How one question is answered. */
public interface QuestionSolver {
    /** How many cases the jobs name. */
    int size();

    /**
     * Whether the cases are planned with every unpinned request free to move. The others start from the base's channels,
     * so they wait until the base's plan is final.
     */
    default boolean afresh() {
        return false;
    }

    List<Job> jobs(Case base);

    /** Judges the jobs' cases, which come in the jobs' order. Some may not be done. */
    Answer answer(Case base, List<Case> cases);

    /**
     * Cases that must be worked out one after another.
     *
     * @param names of the cases; those that the work does not reach are listed as failed or cancelled. It may add others
     *     after them.
     */
    record Job(List<String> names, BiConsumer<CasePlanner, Consumer<Case>> work) {
        public static Job of(String name, Function<CasePlanner, Case> work) {
            return new Job(List.of(name), (planner, results) -> results.accept(work.apply(planner)));
        }

        /** A case that is planned afresh, starting from as much of the base's plan as is valid in it. */
        public static Job afresh(String name, Case base, UnaryOperator<Scenario> edit) {
            return afresh(name, base, edit, 0);
        }

        /** The same, with so many changes of movable channels. */
        public static Job afresh(String name, Case base, UnaryOperator<Scenario> edit, int changes) {
            return of(name, planner -> {
                Case found = planner.changing(changes)
                        .afreshCase(name, edit.apply(base.result().scenario()), base.result());
                CaseResult solved = found.result();
                return found.noting(Disturbance.unpinned(base.result(), solved))
                        .noting(Disturbance.newlyBlocked(base.result(), solved))
                        .noting(Disturbance.newlyBlockedServices(base.result(), solved));
            });
        }
    }

    static List<Case> compared(List<Case> cases, Case other) {
        return cases.stream().map(each -> each.versus(other)).toList();
    }
}
