package flexgrid.io.export;

import flexgrid.io.AtomicFiles;
import flexgrid.limits.Cancel;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be handed on: a row of {@link Exports#ALL}. Every file is written atomically.
 *
 * @param id the name on the command line
 * @param title what a menu and the help call it
 * @param extensions the usual one first
 */
public record Export(
        String id, Input input, String title, List<String> extensions, Function<ExportJob, Prepared> maker) {
    /** What an export is made of. */
    public enum Input {
        NOTHING,
        SCENARIO,
        PLAN
    }

    /**
     * A choice that some exports take.
     *
     * @param flag its name on the command line
     * @param label what the help calls its value
     */
    public record Choice(String flag, String label, String description) {}

    /**
     * Files that are ready to be written.
     *
     * @param remarks what had to be assumed or left out, in sentences
     */
    public record Prepared(Map<Path, AtomicFiles.Content> files, List<String> remarks) {
        public void write() {
            AtomicFiles.write(files);
        }

        /** Throws a {@link CancellationException} once it is to stop, and then replaces no file. */
        public void write(BooleanSupplier stop) {
            Map<Path, AtomicFiles.Content> stoppable = new LinkedHashMap<>();
            files.forEach((file, content) -> stoppable.put(
                    file,
                    out -> content.writeTo(new FilterOutputStream(out) {
                        @Override
                        public void write(byte[] bytes, int from, int length) throws IOException {
                            Cancel.check(stop);
                            out.write(bytes, from, length);
                        }
                    })));
            try {
                AtomicFiles.write(stoppable);
            } catch (InputException failed) {
                // A writer may have wrapped the exception of its stream.
                Cancel.check(stop);
                throw failed;
            }
        }
    }

    /** The same export, with these choices in place of any that it is given. */
    public Export choosing(Map<Choice, String> choices) {
        return new Export(id, input, title, extensions, job -> maker.apply(job.choosing(choices)));
    }

    public boolean needsPlan() {
        return input == Input.PLAN;
    }

    /** Whether a file's name ends in one of the extensions. */
    public boolean suits(Path file) {
        return extensions.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    public void write(Scenario scenario, Plan plan, Path file) {
        prepare(scenario, plan, file).write();
    }

    /** With no choice made. */
    public Prepared prepare(@Nullable Scenario scenario, @Nullable Plan plan, Path file) {
        return prepare(scenario, plan, file, Map.of());
    }

    /**
     * Works out the files without writing them, or throws an {@link InputException}.
     *
     * @param scenario null only if the {@link #input} is nothing
     * @param plan a plan of the scenario; null only where none {@linkplain #needsPlan is needed}
     */
    public Prepared prepare(@Nullable Scenario scenario, @Nullable Plan plan, Path file, Map<Choice, String> choices) {
        return prepare(scenario, plan, file, choices, () -> false);
    }

    /** The same, which may throw a {@link CancellationException} once it is to stop. */
    public Prepared prepare(
            @Nullable Scenario scenario,
            @Nullable Plan plan,
            Path file,
            Map<Choice, String> choices,
            BooleanSupplier stop) {
        requireSuits(file);
        ExportJob job = new ExportJob(scenario, plan, file, choices, stop);
        Prepared made = maker.apply(job);
        return new Prepared(
                made.files(),
                Stream.concat(job.idleChoices().stream(), made.remarks().stream())
                        .toList());
    }

    /** Throws an {@link InputException} unless the file {@linkplain #suits suits}. */
    public void requireSuits(Path file) {
        if (!suits(file)) {
            throw new InputException(
                    file.toString(),
                    "The export \"" + id + "\" is written as " + String.join(" or ", extensions)
                            + ". Give the file such an extension.");
        }
    }
}
