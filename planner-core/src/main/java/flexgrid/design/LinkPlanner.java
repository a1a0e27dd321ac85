package flexgrid.design;

import flexgrid.equipment.Order;
import flexgrid.equipment.PartRules;
import flexgrid.model.Algorithm;
import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.LinkUse;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.solver.Budget;
import flexgrid.solver.search.WorkerPool;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one entry to the choice of links. It first plans on all links, which shows what can be served. Then, in rounds, it searches
 * for cheaper links on a quick model, raises the bound, and has the planners below light the best choice. A choice counts only if
 * it serves all that the first plan did.
 */
public final class LinkPlanner {
    /** Each is a share of the time that is left when its step starts. */
    private static final double FIRST_PLAN_TIME = 0.12;

    private static final double SECOND_TRY_TIME = 0.5;
    private static final double LAST_TRY_TIME = 0.85;
    private static final double QUICK_BOUND_TIME = 0.1;
    private static final double NEAR_MISS_TIME = 0.55;
    private static final double EVERY_CHOICE_TIME = 0.7;

    /** The shares of a round that go to the search, and not to lighting. */
    private static final double SEARCH_TIME = 0.75;

    private static final double SEARCH_TIME_IF_SLOW = 0.25;
    private static final double SEARCH_TIME_IF_CROWDED = 0.4;
    private static final int CHOICES_LIT = 3;
    private static final int ROUNDS = 8;

    /** Lighting is slow with services, and in a large problem. */
    private static final int ROUNDS_IF_SLOW = 4;

    /** The long routes of a large problem fill only a share of a link. */
    private static final double FILLED_IF_LARGE = 0.75;

    private static final double FINISH_TIME = 0.03;
    private static final double FINISH_TIME_WITH_BLOCKED_SERVICES = 0.12;

    /** A link with less than this share of its slots free may be why a choice could not be lit, and is given less to carry. */
    private static final double NEARLY_FULL = 0.25;

    private static final double RELIEF = 0.99;

    /** A choice that blocks at most this share of the requests is tried again for longer. */
    private static final double NEAR_MISS = 0.1;

    /** After one that blocks more, all links of a large problem hold less, by this much of the share that was blocked. */
    private static final double SHRINKING = 0.8;

    /** The reasons that hold whatever else is lit. */
    private static final Set<Reason.Cause> OF_THE_NETWORK = EnumSet.of(
            Reason.Cause.NO_ROUTE,
            Reason.Cause.NOT_DISJOINT,
            Reason.Cause.TOO_FAR,
            Reason.Cause.TOO_WIDE,
            Reason.Cause.SIGNAL_QUALITY,
            Reason.Cause.NO_PORT,
            Reason.Cause.FIXED_GRID);

    private final Scenario scenario;
    private final Options options;
    private final Progress progress;
    private final Budget whole;
    private final Budget budget;
    private final Plan onAll;
    private final DesignProblem problem;

    /** What the client optics and the protection switches cost, which is the same in every plan that serves everything. */
    private final BigDecimal ofClients;

    private final Set<BitSet> tried = new HashSet<>();
    private final Map<BitSet, Plan> nearMisses = new LinkedHashMap<>();

    /** The choices whose lighting ended with time to spare. */
    private final Set<BitSet> settled = new HashSet<>();

    /** A plan of {@link #bestScenario}, or else {@link #onAll}. */
    private Plan best;

    private Scenario bestScenario;
    private BigDecimal bound;
    private boolean crowded;
    private int lightings;

    private LinkPlanner(Scenario scenario, Options options, Progress progress, Budget whole, Plan onAll) {
        this.scenario = scenario;
        this.options = options;
        this.progress = progress;
        this.whole = whole;
        this.onAll = onAll;
        budget = whole.keeping(
                whole.part(onAll.clients().blocked().isEmpty() ? FINISH_TIME : FINISH_TIME_WITH_BLOCKED_SERVICES));
        problem = new DesignProblem(ChosenLinks.servedBy(scenario, onAll), options);
        best = onAll;
        bestScenario = scenario;
        ofClients = scenario.catalogue().addsNothing()
                ? BigDecimal.ZERO
                : new PartRules(scenario)
                        .costWithShares(Order.of(scenario, onAll).rows().stream()
                                .filter(row -> row.place().kind() == Order.Place.Kind.SITE
                                        && (row.part().role() == Part.Role.CLIENT_OPTIC
                                                || row.part().role() == Part.Role.PROTECTION_SWITCH))
                                .toList());
        bound = carrierBound(onAll);
        raiseBound(bound.add(problem.chargeOf(problem.forced)));
    }

