package flexgrid;

import flexgrid.check.ScenarioChecker;
import flexgrid.model.AmplifierType;
import flexgrid.model.Demand;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.PowerTarget;
import flexgrid.model.Request;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.Topology;
import flexgrid.model.TuningRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded scenarios whose modes need a margin and tune only to some places, on lines of any make. */
public final class RandomLines {
    private final long seed;
    private final Random random;

    private RandomLines(long seed) {
        this.seed = seed;
        random = new Random(new SplittableRandom(~seed).nextLong());
    }

    /** One of {@link RandomScenarios}, with most requests in Gb/s. A longer route is often the cleaner one. */
    public static Scenario of(long seed, int nodes, int slots, int requests) {
        RandomLines maker = new RandomLines(seed);
        Scenario plain =
                RandomScenarios.of(seed, true, nodes, slots, requests, 3).withContiguous(true);
        Scenario scenario = maker.make(plain);
        while (!ScenarioChecker.faults(scenario).isEmpty()) {
            scenario = maker.make(plain);
        }
        return scenario;
    }

    /** The same with tilt, tables, given and unknown GSNRs, add and drop equipment, terminals and limits of power. */
    public static Scenario withEveryEffect(long seed, int nodes, int slots, int requests) {
        Scenario plain = of(seed, nodes, slots, requests);
        RandomLines maker = new RandomLines(~seed);
        Scenario scenario = maker.withEffects(plain);
        while (!ScenarioChecker.faults(scenario).isEmpty()) {
            scenario = maker.withEffects(plain);
        }
        return scenario;
    }

    private Scenario withEffects(Scenario plain) {
        LineSystem system = plain.lineSystem();
        RoadmType usual = system.roadmTypes()
                .get(0)
                .withTarget(new PowerTarget(-20, PowerTarget.Per.values()[random.nextInt(3)]));
        List<LineElement> amplified = List.of(
                new LineElement.Splice("", 25), LineElement.Amplifier.AUTOMATIC.withGainDb(3.0 + random.nextInt(20)));
        AmplifierType banded =
                AmplifierType.of("", 8, 30, 20, AmplifierType.Noise.fixed(6)).withAutomatic(false);
        Topology topology = plain.topology();
        return plain.withLineSystem(system.withNeighbours(
                                oneIn(2) ? LineSystem.Neighbours.WORST : LineSystem.Neighbours.SAME_MODE)
                        .withDesign(system.design().withAgeingDbPerKm(oneIn(2) ? 0 : 0.01))
                        .withFibreTypes(List.of(
                                FibreType.DEFAULTS
                                        .get(0)
                                        .withLossByFrequency(table(0.2, 0.2 + 0.02 * random.nextDouble())),
                                FibreType.DEFAULTS.get(1).withDispersionByFrequency(table(6, oneIn(2) ? 3 : -1))))
                        .withAmplifierTypes(Stream.concat(
                                        system.amplifierTypes().stream(),
                                        Stream.of(
                                                banded.withName("low")
                                                        .withBand(new FrequencyBand(191_000_000, 192_500_000)),
                                                banded.withName("high")
                                                        .withBand(new FrequencyBand(193_000_000, 196_200_000))))
                                .toList())
                        .withRoadmTypes(List.of(
                                usual,
                                system.roadmTypes().get(1),
                                usual.withName("amplified")
                                        .withAddElements(amplified)
                                        .withDropElements(amplified),
                                usual.withName("none").withTerminal(true))))
                .withTopology(topology.withNodes(topology.nodes().stream()
                                .map(node -> oneIn(3) ? node.withRoadm(oneIn(3) ? "none" : "amplified") : node)
                                .toList())
                        .withLinks(topology.links().stream()
                                .map(link -> link.withForward(withEffects(link.forward()))
                                        .withBackward(withEffects(link.backward())))
                                .toList()))
                .withModes(plain.modes().stream()
                        .map(mode -> mode.signal() == null || !oneIn(4)
                                ? mode
                                : mode.withSignal(
                                        mode.signal().withMinRxDbm(-30.0).withMaxRxDbm(-10.0)))
                        .toList());
    }

    private static List<FibreType.AtFrequency> table(double low, double high) {
        return List.of(new FibreType.AtFrequency(191, low), new FibreType.AtFrequency(196, high));
    }

