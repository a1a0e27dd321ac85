package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Table;
import flexgrid.io.table.Unit;
import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads how much a row asks for, in slots, GHz or Gb/s, and what it earns. */
final class Widths {

    private static final List<Column> OF_ANY_UNIT = List.of(Column.WIDTH, Column.MIN_WIDTH, Column.MAX_WIDTH);
    private static final MathContext SHARE_DIGITS = new MathContext(9);

    private final Rows rows;
    private final Draft draft;
    /** The unit of bare numbers in columns whose headers name none; null if the numbers do not show it. */
    private final @Nullable Unit bareUnit;

    private boolean bareUnitFaulted;

    /** One row's amounts of one kind; each may be missing. */
    record Range(
            @Nullable BigDecimal fixed,
            @Nullable BigDecimal least,
            @Nullable BigDecimal most) {
        boolean isEmpty() {
            return fixed == null && !hasLimits();
        }

        boolean hasLimits() {
            return least != null || most != null;
        }
    }

    /**
     * A row's cells about its demand.
     *
     * @param slots also those given in GHz
     * @param mode as it was written; may be empty
     * @param total the profit of the whole request at its largest
     */
    record Asked(
            Range slots,
            Range gbps,
            int step,
            @Nullable Double minGsnrDb,
            String mode,
            @Nullable BigDecimal perSlot,
            @Nullable BigDecimal perGbps,
            @Nullable BigDecimal total) {}

    Widths(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        bareUnit = guessUnit();
    }

    /** Reads the cells. The width of a row that has a position is that position's business. */
    Asked read(boolean positioned) {
        Range slots = new Range(
                positioned ? null : slots(Column.SLOTS, Column.GHZ, Column.WIDTH),
                slots(Column.MIN_SLOTS, Column.MIN_GHZ, Column.MIN_WIDTH),
                slots(Column.MAX_SLOTS, Column.MAX_GHZ, Column.MAX_WIDTH));
        Range gbps = new Range(
                gbps(Column.GBPS, Column.WIDTH),
                gbps(Column.MIN_GBPS, Column.MIN_WIDTH),
                gbps(Column.MAX_GBPS, Column.MAX_WIDTH));
        for (Range range : List.of(slots, gbps)) {
            if (range.least() != null && range.most() != null && range.least().compareTo(range.most()) > 0) {
                rows.fault(
                        range.equals(slots) ? Column.MIN_SLOTS : Column.MIN_GBPS,
                        "The least, " + Table.text(range.least()) + ", is above the most, " + Table.text(range.most())
                                + ". Lower the one or raise the other.");
            }
        }
        if (!positioned && slots.isEmpty() && gbps.isEmpty() && !rows.faulty()) {
            rows.fault(
                    Column.AMOUNTS.stream().filter(rows::hasColumn).findFirst().orElse(Column.IGNORED),
                    "The request has no width. Give its slots, GHz or Gb/s.");
        }
        BigDecimal perUnit = rows.positive(Column.PROFIT);
        if (perUnit != null) {
            draft.log()
                    .assume(
                            rows.within(
                                    "\"" + rows.header(Column.PROFIT)
                                            + "\" is the profit per slot, or per Gb/s. Name the column \"total profit\" if it is the whole request's."));
        }
        BigDecimal perSlot = rows.positive(Column.PROFIT_PER_SLOT);
        BigDecimal perGbps = rows.positive(Column.PROFIT_PER_GBPS);
        return new Asked(
                slots,
                gbps,
                Objects.requireNonNullElse(rows.whole(Column.STEP_SLOTS, 1), 1),
                rows.real(Column.MIN_GSNR),
                rows.value(Column.MODE),
                perSlot == null ? perUnit : perSlot,
                perGbps == null ? perUnit : perGbps,
                rows.positive(Column.TOTAL_PROFIT));
    }

    /** The width of a live channel that gives none beside its position, or 0. */
    long impliedMHz() {
        BigDecimal mhz = ofAnyUnit(Column.WIDTH, Unit.Measure.FREQUENCY);
        if (mhz != null) {
            return rows.at(Column.WIDTH, 0, () -> widthMHz(mhz));
        }
        BigDecimal slots = slots(Column.SLOTS, Column.GHZ, Column.WIDTH);
        slots = slots == null ? slots(Column.MAX_SLOTS, Column.MAX_GHZ, Column.MAX_WIDTH) : slots;
        if (slots != null) {
            return slots.longValue() * draft.grid().slotMHz();
        }
        if (draft.options().liveWidthMHz() > 0) {
            return draft.options().liveWidthMHz();
        }
        Optional<Mode> mode = mode(rows.value(Column.MODE)).map(this::named);
        if (mode.isEmpty()) {
            return 0;
        }
        BigDecimal gbps = Objects.requireNonNullElse(
                gbps(Column.GBPS, Column.WIDTH), mode.get().gbps());
        draft.log().assume(rows.within("A live channel with no width has that of its mode."));
        return gbps.min(Limits.GBPS)
                        .divide(mode.get().gbps(), 0, RoundingMode.UP)
                        .longValue()
                * draft.grid().slotsFor(mode.get().widthMHz())
                * draft.grid().slotMHz();
    }

