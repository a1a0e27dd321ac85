package flexgrid.design;

import flexgrid.equipment.PartRules;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.LinkUse;
import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.PlanTotals;
import flexgrid.routing.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The choice of links as numbers: what each link costs, which are lit anyway, and what must be carried. Read it only. */
final class DesignProblem {
    private static final long LARGE = 100_000;

    final Scenario scenario;
    final Network network;
    final int links;
    final long[] metres;
    final List<BigDecimal> exactCharges;
    final double[] charges;
    final List<DesignDemand> demands = new ArrayList<>();

    /** The links of fixed routes, and of earlier lightpaths that may not change. Every plan lights them. */
    final BitSet forced = new BitSet();

    /** Those, and the links of all earlier lightpaths. The search takes them as paid for. */
    final BitSet lit;

    /** The other links that cost something. */
    final BitSet onOffer = new BitSet();

    DesignProblem(Scenario scenario, Options options) {
        this.scenario = scenario;
        network = new Network(scenario.topology());
        links = network.links();
        metres = scenario.topology().links().stream()
                .mapToLong(Link::lengthMetres)
                .toArray();
        exactCharges = charges(scenario, link -> true).toList();
        charges = exactCharges.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        DesignDemands maker = new DesignDemands(ChosenLinks.withShares(scenario), network);
        for (Request request : scenario.requests()) {
            demands.add(maker.of(request));
            forced.or(numbered(fixedLinks(request)));
        }
        demands.addAll(maker.ofServices());
        Map<String, Request> requests = scenario.requestsById();
        if (options.maxChanges() == 0) {
            forced.or(litBy(options.live().stream()
                    .filter(lightpath -> requests.containsKey(lightpath.request()))
                    .toList()));
        }
        lit = litBy(options.live());
        lit.or(forced);
        for (int link = 0; link < links; link++) {
            onOffer.set(link, charges[link] > 0 && !lit.get(link));
        }
    }

    /** What it costs to light each of some links: its own cost, its lease, and its parts. */
    static Stream<BigDecimal> charges(Scenario scenario, Predicate<Link> wanted) {
        PartRules parts = scenario.catalogue().addsNothing() ? null : new PartRules(scenario);
        return scenario.topology().links().stream()
                .filter(wanted)
                .map(link -> link.costOver(scenario.leaseYears())
                        .add(parts == null ? BigDecimal.ZERO : parts.costToLight(link)));
    }

    /** Whether some link that costs something is on no fixed route, and no earlier lightpath. */
    static boolean hasChoice(Scenario scenario, Options options) {
        Set<String> fixed = new HashSet<>(PlanTotals.litLinks(options.live()));
        scenario.requests().forEach(request -> fixed.addAll(fixedLinks(request)));
        return charges(scenario, link -> !fixed.contains(link.id())).anyMatch(charge -> charge.signum() > 0);
    }

    private static List<String> fixedLinks(Request request) {
        return Stream.of(
                        request.route().stream(),
                        Stream.ofNullable(request.protection()).flatMap(backup -> backup.route().stream()),
                        Stream.of(false, true)
                                .flatMap(backup -> request.pinnedSegments(backup).stream())
                                .flatMap(segment -> segment.route().stream()))
                .flatMap(ids -> ids)
                .toList();
    }

    /** An earlier plan may name links that are gone. */
    BitSet litBy(List<Lightpath> lightpaths) {
        Collection<String> ids = PlanTotals.litLinks(lightpaths);
        BitSet used = new BitSet();
        for (int link = 0; link < links; link++) {
            used.set(link, ids.contains(network.linkId(link)));
        }
        return used;
    }

    private BitSet numbered(List<String> ids) {
        BitSet numbers = new BitSet();
        ids.forEach(id -> numbers.set(network.link(id)));
        return numbers;
    }

    boolean isLarge() {
        return (long) demands.size() * links > LARGE;
    }

    BigDecimal chargeOf(BitSet some) {
        return some.stream().mapToObj(exactCharges::get).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The slots of each link that are in the band and not reserved. */
    double[] capacities() {
        return ChosenLinks.emptyRows(scenario).stream()
                .mapToDouble(LinkUse::freeSlots)
                .toArray();
    }

    /** The most links that may be lit at a node. */
    int maxDegree(int node) {
        return Objects.requireNonNullElse(
                scenario.topology().nodes().get(node).limits().degrees(), Integer.MAX_VALUE);
    }
}
