package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan came about. The texts are for people, and are empty in a plan from another tool.
 *
 * @param instanceClass the kind of problem, such as "proper line"
 * @param guarantee what is proved for this run
 * @param candidates the profit of each plan that was considered, by the name of its method
 * @param notes anything else to know, such as which required requests overload which link
 * @param maxChanges null unless the plan was made on top of an earlier plan, or with channels that could move. Its status and its bounds then speak only of
 *     plans that keep those served, and change at most so many of them.
 * @param swapsCards whether a movable channel may have other transceivers than its pin
 * @param earlier what was lit before; null if that is just the scenario's live channels, and none of them could move
 * @param previous the lightpaths of a plan that this one took the place of before it was built; otherwise empty
 */
public record Provenance(
        String instanceClass,
        String guarantee,
        List<Candidate> candidates,
        List<String> notes,
        @Nullable Integer maxChanges,
        boolean swapsCards,
        @Nullable EarlierPlan earlier,
        List<Lightpath> previous) {
    public static final Provenance UNKNOWN = new Provenance("", "", List.of(), List.of());

    public Provenance {
        candidates = List.copyOf(candidates);
        notes = List.copyOf(notes);
        previous =
                previous.stream().map(lightpath -> lightpath.withNarrowed(null)).toList();
    }

    /** Of a plan that does not say what was lit before. */
    public Provenance(
            String instanceClass,
            String guarantee,
            List<Candidate> candidates,
            List<String> notes,
            @Nullable Integer maxChanges) {
        this(instanceClass, guarantee, candidates, notes, maxChanges, false, null, List.of());
    }

    /** Of a plan that was made on top of no earlier one. */
    public Provenance(String instanceClass, String guarantee, List<Candidate> candidates, List<String> notes) {
        this(instanceClass, guarantee, candidates, notes, null);
    }

    public Provenance withCandidates(List<Candidate> value) {
        return new Provenance(instanceClass, guarantee, value, notes, maxChanges, swapsCards, earlier, previous);
    }

    /** One method's result. */
    public record Candidate(String name, BigDecimal profit) {
        public Candidate {
            profit = Decimals.plain(profit);
        }
    }

    public Provenance withGuarantee(String value) {
        return new Provenance(instanceClass, value, candidates, notes, maxChanges, swapsCards, earlier, previous);
    }

    public Provenance withNotes(List<String> value) {
        return new Provenance(instanceClass, guarantee, candidates, value, maxChanges, swapsCards, earlier, previous);
    }

    public Provenance withMaxChanges(@Nullable Integer value) {
        return new Provenance(instanceClass, guarantee, candidates, notes, value, swapsCards, earlier, previous);
    }

    public Provenance withSwapsCards(boolean value) {
        return new Provenance(instanceClass, guarantee, candidates, notes, maxChanges, value, earlier, previous);
    }

    public Provenance withEarlier(@Nullable EarlierPlan value) {
        return new Provenance(instanceClass, guarantee, candidates, notes, maxChanges, swapsCards, value, previous);
    }

    public Provenance withPrevious(List<Lightpath> value) {
        return new Provenance(instanceClass, guarantee, candidates, notes, maxChanges, swapsCards, earlier, value);
    }
}
