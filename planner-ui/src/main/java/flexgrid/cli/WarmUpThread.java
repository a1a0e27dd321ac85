package flexgrid.cli;

import flexgrid.run.WarmUp;

/** Runs the {@link WarmUp} beside the start of a process that plans. */
final class WarmUpThread {
    private static volatile boolean stopped;

    private WarmUpThread() {}

    /** With one core it would only delay the command. */
    static void startIfPlanning(String[] args) {
        if (args.length > 1 && args[0].equals("plan") && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(() -> WarmUp.plan(() -> stopped), "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Leaves the cores to the real plan. */
    static void stop() {
        stopped = true;
    }
}
