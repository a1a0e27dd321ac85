package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request for a lightpath.
 *
 * @param required never blocked
 * @param oneWay lights only the fibres from {@code from} to {@code to}
 * @param route link ids from {@code from} to {@code to}, or empty to let the planner choose
 * @param pin the blocks of a live channel, which is required, and stays unless it is movable; empty for any other request. More than
 *     one block needs a non-contiguous scenario and a fixed route.
 * @param tags free text that the planner keeps and does not read
 * @param segments those of a live channel that is regenerated, or whose legs have different modes; otherwise empty. They make
 *     up the route, and {@code pin} is the first one's.
 * @param clients the services that it was combined from, which exports list; empty for any other request
 * @param toBuild whether its pin, if it has one, is not lit yet, so that its transceivers are still to buy
 * @param spareGbps what services may still take of it while it is pinned; null for nothing
 * @param movable whether it may be retuned or rerouted while it is live, within {@link Options#maxChanges}
 * @param restoration whether each leg is placed again after the cut of any one link or risk group
 * @param availabilityTargetPercent the share of the year for which it is to be up; null for any. No plan depends on it.
 * @param years when a forecast wants it
 */
public record Request(
        String id,
        String from,
        String to,
        Demand demand,
        boolean required,
        boolean oneWay,
        List<String> route,
        RouteRules rules,
        List<SlotRange> pin,
        @Nullable Protection protection,
        Map<String, String> tags,
        List<PinnedSegment> segments,
        List<Client> clients,
        boolean toBuild,
        @Nullable BigDecimal spareGbps,
        boolean movable,
        boolean restoration,
        @Nullable Double availabilityTargetPercent,
        Years years) {
    public Request {
        route = List.copyOf(route);
        segments = List.copyOf(segments);
        pin = segments.isEmpty() ? List.copyOf(pin) : segments.get(0).pin();
        tags = Tags.copyOf(tags);
        clients = List.copyOf(clients);
        spareGbps = spareGbps == null ? null : Decimals.plain(spareGbps);
    }

    /** A request with no room for services, which is fixed if it is live. */
    public Request(
            String id,
            String from,
            String to,
            Demand demand,
            boolean required,
            boolean oneWay,
            List<String> route,
            RouteRules rules,
            List<SlotRange> pin,
            @Nullable Protection protection,
            Map<String, String> tags,
            List<PinnedSegment> segments,
            List<Client> clients,
            boolean toBuild) {
        this(
                id,
                from,
                to,
                demand,
                required,
                oneWay,
                route,
                rules,
                pin,
                protection,
                tags,
                segments,
                clients,
                toBuild,
                null,
                false,
                false,
                null,
                Years.ALWAYS);
    }

    /** A request with no clients, which is not regenerated if it is live. */
    public Request(
            String id,
            String from,
            String to,
            Demand demand,
            boolean required,
            boolean oneWay,
            List<String> route,
            RouteRules rules,
            List<SlotRange> pin,
            @Nullable Protection protection,
            Map<String, String> tags) {
        this(id, from, to, demand, required, oneWay, route, rules, pin, protection, tags, List.of(), List.of(), false);
    }

    /** An optional two-way request on any route. */
    public static Request of(String id, String from, String to, Demand demand) {
        return new Request(id, from, to, demand, false, false, List.of(), RouteRules.NONE, List.of(), null, Map.of());
    }

    public boolean pinned() {
        return !pin.isEmpty();
    }

    /** Whether it is pinned, and lit. */
    public boolean live() {
        return pinned() && !toBuild;
    }

    /** Whether it is live and movable. */
    public boolean mayMove() {
        return movable && live();
    }

    /** The least GSNR that it asks for; null for any, and for a request in Gb/s. */
    public @Nullable Double minGsnrDb() {
        return demand instanceof Demand.Width width ? width.minGsnrDb() : null;
    }

    public Request withId(String value) {
        return with(copy -> copy.id = value);
    }

    public Request withEnds(String source, String target) {
        return with(copy -> {
            copy.from = source;
            copy.to = target;
        });
    }

    public Request withDemand(Demand value) {
        return with(copy -> copy.demand = value);
    }

    public Request withRequired(boolean value) {
        return with(copy -> copy.required = value);
    }

    public Request withOneWay(boolean value) {
        return with(copy -> copy.oneWay = value);
    }

    public Request withRoute(List<String> value) {
        return with(copy -> copy.route = value);
    }

    public Request withRules(RouteRules value) {
        return with(copy -> copy.rules = value);
    }

    /** Another pin takes the place of any segments. */
    public Request withPin(List<SlotRange> value) {
        return with(copy -> {
            copy.pin = value;
            copy.segments = value.equals(pin) ? segments : List.of();
        });
    }

    public Request withProtection(@Nullable Protection value) {
        return with(copy -> copy.protection = value);
    }

    public Request withTags(Map<String, String> value) {
        return with(copy -> copy.tags = value);
    }

    /** This request as a live channel, held on the routes and blocks of one of its lightpaths, and in its mode. */
    public Request pinnedTo(Lightpath lightpath) {
        Function<Leg, List<PinnedSegment>> held = leg -> lightpath.hasSegments()
                ? lightpath.segments(leg).stream().map(PinnedSegment::of).toList()
                : List.of();
        Leg working = lightpath.working();
        Leg backup = lightpath.backup();
        Demand installed = demand instanceof Demand.Rate rate
                        && rate.mode() == null
                        && lightpath.transmission() != null
                        && !lightpath.hasSegments()
                ? rate.withMode(lightpath.transmission().mode())
                : demand;
        Request live = withDemand(installed)
                .withRoute(working.route())
                .withPin(working.ranges())
                .withSegments(held.apply(working));
        return protection == null || backup == null
                ? live
                : live.withProtection(protection
                        .withRoute(backup.route())
                        .withPin(backup.ranges())
                        .withSegments(held.apply(backup)));
    }

    /** Whether a lightpath has the routes, slots and modes of its pin, as far as that names them. */
    public boolean isPinnedTo(Lightpath lightpath) {
        List<Request> pins = Stream.concat(pinnedSegments(false).stream(), pinnedSegments(true).stream())
                .map(segment -> segment.asRequest(this))
                .toList();
        List<Segment> lit = lightpath.segments();
        return pins.size() == lit.size()
                && IntStream.range(0, lit.size()).allMatch(i -> pins.get(i).holds(PinnedSegment.of(lit.get(i))));
    }

    private boolean holds(PinnedSegment lit) {
        String mode = demand instanceof Demand.Rate rate ? rate.mode() : null;
        return (route.isEmpty() || route.equals(lit.route()))
                && Set.copyOf(pin).equals(Set.copyOf(lit.pin()))
                && (mode == null || mode.equals(lit.mode()));
    }

    /** The segments of a live channel's working leg or of its backup, also where the leg is just one. */
    public List<PinnedSegment> pinnedSegments(boolean backup) {
        Protection leg = backup ? protection : null;
        List<PinnedSegment> listed = leg == null ? segments : leg.segments();
        if (!pinned() || (backup && leg == null)) {
            return List.of();
        }
        return !listed.isEmpty()
                ? listed
                : List.of(new PinnedSegment(leg == null ? route : leg.route(), leg == null ? pin : leg.pin(), null));
    }

    /** Whether it is a live channel that lists the segments of either leg. */
    public boolean hasSegments() {
        return !segments.isEmpty()
                || (protection != null && !protection.segments().isEmpty());
    }

    /** The customers that its own tags name, in any letter case, and those of its clients. */
    public List<String> customers() {
        return Stream.concat(Stream.of(tags), clients.stream().map(Client::tags))
                .flatMap(own -> own.entrySet().stream())
                .filter(tag -> tag.getKey().equalsIgnoreCase(Service.CUSTOMER)
                        && !tag.getValue().isBlank())
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }

    /** This request with each listed segment of both legs changed. */
    public Request mapSegments(UnaryOperator<PinnedSegment> change) {
        return !hasSegments()
                ? this
                : withSegments(segments.stream().map(change).toList())
                        .withProtection(
                                protection == null
                                        ? null
                                        : protection.withSegments(protection.segments().stream()
                                                .map(change)
                                                .toList()));
    }

    /** This request with the pin of each segment of both legs changed. */
    public Request mapPins(UnaryOperator<List<SlotRange>> change) {
        Request listed = mapSegments(segment -> segment.withPin(change.apply(segment.pin())));
        Request working = segments.isEmpty() ? listed.withPin(change.apply(pin)) : listed;
        return protection == null || !protection.segments().isEmpty()
                ? working
                : working.withProtection(protection.withPin(change.apply(protection.pin())));
    }

    public Request withSegments(List<PinnedSegment> value) {
        return with(copy -> copy.segments = value);
    }

    public Request withClients(List<Client> value) {
        return with(copy -> copy.clients = value);
    }

    public Request withToBuild(boolean value) {
        return with(copy -> copy.toBuild = value);
    }

    public Request withSpareGbps(@Nullable BigDecimal value) {
        return with(copy -> copy.spareGbps = value);
    }

    public Request withMovable(boolean value) {
        return with(copy -> copy.movable = value);
    }

    public Request withRestoration(boolean value) {
        return with(copy -> copy.restoration = value);
    }

    public Request withAvailabilityTargetPercent(@Nullable Double value) {
        return with(copy -> copy.availabilityTargetPercent = value);
    }

    public Request withYears(Years value) {
        return with(copy -> copy.years = value);
    }

    private Request with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Request(
                copy.id,
                copy.from,
                copy.to,
                copy.demand,
                copy.required,
                copy.oneWay,
                copy.route,
                copy.rules,
                copy.pin,
                copy.protection,
                copy.tags,
                copy.segments,
                copy.clients,
                copy.toBuild,
                copy.spareGbps,
                copy.movable,
                copy.restoration,
                copy.availabilityTargetPercent,
                copy.years);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String id = id();
        String from = from();
        String to = to();
        Demand demand = demand();
        boolean required = required();
        boolean oneWay = oneWay();
        List<String> route = route();
        RouteRules rules = rules();
        List<SlotRange> pin = pin();

        @Nullable
        Protection protection = protection();

        Map<String, String> tags = tags();
        List<PinnedSegment> segments = segments();
        List<Client> clients = clients();
        boolean toBuild = toBuild();

        @Nullable
        BigDecimal spareGbps = spareGbps();

        boolean movable = movable();
        boolean restoration = restoration();
        Years years = years();

        @Nullable
        Double availabilityTargetPercent = availabilityTargetPercent();
    }
}
