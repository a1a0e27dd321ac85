package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.json.ScenarioParts;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.AmplifierType;
import flexgrid.model.Band;
import flexgrid.model.FailureRates;
import flexgrid.model.Favour;
import flexgrid.model.FibreType;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.LineSystem;
import flexgrid.model.Objective;
import flexgrid.model.RoadmType;
import flexgrid.model.RouteMetric;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the table of a scenario's names, grid and switches, one to a row. A type of the line system is one cell of JSON. */
final class SettingRows {
    private static final List<String> NAMES = List.of(
            "name",
            "description",
            "network name",
            "network description",
            "band",
            "slots",
            "slot GHz",
            "start THz",
            "guard slots",
            "gaps",
            "contiguous",
            "objective",
            "route metric",
            "favour",
            "lease years",
            "cuts per 1000 km",
            "repair hours",
            "part repair hours",
            "restoration minutes",
            "currency",
            "spares percent",
            "estimate lengths",
            "system margin dB",
            "neighbours",
            "line caveats",
            "design",
            "fibre type",
            "amplifier type",
            "ROADM type");
    private static final Pattern GAP = Pattern.compile("(\\d{1,6})\\.\\.(\\d{1,6})");

    private final Draft draft;
    private final Numbers numbers;
    private Grid grid;
    private @Nullable Band band;
    private @Nullable Integer slots;

    private SettingRows(Sheet sheet, Draft draft) {
        this.draft = draft;
        numbers = new Numbers(sheet, 0, List.of());
        grid = Grid.of(0);
    }

    static void read(Sheet sheet, ColumnMapping mapping, Draft draft) {
        SettingRows settings = new SettingRows(sheet, draft);
        int column = Math.max(0, mapping.columns().indexOf(Column.SETTING));
        int named = sheet.row(mapping.headerRow()).stream()
                .map(Headers::key)
                .toList()
                .indexOf("value");
        int values = named < 0 ? column + 1 : named;
        SheetLedger ledger = new SheetLedger(sheet, mapping, draft.log());
        ledger.forEach(row -> {
            String value = ledger.take(row, values);
            if (!value.isEmpty()
                    || NAMES.stream().map(Headers::key).anyMatch(Headers.key(sheet.cell(row, column))::equals)) {
                String name = ledger.take(row, column);
                if (!value.isEmpty()) {
                    settings.set(name, value);
                }
            }
        });
        settings.giveGrid();
        draft.log().read(sheet.within("The settings."));
    }

    private void set(String name, String value) {
        switch (Headers.key(name)) {
            case "name" -> draft.change(scenario -> scenario.withName(value));
            case "description" -> draft.change(scenario -> scenario.withDescription(value));
            case "networkname" -> nameNetwork(value, draft.settings().topology().description());
            case "networkdescription" -> nameNetwork(draft.settings().topology().name(), value);
            case "band" -> band = CellText.choice(value, Band.values(), Band::id);
            case "slots" -> slots = (int) whole(value, 0, 1, Limits.SLOTS);
            case "slotghz" -> grid = grid.withSlots(0).withSlotMHz((int) whole(value, 3, 1, Limits.WIDTH_MHZ));
            case "startthz" -> grid = grid.withSlots(0).withStartMHz(whole(value, 6, 1, Limits.START_MHZ));
            case "guardslots" -> grid = grid.withGuardSlots((int) whole(value, 0, 0, Limits.SLOTS));
            case "gaps" ->
                grid = grid.withSlots(0)
                        .withGaps(Lists.splitFree(value).stream()
                                .map(SettingRows::gap)
                                .toList());
            case "contiguous" -> draft.change(scenario -> scenario.withContiguous(CellText.flag(value)));
            case "routemetric" ->
                draft.change(scenario ->
                        scenario.withRouteMetric(CellText.choice(value, RouteMetric.values(), RouteMetric::id)));
            case "favour", "favor" ->
                draft.change(scenario -> scenario.withFavour(CellText.choice(value, Favour.values(), Favour::id)));
            case "leaseyears" -> {
                int years = (int) whole(value, 0, 0, Limits.LEASE_YEARS);
                draft.change(scenario -> scenario.withLeaseYears(years));
            }
            case "cutsper1000km" -> setRate(value, FailureRates::withCutsPer1000Km);
            case "repairhours" -> setRate(value, FailureRates::withRepairHours);
            case "partrepairhours" -> setRate(value, FailureRates::withPartRepairHours);
            case "restorationminutes" -> setRate(value, FailureRates::withRestorationMinutes);
            case "currency" -> draft.parts().giveCurrency(value);
            case "sparespercent", "spares" ->
                draft.parts()
                        .giveSparesPercent(
                                BigDecimal.valueOf(whole(value.replace("%", "").strip(), 6, 0, 100_000_000), 6));
            case "objective" -> draft.giveObjective(CellText.choice(value, Objective.values(), Objective::id));
            case "systemmargindb", "systemmargin" -> {
                double marginDb = numbers.parse(value, true).number().doubleValue();
                draft.changeLineSystem(system -> system.withMarginDb(marginDb));
            }
            case "neighbours", "neighbors" -> {
                draft.keepNeighbours();
                draft.changeLineSystem(system -> system.withNeighbours(
                        CellText.choice(value, LineSystem.Neighbours.values(), LineSystem.Neighbours::id)));
            }
            case "linecaveats" -> draft.changeLineSystem(system -> system.withCaveats(Lists.splitFree(value)));
            case "design" -> draft.changeLineSystem(system -> system.withDesign(ScenarioParts.DESIGN.parse(value)));
            case "fibretype" ->
                draft.changeLineSystem(system -> system.withFibreTypes(
                        with(system.fibreTypes(), ScenarioParts.FIBRE_TYPE.parse(value), FibreType::name)));
            case "amplifiertype" ->
                draft.changeLineSystem(system -> system.withAmplifierTypes(
                        with(system.amplifierTypes(), ScenarioParts.AMPLIFIER_TYPE.parse(value), AmplifierType::name)));
            case "roadmtype" ->
                draft.changeLineSystem(system -> system.withRoadmTypes(
                        with(system.roadmTypes(), ScenarioParts.ROADM_TYPE.parse(value), RoadmType::name)));
            case "estimatelengths" -> {
                // Every exported scenario has this row, and one with no row for its neighbours has those of the same
                // mode.
                draft.keepNeighbours();
                draft.estimateLengths(CellText.flag(value));
            }
            default ->
                throw new InputException(
                        "",
                        draft.log().unknown("setting", name, NAMES, "Use one of " + String.join(", ", NAMES) + "."));
        }
    }

