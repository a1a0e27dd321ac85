package flexgrid.client;

import flexgrid.limits.Limits;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.objective.Claim;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The one entry to the layer of services. It grooms them onto trunks, and has the optical planner light those. Where spectrum is
 * short, it fills what is left around the trunks that were lit, and then grooms again with prices on the crowded links.
 */
public final class ClientPlanner {
    /** Each is a share of the time that is left when its step starts. */
    private static final double ROUTES_TIME = 0.15;

    private static final double FIRST_SEARCH_TIME = 0.04;
    private static final double LIGHTING_TIME = 0.08;
    private static final double LAST_LIGHTING_TIME = 0.9;
    private static final double SEARCH_TIME = 0.96;
    private static final double SEARCH_TIME_BESIDE_REQUESTS = 0.55;
    private static final double CROWDED_SEARCH_TIME = 0.25;

    /** The last lighting is given as long as the first took, up to this share of the whole time. */
    private static final double MAX_LIGHTING_RESERVE = 0.1;

    /** Where spectrum is short, no round starts in this last share of the whole time, which is for the blocked services. */
    private static final double FILLING_RESERVE = 0.3;

    /** Assembling and validating the plan is given so long for each service, up to a share of the whole time. */
    private static final long FINISH_NANOS_PER_SERVICE = 150_000;

    private static final double MAX_FINISH_RESERVE = 0.15;

    private static final int MAX_PRICE_ROUNDS = 6;

    private final ClientProblem problem;
    private final Budget whole;
    private final OpticalLayer optical;
    private final ParallelGrooming grooming;
    private final GroomedPlans plans;
    private final BandFilling filling;

    /** Whether the optical planner has more to do than to find a place for each trunk. */
    private final boolean besideRequests;

    private ClientPlanner(Scenario scenario, Options options, Progress progress, Budget given) {
        problem = new ClientProblem(scenario);
        whole = given.keeping(Collections.min(List.of(
                Duration.ofNanos(FINISH_NANOS_PER_SERVICE * problem.services.size()), given.part(MAX_FINISH_RESERVE))));
        optical = new OpticalLayer(problem, options, whole);
        grooming = new ParallelGrooming(problem, optical, options, progress, whole);
        plans = new GroomedPlans(problem, optical.ofRequests);
        filling = new BandFilling(problem, optical, grooming, plans.betterFirst(), whole);
        besideRequests = !scenario.requests().stream().allMatch(Request::pinned)
                || scenario.objective() == Objective.MIN_SPECTRUM;
    }

    /** The scenario has been checked, and the plan has not been validated yet. The budget ends when the run is cancelled. */
    public static Plan plan(Scenario scenario, Options options, Progress progress, Budget whole) {
        Plan plan = new ClientPlanner(scenario, options, progress, whole).plan(options);
        Claim claim = Claim.of(scenario, plan);
        progress.report(new Progress.Update(
                whole.elapsed(),
                1,
                claim.value().doubleValue(),
                Objects.requireNonNullElse(claim.bound(), BigDecimal.ZERO).doubleValue(),
                plan.clients().blocked().size()));
        return plan;
    }

    /** A plan that keeps the lightpaths and paths of one for some of the services. Each other service is added if it fits, or gets its reason. */
    public static Plan completed(Scenario scenario, Options options, Plan part, Budget whole) {
        ClientPlanner planner = new ClientPlanner(scenario, options, Progress.NONE, whole);
        Groomed kept = planner.filling.withFreeCapacityUsed(Groomed.of(part));
        return planner.finished(planner.optical.afresh(whole.share(ROUTES_TIME)), kept, options);
    }

    /** A path for one more service on what a valid plan leaves free of its trunks and live channels, if one is found. */
    public static Optional<ServicePath> onFreeCapacity(Scenario scenario, Plan plan, Service service) {
        Groomed groomed = Groomed.of(plan);
        ClientProblem problem = new ClientProblem(scenario.withServices(
                Stream.concat(scenario.services().stream(), Stream.of(service)).toList()));
        LitLinks lit = new LitLinks(problem, groomed.trunks(), plan.lightpaths());
        ServiceRouting routing = new ServiceRouting(problem, lit.topology());
        int added = scenario.services().size();
        routing.load(lit.paths(groomed.paths()));
        routing.remove(added);
        return problem.rateMbps.length <= Limits.SERVICE_RATES && new ServicePlacer(routing).place(added, 0)
                ? Optional.of(
                        new ServicePath(service.id(), lit.ids(routing.path(added, 0)), lit.ids(routing.path(added, 1))))
                : Optional.empty();
    }

    private Plan plan(Options options) {
        GroomingRound first = optical.afresh(whole.share(ROUTES_TIME));
        return finished(first, search(first), options);
    }

    private Plan finished(GroomingRound first, Groomed searched, Options options) {
        Groomed best = filling.finished(searched);
        BooleanSupplier late = Deadlines.late(whole, 1);
        return plans.assemble(
                best,
                grooming.bound(),
                new ServiceReasons(
                        problem, first.topology(), optical.roomBeside(best).orElse(null), filling.triedAll(), late),
                best.carriesAll(problem) ? List.of() : SiteShortages.of(problem, optical.ofRequests.lightpaths()),
                options,
                options.live().isEmpty() && best.carriesAll(problem) && best.switchesAny()
                        ? GroomingSaving.of(problem, first.topology(), plans.cost(best), late)
                        : GroomingSaving.NONE);
    }

    /** A short search gives a first plan, and shows whether spectrum or a site is short. Once a plan fits, one long search goes on from there. */
    private Groomed search(GroomingRound first) {
        ServiceRouting routing = grooming.search(first, whole.share(FIRST_SEARCH_TIME));
        Budget lighting = whole.share(LIGHTING_TIME);
        Groomed lit = optical.light(first, routing, lighting);
        Groomed best = filling.repaired(first, routing, lit);
        double knownCost = best.carriesAll(problem) ? plans.cost(best) : Double.POSITIVE_INFINITY;
        Runnable bounding = () -> grooming.proveBound(knownCost);
        Budget pricing = whole.keeping(whole.part(FILLING_RESERVE));
        Duration lightingTook = lighting.elapsed();
        GroomingRound round = first;
        for (int rounds = 0;
                rounds < MAX_PRICE_ROUNDS && optical.canLightWithin(lit.fits() ? whole : pricing);
                rounds++) {
            boolean crowded = optical.noteFullSites(lit) || !lit.fits();
            round = crowded ? optical.afresh(whole.share(ROUTES_TIME)) : round.withPaths(routing.paths());
            Budget searching = whole.keeping(
                    !crowded && !besideRequests && problem.scenario.objective() == Objective.MIN_COST
                            ? Collections.min(List.of(lightingTook, whole.part(MAX_LIGHTING_RESERVE)))
                            : Duration.ZERO);
            double share = crowded ? CROWDED_SEARCH_TIME : besideRequests ? SEARCH_TIME_BESIDE_REQUESTS : SEARCH_TIME;
            routing = grooming.search(round, searching.share(share), bounding);
            bounding = null;
            if (crowded && whole.over()) {
                break;
            }
            lit = optical.light(round, routing, whole.share(crowded ? 2 * LIGHTING_TIME : LAST_LIGHTING_TIME));
            Groomed next = filling.repaired(round, routing, lit);
            best = plans.betterFirst().compare(next, best) <= 0 ? next : best;
            if (lit.fits() && !crowded) {
                break;
            }
        }
        if (bounding != null) {
            bounding.run();
        }
        return best;
    }
}
