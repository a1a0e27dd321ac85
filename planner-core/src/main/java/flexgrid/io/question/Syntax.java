package flexgrid.io.question;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one type of value is typed, and how it stands in a study file.
 *
 * @param parser takes the place to name in a fault, and the text
 * @param reader for a field that is there; returns null only after it has recorded a fault
 * @param choices what a form offers, or empty if the value is typed
 */
record Syntax<T>(
        BiFunction<String, String, T> parser,
        Function<T, String> text,
        BiFunction<JsonObject, String, @Nullable T> reader,
        Writer<T> writer,
        List<String> choices) {
    interface Writer<T> {
        void write(JsonOutput out, String key, T value) throws IOException;
    }

    static final Syntax<Integer> WHOLE =
            new Syntax<>(QuestionParser::whole, Table::text, JsonObject::wholeOrNull, JsonOutput::whole, List.of());
    static final Syntax<BigDecimal> NUMBER = new Syntax<>(
            QuestionParser::number, Table::text, JsonObject::decimalOrNull, JsonOutput::decimal, List.of());
    static final Syntax<BigDecimal> PERCENT = new Syntax<>(
            (place, text) -> QuestionParser.number(place, text.replaceFirst("%$", "")),
            Table::text,
            JsonObject::decimalOrNull,
            JsonOutput::decimal,
            List.of());
    static final Syntax<List<Integer>> WHOLES = list(QuestionParser::whole, JsonObject::wholes, JsonOutput::scalars);
    /** A negative one is read too, so that the question can say what is wrong with it. */
    static final Syntax<List<BigDecimal>> NUMBERS = list(
            (place, text) -> text.startsWith("-")
                    ? QuestionParser.number(place, text.substring(1)).negate()
                    : QuestionParser.number(place, text),
            JsonObject::decimals,
            JsonOutput::scalars);

    /** Texts, numbers and flags, each as it was typed. */
    static final Syntax<List<String>> SCALARS = list((place, text) -> text, JsonObject::scalars, JsonOutput::scalars);

    static final Syntax<List<String>> IDS = list((place, id) -> id, JsonObject::texts, JsonOutput::texts);
    /** Ids whose absence means all. */
    static final Syntax<List<String>> SOME_OR_ALL = list((place, id) -> id, StudyKind::someOrAll, JsonOutput::texts);

    /** One of some constants, which a form may word otherwise than a file. */
    static <E> Syntax<E> choice(E[] values, Function<E, String> id, Function<E, String> words) {
        return new Syntax<>(
                (place, text) -> QuestionParser.choice(place, text, values, words),
                words,
                (fields, key) -> fields.choiceOrNull(key, values, id),
                (out, key, value) -> out.text(key, id.apply(value)),
                Stream.of(values).map(words).toList());
    }

    /** Some of those constants. */
    static <E> Syntax<List<E>> choices(E[] values, Function<E, String> id) {
        BiFunction<String, List<String>, List<E>> named = (place, names) -> names.stream()
                .map(name -> QuestionParser.choice(place, name, values, id))
                .toList();
        return new Syntax<>(
                (place, text) -> named.apply(place, QuestionParser.list(text)),
                chosen -> QuestionParser.listed(chosen.stream().map(id).toList()),
                (fields, key) -> {
                    try {
                        return named.apply("", StudyKind.someOrAll(fields, key));
                    } catch (InputException unknown) {
                        fields.fault(key, unknown.faults().get(0).message());
                        return null;
                    }
                },
                (out, key, chosen) -> out.texts(key, chosen.stream().map(id).toList()),
                List.of());
    }

    /** What is on unless a file says false. A form offers the two in words. */
    static Syntax<Boolean> onOrOff(String on, String off) {
        return new Syntax<>(
                (place, text) -> text.equals(on),
                value -> value ? on : off,
                (fields, key) -> fields.flag(key, true),
                (out, key, value) -> out.flag(key, value, true),
                List.of(on, off));
    }

    private static <T> Syntax<List<T>> list(
            BiFunction<String, String, T> item,
            BiFunction<JsonObject, String, @Nullable List<T>> reader,
            Writer<List<T>> writer) {
        return new Syntax<>(
                (place, text) -> QuestionParser.list(text).stream()
                        .map(part -> item.apply(place, part))
                        .toList(),
                QuestionParser::listed,
                reader,
                writer,
                List.of());
    }
}
