package flexgrid.solver.problem;

import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.routing.Route;
import flexgrid.solver.Tuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Numbers all that has a capacity and a price: the fibres, then the {@link Junctions}, and then each {@link CountedResource} at each node that limits it.
 * The first two are measured in slots, and the last in units.
 */
public final class Resources {
    static final int[] NONE = {};

    private record Counted(CountedResource kind, int node, int regenerators) {}

    private final FibreIndex fibres;
    private final Junctions junctions;
    private final SiteCapacities sites;
    private final int firstCounted;
    private final Counted[] counted;

    /** By kind and node; -1 where there is no limit. */
    private final Map<CountedResource, int[]> numbers = new EnumMap<>(CountedResource.class);

    Resources(Scenario scenario, FibreIndex fibres) {
        this.fibres = fibres;
        junctions = new Junctions(scenario, fibres);
        sites = new SiteCapacities(scenario, fibres.network());
        firstCounted = fibres.count() + junctions.count();
        List<Node> nodes = scenario.topology().nodes();
        List<Counted> all = new ArrayList<>();

        for (CountedResource kind : CountedResource.values()) {
            int[] byNode = new int[nodes.size()];
            numbers.put(kind, byNode);
            for (int node = 0; node < nodes.size(); node++) {
                // No candidate is regenerated at a node that has no regenerators, so that needs no count.
                int regenerators = nodes.get(node).regenerators();
                boolean limited = kind == CountedResource.REGENERATORS
                        ? regenerators > 0 && regenerators != Node.UNLIMITED
                        : sites.isLimited(kind, node);
                byNode[node] = limited ? firstCounted + all.size() : -1;
                if (limited) {
                    all.add(new Counted(kind, node, regenerators));
                }
            }
        }
        counted = all.toArray(Counted[]::new);
    }

    FibreIndex fibres() {
        return fibres;
    }

    Junctions junctions() {
        return junctions;
    }

    public SiteCapacities sites() {
        return sites;
    }

    public int count() {
        return firstCounted + counted.length;
    }

    /** Those below this number are spectrum. */
    public int firstCounted() {
        return firstCounted;
    }

    public boolean anyCounted() {
        return counted.length > 0;
    }

    public IntStream counted() {
        return IntStream.range(firstCounted, count());
    }

    /** The number of a kind of equipment at a node, or -1 if it has no limit there. */
    public int of(CountedResource kind, int node) {
        return counted.length == 0 ? -1 : Objects.requireNonNull(numbers.get(kind))[node];
    }

    public CountedResource kind(int resource) {
        return counted[resource - firstCounted].kind();
    }

    int node(int resource) {
        return counted[resource - firstCounted].node();
    }

    /** The node that has a counted resource. */
    public String nodeId(int resource) {
        return fibres.network().nodeId(node(resource));
    }

    /** Those of the counted resources, in order. */
    int[] limits() {
        return Arrays.stream(counted)
                .mapToInt(one -> one.kind() == CountedResource.REGENERATORS
                        ? one.regenerators()
                        : sites.boundLimit(one.kind(), one.node()))
                .toArray();
    }

    /** How many slots a unit weighs where lacks of different resources must be compared; power and space are in small units already. No proof rests on it. */
    public int slotsPerUnit(int resource) {
        return resource < firstCounted
                        || kind(resource) == CountedResource.WATTS
                        || kind(resource) == CountedResource.RACK_UNITS
                ? 1
                : Tuning.Relaxation.SLOTS_PER_UNIT;
    }

    int units(int resource, Candidate candidate, int level) {
        Counted one = counted[resource - firstCounted];
        return one.kind().units(candidate, level, one.node());
    }

    /** The counted resources that a candidate takes, each once, from its source onward. */
    int[] takenBy(Candidate candidate) {
        int[] taken = NONE;
        for (int end = 0; counted.length > 0 && end <= candidate.segments(); end++) {
            Route route = end < candidate.segments()
                    ? candidate.route(end)
                    : candidate.routes().working();
            int node = route.node(end < candidate.segments() ? 0 : route.hops());
            for (int[] byNode : numbers.values()) {
                int resource = byNode[node];
                if (resource >= 0
                        && units(resource, candidate, candidate.maxLevel()) > 0
                        && Arrays.stream(taken).noneMatch(known -> known == resource)) {
                    taken = Arrays.copyOf(taken, taken.length + 1);
                    taken[taken.length - 1] = resource;
                }
            }
        }
        return taken;
    }
}
