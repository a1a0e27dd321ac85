package flexgrid.physics;

import flexgrid.model.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The hut of each in-line amplifier of one link. The two directions share a hut, also where the design added it. */
public final class LinkHuts {
    private static final double EPSILON_KM = 1e-6;

    private final Link link;
    private final TreeMap<Double, Hut> forward = new TreeMap<>();
    private final TreeMap<Double, Hut> backward = new TreeMap<>();

    public LinkHuts(LineNetwork network, Link link) {
        this.link = link;
        int line = Objects.requireNonNull(network.along(link.from(), List.of(link.id())))[0];
        List<Hut> known = new ArrayList<>(Hut.of(link));
        for (int direction : new int[] {line, LineNetwork.opposite(line)}) {
            for (LineRow row : LineRow.of(network, direction)) {
                Hut hut = row.hut();
                if (hut != null) {
                    Hut shared = Hut.find(known, "", hut.km()).orElse(hut);
                    known.add(shared);
                    (direction == line ? forward : backward).put(row.km(), shared);
                }
            }
        }
    }

    /** Those that the link does not list, from its {@code from} end. */
    public List<Hut> designed() {
        List<Hut> given = Hut.of(link);
        return Stream.concat(forward.values().stream(), backward.values().stream())
                .distinct()
                .filter(hut -> !given.contains(hut))
                .sorted(Comparator.comparingDouble(Hut::km))
                .toList();
    }

    /** That of the amplifier which stands so far along the direction that leaves a node. */
    public Hut at(String from, double km) {
        return (from.equals(link.from()) ? forward : backward)
                .floorEntry(km + EPSILON_KM)
                .getValue();
    }
}
