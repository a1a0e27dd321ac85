package flexgrid.study.sweep;

import flexgrid.edit.ChangeNotes;
import flexgrid.edit.Changes;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Plan;
import flexgrid.objective.Claim;
import flexgrid.study.Case;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** What each further change of a movable channel buys. */
final class FurtherChanges {
    private FurtherChanges() {}

    /** A sentence for each case, by rising limits, against the best with a lower one. The base changes nothing. */
    static List<String> findings(Case base, List<Case> cases, List<Integer> limits) {
        List<String> findings = new ArrayList<>();
        Case best = base;
        int bestLimit = 0;
        for (int i : IntStream.range(0, cases.size())
                .boxed()
                .sorted(Comparator.comparing(limits::get))
                .toList()) {
            Case each = cases.get(i);
            if (each.isDone() && limits.get(i) > 0) {
                String gain = gain(best, each);
                findings.add("Allowing " + Words.count(limits.get(i), "change")
                        + (gain.isEmpty() ? " buys nothing that was found" : gain) + ", against "
                        + (bestLimit == 0 ? "none" : Integer.toString(bestLimit)) + ".");
                bestLimit = gain.isEmpty() ? bestLimit : limits.get(i);
                best = gain.isEmpty() ? best : each;
            }
        }
        return findings;
    }

    /** A plan that changes nothing has bought nothing, even if its search did better. */
    private static String gain(Case before, Case after) {
        Plan plan = after.result().plan();
        EarlierPlan earlier = plan.provenance().earlier();
        if (earlier == null
                || Changes.between(earlier.lightpaths(), plan.lightpaths())
                        .changed()
                        .isEmpty()) {
            return "";
        }
        Set<String> served = ChangeNotes.blocked(before.result().plan());
        Set<String> blocked = ChangeNotes.blocked(plan);
        int fewer = served.size() - blocked.size();
        served.removeAll(blocked);
        Claim then = Claim.of(before.result().scenario(), before.result().plan());
        Claim now = Claim.of(after.result().scenario(), plan);
        boolean gains = (after.isValid() && before.isValid())
                ? now.objective().gain(now.value(), then.value()).signum() > 0
                : fewer > 0;
        return !gains
                ? ""
                : (fewer > 0 ? " carries " + fewer + " more (" + Words.some(served) + "), and" : "") + " takes the "
                        + now.objective().wording().shortName().toLowerCase(Locale.ROOT) + " from " + then.valueText()
                        + " to " + now.valueText();
    }
}
