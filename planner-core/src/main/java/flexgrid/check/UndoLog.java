package flexgrid.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a validator has counted for each lightpath, so that a step can take that back. */
final class UndoLog {
    /** For a plan that is judged as a whole. It keeps nothing. */
    static final UndoLog NONE = new UndoLog(false);

    private final boolean keeps;
    private final Map<String, List<Runnable>> byRequest = new HashMap<>();

    UndoLog() {
        this(true);
    }

    private UndoLog(boolean keeps) {
        this.keeps = keeps;
    }

    void note(String request, Runnable undo) {
        if (keeps) {
            byRequest.computeIfAbsent(request, key -> new ArrayList<>()).add(undo);
        }
    }

    void undo(String request) {
        byRequest.getOrDefault(request, List.of()).forEach(Runnable::run);
        byRequest.remove(request);
    }
}
