package flexgrid.optics;

import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.routing.Arcs;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who holds which slots of each fibre. The reasons, the hand edits and the retunes all ask here; only the searches, for speed, and the
 * validator keep their own. A fibre is an arc if some request is one-way, and otherwise a link. It takes a scenario as it is, so a draft
 * may have unknown links or blocks outside the band. Not thread-safe.
 */
public final class SlotOccupancy {
    /**
     * Something that is in a block's way, as it is shown.
     *
     * @param name a request's id, or words for reserved spectrum
     * @param fixed whether the planner may not move it
     */
    public record Obstacle(String name, SlotRange range, boolean lightpath, boolean fixed) {}

    private final Scenario scenario;
    private final List<Link> links;
    private final Map<String, Integer> linkIndex = new HashMap<>();
    private final boolean directed;
    private final UsableSpectrum usable;
    private final FixedGrid fixedGrid;
    private final BitSet[] reservedByLink;
    private final List<List<HeldBlock>> byFibre;
    private final List<HeldBlock> ofLightpaths = new ArrayList<>();
    private final Map<HeldBlock, Optional<BitSet>> tuning = new HashMap<>();
    private final long[] litSlots;

    /** The blocks and slots that all counts of conflicts have looked at. Searches are limited by this, so that they repeat. */
    private long work;

    /** With some lightpaths, of which the pinned ones are fixed. One whose request is gone is left out. */
    public SlotOccupancy(Scenario scenario, Collection<Lightpath> lightpaths) {
        this.scenario = scenario;
        links = scenario.topology().links();
        IntStream.range(0, links.size())
                .forEach(link -> linkIndex.put(links.get(link).id(), link));
        directed = scenario.requests().stream().anyMatch(Request::oneWay);
        usable = UsableSpectrum.of(scenario);
        fixedGrid = new FixedGrid(scenario);
        reservedByLink =
                links.stream().map(link -> usable.excludedOn(link.id())).toArray(BitSet[]::new);
        litSlots = new long[directed ? 2 * links.size() : links.size()];
        byFibre = Stream.<List<HeldBlock>>generate(ArrayList::new)
                .limit(litSlots.length)
                .toList();
        Map<String, Request> requests = lightpaths.isEmpty() ? Map.of() : scenario.requestsById();
        for (Lightpath lightpath : lightpaths) {
            Request request = requests.get(lightpath.request());
            if (request != null) {
                List<HeldBlock> blocks = blocksOf(request, lightpath);
                ofLightpaths.addAll(blocks);
                blocks.forEach(this::add);
            }
        }
    }

    /** With all lightpaths but a request's own. */
    public static SlotOccupancy around(Request request, Scenario scenario, List<Lightpath> lightpaths) {
        return new SlotOccupancy(
                scenario,
                lightpaths.stream()
                        .filter(other -> !other.request().equals(request.id()))
                        .toList());
    }

    private @Nullable Link link(String id) {
        Integer link = linkIndex.get(id);
        return link == null ? null : links.get(link);
    }

    /** What a lightpath would hold. Legs that have the same frequency hold one block together. */
    public List<HeldBlock> blocksOf(Request request, Lightpath lightpath) {
        List<RoutedSegment> segments = RoutedSegment.of(this::link, request, lightpath);
        List<HeldBlock> blocks = new ArrayList<>();
        boolean together = request.protection() != null
                && request.protection().sameFrequency()
                && segments.stream()
                                .map(each -> each.segment().ranges())
                                .distinct()
                                .count()
                        == 1;
        for (List<RoutedSegment> group :
                together ? List.of(segments) : segments.stream().map(List::of).toList()) {
            int[] fibres = group.stream()
                    .flatMapToInt(each ->
                            Arrays.stream(fibres(each.from(), each.segment().route(), request.oneWay())))
                    .toArray();
            for (SlotRange range : group.get(0).segment().ranges()) {
                blocks.add(new HeldBlock(request.id(), group, fibres, range, request.pinned()));
            }
        }
        return blocks;
    }

    public Grid grid() {
        return scenario.grid();
    }

    public int fibres() {
        return litSlots.length;
    }

    /** Those that light takes along some links, from a node. */
    public int[] fibres(String from, List<String> route, boolean oneWay) {
        IntStream.Builder arcs = IntStream.builder();
        String node = from;
        for (String id : route) {
            Integer link = linkIndex.get(id);
            if (link != null) {
                arcs.add(links.get(link).from().equals(node) ? Arcs.forward(link) : Arcs.backward(link));
                node = links.get(link).farEnd(node);
            }
        }
        return fibres(arcs.build().toArray(), oneWay);
    }

    /** The same along some arcs. */
    public int[] fibres(int[] arcs, boolean oneWay) {
        if (!directed) {
            return Arrays.stream(arcs).map(Arcs::link).toArray();
        }
        return oneWay
                ? arcs
                : Arrays.stream(arcs)
                        .flatMap(arc -> IntStream.of(arc, Arcs.reverse(arc)))
                        .toArray();
    }

    private int linkOf(int fibre) {
        return directed ? Arcs.link(fibre) : fibre;
    }

    /** The blocks of the lightpaths that it was made with, in their order. */
    public List<HeldBlock> blocks() {
        return ofLightpaths;
    }

    public List<HeldBlock> on(int fibre) {
        return byFibre.get(fibre);
    }

