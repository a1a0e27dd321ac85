package flexgrid.model;

/**
 * One thing that is wrong with an input.
 *
 * @param place where it is, such as "requests[3].maxSlots (r4)" or "sheet Links, row 7, column C"; may be empty
 * @param message the value, what is wrong with it, and the remedy
 */
public record Fault(String place, String message) {

    @Override
    public String toString() {
        return place.isEmpty() ? message : place + ": " + message;
    }
}
