package flexgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import flexgrid.Planner;
import flexgrid.chart.Palette;
import flexgrid.chart.Viewport;
import flexgrid.check.PlanValidator;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.edit.RequestEdits;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Algorithm;
import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

/** Whole jobs, from start to end. */
class JourneyTest extends WindowFixture {
    @Test
    void fromNothingToASavedAndExportedPlan() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"));
        click("#new-scenario");
        for (int site = 1; site <= 5; site++) {
            click("#map", 50 * site, 60 + 40 * (site % 2));
        }
        await(() -> spectrum().chart().rows().size() == 4);

        Random random = new Random(1);
        String rows = "Name\tSource\tDestination\tSlots\tProfit\n"
                + IntStream.range(0, 200)
                        .mapToObj(i -> "s" + i + "\t" + "AB".charAt(random.nextInt(2)) + "\t"
                                + "CDE".charAt(random.nextInt(3)) + "\t4\t" + (1 + random.nextInt(5)))
                        .collect(Collectors.joining("\n"));
        robot.interact(() ->
                Clipboard.getSystemClipboard().setContent(Map.of(javafx.scene.input.DataFormat.PLAIN_TEXT, rows)));
        robot.push(KeyCode.SHORTCUT, KeyCode.V);
        await(() -> session.scenario().requests().size() == 200);
        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("map");
        click("#plan");
        await(() ->
                session.currentPlan().isPresent() && spectrum().chart().tiles().size() == 96);

        Blocked first = session.currentPlan().orElseThrow().blocked().get(0);
        click("#tab-blocked");
        await(() -> ((Region) stage.getScene().lookup("#blocked")).getHeight() > 100);
        click("#blocked", 30, 38);
        await(() -> text("#spectrum-hint").startsWith(first.request() + " needs 4 slots"));
        assertThat(text("#reason")).isEqualTo(first.reason().text());

        robot.type(KeyCode.RIGHT, 4).write("x").type(KeyCode.ENTER);
        assertThat(text("#cell-note")).contains("is not a number");
        robot.type(KeyCode.BACK_SPACE).write("99").type(KeyCode.ENTER);
        await(() -> text("#plan-state").equals("Out of date"));
        robot.push(KeyCode.F5);
        await(() -> session.currentPlan().isPresent());
        assertThat(session.snapshot().changes().byRequest()).isEmpty();
        click("#replan-afresh");
        robot.push(KeyCode.F5);
        await(() -> session.snapshot().lightpath(first.request()).isPresent());
        assertThat(text("#changes")).contains("added", "dropped").doesNotContain(" 0 added");

        dialogs.answers.add(folder.resolve("job").toString());
        robot.push(KeyCode.SHORTCUT, KeyCode.S);
        await(() -> stage.getTitle().equals("job.json – Flexgrid Planner"));
        assertThat(PlanValidator.faults(
                        ScenarioJson.read(folder.resolve("job.json")), PlanJson.read(folder.resolve("job.plan.json"))))
                .isEmpty();

