package flexgrid.model;

import java.util.List;
import java.util.stream.Collectors;

/** Input that the user can correct. The message lists every fault, one to a line. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public InputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public InputException(String place, String message) {
        this(List.of(new Fault(place, message)));
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The same faults, with a file's name before each place. */
    public InputException in(String file) {
        InputException placed = new InputException(faults.stream()
                .map(fault -> new Fault(fault.place().isEmpty() ? file : file + ": " + fault.place(), fault.message()))
                .toList());
        placed.initCause(getCause());
        return placed;
    }
}
