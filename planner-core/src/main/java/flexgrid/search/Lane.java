package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Candidate;
import flexgrid.problem.Layout;
import flexgrid.problem.Problem;
import java.util.Objects;

/**
 * One thread's share of the annealing: its own layout, and the move itself.
 *
 * <p>A move clears a few bands of slots along a route, and puts back the requests that it lifted along with some that
 * lack slots, in noisy order of rank. Blocks beside what is left free then grow. A move is dropped half-way once it has
 * lost more surplus than a tighter packing could make up. It allocates nothing.
 */
final class Lane {
    private static final int MOST_IN_PLAY = 256;
    /** Moves stay for a while among this many neighbouring requests, which stay in the cache. */
    private static final int NEIGHBOURHOOD = 160;
    /** The neighbourhood moves on by one request after this many moves. */
    private static final int MOVES_PER_ADVANCE = 2;

    // These were fitted on generated lines and meshes.
    /** How often a move starts from a request that lacks slots, and how long it looks for one. */
    private static final double HUNGRY_SEED_SHARE = 0.65;

    private static final int HUNGRY_SEED_TRIES = 13;
    /** How often a served request has another route cleared; and the chance of passing over each better one. */
    private static final double OTHER_ROUTE_SHARE = 0.1;

    private static final double NEXT_ROUTE_SHARE = 0.55;
    /** The bands together are up to this many mean widths wide, and each has a share of the seed's own width too. */
    private static final int MOST_BANDS = 3;

    private static final double BAND_WIDTHS = 2.4;
    private static final double SEED_WIDTH_SHARE = 0.7;
    /** The most slots compared as a band's centre, and how many of them are drawn from the free ones. */
    private static final int MOST_CENTRES = 8;

    private static final double FREE_CENTRE_SHARE = 0.3;
    private static final int PROBES = 13;

    /** The margin, in units of the mean profit of a slot, below which an unserved request is never tried. */
    private static final double LEAST_MARGIN = -0.33;

    /** The noise in the order of placing. */
    private static final double RANK_NOISE = 0.54;

    /** How often a required request goes before all the others. */
    private static final double REQUIRED_FIRST_SHARE = 0.9;

    private static final int REQUIRED_RANK = 1000;
    /** The most that a move is expected to gain by packing tighter, as a share of the profit of a mean block. */
    private static final double MOST_PACKING_GAIN = 0.12;

    private final Problem problem;
    private final Menu menu;
    private final Rivals rivals;
    private final Temper temper;
    private final Layout layout;
    private final Assignment plan;
    private final Placer placer;
    private final Dice dice;

    private final Journal journal;
    private final int[] movable;
    private int nearbyFrom;
    private double temperature;
    /** While this share of the prices counts against the profit, a hole costs less. */
    private double priceShare;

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

    /** The lane starts work at a share of the way along the network, so that lanes keep out of each other's way. */
    Lane(Problem problem, Menu menu, Rivals rivals, Temper temper, double startShare, long seed) {
        this.temper = temper;
        this.problem = problem;
        this.menu = menu;
        this.rivals = rivals;
        layout = new Layout(problem, true);
        plan = layout.assignment();
        dice = new Dice(seed);
        placer = new Placer(layout, menu, dice, false);
        journal = new Journal(problem);
        movable = rivals.alongTheNetwork();
        nearbyFrom = (int) (startShare * movable.length);
        inPlayAt = new long[problem.requests()];
        holders = new int[problem.slots() + 1];
    }

    Assignment plan() {
        return plan;
    }

    /** Starts a round from a plan, when a share of the cooling is done. */
    void begin(Assignment current, double done) {
        temperature = menu.slotProfit * temper.temperature(done);
        priceShare = temper.priceShare(done);
        layout.load(current);
        journal.clear();
    }

    /** Makes those of another lane's moves of this round that still fit. */
    void takeOver(Lane other) {
        other.journal.replay(layout);
    }

    /** Makes one move, and keeps it by the Metropolis rule. No move that loses a required request is kept. */
    void step() {
        move++;
        widthBias = temper.mostWidthBias() * dice.unit();
        queued = 0;
        liftedCount = 0;
        extraPayment = 0;

        if (move % MOVES_PER_ADVANCE == 0) {
            nearbyFrom = (nearbyFrom + 1) % movable.length;
        }
        double floor = plan.profit() + temperature * StrictMath.log(dice.unit() + Double.MIN_NORMAL);
        int missing = plan.missing();
        ruin();
        probe();
        boolean finished = recreate(
                missing > 0 ? Double.NEGATIVE_INFINITY : floor - MOST_PACKING_GAIN * menu.slotProfit * menu.meanWidth);
        if (finished) {
            grow();
        }
        if (plan.missing() < missing
                || (finished && plan.missing() == missing && plan.profit() - priceShare * extraPayment >= floor)) {
            journal.commit(layout);
        } else {
            layout.undo();
        }
    }

