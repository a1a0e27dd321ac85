package flexgrid.physics;

import flexgrid.model.FibreType;
import flexgrid.model.RoadmType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    record Passage(double[] signalShare, double[] outputW, double weakestW, double strongestW) {
        static Passage of(double[] signalShare, double[] outputW) {
            double weakestW = Double.POSITIVE_INFINITY;
            double strongestW = 0;
            for (double each : outputW) {
                weakestW = Math.min(weakestW, each);
                strongestW = Math.max(strongestW, each);
            }
            return new Passage(signalShare, outputW, weakestW, strongestW);
        }

        /** Each channel with the less signal and the less power of the two. */
        Passage orWorse(Passage other) {
            return of(least(signalShare, other.signalShare), least(outputW, other.outputW));
        }

        private static double[] least(double[] some, double[] others) {
            double[] least = new double[some.length];
            Arrays.setAll(least, i -> Math.min(some[i], others[i]));
            return least;
        }
    }

    /** What one kind of fibre does to the comb, and how much more each neighbour would disturb it. */
    record Kernel(NonlinearNoise noise, double[] interferenceAtEqualPower) {}

    private record KernelKey(FibreType type, double lossDbPerKm) {}

    private static final int MAX_KERNEL_CELLS = 4_000_000;

    final double[] centresHz;
    final double baudGBd;
    final int spacingMHz;
    /** Whether it fills two bands. Raman scattering then counts, and each band has amplifiers of its own. */
    final boolean wideband;

    /** The other modes that may fill the band instead; empty to judge the comb as it is. */
    final List<NeighbourLoad.Carrier> neighbours;

    private final LineNetwork network;
    private final NeighbourLoad.Carrier own;
    private final AtomicReferenceArray<Passage> passages;
    private final double[] targetsW;
    private final Passage transmitted;
    private final Map<DesignedLine, Passage> addedOrDropped = new ConcurrentHashMap<>();
    private final Map<KernelKey, Kernel> kernels = new ConcurrentHashMap<>();

    Comb(
            LineNetwork network,
            double[] centresHz,
            NeighbourLoad.Carrier own,
            List<NeighbourLoad.Carrier> neighbours,
            boolean wideband) {
        this.network = network;
        this.centresHz = centresHz;
        this.own = own;
        this.neighbours = neighbours;
        this.wideband = wideband;
        baudGBd = own.baudGBd();
        spacingMHz = own.spacingMHz();
        passages = new AtomicReferenceArray<>(network.lineCount());
        targetsW = new double[network.lineCount()];
        transmitted = Passage.of(
                filled(1),
                filled(Decibels.watts(network.scenario().lineSystem().design().transmitDbm())));
    }

    int channels() {
        return centresHz.length;
    }

    int channelsBelow(long mhz) {
        int found = Arrays.binarySearch(centresHz, mhz * 1e6);
        return found < 0 ? -found - 1 : found;
    }

    /** The power of each channel as it enters a line, if it reached the ROADM with enough. */
    double targetW(int line) {
        // Two threads may both work it out, and then write the same.
        if (targetsW[line] == 0) {
            targetsW[line] = network.line(line).launchW(own);
        }
        return targetsW[line];
    }

    /** What reaches the ROADM before a line from its transmitters. */
    Passage added(int line) {
        DesignedLine adding = network.adding(line);
        return adding.stages().isEmpty()
                ? transmitted
                : addedOrDropped.computeIfAbsent(adding, key -> through(adding, transmitted.outputW()));
    }

    /** What reaches the receivers after a line. Its shares are those of the way from the ROADM alone. */
    Passage dropped(Passage before, int line) {
        RoadmType roadm = network.lastRoadm(line);
        if (roadm.terminal()) {
            return new Passage(transmitted.signalShare(), before.outputW(), before.weakestW(), before.strongestW());
        }
        DesignedLine dropping = network.dropping(line);
        double targetW = dropping.launchW(own);
        return before.weakestW() * Decibels.ratio(-roadm.drop().lossDb()) >= targetW
                ? addedOrDropped.computeIfAbsent(dropping, key -> through(dropping, filled(targetW)))
                : through(dropping, levelled(targetW, before, roadm.drop().lossDb()));
    }

    /** The powers after a ROADM, which attenuates and never amplifies. */
    private static double[] levelled(double targetW, Passage before, double roadmLossDb) {
        double kept = Decibels.ratio(-roadmLossDb);
        return Arrays.stream(before.outputW())
                .map(watts -> Math.min(targetW, watts * kept))
                .toArray();
    }

    Passage after(Passage before, double roadmLossDb, int line) {
        double arrivingW = roadmLossDb == 0 ? before.weakestW() : before.weakestW() * Decibels.ratio(-roadmLossDb);
        return arrivingW >= targetW(line)
                ? atTarget(line)
                : through(network.line(line), levelled(targetW(line), before, roadmLossDb));
    }

    Passage atTarget(int line) {
        Passage passage = passages.get(line);
        if (passage == null) {
            passage = through(network.line(line), filled(targetW(line)));
            passages.set(line, passage);
        }
        return passage;
    }

    /** What {@link #after} gives, after each stage of the line. */
    List<Passage> afterEachStage(Passage before, double roadmLossDb, int line) {
        DesignedLine designed = network.line(line);
        List<Propagation> lights = lights(designed, levelled(targetW(line), before, roadmLossDb));
        List<Passage> states = new ArrayList<>();
        for (Stage stage : designed.stages()) {
            lights.forEach(light -> light.pass(stage));
            Passage state = worst(
                    lights, designed, (states.size() + 1.0) / designed.stages().size());
            states.add(Passage.of(state.signalShare().clone(), state.outputW().clone()));
        }
        return states;
    }

    private Passage through(DesignedLine line, double[] inputW) {
        List<Propagation> lights = lights(line, inputW);
        lights.forEach(light -> line.stages().forEach(light::pass));
        return worst(lights, line, 1);
    }

    private List<Propagation> lights(DesignedLine line, double[] inputW) {
        return NeighbourLoad.on(this, line, Arrays.stream(inputW).max().orElse(0)).stream()
                .map(load -> new Propagation(this, load, inputW))
                .toList();
    }

    /** The noise of a line whose GSNR is given is spread evenly over it. */
    private Passage worst(List<Propagation> lights, DesignedLine line, double shareOfLine) {
        Passage worst = lights.stream()
                .map(Propagation::passage)
                .reduce(Passage::orWorse)
                .orElseThrow();
        Double gsnrDb = line.gsnrDb();
        return gsnrDb == null
                ? worst
                : Passage.of(
                        filled(Math.pow(
                                1 + Decibels.ratio(-gsnrDb) * baudGBd / ModeQuality.REFERENCE_GHZ, -shareOfLine)),
                        worst.outputW());
    }

    Kernel kernel(Stage.Fibre fibre) {
        KernelKey wanted = new KernelKey(fibre.type(), fibre.lossDbPerKm());
        if (!kernels.containsKey(wanted) && (long) kernels.size() * channels() * channels() > MAX_KERNEL_CELLS) {
            kernels.clear();
        }
        return kernels.computeIfAbsent(
                wanted,
                key -> new Kernel(
                        wideband
                                ? new RamanGnModel(this, key.type(), key.lossDbPerKm())
                                : new GnModel(this, key.type(), key.lossDbPerKm()),
                        GnModel.interferenceAtEqualPower(this, key.type(), key.lossDbPerKm())));
    }

    double[] filled(double value) {
        double[] values = new double[channels()];
        Arrays.fill(values, value);
        return values;
    }
}
