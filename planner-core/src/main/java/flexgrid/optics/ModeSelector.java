package flexgrid.optics;

import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.optics.WidthOptions.WidthOption;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import flexgrid.routing.Route;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says which modes and widths a route allows a request. The solvers, the hand edits and the retuning all ask here; only
 * the validator judges a mode by itself. Any number of threads may use one.
 *
 * <p>A mode must reach, and if it has a {@link Signal} it must have its margin. Of the modes that carry a rate in the fewest
 * slots, the cheapest is taken. A live channel has its pin's width, and if no mode has the margin, the one that lacks least. On a fixed-grid link, each carrier must suit the {@link FixedChannels}. A new request in
 * slots that asks for a least GSNR needs a route on which its {@link ReferenceChannel} has a margin.
 */
public final class ModeSelector {
    /** Some routes, and the widths that each of them allows. */
    public record Reach(RouteLimit limit, List<WidthOptions> widths) {}

    private record RateKey(Demand.Rate demand, List<Integer> pin, BitSet modes, List<FixedChannels> legs) {}

    private record ReachKey(Demand demand, List<Integer> pin, boolean oneWay) {}

    private record SlotsKey(int minSlots, int maxSlots, int stepSlots) {}

    private static final List<FixedChannels> FLEXIBLE = List.of(FixedChannels.NONE);

    private final Scenario scenario;
    private final Grid grid;
    private final List<Mode> modes;
    private final boolean servesInFull;
    /** A quantity of bit rate counts Gb/s to this many decimals. */
    private final int rateDecimals;

    private final RateOptions rates;
    private final FixedGrid fixedGrid;
    private final RouteLimits limits;
    /** Null if no mode has a signal, and no request asks for a GSNR. */
    private final @Nullable SignalQuality quality;

    private final Map<SlotsKey, List<WidthOptions>> forSlots = new ConcurrentHashMap<>();
    private final Map<RateKey, List<WidthOptions>> forRates = new ConcurrentHashMap<>();
    private final Map<ReachKey, List<Reach>> reaches = new ConcurrentHashMap<>();

    /** For these requests, which need not be the scenario's own. Routes must be those of the scenario's topology. */
    public ModeSelector(Scenario scenario, List<Request> requests) {
        this(
                scenario,
                requests,
                scenario.modes().stream().anyMatch(mode -> mode.signal() != null) ? new SignalQuality(scenario) : null,
                new FixedGrid(scenario));
    }

    private ModeSelector(
            Scenario scenario, List<Request> requests, @Nullable SignalQuality quality, FixedGrid fixedGrid) {
        this.fixedGrid = fixedGrid;
        this.scenario = scenario;
        this.quality = quality == null && ReferenceChannel.judgesAny(requests) ? new SignalQuality(scenario) : quality;
        limits = new RouteLimits(scenario, this.quality, fixedGrid);
        grid = scenario.grid();
        modes = scenario.usableModes();
        servesInFull = ObjectiveFunction.of(scenario).servesInFull();
        int decimals = 0;
        for (Mode mode : modes) {
            decimals = Math.max(decimals, mode.gbps().scale());
        }
        for (Request request : requests) {
            if (request.demand() instanceof Demand.Rate rate) {
                decimals = Math.max(decimals, rate.maxGbps().scale());
            }
        }
        rateDecimals = decimals;
        rates = new RateOptions(scenario, decimals);
    }

    /** For another request, without working out the lines again. */
    public ModeSelector forRequest(Request request) {
        return new ModeSelector(scenario, List.of(request), quality, fixedGrid);
    }

    public FixedGrid fixedGrid() {
        return fixedGrid;
    }

    /** The widths on both legs of a lightpath; none if no mode is allowed there, or none fits in the band. Their
     * first slots are those of their modes; {@link WidthOptions#on} narrows them to the channels of each segment. */
    public List<WidthOptions> options(Request request, RoutePair routes) {
        List<FixedChannels> channels = channels(request, routes);
        if (!(request.demand() instanceof Demand.Rate rate)) {
            return limits.gsnrLimit(request).permits(routes) ? inSlots(request, channels) : List.of();
        }
        BitSet allowed = reaching(rate, routes.metres());
        boolean pinnedOnGrid = request.pinned() && !channels.equals(FLEXIBLE);
        if (pinnedOnGrid) {
            for (int i = allowed.nextSetBit(0); i >= 0; i = allowed.nextSetBit(i + 1)) {
                allowed.set(
                        i, pinnedOn(channels, request, modes.get(i)).findAny().isPresent());
            }
        }
        if (quality != null) {
            allowed = withMargin(
                    request,
                    rate,
                    allowed,
                    routes.legs().stream().map(Route::arcs).toList());
        }
        return pinnedOnGrid
                ? rates.of(
                        allowed.stream().mapToObj(modes::get).flatMap(mode -> pinnedOn(channels, request, mode)),
                        FLEXIBLE)
                : inModes(request, rate, allowed, channels);
    }

