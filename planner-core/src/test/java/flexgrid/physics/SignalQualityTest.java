package flexgrid.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.model.AmplifierType;
import flexgrid.model.Band;
import flexgrid.model.DesignRules;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.Topology;
import flexgrid.model.TuningRange;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small lines whose figures can be worked out by hand. */
class SignalQualityTest {
    private static final Signal CLEAN = Signal.of(32, 12).withTxOsnrDb(1000);
    private static final Mode MODE = Mode.of("100G", 100, 50, null).withSignal(CLEAN);
    /** So wide a core has no nonlinear noise. */
    private static final FibreType LINEAR = new FibreType("linear", 0.2, 16.7, null, 1e6, 0.1);

    private static final AmplifierType SILENT = AmplifierType.of(
                    "silent", 0, 40, 40, new AmplifierType.Noise(AmplifierType.NoiseModel.NONE, List.of(), List.of()))
            .withAutomatic(false);
    private static final RoadmType ROADM = RoadmType.DEFAULTS
            .get(0)
            .withAdd(RoadmType.Passage.CLEAR)
            .withDrop(RoadmType.Passage.CLEAR)
            .withBoosters(List.of("silent"));
    /** Spans of 100 km and 20 dB, each launched into at 0 dBm and followed by a noise figure of 5 dB. */
    private static final LineSystem IDEAL = LineSystem.DEFAULT
            .withDesign(DesignRules.DEFAULT
                    .withConnectorInDb(0)
                    .withConnectorOutDb(0)
                    .withMaxSpanKm(101))
            .withFibreTypes(List.of(LINEAR))
            .withRoadmTypes(List.of(ROADM))
            .withAmplifierTypes(List.of(SILENT, AmplifierType.of("five", 0, 40, 40, AmplifierType.Noise.fixed(5))));
    /** A photon of the highest channel, 196.1 THz, in each Hz of 12.5 GHz. */
    private static final double QUANTUM_DBM = 10 * Math.log10(6.62607015e-34 * 196.1e12 * 12.5e9 * 1000);

