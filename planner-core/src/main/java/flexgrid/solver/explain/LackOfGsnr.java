package flexgrid.solver.explain;

import flexgrid.model.Mode;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Problem;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;

/** Explains a request in slots that no route gives the GSNR which it asks for. */
final class LackOfGsnr {
    private LackOfGsnr() {}

    /**
     * The reason, by the best of some routes.
     *
     * @param advice the sentence on regenerators, which starts with a space; may be empty
     */
    static Reason reason(Problem problem, Request request, List<RoutePair> routes, boolean proved, String advice) {
        Mode mode = ReferenceChannel.of(problem.scenario(), request).orElseThrow();
        SignalQuality quality = problem.modes().quality().orElseThrow();
        String start =
                "Too little GSNR: no route " + (proved ? "" : "was found that ") + "can promise " + mode.name() + ".";
        return routes.stream()
                .map(pair -> quality.verdict(
                        mode, pair.legs().stream().map(Route::arcs).toList(), request.oneWay()))
                .max(Comparator.comparingDouble(Verdict::marginDb))
                .filter(best -> Double.isFinite(best.marginDb()) && !best.hasMargin() && !best.isUnknown())
                .map(best -> {
                    String link = quality.of(mode).noisiestLink(best.route()).id();
                    return new Reason(
                            Reason.Cause.SIGNAL_QUALITY,
                            link,
                            start + " The best of its shortest routes falls short by " + Words.db(-best.marginDb())
                                    + ". The link that costs most is " + link + "." + advice);
                })
                .orElse(new Reason(Reason.Cause.SIGNAL_QUALITY, null, start + advice));
    }
}
