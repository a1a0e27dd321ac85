package flexgrid.io.sheets;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.table.Sheet;
import flexgrid.model.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists of names in one cell. Exports part them with " | ", and put a backslash before a bar or backslash in a name. */
public final class Lists {
    /** Tried in this order, since a name may hold any of them. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    ";", ",", " > ", "-{0,2}>|→", " [-–] ", "/", "[-–]", "\\s+")
            .map(Pattern::compile)
            .toList();

    private Lists() {}

    public static String join(List<String> names) {
        return names.stream()
                .map(name -> name.replace("\\", "\\\\").replace("|", "\\|"))
                .collect(Collectors.joining(" | "));
    }

    /** For names that are checked against no list: a last bar keeps a lone name with a comma in one piece. */
    public static String joinFree(List<String> names) {
        return join(names) + (names.size() == 1 && !splitFree(join(names)).equals(names) ? " |" : "");
    }

    public static List<String> splitFree(String cell) {
        return cell.contains("|") ? atBars(cell) : tidy(Stream.of(cell.split("[;,]", -1)));
    }

    /** The ways to read a cell as a list, the likeliest first. */
    public static Stream<List<String>> readings(String cell) {
        return Stream.concat(
                Stream.of(atBars(cell), List.of(cell)),
                SEPARATORS.stream()
                        .map(separator -> tidy(separator.splitAsStream(cell)))
                        .filter(names -> names.size() > 1));
    }

    /** The ids that a cell names, or an {@link InputException} about the first name that is unknown. */
    public static List<String> resolve(String cell, Catalogue<?> known) {
        if (cell.isEmpty()) {
            return List.of();
        }
        List<String> names = readings(cell)
                .filter(reading -> allKnown(reading, known))
                .findFirst()
                .orElseGet(() -> likeliest(cell, known));
        return names.stream().map(known::require).toList();
    }

    public static boolean allKnown(List<String> names, Catalogue<?> known) {
        return countKnown(names, known) == names.size();
    }

    public static long countKnown(List<String> names, Catalogue<?> known) {
        return names.stream().filter(name -> known.find(name).isPresent()).count();
    }

    /** The reading with the most known names. */
    public static List<String> likeliest(String cell, Catalogue<?> known) {
        return readings(cell)
                .reduce((best, next) -> countKnown(next, known) > countKnown(best, known) ? next : best)
                .orElseThrow();
    }

    private static List<String> atBars(String cell) {
        List<String> names = new ArrayList<>();
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter == '|') {
                names.add(name.toString());
                name.setLength(0);
            } else {
                boolean escape = cell.startsWith("\\|", i) || cell.startsWith("\\\\", i);
                name.append(escape ? cell.charAt(++i) : letter);
            }
        }
        names.add(name.toString());
        return tidy(names.stream());
    }

    private static List<String> tidy(Stream<String> names) {
        return names.map(Sheet::strip).filter(name -> !name.isEmpty()).toList();
    }
}
