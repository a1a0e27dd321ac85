package flexgrid.desktop.tables;

import flexgrid.desktop.fields.Cells;
import flexgrid.desktop.fields.DemandFields;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.read.PastedNetwork;
import flexgrid.io.sheets.read.PastedRequests;
import flexgrid.io.table.CsvReader;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows as the text that spreadsheets put on the clipboard and take from it. */
final class Clippings {

    /**
     * Where a paste lands. Rows are places in the scenario's list.
     *
     * @param downward the first selected row, and every row that is shown below it
     * @param rightward the cursor's column, and every column that is shown after it
     * @param overCells whether a block of several columns is written over the cells too
     */
    record Cursor<T>(List<Integer> selected, List<Integer> downward, List<Field<T>> rightward, boolean overCells) {}

    /**
     * The scenario after a paste, a line on what was done, and what is doubtful or could not be used.
     *
     * @param likeServices whether the rows were read as requests, and look like services
     */
    record Pasted(Scenario scenario, String message, List<String> leftOut, boolean likeServices) {
        Pasted(Scenario scenario, String message) {
            this(scenario, message, List.of(), false);
        }
    }

    /** What the user has answered: meanings for some headers, by {@link Headers#key}, and the settings. */
    record Answered(Map<String, Column> columns, ImportOptions options) {}

    private static final int LINES_FOR_HEADER = 8;

    /** The headings by which rows that were copied from a table of demands are told from a spreadsheet's. */
    private static final Map<Selection.Kind, List<String>> COPIED_COLUMNS = Map.of(
            Selection.Kind.REQUEST,
            List.of(DemandFields.RATE, DemandFields.WIDTH),
            Selection.Kind.SERVICE,
            List.of("Gb/s", "Path"));

    private Clippings() {}

    /** Tab-separated, with the headings. */
    static <T> String copy(TableSpec<T> spec, Snapshot snapshot, List<Integer> rows) {
        List<T> all = spec.listing().rows(snapshot);
        List<Field<T>> columns = spec.columns().stream()
                .filter(field -> field.isOfferedIn(snapshot.scenario()))
                .toList();
        List<List<Object>> cells = rows.stream()
                .map(row -> columns.stream()
                        .map(field -> cell(field, field.text(snapshot, all.get(row))))
                        .toList())
                .toList();
        return CsvWriter.toText(
                new Table(spec.title(), columns.stream().map(Field::name).toList(), cells), "\t");
    }

    /** A negative number must go as a number, since text that starts with a minus is defused. */
    private static Object cell(Field<?> field, String text) {
        return field.content() == Field.Content.NUMBER && text.matches("-[\\d.]+") ? new BigDecimal(text) : text;
    }

    /**
     * One column goes over the cells at the cursor. Rows under this table's own headings change the rows with the same
     * ids, and add the others. Any other rows are added. Throws an {@link InputException} that lists all that is wrong.
     */
    static <T> Pasted paste(TableSpec<T> spec, Snapshot snapshot, String clipped, Cursor<T> cursor, Answered answered) {
        String text = clipped.startsWith("\ufeff") ? clipped.substring(1) : clipped;
        boolean oneColumn = text.indexOf('\t') < 0
                && !cursor.selected.isEmpty()
                && !namesNodes(text, snapshot.scenario(), cursor)
                && PastedNetwork.kindOf(start(text)).isEmpty();
        boolean overCells = oneColumn || cursor.overCells || !spec.listing().grows();
        List<List<String>> rows =
                withoutTrailingBlanks(CsvReader.parse(overCells ? "sep=\t\n" + text : text).rows().stream()
                        .skip(overCells ? 1 : 0)
                        .toList());
        List<Optional<Field<T>>> first = headings(spec.listing(), rows);
        if (!spec.listing().grows() && rows.size() > 1 && areOwn(first)) {
            return overCells(
                    spec,
                    snapshot,
                    rows.subList(1, rows.size()),
                    cursor,
                    first.stream().map(Optional::orElseThrow).toList());
        }
        if (overCells) {
            if (!cursor.rightward.get(0).editable()) {
                throw new InputException(
                        "",
                        cursor.rightward.get(0).name() + " follows from the "
                                + (spec.listing().showsPlan() ? "plan" : "line")
                                + ", and cannot be set. Put the cursor in another column.");
            }
            return overCells(spec, snapshot, rows, cursor, cursor.rightward);
        }
        rows = withOneAmountColumn(rows.stream().filter(row -> !row.isEmpty()).toList());
        Listing<T> listing = spec.listing();
        List<Optional<Field<T>>> headings = headings(listing, rows);
        boolean own = areOwn(headings);
        List<Field<T>> columns = own
                ? headings.stream().map(Optional::orElseThrow).toList()
                : spec.columns().stream().filter(Field::editable).toList();
        List<List<String>> body = own ? rows.subList(1, rows.size()) : rows;
        Map<String, Integer> known = knownIds(listing, snapshot);
        int idColumn = own ? columns.indexOf(listing.fields().get(0)) : -1;
        boolean allKnown = idColumn >= 0
                && body.stream().allMatch(row -> idColumn < row.size() && known.containsKey(row.get(idColumn)));
        List<String> copied = COPIED_COLUMNS.get(listing.kind());
        if (copied != null
                && !allKnown
                && !(own && columns.stream().map(Field::name).toList().containsAll(copied))) {
            return importDemands(snapshot.scenario(), text, answered, listing.kind() == Selection.Kind.SERVICE);
        }
        if (!own && networkTable(text).equals(Optional.of(listing.kind()))) {
            return importNetwork(snapshot.scenario(), text, answered);
        }
        if (!own && headings.stream().anyMatch(Optional::isPresent)) {
            String strange = rows.get(0).get(headings.indexOf(Optional.<Field<T>>empty()));
            throw new InputException(
                    "row 1",
                    "This table has no column " + Suggestions.quoted(strange)
                            + ". Use its own headings, or File > Import for a table with others.");
        }
        Snapshot withSites = listing.kind() == Selection.Kind.LINK ? withEnds(snapshot, columns, body) : snapshot;
        Pasted pasted = byRow(
                spec,
                withSites,
                columns,
                body,
                row -> idColumn >= 0 && idColumn < row.size() ? known.get(row.get(idColumn)) : null);
        return new Pasted(pasted.scenario, pasted.message + newSites(snapshot.scenario(), withSites.scenario()));
    }

