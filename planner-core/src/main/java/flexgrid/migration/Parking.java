package flexgrid.migration;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.optics.Carriers;
import flexgrid.optics.HeldBlock;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.RouteLimits;
import flexgrid.optics.SlotOccupancy;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RouteQuery;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The places where a channel could wait: free slots that its mode can tune to and its fixed grids allow. They lie on its route, on the
 * route of its goal, or on one of the shortest other routes where its mode has its margin.
 */
final class Parking {
    private static final int DETOURS = 6;

    /** The most channels for which other routes are sought. */
    private static final int MAX_DETOURED = 500;

    /** The places tried on one route, unless every one is asked for. */
    private static final int FEW = 3;

    private final LitNetwork lit;
    private final Grid grid;
    private final Map<List<Object>, List<List<String>>> detours = new HashMap<>();
    private @Nullable SlotOccupancy goals;
    private @Nullable ModeSelector modes;

    Parking(LitNetwork lit) {
        this.lit = lit;
        grid = lit.scenario.grid();
    }

    /** Call this when the channels have other goals. */
    void forgetGoals() {
        goals = null;
    }

    /** Places that no channel is heading for are offered first. */
    private SlotOccupancy goals() {
        if (goals == null) {
            goals = new SlotOccupancy(
                    lit.scenario,
                    lit.channels.values().stream()
                            .map(mover -> mover.goal)
                            .filter(Objects::nonNull)
                            .toList());
        }
        return goals;
    }

