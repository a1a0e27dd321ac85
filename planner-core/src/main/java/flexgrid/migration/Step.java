package flexgrid.migration;

import flexgrid.model.Lightpath;
import flexgrid.model.ServicePath;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One thing to do. It takes a lightpath or a service from one place to another, and null is no place. */
public sealed interface Step {
    /** Of the request, trunk or service. */
    String id();

    Action action();

    Hit hit();

    /** Whether a later step takes it on from where this one leaves it. */
    boolean interim();

    /** The step that leads back. It has the same {@link #hit}, which says who notices but not how. */
    Step undone();

    /** What the files of other tools call a step. */
    enum Action {
        ADD,
        MOVE,
        REMOVE;

        private static Action of(@Nullable Object from, @Nullable Object to) {
            if (from == null) {
                return ADD;
            }
            return to == null ? REMOVE : MOVE;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Who notices a step.
     *
     * @param services those that ride what is changed
     * @param spare what would avoid an outage, such as "a second pair of transceivers"; empty if there is none, or nothing would
     * @param bothLegs whether protected traffic loses both its legs, since no way was found to take them one at a time
     */
    record Hit(Effect effect, List<String> services, List<String> customers, String spare, boolean bothLegs) {
        public Hit {
            services = List.copyOf(services);
            customers = List.copyOf(customers);
        }
    }

    /** A lightpath is lit, retuned, rerouted or turned off. */
    record OfChannel(
            String id, @Nullable Lightpath from, @Nullable Lightpath to, boolean interim, Hit hit) implements Step {
        @Override
        public Action action() {
            return Action.of(from, to);
        }

        @Override
        public OfChannel undone() {
            return new OfChannel(id, to, from, false, hit);
        }
    }

    /** A service is put on trunks, moved to others or taken off. A protected one may have a path with no trunks for a while. */
    record OfService(
            String id, @Nullable ServicePath from, @Nullable ServicePath to, boolean interim, Hit hit) implements Step {
        @Override
        public Action action() {
            return Action.of(from, to);
        }

        @Override
        public OfService undone() {
            return new OfService(id, to, from, false, hit);
        }
    }
}
