package flexgrid.client;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Proves that a site cannot hold all the services that end there. It counts their client equipment, and the least that the cards of
 * their trunks could take if every mode had the reach. Without a switch, only services with the same far end share a trunk.
 */
final class SiteShortages {
    /** The far end of all services and channels of a site, where they may share trunks. */
    private static final int ANYWHERE = -1;

    /** A mode's card: its capacity, a bit for each rate that it carries, and what it takes. */
    private record Card(long mbps, int rates, Footprint takes) {}

    private final ClientProblem problem;
    private final SiteUse use;
    private final List<Card> cards;
    private final boolean anySwitch;

    /** By site, the channels with spare capacity that end there. */
    private final Map<Integer, List<Request>> channelsAt = new HashMap<>();

    private SiteShortages(ClientProblem problem, SiteUse use) {
        this.problem = problem;
        this.use = use;
        cards = problem.scenario.usableModes().stream().map(this::card).toList();
        anySwitch = IntStream.range(0, problem.sites()).anyMatch(problem::switches);
        for (Request request : problem.scenario.requests()) {
            if (request.pinned() && request.spareGbps() != null) {
                for (String end : List.of(request.from(), request.to())) {
                    channelsAt
                            .computeIfAbsent(problem.site(end), site -> new ArrayList<>())
                            .add(request);
                }
            }
        }
    }

    /** A sentence for each thing that a site lacks in every plan that carries all services. The lightpaths are those of the requests. */
    static List<String> of(ClientProblem problem, List<Lightpath> lightpaths) {
        Scenario scenario = problem.scenario;
        Scenario live = RequestEdits.replaceAll(
                scenario.withServices(List.of()),
                scenario.requests().stream().filter(Request::live).toList());
        return SiteRoom.beside(live, lightpaths)
                .map(room -> new SiteShortages(problem, room.use()).all())
                .orElse(List.of());
    }

    private Card card(Mode mode) {
        return new Card(
                ClientProblem.mbps(mode.gbps()),
                problem.carried(mode),
                use.parts().of(mode));
    }

    private List<String> all() {
        return IntStream.range(0, problem.sites())
                .filter(site -> problem.servicesAt[site].length > 0)
                .boxed()
                .flatMap(site -> use.lacks(problem.nodeOfSite[site], leastAt(site)).stream())
                .map(lack -> "Proved: " + lack.site() + " lacks at least " + lack.amount(lack.needed() - lack.free())
                        + " for the services that end there. It has " + lack.amount(lack.free()) + " free.")
                .toList();
    }

    private Footprint leastAt(int site) {
        int[] services = problem.servicesAt[site];
        boolean shared = anySwitch && IntStream.of(services).anyMatch(service -> problem.maxHops[service] > 1);
        Map<Integer, List<Long>> spareMbps = new HashMap<>();
        for (Request channel : channelsAt.getOrDefault(site, List.of())) {
            int from = problem.site(channel.from());
            spareMbps
                    .computeIfAbsent(
                            shared ? ANYWHERE : from == site ? problem.site(channel.to()) : from,
                            end -> new ArrayList<>())
                    .add(ClientProblem.mbps(Objects.requireNonNull(channel.spareGbps())));
        }
        Footprint least = Footprint.NONE;
        for (int service : services) {
            least = least.plus(use.parts().of(problem.services.get(service)), 1);
        }
        Map<Integer, List<Integer>> groups = IntStream.of(services)
                .boxed()
                .collect(Collectors.groupingBy(service -> shared ? ANYWHERE : problem.farEnd(service, site)));
        for (Map.Entry<Integer, List<Integer>> group : groups.entrySet()) {
            List<Long> spare = spareMbps.getOrDefault(group.getKey(), List.of());
            least = least.plus(
                    new Footprint(
                            least(group.getValue(), spare, Footprint::ports),
                            least(group.getValue(), spare, Footprint::milliwatts),
                            least(group.getValue(), spare, Footprint::shelfSlots),
                            least(group.getValue(), spare, Footprint::milliRackUnits)),
                    1);
        }
        return least;
    }

    /** The least of one thing that the cards of some services take: for all their Mb/s, or for the services of one rate alone. */
    private long least(List<Integer> services, List<Long> spareMbps, ToLongFunction<Footprint> thing) {
        long mbps = services.stream()
                        .mapToLong(service -> problem.legs(service) * problem.mbps(service))
                        .sum()
                - spareMbps.stream().mapToLong(Long::longValue).sum();
        long least = covering(cards, Card::mbps, mbps, 0, thing);
        for (List<Integer> alike : services.stream()
                .collect(Collectors.groupingBy(service -> problem.rate[service]))
                .values()) {
            int rate = problem.rate[alike.get(0)];
            long each = problem.rateMbps[rate];
            long paths = alike.stream().mapToLong(problem::legs).sum()
                    - spareMbps.stream().mapToLong(spare -> spare / each).sum();
            long apart = alike.stream().mapToLong(problem::legs).max().orElse(0) - spareMbps.size();
            List<Card> withPort = cards.stream()
                    .filter(card -> (card.rates() >>> rate & 1) != 0)
                    .toList();
            least = Math.max(least, covering(withPort, card -> card.mbps() / each, paths, apart, thing));
        }
        return least;
    }

    /** What cards take that hold an amount, and are at least so many: at the best ratio, or as whole cards of which each takes the least. */
    private static long covering(
            Collection<Card> cards,
            ToLongFunction<Card> holds,
            long amount,
            long count,
            ToLongFunction<Footprint> thing) {
        long largest = cards.stream().mapToLong(holds).max().orElse(1);
        long smallest = cards.stream().map(Card::takes).mapToLong(thing).min().orElse(0);
        double ratio = cards.stream()
                .mapToDouble(card -> (double) thing.applyAsLong(card.takes()) / (double) holds.applyAsLong(card))
                .min()
                .orElse(0);
        long whole = Math.max(count, (Math.max(0, amount) + largest - 1) / largest);
        return Math.max(whole * smallest, (long) Math.ceil(ratio * (double) amount * (1 - 1e-12)));
    }
}
