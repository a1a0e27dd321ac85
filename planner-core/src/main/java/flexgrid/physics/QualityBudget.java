package flexgrid.physics;

import flexgrid.model.RoadmType;
import flexgrid.model.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Figures that add up along a route, and a test that their sums pass on every route where a mode has its margin. A search
 * for routes prunes by these, so the upper bound of a plan rests on each being no more than the truth.
 *
 * <p>The noise of a line is -ln of the share of one channel that is still signal after it. Shares multiply along a route,
 * and the worst channel is no better than that one. A line that some route enters below its ROADM's target counts no noise.
 */
public final class QualityBudget {
    private static final int NOISE = 0;
    private static final int DISPERSION = 1;
    private static final int PMD_SQUARED = 2;
    private static final int PDL_SQUARED = 3;
    /** A verdict is rounded to 0.01 dB, so a route may pass with half of that too little. */
    private static final double ROUNDING_DB = 0.0051;
    /** Sums in another order may differ in their last digits. */
    private static final double SHRINK = 1 - 1e-9;
    /** With more different amplifier bands, the combs of their routes are too many to work out. */
    private static final int MAX_COMBS = 16;

    private final ModeQuality quality;
    private final LineNetwork network;
    private final double[][] weights;
    private final double fixedNoise;
    private final double addPmdSquared;
    private final double addPdlSquared;

    public QualityBudget(ModeQuality quality) {
        this.quality = quality;
        network = quality.network;
        List<RoadmType> roadms =
                lines().mapToObj(network::firstRoadm).distinct().toList();
        fixedNoise = Decibels.ratio(-quality.signal.txOsnrDb())
                + least(roadms, roadm -> ModeQuality.noise(roadm.add()))
                + least(roadms, roadm -> ModeQuality.noise(roadm.drop()));
        addPmdSquared = Math.pow(least(roadms, roadm -> roadm.add().pmdPs()), 2);
        addPdlSquared = Math.pow(least(roadms, roadm -> roadm.add().pdlDb()), 2);
        List<Passband> bands = possibleBands();
        weights = new double[][] {
            bands.size() > MAX_COMBS ? new double[network.lineCount()] : noise(bands),
            dispersion(),
            lines().mapToDouble(
                            line -> network.line(line).pmdSquaredPs() + leastSquared(line, RoadmType.Passage::pmdPs))
                    .toArray(),
            lines().mapToDouble(
                            line -> network.line(line).pdlSquaredDb() + leastSquared(line, RoadmType.Passage::pdlDb))
                    .toArray()
        };
    }

    /** For each figure, its value on each line. None is negative. */
    public double[][] lineWeights() {
        return weights;
    }

    /** False only if no route whose sums are at least these has the margin. */
    public boolean mayPass(double[] sums) {
        Signal signal = quality.signal;
        // A route whose dispersion is negative counts none here, and may lie anywhere in the table.
        double penaltyDb = Penalties.leastDb(
                        signal.cdPenalties(),
                        sums[DISPERSION] > 0 ? SHRINK * sums[DISPERSION] : lowest(signal.cdPenalties()))
                + Penalties.leastDb(signal.pmdPenalties(), SHRINK * Math.sqrt(addPmdSquared + sums[PMD_SQUARED]))
                + Penalties.leastDb(signal.pdlPenalties(), SHRINK * Math.sqrt(addPdlSquared + sums[PDL_SQUARED]));
        return quality.gsnrDb(Math.exp(-sums[NOISE]), fixedNoise) - penaltyDb + ROUNDING_DB >= quality.thresholdDb;
    }

    private static double lowest(List<Signal.Penalty> table) {
        return table.isEmpty() ? 0 : Math.min(0, table.get(0).at());
    }

    private IntStream lines() {
        return IntStream.range(0, network.lineCount());
    }

    private static double least(List<RoadmType> roadms, ToDoubleFunction<RoadmType> figure) {
        return roadms.stream().mapToDouble(figure).min().orElse(0);
    }

    /** What the ROADM after a line adds, whether it drops the channel or passes it on. */
    private double leastSquared(int line, ToDoubleFunction<RoadmType.Passage> figure) {
        RoadmType roadm = network.lastRoadm(line);
        return Math.pow(Math.min(figure.applyAsDouble(roadm.drop()), figure.applyAsDouble(roadm.express())), 2);
    }

