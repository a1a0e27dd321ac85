package flexgrid.desktop.start;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.document.Samples;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** New, open and import, the recent files, and the samples. */
public final class StartView extends StackPane {
    private final Shell shell;
    private final VBox recent = new VBox(2);

    public StartView(Shell shell, ObservableList<Samples.Sample> samples) {
        this.shell = shell;
        Documents documents = shell.documents();
        Button create = action(Feather.FILE_PLUS, "New scenario", documents::create);
        create.setId("new-scenario");
        create.getStyleClass().add(Styles.ACCENT);
        VBox left = new VBox(
                8,
                Widgets.label("Start", "heading"),
                create,
                action(
                        Feather.FOLDER,
                        "Open…",
                        () -> documents.askForFile().ifPresent(file -> shell.open(List.of(file)))));
        shell.startActions()
                .forEach(extra -> left.getChildren().add(action(extra.icon(), extra.title(), extra.action())));
        Label recentTitle = Widgets.label("Recent", "heading");
        VBox.setMargin(recentTitle, new Insets(18, 0, 0, 0));
        left.getChildren().addAll(recentTitle, recent);
        left.setMinWidth(250);
        left.setPrefWidth(250);
        FlowPane cards = new FlowPane(10, 10);
        cards.setPrefWrapLength(704);
        VBox right = new VBox(8, Widgets.label("Samples", "heading"), cards);
        VBox titles = new VBox(
                2,
                Widgets.label(Documents.PRODUCT, Styles.TITLE_2),
                Widgets.label(
                        "Routes and spectrum for flexgrid optical networks, with proof of how good the plan is.",
                        Styles.TEXT_MUTED));
        VBox page = new VBox(26, titles, new HBox(44, left, right));
        page.setMaxSize(1050, Region.USE_PREF_SIZE);
        page.setPadding(new Insets(36, 24, 24, 24));
        // At the top, so that the buttons stay where they are when the samples arrive.
        StackPane.setAlignment(page, Pos.TOP_CENTER);
        ScrollPane scroller = Widgets.scrolling(new StackPane(page));
        scroller.setFitToHeight(true);
        page.setMinHeight(Region.USE_PREF_SIZE);
        getChildren().add(scroller);
        getStyleClass().add("start");
        Runnable showSamples = () ->
                cards.getChildren().setAll(samples.stream().map(this::card).toList());
        samples.addListener((InvalidationListener) changed -> showSamples.run());
        documents.recentFiles().addListener((InvalidationListener) changed -> showRecent());
        showSamples.run();
        showRecent();
    }

    private void showRecent() {
        recent.getChildren().clear();
        for (Path file : shell.documents().recentFiles()) {
            Hyperlink link = Widgets.named(new Hyperlink(file.getFileName().toString()), file.toString());
            link.setMnemonicParsing(false);
            link.setOnAction(event -> shell.open(List.of(file)));
            recent.getChildren().add(link);
        }
        if (recent.getChildren().isEmpty()) {
            recent.getChildren()
                    .add(Widgets.paragraph(
                            "Files that you open or save are listed here. You can also drop a file on this window.",
                            Styles.TEXT_MUTED));
        }
    }

    private static Button action(Ikon icon, String title, Runnable action) {
        Button button = Widgets.button(icon, title, action);
        button.getStyleClass().add("start-action");
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private Button card(Samples.Sample sample) {
        Scenario scenario = sample.scenario();
        Label description = Widgets.label(scenario.description(), "figure-name");
        description.setWrapText(true);
        description.setAlignment(Pos.TOP_LEFT);
        VBox words = new VBox(
                3,
                Widgets.label(scenario.name(), Styles.TEXT_BOLD),
                Widgets.label(
                        Words.count(scenario.topology().links().size(), "link") + " · " + Listings.traffic(scenario),
                        "sample-size"),
                description);
        words.setPrefSize(318, 92);
        words.setMaxSize(318, 92);
        Button card = new Button("", words);
        card.setAccessibleText("Sample: " + scenario.name());
        card.getStyleClass().setAll("sample");
        card.setOnAction(event -> shell.documents().openSample(sample));
        return card;
    }
}
