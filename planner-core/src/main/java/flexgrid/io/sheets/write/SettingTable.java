package flexgrid.io.sheets.write;

import flexgrid.io.draft.Draft;
import flexgrid.io.json.ScenarioParts;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Table;
import flexgrid.model.DesignRules;
import flexgrid.model.FailureRates;
import flexgrid.model.Favour;
import flexgrid.model.Grid;
import flexgrid.model.LineSystem;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A scenario's names, grid and switches, one to a row. A type of the line system is one cell of JSON. */
final class SettingTable {
    private SettingTable() {}

    static Table of(Scenario scenario) {
        Grid grid = scenario.grid();
        boolean lengthsKnown = scenario.topology().links().stream().allMatch(link -> link.lengthKm() != null);
        LineSystem system = scenario.lineSystem();
        List<List<Object>> rows = new ArrayList<>(List.of(
                Table.row("name", scenario.name()),
                Table.row("description", scenario.description()),
                Table.row("network name", scenario.topology().name()),
                Table.row("network description", scenario.topology().description()),
                Table.row("slots", grid.slots()),
                Table.row("slot GHz", grid.widthGHz(1)),
                Table.row("start THz", BigDecimal.valueOf(grid.startMHz(), 6)),
                Table.row("guard slots", grid.guardSlots()),
                Table.row(
                        "gaps",
                        Lists.join(grid.gaps().stream()
                                .map(gap -> gap.firstSlot() + ".." + (gap.endSlot() - 1))
                                .toList())),
                Table.row("contiguous", scenario.contiguous()),
                Table.row("objective", scenario.objective().id()),
                Table.row("estimate lengths", lengthsKnown),
                Table.row(
                        "system margin dB",
                        system.marginDb() == LineSystem.DEFAULT.marginDb() ? null : system.marginDb())));
        if (scenario.routeMetric() != RouteMetric.KM) {
            rows.add(Table.row("route metric", scenario.routeMetric().id()));
        }
        if (scenario.leaseYears() != Scenario.DEFAULT_LEASE_YEARS) {
            rows.add(Table.row("lease years", scenario.leaseYears()));
        }
        FailureRates rates = scenario.failureRates();
        if (!rates.equals(FailureRates.DEFAULT)) {
            rows.add(Table.row("cuts per 1000 km", rates.cutsPer1000Km()));
            rows.add(Table.row("repair hours", rates.repairHours()));
            rows.add(Table.row("part repair hours", rates.partRepairHours()));
            rows.add(Table.row("restoration minutes", rates.restorationMinutes()));
        }
        if (!scenario.catalogue().currency().isEmpty()) {
            rows.add(Table.row("currency", scenario.catalogue().currency()));
        }
        if (scenario.catalogue().sparesPercent().signum() != 0) {
            rows.add(Table.row("spares percent", scenario.catalogue().sparesPercent()));
        }
        if (scenario.favour() != Favour.GBPS) {
            rows.add(Table.row("favour", scenario.favour().id()));
        }
        if (system.neighbours() != LineSystem.DEFAULT.neighbours()) {
            rows.add(Table.row("neighbours", system.neighbours().id()));
        }
        if (!system.caveats().isEmpty()) {
            rows.add(Table.row("line caveats", Lists.joinFree(system.caveats())));
        }
        if (!system.design().equals(DesignRules.DEFAULT)) {
            rows.add(Table.row("design", ScenarioParts.DESIGN.toLine(system.design())));
        }
        system.fibreTypes().forEach(type -> rows.add(Table.row("fibre type", ScenarioParts.FIBRE_TYPE.toLine(type))));
        system.amplifierTypes()
                .forEach(type -> rows.add(Table.row("amplifier type", ScenarioParts.AMPLIFIER_TYPE.toLine(type))));
        system.roadmTypes().forEach(type -> rows.add(Table.row("ROADM type", ScenarioParts.ROADM_TYPE.toLine(type))));
        return new Table(TableKind.SETTINGS.label(), List.of(Column.SETTING.label(), "value"), rows);
    }

    /** The defaults, but no objective, since that depends on what is filled in. */
    static Table blank() {
        Table defaults = of(
                new Draft().settings().withLineSystem(LineSystem.DEFAULT.withNeighbours(LineSystem.Neighbours.WORST)));
        return new Table(
                defaults.name(),
                defaults.header(),
                defaults.rows().stream()
                        .map(row -> row.get(0).equals("objective") ? Table.row("objective", null) : row)
                        .toList());
    }
}
