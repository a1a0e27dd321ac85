package flexgrid.io.table;

import flexgrid.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads .xlsx and .xls workbooks. A formula gives the result that was saved with it; none is run. */
public final class WorkbookReader {

    private static final int MAX_CELLS = 40_000_000;

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private List<List<String>> rows = new ArrayList<>();
    private final Set<String> stored = new HashSet<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final List<Integer> hiddenRows = new ArrayList<>();
    private NumberFormats formats = new NumberFormats(false);
    private boolean rowHidden;
    private long cellCount;

    private WorkbookReader() {}

    /** Whether a file that starts with these bytes is a workbook. */
    public static boolean recognises(byte[] start) {
        FileMagic magic = FileMagic.valueOf(start);
        return magic == FileMagic.OLE2 || magic == FileMagic.OOXML;
    }

    /** The sheets of a workbook that {@link Archives} has found to be of an honest size. */
    public static List<Sheet> read(byte[] file) {
        WorkbookReader reader = new WorkbookReader();
        try {
            if (FileMagic.valueOf(file) == FileMagic.OLE2) {
                reader.readXls(file);
            } else {
                reader.readXlsx(file);
            }
            return reader.sheets;
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new InputException("", "The workbook has a password. Save a copy without one.");
        } catch (IOException | OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            // POI reports damage with many kinds of unchecked exception.
            throw new InputException(
                    "",
                    "This is not a workbook that can be read: it is damaged, cut short or of another kind. Save it"
                            + " again as .xlsx or .csv.");
        }
    }

    private static InputException tooLarge(String how) {
        return new InputException("", "The workbook " + how + ", and is refused. Save its tables as .csv files.");
    }