    private static <T> List<Optional<Field<T>>> headings(Listing<T> listing, List<List<String>> rows) {
        return rows.stream().limit(1).flatMap(List::stream).map(listing::field).toList();
    }

    private static boolean areOwn(List<? extends Optional<?>> headings) {
        return !headings.isEmpty() && headings.stream().allMatch(Optional::isPresent);
    }

    /** The list that the text is for by its header, unless it has this table's own headings. */
    static Optional<Selection.Kind> listFor(String text, TableSpec<?> front) {
        boolean own = Stream.of(text.lines().findFirst().orElse("").split("[\t,;]", -1))
                .allMatch(heading -> front.columns().stream().anyMatch(field -> field.answersTo(heading.strip())));
        return own
                ? Optional.empty()
                : PastedRequests.hasHeader(start(text))
                        ? Optional.of(
                                front.listing().kind() == Selection.Kind.SERVICE
                                        ? Selection.Kind.SERVICE
                                        : Selection.Kind.REQUEST)
                        : networkTable(text);
    }

    private static Optional<Selection.Kind> networkTable(String text) {
        return PastedNetwork.kindOf(start(text))
                .map(kind -> kind == TableKind.NODES ? Selection.Kind.NODE : Selection.Kind.LINK);
    }

    private static String start(String text) {
        return text.lines().limit(LINES_FOR_HEADER).collect(Collectors.joining("\n"));
    }

    /** Release 1.0 copied what a request asks for as the columns Unit, Min and Max. */
    private static List<List<String>> withOneAmountColumn(List<List<String>> rows) {
        int at = rows.isEmpty()
                ? -1
                : Collections.indexOfSubList(rows.get(0), List.of("Status", "Unit", "Min", "Max")) + 1;
        if (at <= 0 || rows.stream().anyMatch(row -> row.size() < at + 3)) {
            return rows;
        }
        return IntStream.range(0, rows.size())
                .mapToObj(index -> {
                    List<String> row = new ArrayList<>(rows.get(index));
                    List<String> amounts = row.subList(at, at + 3);
                    String range = amounts.get(1) + "–" + amounts.get(2);
                    boolean slots = amounts.get(0).equals("slots");
                    amounts.clear();
                    amounts.addAll(
                            index == 0
                                    ? List.of(DemandFields.RATE, DemandFields.WIDTH)
                                    : slots ? List.of("", range) : List.of(range, ""));
                    return row;
                })
                .toList();
    }

    /** With a site for each end that is none yet, in any letter case. */
    private static <T> Snapshot withEnds(Snapshot snapshot, List<Field<T>> columns, List<List<String>> body) {
        Scenario scenario = snapshot.scenario();
        List<Node> nodes = new ArrayList<>(scenario.topology().nodes());
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        nodes.forEach(node -> known.add(node.id()));
        for (List<String> row : body) {
            for (int column = 0; column < Math.min(row.size(), columns.size()); column++) {
                String name = row.get(column).strip();
                if (Set.of("From", "To").contains(columns.get(column).name()) && !name.isEmpty() && known.add(name)) {
                    nodes.add(Node.of(name));
                }
            }
        }
        return snapshot.with(scenario.withTopology(scenario.topology().withNodes(nodes)));
    }

    private static String newSites(Scenario before, Scenario after) {
        List<String> added = after.topology().nodes().stream()
                .skip(before.topology().nodes().size())
                .map(Node::id)
                .toList();
        return added.isEmpty() ? "" : " " + Words.count(added.size(), "new site") + ": " + Words.some(added) + ".";
    }

