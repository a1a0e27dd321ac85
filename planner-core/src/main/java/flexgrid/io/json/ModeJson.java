package flexgrid.io.json;

import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a transceiver mode. */
final class ModeJson {
    private static final List<String> SIGNAL_FIELDS = List.of(
            "baudGBd",
            "requiredOsnrDb",
            "txOsnrDb",
            "powerOffsetDb",
            "cdPenalties",
            "pmdPenalties",
            "pdlPenalties",
            "minRxDbm",
            "maxRxDbm");

    private ModeJson() {}

    static Mode read(JsonObject mode) {
        return new Mode(
                mode.text("name"),
                mode.decimal("gbps"),
                mode.megahertz(mode.required("widthGHz"), "GHz", 1),
                mode.realOrNull("reachKm"),
                mode.decimalOrNull("cost"),
                mode.textsByName("tags"),
                readSignal(mode),
                new TuningRange(
                        mode.megahertzOrNull("minTHz", "THz"),
                        mode.megahertzOrNull("maxTHz", "THz"),
                        mode.megahertzOrNull("gridGHz", "GHz")),
                mode.decimals("clientGbps"),
                mode.textOrNull("part"));
    }

    private static @Nullable Signal readSignal(JsonObject mode) {
        if (SIGNAL_FIELDS.stream().noneMatch(mode::has)) {
            SIGNAL_FIELDS.forEach(mode::textOrNull);
            return null;
        }
        return new Signal(
                mode.real("baudGBd"),
                mode.real("requiredOsnrDb"),
                mode.real("txOsnrDb", Signal.DEFAULT_TX_OSNR_DB),
                mode.real("powerOffsetDb", 0),
                readPenalties(mode, "cdPenalties"),
                readPenalties(mode, "pmdPenalties"),
                readPenalties(mode, "pdlPenalties"),
                mode.realOrNull("minRxDbm"),
                mode.realOrNull("maxRxDbm"));
    }

    private static List<Signal.Penalty> readPenalties(JsonObject mode, String key) {
        return mode.objects(key, point -> new Signal.Penalty(point.real("at"), point.real("db")));
    }

    static void write(JsonOutput out, Mode mode) throws IOException {
        out.text("name", mode.name());
        out.decimal("gbps", mode.gbps());
        out.megahertz("widthGHz", mode.widthMHz(), 3);
        out.real("reachKm", mode.reachKm());
        out.decimal("cost", mode.cost());
        out.text("part", mode.part());
        if (!mode.clientGbps().isEmpty()) {
            out.scalars(
                    "clientGbps",
                    mode.clientGbps().stream().map(BigDecimal::toPlainString).toList());
        }
        out.megahertz("minTHz", mode.tuning().minMHz(), 6);
        out.megahertz("maxTHz", mode.tuning().maxMHz(), 6);
        out.megahertz("gridGHz", mode.tuning().gridMHz(), 3);
        Signal signal = mode.signal();
        if (signal != null) {
            out.real("baudGBd", signal.baudGBd());
            out.real("requiredOsnrDb", signal.requiredOsnrDb());
            out.real("txOsnrDb", signal.txOsnrDb(), Signal.DEFAULT_TX_OSNR_DB);
            out.real("powerOffsetDb", signal.powerOffsetDb(), 0);
            writePenalties(out, "cdPenalties", signal.cdPenalties());
            writePenalties(out, "pmdPenalties", signal.pmdPenalties());
            writePenalties(out, "pdlPenalties", signal.pdlPenalties());
            out.real("minRxDbm", signal.minRxDbm());
            out.real("maxRxDbm", signal.maxRxDbm());
        }
        out.textsByName("tags", mode.tags());
    }

    private static void writePenalties(JsonOutput out, String key, List<Signal.Penalty> table) throws IOException {
        if (!table.isEmpty()) {
            out.objects(key, table, (inner, point) -> {
                inner.real("at", point.at());
                inner.real("db", point.db());
            });
        }
    }
}
