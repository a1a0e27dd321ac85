package flexgrid.run;

import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * All that a run knows of the time, in nanoseconds.
 *
 * @param processor makes a clock of the processor time of the calling thread's work
 */
public record Clocks(LongSupplier wall, Supplier<LongSupplier> processor) {
    public static final Clocks SYSTEM = new Clocks(System::nanoTime, ProcessorTime::new);
}
