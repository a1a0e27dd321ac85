package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.MODES;
import static flexgrid.client.ServiceFixtures.line;
import static flexgrid.client.ServiceFixtures.plan;
import static flexgrid.client.ServiceFixtures.scenario;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroomingSavingTest {
    private static final String FAR = "A-B:500 B-C:500";

    private static List<String> notes(Plan plan) {
        return plan.provenance().notes().stream()
                .filter(note -> note.startsWith("Grooming"))
                .toList();
    }

    @Test
    void theSavingIsAFigureAndANote() {
        Plan plan = plan(line());

        assertThat(plan.clients().saving()).isEqualByComparingTo("13.9");
        assertThat(notes(plan))
                .containsExactly(
                        "Grooming saves 13.9: with trunks only between each service's own ends, the cheapest way found costs 42.");
    }

    @Test
    void noSavingIsClaimedOnceRestorationHasBlockedAService() {
        Plan plan = plan(line().withServices(line().services().stream()
                .map(service -> service.withRestoration(service.id().equals("ac")))
                .toList()));

        assertThat(plan.clients().blockedIds()).containsExactly("ac");
        assertThat(plan.clients().saving()).isNull();
        assertThat(notes(plan)).isEmpty();
    }

    @Test
    void aServiceWithNoDirectTrunkMakesItALowerLimit() {
        Scenario scenario = scenario(
                96,
                "B",
                FAR + " B-D:100 B-E:100 B-F:100",
                service("far", "AC", 400),
                service("de", "DE", 10),
                service("df", "DF", 10),
                service("ef", "EF", 10),
                service("bd", "BD", 10),
                service("be", "BE", 10),
                service("bf", "BF", 10));
        Plan plan = plan(scenario.withModes(List.of(MODES.get(0), MODES.get(1).withCost(BigDecimal.valueOf(15)))));

        assertThat(plan.clients().saving()).isEqualByComparingTo("7.7");
        assertThat(notes(plan))
                .containsExactly(
                        "Grooming saves over 7.7: with trunks only between each service's own ends, the cheapest way found costs 84, and no such trunk was found for 1 of them.");
    }

    @Test
    void switchesMayCarryMoreAndSaveNothing() {
        Plan plan = plan(scenario(96, "B", FAR, service("far", "AC", 400)));

        assertThat(plan.clients().saving()).isNull();
        assertThat(notes(plan))
                .containsExactly("Grooming through switches carries 1 service for which no direct trunk was found.");
    }

    @Test
    void nothingIsSaidOfDirectTrunksOrOfAnIncompletePlanOrOnTopOfAnother() {
        assertThat(List.of(
                        plan(scenario(96, "B", FAR, service("ab", "AB", 10))),
                        plan(scenario(96, "B", FAR, service("far", "AC", 400), service("huge", "AB", 800))),
                        Planner.plan(line(), BRIEFLY.onTopOf(plan(line())), Progress.NONE)))
                .allSatisfy(plan -> {
                    assertThat(plan.clients().saving()).isNull();
                    assertThat(notes(plan)).isEmpty();
                });
    }

    /** Placed one by one, the services would need a second trunk. */
    @Test
    void aPlanThatSwitchesNothingOwesNothingToGrooming() {
        Request wave = Sketch.pin("wave", "AB", 0, 4).withRoute(List.of("A-B")).withSpareGbps(BigDecimal.valueOf(100));
        Plan plan = plan(scenario(
                        96,
                        "",
                        "A-B:100",
                        service("a", "AB", 50),
                        service("b", "AB", 40),
                        service("c", "AB", 40),
                        service("d", "AB", 30),
                        service("e", "AB", 20),
                        service("f", "AB", 20))
                .withRequests(List.of(wave))
                .withModes(List.of(MODES.get(0))));

        assertThat(plan.clients().trunks()).hasSize(1);
        assertThat(plan.clients().saving()).isNull();
        assertThat(notes(plan)).isEmpty();
    }
}
