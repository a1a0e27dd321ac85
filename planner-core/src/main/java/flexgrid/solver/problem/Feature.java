package flexgrid.solver.problem;

import flexgrid.model.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a request may have beyond a range of slots on any route in an empty band. A special solver lists the features that it supports, so it
 * refuses a new one until it has been taught that.
 */
public enum Feature {
    GUARD_SLOTS("lies on a grid with guard slots", (problem, r) -> problem.guard() > 0),
    FIXED_SPECTRUM("meets reserved or pinned spectrum", (problem, r) -> problem.anyFixedSpectrum()),
    FIXED_GRID(
            "lies in a network with a fixed-grid link",
            (problem, r) -> !problem.modes().fixedGrid().isEmpty()),
    SPLIT_BLOCKS("may have several blocks", (problem, r) -> !problem.contiguous()),
    MIXED_DIRECTIONS(
            "is two-way among one-way requests",
            (problem, r) -> problem.request(r).oneWay() != problem.fibreIndex().directed()),

    /** With all that modes bring: reach, margins, tuning and cost. */
    BIT_RATE("asks for a bit rate", (problem, r) -> problem.request(r).demand() instanceof Demand.Rate),
    LEAST_GSNR("asks for a least GSNR", (problem, r) -> problem.request(r).minGsnrDb() != null),
    PIN("is pinned", Problem::pinned),
    DISJOINT_PARTNER("must be disjoint from another request", (problem, r) -> problem.partners(r).length > 0),
    PROTECTION("has a backup", (problem, r) -> problem.request(r).protection() != null),
    ROUTE_RULES(
            "may not take every route", (problem, r) -> !problem.pool().query(r).isFree()),
    REGENERATION(
            "may be regenerated",
            (problem, r) -> problem.complete(r)
                    ? anyCandidate(
                            problem,
                            r,
                            each -> each.segments() > each.routes().legs().size())
                    : problem.pool().maker().madeRegenerations(problem.request(r)) > 0),
    COUNTED_RESOURCES(
            "takes equipment that is limited",
            (problem, r) -> problem.resources().sites().any()
                    || problem.fixedAddDrops().any()
                    || anyCandidate(problem, r, each -> each.counted().length > 0)),
    WIDTH_STEP(
            "has a width step",
            (problem, r) -> problem.request(r).demand() instanceof Demand.Width width && width.stepSlots() > 1),
    OPTIONAL("may be blocked", (problem, r) -> !problem.required(r)),
    LEAST_WIDTH_OR_NOTHING(
            "gets its least width or nothing",
            (problem, r) -> !problem.required(r)
                    && problem.request(r).demand() instanceof Demand.Width width
                    && width.minSlots() > 1);

    private static final List<Feature> ALL = List.of(values());

    private interface Test {
        boolean holds(Problem problem, int r);
    }

    private final String clause;

    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    private final Test test;

    Feature(String clause, Test test) {
        this.clause = clause;
        this.test = test;
    }

    private static boolean anyCandidate(Problem problem, int r, Predicate<Candidate> test) {
        return Arrays.stream(problem.candidates(r)).anyMatch(test);
    }

    /** The first feature of a request that is not among those supported. */
    public static Optional<Feature> unsupported(Problem problem, int r, Set<Feature> supported) {
        for (Feature feature : ALL) {
            if (!supported.contains(feature) && feature.test.holds(problem, r)) {
                return Optional.of(feature);
            }
        }
        return Optional.empty();
    }

    /** Whether some requests have no features but those supported. */
    public static boolean areSupported(Problem problem, IntStream requests, Set<Feature> supported) {
        return requests.allMatch(r -> unsupported(problem, r, supported).isEmpty());
    }

    /** What follows the name of a request that has it. */
    public String clause() {
        return clause;
    }
}
