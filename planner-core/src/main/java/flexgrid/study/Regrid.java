package flexgrid.study;

import flexgrid.limits.Limits;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Puts a scenario on another grid. Reservations and live channels keep their frequencies, and requests their widths in
 * GHz, rounded up to whole slots. Slots that a request takes only because of that rounding earn nothing.
 */
public final class Regrid {
    /** Of a profit per slot that does not divide evenly. {@link CaseResult} rounds the sums to fewer digits. */
    private static final MathContext PROFIT_DIGITS = new MathContext(10);

    private final Grid from;
    private final Grid to;
    /** The guard that a fixed grid's channel holds inside itself. */
    private final int innerGuardMHz;

    /** Whether the new grid is a fixed one, which loses part of a channel at each end of the band. */
    private final boolean fixed;

    /** The channels of a fixed grid that the live channels so far have taken. */
    private final List<Reservation> held = new ArrayList<>();

    private Regrid(Grid from, Grid to, int innerGuardMHz, boolean fixed) {
        this.fixed = fixed;
        this.from = from;
        this.to = to;
        this.innerGuardMHz = innerGuardMHz;
    }

    public static Scenario toBand(Scenario scenario, Band band) {
        Grid grid = scenario.grid();
        return new Regrid(grid, band.grid(grid.slotMHz(), grid.guardSlots()), 0, false).apply(scenario);
    }

    public static Scenario toSlots(Scenario scenario, int slots) {
        Grid grid = scenario.grid();
        return cut(scenario, grid.withSlots(slots), 0, false);
    }

    public static Scenario toSlotSize(Scenario scenario, int slotMHz) {
        Grid grid = sliced(scenario.grid(), slotMHz);
        return cut(scenario, grid.withGuardSlots(grid.slotsFor(guardMHz(scenario.grid()))), 0, false);
    }

    /** The channels' centres are 193.1 THz plus whole multiples of their width, as ITU-T G.694.1 has them. A link
     * keeps a fixed grid of its own only if that is a whole number of these channels. */
    public static Scenario toFixedGrid(Scenario scenario, int channelMHz) {
        Grid grid = scenario.grid();
        int guardMHz = (int) Math.min(Limits.WIDTH_MHZ, guardMHz(grid));
        long startMHz =
                grid.startMHz() + Math.floorMod(Grid.ITU_ANCHOR_MHZ - channelMHz / 2 - grid.startMHz(), channelMHz);
        int channels =
                (int) Math.min(Integer.MAX_VALUE, Math.max(0, grid.edgeMHz(grid.slots()) - startMHz) / channelMHz);
        List<Link> links = scenario.topology().links().stream()
                .map(link -> link.gridMHz() == null || link.gridMHz() % channelMHz == 0 ? link : link.withGridMHz(null))
                .toList();
        return cut(
                scenario.withTopology(scenario.topology().withLinks(links)),
                sliced(grid, channelMHz).withStartMHz(startMHz).withSlots(channels),
                guardMHz,
                true);
    }

    /** Whether some profit of a scenario with new slots has so many digits that it was probably cut short. */
    static boolean mayHaveRounded(Scenario scenario) {
        return scenario.requests().stream()
                .anyMatch(request -> request.demand() instanceof Demand.Width width
                        && width.profitPerSlot().stripTrailingZeros().precision() >= PROFIT_DIGITS.getPrecision() - 1);
    }

    static long guardMHz(Grid grid) {
        return (long) grid.guardSlots() * grid.slotMHz();
    }

    private static Grid sliced(Grid grid, int slotMHz) {
        int slots = (int) Math.min(Integer.MAX_VALUE, (long) grid.slots() * grid.slotMHz() / slotMHz);
        return grid.withSlots(slots).withSlotMHz(slotMHz).withGuardSlots(0).withGaps(List.of());
    }

    /** Moves to a grid, which takes over the scenario's gaps between bands. */
    private static Scenario cut(Scenario scenario, Grid grid, int innerGuardMHz, boolean fixed) {
        Regrid ranges = new Regrid(scenario.grid(), grid, 0, fixed);
        List<SlotRange> gaps = scenario.grid().gaps().stream()
                .flatMap(gap -> ranges.covering(gap).stream())
                .toList();
        Grid to = grid.withGaps(gaps);
        return new Regrid(scenario.grid(), to, innerGuardMHz, fixed).apply(scenario);
    }

    private Scenario apply(Scenario scenario) {
        List<Reservation> reserved = scenario.reserved().stream()
                .flatMap(kept -> covering(kept.range()).map(range -> kept.withRange(range)).stream())
                .toList();
        Scenario moved = scenario.withGrid(to)
                .withReserved(reserved)
                .withRequests(scenario.requests().stream()
                        .map(request -> request(request, scenario, reserved))
                        .toList());
        boolean rates = !scenario.services().isEmpty()
                || scenario.requests().stream().anyMatch(request -> request.demand() instanceof Demand.Rate);
        return innerGuardMHz == 0 || !rates
                ? moved
                : moved.withModes(
                        scenario.editableModes().stream().map(this::guarded).toList());
    }

    private Mode guarded(Mode mode) {
        return mode.withWidthMHz(mode.widthMHz() + innerGuardMHz);
    }

    /** The slots of the new band that a range reaches into. */
    private Optional<SlotRange> covering(SlotRange range) {
        long first = Math.max(0, Math.floorDiv(offsetMHz(range.firstSlot()), to.slotMHz()));
        long end = Math.min(to.slots(), -Math.floorDiv(-offsetMHz(range.endSlot()), to.slotMHz()));
        return first < end ? Optional.of(new SlotRange((int) first, (int) (end - first))) : Optional.empty();
    }

