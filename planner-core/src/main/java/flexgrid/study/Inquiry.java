package flexgrid.study;

import flexgrid.model.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** How one question is answered. Making an inquiry checks its question, and throws {@link InputException} if that is bad. */
interface Inquiry {
    /** How many cases the jobs name. */
    int size();

    /**
     * Whether the cases are planned with every unpinned request free to move. The others start from the base's channels,
     * so they wait until the base's plan is final.
     */
    boolean afresh();

    List<Job> jobs(Case base);

    /** Judges the jobs' cases, which come in the jobs' order. Some may not be done. */
    Answer answer(Case base, List<Case> cases);

    /**
     * Cases that must be worked out one after another.
     *
     * @param names of the cases; those that the work does not reach are listed as failed or cancelled. It may add others
     *     after them.
     */
    record Job(List<String> names, BiConsumer<Planning, Consumer<Case>> work) {
        static Job of(String name, Function<Planning, Case> work) {
            return new Job(List.of(name), (planning, results) -> results.accept(work.apply(planning)));
        }

        /** A case that is planned afresh, starting from as much of the base's plan as is valid in it. */
        static Job afresh(String name, Case base, Supplier<Scenario> scenario) {
            return of(name, planning -> Case.done(name, planning.afresh(scenario.get(), base.result())));
        }
    }

    static Inquiry of(Question question, Scenario base) {
        if (question instanceof Question.Variant variant) {
            return new VariantInquiry(variant, base);
        } else if (question instanceof Question.Sweep sweep) {
            return new SweepInquiry(sweep);
        } else if (question instanceof Question.GrowthByFactor growth) {
            return GrowthInquiry.of(growth, base);
        } else if (question instanceof Question.GrowthByYear growth) {
            return GrowthInquiry.of(growth, base);
        } else if (question instanceof Question.Cuts cuts) {
            return new CutInquiry(cuts, base);
        } else if (question instanceof Question.NewService service) {
            return new ServiceInquiry(service, base);
        } else if (question instanceof Question.Defragment defragment) {
            return new DefragmentInquiry(defragment, base);
        } else if (question instanceof Question.NextFibre fibre) {
            return new FibreInquiry(fibre, base);
        }
        return new AlgorithmInquiry((Question.Algorithms) question, base);
    }

    static List<Case> compared(List<Case> cases, Case other) {
        return cases.stream().map(each -> each.versus(other)).toList();
    }

    /** Those that are done, the greatest gain first. */
    static List<Case> ranked(List<Case> cases) {
        return cases.stream()
                .filter(Case::isDone)
                .sorted(Comparator.comparing(Case::gain).reversed())
                .toList();
    }
}
