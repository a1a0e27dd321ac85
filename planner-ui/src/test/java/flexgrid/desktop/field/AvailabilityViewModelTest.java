package flexgrid.desktop.field;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.availability.Availability;
import flexgrid.desktop.Desk;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AvailabilityViewModelTest {
    private static final Request REQUEST = Request.of("r", "A", "B", Demand.slots(4, 4, 1));
    private static final Scenario PLAIN = Scenario.of(
            Grid.of(16),
            Topology.of(
                    List.of(Node.of("A"), Node.of("B")),
                    List.of(Link.of("north", "A", "B", 365), Link.of("south", "A", "B", 400))),
            List.of(REQUEST));

    @Test
    void aTargetNeedsNoNewPlanAndItsAdviceIsOneEdit(@TempDir Path folder) {
        Desk desk = new Desk(folder);
        AvailabilityViewModel model = new AvailabilityViewModel(desk.context);
        model.shown.set(true);
        assertThat(model.upper.get().text()).isEqualTo("Plan first, in the workbench.");
        desk.session.open(Desk.planned(PLAIN));
        assertThat(Availability.isAskedOf(PLAIN)).isFalse();
        assertThat(model.upgraded.get()).isEmpty();

        desk.session.edit(
                "Target", scenario -> scenario.withRequests(List.of(REQUEST.withAvailabilityTargetPercent(99.9998))));
        assertThat(Availability.isAskedOf(desk.session.scenario())).isTrue();
        assertThat(model.upper.get().text()).startsWith("Targets met: 0 of the 1");
        assertThat(model.assumed.get()).contains("Power, sites and planned work do not count.");
        assertThat(model.lower.get().text()).startsWith("The most is at risk on link north");

        model.choose(model.upper.get().table().rows().get(0));
        assertThat(model.lacks.get()).startsWith("r: The cheapest class that would meet its target is 1+1,");

        model.upgrade();
        assertThat(model.upper.get().text()).isEqualTo("The plan is out of date. Plan again in the workbench.");
        desk.session.planned(Desk.planned(desk.session.scenario()), false);
        assertThat(model.upper.get().text()).startsWith("Targets met: 1 of the 1");
        assertThat(model.upper.get().table().select("class").rows()).containsExactly(List.of("1+1"));
    }
}
