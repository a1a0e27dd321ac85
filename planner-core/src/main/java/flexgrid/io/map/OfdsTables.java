package flexgrid.io.map;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.graph.Attributes;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Unread;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the Open Fibre Data Standard as a workbook or as CSV tables, whose headers are paths such as spans/0/start. */
public final class OfdsTables {

    private static final Pattern PATH =
            Pattern.compile("(?:networks/\\d+/)?(nodes|spans|organisations|phases|contracts|links)/\\d+/(.+)");
    private static final Pattern OF_THE_NETWORK = Pattern.compile("(?:networks/\\d+/)?(publisher|crs)/.+");
    private static final Pattern WKT = Pattern.compile(
            "(?is)(?:SRID=4326;)?\\s*+(POINT|LINESTRING|MULTILINESTRING)\\s*+Z?M?\\s*+(?:EMPTY|\\((.*)\\))");
    private static final int HEADER_ROWS_SEARCHED = 10;

    private final FibreMap map = new FibreMap();
    private final Unread unread = new Unread("Other columns");

    private OfdsTables() {}

    /** Whether a sheet is one of the standard's. That of the networks may have only its name to show it. */
    public static boolean recognises(Sheet sheet, String name) {
        return headerRow(sheet) >= 0
                || (name.equalsIgnoreCase("networks")
                        && sheet.row(0).contains("id")
                        && sheet.row(0).stream()
                                .allMatch(
                                        Set.of("id", "name", "website", "publicationDate", "collectionDate", "language")
                                                ::contains));
    }

    public static List<ImportStep> steps(List<Sheet> sheets) {
        OfdsTables tables = new OfdsTables();
        sheets.forEach(tables::read);
        return tables.map.steps(
                "the Open Fibre Data Standard",
                tables.unread,
                "These tables of the Open Fibre Data Standard have no nodes and no spans. Import those tables too.");
    }

    private static int headerRow(Sheet sheet) {
        return IntStream.range(0, HEADER_ROWS_SEARCHED)
                .filter(row -> sheet.row(row).stream()
                        .map(OfdsTables::path)
                        .anyMatch(cell -> PATH.matcher(cell).matches()
                                || OF_THE_NETWORK.matcher(cell).matches()))
                .findFirst()
                .orElse(-1);
    }

    /** A header as the standard writes it, but for the letter case of its last part. */
    private static String path(String header) {
        int end = header.lastIndexOf('/') + 1;
        return header.substring(0, end).toLowerCase(Locale.ROOT) + header.substring(end);
    }

    /** A table such as spans_networkProviders only adds lists to the rows of another. */
    private void read(Sheet sheet) {
        int headerRow = Math.max(0, headerRow(sheet));
        List<String> header = sheet.row(headerRow);
        List<Matcher> paths = header.stream()
                .map(cell -> PATH.matcher(path(cell)))
                .filter(Matcher::matches)
                .toList();
        List<String> fields = paths.stream()
                .map(path -> path.group(2))
                .filter(field -> !field.equalsIgnoreCase("id"))
                .toList();
        boolean main = fields.isEmpty() || fields.stream().anyMatch(field -> !field.matches(".*/\\d+/.*"));
        String kind = main
                ? paths.stream()
                        .map(path -> path.group(1))
                        .filter(list -> list.matches("nodes|spans"))
                        .findFirst()
                        .orElse("")
                : "";
        boolean ofNetworks = paths.isEmpty() || header.stream().anyMatch(OF_THE_NETWORK.asMatchPredicate());
        Numbers numbers = new Numbers(
                sheet,
                headerRow + 1,
                IntStream.range(0, header.size())
                        .filter(column -> isLength(header.get(column)))
                        .boxed()
                        .toList());
        for (int row = 0; row < sheet.rows().size(); row++) {
            if (row < headerRow && !sheet.row(row).isEmpty()) {
                unread.add(sheet.within("the rows above the header"), "");
            } else if (row > headerRow
                    && !sheet.row(row).equals(header)
                    && !sheet.cell(row, 0).startsWith("#")
                    && !sheet.row(row).isEmpty()) {
                readRow(sheet, row, header, kind, ofNetworks, numbers);
            }
        }
    }