    private static Pasted importNetwork(Scenario scenario, String text, Answered answered) {
        Imported pasted = PastedNetwork.read(text, scenario, answered.columns, answered.options);
        return imported(
                pasted,
                "The network now has "
                        + Words.count(pasted.scenario().topology().nodes().size(), "site") + " and "
                        + Words.count(pasted.scenario().topology().links().size(), "link") + ".");
    }

    private static Pasted imported(Imported pasted, String outcome) {
        return new Pasted(
                pasted.scenario(),
                Stream.concat(Stream.of(outcome), pasted.report().assumed().stream())
                        .collect(Collectors.joining(" ")),
                Stream.concat(pasted.report().warnings().stream(), pasted.report().leftOut().stream())
                        .toList(),
                pasted.report().remedies().values().stream()
                        .anyMatch(remedies -> remedies.contains(Remedy.Setting.SERVICES)));
    }

    /** Lines of comma-separated requests have no tabs either, but they name nodes, as only a list of nodes does. */
    private static boolean namesNodes(String text, Scenario scenario, Cursor<?> cursor) {
        Set<String> nodes = scenario.topology().nodes().stream().map(Node::id).collect(Collectors.toSet());
        boolean listOfNames =
                Set.of("Via", "Avoid sites").contains(cursor.rightward.get(0).name());
        return !listOfNames
                && text.lines()
                        .limit(3)
                        .anyMatch(line -> Cells.words(line).stream()
                                        .filter(nodes::contains)
                                        .count()
                                >= 2);
    }

    private static <T> Map<String, Integer> knownIds(Listing<T> listing, Snapshot snapshot) {
        Map<String, Integer> known = new HashMap<>();
        List<T> rows = listing.rows(snapshot);
        IntStream.range(0, rows.size())
                .forEach(row -> listing.idOf(rows.get(row)).ifPresent(id -> known.put(id, row)));
        return known;
    }

    private static List<List<String>> withoutTrailingBlanks(List<List<String>> rows) {
        int end = rows.size();
        while (end > 0 && rows.get(end - 1).isEmpty()) {
            end--;
        }
        return rows.subList(0, end);
    }

    private static Pasted importDemands(Scenario scenario, String text, Answered answered, boolean asServices) {
        Imported pasted = PastedRequests.read(
                text, scenario, answered.columns, asServices ? answered.options.withServices(true) : answered.options);
        int services = pasted.scenario().services().size() - scenario.services().size();
        int requests = pasted.scenario().requests().size() - scenario.requests().size();
        return imported(
                pasted,
                "Pasted " + (services > 0 ? Words.count(services, "service") : Words.count(requests, "request")) + ".");
    }

    private static <T> Pasted byRow(
            TableSpec<T> spec,
            Snapshot snapshot,
            List<Field<T>> columns,
            List<List<String>> body,
            Function<List<String>, @Nullable Integer> existing) {
        int size = spec.listing().rows(snapshot).size();
        int added = 0;
        List<Listing.Entry<T>> entries = new ArrayList<>();
        for (List<String> row : body) {
            Integer found = existing.apply(row);
            entries.addAll(entries(found == null ? size + added : found, columns, row, columns.size()));
            added += found == null ? 1 : 0;
        }
        String message = "Pasted " + Words.count(body.size(), spec.listing().noun()) + ", " + added + " of them new.";
        return new Pasted(spec.listing().entered(snapshot, entries), message);
    }

    /** A single row fills every selected row. */
    private static <T> Pasted overCells(
            TableSpec<T> spec, Snapshot snapshot, List<List<String>> rows, Cursor<T> cursor, List<Field<T>> columns) {
        List<Integer> targets = rows.size() == 1
                ? cursor.selected
                : cursor.downward.stream().limit(rows.size()).toList();
        if (targets.size() < rows.size()) {
            throw new InputException(
                    "",
                    "The text has " + Words.count(rows.size(), "row") + ", and the table has " + targets.size()
                            + " from the cursor down. Select a cell further up.");
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<Listing.Entry<T>> entries = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            entries.addAll(entries(targets.get(i), columns, rows.get(i % rows.size()), width));
        }
        return new Pasted(
                spec.listing().entered(snapshot, entries), "Pasted into " + Words.count(targets.size(), "row") + ".");
    }

    private static <T> List<Listing.Entry<T>> entries(int row, List<Field<T>> columns, List<String> cells, int width) {
        if (Math.max(width, cells.size()) > columns.size()) {
            throw new InputException(
                    "",
                    "The text has " + Math.max(width, cells.size()) + " columns, and there is room for "
                            + columns.size() + ".");
        }
        return IntStream.range(0, width)
                .mapToObj(column ->
                        new Listing.Entry<>(row, columns.get(column), column < cells.size() ? cells.get(column) : ""))
                // Empty cells go last: an empty rate is in order only once the row has a width.
                .sorted(Comparator.comparing(entry -> entry.text().isBlank()))
                .toList();
    }
}
