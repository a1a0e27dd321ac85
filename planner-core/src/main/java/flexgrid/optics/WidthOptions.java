package flexgrid.optics;

import flexgrid.model.Mode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The widths that a request may take on a route, as levels of service. A higher level carries more, and is no narrower.
 * Wherever a level can be tuned, the one below can be tuned within its slots.
 * Level 0 is no service. For a request in slots, a level is its width; for a bit rate, levels count from 1.
 *
 * <p>A level carries a quantity: slots, or units of bit rate. Its profit is that times the request's unit profit.
 */
public final class WidthOptions {
    /**
     * One level of a bit-rate request.
     *
     * @param firstSlots where its block may start, or if it may be split each of its carriers; null for anywhere. It is never changed.
     */
    public record WidthOption(
            int slots,
            long quantity,
            Mode mode,
            int carriers,
            int carrierSlots,
            @Nullable BitSet firstSlots) {
        /** These carriers, where another segment lets them carry only so much. */
        public WidthOption carrying(long less) {
            return less == quantity ? this : new WidthOption(slots, less, mode, carriers, carrierSlots, firstSlots);
        }

        /** These carriers on some channels. If they may be split, each starts by itself. */
        WidthOption on(FixedChannels channels, boolean contiguous) {
            return channels.isFixed()
                    ? new WidthOption(
                            slots,
                            quantity,
                            mode,
                            carriers,
                            carrierSlots,
                            channels.firstSlots(carrierSlots, contiguous ? carriers : 1, firstSlots))
                    : this;
        }

        boolean canStart() {
            return firstSlots == null || !firstSlots.isEmpty();
        }
    }

    private static final WidthOption[] IN_SLOTS = {};

    private final int minLevel;
    private final int maxLevel;
    private final int levelStep;
    private final WidthOption[] options;

    // For a request in slots: the step of its own demand, and the channels of its segment.
    private final int stepSlots;
    private final FixedChannels channels;

    private WidthOptions(
            int minLevel, int maxLevel, int levelStep, WidthOption[] options, int stepSlots, FixedChannels channels) {
        this.stepSlots = stepSlots;
        this.channels = channels;
        this.minLevel = minLevel;
        this.maxLevel = maxLevel;
        this.levelStep = levelStep;
        this.options = options;
    }

    /** Every multiple of the step between two widths, which are multiples themselves. */
    static WidthOptions ofSlots(int minSlots, int maxSlots, int stepSlots) {
        return new WidthOptions(minSlots, maxSlots, stepSlots, IN_SLOTS, stepSlots, FixedChannels.NONE);
    }

    /** The levels of a bit rate, lowest first. */
    public static WidthOptions of(List<WidthOption> options) {
        return new WidthOptions(1, options.size(), 1, options.toArray(WidthOption[]::new), 1, FixedChannels.NONE);
    }

    public int minLevel() {
        return minLevel;
    }

    public int maxLevel() {
        return maxLevel;
    }

    /** The next lower level, or 0. */
    public int below(int level) {
        return level > minLevel ? level - levelStep : 0;
    }

    /** Whether the request asks for slots, and not for a bit rate. */
    public boolean inSlots() {
        return options == IN_SLOTS;
    }

    /** The mode and carriers of a level of a bit rate. */
    public WidthOption option(int level) {
        return options[level - 1];
    }

    public int slots(int level) {
        return inSlots() ? level : option(level).slots();
    }

    public long quantity(int level) {
        return inSlots() ? level : option(level).quantity();
    }

    /** A request in slots counts as one carrier. */
    public int carriers(int level) {
        return inSlots() ? 1 : option(level).carriers();
    }

    /** The lowest level that carries at least so much, or 0. */
    public int levelFor(long quantity) {
        int level = inSlots()
                ? minLevel + (int) (Math.max(0, quantity - minLevel + levelStep - 1) / levelStep * levelStep)
                : minLevel;
        while (level <= maxLevel && quantity(level) < quantity) {
            level++;
        }
        return level <= maxLevel ? level : 0;
    }