    /** Each has one leg elsewhere, or both if they keep one frequency. */
    List<Lightpath> places(ChannelMover mover, Legs legs, boolean every) {
        Lightpath now = mover.now();
        Lightpath from = now == null ? mover.goal : now;
        if (from == null) {
            return List.of();
        }
        List<HeldBlock> own = lit.heldBy(mover.id);
        own.forEach(lit.fibres::remove);
        Request request = lit.request(mover.id);
        List<List<Segment>> has = Legs.of(from);
        List<Lightpath> places = new ArrayList<>();
        if (legs.moveTogether() && has.size() == 2) {
            for (List<Segment> both : retuned(request, List.of(has.get(0), has.get(1)), every)) {
                legs.joined(List.of(both.subList(0, 1), both.subList(1, 2))).ifPresent(places::add);
            }
        } else {
            for (int leg = has.size() - 1; leg >= 0; leg--) {
                for (List<Segment> way : ways(request, has.get(leg), mover.goal, leg)) {
                    for (List<Segment> parked : retuned(request, List.of(way), every)) {
                        List<List<Segment>> changed = new ArrayList<>(has);
                        changed.set(leg, parked);
                        legs.joined(changed).ifPresent(places::add);
                    }
                }
            }
        }
        own.forEach(lit.fibres::add);
        return places.stream()
                .distinct()
                .filter(place -> Legs.kept(place, from) < has.size())
                .collect(Collectors.partitioningBy(place -> !every && takesAGoal(place)))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Whether another channel is heading for some of its slots. */
    private boolean takesAGoal(Lightpath place) {
        return lit.blocks(place).stream()
                .flatMap(block -> goals().inTheWay(block.fibres(), block.range()).stream())
                .anyMatch(other -> !other.request().equals(place.request()));
    }

    /** A leg as it is, as in the goal, and with its transceivers on other routes. */
    private List<List<Segment>> ways(Request request, List<Segment> leg, @Nullable Lightpath goal, int index) {
        Set<List<Segment>> ways = new LinkedHashSet<>(List.of(leg));
        if (goal != null && index < goal.legs().size()) {
            ways.add(Legs.of(goal).get(index));
        }
        if (leg.size() == 1) {
            detours(request, leg.get(0), index > 0).stream()
                    .map(route -> List.of(leg.get(0).withRoute(route)))
                    .forEach(ways::add);
        }
        return List.copyOf(ways);
    }

    private List<List<String>> detours(Request request, Segment segment, boolean backup) {
        Transmission sent = segment.transmission();
        List<Object> key = List.of(request.id(), backup, sent == null ? "" : sent.mode());
        if (detours.size() >= MAX_DETOURED) {
            return detours.getOrDefault(key, List.of());
        }
        return detours.computeIfAbsent(key, absent -> {
            Request free = request.pinned() ? RequestEdits.released(request) : request;
            Protection protection = free.protection();
            Request alone = free.withProtection(null)
                    .withRoute(backup && protection != null ? protection.route() : free.route());
            Optional<Mode> mode = Carriers.modeOf(lit.scenario, segment);
            if ((request.pinned() && !request.movable()) || (sent != null && mode.isEmpty())) {
                return List.of();
            }
            if (modes == null) {
                modes = new ModeSelector(lit.scenario, List.of());
            }
            RouteLimits limits = modes.forRequest(alone).limits();
            RouteLimit limit = mode.map(each -> limits.signalLimit(each, request.oneWay()))
                    .orElseGet(() -> limits.gsnrLimit(alone));
            return new RouteFinder(lit.network, lit.network.lengthWeights())
                    .find(RouteQuery.of(lit.network, alone), limit, DETOURS).routes().stream()
                            .map(routes -> routes.working().linkIds())
                            .toList();
        });
    }

    /** The segments of one leg, or of two that keep one frequency, in other slots. */
    private List<List<Segment>> retuned(Request request, List<List<Segment>> legs, boolean every) {
        Lightpath shape = new Legs(lit, request).joined(legs).orElse(null);
        if (shape == null) {
            return List.of();
        }
        List<HeldBlock> blocks = lit.blocks(shape);
        List<List<Segment>> found = new ArrayList<>();
        if (blocks.size() == 1) {
            for (int place : freePlaces(blocks.get(0), every)) {
                blocks.get(0).moveTo(place);
                found.add(segments(shape, blocks));
            }
            return found;
        }
        // Blocks of one segment must keep apart, so each is held while the next is placed.
        int placed = 0;
        for (HeldBlock block : blocks) {
            List<Integer> places = freePlaces(block, false);
            if (places.isEmpty()) {
                break;
            }
            block.moveTo(places.get(0));
            lit.fibres.add(block);
            placed++;
        }
        blocks.subList(0, placed).forEach(lit.fibres::remove);
        return placed == blocks.size() ? List.of(segments(shape, blocks)) : List.of();
    }

    /** The few are the lowest that no channel is heading for, or else the lowest and the highest of all. */
    private List<Integer> freePlaces(HeldBlock block, boolean every) {
        BitSet free = lit.fibres
                .conflicts(block.fibres(), block.slots(), lit.fibres.allowedSlots(block), null)
                .freePlaces();
        if (every || free.isEmpty()) {
            return free.stream().boxed().toList();
        }
        BitSet unwanted =
                goals().conflicts(block.fibres(), block.slots(), free, null).freePlaces();
        List<Integer> few = new ArrayList<>();
        for (int place = unwanted.nextSetBit(0);
                place >= 0 && few.size() < FEW;
                place = unwanted.nextSetBit(place + block.slots())) {
            few.add(place);
        }
        return few.isEmpty() ? List.of(free.nextSetBit(0), free.length() - 1) : few;
    }

    /** Those of a lightpath, in the slots where its blocks are held. */
    private List<Segment> segments(Lightpath shape, List<HeldBlock> blocks) {
        List<Segment> all = shape.segments();
        return IntStream.range(0, all.size())
                .mapToObj(index -> all.get(index)
                        .withBlocks(blocks.stream()
                                .filter(block -> block.segments().stream().anyMatch(each -> each.index() == index))
                                .sorted(Comparator.comparingInt(HeldBlock::firstSlot))
                                .map(block -> grid.block(block.firstSlot(), block.slots()))
                                .toList()))
                .toList();
    }
}
