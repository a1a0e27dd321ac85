package flexgrid.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Finds out whether another program holds a file, and changes nothing in it. */
final class OpenFiles {
    private static final int LOOKS = 4;
    private static final long PAUSE_MILLIS = 40;

    private OpenFiles() {}

    /** Looks several times, since a virus scanner or an indexer holds a fresh file for a moment. */
    static boolean staysOpenElsewhere(Path file) {
        for (int look = 0; look < LOOKS; look++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(look * PAUSE_MILLIS));
            if (!Files.isRegularFile(file) || !(isUnshared(file) || isLocked(file))) {
                return false;
            }
        }
        return true;
    }

    /** Windows refuses to rename a file that Excel has open, even to its own name. Other systems do nothing. */
    private static boolean isUnshared(Path file) {
        try {
            Files.move(file, file, StandardCopyOption.ATOMIC_MOVE);
            return false;
        } catch (AccessDeniedException | NoSuchFileException otherCause) {
            return false;
        } catch (IOException e) {
            // Java has no class for a sharing violation, and its text is in the system's language.
            return e instanceof FileSystemException;
        }
    }

    /** Elsewhere a program says that it is editing a file by locking it. */
    private static boolean isLocked(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (OverlappingFileLockException lockedInThisProcess) {
            return true;
        } catch (IOException noLocksHere) {
            return false;
        }
    }
}
