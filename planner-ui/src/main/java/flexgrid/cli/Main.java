package flexgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import flexgrid.io.AtomicFiles;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/**
 * The entry point. It chooses between the commands and the desktop before JavaFX is loaded.
 *
 * <p>A command prints through its {@link CommandLine}'s writers, returns an {@link ExitStatus}, and throws
 * {@link InputException} for anything that the user can correct.
 */
@Command(
        name = "flexgrid",
        description =
                "Plans the spectrum of flexgrid optical networks. With no command, opens the desktop application.",
        versionProvider = Main.Version.class,
        subcommands = {
            PlanCommand.class,
            CheckCommand.class,
            QualityCommand.class,
            AdviseCommand.class,
            MeasuredCommand.class,
            AuditCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            StudyCommand.class,
            CorridorCommand.class,
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid scenarios/atlanta-miami.json",
            "  flexgrid plan scenarios/atlanta-miami.json -o plan.json -o plan.svg",
            "  flexgrid check scenarios/atlanta-miami.json plan.json",
            "  flexgrid plan --help",
            "",
            "Exit status: 0 done; 1 required requests are blocked, or the plan is invalid;",
            "2 bad input or usage; 3 a fault in the planner."
        })
public final class Main implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "A scenario to open in the window.")
    @Nullable
    Path scenario;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 1000,
            description = "Show this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Whether the process ends with the command. */
    final boolean ownsProcess;

    private final StandardOutput standardOutput;
    private final CommandLine commandLine;

    private Main(OutputStream standardOutput, OutputStream err, boolean ownsProcess) {
        this.ownsProcess = ownsProcess;
        this.standardOutput = new StandardOutput(standardOutput);
        commandLine = new CommandLine(this)
                .setOut(writer(this.standardOutput))
                .setErr(writer(err))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Failures::badUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, command.getErr()));
    }

    public static void main(String[] args) {
        // Java2D only draws PNG files here. Left to itself it opens the display, and fails if that is gone.
        System.setProperty("java.awt.headless", "true");
        WarmUpThread.startIfPlanningBriefly(args);
        // A launcher with no console says so, since nobody would see standard error.
        boolean unseen = "false".equals(System.getProperty("flexgrid.console"));
        ByteArrayOutputStream held = new ByteArrayOutputStream();
        OutputStream err = unseen ? held : ConsoleStream.of(System.err, "stderr", System.getProperties());
        OutputStream out = ConsoleStream.of(new FileOutputStream(FileDescriptor.out), "stdout", System.getProperties());
        int status =
                Window.isAllThatIsAsked(args) ? Window.run(args, writer(err)) : new Main(out, err, true).execute(args);
        if (unseen && status != ExitStatus.DONE) {
            Window.showFailure(held.toString(UTF_8));
        }
        System.exit(status);
    }

    /** Runs a command line in this process, and returns its exit status. */
    static int run(OutputStream out, OutputStream err, String... args) {
        return new Main(out, err, false).execute(args);
    }

    /** Writes a file to "-". A failure is reported when the command ends, so it costs none of the other outputs. */
    void pipe(AtomicFiles.Content content) {
        try {
            content.writeTo(standardOutput);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Integer call() {
        if (scenario != null && !Files.exists(scenario)) {
            throw new InputException(
                    scenario.toString(),
                    "No such file or command. "
                            + Suggestions.remedy(
                                    scenario.toString(),
                                    commandLine.getSubcommands().keySet(),
                                    "See flexgrid --help."));
        }
        Window.open(scenario);
        return ExitStatus.DONE;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    private int execute(String... args) {
        try {
            int status = commandLine.execute(args);
            commandLine.getOut().flush();
            return standardOutput
                    .loss()
                    .map(loss -> Math.max(status, Failures.report(loss, commandLine.getErr())))
                    .orElse(status);
        } catch (OutOfMemoryError e) {
            return Failures.report(e, commandLine.getErr());
        } finally {
            commandLine.getOut().flush();
            commandLine.getErr().flush();
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Flexgrid Planner " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
