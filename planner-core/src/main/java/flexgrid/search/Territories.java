package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Bits;
import flexgrid.problem.Candidate;
import flexgrid.problem.Problem;
import flexgrid.problem.Tune;
import java.util.Arrays;

/**
 * Divides a plan between lanes so that their moves cannot collide, afresh for each round.
 *
 * <p>A network that is long compared with its routes is cut into windows of links. Any other is cut into stripes of
 * spectrum, and the unserved requests are dealt out. A lightpath that crosses a border rests for the round.
 */
final class Territories {
    private static final int NOBODY = -1;

    private final Problem problem;
    private final Menu menu;
    private final int lanes;
    private final Dice dice;
    /** Each link's place in a walk from one end of the network. */
    private final int[] place;

    private final int[] firstPlace;
    private final int[] lastPlace;
    private final boolean byLinks;
    private final int[] owner;
    private final long[][] slots;

    Territories(Problem problem, Menu menu, int lanes, long seed) {
        this.problem = problem;
        this.menu = menu;
        this.lanes = lanes;
        dice = new Dice(seed);
        place = problem.network().linkPlaces();
        firstPlace = new int[problem.requests()];
        lastPlace = new int[problem.requests()];
        Arrays.fill(firstPlace, Integer.MAX_VALUE);
        long extent = 0;
        long movable = 0;
        for (int r = 0; r < problem.requests(); r++) {
            for (Candidate candidate : menu.candidates[r]) {
                cover(r, candidate);
            }
            if (menu.movable(r)) {
                movable++;
                extent += lastPlace[r] - firstPlace[r] + 1;
            }
        }
        byLinks = Tune.MODE == 0 ? 4 * extent * lanes < movable * place.length : Tune.MODE == 1;
        owner = new int[problem.requests()];
        slots = new long[lanes][];
        Arrays.setAll(slots, lane -> problem.fixedSpectrum().below(problem.slots()));
    }

    private void cover(int r, Candidate candidate) {
        for (int leg = 0; leg < candidate.legs(); leg++) {
            for (int fibre : candidate.fibres(leg)) {
                firstPlace[r] = Math.min(firstPlace[r], place[problem.linkOf(fibre)]);
                lastPlace[r] = Math.max(lastPlace[r], place[problem.linkOf(fibre)]);
            }
        }
    }

    /** Takes note of a starting plan, whose routes need not be on the menu. */
    void cover(Assignment plan) {
        for (int r = 0; r < owner.length; r++) {
            Candidate candidate = plan.candidate(r);
            if (candidate != null) {
                cover(r, candidate);
            }
        }
    }

    /** The movable requests, in order along the network. */
int[] alongTheNetwork() { return menu.inOrderOf(r -> -firstPlace[r]); }

boolean byLinks() { return byLinks; }

    boolean owns(int lane, int r) {
        return shared ? menu.movable(r) : owner[r] == lane;
    }

    private boolean shared;

    long[] slots(int lane) {
        return slots[lane];
    }

    /** Gives every lane everything, for a round after which only one lane's plan is kept. */
    void share() {
        shared = true;
        Arrays.setAll(slots, lane -> problem.fixedSpectrum().below(problem.slots()));
    }

    void divide(Assignment plan) {
        shared = false;
        if (byLinks) {
            cutLinks();
        } else {
            cutSpectrum(plan);
        }
        for (int r = 0; r < owner.length; r++) {
            for (Problem.Partner partner : problem.partners(r)) {
                if (owner[partner.request()] != NOBODY && owner[partner.request()] != owner[r]) {
                    owner[dice.below(2) == 0 ? r : partner.request()] = NOBODY;
                }
            }
        }
    }

    private void cutLinks() {
        Arrays.setAll(slots, lane -> problem.fixedSpectrum().below(problem.slots()));
        int window = (place.length + lanes - 1) / lanes;
        int shift = dice.below(window);
        for (int r = 0; r < owner.length; r++) {
            boolean inside = menu.movable(r) && (firstPlace[r] + shift) / window == (lastPlace[r] + shift) / window;
            owner[r] = inside ? (firstPlace[r] + shift) / window % lanes : NOBODY;
        }
    }

    private void cutSpectrum(Assignment plan) {
        int stripes = lanes * (1 + dice.below(2));
        int stripe = (problem.slots() + stripes - 1) / stripes;
        int[] laneAt = new int[problem.slots()];
        Arrays.stream(slots).forEach(set -> Arrays.fill(set, 0));
        for (int low = -dice.below(stripe), lane = 0; low < problem.slots(); low += stripe, lane = (lane + 1) % lanes) {
            int high = Math.min(problem.slots(), low + stripe);
            Arrays.fill(laneAt, Math.max(0, low), high, lane);
            Bits.set(slots[lane], 0, Math.max(0, low), high == problem.slots() ? high : high - problem.guard());
        }
        for (int r = 0; r < owner.length; r++) {
            Candidate candidate = plan.candidate(r);
            owner[r] =
                    !menu.movable(r) ? NOBODY : candidate == null ? dice.below(lanes) : laneAt[plan.firstSlot(r, 0, 0)];
            for (int leg = 0; candidate != null && leg < candidate.legs(); leg++) {
                for (int block = 0; owner[r] != NOBODY && block < plan.blockCount(r, leg); block++) {
                    int first = plan.firstSlot(r, leg, block);
                    owner[r] = Bits.all(slots[owner[r]], first, first + plan.slots(r, leg, block)) ? owner[r] : NOBODY;
                }
            }
        }
    }
}
