package flexgrid.io.draft;

import flexgrid.model.Grid;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import java.util.List;
import java.util.stream.Stream;

/**
 * A request whose pins are still frequencies. They replace the request's own once the grid is settled.
 *
 * @param pin empty unless it is a live channel
 */
public record Wanted(Request request, List<Span> pin, List<Span> backupPin) {
    public static Wanted free(Request request) {
        return new Wanted(request, List.of(), List.of());
    }

    /** A request whose pins count the slots of this grid. */
    public static Wanted on(Grid grid, Request request) {
        Protection protection = request.protection();
        return new Wanted(
                request,
                Span.of(grid, request.pin()),
                protection == null ? List.of() : Span.of(grid, protection.pin()));
    }

    List<Span> spans() {
        return backupPin.isEmpty()
                ? pin
                : Stream.concat(pin.stream(), backupPin.stream()).toList();
    }
}
