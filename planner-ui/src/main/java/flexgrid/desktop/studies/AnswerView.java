package flexgrid.desktop.studies;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.chart.CaseChart;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.answer.CutFormat;
import flexgrid.io.study.StudyCharts;
import flexgrid.io.study.StudyOutput;
import flexgrid.io.study.StudyTables;
import flexgrid.io.table.Table;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Question;
import flexgrid.study.StudyResult;
import flexgrid.study.restoration.Impacts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One question's findings and cases, and below them its chart, two cases side by side, or a case's details. */
final class AnswerView extends BorderPane {
    /** Of the height, for the findings and the cases. Each finding beyond a few adds to it. */
    private static final double UPPER_SHARE = 0.42;

    private static final double SHARE_OF_A_FINDING = 0.03;
    private static final double MOST_UPPER_SHARE = 0.62;
    private static final int FEW_FINDINGS = 4;
    private static final double SPECTRA_HEIGHT = 380;

    private final StudiesViewModel model;
    private final Label title = Widgets.label("", "panel-title");
    private final Label findings = Widgets.paragraph("");
    private final ResultTable cases = new ResultTable("Cases");
    private final ResultTable details = new ResultTable("Details");
    private final ResultTable services = new ResultTable("Services hit");
    private final ResultTable spare = new ResultTable("Spare spectrum");
    private final BooleanProperty keepsSpare = new SimpleBooleanProperty();
    private final BooleanProperty hitsServices = new SimpleBooleanProperty();
    private final ResultTable blocked = new ResultTable("Blocked requests");
    private final Label caption = Widgets.label("", Styles.TEXT_MUTED);
    private final ChartPane chart;
    private final SideBySide sideBySide;
    private final Button adopt;
    private final SplitPane results;
    private final Node waiting;
    private final LatestTaskRunner summaries;
    private UnaryOperator<Table> wording = UnaryOperator.identity();

    /** It takes a pass over every request of every case, so it is made off the UI thread. */
    private record Summary(
            StudyResult result, Answer answer, CaseChart chart, Table cases, UnaryOperator<Table> wording) {
        static Summary of(StudyResult result, Answer answer) {
            return new Summary(
                    result,
                    answer,
                    StudyCharts.of(result, answer),
                    StudyTables.brief(result, answer),
                    StudyTables.inWordsOf(result, answer));
        }
    }

    AnswerView(Shell shell, StudiesViewModel model, StudyDocuments files) {
        this.model = model;
        summaries = shell.context().latest();
        chart = new ChartPane(shell.context().settings(), this::select);
        sideBySide = new SideBySide(shell.context());
        adopt = Widgets.button(Feather.LOG_IN, "Use as working scenario", () -> {
            if (model.adopt(selected().get(0))) {
                shell.shownView().set(Shell.WORKBENCH);
            }
        });
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
        export.getItems()
                .addAll(
                        Widgets.item("Report (HTML)…", () -> files.export(StudyOutput.HTML)),
                        Widgets.item("Workbook (XLSX)…", () -> files.export(StudyOutput.XLSX)),
                        Widgets.item("Cases (CSV)…", () -> files.export(StudyOutput.CSV)));
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.disableProperty().bind(model.result().map(Optional::isEmpty));
        title.setStyle("-fx-min-width: 0");
        Label outdated = Widgets.paragraph(
                "The scenario has changed since this study ran. Run it again to bring the results up to date.", "hint");
        setTop(new VBox(
                Widgets.bar(title, new Spacer(), adopt, export), Widgets.shownWhen(outdated, model.outdated())));

        findings.setPadding(new Insets(8, 12, 8, 12));
        findings.setLineSpacing(3);
        cases.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        cases.getSelectionModel().getSelectedItems().addListener((ListChangeListener<List<Object>>)
                change -> showSelection());
        TableHolder caseRoom = new TableHolder(cases);
        caseRoom.setMinHeight(110);
        // Many findings scroll, and so leave the cases their room.
        ScrollPane findingRoom = Widgets.scrolling(findings);
        findingRoom.setAccessibleText("Findings");
        findingRoom.setFocusTraversable(true);
        findingRoom.setMinHeight(30);
        // A size that is asked for in the middle of a layout is ignored.
        findings.heightProperty()
                .addListener((property, before, now) ->
                        Platform.runLater(() -> findingRoom.setPrefHeight(findings.getHeight() + 2)));
        caseRoom.setPrefHeight(110);
        VBox.setVgrow(caseRoom, Priority.ALWAYS);
        results = new SplitPane(new VBox(findingRoom, caseRoom), lowerPanel());
        results.setOrientation(Orientation.VERTICAL);
        results.setDividerPositions(UPPER_SHARE);
        Button run = Widgets.button(Feather.PLAY, "Run study", model::run);
        waiting = new StackPane(
                Widgets.shownWhen(
                        Widgets.placeholder(
                                Feather.PLAY_CIRCLE, "Not answered yet", "Run the study to answer its questions.", run),
                        model.running().not()),
                Widgets.shownWhen(
                        Widgets.placeholder(
                                Feather.LOADER,
                                "Working…",
                                "The answer appears here. Cancel keeps the cases that have finished."),
                        model.running()));

        model.result().addListener((property, before, now) -> showAnswer());
        model.chosen.addListener((property, before, now) -> showAnswer());
        model.questions.addListener((ListChangeListener<Question>) change -> showAnswer());
        showAnswer();
    }

