package flexgrid.io.export;

import static flexgrid.io.export.Export.Input.NOTHING;
import static flexgrid.io.export.Export.Input.PLAN;
import static flexgrid.io.export.Export.Input.SCENARIO;

import flexgrid.advice.AdviceRun;
import flexgrid.advice.MarginAdviser;
import flexgrid.availability.Availability;
import flexgrid.chart.ChartFiles;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.gnpy.EquipmentExport;
import flexgrid.io.gnpy.NetworkExport;
import flexgrid.io.gnpy.ServiceExport;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.report.AdviceTables;
import flexgrid.io.report.AvailabilityTables;
import flexgrid.io.report.BillTables;
import flexgrid.io.report.FieldSheet;
import flexgrid.io.report.LeaseTable;
import flexgrid.io.report.PlanReport;
import flexgrid.io.report.PlanTables;
import flexgrid.io.report.QualityTable;
import flexgrid.io.sheets.write.ScenarioTables;
import flexgrid.io.table.Table;
import flexgrid.limits.Cancel;
import flexgrid.migration.AsBuilt;
import flexgrid.model.InputException;
import flexgrid.optics.KnownLines;
import flexgrid.text.Suggestions;
import java.nio.file.Path;
import java.util.List;

/** Every export. */
public final class Exports {
    public static final Export.Choice TRANSCEIVER_TYPE = new Export.Choice(
            "--trx-type",
            "TYPE",
            "For gnpy: the transceiver of lightpaths that did not come from GNPy. Default: their own modes, as gnpy-equipment writes them.");

    public static final Export.Choice REQUEST =
            new Export.Choice("--request", "ID", "For advice: the one request to advise on.");

    public static final Export.Choice VERSUS = new Export.Choice(
            "--versus", "PLAN", "For order: another plan. The workbook shows what the two buy differently.");

    public static final Export.Choice VERSUS_SCENARIO =
            new Export.Choice("--versus-scenario", "SCENARIO", "The scenario of that plan. Default: the same.");

    public static final Export.Choice LIVE = new Export.Choice(
            "--live", "PLAN", "For the exports of a change: an earlier plan that is lit, beside the live channels.");

    /** Every choice that some export takes. */
    public static final List<Export.Choice> CHOICES = List.of(
            TRANSCEIVER_TYPE, REQUEST, VERSUS, VERSUS_SCENARIO, LIVE, StepFiles.WINDOW_STEPS, StepFiles.TIME_LIMIT);

    private static final List<String> BOOK = List.of(".xlsx", ".csv");
    private static final List<String> TABLE = List.of(".csv", ".xlsx");
    private static final List<String> JSON = List.of(".json");
    private static final List<String> ZIP = List.of(".zip");

    /** In the order of the menu and the help. */
    public static final List<Export> ALL = List.of(
            new Export("channels", PLAN, "Channel list", BOOK, Exports::channels),
            new Export("report", PLAN, "Report", List.of(".html"), Exports::report),
            new Export(
                    "services",
                    PLAN,
                    "Paths of services",
                    TABLE,
                    job -> job.table(job.serviceTables().services())),
            new Export(
                    "trunks",
                    PLAN,
                    "Trunks and their fill",
                    TABLE,
                    job -> job.table(job.serviceTables().trunks())),
            new Export(
                    "switches",
                    PLAN,
                    "Switching at each site",
                    TABLE,
                    job -> job.table(job.serviceTables().switches())),
            new Export("bill", PLAN, "Bill of materials", BOOK, Exports::bill),
            new Export("order", PLAN, "Order", BOOK, OrderFiles::of),
            StepFiles.EXPORT,
            new Export(
                    "as-built",
                    PLAN,
                    "Scenario as built",
                    JSON,
                    job -> job.text(ScenarioJson.toText(AsBuilt.of(job.scenario(), job.plan())))),
            new Export("site-sheets", PLAN, "Site sheets", BOOK, FieldSheets::sites),
            new Export("link-sheets", PLAN, "Link sheets", BOOK, FieldSheets::links),
            new Export("line-sheets", SCENARIO, "Line sheets for installers", BOOK, FieldSheets::lines),
            new Export(
                    "blocked",
                    PLAN,
                    "Blocked requests",
                    TABLE,
                    job -> job.table(job.planTables().blocked())),
            new Export(
                    "link-use",
                    PLAN,
                    "Use per link",
                    TABLE,
                    job -> job.table(job.planTables().linkUse())),
            new Export("chart", PLAN, "Spectrum chart", List.of(".svg", ".png"), Exports::chart),
            new Export("map", PLAN, "Map", List.of(".svg", ".png"), Exports::map),
            new Export("quality", SCENARIO, "Margin in each mode", TABLE, Exports::quality),
            new Export("advice", PLAN, "Advice on margins", TABLE, Exports::advice),
            new Export("availability", PLAN, "Availability", BOOK, Exports::availability),
            new Export("lease", PLAN, "Spectrum for lease", TABLE, Exports::lease),
            new Export("tapi", PLAN, "T-API services", JSON, job -> ControllerExports.tapi(job, false)),
            new Export("tapi-changes", PLAN, "T-API, changes alone", JSON, job -> ControllerExports.tapi(job, true)),
            new Export("openconfig", PLAN, "OpenConfig devices", ZIP, job -> ControllerExports.openConfig(job, false)),
            new Export(
                    "openconfig-changes",
                    PLAN,
                    "OpenConfig, changes alone",
                    ZIP,
                    job -> ControllerExports.openConfig(job, true)),
            new Export("network-ids", PLAN, "Network ids to fill in", BOOK, ControllerExports::ids),
            new Export("gnpy", PLAN, "GNPy services", JSON, Exports::gnpyServices),
            new Export(
                    "gnpy-network",
                    SCENARIO,
                    "GNPy network",
                    JSON,
                    job -> job.forGnpy(NetworkExport.of(job.scenario()))),
            new Export("gnpy-equipment", SCENARIO, "GNPy equipment", JSON, Exports::gnpyEquipment),
            new Export(
                    "tables", SCENARIO, "Scenario tables", BOOK, job -> job.tables(ScenarioTables.of(job.scenario()))),
            new Export(
                    "template",
                    NOTHING,
                    "Blank tables to fill in",
                    List.of(".xlsx"),
                    job -> job.tables(ScenarioTables.template())));

