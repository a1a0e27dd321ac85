package flexgrid.optics;

import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import flexgrid.routing.RouteTest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Passes the routes that keep off the fixed-grid links which a carrier cannot cross, and pass any other test too. */
final class BarredLinks implements RouteTest {
    private final BitSet barred;
    private final int links;
    private final @Nullable RouteTest other;

    /** The other test's figures, and then 1 for each barred arc. They are made only for a search. */
    private volatile double @Nullable [][] figures;

    BarredLinks(BitSet barred, int links, @Nullable RouteTest other) {
        this.barred = barred;
        this.links = links;
        this.other = other;
    }

    @Override
    public boolean passes(Route route) {
        return Arrays.stream(route.links()).noneMatch(barred::get) && (other == null || other.passes(route));
    }

    @Override
    public double[][] arcFigures() {
        double[][] known = figures;
        if (known == null) {
            double[][] others = other == null ? new double[0][] : other.arcFigures();
            known = Arrays.copyOf(others, others.length + 1);
            known[others.length] = IntStream.range(0, 2 * links)
                    .mapToDouble(arc -> barred.get(Arcs.link(arc)) ? 1 : 0)
                    .toArray();
            figures = known;
        }
        return known;
    }

    @Override
    public boolean mayPass(double[] sums) {
        return sums[sums.length - 1] < 0.5 && (other == null || other.mayPass(Arrays.copyOf(sums, sums.length - 1)));
    }
}
