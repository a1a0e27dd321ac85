package flexgrid.model;

import org.jspecify.annotations.Nullable;

/**
 * Parts that are owned and not in use, so that they need not be bought.
 *
 * @param site the node at which they lie, and where alone they are used; null for a store that serves every place
 */
public record Stock(String part, @Nullable String site, int count) {
    public Stock withPart(String value) {
        return new Stock(value, site, count);
    }

    public Stock withSite(@Nullable String value) {
        return new Stock(part, value, count);
    }

    public Stock withCount(int value) {
        return new Stock(part, site, value);
    }
}
