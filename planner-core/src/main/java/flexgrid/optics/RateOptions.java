package flexgrid.optics;

import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Scenario;
import flexgrid.model.TuningRange;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.optics.WidthOptions.WidthOption;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which some modes carry a bit rate, without those that another beats wherever they fit. */
final class RateOptions {
    private static final BigDecimal MAX_CARRIERS = BigDecimal.valueOf(1 << 20);

    private static final Comparator<WidthOption> NARROWEST_AND_BEST_FIRST = Comparator.comparingInt(WidthOption::slots)
            .thenComparingLong(option -> -option.quantity())
            .thenComparingInt(option -> option.slots() - option.carriers() * option.carrierSlots())
            .thenComparing(RateOptions::cost)
            .thenComparingInt(WidthOption::carriers)
            .thenComparingLong(option -> -option.mode().reachMetres())
            .thenComparingDouble(option ->
                    option.mode().signal() == null ? 0 : option.mode().signal().requiredOsnrDb());

    private record Tuned(String mode, int carriers) {}

    private final Grid grid;
    private final boolean contiguous;
    private final boolean servesInFull;
    private final Comparator<WidthOption> order;
    private final int rateDecimals;
    private final Map<Tuned, Optional<BitSet>> firstSlots = new ConcurrentHashMap<>();

    /** A quantity of bit rate counts Gb/s to so many decimals. */
    RateOptions(Scenario scenario, int rateDecimals) {
        grid = scenario.grid();
        contiguous = scenario.contiguous();
        servesInFull = ObjectiveFunction.of(scenario).servesInFull();
        this.rateDecimals = rateDecimals;
        // Only a pin can be wider than its carriers. The mode that fills it is likeliest, but a least cost must count
        // the cheapest.
        order = scenario.objective() == Objective.MIN_COST
                ? Comparator.comparingInt(WidthOption::slots)
                        .thenComparingLong(option -> -option.quantity())
                        .thenComparing(RateOptions::cost)
                        .thenComparing(NARROWEST_AND_BEST_FIRST)
                : NARROWEST_AND_BEST_FIRST;
    }

    /** Modes that tune anywhere give one set of levels. Others may give several, since a wider mode can tune where a narrower cannot.
     * Each option must be able to start on the channels of every leg. */
    List<WidthOptions> of(Stream<WidthOption> options, List<FixedChannels> legs) {
        List<WidthOption> kept = new ArrayList<>();
        List<List<WidthOption>> sets = new ArrayList<>();
        long most = 0;
        for (WidthOption option : options.filter(each ->
                        legs.stream().allMatch(leg -> each.on(leg, contiguous).canStart()))
                .sorted(order)
                .toList()) {
            if (option.quantity() > most || !isBeaten(option, kept, legs)) {
                most = Math.max(most, option.quantity());
                kept.add(option);
                sets.stream()
                        .filter(levels -> mayFollow(levels.get(levels.size() - 1), option, legs))
                        .findFirst()
                        .ifPresentOrElse(
                                levels -> levels.add(option), () -> sets.add(new ArrayList<>(List.of(option))));
            }
        }
        return sets.stream().map(WidthOptions::of).toList();
    }

    /** The fewest carriers that serve a request. */
    int minCarriers(Demand.Rate rate, boolean pinned, Mode mode) {
        return carriersFor(servesInFull && !pinned ? rate.maxGbps() : rate.minGbps(), mode);
    }

    /** How many carriers the blocks of a pin hold. */
    int carriersIn(List<Integer> pin, Mode mode) {
        return pin.stream()
                .mapToInt(slots -> slots / grid.slotsFor(mode.widthMHz()))
                .sum();
    }

    static int carriersFor(BigDecimal gbps, Mode mode) {
        return Math.max(
                1,
                gbps.divide(mode.gbps(), 0, RoundingMode.CEILING)
                        .min(MAX_CARRIERS)
                        .intValue());
    }

    /** A live channel has its pin's width, and lies where it lies. */
    Stream<WidthOption> inMode(Demand.Rate rate, List<Integer> pin, Mode mode) {
        int carrierSlots = grid.slotsFor(mode.widthMHz());
        int pinSlots = pin.stream().mapToInt(Integer::intValue).sum();
        int maxCarriers = Math.min(
                carriersFor(rate.maxGbps(), mode), pin.isEmpty() ? grid.slots() / carrierSlots : carriersIn(pin, mode));
        return IntStream.rangeClosed(minCarriers(rate, !pin.isEmpty(), mode), maxCarriers)
                .mapToObj(carriers -> new WidthOption(
                        pin.isEmpty() ? carriers * carrierSlots : pinSlots,
                        mode.gbps()
                                .multiply(BigDecimal.valueOf(carriers))
                                .min(rate.maxGbps())
                                .movePointRight(rateDecimals)
                                .longValueExact(),
                        mode,
                        carriers,
                        carrierSlots,
                        pin.isEmpty() ? firstSlots(mode, contiguous ? carriers : 1) : null))
                .takeWhile(WidthOption::canStart);
    }

    private @Nullable BitSet firstSlots(Mode mode, int carriers) {
        return mode.tuning().equals(TuningRange.ANY)
                ? null
                : firstSlots
                        .computeIfAbsent(
                                new Tuned(mode.name(), carriers),
                                key -> Optional.ofNullable(Carriers.firstSlots(grid, mode, carriers)))
                        .orElse(null);
    }

    private boolean isBeaten(WidthOption option, List<WidthOption> narrower, List<FixedChannels> legs) {
        for (int i = narrower.size() - 1; i >= 0; i--) {
            if (narrower.get(i).quantity() >= option.quantity() && tunesWithin(narrower.get(i), option, legs)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayFollow(WidthOption lower, WidthOption higher, List<FixedChannels> legs) {
        return lower.quantity() < higher.quantity() && tunesWithin(lower, higher, legs);
    }

    private boolean tunesWithin(WidthOption inner, WidthOption outer, List<FixedChannels> legs) {
        return legs.stream().allMatch(leg -> tunesWithin(inner.on(leg, contiguous), outer.on(leg, contiguous)));
    }

    /** Whether a narrower option can be tuned within the slots of a wider one, wherever that lies. */
    private boolean tunesWithin(WidthOption inner, WidthOption outer) {
        BitSet own = inner.firstSlots();
        BitSet others = outer.firstSlots();
        if (own == null || !contiguous) {
            return own == null || (own.equals(others) && inner.carrierSlots() == outer.carrierSlots());
        }
        return (others == null ? IntStream.rangeClosed(0, grid.slots() - outer.slots()) : others.stream())
                .allMatch(first -> own.previousSetBit(first + outer.slots() - inner.slots()) >= first);
    }

    private static BigDecimal cost(WidthOption option) {
        BigDecimal each = option.mode().cost();
        return each == null ? BigDecimal.ZERO : each.multiply(BigDecimal.valueOf(option.carriers()));
    }
}
