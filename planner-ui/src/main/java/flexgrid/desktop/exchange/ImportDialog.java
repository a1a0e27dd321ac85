package flexgrid.desktop.exchange;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.desktop.exchange.ImportViewModel.Item;
import flexgrid.desktop.exchange.ImportViewModel.OpenQuestion;
import flexgrid.desktop.exchange.ImportViewModel.Outcome;
import flexgrid.desktop.service.FaultWords;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.draft.Imported;
import flexgrid.text.LocatedFault;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.IntegerBinding;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The files of an import, a preview of each table, and the report or the faults that importing them would give. */
final class ImportDialog extends Dialog<Imported> {
    private static final int FAULTS_SHOWN = 2000;
    private static final int QUESTIONS_SHOWN = 20;

    /** The window's frame and the dialog's buttons, which a small screen must have room for. */
    private static final double FRAME_WIDTH = 16;

    private static final double FRAME_HEIGHT = 100;
    private static final String PASTE_HELP = "Paste cells that were copied with their header, as a table";
    private static final KeyCombination PASTE = KeyCombination.keyCombination("Shortcut+V");

    private final ImportViewModel model;
    private final ButtonType accept;
    private final Label verdict = Widgets.paragraph("", "heading");
    private final TextArea report = Widgets.named(new TextArea(), "Import report");
    private final VBox questions = new VBox(6);
    private final FlowPane suggestions = new FlowPane(6, 6);
    private final Button choose;
    private final Button add;
    private final IntegerBinding fileCount;
    /** Whether the focus goes to the button that accepts, or else to the one that adds files, once they are read. */
    private boolean focusFollows = true;

