package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.AmplifierType;
import flexgrid.model.FibreType;
import flexgrid.model.LineElement;
import flexgrid.model.LineElement.Amplifier;
import flexgrid.model.LineElement.Fibre;
import flexgrid.model.LineElement.Splice;
import flexgrid.model.Scenario;
import flexgrid.physics.LineRow;
import flexgrid.physics.Stage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of a line's rows. A figure that was given stands as it is, and one that the design supplies stands in brackets. */
final class LineFields {
    /** What a column means for one kind of element. */
    private record Cell<E extends LineElement>(
            Class<E> kind,
            Function<E, @Nullable Object> given,
            Function<LineEntry, @Nullable Object> designed,
            Typing<E> typed) {
        String text(LineEntry entry) {
            String own = Cells.text(rounded(given.apply(kind.cast(entry.element())), 3));
            String supplied = own.isEmpty() ? Cells.text(rounded(designed.apply(entry), 2)) : "";
            return supplied.isEmpty() ? own : "(" + supplied + ")";
        }

        /** A pasted figure that is in brackets stays with the design. A spreadsheet hands "(21.7)" back as "-21.7". */
        LineEntry set(Snapshot snapshot, LineEntry entry, String text) {
            String figure =
                    isDesigned(text) || (text.startsWith("-") && text(entry).equals("(" + text.substring(1) + ")"))
                            ? ""
                            : text;
            return entry.with(typed.into(kind.cast(entry.element()), figure, snapshot.scenario()), figure.isEmpty());
        }
    }

    private interface Typing<E> {
        LineElement into(E element, String text, Scenario scenario);
    }

    private record Column(
            String name,
            String help,
            Content content,
            double width,
            Function<Scenario, List<String>> choices,
            List<Cell<?>> cells) {
        Optional<Cell<?>> of(LineEntry entry) {
            return cells.stream()
                    .filter(cell -> cell.kind.isInstance(entry.element()))
                    .findFirst();
        }

        Field<LineEntry> field() {
            return new Field<>(
                    name,
                    help,
                    content,
                    width,
                    (snapshot, entry) -> of(entry).map(cell -> cell.text(entry)).orElse(""),
                    (snapshot, entry, text) -> of(entry).orElseThrow().set(snapshot, entry, text),
                    choices);
        }
    }

    private static final List<Column> MAIN = List.of(
            new Column(
                    "Name",
                    "A hut has its name in both directions",
                    Content.TEXT,
                    110,
                    scenario -> List.of(),
                    List.of(
                            new Cell<>(
                                    Amplifier.class,
                                    Amplifier::name,
                                    entry -> entry.row().site(),
                                    (amplifier, name, scenario) -> amplifier.withName(name)),
                            new Cell<>(
                                    Fibre.class,
                                    Fibre::name,
                                    entry -> null,
                                    (fibre, name, scenario) -> fibre.withName(name)),
                            new Cell<>(
                                    Splice.class,
                                    Splice::name,
                                    entry -> null,
                                    (splice, name, scenario) -> new Splice(name, splice.lossDb())))),
            number(
                    "km",
                    "The span's length. The way back follows if it had the same.",
                    56,
                    new Cell<>(
                            Fibre.class,
                            Fibre::lengthKm,
                            entry -> null,
                            (fibre, km, scenario) ->
                                    fibre.withLengthKm(Cells.decimal(km).doubleValue()))),
            number(
                    "Loss dB",
                    "As measured from end to end, with the connectors",
                    66,
                    figure(Fibre.class, Fibre::lossDb, entry -> entry.row().lossDb(), Fibre::withLossDb),
                    figure(
                            Splice.class,
                            Splice::lossDb,
                            entry -> null,
                            (splice, db) -> new Splice(splice.name(), orZero(db)))),
            number(
                    "Gain dB",
                    "It is lowered if the full band would overload the amplifier",
                    66,
                    figure(
                            Amplifier.class,
                            Amplifier::gainDb,
                            entry -> amplifier(entry).gainDb(),
                            Amplifier::withGainDb)),
            new Column(
                    "Fibre",
                    "One of the types of fibre",
                    Content.TEXT,
                    64,
                    scenario -> orNone(fibreNames(scenario)),
                    List.of(new Cell<>(
                            Fibre.class,
                            Fibre::type,
                            entry -> fibre(entry).type().name(),
                            (fibre, name, scenario) ->
                                    fibre.withType(name.isEmpty() ? null : Cells.oneOf(name, fibreNames(scenario)))))),
            new Column(
                    "Amplifier",
                    "One of the types of amplifier, or several for the design to choose from",
                    Content.TEXT,
                    110,
                    scenario -> orNone(amplifierNames(scenario)),
                    List.of(new Cell<>(
                            Amplifier.class,
                            Amplifier::types,
                            entry -> amplifier(entry).model().type().name(),
                            (amplifier, names, scenario) ->
                                    amplifier.withTypes(Cells.names(names, amplifierNames(scenario)))))));

