package flexgrid.desktop.job;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.exchange.Exchange;
import flexgrid.desktop.exchange.ImportChoices;
import flexgrid.desktop.job.JobViewModel.State;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.studies.StudiesViewModel;
import flexgrid.desktop.widget.Widgets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Plugs the jobs into the window: the dialog that begins one, their menu, and the button for the next step. */
public final class Jobs {
    private static final String NEXT_KEYS = "Shortcut+J";

    private final Shell shell;
    private final Exchange exchange;
    private final JobViewModel model;

    public Jobs(Shell shell, Exchange exchange, PlanningViewModel planning, StudiesViewModel studies) {
        this.shell = shell;
        this.exchange = exchange;
        model = new JobViewModel(shell, planning, studies);
    }

    /** Asks for the job's tables, beside any files that are given, and starts it. */
    public void begin(Job job, List<Path> files) {
        JobForm form = model.form(job);
        form.tables.add(files);
        if (exchange.confirm(form.tables, questions(form))) {
            model.begin(form);
        }
    }

    public void trySample(Job job) {
        model.trySample(job);
    }

    /** What is typed in the window is to be entered before a command runs, so the caller wraps each. */
    public Menu menu(UnaryOperator<Runnable> afterTyping) {
        Menu menu = new Menu("_Job");
        Menu samples = new Menu("_Try a sample");
        for (Job job : Job.values()) {
            menu.getItems().add(Widgets.item("_" + job.title() + "…", afterTyping.apply(() -> begin(job, List.of()))));
            samples.getItems().add(Widgets.item("_" + job.title(), afterTyping.apply(() -> trySample(job))));
        }
        MenuItem next = Widgets.item("", NEXT_KEYS, afterTyping.apply(model::takeNextStep));
        next.textProperty().bind(text(state -> "_Next step: " + state.next(), "Next step"));
        MenuItem end = Widgets.item("_Leave the job", model::end);
        Stream.of(next, end)
                .forEach(item -> item.disableProperty().bind(model.state().map(Optional::isEmpty)));
        menu.getItems().addAll(samples, new SeparatorMenuItem(), next, end);
        return menu;
    }

    /** The job's name, what its result lacks, and its next step. It takes no room while there is no job. */
    public HBox bar() {
        Label title = Widgets.label("", Styles.TEXT_BOLD);
        title.textProperty().bind(text(state -> state.job().title(), ""));
        Hyperlink warning = new Hyperlink();
        warning.setId("job-warning");
        warning.textProperty().bind(text(State::warning, ""));
        warning.setAccessibleHelp("The workbench says why.");
        // The workbench has the same warning, with its reasons.
        warning.setOnAction(event -> shell.shownView().set(Shell.WORKBENCH));
        Button next = new Button();
        next.setId("next-step");
        next.textProperty().bind(text(State::next, ""));
        next.setTooltip(Widgets.tooltip("The job's next step ("
                + KeyCombination.keyCombination(NEXT_KEYS).getDisplayText() + ")"));
        next.setOnAction(event -> model.takeNextStep());
        model.state().addListener((property, before, now) -> {
            next.getStyleClass().remove(Styles.ACCENT);
            if (now.filter(state -> state.step() != JobViewModel.Next.STOP).isPresent()) {
                next.getStyleClass().add(Styles.ACCENT);
            }
        });
        HBox bar = new HBox(
                title,
                Widgets.shownWhen(
                        warning,
                        warning.textProperty()
                                .isNotEmpty()
                                .and(shell.shownView().isNotEqualTo(Shell.WORKBENCH))),
                next);
        bar.getStyleClass().add("job-bar");
        bar.setMinWidth(Region.USE_PREF_SIZE);
        return Widgets.shownWhen(bar, model.state().map(Optional::isPresent));
    }

    private ObservableValue<String> text(Function<State, String> ofJob, String withNoJob) {
        return model.state().map(state -> state.map(ofJob).orElse(withNoJob));
    }

    private static List<Node> questions(JobForm form) {
        return switch (form.job) {
            case CHANGE -> List.of(ImportChoices.field(JobForm.CHANGES, "", 3, form.maxChanges));
            case BUDGET ->
                List.of(
                        ImportChoices.field(JobForm.DISCOUNT, "", 3, form.discountPercent),
                        ImportChoices.box("relief", "Add fibre, band or power where room runs out", form.buildsRelief));
            default -> List.of();
        };
    }
}
