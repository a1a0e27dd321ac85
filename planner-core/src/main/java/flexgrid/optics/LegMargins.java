package flexgrid.optics;

import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import flexgrid.routing.RoutedSegment;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The margins of each leg. A plan states only the least of a protected lightpath's, and a plan from another tool may state none,
 * so these are worked out when they are first asked for. Any number of threads may use one.
 */
public final class LegMargins {
    /** Works nothing out, for lightpaths whose scenario has faults or whose margins are not shown. */
    public static final LegMargins AS_STATED = new LegMargins(null);

    private record Key(String from, boolean oneWay, List<String> route, Transmission stated) {}

    private final @Nullable Scenario scenario;
    private final Map<Key, Transmission> known = new ConcurrentHashMap<>();
    private @Nullable SignalQuality physics;
    private @Nullable Leases leases;
    private boolean askedForLeases;

    private LegMargins(@Nullable Scenario scenario) {
        this.scenario = scenario;
    }

    /** For the plans of a sound scenario. */
    public static LegMargins of(Scenario scenario) {
        return new LegMargins(scenario);
    }

    /** A lightpath's segments, each with its own margins in dB and km. One whose links or mode the scenario lacks stays as it is stated. */
    public List<RoutedSegment> segments(Function<String, @Nullable Link> links, Request request, Lightpath lightpath) {
        return RoutedSegment.of(links, request, lightpath).stream()
                .map(routed -> withOwnMargins(request, lightpath, routed))
                .toList();
    }

    /** What a segment of a request in slots offers; empty unless the scenario {@linkplain KnownLines#areDescribed describes its lines}. */
    public synchronized Optional<Leases.Lease> lease(Request request, RoutedSegment routed) {
        if (scenario != null && !askedForLeases && request.demand() instanceof Demand.Width) {
            askedForLeases = true;
            leases = KnownLines.areDescribed(scenario) ? new Leases(scenario) : null;
        }
        return leases == null ? Optional.empty() : leases.of(request, routed);
    }

    /** By how much a segment of a request in slots exceeds the GSNR that it asks for; empty if it asks for none, or that is unknown. */
    Optional<Double> overLeastGsnrDb(Request request, RoutedSegment routed) {
        return Optional.ofNullable(scenario)
                .flatMap(known -> ReferenceChannel.of(known, request))
                .flatMap(mode -> Optional.ofNullable(physics()
                                .network()
                                .along(routed.from(), routed.segment().route()))
                        .map(lines -> List.of(lines))
                        .map(leg -> physics()
                                .quality(physics().verdict(mode, leg, request.oneWay()), leg, request.oneWay())
                                .marginDb()));
    }

    private RoutedSegment withOwnMargins(Request request, Lightpath lightpath, RoutedSegment routed) {
        Segment segment = routed.segment();
        Transmission stated = segment.transmission();
        if (scenario == null || stated == null) {
            return routed;
        }
        boolean ofBothLegs = lightpath.backup() != null
                && lightpath.legs().get(routed.backup() ? 1 : 0).segments().isEmpty();
        Mode mode = ofBothLegs || stated.quality() == null
                ? Carriers.modeOf(scenario, segment).orElse(null)
                : null;
        if (mode == null || !(ofBothLegs || mode.signal() != null)) {
            return routed;
        }
        Long metres = routed.metres();
        Transmission own = mode.reachKm() == null || metres == null
                ? stated
                : stated.withReachMarginKm((mode.reachMetres() - metres) / 1000.0);
        return routed.withSegment(segment.withTransmission(
                mode.signal() == null
                        ? own
                        : known.computeIfAbsent(
                                new Key(routed.from(), request.oneWay(), segment.route(), own),
                                key -> judged(key, mode))));
    }

    private Transmission judged(Key key, Mode mode) {
        SignalQuality model = physics();
        int[] lines = model.network().along(key.from(), key.route());
        if (lines == null) {
            return key.stated();
        }
        List<int[]> leg = List.of(lines);
        return key.stated().withQuality(model.quality(model.verdict(mode, leg, key.oneWay()), leg, key.oneWay()));
    }

    private synchronized SignalQuality physics() {
        if (physics == null) {
            physics = new SignalQuality(Objects.requireNonNull(scenario));
        }
        return physics;
    }
}
