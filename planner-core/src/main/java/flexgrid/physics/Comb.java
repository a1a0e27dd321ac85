package flexgrid.physics;

import flexgrid.model.FibreType;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The channels of a full load, all of one mode, and what each line does to them.
 *
 * <p>A ROADM restores each channel's total power, noise included. So a line acts the same on every route that reaches it
 * with enough power, and is worked out once.
 */
final class Comb {
    /**
     * What a line does.
     *
     * @param signalShare for each channel, the share of its output that was its input; the rest is the line's noise
     * @param weakestW the least output of any channel
     */
    record Passage(double[] signalShare, double[] outputW, double weakestW) {}

    private record KernelKey(FibreType type, double lossDbPerKm) {}

    private static final int MAX_KERNEL_CELLS = 4_000_000;

    final double[] centresHz;
    final double baudGBd;
    final int spacingMHz;
    /** Whether it fills two bands. Raman scattering then counts, and each band has amplifiers of its own. */
    final boolean wideband;

    private final LineNetwork network;
    private final double offsetDb;
    private final AtomicReferenceArray<Passage> passages;
    private final double[] targetsW;
    private final Passage transmitted;
    private final Map<KernelKey, NonlinearNoise> kernels = new ConcurrentHashMap<>();

    Comb(LineNetwork network, double[] centresHz, double baudGBd, int spacingMHz, double offsetDb, boolean wideband) {
        this.network = network;
        this.centresHz = centresHz;
        this.baudGBd = baudGBd;
        this.spacingMHz = spacingMHz;
        this.offsetDb = offsetDb;
        this.wideband = wideband;
        passages = new AtomicReferenceArray<>(network.lineCount());
        targetsW = new double[network.lineCount()];
        double watts = Decibels.watts(network.scenario().lineSystem().design().transmitDbm());
        transmitted = new Passage(filled(1), filled(watts), watts);
    }

    int channels() {
        return centresHz.length;
    }

    /** The power of each channel as it enters a line, if it reached the ROADM with enough. */
    double targetW(int line) {
        // Two threads may both work it out, and then write the same.
        if (targetsW[line] == 0) {
            targetsW[line] = Decibels.watts(Decibels.dbm(network.line(line).target(), baudGBd, spacingMHz) + offsetDb);
        }
        return targetsW[line];
    }

    /** What the transmitters send. */
    Passage transmitted() {
        return transmitted;
    }

    /** The powers with which a line is entered after a ROADM, which attenuates and never amplifies. */
    double[] levelled(int line, Passage before, double roadmLossDb) {
        double targetW = targetW(line);
        double kept = Decibels.ratio(-roadmLossDb);
        return Arrays.stream(before.outputW())
                .map(watts -> Math.min(targetW, watts * kept))
                .toArray();
    }

    Passage after(Passage before, double roadmLossDb, int line) {
        double arrivingW = roadmLossDb == 0 ? before.weakestW() : before.weakestW() * Decibels.ratio(-roadmLossDb);
        return arrivingW >= targetW(line) ? atTarget(line) : through(line, levelled(line, before, roadmLossDb));
    }

    Passage atTarget(int line) {
        Passage passage = passages.get(line);
        if (passage == null) {
            passage = through(line, filled(targetW(line)));
            passages.set(line, passage);
        }
        return passage;
    }

    private Passage through(int line, double[] inputW) {
        Propagation light = new Propagation(this, inputW);
        network.line(line).stages().forEach(light::pass);
        return light.passage();
    }

    NonlinearNoise kernel(Stage.Fibre fibre) {
        KernelKey wanted = new KernelKey(fibre.type(), fibre.lossDbPerKm());
        if (!kernels.containsKey(wanted) && (long) kernels.size() * channels() * channels() > MAX_KERNEL_CELLS) {
            kernels.clear();
        }
        return kernels.computeIfAbsent(
                wanted,
                key -> wideband
                        ? new RamanGnModel(this, key.type(), key.lossDbPerKm())
                        : new GnModel(this, key.type(), key.lossDbPerKm()));
    }

    double[] filled(double value) {
        double[] values = new double[channels()];
        Arrays.fill(values, value);
        return values;
    }
}
