package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Bits;
import flexgrid.problem.Candidate;
import flexgrid.problem.Problem;
import flexgrid.problem.Tune;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Divides a plan into territories whose moves cannot collide, afresh for each round.
 *
 * <p>A network that is long compared with its routes is cut into windows of links. Any other is cut into stripes of
 * spectrum, and the unserved requests are dealt out. A lightpath that crosses a border rests for the round. A small
 * problem has fewer territories than lanes; the lanes that share one compete, and the best is kept.
 */
final class Territories {
    private static final int NOBODY = -1;
    private static final int LEAST_REQUESTS = 60;
    private static final int LEAST_ROUTES_END_TO_END = 4;
    private static final int LEAST_BLOCKS_SIDE_BY_SIDE = 12;

    private final Problem problem;
    private final Menu menu;
    private final Dice dice;
    /** Each link's place in a walk from one end of the network. */
    private final int[] place;

    private final int[] firstPlace;
    private final int[] lastPlace;
    private final int[] alongTheNetwork;
    private final boolean byLinks;
    private final int[] owner;
    private final long[][] slots;

    /** The routes of the starting plan need not be on the menu. */
    Territories(Problem problem, Menu menu, Assignment start, int lanes, long seed) {
        this.problem = problem;
        this.menu = menu;
        dice = new Dice(seed);
        place = problem.network().linkPlaces();
        firstPlace = new int[problem.requests()];
        lastPlace = new int[problem.requests()];
        Arrays.fill(firstPlace, Integer.MAX_VALUE);
        for (int r = 0; r < problem.requests(); r++) {
            cover(r, start.candidate(r));
            for (Candidate candidate : menu.candidates[r]) {
                cover(r, candidate);
            }
        }
        alongTheNetwork = menu.inOrderOf(r -> -firstPlace[r]);
        double extent = Arrays.stream(alongTheNetwork)
                .map(r -> lastPlace[r] - firstPlace[r] + 1)
                .average()
                .orElse(1);
        int most = Math.min(lanes, alongTheNetwork.length / LEAST_REQUESTS);
        int windows = Math.min(most, (int) (place.length / extent / LEAST_ROUTES_END_TO_END));
        int stripes = Math.min(
                most, (int) (problem.slots() / (menu.meanWidth + problem.guard()) / LEAST_BLOCKS_SIDE_BY_SIDE));
        byLinks = Tune.MODE == 0 ? windows >= Math.max(1, stripes) : Tune.MODE == 1;
        owner = new int[problem.requests()];
        slots = new long[Tune.MODE == 3 ? 1 : Math.max(1, Math.max(windows, stripes))][];
        Arrays.setAll(slots, territory -> problem.fixedSpectrum().below(problem.slots()));
    }

    private void cover(int r, @Nullable Candidate candidate) {
        for (int leg = 0; candidate != null && leg < candidate.legs(); leg++) {
            for (int fibre : candidate.fibres(leg)) {
                firstPlace[r] = Math.min(firstPlace[r], place[problem.linkOf(fibre)]);
                lastPlace[r] = Math.max(lastPlace[r], place[problem.linkOf(fibre)]);
            }
        }
    }

    int count() {
        return slots.length;
    }

    /** The movable requests, in order along the network. */
    int[] alongTheNetwork() {
        return alongTheNetwork;
    }

    boolean byLinks() {
        return byLinks;
    }

    /** Only for movable requests. */
    boolean owns(int territory, int r) {
        return owner[r] == territory;
    }

    long[] slots(int territory) {
        return slots[territory];
    }

    void divide(Assignment plan) {
        if (count() == 1) {
            return;
        }
        if (byLinks) {
            cutLinks();
        } else {
            cutSpectrum(plan);
        }
        for (int r : alongTheNetwork) {
            for (Problem.Partner partner : problem.partners(r)) {
                int other = partner.request();
                if (menu.movable(other) && owner[other] != NOBODY && owner[other] != owner[r]) {
                    owner[dice.below(2) == 0 ? r : other] = NOBODY;
                }
            }
        }
    }

    private void cutLinks() {
        int window = (place.length + count() - 1) / count();
        int shift = dice.below(window);
        for (int r : alongTheNetwork) {
            int first = (firstPlace[r] + shift) / window;
            owner[r] = first == (lastPlace[r] + shift) / window ? first % count() : NOBODY;
        }
    }

    private void cutSpectrum(Assignment plan) {
        int stripes = count() * (1 + dice.below(2));
        int stripe = (problem.slots() + stripes - 1) / stripes;
        int[] territoryAt = new int[problem.slots()];
        Arrays.stream(slots).forEach(set -> Arrays.fill(set, 0));
        for (int low = -dice.below(stripe), territory = 0;
                low < problem.slots();
                low += stripe, territory = (territory + 1) % count()) {
            int high = Math.min(problem.slots(), low + stripe);
            Arrays.fill(territoryAt, Math.max(0, low), high, territory);
            Bits.set(slots[territory], 0, Math.max(0, low), high == problem.slots() ? high : high - problem.guard());
        }
        for (int r : alongTheNetwork) {
            Candidate candidate = plan.candidate(r);
            owner[r] = candidate == null ? dice.below(count()) : territoryAt[plan.firstSlot(r, 0, 0)];
            for (int leg = 0; candidate != null && leg < candidate.legs(); leg++) {
                for (int block = 0; owner[r] != NOBODY && block < plan.blockCount(r, leg); block++) {
                    int first = plan.firstSlot(r, leg, block);
                    owner[r] = Bits.all(slots[owner[r]], first, first + plan.slots(r, leg, block)) ? owner[r] : NOBODY;
                }
            }
        }
    }
}