    /** Whether a checked scenario is planned for the least cost, and pays for links or for parts beside its transceivers. */
    private static boolean applies(Scenario scenario) {
        return scenario.objective() == Objective.MIN_COST
                && (scenario.catalogue().sparesPercent().signum() > 0
                        || scenario.catalogue().parts().stream()
                                .anyMatch(part -> part.role() != Part.Role.TRANSCEIVER
                                        && part.cost() != null
                                        && part.cost().signum() > 0)
                        || DesignProblem.charges(scenario, link -> true).anyMatch(charge -> charge.signum() > 0));
    }

    /** The plan has not been validated yet. Only {@code auto} chooses links, and only where they cost something; a baseline pays for those that it happens to use. */
    public static Plan plan(Scenario scenario, Options options, Progress progress, Budget whole) {
        if (options.algorithm() != Algorithm.AUTO || !applies(scenario)) {
            return ChosenLinks.planBelow(scenario, options, progress, whole);
        }
        Progress early = Progress.of(
                update -> progress.report(update.at(whole.elapsed(), Math.min(1, whole.used(0)))), progress::cancelled);
        boolean choice = DesignProblem.hasChoice(scenario, options);
        Plan first =
                ChosenLinks.planAll(scenario, options, early, whole.share(choice ? FIRST_PLAN_TIME : 1 - FINISH_TIME));
        if (choice && mayServeMore(first) && !whole.over()) {
            Plan second = ChosenLinks.planAll(
                    scenario,
                    scenario.services().isEmpty() ? options.withStart(first.lightpaths()) : options,
                    early,
                    whole.share(canExplainAgain(first, options) ? SECOND_TRY_TIME : LAST_TRY_TIME));
            first = second.clients()
                                    .carriedGbps(scenario.services())
                                    .compareTo(first.clients().carriedGbps(scenario.services()))
                            >= 0
                    ? second
                    : first;
        }
        return new LinkPlanner(scenario, options, progress, whole, first).choose();
    }

    /** Why a request does not fit on top of an earlier plan cannot be worked out again for other lightpaths. */
    private static boolean canExplainAgain(Plan plan, Options options) {
        return plan.blocked().isEmpty() || options.live().isEmpty();
    }

    private static boolean mayServeMore(Plan plan) {
        return !Stream.concat(
                        plan.blocked().stream().map(Blocked::reason),
                        plan.clients().blocked().stream().map(BlockedService::reason))
                .allMatch(reason -> OF_THE_NETWORK.contains(reason.cause()));
    }

    private Plan choose() {
        report();
        if (mayServeMore(onAll) && !canExplainAgain(onAll, options) && !problem.onOffer.isEmpty()) {
            return onAll.withNote(
                    0, "The links were not chosen for their cost, since not everything fits on all of them.");
        }
        if (!budget.over() && !problem.demands.isEmpty() && !problem.onOffer.isEmpty()) {
            searchInRounds();
        }
        Plan plan = bestScenario.equals(scenario)
                ? best
                : ChosenLinks.inWhole(scenario, bestScenario, best, onAll, options, whole.share(1));
        report();
        // With no time left to route them, the whole network may not have taken all the lightpaths.
        return stated(plan.blocked().size() > onAll.blocked().size() ? onAll : plan);
    }

