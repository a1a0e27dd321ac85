package flexgrid.routing;

import java.util.List;

/**
 * What a search for routes came back with.
 *
 * @param routes the lightest found, in order
 * @param complete whether these are all that there are
 * @param leastWeight nothing permitted weighs less, found or not; infinite if nothing is permitted
 */
public record Found<T>(List<T> routes, boolean complete, double leastWeight) {

    static <T> Found<T> none() {
        return new Found<>(List.of(), true, Double.POSITIVE_INFINITY);
    }
}
