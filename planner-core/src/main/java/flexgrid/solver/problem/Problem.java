package flexgrid.solver.problem;

import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.Priorities;
import flexgrid.optics.ModeSelector;
import flexgrid.routing.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A checked scenario with its requests and fibres numbered. Only its {@link CandidatePool} ever changes. */
public final class Problem {
    private final Scenario scenario;
    private final FibreIndex fibreIndex;
    private final ModeSelector modes;
    private final CandidatePool pool;
    private final Profits profits;
    private final Resources resources;
    private final Priorities priorities;
    private final int[] spareBesidePins;
    private final Spectrum fixedSpectrum;
    private final AddDrops fixedAddDrops;
    private final int slots;
    private final int guard;
    private final boolean contiguous;
    private final boolean anyPairs;
    private final boolean anyFixed;
    private final long[] unitProfit;
    private final boolean[] required;
    private final boolean[] pinned;
    private final boolean[] frozen;
    private final BitSet unsearched;
    private final Partner[][] partners;

    /** For each request, and one more: the index of its second segment, if it had one. */
    private final int[] secondSegmentIndex;

    private final int maxSegments;

    /**
     * Gives each request its shortest routes as candidates, and lays the pins that have only one route.
     *
     * @param routes how many to look for
     * @param hurry once true, one route each will do
     */
    public static Problem of(Scenario scenario, int routes, BooleanSupplier hurry) {
        return of(scenario, routes, RoutingTime.untimed(hurry));
    }

    /** The same, within a time limit. */
    public static Problem of(Scenario scenario, int routes, RoutingTime time) {
        Problem problem = built(scenario, routes, time);
        return LiveModes.withFewestCarriers(problem)
                .map(named -> built(named, routes, time))
                .orElse(problem);
    }

    private static Problem built(Scenario scenario, int routes, RoutingTime time) {
        ProblemBuilder builder = new ProblemBuilder(scenario, time);
        builder.findRoutes(routes);
        return builder.build();
    }

    Problem(ProblemBuilder built) {
        scenario = built.scenario;
        fibreIndex = built.fibres;
        modes = built.modes;
        pool = built.pool;
        fixedSpectrum = built.fixedSpectrum;
        fixedAddDrops = built.addDrops;
        frozen = built.frozen;
        anyFixed = built.anyFixed;
        unsearched = built.unsearched;
        partners = built.partners;
        slots = scenario.grid().slots();
        guard = fixedSpectrum.guard();
        contiguous = scenario.contiguous();
        anyPairs = !scenario.disjointPairs().isEmpty();
        profits = pool.maker().profits();
        resources = pool.maker().resources();
        priorities = new Priorities(scenario);
        spareBesidePins = built.spare;
        unitProfit = profits.units();
        int count = scenario.requests().size();
        required = new boolean[count];
        pinned = new boolean[count];
        secondSegmentIndex = new int[count + 1];
        secondSegmentIndex[0] = count;
        int most = 1;
        for (int r = 0; r < count; r++) {
            required[r] = scenario.mustServe(request(r));
            pinned[r] = request(r).pinned();
            int segments = pool.maxSegments(r);
            secondSegmentIndex[r + 1] = secondSegmentIndex[r] + segments - 1;
            most = Math.max(most, segments);
        }
        maxSegments = most;
    }

    /** The number of each request, by its id. */
    public static Map<String, Integer> requestIndex(Scenario scenario) {
        Map<String, Integer> index = new HashMap<>();
        scenario.requests().forEach(request -> index.put(request.id(), index.size()));
        return index;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Network network() {
        return fibreIndex.network();
    }

    public FibreIndex fibreIndex() {
        return fibreIndex;
    }

    public ModeSelector modes() {
        return modes;
    }

    public CandidatePool pool() {
        return pool;
    }

    public Profits profits() {
        return profits;
    }

    public Priorities priorities() {
        return priorities;
    }

    public Resources resources() {
        return resources;
    }

    /** What the movable requests could really fill of each resource. */
    public int[] capacities() {
        return capacities(FillableSlots.of(this), slots);
    }

    /** What the fixed spectrum leaves of each resource below a ceiling. */
    public int[] capacitiesBelow(int ceiling) {
        return capacities(FillableSlots.withinChannels(this, fixedSpectrum.capacities(ceiling), ceiling), ceiling);
    }

    private int[] capacities(int[] ofFibres, int ceiling) {
        return IntStream.concat(
                        Arrays.stream(resources.junctions().after(ofFibres, fixedSpectrum, ceiling)),
                        Arrays.stream(spareBesidePins))
                .toArray();
    }

    public int requests() {
        return required.length;
    }

    public Request request(int r) {
        return scenario.requests().get(r);
    }

    public int fibres() {
        return fibreIndex.count();
    }

    public int slots() {
        return slots;
    }

    /** A guard wider than the band acts like one as wide as the band. */
    public int guard() {
        return guard;
    }

    public boolean contiguous() {
        return contiguous;
    }

    /** Reserved spectrum and frozen pins. Change only a copy. */
    public Spectrum fixedSpectrum() {
        return fixedSpectrum;
    }

    /** What live channels and frozen pins add and drop. Change only a copy. */
    public AddDrops fixedAddDrops() {
        return fixedAddDrops;
    }

    boolean anyFixedSpectrum() {
        return anyFixed;
    }

    public long unitProfit(int r) {
        return unitProfit[r];
    }

    /** Under min-cost, the negative of its cost. */
    public long profit(int r, Candidate candidate, int level) {
        return unitProfit[r] * candidate.quantity(level) - candidate.cost();
    }

    /**
     * What a request earns at a level, less what it pays at some prices.
     *
     * @param price the candidate's {@link Candidate#price} at those
     */
    public double surplus(int r, Candidate candidate, int level, Prices prices, double price) {
        return profit(r, candidate, level) - candidate.payment(level, guard, prices, price);
    }

    public boolean required(int r) {
        return required[r];
    }

    public boolean pinned(int r) {
        return pinned[r];
    }

    /** The pinned {@link BlockPairs} of a segment. */
    public int[] pin(int r, int segment) {
        return BlockPairs.ofPin(request(r), segment);
    }

    /** The pinned blocks of each segment of a candidate. */
    public int[][] pins(int r, Candidate candidate) {
        return BlockPairs.ofPins(request(r), candidate);
    }

    /** Whether the request is a pin with one route, and so part of the fixed spectrum. */
    public boolean frozen(int r) {
        return frozen[r];
    }

    /** Whether the request has no candidate because the time ended the search for its routes. */
    public boolean lackedTimeToRoute(int r) {
        return unsearched.get(r) && candidates(r).length == 0;
    }

    public Partner[] partners(int r) {
        return anyPairs ? partners[r] : Partner.NONE;
    }

    public Candidate[] candidates(int r) {
        return pool.candidates(r);
    }

    /** Whether every usable route of the request is among its candidates. */
    public boolean complete(int r) {
        return pool.complete(r);
    }

    /** No candidate has more segments. */
    public int maxSegments() {
        return maxSegments;
    }

    /** The length of an array with a place for every segment that any request can have. */
    int segmentPlaces() {
        return secondSegmentIndex[requests()];
    }

    /** A segment's place in such an array. First segments come first, so most requests need no look-up. */
    int segmentIndex(int r, int segment) {
        return segment == 0 ? r : secondSegmentIndex[r] + segment - 1;
    }
}
