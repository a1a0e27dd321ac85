package flexgrid.availability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The share of the time for which all the paths of a request or a service are down.
 *
 * <p>A path is up in some sets of states that do not overlap: none of its causes is down; or just one cut is, which it has a
 * detour for, and nothing hits that detour or is its rival. The chance of each set is a product, and so is that of two sets at
 * once. The sums therefore cover every state, with any number of failures.
 */
final class Downtime {
    private static final int NO_CUT = -1;

    /**
     * The states in which one cut is down, or none, and some causes are up.
     *
     * @param needed the causes that must be up whichever cut came first
     * @param up those and the rivals
     */
    private record States(int cut, BitSet needed, BitSet up, double ownWeight) {}

    private final Causes causes;

    Downtime(Causes causes) {
        this.causes = causes;
    }

    /** With the parts at its ends that both paths need. */
    double share(Carriage carriage) {
        double ends = (carriage.paths().size() > 1 ? causes.parts.ofProtectionSwitches() : 0)
                + (carriage.service() && carriage.gbps() != null ? causes.parts.ofClientOptics(carriage.gbps()) : 0);
        double down = share(carriage.paths());
        return down - (1 - down) * Math.expm1(-ends);
    }

    /**
     * Nothing says how much of a link lies in its duct, so this takes the worse of the two extremes. No path is down for longer
     * than if its links failed apart, and a second path or a detour makes nothing worse.
     */
    private double share(List<Exposure> paths) {
        List<List<States>> states = paths.stream().map(Downtime::states).toList();
        double down = 1 - up(states, causes.apart);
        if (causes.hasDucts()) {
            down = Math.max(down, 1 - up(states, causes.together));
        }
        down += whileRestoring(paths);
        for (Exposure path : paths) {
            down = Math.min(down, alone(path));
        }
        return Math.max(0, down);
    }

    private double alone(Exposure path) {
        return -Math.expm1(-path.ownWeight() - weight(path.causes(), causes.apart));
    }

    /** Each cut darkens a restored path for a while. That counts if the other path is down too. */
    private double whileRestoring(List<Exposure> paths) {
        double cutsPerYear = 0;
        for (int i = 0; i < paths.size(); i++) {
            Exposure path = paths.get(i);
            Exposure other = paths.get(paths.size() - 1 - i);
            double otherDown = paths.size() == 1 ? 1 : alone(other);
            BitSet struck = new BitSet();
            BitSet struckWithOther = new BitSet();
            for (int cut : path.detours().keySet()) {
                for (int link : causes.links(cut)) {
                    struck.set(link, path.causes().get(link));
                    if (other.causes().get(cut)) {
                        struckWithOther.set(link);
                    }
                }
            }
            cutsPerYear += struck.stream()
                    .mapToDouble(link -> causes.cutsPerYear(link) * (struckWithOther.get(link) ? 1 : otherDown))
                    .sum();
        }
        return cutsPerYear * causes.rates.restorationMinutes() / 60 / Causes.HOURS_PER_YEAR;
    }

    private static List<States> states(Exposure path) {
        List<States> all = new ArrayList<>(List.of(new States(NO_CUT, path.causes(), path.causes(), path.ownWeight())));
        path.detours().forEach((cut, detour) -> {
            BitSet needed = Exposure.union(path.causes(), detour.causes());
            BitSet up = Exposure.union(needed, detour.rivals());
            needed.clear(cut);
            up.clear(cut);
            all.add(new States(cut, needed, up, detour.ownWeight()));
        });
        return all;
    }

    private static double up(List<List<States>> paths, double[] weights) {
        double up = 0;
        for (List<States> path : paths) {
            for (States each : path) {
                up += down(each.cut, weights) * Math.exp(-each.ownWeight - weight(each.up, weights));
            }
        }
        if (paths.size() == 2) {
            for (States one : paths.get(0)) {
                for (States other : paths.get(1)) {
                    up += correction(one, other, weights);
                }
            }
        }
        return up;
    }

    /**
     * Takes off the states that both paths have counted. Adds those that neither has, since a cut of each is the other's rival:
     * the cut that came first keeps its detour, and either is enough.
     */
    private static double correction(States one, States other, double[] weights) {
        boolean counted = !denies(one.up, other) && !denies(other.up, one);
        boolean rivals = denies(one.up, other)
                && denies(other.up, one)
                && !denies(one.needed, other)
                && !denies(other.needed, one);
        double down = down(one.cut, weights) * (one.cut == other.cut ? 1 : down(other.cut, weights));
        if ((!counted && !rivals) || down == 0) {
            return 0;
        }
        BitSet up = Exposure.union(one.up, other.up);
        if (rivals) {
            up.clear(one.cut);
            up.clear(other.cut);
        }
        return (rivals ? down : -down) * Math.exp(-one.ownWeight - other.ownWeight - weight(up, weights));
    }

    private static boolean denies(BitSet up, States states) {
        return states.cut != NO_CUT && up.get(states.cut);
    }

    private static double down(int cut, double[] weights) {
        return cut == NO_CUT ? 1 : -Math.expm1(-weights[cut]);
    }

    private static double weight(BitSet set, double[] weights) {
        double sum = 0;
        for (int cause = set.nextSetBit(0); cause >= 0; cause = set.nextSetBit(cause + 1)) {
            sum += weights[cause];
        }
        return sum;
    }
}
