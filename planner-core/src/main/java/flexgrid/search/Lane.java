package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Bits;
import flexgrid.problem.Candidate;
import flexgrid.problem.Layout;
import flexgrid.problem.Problem;
import flexgrid.problem.Tune;
import java.util.Objects;

/**
 * One thread's share of the annealing: its own layout, the requests that it may move, and the move itself.
 *
 * <p>A move clears a few bands of slots along a route, and puts back the requests that it lifted along with some that
 * lack slots, in noisy order of rank. Blocks beside what is left free then grow. A move is dropped half-way once it has
 * lost more surplus than a tighter packing could make up. It allocates nothing.
 */
final class Lane {
    private static final int MOST_IN_PLAY = 256;
    /** In a long network, moves stay for a while among this many neighbouring requests, which stay in the cache. */
    private static final int NEIGHBOURHOOD = 512;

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
    private int nearbyFrom;
    private int nearbyCount;

    private final long[] inPlayAt;
    private long move;
    /** How much this move favours wide requests. */
    private double widthBias;

    private final long[] queue = new long[MOST_IN_PLAY];
    private int queued;
    private final int[] lifted = new int[MOST_IN_PLAY];
    private int liftedCount;
    private final int[] holders;
    /** The change, in this move, in what the requests pay for their slots at the menu's prices. */
    private double extraPayment;
    /** The most that the requests still queued could add to the surplus. */
    private double surplusToCome;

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
        inPlayAt = new long[problem.requests()];
        holders = new int[problem.slots() + 1];
    }

    Assignment plan() {
        return plan;
    }

    /** Takes up a plan, and the part of it that this lane may change. Returns whether there is any. */
    boolean begin(Assignment current, Territories territories, int number) {
        layout.load(current);
        System.arraycopy(territories.slots(number), 0, placer.allowed(), 0, placer.allowed().length);
        ownedCount = 0;
        for (int r : territories.alongTheNetwork()) {
            mine[r] = territories.owns(number, r);
            if (mine[r]) {
                owned[ownedCount++] = r;
            }
        }
        nearbyFrom = dice.below(ownedCount);
        nearbyCount = territories.byLinks() ? Math.min(ownedCount, NEIGHBOURHOOD) : ownedCount;
        return ownedCount > 0;
    }

    /**
     * Makes one move, and keeps it by the Metropolis rule. No move that loses a required request is kept.
     *
     * @param priceShare the share of the prices that counts against the profit. While it is high, a hole costs less.
     */
    void step(double temperature, double priceShare) {

        move++;
        widthBias = Tune.SIZE2 * dice.unit();
        queued = 0;
        liftedCount = 0;
        extraPayment = 0;
        surplusToCome = 0;
        nearbyFrom = nearbyFrom + 1 == ownedCount ? 0 : nearbyFrom + 1;
        double floor = plan.profit() + temperature * Math.log(dice.unit() + Double.MIN_NORMAL);
        int missing = plan.missing();
        ruin();
        probe();
        boolean finished = recreate(
                missing > 0 ? Double.NEGATIVE_INFINITY : floor - Tune.ABORT * menu.slotProfit * menu.meanWidth);
        if (finished) {
            grow();
        }
        if (plan.missing() < missing
                || (finished && plan.missing() == missing && plan.profit() - priceShare * extraPayment >= floor)) {
            layout.commit();
        } else {
            layout.undo();
        }
    }

    private boolean hungry(int r) {
        return plan.profit(r) < menu.mostProfit[r];
    }

    private boolean promising(int r) {
        return menu.margin[r] >= 0
                || problem.required(r)
                || menu.margin[r] >= -3 * Tune.CUT * dice.unit() * dice.unit();
    }

    private int nearby() {
        int at = nearbyFrom + dice.below(nearbyCount);
        return owned[at < ownedCount ? at : at - ownedCount];
    }

    private void ruin() {
        int seed = nearby();
        for (int tries = dice.unit() < Tune.HUNGRY ? (int) Tune.TRIES : 0;
                tries > 0 && !(hungry(seed) && promising(seed));
                tries--) {
            seed = nearby();
        }
        Candidate route = plan.candidate(seed);
        if (route == null || (menu.candidates[seed].length > 1 && dice.unit() < Tune.B)) {
            int c = 0;
            while (c + 1 < menu.candidates[seed].length && dice.unit() < Tune.BLINK) {
                c++;
            }
            route = menu.candidates[seed][c];
        }
        if (hungry(seed) && promising(seed)) {
            enqueue(seed);
        }
        for (Problem.Partner partner : problem.partners(seed)) {
            lift(partner.request());
        }
        if (dice.unit() < Tune.C) {
            lift(seed);
        }
        int bands = 1 + dice.below(Tune.BANDS);
        for (int band = bands + route.legs() - 1; band > 0; band--) {
            int[] fibres = route.fibres(band % route.legs());
            int centre = emptiestOfAFew(fibres);
            int width = 1
                    + (int) (dice.unit() * Tune.BAND * menu.meanWidth / bands
                            + Tune.OWN * route.ladder().max())
                    + problem.guard();
            int low = Math.max(0, centre - dice.below(width));
            int high = Math.min(problem.slots(), low + width);
            for (int fibre : fibres) {
                for (int held = layout.holders(fibre, low, high, holders) - 1; held >= 0; held--) {
                    lift(holders[held]);
                }
            }
        }
    }

    /** A slot of this lane to clear around. Profit is lost where slots are free, so those are favoured. */
    private int emptiestOfAFew(int[] fibres) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int tries = (int) (Tune.D * dice.unit()); tries >= 0; tries--) {
            int slot = dice.below(problem.slots());
            for (int again = 0; again < 8 && !Bits.get(placer.allowed(), 0, slot); again++) {
                slot = dice.below(problem.slots());
            }
            if (dice.unit() < Tune.WASTE) {
                slot = layout.spectrum().nextUntaken(fibres[dice.below(fibres.length)], slot, placer.allowed());
            }
            int taken = layout.spectrum().takenOn(fibres, slot);
            if (taken < least) {
                least = taken;
                best = slot;
            }
        }
        return best;
    }

    private double payment(int r) {
        Candidate candidate = plan.candidate(r);
        return candidate == null ? 0 : candidate.price(menu.fibrePrices) * (plan.width(r) + problem.guard());
    }

    private void takeOut(int r) {
        extraPayment -= payment(r);
        layout.lift(r);
    }

    private void putIn(int r, boolean narrowest) {
        float leastMargin = problem.required(r) ? Float.NEGATIVE_INFINITY : (float) (-Tune.ROUTES * dice.unit());
        if (placer.insert(r, narrowest, leastMargin)) {
            extraPayment += placer.price() * (plan.width(r) + problem.guard());
        }
    }

    private void lift(int r) {
        if (mine[r] && plan.width(r) > 0 && liftedCount < MOST_IN_PLAY / 2) {
            takeOut(r);
            lifted[liftedCount++] = r;
            enqueue(r);
        }
    }

    private void enqueue(int r) {
        if (inPlayAt[r] != move && queued < MOST_IN_PLAY) {
            inPlayAt[r] = move;
            double urgency = problem.required(r) && dice.unit() < 0.9 ? 1000 : 0;
            queue[queued++] = Menu.sortKey(
                    (float) (urgency + menu.rank[r] + widthBias * menu.logWidth[r] + Tune.NOISE * 2 * dice.unit()), r);
        }
    }

    /** Queues some requests that lack slots on the fibres of the lifted ones. */
    private void probe() {
        for (int probe = 0; probe < Tune.PROBES && liftedCount > 0; probe++) {
            int[] fibres = Objects.requireNonNull(layout.committed().candidate(lifted[dice.below(liftedCount)]))
                    .fibres();
            int[] wanting = rivals.on(fibres[dice.below(fibres.length)]);
            int r = wanting.length == 0 ? lifted[0] : wanting[dice.below(wanting.length)];
            if (mine[r] && hungry(r) && promising(r)) {
                enqueue(r);
            }
        }
    }

    /** Places the queued requests, unless the surplus is bound to end below a floor. */
    private boolean recreate(double surplusFloor) {
        sortQueue();
        for (int i = 0; i < queued; i++) {
            int r = (int) queue[i];
            surplusToCome += shortfall(r);
        }
        for (int i = 0; i < queued; i++) {
            int r = (int) queue[i];
            surplusToCome -= shortfall(r);
            takeOut(r);
            putIn(r, problem.required(r) && menu.margin[r] + Tune.NOISE * (2 * dice.unit() - 1) < 0);
            if (plan.profit() - extraPayment + surplusToCome < surplusFloor && !problem.required(r)) {
                return false;
            }
        }
        return true;
    }

    private double shortfall(int r) {
        return plan.width(r) == 0 ? menu.mostSurplus[r] : menu.mostSurplus[r] - (plan.profit(r) - payment(r));
    }

    private void sortQueue() {
        for (int i = 1; i < queued; i++) {
            long entry = queue[i];
            int at = i;
            for (; at > 0 && queue[at - 1] > entry; at--) {
                queue[at] = queue[at - 1];
            }
            queue[at] = entry;
        }
    }

    /** Lets narrowed blocks grow: the required ones in play, and those beside the slots that a lifted block has left free. */
    private void grow() {
        Assignment before = layout.committed();
        int guard = problem.guard();
        for (int i = 0; i < liftedCount && menu.anyFlexible; i++) {
            int r = lifted[i];
            if (problem.required(r)) {
                regrow(r);
            }
            if (plan.agrees(r, before)) {
                continue;
            }
            int first = before.firstSlot(r, 0, 0);
            int end = first + before.slots(r, 0, 0);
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
            takeOut(r);
            putIn(r, false);
        }
    }
}
