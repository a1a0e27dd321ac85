package flexgrid.desktop.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.job.Job;
import flexgrid.model.Objective;
import flexgrid.optics.ModeCatalogue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which tables a job reads. */
class TableChoiceTest {
    private static final String DEMANDS = "From,To,Service type\nA,B,100GE\n";
    private static final Map<String, String> TABLES = Map.of(
            "links", "From,To,Length (km)\nA,B,80\n",
            "modes", "Mode,Gb/s,Width (GHz),Cost\nm,100,50,5\n",
            "demands", DEMANDS,
            "Orders 2027", DEMANDS,
            "renewals at the border", DEMANDS,
            "blank", "From,To,Service type\n",
            "dated", "From,To,Service type,From year\nA,B,10GE,2028\n",
            "years", "From,To,2027 Gb/s,2028 Gb/s\nA,B,100,200\n");

    @TempDir
    Path folder;

    private ImportViewModel given(Job job, String... names) {
        ImportViewModel model = new ImportViewModel(new Desk(folder).context, null, job.purpose());
        Map<String, byte[]> contents = new LinkedHashMap<>();
        Stream.of(names).forEach(name -> contents.put(name, TABLES.get(name).getBytes(StandardCharsets.UTF_8)));
        model.addContents(contents);
        return model;
    }

    @ParameterizedTest
    @CsvSource({
        "QUOTE, demands;Orders 2027;years, Orders 2027;years",
        "QUOTE, Orders 2027;blank, ''",
        "QUOTE, demands;renewals at the border;dated, ''",
        "CHANGE, demands;Orders 2027, demands",
        "CHANGE, demands;years, years",
        "BUDGET, demands;dated;years, demands"
    })
    void aTableThatTheJobDoesNotUseIsLeftAside(Job job, String names, String aside) {
        assertThat(given(job, names.split(";")).items.stream()
                        .filter(ImportViewModel.Item::aside)
                        .map(ImportViewModel.Item::title)
                        .collect(Collectors.joining(";")))
                .isEqualTo(aside);
    }

    @Test
    void theUserOverrulesTheChoiceOfTablesAndOfTheGoal() {
        ImportViewModel model = given(Job.BUDGET, "links", "years", "demands", "modes");
        assertThat(model.scenario().services()).hasSize(2);
        assertThat(model.items.get(2).holds()).isEqualTo("Demands, left aside");
        model.selected.set(Optional.of(model.items.get(2)));
        model.useSelected(true);
        assertThat(model.verdict()).isEqualTo("Ready: 2 sites, 1 link and 3 services.");

        model.goal.set(Objective.MAX_PROFIT);
        model.reload();
        assertThat(model.scenario().objective()).isEqualTo(Objective.MAX_PROFIT);
    }

    @Test
    void theExampleTablesAreAllThatAJobNeeds() throws IOException {
        Desk desk = new Desk(folder);
        ImportViewModel model = new ImportViewModel(desk.context, null, Job.CHANGE.purpose());
        desk.dialogs.answers.add(folder.toString());
        model.saveExamples();
        try (Stream<Path> files = Files.list(folder)) {
            model.add(files.sorted().toList());
        }

        assertThat(desk.dialogs.shown).singleElement().asString().endsWith("drop the files on the job.");
        assertThat(model.verdict()).endsWith("37 services. Left aside: example-demands.csv, example-forecast.csv.");
    }

    @Test
    void aCatalogueStandsInForTheModesOfAQuote() {
        ImportViewModel model = given(Job.QUOTE, "links");
        model.paste("From,To,Gb/s\nA,B,400\n");
        assertThat(model.verdict()).isEqualTo("Still needed: modes.");
        model.answers.catalogue.set(Optional.of(ModeCatalogue.values()[0]));

        assertThat(model.verdict()).isEqualTo("Ready: 2 sites, 1 link and 1 request.");
    }

    @Test
    void whatIsMissingIsNamedBeforeTheTablesMakeAScenario() {
        assertThat(given(Job.CHANGE, "years").verdict())
                .isEqualTo("Still needed: links, live channels and new demands.");
        assertThat(given(Job.CHANGE, "demands").verdict()).isEqualTo("Still needed: links and live channels.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINKS         | A, B, 80
            SITES         | A, 50, 8, 1500; B, 50, 9, 1500
            SPANS         | A-B, 1, 80, 17
            MODES         | m, 100, 50, 900, 5
            PARTS         | p, amplifier, 5
            LIVE_CHANNELS | A, B, A > B, 193.1, 50
            """)
    void theColumnsThatAJobSuggestsAreReadAsThatTable(TableRole role, String row) {
        ImportViewModel model = given(Job.SPECTRUM, "demands");
        model.paste("Link,From,To,Length (km)\nA-B,A,B,80\n");
        model.paste(role.columns.replaceFirst("\\..*", "") + "\n" + row.replace(";", "\n") + "\n");

        assertThat(model.items.get(2).holds()).isEqualTo(role.label);
        assertThat(model.isReady())
                .as(model.outcome().get().faults().toString())
                .isTrue();
        assertThat(model.has(role)).isTrue();
    }
}
