package flexgrid.io.sheets.read;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.text.Suggestions;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units in a header's brackets that its column cannot be converted from. Other words there are only remarks. */
final class OtherUnits {
    private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[](.*)[)\\]]");

    private record Rule(String refused, String wanted) {}

    private static final Map<Column, Rule> RULES = Map.of(
            Column.FREE_WATTS, new Rule("a|amps?|amperes?|k?va|mw|btu|percent", "W or kW"),
            Column.FREE_RACK_UNITS, new Rule("[cm]?m2?|inch(es)?|racks|shelves|slots|percent", "rack units"),
            Column.MAX_LATENCY, new Rule("s|secs?|seconds?|ns|rt[td]?|round(trip)?", "ms one way"));

    private OtherUnits() {}

    /** What to tell the user, if the header names such a unit. */
    static Optional<String> fault(Column field, String header) {
        return Optional.ofNullable(RULES.get(field))
                .filter(rule -> IN_BRACKETS
                        .matcher(header.replace("%", " percent "))
                        .results()
                        .flatMap(found -> Headers.words(found.group(1)).stream())
                        .anyMatch(word -> word.matches(rule.refused())))
                .map(rule -> Suggestions.quoted(header) + " is not in " + rule.wanted()
                        + ". Convert the column and correct its header, or leave it out.");
    }
}
