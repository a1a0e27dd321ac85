package flexgrid.io;

import flexgrid.model.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/**
 * Writes a file so that, whatever happens meanwhile, it holds all of its earlier content or all of the new.
 *
 * <p>The content goes to a hidden file beside the target, is forced to the disk, and is then renamed over the target.
 * Every failure is an {@link InputException} that names the file. If the target is open in another program, or cannot be replaced for
 * another reason, the new content is kept under a free name beside it, which the failure gives.
 */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFiles() {}

    /** What to write. It may close the stream, and need not. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** An existing file keeps its permissions, and a symbolic link its target. A pipe or device is written directly. */
    public static void write(Path file, Content content) {
        write(Map.of(file, content));
    }

    /** Writes files that belong together. None is replaced until all are on the disk, so a failed write leaves the earlier set whole. */
    public static void write(Map<Path, Content> files) {
        files.keySet().forEach(AtomicFiles::requireWritable);
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            files.forEach((file, content) -> attempt(file, () -> {
                if (Files.exists(file) && !Files.isRegularFile(file)) {
                    try (OutputStream out = Files.newOutputStream(file)) {
                        send(content, out);
                    }
                } else {
                    Path draft = draftBeside(target(file));
                    drafts.put(file, draft);
                    fill(draft, target(file), content);
                }
            }));
            replace(drafts);
        } finally {
            drafts.forEach((file, draft) -> attempt(file, () -> Files.deleteIfExists(draft)));
        }
    }

    /** Fails now if a write is sure to fail, so that no long job is done for nothing. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw FileFaults.cannotWrite(file, "it is a folder");
        }
        if (Files.exists(file)) {
            if (!Files.isWritable(file)) {
                throw FileFaults.cannotWrite(file, "it is read-only");
            }
        } else if (!Files.isDirectory(folder)) {
            throw FileFaults.cannotWrite(file, "the folder " + folder + " does not exist");
        } else if (!Files.isWritable(folder)) {
            throw FileFaults.cannotWrite(file, "the folder " + folder + " is read-only");
        }
    }

    /** Refuses an output that is one of the inputs, under any name. */
    public static void requireNotInput(Path output, Collection<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                    throw new InputException(
                            output.toString(),
                            "Writing this would overwrite the input " + input
                                    + ". Choose another name for the output.");
                }
            }
        } catch (IOException e) {
            throw FileFaults.cannotWrite(output, e);
        }
    }

    private static void replace(Map<Path, Path> drafts) {
        Map<Path, Path> left = new LinkedHashMap<>(drafts);
        for (Path file : drafts.keySet()) {
            if (OpenFiles.staysOpenElsewhere(file)) {
                throw FileFaults.openElsewhere(file, keep(left));
            }
        }
        drafts.forEach((file, draft) -> {
            try {
                Files.move(draft, target(file), StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
                left.remove(file);
            } catch (IOException e) {
                throw Files.isRegularFile(file)
                        ? FileFaults.cannotReplace(file, e, keep(left))
                        : FileFaults.cannotWrite(file, e);
            }
        });
    }

    /** Gives the drafts names beside their files, as plan-new.xlsx or plan-new2.xlsx, with one ending for all. */
    private static List<Path> keep(Map<Path, Path> drafts) {
        String ending = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? "-new" : "-new" + number)
                .filter(each -> drafts.keySet().stream()
                        .noneMatch(file -> Files.exists(renamed(file, each), LinkOption.NOFOLLOW_LINKS)))
                .findFirst()
                .orElseThrow();
        drafts.forEach((file, draft) -> attempt(file, () -> Files.move(draft, renamed(file, ending))));
        return drafts.keySet().stream().map(file -> renamed(file, ending)).toList();
    }

    /** The ending goes before the whole extension, so a-new.plan.json stays the plan of a-new.json. */
    private static Path renamed(Path file, String ending) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("(?<=.)(?=(\\.\\p{Alpha}+)*$)", ending));
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void attempt(Path file, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw FileFaults.cannotWrite(file, e);
        } catch (UncheckedIOException e) {
            throw FileFaults.cannotWrite(file, new IOException(e.getMessage(), e));
        }
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file;
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".flexgrid-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static void fill(Path draft, Path target, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            copyPermissions(target, draft);
            send(content, Channels.newOutputStream(channel));
            channel.force(true);
        }
    }

    private static void copyPermissions(Path target, Path draft) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            var permissions = Files.getPosixFilePermissions(target);
            // A file system with fixed permissions, such as FAT, refuses even a change that changes nothing.
            if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, permissions);
            }
        }
    }

    private static void send(Content content, OutputStream out) throws IOException {
        OutputStream keptOpen = new BufferedOutputStream(out, BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(keptOpen);
        keptOpen.flush();
    }
}
