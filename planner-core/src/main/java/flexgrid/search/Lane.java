package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Bits;
import flexgrid.problem.Candidate;
import flexgrid.problem.Layout;
import flexgrid.problem.Problem;
import flexgrid.problem.Tune;
import java.util.Arrays;
import java.util.Objects;

/**
 * One thread's share of the annealing: its own layout, the requests that it may move, and the move itself.
 *
 * <p>A move clears a few bands of slots on a few neighbouring links, and puts back the requests that it lifted along
 * with some that lack slots, in noisy order of rank. Blocks beside what is left free then grow. It allocates nothing.
 */
final class Lane {
    private static final int MOST_IN_PLAY = 256;

    private final Problem problem;
    private final Menu menu;
    private final Rivals rivals;
    private final Layout layout;
    private final Assignment plan;
    private final Placer placer;
    private final Dice dice;

    private final boolean[] mine;
    private final int[] owned;
    private int ownedCount;

    private final int[] inPlayAt;
    private int move;
    private final long[] queue = new long[MOST_IN_PLAY];
    private int queued;
    private final int[] lifted = new int[MOST_IN_PLAY];
    private int liftedCount;
    private final int[] holders;

    Lane(Problem problem, Menu menu, Rivals rivals, long seed) {
        this.problem = problem;
        this.menu = menu;
        this.rivals = rivals;
        layout = new Layout(problem, true);
        plan = layout.assignment();
        dice = new Dice(seed);
        placer = new Placer(layout, menu, dice, false);
        mine = new boolean[problem.requests()];
        owned = new int[problem.requests()];
        inPlayAt = new int[problem.requests()];
        holders = new int[problem.slots() + 1];
    }

    Assignment plan() {
        return plan;
    }

    /** Takes up a plan, and the part of it that this lane may change. */
    void begin(Assignment current, Territories territories, int number) {
        layout.load(current);
        System.arraycopy(territories.slots(number), 0, placer.allowed(), 0, placer.allowed().length);
        ownedCount = 0;
        for (int r = 0; r < mine.length; r++) {
            mine[r] = territories.owns(number, r);
            if (mine[r]) {
                owned[ownedCount++] = r;
            }
        }
    }

    /** Makes one move, and keeps it by the Metropolis rule. No move that loses a required request is kept. */
    void step(double temperature) {
        if (ownedCount == 0) {
            return;
        }
        move++;
        queued = 0;
        liftedCount = 0;
        long floor = plan.profit() + (long) Math.ceil(temperature * Math.log(dice.unit() + Double.MIN_NORMAL));
        int missing = plan.missing();
        ruin();
        recreate();
        grow();
        if (plan.missing() < missing || (plan.missing() == missing && plan.profit() >= floor)) {
            layout.commit();
        } else {
            layout.undo();
        }
    }

    private boolean hungry(int r) {
        return plan.width(r) == 0 || plan.profit(r) < menu.mostProfit[r];
    }

    private boolean promising(int r) {
        return problem.required(r) || menu.margin[r] >= -Tune.CUT * dice.unit() * dice.unit() * 3;
    }

    private void ruin() {
        int seed = owned[dice.below(ownedCount)];
        boolean forSeed = dice.unit() < Tune.HUNGRY;
        for (int tries = 0; forSeed && tries < 20 && !(hungry(seed) && promising(seed)); tries++) {
            seed = owned[dice.below(ownedCount)];
        }
        Candidate route = plan.candidate(seed);
        if (route == null || dice.unit() < Tune.B) {
            route = menu.candidates[seed][(int) (menu.candidates[seed].length * dice.unit() * dice.unit())];
        }
        int[] fibres = route.fibres(dice.below(route.legs()));
        int perLink = problem.directed() && !problem.request(seed).oneWay() ? 2 : 1;
        int count = Math.min(fibres.length, perLink * (1 + dice.below(Tune.LINKS)));
        int from = dice.below(fibres.length - count + 1);
        if (hungry(seed) && promising(seed)) {
            enqueue(seed);
            if (forSeed && dice.unit() < Tune.C) {
                from = 0;
                count = fibres.length;
            }
        }
        for (Problem.Partner partner : problem.partners(seed)) {
            lift(partner.request());
        }
        for (int bands = 1 + dice.below(Tune.BANDS); bands > 0; bands--) {
            int centre = centre(fibres[from + dice.below(count)]);
            int width = 1 + (int) (dice.unit() * Tune.BAND * menu.meanWidth) + problem.guard();
            int low = Math.max(0, centre - dice.below(width + 1));
            int high = Math.min(problem.slots(), low + width + 1);
            for (int i = from; i < from + count; i++) {
                for (int held = layout.holders(fibres[i], low, high, holders) - 1; held >= 0; held--) {
                    lift(holders[held]);
                }
            }
        }
    }

