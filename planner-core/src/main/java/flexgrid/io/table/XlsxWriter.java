package flexgrid.io.table;

import flexgrid.model.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as the sheets of a workbook, each with a frozen header and filters. Only a {@link Formula} is calculated. */
public final class XlsxWriter {
    private static final int MAX_ROWS = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    private static final int WIDEST_COLUMN = 70;
    private static final int WIDEST_WRAPPED_COLUMN = 36;
    /** A sheet of no more columns is printed at the width of one page. */
    private static final int COLUMNS_ON_A_PAGE = 12;

    private static final int LONGEST_TITLE = 100;
    private static final int LINE_POINTS = 15;
    private static final int TALLEST_ROW_POINTS = 409;
    private static final int PAPER_ROW_POINTS = 26;
    private static final double PAPER_MARGIN_INCHES = 0.35;
    /** For a calculated number's separators and decimals, and for it to grow. */
    private static final int FORMULA_ROOM = 9;

    private static final int ROWS_MEASURED = 500;
    /** What XML cannot hold, and an underscore that would be taken for the start of an escape. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\p{Cs}\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private static final Pattern NOT_IN_A_NAME = Pattern.compile("\\p{Cc}|" + ESCAPED.pattern());
    /** Excel keeps this sheet for tracking changes. */
    private static final String RESERVED_NAME = "History";

    private final DeferredSXSSFWorkbook workbook;
    private final CellStyle heading;
    private final CellStyle headingOfNumbers;
    private final CellStyle literal;
    private final CellStyle wrapped;
    private @Nullable CellStyle ruled;
    private final Map<String, CellStyle> byNumberFormat = new HashMap<>();

    /** Null unless the sheets are laid out for paper. */
    private final @Nullable List<String> notes;

    /** Whether the cells of every table hold sentences. */
    private final boolean wraps;

    private XlsxWriter(DeferredSXSSFWorkbook workbook, @Nullable List<String> notes, boolean wraps) {
        this.wraps = wraps;
        this.notes = notes;
        this.workbook = workbook;
        Font bold = workbook.createFont();
        bold.setBold(true);
        heading = workbook.createCellStyle();
        heading.setFont(bold);
        heading.setBorderBottom(BorderStyle.THIN);
        heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        if (notes != null) {
            ruled = workbook.createCellStyle();
            rule(ruled);
            rule(heading);
            heading.setWrapText(true);
        }
        headingOfNumbers = workbook.createCellStyle();
        headingOfNumbers.cloneStyleFrom(heading);
        if (notes == null) {
            headingOfNumbers.setAlignment(HorizontalAlignment.RIGHT);
            // The filter's button stands at the right.
            headingOfNumbers.setIndention((short) 2);
        }
        wrapped = workbook.createCellStyle();
        wrapped.setWrapText(true);
        wrapped.setAlignment(HorizontalAlignment.LEFT);
        wrapped.setVerticalAlignment(VerticalAlignment.TOP);
        literal = workbook.createCellStyle();
        literal.setQuotePrefixed(true);
    }

    /** Leaves the stream open. Rows go straight to it, and through no temporary file. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        write(tables, null, false, out);
    }

    /** The same for tables of sentences, which are wrapped in narrower columns. */
    public static void writeWrapped(List<Table> tables, OutputStream out) throws IOException {
        write(tables, null, true, out);
    }

    /** The same for paper: each sheet is ruled, fits the width of a page under its name, and ends in some notes. */
    public static void writeToPrint(List<Table> tables, List<String> notes, OutputStream out) throws IOException {
        write(tables, notes, false, out);
    }

    private static void write(List<Table> tables, @Nullable List<String> notes, boolean wraps, OutputStream out)
            throws IOException {
        try (DeferredSXSSFWorkbook workbook = new DeferredSXSSFWorkbook()) {
            workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Flexgrid Planner");
            tables.forEach(new XlsxWriter(workbook, notes, wraps)::add);
            workbook.writeAvoidingTempFiles(out);
        } catch (IOException e) {
            // The library wraps whatever stops the rows, be it a cell that is too long or a full disk.
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw cause instanceof IOException first ? first : e;
        }
    }

    private void add(Table table) {
        int rows = table.rows().size();
        if (rows > MAX_ROWS) {
            throw new InputException(table.name(), rows + " rows do not fit on a sheet. Write a .csv file.");
        }
        DeferredSXSSFSheet sheet = workbook.createSheet(freeName(table.name()));
        for (int column = 0; column < table.header().size(); column++) {
            sheet.setColumnWidth(column, 256 * width(table, column));
        }
        sheet.createFreezePane(0, 1);
        if (notes != null || table.header().size() <= COLUMNS_ON_A_PAGE) {
            layOutForPaper(workbook.getXSSFWorkbook().getSheet(sheet.getSheetName()), table.name());
        }
        CellRangeAddress filled =
                new CellRangeAddress(0, rows, 0, Math.max(0, table.header().size() - 1));
        // Some readers take only the cells that a sheet declares, and the rows come too late to be counted.
        workbook.getXSSFWorkbook()
                .getSheet(sheet.getSheetName())
                .setDimensionOverride(new CellRangeAddress(
                        0, notes == null ? rows : rows + 1 + notes.size(), 0, filled.getLastColumn()));
        if (rows > 0 && notes == null) {
            sheet.setAutoFilter(filled);
        }
        // The styles are written before the rows are made.
        table.rows().stream()
                .flatMap(List::stream)
                .filter(Formula.class::isInstance)
                .forEach(cell -> byNumberFormat.computeIfAbsent(((Formula) cell).numberFormat(), this::numberStyle));
        sheet.setRowGenerator(target -> addRows(table, target));
    }

