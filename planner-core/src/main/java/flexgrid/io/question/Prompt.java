package flexgrid.io.question;

import java.util.List;

/**
 * Something that a form asks for.
 *
 * @param id tells it from the form's others
 * @param label what the user reads beside it, and in a message about it
 */
public record Prompt(String id, String label) {
    /** A field to type in. The example shows while it is empty. */
    FormField typed(Object initial, String example) {
        return new FormField(this, initial.toString(), example, List.of(), false, null);
    }

    /** A field in which each line is one item. */
    FormField lines(String example) {
        return new FormField(this, "", example, List.of(), true, null);
    }

    /** A list to pick from. */
    FormField chosen(List<String> choices, int initial) {
        return new FormField(this, choices.isEmpty() ? "" : choices.get(initial), "", choices, false, null);
    }
}
