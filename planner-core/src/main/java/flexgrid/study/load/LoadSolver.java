package flexgrid.study.load;

import flexgrid.check.PlanValidator;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.load.OfferedTraffic;
import flexgrid.solver.load.Policy;
import flexgrid.solver.load.Simulation;
import flexgrid.solver.search.WorkerPool;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CasePlanner;
import flexgrid.study.CaseResult;
import flexgrid.study.LiveNetwork;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A case for each policy and load, from independent runs of the simulation. Its plan is one moment of the first run. */
final class LoadSolver implements QuestionSolver {
    private static final BigDecimal MAX_ERLANG = BigDecimal.valueOf(1_000_000);
    private static final int MAX_ROUTES = 100;
    private static final int MAX_RETUNES = 20;

    /** A run starts empty, and counts nothing for so many mean holding times and so many arrivals more. */
    private static final int WARM_UP_HOLDING_TIMES = 10;

    private static final int WARM_UP_ARRIVALS = 500;
    /** After this share of a case's time, half of that will do. */
    private static final double WARM_UP_SHARE = 0.6;

    /** The runs take turns, so that all have counted as many when the time ends. Turns grow while they are quick. */
    private static final int FIRST_TURN_ARRIVALS = 16;

    private static final Duration QUICK_TURN = Duration.ofMillis(25);
    /** The share of a given limit in which routes are sought, and the time that they have where none was given. */
    private static final double ROUTES_SHARE = 0.4;

    private static final Duration ROUTES_TIME = Duration.ofSeconds(20);
    /** How far past that share the routes may go. */
    private static final Duration GRACE = Duration.ofMillis(300);

    private final LoadQuestion question;
    private final Scenario base;
    private final List<BigDecimal> loads;
    private final List<Policy> policies;

    private final SharedTraffic onShortestRoutes = new SharedTraffic();
    private final SharedTraffic onManyRoutes = new SharedTraffic();

    /** What the first case that needs it makes, for all. */
    private static final class SharedTraffic {
        private volatile @Nullable OfferedTraffic made;

        synchronized OfferedTraffic get(Supplier<OfferedTraffic> maker) {
            OfferedTraffic traffic = made == null ? maker.get() : made;
            made = traffic;
            return traffic;
        }
    }

    LoadSolver(LoadQuestion question, Scenario base) {
        QuestionChecks.withoutServices(
                base,
                "the simulation of load knows no trunks",
                "Simulate a copy of the scenario that has requests and no services.");
        QuestionChecks.cases("erlang", question.erlang().size());
        QuestionChecks.cases(
                "policies",
                (long) question.erlang().size() * question.policies().size());
        for (BigDecimal load : question.erlang()) {
            if (load.signum() <= 0 || load.compareTo(MAX_ERLANG) > 0) {
                throw new InputException(
                        "erlang",
                        load + " is not a load. Use more than 0 and at most " + Words.number(MAX_ERLANG)
                                + " Erlang, such as 150.");
            }
        }
        QuestionChecks.within("routes", question.routes(), 1, MAX_ROUTES);
        QuestionChecks.within(
                "arrivals",
                Objects.requireNonNullElse(question.arrivals(), Blocking.RUNS),
                Blocking.RUNS,
                Integer.MAX_VALUE);
        QuestionChecks.within("retunesPerArrival", question.retunesPerArrival(), 0, MAX_RETUNES);
        QuestionChecks.within(
                "moment", Objects.requireNonNullElse(question.moment(), 0), 0, arrivals(question) / Blocking.RUNS);
        if (question.targetPercent().signum() <= 0
                || question.targetPercent().compareTo(BigDecimal.valueOf(100)) >= 0) {
            throw new InputException(
                    "targetPercent",
                    question.targetPercent()
                            + " is not a blocking target. Use a percentage between 0 and 100, such as 0.1.");
        }
        if (base.requests().stream().allMatch(Request::pinned)) {
            throw new InputException(
                    "",
                    "There is nothing to draw arrivals from: the scenario has no request that is not pinned. Add some, or unpin some.");
        }
        this.question = question;
        this.base = base;
        loads = List.copyOf(new TreeSet<>(question.erlang()));
        policies = question.policies().stream().distinct().toList();
    }

    private static int arrivals(LoadQuestion question) {
        return Objects.requireNonNullElse(question.arrivals(), LoadQuestion.DEFAULT_ARRIVALS);
    }

    @Override
    public int size() {
        return loads.size() * policies.size();
    }

