package flexgrid.availability;

import static flexgrid.availability.Plans.after;
import static flexgrid.availability.Plans.lightpath;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Sketch;
import flexgrid.availability.Availability.Row;
import flexgrid.io.report.AvailabilityTables;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.FailureRates;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** Figures that can be worked out by hand, and what is said of them. A link of 365 km is down for 0.1% of the year. */
class AvailabilityTest {
    private static final Topology TRIANGLE = Sketch.topology("A-B:365", "A-C:365", "C-B:365");
    private static final Request PLAIN = Sketch.rigid("r", "AB", 1);
    private static final Request PROTECTED = PLAIN.withProtection(Protection.of(Disjointness.LINK));
    private static final Lightpath DIRECT = lightpath("r", 0, "A-B");
    private static final Lightpath BOTH_WAYS = DIRECT.withBackup(Plans.leg(0, List.of("A-C", "C-B")));
    private static final double ROUND_THE_SIDE = 1 - 0.999 * 0.999;

    private static Row row(Topology topology, Request request, Plan plan) {
        return Availability.of(Sketch.scenario(16, topology, request), plan)
                .rows()
                .get(0);
    }

    private static Row row(Topology topology, Request request, Lightpath lightpath) {
        return row(topology, request, Plans.of(List.of(lightpath)));
    }

    private static AvailabilityTables tables(Scenario scenario, Plan plan) {
        return new AvailabilityTables(scenario, Availability.of(scenario, plan));
    }

    @Test
    void aLinkLosesItsCutsTimesItsRepairAndATargetMayBeMetExactly() {
        Row row = row(TRIANGLE, PLAIN.withAvailabilityTargetPercent(99.9), DIRECT);

        assertThat(Availability.percent(row.shareDown(), 8)).isEqualByComparingTo("99.9");
        assertThat(Availability.minutes(row.shareDown())).isEqualByComparingTo("525.6");
        assertThat(row.atRisk()).isFalse();
        assertThat(row(TRIANGLE, PLAIN.withAvailabilityTargetPercent(99.900001), DIRECT)
                        .atRisk())
                .isTrue();
    }

    @Test
    void twoLegsFailByADoubleCutOrWithTheirDuct() {
        Topology oneDuct = Plans.inDucts(TRIANGLE, Map.of("A-B", "bridge", "A-C", "bridge"));
        Row inDuct = row(oneDuct, PROTECTED.withAvailabilityTargetPercent(99.99), BOTH_WAYS);

        assertThat(row(TRIANGLE, PROTECTED, BOTH_WAYS).shareDown()).isCloseTo(0.001 * ROUND_THE_SIDE, within(1e-14));
        assertThat(inDuct.shareDown()).isCloseTo(0.001, within(1e-14));
        assertThat(inDuct.lacks())
                .isEqualTo("It does not outlive a cut of risk group bridge. "
                        + "No class was found to meet its target: no other route within its rules avoids every cut.");
    }

    @Test
    void restorationCountsOnlyWhereThePlanHoldsItAndTakesItsMinutes() {
        Request restored = PLAIN.withRestoration(true);
        Plan held = Plans.of(List.of(DIRECT)).withRestorations(List.of(after("A-B", lightpath("r", 0, "A-C", "C-B"))));

        assertThat(row(TRIANGLE, restored, held).shareDown())
                .isCloseTo(0.001 * ROUND_THE_SIDE + 0.73 * 2 / 525_600, within(1e-14));
        assertThat(row(TRIANGLE, PLAIN, held).shareDown()).isCloseTo(0.001, within(1e-14));
        assertThat(row(TRIANGLE, restored, DIRECT).meetsClass()).isFalse();
        assertThat(row(TRIANGLE, restored, DIRECT).lacks()).isEqualTo("It does not outlive a cut of link A-B.");
    }