    private void setRate(String value, BiFunction<FailureRates, Double, FailureRates> change) {
        Numbers.Value figure = numbers.parse(value, true);
        if (!figure.unit().isEmpty()) {
            throw new InputException("", Suggestions.quoted(value) + " has a unit. Write the number alone.");
        }
        draft.change(scenario -> scenario.withFailureRates(
                change.apply(scenario.failureRates(), figure.number().doubleValue())));
    }

    /** A type takes the place of one of its name, or else comes last. */
    private static <T> List<T> with(List<T> types, T type, Function<T, String> name) {
        Map<String, T> all = new LinkedHashMap<>();
        Stream.concat(types.stream(), Stream.of(type)).forEach(each -> all.put(name.apply(each), each));
        return List.copyOf(all.values());
    }

    private void giveGrid() {
        if (slots != null && band == null) {
            draft.giveGrid(grid.withSlots(slots));
        } else if (band != null || !grid.equals(Grid.of(0))) {
            Grid preset = Objects.requireNonNullElse(band, Band.C).grid(grid.slotMHz(), grid.guardSlots());
            int count = slots == null ? preset.slots() : slots;
            draft.giveGrid(band == null ? grid.withSlots(count) : preset.withSlots(count));
        }
    }

    private void nameNetwork(String name, String description) {
        draft.change(scenario -> scenario.withTopology(new Topology(name, description, List.of(), List.of())));
    }

    /** The value times a power of ten, which must be whole. */
    private long whole(String value, int decimals, long least, long most) {
        BigDecimal number = numbers.parse(value, decimals > 0).number().movePointRight(decimals);
        if (number.stripTrailingZeros().scale() > 0
                || number.doubleValue() < (double) least
                || number.doubleValue() > (double) most) {
            throw new InputException(
                    "",
                    value + " is out of range. Use " + Table.text(BigDecimal.valueOf(least, decimals)) + " to "
                            + Table.text(BigDecimal.valueOf(most, decimals)) + ", with at most " + decimals
                            + " decimals.");
        }
        return number.longValue();
    }

    private static SlotRange gap(String text) {
        Matcher ends = GAP.matcher(text);
        if (!ends.matches()) {
            throw new InputException(
                    "", Suggestions.quoted(text) + " is not a gap. Write its first and last slot, as in 384..415.");
        }
        int first = Integer.parseInt(ends.group(1));
        return new SlotRange(first, Integer.parseInt(ends.group(2)) - first + 1);
    }
}