    private void searchInRounds() {
        LinkSearch search = new LinkSearch(problem, options.seed());
        LinkBound proof = new LinkBound(problem);
        if (servesAll(onAll)) {
            proof.start(budget.share(QUICK_BOUND_TIME));
            raiseBound(proof);
        }
        boolean groomed = !scenario.services().isEmpty();
        boolean slow = groomed || problem.isLarge();
        int rounds = slow ? ROUNDS_IF_SLOW : ROUNDS;
        if (problem.isLarge()) {
            search.shrink(FILLED_IF_LARGE);
        }
        for (int round = 0; round < rounds && !isProved() && !budget.over(); round++) {
            if (round == rounds / 2) {
                retryNearMisses();
            }
            // A round may have more than its part, so that the search on a large network gets its first routes.
            double share = Double.isFinite(search.bestCost()) || round == 0 ? 1.0 / (rounds - round) : 0.5;
            Budget thisRound = budget.share(share).withSteps(perRound(rounds));
            searchAndBound(
                    search,
                    proof,
                    round == 0,
                    thisRound.share(slow ? SEARCH_TIME_IF_SLOW : crowded ? SEARCH_TIME_IF_CROWDED : SEARCH_TIME));
            if (groomed && round == rounds - 1 && !tried.isEmpty()) {
                light(problem.litBy(best.lightpaths()), thisRound.share(1));
            } else if (Double.isFinite(search.bestCost())) {
                lightBestFew(search, slow ? 1 : CHOICES_LIT, thisRound.share(1));
            }
            report();
            if (round == 1 && !isProved() && EveryChoice.applies(problem)) {
                raiseBound(EveryChoice.bound(
                        problem,
                        carrierBound(onAll),
                        () -> cost(best).subtract(ofClients),
                        this::light,
                        budget.share(EVERY_CHOICE_TIME)));
            }
        }
    }

