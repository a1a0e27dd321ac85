package flexgrid.io.export;

import flexgrid.io.AtomicFiles;
import flexgrid.io.gnpy.GnpyOutput;
import flexgrid.io.json.PlanJson;
import flexgrid.io.report.PlanTables;
import flexgrid.io.report.ServiceTables;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.Table;
import flexgrid.io.table.XlsxWriter;
import flexgrid.migration.Transition;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What an export is made of, and the file that it goes to. */
final class ExportJob {
    /** Whether the user has cancelled. */
    final BooleanSupplier stop;

    private final @Nullable Scenario scenario;
    private final @Nullable Plan plan;
    private final Path file;
    private final Map<Export.Choice, String> choices;
    private final Set<Export.Choice> consulted = new HashSet<>();

    ExportJob(
            @Nullable Scenario scenario,
            @Nullable Plan plan,
            Path file,
            Map<Export.Choice, String> choices,
            BooleanSupplier stop) {
        this.stop = stop;
        this.scenario = scenario;
        this.plan = plan;
        this.file = file;
        this.choices = choices;
    }

    ExportJob choosing(Map<Export.Choice, String> others) {
        return new ExportJob(scenario, plan, file, others, stop);
    }

    Scenario scenario() {
        return Objects.requireNonNull(scenario);
    }

    /** The scenario with a request for each of the plan's lightpaths. */
    Scenario withTrunks() {
        return scenario().includingTrunks(plan());
    }

    ServiceTables serviceTables() {
        return new ServiceTables(scenario(), plan());
    }

    Plan plan() {
        return Objects.requireNonNull(plan);
    }

    PlanTables planTables() {
        return new PlanTables(scenario(), plan());
    }

    /** From the live channels, and from any earlier plan that was chosen, to the plan. */
    Transition transition() {
        String live = chosen(Exports.LIVE);
        return Transition.of(scenario(), plan(), live.isEmpty() ? null : PlanJson.read(Path.of(live)));
    }

    /** Empty if the choice was not made. */
    String chosen(Export.Choice choice) {
        consulted.add(choice);
        return choices.getOrDefault(choice, "");
    }

    /** A sentence for each choice that was made, and that the export has not looked at. */
    List<String> idleChoices() {
        return choices.entrySet().stream()
                .filter(choice -> !choice.getValue().isEmpty() && !consulted.contains(choice.getKey()))
                .map(choice -> choice.getKey().flag() + " has no effect on this export.")
                .toList();
    }

    boolean writes(String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    Export.Prepared file(AtomicFiles.Content content) {
        return new Export.Prepared(Map.of(file, content), List.of());
    }

    Export.Prepared forGnpy(GnpyOutput output) {
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>(Map.of(file, output::writeTo));
        output.beside().forEach((name, other) -> files.put(file.resolveSibling(name), other::writeTo));
        return new Export.Prepared(files, output.remarks());
    }

    /** A file next to the export's own, such as "net-links.csv" for "net.csv". */
    Path beside(String suffix) {
        return file.resolveSibling(stem() + suffix);
    }

    /** The file's name without its extension. */
    String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    Export.Prepared text(String text) {
        return file(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    Export.Prepared table(Table table) {
        return tables(List.of(table));
    }

    /** A workbook, or CSV. Several tables as CSV go to files such as "net-links.csv" for "net.csv". */
    Export.Prepared tables(List<Table> tables) {
        if (!writes(".csv")) {
            return file(out -> XlsxWriter.write(tables, out));
        }

        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        for (Table table : tables) {
            String suffix = "-" + table.name().toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv";
            files.put(tables.size() == 1 ? file : beside(suffix), out -> CsvWriter.write(table, out));
        }
        return new Export.Prepared(files, List.of());
    }
}
