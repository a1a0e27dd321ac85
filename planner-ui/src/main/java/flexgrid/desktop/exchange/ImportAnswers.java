package flexgrid.desktop.exchange;

import flexgrid.desktop.service.Dialogs;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.tree.Scalars;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the user has answered to an import or a paste, apart from the meanings of columns. An answer that is empty leaves the default. */
public final class ImportAnswers {
    /** A setting that is typed, with the name of its box and what the box says while it is empty. */
    enum Box {
        LIVE_WIDTH(Remedy.Setting.LIVE_WIDTH, "Live width, GHz", "ask", 4, "Give their width"),
        CODE_PAGE(Remedy.Setting.CODE_PAGE, "Code page", "detect", 8, "Name the code page"),
        TRAFFIC_UNIT(Remedy.Setting.TRAFFIC_UNIT, "Traffic unit", "the file's", 5, "Give the unit of traffic"),
        SNAP(Remedy.Setting.SNAP_KM, "Snap, km", "1", 3, "Give the distance to snap"),
        SERVICE_UNIT(
                Remedy.Setting.SERVICE_UNIT,
                "Cut bulk traffic into services of, Gb/s",
                "uncut",
                4,
                "Give the size of a service"),
        SWITCH_COST(
                Remedy.Setting.SWITCH_COST,
                "A switch at every site, cost per Gb/s",
                "none",
                5,
                "Give every site a switch");

        final String label;
        final String whenEmpty;
        final int columns;
        private final Remedy.Setting setting;
        private final String offer;

        Box(Remedy.Setting setting, String label, String whenEmpty, int columns, String offer) {
            this.setting = setting;
            this.label = label;
            this.whenEmpty = whenEmpty;
            this.columns = columns;
            this.offer = offer;
        }

        boolean isForServices() {
            return this == SERVICE_UNIT || this == SWITCH_COST;
        }
    }

    /** A remedy as a button. Taking it may ask for a value, and the user may cancel that. */
    public record Choice(String label, Runnable take) {}

    /** The attributes of graphs and maps that are left out, parted as in a table's cell. */
    final StringProperty leftOut = new SimpleStringProperty("");

    final ObjectProperty<Optional<ModeCatalogue>> catalogue = new SimpleObjectProperty<>(Optional.empty());

    /** Whether demands in Gb/s are read as services. */
    final BooleanProperty services = new SimpleBooleanProperty();

    /** Whether the generic catalogue fills the roles that have no part. */
    final BooleanProperty genericParts = new SimpleBooleanProperty();

    private final Dialogs dialogs;
    private final Runnable answered;
    private final Map<Box, StringProperty> typed = new EnumMap<>(Box.class);

    /** The listener is called after each answer that is given by a button. */
    public ImportAnswers(Dialogs dialogs, Runnable answered) {
        this.dialogs = dialogs;
        this.answered = answered;
    }

    StringProperty text(Box box) {
        return typed.computeIfAbsent(box, absent -> new SimpleStringProperty(""));
    }

    /**
     * The buttons for some remedies.
     *
     * @param assign gives a meaning to the column with a header, and says whether that settles it
     */
    public List<Choice> choices(List<Remedy> remedies, BiPredicate<String, Column> assign) {
        return remedies.stream().flatMap(remedy -> choices(remedy, assign)).toList();
    }

    private Stream<Choice> choices(Remedy remedy, BiPredicate<String, Column> assign) {
        if (remedy instanceof Remedy.ReadAs read) {
            return forColumn(
                    "Read %s as " + read.meaning().replace("%", "%%"),
                    read.name(),
                    Headers.field(read.meaning()),
                    assign);
        }
        if (remedy instanceof Remedy.KeepAsTag kept) {
            return forColumn("Keep %s as a tag", kept.name(), Column.TAG, assign);
        }
        if (remedy instanceof Remedy.LeaveOut left) {
            return forColumn("Leave out %s", left.name(), Column.IGNORED, assign);
        }
        if (remedy == Remedy.Setting.SERVICES) {
            return Stream.of(new Choice("Read them as services", () -> {
                services.set(true);
                answered.run();
            }));
        }
        if (remedy == Remedy.Setting.GENERIC_PARTS) {
            return Stream.of(new Choice("Add generic parts", () -> {
                genericParts.set(true);
                answered.run();
            }));
        }
        if (remedy == Remedy.Setting.CATALOGUE) {
            return Stream.of(ModeCatalogue.values())
                    .map(each -> new Choice("Use the " + each.title() + " modes", () -> {
                        catalogue.set(Optional.of(each));
                        answered.run();
                    }));
        }
        return Stream.of(Box.values())
                .filter(box -> box.setting == remedy)
                .map(box -> new Choice(box.offer + "…", () -> ask(box)));
    }

    /** An attribute, a key or a column of a matrix takes no meaning, and is left out by its name. */
    private Stream<Choice> forColumn(String label, String name, Column meaning, BiPredicate<String, Column> assign) {
        return Stream.of(new Choice(label.formatted(Suggestions.quoted(name)), () -> {
            if (!assign.test(name, meaning) && meaning == Column.IGNORED) {
                leftOut.set(Lists.joinFree(Stream.concat(Lists.splitFree(leftOut.get()).stream(), Stream.of(name))
                        .toList()));
            }
            answered.run();
        }));
    }

    private void ask(Box box) {
        dialogs.askText(box.offer, box.label, text(box).get()).ifPresent(answer -> {
            text(box).set(answer);
            answered.run();
        });
    }

    /** Takes the answers now, and checks them when they are used, so that a wrong one is shown as a fault. */
    public Supplier<ImportOptions> options() {
        String width = text(Box.LIVE_WIDTH).get().strip();
        String unit = text(Box.TRAFFIC_UNIT).get().strip();
        String snap = text(Box.SNAP).get().strip();
        String size = text(Box.SERVICE_UNIT).get().strip();
        String switchCost = text(Box.SWITCH_COST).get().strip();
        boolean asServices = services.get();
        boolean generic = genericParts.get();
        Set<String> attributes =
                Lists.splitFree(leftOut.get()).stream().map(Headers::key).collect(Collectors.toSet());
        return () -> {
            ImportOptions options = ImportOptions.DEFAULT
                    .withLeftOut(attributes)
                    .withServices(asServices)
                    .withGenericParts(generic);
            options = size.isEmpty() ? options : options.withUnitGbps(number(size, "The size"));
            options = switchCost.isEmpty() ? options : options.withSwitchCost(number(switchCost, "The cost"));
            options = width.isEmpty() ? options : options.withLiveWidthGHz(number(width, "The width"));
            options = unit.isEmpty() ? options : options.withTrafficUnit(unit);
            return snap.isEmpty() ? options : options.withSnapKm(number(snap, "The distance"));
        };
    }

    private static double number(String text, String what) {
        return Objects.requireNonNull(Scalars.real(text.replace(',', '.'), what));
    }
}
