package flexgrid.desktop.document;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.AtomicFiles;
import flexgrid.io.study.StudyJson;
import flexgrid.model.InputException;
import flexgrid.study.Question;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder that holds a copy of one window's unsaved work. The window keeps a lock on it, which the system lets go of
 * when the process dies, so a folder that can be locked was left behind by a crash.
 */
final class Recovery {
    private static final String FILE = "file";
    private static final String SCENARIO_DIGEST = "scenarioDigest";
    private static final String PLAN_DIGEST = "planDigest";

    /** A scenario, the file that it belongs to if it has one, and the unsaved questions of a study of it. */
    record Work(Snapshot snapshot, @Nullable Origin origin, List<Question> questions) {}

    /**
     * What was read.
     *
     * @param warning why the questions were not; empty if they were
     */
    record Read(Work work, String warning) {}

    private final Path folder;
    private @Nullable FileChannel lock;
    private boolean closed;

    private Recovery(Path folder) {
        this.folder = folder;
    }

    /** A folder for this window, which is not made until there is something to keep. */
    static Recovery fresh(Path root) {
        return new Recovery(root.resolve(UUID.randomUUID().toString()));
    }

    /** The newest folder that holds work and belongs to no running window. It is now locked. */
    static Optional<Recovery> abandoned(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return Optional.empty();
        }
        List<Recovery> found;
        try (Stream<Path> folders = Files.list(root)) {
            found = folders.map(Recovery::new)
                    .filter(recovery -> Files.isRegularFile(recovery.scenarioFile()))
                    .sorted(Comparator.comparing(Recovery::written).reversed())
                    .toList();
        }
        for (Recovery recovery : found) {
            if (recovery.acquire()) {
                return Optional.of(recovery);
            }
        }
        return Optional.empty();
    }

    Instant written() {
        return Instant.ofEpochMilli(scenarioFile().toFile().lastModified());
    }

    synchronized void keep(Work work) throws IOException {
        if (closed) {
            return;
        }
        Files.createDirectories(folder);
        acquire();
        Properties about = new Properties();
        Origin origin = work.origin;
        if (origin != null) {
            about.putAll(Map.of(
                    FILE,
                    origin.file().toString(),
                    SCENARIO_DIGEST,
                    origin.scenarioDigest(),
                    PLAN_DIGEST,
                    origin.planDigest()));
        }
        AtomicFiles.write(aboutFile(), out -> about.store(out, "The file that this unsaved work belongs to"));
        if (work.snapshot.plan().isEmpty()) {
            Files.deleteIfExists(Origin.planFileOf(scenarioFile()));
        }
        if (work.questions.isEmpty()) {
            Files.deleteIfExists(questionsFile());
        } else {
            StudyJson.writeQuestions(work.questions, questionsFile());
        }
        Store.write(work.snapshot, new Origin(scenarioFile(), "", ""));
    }

    Read read() throws IOException {
        Properties about = new Properties();
        if (Files.exists(aboutFile())) {
            try (InputStream in = Files.newInputStream(aboutFile())) {
                about.load(in);
            }
        }
        String file = about.getProperty(FILE);
        Origin origin = file == null
                ? null
                : new Origin(Path.of(file), about.getProperty(SCENARIO_DIGEST, ""), about.getProperty(PLAN_DIGEST, ""));
        Snapshot snapshot = Store.read(scenarioFile()).snapshot();
        try {
            List<Question> questions =
                    Files.exists(questionsFile()) ? StudyJson.readQuestions(questionsFile()) : List.of();
            return new Read(new Work(snapshot, origin, questions), "");
        } catch (InputException unreadable) {
            return new Read(new Work(snapshot, origin, List.of()), Dialogs.causeOf(unreadable));
        }
    }

    /** Deletes the copy. */
    synchronized void clear() throws IOException {
        release();
        if (Files.isDirectory(folder)) {
            Files.deleteIfExists(scenarioFile());
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.deleteIfExists(file);
                }
            }
            Files.deleteIfExists(folder);
        }
    }

    /** Deletes the copy, and keeps no other, though a write may still be on its way. */
    synchronized void close() throws IOException {
        closed = true;
        clear();
    }

    /** Leaves the copy for a later start to find. */
    synchronized void release() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    private synchronized boolean acquire() throws IOException {
        if (lock == null) {
            FileChannel channel =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                lock = channel.tryLock() == null ? null : channel;
            } catch (OverlappingFileLockException heldInThisProcess) {
                lock = null;
            } finally {
                if (lock == null) {
                    channel.close();
                }
            }
        }
        return lock != null;
    }

    private Path scenarioFile() {
        return folder.resolve("scenario.json");
    }

    private Path questionsFile() {
        return folder.resolve("questions.json");
    }

    private Path aboutFile() {
        return folder.resolve("origin.properties");
    }
}
