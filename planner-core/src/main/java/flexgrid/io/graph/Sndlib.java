package flexgrid.io.graph;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.Scalars;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.InputException;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads the networks of SNDlib, in its native text and in XML.  */
public final class Sndlib {

    private static final Pattern START = Pattern.compile("(?i)\\s*+\\?SNDlib native format");
    private static final Pattern NOT_A_WORD = Pattern.compile("[\\s\\h(),=]++");

    /** The values of each section's entries, as the XML form names them. The last name stands for all further values. */
    private static final Map<String, List<String>> FIELDS = Map.of(
            "NODES", List.of("id", "x", "y", "further values"),
            "LINKS",
                    List.of(
                            "id",
                            "source",
                            "target",
                            "preInstalledCapacity",
                            "preInstalledCost",
                            "routingCost",
                            "setupCost",
                            "additionalModules"),
            "DEMANDS",
                    List.of("id", "source", "target", "routingUnit", "demandValue", "maxPathLength", "further values"));

    private final GraphFile file = new GraphFile();
    private final List<List<String>> nodes = new ArrayList<>();

    private final Unread unread = new Unread("Other values");

    private Sndlib() {}

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    public static boolean recognises(XmlTree root) {
        return root.name().equals("network")
                && !root.children("networkStructure").isEmpty();
    }

    public static ImportStep step(String text) {
        Sndlib network = new Sndlib();
        String section = "";
        int depth = 0;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String written = lines.next();
            String line = (written.indexOf('#') < 0 ? written : written.substring(0, written.indexOf('#'))).strip();
            number++;
            if (line.endsWith("(") && depth++ == 0) {
                section = line.substring(0, line.length() - 1).strip();
            } else if (line.equals(")")) {
                depth = Math.max(0, depth - 1);
                section = depth == 0 ? "" : section;
            } else if (!line.isEmpty() && !recognises(line)) {
                network.readLine(
                        section,
                        NOT_A_WORD
                                .splitAsStream(line)
                                .filter(word -> !word.isEmpty())
                                .toList(),
                        "line " + number);
            }
        }
        if (depth > 0) {
            throw new InputException(
                    "", "The section " + section + " is not closed, so the file is cut short. Fetch it again.");
        }
        return network.finish(true);
    }

    public static ImportStep step(XmlTree root) {
        Sndlib network = new Sndlib();
        root.children("meta").forEach(meta -> network.file.traffic().unit(text(meta, "unit")));
        root.descendants("node")
                .forEach(node -> network.nodes.add(
                        List.of(node.place(), node.attribute("id"), text(node, "x"), text(node, "y"))));
        root.descendants("link")
                .forEach(link -> network.file.edge(text(link, "source"), text(link, "target"), null, link.place()));
        root.descendants("demand")
                .forEach(demand -> network.file
                        .traffic()
                        .add(
                                demand.attribute("id"),
                                text(demand, "source"),
                                text(demand, "target"),
                                text(demand, "demandValue"),
                                demand.place()));
        boolean mayBeDegrees = root.descendants("nodes")
                .noneMatch(list -> list.attribute("coordinatesType").equals("pixel"));
        // A path's length is a count of hops here.
        root.descendants("maxPathLength").forEach(XmlTree::listWhole);
        network.unread.addAll(root.unread());
        return network.finish(mayBeDegrees);
    }

    private void readLine(String section, List<String> words, String place) {
        int least = switch (section) {
            case "NODES" -> 1;
            case "LINKS" -> 3;
            case "DEMANDS" -> 5;
            default -> 0;
        };
        if (words.size() < least) {
            throw new InputException(
                    place,
                    "This entry of " + section + " has " + Words.count(words.size(), "value") + " and needs " + least
                            + ". Complete it.");
        }
        List<String> names = FIELDS.getOrDefault(section, List.of());
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < words.size(); i++) {
            values.put(names.isEmpty() ? words.get(0) : names.get(Math.min(i, names.size() - 1)), words.get(i));
        }
        UnaryOperator<String> take = name -> Objects.requireNonNullElse(values.remove(name), "");
        switch (section) {
            case "NODES" -> nodes.add(List.of(place, take.apply("id"), take.apply("x"), take.apply("y")));
            case "LINKS" -> file.edge(take.apply("source"), take.apply("target"), null, place);
            case "DEMANDS" ->
                file.traffic()
                        .add(
                                take.apply("id"),
                                take.apply("source"),
                                take.apply("target"),
                                take.apply("demandValue"),
                                place);
            case "META" -> Optional.ofNullable(values.remove("unit")).ifPresent(file.traffic()::unit);
            default -> {
                unread.add(section.isEmpty() ? place : section, values.isEmpty() ? "" : words.get(words.size() - 1));
                values.clear();
            }
        }
        // A path's length is a count of hops here.
        values.forEach((name, value) -> unread.add(section + "." + name, name.equals("maxPathLength") ? "" : value));
    }

    /** Some instances give places on a drawing where the format has degrees. Then at least one is off the globe. */
    private ImportStep finish(boolean mayBeDegrees) {
        boolean degrees = mayBeDegrees
                && nodes.stream().allMatch(node -> isWithin(node.get(2), 180) && isWithin(node.get(3), 90));
        for (List<String> node : nodes) {
            Attributes attributes = file.vertex(node.get(1), node.get(0));
            attributes.put(degrees ? "lon" : "x", node.get(2));
            attributes.put(degrees ? "lat" : "y", node.get(3));
        }
        return file.step("SNDlib's format", unread);
    }

    private static boolean isWithin(String coordinate, double limit) {
        return Math.abs(Objects.requireNonNullElse(Scalars.real(coordinate, "A coordinate"), 0.0)) <= limit;
    }

    private static String text(XmlTree element, String name) {
        return element.descendants(name).findFirst().map(XmlTree::text).orElse("");
    }
}
