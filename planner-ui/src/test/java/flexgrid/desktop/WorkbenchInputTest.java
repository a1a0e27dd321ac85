package flexgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.desktop.session.Selection;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.edit.Grooming;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** What clicks and keys do to the selection, the focus and the layout. */
class WorkbenchInputTest extends WindowFixture {
    @Test
    void rowsAreSelectedByClicksAndKeysAndEachIsOneChange() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"), saved(Desk.LINE));
        await(() -> session.currentPlan().isPresent());
        List<Set<String>> selections = new CopyOnWriteArrayList<>();
        robot.interact(
                () -> session.onSelect(() -> selections.add(session.selection().keys())));

        click("#requests", 30, 38);
        robot.press(KeyCode.SHIFT);
        click("#requests", 30, 38 + 2 * 24);
        robot.release(KeyCode.SHIFT).press(KeyCode.SHORTCUT);
        click("#requests", 30, 38 + 24);
        robot.release(KeyCode.SHORTCUT).push(KeyCode.UP).push(KeyCode.SHORTCUT, KeyCode.A);
        robot.push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.END);

        assertThat(selections)
                .containsExactly(
                        Set.of("r1"),
                        Set.of("r1", "r2", "r10"),
                        Set.of("r1", "r10"),
                        Set.of("r1"),
                        Set.of("r1", "r2", "r10"),
                        Set.of("r1", "r2"),
                        Set.of("r10"));
    }

    /** Forty requests, each on a link of its own. */
    private void startOnALongLine() throws Exception {
        List<flexgrid.model.Node> nodes = IntStream.rangeClosed(0, 40)
                .mapToObj(i -> flexgrid.model.Node.of("N" + i))
                .toList();
        List<Link> links = IntStream.range(0, 40)
                .mapToObj(i -> Link.of("l" + i, "N" + i, "N" + (i + 1)))
                .toList();
        List<Request> requests = IntStream.range(0, 40)
                .mapToObj(i -> Request.of("r" + i, "N" + i, "N" + (i + 1), Demand.slots(2, 2, 1)))
                .toList();
        start(
                Desk.ENGINE,
                folder.resolve("settings"),
                saved(Scenario.of(Grid.of(16), Topology.of(nodes, links), requests)));
        await(() ->
                session.currentPlan().isPresent() && spectrum().chart().tiles().size() == 40);
    }

    @Test
    void shiftExtendsFromTheCursorHoweverItGotThere() throws Exception {
        startOnALongLine();
        click("#requests", 30, 38);
        robot.push(KeyCode.END).push(KeyCode.SHIFT, KeyCode.UP);
        assertThat(session.selection().keys()).containsExactly("r38", "r39");

        robot.interact(() -> session.select(Selection.of(Selection.Kind.REQUEST, "r20")));
        robot.push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.DOWN);
        assertThat(session.selection().keys()).containsExactly("r20", "r21", "r22");
    }

    @Test
    void anEntryGoesToTheSelectedRowsThoughOneWasLeftOutAndTheThemeChanged() throws Exception {
        startOnALongLine();
        click("#requests", 30, 38);
        robot.press(KeyCode.SHIFT);
        click("#requests", 30, 38 + 2 * 24);
        robot.release(KeyCode.SHIFT).press(KeyCode.SHORTCUT);
        click("#requests", 30, 38 + 24);
        robot.release(KeyCode.SHORTCUT)
                .type(KeyCode.RIGHT, 4)
                .write("1")
                .push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        settle();
        robot.write("2").push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);

        assertThat(session.scenario().requests().subList(0, 3))
                .extracting(Request::demand)
                .containsExactly(Demand.slots(12, 12, 1), Demand.slots(2, 2, 1), Demand.slots(12, 12, 1));
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("requests");
    }

    @Test
    void anOpenListIsBrowsedByArrowsCancelledByEscapeAndChosenFromByEnter() throws Exception {
        startOnALongLine();
        click("#requests", 30, 38);
        click("#request-to");
        robot.type(KeyCode.DOWN, 2).type(KeyCode.ESCAPE);
        assertThat(session.undoName().get()).isEmpty();

        click("#request-to");
        robot.type(KeyCode.DOWN, 2).type(KeyCode.ENTER);
        assertThat(session.scenario().requests().get(0).to()).isEqualTo("N3");
        robot.interact(session::undo);
        assertThat(session.undoName().get()).isEmpty();
    }

    @Test
    void theSpectrumKeepsItsRowsHeightThroughEnlarging() throws Exception {
        startOnALongLine();
        double rowHeight = read(() -> spectrum().viewport().rowHeight());
        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT3).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
        click("#requests", 30, 38 + 5 * 24);
        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
        settle();
        assertThat(read(() -> spectrum().viewport().rowHeight())).isEqualTo(rowHeight);

        robot.push(KeyCode.END).push(KeyCode.SHORTCUT, KeyCode.DIGIT1).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
        settle();
        assertThat(read(() -> spectrum().viewport().rowHeight())).isCloseTo(rowHeight, within(0.01));
    }

    @Test
    void anEnlargedPanelHasTheWorkbenchAndRestoringBringsTheLayoutBack() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"), saved(Desk.LINE));
        await(() -> session.currentPlan().isPresent());
        Callable<List<Double>> size =
                () -> List.of(spectrum().getWidth(), spectrum().getHeight());
        settle();
        List<Double> usual = read(size);

        for (KeyCode panel : List.of(KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT3)) {
            robot.push(KeyCode.SHORTCUT, panel).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
            settle();
            assertThat(read(() ->
                            stage.getScene().getFocusOwner().getLayoutBounds().getWidth()))
                    .isGreaterThan(1360);
            robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
            settle();
            assertThat(read(size)).isEqualTo(usual);
        }
    }

    @Test
    void aSpreadsheetUsersKeysEnterValuesCellByCell() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"), saved(Desk.LINE));
        await(() -> session.currentPlan().isPresent());

        click("#requests", 30, 38);
        robot.type(KeyCode.RIGHT, 4)
                .write("3")
                .type(KeyCode.ENTER)
                .write("4")
                .type(KeyCode.DOWN)
                .write("5")
                .type(KeyCode.RIGHT)
                .type(KeyCode.DELETE);
        assertThat(session.scenario().requests())
                .extracting(Request::demand)
                .containsExactly(Demand.slots(3, 3, 1), Demand.slots(4, 4, 2), Demand.slots(5, 5, 1));

        robot.push(KeyCode.SHORTCUT, KeyCode.DELETE);
        assertThat(session.scenario().requestsById()).containsOnlyKeys("r1", "r2");

        robot.push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("lightpaths");
    }

    @Test
    void noTabIsCutShortInASmallWindow() throws Exception {
        startOnALongLine();
        robot.interact(() -> stage.setWidth(1024));
        settle();

        assertThat(stage.getScene().getWidth()).isLessThanOrEqualTo(1024);
        assertThat(stage.getScene().getRoot().lookupAll(".panel-tab"))
                .filteredOn(tab -> tab.isVisible())
                .isNotEmpty()
                .allSatisfy(tab -> assertThat(tab.getLayoutBounds().getWidth())
                        .as(tab.getId())
                        .isGreaterThanOrEqualTo(Math.floor(tab.prefWidth(-1))));
    }

    @Test
    void aSelectedSiteBringsItsChannelsForward() throws Exception {
        startOnALongLine();
        click("#requests", 30, 38);
        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        robot.interact(() -> session.select(Selection.of(Selection.Kind.NODE, "N1")));
        await(() -> stage.getScene().lookup("#channels") instanceof ResultTable table
                && table.getItems().size() == 2);
    }

    @Test
    void aLetterChoosesInAnOpenMenuAndIsNotTypedIntoTheTableBehind() throws Exception {
        startOnALongLine();
        click("#requests", 30, 38);
        robot.push(KeyCode.ALT, KeyCode.N);
        settle();
        robot.type(KeyCode.W);
        await(() -> stage.getScene().lookup("#weak-points") instanceof ResultTable table
                && table.getItems().size() == 40 + 39);
        assertThat(session.undoName().get()).isEmpty();
    }

    @Test
    void lettersOpenASubmenuAndChooseInIt() throws Exception {
        startOnALongLine();

        robot.push(KeyCode.ALT, KeyCode.V);
        settle();
        robot.type(KeyCode.B);
        settle();
        // No item of that submenu has a mnemonic, and the first of the two that start with this letter has the focus.
        robot.type(KeyCode.R).type(KeyCode.ENTER);

        await(() -> stage.getScene().lookup("#reserved") != null);
    }

    @Test
    void tablesThatTheScenarioDoesNotUseHaveNoTab() throws Exception {
        startOnALongLine();

        await(() -> stage.getScene().lookup("#tab-lightpaths").isVisible());
        assertThat(read(() -> stage.getScene().lookup("#tab-links").getParent().getChildrenUnmodifiable().stream()
                        .filter(tab -> tab.isVisible())
                        .map(tab -> tab.getAccessibleText())
                        .toList()))
                .containsExactly("Requests, 40", "Lightpaths, 40", "Links", "Sites");
    }

    @Test
    void aServiceThatWasCombinedIsFoundByItsName() throws Exception {
        start(
                Desk.ENGINE,
                folder.resolve("settings"),
                saved(Grooming.combine(Desk.LINE
                        .withModes(Desk.GROOMED.modes())
                        .withRequests(List.of(
                                Request.of("svc1", "A", "B", Demand.gbps(100, 100, 1)),
                                Request.of("svc2", "A", "B", Demand.gbps(100, 100, 1)))))));
        await(() -> session.currentPlan().isPresent());

        robot.push(KeyCode.SHORTCUT, KeyCode.K);
        await(() -> robot.lookup("#chooser").tryQuery().isPresent());
        robot.interact(() -> robot.lookup("#chooser").queryTextInputControl().setText("svc2"));
        robot.interact(() -> robot.lookup("OK").queryButton().fire());

        await(() -> session.selection()
                .keys()
                .equals(Set.of(session.scenario().requests().get(0).id())));
        assertThat(session.scenario().requests()).hasSize(1);
    }
}
