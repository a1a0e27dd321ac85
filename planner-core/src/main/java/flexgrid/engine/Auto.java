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

    private static final int BRIEF_STEPS_PER_REQUEST = 30;
    /** How far quick plans are taken to fall short of the bound until that is measured. */
    private static final double USUAL_SHORTFALL = 0.015;

    private static final double USUAL_MESH_SHORTFALL = 0.06;
    /** How many routes the prices add to a request, and how many of all its routes a search then tries. */
    private static final int PRICED_ROUTES = 7;

    private static final int MENU_ROUTES = 16;
    /** The same when requests must all fit, which can take long detours. */
    private static final int PRICED_SPAN_ROUTES = 24;

    private static final int MENU_SPAN_ROUTES = 48;

    private final Problem problem;
    private final Options options;
    private final Budget budget;
    private final Standing standing;
    private final int threads;
    private final Dice seeds;
    private final long movable;
    private double shortfall = USUAL_SHORTFALL;

    Auto(Problem problem, Options options, Budget budget, Standing standing) {
        this.problem = problem;
        this.options = options;
        this.budget = budget;
        this.standing = standing;
        seeds = new Dice(options.seed());
        movable = IntStream.range(0, problem.requests())
                .filter(r -> !problem.frozen(r))
                .count();
        threads = options.threads() > 0
                ? Math.min(options.threads(), 256)
                : Runtime.getRuntime().availableProcessors();
    }

    void run(LineGroups lines, Paper paper) {
        Assignment start = options.start().isEmpty() ? new Assignment(problem) : WarmStart.of(problem, options.start());
        Menu unpriced = new Menu(problem, standing.prices(), MENU_ROUTES);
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
        if (!unfinished()) {
            return;
        }
        boolean large = movable > MOST_REQUESTS_TO_COOL_TWICE;
        shortfall = large && !problem.network().isForest() ? USUAL_MESH_SHORTFALL : USUAL_SHORTFALL;
        Menu menu = large ? softenedMenu(lines) : pricedMenu(standing.prices(), PRICED_ROUTES, MENU_ROUTES);
        if (paperPlan != null && !budget.over()) {
            standing.offer(Greedy.byRank(menu, problem, paperPlan));
        }
        if (!budget.over()) {
            standing.offer("first fit by price", Greedy.byRank(menu, problem, new Assignment(problem)));
        }
        if (!options.start().isEmpty() && !budget.over()) {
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
            new PricedRoutes(problem, prices, Menu.TOLL_SHARE, routes).addAll(until(0.2));
        }
        return new Menu(problem, prices, BranchAndBound.applies(problem) ? Integer.MAX_VALUE : most);
    }

    private Menu softenedMenu(LineGroups lines) {
        return pricedMenu(
                ProfitBound.softened(problem, lines, standing.prices(), shortfall, until(0.15)),
                PRICED_ROUTES,
                MENU_ROUTES);
    }

    /** Fits the required requests into the band, or under min-spectrum into the fewest slots; or proves that they do not fit. */
    private void placeRequired() {
        if (standing.infeasible()) {
            return;
        }
        SpanBound bound = SpanBound.solve(problem, until(standing.forSpan() ? 0.45 : 0.25));
        standing.boundSpan(bound.slots());
        if (bound.slots() > problem.slots()) {
            standing.proveInfeasible(List.of(Overloads.ofCut(problem, bound.prices())));
            return;
        }
        int enough = standing.forSpan() ? 0 : problem.slots();
        Menu menu = pricedMenu(bound.prices(), PRICED_SPAN_ROUTES, MENU_SPAN_ROUTES);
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
        long brief = Math.max(LEAST_BRIEF_STEPS, BRIEF_STEPS_PER_REQUEST * movable);
        Menu menu = first;
        if (standing.infeasible()) {
            cool(menu, budget.share(1).atMost(12 * brief));
        } else {
            if (movable <= MOST_REQUESTS_TO_COOL_TWICE) {
                cool(menu, budget.share(BRIEF_SHARE).atMost(brief));
                if (!standing.forSpan() && BranchAndBound.applies(problem) && unfinished()) {
                    settleProfit();
                }
                shortfall = Math.min(
                        Annealer.MOST_SHORTFALL,
                        1 - (double) standing.best().profit() / Math.max(1, standing.upperBound()));
                if (unfinished()) {
                    menu = softenedMenu(lines);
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