    @Test
    void twoRestorationsThatRegenerateAtOneSiteAreRivals() {
        Topology topology = Sketch.topology("A-B:365", "A-C:365", "C-B:365", "D-E:365", "D-C:365", "C-E:365");
        Scenario scenario = Sketch.scenario(
                        16,
                        topology,
                        PLAIN.withRestoration(true),
                        Sketch.rigid("q", "DE", 1).withRestoration(true))
                .withFailureRates(FailureRates.DEFAULT.withRestorationMinutes(0));
        Plan plan = Plans.of(List.of(DIRECT, lightpath("q", 0, "D-E")))
                .withRestorations(List.of(
                        after("A-B", regenerated("r", "A-C", "C-B")), after("D-E", regenerated("q", "D-C", "C-E"))));

        assertThat(Availability.of(scenario, plan).rows().get(0).shareDown())
                .isCloseTo(0.001 * (1 - Math.pow(0.999, 3)), within(1e-14));
    }

    private static Lightpath regenerated(String id, String first, String second) {
        Lightpath whole = lightpath(id, 0, first, second);
        Leg leg = whole.working();
        return whole.withWorking(leg.withSegments(List.of(
                new Segment(List.of(first), leg.blocks(), null), new Segment(List.of(second), leg.blocks(), null))));
    }

    @Test
    void partsCountAlongALiveChannelATrunkAndItsRegenerator() {
        Topology line = Sketch.topology("A-B:100", "B-C:100", "C-D:100");
        Scenario scenario = Sketch.scenario(
                        16,
                        line.withNodes(line.nodes().stream()
                                .map(node -> node.id().equals("B")
                                        ? node.withSiteSwitch(new SiteSwitch(BigDecimal.ZERO, null))
                                        : node.withRegenerators(4))
                                .toList()),
                        Sketch.request("live", "AB", Demand.gbps(100, 100, 1))
                                .withPin(List.of(new SlotRange(0, 4)))
                                .withSpareGbps(BigDecimal.TEN))
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(Mode.of("m", 100, 50, 150.0)))
                .withServices(List.of(Service.of("s", "A", "D", 10)))
                .withFailureRates(FailureRates.DEFAULT.withCutsPer1000Km(0))
                .withCatalogue(PartCatalogue.NONE.withParts(List.of(
                        Part.of("card", Part.Role.TRANSCEIVER, 1).withMtbfHours(39_996.0),
                        Part.of("optic", Part.Role.CLIENT_OPTIC, 1).withMtbfHours(399_996.0),
                        Part.of("wss", Part.Role.DEGREE, 1).withMtbfHours(3_999_996.0))));
        Plan plan = Sketch.plan(scenario);
        Availability availability = Availability.of(scenario, plan);

