package flexgrid.model;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Follows a run, and can end it. Both methods may be called from any thread, and must return quickly. */
public interface Progress {
    Progress NONE = update -> {};

    /** Passes each update to a listener, and is cancelled once a condition holds. */
    static Progress of(Consumer<Update> listener, BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(Update update) {
                listener.accept(update);
            }

            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** Called when the first plan is at hand, then several times a second, and at the end. */
    void report(Update update);

    /** Once this is true, the run ends soon and returns its best plan so far. */
    default boolean cancelled() {
        return false;
    }

    /**
     * The best so far.
     *
     * @param fraction how much of the time or iterations is spent, from 0 to 1
     * @param value the profit; under min-spectrum, the slots spanned
     * @param bound the upper bound on the profit; under min-spectrum, the lower bound on the slots
     * @param unserved how many required requests are left out. Unless that is 0, the value cannot be held against the bound.
     */
    record Update(Duration elapsed, double fraction, double value, double bound, int unserved) {

        /** Of a plan that serves every required request. */
        public Update(Duration elapsed, double fraction, double value, double bound) {
            this(elapsed, fraction, value, bound, 0);
        }

        /** The same figures, at another point of a run. */
        public Update at(Duration elapsed, double fraction) {
            return new Update(elapsed, fraction, value, bound, unserved);
        }

        /** The most that can be missing, from 0 to 1. */
        public double gap() {
            double larger = Math.max(value, bound);
            return larger <= 0 ? 0 : Math.abs(bound - value) / larger;
        }
    }
}
