package flexgrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Band;
import flexgrid.model.Block;
import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.LinkUse;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Provenance;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every later version must open the files of version 1, whole. */
class FrozenFormatsTest {
    private static final String V = "Västerås";
    private static final Topology SQUARE = new Topology(
            "Square",
            "A ring with one chord.",
            List.of(
                    new Node("A", 59.33, 18.07, null, null, Map.of("site", "east")),
                    new Node("B", null, null, 1.5, -2.0, Map.of()),
                    Node.of("C"),
                    Node.of(V)),
            List.of(
                    new Link("AB", "A", "B", 100.0, List.of("duct"), Map.of("fibre", "G.652")),
                    Link.of("BC", "B", "C", 100.5),
                    Link.of("CV", "C", V, 150),
                    Link.of("VA", V, "A", 150),
                    new Link("AC", "A", "C", 300.0, List.of("duct"), Map.of())));

    @TempDir
    Path folder;

    @Test
    void opensTheTopology() {
        assertThat(TopologyJson.read(Fixtures.FOLDER.resolve("topology.json"))).isEqualTo(SQUARE);
    }

    @Test
    void opensTheScenario() {
        BigDecimal gbps = BigDecimal.valueOf(200);
        List<Request> requests = List.of(
                Request.of("wide", "A", "C", new Demand.Width(2, 8, 2, new BigDecimal("2.5")))
                        .withRequired(true)
                        .withRules(new RouteRules(List.of("B"), List.of(V), List.of("AC"), 250.0))
                        .withTags(Map.of("customer", "=1+1")),
                Request.of("live", "B", "A", Demand.slots(1, 4, 1))
                        .withOneWay(true)
                        .withRoute(List.of("AB"))
                        .withPin(List.of(new SlotRange(20, 2), new SlotRange(24, 2))),
                Request.of("safe", "A", "C", new Demand.Rate(gbps, gbps, BigDecimal.ONE, "100G"))
                        .withRoute(List.of("AB", "BC"))
                        .withPin(List.of(new SlotRange(10, 8)))
                        .withProtection(
                                new Protection(Disjointness.NODE, List.of("VA", "CV"), List.of(new SlotRange(0, 8)))),
                Request.of("rate", V, "C", Demand.gbps(150, 250, 0.1)),
                Request.of("huge", "A", "B", Demand.slots(70, 70, 1)));
        assertThat(Fixtures.scenario())
                .isEqualTo(new Scenario(
                        "Every field",
                        "Line one\nand \"two\".",
                        new Grid(64, 12_500, 191_300_000, 1, List.of(new SlotRange(40, 4))),
                        SQUARE,
                        "topology.json",
                        requests,
                        List.of(
                                new Reservation(List.of("CV"), new SlotRange(30, 4), "alien"),
                                Reservation.of(List.of(), 60, 4)),
                        List.of(
                                new Mode(
                                        "100G",
                                        BigDecimal.valueOf(100),
                                        50_000,
                                        320.0,
                                        new BigDecimal("1.5"),
                                        Map.of("vendor", "any")),
                                Mode.of("short", 100, 43.75, 120.0)),
                        List.of(new DisjointPair("wide", "rate", Disjointness.RISK_GROUP)),
                        false,
                        Objective.MAX_PROFIT));
    }

    @Test
    void opensThePlan() {
        List<Lightpath> lightpaths = List.of(
                new Lightpath(
                        "wide",
                        leg(0, 6, "AB", "BC"),
                        null,
                        null,
                        new Reason(Reason.Cause.OUTBID, "AB", "Outbid on AB.")),
                Lightpath.of("live", List.of("AB"), List.of(new Block(20, 2, -246, 2), new Block(24, 2, -238, 2))),
                new Lightpath(
                        "safe",
                        leg(10, 8, "AB", "BC"),
                        leg(0, 8, "VA", "CV"),
                        new Transmission("100G", 2, BigDecimal.valueOf(200), 20.0),
                        null),
                new Lightpath(
                        "rate",
                        leg(10, 12, "CV"),
                        null,
                        new Transmission("100G", 3, BigDecimal.valueOf(250), 170.0),
                        null));
        assertThat(Fixtures.plan())
                .isEqualTo(new Plan(
                        "auto",
                        Status.FEASIBLE,
                        BigDecimal.valueOf(244),
                        BigDecimal.valueOf(250),
                        26,
                        null,
                        lightpaths,
                        List.of(new Blocked("huge", new Reason(Reason.Cause.TOO_WIDE, null, "Wider than the band."))),
                        List.of(new LinkUse("AB", 18, 32, 16, 2.5)),
                        new Provenance(
                                "mesh",
                                "Within 2.4% of the optimum.",
                                List.of(new Provenance.Candidate("first-fit", new BigDecimal("239.5"))),
                                List.of("A note."))));
    }

    @Test
    void opensAndSavesMinSpectrumOnAPresetBand() {
        Scenario scenario = ScenarioJson.parse(Fixtures.text("min-spectrum-scenario.json"), null);
        assertThat(scenario.objective()).isEqualTo(Objective.MIN_SPECTRUM);
        assertThat(scenario.grid()).isEqualTo(Band.C_PLUS_L.grid(6_250, 0));
        assertThat(ScenarioJson.toText(scenario)).contains("\"slots\": 1600, \"slotGHz\": 6.25, \"startTHz\": 186.1");
        assertThat(ScenarioJson.parse(ScenarioJson.toText(scenario), null)).isEqualTo(scenario);

        Plan plan = PlanJson.parse(Fixtures.text("min-spectrum-plan.json"));
        assertThat(plan.lowerBound()).isEqualTo(3);
        assertThat(plan.provenance()).isEqualTo(Provenance.UNKNOWN);
        assertThat(PlanJson.parse(PlanJson.toText(plan))).isEqualTo(plan);
    }

    @Test
    void savesTheSameBytes() throws IOException {
        TopologyJson.write(SQUARE, folder.resolve("topology.json"));
        ScenarioJson.write(Fixtures.scenario(), folder.resolve("scenario.json"));
        PlanJson.write(Fixtures.plan(), folder.resolve("plan.json"));
        for (String name : List.of("topology.json", "scenario.json", "plan.json")) {
            assertThat(Files.readString(folder.resolve(name))).isEqualTo(Fixtures.text(name));
        }
    }

    private static Leg leg(int firstSlot, int slots, String... route) {
        return new Leg(List.of(route), List.of(Grid.of(64).block(firstSlot, slots)));
    }
}