    private static final List<Column> FINE = List.of(
            number(
                    "Tilt dB",
                    "The gain at the long-wavelength edge of its band, less that at the short one",
                    62,
                    figure(Amplifier.class, Amplifier::tiltDb, entry -> null, Amplifier::withTiltDb)),
            number(
                    "Att. in dB",
                    "An attenuator before it. The design pads a span that loses too little.",
                    76,
                    figure(
                            Amplifier.class,
                            amplifier -> unlessZero(amplifier.inputAttenuatorDb()),
                            entry -> null,
                            (amplifier, db) -> amplifier.withInputAttenuatorDb(orZero(db))),
                    figure(
                            Fibre.class,
                            fibre -> unlessZero(fibre.attenuatorDb()),
                            entry -> unlessZero(fibre(entry).attenuatorDb()),
                            (fibre, db) -> fibre.withAttenuatorDb(orZero(db)))),
            number(
                    "Att. out dB",
                    "An attenuator after the amplifier",
                    84,
                    figure(
                            Amplifier.class,
                            Amplifier::attenuatorDb,
                            entry -> unlessZero(amplifier(entry).attenuatorDb()),
                            Amplifier::withAttenuatorDb)),
            number(
                    "Offset dB",
                    "A channel's output above the launch power. A gain that is given holds before it.",
                    76,
                    figure(Amplifier.class, Amplifier::powerOffsetDb, entry -> null, Amplifier::withPowerOffsetDb)),
            number(
                    "dB/km",
                    "The loss of the fibre itself",
                    62,
                    figure(
                            Fibre.class,
                            Fibre::lossDbPerKm,
                            entry -> fibre(entry).lossDbPerKm(),
                            Fibre::withLossDbPerKm)),
            number(
                    "Conn. in dB",
                    "The connector at its start",
                    88,
                    figure(
                            Fibre.class,
                            Fibre::connectorInDb,
                            entry -> fibre(entry).connectorInDb(),
                            Fibre::withConnectorInDb)),
            number(
                    "Conn. out dB",
                    "The connector at its end. What a measured loss has beyond the fibre's own counts here.",
                    96,
                    figure(Fibre.class, Fibre::connectorOutDb, LineFields::connectorOutDb, Fibre::withConnectorOutDb)),
            number(
                    "PMD ps",
                    "As measured from end to end",
                    66,
                    figure(
                            Fibre.class,
                            Fibre::pmdPs,
                            entry -> fibre(entry).type().pmdPsPerSqrtKm()
                                    * Math.sqrt(entry.row().lengthKm()),
                            Fibre::withPmdPs)));

    private LineFields() {}

    static List<Field<LineEntry>> all() {
        return Stream.of(
                        Stream.of(
                                Field.<LineEntry>derived(
                                        "From",
                                        "The site that this direction leaves",
                                        Content.TEXT,
                                        60,
                                        (snapshot, entry) -> entry.from()),
                                Field.<LineEntry>derived(
                                        "Element",
                                        "What the row is",
                                        Content.TEXT,
                                        90,
                                        (snapshot, entry) -> entry.band() == 0
                                                ? entry.row().role().label()
                                                : "Other band")),
                        MAIN.stream().map(Column::field),
                        Stream.of(
                                power("In dBm", "before", LineRow::inDbm), power("Out dBm", "after", LineRow::outDbm)),
                        FINE.stream().map(Column::field))
                .flatMap(fields -> fields)
                .toList();
    }

    /** Whether a column means anything for a row's kind of element. */
    static boolean has(LineEntry entry, Field<LineEntry> field) {
        return Stream.concat(MAIN.stream(), FINE.stream())
                .noneMatch(column ->
                        column.name.equals(field.name()) && column.of(entry).isEmpty());
    }

    static boolean isDesigned(String cell) {
        return cell.startsWith("(") && cell.endsWith(")");
    }

    private static Field<LineEntry> power(String name, String side, Function<LineRow, Double> dbm) {
        return Field.derived(
                name,
                "The power of a reference channel " + side + " it and any attenuator of its own",
                Content.NUMBER,
                70,
                (snapshot, entry) -> entry.band() == 0 ? rounded(dbm.apply(entry.row()), 1) : null);
    }

    private static Column number(String name, String help, double width, Cell<?>... cells) {
        return new Column(name, help, Content.NUMBER, width, scenario -> List.of(), List.of(cells));
    }

    private static <E extends LineElement> Cell<E> figure(
            Class<E> kind,
            Function<E, @Nullable Object> given,
            Function<LineEntry, @Nullable Object> designed,
            BiFunction<E, @Nullable Double, LineElement> change) {
        return new Cell<>(
                kind, given, designed, (element, text, scenario) -> change.apply(element, Cells.realOrNull(text)));
    }

    /** Without the ageing, which the stage counts there. */
    private static double connectorOutDb(LineEntry entry) {
        Stage.Fibre stage = fibre(entry);
        return Math.max(
                0,
                entry.row().lossDb()
                        - stage.connectorInDb()
                        - stage.lossDbPerKm() * entry.row().lengthKm());
    }

    private static Stage.Fibre fibre(LineEntry entry) {
        return (Stage.Fibre) entry.row().stage();
    }

    private static Stage.Amplifier amplifier(LineEntry entry) {
        return ((Stage.Amplifier) entry.row().stage()).eachBand().get(entry.band());
    }

    static List<String> fibreNames(Scenario scenario) {
        return scenario.lineSystem().usableFibreTypes().stream()
                .map(FibreType::name)
                .toList();
    }

    static List<String> amplifierNames(Scenario scenario) {
        return scenario.lineSystem().usableAmplifierTypes().stream()
                .map(AmplifierType::name)
                .toList();
    }

    static List<String> orNone(List<String> names) {
        return Stream.concat(Stream.of(""), names.stream()).toList();
    }

    private static double orZero(@Nullable Double value) {
        return Objects.requireNonNullElse(value, 0.0);
    }

    private static @Nullable Double unlessZero(double value) {
        return value == 0 ? null : value;
    }

    private static @Nullable Object rounded(@Nullable Object value, int decimals) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP)
                : value;
    }
}
