package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
    @TempDir
    Path folder;

    private Path ring;

    @BeforeEach
    void writeRing() throws IOException {
        ring = Files.writeString(folder.resolve("ring.json"), """
                {"grid": {"slots": 8},
                 "topology": {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
                   "links": [{"id": "A-B", "from": "A", "to": "B"}, {"id": "B-C", "from": "B", "to": "C"}, {"id": "C-A", "from": "C", "to": "A"}]},
                 "requests": [
                   {"id": "a", "from": "A", "to": "B", "maxSlots": 4, "profitPerSlot": 2, "route": ["A-B"], "pin": {"firstSlot": 2, "slots": 4}},
                   {"id": "b", "from": "B", "to": "C", "minSlots": 8, "maxSlots": 8}]}""");
    }

    private static List<String> firstColumns(String csv) {
        return csv.lines()
                .map(row -> String.join(",", Arrays.copyOf(row.split(",", -1), 5)))
                .toList();
    }

    @Test
    void writesARowForEachCaseAndGoesOnAfterOneFails() throws IOException {
        Path csv = folder.resolve("out.csv");
        Ran ran = flexgrid("study", ring, "--vary", "slots=4,6,8", "--cut", "each", "-o", csv);
        assertThat(ran.status()).isZero();
        assertThat(ran.err()).startsWith("The case slots=4 failed. The live channel a lies outside this band.");
        assertThat(firstColumns(Files.readString(csv)))
                .containsExactly(
                        "case,profit,upperBound,served,blocked",
                        "slots=4,,,,",
                        "slots=6,8,8,1,1",
                        "slots=8,16,16,2,0",
                        "cut A-B,8,8,1,1",
                        "cut B-C,8,8,1,1",
                        "cut C-A,16,16,2,0");
    }

    @Test
    void aSavedStudyGivesTheSameResults() {
        Path saved = folder.resolve("saved.study.json");
        Ran first = flexgrid(
                "study",
                ring,
                "--vary",
                "guard=0,1",
                "--grow",
                "2",
                "--grow-yearly",
                "50%",
                "--years",
                "1",
                "--cut-node",
                "A",
                "--new-service",
                "A",
                "B",
                "4",
                "--defragment",
                "2",
                "--next-fibre",
                "--variant",
                ring,
                "--iterations",
                "100",
                "--save",
                saved,
                "-o",
                "-");
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out())
                .contains(
                        "guardSlots=1",
                        "traffic x2",
                        "year 1",
                        "cut node A",
                        "add new by retuning",
                        "up to 2 retunes",
                        "fibre beside",
                        "ring,16");
        assertThat(flexgrid("study", saved, "--iterations", "100", "-o", "-").out())
                .isEqualTo(first.out());
    }

    @Test
    void eachCaseIsAScenarioAndAPlanThatCheck() {
        Path cases = folder.resolve("cases");
        assertThat(flexgrid("study", ring, "--new-service", "A", "B", "4", "--cases", cases)
                        .out())
                .contains("It fits after 1 retune (0 hitless)", "fromSlot");
        assertThat(flexgrid(
                                "check",
                                cases.resolve("2-add-new-by-retuning.json"),
                                cases.resolve("2-add-new-by-retuning.plan.json"))
                        .status())
                .isZero();
        assertThat(flexgrid("study", ring, "--cut", "A-B", "--plan", cases.resolve("0-base.plan.json"))
                        .out())
                .contains("cut A-B loses 4 slots.");
        assertThat(flexgrid("study", ring, "--cut", "each", "--cases", cases).err())
                .contains("not empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed 1                     | No question is asked
            --vary slot=4                | Did you mean "slots"
            --vary slots                 | has no values
            --vary slots=many            | --vary: "many" is not a value of slots
            --vary slots=2               | The case slots=2 failed
            --cut A-D                    | --cut: There is no link "A-D"
            --years 3                    | Add --grow-yearly
            --new-service A B wide       | "wide" is not a size
            --new-service A B 400G       | The length is missing
            --cut each -o out.txt        | Use .csv, .xlsx or .html
            --cut each --algorithm flow  | flow does not apply
            """)
    void badInputIsNamed(String arguments, String message) {
        Ran ran = flexgrid(Stream.concat(Stream.of("study", ring), Stream.of(arguments.split(" ")))
                .toArray());
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void theBaseIsNeverReplaced() throws IOException {
        String before = Files.readString(ring);
        assertThat(flexgrid("study", ring, "--cut", "each", "--save", ring).status())
                .isEqualTo(2);
        assertThat(ring).hasContent(before);
    }
}