    private static Scenario line(LineSystem system, int spans, double km) {
        Link link = Link.of("A-B", "A", "B", spans * km)
                .withForward(Line.of(Collections.nCopies(spans, LineElement.Fibre.of(km))));
        return Scenario.of(
                        Band.C.grid(12_500, 0),
                        Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(link)),
                        List.of())
                .withLineSystem(system);
    }

    private static Verdict verdict(Scenario scenario, Mode mode) {
        return new SignalQuality(scenario).of(mode).on(new int[] {0});
    }

    /** The amplifiers of the ideal line pass one channel more at the top than those of the C band. */
    private static LineSystem toTheTop(LineSystem system) {
        return system.withAmplifierTypes(system.amplifierTypes().stream()
                .map(type -> type.withBand(new FrequencyBand(191_000_000, 197_000_000)))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10})
    void amplifierNoiseAddsSpanBySpan(int spans) {
        double byHand = 0 - 20 - 5 - QUANTUM_DBM - 10 * Math.log10(spans);

        assertThat(verdict(line(toTheTop(IDEAL), spans, 100), MODE).gsnrDb()).isCloseTo(byHand, within(0.01));
    }

    @Test
    void theTransmitterAndBothRoadmsAddTheirNoiseOnce() {
        RoadmType.Passage thirtyDb = new RoadmType.Passage(0, 30.0, 0, 0);
        LineSystem system = IDEAL.withAmplifierTypes(List.of(SILENT))
                .withRoadmTypes(List.of(ROADM.withAdd(thirtyDb).withDrop(thirtyDb)));

        assertThat(verdict(line(system, 3, 100), MODE.withSignal(CLEAN.withTxOsnrDb(30)))
                        .gsnrDb())
                .isCloseTo(30 - 10 * Math.log10(3), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void aLoneChannelHasTheClosedFormOfSelfPhaseModulation(double launchDbm) {
        // An amplifier that passes only the channel at 193.4 THz, which is 1550 nm.
        LineSystem system = IDEAL.withFibreTypes(List.of(LINEAR.withEffectiveAreaUm2(83)))
                .withDesign(IDEAL.design().withLaunchDbm(launchDbm))
                .withAmplifierTypes(List.of(SILENT.withBand(new FrequencyBand(193_375_000, 193_425_000))));
        double gamma = 1.27e-3;
        double beta2 = 21.3e-27;
        double asymptoticM = 21_715;
        double effectiveM = 0.99 * asymptoticM;
        double watts = Math.pow(10, launchDbm / 10) / 1000;
        double argument = Math.PI * Math.PI / 2 * beta2 * asymptoticM * 32e9 * 32e9;
        double share = 8.0
                / 27
                * Math.pow(gamma * watts * effectiveM / 32e9, 2)
                * Math.log(argument + Math.hypot(argument, 1))
                / (Math.PI * beta2 * asymptoticM);

        assertThat(verdict(line(system, 1, 100), MODE).gsnrDb())
                .isCloseTo(-10 * Math.log10(share * 12.5 / 32), within(0.02));
    }

    /** The figures are GNPy 2.14's, for its example equipment. */
    @ParameterizedTest
    @CsvSource({"1, 27.766", "5, 23.777", "20, 18.600"})
    void spansOfEightyKmAgreeWithGnpy(int spans, double gsnrDb) {
        RoadmType.Passage addOrDrop = new RoadmType.Passage(0, 41.0103, 0, 0);
        LineSystem system = LineSystem.DEFAULT
                .withDesign(DesignRules.DEFAULT
                        .withConnectorInDb(0)
                        .withConnectorOutDb(0)
                        .withReferenceBand(new FrequencyBand(191_300_000, 195_100_000)))
                .withFibreTypes(List.of(FibreType.DEFAULTS.get(0).withLossDbPerKm(0.2)))
                .withRoadmTypes(
                        List.of(RoadmType.DEFAULTS.get(0).withAdd(addOrDrop).withDrop(addOrDrop)));
        Mode mode = MODE.withSignal(Signal.of(32, 12)).withTuning(new TuningRange(191_350_000, 196_100_000, null));

        assertThat(verdict(line(system, spans, 80), mode).gsnrDb()).isCloseTo(gsnrDb, within(0.002));
    }

    @Test
    void penaltiesAreReadBetweenTheirPointsAndEndAtTheLast() {
        Signal signal = CLEAN.withCdPenalties(List.of(new Signal.Penalty(1670, 0), new Signal.Penalty(8350, 2)))
                .withPmdPenalties(List.of(new Signal.Penalty(10, 5)));
        Verdict fourSpans = verdict(line(IDEAL, 4, 100), MODE.withSignal(signal));
        Verdict sixSpans = verdict(line(IDEAL, 6, 100), MODE.withSignal(signal));

        assertThat(fourSpans.dispersionPsPerNm()).isCloseTo(6680, within(1e-6));
        assertThat(fourSpans.pmdPs()).isCloseTo(2, within(1e-9));
        assertThat(fourSpans.penaltyDb()).isCloseTo(1.5 + 1, within(1e-9));
        assertThat(fourSpans.marginDb()).isCloseTo(fourSpans.gsnrDb() - 2.5 - 12 - 2, within(0.0051));
        assertThat(sixSpans.hasMargin()).isFalse();
        assertThat(sixSpans.obstacle()).contains("the dispersion is 10,020 ps/nm, and it takes 8,350");
    }

    @Test
    void theWorseDirectionCounts() {
        Scenario even = line(IDEAL, 1, 100);
        Link uneven = even.topology()
                .links()
                .get(0)
                .withBackward(Line.of(List.of(LineElement.Fibre.of(100).withLossDb(26.0))));
        ModeQuality quality =
                new SignalQuality(even.withTopology(even.topology().withLinks(List.of(uneven)))).of(MODE);

        // The way back loses 6 dB more, and is launched into 2 dB higher.
        assertThat(quality.on(new int[] {0}, true).gsnrDb()
                        - quality.on(new int[] {0}, false).gsnrDb())
                .isCloseTo(4, within(0.01));
        assertThat(quality.on(new int[] {0}, false).route()).containsExactly(1);
    }

    @Test
    void theProfileFallsToTheVerdict() {
        ModeQuality quality = new SignalQuality(line(LineSystem.DEFAULT, 3, 80)).of(MODE);
        List<ModeQuality.Step> steps = quality.profile(new int[] {0});

        assertThat(steps)
                .hasSize(2 + 4 + 3)
                .extracting(ModeQuality.Step::gsnrDb)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(steps.get(8).gsnrDb()).isCloseTo(quality.on(new int[] {0}).gsnrDb(), within(1e-9));
        assertThat(steps.get(8).km()).isEqualTo(240);
    }

    @Test
    void twoBandsCostMarginAndSaySo() {
        Scenario oneBand = line(LineSystem.DEFAULT, 5, 80);
        SignalQuality both = new SignalQuality(oneBand.withGrid(Band.C_PLUS_L.grid(12_500, 0)));
        List<int[]> legs = List.of(new int[] {0});
        Verdict verdict = both.verdict(MODE, legs, true);

        assertThat(verdict(oneBand, MODE).gsnrDb() - verdict.gsnrDb()).isBetween(0.2, 3.0);
        assertThat(both.quality(verdict, legs, true).caveats()).containsExactly(SignalQuality.WIDEBAND_CAVEAT);
    }

    @Test
    void ramanScatteringTiltsTenTerahertzByFiveDbAndOtherwiseAgreesWithTheGnModel() {
        FibreType type = FibreType.DEFAULTS.get(0);
        double[] centresHz =
                IntStream.range(0, 133).mapToDouble(i -> 186.1e12 + 75e9 * i).toArray();
        Comb comb = new Comb(
                new LineNetwork(line(LineSystem.DEFAULT, 1, 100)),
                centresHz,
                new NeighbourLoad.Carrier(64, 75_000, 0),
                List.of(),
                true);
        Stage.Fibre fibre = new Stage.Fibre("", 1, 1, type, 100, 0.2, 0, 0, 0, 0);
        RamanGnModel raman = new RamanGnModel(comb, type, 0.2);
        double[] tilt = raman.tilt(fibre, comb.filled(1.585e-3), 1);
        double[] faint = comb.filled(1e-6);

        // 4.343 dB x 0.211 W x 2.8e-17 x 21.5 km x 9.9 THz
        assertThat(Decibels.of(tilt[0] / tilt[132])).isCloseTo(5.46, within(0.02));
        assertThat(Decibels.of(raman.shares(fibre, faint, 1, 1)[66]
                        / new GnModel(comb, type, 0.2).shares(fibre, faint, 1, 1)[66]))
                .isCloseTo(0, within(0.3));
    }

    @Test
    void aModeThatCannotTakeThePmdOrThePdlSaysSo() {
        Scenario scenario =
                line(IDEAL.withRoadmTypes(List.of(ROADM.withAdd(new RoadmType.Passage(0, null, 0, 1.5)))), 4, 100);
        List<Signal.Penalty> upToOne = List.of(new Signal.Penalty(1, 0.5));

        assertThat(verdict(scenario, MODE.withSignal(CLEAN.withPmdPenalties(upToOne)))
                        .obstacle())
                .contains("the PMD is 2.0 ps, and it takes 1.0");
        assertThat(verdict(scenario, MODE.withSignal(CLEAN.withPdlPenalties(upToOne)))
                        .obstacle())
                .contains("the PDL is 1.50 dB, and it takes 1.00");
    }
}