    private long offsetMHz(int slot) {
        return from.edgeMHz(slot) - to.startMHz();
    }

    private Request request(Request request, Scenario scenario, List<Reservation> reserved) {
        Demand demand = request.demand() instanceof Demand.Width width ? width(width) : request.demand();
        if (!request.pinned()) {
            return request.withDemand(demand);
        }
        Protection protection = request.protection();
        List<PinnedSegment> segments = Stream.concat(
                        request.pinnedSegments(false).stream(), request.pinnedSegments(true).stream())
                .toList();
        if (!fixed
                && !segments.stream()
                        .flatMap(segment -> segment.pin().stream())
                        .allMatch(block -> offsetMHz(block.firstSlot()) >= 0
                                && from.edgeMHz(block.endSlot()) <= to.edgeMHz(to.slots()))) {
            throw new InputException(
                    "", "The live channel " + request.id() + " lies outside this band. Unpin it to let it move.");
        }
        boolean divides = from.slotMHz() % to.slotMHz() == 0 && offsetMHz(0) % to.slotMHz() == 0 && innerGuardMHz == 0;
        if (divides && !fixed) {
            return request.withDemand(demand).mapPins(this::pin);
        }
        int slots = request.pin().stream().mapToInt(SlotRange::slots).sum();

        if (fixed
                && segments.stream().allMatch(segment -> liesOnChannels(segment, request, scenario, reserved))
                && segments.stream()
                                .map(segment -> pin(segment.pin()).get(0).slots())
                                .distinct()
                                .count()
                        <= (request.demand() instanceof Demand.Width || !request.hasSegments() ? 1 : segments.size())) {
            segments.forEach(segment ->
                    held.add(new Reservation(segment.route(), pin(segment.pin()).get(0), "")));
            Request staying = request.mapPins(this::pin);
            int channels = staying.pin().get(0).slots();
            return staying.withDemand(
                    request.demand() instanceof Demand.Width width
                            ? width.withMinSlots(channels)
                                    .withMaxSlots(channels)
                                    .withStepSlots(1)
                                    .withProfitPerSlot(profitPerSlot(
                                            width.withMaxSlots(slots).withStepSlots(1), channels))
                            : demand);
        }
        // The new raster cannot hold every live channel where it is, so each is placed again, as wide as it was.
        return request.withDemand(
                        request.demand() instanceof Demand.Width width
                                ? width(width.withMinSlots(slots)
                                        .withMaxSlots(slots)
                                        .withStepSlots(1))
                                : demand)
                .withRequired(true)
                .withPin(List.of())
                .withProtection(protection == null ? null : protection.withPin(List.of()));
    }

    /** Whether a live segment is centred on channels that hold it, and those are in the band, not reserved and not taken. */
    private boolean liesOnChannels(
            PinnedSegment segment, Request request, Scenario scenario, List<Reservation> reserved) {
        SlotRange old = segment.pin().get(0);
        SlotRange channels = covering(old).orElse(null);
        if (channels == null
                || segment.pin().size() > 1
                || channels.slots() < slots(old.slots())
                || to.centreTHz(channels).compareTo(from.centreTHz(old)) != 0) {
            return false;
        }
        Request alone = segment.asRequest(request);
        boolean holdsCarriers = !(alone.demand() instanceof Demand.Rate rate)
                || scenario.editableModes().stream()
                        .filter(mode -> (rate.mode() == null || rate.mode().equals(mode.name()))
                                && from.slotsFor(mode.widthMHz()) <= old.slots())
                        .allMatch(mode ->
                                channels.slots() / to.slotsFor(guarded(mode).widthMHz())
                                                >= old.slots() / from.slotsFor(mode.widthMHz())
                                        || mode.gbps()
                                                        .multiply(BigDecimal.valueOf(
                                                                old.slots() / from.slotsFor(mode.widthMHz())))
                                                        .compareTo(rate.minGbps())
                                                < 0);
        return holdsCarriers
                && to.gaps().stream().noneMatch(channels::overlaps)
                && Stream.concat(reserved.stream(), held.stream())
                        .noneMatch(area -> area.range().overlaps(channels)
                                && (area.links().isEmpty()
                                        || segment.route().isEmpty()
                                        || !Collections.disjoint(area.links(), segment.route())));
    }

    private List<SlotRange> pin(List<SlotRange> pin) {
        return pin.stream().map(block -> covering(block).orElseThrow()).toList();
    }

    private Demand.Width width(Demand.Width width) {
        if (from.slotMHz() == to.slotMHz() && innerGuardMHz == 0) {
            return width;
        }
        int least = slots(width.narrowestSlots());
        int most = slots(width.widestSlots());
        int step = width.stepSlots() == 1 ? 1 : to.slotsFor((long) width.stepSlots() * from.slotMHz());
        step = least % step == 0 && most % step == 0 ? step : 1;
        return width.withMinSlots(least)
                .withMaxSlots(most)
                .withStepSlots(step)
                .withProfitPerSlot(profitPerSlot(width, least).min(profitPerSlot(width, most)));
    }

    private int slots(int oldSlots) {
        return Math.min(Limits.REQUEST_SLOTS, to.slotsFor((long) oldSlots * from.slotMHz() + innerGuardMHz));
    }

    /** What each of so many new slots earns, if only the spectrum that the request asked for counts. */
    private BigDecimal profitPerSlot(Demand.Width width, int slots) {
        long usefulMHz =
                Math.min((long) width.widestSlots() * from.slotMHz(), (long) slots * to.slotMHz() - innerGuardMHz);
        return width.profitPerSlot()
                .multiply(BigDecimal.valueOf(usefulMHz))
                .divide(BigDecimal.valueOf((long) slots * from.slotMHz()), PROFIT_DIGITS);
    }
}
