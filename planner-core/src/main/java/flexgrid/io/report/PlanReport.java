package flexgrid.io.report;

import flexgrid.availability.Availability;
import flexgrid.chart.ChartFiles;
import flexgrid.chart.ColourBy;
import flexgrid.chart.LineDiagram;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.report.HtmlPage.Tile;
import flexgrid.io.table.Table;
import flexgrid.model.Grid;
import flexgrid.model.LineSystem;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.objective.Bottleneck;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.OwnProfits;
import flexgrid.optics.KnownLines;
import flexgrid.optics.Margins;
import flexgrid.optics.PlanWarnings;
import flexgrid.physics.AddedAmplifiers;
import flexgrid.routing.Plausibility;
import flexgrid.text.Words;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as one file to print or send on: a page for a manager, then the bounds, then the pictures, then the tables. */
public final class PlanReport {
    private static final int BOTTLENECKS_SHOWN = 5;
    /** A browser slows down, and nobody prints, beyond this. The exports have every row. */
    private static final int ROWS_SHOWN = 5000;

    private final Scenario scenario;
    /** As the user wrote it, with no requests for the trunks. */
    private final Scenario asked;

    private final Plan plan;
    private final PlanTables tables;
    private final PlanWarnings warnings;

    /** None unless some mode is judged by its margin, since nothing else rests on them. */
    private final List<AddedAmplifiers> added;

    /** Null unless the scenario has a figure or a target of it. */
    private final @Nullable Availability availability;

    private final List<String> doubts;
    private final Overview overview;
    private final HtmlPage page;

    private PlanReport(Scenario scenario, Plan plan, BooleanSupplier stop) {
        this.scenario = scenario.includingTrunks(plan);
        asked = scenario;
        this.plan = plan;
        tables = new PlanTables(scenario, plan);
        warnings = tables.warnings();
        added = scenario.modes().stream().anyMatch(mode -> mode.signal() != null)
                ? AddedAmplifiers.of(scenario)
                : List.of();
        availability = Availability.isAskedOf(scenario) ? Availability.of(scenario, plan, stop) : null;
        Grid grid = scenario.grid();
        doubts = Plausibility.warnings(scenario);
        overview = PlanOverview.of(scenario, plan, availability);
        warnings.sentences().forEach(overview::warning);
        doubts.forEach(overview::warning);
        page = new HtmlPage(
                scenario.name().isEmpty() ? "Spectrum plan" : scenario.name(),
                "A spectrum plan for " + PlanOverview.demand(scenario) + " on "
                        + Words.count(scenario.topology().nodes().size(), "site") + " and "
                        + Words.count(scenario.topology().links().size(), "link") + ", in "
                        + Words.count(grid.slots(), "slot") + " of " + Table.text(grid.widthGHz(1)) + " GHz from "
                        + FrequencyRange.of(grid, new SlotRange(0, grid.slots()))
                                .describe() + ".",
                overview);
    }

    /** The plan must be one of this scenario. */
    public static HtmlPage of(Scenario scenario, Plan plan) {
        return of(scenario, plan, () -> false);
    }

    /** The same, which may throw a {@link java.util.concurrent.CancellationException} once it is to stop. */
    public static HtmlPage of(Scenario scenario, Plan plan, BooleanSupplier stop) {
        PlanReport report = new PlanReport(scenario, plan, stop);
        report.addSummary();
        report.addBlockedServices();
        report.addAvailability();
        report.addPictures();
        report.addOrder();
        report.addServices();
        report.addTables();
        report.addFieldSheets();
        report.addMethod();
        return report.page;
    }

