package flexgrid.desktop.studies;

import flexgrid.desktop.session.Context;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.question.StudyKind;
import flexgrid.io.question.StudyKinds;
import flexgrid.study.Question;
import java.util.List;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;

/** Asks and edits questions through their forms. */
final class QuestionCommands {
    private final Shell shell;
    private final Context context;
    private final StudiesViewModel model;

    QuestionCommands(Shell shell, StudiesViewModel model) {
        this.shell = shell;
        this.context = shell.context();
        this.model = model;
    }

    /** A new item for each kind of question. */
    List<MenuItem> menuItems() {
        return StudyKinds.ALL.stream().map(this::menuItem).toList();
    }

    private MenuItem menuItem(StudyKind<?> kind) {
        MenuItem item = Widgets.item(kind.title(), () -> ask(kind));
        item.visibleProperty().bind(context.session().snapshotProperty().map(now -> kind.isOfferedFor(now.scenario())));
        item.disableProperty().bind(item.visibleProperty().not());
        return item;
    }

    private void ask(StudyKind<?> kind) {
        shell.shownView().set(Studies.TITLE);
        QuestionForm form = new QuestionForm(kind, context.session().scenario());
        if (form.fields.isEmpty()) {
            model.add(form.question());
        } else {
            ask(form, null);
        }
    }

    private void ask(QuestionForm form, @Nullable Question replaced) {
        context.dialogs()
                .show(new QuestionDialog(form, context.dialogs()))
                .ifPresent(filled -> model.accept(filled, replaced));
    }

    void edit() {
        model.question()
                .ifPresent(
                        question -> QuestionForm.of(question, context.session().scenario())
                                .ifPresentOrElse(
                                        form -> ask(form, question),
                                        () -> context.dialogs()
                                                .inform(
                                                        "This question has no form",
                                                        "It has more than a form can hold. Remove it and ask again, or change it in a study file.")));
    }
}