    /** The slots that a fibre does not offer. Read it only. */
    public BitSet reserved(int fibre) {
        return reservedByLink[linkOf(fibre)];
    }

    /** The first slots that its mode and any fixed grid allow one of {@link #blocks}; null for any. */
    public @Nullable BitSet tuning(HeldBlock block) {
        return tuning.computeIfAbsent(block, key -> Optional.ofNullable(allowedSlots(block)))
                .orElse(null);
    }

    /** The same for any block of a lightpath, worked out anew. */
    public @Nullable BitSet allowedSlots(HeldBlock block) {
        Segment segment = block.segments().get(0).segment();
        List<String> route = block.segments().stream()
                .flatMap(each -> each.segment().route().stream())
                .toList();
        return onGrid(segment.withRoute(route), block.slots(), Carriers.firstSlots(scenario, segment, block.slots()));
    }

    /** Of some first slots, those at which a block of a segment lies on the channels of its fixed-grid links. Null stands for any. */
    public @Nullable BitSet onGrid(Segment segment, int blockSlots, @Nullable BitSet tuned) {
        int carrierSlots = Carriers.modeOf(scenario, segment)
                .map(mode -> grid().slotsFor(mode.widthMHz()))
                .orElse(blockSlots);
        int carriers = Math.min(segment.carriers(), blockSlots / Math.max(1, carrierSlots));
        FixedChannels channels = fixedGrid.along(segment.route());
        if (carriers <= 1) {
            return channels.firstSlots(blockSlots, 1, tuned);
        }
        return channels.isFixed() && carriers * carrierSlots != blockSlots
                ? new BitSet()
                : channels.firstSlots(carrierSlots, carriers, tuned);
    }

    public FixedGrid fixedGrid() {
        return fixedGrid;
    }

    public long work() {
        return work;
    }

    public void add(HeldBlock block) {
        for (int fibre : block.fibres()) {
            on(fibre).add(block);
            litSlots[fibre] += block.slots();
        }
    }

    public void remove(HeldBlock block) {
        for (int fibre : block.fibres()) {
            on(fibre).remove(block);
            litSlots[fibre] -= block.slots();
        }
    }

    /** Whether each of some fibres has slots enough for one more block, wherever they lie. If not, no retune can make room. */
    public boolean couldHold(int[] fibres, int width) {
        for (int fibre : fibres) {
            BitSet reserved = reserved(fibre);
            long guards = Math.max(
                    0,
                    on(fibre).size()
                            - reserved.stream()
                                    .filter(slot -> !reserved.get(slot + 1))
                                    .count());
            if (litSlots[fibre] + reserved.cardinality() + width + grid().guardSlots() * guards > grid().slots()) {
                return false;
            }
        }
        return true;
    }

    /**
     * What is in the way of a block on some fibres, at each first slot.
     *
     * @param tuned the first slots that its mode allows; null for any
     * @param own the block itself, if it is held already
     */
    public Conflicts conflicts(int[] fibres, int width, @Nullable BitSet tuned, @Nullable HeldBlock own) {
        List<HeldBlock> met = met(fibres, own);
        work += grid().slots();
        return new Conflicts(grid(), width, met, reserved(fibres), tuned);
    }

    private List<HeldBlock> met(int[] fibres, @Nullable HeldBlock own) {
        long mark = ++work;
        if (own != null) {
            own.metBy = mark;
        }
        List<HeldBlock> met = new ArrayList<>();
        for (int fibre : fibres) {
            work += on(fibre).size();
            for (HeldBlock block : on(fibre)) {
                if (block.metBy != mark) {
                    block.metBy = mark;
                    met.add(block);
                }
            }
        }
        return met;
    }

    private BitSet reserved(int[] fibres) {
        BitSet reserved = new BitSet();
        Arrays.stream(fibres).forEach(fibre -> reserved.or(reserved(fibre)));
        return reserved;
    }

    /** The blocks that one in these slots would overlap, or leave too little guard to. */
    public List<HeldBlock> inTheWay(int[] fibres, SlotRange range) {
        return met(fibres, null).stream()
                .filter(block -> block.meets(range.firstSlot(), range.slots(), grid().guardSlots()))
                .toList();
    }

    /** The same by name, and after them the reserved spectrum. */
    public List<Obstacle> obstacles(int[] fibres, SlotRange range) {
        Set<String> route = Arrays.stream(fibres)
                .mapToObj(fibre -> links.get(linkOf(fibre)).id())
                .collect(Collectors.toSet());
        return Stream.concat(
                        inTheWay(fibres, range).stream()
                                .map(block -> new Obstacle(block.request(), block.range(), true, block.fixed())),
                        usable.exclusionsAlong(route).stream()
                                .filter(exclusion -> exclusion.range().overlaps(range))
                                .map(exclusion ->
                                        new Obstacle(name(exclusion.reservation()), exclusion.range(), false, true)))
                .toList();
    }

    private static String name(@Nullable Reservation area) {
        return area == null
                ? "the gap between the bands"
                : "reserved spectrum" + (area.name().isEmpty() ? "" : " (" + area.name() + ")");
    }

    /** The runs in which a new block could lie on all of some fibres, lowest first. */
    public List<SlotRange> freeRuns(int[] fibres) {
        BitSet taken = conflicts(fibres, 1, null, null).freePlaces();
        taken.flip(0, grid().slots());
        return UsableSpectrum.freeRuns(grid(), taken);
    }
}
