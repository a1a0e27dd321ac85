package flexgrid.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javax.management.JMException;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Java to its quick compiler in a process that plans once and briefly. The optimising compiler takes seconds to pay off. Until
 * then it competes for the cores, and the search runs at half speed while it is profiled. A jar cannot set options of its own JVM, so
 * this gives the running one a compiler directive (JEP 165).
 */
final class QuickCompiler {
    private static final Duration LONGEST_RUN = Duration.ofSeconds(3);

    private QuickCompiler() {}

    static boolean suits(@Nullable Duration timeLimit) {
        return timeLimit != null && timeLimit.compareTo(LONGEST_RUN) <= 0;
    }

    /** For the rest of the process. Says whether it worked; where it does not, planning is only slower. */
    static boolean choose() {
        try {
            Path directive = Files.createTempFile("flexgrid", ".json");
            try {
                Files.writeString(directive, "[{match: \"*.*\", c2: {Exclude: true}}]");
                Object answer = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {"\"" + directive + "\""}},
                                new String[] {String[].class.getName()});
                return String.valueOf(answer).contains("1 compiler directives added");
            } finally {
                Files.delete(directive);
            }
        } catch (IOException | JMException | RuntimeException e) {
            return false;
        }
    }
}
