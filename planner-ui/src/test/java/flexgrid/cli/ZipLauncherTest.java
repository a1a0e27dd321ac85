package flexgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script of the zips for Linux and macOS, with scripts that stand in for Java. */
@DisabledOnOs(OS.WINDOWS)
class ZipLauncherTest {
    private static final String OLD_JAVA = "[ \"$1\" = -version ] && echo 'version 11' >&2";

    @TempDir
    Path folder;

    @Test
    void saysThatJavaIsMissing() throws Exception {
        Ran ran = launch();
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("java was not found", "with-java", "install Java 17 or newer");
    }

    @Test
    void saysThatJavaIsTooOld() throws Exception {
        java("my java", OLD_JAVA);
        Ran ran = launch();
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("is too old for Flexgrid Planner:\nversion 11\n", "with-java");
    }

    @Test
    void prefersItsOwnRuntimeAndPassesOnTheStatus() throws Exception {
        java("my java", OLD_JAVA);
        java("runtime", "echo \"$@\"; exit 1");
        Ran ran = launch();
        assertThat(ran.status()).isEqualTo(1);
        assertThat(ran.out()).endsWith("flexgrid.cli.Main plan\n");
    }

    private void java(String home, String script) throws IOException {
        Path java = Files.createDirectories(folder.resolve(home + "/bin")).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\n" + script).toFile().setExecutable(true))
                .isTrue();
    }

    private Ran launch() throws Exception {
        Files.createDirectory(folder.resolve("lib"));
        Path script =
                Files.copy(Ran.ROOT.resolve("planner-ui/src/packaging/portable/flexgrid"), folder.resolve("flexgrid"));
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString(), "plan");
        builder.environment().put("JAVA_HOME", folder.resolve("my java").toString());
        return Ran.of(builder.start());
    }
}
