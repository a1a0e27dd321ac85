package flexgrid.desktop.start;

import atlantafx.base.controls.Spacer;
import flexgrid.desktop.exchange.FileDrops;
import flexgrid.desktop.job.Job;
import flexgrid.desktop.job.Jobs;
import flexgrid.desktop.widget.Widgets;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** A job on the start page. It is begun by a click or by files that are dropped on it, or tried on its sample. */
final class JobCard extends VBox {
    JobCard(Job job, Jobs jobs) {
        String needs = "Needs " + job.purpose().needs() + ".";
        VBox words = new VBox(
                5,
                new FontIcon(job.icon()),
                Widgets.paragraph(job.title(), "job-title"),
                Widgets.paragraph(job.summary()),
                new Spacer(Orientation.VERTICAL),
                Widgets.paragraph(needs, "figure-name"));
        Button begin = new Button("", words);
        begin.setId("job-" + job.id());
        begin.getStyleClass().setAll("sample", "job");
        begin.setAccessibleText(job.title() + ". " + job.summary() + " " + needs);
        begin.setMinWidth(0);
        begin.setMaxWidth(Double.MAX_VALUE);
        begin.setOnAction(event -> jobs.begin(job, List.of()));
        FileDrops.accept(begin, files -> jobs.begin(job, files));
        Hyperlink sample = new Hyperlink("Try a sample");
        sample.setId("try-" + job.id());
        sample.setAccessibleText(job.title() + ": try a sample");
        sample.setOnAction(event -> jobs.trySample(job));
        setMargin(sample, new Insets(4, 0, 0, 12));
        setPrefWidth(0);
        getChildren().addAll(begin, sample);
    }
}
