package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.SWITCH;
import static flexgrid.client.ServiceFixtures.line;
import static flexgrid.client.ServiceFixtures.plan;
import static flexgrid.client.ServiceFixtures.scenario;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Disjointness;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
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
}
