package flexgrid.edit;

import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.objective.Claim;
import flexgrid.text.Words;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The notes of a plan that say what it changes of the lit channels, and why. */
public final class ChangeNotes {
    private static final String WHAT = "Against ";
    private static final String WHY = "Changes: ";
    private static final String FORCED = " had to change, being no longer valid in this scenario.";

    private ChangeNotes() {}

    public static String what(String earlier, Changes changes) {
        return WHAT + earlier + ": " + changes.named() + ".";
    }

    public static String why(String sentence) {
        return WHY + sentence;
    }

    /** The sentences of a plan on why channels changed, or why none did. */
    public static List<String> reasons(Plan plan) {
        return plan.provenance().notes().stream()
                .filter(note -> note.startsWith(WHY))
                .map(note -> note.substring(WHY.length()))
                .toList();
    }

    /** Whether a note lists the changes, or says what they bought. */
    public static boolean isOfChoice(String note) {
        return note.startsWith(WHAT) || (note.startsWith(WHY) && !note.endsWith(FORCED));
    }

    /** Of the lightpaths that are not valid as they were. */
    public static String forced(Collection<String> requests) {
        return why(Words.some(requests) + FORCED);
    }

    /** What so many changes by choice have bought, against a plan with none. */
    public static String bought(Scenario scenario, Plan unchanged, Plan plan, int changes) {
        if (changes == 0) {
            return why(
                    blocked(plan).isEmpty()
                            ? "No channel has to make room, and no change was found that would improve the plan."
                            : "No change within the limit was found that would make room for more.");
        }
        Set<String> served = blocked(unchanged);
        served.removeAll(blocked(plan));
        Claim before = Claim.of(scenario, unchanged);
        return why(Words.count(changes, "channel")
                + (changes == 1 ? " changes " : " change ")
                + (served.isEmpty()
                        ? "for the " + before.objective().wording().shortName().toLowerCase(Locale.ROOT)
                                + ", which goes from " + before.valueText() + " to "
                                + Claim.of(scenario, plan).valueText() + "."
                        : "to make room for " + Words.some(served) + "."));
    }

    /** A new set of the requests and services that a plan blocks. */
    public static Set<String> blocked(Plan plan) {
        return new LinkedHashSet<>(Stream.concat(
                        plan.blocked().stream().map(Blocked::request),
                        plan.clients().blocked().stream().map(BlockedService::service))
                .toList());
    }
}
