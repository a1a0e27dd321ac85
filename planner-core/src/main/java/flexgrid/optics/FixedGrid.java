package flexgrid.optics;

import flexgrid.limits.Limits;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.routing.Route;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The fixed-grid links of a scenario, and the {@link FixedChannels} of any route. It takes a scenario as it is, so a draft may
 * have unknown links or a spacing that is no whole number of slots. Any number of threads may use one.
 */
public final class FixedGrid {
    private record Key(int channelSlots, BitSet centres, BitSet openCentres) {}

    private final FixedChannels[] byLink;
    private final Map<String, FixedChannels> byId = new HashMap<>();
    private final Map<Key, FixedChannels> known = new ConcurrentHashMap<>();
    private final List<FixedChannels> kinds;

    public FixedGrid(Scenario scenario) {
        List<Link> links = scenario.topology().links();
        byLink = new FixedChannels[links.size()];
        Arrays.fill(byLink, FixedChannels.NONE);
        UsableSpectrum usable = null;
        for (int link = 0; link < byLink.length; link++) {
            Integer spacingMHz = links.get(link).gridMHz();
            if (spacingMHz != null && spacingMHz > 0 && scenario.grid().slotMHz() > 0) {
                usable = usable == null ? UsableSpectrum.of(scenario) : usable;
                byLink[link] = channels(
                        scenario.grid(),
                        spacingMHz,
                        usable.excludedOn(links.get(link).id()));
                byId.put(links.get(link).id(), byLink[link]);
            }
        }
        kinds = Arrays.stream(byLink).filter(FixedChannels::isFixed).distinct().toList();
    }

    private FixedChannels channels(Grid grid, int spacingMHz, BitSet excluded) {
        int channelSlots = spacingMHz / grid.slotMHz();
        BitSet centres = new BitSet();
        BitSet open = new BitSet();
        for (int centre = 1; centre < 2 * Math.min(grid.slots(), Limits.SLOTS); centre++) {
            long twiceOffsetMHz = 2 * (grid.startMHz() - Grid.ITU_ANCHOR_MHZ) + (long) centre * grid.slotMHz();
            if (twiceOffsetMHz % (2L * spacingMHz) == 0) {
                SlotRange channel = FixedChannels.channel(centre, channelSlots);
                centres.set(centre);
                open.set(
                        centre,
                        channel.firstSlot() >= 0
                                && channel.endSlot() <= grid.slots()
                                && excluded.get(channel.firstSlot(), channel.endSlot())
                                        .isEmpty());
            }
        }
        return shared(channelSlots, centres, open);
    }

    private FixedChannels shared(int channelSlots, BitSet centres, BitSet open) {
        return known.computeIfAbsent(
                new Key(channelSlots, centres, open), key -> new FixedChannels(channelSlots, centres, open));
    }

    /** Whether no link has a fixed grid. */
    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** The channels of the fixed-grid links; those that are alike only once. */
    public List<FixedChannels> kinds() {
        return kinds;
    }

    public FixedChannels on(int link) {
        return byLink[link];
    }

    public FixedChannels along(Route route) {
        FixedChannels common = FixedChannels.NONE;
        for (int hop = 0; !isEmpty() && hop < route.hops(); hop++) {
            common = inCommon(common, byLink[route.links()[hop]]);
        }
        return common;
    }

    /** The same along some links, by their ids. */
    public FixedChannels along(List<String> route) {
        return route.stream()
                .map(link -> byId.getOrDefault(link, FixedChannels.NONE))
                .reduce(FixedChannels.NONE, this::inCommon);
    }

    /** For a block that must suit both. */
    public FixedChannels inCommon(FixedChannels one, FixedChannels other) {
        if (one == other || !one.isFixed() || !other.isFixed()) {
            return one.isFixed() ? one : other;
        }
        return shared(
                Math.min(one.channelSlots, other.channelSlots),
                both(one.centres, other.centres),
                both(one.openCentres, other.openCentres));
    }

    private static BitSet both(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both;
    }

    /** The links whose channels fail a test. */
    BitSet linksFailing(Predicate<FixedChannels> test) {
        Set<FixedChannels> failing = kinds.stream().filter(test.negate()).collect(Collectors.toSet());
        BitSet links = new BitSet();
        for (int link = 0; !failing.isEmpty() && link < byLink.length; link++) {
            links.set(link, failing.contains(byLink[link]));
        }
        return links;
    }
}
