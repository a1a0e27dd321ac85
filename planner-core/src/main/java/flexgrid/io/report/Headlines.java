package flexgrid.io.report;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.edit.TrunkEdits;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Transmission;
import flexgrid.model.Trunk;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.OwnProfits;
import flexgrid.optics.Margins;
import flexgrid.optics.UsableSpectrum;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The figures that a summary of a plan leads with, the most telling first. A profit is among them only if someone entered one. */
public final class Headlines {
    /** The note is a few words beside the value, and may be empty. */
    public record Figure(String name, String value, String note, boolean alarming) {
        public Figure(String name, String value, String note) {
            this(name, value, note, false);
        }
    }

    private Headlines() {}

    public static List<Figure> of(Scenario scenario, Plan plan) {
        return of(scenario, plan, Spend.of(scenario, plan));
    }

    /** The same, for a caller that has the plan's spend. */
    public static List<Figure> of(Scenario scenario, Plan plan, Optional<Spend> spend) {
        List<Figure> figures = new ArrayList<>();
        Set<String> trunks = plan.clients().trunks().stream().map(Trunk::id).collect(Collectors.toSet());
        List<Request> requests = scenario.requests().stream()
                .filter(request -> !trunks.contains(request.id()))
                .toList();
        BigDecimal asked = requests.stream()
                .map(request -> request.demand() instanceof Demand.Rate rate ? rate.maxGbps() : BigDecimal.ZERO)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean groomed = !scenario.services().isEmpty();
        if (groomed) {
            figures.addAll(ofServices(scenario, plan));
        }
        if (!groomed || !requests.stream().allMatch(TrunkEdits::carriesOnlyServices)) {
            List<Lightpath> served = plan.lightpaths().stream()
                    .filter(lightpath -> !trunks.contains(lightpath.request()))
                    .toList();
            long narrowed = served.stream()
                    .filter(lightpath -> lightpath.narrowed() != null)
                    .count();
            figures.add(new Figure(
                    groomed ? "Requests" : "Carried",
                    Words.number(served.size()),
                    "of " + Words.number(requests.size())
                            + (narrowed == 0 ? "" : ", " + Words.number(narrowed) + " narrowed")));
            if (asked.signum() > 0 && !groomed) {
                BigDecimal carried = served.stream()
                        .map(Lightpath::transmission)
                        .filter(Objects::nonNull)
                        .map(Transmission::gbps)
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
                figures.add(new Figure("Tb/s carried", terabits(carried), "of " + terabits(asked)));
            }
        }

        boolean plainCost = spend.map(Spend::isPlainCost).orElse(true);
        boolean leastCost = scenario.objective() == Objective.MIN_COST;
        if (OwnProfits.in(scenario)
                || scenario.objective() != Objective.MAX_PROFIT
                || (asked.signum() == 0 && !groomed)) {
            Claim own = Claim.of(ObjectiveFunction.inWordsOf(scenario), plan);
            String name = leastCost
                    ? costName(scenario, plainCost)
                    : own.objective().wording().name();
            figures.add(new Figure(name, own.valueText(), "bound " + own.boundText()));
        }
        spend.ifPresent(known -> {
            if (!plainCost) {
                figures.add(leastCost || !scenario.catalogue().parts().isEmpty() ? 0 : figures.size(), known.figure());
            } else if (!leastCost) {
                figures.add(new Figure("Cost", Words.number(known.order().cost()), ""));
            }
        });
        BigDecimal saving = plan.clients().saving();
        if (saving != null) {
            figures.add(new Figure("Grooming saves", Words.number(saving), ""));
        }
        figures.add(new Figure(
                "Gap to bound",
                Claim.of(scenario, plan).gapText(),
                plan.provenance().maxChanges() == null ? "" : "beside what is lit"));
        Margins.least(plan.lightpaths())
                .ifPresent(least -> figures.add(new Figure(
                        "Least margin",
                        Margins.text(least),
                        Margins.unknownBesideLeast(plan.lightpaths()),
                        least < 0)));
        double meanLit =
                plan.links().stream().mapToInt(LinkUse::usedSlots).average().orElse(0);
        figures.add(new Figure(
                "Spectrum used", Math.round(100 * UsableSpectrum.shareInUse(scenario.grid(), meanLit)) + "%", ""));
        return List.copyOf(figures);
    }

    private static String costName(Scenario scenario, boolean plain) {
        boolean leased = scenario.topology().links().stream()
                .anyMatch(link -> link.leasePerYear().signum() > 0);
        return (plain ? "Cost" : "Whole cost")
                + (leased ? ", " + Words.count(scenario.leaseYears(), "year") + " of leases" : "");
    }

    /** The live channels that services ride count as trunks. */
    private static List<Figure> ofServices(Scenario scenario, Plan plan) {
        List<TrunkLoads.Load> ridden = TrunkLoads.of(scenario, plan).loads().stream()
                .filter(load -> !load.live() || !load.riders().isEmpty())
                .toList();
        double used = ridden.stream()
                .mapToDouble(load -> load.usedGbps().doubleValue())
                .sum();
        double capacity = ridden.stream()
                .mapToDouble(load -> load.capacityGbps().doubleValue())
                .sum();
        return List.of(
                new Figure(
                        "Services",
                        Words.number(plan.clients().services().size()),
                        "of " + Words.number(scenario.services().size()),
                        !plan.clients().blocked().isEmpty()),
                new Figure(
                        "Trunks",
                        Words.number(ridden.size()),
                        ridden.isEmpty() ? "" : Math.round(100 * used / capacity) + "% full"));
    }

    private static String terabits(BigDecimal gbps) {
        return Words.number(gbps.movePointLeft(3).setScale(3, RoundingMode.HALF_UP));
    }
}
