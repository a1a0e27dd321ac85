package flexgrid.io.question;

import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value of a question, declared once for the study file, the command line and the form.
 *
 * @param field its field in the form. The id of its prompt is its key in a study file.
 * @param value what a question has; null if it has none
 * @param fallback what it is unless it is given; null for none
 * @param flag null if the command line has no option for it
 * @param names the names that can be picked into its field, as the form stands; null if it takes none
 */
record Parameter<Q, T>(
        FormField field,
        Syntax<T> syntax,
        Function<Q, @Nullable T> value,
        @Nullable T fallback,
        @Nullable Flag flag,
        @Nullable BiFunction<Scenario, FormValues, List<String>> names) {

    static <Q, T> Parameter<Q, T> of(String key, String label, Syntax<T> syntax, Function<Q, @Nullable T> value) {
        FormField field = new FormField(new Prompt(key, label), "", "", syntax.choices(), false, null);
        return new Parameter<>(field, syntax, value, null, null, null);
    }

    /** With a default, which the form starts from. */
    Parameter<Q, T> or(T usual) {
        return new Parameter<>(field, syntax, value, usual, flag, names)
                .shown(syntax.text().apply(usual), field.example());
    }

    /** With what its field holds at first, and what it shows while it is empty. */
    Parameter<Q, T> shown(String initial, String example) {
        FormField changed = new FormField(field.prompt(), initial, example, field.choices(), false, null);
        return new Parameter<>(changed, syntax, value, fallback, flag, names);
    }

    Parameter<Q, T> naming(BiFunction<Scenario, FormValues, List<String>> known) {
        return new Parameter<>(field, syntax, value, fallback, flag, known);
    }

    /** With its option, whose help ends with the default that has been set. */
    Parameter<Q, T> by(Flag option) {
        Flag described = field.initial().isEmpty() || fallback == null ? option : option.withDefault(field.initial());
        return new Parameter<>(field, syntax, value, fallback, described, names);
    }

    String key() {
        return field.prompt().id();
    }

    Flag option() {
        return Objects.requireNonNull(flag, key());
    }

    FormField fieldFor(Scenario base) {
        return names == null ? field : field.naming(form -> names.apply(base, form));
    }

    Optional<String> textOf(Q question) {
        return Optional.ofNullable(value.apply(question)).map(syntax.text());
    }

    void write(JsonOutput out, Q question) throws IOException {
        T own = value.apply(question);
        if (own != null) {
            syntax.writer().write(out, key(), own);
        }
    }
}
