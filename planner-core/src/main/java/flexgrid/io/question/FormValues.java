package flexgrid.io.question;

import flexgrid.io.table.Table;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What stands in the fields of a form, by the ids of their prompts. */
public record FormValues(Map<String, String> texts) {
    static final FormValues NONE = new FormValues(Map.of());

    public FormValues {
        texts = Map.copyOf(texts);
    }

    /** With a value, or a list of values, as one would type it. */
    FormValues with(Prompt prompt, Object value) {

        Map<String, String> more = new HashMap<>(texts);
        more.put(prompt.id(), value instanceof List<?> list ? QuestionParser.listed(list) : Table.text(value));
        return new FormValues(more);
    }

    String text(Prompt prompt) {
        return Objects.requireNonNull(texts.get(prompt.id()), prompt.id()).strip();
    }

    boolean has(Prompt prompt) {
        return !text(prompt).isEmpty();
    }

    List<String> list(Prompt prompt) {
        return QuestionParser.list(text(prompt));
    }

    BigDecimal number(Prompt prompt) {
        return QuestionParser.number(prompt.label(), text(prompt));
    }

    int whole(Prompt prompt) {
        return QuestionParser.whole(prompt.label(), text(prompt));
    }
}