    private BorderPane lowerPanel() {
        BorderPane panel = new BorderPane(chart);
        TableHolder detailRoom = new TableHolder(details);
        TableHolder blockedRoom = new TableHolder(blocked);
        blocked.setPlaceholder(Widgets.label("This case blocks no request of its own.", Styles.TEXT_MUTED));
        ToggleGroup group = Widgets.oneAlwaysChosen();
        ToggleButton first = Widgets.tab(group, "Chart", () -> panel.setCenter(chart));
        first.setSelected(true);
        TableHolder serviceRoom = new TableHolder(services);
        services.setPlaceholder(Widgets.label("This case hits no service.", Styles.TEXT_MUTED));
        ToggleButton ofServices = Widgets.tab(group, "Services hit", () -> panel.setCenter(serviceRoom));
        hitsServices.addListener((property, before, now) -> {
            if (now || ofServices.isSelected()) {
                (now ? ofServices : first).setSelected(true);
                panel.setCenter(now ? serviceRoom : chart);
            }
        });
        TableHolder spareRoom = new TableHolder(spare);
        ToggleButton ofSpare = Widgets.tab(group, "Spare spectrum", () -> panel.setCenter(spareRoom));
        keepsSpare.addListener((property, before, now) -> {
            if (!now && ofSpare.isSelected()) {
                first.setSelected(true);
                panel.setCenter(chart);
            }
        });
        HBox tabs = Widgets.bar(
                first,
                Widgets.shownWhen(ofServices, hitsServices),
                Widgets.tab(group, "Side by side", () -> {
                    panel.setCenter(sideBySide);
                    makeRoomForSpectra();
                }),
                Widgets.tab(group, "Details", () -> panel.setCenter(detailRoom)),
                Widgets.tab(group, "Blocked", () -> panel.setCenter(blockedRoom)),
                Widgets.shownWhen(ofSpare, keepsSpare),
                new Spacer(),
                Widgets.shownWhen(caption, panel.centerProperty().isEqualTo(detailRoom)));
        tabs.getStyleClass().add("tabbed");
        panel.setTop(tabs);
        panel.setMinHeight(180);
        details.setPlaceholder(Widgets.label(
                "Retunes, and the channels that a case hits, are listed here. This case has none.", Styles.TEXT_MUTED));
        return panel;
    }

    /** In a low window, the findings give way. */
    private void makeRoomForSpectra() {
        results.setDividerPositions(
                Math.max(0, Math.min(results.getDividerPositions()[0], 1 - SPECTRA_HEIGHT / results.getHeight())));
    }

    private void showAnswer() {
        title.setText(model.question().map(Question::title).orElse(""));
        Optional<Answer> answer = model.answer();
        setCenter(answer.isPresent() ? results : waiting);
        cases.getSelectionModel().clearSelection();
        showSelection();
        Optional<StudyResult> result = model.result().get();
        summaries.run(
                () -> answer.map(shown -> Summary.of(result.orElseThrow(), shown)), made -> made.ifPresent(this::show));
    }

    private void show(Summary summary) {
        Answer answer = summary.answer();
        wording = summary.wording();
        findings.setText(
                answer.findings().isEmpty()
                        ? "No case of this question was finished."
                        : String.join("\n", answer.findings()));
        hitsServices.set(answer.cases().stream()
                .anyMatch(each -> !Impacts.of(each).services().isEmpty()));
        Table spareSpectrum = CutFormat.spareSpectrum(answer);
        spare.show(spareSpectrum);
        keepsSpare.set(!spareSpectrum.rows().isEmpty());
        double needed = UPPER_SHARE + SHARE_OF_A_FINDING * (answer.findings().size() - FEW_FINDINGS);
        if (answer.findings().size() > FEW_FINDINGS) {
            results.setDividerPositions(Math.max(results.getDividerPositions()[0], Math.min(MOST_UPPER_SHARE, needed)));
        }
        chart.show(summary.chart());
        sideBySide.offer(summary.result());
        cases.getSelectionModel().clearSelection();
        cases.show(wording.apply(summary.cases()));
        StudiesViewModel.firstToShow(answer).ifPresent(each -> select(each.name()));
    }

    private void select(String name) {
        cases.getItems().stream()
                .filter(row -> row.get(0).equals(name))
                .findFirst()
                .ifPresent(row -> {
                    cases.getSelectionModel().clearAndSelect(cases.getItems().indexOf(row));
                });
    }

    /** The selected cases that are done. */
    private List<Case> selected() {
        return cases.getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .flatMap(row -> model
                        .result()
                        .get()
                        .flatMap(result -> result.find(row.get(0).toString()))
                        .stream())
                .filter(Case::isDone)
                .toList();
    }

    private void showSelection() {
        List<Case> selected = selected();
        adopt.setDisable(selected.size() != 1);
        chart.mark(selected.stream().map(Case::name).collect(Collectors.toSet()));
        if (!selected.isEmpty()) {
            sideBySide.show(selected);
        }
        Table shown = model.detailsOf(selected);
        details.show(wording.apply(shown));
        services.show(model.servicesHitIn(selected));
        blocked.show(StudiesViewModel.blockedIn(selected));
        caption.setText(shown.rows().isEmpty() ? "" : shown.name() + "  ");
    }
}
