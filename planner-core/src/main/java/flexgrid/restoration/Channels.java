package flexgrid.restoration;

import flexgrid.edit.Changes;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Trunk;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.Priorities;
import flexgrid.optics.ModeSelector;
import flexgrid.restoration.Channel.Freedom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the channels of a plan, each with what the searches may change of it. */
final class Channels {
    /** The weights of one rank add up to about so much, and each of the next rank weighs more. */
    private static final long RANK = 1 << 19;

    private static final int MOST_WIDTHS = 8;
    private static final int MOST_CARDS_OF_A_MODE = 4;

    private final Scenario scenario;
    private final ModeSelector modes;
    private final CarriedServices riders;

    private Channels(Scenario scenario, ModeSelector modes, CarriedServices riders) {
        this.scenario = scenario;
        this.modes = modes;
        this.riders = riders;
    }

    /** The scenario has a request for each trunk. A blocked request has a channel only if it needs nothing but one route. */
    static List<Channel> of(
            Scenario scenario,
            Plan plan,
            Options options,
            ModeSelector modes,
            LegRoutes routes,
            CarriedServices riders) {
        Channels maker = new Channels(scenario, modes, riders);
        Map<String, Lightpath> lit = Changes.byRequest(plan.lightpaths());
        Set<String> earlier = Changes.byRequest(options.live()).keySet();
        Set<String> trunks = plan.clients().trunks().stream().map(Trunk::id).collect(Collectors.toSet());
        Set<String> paired = scenario.disjointPairs().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toSet());
        Priorities priorities = new Priorities(scenario);
        double total = IntStream.range(0, scenario.requests().size())
                .mapToDouble(priorities::weight)
                .sum();
        List<Channel> channels = new ArrayList<>();
        for (int r = 0; r < scenario.requests().size(); r++) {
            Request request = scenario.requests().get(r);
            String id = request.id();
            Lightpath lightpath = lit.get(id);
            Freedom freedom = request.pinned() || earlier.contains(id)
                    ? Freedom.NONE
                    : Channel.hasSameFrequency(request)
                            ? Freedom.PLACE
                            : request.protection() != null || paired.contains(id) || riders.fixRoute(id)
                                    ? Freedom.SLOTS
                                    : Freedom.ROUTE;
            if (lightpath != null || freedom == Freedom.ROUTE) {
                long rank = switch (freedom == Freedom.NONE ? Priorities.Rank.PINNED : priorities.rank(r)) {
                    case PINNED -> 4 * RANK * RANK;
                    case REQUIRED -> 2 * RANK;
                    case ORDINARY -> 1;
                    case OPTIONAL -> 0;
                };
                Channel channel = new Channel(
                        request,
                        freedom,
                        freedom == Freedom.NONE || freedom == Freedom.PLACE
                                ? List.of()
                                : maker.cards(request, trunks.contains(id)),
                        rank * (long) Math.ceil(RANK * (priorities.weight(r) / total)),
                        trunks.contains(id),
                        lightpath == null
                                ? List.of()
                                : lightpath.legs().stream()
                                        .map(leg -> routes.lit(request, lightpath.segments(leg)))
                                        .toList());
                channel.restored = request.restoration() || riders.needRestoring(id);
                channel.otherPaths.addAll(riders.otherPaths(id));
                channels.add(channel);
            }
        }
        return channels;
    }

    private List<Card> cards(Request request, boolean trunk) {
        if (request.demand() instanceof Demand.Width width) {
            int least = ObjectiveFunction.of(scenario).servesInFull() ? width.widestSlots() : width.narrowestSlots();
            return spread(
                            IntStream.iterate(
                                            least,
                                            slots -> slots
                                                    <= Math.min(
                                                            width.widestSlots(),
                                                            scenario.grid().slots()),
                                            slots -> slots + width.stepSlots())
                                    .mapToObj(slots -> new Card(null, 1, slots))
                                    .toList(),
                            MOST_WIDTHS)
                    .toList();
        }
        return modes.permitted(request).stream()
                .flatMap(mode -> trunk
                        ? Stream.of(Card.of(scenario.grid(), mode, 1)).filter(card -> riders.fit(request.id(), mode))
                        : spread(modes.inMode(request, mode), MOST_CARDS_OF_A_MODE)
                                .map(option -> Card.of(scenario.grid(), mode, option.carriers())))
                .toList();
    }

    /** At most so many, evenly from the first to the last. */
    private static <T> Stream<T> spread(List<T> all, int most) {
        return all.size() <= most
                ? all.stream()
                : IntStream.range(0, most).mapToObj(i -> all.get(i * (all.size() - 1) / (most - 1)));
    }
}