    private void readRow(Sheet sheet, int row, List<String> header, String kind, boolean ofNetworks, Numbers numbers) {
        Attributes attributes = new Attributes();
        attributes.put(FibreMap.NETWORK_ID, "unnamed");
        for (int column = 0; column < sheet.row(row).size(); column++) {
            String cell = sheet.cell(row, column);
            String name = column < header.size() && !header.get(column).isEmpty()
                    ? header.get(column)
                    : "column " + Sheet.columnName(column);
            Matcher path = PATH.matcher(path(name));
            if (path.matches() && path.group(1).equals(kind)) {
                String field = name.substring(name.length() - path.group(2).length())
                        .replaceAll("/\\d+", "")
                        .replace('/', '.');
                if (field.contains(".")) {
                    attributes.addInner(field, cell);
                } else {
                    attributes.add(field, isLength(name) ? plain(cell, numbers, sheet.place(row, column)) : cell);
                }
            } else if (name.matches("(?i)(networks/\\d+/)?id")) {
                attributes.put(FibreMap.NETWORK_ID, cell);
            } else if (ofNetworks && name.matches("(?i)(networks/\\d+/)?name")) {
                map.name(cell);
            } else if (!cell.isEmpty()) {
                unread.add(name.replaceAll("/\\d+", "").replace('/', '.'), cell);
            }
        }
        String place = sheet.place(row);
        if (kind.equals("nodes")) {
            List<GeoPoint> points = geometry(attributes, "location", place).stream()
                    .flatMap(List::stream)
                    .toList();
            if (points.size() > 1) {
                throw new InputException(
                        place, "The location has " + points.size() + " points. Give one, as in POINT (11.5 48.1).");
            }
            map.site(points.isEmpty() ? null : points.get(0), attributes, place);
        } else if (kind.equals("spans")) {
            map.cable(geometry(attributes, "route", place), attributes, place);
        }
    }

    private static boolean isLength(String header) {
        return Headers.key(header).endsWith("fibrelength");
    }

    /** A number as a spreadsheet saved it, with a point and no groups of digits. */
    private static String plain(String cell, Numbers numbers, String place) {
        if (!Numbers.isNumber(Normalizer.normalize(cell, Normalizer.Form.NFKC))) {
            return cell;
        }
        try {
            Numbers.Value value = numbers.parse(cell, false);
            return value.number().toPlainString() + " " + value.unit();
        } catch (InputException e) {
            throw new InputException(place, e.faults().get(0).message());
        }
    }

    /** Well-known text, or as before version 0.2 of the standard "11.5;48.1" for a point and "11.5,48.1;11.2,48.3" for a line. */
    private static List<List<GeoPoint>> geometry(Attributes attributes, String field, String place) {
        attributes.take(field + "type");
        String text = attributes.take(field, field + "coordinates");
        if (text.isEmpty()) {
            return List.of();
        }
        if (!Character.isLetter(text.charAt(0))) {
            return List.of(points(text.contains(",") ? text : text.replace(';', ','), ";", ",", place));
        }
        Matcher wkt = WKT.matcher(text);
        if (!wkt.matches()) {
            throw new InputException(
                    place,
                    "The " + field + " " + Suggestions.quoted(text)
                            + " is no whole POINT or LINESTRING. A workbook cuts a cell at 32,767 characters, so import the CSV or JSON form of a long route.");
        }
        return wkt.group(2) == null
                ? List.of()
                : Stream.of(wkt.group(2).split("\\)\\s*+,", -1))
                        .map(part -> points(part.replaceAll("[()]", ""), ",", "\\s+", place))
                        .toList();
    }

    private static List<GeoPoint> points(String text, String betweenPoints, String betweenNumbers, String place) {
        Pattern numbers = Pattern.compile(betweenNumbers);
        return Stream.of(text.split(betweenPoints, -1))
                .map(pair -> numbers.split(pair.strip(), -1))
                .map(pair -> FibreMap.point(pair[0], pair.length > 1 ? pair[1] : "", place))
                .toList();
    }
}