    /** Where a level may start, given its mode's tuning and any fixed grid, as in {@link WidthOption}; null for anywhere. */
    public @Nullable BitSet firstSlots(int level) {
        return inSlots() ? channels.firstSlots(level, 1, null) : option(level).firstSlots();
    }

    /** When a level's width is split into blocks, each is a multiple of this. */
    public int grainSlots(int level) {
        return !inSlots() ? option(level).carrierSlots() : channels.isFixed() ? level : stepSlots;
    }

    /** The highest level that fits in so many slots, or 0. */
    public int fit(int roomSlots) {
        if (inSlots()) {
            if (roomSlots >= maxLevel) {
                return maxLevel;
            }
            return roomSlots < minLevel
                    ? 0
                    : levelStep == 1 ? roomSlots : roomSlots - (roomSlots - minLevel) % levelStep;
        }
        int low = 0;
        int high = maxLevel;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (option(middle).slots() <= roomSlots) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The level that earns most when each slot must be paid for; the highest of equals. */
    public int bestLevel(double unitProfit, double pricePerSlot) {
        return bestLevel(unitProfit, pricePerSlot, level -> 0);
    }

    /** The same, where each level of a bit rate has a further charge. */
    public int bestLevel(double unitProfit, double pricePerSlot, IntToDoubleFunction surcharge) {
        if (inSlots()) {
            return unitProfit >= pricePerSlot ? maxLevel : minLevel;
        }
        int best = minLevel;
        double most = Double.NEGATIVE_INFINITY;
        for (int level = minLevel; level <= maxLevel; level++) {
            double surplus =
                    unitProfit * quantity(level) - pricePerSlot * slots(level) - surcharge.applyAsDouble(level);
            if (surplus >= most) {
                most = surplus;
                best = level;
            }
        }
        return best;
    }

    /** These options without the levels above one of them. */
    public WidthOptions upTo(int level) {
        return level == maxLevel ? this : new WidthOptions(minLevel, level, levelStep, options, stepSlots, channels);
    }

    /** Of the widths of a request in slots, those that are allowed on each of some channels; empty if none is. */
    Optional<WidthOptions> allowedOn(List<FixedChannels> all) {
        int widest = all.stream().mapToInt(each -> each.channelSlots).reduce(maxLevel, Math::min);
        int[] levels = IntStream.iterate(minLevel, level -> level <= widest, level -> level + levelStep)
                .filter(level -> all.stream().allMatch(each -> each.allows(level, 1, null)))
                .toArray();
        // Only every second width can be centred, so those that are left are evenly spaced.
        return levels.length == 0
                ? Optional.empty()
                : Optional.of(new WidthOptions(
                        levels[0],
                        levels[levels.length - 1],
                        levels.length > 1 ? levels[1] - levels[0] : levelStep,
                        IN_SLOTS,
                        stepSlots,
                        channels));
    }

    /**
     * These options on the channels of one segment of a lightpath. Levels that cannot start are left out, and a request in slots
     * keeps only the widths that all segments allow. If that leaves nothing, the lowest level stays, with nowhere to start.
     */
    public WidthOptions on(FixedChannels own, List<FixedChannels> ofAllSegments, boolean contiguous) {
        if (inSlots()) {
            WidthOptions kept = allowedOn(ofAllSegments).orElseGet(() -> upTo(minLevel));
            return new WidthOptions(kept.minLevel, kept.maxLevel, kept.levelStep, IN_SLOTS, stepSlots, own);
        }
        List<WidthOption> placed = Arrays.stream(options, 0, maxLevel)
                .map(option -> option.on(own, contiguous))
                .toList();
        return of(placed.subList(0, (int)
                Math.max(1, placed.stream().takeWhile(WidthOption::canStart).count())));
    }

    /** Of each set of levels, those that fit in so many slots. A set of which none does is left out. */
    public static List<WidthOptions> within(List<WidthOptions> sets, int roomSlots) {
        for (WidthOptions widths : sets) {
            if (widths.slots(widths.maxLevel) > roomSlots) {
                return sets.stream()
                        .filter(each -> each.fit(roomSlots) > 0)
                        .map(each -> each.upTo(each.fit(roomSlots)))
                        .toList();
            }
        }
        return sets;
    }
}
