package flexgrid.study.retune;

import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.FreeRegenerators;
import flexgrid.optics.HeldBlock;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.SlotOccupancy;
import flexgrid.routing.Network;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.CountedResource;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets requests in among live channels, by retuning some of those. The searches are greedy, and are limited by a count of their work, so unless they are stopped they give the same moves on any machine. An instance serves one question, and gathers its moves.
 */
public final class Retuner {
    private static final int ROUTES_OF_A_NEW_SERVICE = 12;
    private static final int ROUTES_OF_A_BLOCKED_REQUEST = 4;
    /** Work is counted in channels and slots looked at. */
    private static final long WORK_FOR_A_NEW_SERVICE = 5_000_000;

    private static final long WORK_FOR_ONE_OPTION = 50_000;
    private static final long WORK_FOR_ALL_OPTIONS = 150_000_000;
    /** The longest chain that is tried for one blocked request. */
    private static final int MAX_MOVES_FOR_ONE = 16;

    private final Scenario scenario;
    private final ModeSelector modes;
    private final Network network;
    private final SlotOccupancy fibres;
    private final RoomMaker roomMaker;
    private final BooleanSupplier stop;

    /** How many more carriers each node can regenerate. */
    private final int[] spareRegenerators;

    /** Null if no site has a limit. */
    private final @Nullable SiteRoom sites;

    private final List<Lightpath> before;
    private final List<Shift> moves = new ArrayList<>();

    /**
     * Starts from valid lightpaths.
     *
     * @param keep the requests whose channels stay where they are
     */
    public Retuner(Scenario scenario, Collection<Lightpath> lightpaths, Set<String> keep, BooleanSupplier stop) {
        this.scenario = scenario;
        this.stop = stop;
        before = List.copyOf(lightpaths);
        modes = new ModeSelector(scenario, List.of());
        network = new Network(scenario.topology());
        fibres = new SlotOccupancy(scenario, lightpaths);
        sites = SiteRoom.beside(scenario, lightpaths).orElse(null);
        roomMaker = new RoomMaker(fibres);
        fibres.blocks().forEach(block -> block.fix(keep.contains(block.request()) || endsWithContention(block)));
        spareRegenerators = FreeRegenerators.beside(scenario, network, lightpaths);
    }

    /** The searches here see only fibres, so such a channel stays where it is. */
    private boolean endsWithContention(HeldBlock block) {
        return sites != null
                && block.segments().stream()
                        .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                        .anyMatch(site -> sites.addDrops().hasContention(network.node(site)));
    }

    private static int regenerators(ServiceOption option, int node) {
        return CountedResource.REGENERATORS.units(option.candidate(), option.level(), node);
    }

    private boolean hasEquipment(ServiceOption option) {
        return (sites == null || sites.use().lack(option.candidate(), option.level()) == null)
                && IntStream.range(1, option.candidate().segments())
                        .map(segment -> option.candidate().route(segment).node(0))
                        .allMatch(node -> regenerators(option, node) <= Math.max(0, spareRegenerators[node]));
    }

    private ServiceOptions options(Request request) {
        return new ServiceOptions(scenario, network, modes, request, sites == null ? null : sites.addDrops());
    }

    /** The channels that it started from, after the moves so far. */
    public RetunedChannels retuned() {
        return new RetunedChannels(before, moves, scenario.grid());
    }

    /** Looks on every route, however long, for a place where a request fits with no move. */
    public FreePlace freePlace(Request request) {
        return FreePlace.find(scenario, options(request), network, fibres, this::hasEquipment, request);
    }

    /** Makes room for a request at its least width with the fewest moves found, and returns it pinned there. */
    public Optional<Request> admitWithFewestMoves(Request request, int mostMoves) {
        List<ServiceOption> options =
                narrowest(request).stream().filter(this::couldFit).toList();
        long began = fibres.work();
        for (int most = 0; most <= mostMoves && !options.isEmpty() && !stop.getAsBoolean(); most++) {
            long share = WORK_FOR_A_NEW_SERVICE / options.size() / Math.min(mostMoves + 1, MAX_MOVES_FOR_ONE);
            for (ServiceOption option : options) {
                Optional<RoomMaker.Opening> opening = find(option, most, share);
                if (opening.isPresent()) {
                    return opening.map(this::take);
                }
            }
            if (fibres.work() - began > 2 * WORK_FOR_A_NEW_SERVICE) {
                break;
            }
        }
        return Optional.empty();
    }

