package flexgrid.io.report;

import flexgrid.equipment.BillOfMaterials.Switching;
import flexgrid.equipment.Order;
import flexgrid.equipment.Order.Place;
import flexgrid.model.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** So many of one thing at one place. Parts, switching and links are all lines, so that one sum covers them. */
record OrderLine(Where where, Item item, BigDecimal installed, BigDecimal onHand, BigDecimal toBuy) {
    private static final String SWITCHING = "switching";
    private static final String LINK = "link";

    /** Every role of what is paid once, in the order of the tables. */
    static final List<String> ROLES = Stream.concat(
                    Stream.of(Part.Role.values()).map(Part.Role::id), Stream.of(SWITCHING, LINK))
            .toList();

    /** A site, a hut, a link or the spares. */
    record Where(String name, String kind) {
        static Where site(String node) {
            return new Where(node, "site");
        }

        static final Where SPARES = new Where(Place.SPARES.name(), "spares");
    }

    /** A thing at one price, which is null if it has none. */
    record Item(
            String name,
            String role,
            String description,
            @Nullable BigDecimal price) {
        Item {
            price = price == null ? null : price.stripTrailingZeros();
        }

        BigDecimal priceOrZero() {
            return price == null ? BigDecimal.ZERO : price;
        }
    }

    /** What is paid once. */
    static List<OrderLine> of(Order order) {
        Function<Place, Where> where = whereIn(order);
        List<OrderLine> lines = new ArrayList<>();
        for (Order.Row row : order.rows()) {
            Part part = row.part();
            lines.add(new OrderLine(
                    where.apply(row.place()),
                    new Item(part.id(), part.role().id(), part.description(), part.cost()),
                    BigDecimal.valueOf(row.installed()),
                    BigDecimal.valueOf(row.onHand()),
                    BigDecimal.valueOf(row.toBuy())));
        }
        for (Switching site : order.switching()) {
            Item item = new Item("Switching", SWITCHING, "One Gb/s through a site's switch", site.costPerGbps());
            lines.add(new OrderLine(
                    Where.site(site.site()),
                    item,
                    site.installedGbps(),
                    BigDecimal.ZERO,
                    site.gbps().subtract(site.installedGbps())));
        }
        order.links().stream()
                .filter(link -> link.cost().signum() > 0)
                .forEach(link -> lines.add(of(link, new Item(link.link(), LINK, "The link, paid once", link.cost()))));
        return lines;
    }

    /** What is paid each year. */
    static List<OrderLine> leases(Order order) {
        return order.links().stream()
                .filter(link -> link.costPerYear().signum() > 0)
                .map(link -> of(link, new Item(link.link(), "lease", "One year of the link", link.costPerYear())))
                .toList();
    }

    private static OrderLine of(Order.LitLink link, Item item) {
        BigDecimal installed = link.installed() ? BigDecimal.ONE : BigDecimal.ZERO;
        return new OrderLine(
                new Where(link.link(), LINK), item, installed, BigDecimal.ZERO, BigDecimal.ONE.subtract(installed));
    }

    /** A hut whose name another place has too is named with its link. */
    static Function<Place, Where> whereIn(Order order) {
        Map<String, Long> bearers = order.rows().stream()
                .map(Order.Row::place)
                .distinct()
                .collect(Collectors.groupingBy(Place::name, Collectors.counting()));
        return place -> new Where(
                place.link().isEmpty() || bearers.getOrDefault(place.name(), 0L) == 1
                        ? place.name()
                        : place.name() + " on " + place.link(),
                place.kind().name().toLowerCase(Locale.ROOT));
    }

    static <T> BigDecimal sum(Collection<T> all, Function<T, BigDecimal> amount) {
        return all.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal costToBuy() {
        return item.priceOrZero().multiply(toBuy);
    }

    /** Of those installed and on hand too. */
    BigDecimal wholeCost() {
        return item.priceOrZero().multiply(installed.add(onHand).add(toBuy));
    }
}