    /** Those of each leg. Legs with the same frequency must each suit both. */
    private List<FixedChannels> channels(Request request, RoutePair routes) {
        if (fixedGrid.isEmpty()) {
            return FLEXIBLE;
        }
        List<FixedChannels> legs = routes.legs().stream().map(fixedGrid::along).toList();
        if (legs.stream().noneMatch(FixedChannels::isFixed)) {
            return FLEXIBLE;
        }
        return request.protection() != null && request.protection().sameFrequency()
                ? List.of(legs.stream().reduce(FixedChannels.NONE, fixedGrid::inCommon))
                : legs;
    }

    /** The ways in which a mode carries a live channel, with its carriers on the channels of each leg. */
    private Stream<WidthOption> pinnedOn(List<FixedChannels> legs, Request request, Mode mode) {
        return rates.inMode((Demand.Rate) request.demand(), pin(request), mode)
                .filter(option -> liesOn(legs, request, option.carrierSlots(), option.carriers()));
    }

    private static boolean liesOn(List<FixedChannels> legs, Request pinned, int carrierSlots, int carriers) {
        return IntStream.range(0, legs.size())
                .allMatch(leg -> legs.get(leg)
                        .holds(
                                leg == 0
                                        ? pinned.pin()
                                        : Objects.requireNonNull(pinned.protection())
                                                .pin(),
                                carrierSlots,
                                carriers));
    }

    /** The widths on the best of routes. No route allows a quantity that these lack, or a narrower width for one. */
    public List<WidthOptions> optionsAtBest(Request request) {
        return request.demand() instanceof Demand.Rate rate
                ? inModes(request, rate, reaching(rate, 0), FLEXIBLE)
                : inSlots(request);
    }

    /**
     * Whatever a route allows a request, one of these allows too, or better. First come the lengths at which its widths
     * change, longest first; then each mode that needs a margin, the one of fewest slots first. Each
     * comes once for each set of fixed-grid links that some of its widths cannot cross.
     */
    public List<Reach> reaches(Request request) {
        if (!(request.demand() instanceof Demand.Rate rate)) {
            return fixedGrid.isEmpty() || request.pinned()
                    ? List.of(new Reach(limits.gsnrLimit(request), inSlots(request)))
                    : reaches.computeIfAbsent(
                            new ReachKey(request.demand(), List.of(), request.oneWay()),
                            key -> reachesInSlots(request));
        }
        return reaches.computeIfAbsent(
                new ReachKey(rate, pin(request), request.oneWay()), key -> findReaches(request, rate));
    }

    /** No longer route is of use to the request. */
    public long maxReachMetres(Request request) {
        return request.demand() instanceof Demand.Rate rate
                ? reaching(rate, 0).stream()
                        .mapToLong(mode -> modes.get(mode).reachMetres())
                        .max()
                        .orElse(0)
                : Long.MAX_VALUE;
    }

    /** The least width that would serve a request in one mode along each of some legs, even if the band is narrower; 0 if none would. */
    public int minSlots(Request request, List<List<Link>> legs) {
        List<List<String>> ids =
                legs.stream().map(leg -> leg.stream().map(Link::id).toList()).toList();
        int pinSlots = pinSlots(request);
        List<FixedChannels> channels =
                request.pinned() ? FLEXIBLE : ids.stream().map(fixedGrid::along).toList();
        if (request.demand() instanceof Demand.Width width) {
            return channels.stream().noneMatch(FixedChannels::isFixed)
                    ? minSlots(width, pinSlots)
                    : inSlots(request, channels).stream()
                            .mapToInt(WidthOptions::minLevel)
                            .findFirst()
                            .orElse(0);
        }
        Demand.Rate rate = (Demand.Rate) request.demand();
        BitSet allowed = reaching(
                rate,
                legs.stream()
                        .mapToLong(leg ->
                                leg.stream().mapToLong(Link::lengthMetres).sum())
                        .max()
                        .orElse(0));
        List<int[]> lines = ids.stream()
                .map(leg -> quality == null ? null : quality.network().along(request.from(), leg))
                .filter(Objects::nonNull)
                .toList();
        return (lines.isEmpty() ? allowed : withMargin(request, rate, allowed, lines))
                .stream()
                        .mapToObj(modes::get)
                        .filter(mode -> channels.stream()
                                .allMatch(leg -> leg.suits(
                                        grid.slotsFor(mode.widthMHz()),
                                        scenario.contiguous() ? rates.minCarriers(rate, false, mode) : 1)))
                        .mapToLong(mode -> Math.max(
                                pinSlots,
                                (long) rates.minCarriers(rate, request.pinned(), mode)
                                        * grid.slotsFor(mode.widthMHz())))
                        .mapToInt(slots -> (int) Math.min(Integer.MAX_VALUE, slots))
                        .min()
                        .orElse(0);
    }

