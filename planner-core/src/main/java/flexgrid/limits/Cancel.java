package flexgrid.limits;

import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends work that has no result unless it is finished, such as an export. */
public final class Cancel {
    private Cancel() {}

    /** Throws a {@link CancellationException} once the work is to stop. */
    public static void check(BooleanSupplier stop) {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** A view of a list that checks before it gives each item, so that any loop over it can be cancelled. */
    public static <T> List<T> checking(List<T> items, BooleanSupplier stop) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                check(stop);
                return items.get(index);
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }
}