    /** With a job's own questions, which stand beside the goal. */
    ImportDialog(ImportViewModel model, Runnable saveTemplate, List<Node> ofJob) {
        this.model = model;
        accept = new ButtonType(model.purpose.verb(), ButtonBar.ButtonData.OK_DONE);
        choose = Widgets.button(Feather.FOLDER, "Choose files…", model::askForFiles);
        add = Widgets.button(Feather.PLUS, "Add files…", model::askForFiles);
        setTitle(model.purpose.title());
        setResizable(true);
        fileCount = Bindings.size(model.items);
        BooleanBinding noFiles = fileCount.isEqualTo(0);
        SplitPane tables = tables(saveTemplate);
        VBox content = new VBox(8, tables);
        if (model.purpose.isJob()) {
            content.getChildren()
                    .setAll(
                            Widgets.shownWhen(TableChecklist.brief(model), noFiles.not()),
                            Widgets.shownWhen(tables, noFiles.not()),
                            Widgets.shownWhen(invitation(), noFiles));
        }
        content.getChildren().add(new ImportChoices(model, ofJob));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        content.setPrefSize(
                Math.min(1060, screen.getWidth() - FRAME_WIDTH), Math.min(570, screen.getHeight() - FRAME_HEIGHT));
        content.getStyleClass().add("dialog-body");
        DialogPane pane = getDialogPane();
        // The theme caps a dialog at the width of a message.
        pane.setStyle("-fx-max-width: infinity; -fx-max-height: infinity;");
        pane.setContent(content);
        pane.getButtonTypes().addAll(accept, ButtonType.CANCEL);
        FileDrops.accept(pane, model::add);
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (PASTE.match(event) && !(event.getTarget() instanceof TextField)) {
                event.consume();
                paste();
            }
        });
        setResultConverter(
                button -> accept.equals(button) ? model.outcome().get().imported() : null);
        setOnShown(event -> Platform.runLater(this::focusNextStep));
        model.outcome().addListener((property, before, now) -> show(now));
        setOnHidden(event -> model.cancel());
        fileCount.addListener((property, before, now) -> {
            focusFollows = true;
            report.clear();
        });
        model.objection.addListener(
                (property, before, now) -> show(model.outcome().get()));
        show(model.outcome().get());
    }

    /** The files and the selected one's preview, above what importing them would give. */
    private SplitPane tables(Runnable saveTemplate) {
        report.setId("import-report");
        report.setEditable(false);
        report.setWrapText(true);
        VBox.setVgrow(report, Priority.ALWAYS);
        report.setPrefRowCount(3);
        verdict.setId("import-verdict");
        questions.setId("import-questions");
        ScrollPane asked = Widgets.scrolling(questions);
        VBox.setVgrow(asked, Priority.ALWAYS);
        VBox lower = new VBox(
                6,
                verdict,
                Widgets.shownWhen(asked, Bindings.isNotEmpty(questions.getChildren())),
                Widgets.shownWhen(report, report.textProperty().isNotEmpty()),
                Widgets.shownWhen(suggestions, Bindings.isNotEmpty(suggestions.getChildren())));
        lower.setMinHeight(140);
        lower.setPadding(new Insets(8, 0, 0, 0));

        VBox fixedFormat = Widgets.placeholder(
                Feather.FILE_TEXT,
                "No columns to assign",
                "Only plain tables have a preview. What is read from this file is listed below.");
        StackPane preview = new StackPane(
                Widgets.shownWhen(new SheetPreview(model), model.preview().map(Optional::isPresent)),
                Widgets.shownWhen(fixedFormat, model.preview().map(Optional::isEmpty)));
        HBox.setHgrow(preview, Priority.ALWAYS);
        HBox upper = new HBox(12, fileList(saveTemplate), preview);
        upper.setMinHeight(150);
        upper.setPadding(new Insets(0, 0, 8, 0));
        SplitPane split = new SplitPane(upper, lower);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.62);
        split.setMinHeight(0);
        VBox.setVgrow(split, Priority.ALWAYS);
        return split;
    }

    /** What a job shows until it is given a file. */
    private VBox invitation() {
        Label headline = Widgets.paragraph("", Styles.TITLE_4);
        headline.setAlignment(Pos.CENTER);
        Runnable word = () -> headline.setText(model.invitation());
        model.outcome().addListener((property, before, now) -> word.run());
        model.objection.addListener((property, before, now) -> word.run());
        word.run();
        HBox buttons = new HBox(
                8,
                choose,
                Widgets.named(Widgets.button(Feather.CLIPBOARD, "Paste", this::paste), PASTE_HELP),
                Widgets.button(Feather.DOWNLOAD, "Save example tables…", model::saveExamples));
        buttons.setAlignment(Pos.CENTER);
        VBox box = new VBox(
                headline,
                Widgets.label(
                        "Excel or CSV, with your own column names. Tables that this job does not use are left aside.",
                        Styles.TEXT_MUTED),
                TableChecklist.full(model),
                buttons);
        box.getStyleClass().add("drop-zone");
        VBox.setVgrow(box, Priority.ALWAYS);
        return box;
    }

    /** Copied files are added, and copied cells become a table. */
    private void paste() {
        Clipboard board = Clipboard.getSystemClipboard();
        if (board.hasFiles()) {
            model.add(FileDrops.in(board));
        } else {
            model.paste(Objects.requireNonNullElse(board.getString(), ""));
        }
    }

    /** Enter then takes the next step. */
    private void focusNextStep() {
        if (model.isReady()) {
            getDialogPane().lookupButton(accept).requestFocus();
        } else {
            (model.purpose.isJob() && model.items.isEmpty() ? choose : add).requestFocus();
        }
    }

    private VBox fileList(Runnable saveTemplate) {
        ListView<Item> list = Widgets.named(new ListView<>(model.items), "Files and sheets");
        list.setId("import-files");
        list.setCellFactory(view -> new ItemCell());
        list.setFixedCellSize(26);
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                model.selected.set(Optional.of(now));
            }
        });
        Runnable follow =
                () -> model.selected.get().filter(model.items::contains).ifPresent(list.getSelectionModel()::select);
        model.selected.addListener((property, before, now) -> follow.run());
        model.outcome().addListener((property, before, now) -> follow.run());
        follow.run();
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox buttons = new HBox(
                2,
                add,
                Widgets.iconButton(Feather.CLIPBOARD, PASTE_HELP, this::paste),
                Widgets.iconButton(Feather.TRASH_2, "Remove this file from the import", model::removeSelectedFile),
                Widgets.iconButton(Feather.REFRESH_CW, "Read the files again", model::reload),
                Widgets.iconButton(Feather.DOWNLOAD, "Save a blank template…", saveTemplate));
        buttons.setAlignment(Pos.CENTER_LEFT);
        VBox box = new VBox(8, buttons, list);
        box.setMinWidth(290);
        box.setPrefWidth(290);
        return box;
    }

    private void show(Outcome outcome) {
        Imported imported = outcome.imported();
        List<LocatedFault> faults = outcome.faults();
        getDialogPane().lookupButton(accept).setDisable(!model.isReady());
        // Cancel takes the focus while the other button is disabled, and Enter would then cancel.
        focusFollows |= getDialogPane().lookupButton(ButtonType.CANCEL).isFocused();
        if (focusFollows && !outcome.equals(Outcome.PENDING)) {
            focusFollows = false;
            focusNextStep();
        }
        verdict.setText(model.verdict());
        verdict.getStyleClass().remove("error");
        if (model.missing().isEmpty()
                && !(faults.isEmpty() && model.objection.get().isEmpty())) {
            verdict.getStyleClass().add("error");
        }
        List<OpenQuestion> open =
                model.questions().stream().limit(QUESTIONS_SHOWN).toList();
        questions.getChildren().setAll(open.stream().map(ImportDialog::card).toList());
        suggestions
                .getChildren()
                .setAll(model.suggestions().stream()
                        .limit(QUESTIONS_SHOWN)
                        .flatMap(ImportDialog::buttons)
                        .toList());
        if (imported != null) {
            report.setText(imported.report().toText());
        } else if (!faults.isEmpty()) {
            Set<String> asked = open.stream().map(OpenQuestion::text).collect(Collectors.toSet());
            report.setText(faults.stream()
                            .limit(FAULTS_SHOWN)
                            .map(FaultWords::of)
                            .filter(text -> !asked.contains(text))
                            .collect(Collectors.joining("\n"))
                    + (faults.size() > FAULTS_SHOWN
                            ? "\n… and " + (faults.size() - FAULTS_SHOWN)
                                    + " more. The command flexgrid import lists them all."
                            : ""));
        }
    }

    private static VBox card(OpenQuestion question) {
        VBox card = new VBox(
                6,
                Widgets.paragraph(question.text()),
                new FlowPane(6, 6, buttons(question).toArray(Button[]::new)));
        card.getStyleClass().add("callout");
        card.pseudoClassStateChanged(Styles.STATE_WARNING, true);
        return card;
    }

    private static Stream<Button> buttons(OpenQuestion question) {
        return question.choices().stream().map(choice -> {
            Button button = new Button(choice.label());
            // A header may hold an underscore.
            button.setMnemonicParsing(false);
            button.setTooltip(Widgets.tooltip(question.text()));
            button.setOnAction(event -> choice.take().run());
            return button;
        });
    }

    private static final class ItemCell extends ListCell<Item> {
        @Override
        protected void updateItem(@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            setPrefWidth(0);
            setGraphic(item == null ? null : row(item));
            setAccessibleText(item == null ? "" : item.title() + ", " + item.holds());
        }

        private HBox row(Item item) {
            Label holds = Widgets.label(item.holds(), "figure-name");
            holds.setMinWidth(USE_PREF_SIZE);
            HBox row = new HBox(
                    6,
                    Widgets.label(item.title(), item.aside() ? Styles.TEXT_SUBTLE : Styles.TEXT),
                    new Spacer(),
                    holds);
            row.setAlignment(Pos.CENTER_LEFT);
            return row;
        }
    }
}