    private static void rule(CellStyle style) {
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setAlignment(HorizontalAlignment.CENTER);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
    }

    private static void layOutForPaper(XSSFSheet sheet, String title) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.setMargin(PageMargin.LEFT, PAPER_MARGIN_INCHES);
        sheet.setMargin(PageMargin.RIGHT, PAPER_MARGIN_INCHES);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        String plain = NOT_IN_A_NAME
                .matcher(title.substring(0, Math.min(title.length(), LONGEST_TITLE)))
                .replaceAll(" ");
        // In a header, an ampersand starts a code.
        sheet.getHeader().setLeft("&16&B" + plain.replace("&", "&&"));
        sheet.getFooter().setRight("Page &P");
    }

    private CellStyle numberStyle(String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }

    private void addRows(Table table, SXSSFSheet sheet) {
        Row first = sheet.createRow(0);
        if (notes != null) {
            first.setHeightInPoints(2 * PAPER_ROW_POINTS);
        }
        for (int column = 0; column < table.header().size(); column++) {
            fill(first.createCell(column), table.header().get(column));
            boolean numbers = !table.rows().isEmpty() && table.rows().get(0).get(column) instanceof Number;
            first.getCell(column).setCellStyle(numbers && !wraps ? headingOfNumbers : heading);
        }
        // A table of one column holds sentences.
        CellStyle style = ruled == null && (wraps || table.header().size() == 1) ? wrapped : ruled;
        int number = 0;
        for (List<Object> cells : table.rows()) {
            Row row = sheet.createRow(++number);
            if (notes != null) {
                row.setHeightInPoints(PAPER_ROW_POINTS);
            } else if (wrapped.equals(style)) {
                int longest = cells.stream()
                        .mapToInt(cell -> Table.text(cell).length())
                        .max()
                        .orElse(0);
                // Lines break between words, so they are not full.
                int lineLength = table.header().size() == 1 ? WIDEST_COLUMN : widest(table) - 4;
                row.setHeightInPoints(Math.min(TALLEST_ROW_POINTS, LINE_POINTS * (1 + longest / lineLength)));
            }
            for (int column = 0; column < cells.size(); column++) {
                if (!"".equals(cells.get(column))) {
                    fill(row.createCell(column), cells.get(column));
                }
                if (style != null && !(cells.get(column) instanceof String text && Formulas.risky(text))) {
                    row.getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK)
                            .setCellStyle(style);
                }
            }
        }
        for (int i = 0; notes != null && i < notes.size(); i++) {
            fill(sheet.createRow(number + 2 + i).createCell(0), notes.get(i));
        }
    }

    private void fill(Cell cell, Object value) {
        if (value instanceof Formula formula) {
            cell.setCellFormula(formula.expression());
            cell.setCellStyle(byNumberFormat.get(formula.numberFormat()));
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            cell.setCellValue(number.doubleValue());
            return;
        }
        String text = ESCAPED.matcher(value.toString())
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        if (text.length() > LONGEST_TEXT) {
            throw new InputException(
                    "sheet " + cell.getSheet().getSheetName() + ", cell " + cell.getAddress(),
                    text.length() + " characters do not fit in a cell. Write a .csv file.");
        }
        cell.setCellValue(text);
        if (Formulas.risky(text)) {
            cell.setCellStyle(literal);
        }
    }

    /** A name that Excel takes, whatever its letter case, and that no other sheet has. */
    private String freeName(String wanted) {
        String plain = NOT_IN_A_NAME.matcher(wanted).replaceAll(" ").strip();
        String name = fitted(plain, "");
        for (int copy = 2; workbook.getSheet(name) != null || name.equalsIgnoreCase(RESERVED_NAME); copy++) {
            name = fitted(plain, " " + copy);
        }
        return name;
    }

    private static String fitted(String name, String suffix) {
        int end = Math.min(name.length(), Workbook.MAX_SENSITIVE_SHEET_NAME_LEN - suffix.length());
        if (end > 0 && Character.isHighSurrogate(name.charAt(end - 1))) {
            end--;
        }
        return WorkbookUtil.createSafeSheetName(name.substring(0, end)) + suffix;
    }

    /** In characters, with room for the filter button. Measuring with fonts would need some to be installed. */
    private int width(Table table, int column) {
        int longest = table.rows().stream()
                .limit(ROWS_MEASURED)
                .map(row -> row.get(column))
                .mapToInt(cell -> Table.text(cell).length() + (cell instanceof Formula ? FORMULA_ROOM : 2))
                .max()
                .orElse(12);
        String header = table.header().get(column);
        int headerWidth = notes == null
                ? header.length() + 4
                : Stream.of(header.split(" ", -1))
                                .mapToInt(String::length)
                                .max()
                                .orElse(0)
                        + 2;
        return Math.min(widest(table), Math.max(longest, headerWidth));
    }

    private int widest(Table table) {
        return wraps && table.header().size() > 1 ? WIDEST_WRAPPED_COLUMN : WIDEST_COLUMN;
    }
}