    private boolean hungry(int r) {
        return plan.profit(r) < menu.mostProfit[r];
    }

    private boolean promising(int r) {
        return menu.margin[r] >= 0 || problem.required(r) || menu.margin[r] >= LEAST_MARGIN * dice.unit() * dice.unit();
    }

    private int nearby() {
        int at = nearbyFrom + dice.below(Math.min(NEIGHBOURHOOD, movable.length));
        return movable[at < movable.length ? at : at - movable.length];
    }

    private void ruin() {
        int seed = nearby();
        for (int tries = dice.unit() < HUNGRY_SEED_SHARE ? HUNGRY_SEED_TRIES : 0;
                tries > 0 && !(hungry(seed) && promising(seed));
                tries--) {
            seed = nearby();
        }
        Candidate route = plan.candidate(seed);
        if (route == null || (menu.offers[seed].length > 1 && dice.unit() < OTHER_ROUTE_SHARE)) {
            int c = 0;
            while (c + 1 < menu.offers[seed].length && dice.unit() < NEXT_ROUTE_SHARE) {
                c++;
            }
            route = menu.offers[seed][c].candidate();
        }
        if (hungry(seed) && promising(seed)) {
            enqueue(seed);
        }
        for (Problem.Partner partner : problem.partners(seed)) {
            if (menu.movable(partner.request())) {
                lift(partner.request());
            }
        }
        lift(seed);
        int bands = 1 + dice.below(MOST_BANDS);
        for (int band = bands + route.legs() - 1; band > 0; band--) {
            int[] fibres = route.fibres(band % route.legs());
            int centre = emptiestOfAFew(fibres);
            int width = 1
                    + (int) (dice.unit() * BAND_WIDTHS * menu.meanWidth / bands
                            + SEED_WIDTH_SHARE * route.ladder().max())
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

    /** A slot to clear around. Profit is lost where slots are free, so those are favoured. */
    private int emptiestOfAFew(int[] fibres) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int tries = dice.below(MOST_CENTRES); tries >= 0; tries--) {
            int slot = dice.below(problem.slots());
            if (dice.unit() < FREE_CENTRE_SHARE) {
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
        float leastMargin =
                problem.required(r) ? Float.NEGATIVE_INFINITY : (float) (temper.leastDetourMargin() * dice.unit());
        if (placer.insert(r, narrowest, leastMargin)) {
            extraPayment += placer.price() * (plan.width(r) + problem.guard());
        }
    }

    private void lift(int r) {
        if (plan.width(r) > 0 && liftedCount < MOST_IN_PLAY / 2) {
            takeOut(r);
            lifted[liftedCount++] = r;
            enqueue(r);
        }
    }

    private void enqueue(int r) {
        if (inPlayAt[r] != move && queued < MOST_IN_PLAY) {
            inPlayAt[r] = move;
            double urgency = problem.required(r) && dice.unit() < REQUIRED_FIRST_SHARE ? REQUIRED_RANK : 0;
            queue[queued++] = Menu.sortKey(
                    (float) (urgency + menu.rank[r] + widthBias * menu.logWidth[r] + RANK_NOISE * dice.unit()), r);
        }
    }

    /** Queues some requests that lack slots on the fibres of the lifted ones. */
    private void probe() {
        for (int probe = 0; probe < PROBES && liftedCount > 0; probe++) {
            int[] fibres = Objects.requireNonNull(layout.committed().candidate(lifted[dice.below(liftedCount)]))
                    .fibres();
            int[] wanting = rivals.on(fibres[dice.below(fibres.length)]);
            int r = wanting.length == 0 ? lifted[0] : wanting[dice.below(wanting.length)];
            if (hungry(r) && promising(r)) {
                enqueue(r);
            }
        }
    }

    /** Places the queued requests, unless the surplus is bound to end below a floor. */
    private boolean recreate(double surplusFloor) {
        sortQueue();
        // The most that the requests still queued could add to the surplus.
        double surplusToCome = 0;
        for (int i = 0; i < queued; i++) {
            int r = (int) queue[i];
            surplusToCome += shortfall(r);
        }
        for (int i = 0; i < queued; i++) {
            int r = (int) queue[i];
            surplusToCome -= shortfall(r);
            takeOut(r);
            putIn(r, problem.required(r) && menu.margin[r] + RANK_NOISE * (dice.unit() - 0.5) < 0);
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
        if (plan.width(r) > 0 && hungry(r)) {
            takeOut(r);
            putIn(r, false);
        }
    }
}
