package flexgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenElsewhereTest {
    @ParameterizedTest
    @CsvSource({
        "plan SCENARIO --algorithm first-fit, json",
        "plan SCENARIO --algorithm first-fit, csv",
        "export tables SCENARIO, xlsx",
        "import SCENARIO, json",
        "study SCENARIO --algorithm first-fit --vary slots=400, csv"
    })
    void aCommandSaysSoAndKeepsItsResult(String command, String extension, @TempDir Path folder) throws IOException {
        Path output = Files.writeString(folder.resolve("my result." + extension), "earlier");
        String[] args = (command + " -o OUTPUT").split(" ");
        Arrays.setAll(
                args,
                i -> args[i].replace("OUTPUT", output.toString())
                        .replace(
                                "SCENARIO",
                                Ran.ROOT.resolve("scenarios/atlanta-miami.json").toString()));
        try (RandomAccessFile held = new RandomAccessFile(output.toFile(), "rw")) {
            held.getChannel().lock();
            Ran ran = Ran.flexgrid((Object[]) args);
            assertThat(ran.status()).isEqualTo(2);
            assertThat(ran.err()).contains("open in another program", "beside it as my result-new." + extension);
        }
        assertThat(output).hasContent("earlier");
        assertThat(folder.resolve("my result-new." + extension)).isNotEmptyFile();
    }
}
