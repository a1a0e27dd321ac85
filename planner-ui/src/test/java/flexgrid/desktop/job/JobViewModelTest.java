package flexgrid.desktop.job;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.desktop.Desk;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.document.Samples;
import flexgrid.desktop.job.JobViewModel.Next;
import flexgrid.desktop.job.JobViewModel.State;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.studies.StudiesViewModel;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kordamp.ikonli.feather.Feather;

/** Each job from its tables to its files. Work waits in a queue, so that a test sees a run that is under way. */
class JobViewModelTest {
    private static final Path OPERATOR = Path.of(System.getProperty("flexgrid.root"), "scenarios", "operator");
    private static final String LINKS = "From\tTo\tLength (km)\nA\tB\t80\nB\tC\t90\n";

    private final Deque<Runnable> work = new ArrayDeque<>();
    private final List<Options> runs = new ArrayList<>();
    private Path folder;
    private Path out;
    private Desk desk;
    private Session session;
    private Shell shell;
    private JobViewModel jobs;

    @BeforeEach
    void setUp(@TempDir Path temporary) throws IOException {
        folder = temporary;
        out = Files.createDirectory(folder.resolve("out"));
        desk = new Desk(folder, Background.of(work::add, Runnable::run));
        session = desk.session;
        shell = new Shell(desk.context, new Documents(desk.context));
        Stream.of(Topic.values()).forEach(topic -> shell.addView(topic.name(), Feather.LIST, Pane::new, topic));
        Options counted = Options.DEFAULT.withTimeLimit(null).withIterations(1);
        PlanningViewModel planning = new PlanningViewModel(desk.context, (scenario, options, progress) -> {
            runs.add(options);
            return Planner.plan(scenario, options.withTimeLimit(null).withIterations(1), progress);
        });
        jobs = new JobViewModel(shell, planning, new StudiesViewModel(desk.context, counted));
    }

    private void settle() {
        while (!work.isEmpty()) {
            work.poll().run();
        }
    }

    private State state() {
        return jobs.state().get().orElseThrow();
    }

