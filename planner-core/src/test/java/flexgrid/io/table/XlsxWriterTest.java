package flexgrid.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxWriterTest {
    private static Table table(String name, Object cell) {
        return new Table(name, List.of("value"), List.of(List.of(cell)));
    }

    @Test
    void anyNameGivesASheetAndStaysWholeInACell() throws IOException {
        List<String> names = List.of(
                "Paris\nNord",
                "Paris\tNord",
                "paris\rnord",
                "a\u0001b",
                "a\uFFFEb\uD83D",
                "'a/b'",
                "",
                "History",
                "_x000A_",
                "x".repeat(30) + "\uD83D\uDE00",
                "y".repeat(40),
                "y".repeat(41));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        XlsxWriter.write(names.stream().map(name -> table(name, "<" + name)).toList(), out);

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(IntStream.range(0, names.size()).mapToObj(book::getSheetName))
                    .containsExactly(
                            "Paris Nord",
                            "Paris Nord 2",
                            "paris nord 3",
                            "a b",
                            "a b 2",
                            " a b ",
                            "empty",
                            "History 2",
                            "x000A_",
                            "x".repeat(30),
                            "y".repeat(31),
                            "y".repeat(29) + " 2");
            for (int i = 0; i < names.size(); i++) {
                assertThat(book.getSheetAt(i).getRow(1).getCell(0).getStringCellValue())
                        .isEqualTo("<" + names.get(i));
            }
        }
    }

    @Test
    void aFormulaHasItsValueAndNoTextBecomesOne() throws IOException {
        Table table = new Table(
                "Sums",
                List.of("=A1", "b", "c"),
                List.of(Table.row(1200, new Formula("A2*2", new BigDecimal("2400.0"), 2), "=A2*2")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        XlsxWriter.write(List.of(table), out);

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            Row row = book.getSheetAt(0).getRow(1);
            assertThat(row.getCell(1).getCellFormula()).isEqualTo("A2*2");
            assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(2400);
            assertThat(row.getCell(1).getCellStyle().getDataFormatString()).isEqualTo("#,##0.00");
            assertThat(row.getCell(2).getCellType()).isEqualTo(CellType.STRING);
            assertThat(book.getSheetAt(0).getRow(0).getCell(0).getCellType()).isEqualTo(CellType.STRING);
        }
        assertThat(CsvWriter.toText(table)).endsWith("1200,2400,'=A2*2\r\n");
    }

    @Test
    void needsNoTemporaryFolder(@TempDir Path folder) throws IOException {
        Path unusable = Files.createFile(folder.resolve("not a folder"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TempFile.setTempFileCreationStrategy(
                new DefaultTempFileCreationStrategy(unusable.resolve("poi").toFile()));
        try {
            XlsxWriter.write(List.of(table("One", 1)), out);
        } finally {
            TempFile.setTempFileCreationStrategy(new DefaultTempFileCreationStrategy());
        }

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(book.getSheet("One").getRow(1).getCell(0).getNumericCellValue())
                    .isEqualTo(1);
            assertThat(book.getSheet("One").getDimension().formatAsString()).isEqualTo("A1:A2");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8_000, 30_000})
    void aFailedWriteKeepsItsCause(int room) {
        OutputStream disk = new OutputStream() {
            private int written;

            @Override
            public void write(int value) throws IOException {
                if (++written > room) {
                    throw new IOException("No space left on device");
                }
            }
        };
        List<List<Object>> rows =
                IntStream.range(0, 5_000).mapToObj(i -> Table.row(Math.sqrt(i))).toList();

        assertThatThrownBy(() -> XlsxWriter.write(List.of(new Table("Roots", List.of("root"), rows)), disk))
                .isInstanceOf(IOException.class)
                .hasMessage("No space left on device");
    }

    @Test
    void aCellThatIsTooLongIsNamed() {
        assertThatThrownBy(() ->
                        XlsxWriter.write(List.of(table("One", "x".repeat(40_000))), OutputStream.nullOutputStream()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sheet One, cell A2");
    }

    @Test
    void aNarrowSheetPrintsOnOnePageAndSentencesWrap() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XlsxWriter.write(
                List.of(
                        new Table("Notes", List.of("note"), List.of(Table.row("word ".repeat(30)))),
                        new Table("Costs", List.of("part", "cost"), List.of(Table.row("card", 5)))),
                out);

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(0).getCellStyle().getWrapText())
                    .isTrue();
            assertThat(book.getSheetAt(0).getRow(1).getHeightInPoints()).isEqualTo(45);
            assertThat(book.getSheetAt(1).getFitToPage()).isTrue();
            assertThat(book.getSheetAt(1).getRow(0).getCell(1).getCellStyle().getAlignment())
                    .isEqualTo(HorizontalAlignment.RIGHT);
        }
    }
}
