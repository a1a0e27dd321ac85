package flexgrid.study.retune;

import flexgrid.model.Grid;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeSelector;
import flexgrid.routing.Network;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.FibreIndex;
import flexgrid.solver.problem.ServiceLevel;
import flexgrid.solver.problem.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to serve one request on given routes, whatever the spectrum holds. They are the planner's own candidates. */
final class ServiceOptions {
    private final Request request;
    private final Grid grid;
    private final @Nullable AddDrops addDrops;
    private final ModeSelector modes;
    private final CandidateMaker maker;
    private final Splitter splitter;

    ServiceOptions(
            Scenario scenario, Network network, ModeSelector shared, Request request, @Nullable AddDrops addDrops) {
        this.addDrops = addDrops;
        // A place that is found becomes a pin, which must not pass for installed equipment.
        this.request = scenario.topology().hasSiteLimits() ? request.withToBuild(true) : request;
        grid = scenario.grid();
        modes = shared.forRequest(request);
        maker = new CandidateMaker(
                scenario.withRequests(List.of(request)), new FibreIndex(network, false), modes, grid.slots());
        splitter = new Splitter(maker, grid.guardSlots(), true);
    }

    /** The narrowest ways, and those that serve the request in full if they are wider; none if no mode is allowed. */
    List<ServiceOption> on(RoutePair routes) {
        List<ServiceLevel> levels = maker.choosesModes(request) ? maker.levels().of(request) : List.of();
        Stream<Candidate> candidates = levels.isEmpty()
                ? modes.options(request, routes).stream().map(widths -> maker.transparent(request, routes, widths))
                : Stream.of(Splitter.Weights.LEAST_EQUIPMENT, Splitter.Weights.LEAST_SPECTRUM)
                        .map(weights -> splitter.lightest(
                                maker.routing(request, routes),
                                levels.get(levels.size() - 1),
                                weights,
                                Double.POSITIVE_INFINITY))
                        .filter(Objects::nonNull);
        return candidates
                .flatMap(candidate -> IntStream.of(candidate.minLevel(), candidate.maxLevel())
                        .distinct()
                        .filter(level ->
                                level == candidate.minLevel() || modes.isInFull(request, candidate.quantity(level)))
                        .mapToObj(level -> new ServiceOption(
                                request,
                                candidate,
                                level,
                                modes.unitProfit(request).multiply(BigDecimal.valueOf(candidate.quantity(level))),
                                grid,
                                addDrops)))
                .toList();
    }

    /** Those of the ways that are at their narrowest. */
    Stream<ServiceOption> narrowestOn(RoutePair routes) {
        return on(routes).stream()
                .filter(option -> option.level() == option.candidate().minLevel());
    }

    /** The least width that the request can have on a route of any length, rising. A longer route may need a wider mode. */
    int[] leastWidths() {
        return modes.reaches(request).stream()
                .flatMap(reach -> reach.widths().stream())
                .mapToInt(widths -> widths.slots(widths.minLevel()))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Whether it may change its slots on the way, so that no one block need be free from end to end. */
    boolean mayBeRegenerated() {
        return maker.maxRegenerations(request) > 0;
    }
}