    /** A live channel in a known mode that states no rate carries what its carriers can. */
    Asked withRateOfMode(Asked asked, int pinSlots) {
        Optional<Mode> mode = mode(asked.mode()).map(this::named);
        int carriers = mode.map(known -> draft.grid().slotsFor(known.widthMHz()))
                .filter(slots -> pinSlots % slots == 0)
                .map(slots -> pinSlots / slots)
                .orElse(0);
        return carriers == 0 || !asked.gbps().isEmpty() || !asked.slots().isEmpty()
                ? asked
                : new Asked(
                        asked.slots(),
                        new Range(mode.orElseThrow().gbps().multiply(BigDecimal.valueOf(carriers)), null, null),
                        asked.step(),
                        asked.minGsnrDb(),
                        asked.mode(),
                        asked.perSlot(),
                        asked.perGbps(),
                        asked.total());
    }

    private Mode named(String name) {
        return draft.modes().has(name)
                ? draft.modes().get(name)
                : Mode.DEFAULTS.stream()
                        .filter(mode -> mode.name().equals(name))
                        .findFirst()
                        .orElseThrow();
    }

    /**
     * The demand, or an {@link InputException} with no place. Slots win over Gb/s, and so does a pin, unless a range of
     * rates or a known mode says how the rate is carried.
     *
     * @param pinSlots 0 for a request that is not live
     */
    Demand demand(String id, Asked asked, int pinSlots) {
        boolean knownMode = mode(asked.mode()).isPresent();
        boolean byRate = !asked.gbps().isEmpty()
                && asked.slots().isEmpty()
                && (pinSlots == 0 || knownMode || asked.gbps().hasLimits());
        if (byRate) {
            if (asked.minGsnrDb() != null) {
                throw new InputException(
                        "", "A request in Gb/s needs the GSNR of its mode. Clear its least GSNR, or give it a width.");
            }
            if (!asked.mode().isEmpty() && !knownMode) {
                throw new InputException(
                        "",
                        draft.log()
                                .unknown(
                                        "mode",
                                        asked.mode(),
                                        modeNames(),
                                        "Correct the name, or import a table of modes too."));
            }
            BigDecimal most = most(asked.gbps(), id);
            return new Demand.Rate(
                    least(asked.gbps(), BigDecimal.ZERO),
                    most,
                    profit(asked.perGbps(), asked.total(), most, "Gb/s", id),
                    mode(asked.mode()).orElse(null));
        }
        if (pinSlots == 0 && (!asked.gbps().isEmpty() || !asked.mode().isEmpty())) {
            draft.log().leaveOut(rows.within("The rate and mode of requests whose width is given"), id);
        }
        Range slots = asked.slots().isEmpty() ? new Range(BigDecimal.valueOf(pinSlots), null, null) : asked.slots();
        BigDecimal most = most(slots, id);
        return new Demand.Width(
                least(slots, BigDecimal.ONE).intValue(),
                most.intValue(),
                asked.step(),
                profit(asked.perSlot(), asked.total(), most, "slot", id),
                asked.minGsnrDb());
    }

    /** A width in whole MHz, or an {@link InputException} with no place. */
    static int widthMHz(BigDecimal mhz) {
        if (mhz.compareTo(BigDecimal.valueOf(Limits.WIDTH_MHZ)) > 0 || mhz.compareTo(BigDecimal.valueOf(1000)) < 0) {
            throw new InputException(
                    "",
                    Table.text(mhz.movePointLeft(3))
                            + " GHz is no channel's width. Give it in GHz, such as 50, or name its unit in the header.");
        }
        return mhz.setScale(0, RoundingMode.HALF_UP).intValue();
    }

    /** The fewest slots that cover a width, reported if they are wider. */
    static int slotsFor(BigDecimal mhz, Draft draft) {
        int width = widthMHz(mhz);
        int slots = draft.grid().slotsFor(width);
        if ((long) slots * draft.grid().slotMHz() != width) {
            draft.log()
                    .assume(
                            "Widths are rounded up to whole slots",
                            Table.text(mhz.movePointLeft(3)) + " to "
                                    + Table.text(draft.grid().widthGHz(slots)) + " GHz");
        }
        return slots;
    }

    private static BigDecimal least(Range range, BigDecimal absent) {
        if (range.least() != null) {
            return range.least();
        }
        return range.fixed() == null ? absent : range.fixed();
    }

    private BigDecimal most(Range range, String id) {
        BigDecimal most = range.most() == null ? range.fixed() : range.most();
        if (most == null) {
            draft.log().assume(rows.within("A request with no maximum takes just its minimum"), id);
        } else if (range.fixed() == null && range.least() == null) {
            draft.log().assume(rows.within("A request with no minimum takes anything up to its maximum"), id);
        }
        return most == null ? least(range, BigDecimal.ONE) : most;
    }