    @Override
    public List<Job> jobs(Case planned) {
        Map<String, Lightpath> lit = Changes.byRequest(planned.result().plan().lightpaths());
        Scenario lighting = LiveNetwork.forProfit(base.withoutRestoration());
        // Copies of a request have no partner to be disjoint from.
        Scenario scenario = lighting.withDisjointPairs(List.of())
                .withRequests(lighting.requests().stream()
                        .filter(request -> !request.pinned() || lit.containsKey(request.id()))
                        .map(request -> request.pinned()
                                ? RequestEdits.held(request, Objects.requireNonNull(lit.get(request.id())))
                                : request.withRequired(false))
                        .toList());
        return policies.stream()
                .flatMap(policy -> loads.stream().map(load -> {
                    String name = policy.id() + " at " + Words.number(load) + " Erlang";
                    return Job.of(name, planner -> simulate(name, scenario, policy, load, planner));
                }))
                .toList();
    }

    private Case simulate(String name, Scenario scenario, Policy policy, BigDecimal load, CasePlanner planner) {
        boolean limited = planner.options().timeLimit() != null;
        Budget given = limited || question.arrivals() == null
                ? planner.budget()
                : Budget.unlimited().until(planner::cancelled);
        Budget routing = limited ? given.share(ROUTES_SHARE).overdrawn(GRACE) : given.lasting(ROUTES_TIME);
        OfferedTraffic drawn = policy == Policy.BEST
                ? onManyRoutes.get(() -> OfferedTraffic.onManyRoutes(scenario, routing))
                : onShortestRoutes.get(() ->
                        OfferedTraffic.onShortestRoutes(scenario, question.routeOrder(), question.routes(), routing));
        if (drawn.isEmpty()) {
            throw new CancellationException("The time ended before any request had a route.");
        }
        SplittableRandom seeds = new SplittableRandom(planner.options().seed());
        List<Simulation> runs = Stream.generate(() -> new Simulation(
                        drawn, load.doubleValue(), policy, question.retunesPerArrival(), seeds.nextLong()))
                .limit(Blocking.RUNS)
                .toList();
        Budget counting = limited ? given : given.lasting(given.part(1));
        List<Lightpath> shown = run(
                name,
                runs,
                WARM_UP_HOLDING_TIMES * load.longValue() + WARM_UP_ARRIVALS,
                limited ? planner.questionBudget() : given.lasting(Options.LONGEST_DEFAULT_RUN),
                counting,
                planner);
        Blocking blocking =
                Blocking.of(load, policy, runs.stream().map(Simulation::counts).toList());
        return Case.done(name, asPlan(scenario, shown, limited ? given : Budget.unlimited()))
                .withDetail(blocking)
                .noting(summary(blocking))
                .noting(
                        blocking.arrivals() < arrivals(question)
                                ? "The time ended after " + Words.count(blocking.arrivals(), "arrival") + "."
                                : "");
    }

    /**
     * Returns the connections of the moment that is shown.
     *
     * @param warming ends the warm-up, and the wait for that moment
     */
    private List<Lightpath> run(
            String name, List<Simulation> runs, long warmUp, Budget warming, Budget counting, CasePlanner planner) {
        long each = arrivals(question) / Blocking.RUNS;
        long moment = question.moment() == null ? each : question.moment();
        long awaited = Math.max(1, Objects.requireNonNullElse(question.moment(), 0));
        int workers = Math.min(runs.size(), planner.options().threads());
        List<Lightpath> shown = List.of();
        long done = -warmUp;
        for (long size = FIRST_TURN_ARRIVALS; done < each && !(done < awaited ? warming : counting).over(); ) {
            long turn = Math.min(size, (done < 0 ? 0 : done < moment ? moment : each) - done);
            Budget quick = counting.share(1);
            AtomicInteger next = new AtomicInteger();
            WorkerPool.sideBySide(workers, worker -> {
                for (int run = next.getAndIncrement(); run < runs.size(); run = next.getAndIncrement()) {
                    runs.get(run).run(turn);
                }
            });
            size = quick.elapsed().compareTo(QUICK_TURN) < 0 ? 2 * turn : Math.max(FIRST_TURN_ARRIVALS, size * 3 / 4);
            done += turn;
            // Half the warm-up leaves a run within 1% of its load, and leaves time to count.
            done = done < 0 && done >= -warmUp / 2 && counting.used(0) >= WARM_UP_SHARE ? 0 : done;
            if (done == 0) {
                runs.forEach(Simulation::startCounting);
            }
            shown = done == moment ? runs.get(0).lightpaths() : shown;
            planner.report(name, (double) (warmUp + done) / (warmUp + each));
        }
        planner.stopIfCancelled();
        if (done < 1) {
            throw new CancellationException("The time ended in the warm-up, before any arrival was counted.");
        }
        shown = done < moment ? runs.get(0).lightpaths() : shown;
        runs.stream()
                .limit(done < each ? 0 : arrivals(question) % Blocking.RUNS)
                .forEach(run -> run.run(1));
        return shown;
    }

