package flexgrid.engine;

import flexgrid.bound.PricedRoutes;
import flexgrid.bound.ProfitBound;
import flexgrid.bound.SpanBound;
import flexgrid.exact.BranchAndBound;
import flexgrid.exact.Outcome;
import flexgrid.explain.Overloads;
import flexgrid.model.Options;
import flexgrid.problem.Assignment;
import flexgrid.problem.Budget;
import flexgrid.problem.LineGroups;
import flexgrid.problem.Problem;
import flexgrid.problem.Tune;
import flexgrid.search.Annealer;
import flexgrid.search.Dice;
import flexgrid.search.Greedy;
import flexgrid.search.Menu;
import flexgrid.search.SpanSearch;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The default algorithm: quick plans first, then the bound and its prices, the paper's algorithms, and the searches. */
final class Auto {
    private static final long EXACT_STEPS = 3_000_000;
    private static final long LEAST_BRIEF_STEPS = 2_000;
    private static final double BRIEF_SHARE = 0.08;
    private static final int MOST_REQUESTS_TO_COOL_TWICE = 4_000;

    private final Problem problem;
    private final Options options;
    private final Budget budget;
    private final Standing standing;
    private final int threads;
    private final Dice seeds;
    private double shortfall = 0.012;

    Auto(Problem problem, Options options, Budget budget, Standing standing) {
        this.problem = problem;
        this.options = options;
        this.budget = budget;
        this.standing = standing;
        seeds = new Dice(options.seed());
        threads = options.threads() > 0
                ? Math.min(options.threads(), 256)
                : Runtime.getRuntime().availableProcessors();
    }

    void run(LineGroups lines, Paper paper) {
        Assignment start = options.start().isEmpty() ? new Assignment(problem) : WarmStart.of(problem, options.start());
        Menu unpriced = new Menu(problem, standing.prices(), Tune.MENU);
        standing.offer(
                options.start().isEmpty() ? "sorted first fit" : "start, filled up",
                Greedy.byDensity(unpriced, problem, start));
        if (standing.forSpan() || standing.best().missing() > 0) {
            placeRequired();
        }
        if (standing.forSpan() && standing.best().missing() == 0) {
            return;
        }
        standing.bound(ProfitBound.solve(problem, lines, standing.best().missing() == 0, until(0.5)));
        Assignment paperPlan =
                standing.forSpan() ? null : paper.bestOfEach(options.epsilon(), budget.share(0.15), standing);
        if (paperPlan != null) {
            standing.offer(paperPlan);
        }
        if (standing.metBy(standing.best())) {
            return;
        }
        Menu menu = pricedMenu(standing.prices(), Tune.K, Tune.MENU);
        if (paperPlan != null && !budget.over()) {
            standing.offer(Greedy.byRank(menu, problem, paperPlan));
        }
        if (!budget.over()) {
            standing.offer("first fit by price", Greedy.byRank(menu, problem, new Assignment(problem)));
        }
        if (standing.best().missing() == 0 && !budget.over()) {
            standing.offer(Greedy.byRank(menu, problem, standing.best()));
        }
        if (unfinished()) {
            search(menu, lines);
        }
    }

    private BooleanSupplier until(double share) {
        return budget.share(share)::over;
    }

    /** A menu with the routes that are cheap at these prices, and short. */
    private Menu pricedMenu(double[] prices, int routes, int most) {
        if (IntStream.range(0, problem.requests()).anyMatch(r -> !problem.complete(r))) {
            new PricedRoutes(problem, prices, Tune.TOLL, routes).addAll(until(0.2));
        }
        return new Menu(problem, prices, BranchAndBound.applies(problem) ? Integer.MAX_VALUE : most);
    }

