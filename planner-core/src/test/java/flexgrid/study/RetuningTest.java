package flexgrid.study;

import static flexgrid.study.StudyFixtures.live;
import static flexgrid.study.StudyFixtures.network;
import static flexgrid.study.StudyFixtures.profits;
import static flexgrid.study.StudyFixtures.rigid;
import static flexgrid.study.StudyFixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.retune.Move;
import flexgrid.study.service.NewServiceQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** New services and defragmentation. {@link StudyFixtures#run} replays every list of moves through the validator. */
class RetuningTest {
    private static Question sell(Request request, String... keep) {
        return new NewServiceQuestion(request, 10, List.of(keep));
    }

    @Test
    void aServiceThatFitsTouchesNothing() {
        StudyResult result = run(network(4, "AB BC CA", live("p", "AB", 0, 4, 1)), sell(rigid("new", "AB", 4, 2)));
        assertThat(profits(result)).containsExactly("add new: 12");
        assertThat(result.answers().get(0).findings())
                .containsExactly("It fits without touching a live channel, in slots 0 to 3 on CA, BC.");
    }

    @Test
    void theOnlyFreeRouteIsFoundHoweverLongItIs() {
        // Of the 256 routes from A to I, only the one over every longer fibre has a slot free throughout.
        List<Request> lit = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (char node = 'A'; node < 'I'; node++) {
            String ends = "" + node + (char) (node + 1);
            links.add(Link.of(ends, ends.substring(0, 1), ends.substring(1), 100));
            links.add(Link.of(ends + " long", ends.substring(0, 1), ends.substring(1), 900));
            lit.add(live("on " + ends, ends, node % 2, 2, 1));
            lit.add(live("beside " + ends, ends, 0, 1, 1, ends + " long"));
            lit.add(live("above " + ends, ends, 2, 1, 1, ends + " long"));
        }
        Scenario line = network(3, "AB BC CD DE EF FG GH HI").withRequests(lit);
        StudyResult result = run(line.withTopology(line.topology().withLinks(links)), sell(rigid("new", "AI", 1, 1)));
        assertThat(result.answers().get(0).findings())
                .singleElement()
                .asString()
                .startsWith("It fits without touching a live channel, in slot 1 on AB long, BC long");
    }

    @Test
    void oneRetuneIsPreferredToTwoAndTheCheapestChannelIsDisplaced() {
        // Slots: . a . b . . c c . .
        Scenario base = network(10, "AB", live("a", "AB", 1, 1, 9), live("b", "AB", 3, 1, 5), live("c", "AB", 6, 2, 1));
        StudyResult result = run(base, sell(rigid("new", "AB", 4, 2)));
        assertThat(result.cases().stream().map(Case::name))
                .containsExactly("add new", "add new by retuning", "add new by displacing");
        assertThat(result.cases().get(0).note()).startsWith("It does not fit");
        assertThat(Retunes.of(result.cases().get(1)))
                .singleElement()
                .matches(move -> move.request().equals("b")
                        && !move.hitless()
                        && move.hitlessWith().equals("a second pair of transceivers"));
        assertThat(Impacts.of(result.cases().get(2)).list())
                .extracting(Impact::request)
                .containsExactly("c");
    }

    @Test
    void aChainOfRetunesIsMadeFromItsFarEnd() {
        // Only a can make room on AB, and only where b lies on BC.
        Scenario base = network(4, "AB BC", live("a", "AC", 1, 1, 1, "AB", "BC"), live("b", "BC", 3, 1, 1))
                .withReserved(List.of(Reservation.of(List.of("BC"), 0, 1)));
        assertThat(Retunes.of(run(base, sell(rigid("new", "AB", 3, 1)))
                        .find("add new by retuning")
                        .orElseThrow()))
                .extracting(move -> move.request() + " to " + move.to().firstSlot())
                .containsExactly("b to 2", "a to 3");
    }

    @Test
    void aShiftOntoItsOwnSlotsIsNotHitless() {
        Case retuned = run(network(6, "AB", live("a", "AB", 1, 4, 1)), sell(rigid("new", "AB", 2, 1)))
                .cases()
                .get(1);
        assertThat(Retunes.of(retuned))
                .singleElement()
                .matches(move -> !move.hitless() && move.hitlessWith().isEmpty());
    }

    @Test
    void aFullLinkCanOnlyBeDisplacedAndAKeptChannelNotEvenThat() {
        Scenario base = network(4, "AB", live("a", "AB", 0, 2, 3), live("b", "AB", 2, 2, 1));
        StudyResult result = run(base, sell(rigid("new", "AB", 2, 5)));
        assertThat(profits(result)).containsExactly("add new: 8", "add new by displacing: 16");
        assertThat(result.answers().get(0).findings().get(1))
                .startsWith("No way was found to make room with up to 10 retunes");
        assertThat(result.cases().get(1).note()).endsWith("by displacing 1 channel (1 lost) and a profit of 2.");
        assertThat(profits(run(base, sell(rigid("new", "AB", 2, 5), "b"))))
                .containsExactly("add new: 8", "add new by displacing: 12");
        assertThat(profits(run(base, sell(rigid("new", "AB", 2, 5), "a", "b")))).containsExactly("add new: 8");
    }

    @Test
    void aProtectedRateGetsRoomOnBothLegs() {
        Request service =
                Request.of("new", "A", "B", Demand.gbps(400, 400, 1)).withProtection(Protection.of(Disjointness.LINK));
        Scenario base = network(8, "AB BC CA", live("a", "AB", 3, 2, 1), live("b", "BC", 3, 2, 1));
        Case retuned = run(base, sell(service)).find("add new by retuning").orElseThrow();
        assertThat(Retunes.of(retuned)).hasSize(2);
        assertThat(retuned.result().profit()).isEqualByComparingTo("404");
    }

    @Test
    void eachRetuneBuysTheMostProfitItCan() {
        Scenario base = network(
                6,
                "AB BC",
                live("a", "AB", 2, 2, 1),
                live("b", "BC", 2, 2, 1),
                rigid("x", "AB", 4, 1),
                rigid("y", "BC", 4, 3));
        StudyResult result = run(base, new DefragmentQuestion(List.of(2, 1), List.of()));
        assertThat(profits(result)).containsExactly("no retunes: 4", "up to 1 retune: 16", "up to 2 retunes: 20");
        assertThat(Retunes.of(result.cases().get(1)))
                .extracting(Move::makesRoomFor)
                .containsExactly("y");
        assertThat(result.cases().get(2).change().text()).isEqualTo("earns 16 more than no retunes");
    }

    @Test
    void withNothingBlockedRetunesJoinTheFreeSpectrum() {
        Scenario base = network(12, "AB", live("a", "AB", 0, 2, 1), live("b", "AB", 6, 2, 1));
        Case result =
                run(base, new DefragmentQuestion(List.of(5), List.of())).cases().get(1);
        assertThat(Retunes.of(result)).hasSize(1);
        assertThat(result.note())
                .isEqualTo(
                        "After 1 retune (0 hitless, and 1 more with spare transceivers), the widest free run of a link averages 8 slots, against 4.");
    }

    @Test
    void movesAreValidAmongGuardsReservationsDirectionsAndBackups() {
        Random random = new Random(1);
        int moves = 0;
        for (int round = 0; round < 25; round++) {
            Scenario mesh = StudyFixtures.busyMesh(random, 40, 45);
            Scenario base = mesh.withGrid(mesh.grid().withGuardSlots(round % 3))
                    .withContiguous(round % 5 > 0)
                    .withReserved(List.of(Reservation.of(List.of("AB", "CD"), random.nextInt(36), 3)))
                    .withRequests(mesh.requests().stream()
                            .map(request -> request.withOneWay(random.nextInt(4) == 0)
                                    .withProtection(random.nextInt(8) == 0 ? Protection.of(Disjointness.LINK) : null))
                            .toList());
            // Channels come and go, which leaves holes.
            Plan full = Planner.plan(base, StudyFixtures.OPTIONS.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE);
            Plan holed = PlanFromLightpaths.plan(
                    base,
                    full.lightpaths().stream()
                            .filter(lightpath -> random.nextInt(3) > 0)
                            .toList());
            Question defragment = new DefragmentQuestion(List.of(2, 8), List.of("r0", "r1"));
            StudyResult result = run(
                    Study.of(base, defragment, sell(rigid("new", "AD", 12, 1))).withLive(holed),
                    StudyFixtures.OPTIONS.withIterations(100));
            List<Case> cases = result.answers().get(0).cases();
            assertThat(cases.stream().map(each -> each.result().profit()).toList())
                    .isSorted();
            assertThat(Retunes.of(cases.get(1))).hasSizeLessThanOrEqualTo(2);
            assertThat(Retunes.of(cases.get(2)))
                    .hasSizeLessThanOrEqualTo(8)
                    .noneMatch(move -> Set.of("r0", "r1").contains(move.request()));
            moves += result.cases().stream()
                    .mapToInt(each -> Retunes.of(each).size())
                    .sum();
        }
        assertThat(moves).isGreaterThan(100);
    }
}