    private void addSummary() {
        String required = asked.services().isEmpty() ? "required request" : "service and required request";
        String plural = asked.services().isEmpty() ? "required requests" : "services and required requests";
        Claim score = Claim.of(ObjectiveFunction.inWordsOf(asked), plan);
        ObjectiveFunction.Wording wording = score.objective().wording();
        page.heading("Summary and bounds");
        overview.warningsLeft().forEach(page::warning);
        page.tiles(Headlines.of(asked, plan).stream()
                .map(figure -> new Tile(figure.name(), figure.value(), figure.note(), figure.alarming()))
                .toList());
        String among = score.scope().sentence();
        switch (plan.status()) {
            case OPTIMAL ->
                page.paragraph("This plan is proved to be the best: no other " + wording.better() + "." + among);
            case FEASIBLE ->
                page.paragraph("This plan carries every " + required + "."
                        + (score.gapPercent() == null
                                ? ""
                                : " It is proved to be within " + score.gapText() + " of the " + wording.best() + "."
                                        + among));
            case INFEASIBLE ->
                page.warning("The " + plural + " are proved not to fit. This plan blocks some of them; see the blocked "
                        + (plan.clients().blocked().isEmpty() ? "requests." : "services."));
            case INCOMPLETE ->
                page.warning("Some " + plural
                        + " are blocked, though nothing proves that they must be. A longer search may carry them.");
        }
        if (!scenario.description().isEmpty()) {
            page.paragraph(scenario.description());
        }
        page.list(Stream.concat(
                        AddedAmplifiers.sentences(added).stream(),
                        warnings.otherNotes(plan).stream()
                                .filter(note -> doubts.stream().noneMatch(note::endsWith)))
                .toList());
    }

    /** With no parts and no leases, the bill of materials says it all. */
    private void addOrder() {
        if (asked.catalogue().parts().isEmpty()
                && asked.topology().links().stream()
                        .allMatch(link -> link.costOver(1).signum() == 0)) {
            return;
        }
        OrderSummary order = new OrderSummary(asked, plan);
        order.addTo(page);
        addTable("The order by part", OrderTables.toRead(order.tables().byPart()));
        addTable("Leases", OrderTables.toRead(order.tables().leases()));
        addTable(
                "Spend, power and space at each place",
                OrderTables.toRead(order.tables().places()));
        addTable("The order by place", OrderTables.toRead(order.tables().byPlace()));
    }

    private void addAvailability() {
        if (availability == null) {
            return;
        }
        AvailabilityTables figures = new AvailabilityTables(asked, availability);
        addTable("Availability", figures.summary() + " " + String.join(" ", figures.assumptions()), figures.toRead());
        addTable(
                "Links and ducts by the traffic at risk",
                figures.worstCut(),
                figures.risks().withoutEmptyColumns(1));
    }

    private void addPictures() {
        if (scenario.topology().links().isEmpty()) {
            return;
        }
        boolean regenerated = plan.lightpaths().stream()
                .flatMap(lightpath -> lightpath.legs().stream())
                .anyMatch(leg -> leg.segments().size() > 1);
        page.heading("Network")
                .figure(
                        ChartFiles.mapSvg(scenario, plan),
                        "Each link is coloured by the share of its spectrum that is in use."
                                + (regenerated ? " A square marks a site that regenerates." : ""));
        Table bottlenecks = tables.bottlenecks(BOTTLENECKS_SHOWN);
        if (!bottlenecks.rows().isEmpty()) {
            boolean priced =
                    OwnProfits.givePrices(scenario) && plan.links().stream().anyMatch(use -> use.pricePerSlot() > 0);
            page.heading("Bottlenecks")
                    .paragraph(
                            "The links that come closest to limiting the plan. The next-fibre study measures what more spectrum on one would bring."
                                    + (priced ? " " + Bottleneck.PRICE : ""))
                    .table(bottlenecks.select(
                            "link",
                            "used slots",
                            "used %",
                            "widest free run",
                            priced ? "price per slot" : "free slots",
                            "requests blocked"));
        }
        boolean margins = Margins.least(plan.lightpaths()).isPresent();
        List<String> pages = ChartFiles.svgPages(scenario, plan, margins ? ColourBy.MARGIN : ColourBy.REQUEST);
        page.heading("Spectrum")
                .paragraph("A lightpath holds the same slots on all links of its route"
                        + (regenerated ? ", up to a regenerator." : ".")
                        + (margins ? " Its colour is its margin." : ""));
        for (int part = 0; part < pages.size(); part++) {
            page.figure(
                    pages.get(part),
                    pages.size() == 1
                            ? "The spectrum of every link."
                            : "The spectrum, part " + (part + 1) + " of " + pages.size() + ".");
        }
        plan.lightpaths().stream()
                .filter(lightpath -> Margins.of(lightpath).isPresent())
                .min(Comparator.comparing(lightpath -> Margins.of(lightpath).orElseThrow()))
                .flatMap(lightpath -> LineDiagram.of(scenario, lightpath))
                .ifPresent(diagram -> page.heading("The least margin")
                        .figure(
                                ChartFiles.svg(diagram),
                                "GSNR along the lightpath that has the least margin, in its worse direction."));
    }

