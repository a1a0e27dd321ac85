package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.io.sheets.PenaltyCell;
import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a mode sends and needs, and where it tunes. */
final class SignalFields {
    /** The share of its width that a mode's symbol rate starts at, when it is first given a required OSNR. */
    private static final double FIRST_BAUD_SHARE = 0.8;

    private SignalFields() {}

    static List<Field<Mode>> all() {
        return List.of(
                Field.of(
                        "OSNR dB",
                        "What its receiver needs, in 0.1 nm. With this, it is allowed only where it has a margin.",
                        Content.NUMBER,
                        80,
                        mode -> Optional.ofNullable(mode.signal()).map(Signal::requiredOsnrDb),
                        SignalFields::withRequiredOsnr),
                number("GBd", "Its symbol rate", 60, Signal::baudGBd, Signal::withBaudGBd),
                tuning(
                        "Min THz",
                        "The lowest centre of a carrier; empty for any",
                        6,
                        TuningRange::minMHz,
                        TuningRange::withMinMHz),
                tuning(
                        "Max THz",
                        "The highest centre of a carrier; empty for any",
                        6,
                        TuningRange::maxMHz,
                        TuningRange::withMaxMHz),
                tuning(
                        "Grid GHz",
                        "Each centre is 193.1 THz plus a multiple of this; empty for any",
                        3,
                        TuningRange::gridMHz,
                        TuningRange::withGridMHz),
                number("Tx OSNR dB", "The noise of its transmitter", 96, Signal::txOsnrDb, Signal::withTxOsnrDb),
                number(
                        "Offset dB",
                        "How far above their target the ROADMs hold it",
                        80,
                        Signal::powerOffsetDb,
                        Signal::withPowerOffsetDb),
                limit("Min Rx dBm", "The least power that its receiver takes", Signal::minRxDbm, Signal::withMinRxDbm),
                limit("Max Rx dBm", "The most power that its receiver takes", Signal::maxRxDbm, Signal::withMaxRxDbm),
                penalties("CD penalties", "ps/nm", Signal::cdPenalties, Signal::withCdPenalties),
                penalties("PMD penalties", "ps", Signal::pmdPenalties, Signal::withPmdPenalties),
                penalties("PDL penalties", "dB", Signal::pdlPenalties, Signal::withPdlPenalties));
    }

    private static Mode withRequiredOsnr(Mode mode, String text) {
        if (text.isEmpty()) {
            return mode.withSignal(null);
        }
        double osnrDb = Cells.decimal(text).doubleValue();
        return mode.withSignal(
                mode.signal() == null
                        ? Signal.of(Math.rint(FIRST_BAUD_SHARE * mode.widthMHz() / 100) / 10, osnrDb)
                        : mode.signal().withRequiredOsnrDb(osnrDb));
    }

    private static Field<Mode> number(
            String name,
            String help,
            double width,
            Function<Signal, Object> value,
            BiFunction<Signal, Double, Signal> change) {
        return ofSignal(
                name,
                help,
                Content.NUMBER,
                width,
                value,
                (signal, text) -> change.apply(signal, Cells.decimal(text).doubleValue()));
    }

    private static Field<Mode> limit(
            String name,
            String help,
            Function<Signal, @Nullable Object> value,
            BiFunction<Signal, @Nullable Double, Signal> change) {
        return ofSignal(
                name,
                help + "; empty for any",
                Content.NUMBER,
                96,
                value,
                (signal, text) -> change.apply(
                        signal, text.isEmpty() ? null : Cells.decimal(text).doubleValue()));
    }

    private static Field<Mode> penalties(
            String name,
            String unit,
            Function<Signal, List<Signal.Penalty>> table,
            BiFunction<Signal, List<Signal.Penalty>, Signal> change) {
        return ofSignal(
                name,
                "Points of " + unit
                        + " and the penalty in dB, such as 10 = 0 | 30 = 0.5. Beyond the last, the mode does not work.",
                Content.TEXT,
                190,
                signal -> PenaltyCell.text(table.apply(signal)),
                (signal, text) -> change.apply(signal, PenaltyCell.penalties(text)));
    }

    private static Field<Mode> ofSignal(
            String name,
            String help,
            Content content,
            double width,
            Function<Signal, ? extends @Nullable Object> value,
            BiFunction<Signal, String, Signal> change) {
        return Field.of(
                name,
                help,
                content,
                width,
                mode -> Optional.ofNullable(mode.signal()).map(value),
                (mode, text) -> {
                    if (mode.signal() == null && !text.isEmpty()) {
                        throw Cells.fault("Give the mode its required OSNR first.");
                    }
                    return mode.signal() == null ? mode : mode.withSignal(change.apply(mode.signal(), text));
                });
    }

    private static Field<Mode> tuning(
            String name,
            String help,
            int decimals,
            Function<TuningRange, @Nullable Integer> value,
            BiFunction<TuningRange, @Nullable Integer, TuningRange> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                78,
                mode -> Optional.of(mode.tuning()).map(value).map(mhz -> BigDecimal.valueOf(mhz, decimals)),
                (mode, text) -> mode.withTuning(
                        change.apply(mode.tuning(), text.isEmpty() ? null : Cells.megahertz(text, decimals))));
    }
}
