package flexgrid.solver.engine;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Lit channels as the requests that a search for changes may place again.
 *
 * @param stuck the movable channels whose transceivers reach on no route, so that they can only stay
 * @param complete whether each of the others could be placed on its own pin as a new channel. Only then does a bound on the
 *     requests hold for the channels.
 */
public record FreedChannels(List<String> stuck, boolean complete) {
    /** For the movable pins of a scenario, with their lightpaths. */
    public static FreedChannels of(Scenario scenario, List<Lightpath> lightpaths, Options options, Budget budget) {
        Map<String, Lightpath> lit = Changes.byRequest(lightpaths);
        List<Request> freed = scenario.requests().stream()
                .filter(request -> request.movable() && request.pinned() && lit.containsKey(request.id()))
                .map(request -> freed(request, Objects.requireNonNull(lit.get(request.id())), options))
                .toList();
        Set<String> asNew = Changes.byRequest(ValidLightpaths.of(RequestEdits.replaceAll(scenario, freed), lightpaths))
                .keySet();
        List<Request> others =
                freed.stream().filter(request -> !asNew.contains(request.id())).toList();
        Problem problem = Problem.of(RequestEdits.replaceAll(scenario, others), Tuning.Routes.FIRST, budget::over);
        int[] stuck = IntStream.range(0, others.size())
                .filter(r -> problem.candidates(r).length == 0)
                .toArray();
        return new FreedChannels(
                IntStream.of(stuck).mapToObj(r -> others.get(r).id()).toList(),
                stuck.length == others.size() && IntStream.of(stuck).allMatch(problem::complete));
    }

    static boolean maySwap(Request request, Options options) {
        return Objects.requireNonNullElse(options.swapCards(), !request.pinned());
    }

    /** The request of a valid lightpath. A fixed pin keeps its mode, and its route if it names one. */
    static Request freed(Request request, Lightpath lit, Options options) {
        if (request.pinned() && !request.movable()) {
            return RequestEdits.held(request, lit).withRoute(request.route());
        }
        Request free = request.pinned() ? RequestEdits.unpinned(request).withRequired(true) : request;
        int slots = lit.working().slots();
        if (free.demand() instanceof Demand.Width width) {
            return request.pinned()
                    ? withItsRegenerators(free, lit)
                            .withDemand(width.withMinSlots(slots).withMaxSlots(slots))
                    : free;
        }
        if (maySwap(request, options)) {
            return free;
        }
        Request kept = withItsCards(free, lit);
        Demand.Rate rate = (Demand.Rate) kept.demand();
        return request.pinned() ? kept.withDemand(rate.withMinGbps(rate.maxGbps())) : kept;
    }

    /** A request in Gb/s, held to the rate, the number of regenerators and any one mode of its lightpath. */
    public static Request withItsCards(Request request, Lightpath lit) {
        Transmission sent = Objects.requireNonNull(lit.transmission());
        boolean oneMode = lit.segments().stream()
                .map(Segment::transmission)
                .allMatch(each -> each != null && each.mode().equals(sent.mode()));
        return withItsRegenerators(request, lit)
                .withDemand(((Demand.Rate) request.demand())
                        .withMaxGbps(sent.gbps())
                        .withMode(oneMode ? sent.mode() : null));
    }

    private static Request withItsRegenerators(Request request, Lightpath lit) {
        int most = lit.legs().stream()
                .mapToInt(leg -> lit.segments(leg).size() - 1)
                .max()
                .orElseThrow();
        return request.withRules(request.rules().withMaxRegenerators(most));
    }
}
