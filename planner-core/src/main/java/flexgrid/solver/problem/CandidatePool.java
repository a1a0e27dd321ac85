package flexgrid.solver.problem;

import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The candidates of each request. The lists grow as prices and earlier plans suggest routes, but never during a search. */
public final class CandidatePool {
    static final Candidate[] NONE = {};

    private static final List<Splitter.Weights> FOR_COST = List.of(Splitter.Weights.LEAST_EQUIPMENT);
    private static final List<Splitter.Weights> FOR_SPECTRUM =
            List.of(Splitter.Weights.LEAST_EQUIPMENT, Splitter.Weights.LEAST_SPECTRUM, Splitter.Weights.EVERY_SITE);

    private final List<Request> requests;
    private final CandidateMaker maker;
    private final Splitter splitter;
    private final boolean byCost;
    private final ModeSelector modes;
    /** No fibre has room for a wider request. */
    private final int maxRoomSlots;

    private final RouteQuery[] queries;
    private final Candidate[][] candidates;
    private final boolean[] complete;

    CandidatePool(Scenario scenario, FibreIndex fibres, ModeSelector modes, Spectrum fixed) {
        requests = scenario.requests();
        this.modes = modes;
        maxRoomSlots = fixed.widestRoom(scenario.contiguous());
        maker = new CandidateMaker(scenario, fibres, modes, maxRoomSlots);
        splitter = new Splitter(maker, fixed.guard(), scenario.contiguous());
        byCost = scenario.objective() == Objective.MIN_COST;
        queries = new RouteQuery[requests.size()];
        candidates = new Candidate[requests.size()][];
        complete = new boolean[requests.size()];
    }

    public CandidateMaker maker() {
        return maker;
    }

    /** Whether each segment of the request chooses its own mode. Its candidates are then a few of many on each route. */
    public boolean choosesModes(int r) {
        return maker.choosesModes(requests.get(r));
    }

    /** The request's levels of service, if it {@link #choosesModes}. */
    public List<ServiceLevel> levels(int r) {
        return maker.levels().of(requests.get(r));
    }

    /** The routes of the request's candidates, each once. */
    public Stream<RoutePair> routes(int r) {
        return Arrays.stream(candidates[r]).map(Candidate::routes).distinct();
    }

    /** What the request's routes must obey. */
    public RouteQuery query(int r) {
        return queries[r];
    }

    Candidate[] candidates(int r) {
        return candidates[r];
    }

    boolean complete(int r) {
        return complete[r];
    }

    /** Those of some widths that any fibre has room for. */
    public List<WidthOptions> withRoom(List<WidthOptions> widths) {
        return WidthOptions.within(widths, maxRoomSlots);
    }

    /** The request on some routes, with every width that an empty band would allow. They are not added. */
    public List<Candidate> inEmptyBand(int r, RoutePair routes) {
        Request request = requests.get(r);
        return request.hasSegments()
                ? maker.live(request, routes)
                : transparent(r, routes, modes.options(request, routes));
    }

    /** Makes permitted routes a candidate, unless they are one already or are known to be of no use. */
    public void add(int r, RoutePair routes) {
        if (!complete[r] && !has(r, routes)) {
            append(r, routes);
        }
    }

    /** The same for a request that chooses its modes, with the sites and modes that pay least for a level at some prices. */
    public void add(int r, RoutePair routes, ServiceLevel level, Prices prices, double costShare) {
        if (!complete[r]) {
            add(r, routes);
            double toll = Splitter.Weights.SLIGHT
                    * Math.max(1e-3, prices.allPerSlot().max().orElse(0));
            double equipment = byCost ? costShare * maker.costPerEquipment() : 0;
            offer(
                    r,
                    splitter.lightest(
                            maker.routing(requests.get(r), routes),
                            level,
                            new Splitter.Weights(prices, Math.max(equipment, toll), toll / 1024, toll),
                            Double.POSITIVE_INFINITY));
        }
    }

    /**
     * The candidates with these permitted routes, which are added if need be. There are several only if their modes tune
     * differently. Even a complete list can lack them: it has a protected request's two routes in one order only.
     */
    public List<Candidate> admit(int r, RoutePair routes) {
        if (!has(r, routes) && !(complete[r] && routes.backup() == null)) {
            append(r, routes);
        }
        return Arrays.stream(candidates[r])
                .filter(known -> known.routes().equals(routes))
                .toList();
    }

    /** Adds a candidate as it is, which spares the choice of sites and modes. */
    public void keep(int r, Candidate candidate) {
        offer(r, candidate);
    }

    private boolean has(int r, RoutePair routes) {
        for (Candidate known : candidates[r]) {
            if (known.routes().equals(routes)) {
                return true;
            }
        }
        return false;
    }

    private void append(int r, RoutePair routes) {
        Request request = requests.get(r);
        if (!maker.choosesModes(request)) {
            (request.hasSegments()
                            ? maker.live(request, routes)
                            : transparent(r, routes, withRoom(modes.options(request, routes))))
                    .forEach(candidate -> append(r, candidate));
            return;
        }
        // Where a regenerator is free of charge, more of them can only make the spectrum easier to pack.
        Routing routing = maker.routing(request, routes);
        for (Splitter.Weights weights : byCost ? FOR_COST : FOR_SPECTRUM) {
            levels(r).stream()
                    .map(level -> splitter.lightest(routing, level, weights, Double.POSITIVE_INFINITY))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(candidate -> offer(r, candidate));
        }
    }

    private List<Candidate> transparent(int r, RoutePair routes, List<WidthOptions> sets) {
        return sets.stream()
                .map(widths -> maker.transparent(requests.get(r), routes, widths))
                .toList();
    }

    private void offer(int r, @Nullable Candidate candidate) {
        if (candidate != null && isNew(Arrays.asList(candidates[r]), candidate)) {
            append(r, candidate);
        }
    }

    private void append(int r, Candidate candidate) {
        candidates[r] = Arrays.copyOf(candidates[r], candidates[r].length + 1);
        candidates[r][candidates[r].length - 1] = candidate;
    }

    static void addIfNew(List<Candidate> known, Candidate candidate) {
        if (isNew(known, candidate)) {
            known.add(candidate);
        }
    }

    private static boolean isNew(List<Candidate> known, Candidate candidate) {
        return known.stream().noneMatch(other -> other.isAlike(other.maxLevel(), candidate, candidate.maxLevel()));
    }

    /** Says that these are all the routes of a request that chooses its modes. It is settled if they give few candidates. */
    void settleIfFew(int r, List<RoutePair> routes, int most) {
        List<Candidate> all = new ArrayList<>(List.of(candidates[r]));
        for (RoutePair each : routes) {
            List<Candidate> more = maker.all(requests.get(r), maker.routing(requests.get(r), each), most - all.size());
            if (more == null) {
                return;
            }
            more.forEach(candidate -> addIfNew(all, candidate));
        }
        settle(r, all.toArray(Candidate[]::new));
    }

    /** The most segments of any candidate that a request has, or may yet get. */
    int maxSegments(int r) {
        int most = (requests.get(r).protection() == null ? 1 : 2) * (1 + maker.madeRegenerations(requests.get(r)));
        for (Candidate candidate : candidates[r]) {
            most = Math.max(most, candidate.segments());
        }
        return most;
    }

    void start(int r, RouteQuery query) {
        queries[r] = query;
        candidates[r] = NONE;
    }

    /** Says that these are all the usable candidates of a request. */
    void settle(int r, Candidate[] all) {
        candidates[r] = all;
        complete[r] = true;
    }
}