    private Exports() {}

    /** The export of this id, or an {@link InputException} that suggests one. */
    public static Export named(String id) {
        List<String> ids = ALL.stream().map(Export::id).toList();
        return ALL.stream()
                .filter(export -> export.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        Suggestions.quoted(id) + " is not an export. "
                                + Suggestions.remedy(id, ids, "Use one of " + String.join(", ", ids) + ".")));
    }

    /** Some tables that are no row of {@link #ALL}, as a workbook or as a CSV file each. */
    public static Export.Prepared tables(List<Table> tables, Path file) {
        return of("tables", tables).prepare(null, null, file);
    }

    /** The same as an export under some id, whose file is still to be chosen. */
    public static Export of(String id, List<Table> tables) {
        return new Export(id, NOTHING, "", BOOK, job -> job.tables(tables));
    }

    private static Export.Prepared channels(ExportJob job) {
        PlanTables results = job.planTables();
        return job.writes(".csv") ? job.table(results.channelsAndBlocked()) : job.tables(results.workbook());
    }

    private static Export.Prepared report(ExportJob job) {
        return job.file(PlanReport.of(job.scenario(), job.plan(), job.stop)::writeTo);
    }

    private static Export.Prepared bill(ExportJob job) {
        BillOfMaterials bill = BillOfMaterials.of(job.scenario(), job.plan());
        return job.writes(".csv")
                ? job.table(BillTables.withTotal(bill))
                : job.tables(List.of(BillTables.withTotal(bill), BillTables.byMode(bill)));
    }

    private static Export.Prepared chart(ExportJob job) {
        return job.writes(".png")
                ? job.file(out -> ChartFiles.png(job.withTrunks(), job.plan(), out))
                : job.text(ChartFiles.svg(job.withTrunks(), job.plan()));
    }

    private static Export.Prepared map(ExportJob job) {
        return job.writes(".png")
                ? job.file(out -> ChartFiles.mapPng(job.withTrunks(), job.plan(), out))
                : job.text(ChartFiles.mapSvg(job.withTrunks(), job.plan()));
    }

    private static Export.Prepared quality(ExportJob job) {
        return job.table(QualityTable.of(QualityTable.margins(job.scenario())));
    }

    private static Export.Prepared availability(ExportJob job) {
        AvailabilityTables tables =
                new AvailabilityTables(job.scenario(), Availability.of(job.scenario(), job.plan(), job.stop));
        return new Export.Prepared(
                (job.writes(".csv") ? job.table(tables.all()) : job.tables(tables.workbook())).files(), tables.notes());
    }

    private static Export.Prepared lease(ExportJob job) {
        KnownLines.require(job.scenario());
        FieldSheet sheet = LeaseTable.of(job.scenario(), job.plan());
        return job.writes(".csv")
                ? new Export.Prepared(job.table(sheet.table()).files(), List.of(sheet.summary()))
                : job.tables(sheet.withSummary());
    }

    private static Export.Prepared advice(ExportJob job) {
        AdviceRun run = new AdviceRun(AdviceRun.DEFAULT_TIME_LIMIT, job.stop);
        AdviceRun.Result result = run.adviseAll(new MarginAdviser(job.scenario(), job.plan()), job.chosen(REQUEST));
        Cancel.check(job.stop);
        return new Export.Prepared(
                job.table(AdviceTables.options(result)).files(),
                AdviceTables.remarks(run, result, job.chosen(REQUEST)));
    }

    private static Export.Prepared gnpyServices(ExportJob job) {
        return job.forGnpy(ServiceExport.of(job.withTrunks(), job.plan(), job.chosen(TRANSCEIVER_TYPE)));
    }

    private static Export.Prepared gnpyEquipment(ExportJob job) {
        return job.forGnpy(EquipmentExport.of(job.scenario(), job.stem()));
    }
}
