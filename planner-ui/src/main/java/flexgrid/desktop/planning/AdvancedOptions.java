package flexgrid.desktop.planning;

import flexgrid.desktop.fields.Cells;
import flexgrid.model.Algorithm;
import flexgrid.model.Options;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The options of a run that are seldom changed, as they are typed. */
final class AdvancedOptions {
    private static final String USUAL_SEED = Long.toString(Options.DEFAULT.seed());
    private static final String USUAL_TOLERANCE = Double.toString(Options.DEFAULT.epsilon());

    final ObjectProperty<Algorithm> algorithm = new SimpleObjectProperty<>(Algorithm.AUTO);

    /** The time limit; blank for none. */
    final StringProperty seconds = new SimpleStringProperty("");

    final StringProperty seed = new SimpleStringProperty(USUAL_SEED);

    /** The paper's epsilon. */
    final StringProperty tolerance = new SimpleStringProperty(USUAL_TOLERANCE);

    /** Whether a run from scratch starts from the lightpaths that are shown, so that it finds nothing worse. */
    final BooleanProperty warmStart = new SimpleBooleanProperty(true);

    private final ObservableValue<List<String>> unusual =
            Bindings.createObjectBinding(this::findUnusual, algorithm, seconds, seed, tolerance, warmStart);

    /** Each that is not at its default, in a word or two. */
    ObservableValue<List<String>> unusual() {
        return unusual;
    }

    void reset() {
        algorithm.set(Algorithm.AUTO);
        seconds.set("");
        seed.set(USUAL_SEED);
        tolerance.set(USUAL_TOLERANCE);
        warmStart.set(true);
    }

    /** Throws a {@link flexgrid.model.InputException} that names the option which cannot be read. */
    Options read() {
        Duration limit = seconds.get().isBlank()
                ? null
                : Duration.ofMillis(Cells.read(
                        "Time limit",
                        seconds.get(),
                        text -> Math.round(Math.min(1e9, Cells.decimal(text).doubleValue()) * 1000)));
        return Options.DEFAULT
                .withAlgorithm(algorithm.get())
                .withTimeLimit(limit)
                .withEpsilon(Cells.read(
                        "Tolerance",
                        tolerance.get(),
                        text -> Cells.decimal(text).doubleValue()))
                .withSeed(Cells.read("Seed", seed.get(), Cells::whole));
    }

    private List<String> findUnusual() {
        return Stream.of(
                        algorithm.get() == Algorithm.AUTO ? "" : algorithm.get().id(),
                        seconds.get().isBlank() ? "" : seconds.get().strip() + " s",
                        seed.get().strip().equals(USUAL_SEED)
                                ? ""
                                : "seed " + seed.get().strip(),
                        tolerance.get().strip().equals(USUAL_TOLERANCE)
                                ? ""
                                : "tolerance " + tolerance.get().strip(),
                        warmStart.get() ? "" : "no head start")
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
