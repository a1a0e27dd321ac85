package flexgrid.solver.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A price for each of a problem's {@link Resources}, in scaled units of profit: of a slot, or of one unit of equipment. None is negative. */
public final class Prices {
    private final Resources resources;
    private final double[] byResource;

    /** It keeps the array, so a relaxation may go on changing the prices. */
    public Prices(Resources resources, double[] byResource) {
        if (byResource.length != resources.count()) {
            throw new IllegalArgumentException(byResource.length + " prices for " + resources.count() + " resources");
        }
        this.resources = resources;
        this.byResource = byResource;
    }

    /** These for the first fibres. All else is free. */
    public static Prices ofFibres(Problem problem, double... perSlot) {
        return new Prices(
                problem.resources(), Arrays.copyOf(perSlot, problem.resources().count()));
    }

    public static Prices free(Problem problem) {
        return ofFibres(problem);
    }

    public static Prices mean(List<Prices> all) {
        double[] mean = new double[all.get(0).byResource.length];
        Arrays.setAll(
                mean,
                resource -> all.stream()
                        .mapToDouble(each -> each.of(resource))
                        .average()
                        .orElse(0));
        return new Prices(all.get(0).resources, mean);
    }

    public double of(int resource) {
        return byResource[resource];
    }

    /** Of one unit at a node. */
    public double of(CountedResource kind, int node) {
        int resource = resources.of(kind, node);
        return resource < 0 ? 0 : byResource[resource];
    }

    /** Of one slot on each of some fibres or junctions. */
    double sum(int[] spectrum) {
        double sum = 0;
        for (int resource : spectrum) {
            sum += byResource[resource];
        }
        return sum;
    }

    /** A price in a measure that all resources share; see {@link Resources#slotsPerUnit}. */
    public double perSlot(int resource) {
        return byResource[resource] / resources.slotsPerUnit(resource);
    }

    public DoubleStream allPerSlot() {
        return IntStream.range(0, byResource.length).mapToDouble(this::perSlot);
    }

    /** With the same added on every fibre. */
    public Prices withToll(double toll) {
        double[] raised = byResource.clone();
        for (int fibre = 0; fibre < resources.fibres().count(); fibre++) {
            raised[fibre] += toll;
        }
        return new Prices(resources, raised);
    }

    /** What a slot pays to pass through each node. */
    public double[] throughNodes() {
        return Arrays.stream(resources.junctions().byNode)
                .mapToDouble(junction -> junction < 0 ? 0 : byResource[junction])
                .toArray();
    }

    /** The price of each fibre, with a share of those of the junctions at its ends. A long route pays about the sum of these. */
    public double[] onFibres() {
        FibreIndex fibres = resources.fibres();
        double[] through = throughNodes();
        double[] shared = Arrays.copyOf(byResource, fibres.count());
        for (int arc = 0; arc < 2 * fibres.network().links(); arc++) {
            shared[fibres.ofArc(arc)] += through[fibres.network().tail(arc)] / 2;
        }
        return shared;
    }

    /** The mean of {@link #onFibres}, which is the scale of tolls. */
    public double meanOnFibres() {
        return Arrays.stream(onFibres()).average().orElse(0);
    }

    /** What the end of a segment pays at a node for its ports, power and space. */
    public double ofEnd(int node, SegmentOption option) {
        SiteCapacities sites = resources.sites();
        double sum = 0;
        for (int i = 0; sites.any() && i < SiteCapacities.KINDS.size(); i++) {
            CountedResource kind = SiteCapacities.KINDS.get(i);
            double price = of(kind, node);
            sum += price == 0 ? 0 : price * sites.boundUnits(kind, sites.parts().of(option));
        }
        return sum;
    }
}
