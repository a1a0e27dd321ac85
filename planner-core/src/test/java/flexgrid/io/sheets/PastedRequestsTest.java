package flexgrid.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.draft.ImportOptions;
import flexgrid.io.sheets.read.PastedRequests;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PastedRequestsTest {
    private static final Scenario LINE = Scenario.of(
            Grid.of(32),
            Topology.of(
                    List.of(Node.of("A"), Node.of("B"), Node.of("Lyon")),
                    List.of(Link.of("A-B", "A", "B", 80), Link.of("B-Lyon", "B", "Lyon", 90))),
            List.of(Request.of("r1", "A", "B", Demand.slots(2, 2, 1))));

    private static List<Request> pasted(String text) {
        List<Request> requests = PastedRequests.read(text, LINE, Map.of(), ImportOptions.DEFAULT)
                .scenario()
                .requests();
        assertThat(requests.get(0)).isEqualTo(LINE.requests().get(0));
        return requests.subList(1, requests.size());
    }

    @Test
    void followsAHeaderInAnyOrder() {
        assertThat(pasted("Max slots\tZ-end\tA-end\tprofitPerSlot\r\n8\tlyon\tA\t2,5\r\n"))
                .containsExactly(Request.of("r2", "A", "Lyon", Demand.slots(1, 8, 2.5)));
    }

    @Test
    void guessesColumnsWithoutAHeader() {
        assertThat(pasted("A\tB\t4\nB\tA\t3"))
                .containsExactly(
                        Request.of("r2", "A", "B", Demand.slots(4, 4, 1)),
                        Request.of("r3", "B", "A", Demand.slots(3, 3, 1)));
        assertThat(pasted("x\tA\tLyon\t2\t6\t1.5"))
                .containsExactly(Request.of("x", "A", "Lyon", Demand.slots(2, 6, 1.5)));
        assertThat(pasted("A\tB\t400")).extracting(Request::demand).containsExactly(Demand.gbps(400, 400, 1));
        assertThat(pasted("A\tB\t100G\nA\tB\t37.5 GHz"))
                .extracting(Request::demand)
                .containsExactly(Demand.gbps(100, 100, 1), Demand.slots(3, 3, 1));
    }

    @Test
    void listsEveryFaultyRow() {
        assertThatThrownBy(() -> pasted("id\tfrom\tto\tslots\na\tA\tLyons\t4\nb\tA\tB\tfour\nr1\tA\tB\t4"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("row 2, column C: There is no site \"Lyons\". Did you mean \"Lyon\"?")
                .hasMessageContaining("row 3, column D: \"four\" is not a number")
                .hasMessageContaining("row 4: The request \"r1\" is a duplicate");
    }

    @Test
    void toleratesTheScenariosOwnFaults() {
        Scenario unfinished = LINE.withRequests(List.of(Request.of("old", "A", "gone", Demand.slots(1, 1, 1))));
        assertThat(PastedRequests.read("A\tB\t4", unfinished, Map.of(), ImportOptions.DEFAULT)
                        .scenario()
                        .requests())
                .hasSize(2);
    }
}
