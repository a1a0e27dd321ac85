package flexgrid.study.restoration;

import flexgrid.study.Case;
import flexgrid.study.Detail;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a case does to the base's channels, the worst first. */
public record Impacts(List<Impact> list) implements Detail {
    public Impacts {
        list = list.stream().sorted(Impact.WORST_FIRST).toList();
    }

    /** None for a case that hits no channel. */
    public static Impacts of(Case each) {
        return each.detail() instanceof Impacts impacts ? impacts : new Impacts(List.of());
    }

    @Override
    public boolean isEmpty() {
        return list.isEmpty();
    }

    public long count(Impact.Fate fate) {
        return list.stream().filter(impact -> impact.fate() == fate).count();
    }

    /** How many of the lost channels other equipment would restore. */
    public long needingEquipment() {
        return list.stream()
                .filter(impact -> !impact.withNewEquipment().isEmpty())
                .count();
    }

    /** Such as "2 lost, 7 restored". */
    public String fates() {
        return Stream.of(Impact.Fate.values())
                .filter(fate -> count(fate) > 0)
                .map(fate -> count(fate) + " " + fate.id())
                .collect(Collectors.joining(", "));
    }

    /** What to know beside the fates; may be empty. */
    public String cautions() {
        long unchecked = list.stream().filter(Impact::reachUnchecked).count();
        return ((needingEquipment() == 0 ? "" : "New equipment would restore " + needingEquipment() + " of the lost. ")
                        + (unchecked == 0 ? "" : "For " + unchecked + " of those placed again, reach was not checked."))
                .strip();
    }
}
