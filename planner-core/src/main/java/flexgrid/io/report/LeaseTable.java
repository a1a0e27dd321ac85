package flexgrid.io.report;

import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.DesignRules;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.KnownLines;
import flexgrid.optics.Leases;
import flexgrid.physics.Decibels;
import flexgrid.physics.LineNetwork;
import flexgrid.routing.RoutedSegment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What can be promised of each lightpath of a request in slots. */
public final class LeaseTable {
    private LeaseTable() {}

    /** A row for each segment whose line is known, and the signal that the figures are for. The plan must be one of the scenario. */
    public static FieldSheet of(Scenario scenario, Plan plan) {
        Map<String, Request> requests = scenario.includingTrunks(plan).requestsById();
        Map<String, Link> links = scenario.topology().linksById();
        Leases leases = new Leases(scenario);
        LineNetwork network = new LineNetwork(scenario);
        DesignRules rules = scenario.lineSystem().design();
        List<List<Object>> rows = new ArrayList<>();
        for (Lightpath lightpath : plan.lightpaths()) {
            Request request = Objects.requireNonNull(requests.get(lightpath.request()));
            for (RoutedSegment routed : RoutedSegment.of(links::get, request, lightpath)) {
                leases.of(request, routed)
                        .ifPresent(lease -> rows.add(Table.row(
                                request.id(),
                                lightpath.backup() == null ? null : routed.backup() ? "backup" : "working",
                                routed.from(),
                                routed.to(),
                                routed.metres() == null ? null : BigDecimal.valueOf(routed.metres(), 3),
                                Lists.join(routed.segment().ranges().stream()
                                        .map(block -> Table.text(scenario.grid().centreTHz(block)))
                                        .toList()),
                                scenario.grid().widthGHz(routed.segment().slots()),
                                lease.quality().isUnknown()
                                        ? null
                                        : lease.quality().gsnrDb(),
                                promised(lease),
                                request.minGsnrDb(),
                                launchDbmPerGHz(network, routed, rules),
                                lease.bestGbps(),
                                lease.bestMode() == null
                                        ? null
                                        : lease.bestMode().name(),
                                lease.bestMode() == null ? null : lease.carriers(),
                                String.join(
                                        "; ",
                                        Stream.concat(
                                                        lease.quality().unmodelled().stream(),
                                                        lease.quality().caveats().stream())
                                                .toList()))));
            }
        }
        return new FieldSheet(
                "The GSNR is in 0.1 nm, for " + Table.text(rules.referenceBaudGBd()) + " GBd in "
                        + Table.text(rules.referenceSpacingMHz() / 1000.0)
                        + " GHz at the power density shown, which is that after the first ROADM. It is that of the worst place in a full band, in the worse direction, without the transceivers' noise. The promise keeps back the system margin of "
                        + Table.text(scenario.lineSystem().marginDb())
                        + " dB. The best rate is that of the scenario's modes.",
                new Table(
                        "Spectrum for lease",
                        List.of(
                                "request",
                                "leg",
                                "from",
                                "to",
                                "km",
                                "centre THz",
                                "width GHz",
                                "GSNR dB",
                                "promised GSNR dB",
                                "asked dB",
                                "density dBm/GHz",
                                "best Gb/s",
                                "best mode",
                                "carriers",
                                "caveats"),
                        rows));
    }

    /** The same where it is shown unasked: empty unless the scenario describes its lines, and has such a lightpath. */
    static Optional<FieldSheet> unasked(Scenario scenario, Plan plan) {
        return scenario.requests().stream().anyMatch(request -> request.demand() instanceof Demand.Width)
                        && KnownLines.areDescribed(scenario)
                ? Optional.of(of(scenario, plan))
                        .filter(sheet -> !sheet.table().rows().isEmpty())
                : Optional.empty();
    }

    private static Object promised(Leases.Lease lease) {
        return Objects.requireNonNullElse(
                lease.promisedGsnrDb(), lease.quality().isUnknown() ? "unknown" : "none");
    }

    private static double launchDbmPerGHz(LineNetwork network, RoutedSegment routed, DesignRules rules) {
        int first = Objects.requireNonNull(
                network.along(routed.from(), routed.segment().route()))[0];
        return Decibels.rounded(
                Decibels.dbm(network.line(first).target(), rules.referenceBaudGBd(), rules.referenceSpacingMHz())
                        - Decibels.of(rules.referenceSpacingMHz() / 1000.0));
    }
}
