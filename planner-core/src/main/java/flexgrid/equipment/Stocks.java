package flexgrid.equipment;

import flexgrid.equipment.Order.Place;
import flexgrid.equipment.Order.Row;
import flexgrid.model.Stock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the parts of an {@link Order} from the stock. */
public final class Stocks {
    private record Store(String part, @Nullable String site) {}

    private Stocks() {}

    /** The rows with what is to buy taken from the stock, as far as that goes. A site uses its own stock, and then the store's, which goes to the rows in their order. */
    public static List<Row> taken(List<Row> rows, List<Stock> stock) {
        Map<Store, Long> left = new HashMap<>();
        stock.forEach(entry -> left.merge(new Store(entry.part(), entry.site()), (long) entry.count(), Long::sum));
        List<Row> taken = new ArrayList<>();
        for (Row row : rows) {
            String part = row.part().id();
            long onHand = row.place().kind() == Place.Kind.SITE
                    ? take(left, new Store(part, row.place().name()), row.toBuy())
                    : 0;
            onHand += take(left, new Store(part, null), row.toBuy() - onHand);
            taken.add(new Row(row.place(), row.part(), row.installed(), onHand, row.toBuy() - onHand));
        }
        return taken;
    }

    /** What is left of some stock, once these rows have taken what they have on hand. */
    public static List<Stock> left(List<Row> rows, List<Stock> stock) {
        Map<Store, Long> used = new HashMap<>();
        Map<Store, Long> own = new HashMap<>();
        stock.forEach(entry -> own.merge(new Store(entry.part(), entry.site()), (long) entry.count(), Long::sum));
        for (Row row : rows) {
            Store site = new Store(row.part().id(), row.place().name());
            long local = row.place().kind() == Place.Kind.SITE ? take(own, site, row.onHand()) : 0;
            used.merge(site, local, Long::sum);
            used.merge(new Store(row.part().id(), null), row.onHand() - local, Long::sum);
        }
        List<Stock> left = new ArrayList<>();
        for (Stock entry : stock) {
            int count = entry.count() - (int) take(used, new Store(entry.part(), entry.site()), entry.count());
            if (count > 0) {
                left.add(entry.withCount(count));
            }
        }
        return left;
    }

    static <K> long take(Map<K, Long> left, K from, long wanted) {
        long taken = Math.min(wanted, left.getOrDefault(from, 0L));
        left.computeIfPresent(from, (same, count) -> count - taken);
        return taken;
    }
}
