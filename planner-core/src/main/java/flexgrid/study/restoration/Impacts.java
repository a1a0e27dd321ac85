package flexgrid.study.restoration;

import flexgrid.study.Case;
import flexgrid.study.Detail;
import flexgrid.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a case does to the base's channels and to the services on them, the worst first. */
public record Impacts(List<Impact> list, List<ServiceImpact> services) implements Detail {
    public Impacts {
        list = list.stream().sorted(Impact.WORST_FIRST).toList();
        services = services.stream().sorted(ServiceImpact.WORST_FIRST).toList();
    }

    public Impacts(List<Impact> list) {
        this(list, List.of());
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

    public List<ServiceImpact> services(Impact.Fate fate) {
        return services.stream().filter(impact -> impact.fate() == fate).toList();
    }

    /** Such as "Services: 2 lost (20 Gb/s, of Acme), 7 restored (70 Gb/s)." */
    public String ofServices() {
        return services.isEmpty()
                ? "Hits no service."
                : Stream.of(Impact.Fate.values())
                        .map(this::services)
                        .filter(hit -> !hit.isEmpty())
                        .map(hit -> hit.size() + " " + hit.get(0).fate().id() + " ("
                                + Words.number(ServiceImpact.totalGbps(hit)) + " Gb/s"
                                + (ServiceImpact.customers(hit).isEmpty()
                                        ? ""
                                        : ", of " + Words.some(ServiceImpact.customers(hit)))
                                + ")")
                        .collect(Collectors.joining(", ", "Services: ", "."));
    }

    /** What to know beside the fates; may be empty. */
    public String cautions() {
        long unchecked = list.stream().filter(Impact::reachUnchecked).count();
        return ((needingEquipment() == 0 ? "" : "New equipment would restore " + needingEquipment() + " of the lost. ")
                        + (unchecked == 0 ? "" : "For " + unchecked + " of those placed again, reach was not checked."))
                .strip();
    }
}
