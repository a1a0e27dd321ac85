package flexgrid.io.export;

import flexgrid.check.PlanValidator;
import flexgrid.equipment.Order;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.report.OrderDifference;
import flexgrid.io.report.OrderRows;
import flexgrid.io.report.OrderSummary;
import flexgrid.io.table.Table;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The order as a workbook or as CSV, and its difference from another plan's. */
final class OrderFiles {
    private OrderFiles() {}

    static Export.Prepared of(ExportJob job) {
        OrderSummary summary = new OrderSummary(job.scenario(), job.plan());
        Optional<OrderDifference> difference = other(job).map(other -> new OrderDifference(other, summary.order()));
        List<String> remarks = new ArrayList<>(summary.warnings());
        difference.ifPresent(found -> remarks.add(found.sentence()));
        List<Table> tables =
                new ArrayList<>(job.writes(".csv") ? List.of(OrderRows.of(summary.order())) : summary.workbook());
        difference.ifPresent(found -> tables.addAll(List.of(found.byPart(), found.byPlace())));
        return new Export.Prepared(job.tables(tables).files(), remarks);
    }

    private static Optional<Order> other(ExportJob job) {
        String planFile = job.chosen(Exports.VERSUS);
        String scenarioFile = job.chosen(Exports.VERSUS_SCENARIO);
        if (job.writes(".csv") && !planFile.isEmpty()) {
            throw new InputException(
                    Exports.VERSUS.flag(), "The difference is written in a workbook. Give a .xlsx file.");
        }
        if (planFile.isEmpty()) {
            if (!scenarioFile.isEmpty()) {
                throw new InputException(
                        Exports.VERSUS_SCENARIO.flag(), "This has no effect alone. Give the other plan too.");
            }
            return Optional.empty();
        }
        Scenario scenario = scenarioFile.isEmpty() ? job.scenario() : ScenarioJson.read(Path.of(scenarioFile));
        Plan plan = PlanJson.read(Path.of(planFile));
        List<Fault> faults = PlanValidator.faults(scenario, plan);
        if (!faults.isEmpty()) {
            throw new InputException(
                    planFile,
                    "It is not a valid plan of " + (scenarioFile.isEmpty() ? "this scenario" : scenarioFile)
                            + ". Name the scenario that it was made for, with " + Exports.VERSUS_SCENARIO.flag()
                            + ". The first fault: " + faults.get(0).message());
        }
        return Optional.of(Order.of(scenario, plan));
    }
}
