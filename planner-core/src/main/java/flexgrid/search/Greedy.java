package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Budget;
import flexgrid.problem.Candidate;
import flexgrid.problem.Layout;
import flexgrid.problem.Problem;

/** Plans that are built in one pass, with every block in the lowest slots that hold it. */
public final class Greedy {
    private Greedy() {}

    /**
     * K-shortest-path first fit. Pins go first, then required requests, then the rest, each group in file order. A
     * request takes the shortest route that holds its full width; if none does, the widest block on any of them.
     */
    public static Assignment firstFit(Problem problem) {
        Layout layout = new Layout(problem, false);
        Menu menu = Menu.asListed(problem);
        Placer placer = new Placer(layout, menu, new Dice(0), true);
        for (int r : menu.inOrderOf(r -> problem.pinned(r) ? 2 : problem.required(r) ? 1 : 0)) {
            placer.insert(r, false);
        }
        return layout.assignment();
    }

    /** Adds to an assignment in order of profit per slot and link, which needs no prices. */
    public static Assignment byDensity(Menu menu, Problem problem, Assignment start) {
        return complete(
                menu,
                problem,
                start,
                menu.inOrderOf(r -> (double) menu.mostProfit[r]
                        / menu.best(r).ladder().max()
                        / Math.sqrt(menu.best(r).fibreCount())));
    }

    /** Adds to an assignment in order of what each request gains at the menu's prices. */
    public static Assignment byRank(Menu menu, Problem problem, Assignment start) {
        return complete(menu, problem, start, menu.inOrderOf(r -> menu.rank[r]));
    }

    /** Required requests go first, at full width if they all fit so, and otherwise at their narrowest. */
    private static Assignment complete(Menu menu, Problem problem, Assignment start, int[] order) {
        Layout layout = new Layout(problem, false);
        Assignment plan = layout.assignment();
        Placer placer = new Placer(layout, menu, new Dice(0), true);
        for (int attempt = 0; attempt == 0 || (attempt == 1 && plan.missing() > 0); attempt++) {
            layout.load(start);
            for (int pins = 1; pins >= 0; pins--) {
                for (int r : order) {
                    if (problem.required(r) && plan.width(r) == 0 && problem.pinned(r) == (pins == 1)) {
                        placer.insert(r, attempt == 1);
                    }
                }
            }
        }
        for (int r : order) {
            long before = plan.profit(r);
            if (before < menu.mostProfit[r]) {
                layout.commit();
                layout.lift(r);
                placer.insert(r, false);
                if (plan.profit(r) <= before) {
                    layout.undo();
                }
            }
        }
        return plan;
    }

    /**
     * Every request at its narrowest, on the route where it ends lowest. Pins go first, then the requests that take
     * the most slots and links; with noise, that order is shaken.
     */
    static Assignment lowest(Menu menu, Problem problem, Dice dice, double noise, Budget budget) {
        Layout layout = new Layout(problem, false);
        Placer placer = new Placer(layout, menu, dice, true);
        int[] order = menu.inOrderOf(r -> problem.pinned(r)
                ? Float.MAX_VALUE
                : menu.best(r).fibreCount() * (double) menu.best(r).ladder().min() * (1 + noise * dice.unit()));
        int span = 0;
        for (int r : order) {
            if (budget.over()) {
                break;
            }
            Candidate best = menu.best(r);
            int least = Integer.MAX_VALUE;
            for (int c = 0; c < menu.offers[r].length && least > span; c++) {
                int end = placer.lowestEnd(r, menu.offers[r][c].candidate());
                if (end < least) {
                    least = end;
                    best = menu.offers[r][c].candidate();
                }
            }
            placer.insert(r, best, true);
            span = Math.max(span, layout.assignment().endSlot(r));
        }
        return layout.assignment();
    }
}
