package flexgrid.io.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.TextFiles;
import flexgrid.io.json.SchemasTest;
import flexgrid.model.Algorithm;
import flexgrid.model.InputException;
import flexgrid.model.Options;
import flexgrid.study.Case;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyResult;
import flexgrid.study.StudyRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFilesTest {
    private static final Path ROOT = Path.of(System.getProperty("flexgrid.root"));
    private static final Path FROZEN = ROOT.resolve("planner-core/src/test/resources/flexgrid/formats-1/study.json");
    private static final String BASE = """
            {"grid": {"slots": 8}, "reserved": [{"name": "test", "links": ["BC"], "firstSlot": 0, "slots": 4}],
             "topology": {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
               "links": [{"id": "AB", "from": "A", "to": "B", "lengthKm": 600}, {"id": "BC", "from": "B", "to": "C", "lengthKm": 9}]},
             "requests": [{"id": "a", "from": "A", "to": "C", "maxSlots": 8, "route": ["AB", "BC"]},
               {"id": "b", "from": "A", "to": "B", "minSlots": 8, "maxSlots": 8, "profitPerSlot": 0.25}]}""";

    @TempDir
    Path folder;

    private Path study(String question) throws IOException {
        Files.writeString(folder.resolve("base.json"), BASE);
        return Files.writeString(
                folder.resolve("x.json"),
                "{\"scenario\": \"base.json\", \"questions\": [" + question.replace('`', '"') + "]}");
    }

    private static StudyResult run(Path file) {
        return run(file, Options.DEFAULT.withIterations(100));
    }

    private static StudyResult run(Path file, Options options) {
        return StudyRunner.run(StudyJson.read(file).study(), options, StudyProgress.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4   | `removeRequests`: [`b`]
            2   | `removeRequests`: [`a`]
            2   | `removeLinks`: [`BC`]
            10  | `removeLinks`: [`BC`], `links`: [{`id`: `AC`, `from`: `A`, `to`: `C`}]
            6   | `parallelFibres`: [`AB`]
            8   | `removeReserved`: [`test`]
            2   | `reserved`: [{`firstSlot`: 6, `slots`: 2}]
            20  | `profits`: [{`requests`: [`b`], `factor`: 10}]
            8   | `profits`: [{`factor`: 2}]
            5   | `requests`: [{`id`: `b`, `from`: `A`, `to`: `B`, `maxSlots`: 1}]
            10  | `set`: {`slots`: 16, `contiguous`: true}
            4   | `scenario`: `base.json`
            7   | `nodes`: [{`id`: `D`}], `links`: [{`id`: `CD`, `from`: `C`, `to`: `D`}], `requests`: [{`id`: `d`, `from`: `C`, `to`: `D`, `maxSlots`: 3}]
            400 | `requests`: [{`id`: `a`, `from`: `A`, `to`: `B`, `maxGbps`: 900}]
            200 | `requests`: [{`id`: `a`, `from`: `A`, `to`: `B`, `maxGbps`: 900}], `removeModes`: [`200G-16QAM`]
            900 | `requests`: [{`id`: `a`, `from`: `A`, `to`: `B`, `maxGbps`: 900}], `modes`: [{`name`: `1T`, `gbps`: 1000, `widthGHz`: 100}]
            """)
    void aVariantMakesItsEdits(String profit, String edits) throws IOException {
        Path file = study("{`ask`: `variant`, `name`: `v`, " + edits + "}");
        assertThat(SchemasTest.errors("study", Files.readString(file))).isEmpty();
        assertThat(run(file).cases().get(0).result().profit()).isEqualByComparingTo(profit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {`ask`: `cuts`, `of`: `link`}                          | questions[0].ask: Unknown value "cuts"
            true  | {`ask`: `sweep`, `slot`: [4]}                          | Did you mean "slots"
            true  | {`ask`: `sweep`, `slots`: [4.5]}                       | questions[0].slots: "4.5" is not a value
            true  | {`ask`: `sweep`}                                       | Nothing is varied
            true  | {`ask`: `growth`}                                      | percentPerYear: This field is missing
            true  | {`ask`: `growth`, `factors`: [2], `years`: 3}          | both factors and years
            true  | {`ask`: `cut`, `ids`: []}                              | Nothing is named
            true  | {`ask`: `defragment`, `retunes`: [1.5]}                | 1.5 is not a whole number
            true  | {`ask`: `next-fibre`, `confirm`: 0}                    | 0 is out of range
            false | {`ask`: `growth`, `factors`: [3, 2]}                   | 2 is out of place
            false | {`ask`: `growth`, `percentPerYear`: 900, `years`: 50}  | the limit
            false | {`ask`: `cut`, `of`: `risk-group`}                     | has no risk group
            false | {`ask`: `variant`, `name`: `v`, `removeLinks`: [`X`]}  | questions[0].removeLinks: There is no link "X"
            false | {`ask`: `variant`, `name`: `v`, `scenario`: `no.json`} | There is no file
            false | {`ask`: `new-service`, `request`: {`id`: `a`, `from`: `A`, `to`: `B`, `maxSlots`: 1}} | is taken
            false | {`ask`: `new-service`, `request`: {`id`: `n`, `from`: `A`, `to`: `Z`, `maxSlots`: 1}} | "Z"
            """)
    void aBadQuestionIsNamed(boolean schemaSeesIt, String question, String message) throws IOException {
        Path file = study(question);
        assertThatThrownBy(() -> StudyJson.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
        assertThat(SchemasTest.errors("study", Files.readString(file)).isEmpty())
                .isNotEqualTo(schemaSeesIt);
    }

    @Test
    void savingInAnotherFolderLosesNothing() throws IOException {
        StudyFile frozen = StudyJson.read(FROZEN.toRealPath());
        Path copy = folder.resolve("copy.study.json");
        StudyJson.write(frozen, copy);
        assertThat(SchemasTest.errors("study", Files.readString(copy))).isEmpty();
        StudyFile again = StudyJson.read(copy);
        assertThat(again.study())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*source\\.file")
                .isEqualTo(frozen.study());
        assertThat(again.study().questions()).hasSize(9);
        assertThat(StudyJson.recognises(FROZEN)).isTrue();
        assertThat(StudyJson.recognises(frozen.scenario())).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"atlanta-miami", "germany-17", "nsfnet-growth"})
    void theWorkedStudiesRun(String name) throws IOException {
        Path file = ROOT.resolve("scenarios/" + name + StudyJson.EXTENSION);
        assertThat(SchemasTest.errors("study", Files.readString(file))).isEmpty();
        StudyResult result = run(file, Options.DEFAULT.withIterations(100).withAlgorithm(Algorithm.FIRST_FIT));
        assertThat(result.cases()).allMatch(Case::isDone);
        assertThat(result.answers()).noneMatch(answer -> answer.findings().isEmpty());
    }

    @Test
    void theReportIsWordedForPeople() throws IOException {
        String html = StudyReport.page(run(
                        study("{`ask`: `sweep`, `slots`: [16], `guardSlots`: [0, 1]}, {`ask`: `cut`, `ids`: [`BC`]}")))
                .toHtml();
        assertThat(html)
                .contains(
                        ">upper bound</th>",
                        ">gap %</th>",
                        ">profit lost</th>",
                        ">16, 1</text>",
                        ">slots=16 guardSlots=1</td>")
                .containsOnlyOnce(">note</th>")
                .doesNotContain("upperBound");
    }

    @Test
    void exportsKeepUsersTextAsText() throws IOException {
        StudyResult result = run(
                study(
                        "{`ask`: `variant`, `name`: `=1+<b>Västerås`, `parallelFibres`: [`AB`]}, {`ask`: `cut`, `ids`: [`BC`]}"));
        for (StudyOutput output : StudyOutput.values()) {
            output.write(result, folder.resolve("out." + output.extension()));
        }
        assertThat(TextFiles.read(folder.resolve("out.csv"))
                        .lines()
                        .map(row -> String.join(",", Arrays.copyOf(row.split(","), 5))))
                .containsExactly("case,profit,upperBound,served,blocked", "'=1+<b>Västerås,6,6,2,0", "cut BC,0,0,0,2");
        assertThat(Files.readString(folder.resolve("out.html")))
                .contains("=1+&lt;b&gt;Västerås", "<svg", "Its fixed route is cut.")
                .doesNotContain("<b>");
        try (Workbook book = WorkbookFactory.create(folder.resolve("out.xlsx").toFile(), null, true)) {
            assertThat(book.getSheet("Cases").getRow(1).getCell(0).getStringCellValue())
                    .isEqualTo("=1+<b>Västerås");
            assertThat(book.getSheet("Channels hit").getRow(1).getCell(3).getNumericCellValue())
                    .isEqualTo(4);
        }
    }
}