    /** A slot of this lane to clear around: often one that is free on the fibre, since that is where profit is lost. */
    private int centre(int fibre) {
        int slot = dice.below(problem.slots());
        for (int tries = 0; tries < 8 && !Bits.get(placer.allowed(), 0, slot); tries++) {
            slot = dice.below(problem.slots());
        }
        if (dice.unit() < Tune.WASTE) {
            int free = layout.spectrum().nextUntaken(fibre, slot, placer.allowed());
            return free < 0 ? slot : free;
        }
        return slot;
    }

    private void lift(int r) {
        if (mine[r] && plan.width(r) > 0 && liftedCount < MOST_IN_PLAY / 2) {
            layout.lift(r);
            lifted[liftedCount++] = r;
            enqueue(r);
        }
    }

    private void enqueue(int r) {
        if (inPlayAt[r] != move && queued < MOST_IN_PLAY) {
            inPlayAt[r] = move;
            double urgency = problem.required(r) && dice.unit() < 0.9 ? 1000 : 0;
            queue[queued++] = Menu.sortKey((float) (urgency + menu.rank[r] + Tune.NOISE * 2 * dice.unit()), r);
        }
    }

    private void recreate() {
        for (int probe = 0; probe < Tune.PROBES && liftedCount > 0; probe++) {
            int[] fibres = Objects.requireNonNull(layout.committed().candidate(lifted[dice.below(liftedCount)]))
                    .fibres();
            int[] wanting = rivals.on(fibres[dice.below(fibres.length)]);
            int r = wanting.length == 0 ? lifted[0] : wanting[dice.below(wanting.length)];
            if (mine[r] && hungry(r) && promising(r)) {
                enqueue(r);
            }
        }
        Arrays.sort(queue, 0, queued);
        for (int i = 0; i < queued; i++) {
            int r = (int) queue[i];
            layout.lift(r);
            boolean narrowest = problem.required(r) && menu.margin[r] + Tune.NOISE * (2 * dice.unit() - 1) < 0;
            placer.insert(r, narrowest);
        }
    }

    /** Lets narrowed blocks grow: those in play, and those beside the slots that a lifted block has left free. */
    private void grow() {
        Assignment before = layout.committed();
        for (int i = 0; i < liftedCount; i++) {
            int r = lifted[i];
            if (problem.required(r)) {
                regrow(r);
            }
            if (plan.agrees(r, before)) {
                continue;
            }
            int first = before.firstSlot(r, 0, 0);
            int end = first + before.slots(r, 0, 0);
            int guard = problem.guard();
            for (int fibre : Objects.requireNonNull(before.candidate(r)).fibres()) {
                if (first > guard && !layout.spectrum().taken(fibre, first)) {
                    regrowAt(fibre, first - 1 - guard);
                }
                if (end + guard < problem.slots() && !layout.spectrum().taken(fibre, end - 1)) {
                    regrowAt(fibre, end + guard);
                }
            }
        }
    }

    private void regrowAt(int fibre, int slot) {
        if (layout.holders(fibre, slot, slot + 1, holders) > 0 && inPlayAt[holders[0]] != move) {
            inPlayAt[holders[0]] = move;
            regrow(holders[0]);
        }
    }

    private void regrow(int r) {
        if (mine[r] && plan.width(r) > 0 && hungry(r)) {
            layout.lift(r);
            placer.insert(r, false);
        }
    }
}
