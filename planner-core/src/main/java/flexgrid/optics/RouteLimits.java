package flexgrid.optics;

import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import flexgrid.routing.RouteLimit;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Says on which routes a mode or a width works, in the form that the route searches take. Any number of threads may use one. */
public final class RouteLimits {
    private record TestKey(String mode, boolean oneWay) {}

    private record BarredKey(RouteLimit limit, BitSet links) {}

    private record Shape(int carrierSlots, int carriers) {}

    private final Scenario scenario;
    private final @Nullable SignalQuality quality;
    private final FixedGrid fixedGrid;
    private final Map<TestKey, RouteLimit> limits = new ConcurrentHashMap<>();
    private final Map<BarredKey, RouteLimit> barredLimits = new ConcurrentHashMap<>();
    private final Map<Shape, BitSet> barredLinks = new ConcurrentHashMap<>();

    RouteLimits(Scenario scenario, @Nullable SignalQuality quality, FixedGrid fixedGrid) {
        this.scenario = scenario;
        this.quality = quality;
        this.fixedGrid = fixedGrid;
    }

    /** The routes on which one carrier of a mode works. */
    public RouteLimit limit(Mode mode, boolean oneWay) {
        return limit(mode, 1, oneWay);
    }

    /** The same for so many carriers. */
    public RouteLimit limit(Mode mode, int carriers, boolean oneWay) {
        return avoiding(signalLimit(mode, oneWay), barred(scenario.grid().slotsFor(mode.widthMHz()), carriers));
    }

    /** The routes that give a request in slots the GSNR that it asks for. A live channel stays whatever its GSNR. */
    public RouteLimit gsnrLimit(Request request) {
        Double gsnrDb = request.minGsnrDb();
        return gsnrDb == null || request.pinned()
                ? RouteLimit.NONE
                : signalLimit(ReferenceChannel.needing(scenario, gsnrDb), request.oneWay());
    }

    /** Those of them whose fixed-grid links have channels of at least so many slots. */
    public RouteLimit limitOfWidth(Request request, int slots) {
        return avoiding(gsnrLimit(request), fixedGrid.linksFailing(channels -> slots <= channels.channelSlots));
    }

    /** The fixed-grid links that a block of so many carriers cannot cross. Read it only. */
    BitSet barred(int carrierSlots, int carriers) {
        return barredLinks.computeIfAbsent(
                new Shape(carrierSlots, scenario.contiguous() ? Math.min(carriers, 2) : 1),
                key -> fixedGrid.linksFailing(channels -> channels.suits(carrierSlots, key.carriers())));
    }

    RouteLimit avoiding(RouteLimit limit, BitSet links) {
        return links.isEmpty()
                ? limit
                : barredLimits.computeIfAbsent(
                        new BarredKey(limit, links),
                        key -> new RouteLimit(
                                limit.maxMetres(),
                                new BarredLinks(
                                        links, scenario.topology().links().size(), limit.test())));
    }

    /** The routes on which a mode reaches and has its margin, whatever their grids. */
    public RouteLimit signalLimit(Mode mode, boolean oneWay) {
        return limits.computeIfAbsent(
                new TestKey(mode.name(), oneWay),
                key -> new RouteLimit(
                        mode.reachMetres(),
                        mode.signal() == null
                                ? null
                                : new MarginTest(Objects.requireNonNull(quality).of(mode), oneWay)));
    }
}