        Path channels = folder.resolve("channels.csv");
        dialogs.answers.add(channels.toString());
        robot.push(KeyCode.SHORTCUT, KeyCode.E);
        await(() -> Files.exists(channels));
        assertThat(Files.readAllLines(channels))
                .hasSize(1 + 200)
                .filteredOn(row -> row.contains(",served,"))
                .hasSize(96)
                .anyMatch(row -> row.startsWith(first.request() + ","));
        assertThat(dialogs.shown).isEmpty();
    }

    @Test
    void anOpenedScenarioIsPlannedAndADraggedBlockIsPinnedUndoneAndRedone() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"), saved(Desk.LINE));
        await(() -> session.currentPlan().isPresent()
                && stage.getScene().lookup("#tab-inspector") != null
                && spectrum().chart().tiles().size() == 2
                && !spectrum().chart().tilesOf("r2").isEmpty());
        Viewport view = read(() -> spectrum().viewport());
        int firstSlot = spectrum().chart().tilesOf("r2").get(0).range().firstSlot();
        Point2D middle = onScreen("#spectrum", view.x(firstSlot + 4), view.y(0.5));
        int painted =
                read(() -> spectrum().snapshot(null, null).getPixelReader().getArgb((int) view.x(firstSlot + 1.5), (int)
                        view.y(0.5)));
        assertThat(painted).isEqualTo(Palette.category(1));

        robot.moveTo(middle);
        assertThat(text("#spectrum .hover-card")).contains("A ↔ B", "100 GHz at", "m = 8");
        robot.drag(middle).dropTo(onScreen("#spectrum", view.x(7), view.y(0.5)));
        await(() -> session.snapshot().stale());
        assertThat(session.scenario().requests().get(1).pin()).containsExactly(new SlotRange(3, 8));

        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        await(() -> text("#plan-state").equals("Proved best"));
        assertThat(stage.getTitle()).startsWith("line.json");
        robot.push(KeyCode.SHORTCUT, KeyCode.Y);
        await(() -> stage.getTitle().startsWith("*line.json")
                && spectrum().chart().tilesOf("r2").get(0).request().pinned());

        robot.push(KeyCode.SHIFT, KeyCode.RIGHT).push(KeyCode.ENTER);
        await(() -> session.scenario().requests().get(1).pin().equals(List.of(new SlotRange(4, 8))));

        await(() -> stage.getScene().lookup("#request-profit") != null);
        Node profit = stage.getScene().lookup("#request-profit");
        robot.interact(profit::requestFocus)
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("7")
                .push(KeyCode.SHORTCUT, KeyCode.S);
        await(() -> stage.getTitle().startsWith("line.json"));
        assertThat(ScenarioJson.read(folder.resolve("line.json"))
                        .requests()
                        .get(1)
                        .demand())
                .isEqualTo(Demand.slots(8, 8, 7));
    }

    /** A drag from another program, which the headless robot cannot make. */
    private void drop(String query, Path... files) {
        Map<String, Object> answers = Map.of(
                "hasContent",
                true,
                "getContent",
                Stream.of(files).map(Path::toFile).toList(),
                "getTransferModes",
                Set.of(TransferMode.COPY));
        TKClipboard peer = (TKClipboard) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TKClipboard.class},
                (proxy, method, arguments) -> answers.get(method.getName()));
        robot.interact(() -> {
            Dragboard board = DragboardHelper.createDragboard(peer);
            DragEvent dropped =
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 9, 9, 9, 9, TransferMode.COPY, null, null, null);
            Event.fireEvent(stage.getScene().lookup(query), dropped);
        });
    }

    @Test
    void tablesThatAreDroppedOnAJobEndAsItsFilesAndWhatIsNotUsedIsUnderMore() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"));
        drop(
                "#job-spectrum",
                Files.writeString(folder.resolve("links.csv"), "From,To,km\nA,B,80\n"),
                Files.writeString(folder.resolve("demands.csv"), "From,To,Slots\nA,B,4\n"));
        Callable<Optional<Button>> plan = () -> robot.lookup(".dialog-pane .button")
                .match(node -> node instanceof Button button && button.isDefaultButton() && button.isFocused())
                .tryQuery();
        await(() -> plan.call().isPresent());
        robot.interact(read(plan).orElseThrow()::fire);
        await(() -> text("#next-step").equals("Export the channel list…"));
        dialogs.answers.add(folder.toString());
        robot.interact(stage::requestFocus).push(KeyCode.SHORTCUT, KeyCode.J);
        await(() -> text("#status").equals("Exported 2 files to " + folder + "."));

        Menu export = menu(
                menu(((MenuBar) stage.getScene().lookup(".menu-bar")).getMenus(), "_File")
                        .getItems(),
                "_Export");
        assertThat(read(this::viewsOffered)).isEmpty();
        assertThat(export.getItems())
                .hasSizeLessThan(12)
                .extracting(MenuItem::getText)
                .doesNotContain("_Order");
        assertThat(menu(export.getItems(), "More").getItems())
                .extracting(MenuItem::getText)
                .contains("_Order");

        robot.interact(() -> session.edit("price", scenario -> scenario.withCatalogue(Desk.PARTS)));
        assertThat(export.getItems()).extracting(MenuItem::getText).contains("_Order");
        assertThat(menu(export.getItems(), "More").getItems())
                .extracting(MenuItem::getText)
                .doesNotContain("_Order");
        assertThat(read(this::viewsOffered)).containsExactly("Workbench", "More");
    }

    private static Menu menu(List<? extends MenuItem> items, String text) {
        return (Menu) items.stream()
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow();
    }

    private List<String> viewsOffered() {
        return ((Region) stage.getScene().lookup("#views"))
                .getChildrenUnmodifiable().stream()
                        .filter(Node::isVisible)
                        .map(tab -> ((Labeled) tab).getText())
                        .toList();
    }

    @Test
    void aDroppedPlanFromTheCommandLineOpensWithItsScenarioAndIsExplained() throws Exception {
        saved(Desk.LINE);
        Path plan = folder.resolve("line.plan.json");
        PlanJson.write(Desk.planned(Desk.LINE).plan().orElseThrow(), plan);
        start(Desk.ENGINE, folder.resolve("settings"));
        drop(".start", plan);
        await(() -> stage.getTitle().startsWith("line.json") && stage.getScene().lookup("#plan-state") != null);

        assertThat(session.snapshot().lightpaths()).hasSize(2);
        assertThat(text("#plan-state")).isEqualTo("Unconfirmed");
        assertThat(text("#plan-message")).contains("not saved with the scenario");
    }

    @Test
    void stopKeepsTheBestPlanSoFar() throws Exception {
        Scenario hard = ScenarioJson.read(
                Path.of(System.getProperty("flexgrid.root"), "scenarios", "amsterdam-milan-live.json"));
        PlanningViewModel.Engine endless = (scenario, options, progress) -> Planner.plan(
                scenario,
                options.withTimeLimit(null)
                        .withThreads(1)
                        .withIterations(options.algorithm() == Algorithm.AUTO ? Long.MAX_VALUE / 2 : 0),
                progress);
        start(endless, folder.resolve("settings"), saved(hard));
        await(() -> stage.getScene().lookup(".figure") != null
                && stage.getScene().lookup(".figure").isVisible());
        click("#stop");
        await(() -> session.currentPlan().isPresent());

        assertThat(text("#status")).startsWith("Stopped");
        assertThat(session.currentPlan().orElseThrow().lightpaths()).isNotEmpty();
    }

    @Test
    void workIsRecoveredFromWhatAKillWouldLeave() throws Exception {
        Path settings = folder.resolve("settings");
        start(Desk.ENGINE, settings, saved(Desk.LINE));
        await(() -> session.currentPlan().isPresent());
        Scenario draft = RequestEdits.add(Desk.LINE, List.of(Request.of("half done", "A", "A", Demand.slots(1, 1, 1))));
        robot.interact(() -> session.edit("draft", scenario -> draft));
        await(() -> Desk.autosaved(settings).stream().anyMatch(file -> file.endsWith("scenario.plan.json")));
        Desk.copyAsAKillWouldLeave(settings, folder.resolve("after-kill"));
        quit();
        assertThat(Desk.autosaved(settings)).isEmpty();

        dialogs.answers.add("Recover");
        start(Desk.ENGINE, folder.resolve("after-kill"));
        await(() -> stage.getTitle().startsWith("*line.json")
                && robot.lookup("#tab-problems")
                        .match(Node::isVisible)
                        .tryQuery()
                        .isPresent());
        assertThat(session.scenario()).isEqualTo(draft);
    }
}
