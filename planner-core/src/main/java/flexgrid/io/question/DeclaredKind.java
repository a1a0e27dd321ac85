package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind whose question is made of some {@link Parameter parameters}. Its file, its options and its form all follow from their list.
 *
 * <p>On the command line, each option that needs no other asks one question, together with the options that need it.
 */
abstract class DeclaredKind<Q extends Question> extends StudyKind<Q> {
    /** The parameters' values, from wherever they were given. */
    interface Given {
        /** Empty if it was not given. */
        <T> Optional<T> given(Parameter<?, T> parameter);

        /** Reports that a parameter with no default was not given. Where faults are collected, it returns the stand-in. */
        <T> T missing(Parameter<?, T> parameter, T standIn);

        /** For one that has a default. */
        default <T> T get(Parameter<?, T> parameter) {
            return given(parameter).orElse(Objects.requireNonNull(parameter.fallback(), parameter.key()));
        }

        default <T> T required(Parameter<?, T> parameter, T standIn) {
            return given(parameter).orElseGet(() -> missing(parameter, standIn));
        }
    }

    DeclaredKind(String id, Class<Q> type, String title, String advice, AnswerFormat format) {
        super(id, type, title, advice, format);
    }

    /** In the order of the form. */
    abstract List<Parameter<Q, ?>> parameters();

    abstract Q question(Given values);

    @Override
    Q read(JsonObject fields, StudyFolder folder) {
        return question(new Given() {
            @Override
            public <T> Optional<T> given(Parameter<?, T> parameter) {
                T read = parameter.syntax().reader().apply(fields, parameter.key());
                return Optional.ofNullable(read).filter(value -> fields.has(parameter.key()));
            }

            @Override
            public <T> T missing(Parameter<?, T> parameter, T standIn) {
                fields.required(parameter.key());
                return standIn;
            }
        });
    }

    @Override
    final void write(JsonOutput out, Q question, StudyFolder folder) throws IOException {
        for (Parameter<Q, ?> parameter : parameters()) {
            parameter.write(out, question);
        }
    }

    @Override
    public List<Flag> flags() {
        return parameters().stream()
                .flatMap(parameter -> Stream.ofNullable(parameter.flag()))
                .sorted(Comparator.comparing(flag -> !flag.needs().isEmpty()))
                .toList();
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        for (Flag asking : flags()) {
            if (asking.needs().isEmpty() && given.has(asking)) {
                questions.accept(asking, question(new Typed(parameter -> typed(parameter, asking, given))));
            }
        }
    }

    private static Typed.Text typed(Parameter<?, ?> parameter, Flag asking, FlagValues given) {
        Flag flag = parameter.flag();
        if (flag == null
                || !given.has(flag)
                || !(flag.equals(asking) || flag.needs().contains(asking))) {
            return new Typed.Text(asking.name(), null);
        }
        // An id may hold a comma, so an option that is repeated for each id is not split.
        boolean ids = flag.repeatable() && parameter.names() != null;
        return new Typed.Text(
                flag.name(), ids ? QuestionParser.listed(given.all(flag)) : String.join(",", given.all(flag)));
    }

    @Override
    public final List<FormField> form(Scenario base) {
        return parameters().stream().map(parameter -> parameter.fieldFor(base)).toList();
    }

    @Override
    public final Q fromForm(FormValues form, Scenario base) {
        return question(valuesOf(form));
    }

    static Given valuesOf(FormValues form) {
        return new Typed(parameter -> {
            Prompt prompt = parameter.field().prompt();
            return new Typed.Text(prompt.label(), form.has(prompt) ? form.text(prompt) : null);
        });
    }

    @Override
    final Optional<FormValues> toForm(Q question, Scenario base) {
        Map<String, String> texts = new HashMap<>();
        parameters()
                .forEach(parameter -> parameter.textOf(question).ifPresent(text -> texts.put(parameter.key(), text)));
        return parameters().isEmpty() ? Optional.empty() : Optional.of(new FormValues(texts));
    }

    /** Values that someone typed. */
    private record Typed(Function<Parameter<?, ?>, Text> texts) implements Given {
        /** The text is null for an option that is absent, or a field that is blank. */
        record Text(String place, @Nullable String text) {}

        @Override
        public <T> Optional<T> given(Parameter<?, T> parameter) {
            return texts.apply(parameter).text() == null ? Optional.empty() : Optional.of(parsed(parameter));
        }

        /** The parser says what is wanted in place of a blank, or else the question's own check does. */
        @Override
        public <T> T missing(Parameter<?, T> parameter, T standIn) {
            return parsed(parameter);
        }

        private <T> T parsed(Parameter<?, T> parameter) {
            Text typed = texts.apply(parameter);
            return parameter.syntax().parser().apply(typed.place(), Objects.requireNonNullElse(typed.text(), ""));
        }
    }
}
