package flexgrid.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.io.json.PlanJson;
import flexgrid.io.report.PlanTables;
import flexgrid.io.report.QualityTable;
import flexgrid.model.AmplifierType;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.DesignRules;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.PowerTarget;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.Topology;
import flexgrid.optics.ModeCatalogue;
import flexgrid.optics.UsableSpectrum;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What GNPy's saved answers cannot show: neighbours, ageing, given and unknown GSNRs, and limits of power. */
class LineEffectsTest {
    private static final Mode WIDE =
            Mode.of("wide", 200, 87.5, null).withSignal(Signal.of(63.1, 14).withTxOsnrDb(36));
    private static final Mode NARROW = Mode.of("narrow", 100, 75, null).withSignal(Signal.of(30.07, 12));
    private static final Line PLAIN = Line.of(List.of(LineElement.Fibre.of(480)));
    private static final Line PUMPED = PLAIN.withUnmodelled(List.of("Raman pumps"));
    private static final LineSystem WORST = LineSystem.DEFAULT.withNeighbours(LineSystem.Neighbours.WORST);
    private static final List<int[]> FIRST_LINK = List.of(new int[] {0});

    /** A to B over one line, and on to C over 480 km. */
    private static Scenario chain(Line first) {
        return Scenario.of(
                        Band.C.grid(12_500, 0),
                        Topology.of(
                                List.of(Node.of("A"), Node.of("B"), Node.of("C")),
                                List.of(
                                        Link.of("A-B", "A", "B", first.lengthKm())
                                                .withForward(first),
                                        Link.of("B-C", "B", "C", 480))),
                        List.of(Request.of("r", "A", "C", Demand.gbps(200, 200, 1))))
                .withModes(List.of(WIDE));
    }

    private static Quality quality(Scenario scenario, List<int[]> legs) {
        SignalQuality model = new SignalQuality(scenario);
        return model.quality(model.verdict(scenario.modes().get(0), legs, false), legs, false);
    }

    private static Quality toC(Scenario scenario) {
        return quality(scenario, List.of(new int[] {0, 2}));
    }

    @Test
    void theWorstNeighboursCostWhatTheyDoInGnpy() {
        Scenario mixed = chain(PLAIN).withModes(List.of(WIDE, NARROW));
        assertThat(toC(mixed).gsnrDb()).isCloseTo(20.72, within(0.02));
        // GNPy 2.14.1 gives 20.19 dB for one such channel at 194 THz among the narrow ones.
        assertThat(toC(mixed.withLineSystem(WORST)).gsnrDb()).isBetween(19.9, 20.19);
        assertThat(toC(chain(PLAIN).withLineSystem(WORST))).isEqualTo(toC(chain(PLAIN)));
    }

    @Test
    void denserNeighboursOverloadTheAmplifiers() {
        Mode dense = Mode.of("dense", 100, 25, null).withSignal(Signal.of(22, 12));
        LineSystem linear = WORST.withFibreTypes(
                        List.of(FibreType.DEFAULTS.get(0).withEffectiveAreaUm2(1e6)))
                .withAmplifierTypes(List.of(AmplifierType.of("weak", 0, 40, 20, AmplifierType.Noise.fixed(6))))
                .withRoadmTypes(
                        List.of(RoadmType.DEFAULTS.get(0).withTarget(new PowerTarget(-20, PowerTarget.Per.CHANNEL))));
        Scenario alone = chain(PLAIN).withLineSystem(linear);
        assertThat(toC(alone).gsnrDb()
                        - toC(alone.withModes(List.of(WIDE, dense))).gsnrDb())
                .isBetween(2.0, 3.1);
    }

    @Test
    void theStartOfLifeHasTheMarginOfSpansThatDoNotAge() {
        LineSystem level = LineSystem.DEFAULT.withDesign(
                DesignRules.DEFAULT.withMinOffsetDb(0).withMaxOffsetDb(0));
        Quality young = toC(chain(PLAIN).withLineSystem(level));
        Quality aged = toC(chain(PLAIN)
                .withLineSystem(
                        level.withDesign(level.design().withAgeingDb(0.5).withAgeingDbPerKm(0.01))));
        assertThat(young.startMarginDb()).isNull();
        assertThat(aged.startMarginDb()).isEqualTo(young.marginDb());
        assertThat(young.marginDb() - aged.marginDb()).isBetween(0.5, 1.46);
    }