    /** All eight tables of the operator, with the first rows of its traffic and the first two years. */
    private JobForm dropTheOperatorsTablesOn(Job job) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("sites", "links", "spans", "modes", "live")) {
            files.add(OPERATOR.resolve(name + ".csv"));
        }
        for (String name : List.of("demands.csv", "orders.csv", "forecast.csv")) {
            Stream<String> rows =
                    Files.readAllLines(OPERATOR.resolve(name)).stream().limit(3);
            files.add(Files.write(
                    folder.resolve(name),
                    rows.map(row -> name.equals("forecast.csv") ? row.replaceFirst("(,[^,]*){3}$", "") : row)
                            .toList()));
        }
        JobForm form = jobs.form(job);
        form.tables.add(files);
        settle();
        return form;
    }

    private JobForm pasteInto(Job job, String... tables) {
        JobForm form = jobs.form(job);
        for (String table : tables) {
            form.tables.paste(table);
            settle();
        }
        settle();
        return form;
    }

    private void run(JobForm form) {
        assertThat(form.tables.isReady()).as(form.tables.verdict()).isTrue();
        jobs.begin(form);
        settle();
    }

    private String[] export(String button) {
        assertThat(state().next()).isEqualTo(button);
        desk.dialogs.answers.add(out.toString());
        jobs.takeNextStep();
        settle();
        return out.toFile().list();
    }

    @Test
    void spectrumIsPlannedFromPastedTablesAndShowsNothingElse() {
        JobForm form = pasteInto(Job.SPECTRUM, LINKS);
        assertThat(form.tables.verdict()).isEqualTo("Still needed: demands.");
        assertThat(form.tables.isReady()).isFalse();
        form.tables.paste("From\tTo\tMin slots\tMax slots\nA\tC\t300\t300\nA\tB\t200\t200\n");
        settle();
        form.tables.paste(" ");
        assertThat(desk.dialogs.shown)
                .containsExactly("There is nothing to paste: Copy a table with its header first.");
        run(form);

        assertThat(state().warning()).isEqualTo("1 demand blocked");
        assertThat(shell.usedTopics().get()).isEmpty();
        assertThat(shell.shownView().get()).isEqualTo(Shell.WORKBENCH);
        assertThat(export("Export the channel list…"))
                .containsExactlyInAnyOrder("spectrum-channels.xlsx", "spectrum-report.html");
    }

    @Test
    void aQuoteEndsWithTheOrderAndTheSheets() throws IOException {
        JobForm form = dropTheOperatorsTablesOn(Job.QUOTE);
        assertThat(form.tables.verdict())
                .isEqualTo("Ready: 26 sites, 37 links, 150 live channels and 8 services."
                        + " Left aside: orders.csv, forecast.csv.");
        run(form);

        assertThat(session.scenario().objective()).isEqualTo(Objective.MIN_COST);
        assertThat(session.currentPlan().orElseThrow().clients().services()).hasSize(8);
        assertThat(runs).hasSize(1);
        assertThat(shell.shownView().get()).isEqualTo("PRICES");
        assertThat(export("Export the quote…"))
                .containsExactlyInAnyOrder(
                        "quote-order.xlsx", "quote-site-sheets.xlsx", "quote-line-sheets.xlsx", "quote-report.html");
        assertThat(session.message().get()).isEqualTo("Exported 4 files to " + out + ".");

        // The same plan is then assured, and is not made again.
        run(pasteInto(Job.ASSURE));
        assertThat(runs).hasSize(1);
        assertThat(shell.shownView().get()).isEqualTo("AVAILABILITY");
    }

    @Test
    void aChangeKeepsItsLimitAndEndsWithTheStepsAndTheControllersFiles() throws IOException {
        JobForm form = dropTheOperatorsTablesOn(Job.CHANGE);
        assertThat(form.tables.verdict()).endsWith("11 services. Left aside: demands.csv, forecast.csv.");
        form.maxChanges.set("-1");
        assertThat(form.tables.verdict()).isEqualTo("Most live channels to touch: -1 is negative. Use 0 or more.");
        assertThat(form.tables.isReady()).isFalse();
        form.maxChanges.set("3");
        run(form);

        assertThat(runs).extracting(Options::maxChanges).containsExactly(3);
        assertThat(session.scenario().requests()).hasSize(150).allMatch(Request::mayMove);
        assertThat(shell.shownView().get()).isEqualTo("LIVE_CHANNELS");
        assertThat(export("Export the change…"))
                .containsExactlyInAnyOrder(
                        "change-steps.html",
                        "change-order.xlsx",
                        "change-tapi-changes.json",
                        "change-tapi-changes-remove.json",
                        "change-openconfig-changes.zip");
        assertThat(out.resolve("change-steps.html"))
                .content()
                .contains("NEW-001")
                .doesNotContain("SVC-001");
        assertThat(desk.dialogs.shown)
                .singleElement()
                .asString()
                .startsWith("Exported 5 files to " + out + ".: change-steps.html, ");
    }

    @Test
    void assuringEndsWithTheAvailabilityOfEachService() throws IOException {
        run(dropTheOperatorsTablesOn(Job.ASSURE));

        assertThat(shell.shownView().get()).isEqualTo("AVAILABILITY");
        assertThat(export("Export the availability…"))
                .containsExactlyInAnyOrder("assure-availability.xlsx", "assure-report.html");
        assertThat(out.resolve("assure-report.html")).content().contains("Targets met: ", "SVC-001");
    }

    @Test
    void aBudgetThatWasCancelledRunsAgainAndEndsWithItsYears() throws IOException {
        JobForm form = dropTheOperatorsTablesOn(Job.BUDGET);
        assertThat(form.tables.verdict()).endsWith("22 services. Left aside: demands.csv, orders.csv.");
        form.discountPercent.set("101");
        assertThat(form.tables.verdict()).isEqualTo("Discount, % a year: 101 is out of range. Use 0 to 100.");
        form.discountPercent.set("8");
        jobs.begin(form);
        assertThat(state().next()).isEqualTo("Cancel");
        assertThat(shell.shownView().get()).isEqualTo("STUDIES");
        jobs.takeNextStep();
        settle();
        assertThat(state().next()).isEqualTo("Plan the years");
        jobs.takeNextStep();
        settle();

        assertThat(runs).as("All years at once are not planned").isEmpty();
        assertThat(session.study().questions()).containsExactly(form.question());
        assertThat(export("Export the budget…")).containsExactlyInAnyOrder("budget-years.html", "budget-years.xlsx");
        assertThat(out.resolve("budget-years.html")).content().contains("2027", "2028", "What to buy in each year");
        desk.addSlot();
        assertThat(state().step()).isEqualTo(Next.RUN);
    }

    @Test
    void aJobBeginsOnTheOpenScenarioAsOneEditAndEndsWhenAnotherIsOpened() {
        shell.documents().openUnsaved(Desk.LINE);
        settle();
        JobForm unchanged = pasteInto(Job.SPECTRUM);
        assertThat(unchanged.scenario()).isEqualTo(Desk.LINE);
        assertThat(unchanged.tables.invitation())
                .isEqualTo("The open scenario has what this job needs. You can add tables to it.");
        assertThat(pasteInto(Job.CHANGE).tables.invitation())
                .isEqualTo("Drop your tables here, paste them, or choose their files.");
        assertThat(pasteInto(Job.CHANGE).tables.verdict()).isEqualTo("Still needed: live channels.");
        assertThat(pasteInto(Job.BUDGET).tables.verdict()).isEqualTo("Still needed: modes and forecast.");
        JobForm form = pasteInto(Job.CHANGE, "Id\tFrom\tTo\tFirst slot\tSlots\tMovable\nold\tA\tB\t0\t2\tno\n");
        jobs.begin(form);
        assertThat(state().next()).isEqualTo("Stop");
        session.select(Selection.of(Selection.Kind.LINK, "ab"));
        settle();

        assertThat(shell.shownView().get())
                .as("One who has selected something stays")
                .isEqualTo(Shell.WORKBENCH);
        assertThat(desk.request("old").mayMove()).as("Its column says no").isFalse();
        session.undo();
        assertThat(state().next()).isEqualTo("Plan");
        session.undo();
        assertThat(session.scenario()).isEqualTo(Desk.LINE);
        desk.dialogs.answers.add("Don't save");
        shell.documents().create();
        assertThat(jobs.state().get()).isEmpty();
        assertThat(shell.jobTopics().get()).isEmpty();
    }

    @Test
    void aQuoteSaysThatTheOpenScenariosModesHaveNoCost() {
        shell.documents().openUnsaved(Desk.ONE_DUCT);
        JobForm form = pasteInto(Job.QUOTE);

        assertThat(form.tables.isReady()).isFalse();
        assertThat(form.tables.invitation()).contains("100G", "cost");
    }

    @Test
    void everySampleIsLeftAsItIsByAJobThatSetsNoGoal() throws Exception {
        for (Samples.Sample sample : Samples.all()) {
            Scenario scenario = sample.scenario().call();
            JobForm form = new JobForm(Job.ASSURE, desk.context, scenario);
            settle();
            assertThat(form.scenario().equals(scenario)).as(sample.name()).isTrue();
        }
    }

    @Test
    void aQuoteWithNoLengthsLeavesOutTheLineSheetsAndSaysSo() {
        run(pasteInto(
                Job.QUOTE,
                "Link\tFrom\tTo\nab\tA\tB\n",
                "From\tTo\tSlots\nA\tB\t4\n",
                "Mode\tGb/s\tWidth (GHz)\tCost\nm\t100\t50\t5\n"));

        assertThat(export("Export the quote…")).hasSize(3);
        assertThat(desk.dialogs.shown)
                .singleElement()
                .asString()
                .contains("quote-line-sheets.xlsx is not written. No link has a length");
    }

    @ParameterizedTest
    @CsvSource({"SPECTRUM, 0, 265", "QUOTE, 204, 150", "CHANGE, 37, 150", "ASSURE, 204, 150", "BUDGET, 119, 150"})
    void eachJobStartsAtOnceOnItsSample(Job job, int services, int requests) {
        jobs.trySample(job);
        while (jobs.state().get().isEmpty()) {
            work.remove().run();
        }

        assertThat(state().step()).isEqualTo(Next.STOP);
        assertThat(session.scenario().services()).hasSize(services);
        assertThat(session.scenario().requests()).hasSize(requests);
    }
}
