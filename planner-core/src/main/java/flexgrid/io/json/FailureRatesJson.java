package flexgrid.io.json;

import flexgrid.model.FailureRates;
import java.io.IOException;

/** The failure rates of a scenario file. */
final class FailureRatesJson {
    private FailureRatesJson() {}

    static FailureRates read(JsonObject rates) {
        FailureRates usual = FailureRates.DEFAULT;
        return usual.withCutsPer1000Km(rates.real("cutsPer1000Km", usual.cutsPer1000Km()))
                .withRepairHours(rates.real("repairHours", usual.repairHours()))
                .withPartRepairHours(rates.real("partRepairHours", usual.partRepairHours()))
                .withRestorationMinutes(rates.real("restorationMinutes", usual.restorationMinutes()));
    }

    static void write(JsonOutput out, FailureRates rates) throws IOException {
        out.real("cutsPer1000Km", rates.cutsPer1000Km());
        out.real("repairHours", rates.repairHours());
        out.real("partRepairHours", rates.partRepairHours());
        out.real("restorationMinutes", rates.restorationMinutes());
    }
}
