package flexgrid.cli;

import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.report.PlanSentence;
import flexgrid.io.report.ServiceTables;
import flexgrid.io.report.Spend;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Trunk;
import flexgrid.objective.Bottleneck;
import flexgrid.objective.Claim;
import flexgrid.optics.Margins;
import flexgrid.optics.PlanWarnings;
import flexgrid.optics.UsableSpectrum;
import flexgrid.text.Words;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario or a plan in a few lines. */
final class ConsoleSummary {
    private static final int BLOCKED_SHOWN = 5;
    private static final int LABEL_COLUMNS = 12;
    private static final int TEXT_COLUMNS = 88;

    private final PrintWriter out;

    ConsoleSummary(PrintWriter out) {
        this.out = out;
    }

    /** Such as "10 nodes, 9 links, 384 slots, 130 requests". */
    static String size(Scenario scenario) {
        List<String> parts = new ArrayList<>(List.of(
                Words.count(scenario.topology().nodes().size(), "node"),
                Words.count(scenario.topology().links().size(), "link"),
                Words.count(scenario.grid().slots(), "slot")));
        if (!scenario.requests().isEmpty() || scenario.services().isEmpty()) {
            parts.add(Words.count(scenario.requests().size(), "request"));
        }
        if (!scenario.services().isEmpty()) {
            parts.add(Words.count(scenario.services().size(), "service"));
        }
        return String.join(", ", parts);
    }

    void print(Scenario asked, Plan plan, double seconds) {
        Scenario scenario = asked.includingTrunks(plan);
        Optional<Spend> spend = Spend.of(asked, plan);
        row("Result", PlanSentence.of(asked, plan, spend));
        row("Scenario", (scenario.name().isEmpty() ? "" : scenario.name() + ": ") + size(asked));
        row("Class", plan.provenance().instanceClass());
        row("Algorithm", String.format(Locale.ROOT, "%s, %.1f s", plan.algorithm(), seconds));
        row("Status", plan.status().id());
        PlanWarnings warnings = PlanWarnings.of(scenario, plan.lightpaths());
        warnings.sentences().forEach(sentence -> row("Warning", sentence));
        spend.filter(known -> !known.isPlainCost()).ifPresent(known -> row("To spend", known.text()));
        String spanned = Words.count(plan.slotsSpanned(), "slot") + " spanned ("
                + scenario.grid().widthGHz(plan.slotsSpanned()).toPlainString() + " GHz)";
        if (scenario.objective() == Objective.MIN_SPECTRUM) {
            row("Spectrum", spanned + boundAndGap(scenario, plan));
        } else {
            Claim score = Claim.of(scenario, plan);
            row(score.objective().wording().shortName(), score.value().toPlainString() + boundAndGap(scenario, plan));
            row("Spectrum", spanned);
        }
        row("Guarantee", plan.provenance().guarantee());
        if (!asked.services().isEmpty()) {
            ServiceTables services = new ServiceTables(asked, plan);
            row("Services", services.servicesSummary());
            row("Trunks", services.trunksSummary());
            row("Switching", services.switchingSummary());
        }
        if (asked.services().isEmpty() || !asked.requests().isEmpty()) {
            printServed(asked, plan);
        }
        BillOfMaterials bill = BillOfMaterials.of(asked, plan);
        row("Equipment", bill.items().isEmpty() ? "" : bill.summary());
        String unknown = Margins.unknownBesideLeast(plan.lightpaths());
        Margins.least(plan.lightpaths())
                .ifPresent(least -> row(
                        "Margin",
                        least.isNaN()
                                ? Margins.UNKNOWN
                                : "least " + Margins.text(least) + ", under full load"
                                        + (unknown.isEmpty() ? "" : "; " + unknown)));
        Bottleneck.of(scenario, plan).stream()
                .filter(link -> link.isBlamed() || link.use().usedSlots() > 0)
                .findFirst()
                .ifPresent(link -> printBottleneck(link, scenario));
        warnings.otherNotes(plan).forEach(note -> row("Note", note));
        printBlocked(scenario, plan);
    }

