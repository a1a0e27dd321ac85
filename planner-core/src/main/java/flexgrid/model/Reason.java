package flexgrid.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a request was blocked, or got less than it asked for.
 *
 * @param link the link that is most to blame, if one is
 * @param text a sentence for the engineer
 * @param route the links of the working route that a blocked request's reason speaks of; empty if it speaks of none
 * @param backupRoute the same for its backup
 * @param place where the text says who is in the way; null if it does not
 */
public record Reason(
        Cause cause,
        @Nullable String link,
        String text,
        List<String> route,
        List<String> backupRoute,
        @Nullable Place place) {

    /** Some slots along one segment of the working or the backup route. */
    public record Place(List<String> route, SlotRange range) {
        public Place {
            route = List.copyOf(route);
        }
    }

    public Reason {
        route = List.copyOf(route);
        backupRoute = List.copyOf(backupRoute);
    }

    /** A reason that names no place. */
    public Reason(Cause cause, @Nullable String link, String text, List<String> route, List<String> backupRoute) {
        this(cause, link, text, route, backupRoute, null);
    }

    public Reason withPlace(@Nullable Place value) {
        return new Reason(cause, link, text, route, backupRoute, value);
    }

    /** A reason that speaks of no route. */
    public Reason(Cause cause, @Nullable String link, String text) {
        this(cause, link, text, List.of(), List.of());
    }

    public Reason withRoutes(List<String> working, List<String> backup) {
        return new Reason(cause, link, text, working, backup, place);
    }

    /** The kinds of reason. Later versions may add more. */
    public enum Cause {
        /** A link of the route has too few free slots. */
        FULL("full"),
        /** Every link has enough free slots, but they form no run that is free on the whole route. */
        FRAGMENTED("fragmented"),
        /** A link is full, and every lightpath on it earns more for a slot than this request would. */
        OUTBID("outbid"),
        /** No route obeys the request's rules. */
        NO_ROUTE("no-route"),
        /** No route is disjoint from the backup, or from the other request of a pair. */
        NOT_DISJOINT("not-disjoint"),
        /** Every route is longer than every mode's reach, even between the regenerator sites that it may use. */
        TOO_FAR("too-far"),
        /** The request would not fit even in an empty band. */
        TOO_WIDE("too-wide"),
        /** Any other reason; the text says which. */
        OTHER("other"),
        /** No mode has its margin on any permitted route. */
        SIGNAL_QUALITY("signal-quality"),
        /** A site where it must be regenerated has no regenerator left, or it would be regenerated too often. */
        REGENERATORS("regenerators"),
        /** No mode has the rate or a port for a service. */
        NO_PORT("no-port"),
        /** A service would need a switch where there is none, or where it is full. */
        SWITCH("switch"),
        /** Every route that would do crosses a fixed-grid link that its carriers do not suit. */
        FIXED_GRID("fixed-grid"),
        /** A site has too few degrees, add/drop ports or units, rack units or watts. */
        SITE("site");

        private final String id;

        Cause(String id) {
            this.id = id;
        }

        /** The name in files. */
        public String id() {
            return id;
        }
    }

    public Reason withText(String value) {
        return new Reason(cause, link, value, route, backupRoute, place);
    }
}
