package flexgrid.text;

import flexgrid.model.Fault;
import flexgrid.model.InputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fault whose place is still a value. It becomes a {@link Fault}, whose place is text, where it leaves the planner.
 *
 * @param remedies the answers that would settle it, the likeliest first. The message names no flag and no control.
 */
public record LocatedFault(Location location, String message, List<Remedy> remedies) {
    public LocatedFault {
        remedies = List.copyOf(remedies);
    }

    public LocatedFault(Location location, String message) {
        this(location, message, List.of());
    }

    /** {@link InputException} is released with places as text, so their values travel as its cause. */
    private static final class Locations extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient List<LocatedFault> faults;

        Locations(List<LocatedFault> faults) {
            super("The places of the faults", null, false, false);
            this.faults = List.copyOf(faults);
        }
    }

    public Fault toFault() {
        return new Fault(location.toString(), message);
    }

    public static List<Fault> toFaults(List<LocatedFault> faults) {
        return faults.stream().map(LocatedFault::toFault).toList();
    }

    /** An exception from which {@link #of} gets these faults back. */
    public static InputException refusal(List<LocatedFault> faults) {
        InputException refusal = new InputException(toFaults(faults));
        refusal.initCause(new Locations(faults));
        return refusal;
    }

    /** An exception with no place that offers these answers. */
    public static InputException question(String message, Remedy... remedies) {
        return refusal(List.of(new LocatedFault(Location.named(""), message, List.of(remedies))));
    }

    /** The faults of any exception. Places that were never values, such as those in a file, stay as they are written. */
    public static List<LocatedFault> of(InputException refusal) {
        List<LocatedFault> known = refusal.getCause() instanceof Locations cause ? cause.faults : List.of();
        return IntStream.range(0, refusal.faults().size())
                .mapToObj(i -> {
                    Fault fault = refusal.faults().get(i);
                    return i < known.size() && known.get(i).toFault().equals(fault)
                            ? known.get(i)
                            : new LocatedFault(
                                    Location.named(fault.place()),
                                    fault.message(),
                                    i < known.size() ? known.get(i).remedies : List.of());
                })
                .toList();
    }
}
