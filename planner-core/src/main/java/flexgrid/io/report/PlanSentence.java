package flexgrid.io.report;

import flexgrid.equipment.Order;
import flexgrid.model.Blocked;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.OwnProfits;
import flexgrid.optics.SeparateCarriers;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A plan in one sentence: what it carries, what it costs or earns, and how near the best it is proved. The window, the command line and
 * the report all lead with it.
 */
public final class PlanSentence {
    private final Scenario scenario;
    private final Plan plan;

    private PlanSentence(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
    }

    /** Such as "The plan carries all 40 requests, for a spend of 1,200 EUR; no plan costs less." */
    public static String of(Scenario scenario, Plan plan, Optional<Spend> spend) {
        PlanSentence sentence = new PlanSentence(scenario, plan);
        return "The plan carries " + sentence.carried() + sentence.worth(spend) + sentence.proof() + ".";
    }

    /** A status in a word or two. */
    public static String name(Status status) {
        return switch (status) {
            case OPTIMAL -> "Proved best";
            case FEASIBLE -> "Planned";
            case INFEASIBLE -> "Does not fit";
            case INCOMPLETE -> "Some blocked";
        };
    }

    /** Live channels are counted apart, since they were carried before. */
    private String carried() {
        Set<String> blocked = plan.blocked().stream().map(Blocked::request).collect(Collectors.toSet());
        int live = (int) scenario.requests().stream()
                .filter(Request::live)
                .filter(request -> !blocked.contains(request.id()))
                .count();
        int requests = scenario.requests().size() - live;
        List<String> shares = new ArrayList<>();
        if (!scenario.services().isEmpty()) {
            shares.add(
                    share(plan.clients().services().size(), scenario.services().size(), "service"));
        }
        if (requests > 0 || (shares.isEmpty() && live == 0)) {
            shares.add(share(requests - blocked.size(), requests, "request"));
        }
        long narrowed = plan.lightpaths().stream()
                .filter(lightpath -> lightpath.narrowed() != null)
                .count();
        return String.join(" and ", shares)
                + (narrowed == 0 || shares.isEmpty()
                        ? ""
                        : ", " + Words.number(narrowed) + " of them narrowed" + (live == 0 ? "" : ","))
                + (live == 0 ? "" : (shares.isEmpty() ? "" : " beside ") + Words.count(live, "live channel"));
    }

    private static String share(int part, int whole, String noun) {
        return (part == whole && whole > 1 ? "all " : Words.number(part) + " of ") + Words.count(whole, noun);
    }

    private String worth(Optional<Spend> spend) {
        return (scenario.objective() == Objective.MIN_SPECTRUM
                        ? ", in " + Words.number(scenario.grid().widthGHz(plan.slotsSpanned())) + " GHz"
                        : "")
                + spend.map(known -> spend(known.order())).orElse("")
                + (OwnProfits.in(scenario)
                        ? ", and earns " + Claim.of(scenario, plan).valueText()
                        : "");
    }

    private static String spend(Order order) {
        if (order.costToBuy().signum() == 0 && order.costPerYear().signum() == 0) {
            return ", with nothing to buy";
        }
        return ", for a spend of " + Overview.money(order.costToBuy(), order.currency())
                + (order.costPerYear().signum() == 0
                        ? ""
                        : " once and " + Words.number(order.costPerYear()) + " a year");
    }

    private String proof() {
        return switch (plan.status()) {
            case INCOMPLETE -> "; no way was found to carry all that is required, though one may exist";
            case INFEASIBLE -> "; " + scope() + "no plan can carry all that is required";
            case OPTIMAL, FEASIBLE ->
                nearness().map(words -> "; " + scope() + words).orElse("");
        };
    }

    /** Beside services, only a bound on the cost speaks of the whole plan. A gap is a share of the greater figure, so one of 100% says nothing. */
    private Optional<String> nearness() {
        Claim claim = Claim.of(ObjectiveFunction.inWordsOf(scenario), plan);
        ObjectiveFunction.Wording wording = claim.objective().wording();
        BigDecimal gap = claim.gapPercent();
        if (gap == null || gap.intValue() >= 100 || (!scenario.services().isEmpty() && plan.cost() == null)) {
            return Optional.empty();
        }
        if (gap.signum() == 0) {
            return Optional.of("no plan " + wording.better()).filter(words -> plan.status() == Status.OPTIMAL);
        }
        return Optional.of(
                switch (scenario.objective()) {
                    case MAX_PROFIT -> "it comes within " + claim.gapText() + " of the " + wording.best();
                    case MIN_SPECTRUM -> "no plan can save more than " + claim.gapText() + " of that spectrum";
                    case MIN_COST -> "no plan can save more than " + claim.gapText() + " of the whole cost";
                });
    }

    /** The plan's guarantee gives these limits in full. */
    private String scope() {
        Integer changes = plan.provenance().maxChanges();
        return (changes == null
                        ? ""
                        : changes == 0 ? "with what is lit in place, " : "within this run's limits on change, ")
                + (SeparateCarriers.isNamedIn(plan) ? "with one mode and block to a request, " : "");
    }
}