    private BigDecimal profit(
            @Nullable BigDecimal perUnit, @Nullable BigDecimal total, BigDecimal size, String unit, String id) {
        if (perUnit != null) {
            return perUnit;
        }
        if (total != null && size.signum() > 0) {
            return total.divide(size, SHARE_DIGITS);
        }
        draft.log().assume(rows.within("A request with no profit earns 1 per " + unit), id);
        return BigDecimal.ONE;
    }

    Optional<String> mode(String name) {
        if (name.isEmpty() || draft.modes().size() > 0) {
            return name.isEmpty() ? Optional.empty() : draft.modes().find(name);
        }
        return modeNames().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    private Collection<String> modeNames() {
        return draft.usableModes().stream().map(Mode::name).toList();
    }

    private @Nullable BigDecimal slots(Column inSlots, Column inGHz, Column inAnyUnit) {
        int least = inSlots == Column.MIN_SLOTS ? 0 : 1;
        BigDecimal bare = ofAnyUnit(inAnyUnit, Unit.Measure.SLOTS);
        Integer slots = bare == null ? rows.whole(inSlots, least) : rows.whole(inAnyUnit, bare, least);
        BigDecimal bareMHz = ofAnyUnit(inAnyUnit, Unit.Measure.FREQUENCY);
        BigDecimal mhz = bareMHz == null ? rows.number(inGHz) : bareMHz;
        if (mhz == null) {
            return slots == null ? null : BigDecimal.valueOf(slots);
        }
        int covering = least == 0 && mhz.signum() == 0
                ? 0
                : rows.at(bareMHz == null ? inGHz : inAnyUnit, 1, () -> slotsFor(mhz, draft));
        if (slots != null && slots != covering && !rows.faulty()) {
            rows.fault(
                    inGHz,
                    "The width in GHz takes " + covering + " slots, but the row also says " + slots
                            + ". Correct or clear one of them.");
        }
        return BigDecimal.valueOf(covering);
    }

    private @Nullable BigDecimal gbps(Column inGbps, Column inAnyUnit) {
        BigDecimal bare = ofAnyUnit(inAnyUnit, Unit.Measure.RATE);
        BigDecimal gbps = bare == null ? rows.number(inGbps) : bare;
        if (gbps != null && gbps.signum() < (inGbps == Column.MIN_GBPS ? 0 : 1)) {
            rows.fault(bare == null ? inGbps : inAnyUnit, Table.text(gbps) + " is not positive. Use a rate above 0.");
        }
        return gbps == null ? null : draft.rate(gbps);
    }

    /** The cell's value if it is of this measure. */
    private @Nullable BigDecimal ofAnyUnit(Column field, Unit.Measure measure) {
        Numbers.Value value = rows.parse(field);
        if (value == null) {
            return null;
        }
        Unit unit = value.unit().isEmpty() ? bareUnit : Unit.named(value.unit()).orElse(null);
        if (unit != null && unit.measure().compareTo(Unit.Measure.SLOTS) <= 0) {
            return unit.measure() == measure ? unit.toBase(value.number()) : null;
        }
        if (!value.unit().isEmpty()) {
            rows.fault(field, Suggestions.quoted(rows.text(field)) + " has no known unit. Use slots, GHz or Gb/s.");
        } else if (bareUnitFaulted) {
            rows.skip();
        } else {
            bareUnitFaulted = true;
            rows.fault(
                    field,
                    "\"" + rows.header(field) + "\" may be in slots, GHz or Gb/s. Put the unit in the header, as in \""
                            + rows.header(field) + " (GHz)\".");
        }
        return null;
    }

    /** Only numbers that make sense in one unit alone decide: 3 or 4 are slots, 37.5 is GHz, and 400 is Gb/s. */
    private @Nullable Unit guessUnit() {
        List<Double> values = OF_ANY_UNIT.stream()
                .filter(field -> !rows.hasUnitColumn(field))
                .flatMap(rows::cells)
                .distinct()
                .filter(cell -> cell.matches("\\d{1,9}([.,]\\d{1,2})?"))
                .map(cell -> Double.valueOf(cell.replace(',', '.')))
                .toList();
        List<String> headers =
                OF_ANY_UNIT.stream().filter(rows::hasColumn).map(rows::header).toList();
        boolean mayBeRate = headers.stream()
                .anyMatch(header -> Headers.key(header).matches(".*(bandwidth|bw|demand|volume|amount).*"));
        Unit unit;
        if (values.isEmpty()) {
            return null;
        } else if (multiples(values, 6.25) && !multiples(values, 1)) {
            unit = Unit.GHZ;
        } else if (!mayBeRate
                && multiples(values, 1)
                && !multiples(values, 5)
                && Collections.max(values) <= draft.grid().slots()) {
            unit = Unit.SLOTS;
        } else if (mayBeRate && multiples(values, 10) && values.stream().anyMatch(value -> value >= 200)) {
            unit = Unit.GBPS;
        } else {
            return null;
        }
        draft.log()
                .assume(rows.within(
                        "\"" + String.join("\" and \"", headers) + (headers.size() == 1 ? "\" is in " : "\" are in ")
                                + unit.label() + ", to judge by the numbers."));
        return unit;
    }

    private static boolean multiples(List<Double> values, double step) {
        return values.stream().allMatch(value -> value % step == 0);
    }
}
