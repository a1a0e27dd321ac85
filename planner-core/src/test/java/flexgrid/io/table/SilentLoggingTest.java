package flexgrid.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.Test;

class SilentLoggingTest {
    /** Log4j looks for its provider once, so this needs a process of its own. */
    @Test
    void touchingAWorkbookPrintsNothing() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Caller.class.getName());
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.redirectErrorStream(true).start();
        assertThat(process.getInputStream()).hasContent("");
        assertThat(process.waitFor()).isZero();
    }

    public static final class Caller {
        private Caller() {}

        public static void main(String[] args) throws IOException {
            XlsxWriter.write(
                    List.of(new Table("Links", List.of("km"), List.of(Table.row(80)))),
                    OutputStream.nullOutputStream());
            LogManager.getLogger("org.apache.poi").error("What POI says of a damaged workbook");
        }
    }
}
