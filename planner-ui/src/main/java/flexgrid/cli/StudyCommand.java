package flexgrid.cli;

import flexgrid.chart.Captions;
import flexgrid.check.PlanValidator;
import flexgrid.io.AtomicFiles;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.study.CaseFiles;
import flexgrid.io.study.StudyFile;
import flexgrid.io.study.StudyJson;
import flexgrid.io.study.StudyOutput;
import flexgrid.io.study.StudyTables;
import flexgrid.io.table.CsvWriter;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.study.Case;
import flexgrid.study.CheckedStudy;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyResult;
import flexgrid.study.StudyRunner;
import flexgrid.text.LocatedFault;
import flexgrid.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "study",
        description = {
            "Answers what-if questions about a scenario, or runs a saved study.",
            "The time limit holds for the base and for each case, but all cases of one question get at most twice the limit. Ctrl-C keeps the cases that have finished."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid study scenarios/atlanta-miami.json --vary slots=320,384 -o cases.csv",
            "  flexgrid study scenarios/germany-17.json --cut each -o cuts.html",
            "  flexgrid study scenarios/germany-17.json --new-service Berlin Ulm 400G",
            "  flexgrid study scenarios/germany-17.study.json -o results.xlsx",
            "",
            "Exit status: 0 done, even if some case failed; 1 the base's required requests",
            "are blocked (the results are still written); 2 bad input, or every case failed."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StudyCommand implements Callable<Integer> {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @ParentCommand
    Main main;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "SCENARIO",
            description = "A scenario, or a study file. Questions given here are added to a study's own.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write the results as .csv, .xlsx or .html; may be repeated. - prints the CSV in place of the summary.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    QuestionOptions questions;

    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            description = "Take this plan's lightpaths as live channels, in place of planning the base.")
    @Nullable
    Path planFile;

    @Option(
            names = "--save",
            paramLabel = "STUDY",
            description = "Save the questions as a study file, named *" + StudyJson.EXTENSION + ".")
    @Nullable
    Path savedFile;

    @Option(
            names = "--cases",
            paramLabel = "FOLDER",
            description = "Write each case's scenario and plan into a new or empty folder.")
    @Nullable
    Path casesFolder;

    @Mixin
    PlanOptions planOptions;

    @Option(
            names = "--progress",
            negatable = true,
            description = "Show progress on standard error. Default: only on a terminal.")
    @Nullable
    Boolean progress;

    @Override
    public Integer call() {
        Options options = planOptions.toOptions();
        // The base and one question take three times the limit.
        Duration limit = options.timeLimit();
        if (main.ownsProcess && limit != null && QuickCompiler.suits(limit.multipliedBy(3))) {
            QuickCompiler.choose();
        }
        StudyFile asked = read();
        CheckedStudy checked = checked(asked.study());
        List<Path> files = outputs.stream()
                .filter(output -> !output.equals(STANDARD_OUTPUT))
                .distinct()
                .toList();
        prepareOutputs(asked, files);
        StudyResult result = run(checked, options);

        PrintWriter out = spec.commandLine().getOut();
        boolean piped = outputs.contains(STANDARD_OUTPUT);
        if (piped) {
            out.print(CsvWriter.toText(StudyTables.cases(result)));
        } else {
            new StudySummary(out, !files.isEmpty()).print(result);
        }
        // One output that fails does not cost the others.
        List<Fault> faults = new ArrayList<>();
        BiConsumer<Path, Runnable> write = (path, writing) -> {
            try {
                writing.run();
                if (!piped) {
                    out.println("Wrote " + path);
                }
            } catch (InputException e) {
                faults.addAll(e.faults());
            }
        };
        files.forEach(
                output -> write.accept(output, () -> StudyOutput.of(output).write(result, output)));
        Stream.ofNullable(casesFolder).forEach(folder -> write.accept(folder, () -> CaseFiles.write(result, folder)));
        Stream.ofNullable(savedFile).forEach(saved -> write.accept(saved, () -> StudyJson.write(asked, saved)));
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return exitStatus(result);
    }

    private StudyFile read() {
        StudyFile read = StudyJson.recognises(file)
                ? StudyJson.readDraft(file)
                : new StudyFile(Study.of(ScenarioJson.read(file)), file, null);
        Study study = read.study();
        study = study.withQuestions(
                Stream.concat(study.questions().stream(), questions.toQuestions(study.base()).stream())
                        .toList());
        if (study.questions().isEmpty()) {
            throw new InputException(
                    file.toString(), "No question is asked. Add one, such as --vary slots=320,384 or --cut each.");
        }
        if (planFile == null) {
            return new StudyFile(study, read.scenario(), read.plan());
        }
        Plan live = PlanJson.read(planFile);
        List<Fault> faults = PlanValidator.faults(study.base(), live);
        if (!faults.isEmpty()) {
            throw new InputException(faults).in(planFile.toString());
        }
        return new StudyFile(study.withLive(live), read.scenario(), planFile);
    }

    /** A fault names the option or the place in the file that asked the question. */
    private CheckedStudy checked(Study study) {
        try {
            return new CheckedStudy(study);
        } catch (InputException e) {
            List<Fault> atOptions = LocatedFault.of(e).stream()
                    .flatMap(fault -> questions.atOption(fault, study).stream())
                    .toList();
            throw atOptions.isEmpty() ? e.in(file.toString()) : new InputException(atOptions);
        }
    }

    /** Refuses a bad output before the work is done. */
    private void prepareOutputs(StudyFile asked, List<Path> files) {
        List<Path> inputs =
                Stream.concat(asked.sources().stream(), Stream.of(file)).toList();
        for (Path output : files) {
            AtomicFiles.requireNotInput(output, inputs);
            AtomicFiles.requireWritable(output);
            StudyOutput.of(output);
        }
        if (savedFile != null) {
            AtomicFiles.requireNotInput(
                    savedFile,
                    Stream.concat(asked.sources().stream(), files.stream()).toList());
            AtomicFiles.requireWritable(savedFile);
        }
        if (casesFolder != null) {
            CaseFiles.prepare(casesFolder);
        }
    }

    private StudyResult run(CheckedStudy study, Options options) {
        try (Interrupts interrupts = new Interrupts();
                StatusLine line = new StatusLine(spec.commandLine().getErr(), progress)) {
            return StudyRunner.run(study, options, new StudyProgress() {
                @Override
                public void report(int finished, int total) {
                    line.show(finished == 0 ? "Planning the base" : finished + " of " + total + " plans made");
                }

                @Override
                public void reportCase(String name, double fraction) {
                    line.show(name + ": " + Captions.percent(fraction, 0));
                }

                @Override
                public boolean cancelled() {
                    return interrupts.pressed();
                }
            });
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private int exitStatus(StudyResult result) {
        PrintWriter err = spec.commandLine().getErr();
        result.cases().stream()
                .filter(each -> each.state() == Case.State.FAILED)
                .forEach(each -> err.println("The case " + each.name() + " failed. " + each.note()));
        if (result.count(Case.State.CANCELLED) > 0) {
            err.println("Stopped early, with " + result.count(Case.State.DONE) + " of "
                    + Words.count(result.cases().size(), "case") + " done.");
        }
        if (!result.cases().isEmpty()
                && result.count(Case.State.FAILED) == result.cases().size()) {
            return ExitStatus.BAD_INPUT;
        }
        if (result.base().result().plan().status().servesRequired()) {
            return ExitStatus.DONE;
        }
        err.println("Some required requests of the base could not be placed: its plan is "
                + result.base().status() + ".");
        return ExitStatus.NOT_MET;
    }
}
