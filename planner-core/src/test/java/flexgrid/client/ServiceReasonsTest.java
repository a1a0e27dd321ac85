package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.SWITCH;
import static flexgrid.client.ServiceFixtures.line;
import static flexgrid.client.ServiceFixtures.plan;
import static flexgrid.client.ServiceFixtures.scenario;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Planner;
import flexgrid.model.Disjointness;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Topology;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ServiceReasonsTest {
    private static final String FAR = "A-B:500 B-C:500";

    private static String why(Scenario scenario) {
        Plan plan = plan(scenario);
        assertThat(plan.clients().blocked()).hasSize(1);
        Reason reason = plan.clients().blocked().get(0).reason();
        return reason.cause() + ": " + reason.text();
    }

    @Test
    void tooFewSwitchesAreAllowed() {
        assertThat(why(scenario(
                        96, "BC", FAR + " C-D:500", service("s", "AD", 400).withMaxSwitches(1))))
                .isEqualTo(
                        "SWITCH: The trunks that were found for it need 2 switches or more, and it allows 1. Allow more, or add a regenerator.");
        assertThat(why(scenario(96, "B", FAR, service("s", "AC", 400).withMaxSwitches(0))))
                .contains("need 1 switch or more, and it allows 0.");
    }

    @Test
    void theSwitchesAreFull() {
        Scenario two = scenario(96, "", FAR, service("s", "AC", 400), service("t", "AC", 400));
        Topology limited = two.topology()
                .withNodes(two.topology().nodes().stream()
                        .map(node -> node.withSiteSwitch(SWITCH.withMaxGbps(BigDecimal.valueOf(400))))
                        .toList());

        assertThat(why(two.withTopology(limited)))
                .isEqualTo(
                        "SWITCH: It needs a switch, and other services have taken the capacity of the switches or of the trunks on its way. Raise the switches' limits.");
    }

    @Test
    void theBackupIsOutOfReach() {
        assertThat(why(scenario(
                        96, "", FAR + " A-C:500", service("s", "AC", 400).withProtection(Disjointness.LINK))))
                .isEqualTo(
                        "NOT_DISJOINT: No trunks were found that have the reach or the margin along routes that obey its protection. Add a switch or a regenerator on those routes.");
    }

    @Test
    void theRouteWithinItsLatencyIsOutOfReach() {
        assertThat(why(scenario(
                        96, "B", FAR + " A-C:700", service("s", "AC", 400).withMaxLatencyMs(4.0))))
                .isEqualTo(
                        "TOO_FAR: No trunks were found that have the reach or the margin along routes that obey its latency. Add a switch or a regenerator on those routes.");
    }

    @Test
    void onlyAServiceThatWasTriedIsSaidToLackRoom() {
        ClientProblem problem = new ClientProblem(line());
        Budget budget = Budget.unlimited();
        VirtualTopology topology =
                new OpticalLayer(problem, BRIEFLY, budget).afresh(budget).topology();
        String noTime = "No path was found for it in the time given. Allow more time.";

        assertThat(new ServiceReasons(problem, topology, null, true, () -> true)
                        .unproved(0)
                        .text())
                .isEqualTo(noTime);
        assertThat(new ServiceReasons(problem, topology, null, false, () -> false)
                        .unproved(0)
                        .text())
                .isEqualTo(noTime);
        assertThat(new ServiceReasons(problem, topology, null, true, () -> false)
                        .unproved(0)
                        .text())
                .isEqualTo(
                        "The trunks that are lit have no room for it, and no free block was found for a new one. Add a fibre or a band on its way.");
    }

    @Test
    void whatIsProvedNamesItsFigures() {
        assertThat(why(scenario(96, "", FAR, service("s", "AB", 800))))
                .isEqualTo(
                        "NO_PORT: No mode has both the rate and a port for 800 Gb/s on one carrier, and a service is never split. Add such a mode, or order smaller services.");
        assertThat(why(scenario(96, "", FAR, service("s", "AC", 10).withMaxLatencyMs(4.5))))
                .isEqualTo(
                        "NO_ROUTE: The shortest route between A and C takes 4.90 ms, and the service allows 4.5. Raise its limit.");
        assertThat(why(scenario(96, "", FAR, service("s", "AC", 10).withProtection(Disjointness.LINK))))
                .isEqualTo(
                        "NOT_DISJOINT: No two routes between A and C are link-disjoint. Add a link, or ask for less protection.");
    }

    @Test
    void aTrunkThatCannotBeLitSaysWhatItLacks() {
        assertThat(why(scenario(4, "", FAR, service("s", "AB", 100), service("t", "AB", 100))))
                .endsWith(
                        "a new one from A to B could not be lit: it found no free block, above all on A-B. Add a fibre or a band there.");

        Scenario two = scenario(96, "", FAR, service("s", "AC", 400), service("t", "AC", 400));
        assertThat(why(withB(two, node -> node.withRegenerators(1))))
                .endsWith("a new one from A to C could not be lit: it found no free regenerator. Add some on its way.");
    }

    @Test
    void aFullSiteOnTheWayIsNamed() {
        Scenario far = withB(
                scenario(96, "B", FAR, service("s", "AC", 400)),
                node -> node.withLimits(SiteLimits.NONE.withAddDropPorts(1)));

        assertThat(why(far)).endsWith(" These sites are at their limits, and may be in its way: B.");
    }

    private static Scenario withB(Scenario scenario, UnaryOperator<Node> change) {
        return scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> node.id().equals("B") ? change.apply(node) : node)
                        .toList()));
    }

    @Test
    void tooFewChangesForTheEarlierServicesAreRefusedWithTheNumberThatDoes() {
        Plan earlier = plan(scenario(96, "", FAR, service("s", "AB", 10)));
        Scenario faster = scenario(96, "", FAR, service("s", "AB", 400));

        assertThatThrownBy(() -> Planner.plan(faster, BRIEFLY.onTopOf(earlier), Progress.NONE))
                .hasMessage(
                        "1 earlier service cannot stay on the same trunks, and at most 0 may change: s. Allow 1 change, or undo what changed in the scenario.");
        assertThat(Planner.plan(faster, BRIEFLY.onTopOf(earlier).withMaxChanges(1), Progress.NONE)
                        .clients()
                        .blocked())
                .isEmpty();
    }
}
