package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.model.Block;
import flexgrid.model.Blocked;
import flexgrid.model.ClientPlan;
import flexgrid.model.Fault;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.ServicePath;
import flexgrid.model.Status;
import flexgrid.text.Location.Part;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges a plan against its scenario, and names the requests, link and slots of each fault.
 *
 * <p>It shares no code with the solvers, and takes time in proportion to the size of the plan. It checks that a plan's
 * claims agree with each other, but cannot check that a bound is true. The scenario must be sound, as is any that was
 * read from a file or planned.
 */
public final class PlanValidator {
    private final Scenario scenario;
    private final Findings findings = new Findings();
    private final Map<String, Integer> requestIndex;
    private final BitSet listed = new BitSet();
    /** The requests after so many are trunks, which earn nothing. */
    private int earning = Integer.MAX_VALUE;

    private Map<RestorationValidator.SpareEnd, Long> spare = Map.of();
    /** The links that are lit after some cut. */
    private final Set<String> restoredOn = new HashSet<>();

    private BigDecimal profit = BigDecimal.ZERO;
    private BigDecimal cost = BigDecimal.ZERO;

    private PlanValidator(Scenario scenario) {
        this.scenario = scenario;
        requestIndex = new HashMap<>(2 * scenario.requests().size());
        for (int i = 0; i < scenario.requests().size(); i++) {
            requestIndex.put(scenario.requests().get(i).id(), i);
        }
    }

    /** The first faults of a plan; none if it is valid. */
    public static List<Fault> faults(Scenario scenario, Plan plan) {
        PlanValidator validator = new PlanValidator(scenario.includingTrunks(plan));
        boolean groomed = !scenario.services().isEmpty() || !plan.clients().equals(ClientPlan.NONE);
        ServiceValidator services = groomed ? ServiceValidator.of(scenario, plan, validator.findings) : null;
        if (services != null && !services.checkTrunks()) {
            return validator.findings.list();
        }
        validator.earning = scenario.requests().size();
        Set<String> carried =
                plan.clients().services().stream().map(ServicePath::service).collect(Collectors.toSet());
        LightpathValidator lit = validator.checkLightpaths(plan.lightpaths(), plan.provenance());
        validator.checkRestorations(plan, lit);
        lit.checkTotals(scenario.services().stream()
                .filter(service -> carried.contains(service.id()))
                .toList());
        if (services != null && validator.findings.count() == 0) {
            validator.cost = validator.cost.add(services.checkServices());
        }
        boolean countable =
                validator.findings.count() == 0 || scenario.catalogue().addsNothing();
        validator.checkBlocked(plan);
        validator.checkLabelsAndSpan(plan);
        validator.checkProfit(plan);
        if (countable) {
            validator.checkCost(plan);
        }
        return validator.findings.list();
    }

    /** The first faults of some lightpaths: their routes, widths and collisions only. Other requests may be absent. */
    public static List<Fault> faults(Scenario scenario, List<Lightpath> lightpaths) {
        return faults(scenario, lightpaths, Provenance.UNKNOWN);
    }

    /** The same for lightpaths of a plan, whose provenance says what its movable channels could do. */
    public static List<Fault> faults(Scenario scenario, List<Lightpath> lightpaths, Provenance how) {
        PlanValidator validator = new PlanValidator(scenario);
        validator.checkLightpaths(lightpaths, how).checkTotals(List.of());
        return validator.findings.list();
    }

    /** The totals are still to check. */
    private LightpathValidator checkLightpaths(List<Lightpath> lightpaths, Provenance how) {
        LightpathValidator validator = new LightpathValidator(scenario, how, findings, UndoLog.NONE);
        int index = 0;
        for (Lightpath lightpath : lightpaths) {
            Entry entry = findings.entry(Part.LIGHTPATHS, index++, lightpath.request());
            Request request = tick(entry, lightpath.request());
            if (request != null && !findings.full()) {
                validator.check(entry, request, lightpath);
                if (requestIndex.getOrDefault(request.id(), 0) < earning) {
                    profit = profit.add(lightpath.profit(request.demand()));
                }
            }
        }
        cost = validator.cost();
        return validator;
    }