    /** All zero if a line could take dispersion back. */
    private double[] dispersion() {
        double[] centresHz = quality.comb(Passband.ALL).centresHz;
        double[] least = lines().mapToObj(network::line)
                .mapToDouble(line -> line.dispersionVaries()
                        ? Arrays.stream(centresHz)
                                .map(line::dispersionPsPerNm)
                                .min()
                                .orElse(0)
                        : line.dispersionPsPerNm(0))
                .toArray();
        return Arrays.stream(least).allMatch(each -> each >= 0) ? least : new double[least.length];
    }

    /** Every band that the amplifiers of some route might pass together. */
    private List<Passband> possibleBands() {
        List<Passband> own = lines().mapToObj(line -> network.line(line).passband())
                .distinct()
                .toList();
        List<Passband> found = new ArrayList<>(own);
        for (int i = 0; i < found.size() && found.size() <= MAX_COMBS; i++) {
            for (Passband other : own) {
                Passband both = found.get(i).intersection(other);
                if (!found.contains(both)) {
                    found.add(both);
                }
            }
        }
        return found;
    }

    /** The least over the combs that may cross each line. */
    private double[] noise(List<Passband> bands) {
        double[] least = new double[network.lineCount()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Passband band : bands) {
            Comb comb = quality.comb(band);
            int[] crossed = lines().filter(line ->
                            network.line(line).passband().intersection(band).equals(band))
                    .toArray();
            OptionalInt channel = noisiestChannel(comb, crossed);
            if (channel.isPresent()) {
                double[] shortfall = shortfalls(comb, crossed);
                for (int line : crossed) {
                    double share = comb.atTarget(line).signalShare()[channel.getAsInt()];
                    least[line] = Math.min(
                            least[line],
                            shortfall[line] > 1 ? 0 : share > 0 ? -Math.log(share) : Double.POSITIVE_INFINITY);
                }
            }
        }
        return least;
    }

    private OptionalInt noisiestChannel(Comb comb, int[] lines) {
        double[] shares = new double[comb.channels()];
        for (int i = 0; i < lines.length && shares.length > 0; i++) {
            GnModel.addScaled(shares, comb.atTarget(lines[i]).signalShare(), 1);
        }
        return IntStream.range(0, shares.length)
                .filter(i -> quality.judges(comb.centresHz[i]))
                .reduce((a, b) -> shares[b] < shares[a] ? b : a);
    }

    /**
     * For each line, the most by which any route enters it below the target, as a ratio. A line's output falls by no more
     * than its input does, apart from what ripple and Raman scattering shift between channels, for which a factor of 2 is
     * allowed. Tilted amplifiers may shift any amount.
     */
    private double[] shortfalls(Comb comb, int[] lines) {
        Map<String, List<Integer>> leaving =
                Arrays.stream(lines).boxed().collect(Collectors.groupingBy(network::start));
        double[] shortfall = new double[network.lineCount()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int line : lines) {
            shortfall[line] = comb.targetW(line)
                    / (comb.added(line).weakestW()
                            * Decibels.ratio(-network.firstRoadm(line).add().lossDb()));
            open.add(line);
        }
        int[] raised = new int[shortfall.length];
        while (!open.isEmpty()) {
            int line = open.remove();
            double arrivingW = comb.atTarget(line).weakestW()
                    / (shortfall[line] <= 1
                            ? 1
                            : network.line(line).hasTilt() ? Double.POSITIVE_INFINITY : 2 * shortfall[line])
                    * Decibels.ratio(-network.lastRoadm(line).express().lossDb());
            for (int next : leaving.getOrDefault(network.start(LineNetwork.opposite(line)), List.of())) {
                double lacking = comb.targetW(next) / arrivingW;
                if (next != LineNetwork.opposite(line) && lacking > Math.max(1, shortfall[next])) {
                    // Round a ring of weak lines the shortfall would rise for ever.
                    shortfall[next] = ++raised[next] > 4 ? Double.POSITIVE_INFINITY : lacking;
                    open.add(next);
                }
            }
        }
        return shortfall;
    }
}
