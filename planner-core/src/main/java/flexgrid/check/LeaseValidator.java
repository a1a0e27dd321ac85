package flexgrid.check;

import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link PlanValidator} that checks the least GSNR of a request in slots. A live channel stays whatever its GSNR. */
final class LeaseValidator {
    private final Scenario scenario;
    private @Nullable SignalQuality quality;

    LeaseValidator(Scenario scenario) {
        this.scenario = scenario;
    }

    /** One segment, whose fibres are numbered as its lines are. */
    void check(Findings.Entry entry, String field, Request request, int[] fibres) {
        Double gsnrDb = request.minGsnrDb();
        if (gsnrDb == null || request.pinned() || fibres.length == 0) {
            return;
        }
        if (quality == null) {
            quality = new SignalQuality(scenario);
        }
        Mode mode = ReferenceChannel.needing(scenario, gsnrDb);
        if (!quality.verdict(mode, List.of(fibres), request.oneWay()).hasMargin()) {
            entry.add(field, "It asks for " + mode.name() + ", which this route cannot promise.");
        }
    }
}
