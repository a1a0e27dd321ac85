package flexgrid.io.measurements;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.Sheet;
import flexgrid.measured.Measurement;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the columns of a table of measurements hold. One that is missing is -1.
 *
 * @param row that of the header
 * @param figures in the order in which their kinds are preferred
 */
record MeasurementColumns(
        int row,
        int channel,
        int receiver,
        int direction,
        int from,
        int to,
        List<Figures> figures,
        List<String> unused) {
    /** A column of measured figures. */
    record Figures(int column, Measurement.Figure figure, Measurement.Direction direction) {}

    private static final Map<String, Measurement.Figure> FIGURES = Map.of(
            "gsnr",
            Measurement.Figure.GSNR,
            "gosnr",
            Measurement.Figure.GSNR,
            "snr",
            Measurement.Figure.SNR,
            "esnr",
            Measurement.Figure.SNR,
            "osnr",
            Measurement.Figure.OSNR,
            "q",
            Measurement.Figure.Q,
            "q2",
            Measurement.Figure.Q,
            "qfactor",
            Measurement.Figure.Q,
            "qvalue",
            Measurement.Figure.Q);

    /** A header with one of these words is of another figure than the one that was measured. */
    private static final Set<String> NOT_MEASURED = Set.of(
            "required",
            "req",
            "margin",
            "threshold",
            "limit",
            "target",
            "planned",
            "design",
            "expected",
            "model",
            "promised",
            "tx",
            "min",
            "max",
            "minimum",
            "maximum",
            "stdev",
            "linear",
            "delta",
            "penalty",
            "tolerance",
            "sensitivity",
            "calculated",
            "simulated",
            "predicted",
            "date",
            "time");

    private static final Pattern OTHER_BANDWIDTH =
            Pattern.compile("(?i)(?<![\\d.,])(?!0[.,]10* ?nm)\\d([.,]\\d+)? ?nm");

    /** In the order in which they are preferred. */
    private static final List<String> CHANNELS = List.of(
            "circuitid",
            "circuit",
            "circuitname",
            "request",
            "requestid",
            "lightpath",
            "lightpathid",
            "och",
            "ochid",
            "trunk",
            "trail",
            "id",
            "channelid",
            "channelname",
            "serviceid",
            "service",
            "name",
            "channel");

    private static final List<String> RECEIVERS = List.of(
            "receiver", "receiversite", "rx", "rxsite", "rxnode", "rxend", "measuredat", "at", "site", "node", "ne");

    /** Empty unless the row names a column of channels and one of figures. */
    static Optional<MeasurementColumns> of(Sheet sheet, int row) {
        List<String> header = sheet.row(row);
        List<Figures> figures = IntStream.range(0, header.size())
                .mapToObj(column -> figures(header.get(column), column))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Figures::figure))
                .toList();
        List<String> keys = header.stream().map(Headers::key).toList();
        List<Column> fields = figures.isEmpty()
                ? List.of()
                : header.stream().map(Headers::field).toList();
        int channel = first(keys, CHANNELS) >= 0 ? first(keys, CHANNELS) : fields.indexOf(Column.ID);
        if (figures.isEmpty() || channel < 0) {
            return Optional.empty();
        }
        requireDistinct(sheet, row, figures);
        figures.forEach(each -> requireUsualBandwidth(header.get(each.column), sheet.place(row, each.column)));
        int receiver = first(keys, RECEIVERS);
        int direction = first(keys, List.of("direction", "dir"));
        List<Integer> used = new ArrayList<>(
                List.of(channel, receiver, direction, fields.indexOf(Column.FROM), fields.indexOf(Column.TO)));
        figures.forEach(each -> used.add(each.column));
        return Optional.of(new MeasurementColumns(
                row,
                channel,
                receiver,
                direction,
                fields.indexOf(Column.FROM),
                fields.indexOf(Column.TO),
                figures,
                IntStream.range(0, header.size())
                        .filter(column ->
                                !used.contains(column) && !header.get(column).isEmpty())
                        .mapToObj(header::get)
                        .toList()));
    }

    private static void requireDistinct(Sheet sheet, int row, List<Figures> figures) {
        Map<List<Object>, Integer> seen = new HashMap<>();
        for (Figures each : figures) {
            Integer other = seen.put(List.of(each.figure, each.direction), each.column);
            if (other != null) {
                throw new InputException(
                        sheet.place(row, each.column),
                        Suggestions.quoted(sheet.cell(row, other)) + " and "
                                + Suggestions.quoted(sheet.cell(row, each.column)) + " both hold the " + each.figure
                                + ". Keep one, or add A-Z and Z-A to their headers.");
            }
        }
    }

    /** An analyser may give the noise in 0.5 nm, which reads 7 dB lower. */
    private static void requireUsualBandwidth(String header, String place) {
        if (OTHER_BANDWIDTH.matcher(header).find()) {
            throw new InputException(
                    place,
                    Suggestions.quoted(header) + " is not in 0.1 nm. Convert the column, and correct its header.");
        }
    }

    private static int first(List<String> keys, List<String> names) {
        return names.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static Optional<Figures> figures(String header, int column) {
        List<String> words = Headers.words(header).stream()
                .map(word -> word.replaceFirst("(?<=snr)db$", ""))
                .toList();
        String key = Headers.key(header);
        return words.stream()
                .filter(word -> FIGURES.containsKey(word) && Collections.disjoint(words, NOT_MEASURED))
                .findFirst()
                .map(FIGURES::get)
                // A Q with no unit may be the ratio itself.
                .filter(figure -> figure != Measurement.Figure.Q || key.contains("db"))
                .map(figure -> figure == Measurement.Figure.SNR && key.contains("01nm")
                        ? Measurement.Figure.GSNR
                        : figure == Measurement.Figure.GSNR && words.contains("signal")
                                ? Measurement.Figure.SNR
                                : figure)
                .map(figure -> new Figures(column, figure, direction(words)));
    }

    /** From such words as "A-Z", "Z to A", "forward" or "at Z". */
    static Measurement.Direction direction(List<String> words) {
        String ends = words.stream()
                .filter(word -> word.matches("[abz]|a[bz]|[bz]a"))
                .collect(Collectors.joining())
                .replace('b', 'z');
        if (ends.equals("az") || ends.equals("z") || words.contains("forward")) {
            return Measurement.Direction.FORWARD;
        }
        return ends.equals("za") || ends.equals("a") || !Collections.disjoint(words, List.of("backward", "reverse"))
                ? Measurement.Direction.BACKWARD
                : Measurement.Direction.NOT_STATED;
    }
}
