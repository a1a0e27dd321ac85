package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theStatusSaysWhetherTheListAgrees() throws IOException {
        Path scenario = folder.resolve("scenario.json");
        Path live = file(
                "live.csv",
                IntStream.range(0, 53)
                        .mapToObj(i -> "c" + i + ",A,B," + 4 * i + ",4\n")
                        .collect(Collectors.joining("", "id,from,to,first slot,slots\n", "")));
        flexgrid("import", file("links.csv", "from,to,km\nA,B,80\n"), live, "-o", scenario);
        Path fresh = file("fresh.csv", "id,Here,to,centre THz\nc0,A,B,191.325\n");
        Path csv = folder.resolve("audit.csv");

        assertThat(flexgrid("audit", scenario, live).status()).isEqualTo(ExitStatus.DONE);
        assertThat(flexgrid("audit", scenario, fresh, "--column", "Here=from"))
                .returns(ExitStatus.BAD_INPUT, Ran::status)
                .extracting(Ran::err)
                .asString()
                .contains("--width-ghz");
        Ran ran = flexgrid("audit", scenario, fresh, "--column", "Here=from", "--width-ghz", "50", "-o", csv);

        assertThat(ran.status()).isEqualTo(ExitStatus.NOT_MET);
        assertThat(ran.out())
                .contains("Missing: c1, A to B.", "And 2 more, which -o writes too.", "Findings: 52 missing.");
        assertThat(Files.readAllLines(csv)).hasSize(53).contains("missing,c52,working,A,B,193.925 THz (50 GHz),,");
        assertThat(flexgrid("audit", scenario, live, "-o", live).status()).isEqualTo(ExitStatus.BAD_INPUT);
    }
}
