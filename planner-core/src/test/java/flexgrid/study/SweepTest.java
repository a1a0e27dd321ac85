package flexgrid.study;

import static flexgrid.study.StudyFixtures.live;
import static flexgrid.study.StudyFixtures.network;
import static flexgrid.study.StudyFixtures.profits;
import static flexgrid.study.StudyFixtures.rigid;
import static flexgrid.study.StudyFixtures.run;
import static flexgrid.study.StudyFixtures.sweep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.model.Algorithm;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.study.fibre.NextFibreQuestion;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    private final Scenario threeFours =
            network(8, "AB", rigid("a", "AB", 4, 3), rigid("b", "AB", 4, 2), rigid("c", "AB", 4, 1));

    @Test
    void crossesSlotsAndGuards() {
        StudyResult result = run(threeFours, sweep("slots=8,12", "guard=1,0"));
        assertThat(profits(result))
                .containsExactly(
                        "slots=8 guardSlots=1: 12",
                        "slots=8 guardSlots=0: 20",
                        "slots=12 guardSlots=1: 20",
                        "slots=12 guardSlots=0: 24");
        assertThat(result.answers().get(0).findings())
                .containsExactly(
                        "Best: slots=12 guardSlots=0 earns 4 more than base.",
                        "Worst: slots=8 guardSlots=1 earns 8 less than base.");
        assertThat(result.base().result().scenario()).isEqualTo(threeFours);
    }

    @Test
    void aFixedGridEarnsNothingFromItsPadding() {
        Request[] threes =
                IntStream.range(0, 8).mapToObj(i -> rigid("r" + i, "AB", 3, 1)).toArray(Request[]::new);
        assertThat(profits(run(network(24, "AB", threes), sweep("grid=flex,fixed-50,fixed-100"))))
                .containsExactly("grid=flex: 24", "grid=fixed-50: 15", "grid=fixed-100: 6");
    }

    @Test
    void aFixedChannelHoldsItsGuard() {
        Scenario guarded = network(12, "AB", rigid("a", "AB", 3, 1), rigid("b", "AB", 4, 1), rigid("c", "AB", 3, 0.5));
        assertThat(profits(run(
                        guarded.withGrid(guarded.grid().withGuardSlots(1).withStartMHz(191_325_000)),
                        sweep("grid=flex,50"))))
                .containsExactly("grid=flex: 8.5", "grid=50: 7");
    }

    @Test
    void aProfitThatDoesNotDivideEvenlyShowsNoPhantomChange() {
        for (double profit : new double[] {1, 1234.56789}) {
            assertThat(run(network(16, "AB", rigid("a", "AB", 10, profit)), sweep("grid=flex,fixed-50,fixed-25"))
                            .cases())
                    .allMatch(each -> each.change().amount().signum() == 0);
        }
    }

    @Test
    void finerSlotsKeepFrequenciesAndProfits() {
        Scenario base = network(8, "AB", live("p", "AB", 2, 2, 1), rigid("a", "AB", 3, 2))
                .withReserved(List.of(Reservation.of(List.of(), 7, 1)));
        CaseResult fine = run(base, sweep("slotGHz=6.25")).cases().get(0).result();
        assertThat(fine.profit()).isEqualByComparingTo("8");
        assertThat(fine.scenario().requests().get(0).pin()).containsExactly(new SlotRange(4, 4));
        assertThat(fine.scenario().reserved().get(0).range()).isEqualTo(new SlotRange(14, 2));
    }

    @Test
    void aBandKeepsLiveChannelsAtTheirFrequenciesOrItsCaseFailsAlone() {
        StudyResult result = run(network(384, "AB", live("p", "AB", 0, 4, 1)), sweep("band=L,C+L"));
        assertThat(profits(result)).containsExactly("band=L: failed", "band=C+L: 4");
        assertThat(result.cases().get(0).note()).contains("live channel p lies outside");
        assertThat(result.cases()
                        .get(1)
                        .result()
                        .plan()
                        .lightpaths()
                        .get(0)
                        .working()
                        .blocks()
                        .get(0)
                        .n())
                .isEqualTo(-284);
    }

    @Test
    void splittingUsesWhatABlockCannot() {
        Scenario base = network(5, "AB", rigid("a", "AB", 4, 1)).withReserved(List.of(Reservation.of(List.of(), 2, 1)));
        assertThat(profits(run(base, sweep("contiguous=true,false"))))
                .containsExactly("contiguous=true: 0", "contiguous=false: 4");
    }

    @Test
    void theLeastSpectrumIsComparedInGigahertz() {
        Scenario base = threeFours.withGrid(Grid.of(20)).withObjective(Objective.MIN_SPECTRUM);
        assertThat(run(base, sweep("guard=1")).answers().get(0).findings())
                .containsExactly("guardSlots=1 spans 25 GHz more than base.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "first-fit"})
    void aRelaxationNeverShowsLess(String algorithm) {
        Options hasty = StudyFixtures.OPTIONS
                .withIterations(20)
                .withAlgorithm(algorithm.equals("auto") ? Algorithm.AUTO : Algorithm.FIRST_FIT);
        int taken = 0;
        for (int seed = 0; seed < 3; seed++) {
            Scenario base = StudyFixtures.busyMesh(new Random(seed), 62, 120);
            StudyResult result = run(
                    Study.of(base, sweep("slots=60,61,62,63,64,65", "guard=1,0"), new NextFibreQuestion(2, List.of())),
                    hasty);
            List<BigDecimal> profit =
                    result.cases().stream().map(each -> each.result().profit()).toList();
            for (int i = 0; i < 12; i++) {
                assertThat(profit.get(i))
                        .isGreaterThanOrEqualTo(profit.get(i - i % 2))
                        .isGreaterThanOrEqualTo(profit.get(i < 2 ? i : i - 2));
            }
            assertThat(result.base().result().profit()).isEqualByComparingTo(profit.get(5));
            assertThat(Collections.min(profit.subList(12, 14))).isGreaterThanOrEqualTo(profit.get(5));
            taken += (int) result.cases().stream()
                    .filter(each ->
                            each.result().plan().provenance().notes().toString().contains("found for the case"))
                    .count();
        }
        assertThat(taken).as("cases that needed another's plan").isPositive();
    }

    @Test
    void aDifferenceInsideTheGapsIsNotProved() {
        StudyResult result = run(
                Study.of(StudyFixtures.busyMesh(new Random(1), 100, 200), sweep("slots=101,200")),
                StudyFixtures.OPTIONS.withIterations(20));
        assertThat(result.cases().get(0).result().profit())
                .isLessThan(result.base().result().upperBound());
        assertThat(result.cases().get(0).change().text()).endsWith("(not proved)");
        assertThat(result.cases().get(1).change().proved()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "slots=0",
                "slots=3.5",
                "slots=",
                "slots=1e999999999",
                "band=S",
                "grid=fixed",
                "contiguous=1",
                "slotGHz=0.0001"
            })
    void aBadValueIsRefusedBeforeAnyPlanning(String axis) {
        assertThatThrownBy(() -> run(threeFours, sweep(axis)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("questions[0]." + axis.substring(0, axis.indexOf('=')));
    }

    @Test
    void fixedGridsLieOnTheItuGridAndLeaveItsChannelsWhereTheyAre() {
        Scenario base = network(
                96,
                "AB",
                StudyFixtures.live("C21", "AB", 62, 4, 1),
                StudyFixtures.live("H21", "AB", 66, 4, 1),
                rigid("new", "AB", 3, 1));
        List<Case> cases = run(base, sweep("grid=fixed-50,fixed-100")).cases();
        for (Case each : cases) {
            int step = each.result().scenario().grid().slotMHz() / 6250;
            assertThat(each.result().plan().lightpaths())
                    .hasSize(3)
                    .allMatch(lightpath -> lightpath.working().blocks().get(0).n() % step == 0);
            assertThat(Sketch.lightpath(each.result().plan(), "C21")
                            .working()
                            .blocks()
                            .get(0)
                            .n())
                    .isEqualTo(-160);
        }
        assertThat(cases.get(0).note()).doesNotContain("again");
        assertThat(cases.get(1).note()).contains("places 1 live channel again: H21");
    }
}
