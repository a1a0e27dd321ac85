package flexgrid.io.draft;

import flexgrid.text.Remedy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How an import came about, in sentences for the engineer.
 *
 * @param remedies the answers that would change what a sentence says, by that sentence
 */
public record ImportReport(
        List<String> read,
        List<String> assumed,
        List<String> leftOut,
        List<String> warnings,
        Map<String, List<Remedy>> remedies) {
    /** The assumption which shows that a table's ids are the import's own. */
    public static final String NUMBERED_REQUESTS = "Requests with no id are numbered";

    public ImportReport {
        warnings = List.copyOf(warnings);
        read = List.copyOf(read);
        assumed = List.copyOf(assumed);
        leftOut = List.copyOf(leftOut);
        remedies = Map.copyOf(remedies);
    }

    public ImportReport(List<String> read, List<String> assumed, List<String> leftOut, List<String> warnings) {
        this(read, assumed, leftOut, warnings, Map.of());
    }

    public ImportReport(List<String> read, List<String> assumed, List<String> leftOut) {
        this(read, assumed, leftOut, List.of());
    }

    /** The lists by their titles, in order. Warnings come first, if there are any. */
    public Map<String, List<String>> sections() {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        if (!warnings.isEmpty()) {
            sections.put("Warnings", warnings);
        }
        sections.put("Read", read);
        sections.put("Assumed", assumed);
        sections.put("Left out", leftOut);
        return sections;
    }

    public String toText() {
        return toText(offered -> "");
    }

    /** With each sentence followed by the way in which its remedies are offered. */
    public String toText(Function<List<Remedy>, String> offer) {
        StringBuilder text = new StringBuilder();
        sections().forEach((title, lines) -> {
            text.append(title).append(lines.isEmpty() ? ": nothing\n" : ":\n");
            lines.forEach(line -> text.append("  ")
                    .append(line)
                    .append(offer.apply(remedies.getOrDefault(line, List.of())))
                    .append('\n'));
        });
        return text.toString();
    }
}
