package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.json.ScenarioJson;
import flexgrid.model.PartCatalogue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeCommandsTest {
    private Path folder;
    private Path links;
    private Path requests;
    private Path scenario;

    @BeforeEach
    void writeTables(@TempDir Path path) throws IOException {
        folder = path;
        links = Files.writeString(path.resolve("a.csv"), "from;to;km\nVästerås;A → B;80,5\n");
        requests = Files.writeString(path.resolve("b.csv"), "from,to,Need\nVästerås,A → B,4\n");
        scenario = path.resolve("scenario.json");
    }

    @Test
    void servicesGoFromATableToAPlan() throws IOException {
        Path line = Files.writeString(folder.resolve("line.csv"), "from,to,km\nA,B,80\nB,C,80\n");
        Path modes = Files.writeString(folder.resolve("modes.csv"), "mode,Gb/s,width GHz,cost\nM,100,50,10\n");
        Path demands = Files.writeString(
                folder.resolve("demands.csv"), "id,from,to,Gb/s,qty\nab,A,B,10,3\nbc,B,C,10,3\nac,A,C,10,2\n");
        assertThat(flexgrid("import", line, modes, demands, "-o", scenario).out())
                .contains("Use --services.", "8 requests");
        assertThat(flexgrid("import", line, modes, demands, "--services", "--switch-cost", "0.1", "-o", scenario)
                        .out())
                .contains("8 services");

        Path plan = folder.resolve("plan.json");
        Ran planned = flexgrid("plan", scenario, "--iterations", "200", "-o", plan);
        assertThat(planned.status()).isZero();
        assertThat(planned.out())
                .contains(
                        "Cost        22, lower bound",
                        "8 carried, 0 blocked",
                        "2 trunks, 50% full",
                        "20 Gb/s at 1 site",
                        "Grooming");
        assertThat(flexgrid("check", scenario, plan).out()).contains("is valid", "8 carried");

        assertThat(planned.out()).doesNotContain("To spend");
        Path priced = folder.resolve("priced.json");
        ScenarioJson.write(ScenarioJson.read(scenario).withCatalogue(PartCatalogue.NONE.withCurrency("EUR")), priced);
        assertThat(flexgrid("plan", priced, "--iterations", "200").out()).contains("To spend    22 EUR");
        assertThat(flexgrid("export", "order", priced, plan, "--versus", plan, "-o", folder.resolve("order.xlsx"))
                        .err())
                .contains("To spend once: 22 EUR in both.");

        Path grown = folder.resolve("grown.json");
        flexgrid(
                "import",
                scenario,
                Files.writeString(folder.resolve("more.csv"), "id,from,to,type\nbig,A,C,400GE\n"),
                "-o",
                grown);
        Ran again = flexgrid("plan", grown, "--live", plan, "--iterations", "200");
        assertThat(again.status()).isEqualTo(ExitStatus.NOT_MET);
        assertThat(again.out()).contains("8 carried, 1 blocked", "big (service): ");
    }

    @Test
    void importsPlansAndExports() {
        Ran imported = flexgrid("import", requests, links, "--column", "need=slots", "--slots", "40", "-o", scenario);
        assertThat(imported.status()).isZero();
        assertThat(imported.out())
                .contains("Read:", "earns 1 per slot", "Left out: nothing", "2 nodes, 1 link, 40 slots, 1 request");

        Path plan = folder.resolve("plan.json");
        assertThat(flexgrid(
                                "plan",
                                scenario,
                                "--iterations",
                                "10",
                                "-o",
                                plan,
                                "-o",
                                folder.resolve("p.csv"),
                                "-o",
                                folder.resolve("p.html"))
                        .status())
                .isZero();
        assertThat(folder.resolve("p.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("r1,Västerås,A → B,served,Västerås-A → B,80.5,,0,4,191.325,50,-284,4");
        assertThat(folder.resolve("p.html")).content(StandardCharsets.UTF_8).contains("Västerås &gt; A → B");

        Ran exported = flexgrid("export", "gnpy", scenario, plan, "--trx-type", "Mine", "-o", folder.resolve("s.json"));
        assertThat(exported.err()).contains("has a Mine");
        assertThat(folder.resolve("s.json"))
                .content(StandardCharsets.UTF_8)
                .contains("\"trx Västerås\"", "\"N\" : -284");
        assertThat(flexgrid("export", "gnpy", scenario, plan, "-o", plan).err()).contains("would overwrite the input");
        assertThat(flexgrid("export", "report", scenario, "-o", folder.resolve("r.html"))
                        .err())
                .contains("report SCENARIO PLAN");
    }

    @Test
    void aFailedImportListsEveryRowAndKeepsTheOutput() throws IOException {
        Files.writeString(scenario, "earlier");
        Files.writeString(requests, "from,to,slots\n" + "Vasterås,A → B,4\n".repeat(120));
        Ran ran = flexgrid("import", links, requests, "-o", scenario);
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err().lines().filter(line -> line.endsWith("Did you mean \"Västerås\"?")))
                .hasSize(120);
        assertThat(scenario).hasContent("earlier");
        assertThat(flexgrid("import", links, "-o", links).err()).contains("would overwrite the input");
    }

    @Test
    void aWorkbookKeepsNamesInAnAsciiLocaleAndNoLibrarySpeaks() throws IOException, InterruptedException {
        Path book = folder.resolve("tables.xlsx");
        flexgrid("import", links, "-o", scenario);
        flexgrid("export", "tables", scenario, "-o", book);
        Ran ran = Ran.of(Ran.start("-Duser.language=de", "import", book, "-o", "-"));
        assertThat(ran.out()).isEqualTo(Files.readString(scenario));
        assertThat(ran.err()).startsWith("Read:");
    }

    @Test
    void outputThatIsLostIsAnErrorInEveryCommand() {
        flexgrid("import", requests, links, "--column", "need=slots", "-o", scenario);
        String file = scenario.toString();
        for (List<String> command : List.of(
                List.of("import", file, "-o", "-"),
                List.of("study", file, "--cut", "each", "--iterations", "10", "-o", "-"),
                List.of("plan", file, "--iterations", "10", "-o", "-"),
                List.of("check", file))) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();

            assertThat(Main.run(failing("No space left on device"), err, command.toArray(String[]::new)))
                    .as(command.get(0))
                    .isEqualTo(2);
            assertThat(err.toString(StandardCharsets.UTF_8)).contains("standard output: Cannot be written: No space");
        }
        assertThat(Main.run(failing("Broken pipe"), OutputStream.nullOutputStream(), "check", file))
                .isZero();
    }

    private static OutputStream failing(String cause) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
    }
}
