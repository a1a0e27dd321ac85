package flexgrid.physics;

import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The amplifiers that the planner adds to one direction of a link, beyond those that the scenario lists.
 *
 * @param from the node that the line leaves
 * @param inLineAtKm how far from that node each one stands that needs a site of its own
 * @param atRoadms the booster and the preamplifier, where they are not listed: 0 to 2
 * @param cutsMeasuredFibre whether one stands within a fibre whose loss was measured from end to end
 */
public record AddedAmplifiers(
        String link, String from, List<Double> inLineAtKm, int atRoadms, boolean cutsMeasuredFibre) {
    private static final int MAX_PLACES = 6;

    public AddedAmplifiers {
        inLineAtKm = List.copyOf(inLineAtKm);
    }

    /** Every line of a valid scenario that gets any, in the order of the links. A link with no length has no line. */
    public static List<AddedAmplifiers> of(Scenario scenario) {
        LineNetwork network = new LineNetwork(scenario);
        return IntStream.range(0, network.lineCount())
                .filter(line -> network.given(line).lengthKm() > 0)
                .mapToObj(line -> of(network, line))
                .filter(added -> added.atRoadms > 0 || !added.inLineAtKm.isEmpty())
                .toList();
    }

    private static AddedAmplifiers of(LineNetwork network, int line) {
        Line given = network.given(line);
        List<Double> all = network.line(line).addedAtKm();
        List<Double> inLine = all.stream()
                .filter(km -> km > 0 && km < given.lengthKm() - 0.002)
                .toList();
        Iterator<LineElement.Fibre> fibres = given.elements().stream()
                .filter(LineElement.Fibre.class::isInstance)
                .map(LineElement.Fibre.class::cast)
                .iterator();
        boolean cut = false;
        for (Stage stage : network.line(line).stages()) {
            if (stage instanceof Stage.Fibre fibre && fibre.part() == 1) {
                boolean measured = fibres.next().lossDb() != null;
                cut |= measured && fibre.parts() > 1;
            }
        }
        return new AddedAmplifiers(
                network.link(line).id(), network.start(line), inLine, all.size() - inLine.size(), cut);
    }

    /** How many there are and where, in one sentence for those at the ROADMs and one for the others. */
    public static List<String> sentences(List<AddedAmplifiers> lines) {
        List<String> sentences = new ArrayList<>();
        List<AddedAmplifiers> withSites =
                lines.stream().filter(added -> !added.inLineAtKm.isEmpty()).toList();
        if (!withSites.isEmpty()) {
            Map<String, String> byLink = new LinkedHashMap<>();
            withSites.forEach(added -> byLink.putIfAbsent(added.link, added.link + " (" + added.where() + ")"));
            sentences.add("The planner adds "
                    + Words.count(
                            withSites.stream()
                                    .mapToInt(added -> added.inLineAtKm.size())
                                    .sum(),
                            "in-line amplifier")
                    + ", both directions counted, on " + Words.count(byLink.size(), "link") + ": "
                    + Words.some(byLink.values()) + ".");
        }
        int atRoadms = lines.stream().mapToInt(AddedAmplifiers::atRoadms).sum();
        if (atRoadms > 0) {
            sentences.add("The planner adds a booster or a preamplifier wherever a fibre meets a ROADM: "
                    + Words.count(atRoadms, "amplifier") + ".");
        }
        return sentences;
    }

    /** Such as "70, 140 km from Alder". */
    public String where() {
        return Words.some(
                        inLineAtKm.stream()
                                .map(km -> Words.number(BigDecimal.valueOf(Math.round(10 * km), 1))
                                        .replace(",", ""))
                                .toList(),
                        MAX_PLACES)
                + " km from " + from;
    }
}
