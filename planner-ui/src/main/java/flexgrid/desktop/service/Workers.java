package flexgrid.desktop.service;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Background threads that leave room for the UI thread. One edit sets off a dozen pieces of work, which together would take every
 * core. So each gets a head start on the next, and the next also waits until the UI thread has a turn to spare.
 */
final class Workers implements Executor {
    private static final long HEAD_START_MILLIS = 25;
    private static final long LONGEST_WAIT_MILLIS = 500;

    private final Executor starter = Executors.newSingleThreadExecutor(Workers::daemon);
    private final Executor pool = Executors.newCachedThreadPool(Workers::daemon);

    private final Executor uiThread;

    Workers(Executor uiThread) {
        this.uiThread = uiThread;
    }

    @Override
    public void execute(Runnable work) {
        starter.execute(() -> start(work));
    }

    private void start(Runnable work) {
        CountDownLatch finished = new CountDownLatch(1);
        pool.execute(() -> {
            work.run();
            finished.countDown();
        });
        try {
            finished.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
            CountDownLatch answered = new CountDownLatch(1);
            uiThread.execute(answered::countDown);
            answered.await(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "flexgrid-background");
        thread.setDaemon(true);

        return thread;
    }
}