    private void addBlockedServices() {
        addTable(
                "Blocked services",
                services("blocked")
                        .select("service", "from", "to", "type", "customer", "Gb/s", "reason")
                        .withoutEmptyColumns(1));
    }

    private Table services(String status) {
        Table all = tables.services().services();
        int column = all.header().indexOf("status");
        return new Table(
                all.name(),
                all.header(),
                all.rows().stream()
                        .filter(row -> row.get(column).equals(status))
                        .toList());
    }

    private void addServices() {
        if (asked.services().isEmpty()) {
            return;
        }
        ServiceTables services = tables.services();
        addTable(
                "Trunks",
                services.trunksSummary() + ".",
                services.trunks()
                        .select(
                                "trunk",
                                "nodes",
                                "regenerated at",
                                "mode",
                                "capacity Gb/s",
                                "used Gb/s",
                                "fill %",
                                "riders")
                        .withoutEmptyColumns(1));
        if (!services.switchingSummary().isEmpty()) {
            addTable(
                    "Switching at each site",
                    services.switchingSummary() + ".",
                    services.switches().withoutEmptyColumns(1));
        }
        addTable(
                "Services",
                services.servicesSummary() + ". A service changes trunks at the sites between its ends.",
                services("carried")
                        .select(
                                "service",
                                "type",
                                "customer",
                                "Gb/s",
                                "sites",
                                "carried by",
                                "latency ms",
                                "backup sites",
                                "backup carried by",
                                "backup latency ms")
                        .withoutEmptyColumns(1));
    }

    private void addTables() {
        addTable(
                "Warnings",
                new Table(
                        "Warnings",
                        List.of("request", "warning"),
                        warnings.all().stream()
                                .map(warning -> Table.row(warning.request(), warning.text()))
                                .toList()));
        addTable(
                "Blocked requests",
                tables.blockedRequests().select("request", "from", "to", "asks for", "required", "reason"));
        BillOfMaterials bill = tables.bill();
        if (!bill.items().isEmpty()) {
            page.heading("Bill of materials")
                    .paragraph(bill.summary() + ". A carrier has a transceiver at each end of each segment.")
                    .table(BillTables.toRead(BillTables.byMode(bill)));
        }
        addTable("Transceivers at each site", BillTables.toRead(BillTables.bySite(new BillOfMaterials(bill.items()))));
        addTable(
                "Channel plan",
                tables.channels()
                        .select(
                                "request",
                                "leg",
                                "segment",
                                "nodes",
                                "km",
                                "latency ms",
                                "mode",
                                "first slot",
                                "slots",
                                "centre THz",
                                "width GHz",
                                "n",
                                "m",
                                "carriers THz",
                                "GSNR dB",
                                "margin dB",
                                "margin caveats")
                        .withoutEmptyColumns(1));
        LeaseTable.unasked(asked, plan)
                .ifPresent(sheet -> addTable(
                        sheet.table().name(), sheet.summary(), sheet.table().withoutEmptyColumns(1)));
        addTable("Amplifiers that the planner adds", QualityTable.ofAdded(added).withoutEmptyColumns(1));
        addTable("Clients", tables.clients());
        addTable(
                "Use of each link",
                tables.linkUse()
                        .select(
                                "link",
                                "km",
                                "used slots",
                                "used %",
                                "free slots",
                                "widest free run",
                                "fragmentation %",
                                OwnProfits.givePrices(scenario) ? "price per slot" : "")
                        .withoutEmptyColumns(1));
    }

