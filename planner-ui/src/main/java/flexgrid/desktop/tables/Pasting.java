package flexgrid.desktop.tables;

import flexgrid.desktop.exchange.ImportAnswers;
import flexgrid.desktop.exchange.ImportAnswers.Choice;
import flexgrid.desktop.service.FaultWords;
import flexgrid.desktop.session.Context;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.model.InputException;
import flexgrid.text.LocatedFault;
import flexgrid.text.Remedy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One paste. Where the text leaves something open, the user is asked as in an import, and the text is read again with the answer. */
final class Pasting {
    private static final String REFUSED = "Nothing was pasted";

    private final Context context;
    private final Function<Clippings.Answered, Clippings.Pasted> reader;
    private final Consumer<Clippings.Pasted> done;
    private final ImportAnswers answers;
    private final Map<String, Column> columns = new HashMap<>();

    /** The reader runs off the UI thread. */
    Pasting(Context context, Function<Clippings.Answered, Clippings.Pasted> reader, Consumer<Clippings.Pasted> done) {
        this.context = context;
        this.reader = reader;
        this.done = done;
        answers = new ImportAnswers(context.dialogs(), this::start);
    }

    void start() {
        Map<String, Column> assigned = Map.copyOf(columns);
        Supplier<ImportOptions> options = answers.options();
        context.background()
                .run(() -> reader.apply(new Clippings.Answered(assigned, options.get())), this::read, this::refused);
    }

    private void read(Clippings.Pasted pasted) {
        if (pasted.likeServices()) {
            choose(
                    "These rows look like services",
                    "Services share the carriers of trunks, which the planner chooses. Each request gets carriers of its own.",
                    Stream.concat(
                                    answers
                                            .choices(List.of(Remedy.Setting.SERVICES), (header, meaning) -> false)
                                            .stream(),
                                    Stream.of(new Choice("Keep them as requests", () -> done.accept(pasted))))
                            .toList());
        } else {
            done.accept(pasted);
        }
    }

    private void refused(Throwable failure) {
        List<LocatedFault> faults = failure instanceof InputException input ? LocatedFault.of(input) : List.of();
        faults.stream()
                .filter(fault -> !fault.remedies().isEmpty())
                .findFirst()
                .ifPresentOrElse(this::ask, () -> context.dialogs().error(REFUSED, failure));
    }

    private void ask(LocatedFault question) {
        List<Choice> choices = answers.choices(question.remedies(), (header, meaning) -> {
            columns.put(Headers.key(header), meaning);
            // The text may be a matrix, whose columns are left out by name.
            return meaning != Column.IGNORED;
        });
        choose("The pasted rows leave a question open", FaultWords.of(question), choices);
    }

    private void choose(String headline, String text, List<Choice> choices) {
        context.dialogs()
                .choose(headline, text, choices.stream().map(Choice::label).toArray(String[]::new))
                .flatMap(label -> choices.stream()
                        .filter(choice -> choice.label().equals(label))
                        .findFirst())
                .ifPresentOrElse(
                        choice -> choice.take().run(), () -> context.session().say(REFUSED + "."));
    }
}
