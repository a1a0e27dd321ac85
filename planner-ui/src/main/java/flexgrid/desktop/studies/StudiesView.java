package flexgrid.desktop.studies;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import flexgrid.study.Case;
import flexgrid.study.Question;
import flexgrid.text.Words;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The questions on the left, and the chosen one's answer on the right. */
final class StudiesView extends SplitPane {
    private final StudiesViewModel model;
    private final StudyDocuments files;
    private final QuestionCommands commands;

    StudiesView(Shell shell, StudiesViewModel model, StudyDocuments files) {
        this.model = model;
        this.files = files;
        commands = new QuestionCommands(shell, model);
        BorderPane questions = new BorderPane(questionList(), questionBar(), null, runControls(), null);
        questions.setMinWidth(270);
        questions.setMaxWidth(420);
        SplitPane.setResizableWithParent(questions, false);

        BooleanBinding none = Bindings.isEmpty(model.questions);
        MenuButton ask = askMenu("Ask a question");
        ask.getStyleClass().add(Styles.ACCENT);
        VBox welcome = Widgets.placeholder(
                Feather.BAR_CHART_2,
                "Ask what-if questions",
                "What does more band buy? When do we run out? What if a fibre is cut? A study plans each case beside the working scenario, which it never changes.",
                ask,
                Widgets.button(Feather.FOLDER, "Open a study file…", files::open));
        StackPane right = new StackPane(
                Widgets.shownWhen(new AnswerView(shell, model, files), none.not()), Widgets.shownWhen(welcome, none));
        getItems().addAll(questions, right);
        setDividerPositions(0.2);
    }

    private HBox questionBar() {
        Button edit = Widgets.iconButton(Feather.EDIT_2, "Edit the question", commands::edit);
        Button remove = Widgets.iconButton(Feather.TRASH_2, "Remove the question", model::removeChosen);
        Button save =
                Widgets.iconButton(Feather.TERMINAL, "Write a study file, to run on the command line", files::save);
        Stream.of(edit, remove, save)
                .forEach(button -> button.disableProperty().bind(Bindings.isEmpty(model.questions)));
        return Widgets.bar(
                askMenu("Ask"),
                edit,
                remove,
                new Spacer(),
                Widgets.iconButton(Feather.FOLDER, "Add the questions of a study file", files::open),
                save);
    }

    private MenuButton askMenu(String text) {
        MenuButton menu = new MenuButton(text, new FontIcon(Feather.PLUS));
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.getItems().addAll(commands.menuItems());
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Widgets.item("Compare with another scenario file…", files::addVariantFromFile));
        return menu;
    }

    private ListView<Question> questionList() {
        ListView<Question> list = new ListView<>(model.questions);
        list.setAccessibleText("Questions");
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(Widgets.label("No questions yet", Styles.TEXT_MUTED));
        list.setCellFactory(view -> new QuestionCell());
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> {
            if (now.intValue() >= 0) {
                model.chosen.set(now.intValue());
            }
        });
        Runnable follow = () -> list.getSelectionModel().select((int) model.chosen.get());
        model.chosen.addListener((property, before, now) -> follow.run());
        model.questions.addListener((ListChangeListener<Question>) change -> Platform.runLater(follow));
        follow.run();
        model.result().addListener((property, before, now) -> list.refresh());
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                commands.edit();
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                commands.edit();
            } else if (event.getCode() == KeyCode.DELETE) {
                model.removeChosen();
                event.consume();
            }
        });
        return list;
    }

    private VBox runControls() {
        CheckBox live = Widgets.named(
                new CheckBox("Take the current plan as live"),
                "Cuts, growth and retunes start from the plan on the workbench. Otherwise the base is planned first.");
        live.selectedProperty().bindBidirectional(model.planIsLive);
        TextField seconds = Widgets.named(
                new TextField(),
                "The time limit of each plan, in seconds. The cases of one question share two limits. Leave it empty for 5 s, or up to a minute if a plan needs it.");
        seconds.setPromptText("5–60");
        seconds.setPrefWidth(52);
        seconds.textProperty().bindBidirectional(model.seconds);
        seconds.setOnAction(event -> model.run());

        Button run = Widgets.button(Feather.PLAY, "Run study", model::run);
        run.getStyleClass().add(Styles.ACCENT);
        run.disableProperty().bind(Bindings.isEmpty(model.questions));
        Button cancel = Widgets.named(
                Widgets.button(Feather.SQUARE, "Cancel", model::cancel), "Stop, and keep the cases that have finished");
        HBox start = new HBox(
                5,
                Widgets.label("Limit, s"),
                seconds,
                new Spacer(),
                Widgets.shownWhen(run, model.running().not()),
                Widgets.shownWhen(cancel, model.running()));
        start.setAlignment(Pos.CENTER_LEFT);

        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.progressProperty()
                .bind(Bindings.when(model.running()).then(model.fraction()).otherwise(0));
        Label count = Widgets.label("", Styles.TEXT_MUTED);
        count.textProperty().bind(model.progress());
        VBox controls = new VBox(Widgets.shownWhen(new VBox(4, count, bar), model.running()), live, start);
        controls.getStyleClass().add("side-page");
        return controls;
    }

    /** A question's title, and under it how far it is answered. */
    private final class QuestionCell extends ListCell<Question> {
        QuestionCell() {
            setPrefWidth(0);
            setPrefHeight(46);
            styleProperty()
                    .bind(selectedProperty()
                            .map(chosen -> "-fx-padding: 0 0 0 12;"
                                    + (chosen ? "-fx-background-color: -color-accent-subtle" : "")));
        }

        @Override
        protected void updateItem(@Nullable Question question, boolean empty) {
            super.updateItem(question, empty);
            setGraphic(
                    question == null || empty
                            ? null
                            : new VBox(
                                    1,
                                    Widgets.label(question.title(), Styles.TEXT_BOLD),
                                    Widgets.label(state(question), Styles.TEXT_MUTED)));
            if (getGraphic() instanceof VBox box) {
                box.setAlignment(Pos.CENTER_LEFT);
                box.maxWidthProperty().bind(widthProperty().subtract(24));
            }
            setAccessibleText(question == null ? "" : question.title());
        }

        private String state(Question question) {
            return model.answerTo(question)
                    .map(answer -> {
                        long done = answer.cases().stream().filter(Case::isDone).count();
                        return (done < answer.cases().size() ? done + " of " : "")
                                + Words.count(answer.cases().size(), "case");
                    })
                    .orElse("Not run yet");
        }
    }
}