    /** A tight choice may only have lacked time. Those that blocked the fewest go on from where they ended. */
    private void retryNearMisses() {
        List<BitSet> choices = nearMisses.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        miss -> miss.getValue().blocked().size()))
                .map(Map.Entry::getKey)
                .toList();
        for (BitSet choice : choices) {
            BigDecimal least =
                    problem.chargeOf(choice).add(carrierBound(Objects.requireNonNull(nearMisses.get(choice))));
            if (least.compareTo(cost(best)) < 0 && !budget.over()) {
                light(choice, budget.share(NEAR_MISS_TIME));
            }
        }
    }

    /** The bound needs a good cost to aim at, so it waits for the first search. */
    private void searchAndBound(LinkSearch search, LinkBound proof, boolean first, Budget within) {
        BitSet suggested = proof.suggested();
        double known = proof.withCarriers
                ? Math.min(cost(best).doubleValue(), search.bestCost())
                : problem.chargeOf(problem.litBy(best.lightpaths())).doubleValue();
        if (servesAll(onAll) && !first) {
            sideBySide(within, part -> search.run(part, suggested), part -> proof.run(part, known));
            raiseBound(proof);
        } else {
            search.run(within, suggested);
        }
    }

    private void raiseBound(LinkBound proof) {
        raiseBound(proof.withCarriers ? proof.proved() : proof.proved().add(carrierBound(onAll)));
    }

    /** By a bound on the links, the carriers and the switching of the plans that serve everything. */
    private void raiseBound(BigDecimal proved) {
        bound = servesAll(onAll) ? bound.max(proved.add(ofClients)) : bound;
    }

    private long perRound(int rounds) {
        return budget.steps() == Long.MAX_VALUE ? Long.MAX_VALUE : budget.steps() / rounds;
    }

    /** On one thread, each has half of the time. */
    private void sideBySide(Budget both, Consumer<Budget> one, Consumer<Budget> other) {
        if (WorkerPool.threads(options) > 1) {
            WorkerPool.sideBySide(2, worker -> (worker == 0 ? one : other).accept(both));
        } else {
            other.accept(both.share(0.5).withSteps(both.steps()));
            one.accept(both.share(1));
        }
    }

    /** Lights the choices that are new and might be cheaper. With none, the best has another try unless it is settled. */
    private void lightBestFew(LinkSearch search, int most, Budget within) {
        List<BitSet> choices = search.choicesBelow(cost(best).doubleValue()).stream()
                .filter(choice -> !tried.contains(choice))
                .limit(most)
                .toList();
        for (int i = 0; i < choices.size() && !within.over(); i++) {
            BitSet choice = choices.get(i);
            tried.add(choice);
            Plan plan = light(choice, within.share(bestScenario.equals(scenario) && crowded ? 0.5 : 1));
            if (!servesAll(plan)) {
                repair(search, choice, plan, within);
                return;
            }
        }
        BitSet ofBest = problem.litBy(best.lightpaths());
        if (choices.isEmpty() && !within.over()) {
            Optional<BitSet> again = search.choicesBelow(cost(best).doubleValue()).stream()
                    .filter(choice -> !settled.contains(choice)
                            && search.bestCost() < cost(best).doubleValue())
                    .findFirst();
            if (again.isPresent() || !settled.contains(ofBest)) {
                light(again.orElse(ofBest), within);
            }
        }
    }

    /** Corrects the quick model. Until some choice has been lit, it tries this one again with the links that the blocked had in the first plan. */
    private void repair(LinkSearch search, BitSet choice, Plan failed, Budget within) {
        crowded = true;
        if (failed.status() == Status.INCOMPLETE && scenario.services().isEmpty() && isNearMiss(failed)) {
            nearMisses.put(choice, failed);
        }
        BitSet full = new BitSet();
        for (LinkUse use : failed.links()) {
            full.set(
                    problem.network.link(use.link()),
                    use.freeSlots() < NEARLY_FULL * (use.freeSlots() + use.usedSlots()));
        }
        BitSet needed = linksOfBlocked(failed);

        if (problem.isLarge() && !isNearMiss(failed) && !full.isEmpty()) {
            search.shrink(1 - SHRINKING * failed.blocked().size() / problem.demands.size());
        }
        search.correct(choice, full, RELIEF, full.isEmpty() && !mayServeMore(failed) ? needed : new BitSet());
        needed.or(choice);
        if (bestScenario.equals(scenario) && !within.over() && tried.add(needed)) {
            light(needed, within.share(1));
        }
    }

    private boolean isNearMiss(Plan plan) {
        return plan.blocked().size() <= Math.max(1, NEAR_MISS * problem.demands.size());
    }

    /** The links that the first plan gives to what another blocks. */
    private BitSet linksOfBlocked(Plan plan) {
        Set<String> ids = plan.blocked().stream().map(Blocked::request).collect(Collectors.toCollection(HashSet::new));
        Set<String> services = plan.clients().blockedIds();
        onAll.clients().services().stream()
                .filter(path -> services.contains(path.service()))
                .forEach(path -> path.paths().forEach(ids::addAll));
        return problem.litBy(onAll.lightpaths().stream()
                .filter(lightpath -> ids.contains(lightpath.request()))
                .toList());
    }

    /** Plans on some links, and keeps the plan if it is the best so far. */
    private Plan light(BitSet chosen, Budget within) {
        Scenario reduced = ChosenLinks.reduced(problem, chosen);
        Options fresh = options.withSeed(options.seed() + ++lightings)
                .withStart(
                        scenario.services().isEmpty()
                                ? nearMisses.getOrDefault(chosen, best).lightpaths()
                                : List.of());
        Plan plan = ChosenLinks.planAll(reduced, fresh, Progress.of(update -> report(), progress::cancelled), within);
        if (servesAll(plan) && cost(plan).compareTo(cost(best)) < 0) {
            best = plan;
            bestScenario = reduced;
        }
        if (servesAll(plan) && !within.over() && scenario.services().isEmpty()) {
            settled.add(problem.litBy(plan.lightpaths()));
            settled.add(chosen);
        }
        return plan;
    }

    private Plan stated(Plan plan) {
        Plan bounded = plan.withCostLowerBound(bound);
        if (!servesAll(plan)) {
            return bounded.withStatus(onAll.status());
        }
        Claim claim = Claim.of(scenario, bounded.withStatus(Status.FEASIBLE));
        String over = " The bound holds over all choices of links"
                + (scenario.services().isEmpty() ? "." : " and trunks.");
        return bounded.withStatus(claim.status())
                .withProvenance(claim.scope().limit(bounded.provenance().withGuarantee(claim.guarantee() + over)));
    }

    private boolean isProved() {
        return servesAll(onAll) && bound.compareTo(cost(best)) >= 0;
    }

    private static boolean servesAll(Plan plan) {
        return plan.status().servesRequired();
    }

    private static BigDecimal cost(Plan plan) {
        return Objects.requireNonNull(plan.cost());
    }

    /** The planners below bound the carriers and the switching alone. */
    static BigDecimal carrierBound(Plan plan) {
        return Objects.requireNonNullElse(plan.costLowerBound(), BigDecimal.ZERO);
    }

    private void report() {
        progress.report(new Progress.Update(
                whole.elapsed(),
                Math.min(1, whole.used(0)),
                cost(best).doubleValue(),
                bound.doubleValue(),
                onAll.blocked().size() + onAll.clients().blocked().size()));
    }
}
