package flexgrid.physics;

import flexgrid.model.PowerTarget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A band full of other modes around one channel, as factors on what the channel's own comb does to it. Modes that bring the
 * same total power load the amplifiers alike, so one of these stands for them all, with the interference of the worst.
 */
final class NeighbourLoad {
    /** The comb itself. */
    static final NeighbourLoad OWN = new NeighbourLoad(1, true);

    /** All that matters of a mode as a neighbour. */
    record Carrier(double baudGBd, int spacingMHz, double offsetDb) {}

    /** One of a comb's neighbours, by its index, with its power as a multiple of that of the comb's channels. */
    private record Member(int index, double power) {}

    /** The power of the whole band, as a multiple of the comb's. */
    final double totalPower;

    private final boolean includesOwn;
    private final List<Member> members = new ArrayList<>();

    private NeighbourLoad(double totalPower, boolean includesOwn) {
        this.totalPower = totalPower;
        this.includesOwn = includesOwn;
    }

    /** The loads that a channel may meet on a line which it enters with so much power, while its neighbours are at their target. */
    static List<NeighbourLoad> on(Comb comb, DesignedLine line, double channelW) {
        if (comb.neighbours.isEmpty() || !(channelW > 0)) {
            return List.of(OWN);
        }
        Map<Long, NeighbourLoad> byPower = new HashMap<>(Map.of(0L, new NeighbourLoad(1, true)));
        for (int i = 0; i < comb.neighbours.size(); i++) {
            Carrier other = comb.neighbours.get(i);
            double power = line.launchW(other) / channelW;
            double total = power * comb.spacingMHz / other.spacingMHz();
            byPower.computeIfAbsent(Math.round(1e6 * Decibels.of(total)), key -> new NeighbourLoad(total, false))
                    .members
                    .add(new Member(i, power));
        }
        return List.copyOf(byPower.values());
    }

    /** At most how many loads {@link #on} gives for a channel that enters a line at such a target. */
    static long count(List<Carrier> neighbours, PowerTarget.Per per) {
        PowerTarget target = new PowerTarget(0, per);
        return Math.max(
                1,
                neighbours.stream()
                        .mapToLong(other -> Math.round(1e6
                                * (Decibels.dbm(target, other.baudGBd(), other.spacingMHz())
                                        + other.offsetDb()
                                        - Decibels.of(other.spacingMHz()))))
                        .distinct()
                        .count());
    }

    /**
     * The interference from the other channels, as a multiple of the comb's.
     *
     * @param atEqualPower that of each neighbour, if each of its channels had the power of the comb's
     */
    double interference(double[] atEqualPower) {
        double most = includesOwn ? 1 : 0;
        for (Member member : members) {
            most = Math.max(most, member.power() * member.power() * atEqualPower[member.index()]);
        }
        return most;
    }
}
