package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.SpectrumState;
import java.util.Objects;

/**
 * The move of the annealing for requests that pack well, after Schrimpf and others (2000).
 *
 * <p>A move clears a few bands of slots along a route, and puts back the requests that it removed along with some that
 * lack slots, in noisy order of rank. Blocks beside what is left free then grow. A move is dropped half-way once it has
 * lost more surplus than a tighter packing could make up. It allocates nothing.
 */
final class RuinAndRecreate extends SpectrumMove {
    private static final int MAX_IN_PLAY = 256;

    private static final int REQUIRED_RANK = 1000;

    private final RequestsByFibre requestsByFibre;
    private final CoolingSchedule cooling;

    private int nearbyFrom;

    private final long[] inPlayAt;
    private long move;
    /** How much this move favours wide requests. */
    private double widthBias;

    private final long[] queue = new long[MAX_IN_PLAY];
    private int queued;
    private final int[] removed = new int[MAX_IN_PLAY];
    private int removedCount;
    private final int[] holders;

    /** The change, in this move, in what the requests pay for their slots. */
    private double extraPayment;

    /** It starts work at a share of the way along the network. */
    RuinAndRecreate(
            SpectrumState state,
            PricedCandidates priced,
            RequestsByFibre requestsByFibre,
            CoolingSchedule cooling,
            double startShare,
            FastRandom random) {
        super(state, priced, requestsByFibre.alongTheNetwork(), random);
        this.requestsByFibre = requestsByFibre;
        this.cooling = cooling;
        nearbyFrom = (int) (startShare * movable.length);
        inPlayAt = new long[problem.requests()];
        holders = new int[problem.slots() + 1];
    }

    @Override
    public boolean make(double leastGain) {
        int missing = plan.missing();
        double surplusFloor = missing > 0
                ? Double.NEGATIVE_INFINITY
                : plan.profit() + leastGain - Tuning.Move.MAX_PACKING_GAIN * priced.slotProfit * priced.meanWidth;
        move++;
        widthBias = cooling.maxWidthBias * random.unit();
        queued = 0;
        removedCount = 0;
        extraPayment = 0;
        if (move % Tuning.Move.MOVES_PER_ADVANCE == 0) {
            nearbyFrom = (nearbyFrom + 1) % movable.length;
        }
        ruin();
        probe();
        boolean finished = recreate(surplusFloor);
        if (finished) {
            grow();
        }
        return finished;
    }

    private boolean underserved(int r) {
        return plan.profit(r) < priced.mostProfit[r];
    }

    private boolean promising(int r) {
        return priced.margin[r] >= 0
                || problem.required(r)
                || priced.margin[r] >= Tuning.Move.MIN_MARGIN * random.unit() * random.unit();
    }

    private int nearby() {
        int at = nearbyFrom + random.below(Math.min(Tuning.Move.NEIGHBOURHOOD, movable.length));
        return movable[at < movable.length ? at : at - movable.length];
    }

    private void ruin() {
        int seed = nearby();
        for (int tries = random.unit() < Tuning.Move.UNDERSERVED_SEED_SHARE ? Tuning.Move.UNDERSERVED_SEED_TRIES : 0;
                tries > 0 && !(underserved(seed) && promising(seed));
                tries--) {
            seed = nearby();
        }
        Candidate route = plan.candidate(seed);
        if (route == null) {
            int c = random.early(priced.candidates[seed].length, Tuning.Move.NEXT_ROUTE_SHARE);
            route = priced.candidates[seed][c].candidate();
        }
        if (underserved(seed) && promising(seed)) {
            enqueue(seed);
        }
        for (Partner partner : problem.partners(seed)) {
            if (priced.movable(partner.request())) {
                remove(partner.request());
            }
        }
        remove(seed);
        int holder = rivalForEquipment(route);
        if (holder >= 0) {
            remove(holder);
        }
        int bands = 1 + random.below(Tuning.Move.MAX_BANDS);
        for (int band = bands + route.segments() - 1; band > 0; band--) {
            int segment = band % route.segments();
            int[] fibres = route.fibres(segment);
            int centre = emptiestOfAFew(fibres);
            int width = 1
                    + (int) (random.unit() * Tuning.Move.BAND_WIDTHS * priced.meanWidth / bands
                            + Tuning.Move.SEED_WIDTH_SHARE * route.slots(segment, route.maxLevel()))
                    + problem.guard();
            int low = Math.max(0, centre - random.below(width));
            int high = Math.min(problem.slots(), low + width);
            for (int fibre : fibres) {
                for (int held = state.holders(fibre, low, high, holders) - 1; held >= 0; held--) {
                    remove(holders[held]);
                }
            }
        }
    }

