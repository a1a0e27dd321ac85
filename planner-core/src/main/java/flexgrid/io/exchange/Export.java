package flexgrid.io.exchange;

import flexgrid.chart.ChartFiles;
import flexgrid.io.AtomicFiles;
import flexgrid.io.gnpy.ServiceExport;
import flexgrid.io.report.PlanReport;
import flexgrid.io.report.PlanTables;
import flexgrid.io.sheets.ScenarioTables;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.Table;
import flexgrid.io.table.XlsxWriter;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What can be handed on. Every file is written atomically. */
public enum Export {
    /** A workbook with the channels, the blocked requests, the use of each link and a summary; or the first two as CSV. */
    CHANNELS("channels", true, ".xlsx", ".csv"),
    BLOCKED("blocked", true, ".csv", ".xlsx"),
    LINK_USE("link-use", true, ".csv", ".xlsx"),
    REPORT("report", true, ".html"),
    CHART("chart", true, ".svg", ".png"),
    MAP("map", true, ".svg"),
    GNPY("gnpy", true, ".json"),
    /** The scenario as a workbook, or as one CSV file for each table. */
    TABLES("tables", false, ".xlsx", ".csv"),
    TEMPLATE("template", false, ".xlsx");

    private final String id;
    private final boolean needsPlan;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Export(String id, boolean needsPlan, String... extensions) {
        this.id = id;
        this.needsPlan = needsPlan;
        this.extensions = List.of(extensions);
    }

    /**
     * Files that are ready to be written.
     *
     * @param remarks what had to be assumed or left out, in sentences
     */
    public record Prepared(Map<Path, AtomicFiles.Content> files, List<String> remarks) {
        public void write() {
            files.keySet().forEach(AtomicFiles::requireWritable);
            files.forEach(AtomicFiles::write);
        }
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    public boolean needsPlan() {
        return needsPlan;
    }

    /** The usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    public void write(Scenario scenario, Plan plan, Path file) {
        prepare(scenario, plan, file, ServiceExport.DEFAULT_TYPE).write();
    }

    /**
     * Works out the files without writing them, or throws an {@link InputException}.
     *
     * @param scenario null only for the template
     * @param plan a plan of the scenario; null only where none {@linkplain #needsPlan is needed}
     * @param transceiverType the GNPy transceiver of lightpaths that have none
     */
    public Prepared prepare(@Nullable Scenario scenario, @Nullable Plan plan, Path file, String transceiverType) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (extensions.stream().noneMatch(name::endsWith)) {
            throw new InputException(
                    file.toString(),
                    "The export \"" + id + "\" is written as " + String.join(" or ", extensions)
                            + ". Give the file such an extension.");
        }
        boolean csv = name.endsWith(".csv");
        if (this == TEMPLATE) {
            return tables(ScenarioTables.template(), file, false);
        }
        Objects.requireNonNull(scenario);
        if (this == TABLES) {
            return tables(ScenarioTables.of(scenario), file, csv);
        }
        PlanTables results = new PlanTables(scenario, Objects.requireNonNull(plan));
        return switch (this) {
            case BLOCKED -> tables(List.of(results.blocked()), file, csv);
            case LINK_USE -> tables(List.of(results.linkUse()), file, csv);
            case REPORT -> new Prepared(Map.of(file, PlanReport.of(scenario, plan)::writeTo), List.of());
            case CHART ->
                name.endsWith(".png")
                        ? new Prepared(Map.of(file, out -> ChartFiles.png(scenario, plan, out)), List.of())
                        : text(ChartFiles.svg(scenario, plan), file);
            case MAP -> text(ChartFiles.mapSvg(scenario, plan), file);
            case GNPY -> {
                ServiceExport services = new ServiceExport(scenario, plan, transceiverType);
                yield new Prepared(Map.of(file, services::writeTo), services.remarks());
            }
            default -> tables(csv ? List.of(results.channelsAndBlocked()) : results.workbook(), file, csv);
        };
    }

    private static Prepared text(String text, Path file) {
        return new Prepared(Map.of(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))), List.of());
    }

    /** Several tables as CSV go to files such as "net-links.csv" for "net.csv". */
    private static Prepared tables(List<Table> tables, Path file, boolean csv) {
        if (!csv) {
            return new Prepared(Map.of(file, out -> XlsxWriter.write(tables, out)), List.of());
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.csv$", "");
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        for (Table table : tables) {
            String suffix = "-" + table.name().toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv";
            files.put(
                    tables.size() == 1 ? file : file.resolveSibling(stem + suffix), out -> CsvWriter.write(table, out));
        }
        return new Prepared(files, List.of());
    }
}
