package flexgrid.desktop.studies;

import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.io.study.StudyArchive;
import flexgrid.io.study.StudyJson;
import flexgrid.model.Options;
import flexgrid.study.fibre.NextFibreQuestion;
import java.util.Locale;
import javafx.scene.control.Menu;
import org.kordamp.ikonli.feather.Feather;

/** Plugs the Studies view into the window. */
public final class Studies {
    static final String TITLE = "Studies";

    private Studies() {}

    public static StudiesViewModel install(Shell shell) {
        StudiesViewModel model = new StudiesViewModel(shell.context(), Options.DEFAULT);
        StudyDocuments files = new StudyDocuments(shell, model);
        shell.addView(TITLE, Feather.BAR_CHART_2, () -> new StudiesView(shell, model, files), Topic.STUDIES);
        Menu ask = new Menu("Ask a _question");
        ask.getItems().addAll(new QuestionCommands(shell, model).menuItems());
        ask.disableProperty().bind(shell.documents().isOpen().not());
        shell.addPlanMenuItems(ask);
        shell.setStudies(question -> {
            model.choose(question);
            shell.shownView().set(TITLE);
            model.run();
        });
        shell.addLinkAction(
                "What would a second fibre here bring?",
                links -> shell.study(new NextFibreQuestion(NextFibreQuestion.DEFAULT_CONFIRM, links)));
        shell.addOpener(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(StudyJson.EXTENSION), files::open);
        shell.addOpener(file -> file.toString().endsWith(StudyArchive.EXTENSION), shell.documents()::open);
        return model;
    }
}