    private void readXls(byte[] file) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(file))) {
            formats = new NumberFormats(workbook.getInternalWorkbook().isUsing1904DateWindowing());
            for (org.apache.poi.ss.usermodel.Sheet sheet : workbook) {
                for (Row row : sheet) {
                    row.forEach(cell -> put(cell.getColumnIndex(), text(cell)));
                    rowHidden = row.getZeroHeight();
                    finishRow(row.getRowNum());
                }
                merged.addAll(sheet.getMergedRegions());
                finishSheet(
                        sheet.getSheetName(),
                        workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE);
            }
        }
    }

    private String text(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                number(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    private String number(double value, int formatIndex, @Nullable String format) {
        String text = formats.text(value, formatIndex, format);
        if (Numbers.readsTwoWays(text.split(" ", 2)[0])) {
            stored.add(text);
        }
        return text;
    }

    /** Notes the date system, and returns the names of the hidden sheets. */
    private Set<String> readProperties(XSSFReader reader)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        Set<String> hidden = new HashSet<>();
        try (InputStream part = reader.getWorkbookData()) {
            XMLReader xml = XMLHelper.newXMLReader();
            xml.setContentHandler(new DefaultHandler() {
                @Override
                public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
                    if (name.equals("workbookPr") && isSet(attributes, "date1904")) {
                        formats = new NumberFormats(true);
                    } else if (name.equals("sheet")
                            && !Objects.requireNonNullElse(attributes.getValue("state"), "visible")
                                    .equals("visible")) {
                        hidden.add(attributes.getValue("name"));
                    }
                }
            });
            xml.parse(new InputSource(part));
        }
        return hidden;
    }

    private static boolean isSet(Attributes attributes, String name) {
        return "1".equals(attributes.getValue(name)) || "true".equals(attributes.getValue(name));
    }

    private void readXlsx(byte[] file)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        OPCPackage archive = OPCPackage.open(new ZipFileZipEntrySource(Archives.open(file)));
        try {
            XSSFReader reader = new XSSFReader(archive);
            SharedStrings strings = new ReadOnlySharedStringsTable(archive, false);
            Styles styles = reader.getStylesTable();
            Set<String> hidden = readProperties(reader);
            XSSFReader.SheetIterator parts = reader.getSheetIterator();
            while (parts.hasNext()) {
                try (InputStream part = parts.next()) {
                    XMLReader xml = XMLHelper.newXMLReader();
                    xml.setContentHandler(new SheetXml(styles, strings, new Collector(), new PlainNumbers()));
                    xml.parse(new InputSource(part));
                    finishSheet(parts.getSheetName(), hidden.contains(parts.getSheetName()));
                }
            }
        } finally {
            archive.revert();
        }
    }

    private void put(int column, String value) {
        String text = Sheet.strip(value);
        if (!text.isEmpty()) {
            count(column + 1 - cells.size());
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    private void finishRow(int row) {
        if (!cells.isEmpty()) {
            count(row + 1 - rows.size());
            while (rows.size() <= row) {
                rows.add(List.of());
            }
            rows.set(row, Sheet.trimmed(cells));
            cells.clear();
            if (rowHidden) {
                hiddenRows.add(row);
            }
        }
        rowHidden = false;
    }

    private void finishSheet(String name, boolean hidden) {
        merged.forEach(this::fillDown);
        sheets.add(
                new Sheet(name, (char) 0, rows, Set.copyOf(stored), new Sheet.Hidden(hidden, List.copyOf(hiddenRows))));
        stored.clear();
        merged.clear();
        hiddenRows.clear();
        rows = new ArrayList<>();
    }

    /** A merged cell holds for each of its rows that has anything else. Across columns it is a title, and stays in the first. */
    private void fillDown(CellRangeAddress range) {
        int column = range.getFirstColumn();
        List<String> first = range.getFirstRow() >= 0 && range.getFirstRow() < rows.size()
                ? rows.get(range.getFirstRow())
                : List.of();
        if (column < 0 || column >= first.size()) {
            return;
        }
        for (int row = range.getFirstRow() + 1; row <= range.getLastRow() && row < rows.size(); row++) {
            count(1 + rows.get(row).size());
            if (!rows.get(row).isEmpty()) {
                cells.addAll(rows.get(row));
                put(column, first.get(column));
                finishRow(row);
            }
        }
    }

    private void count(int more) {
        cellCount += Math.max(0, more);
        if (cellCount > MAX_CELLS) {
            throw tooLarge("spans more than " + MAX_CELLS + " cells");
        }
    }

    /** Takes the cells of a sheet that is streamed. */
    private final class Collector implements XSSFSheetXMLHandler.SheetContentsHandler {
        private int column;
        private boolean formula;

        @Override
        public void startRow(int row) {
            column = -1;
        }

        @Override
        public void endRow(int row) {
            finishRow(row);
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String value, @Nullable Comment comment) {
            if (value != null) {
                put(column, value.startsWith("ERROR:#") ? value.substring("ERROR:".length()) : value);
                formula &= value.isEmpty();
            }
        }

        void startCell(@Nullable String reference) {
            column = reference == null ? column + 1 : new CellReference(reference).getCol();
            formula = false;
        }

        void endCell(boolean mayBeEmpty) {
            if (formula && !mayBeEmpty) {
                put(column, Sheet.UNCALCULATED);
            }
        }
    }

    /** POI's handler passes over a formula that has no result, which would then read as an empty cell. */
    private final class SheetXml extends XSSFSheetXMLHandler {
        private final Collector collector;
        private boolean textResult;

        SheetXml(Styles styles, SharedStrings strings, Collector collector, DataFormatter numbers) {
            super(styles, strings, collector, numbers, false);
            this.collector = collector;
        }

        @Override
        public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
                throws SAXException {
            if (name.equals("c")) {
                collector.startCell(attributes.getValue("r"));
                textResult = "str".equals(attributes.getValue("t"));
            }
            if (name.equals("row")) {
                rowHidden = isSet(attributes, "hidden");
            } else if (name.equals("mergeCell")) {
                count(1);
                merged.add(CellRangeAddress.valueOf(attributes.getValue("ref")));
            }
            collector.formula |= name.equals("f");
            super.startElement(uri, name, qualifiedName, attributes);
        }

        @Override
        public void endElement(String uri, String name, String qualifiedName) throws SAXException {
            super.endElement(uri, name, qualifiedName);
            if (name.equals("c")) {
                collector.endCell(textResult);
            }
        }
    }

    private final class PlainNumbers extends DataFormatter {
        @Override
        public String formatRawCellContents(double value, int formatIndex, String format, boolean from1904) {
            return number(value, formatIndex, format);
        }
    }
}