    @Test
    void aGivenGsnrReplacesTheNoiseOfItsLineBothWays() {
        Scenario given = chain(PUMPED.withGsnrDb(20.0));
        double byHand = -Decibels.of(Decibels.ratio(-20) + Decibels.ratio(-36) + 2 * Decibels.ratio(-41));
        assertThat(quality(given, FIRST_LINK).gsnrDb()).isCloseTo(byHand, within(0.005));
        List<ModeQuality.Step> back = new SignalQuality(given).of(WIDE).profile(new int[] {1});
        assertThat(back.get(back.size() - 1).gsnrDb()).isCloseTo(byHand, within(1e-9));
    }

    @Test
    void anUnknownMarginIsUnknownWhereverItWouldStand() {
        Scenario scenario = chain(PUMPED);
        Plan plan = Sketch.plan(scenario);
        assertThat(plan.lightpaths().get(0).transmission().quality())
                .isEqualTo(new Quality(null, null, List.of(), List.of("Raman pumps on A-B"), null));
        assertThat(PlanJson.parse(PlanJson.toText(plan)).lightpaths()).isEqualTo(plan.lightpaths());
        assertThat(plan.provenance().notes())
                .contains(
                        "Warning: these lightpaths have an unknown margin until their links have a measured or vendor's GSNR: r (Raman pumps on A-B).");
        assertThat(new PlanTables(scenario, plan)
                        .channels()
                        .select("GSNR dB", "margin dB", "margin caveats")
                        .rows()
                        .get(0))
                .containsExactly("unknown", "unknown", "not modelled: Raman pumps on A-B");
        assertThat(QualityTable.of(QualityTable.margins(scenario))
                        .select("gsnrDb", "marginDb", "feasible", "remark")
                        .rows()
                        .get(0))
                .containsExactly(
                        "unknown",
                        "unknown",
                        "unknown",
                        "Not modelled: Raman pumps on A-B. Give the link its measured or vendor's GSNR.");
        assertThat(PlanValidator.faults(scenario, Sketch.plan(chain(PLAIN))).toString())
                .contains("It gives a figure, and the margin is unknown");
        assertThat(quality(scenario, List.of(new int[] {2})).hasMargin()).isTrue();
    }

    @Test
    void aBlockedRequestGetsNoFigureFromALineThatIsNotModelled() {
        Plan plan = Sketch.plan(chain(PUMPED).withModes(List.of(WIDE.withSignal(Signal.of(63.1, 25)))));
        assertThat(Sketch.reason(plan, "r").text())
                .contains("has an unknown margin, and none without what is not modelled")
                .doesNotContain("falls short");
    }

    @Test
    void aReceiverTakesOnlyItsOwnRangeOfPower() {
        Signal signal = WIDE.signal();
        assertThat(obstacle(signal.withMinRxDbm(-12.0), LineSystem.DEFAULT))
                .isEqualTo("it arrives with -17.57 dBm, and its receiver takes at least -12.00");
        assertThat(obstacle(signal.withMaxRxDbm(-18.0), LineSystem.DEFAULT))
                .isEqualTo("it arrives with -17.57 dBm, and its receiver takes at most -18.00");
        LineSystem amplified = LineSystem.DEFAULT.withRoadmTypes(List.of(
                RoadmType.DEFAULTS.get(0).withDropElements(List.of(LineElement.Amplifier.AUTOMATIC.withGainDb(10.0)))));
        assertThat(obstacle(signal.withMinRxDbm(-12.0).withMaxRxDbm(0.0), amplified))
                .isEmpty();
    }

