package flexgrid.study;

import flexgrid.check.ScenarioChecker;
import flexgrid.edit.RequestEdits;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.run.Clocks;
import flexgrid.run.TimedRun;
import flexgrid.solver.Budget;
import flexgrid.solver.search.WorkerPool;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs a study: the base, then the cases that are planned afresh, then those that start from the base's channels. Cases
 * run in parallel. With a number of iterations and no time limit, the result depends only on the seed.
 */
public final class StudyRunner {
    private final Study study;
    private final List<QuestionSolver> solvers;
    private final Options options;
    private final StudyProgress progress;
    private final int threads;
    private final int total;
    private final Set<String> names = new HashSet<>();
    private final SharedRecords shared = new SharedRecords();
    /** Each question's cases. */
    private final List<List<Case>> cases = new ArrayList<>();

    private final Clocks clocks;
    private final StudyClock clock;
    private int finished;

    StudyRunner(CheckedStudy checked, Options options, StudyProgress progress, Clocks clocks) {
        study = checked.study;
        solvers = checked.solvers;
        this.options = options;
        this.progress = progress;
        this.clocks = clocks;
        clock = new StudyClock(options, clocks);
        threads = WorkerPool.threads(options);
        total = (needsSecondBase() ? 2 : 1)
                + solvers.stream().mapToInt(QuestionSolver::size).sum();
        solvers.forEach(solver -> cases.add(new ArrayList<>()));
    }

    /**
     * A case that fails is listed with its reason, and does not stop the others.
     *
     * @param options for the base and for each case, except that all cases of one question get twice the time limit together
     * @throws InputException if the base or a question is bad, before anything is planned
     */
    public static StudyResult run(Study study, Options options, StudyProgress progress) {
        return run(new CheckedStudy(study), options, progress);
    }

    /** The same for a study that was checked earlier. */
    public static StudyResult run(CheckedStudy study, Options options, StudyProgress progress) {
        return new StudyRunner(study, options, progress, Clocks.SYSTEM).run();
    }

    /** Throws the {@link InputException} that {@link #run} would. Places are named as in a study file. */
    public static void check(Study study) {
        new CheckedStudy(study);
    }

    /** Refuses one question. Places are its own fields. */
    public static void check(Question question, Scenario base) {
        ScenarioChecker.require(base);
        question.solver(base);
    }

    private boolean needsSecondBase() {
        return study.live() != null && solvers.stream().anyMatch(QuestionSolver::afresh);
    }

    StudyResult run() {
        progress.report(0, total);
        List<Case> bases = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        Plan live = study.live();
        if (live != null) {
            bases.add(
                    finish(Case.done("base", CaseResult.of(study.base(), live)).noting("The plan was given.")));
        }
        if (live == null || needsSecondBase()) {
            long began = clocks.wall().getAsLong();
            Scenario scenario = live == null
                    ? baseToPlan()
                    : LiveNetwork.withModesOfPins(study.base(), bases.get(0).result());
            TimedRun.Result found = untimed(options).base(scenario, live == null ? options.start() : live.lightpaths());
            Plan plan = found.plan();
            Duration took = Duration.ofNanos(clocks.wall().getAsLong() - began);
            clock.baseTook(took);
            found.notes().forEach(note -> remarks.add("Base: " + note));
            bases.add(finish(Case.done(live == null ? "base" : "base planned afresh", CaseResult.of(scenario, plan))
                    .withTime(took)));
        }
        bases.forEach(base -> names.add(base.name()));

        int planned = bases.size() - 1;
        runJobs(true, bases.get(planned));
        List<List<Case>> compared = new ArrayList<>(cases);
        compared.add(bases.subList(planned, planned + 1));
        Reconciliation.run(compared, clock.toReconcile());
        runJobs(false, bases.get(0));

        List<Answer> answers = IntStream.range(0, solvers.size())
                .mapToObj(
                        i -> answer(i, bases.get(solvers.get(i).afresh() ? planned : 0), i == 0 ? remarks : List.of()))
                .toList();
        return new StudyResult(study, bases, answers);
    }

