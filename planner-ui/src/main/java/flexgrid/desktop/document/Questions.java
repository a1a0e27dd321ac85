package flexgrid.desktop.document;

import flexgrid.study.Question;
import java.util.List;

/** The questions of a study, which are saved apart from the scenario and must not be lost either. */
public interface Questions {
    /** All of them if they differ from those last saved or opened; otherwise none. */
    List<Question> unsaved();

    /** Calls the listener whenever {@link #unsaved} may have changed. */
    void onChange(Runnable listener);

    /** Goes on once unsaved questions are saved or given up. If the user cancels or the save fails, it does not. */
    void afterSaving(Runnable next);

    void recover(List<Question> recovered);
}
