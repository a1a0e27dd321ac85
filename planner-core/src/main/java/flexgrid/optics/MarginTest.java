package flexgrid.optics;

import flexgrid.physics.LineNetwork;
import flexgrid.physics.ModeQuality;
import flexgrid.routing.Route;
import flexgrid.routing.RouteTest;

/** Passes the routes on which a mode has its margin. The arcs of a route are numbered as its lines are. */
final class MarginTest implements RouteTest {
    private final ModeQuality quality;
    private final boolean oneWay;

    MarginTest(ModeQuality quality, boolean oneWay) {
        this.quality = quality;
        this.oneWay = oneWay;
    }

    @Override
    public boolean passes(Route route) {
        return quality.on(route.arcs()).hasMargin()
                && (oneWay || quality.on(LineNetwork.reversed(route.arcs())).hasMargin());
    }

    /** They judge the way there alone. */
    @Override
    public double[][] arcFigures() {
        return quality.budget().lineWeights();
    }

    @Override
    public boolean mayPass(double[] sums) {
        return quality.budget().mayPass(sums);
    }
}
