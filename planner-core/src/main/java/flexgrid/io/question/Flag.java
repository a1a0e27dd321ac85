package flexgrid.io.question;

import java.util.List;

/**
 * An option of the study command.
 *
 * @param labels what the help calls each of its values
 * @param fallback the value of an option that may stand without one; otherwise empty
 * @param needs the options of which one must be given with it; empty if it may stand alone
 */
public record Flag(
        String name, List<String> labels, boolean repeatable, String fallback, List<Flag> needs, String description) {
    static Flag once(String name, String label, String description) {
        return new Flag(name, List.of(label), false, "", List.of(), description);
    }

    /** The labels are parted by spaces. */
    static Flag repeated(String name, String labels, String description) {
        return new Flag(name, List.of(labels.split(" ", -1)), true, "", List.of(), description);
    }

    static Flag withoutValue(String name, String description) {
        return new Flag(name, List.of(), false, "", List.of(), description);
    }

    Flag withFallback(int value) {
        return new Flag(name, labels, repeatable, Integer.toString(value), needs, description);
    }

    Flag onlyWith(Flag... others) {
        return new Flag(name, labels, repeatable, fallback, List.of(others), description);
    }

    Flag withDefault(String value) {
        return new Flag(name, labels, repeatable, fallback, needs, description + " Default: " + value + ".");
    }
}
