package flexgrid.optics;

import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import flexgrid.routing.RoutedSegment;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the lightpaths of requests in slots offer to whoever lights them. It is worked out when it is asked for. Not thread-safe. */
public final class Leases {
    /**
     * One segment, in its worse direction and under full load.
     *
     * @param quality that of the {@link ReferenceChannel} where the band is worst, so it holds across the block
     * @param bestMode the one that carries most in the segment's blocks; null if none works there
     */
    public record Lease(Quality quality, @Nullable Mode bestMode, int carriers) {
        /** The GSNR less the system margin; null if it is not known. */
        public @Nullable Double promisedGsnrDb() {
            return quality.isUnknown() ? null : quality.marginDb();
        }

        /** Null if it is not known. */
        public @Nullable BigDecimal bestGbps() {
            return quality.isUnknown()
                    ? null
                    : bestMode == null ? BigDecimal.ZERO : bestMode.gbps().multiply(BigDecimal.valueOf(carriers));
        }
    }

    private record Key(String from, List<String> route, boolean oneWay) {}

    /** What a route offers, and for each mode that works on it the slots at which a carrier may start. */
    private record Offer(Quality quality, Map<Mode, BitSet> starts) {}

    private final Scenario scenario;
    private final Map<String, Link> links;
    private final SignalQuality physics;
    private final FixedGrid fixedGrid;
    private final Mode reference;
    private final Map<Key, Optional<Offer>> offers = new HashMap<>();

    /** The scenario must be sound, and have no {@link KnownLines#obstacle}. */
    public Leases(Scenario scenario) {
        this.scenario = scenario;
        links = scenario.topology().linksById();
        physics = new SignalQuality(scenario);
        fixedGrid = new FixedGrid(scenario);
        reference = ReferenceChannel.needing(scenario, 0);
    }

    /** Empty for a request in Gb/s, and where the line of some link is not known. */
    public Optional<Lease> of(Request request, RoutedSegment routed) {
        if (request.demand() instanceof Demand.Rate) {
            return Optional.empty();
        }
        return offers.computeIfAbsent(new Key(routed.from(), routed.segment().route(), request.oneWay()), this::offer)
                .map(offer -> best(offer, routed.segment()));
    }

    private Optional<Offer> offer(Key key) {
        int[] lines = physics.network().along(key.from(), key.route());
        if (lines == null || !key.route().stream().map(links::get).allMatch(KnownLines::isKnown)) {
            return Optional.empty();
        }
        List<int[]> leg = List.of(lines);
        long metres = key.route().stream()
                .map(links::get)
                .mapToLong(Link::lengthMetres)
                .sum();
        Grid grid = scenario.grid();
        BitSet anywhere = new BitSet();
        anywhere.set(0, grid.slots());
        Map<Mode, BitSet> starts = new LinkedHashMap<>();
        for (Mode mode : scenario.usableModes()) {
            if (metres <= mode.reachMetres()
                    && (mode.signal() == null
                            || physics.verdict(mode, leg, key.oneWay()).hasMargin())) {
                BitSet tuned = Carriers.firstSlots(grid, mode, 1);
                FixedChannels channels = fixedGrid.along(key.route());
                starts.put(
                        mode,
                        Objects.requireNonNullElse(
                                channels.isFixed()
                                        ? channels.firstSlots(grid.slotsFor(mode.widthMHz()), 1, tuned)
                                        : tuned,
                                anywhere));
            }
        }
        return Optional.of(
                new Offer(physics.quality(physics.verdict(reference, leg, key.oneWay()), leg, key.oneWay()), starts));
    }

    /** Of equal rates, that of the fewest carriers. */
    private Lease best(Offer offer, Segment segment) {
        return offer.starts().entrySet().stream()
                .map(each -> new Lease(
                        offer.quality(),
                        each.getKey(),
                        segment.ranges().stream()
                                .mapToInt(block -> carriersIn(
                                        block,
                                        scenario.grid().slotsFor(each.getKey().widthMHz()),
                                        each.getValue()))
                                .sum()))
                .filter(lease -> lease.carriers() > 0 && !offer.quality().isUnknown())
                .max(Comparator.comparing((Lease lease) -> Objects.requireNonNull(lease.bestGbps()))
                        .thenComparingInt(lease -> -lease.carriers()))
                .orElse(new Lease(offer.quality(), null, 0));
    }

    private static int carriersIn(SlotRange block, int carrierSlots, BitSet starts) {
        int carriers = 0;
        for (int slot = starts.nextSetBit(block.firstSlot());
                slot >= 0 && slot + carrierSlots <= block.endSlot();
                slot = starts.nextSetBit(slot + carrierSlots)) {
            carriers++;
        }
        return carriers;
    }
}
