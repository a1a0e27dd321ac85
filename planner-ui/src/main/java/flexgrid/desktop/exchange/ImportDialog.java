package flexgrid.desktop.exchange;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.exchange.ImportViewModel.Item;
import flexgrid.desktop.exchange.ImportViewModel.OpenQuestion;
import flexgrid.desktop.exchange.ImportViewModel.Outcome;
import flexgrid.desktop.service.FaultWords;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.draft.Imported;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.LocatedFault;
import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The files of an import, a preview of each table, and the report or the faults that importing them would give. */
final class ImportDialog extends Dialog<Imported> {
    private static final int FAULTS_SHOWN = 2000;
    private static final int QUESTIONS_SHOWN = 20;
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private final ImportViewModel model;
    private final Label verdict = Widgets.label("", "heading");
    private final TextArea report = Widgets.named(new TextArea(), "Import report");

    private final VBox questions = new VBox(6);
    private final FlowPane suggestions = new FlowPane(6, 6);

    ImportDialog(ImportViewModel model, Runnable saveTemplate) {
        this.model = model;
        setTitle(model.isComparing() ? "Audit" : "Import");
        setResizable(true);
        report.setId("import-report");
        report.setEditable(false);
        report.setWrapText(true);
        VBox.setVgrow(report, Priority.ALWAYS);
        report.setPrefRowCount(3);
        questions.setId("import-questions");
        ScrollPane asked = Widgets.scrolling(questions);
        VBox.setVgrow(asked, Priority.ALWAYS);
        VBox lower = new VBox(
                6,
                verdict,
                Widgets.shownWhen(asked, Bindings.isNotEmpty(questions.getChildren())),
                Widgets.shownWhen(report, report.textProperty().isNotEmpty()),
                Widgets.shownWhen(suggestions, Bindings.isNotEmpty(suggestions.getChildren())));
        lower.setMinHeight(190);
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
        upper.setMinHeight(200);
        upper.setPadding(new Insets(0, 0, 8, 0));
        SplitPane split = new SplitPane(upper, lower);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.6);
        split.setMinHeight(0);
        VBox.setVgrow(split, Priority.ALWAYS);
        CheckBox add = new CheckBox("Add to the open scenario, instead of starting a new one");
        add.setId("add-to-open");
        add.selectedProperty().bindBidirectional(model.addToOpen);
        CheckBox combine = new CheckBox("Combine requests in Gb/s that have the same ends and rules");
        combine.selectedProperty().bindBidirectional(model.combine);
        ComboBox<Optional<ModeCatalogue>> catalogue = Widgets.choice(
                "Transceivers to add",
                Stream.concat(
                                Stream.of(Optional.<ModeCatalogue>empty()),
                                Stream.of(ModeCatalogue.values()).map(Optional::of))
                        .toList(),
                chosen ->
                        chosen.map(each -> "Add the " + each.title() + " modes").orElse("Add no modes"),
                model.answers.catalogue);
        CheckBox services = new CheckBox("Read demands as services, which share trunks");
        services.setId("as-services");
        services.selectedProperty().bindBidirectional(model.answers.services);
        CheckBox generic = new CheckBox("Add illustrative parts where there are none");
        generic.setId("generic-parts");
        generic.selectedProperty().bindBidirectional(model.answers.genericParts);
        FlowPane options = new FlowPane(16, 6, catalogue, generic, services, combine);
        options.setAlignment(Pos.CENTER_LEFT);
        HBox general = answers(false);
        answer(general, "Attributes to leave out", "none", 8, model.answers.leftOut);
        VBox content =
                new VBox(10, split, general, options, Widgets.shownWhen(answers(true), model.asksAboutServices()));
        if (model.isComparing()) {
            content.getChildren().setAll(split, general);
        } else if (model.canAddToOpen()) {
            content.getChildren().add(add);
        }
        content.setPrefSize(1060, 570);
        content.getStyleClass().add("dialog-body");
        // The theme caps a dialog at the width of a message.
        getDialogPane().setStyle("-fx-max-width: infinity; -fx-max-height: infinity;");
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(IMPORT, ButtonType.CANCEL);
        if (model.isComparing()) {
            ((Button) getDialogPane().lookupButton(IMPORT)).setText("Compare");
        }
        setResultConverter(
                button -> IMPORT.equals(button) ? model.outcome().get().imported() : null);
        model.outcome().addListener((property, before, now) -> show(now));
        show(model.outcome().get());
    }

    private HBox answers(boolean forServices) {
        HBox bar = new HBox(6);
        bar.setAlignment(Pos.CENTER_LEFT);
        for (ImportAnswers.Box box : ImportAnswers.Box.values()) {
            if (box.isForServices() == forServices) {
                answer(bar, box.label, box.whenEmpty, box.columns, model.answers.text(box));
            }
        }

        return bar;
    }

    private static void answer(HBox bar, String name, String whenEmpty, int columns, StringProperty value) {
        TextField field = Widgets.named(new TextField(), name);
        field.setPromptText(whenEmpty);
        field.setPrefColumnCount(columns);
        field.textProperty().bindBidirectional(value);
        Label label = new Label(name);
        label.setLabelFor(field);
        HBox.setMargin(field, new Insets(0, 8, 0, 0));
        bar.getChildren().addAll(label, field);
    }

    private VBox fileList(Runnable saveTemplate) {
        ListView<Item> list = Widgets.named(new ListView<>(model.items), "Files and sheets");
        list.setId("import-files");
        list.setCellFactory(view -> new ItemCell());
        list.setFixedCellSize(44);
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
                Widgets.button(Feather.PLUS, "Add files…", model::askForFiles),
                Widgets.iconButton(Feather.TRASH_2, "Remove this file from the import", model::removeSelectedFile),
                Widgets.iconButton(Feather.REFRESH_CW, "Read the files again", model::reload));
        buttons.setAlignment(Pos.CENTER_LEFT);
        VBox box = new VBox(8, buttons, list, Widgets.button(Feather.DOWNLOAD, "Save a blank template…", saveTemplate));
        box.setMinWidth(230);
        box.setPrefWidth(230);
        return box;
    }

    private void show(Outcome outcome) {
        Imported imported = outcome.imported();
        List<LocatedFault> faults = outcome.faults();
        getDialogPane().lookupButton(IMPORT).setDisable(imported == null);
        // Cancel takes the focus while Import is disabled, and Enter would then cancel.
        if (imported != null
                && getDialogPane()
                        .lookupButton(ButtonType.CANCEL)
                        .equals(getDialogPane().getScene().getFocusOwner())) {
            getDialogPane().lookupButton(IMPORT).requestFocus();
        }
        verdict.getStyleClass().remove("error");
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
            verdict.setText(
                    model.isComparing()
                            ? "Ready to compare. The scenario stays as it is."
                            : "Ready to import. The scenario will have " + Exchange.size(imported.scenario()) + ".");
            report.setText(imported.report().toText());
        } else if (faults.isEmpty()) {
            verdict.setText("Reading…");
        } else {
            verdict.getStyleClass().add("error");
            verdict.setText(Words.count(faults.size(), "fault")
                    + (open.isEmpty() ? ". Reassign columns here" : ". Choose an answer")
                    + ", or mend the files and read them again.");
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
            setGraphic(
                    item == null
                            ? null
                            : new VBox(Widgets.label(item.title()), Widgets.label(item.holds(), Styles.TEXT_MUTED)));
            setAccessibleText(item == null ? "" : item.title() + ", " + item.holds());
            if (getGraphic() instanceof VBox lines) {
                lines.setAlignment(Pos.CENTER_LEFT);
            }
        }
    }
}