    /** The findings end with what there is to say of the time. */
    private Answer answer(int question, Case base, List<String> remarks) {
        Answer answer = solvers.get(question).answer(base, cases.get(question));
        List<String> findings = new ArrayList<>(answer.findings());
        findings.addAll(remarks);
        answer.cases().stream()
                .filter(each ->
                        each.state() == Case.State.CANCELLED && !each.note().isEmpty())
                .collect(Collectors.groupingBy(
                        Case::note, LinkedHashMap::new, Collectors.mapping(Case::name, Collectors.toList())))
                .forEach((why, late) ->
                        findings.add("No result for " + Words.some(late) + ". " + why + " Give a longer time limit."));
        clock.remark(question).ifPresent(findings::add);
        return new Answer(answer.question(), answer.cases(), findings, answer.detail());
    }

    private Scenario baseToPlan() {
        Scenario base = study.base();
        return study.questions().isEmpty() || study.questions().stream().anyMatch(Question::needsPlanOfBase)
                ? base
                : RequestEdits.replaceAll(
                                base,
                                base.requests().stream().filter(Request::pinned).toList())
                        .withServices(List.of());
    }

    private void runJobs(boolean afresh, Case base) {
        List<List<QuestionSolver.Job>> jobs = solvers.stream()
                .map(solver -> solver.afresh() == afresh ? solver.jobs(base) : List.<QuestionSolver.Job>of())
                .toList();
        int count = jobs.stream().mapToInt(List::size).sum();
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(threads, count)), task -> {
            Thread thread = new Thread(task, "flexgrid-study");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<List<CompletableFuture<List<Case>>>> running = new ArrayList<>();
            for (int i = 0; i < jobs.size(); i++) {
                int question = i;
                if (solvers.get(i).afresh() == afresh) {
                    clock.open(
                            i,
                            solvers.get(i).size(),
                            Math.min(threads, jobs.get(i).size()));
                }
                Options share = options.withThreads(Math.max(1, threads / Math.max(1, count)));
                running.add(jobs.get(i).stream()
                        .map(job -> CompletableFuture.supplyAsync(() -> attempt(job, share, question), pool))
                        .toList());
            }
            for (int i = 0; i < jobs.size(); i++) {
                List<Case> results = cases.get(i);
                running.get(i).forEach(job -> job.join().forEach(each -> results.add(uniquelyNamed(each))));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private Case uniquelyNamed(Case each) {
        return each.withName(Names.take(each.name(), Names.Suffix.BRACKETS, names));
    }

    private CasePlanner untimed(Options given) {
        Budget endless = Budget.of(clocks.wall(), null, null, progress::cancelled);
        return new CasePlanner(given, progress, () -> endless, () -> endless, clocks);
    }

    private List<Case> attempt(QuestionSolver.Job job, Options given, int question) {
        CaseTime time = clock.ofJob(question, progress::cancelled);
        Runnable endCase = time == null ? () -> {} : time::end;
        CasePlanner share =
                time == null ? untimed(given) : new CasePlanner(given, progress, time, time::ofQuestion, clocks);
        List<Case> results = new ArrayList<>();
        long[] began = {clocks.wall().getAsLong()};
        Case.State state = Case.State.FAILED;
        String why;
        try {
            share.stopIfCancelled();
            // The first case starts now.
            share.budget();
            job.work().accept(share, each -> {
                long now = clocks.wall().getAsLong();
                Case timed = shared.in(each).withTime(Duration.ofNanos(now - began[0]));
                began[0] = now;
                endCase.run();
                results.add(results.size() < job.names().size() ? finish(timed) : timed);
            });
            return results;
        } catch (CancellationException e) {
            state = Case.State.CANCELLED;
            why = Objects.requireNonNullElse(e.getMessage(), "");
        } catch (InputException e) {
            why = e.faults().get(0)
                    + (e.faults().size() > 1 ? " And " + Words.count(e.faults().size() - 1L, "more fault") + "." : "");
        } catch (RuntimeException e) {
            why = "A fault in the planner: " + e;
        } catch (OutOfMemoryError e) {
            why = Limits.outOfMemory();
        } finally {
            endCase.run();
        }
        List<String> missing = job.names()
                .subList(
                        Math.min(results.size(), job.names().size()),
                        job.names().size());
        for (String name : missing.isEmpty() ? List.of("after " + job.names().get(0)) : missing) {
            Case unfinished = Case.unfinished(name, state, why);
            results.add(state == Case.State.FAILED && !missing.isEmpty() ? finish(unfinished) : unfinished);
        }
        return results;
    }

    private synchronized Case finish(Case each) {
        progress.report(++finished, total);
        return each;
    }
}
