package flexgrid.desktop.document;

import flexgrid.desktop.service.Settings;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The files that were last opened or saved, newest first. */
final class RecentFiles {
    private static final int MOST = 8;
    private static final String KEY = "recent.";

    private final Settings settings;
    private final ObservableList<Path> files = FXCollections.observableArrayList();
    private final ObservableList<Path> shown = FXCollections.unmodifiableObservableList(files);

    RecentFiles(Settings settings) {
        this.settings = settings;
        for (int i = 0; i < MOST; i++) {
            settings.text(KEY + i)
                    .filter(name -> !name.isEmpty())
                    .flatMap(RecentFiles::path)
                    .ifPresent(files::add);
        }
    }

    ObservableList<Path> files() {
        return shown;
    }

    void add(Path file) {
        files.setAll(Stream.concat(Stream.of(file), files.stream())
                .distinct()
                .limit(MOST)
                .toList());
        for (int i = 0; i < files.size(); i++) {
            settings.put(KEY + i, files.get(i).toString());
        }
    }

    /** A name that was stored under another locale may not be a path under this one. */
    private static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
