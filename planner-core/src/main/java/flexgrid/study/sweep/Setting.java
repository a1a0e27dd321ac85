package flexgrid.study.sweep;

import flexgrid.edit.LineEdits;
import flexgrid.limits.Limits;
import flexgrid.model.Band;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Regrid;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a sweep can vary. Settings are applied in this order, so slots and guards are counted in the base's slots. */
public enum Setting {
    BAND("band", "one of C, extended-C, L and C+L"),
    SLOTS("slots", "a whole number from 1 to " + Limits.SLOTS),
    GUARD_SLOTS("guardSlots", "a whole number from 0 to " + Limits.SLOTS),
    SLOT_GHZ("slotGHz", "a width in GHz, such as 6.25"),
    GRID("grid", "flex, or a fixed grid such as fixed-50 or fixed-100"),
    CONTIGUOUS("contiguous", "true or false"),
    MARGIN_DB("marginDb", "the system margin in dB, from 0 to 30"),
    LOSS_DB_PER_KM("lossDbPerKm", "the loss of every fibre in dB/km, from 0.1 to 1"),
    /** It varies how a case is planned, and leaves its scenario as it is. */
    MAX_CHANGES("maxChanges", "the most movable channels that may change, from 0 to " + Limits.REQUESTS);

    private final String id;
    private final String allowed;

    Setting(String id, String allowed) {
        this.id = id;
        this.allowed = allowed;
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    /** The change that a value makes. A bad value is refused at once. */
    public UnaryOperator<Scenario> to(String value) {
        return switch (this) {
            case BAND -> {
                Band band = Stream.of(Band.values())
                        .filter(each -> each.id().equalsIgnoreCase(value))
                        .findFirst()
                        .orElseThrow(() -> refusal(value));
                yield scenario -> Regrid.toBand(scenario, band);
            }
            case SLOTS -> {
                int slots = whole(value, 0, 1, Limits.SLOTS);
                yield scenario -> Regrid.toSlots(scenario, slots);
            }
            case GUARD_SLOTS -> {
                int guard = whole(value, 0, 0, Limits.SLOTS);
                yield scenario -> scenario.withGrid(scenario.grid().withGuardSlots(guard));
            }
            case SLOT_GHZ -> {
                int slotMHz = whole(value, 3, 1, Limits.WIDTH_MHZ);
                yield scenario -> Regrid.toSlotSize(scenario, slotMHz);
            }
            case GRID -> {
                if (value.equals("flex")) {
                    yield UnaryOperator.identity();
                }
                int channelMHz = whole(value.replaceFirst("^fixed-?", ""), 3, 1, Limits.WIDTH_MHZ);
                yield scenario -> Regrid.toFixedGrid(scenario, channelMHz);
            }
            case CONTIGUOUS -> {
                if (!value.equals("true") && !value.equals("false")) {
                    throw refusal(value);
                }
                yield scenario -> scenario.withContiguous(value.equals("true"));
            }
            case MARGIN_DB -> {
                double marginDb = whole(value, 2, 0, 3000) / 100.0;
                yield scenario -> needingMargins(scenario)
                        .withLineSystem(scenario.lineSystem().withMarginDb(marginDb));
            }
            case LOSS_DB_PER_KM -> {
                double loss = whole(value, 4, 1000, 10_000) / 10_000.0;
                yield scenario -> LineEdits.withFibreLoss(needingMargins(scenario), loss);
            }
            case MAX_CHANGES -> {
                changes(value);
                yield this::withMovableChannels;
            }
        };
    }

    /** The changes that a value allows. */
    int changes(String value) {
        return this == MAX_CHANGES ? whole(value, 0, 0, Limits.REQUESTS) : 0;
    }

    private Scenario withMovableChannels(Scenario scenario) {
        if (scenario.requests().stream().noneMatch(Request::mayMove)) {
            throw new InputException(id, "No live channel is movable, so this changes nothing. Make some movable.");
        }
        return scenario;
    }

    private Scenario needingMargins(Scenario scenario) {
        if (scenario.modes().stream().allMatch(mode -> mode.signal() == null)) {
            throw new InputException(
                    id,
                    "No mode has a required OSNR, so this changes nothing. Give the modes one, or use a catalogue's modes.");
        }
        return scenario;
    }

    /** The value times a power of ten. */
    private int whole(String value, int exponent, int least, int most) {
        try {
            int number = new BigDecimal(value).scaleByPowerOfTen(exponent).intValueExact();
            if (number < least || number > most) {
                throw refusal(value);
            }
            return number;
        } catch (NumberFormatException | ArithmeticException e) {
            throw refusal(value);
        }
    }

    private InputException refusal(String value) {
        return new InputException(
                id, Suggestions.quoted(value) + " is not a value of " + id + ". Use " + allowed + ".");
    }
}
