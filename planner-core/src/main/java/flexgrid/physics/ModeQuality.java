package flexgrid.physics;

import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.RoadmType;
import flexgrid.model.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The signal quality of one mode on any route of a network. Any number of threads may use one. */
public final class ModeQuality {
    /** OSNR is quoted in 0.1 nm, which is taken to be exactly this. */
    static final double REFERENCE_GHZ = 12.5;

    /**
     * The state after one part of a route.
     *
     * @param stage null for a ROADM
     * @param node the ROADM's id, or empty for a stage
     * @param km from the start of the route
     * @param gsnrDb of the worst channel, with the noise of the transmitter and of the ROADMs so far
     */
    public record Step(@Nullable Stage stage, String node, double km, double gsnrDb) {}

    final LineNetwork network;
    final Mode mode;
    final Signal signal;
    final double thresholdDb;

    private final Loads loads;
    private final List<NeighbourLoad.Carrier> neighbours;
    private final Map<Passband, Comb> combs = new ConcurrentHashMap<>();
    private volatile @Nullable QualityBudget budget;

    ModeQuality(Loads loads, List<NeighbourLoad.Carrier> neighbours, Mode mode) {
        network = loads.network;
        this.neighbours = neighbours;
        this.loads = loads;
        this.mode = mode;
        signal = Objects.requireNonNull(mode.signal());
        thresholdDb = signal.requiredOsnrDb() + network.scenario().lineSystem().marginDb();
    }

    /** The required OSNR and the system margin together. */
    public double thresholdDb() {
        return thresholdDb;
    }

    /** For route searches. It takes every line to work out, so it is kept. */
    public QualityBudget budget() {
        QualityBudget known = budget;
        if (known == null) {
            known = new QualityBudget(this);
            budget = known;
        }
        return known;
    }

    /** The worse of the directions that a lightpath lights on a route. */
    public Verdict on(int[] route, boolean oneWay) {
        return oneWay ? on(route) : on(route).orWorse(on(LineNetwork.reversed(route)));
    }

    /** Along lines that follow on from each other, in their direction. */
    public Verdict on(int[] route) {
        Comb comb = comb(route);
        int last = route[route.length - 1];
        if (comb.channels() == 0) {
            return nothingPasses(route);
        }
        Comb.Passage passage = comb.added(route[0]);
        double[] share = passage.signalShare().clone();
        RoadmType.Passage drop = network.lastRoadm(last).drop();
        double fixedNoise = Decibels.ratio(-signal.txOsnrDb()) + noise(drop);
        double pmdSquared = drop.pmdPs() * drop.pmdPs()
                + network.adding(route[0]).pmdSquaredPs()
                + network.dropping(last).pmdSquaredPs();
        double pdlSquared = drop.pdlDb() * drop.pdlDb()
                + network.adding(route[0]).pdlSquaredDb()
                + network.dropping(last).pdlSquaredDb();
        boolean unmodelled = false;
        boolean dispersionVaries = false;
        for (int hop = 0; hop < route.length; hop++) {
            RoadmType.Passage roadm = entry(route, hop);
            DesignedLine line = network.line(route[hop]);
            passage = comb.after(passage, roadm.lossDb(), route[hop]);
            multiply(share, passage.signalShare());
            fixedNoise += noise(roadm);
            pmdSquared += roadm.pmdPs() * roadm.pmdPs() + line.pmdSquaredPs();
            pdlSquared += roadm.pdlDb() * roadm.pdlDb() + line.pdlSquaredDb();
            dispersionVaries |= line.dispersionVaries();
            unmodelled |= !line.unmodelled().isEmpty();
        }
        Comb.Passage received = comb.dropped(passage, last);
        if (!network.dropping(last).stages().isEmpty()) {
            multiply(share, received.signalShare());
        }
        double pmdPs = Math.sqrt(pmdSquared);
        double pdlDb = Math.sqrt(pdlSquared);
        int worst = worstChannel(comb, share);
        if (worst < 0) {
            return nothingPasses(route);
        }
        int tightest = dispersionVaries ? tightestChannel(route, comb, share, fixedNoise) : worst;
        double dispersion = dispersionPsPerNm(route, comb.centresHz[tightest]);
        double penaltyDb = Penalties.db(signal.cdPenalties(), dispersion)
                + Penalties.db(signal.pmdPenalties(), pmdPs)
                + Penalties.db(signal.pdlPenalties(), pdlDb);
        // GNPy rounds before it compares. The small allowance keeps a margin of exactly 0 from falling below it.
        double marginDb =
                Math.floor((Decibels.rounded(gsnrDb(share[tightest], fixedNoise) - penaltyDb) - thresholdDb) * 100
                                + 1e-6)
                        / 100;
        double strongestDbm = Decibels.rounded(Decibels.dbm(received.strongestW()));
        boolean tooStrong = signal.maxRxDbm() != null && strongestDbm > signal.maxRxDbm();
        double receivedDbm = tooStrong ? strongestDbm : Decibels.rounded(Decibels.dbm(received.weakestW()));
        boolean tooWeak = signal.minRxDbm() != null && receivedDbm < signal.minRxDbm();
        return new Verdict(
                mode,
                route,
                gsnrDb(share[worst], fixedNoise),
                penaltyDb,
                tooStrong || tooWeak ? Double.NEGATIVE_INFINITY : marginDb,
                dispersion,
                pmdPs,
                pdlDb,
                receivedDbm,
                unmodelled && Double.isFinite(penaltyDb));
    }

    private Verdict nothingPasses(int[] route) {
        double none = Double.NEGATIVE_INFINITY;
        return new Verdict(mode, route, none, 0, none, 0, 0, 0, none, false);
    }

