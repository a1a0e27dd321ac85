package flexgrid.measured;

import flexgrid.edit.Changes;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Line;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.optics.Carriers;
import flexgrid.optics.KnownLines;
import flexgrid.physics.Decibels;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.ModeQuality;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the segment that a measurement is of, and what the model says of it. */
final class ChannelModel {
    /** A measurement as the fit takes it, in 0.1 nm. */
    record Modelled(Measurement measurement, List<String> route, LinkFit.Observation observation) {
        double modelDb() {
            return -Decibels.of(observation.directions().stream()
                    .mapToDouble(LinkFit.Noise::total)
                    .max()
                    .orElseThrow());
        }
    }

    private record Way(ModeQuality quality, List<Integer> lines) {}

    /** A fibre of this effective area has no nonlinear noise to speak of. */
    private static final double LINEAR_AREA_UM2 = 1e6;

    private static final double BANDWIDTH_OF_OSNR_GHZ = 12.5;

    private final Scenario scenario;
    private final Map<String, Link> links;
    private final Map<String, Request> requests;
    private final Map<String, Lightpath> lit;
    private final Map<String, String> idsByLowerCase = new HashMap<>();
    private final Map<Way, LinkFit.Noise> noises = new HashMap<>();
    private final SignalQuality full;
    private final SignalQuality linear;

    ChannelModel(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        links = scenario.topology().linksById();
        requests = scenario.includingTrunks(plan).requestsById();
        lit = Changes.byRequest(plan.lightpaths());
        lit.keySet().forEach(id -> idsByLowerCase.merge(id.toLowerCase(Locale.ROOT), id, (one, other) -> ""));
        LineSystem system = scenario.lineSystem();
        linear = new SignalQuality(scenario.withLineSystem(system.withFibreTypes(system.usableFibreTypes().stream()
                .map(type -> type.withEffectiveAreaUm2(LINEAR_AREA_UM2))
                .toList())));
        full = new SignalQuality(scenario);
    }

    /** Throws an {@link InputException} whose message says why a measurement cannot be compared, in words that suit many. */
    Modelled of(Measurement measurement) {
        String id = lit.containsKey(measurement.channel())
                ? measurement.channel()
                : idsByLowerCase.getOrDefault(measurement.channel().toLowerCase(Locale.ROOT), "");
        Lightpath lightpath = lit.get(id);
        Request request = requests.get(id);
        if (lightpath == null || request == null) {
            throw leftOut("No lit channel has the id");
        }
        List<RoutedSegment> segments = RoutedSegment.of(links::get, request, lightpath).stream()
                .filter(routed -> !routed.backup())
                .toList();
        String receiver = !measurement.receiver().isEmpty()
                ? measurement.receiver()
                : switch (measurement.direction()) {
                    case FORWARD -> request.to();
                    case BACKWARD -> request.from();
                    case NOT_STATED -> "";
                };
        List<RoutedSegment> ending = segments.stream()
                .filter(routed -> receiver.isEmpty()
                        || routed.to().equalsIgnoreCase(receiver)
                        || (!request.oneWay() && routed.from().equalsIgnoreCase(receiver)))
                .toList();
        if (ending.size() != 1) {
            throw leftOut(
                    ending.isEmpty()
                            ? "The channel has no receiver at that site"
                            : "The channel is regenerated, and the row does not tell which segment it is of");
        }
        return on(ending.get(0), request, receiver, measurement);
    }

    private Modelled on(RoutedSegment routed, Request request, String receiver, Measurement measurement) {
        List<String> route = routed.segment().route();
        int[] lines = full.network().along(routed.from(), route);
        if (lines == null || !route.stream().map(links::get).allMatch(KnownLines::isKnown)) {
            throw leftOut("A link of the route has no length");
        }
        List<int[]> directions = new ArrayList<>();
        if (!routed.from().equalsIgnoreCase(receiver)) {
            directions.add(lines);
        }
        if (!routed.to().equalsIgnoreCase(receiver) && !request.oneWay()) {
            directions.add(LineNetwork.reversed(lines));
        }
        Optional<Mode> own = Carriers.modeOf(scenario, routed.segment()).filter(mode -> mode.signal() != null);
        boolean osnr = measurement.figure() == Measurement.Figure.OSNR;
        List<Line> given = directions.stream()
                .flatMapToInt(Arrays::stream)
                .mapToObj(line -> LineNetwork.given(
                        full.network().link(line), full.network().start(line)))
                .toList();
        if (given.stream()
                .anyMatch(line -> line.gsnrDb() == null && !line.unmodelled().isEmpty())) {
            throw leftOut("A link of the route has something that is not modelled");
        }
        if (osnr && given.stream().anyMatch(line -> line.gsnrDb() != null)) {
            throw leftOut("A link of the route has a given GSNR, which does not tell its OSNR");
        }
        ModeQuality quality = (osnr ? linear : full).of(own.orElseGet(() -> ReferenceChannel.needing(scenario, 0)));
        return new Modelled(
                measurement,
                route,
                new LinkFit.Observation(
                        inTenthOfNm(measurement, own),
                        directions.stream()
                                .map(each -> noises.computeIfAbsent(
                                        new Way(
                                                quality,
                                                Arrays.stream(each).boxed().toList()),
                                        way -> noise(quality, each)))
                                .toList()));
    }

    private static double inTenthOfNm(Measurement measurement, Optional<Mode> mode) {
        if (measurement.figure() == Measurement.Figure.GSNR || measurement.figure() == Measurement.Figure.OSNR) {
            return measurement.db();
        }
        Signal signal = mode.map(Mode::signal)
                .orElseThrow(() -> leftOut("The channel has no mode with a symbol rate, which an SNR or a Q needs"));
        if (measurement.figure() == Measurement.Figure.Q
                && !mode.orElseThrow().name().toUpperCase(Locale.ROOT).contains("QPSK")) {
            throw leftOut("A Q tells the SNR only in a mode that is named as QPSK");
        }
        return measurement.db() + Decibels.of(signal.baudGBd() / BANDWIDTH_OF_OSNR_GHZ);
    }

    private static LinkFit.Noise noise(ModeQuality quality, int[] lines) {
        Map<Integer, Double> byLine = new HashMap<>();
        double total = 0;
        int hop = -1;
        for (ModeQuality.Step step : quality.profile(lines)) {
            double now = Decibels.ratio(-step.gsnrDb());
            if (step.stage() == null) {
                hop++;
            } else {
                byLine.merge(lines[hop], now - total, Double::sum);
            }
            total = now;
        }
        if (!(total > 0 && Double.isFinite(total))) {
            throw leftOut("In the model no channel of its mode passes the route");
        }
        return new LinkFit.Noise(byLine, total);
    }

    private static InputException leftOut(String why) {
        return new InputException("", why);
    }
}
