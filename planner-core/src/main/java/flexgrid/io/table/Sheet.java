package flexgrid.io.table;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a CSV file, or of one sheet of a workbook, as they were saved but for spaces around them.
 *
 * @param name empty for a text file
 * @param separator what parts the cells of a text file; 0 for a workbook
 * @param rows row 1 first, empty rows included; no row ends in an empty cell
 * @param stored those cells such as 1.234 that a workbook stores as numbers, and whose point is therefore decimal; and
 *     those such as "# 1" that a text file quotes at the start of a row, which may therefore be names
 */
public record Sheet(String name, char separator, List<List<String>> rows, Set<String> stored, Hidden hidden) {

    /** What a workbook does not show: the whole sheet, or some of its rows, from 0. */
    public record Hidden(boolean sheet, List<Integer> rows) {}

    /** Stands for a formula that was saved without its result. */
    public static final String UNCALCULATED = "#UNCALCULATED";

    private static final Set<String> ERRORS =
            Set.of(UNCALCULATED, "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!");

    /** A sheet of text alone. */
    public Sheet(String name, char separator, List<List<String>> rows) {
        this(name, separator, rows, Set.of(), new Hidden(false, List.of()));
    }

    public Sheet withRows(List<List<String>> value) {
        return new Sheet(name, separator, value, stored, hidden);
    }

    /** The cells of a column below a row, less the empty ones. */
    public Stream<String> below(int row, int column) {
        return IntStream.range(row + 1, rows.size())
                .mapToObj(index -> cell(index, column))
                .filter(cell -> !cell.isEmpty());
    }

    /** A cell by indices from 0; empty outside the sheet. */
    public String cell(int row, int column) {
        List<String> cells = row(row);
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** A row by its index from 0; empty outside the sheet. */
    public List<String> row(int row) {
        return row >= 0 && row < rows.size() ? rows.get(row) : List.of();
    }

    public int columnCount() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    public boolean isEmpty() {
        return rows.stream().allMatch(List::isEmpty);
    }

    /** Such as "sheet Links"; empty for a text file. */
    public String place() {
        return name.isEmpty() ? "" : "sheet " + name;
    }

    /** Such as "sheet Links, row 7". */
    public String place(int row) {
        return (name.isEmpty() ? "row " : place() + ", row ") + (row + 1);
    }

    /** Such as "sheet Links, row 7, column C". */
    public String place(int row, int column) {
        return place(row) + ", column " + columnName(column);
    }

    /** A remark with the sheet's name before it. */
    public String within(String remark) {
        return name.isEmpty() ? remark : place() + ": " + remark;
    }

    /** A, B, ... Z, AA and so on. */
    public static String columnName(int column) {
        return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Whether a cell shows that its formula failed. */
    public static boolean isError(String cell) {
        return cell.startsWith("#") && ERRORS.contains(cell);
    }

    /** Strips the spaces that people and web pages leave around a value, invisible ones too. */
    public static String strip(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** A row less the empty cells at its end. */
    static List<String> trimmed(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return List.copyOf(cells.subList(0, end));
    }

    private static boolean isSpace(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter) || letter == 0x200B || letter == 0xFEFF;
    }
}
