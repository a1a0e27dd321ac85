package flexgrid.cli;

import flexgrid.run.WarmUp;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the {@link WarmUp} beside the start of a process that plans briefly. */
final class WarmUpThread {
    private static final Pattern TIME_LIMIT = Pattern.compile(" --time-limit[ =](\\d+(\\.\\d+)?)( |$)");

    private static volatile boolean stopped;

    private WarmUpThread() {}

    /** It delays the start by up to 0.3 s, which pays only for a short limit and with a second core. */
    static void startIfPlanningBriefly(String[] args) {
        if (isBriefPlan(List.of(args)) && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(() -> WarmUp.plan(() -> stopped), "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Reading the options properly is what takes the time that this is to use. */
    static boolean isBriefPlan(List<String> args) {
        Matcher limit = TIME_LIMIT.matcher(String.join(" ", args));
        return args.indexOf("plan") == 0
                && limit.find()
                && QuickCompiler.suits(Duration.ofMillis((long) (1000 * Double.parseDouble(limit.group(1)))));
    }

    /** Leaves the cores to the real plan. */
    static void stop() {
        stopped = true;
    }
}