    private void checkRestorations(Plan plan, LightpathValidator lit) {
        if (findings.count() > 0 || (plan.restorations().isEmpty() && !scenario.asksForRestoration())) {
            return;
        }
        Map<RestorationValidator.SpareEnd, Long> ends = new RestorationValidator(scenario, plan, findings).check();
        if (findings.count() == 0) {
            spare = ends;
            plan.restorations()
                    .forEach(cut -> cut.lightpaths()
                            .forEach(lightpath -> lightpath.legs().forEach(leg -> restoredOn.addAll(leg.route()))));
            lit.takeSpare(spare, restoredOn);
        }
    }

    /** That of the links which some lightpath uses, each once. */
    private BigDecimal linkCost(List<Lightpath> lightpaths) {
        Set<String> lit = new HashSet<>(restoredOn);
        lightpaths.forEach(lightpath -> lightpath.legs().forEach(leg -> lit.addAll(leg.route())));
        BigDecimal years = BigDecimal.valueOf(scenario.leaseYears());
        return scenario.topology().links().stream()
                .filter(link -> lit.contains(link.id()))
                .map(link -> link.cost().add(link.leasePerYear().multiply(years)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Marks a request as listed. Returns null if it is unknown, or was listed before. */
    private @Nullable Request tick(Entry entry, String id) {
        Integer index = requestIndex.get(id);
        if (index == null) {
            entry.add("request", "The scenario has no request " + Suggestions.quoted(id) + ".");
            return null;
        }
        if (listed.get(index)) {
            entry.add("request", id + " is listed twice. Each request is carried or blocked, once.");
            return null;
        }
        listed.set(index);
        return scenario.requests().get(index);
    }

    private void checkBlocked(Plan plan) {
        boolean requiredBlocked = !plan.clients().blocked().isEmpty();
        if (requiredBlocked && plan.status().servesRequired()) {
            findings.add("status", "The plan is called " + plan.status().id() + ", but blocks a service.");
        }
        if (plan.restorations().stream().anyMatch(cut -> !cut.lost().isEmpty())) {
            requiredBlocked = true;
            if (plan.status().servesRequired()) {
                findings.add(
                        "status",
                        "The plan is called " + plan.status().id() + ", but does not restore a live channel.");
            }
        }
        for (int i = 0; i < plan.blocked().size(); i++) {
            Blocked blocked = plan.blocked().get(i);
            Entry entry = findings.entry(Part.BLOCKED, i, blocked.request());
            Request request = tick(entry, blocked.request());
            if (blocked.reason().text().isBlank()) {
                entry.add("reason", "It is blocked with no reason.");
            }
            if (request != null && scenario.mustServe(request)) {
                requiredBlocked = true;
                if (plan.status().servesRequired()) {
                    entry.add(
                            "",
                            "It is required, but blocked in a plan called "
                                    + plan.status().id() + ".");
                }
            }
        }
        if (!requiredBlocked && !plan.status().servesRequired()) {
            findings.add("status", "The plan is called " + plan.status().id() + ", but blocks no required request.");
        }
        List<Request> requests = scenario.requests();
        for (int i = listed.nextClearBit(0); i < requests.size() && !findings.full(); i = listed.nextClearBit(i + 1)) {
            findings.add("", "Request " + requests.get(i).id() + " is neither carried nor blocked.");
        }
    }

    private void checkLabelsAndSpan(Plan plan) {
        int spanned = 0;
        for (int i = 0; i < plan.lightpaths().size(); i++) {
            Lightpath lightpath = plan.lightpaths().get(i);
            for (Segment segment : lightpath.segments()) {
                for (Block block : segment.blocks()) {
                    spanned = Math.max(spanned, block.endSlot());
                    checkLabels(findings.entry(Part.LIGHTPATHS, i, lightpath.request()), block);
                }
            }
        }
        if (plan.slotsSpanned() != spanned) {
            findings.add("slotsSpanned", "It says " + plan.slotsSpanned() + ", and the blocks span " + spanned + ".");
        }
        if (scenario.objective() != Objective.MIN_SPECTRUM
                || !plan.blocked().isEmpty()
                || !plan.clients().blocked().isEmpty()) {
            return;
        }
        Integer lowerBound = plan.lowerBound();
        if (lowerBound == null) {
            findings.add("lowerBound", "It is missing. A min-spectrum plan has one.");
        } else if (lowerBound > spanned) {
            findings.add("lowerBound", lowerBound + " is above the " + spanned + " slots that the plan spans.");
        } else if (lowerBound < spanned && plan.status() == Status.OPTIMAL) {
            findings.add(
                    "status",
                    "The plan is called optimal, but spans " + spanned + " slots with a bound of " + lowerBound + ".");
        }
    }

    /** Labels may be left out on any grid but that of 12.5 GHz slots. */
    private void checkLabels(Entry entry, Block block) {
        Grid grid = scenario.grid();
        Block right = grid.block(block.firstSlot(), block.slots());
        boolean leftOut = block.n() == null && block.m() == null && grid.slotMHz() != Grid.DEFAULT_SLOT_MHZ;
        if (!leftOut && !right.equals(block)) {
            entry.add(
                    "blocks",
                    "The block in " + Values.slots(block.range()) + " has " + labels(block) + ", and should have "
                            + labels(right) + ".");
        }
    }

    private static String labels(Block block) {
        return (block.n() == null ? "no n" : "n " + block.n()) + ", " + (block.m() == null ? "no m" : "m " + block.m());
    }

    /** Another tool may add in floating point, or round to six decimals. */
    private static BigDecimal slack(BigDecimal sum) {
        return sum.abs().movePointLeft(9).add(sum.abs().min(BigDecimal.ONE).movePointLeft(6));
    }

    private void checkCost(Plan plan) {
        BigDecimal links = linkCost(plan.lightpaths());
        BigDecimal parts = PartCosts.beyondCarriers(scenario, plan, spare, restoredOn);
        cost = cost.add(links).add(parts);
        BigDecimal stated = plan.cost();
        BigDecimal bound = plan.costLowerBound();
        String total = cost.stripTrailingZeros().toPlainString();
        if (stated != null && stated.subtract(cost).abs().compareTo(slack(cost)) > 0) {
            findings.add(
                    "cost",
                    "It says " + stated + ", and the carriers" + (links.signum() == 0 ? "" : " and the links")
                            + (parts.signum() == 0 ? "" : " and the other parts")
                            + (plan.clients().services().isEmpty() ? "" : " and the switching") + " cost " + total
                            + ".");
        }
        if (scenario.objective() != Objective.MIN_COST
                || !plan.blocked().isEmpty()
                || !plan.clients().blocked().isEmpty()) {
            return;
        }
        if (stated == null || bound == null) {
            findings.add(stated == null ? "cost" : "costLowerBound", "It is missing. A min-cost plan has one.");
        } else if (bound.subtract(cost).compareTo(slack(cost)) > 0) {
            findings.add("costLowerBound", bound + " is above the " + total + " that the plan costs.");
        } else if (cost.subtract(bound).compareTo(slack(cost)) > 0 && plan.status() == Status.OPTIMAL) {
            findings.add(
                    "status", "The plan is called optimal, but costs " + total + " with a bound of " + bound + ".");
        }
    }

    private void checkProfit(Plan plan) {
        BigDecimal slack = slack(profit);
        BigDecimal least = profit.subtract(slack);
        BigDecimal most = profit.add(slack);
        String earned = profit.stripTrailingZeros().toPlainString();
        if (plan.profit().compareTo(least) < 0 || plan.profit().compareTo(most) > 0) {
            findings.add("profit", "It says " + plan.profit() + ", and the lightpaths earn " + earned + ".");
        }
        if (plan.upperBound().compareTo(least) < 0) {
            findings.add("upperBound", plan.upperBound() + " is below the " + earned + " that the lightpaths earn.");
        } else if (plan.status() == Status.OPTIMAL
                && scenario.objective() == Objective.MAX_PROFIT
                && plan.upperBound().compareTo(most) > 0) {
            findings.add(
                    "status",
                    "The plan is called optimal, but earns " + earned + " with a bound of " + plan.upperBound() + ".");
        }
    }
}