    /** The pins, and a copy of its request for each connection. */
    private static CaseResult asPlan(Scenario scenario, List<Lightpath> connections, Budget budget) {
        Map<String, Request> drawn = scenario.requestsById();
        List<Request> requests = new ArrayList<>(
                scenario.requests().stream().filter(Request::pinned).toList());
        Set<String> ids = requests.stream().map(Request::id).collect(Collectors.toCollection(HashSet::new));
        List<Lightpath> lightpaths = new ArrayList<>();
        for (Lightpath connection : connections) {
            String id = Names.take(connection.request(), Names.Suffix.BRACKETS, ids);
            requests.add(Objects.requireNonNull(drawn.get(connection.request())).withId(id));
            lightpaths.add(connection.withRequest(id));
        }
        Scenario moment = scenario.withRequests(requests);
        Plan plan = PlanFromLightpaths.plan(moment, lightpaths, budget);
        List<Fault> faults = PlanValidator.faults(moment, plan);
        if (!faults.isEmpty() || !plan.blocked().isEmpty()) {
            throw new IllegalStateException(
                    "The simulation reached an invalid state, which is a defect in it: " + faults + plan.blocked());
        }
        return CaseResult.of(moment, plan);
    }

    private static String summary(Blocking blocking) {
        return "Refuses " + blocking.byRequest().text() + " of the arrivals"
                + (blocking.byGbps() == null
                        ? "."
                        : ", and " + blocking.byGbps().text() + " of the Gb/s.")
                + blocking.links().entrySet().stream()
                        .limit(1)
                        .map(worst -> " Link " + worst.getKey() + " is blamed for "
                                + Words.number(BigDecimal.valueOf(worst.getValue())) + " of "
                                + Words.count(blocking.refused(), "refusal") + ".")
                        .collect(Collectors.joining());
    }

    @Override
    public Answer answer(Case planned, List<Case> cases) {
        List<Blocking> all =
                cases.stream().flatMap(each -> Blocking.of(each).stream()).toList();
        List<String> findings = new ArrayList<>();
        for (Policy policy : policies) {
            List<Blocking> curve =
                    all.stream().filter(each -> each.policy() == policy).toList();
            if (!curve.isEmpty()) {
                findings.add(policy.id() + " " + atTarget(curve));
                OfferedTraffic drawn =
                        Objects.requireNonNull((policy == Policy.BEST ? onManyRoutes : onShortestRoutes).made);
                if (!drawn.hasAllRoutes()) {
                    findings.add("There was no time to find all the routes of " + policy.id()
                            + (drawn.leftOut() == 0
                                    ? ", so its estimates are for fewer."
                                    : ", and " + Words.count(drawn.leftOut(), "request")
                                            + " had none and did not arrive.")
                            + " Give a longer time limit.");
                }
            }
        }
        if (all.stream().anyMatch(each -> each.causes().containsKey(Simulation.Refusal.NO_WAY))) {
            findings.add(
                    "Some requests have no route or mode even in an empty network, so they are refused at any load. Plan the scenario to see why.");
        }
        if (base.asksForRestoration()) {
            findings.add(
                    "The simulation keeps no spare slots for restoration, so a network that does will block more.");
        }
        if (!all.isEmpty()) {
            findings.add("These are estimates from " + Blocking.RUNS
                    + " independent runs of each case, with 95% confidence intervals. They are not proofs.");
        }
        return new Answer(question, cases, findings);
    }

    /** Between two loads, the logarithm of the blocking is taken to rise evenly. */
    private String atTarget(List<Blocking> curve) {
        double target = question.targetPercent().doubleValue();
        String share = Words.number(question.targetPercent()) + "%";
        int above = (int) curve.stream()
                .takeWhile(each ->
                        each.byRequest().upperLimit() || each.byRequest().percent() <= target)
                .count();
        if (above == 0 || above == curve.size()) {
            Blocking nearest = curve.get(Math.max(0, above - 1));
            return "refuses " + nearest.byRequest().text() + " at " + Words.number(nearest.erlang())
                    + " Erlang. To find the load at " + share + ", add "
                    + (above == 0
                            ? "a lower load."
                            : nearest.byRequest().percent() > target ? "arrivals." : "a higher load.");
        }
        Blocking low = curve.get(above - 1);
        Blocking high = curve.get(above);
        if (low.byRequest().upperLimit()) {
            return "reaches " + share + " blocking below " + Words.number(high.erlang()) + " Erlang, and refuses "
                    + low.byRequest().text() + " at " + Words.number(low.erlang())
                    + ". Add a load in between, or more arrivals.";
        }
        double part = Math.log(target / low.byRequest().percent())
                / Math.log(high.byRequest().percent() / low.byRequest().percent());
        double erlang = low.erlang().doubleValue()
                + part * high.erlang().subtract(low.erlang()).doubleValue();
        return "reaches " + share + " blocking at about "
                + Words.number(BigDecimal.valueOf(erlang).round(new MathContext(3)))
                + " Erlang, read between the runs at " + Words.number(low.erlang()) + " and "
                + Words.number(high.erlang()) + ".";
    }
}
