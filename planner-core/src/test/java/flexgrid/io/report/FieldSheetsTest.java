package flexgrid.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A triangle A, B, C, with D at the end of one link from C. */
class FieldSheetsTest {

    private static final Scenario NETWORK = Scenario.of(
            Grid.of(16),
            Topology.of(
                    Stream.of("A", "B", "C", "D").map(Node::of).toList(),
                    List.of(
                            Link.of("ab", "A", "B", 80).withRiskGroups(List.of("duct")),
                            Link.of("bc", "B", "C", 90),
                            Link.of("ca", "C", "A", 70).withRiskGroups(List.of("duct")),
                            Link.of("cd", "C", "D", 60))),
            List.of(
                    live("far", "A", "D", 8, 4, "ca", "cd"),
                    live("near", "D", "C", 2, 2, "cd"),
                    live("tv", "B", "C", 0, 3, "bc").withOneWay(true)));

    private static Request live(String id, String from, String to, int firstSlot, int slots, String... route) {
        return Request.of(id, from, to, Demand.slots(slots, slots, 1))
                .withRoute(List.of(route))
                .withPin(List.of(new SlotRange(firstSlot, slots)));
    }

    private static ChannelLists lists() {
        return new ChannelLists(
                NETWORK,
                Planner.plan(NETWORK, Options.DEFAULT.withIterations(10), Progress.NONE)
                        .lightpaths());
    }

    private static List<String> rows(FieldSheet sheet, String... columns) {
        return sheet.table().select(columns).rows().stream()
                .map(row -> row.stream()
                        .map(Table::text)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    @Test
    void aSiteListsWhatIsDoneThereInEachDirection() {
        FieldSheet site = lists().site("C", true);

        assertThat(rows(site, "direction", "request", "done here", "far end", "passes on to"))
                .containsExactly(
                        "B tv drop B", "A far pass through A D", "D near add/drop D", "D far pass through D A");
        assertThat(site.summary()).isEqualTo("3 directions. Channels: 1 add/drop, 1 drop, 1 pass through.");
    }

    @Test
    void aLinkListsItsWholeBandInOrder() {
        FieldSheet link = lists().link(NETWORK.topology().linksById().get("cd"));

        assertThat(rows(link, "slots", "taken by", "route"))
                .map(row -> row.replace('–', '-'))
                .containsExactly(
                        "0-1 free", "2-3 live channel D > C", "4-7 free", "8-11 live channel A > C > D", "12-15 free");
        assertThat(link.summary()).startsWith("2 channels, 38% in use. 3 free runs, the widest 50 GHz. 60");
    }

    @Test
    void weakPointsAreTheLinksSitesAndRiskGroupsThatSplitTheNetwork() {
        Scenario asked = NETWORK.withRequests(List.of(
                Request.of("gold", "A", "D", Demand.slots(1, 1, 1)).withProtection(Protection.of(Disjointness.LINK)),
                Request.of("local", "C", "D", Demand.slots(1, 1, 1))));

        assertThat(rows(
                        WeakPointTable.of(asked),
                        "weak point",
                        "kind",
                        "cuts off",
                        "requests",
                        "of those, asking for protection"))
                .containsExactly("cd link D 2 gold", "C site D 1", "duct risk group A 1");
    }

    @Test
    void aSummaryShowsProfitOnlyWhereSomeoneEnteredOne() {
        List<List<String>> names = Stream.of(1, 2)
                .map(profit -> NETWORK.withRequests(List.of(Request.of("r", "A", "B", Demand.gbps(100, 100, profit)))))
                .map(scenario ->
                        Headlines.of(
                                        scenario,
                                        Planner.plan(scenario, Options.DEFAULT.withIterations(10), Progress.NONE))
                                .stream()
                                .map(Headlines.Figure::name)
                                .toList())
                .toList();

        assertThat(names.get(0)).startsWith("Carried", "Tb/s carried").doesNotContain("Profit");
        assertThat(names.get(1)).contains("Profit");
    }
}
