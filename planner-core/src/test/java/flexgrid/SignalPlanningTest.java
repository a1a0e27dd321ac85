package flexgrid;

import static flexgrid.Sketch.lightpath;
import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.reason;
import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.BlockMove;
import flexgrid.io.json.PlanJson;
import flexgrid.io.question.QuestionParser;
import flexgrid.io.report.PlanTables;
import flexgrid.io.table.Table;
import flexgrid.model.Algorithm;
import flexgrid.model.AmplifierType;
import flexgrid.model.Demand;
import flexgrid.model.Fault;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Lightpath;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Quality;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import flexgrid.model.TuningRange;
import flexgrid.optics.ModeCatalogue;
import flexgrid.optics.ModeMargins;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyResult;
import flexgrid.study.StudyRunner;
import flexgrid.study.retune.Retuner;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How margins, tuning and amplifiers' bands show in plans, reasons, edits and studies. */
class SignalPlanningTest {
    private static final Mode FAST = Mode.of("400G", 400, 75, null).withSignal(Signal.of(63, 22));
    private static final Mode SLOW = Mode.of("100G", 100, 50, null).withSignal(Signal.of(32, 12));

    private static Request rate(String id, String ends, int gbps) {
        return request(id, ends, Demand.gbps(gbps, gbps, 1));
    }

    private static Scenario with(Topology topology, Request... requests) {
        return scenario(48, topology, requests).withModes(List.of(FAST, SLOW));
    }

    private static Plan carrying(Plan plan, Lightpath lightpath) {
        return new Plan(
                plan.algorithm(),
                plan.status(),
                plan.profit(),
                plan.upperBound(),
                lightpath.working().blocks().get(0).endSlot(),
                null,
                List.of(lightpath),
                List.of(),
                List.of(),
                plan.provenance());
    }

    @Test
    void aLongRouteGetsTheModeThatHasItsMargin() {
        Plan plan = plan(with(topology("A-B:80", "B-C:1600"), rate("near", "AB", 400), rate("far", "AC", 400)));

        assertThat(plan.lightpaths())
                .extracting(path -> path.transmission().carriers() + " x "
                        + path.transmission().mode())
                .containsExactly("1 x 400G", "4 x 100G");
        assertThat(plan.lightpaths())
                .allMatch(path -> path.transmission().quality().hasMargin());
        assertThat(PlanJson.parse(PlanJson.toText(plan))).isEqualTo(plan);
    }

    @Test
    void aLongerRouteIsTakenIfOnlyItHasTheMargin() {
        Topology mesh = topology("A-B:90", "A-B:90", "A-B:90", "A-B:90", "A-B:90", "A-B:90", "A-C:80", "C-B:80");
        Line damaged = Line.of(List.of(LineElement.Fibre.of(90).withLossDb(38.0)));
        Scenario scenario = with(
                        mesh.withLinks(mesh.links().stream()
                                .map(link -> link.lengthKm() == 90
                                        ? link.withBackward(damaged)
                                                .withForward(Line.of(List.of(LineElement.Fibre.of(90))))
                                        : link)
                                .toList()),
                        rate("both ways", "AB", 400),
                        rate("one way", "AB", 400).withOneWay(true))
                .withModes(List.of(FAST));

        Plan plan = plan(scenario, Algorithm.FIRST_FIT);

        assertThat(lightpath(plan, "both ways").working().route()).containsExactly("A-C", "C-B");
        assertThat(lightpath(plan, "one way").working().route()).hasSize(1);
    }

    @Test
    void aBlockedRequestSaysHowFarItFallsShortAndWhere() {
        Scenario scenario =
                with(topology("A-B:300", "B-C:1600"), rate("r", "AC", 400)).withModes(List.of(FAST));
        double marginDb = ModeMargins.of(scenario).get(0).quality().marginDb();

        Reason reason = reason(plan(scenario), "r");

        assertThat(reason.cause()).isEqualTo(Reason.Cause.SIGNAL_QUALITY);
        assertThat(reason.link()).isEqualTo("B-C");
        assertThat(reason.text()).contains("400G, falls short by " + Words.db(-marginDb), "1900 km");
    }

