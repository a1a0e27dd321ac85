package flexgrid.advice;

import flexgrid.model.Scenario;
import java.util.Comparator;
import java.util.List;

/**
 * One way to give a lightpath more margin.
 *
 * @param steps in the order in which they were chosen; none if nothing of this kind helps
 * @param marginDb the lightpath's margin after them all
 * @param remark why there are no steps, or what they do to other lightpaths; may be empty
 * @param followed the scenario with the steps taken
 */
public record Advice(Kind kind, List<Step> steps, double marginDb, String remark, Scenario followed) {
    /** The kinds of change, the least work first. */
    public enum Kind {
        AMPLIFIER("better amplifier"),
        REPAIR("repaired span"),
        HUT("one more hut"),
        MIXED("several kinds"),
        REGENERATOR("regenerator");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * The work at one place.
     *
     * @param gainDb what it brings after the steps before it, in the direction that gains most of those that lack
     *     margin; infinite if the mode could not work at all
     */
    public record Step(String text, double gainDb) {}

    /** Those that are enough come first, by their count of steps and then by kind; then the others, by their margin. */
    static final Comparator<Advice> SMALLEST_FIRST = Comparator.comparingDouble(
                    (Advice advice) -> -Math.min(0, advice.marginDb))
            .thenComparingInt(advice -> advice.steps.isEmpty() ? Integer.MAX_VALUE : advice.steps.size())
            .thenComparing(Advice::kind);

    public Advice {
        steps = List.copyOf(steps);
    }

    public boolean isEnough() {
        return marginDb >= 0;
    }

    /** With one more, before any that it has. */
    Advice withRemark(String first) {
        return new Advice(kind, steps, marginDb, (first.strip() + " " + remark).strip(), followed);
    }
}