    private static String obstacle(Signal signal, LineSystem system) {
        Verdict verdict = new SignalQuality(chain(PLAIN).withLineSystem(system))
                .verdict(WIDE.withSignal(signal), FIRST_LINK, false);
        assertThat(verdict.hasMargin()).isEqualTo(verdict.obstacle().isEmpty());
        return verdict.obstacle().orElse("");
    }

    @Test
    void aLineOfTwoBandsThatDoesNotLevelItsTiltLosesMarginAndSaysSo() {
        List<LineElement> flat = new ArrayList<>();
        for (int span = 0; span < 5; span++) {
            flat.addAll(List.of(LineElement.Fibre.of(80), LineElement.Amplifier.AUTOMATIC.withTiltDb(0.0)));
        }
        Quality levelled = quality(
                chain(Line.of(flat.stream()
                                .filter(LineElement.Fibre.class::isInstance)
                                .toList()))
                        .withGrid(Band.C_PLUS_L.grid(12_500, 0)),
                FIRST_LINK);
        Quality tilted = quality(chain(Line.of(flat)).withGrid(Band.C_PLUS_L.grid(12_500, 0)), FIRST_LINK);
        assertThat(levelled.caveats()).containsExactly(SignalQuality.WIDEBAND_CAVEAT);
        assertThat(tilted.caveats()).contains("A-B does not level the tilt of C+L");
        assertThat(levelled.gsnrDb() - tilted.gsnrDb()).isGreaterThan(3);
    }

    @Test
    void amplifiersSideBySideOfferBothBandsAndNothingBetween() {
        AmplifierType type = AmplifierType.DEFAULTS.get(1);
        LineElement.Amplifier site = LineElement.Amplifier.AUTOMATIC
                .withTypes(List.of("low"))
                .withOtherBands(List.of(LineElement.Amplifier.AUTOMATIC.withTypes(List.of("high"))));
        Scenario scenario = chain(Line.of(List.of(site, LineElement.Fibre.of(80), site)))
                .withLineSystem(LineSystem.DEFAULT.withAmplifierTypes(List.of(
                        type,
                        type.withName("low").withBand(new FrequencyBand(191_000_000, 192_325_000)),
                        type.withName("high").withBand(new FrequencyBand(193_275_000, 197_000_000)))));
        assertThat(ScenarioChecker.faults(scenario)).isEmpty();
        assertThat(UsableSpectrum.of(scenario).excludedOn("A-B").stream())
                .hasSize(80)
                .startsWith(80);
        Scenario overlapping = scenario.withLineSystem(
                scenario.lineSystem().withAmplifierTypes(List.of(type.withName("low"), type.withName("high"))));
        assertThat(ScenarioChecker.faults(overlapping).toString())
                .contains("Amplifiers side by side need bands that do not overlap.");
    }

    @Test
    void faultyTablesAndAddEquipmentAreNamed() {
        FibreType.AtFrequency point = new FibreType.AtFrequency(193, 0.2);
        LineSystem faulty = LineSystem.DEFAULT
                .withFibreTypes(List.of(FibreType.DEFAULTS
                        .get(0)
                        .withLossByFrequency(List.of(point))
                        .withDispersionByFrequency(List.of(point, point))))
                .withRoadmTypes(List.of(RoadmType.DEFAULTS.get(0).withAddElements(List.of(LineElement.Fibre.of(1)))));
        assertThat(ScenarioChecker.faults(chain(PLAIN).withLineSystem(faulty)).toString())
                .contains(
                        "It has 1 point. Give 2 to 1000, or none.",
                        "It has two points at 193.0 THz.",
                        "It lists a fibre.");
    }

    @Test
    void anOpenRoadmCarrierLiesWithinTheEdgesOfItsSpectrum() {
        assertThat(ModeCatalogue.OPENROADM.modes()).allSatisfy(mode -> {
            assertThat(mode.tuning().minMHz() - mode.widthMHz() / 2).isEqualTo(191_325_000);
            assertThat(mode.tuning().maxMHz() + mode.widthMHz() / 2).isEqualTo(196_125_000);
        });
    }
}