    private void addFieldSheets() {
        FieldSheet weak = WeakPointTable.of(scenario);
        page.heading(weak.table().name()).paragraph(weak.summary());
        if (!weak.table().rows().isEmpty()) {
            page.table(weak.table());
        }
        ChannelLists lists = new ChannelLists(scenario, plan, tables.margins());
        page.heading("Channels at each site")
                .paragraph("The channels that only pass through are counted here, and listed under the links.");
        addSheets(lists.sites(false).iterator(), "site", "site");
        page.heading("Channels on each link");
        addSheets(lists.links().iterator(), "link", "link");
        if (KnownLines.areDescribed(scenario)) {
            LineSheets lines = new LineSheets(scenario);
            page.heading("The line of each link").list(lines.notes());
            addSheets(lines.links().iterator(), "link", "line");
            page.heading("The amplifiers of each hut and site");
            addSheets(lines.places().iterator(), "place", "line");
        }
    }

    private void addSheets(Iterator<FieldSheet> sheets, String noun, String export) {
        for (int rows = 0; rows < ROWS_SHOWN && sheets.hasNext(); rows++) {
            FieldSheet sheet = sheets.next();
            page.subheading(sheet.table().name()).paragraph(sheet.summary());
            if (!sheet.table().rows().isEmpty()) {
                page.table(sheet.table().withoutEmptyColumns(0));
            }
            rows += sheet.table().rows().size();
        }
        if (sheets.hasNext()) {
            page.paragraph("The other " + noun + "s are in the export of " + export + " sheets.");
        }
    }

    private void addTable(String heading, Table table) {
        addTable(heading, "", table);
    }

    private void addTable(String heading, String summary, Table table) {
        int count = table.rows().size();
        if (count > 0) {
            page.heading(heading);
            if (!summary.isEmpty()) {
                page.paragraph(summary);
            }
            if (count > ROWS_SHOWN) {
                page.paragraph("The first " + figure(ROWS_SHOWN) + " of " + figure(count)
                        + " rows. Export this table to have them all.");
            }
            page.table(new Table(table.name(), table.header(), table.rows().subList(0, Math.min(count, ROWS_SHOWN))));
        }
    }

    private void addMethod() {
        Provenance provenance = plan.provenance();
        List<String> facts = new ArrayList<>(List.of(
                "Algorithm: " + plan.algorithm() + ". Status: " + plan.status().id() + "."));
        if (!provenance.instanceClass().isEmpty()) {
            facts.add("Kind of problem: " + provenance.instanceClass() + ".");
        }
        if (!provenance.guarantee().isEmpty()) {
            facts.add("Guarantee: " + provenance.guarantee());
        }
        facts.add("Guard between channels: " + Words.count(scenario.grid().guardSlots(), "slot")
                + ". Slots count from 0.");
        facts.add("n and m follow ITU-T G.694.1: the centre is 193.1 THz + n × 6.25 GHz, and the width m × 12.5 GHz.");
        facts.add(
                Margins.least(plan.lightpaths()).isEmpty()
                        ? "Signal quality is not calculated. A mode's reach is a planning rule."
                        : "GSNR is that of the worst channel in 0.1 nm, by the GN model with the band full, in the worse direction. Each leg has its own. The margin is what is left "
                                + "after the penalties, the mode's required OSNR and a system margin of "
                                + figure(scenario.lineSystem().marginDb())
                                + " dB, at the end of life. The band is full of "
                                + (scenario.lineSystem().neighbours() == LineSystem.Neighbours.WORST
                                        ? "whichever mode disturbs the lightpath most"
                                        : "the lightpath's own mode, and other modes may disturb it more")
                                + ". Filter narrowing and crosstalk are not modelled.");
        page.heading("Method").list(facts);
    }

    private static String figure(Number value) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
    }
}
