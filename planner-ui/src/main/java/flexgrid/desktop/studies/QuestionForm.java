package flexgrid.desktop.studies;

import flexgrid.io.question.FormField;
import flexgrid.io.question.FormValues;
import flexgrid.io.question.StudyKind;
import flexgrid.io.question.StudyKinds;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.StudyRunner;
import flexgrid.study.variant.VariantEdits;
import flexgrid.study.variant.VariantQuestion;
import flexgrid.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A question as it is being typed. */
final class QuestionForm {
    final StudyKind<?> kind;
    final List<FormField> fields;
    private final Scenario base;
    /** By the ids of the fields' prompts. */
    private final Map<String, StringProperty> texts = new HashMap<>();

    /** What the variant that is being edited adds. The form has no fields for the ids of those links and requests. */
    private VariantEdits added = VariantEdits.NONE;

    QuestionForm(StudyKind<?> kind, Scenario base) {
        this.kind = kind;
        this.base = base;
        fields = kind.form(base);
        fields.forEach(field -> texts.put(field.prompt().id(), new SimpleStringProperty(field.initial())));
    }

    /** The form of a question, if a form can hold all of it. */
    static Optional<QuestionForm> of(Question question, Scenario base) {
        StudyKind<?> kind = StudyKinds.of(question);
        return kind.formOf(question, base).map(values -> new QuestionForm(kind, base).filled(question, values));
    }

    StringProperty text(String promptId) {
        return Objects.requireNonNull(texts.get(promptId), promptId);
    }

    QuestionForm set(String promptId, String text) {
        text(promptId).set(text);
        return this;
    }

    /** The first thing that is wrong with what is typed. */
    Optional<String> fault() {
        Question question;
        try {
            question = question();
        } catch (InputException e) {
            return Optional.of(e.faults().get(0).toString());
        }
        try {
            StudyRunner.check(question, base);
            return Optional.empty();
        } catch (InputException e) {
            // The places of these faults are a study file's fields, which the form does not show.
            return Optional.of(e.faults().get(0).message());
        }
    }

    /** The question of a form that has no fault. */
    Question question() {
        Question typed = kind.fromForm(values(), base);
        return typed instanceof VariantQuestion variant
                ? new VariantQuestion(variant.name(), variant.source(), withFormerIds(variant.edits()))
                : typed;
    }

    private VariantEdits withFormerIds(VariantEdits edits) {
        return new VariantEdits(
                edits.removeRequests(),
                edits.removeLinks(),
                edits.removeModes(),
                edits.removeReserved(),
                edits.nodes(),
                withIds(
                        edits.links(),
                        added.links(),
                        link -> List.of(link.id(), link.from(), link.to()),
                        Link::withId,
                        base.topology().linksById().keySet()),
                edits.parallelFibres(),
                withIds(
                        edits.requests(),
                        added.requests(),
                        request -> List.of(request.id(), request.from(), request.to()),
                        Request::withId,
                        base.requestsById().keySet()),
                edits.modes(),
                edits.reserved(),
                edits.profits(),
                edits.settings());
    }

    /** Each row has the id of the next former row with its ends, or else one that is free. */
    private static <T> List<T> withIds(
            List<T> rows,
            List<T> former,
            Function<T, List<String>> idAndEnds,
            BiFunction<T, String, T> withId,
            Set<String> inBase) {
        Map<List<String>, Deque<String>> idsByEnds = new HashMap<>();
        Set<String> taken = new HashSet<>(inBase);
        for (T row : former) {
            List<String> names = idAndEnds.apply(row);
            idsByEnds
                    .computeIfAbsent(names.subList(1, 3), ends -> new ArrayDeque<>())
                    .add(names.get(0));
            taken.add(names.get(0));
        }
        List<T> named = new ArrayList<>();
        for (T row : rows) {
            List<String> names = idAndEnds.apply(row);
            String id = idsByEnds
                    .getOrDefault(names.subList(1, 3), new ArrayDeque<>())
                    .poll();
            named.add(withId.apply(row, id != null ? id : Names.take(names.get(0), Names.Suffix.PLAIN, taken)));
        }
        return named;
    }

    /** What can be picked into a field, as the form stands. */
    List<String> names(FormField field) {
        return field.names() == null ? List.of() : field.names().apply(values());
    }

    private QuestionForm filled(Question question, FormValues values) {
        added = question instanceof VariantQuestion variant ? variant.edits() : VariantEdits.NONE;
        values.texts().forEach(this::set);
        return this;
    }

    private FormValues values() {
        return new FormValues(texts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().get())));
    }
}