    /** The noise in 0.1 nm, over its signal, that the worst channel gains between its transmitter and the ROADM before a line. */
    public double addedNoise(int line) {
        Comb comb = comb(network.line(line).passband());
        return comb.channels() == 0 ? 0 : noise(comb.added(line));
    }

    /** The same between the ROADM after a line and the receiver. */
    public double droppedNoise(int line) {
        Comb comb = comb(network.line(line).passband());
        return comb.channels() == 0 ? 0 : noise(comb.dropped(comb.atTarget(line), line));
    }

    private double noise(Comb.Passage passage) {
        return Decibels.ratio(-gsnrDb(Arrays.stream(passage.signalShare()).min().orElse(1), 0));
    }

    /** By how much the strongest channel of a full load leaves a line above the weakest. */
    double tiltDb(int line) {
        Comb comb = comb(network.line(line).passband());
        return comb.channels() == 0
                ? 0
                : Decibels.of(
                        comb.atTarget(line).strongestW() / comb.atTarget(line).weakestW());
    }

    /** The GSNR after each ROADM, span and amplifier of a route; nothing if no channel passes. */
    public List<Step> profile(int[] route) {
        Comb comb = comb(route);
        double[] before = comb.filled(1);
        if (worstChannel(comb, before) < 0) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>();
        Comb.Passage passage = comb.added(route[0]);
        multiply(before, passage.signalShare());
        double fixedNoise = Decibels.ratio(-signal.txOsnrDb());
        double km = 0;
        for (int hop = 0; hop < route.length; hop++) {
            fixedNoise += noise(entry(route, hop));
            steps.add(new Step(null, network.start(route[hop]), km, worstGsnrDb(comb, before, fixedNoise)));
            Iterator<Comb.Passage> states = comb.afterEachStage(
                            passage, entry(route, hop).lossDb(), route[hop])
                    .iterator();
            for (Stage stage : network.line(route[hop]).stages()) {
                km += stage instanceof Stage.Fibre fibre ? fibre.lengthKm() : 0;
                double[] share = before.clone();
                multiply(share, states.next().signalShare());
                steps.add(new Step(stage, "", km, worstGsnrDb(comb, share, fixedNoise)));
            }
            passage = comb.after(passage, entry(route, hop).lossDb(), route[hop]);
            multiply(before, passage.signalShare());
        }
        int last = route[route.length - 1];
        multiply(before, comb.dropped(passage, last).signalShare());
        steps.add(new Step(
                null,
                network.start(LineNetwork.opposite(last)),
                km,
                worstGsnrDb(
                        comb, before, fixedNoise + noise(network.lastRoadm(last).drop()))));
        return steps;
    }

    /** The link of a route that adds most noise. */
    public Link noisiestLink(int[] route) {
        Comb comb = comb(route);
        int worst = route[0];
        double least = Double.POSITIVE_INFINITY;
        if (comb.channels() == 0) {
            return network.link(worst);
        }
        Comb.Passage passage = comb.added(route[0]);
        for (int hop = 0; hop < route.length; hop++) {
            passage = comb.after(passage, entry(route, hop).lossDb(), route[hop]);
            double share = Arrays.stream(passage.signalShare()).min().orElse(1);
            worst = share < least ? route[hop] : worst;
            least = Math.min(least, share);
        }
        return network.link(worst);
    }

    Comb comb(Passband passed) {
        return combs.computeIfAbsent(passed, band -> loads.comb(mode, neighbours, band));
    }

    boolean judges(double centreHz) {
        return loads.judges(mode, centreHz);
    }

    static double noise(RoadmType.Passage roadm) {
        return roadm.osnrDb() == null ? 0 : Decibels.ratio(-roadm.osnrDb());
    }

    double gsnrDb(double signalShare, double fixedNoise) {
        return -Decibels.of((1 / signalShare - 1) * REFERENCE_GHZ / signal.baudGBd() + fixedNoise);
    }

    private Comb comb(int[] route) {
        Passband passed = Passband.ALL;
        for (int line : route) {
            passed = passed.intersection(network.line(line).passband());
        }
        return comb(passed);
    }

    private RoadmType.Passage entry(int[] route, int hop) {
        RoadmType roadm = network.firstRoadm(route[hop]);
        return hop == 0 ? roadm.add() : roadm.express();
    }

    private double worstGsnrDb(Comb comb, double[] share, double fixedNoise) {
        return gsnrDb(share[worstChannel(comb, share)], fixedNoise);
    }

    /** -1 if none counts. Figures so far out of range that they overflow leave a channel no signal. */
    private int worstChannel(Comb comb, double[] share) {
        int worst = -1;
        for (int i = 0; i < share.length; i++) {
            share[i] = share[i] > 0 ? share[i] : 0;
            if ((worst < 0 || share[i] < share[worst]) && judges(comb.centresHz[i])) {
                worst = i;
            }
        }
        return worst;
    }

    /** The channel with least GSNR after its own penalty for dispersion. */
    private int tightestChannel(int[] route, Comb comb, double[] share, double fixedNoise) {
        return IntStream.range(0, share.length)
                .filter(i -> judges(comb.centresHz[i]))
                .boxed()
                .map(i -> Map.entry(
                        i,
                        gsnrDb(share[i], fixedNoise)
                                - Penalties.db(signal.cdPenalties(), dispersionPsPerNm(route, comb.centresHz[i]))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private double dispersionPsPerNm(int[] route, double hz) {
        double sum = 0;
        for (int line : route) {
            sum += network.line(line).dispersionPsPerNm(hz);
        }
        return sum;
    }

    private static void multiply(double[] values, double[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }
}
