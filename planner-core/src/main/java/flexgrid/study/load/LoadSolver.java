package flexgrid.study.load;

import flexgrid.check.PlanValidator;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.load.OfferedTraffic;
import flexgrid.solver.load.Policy;
import flexgrid.solver.load.Simulation;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A case for each policy and load, from independent runs of the simulation. Its plan is one moment of the first run. */
final class LoadSolver implements QuestionSolver {
    private static final BigDecimal MAX_ERLANG = BigDecimal.valueOf(1_000_000);
    private static final int MAX_ROUTES = 100;
    private static final int MAX_RETUNES = 20;

    /** A run starts empty, and counts nothing for so many mean holding times and so many arrivals more. */
    private static final int WARM_UP_HOLDING_TIMES = 10;

    private static final int WARM_UP_ARRIVALS = 500;

    /** The runs take turns of so many arrivals, so that all have counted as many when the time ends. */
    private static final int ARRIVALS_IN_TURN = 2_000;

    private final LoadQuestion question;
    private final Scenario base;
    private final List<BigDecimal> loads;
    private final List<Policy> policies;

    /** By whether it is for the policy "best". */
    private final Map<Boolean, OfferedTraffic> traffic = new ConcurrentHashMap<>();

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
        Scenario lighting = LiveNetwork.forProfit(base);
        // Copies of a request have no partner to be disjoint from.
        Scenario scenario = lighting.withDisjointPairs(List.of())
                .withRequests(lighting.requests().stream()
                        .filter(request -> !request.pinned() || lit.containsKey(request.id()))
                        .map(request -> request.pinned()
                                ? RequestEdits.installed(request, Objects.requireNonNull(lit.get(request.id())))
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
        // Fewer routes would be another policy, so only a cancel hurries the search for them.
        OfferedTraffic drawn = traffic.computeIfAbsent(
                policy == Policy.BEST,
                best -> best
                        ? OfferedTraffic.onManyRoutes(scenario, planner::cancelled)
                        : OfferedTraffic.onShortestRoutes(
                                scenario, question.routeOrder(), question.routes(), planner::cancelled));
        SplittableRandom seeds = new SplittableRandom(planner.options().seed());
        List<Simulation> runs = Stream.generate(() -> new Simulation(
                        drawn, load.doubleValue(), policy, question.retunesPerArrival(), seeds.nextLong()))
                .limit(Blocking.RUNS)
                .toList();
        boolean timed = question.arrivals() == null || planner.options().timeLimit() != null;
        long warmUp = WARM_UP_HOLDING_TIMES * load.longValue() + WARM_UP_ARRIVALS;
        long each = arrivals(question) / Blocking.RUNS;
        long moment = question.moment() == null ? each : question.moment();
        List<Lightpath> shown = List.of();
        ForkJoinPool pool = new ForkJoinPool(planner.options().threads());
        try {
            long done = -warmUp;
            while (done < each
                    && (!timed
                            || !planner.over()
                            || done < Math.max(1, Objects.requireNonNullElse(question.moment(), 0)))) {
                planner.stopIfCancelled();
                long turn = Math.min(ARRIVALS_IN_TURN, (done < 0 ? 0 : done < moment ? moment : each) - done);
                pool.submit(() -> runs.parallelStream().forEach(run -> run.run(turn)))
                        .join();
                done += turn;
                if (done == 0) {
                    runs.forEach(Simulation::startCounting);
                }
                shown = done == moment ? runs.get(0).lightpaths() : shown;
                planner.report(name, (double) (warmUp + done) / (warmUp + each));
            }
            shown = done < moment ? runs.get(0).lightpaths() : shown;
            runs.stream()
                    .limit(done < each ? 0 : arrivals(question) % Blocking.RUNS)
                    .forEach(run -> run.run(1));
        } finally {
            pool.shutdown();
        }
        Blocking blocking =
                Blocking.of(load, policy, runs.stream().map(Simulation::counts).toList());
        return Case.done(name, asPlan(scenario, shown))
                .withDetail(blocking)
                .noting(summary(blocking))
                .noting(
                        blocking.arrivals() < arrivals(question)
                                ? "The time ended after " + Words.count(blocking.arrivals(), "arrival") + "."
                                : "");
    }

    /** The pins, and a copy of its request for each connection. */
    private static CaseResult asPlan(Scenario scenario, List<Lightpath> connections) {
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
        Plan plan = PlanFromLightpaths.plan(moment, lightpaths);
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
            }
        }
        if (all.stream().anyMatch(each -> each.causes().containsKey(Simulation.Refusal.NO_WAY))) {
            findings.add(
                    "Some requests have no route or mode even in an empty network, so they are refused at any load. Plan the scenario to see why.");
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
