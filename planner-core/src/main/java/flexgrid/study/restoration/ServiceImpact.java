package flexgrid.study.restoration;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/**
 * What a cut does to a service. None is ever narrowed.
 *
 * @param customer empty if the service names none
 * @param text a sentence for the engineer
 */
public record ServiceImpact(String service, String customer, BigDecimal gbps, Impact.Fate fate, String text) {
    static final Comparator<ServiceImpact> WORST_FIRST =
            Comparator.comparing(ServiceImpact::fate).thenComparing(ServiceImpact::gbps, Comparator.reverseOrder());

    public static BigDecimal totalGbps(List<ServiceImpact> impacts) {
        return impacts.stream().map(ServiceImpact::gbps).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Each once, in the order of the alphabet. */
    public static List<String> customers(List<ServiceImpact> impacts) {
        return impacts.stream()
                .map(ServiceImpact::customer)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }
}
