package flexgrid.desktop.start;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.document.Samples;
import flexgrid.desktop.job.Job;
import flexgrid.desktop.job.Jobs;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The jobs, and below them new, open and import, the recent files, and the samples. */
public final class StartView extends StackPane {
    /** Five columns fit the smallest window. */
    private static final double COLUMN_WIDTH = 186;

    private static final double GAP = 10;
    private static final double MARGIN = 18;

    private final Shell shell;
    private final VBox recent = new VBox(6);

    public StartView(Shell shell, Jobs jobs, ObservableList<Samples.Sample> samples) {
        this.shell = shell;
        Documents documents = shell.documents();
        Button create = action(Feather.FILE_PLUS, "New scenario", documents::create);
        create.setId("new-scenario");
        VBox left = new VBox(
                8,
                Widgets.label("Scenarios", "heading"),
                create,
                action(
                        Feather.FOLDER,
                        "Open…",
                        () -> documents.askForFile().ifPresent(file -> shell.open(List.of(file)))));
        shell.startActions()
                .forEach(extra -> left.getChildren().add(action(extra.icon(), extra.title(), extra.action())));
        left.setMinWidth(COLUMN_WIDTH);
        VBox middle = new VBox(8, Widgets.label("Recent", "heading"), recent);
        middle.setMinWidth(COLUMN_WIDTH);
        middle.setPrefWidth(COLUMN_WIDTH);
        FlowPane links = new FlowPane(GAP, 6);
        VBox right = new VBox(8, Widgets.label("Samples", "heading"), links);
        HBox.setHgrow(right, Priority.ALWAYS);
        HBox offered = new HBox(GAP);
        for (Job job : Job.values()) {
            JobCard card = new JobCard(job, jobs);
            HBox.setHgrow(card, Priority.ALWAYS);
            offered.getChildren().add(card);
        }
        VBox titles = new VBox(
                2,
                Widgets.label(Documents.PRODUCT, Styles.TITLE_2),
                Widgets.label("Choose a job, or drop your tables on it.", Styles.TEXT_MUTED));
        VBox page = new VBox(18, titles, offered, new HBox(GAP, left, middle, right));
        page.setMaxSize(5 * COLUMN_WIDTH + 4 * GAP + 2 * MARGIN, Region.USE_PREF_SIZE);
        page.setPadding(new Insets(MARGIN));
        // A tall window has more room above the page.
        heightProperty()
                .addListener((property, before, now) ->
                        StackPane.setMargin(page, new Insets(Math.max(0, (now.doubleValue() - 560) / 3), 0, 0, 0)));
        // At the top, so that the buttons stay where they are when the samples arrive.
        StackPane.setAlignment(page, Pos.TOP_CENTER);
        ScrollPane scroller = Widgets.scrolling(new StackPane(page));
        scroller.setFitToHeight(true);
        page.setMinHeight(Region.USE_PREF_SIZE);
        getChildren().add(scroller);
        getStyleClass().add("start");
        Runnable showSamples = () ->
                links.getChildren().setAll(samples.stream().map(this::link).toList());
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
                    .add(Widgets.paragraph("Files that you open or save are listed here.", Styles.TEXT_MUTED));
        }
    }

    private static Button action(Ikon icon, String title, Runnable action) {
        Button button = Widgets.button(icon, title, action);
        button.getStyleClass().add("start-action");
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private Hyperlink link(Samples.Sample sample) {
        Hyperlink link = new Hyperlink(sample.name());
        link.setPrefWidth(1.5 * COLUMN_WIDTH);
        link.setOnAction(event -> shell.documents().openSample(sample));
        return Widgets.named(link, sample.name() + ". " + sample.description());
    }
}