    /** A label and a text, which is wrapped under itself. An empty text is left out. */
    void row(String label, String text) {
        String start = label;
        for (int from = 0; from < text.length(); ) {
            int space = text.length() - from <= TEXT_COLUMNS ? -1 : text.lastIndexOf(' ', from + TEXT_COLUMNS);
            int end = space > from ? space : text.length();
            out.println(start + " ".repeat(LABEL_COLUMNS - start.length()) + text.substring(from, end));
            start = "";
            from = end + 1;
        }
    }

    /** Such as ", upper bound 100, gap 7.00%". Scripts may read these lines, so their numbers are exact and have no commas. */
    private static String boundAndGap(Scenario scenario, Plan plan) {
        Claim score = Claim.of(scenario, plan);
        return score.bound() == null
                ? ""
                : ", " + score.objective().wording().boundName() + " "
                        + score.bound().toPlainString()
                        + (plan.status().servesRequired() ? ", gap " + score.gapText() : "");
    }

    private void printServed(Scenario scenario, Plan plan) {
        Set<String> trunks = plan.clients().trunks().stream().map(Trunk::id).collect(Collectors.toSet());
        List<Lightpath> served = plan.lightpaths().stream()
                .filter(lightpath -> !trunks.contains(lightpath.request()))
                .toList();
        long narrowed = served.stream()
                .filter(lightpath -> lightpath.narrowed() != null)
                .count();
        BigDecimal gbps = BigDecimal.ZERO;
        for (Lightpath lightpath : served) {
            gbps = lightpath.transmission() == null
                    ? gbps
                    : gbps.add(lightpath.transmission().gbps());
        }
        row(
                "Requests",
                String.format(Locale.ROOT, "%,d served", served.size())
                        + (narrowed == 0 ? "" : String.format(Locale.ROOT, " (%,d narrowed)", narrowed))
                        + String.format(
                                Locale.ROOT, ", %,d blocked", plan.blocked().size())
                        + (scenario.requests().stream().anyMatch(request -> request.demand() instanceof Demand.Rate)
                                ? "; " + gbps.stripTrailingZeros().toPlainString() + " Gb/s carried"
                                : ""));
    }

    private void printBottleneck(Bottleneck link, Scenario scenario) {
        String text = link.use().link() + ", with " + link.use().usedSlots() + " of "
                + UsableSpectrum.slotsInBands(scenario.grid()) + " slots lit";
        row(
                link.isBlamed() || link.use().pricePerSlot() > 0 ? "Bottleneck" : "Fullest",
                text
                        + (link.blocked() == 0
                                ? ""
                                : "; it blocks "
                                        + Words.count(
                                                link.blocked(),
                                                scenario.services().isEmpty() ? "request" : "demand")));
    }

    /** Services and required requests come first, since they decide the status. */
    private void printBlocked(Scenario scenario, Plan plan) {
        Set<String> required = plan.status().servesRequired()
                ? Set.of()
                : scenario.requests().stream()
                        .filter(scenario::mustServe)
                        .map(Request::id)
                        .collect(Collectors.toSet());
        List<String> shown = Stream.concat(
                        plan.clients().blocked().stream()
                                .map(blocked -> blocked.service() + " (service): "
                                        + blocked.reason().text()),
                        plan.blocked().stream()
                                .sorted(Comparator.comparing(blocked -> !required.contains(blocked.request())))
                                .map(blocked -> blocked.request()
                                        + (required.contains(blocked.request()) ? " (required): " : ": ")
                                        + blocked.reason().text()))
                .limit(BLOCKED_SHOWN)
                .toList();
        String label = "Blocked";
        for (String line : shown) {
            row(label, line);
            label = "";
        }
        int more = plan.blocked().size() + plan.clients().blocked().size() - shown.size();
        if (more > 0) {
            row("", String.format(Locale.ROOT, "... and %,d more; the plan file gives every reason.", more));
        }
    }
}
