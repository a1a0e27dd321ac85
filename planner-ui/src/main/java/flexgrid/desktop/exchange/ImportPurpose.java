package flexgrid.desktop.exchange;

import flexgrid.model.Objective;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import is for, and so which tables it takes.
 *
 * @param verb what the button that accepts it says
 * @param goal null for the one that the files give or suggest
 */
public record ImportPurpose(
        String title,
        String verb,
        List<Need> needed,
        List<TableRole> optional,
        @Nullable Objective goal) {
    static final ImportPurpose IMPORT = plain("Import", "Import");
    static final ImportPurpose AUDIT = plain("Audit", "Compare");

    /** A table that is needed, and those that will do if there is none. */
    public record Need(TableRole role, List<TableRole> otherwise) {
        public static Need of(TableRole role, TableRole... otherwise) {
            return new Need(role, List.of(otherwise));
        }
    }

    private static ImportPurpose plain(String title, String verb) {
        return new ImportPurpose(title, verb, List.of(), List.of(TableRole.values()), null);
    }

    /** Such as "links and demands". */
    public String needs() {
        return listed(needed.stream().map(need -> need.role.noun()));
    }

    /** Such as "a, b and c", of words that have no commas before a space. */
    static String listed(Stream<String> words) {
        return words.collect(Collectors.joining(", ")).replaceFirst("(.*), ", "$1 and ");
    }

    boolean isJob() {
        return !needed.isEmpty();
    }

    /** The roles of the tables to read, when those at hand have these. */
    Set<TableRole> used(Set<TableRole> atHand) {
        Set<TableRole> used = new HashSet<>(optional);
        for (Need need : needed) {
            used.addAll(atHand.contains(need.role) ? List.of(need.role) : need.otherwise);
        }
        return used;
    }

    List<TableRole> missing(Predicate<TableRole> given) {
        return needed.stream()
                .filter(need ->
                        !given.test(need.role) && need.otherwise.stream().noneMatch(given))
                .map(Need::role)
                .toList();
    }
}