        assertThat(plan.clients().services().get(0).trunks()).startsWith("live");
        assertThat(1 - availability.rows().get(0).shareDown())
                .isCloseTo(Math.pow(1 - 1e-4, 6) * Math.pow(1 - 1e-5, 2) * Math.pow(1 - 1e-6, 6), within(1e-13));
        assertThat(availability.risks().get(0).lostGbps())
                .as("the spare Gb/s count once")
                .isEqualByComparingTo("100");
        assertThat(tables(scenario, plan).assumptions())
                .endsWith(
                        "Parts with an MTBF count, and take 4 h to replace. Power, sites and planned work do not count.");
    }

    @Test
    void theCheapestClassThatMeetsATargetIsNamed() {
        Topology mesh = Sketch.topology("A-B:365", "A-C:365", "C-B:365", "A-D:365", "D-B:366", "A-E:400", "E-B:400");

        assertThat(row(mesh, PLAIN.withAvailabilityTargetPercent(99.99), DIRECT).lacks())
                .isEqualTo(
                        "The cheapest class that would meet its target is restored, with 99.9991%, if there is room on the shortest routes.");
        assertThat(row(mesh, PLAIN.withAvailabilityTargetPercent(99.9997), DIRECT)
                        .remedy()
                        .serviceClass())
                .isEqualTo(ServiceClass.PROTECTED);
        assertThat(row(mesh, PLAIN.withAvailabilityTargetPercent(100.0), DIRECT).lacks())
                .startsWith("No class was found to meet its target. The best is 1+1 with restoration, with 99.9999");
        assertThat(row(mesh, PROTECTED.withRestoration(true).withAvailabilityTargetPercent(100.0), BOTH_WAYS)
                        .lacks())
                .isEqualTo(
                        "It misses its target in the highest class. It needs shorter or more diverse routes, or quicker repairs.");
        assertThat(row(
                                Plans.inDucts(mesh, Map.of("A-B", "x", "A-C", "x")),
                                PROTECTED.withAvailabilityTargetPercent(99.99),
                                BOTH_WAYS)
                        .lacks())
                .endsWith("is 1+1, with 99.99979%, if there is room on the shortest routes that share no duct.");
    }

    @Test
    void linksAndDuctsAreRankedByTheTrafficThatTheyLose() {
        Scenario scenario = Sketch.scenario(
                16,
                Plans.inDucts(Sketch.topology("A-B:365", "B-C:730", "C-D:100"), Map.of("A-B", "x", "B-C", "x")),
                Sketch.request("big", "AB", Demand.gbps(400, 400, 1)).withAvailabilityTargetPercent(99.0),
                Sketch.request("small", "BC", Demand.gbps(100, 100, 1)).withRestoration(true),
                Sketch.request("out", "CD", Demand.gbps(100, 100, 1)).withAvailabilityTargetPercent(99.0));
        AvailabilityTables tables =
                tables(scenario, Plans.of(List.of(lightpath("big", 0, "A-B"), lightpath("small", 0, "B-C"))));

        assertThat(tables.risks().rows())
                .map(row -> String.join("|", row.stream().map(Table::text).toList()))
                .containsExactly(
                        "x|risk group|8.76|2|500|2|500|4380|A-B; B-C",
                        "A-B|link|8.76|1|400|1|400|3504|",
                        "B-C|link|17.52|1|100|1|100|1752|");
        assertThat(tables.notes())
                .containsExactly(
                        "Targets met: 1 of the 1 that are carried and have one. Blocked: 1. Sold as restored, and lost to some cut: 1.",
                        "The most is at risk on risk group x: its cut takes down 2 of the 2 services and requests there, with 500 Gb/s, for 8.8 h a year.",
                        "Assumed for 3 links with no cuts per year: 2 a year for each 1,000 km.",
                        "Assumed for 3 links with no repair hours: 12 h.",
                        "Each figure is the worse of two: with no risk group ever cut as a whole, and with each down for as long as the least of its links.",
                        "Restoration takes 2 min, and only the plan's own restorations count. One fails while a second cut hits its path or its new route, or needs its slots or regenerators.",
                        "Only fibre counts, since no part has an MTBF. Power, sites and planned work do not count.");
        assertThat(tables.toRead().rows()).map(row -> row.get(0)).containsExactly("small", "out", "big");
        assertThat(tables.all()
                        .select("availabilityPercent", "meetsTarget", "lacks")
                        .rows()
                        .get(2))
                .map(Table::text)
                .containsExactly("0", "no", "It is blocked.");
    }

    @Test
    void aLinkWithNoLengthGivesNoFigure() {
        Topology unknown = TRIANGLE.withLinks(
                TRIANGLE.links().stream().map(link -> link.withLengthKm(null)).toList());
        AvailabilityTables tables = tables(Sketch.scenario(16, unknown, PROTECTED), Plans.of(List.of(BOTH_WAYS)));

        assertThat(tables.all().select("availabilityPercent", "lacks").rows().get(0))
                .containsExactly("", "Its availability is not known. Give each link a length, or its cuts per year.");
        assertThat(tables.notes())
                .startsWith(
                        "Nothing that is carried has a target. Not known, for want of a link's length or cuts: 1.",
                        "No single cut takes anything down.");
    }

    @Test
    void itStopsWhenItIsAskedTo() {
        assertThatThrownBy(() ->
                        Availability.of(Sketch.scenario(16, TRIANGLE, PLAIN), Plans.of(List.of(DIRECT)), () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