    /** How a level of a bit rate is carried on some routes. */
    public Transmission transmission(Request request, WidthOption option, RoutePair routes) {
        Mode mode = option.mode();
        Double marginKm = mode.reachKm() == null ? null : (mode.reachMetres() - routes.metres()) / 1000.0;
        Transmission sent = new Transmission(mode.name(), option.carriers(), gbps(option.quantity()), marginKm);
        if (quality == null || mode.signal() == null) {
            return sent;
        }
        List<int[]> legs = routes.legs().stream().map(Route::arcs).toList();
        return sent.withQuality(quality.quality(quality.verdict(mode, legs, request.oneWay()), legs, request.oneWay()));
    }

    public RouteLimits limits() {
        return limits;
    }

    /** Every way in which one mode carries a request that is not pinned, with ever more carriers, whatever its route. */
    public List<WidthOption> inMode(Request request, Mode mode) {
        return rates.inMode((Demand.Rate) request.demand(), List.of(), mode).toList();
    }

    /** The fewest carriers of a mode that serve a request in Gb/s. */
    public int minCarriers(Request request, Mode mode) {
        return rates.minCarriers((Demand.Rate) request.demand(), request.pinned(), mode);
    }

    /** The modes that a request may use, whatever its route. */
    public List<Mode> permitted(Request request) {
        return request.demand() instanceof Demand.Rate rate
                ? reaching(rate, 0).stream().mapToObj(modes::get).toList()
                : List.of();
    }

    /** Empty if no mode has a signal, and no request asks for a GSNR. */
    public Optional<SignalQuality> quality() {
        return Optional.ofNullable(quality);
    }

    /** Whether a quantity is all that the request asks for. */
    public boolean isInFull(Request request, long quantity) {
        return request.demand() instanceof Demand.Rate rate
                ? gbps(quantity).compareTo(rate.maxGbps()) >= 0
                : quantity >= ((Demand.Width) request.demand()).widestSlots();
    }

    /** The profit of one unit of quantity. */
    public BigDecimal unitProfit(Request request) {
        return request.demand() instanceof Demand.Rate rate
                ? rate.profitPerGbps().movePointLeft(rateDecimals)
                : ((Demand.Width) request.demand()).profitPerSlot();
    }

    /** No level of the request carries more. */
    public double maxQuantity(Request request) {
        return request.demand() instanceof Demand.Rate rate
                ? rate.maxGbps().movePointRight(rateDecimals).doubleValue()
                : Math.min(grid.slots(), ((Demand.Width) request.demand()).maxSlots());
    }

    private BigDecimal gbps(long quantity) {
        return BigDecimal.valueOf(quantity, rateDecimals);
    }

    private static List<Integer> pin(Request request) {
        return request.pinned() ? request.pin().stream().map(SlotRange::slots).toList() : List.of();
    }

    private static int pinSlots(Request request) {
        int slots = 0;
        for (SlotRange block : request.pin()) {
            slots += block.slots();
        }
        return slots;
    }

    private int minSlots(Demand.Width width, int pinSlots) {
        return pinSlots > 0 ? pinSlots : servesInFull ? width.widestSlots() : width.narrowestSlots();
    }

    private List<WidthOptions> inSlots(Request request, List<FixedChannels> legs) {
        if (legs.equals(FLEXIBLE)) {
            return inSlots(request);
        }
        if (request.pinned()) {
            return liesOn(legs, request, 1, 1) ? inSlots(request) : List.of();
        }
        return inSlots(request).stream()
                .flatMap(widths -> widths.allowedOn(legs).stream())
                .toList();
    }

    private List<WidthOptions> inSlots(Request request) {
        Demand.Width width = (Demand.Width) request.demand();
        int pinSlots = pinSlots(request);
        return forSlots.computeIfAbsent(
                new SlotsKey(
                        minSlots(width, pinSlots), pinSlots > 0 ? pinSlots : width.widestSlots(), width.stepSlots()),
                key -> key.minSlots() > key.maxSlots()
                        ? List.of()
                        : WidthOptions.within(
                                List.of(WidthOptions.ofSlots(key.minSlots(), key.maxSlots(), key.stepSlots())),
                                grid.slots()));
    }