    /**
     * Lets requests in, each time the one with the most profit for a move, until there are {@code mostMoves} in all.
     * Returns them pinned to their places.
     */
    public List<Request> admitMostProfitable(List<Request> requests, int mostMoves) {
        RouteFinder finder = new RouteFinder(network, network.lengthWeights());
        List<ServiceOption> options = new ArrayList<>(requests.stream()
                .takeWhile(request -> !stop.getAsBoolean())
                .flatMap(request -> routings(finder, request, ROUTES_OF_A_BLOCKED_REQUEST).stream()
                        .map(options(request)::on)
                        .flatMap(List::stream))
                .sorted(Comparator.comparing(ServiceOption::profit).reversed())
                .toList());
        List<Request> admitted = new ArrayList<>();
        long workLimit = fibres.work() + WORK_FOR_ALL_OPTIONS;
        while (true) {
            options.removeIf(option -> !couldFit(option));
            Optional<RoomMaker.Opening> best =
                    bestOpening(options, Math.min(MAX_MOVES_FOR_ONE, mostMoves - moves.size()), workLimit);
            if (best.isEmpty()) {
                return admitted;
            }
            Request request = take(best.get());
            admitted.add(request);
            options.removeIf(option -> option.request().id().equals(request.id()));
        }
    }

    /** Offers come by falling profit. One that fails with every move that is left is dropped from the list. */
    private Optional<RoomMaker.Opening> bestOpening(List<ServiceOption> options, int mostMoves, long workLimit) {
        Optional<RoomMaker.Opening> best = Optional.empty();
        double bestRate = 0;
        for (int k = 0; k < options.size() && fibres.work() < workLimit && !stop.getAsBoolean(); k++) {
            double profit = options.get(k).profit().doubleValue();
            if (profit <= bestRate) {
                break;
            }
            int worthwhile = (int) Math.min(mostMoves, Math.ceil(profit / bestRate) - 1);
            Optional<RoomMaker.Opening> opening = fewestMoves(options.get(k), worthwhile);
            if (opening.isPresent()) {
                best = opening;
                bestRate = profit / Math.max(1, opening.get().moves().size());
            } else if (worthwhile == mostMoves) {
                options.remove(k--);
            }
        }
        return best;
    }

    private Optional<RoomMaker.Opening> find(ServiceOption option, int mostMoves, long work) {
        return roomMaker
                .find(option, mostMoves, work)
                .filter(opening -> option.keepsApart(
                        opening.blocks().stream().map(HeldBlock::firstSlot).toList()));
    }

    private Optional<RoomMaker.Opening> fewestMoves(ServiceOption option, int mostMoves) {
        for (int most = 0; most <= mostMoves; most++) {
            Optional<RoomMaker.Opening> opening = find(option, most, WORK_FOR_ONE_OPTION);
            if (opening.isPresent()) {
                return opening;
            }
        }
        return Optional.empty();
    }

    /** Goes on with moves that join up free spectrum, until none helps or there are {@code mostMoves} in all. */
    public void joinFreeSpectrum(int mostMoves) {
        Compaction compaction = new Compaction(fibres);
        while (moves.size() < mostMoves && !stop.getAsBoolean()) {
            Optional<Shift> move = compaction.step(fibres.blocks());
            if (move.isEmpty()) {
                return;
            }
            moves.add(move.get());
        }
    }

    /**
     * The place for a request, at its least width, whose channels in the way are worth least.
     *
     * @param worth the profit of each request that may be displaced
     */
    public Optional<Displacement> cheapestDisplacement(Request request, Map<String, BigDecimal> worth) {
        CheapestPlaces cheapest = new CheapestPlaces(fibres, worth);
        narrowest(request).forEach(cheapest::consider);
        return cheapest.found();
    }

    private List<ServiceOption> narrowest(Request request) {
        return routings(new RouteFinder(network, network.lengthWeights()), request, ROUTES_OF_A_NEW_SERVICE).stream()
                .flatMap(options(request)::narrowestOn)
                .filter(this::hasEquipment)
                .toList();
    }

    private List<RoutePair> routings(RouteFinder finder, Request request, int count) {
        return finder.findSome(RouteQuery.of(network, request), RouteLimit.NONE, count)
                .routes();
    }

    private boolean couldFit(ServiceOption option) {
        List<int[]> segments = option.segments(fibres);
        return hasEquipment(option)
                && IntStream.range(0, segments.size())
                        .allMatch(i -> fibres.couldHold(segments.get(i), option.slots(i)));
    }

    /** Makes an opening's moves, and keeps its blocks free of later ones. */
    private Request take(RoomMaker.Opening opening) {
        opening.moves().forEach(move -> move.block().moveTo(move.to().firstSlot()));
        moves.addAll(opening.moves());
        opening.blocks().forEach(fibres::add);
        if (sites != null) {
            sites.use().take(opening.option().candidate(), opening.option().level(), 1);
            opening.option()
                    .addTo(
                            sites.addDrops(),
                            opening.blocks().stream().map(HeldBlock::firstSlot).toList());
        }
        Arrays.setAll(spareRegenerators, node -> spareRegenerators[node] - regenerators(opening.option(), node));
        return opening.option()
                .pinnedAt(opening.blocks().stream()
                        .map(block -> block.firstSlot())
                        .toList());
    }
}
