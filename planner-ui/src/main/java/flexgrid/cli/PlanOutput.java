package flexgrid.cli;

import flexgrid.chart.ChartFiles;
import flexgrid.io.AtomicFiles;
import flexgrid.io.exchange.Export;
import flexgrid.io.json.PlanJson;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The files that a plan can be written as. Each is named for its extension, and loads its libraries only when used. */
enum PlanOutput {
    JSON,
    SVG,
    PNG,
    CSV,
    XLSX,
    HTML;

    static PlanOutput of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (PlanOutput output : values()) {
            if (name.endsWith(output.extension())) {
                return output;
            }
        }
        throw new InputException(
                file.toString(),
                "The extension says what to write, and this one is not known. Use one of "
                        + Arrays.stream(values()).map(PlanOutput::extension).collect(Collectors.joining(", ")) + ".");
    }

    void write(Scenario scenario, Plan plan, Path file) {
        switch (this) {
            case JSON -> PlanJson.write(plan, file);
            case SVG -> AtomicFiles.writeText(file, ChartFiles.svg(scenario, plan));
            case PNG -> AtomicFiles.write(file, out -> ChartFiles.png(scenario, plan, out));
            case CSV, XLSX -> Export.CHANNELS.write(scenario, plan, file);
            case HTML -> Export.REPORT.write(scenario, plan, file);
        }
    }

    private String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }
}
