package flexgrid.io.question;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field of a question's form.
 *
 * @param example shown while the field is empty
 * @param choices the values to pick from, or empty if the value is typed
 * @param lines whether each line of the text is one item
 * @param names for a typed list, the names that can be picked into it as the form stands; null if it takes none
 */
public record FormField(
        Prompt prompt,
        String initial,
        String example,
        List<String> choices,
        boolean lines,
        @Nullable Function<FormValues, List<String>> names) {
    FormField naming(List<String> known) {
        return naming(form -> known);
    }

    FormField naming(Function<FormValues, List<String>> known) {
        return new FormField(prompt, initial, example, choices, lines, known);
    }

    /** The field's text with a name added to its last list. */
    public String withName(String text, String name) {
        String start = text.replaceFirst("[ ,]+\\z", "");
        return start
                + (start.isEmpty() || start.endsWith("\n") ? "" : ", ")
                + QuestionParser.listed(List.of(name))
                + (lines ? ", " : "");
    }
}
