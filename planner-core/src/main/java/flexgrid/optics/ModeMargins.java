package flexgrid.optics;

import flexgrid.model.Mode;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The margin that each request in Gb/s would have in each of its modes, on its fixed route or else its shortest. */
public final class ModeMargins {
    /**
     * One request in one mode. For a protected request, the figures are those of the worse leg.
     *
     * @param route link ids; empty if there is no route
     * @param leg "working" or "backup" for one leg of a protected request; otherwise empty
     * @param legs each leg of a protected request with its own figures; otherwise empty
     * @param quality null if there is no route, or the mode has no signal
     * @param remark why it is not feasible, or what it was judged by; may be empty
     */
    public record Margin(
            Request request,
            Mode mode,
            List<String> route,
            double km,
            @Nullable Quality quality,
            @Nullable Verdict verdict,
            boolean feasible,
            String remark,
            String leg,
            List<Margin> legs) {
        /** Whether only a margin that is unknown keeps it from being feasible. */
        public boolean isUnknown() {
            return quality != null && quality.isUnknown() && Math.round(1000 * km) <= mode.reachMetres();
        }

        /** Its legs, or itself if it is not protected. */
        public List<Margin> eachLeg() {
            return legs.isEmpty() ? List.of(this) : legs;
        }
    }

    private ModeMargins() {}

    /** In the order of the requests and the modes. The scenario must be sound. */
    public static List<Margin> of(Scenario scenario) {
        Network network = new Network(scenario.topology());
        RouteFinder finder = new RouteFinder(network, network.lengthWeights());
        ModeSelector modes = new ModeSelector(scenario, scenario.requests());
        List<Margin> margins = new ArrayList<>();
        for (Request request : scenario.requests()) {
            List<Mode> permitted = modes.permitted(request);
            List<RoutePair> routes = permitted.isEmpty()
                    ? List.of()
                    : finder.findSome(RouteQuery.of(network, request), RouteLimit.NONE, 1)
                            .routes();
            for (Mode mode : permitted) {
                margins.add(
                        routes.isEmpty()
                                ? new Margin(
                                        request,
                                        mode,
                                        List.of(),
                                        0,
                                        null,
                                        null,
                                        false,
                                        "No route was found.",
                                        "",
                                        List.of())
                                : on(routes.get(0).legs(), "", request, mode, modes));
            }
        }
        return margins;
    }

    private static Margin on(List<Route> routes, String leg, Request request, Mode mode, ModeSelector modes) {
        Verdict verdict = null;
        Quality quality = null;
        List<String> remarks = new ArrayList<>();
        if (mode.signal() == null) {
            remarks.add("The mode has no required OSNR, so only its reach is judged.");
        } else {
            SignalQuality model = modes.quality().orElseThrow();
            List<int[]> legs = routes.stream().map(Route::arcs).toList();
            verdict = model.verdict(mode, legs, request.oneWay());
            quality = model.quality(verdict, legs, request.oneWay());
            if (verdict.isUnknown()) {
                remarks.add("Not modelled: " + String.join(", ", quality.unmodelled())
                        + ". Give the link its measured or vendor's GSNR.");
            } else {
                verdict.obstacle().ifPresent(obstacle -> remarks.add("It cannot work: " + obstacle + "."));
            }
        }
        long metres = routes.stream().mapToLong(Route::metres).max().orElseThrow();
        boolean reaches = metres <= mode.reachMetres();
        if (!reaches) {
            remarks.add("The route is beyond its reach.");
        }
        return new Margin(
                request,
                mode,
                routes.get(0).linkIds(),
                metres / 1000.0,
                quality,
                verdict,
                reaches && (verdict == null || (verdict.hasMargin() && !verdict.isUnknown())),
                String.join(" ", remarks),
                leg,
                routes.size() == 1
                        ? List.of()
                        : List.of(
                                on(routes.subList(0, 1), "working", request, mode, modes),
                                on(routes.subList(1, 2), "backup", request, mode, modes)));
    }
}
