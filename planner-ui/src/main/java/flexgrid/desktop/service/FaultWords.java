package flexgrid.desktop.service;

import flexgrid.model.Fault;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the place of a fault as the window shows it. The checker names it as a scenario file has it. */
public final class FaultWords {
    private static final Map<String, String> NOUNS = Map.of(
            "requests", "Request",
            "topology.links", "Link",
            "topology.nodes", "Node",
            "modes", "Mode",
            "reserved", "Reservation",
            "disjointPairs", "Disjoint pair",
            "grid.gaps", "Band gap",
            "grid", "Grid");
    private static final Pattern PLACE = Pattern.compile(
            "(?<list>(?:topology\\.|grid\\.(?=gaps))?\\w+)(?:\\[(?<index>\\d{1,9})])?(?:\\.(?<field>\\S+))?(?: \\((?<id>.*)\\))?");

    private static final Pattern GRID_FIELD = Pattern.compile("grid(\\.(slots|gaps|[a-z]+[A-Z]\\w+))?");

    private static final Pattern QUESTION = Pattern.compile("questions\\[(\\d{1,9})](: |\\.)?");

    private FaultWords() {}

    /** Such as "Link A-B, length km: ...". A fault in a file keeps its place. */
    public static String of(Fault fault) {
        Matcher question = QUESTION.matcher(fault.place());
        if (question.lookingAt()) {
            String within = fault.place().substring(question.end());
            return "Question " + (Integer.parseInt(question.group(1)) + 1) + " in the list: "
                    + of(new Fault(within, fault.message()));
        }
        Matcher place = PLACE.matcher(fault.place());
        String noun = place.matches() ? NOUNS.get(place.group("list")) : null;
        String index = noun == null ? null : place.group("index");
        // Only the grid's fields are in no list. Otherwise this is a file with a name such as requests.csv.
        if (noun == null || (index == null && !GRID_FIELD.matcher(fault.place()).matches())) {
            return fault.toString();
        }
        String name = index == null
                ? ""
                : " " + Objects.requireNonNullElse(place.group("id"), Integer.toString(Integer.parseInt(index) + 1));
        String field = place.group("field");
        return noun + name + (field == null ? "" : ", " + words(field)) + ": " + fault.message();
    }

    private static String words(String field) {
        return field.replaceAll("\\[\\d+]", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])|\\.", " ")
                .toLowerCase(Locale.ROOT)
                .replace("ghz", "GHz")
                .replace("thz", "THz")
                .replace("gbps", "Gb/s");
    }
}
