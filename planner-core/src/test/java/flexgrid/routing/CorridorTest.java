package flexgrid.routing;

import static flexgrid.Sketch.lightpath;
import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.served;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.model.Algorithm;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorridorTest {
    private static final Scenario MESH = scenario(
                    8,
                    topology("X-A", "A-B", "B-C", "C-Y", "Y-X:900"),
                    rigid("inside", "AC", 2),
                    rigid("through", "XB", 4).withRoute(List.of("X-A", "A-B")),
                    rigid("elsewhere", "XY", 2).withRoute(List.of("Y-X")),
                    rigid("blocked", "BC", 9))
            .withReserved(List.of(Reservation.of(List.of("B-C", "C-Y"), 7, 1), Reservation.of(List.of("Y-X"), 0, 1)));

    @Test
    void crossingTrafficBecomesPinsAndTheRestIsPlannedAgain() {
        Plan whole = plan(MESH, Algorithm.FIRST_FIT);
        Scenario corridor = Corridor.extract(MESH, whole, List.of("B-C", "A-B"));

        assertThat(corridor.topology().nodes()).extracting(Node::id).containsExactly("A", "B", "C");
        assertThat(corridor.requests())
                .extracting(Request::id)
                .containsExactly("inside", "through (crossing)", "blocked");
        assertThat(corridor.requests().get(1))
                .extracting(Request::from, Request::to, Request::pin)
                .containsExactly("A", "B", lightpath(whole, "through").working().ranges());
        assertThat(corridor.reserved()).containsExactly(Reservation.of(List.of("B-C"), 7, 1));
        assertThat(served(plan(corridor))).containsExactly("inside", "through (crossing)");
    }

    @Test
    void linksThatAreNoLineAreRefused() {
        assertThatThrownBy(() -> Corridor.extract(MESH, null, List.of("X-A", "B-C")))
                .hasMessageContaining("do not form one line");
        assertThatThrownBy(() -> Corridor.extract(MESH, null, List.of("A-Q"))).hasMessageContaining("no link \"A-Q\"");
    }
}
