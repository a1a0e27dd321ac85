package flexgrid.availability;

import flexgrid.model.Cut;
import flexgrid.model.FailureRates;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.routing.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The failures that several paths can have in common, numbered: the cuts of the links, the cuts of the ducts, the equipment of
 * each link, and that of each site. They are independent of each other.
 *
 * <p>A cause that is down for a share u of the time has the weight -ln(1 - u), so that the weights of a path add up. A weight that
 * is not known is NaN, and so is all that rests on it.
 */
final class Causes {
    static final double HOURS_PER_YEAR = 8760;
    private static final double MOST_DOWN = 0.999999;

    final Network network;
    final FailureRates rates;
    final PartFailures parts;

    private final List<Link> links;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<int[]> linksOfCut = new ArrayList<>();
    private final Map<Cut, Integer> numbers = new HashMap<>();
    private final List<List<Integer>> cutsOfLink = new ArrayList<>();

    /** No duct is ever cut as a whole. */
    final double[] apart;

    /** Each duct is down for as long as the least of its links, which have only the rest of their time as their own. */
    final double[] together;

    Causes(Scenario scenario) {
        network = new Network(scenario.topology());
        rates = scenario.failureRates();
        parts = new PartFailures(scenario);
        links = scenario.topology().links();
        links.forEach(link -> cutsOfLink.add(new ArrayList<>()));
        Map<Set<String>, Cut> distinct = new HashMap<>();
        Cut.all(scenario.topology()).forEach((cut, members) -> {
            // A group of one link is that link, and groups of the same links are one duct.
            if (distinct.putIfAbsent(members, cut) == null) {
                members.forEach(id -> cutsOfLink.get(network.link(id)).add(cuts.size()));
                linksOfCut.add(members.stream().mapToInt(network::link).toArray());
                numbers.put(cut, cuts.size());
                cuts.add(cut);
            }
        });
        apart = new double[addDrop(network.nodes())];
        for (int link = 0; link < links.size(); link++) {
            apart[link] = -Math.log1p(-Math.min(MOST_DOWN, hoursPerYear(link) / HOURS_PER_YEAR));
            apart[lineEquipment(link)] = parts.ofLine(links.get(link));
        }
        Arrays.fill(apart, shelf(0), addDrop(0), parts.ofShelf());
        Arrays.fill(apart, addDrop(0), apart.length, parts.ofAddDrop());
        together = apart.clone();
        for (int duct = links.size(); duct < cuts.size(); duct++) {
            together[duct] = IntStream.of(links(duct))
                    .mapToDouble(link -> apart[link])
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.NaN);
            for (int link : links(duct)) {
                together[link] = Math.max(0, together[link] - together[duct]);
            }
        }
    }

    /** The cuts are the first causes, and a link's own cut has the link's number. */
    int cuts() {
        return cuts.size();
    }

    Cut cut(int cause) {
        return cuts.get(cause);
    }

    /** -1 for a risk group that another cut stands for. */
    int number(Cut cut) {
        return numbers.getOrDefault(cut, -1);
    }

    int[] links(int cut) {
        return linksOfCut.get(cut);
    }

    double cutsPerYear(int link) {
        return rates.cutsPerYear(links.get(link)).orElse(Double.NaN);
    }

    /** How long a link is cut in a year, and a duct at most. */
    double hoursPerYear(int cut) {
        return IntStream.of(links(cut))
                .mapToDouble(link -> cutsPerYear(link) * rates.repairHours(links.get(link)))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    boolean hasDucts() {
        return cuts.size() > links.size();
    }

    /** Adds what takes down light on these links, between two transceivers at these sites. */
    void addSegment(BitSet causes, String from, List<String> route, String to) {
        for (String id : route) {
            int link = network.link(id);
            cutsOfLink.get(link).forEach(causes::set);
            if (parts.count()) {
                causes.set(lineEquipment(link));
                causes.set(shelf(network.node(links.get(link).from())));
                causes.set(shelf(network.node(links.get(link).to())));
            }
        }
        if (parts.count()) {
            causes.set(addDrop(network.node(from)));
            causes.set(addDrop(network.node(to)));
        }
    }

    private int lineEquipment(int link) {
        return cuts.size() + link;
    }

    private int shelf(int node) {
        return lineEquipment(links.size()) + node;
    }

    private int addDrop(int node) {
        return shelf(network.nodes()) + node;
    }
}