    /** A slot to clear around. Profit is lost where slots are free, so those are favoured. */
    private int emptiestOfAFew(int[] fibres) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int tries = random.below(Tuning.Move.MAX_CENTRES); tries >= 0; tries--) {
            int slot = random.below(problem.slots());
            if (random.unit() < Tuning.Move.FREE_CENTRE_SHARE) {
                slot = state.spectrum().nextUntaken(fibres[random.below(fibres.length)], slot, placer.allowed());
            }
            int taken = state.spectrum().takenOn(fibres, slot);
            if (taken < least) {
                least = taken;
                best = slot;
            }
        }
        return best;
    }

    private void takeOut(int r) {
        extraPayment -= priced.payment(plan, r);
        state.remove(r);
    }

    private void putIn(int r, boolean narrowest) {
        float leastMargin =
                problem.required(r) ? Float.NEGATIVE_INFINITY : (float) (cooling.minDetourMargin * random.unit());
        if (placer.insert(r, narrowest, leastMargin)) {
            extraPayment += priced.payment(plan, r);
        }
    }

    private void remove(int r) {
        if (plan.served(r) && removedCount < MAX_IN_PLAY / 2) {
            takeOut(r);
            removed[removedCount++] = r;
            enqueue(r);
        }
    }

    private void enqueue(int r) {
        if (inPlayAt[r] != move && queued < MAX_IN_PLAY) {
            inPlayAt[r] = move;
            double urgency =
                    problem.required(r) && random.unit() < Tuning.Move.REQUIRED_FIRST_SHARE ? REQUIRED_RANK : 0;
            queue[queued++] = PricedCandidates.sortKey(
                    (float) (urgency
                            + priced.rank[r]
                            + widthBias * priced.logWidth[r]
                            + Tuning.Move.RANK_NOISE * random.unit()),
                    r);
        }
    }

    /** Queues some requests that lack slots on the fibres of the removed ones. */
    private void probe() {
        for (int probe = 0; probe < Tuning.Move.PROBES && removedCount > 0; probe++) {
            int[] fibres = Objects.requireNonNull(state.committed().candidate(removed[random.below(removedCount)]))
                    .fibres(0);
            int[] wanting = requestsByFibre.on(fibres[random.below(fibres.length)]);
            int r = wanting.length == 0 ? removed[0] : wanting[random.below(wanting.length)];
            if (underserved(r) && promising(r)) {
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
            putIn(r, problem.required(r) && priced.margin[r] + Tuning.Move.RANK_NOISE * (random.unit() - 0.5) < 0);
            if (plan.profit() - extraPayment + surplusToCome < surplusFloor && !problem.required(r)) {
                return false;
            }
        }
        return true;
    }

    private double shortfall(int r) {
        return !plan.served(r)
                ? priced.mostSurplus[r]
                : priced.mostSurplus[r] - (plan.profit(r) - priced.payment(plan, r));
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

    /** Lets narrowed blocks grow: the required ones in play, and those beside the slots that a removed block has left free. */
    private void grow() {
        Assignment before = state.committed();
        int guard = problem.guard();
        for (int i = 0; i < removedCount && priced.anyFlexible; i++) {
            int r = removed[i];
            if (problem.required(r)) {
                regrow(r);
            }
            if (plan.agrees(r, before)) {
                continue;
            }
            int first = before.firstSlot(r, 0, 0);
            int end = first + before.slots(r, 0, 0);
            for (int fibre : Objects.requireNonNull(before.candidate(r)).fibres(0)) {
                if (first > guard && !state.spectrum().taken(fibre, first)) {
                    regrowAt(fibre, first - 1 - guard);
                }
                if (end + guard < problem.slots() && !state.spectrum().taken(fibre, end - 1)) {
                    regrowAt(fibre, end + guard);
                }
            }
        }
    }

    private void regrowAt(int fibre, int slot) {
        if (state.holders(fibre, slot, slot + 1, holders) > 0 && inPlayAt[holders[0]] != move) {
            inPlayAt[holders[0]] = move;
            regrow(holders[0]);
        }
    }

    private void regrow(int r) {
        if (plan.served(r) && underserved(r)) {
            takeOut(r);
            putIn(r, false);
        }
    }
}