    private Line withEffects(Line line) {
        if (line == null) {
            return null;
        }
        LineElement.Amplifier booster = LineElement.Amplifier.AUTOMATIC
                .withTiltDb(oneIn(2) ? null : 6 * random.nextDouble() - 3)
                .withInputAttenuatorDb(random.nextInt(3));
        if (oneIn(5)) {
            booster = booster.withTypes(List.of("low")).withOtherBands(List.of(booster.withTypes(List.of("high"))));
        }
        return line.withElements(Stream.concat(Stream.of(booster), line.elements().stream())
                        .toList())
                .withUnmodelled(oneIn(6) ? List.of("Raman pumps") : List.of())
                .withGsnrDb(oneIn(5) ? 16.0 + random.nextInt(15) : null);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private Scenario make(Scenario plain) {
        boolean narrow = oneIn(4);
        boolean weak = oneIn(4);
        RoadmType.Passage lossy = new RoadmType.Passage(weak ? 12 : 0, oneIn(2) ? null : 45.0, 2, 0.6);
        RoadmType usual = RoadmType.DEFAULTS.get(0);
        AmplifierType noisy = AmplifierType.of("noisy", 8, 30, 23, AmplifierType.Noise.fixed(11))
                .withAutomatic(false)
                .withBand(narrow ? new FrequencyBand(191_287_500, 194_000_000) : null);
        Topology topology = plain.topology();
        return plain.withTopology(topology.withNodes(topology.nodes().stream()
                                .map(node -> node.withRoadm(oneIn(2) ? "lossy" : null))
                                .toList())
                        .withLinks(topology.links().stream()
                                .map(link -> link.withForward(line(link, weak)).withBackward(line(link, weak)))
                                .toList()))
                .withLineSystem(LineSystem.DEFAULT
                        .withAmplifierTypes(Stream.concat(AmplifierType.DEFAULTS.stream(), Stream.of(noisy))
                                .toList())
                        .withRoadmTypes(List.of(
                                usual,
                                usual.withName("lossy").withExpress(lossy).withAdd(lossy))))
                .withModes(List.of(
                        mode("far", 100, 25, 13, 6), mode("near", 100, 12.5, 14, 6), mode("fast", 250, 37.5, 18, 6)))
                .withRequests(plain.requests().stream()
                        .map(request -> request.pinned() || oneIn(4)
                                ? leased(request)
                                : request.withDemand(
                                        Demand.gbps(100, 100 + 50 * random.nextInt(4), 0.02 * (1 + random.nextInt(2)))))
                        .toList());
    }

    /** Half of the requests in slots ask for a least GSNR. It is drawn apart, from the request's id. */
    private Request leased(Request request) {
        Random own = new Random(new SplittableRandom(seed + request.id().hashCode()).nextLong());
        return request.demand() instanceof Demand.Width width && own.nextBoolean()
                ? request.withDemand(width.withMinGsnrDb(15 + 8 * own.nextDouble()))
                : request;
    }

    private Line line(Link link, boolean weak) {
        if (oneIn(3)) {
            return null;
        }
        List<LineElement> elements = new ArrayList<>();
        elements.add(LineElement.Fibre.of(link.lengthKm())
                .withType(oneIn(3) ? "NZDF" : null)
                .withLossDbPerKm(0.17 + 0.1 * random.nextDouble()));
        if (oneIn(3)) {
            elements.add(LineElement.Amplifier.AUTOMATIC.withTypes(List.of("noisy")));
        } else if (weak && oneIn(3)) {
            elements.add(new LineElement.Splice("no preamplifier", 1));
        }
        return Line.of(elements);
    }

    private Mode mode(String name, int gbps, double widthGHz, double leastOsnrDb, double spreadDb) {
        Mode mode = Mode.of(name, gbps, widthGHz, oneIn(4) ? 400.0 : null)
                .withTuning(new TuningRange(
                        oneIn(4) ? 191_325_000 + 6_250 * random.nextInt(3) : null,
                        null,
                        oneIn(3) ? 12_500 * (1 + random.nextInt(3)) : null));
        Signal signal = Signal.of(0.85 * widthGHz, leastOsnrDb + spreadDb * random.nextDouble())
                .withCdPenalties(
                        oneIn(2) ? List.of() : List.of(new Signal.Penalty(2000, 0), new Signal.Penalty(9000, 1)))
                .withPdlPenalties(
                        oneIn(2) ? List.of() : List.of(new Signal.Penalty(0.7, 0.2), new Signal.Penalty(1.1, 2)));
        return oneIn(6) ? mode : mode.withSignal(signal);
    }
}
