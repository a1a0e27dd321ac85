package flexgrid.restoration;

import flexgrid.client.GroomingSaving;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.equipment.SpareRegenerators;
import flexgrid.model.Blocked;
import flexgrid.model.ClientPlan;
import flexgrid.model.CutPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.model.Trunk;
import flexgrid.objective.Claim;
import flexgrid.objective.PlanTotals;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.SpareSpectrum;
import flexgrid.restoration.Channel.Hit;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the plan that the user gets of a {@link RestorationState}, with its totals and its claim. */
final class RestoredPlan {
    private final Scenario scenario;
    private final Plan below;
    private final RestorationState state;
    private final ModeSelector modes;
    private final Map<String, Lightpath> planned;

    /** The plan below is that of the same scenario with no restoration, so its bounds hold here too. */
    RestoredPlan(Scenario scenario, Plan below, RestorationState state, ModeSelector modes) {
        this.scenario = scenario;
        this.below = below;
        this.state = state;
        this.modes = modes;
        planned = Changes.byRequest(below.lightpaths());
    }

    /**
     * The plan, which is not validated yet.
     *
     * @param blocked the reasons of those blocked requests that lack a restoration
     * @param lost the reasons of the hits that have no place
     * @param proof that something which must be served cannot be restored; empty if there is none
     */
    Plan assemble(
            CarriedServices riders,
            Map<String, Reason> blocked,
            Map<Hit, Reason> lost,
            Optional<String> proof,
            Budget budget) {
        List<Lightpath> lightpaths = state.channels.stream()
                .filter(Channel::isLit)
                .map(this::working)
                .toList();
        Plan plan = below.withRestorations(cuts(lost));
        if (!Set.copyOf(lightpaths).equals(Set.copyOf(below.lightpaths()))) {
            plan = rearranged(plan, lightpaths, budget);
        }
        ClientPlan clients = riders.in(below.clients(), trunks(lightpaths));
        boolean sameClients = clients.trunks().equals(below.clients().trunks())
                && clients.services().equals(below.clients().services());
        plan = (sameClients ? plan : GroomingSaving.removedFrom(plan.withClients(clients)))
                .withBlocked(plan.blocked().stream()
                        .map(each -> new Blocked(each.request(), blocked.getOrDefault(each.request(), each.reason())))
                        .toList());
        PlanTotals totals = PlanTotals.of(scenario, lightpaths);
        plan = plan.withProfit(totals.earnings())
                .withSlotsSpanned(totals.slotsSpanned())
                .withUpperBound(below.upperBound().max(totals.earnings()));
        plan = below.cost() == null
                ? plan
                : plan.withCost(Order.of(scenario, plan).cost());
        boolean served = totals.missing() == 0 && clients.blocked().isEmpty() && lost.isEmpty();
        return claimed(plan, served, proof).withNote(0, summary(plan));
    }

    private Lightpath working(Channel channel) {
        return channel.legs.equals(channel.planned)
                ? Objects.requireNonNull(planned.get(channel.request.id()))
                : LegWriter.lightpath(scenario.grid(), modes, channel, channel.legs);
    }

    private List<Trunk> trunks(List<Lightpath> lightpaths) {
        Map<String, Lightpath> lit = Changes.byRequest(lightpaths);
        return below.clients().trunks().stream()
                .flatMap(trunk -> Stream.ofNullable(lit.get(trunk.id()))
                        .map(lightpath -> new Trunk(
                                trunk.id(),
                                trunk.from(),
                                trunk.to(),
                                Objects.requireNonNull(lightpath.transmission()).gbps())))
                .toList();
    }

    private List<CutPlan> cuts(Map<Hit, Reason> lost) {
        List<CutPlan> cuts = new ArrayList<>();
        for (int index = 0; index < state.routes.cuts.size(); index++) {
            int cut = index;
            Map<Channel, Blocked> down = new LinkedHashMap<>();
            state.hitsOf(cut).stream()
                    .filter(lost::containsKey)
                    .forEach(hit -> down.putIfAbsent(
                            hit.channel, new Blocked(hit.channel.request.id(), Objects.requireNonNull(lost.get(hit)))));
            List<Lightpath> restored = state.hitsOf(cut).stream()
                    .map(hit -> hit.channel)
                    .distinct()
                    .filter(channel -> !down.containsKey(channel))
                    .sorted(Comparator.comparing(channel -> channel.request.id()))
                    .map(channel -> LegWriter.lightpath(scenario.grid(), modes, channel, channel.legsAfter(cut)))
                    .toList();
            if (!state.hitsOf(cut).isEmpty()) {
                cuts.add(new CutPlan(state.routes.cuts.get(cut), restored, List.copyOf(down.values())));
            }
        }
        return cuts;
    }

