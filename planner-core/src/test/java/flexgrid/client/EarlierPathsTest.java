package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.plan;
import static flexgrid.client.ServiceFixtures.scenario;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class EarlierPathsTest {
    private static final Scenario LINK = scenario(24, "", "A-B:100", service("ab", "AB", 100));

    @Test
    void aTrunkThatHasMovedLeavesOneChangeFewerForTheServices() {
        Plan earlier = plan(LINK);
        Plan shifted = plan(LINK.withReserved(List.of(Reservation.of(List.of(), 0, 8))));

        assertThat(mayMove(earlier, earlier.lightpaths())).isEqualTo(2);
        assertThat(mayMove(earlier, shifted.lightpaths())).isEqualTo(1);
    }

    private static int mayMove(Plan before, List<Lightpath> lightpaths) {
        ClientProblem problem = new ClientProblem(LINK);
        EarlierServices earlier =
                EarlierServices.of(LINK, BRIEFLY.onTopOf(before).withMaxChanges(2));
        return new EarlierPaths(problem, earlier, new LitLinks(problem, earlier.trunks(), lightpaths), lightpaths)
                .maxMoved;
    }
}
