package flexgrid.io.sheets;

import flexgrid.io.table.Unit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column or an attribute may be about that a plan must not miss. It shows in the header, or in all of the values. */
public enum Subject {
    FREQUENCY("a frequency", Column.CENTRE_THZ, "freq\\w*|thz"),
    WAVELENGTH("a wavelength", Column.WAVELENGTH, "wavelength|wellenlange|lambda|nm|λ"),
    CHANNEL("a channel", Column.CHANNEL, "channel|chan|ch|kanal|canal|itu"),
    RISK_GROUP("a risk group", Column.RISK_GROUPS, "srlgs?|srgs?|risk|ducts?|conduits?|trench"),
    PROTECTION(
            "protection",
            Column.PROTECTION,
            "(un)?protect\\w*|prot|backup|divers\\w*|redundan\\w*|resilien\\w*|disjoint\\w*"),
    STATUS("a live status", Column.STATUS, "status|live|lit|inservice|lifecycle"),
    UNIT("a unit", Column.UNIT, "uom");

    private static final Pattern NUMBER = Pattern.compile("(?i)(\\d{3,15}(?:[.,]\\d{1,9})?) ?([tgm]?hz|nm)?");
    private static final Pattern PROTECTED =
            Pattern.compile("(?i)1 ?[+:] ?[01]( ?\\+ ?R)?|(un)?protected|o?sncp|olp|restoration");
    private static final Pattern CHANNEL_NAME = Pattern.compile("(?i)([CH]|ch ?|itu ?)\\d\\d([.,]5)?");
    /** Words that make a header about something else than which channel it is. */
    private static final Pattern OF_CHANNELS =
            Pattern.compile("count|width|spacing|power|type|rate|name|description|max|min");

    /** Words of a figure that only holds at some wavelength, such as a loss at 1550 nm. */
    private static final Pattern OF_LEVELS = Pattern.compile("dbm?|ps|loss|attenuation|dispersion|osnr");

    private final String words;
    private final Column field;
    private final Pattern header;

    Subject(String words, Column field, String header) {
        this.words = words;
        this.field = field;
        this.header = Pattern.compile(header);
    }

    /** Empty for a column that has no values, or looks like nothing of the kind. */
    public static Optional<Subject> of(String header, List<String> cells) {
        List<String> values = cells.stream()
                .filter(cell -> !CellText.isNothing(cell))
                .distinct()
                .toList();
        List<String> words = Headers.words(header);
        return values.isEmpty()
                ? Optional.empty()
                : Stream.of(values())
                        .filter(subject -> subject.isNamed(words))
                        .findFirst()
                        .or(() -> Stream.of(values())
                                .filter(subject -> subject.isShownBy(values))
                                .findFirst());
    }

    /** Such as "a wavelength". */
    public String words() {
        return words;
    }

    public Column field() {
        return field;
    }

    public boolean isPosition() {
        return compareTo(CHANNEL) <= 0;
    }

    private boolean isNamed(List<String> headerWords) {
        return headerWords.stream().anyMatch(header.asMatchPredicate())
                && (!isPosition() || headerWords.stream().noneMatch(OF_LEVELS.asMatchPredicate()))
                && (this != CHANNEL || headerWords.stream().noneMatch(OF_CHANNELS.asMatchPredicate()));
    }

    private boolean isShownBy(List<String> values) {
        Stream<String> all = values.stream();
        return switch (this) {
            case FREQUENCY ->
                all.allMatch(cell -> isBetween(cell, 186e3, 197e3)
                                || isBetween(cell, 186e6, 197e6)
                                || isBetween(cell, 186e12, 197e12)
                                || isBetween(cell, 186, 197))
                        && values.stream().anyMatch(cell -> !cell.matches("\\d{3}"));
            case WAVELENGTH ->
                all.allMatch(cell -> isBetween(cell, 1520, 1625))
                        && values.stream().anyMatch(cell -> !cell.matches("\\d+"));
            case CHANNEL ->
                all.allMatch(cell -> CHANNEL_NAME.matcher(cell).matches() && CellText.isChannelInBand(cell));
            case RISK_GROUP -> all.allMatch(cell -> Headers.key(cell).matches("(srlg|srg|duct)\\d.*"));
            case PROTECTION -> all.anyMatch(PROTECTED.asMatchPredicate());
            case STATUS ->
                values.stream().allMatch(cell -> ServiceState.of(cell) != ServiceState.UNKNOWN)
                        && all.anyMatch(cell -> ServiceState.of(cell) == ServiceState.LIVE);
            case UNIT ->
                all.allMatch(cell -> Unit.named(cell).filter(Unit::isAmount).isPresent())
                        && values.stream().anyMatch(cell -> !cell.matches("[A-Z]{1,2}"));
        };
    }

    private static boolean isBetween(String cell, double low, double high) {
        Matcher number = NUMBER.matcher(cell);
        double value = number.matches() ? Double.parseDouble(number.group(1).replace(',', '.')) : 0;
        return value >= low && value <= high;
    }
}
