package flexgrid.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.model.InputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void saveAnEarlierFile() throws IOException {
        file = Files.writeString(folder.resolve("plan.json"), "earlier");
    }

    @Test
    void replacesTheFileAndLeavesNothingElse() {
        AtomicFiles.write(file, out -> {
            out.write('x');
            out.close();
        });
        assertThat(file).hasContent("x");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aFailedWriteLeavesTheEarlierFileWhole() {
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file + ": Cannot be written: No space left on device");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aKillDuringASaveLeavesTheEarlierFileWhole() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process saver = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), HalfSave.class.getName(), file.toString())
                .start();
        try {
            assertThat(saver.inputReader().readLine()).isEqualTo("half written");
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertThat(file).hasContent("earlier");
        AtomicFiles.write(file, out -> out.write("later".getBytes(UTF_8)));
        assertThat(file).hasContent("later");
    }

    /** Stops in the middle of a save, and waits to be killed. */
    static final class HalfSave {
        public static void main(String[] args) {
            AtomicFiles.write(Path.of(args[0]), out -> {
                out.write(new byte[1 << 20]);
                out.flush();
                System.out.println("half written");
                while (!Thread.interrupted()) {
                    LockSupport.park();
                }
            });
        }
    }

    @Test
    void namesWhyAnOutputCannotBeWritten() {
        assertThatThrownBy(() -> AtomicFiles.write(folder, out -> out.write("".getBytes(UTF_8))))
                .hasMessageContaining("it is a folder");
        assertThatThrownBy(
                        () -> AtomicFiles.write(folder.resolve("none/plan.json"), out -> out.write("".getBytes(UTF_8))))
                .hasMessageContaining("does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        AtomicFiles.write(link, out -> out.write("later".getBytes(UTF_8)));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("later");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThatThrownBy(() -> AtomicFiles.requireNotInput(link, List.of(file)))
                .hasMessageContaining("would overwrite the input");
    }

    @Test
    void keepsAWholeSetBesideAFileThatIsOpenElsewhere() throws IOException {
        Path open = Files.writeString(folder.resolve("My net 1.5.plan.json"), "earlier");
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put(file, out -> out.write('x'));
        files.put(open, out -> out.write('y'));
        try (RandomAccessFile held = new RandomAccessFile(open.toFile(), "rw")) {
            held.getChannel().lock();
            assertThatThrownBy(() -> AtomicFiles.write(files))
                    .hasMessage(
                            open + ": Not replaced: it is open in another program, such as Excel. The new version is"
                                    + " saved beside it as plan-new.json, My net 1.5-new.plan.json. To use the old name, close"
                                    + " the file there and save again.");
            assertThatThrownBy(() -> AtomicFiles.write(files)).hasMessageContaining("as plan-new2.json, ");
        }
        assertThat(List.of(file, open)).allSatisfy(each -> assertThat(each).hasContent("earlier"));
        assertThat(folder.resolve("My net 1.5-new.plan.json")).hasContent("y");
        assertThat(folder.toFile().list()).hasSize(6);
        AtomicFiles.write(files);
        assertThat(open).hasContent("y");
    }

    @Test
    void saysWhereTheResultIsIfTheSystemRefusesToReplace() {
        assertThat(FileFaults.cannotReplace(file, new AccessDeniedException(""), List.of(Path.of("plan-new.json"))))
                .hasMessage(file + ": Not replaced: permission denied. It may be open in another program. The new"
                        + " version is saved beside it as plan-new.json.");
    }

    @Test
    void filesThatBelongTogetherAreAllReplacedOrNone() {
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put(file, out -> out.write('x'));
        files.put(folder.resolve("second.csv"), out -> {
            throw new IOException("No space left on device");
        });

        assertThatThrownBy(() -> AtomicFiles.write(files))
                .hasMessageContaining("second.csv: Cannot be written: No space");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }
}
