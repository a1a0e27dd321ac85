package flexgrid.study.restoration;

import java.math.BigDecimal;
import java.util.Comparator;

/**
 * What a cut, or a new service, does to a live channel.
 *
 * @param text a sentence for the engineer
 * @param withNewEquipment for a lost channel, how other transceivers or regenerators would restore it; empty if no way was found
 * @param reachUnchecked whether it was placed again on another route, with nothing to say that its signal gets through
 */
public record Impact(
        String request,
        Fate fate,
        BigDecimal profitLost,
        String text,
        String withNewEquipment,
        boolean reachUnchecked) {
    /** The worst first. */
    public enum Fate {
        LOST("lost"),
        /** Placed again, with fewer slots than it had. */
        NARROWED("narrowed"),
        /** Placed again in full, after an outage. */
        RESTORED("restored"),
        /** Its working leg is down, and its backup carries it. */
        PROTECTED("protected"),
        /** It is still up, on its working leg alone. */
        BACKUP_LOST("backup lost");

        private final String id;

        Fate(String id) {
            this.id = id;
        }

        /** The name in tables. */
        public String id() {
            return id;
        }
    }

    static final Comparator<Impact> WORST_FIRST =
            Comparator.comparing(Impact::fate).thenComparing(Impact::profitLost, Comparator.reverseOrder());

    public static Impact stillUp(String request, Fate fate, String text) {
        return new Impact(request, fate, BigDecimal.ZERO, text, "", false);
    }
}