    private List<WidthOptions> inModes(Request request, Demand.Rate rate, BitSet allowed, List<FixedChannels> legs) {
        return forRates.computeIfAbsent(
                new RateKey(rate, pin(request), allowed, legs), key -> rates.of(ways(request, rate, allowed), legs));
    }

    private Stream<WidthOption> ways(Request request, Demand.Rate rate, BitSet allowed) {
        return allowed.stream().mapToObj(modes::get).flatMap(mode -> rates.inMode(rate, pin(request), mode));
    }

    private BitSet reaching(Demand.Rate rate, long metres) {
        BitSet reaching = new BitSet();
        for (int i = 0; i < modes.size(); i++) {
            reaching.set(
                    i,
                    modes.get(i).reachMetres() >= metres
                            && (rate.mode() == null || modes.get(i).name().equals(rate.mode())));
        }
        return reaching;
    }

    private BitSet withMargin(Request request, Demand.Rate rate, BitSet reaching, List<int[]> legs) {
        BitSet allowed = new BitSet();
        double floorDb = request.pinned() ? Double.NEGATIVE_INFINITY : 0;
        for (int i = reaching.nextSetBit(0); i >= 0; i = reaching.nextSetBit(i + 1)) {
            Mode mode = modes.get(i);
            if (request.pinned() && rates.carriersIn(pin(request), mode) < rates.minCarriers(rate, true, mode)) {
                continue;
            }
            double marginDb = mode.signal() == null
                    ? 0
                    : Math.min(
                            0,
                            Objects.requireNonNull(quality)
                                    .verdict(mode, legs, request.oneWay())
                                    .marginDb());
            if (marginDb > floorDb) {
                floorDb = marginDb;
                allowed.clear();
            }
            allowed.set(i, marginDb >= floorDb);
        }
        return allowed;
    }

    /** A live channel needs no margin, so all its modes go by their length. */
    private List<Reach> findReaches(Request request, Demand.Rate rate) {
        BitSet bySignal = new BitSet();
        reaching(rate, 0).stream()
                .filter(i -> modes.get(i).signal() != null && !request.pinned())
                .forEach(bySignal::set);
        Stream<Reach> lengths = reaching(rate, 0).stream()
                .filter(i -> !bySignal.get(i))
                .mapToObj(i -> modes.get(i).reachMetres())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .flatMap(metres -> {
                    BitSet allowed = reaching(rate, metres);
                    allowed.andNot(bySignal);
                    return within(RouteLimit.metres(metres), request, rate, allowed);
                });
        Stream<Reach> margins = bySignal.stream()
                .boxed()
                .sorted(Comparator.comparingLong(i -> (long) RateOptions.carriersFor(rate.maxGbps(), modes.get(i))
                        * grid.slotsFor(modes.get(i).widthMHz())))
                .flatMap(i -> {
                    BitSet only = new BitSet();
                    only.set(i);
                    return within(limits.signalLimit(modes.get(i), request.oneWay()), request, rate, only);
                })
                .filter(reach -> !reach.widths().isEmpty());
        return Stream.concat(lengths, margins).toList();
    }

    /** Some modes within a limit: for each set of links that bars one of their widths, the widths that no other link bars. */
    private Stream<Reach> within(RouteLimit limit, Request request, Demand.Rate rate, BitSet allowed) {
        if (fixedGrid.isEmpty() || request.pinned()) {
            return Stream.of(new Reach(limit, inModes(request, rate, allowed, FLEXIBLE)));
        }
        Function<WidthOption, BitSet> barred = option -> limits.barred(option.carrierSlots(), option.carriers());
        return ways(request, rate, allowed)
                .map(barred)
                .distinct()
                .sorted(Comparator.comparingInt(BitSet::cardinality).reversed())
                .map(links -> new Reach(
                        limits.avoiding(limit, links),
                        rates.of(
                                ways(request, rate, allowed)
                                        .filter(option ->
                                                barred.apply(option).stream().allMatch(links::get)),
                                FLEXIBLE)));
    }

    /** Every width on routes with no fixed-grid link, and then the widths that each kind of channel allows. */
    private List<Reach> reachesInSlots(Request request) {
        Map<RouteLimit, List<WidthOptions>> byLimit = new LinkedHashMap<>();
        byLimit.put(limits.limitOfWidth(request, Integer.MAX_VALUE), inSlots(request));
        for (FixedChannels channels : fixedGrid.kinds()) {
            inSlots(request, List.of(channels))
                    .forEach(widths ->
                            byLimit.putIfAbsent(limits.limitOfWidth(request, channels.channelSlots), List.of(widths)));
        }
        return byLimit.entrySet().stream()
                .map(each -> new Reach(each.getKey(), each.getValue()))
                .toList();
    }
}