    /** The engine works out the links and the reasons again. To the reasons, the spare slots are reserved. */
    private Plan rearranged(Plan plan, List<Lightpath> lightpaths, Budget budget) {
        Scenario optical = state.scenario.withServices(List.of());
        Plan lit = plan.withLightpaths(lightpaths);
        Plan explained = PlanFromLightpaths.plan(
                SpareSpectrum.of(optical.topology(), lit).reservedIn(optical), lightpaths, budget);
        Map<String, Reason> reasons = new HashMap<>();
        below.blocked().forEach(each -> reasons.put(each.request(), each.reason()));
        explained.blocked().forEach(each -> reasons.put(each.request(), each.reason()));
        Map<String, Lightpath> again = Changes.byRequest(explained.lightpaths());
        Map<String, Lightpath> served = Changes.byRequest(lightpaths);
        Scenario held = RequestEdits.replaceAll(
                optical,
                optical.requests().stream()
                        .filter(request -> served.containsKey(request.id()))
                        .toList());
        return plan.withLightpaths(lightpaths.stream()
                        .map(own -> own.withNarrowed(Optional.ofNullable(again.get(own.request()))
                                .filter(other -> Changes.areAlike(own, other))
                                .map(Lightpath::narrowed)
                                .orElse(null)))
                        .toList())
                .withBlocked(scenario.requests().stream()
                        .filter(request -> !served.containsKey(request.id()))
                        .map(request -> new Blocked(request.id(), Objects.requireNonNull(reasons.get(request.id()))))
                        .toList())
                .withLinks(PlanFromLightpaths.plan(held, lightpaths, budget).links())
                .withProvenance(plan.provenance().withCandidates(List.of()));
    }

    private Plan claimed(Plan plan, boolean served, Optional<String> proof) {
        boolean bounded = plan.cost() != null || scenario.services().isEmpty();
        Claim claim = Claim.of(scenario, plan);
        claim = claim.with(
                Claim.Required.of(served, below.status() == Status.INFEASIBLE || proof.isPresent()), claim.scope());
        if (served ? !bounded && below.status().servesRequired() : below.status() == Status.INFEASIBLE) {
            return plan;
        }
        String guarantee = served
                ? claim.guarantee() + " The bound leaves restoration aside, so it holds among plans with and without it"
                        + (scenario.services().isEmpty() ? "." : ", and over all choices of trunks.")
                : proof.orElse(
                        "Not all that is required is carried and restored, though that is not proved impossible.");
        return plan.withStatus(served && !bounded ? Status.FEASIBLE : claim.status())
                .withProvenance(claim.scope().limit(plan.provenance().withGuarantee(guarantee)));
    }

    private String summary(Plan plan) {
        if (plan.restorations().isEmpty()) {
            return "Nothing that is carried asks for restoration.";
        }
        long spare = SpareRegenerators.of(scenario, plan).stream()
                .mapToLong(SpareRegenerators.Spare::ends)
                .sum();
        List<String> lost = plan.restorations().stream()
                .flatMap(cut -> cut.lost().stream())
                .collect(Collectors.toMap(
                        Blocked::request,
                        each -> each.request() + ": " + each.reason().text(),
                        (first, later) -> first,
                        LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        return "Restoration is planned for " + Words.count(plan.restorations().size(), "cut") + ". They share "
                + Words.count(SpareSpectrum.of(scenario.topology(), plan).totalSlots(), "spare slot")
                + " on all links together"
                + (spare == 0 ? "." : ", and " + Words.count(spare, "spare transceiver") + " in regenerators.")
                + (lost.isEmpty()
                        ? ""
                        : " It fails for " + Words.count(lost.size(), "live channel")
                                + (lost.size() == 1 ? ". " : ", such as ") + lost.get(0));
    }
}