    @Test
    void aLiveChannelWithNoMarginIsKeptWithAWarning() {
        Scenario scenario = with(topology("A-B:2000"), rate("live", "AB", 400).withPin(List.of(new SlotRange(0, 6))));

        Plan plan = plan(scenario);

        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.lightpaths().get(0).transmission().quality().marginDb()).isNegative();
        assertThat(plan.provenance().notes()).singleElement().asString().contains("no margin", "live (-");
        assertThat(PlanValidator.faults(scenario.withRequests(List.of(rate("live", "AB", 400))), plan))
                .singleElement()
                .asString()
                .contains("400G has no margin", "falls short by");
    }

    @Test
    void aLiveChannelOfUnknownModeHasOneWithAMarginIfThereIsAny() {
        Request live = request("live", "AB", Demand.gbps(100, 400, 1)).withPin(List.of(new SlotRange(0, 6)));
        Scenario scenario = with(topology("A-B:2000"), live);
        Lightpath planned = plan(scenario).lightpaths().get(0);

        assertThat(planned.transmission().mode()).isEqualTo("100G");
        assertThat(PlanValidator.faults(
                        scenario,
                        List.of(planned.withTransmission(new Transmission("400G", 1, BigDecimal.valueOf(400), null)))))
                .singleElement()
                .asString()
                .contains("100G does better");
    }

    @Test
    void theValidatorRefusesAFalseMarginAndACarrierOffItsGrid() {
        Scenario scenario = with(topology("A-B:80"), rate("r", "AB", 400))
                .withModes(List.of(FAST.withTuning(TuningRange.ANY.withGridMHz(75_000))));
        Plan plan = plan(scenario);
        Lightpath planned = plan.lightpaths().get(0);
        Quality quality = planned.transmission().quality();

        assertThat(PlanValidator.faults(
                        scenario,
                        carrying(
                                plan,
                                planned.withTransmission(planned.transmission()
                                        .withQuality(
                                                new Quality(quality.gsnrDb(), quality.marginDb() + 0.05, List.of()))))))
                .singleElement()
                .asString()
                .contains("marginDb");
        assertThat(PlanValidator.faults(
                        scenario,
                        carrying(
                                plan,
                                planned.withWorking(planned.working()
                                        .withBlocks(List.of(scenario.grid().block(0, 6)))))))
                .singleElement()
                .asString()
                .contains("191.3375 THz, where 400G cannot be tuned");
    }

    @Test
    void routersCarriersLieOnTheirGrid() {
        Scenario scenario = ModeCatalogue.OPENZR.addTo(
                scenario(384, topology("A-B:60", "B-C:70"), rate("one", "AB", 400), rate("two", "AB", 800)));

        Table channels = new PlanTables(scenario, plan(scenario, Algorithm.FIRST_FIT))
                .channels()
                .select("carriers THz");

        assertThat(channels.rows()).containsExactly(List.of("191.375"), List.of("191.45 | 191.525"));
    }

    @Test
    void aWiderModeServesWhereTheNarrowerCannotTune() {
        Mode narrow = Mode.of("narrow", 100, 25, null).withTuning(TuningRange.ANY.withMaxMHz(191_320_000));
        Plan plan = plan(scenario(6, topology("A-B"), rate("a", "AB", 100), rate("b", "AB", 100))
                .withModes(List.of(narrow, Mode.of("wide", 100, 50, null))));

        assertThat(plan.lightpaths())
                .extracting(path -> path.transmission().mode())
                .containsExactlyInAnyOrder("narrow", "wide");
    }

    @Test
    void aLinkOffersOnlyWhatItsAmplifiersPass() {
        AmplifierType upper = AmplifierType.DEFAULTS.get(1).withBand(new FrequencyBand(191_500_000, 196_125_000));
        Scenario open = scenario(48, topology("A-B"), rigid("r", "AB", 4));
        Scenario limited = open.withLineSystem(LineSystem.DEFAULT.withAmplifierTypes(List.of(upper)));

        assertThat(lightpath(plan(limited, Algorithm.FIRST_FIT), "r").working().ranges())
                .containsExactly(new SlotRange(18, 4));
        assertThat(PlanValidator.faults(limited, plan(open, Algorithm.FIRST_FIT)))
                .singleElement()
                .asString()
                .contains("outside the band of the amplifiers", "191.525 to 196.1 THz");
    }

    @Test
    void aModeWithNoLimitOnALongRouteGetsAWarning() {
        assertThat(plan(scenario(48, topology("A-B:4000"), rate("r", "AB", 400)))
                        .provenance()
                        .notes())
                .singleElement()
                .asString()
                .contains("100G-BPSK has no limit of reach", ": r.");
    }

    @Test
    void aDraggedBlockSnapsToWhereItsModeTunes() {
        Request request = rate("r", "AB", 400);
        Scenario scenario = with(topology("A-B:80"), request)
                .withModes(List.of(FAST.withTuning(TuningRange.ANY.withGridMHz(75_000))));
        Lightpath planned = plan(scenario, Algorithm.FIRST_FIT).lightpaths().get(0);
        BlockMove move = new BlockMove(scenario, List.of(planned), request, planned, 0, new SlotRange(3, 6));

        assertThat(move.shifted(BlockMove.Grip.WHOLE, 5).range()).isEqualTo(new SlotRange(9, 6));
        assertThat(move.at(new SlotRange(8, 6)).culprits()).containsExactly("its mode's tuning range");
    }

    @Test
    void retuningKeepsEveryChannelWhereItsModeTunes() {
        Mode gridded = SLOW.withTuning(TuningRange.ANY.withGridMHz(100_000));
        Scenario scenario = scenario(
                        32, topology("A-B"), rate("live", "AB", 100).withPin(List.of(new SlotRange(14, 4))))
                .withModes(List.of(gridded));
        Retuner retuner = new Retuner(scenario, plan(scenario).lightpaths(), Set.of(), () -> false);

        assertThat(retuner.admitWithFewestMoves(rigid("wide", "AB", 20), 1)).isPresent();
        assertThat(retuner.retuned().lightpaths().values())
                .singleElement()
                .satisfies(moved ->
                        assertThat(moved.working().blocks().get(0).firstSlot()).isIn(6, 22));
        assertThat(new Retuner(scenario, List.of(), Set.of(), () -> false)
                        .freePlace(rate("new", "AB", 100))
                        .pinned()
                        .pin())
                .containsExactly(new SlotRange(6, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"marginDb=0,8", "lossDbPerKm=0.18,0.3"})
    void aSweepOfTheLineSystemChangesWhatIsServed(String sweep) {
        Scenario scenario = with(topology("A-B:450"), rate("r", "AB", 400)).withModes(List.of(FAST));

        StudyResult result = StudyRunner.run(
                Study.of(scenario, QuestionParser.sweep("", List.of(sweep))), Sketch.BRIEFLY, StudyProgress.NONE);

        assertThat(result.cases().stream().skip(result.cases().size() - 2L))
                .extracting(each -> each.result().plan().lightpaths().size())
                .containsExactly(1, 0);
    }

    @Test
    void badFiguresAreNamedWithTheirPlace() {
        Topology topology = topology("A-B:200", "B-C:80");
        Link lossy = topology.links()
                .get(1)
                .withForward(Line.of(List.of(
                        LineElement.Fibre.of(80).withLossDbPerKm(-0.2),
                        LineElement.Amplifier.AUTOMATIC.withTypes(List.of("medium gain")))));
        Scenario scenario = with(topology.withLinks(List.of(
                topology.links()
                        .get(0)
                        .withForward(Line.of(List.of(LineElement.Fibre.of(80), LineElement.Fibre.of(70)))),
                lossy)));

        assertThat(ScenarioChecker.faults(scenario))
                .map(Fault::toString)
                .containsExactly(
                        "topology.links[0].lengthKm (A-B): The link is 200 km long, and its spans add up to 150 km. Correct the length or the spans.",
                        "topology.links[1].forward.elements[0].lossDbPerKm (B-C): -0.2 is out of range. Use 0.01 to 10, in dB/km.",
                        "topology.links[1].forward.elements[1].type (B-C): Unknown amplifier type \"medium gain\". Did you mean \"medium-gain\"?");
    }
}
