package flexgrid.solver.engine;

import flexgrid.check.PlanValidator;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Block;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.Margins;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.RoutingTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which lightpaths of an earlier plan can stay lit in a scenario just as they are. */
public final class ValidLightpaths {
    private ValidLightpaths() {}

    /** They come with their rates and margins in this checked scenario. Of two that collide, a pin stays, or else the first. */
    public static List<Lightpath> of(Scenario scenario, List<Lightpath> lightpaths) {
        Map<String, Lightpath> given = Changes.byRequest(lightpaths);
        Scenario asked = RequestEdits.replaceAll(
                scenario,
                scenario.requests().stream()
                        .filter(request -> request.pinned() || given.containsKey(request.id()))
                        .map(request -> inItsMode(scenario, request, given.get(request.id())))
                        .toList());
        Problem problem = Problem.of(asked, 1, RoutingTime.LEAST);
        Assignment laid = WarmStart.ofLit(
                problem, lightpaths.stream().map(ValidLightpaths::sorted).toList());
        return IntStream.range(0, problem.requests())
                .filter(r ->
                        laid.served(r) && given.containsKey(problem.request(r).id()))
                .mapToObj(r -> Lightpaths.of(problem, laid, r))
                .filter(now -> Changes.areAlike(now, Objects.requireNonNull(given.get(now.request()))))
                .toList();
    }

    /** A pin that leaves its mode or its rate open has those of its lightpath, and not the best that would fit. */
    private static Request inItsMode(Scenario scenario, Request request, @Nullable Lightpath lightpath) {
        boolean open = request.pinned()
                && request.demand() instanceof Demand.Rate rate
                && (rate.mode() == null || rate.minGbps().compareTo(rate.maxGbps()) < 0);
        return open
                        && lightpath != null
                        && PlanValidator.faults(
                                        RequestEdits.replaceAll(scenario, List.of(request)),
                                        List.of(Margins.removedFrom(lightpath)))
                                .isEmpty()
                ? RequestEdits.held(request, lightpath)
                : request;
    }

    private static Lightpath sorted(Lightpath lightpath) {
        return lightpath.replacingSegments(lightpath.segments().stream()
                .map(segment -> segment.withBlocks(segment.blocks().stream()
                        .sorted(Comparator.comparingInt(Block::firstSlot))
                        .toList()))
                .toList());
    }
}