    /** Fits the required requests into the band, or under min-spectrum into the fewest slots; or proves that they do not fit. */
    private void placeRequired() {
        if (standing.infeasible()) {
            return;
        }
        SpanBound bound = SpanBound.solve(problem, until(0.25));
        standing.boundSpan(bound.slots());
        if (bound.slots() > problem.slots()) {
            standing.proveInfeasible(List.of(Overloads.ofCut(problem, bound.prices())));
            return;
        }
        int enough = standing.forSpan() ? 0 : problem.slots();
        Menu menu = pricedMenu(bound.prices(), (int) Tune.d("sk", 24), (int) Tune.d("sm", 48));
        SpanSearch search = new SpanSearch(problem, menu, standing.best(), bound.slots(), seeds.next());
        Runnable publish = () -> {
            standing.boundSpan(search.lowerBound());
            standing.offer(search.best());
        };
        boolean small = BranchAndBound.applies(problem);
        if (small) {
            search.run(enough, budget.share(0.2).atMost(40_000), threads, publish);
            settleSpan(enough);
        }
        if (!small || Math.max(enough, standing.lowerBound()) < span()) {
            search.run(enough, budget.share(standing.forSpan() ? 1 : 0.6), threads, publish);
        }
        if (standing.lowerBound() > problem.slots()) {
            standing.proveInfeasible(List.of(Overloads.ofSearch(problem)));
        }
    }

    private int span() {
        return standing.best().missing() > 0
                ? problem.slots() + 1
                : standing.best().slotsSpanned();
    }

    /** Lowers the ceiling until the complete search finds no plan below it. */
    private void settleSpan(int enough) {
        Budget share = budget.share(0.7).withSteps(EXACT_STEPS);
        for (Outcome outcome = Outcome.FOUND;
                outcome == Outcome.FOUND && span() > Math.max(enough, standing.lowerBound()); ) {
            BranchAndBound exact = new BranchAndBound(
                    problem, span() - 1, new double[problem.fibres()], ProfitBound.profitStep(problem), share);
            outcome = exact.solve(0);
            Assignment found = exact.best();
            if (outcome == Outcome.NONE) {
                standing.boundSpan(span());
            }
            if (found != null) {
                standing.offer(found);
            }
        }
    }

    /**
     * A brief cooling settles easy cases at once, gives the complete search a good plan to beat, and shows how far short of
     * the bound this problem's plans fall. The rest of the budget goes to one long cooling.
     */
    private void search(Menu first, LineGroups lines) {
        long movable = IntStream.range(0, problem.requests())
                .filter(r -> !problem.frozen(r))
                .count();
        long brief = Math.max(LEAST_BRIEF_STEPS, (long) (Tune.d("brief", 30) * movable));
        Menu menu = first;
        if (standing.infeasible()) {
            cool(menu, budget.share(1).atMost(4 * brief));
        } else {
            if (movable <= MOST_REQUESTS_TO_COOL_TWICE) {
                cool(menu, budget.share(BRIEF_SHARE).atMost(brief));
                if (!standing.forSpan() && BranchAndBound.applies(problem) && unfinished()) {
                    settleProfit();
                }
                shortfall = Math.min(0.15, 1 - (double) standing.best().profit() / Math.max(1, standing.upperBound()));
                if (unfinished()) {
                    menu = pricedMenu(
                            ProfitBound.softened(
                                    problem, lines, standing.prices(), Tune.d("soft", 0.9) * shortfall, until(0.15)),
                            Tune.K,
                            Tune.MENU);
                }
            }
            if (!standing.infeasible() && unfinished()) {
                cool(menu, budget.after(standing.steps()));
            }
        }
        standing.list("search", standing.best().profit());
    }

    private boolean unfinished() {
        return !standing.metBy(standing.best()) && !budget.over();
    }

    private void cool(Menu menu, Budget share) {
        Annealer.cool(problem, menu, shortfall, share, threads, seeds.next(), standing);
    }

    private void settleProfit() {
        long step = ProfitBound.profitStep(problem);
        BranchAndBound exact = new BranchAndBound(
                problem,
                problem.slots(),
                standing.prices(),
                step,
                budget.share(0.8).withSteps(EXACT_STEPS));
        Outcome outcome =
                exact.solve(standing.best().missing() > 0 ? 0 : standing.best().profit() + step);
        Assignment found = exact.best();
        if (found != null) {
            standing.offer(found);
        }
        if (outcome != Outcome.UNKNOWN && standing.best().missing() == 0) {
            standing.boundProfit(standing.best().profit());
        }
        if (outcome == Outcome.NONE && standing.best().missing() > 0) {
            standing.proveInfeasible(List.of(Overloads.ofSearch(problem)));
        }
    }
}
