package flexgrid.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.RandomScenarios;
import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.io.report.OrderRows;
import flexgrid.io.table.Table;
import flexgrid.model.AmplifierType;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SlotRange;
import flexgrid.model.Stock;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each expected count was worked out from the rules of docs/reference/cost.md. */
class OrderTest {
    private static final PartCatalogue PARTS = PartCatalogue.NONE
            .withCurrency("EUR")
            .withParts(List.of(
                    Part.of("card", Role.TRANSCEIVER, 1000).withShelfSlots(2).withWatts(BigDecimal.valueOf(100)),
                    Part.of("wss", Role.DEGREE, 300).withShelfSlots(1),
                    Part.of("edfa", Role.AMPLIFIER, 50).withShelfSlots(1),
                    Part.of("mux", Role.ADD_DROP, 20).withPorts(2),
                    Part.of("shelf", Role.SHELF, 7).withHoldsSlots(4).withRackUnits(BigDecimal.valueOf(3)),
                    Part.of("ops", Role.PROTECTION_SWITCH, 11),
                    Part.of("lr4", Role.CLIENT_OPTIC, 5).withGbps(BigDecimal.valueOf(100)),
                    Part.of("lr", Role.CLIENT_OPTIC, 1).withGbps(BigDecimal.TEN)));
    private static final Request LIVE = Sketch.request("live", "AB", Demand.gbps(100, 100, 1))
            .withRoute(List.of("A-B"))
            .withPin(List.of(new SlotRange(0, 4)));
    private static final Request NEW = Sketch.request("new", "AC", Demand.gbps(200, 200, 1));
    /** B-C has one hut, and C-D stays dark. */
    private static final Scenario LINE = priced(Sketch.topology("A-B:60", "B-C:160.1", "C-D:50"), LIVE, NEW);

    private static Scenario priced(Topology topology, Request... requests) {
        return Sketch.scenario(32, topology, requests)
                .withModes(List.of(Mode.of("100G", 100, 50, null)))
                .withObjective(Objective.MIN_COST)
                .withCatalogue(PARTS);
    }

    /** The planner's validator has recounted the plan's cost. */
    private static Order order(Scenario scenario) {
        Plan plan = Sketch.plan(scenario);
        Order order = Order.of(scenario, plan);
        assertThat(plan.cost()).isEqualByComparingTo(order.cost());
        return order;
    }

    private static String text(Order.Row row) {
        return row.place().name() + " " + row.part().id() + " " + row.installed() + "+" + row.onHand() + "+"
                + row.toBuy();
    }

    private static List<String> rows(Order order, String part) {
        return order.rows().stream()
                .filter(row -> row.part().id().equals(part))
                .map(OrderTest::text)
                .toList();
    }

    private static int atA(Order order, Function<Order.Row, BigDecimal> figure) {
        return order.rows().stream()
                .filter(row -> row.place().name().equals("A"))
                .mapToInt(row -> figure.apply(row).intValueExact())
                .sum();
    }

    @Test
    void everyRoleIsCountedAtItsPlace() {
        Order order = order(LINE);

        assertThat(order.rows().stream().map(OrderTest::text).map(row -> row.replaceAll("km 80(.1)?", "hut")))
                .containsExactly(
                        "A card 1+0+2",
                        "A mux 1+0+1",
                        "A wss 1+0+0",
                        "A edfa 2+0+0",
                        "A shelf 2+0+1",
                        "B card 1+0+0",
                        "B mux 1+0+0",
                        "B wss 1+0+1",
                        "B edfa 2+0+2",
                        "B shelf 2+0+0",
                        "C card 0+0+2",
                        "C mux 0+0+1",
                        "C wss 0+0+1",
                        "C edfa 0+0+2",
                        "C shelf 0+0+2",
                        "B-C hut edfa 0+0+2",
                        "B-C hut shelf 0+0+1");
        assertThat(order.cost()).isEqualByComparingTo("7836");
        assertThat(order.costToBuy()).isEqualByComparingTo("4968");
        assertThat(List.of(
                        atA(order, Order.Row::watts),
                        atA(order, Order.Row::addedWatts),
                        atA(order, Order.Row::rackUnits),
                        atA(order, Order.Row::addedRackUnits)))
                .containsExactly(300, 200, 9, 3);
    }

    @Test
    void aSiteThatOnlyPassesLightHasNoAddDropAndOneThatRegeneratesHas() {
        Scenario passing = LINE.withRequests(List.of(NEW));
        Scenario regenerating = passing.withModes(List.of(Mode.of("100G", 100, 50, 200.0)))
                .withTopology(LINE.topology()
                        .withNodes(LINE.topology().nodes().stream()
                                .map(node -> node.withRegenerators(Node.UNLIMITED))
                                .toList()));

        assertThat(rows(order(passing), "mux")).containsExactly("A mux 0+0+1", "C mux 0+0+1");
        assertThat(rows(order(regenerating), "mux")).contains("B mux 0+0+2");
    }

    @Test
    void aSiteUsesItsOwnStockBeforeTheStoresAndSparesComeLast() {
        Order order = order(LINE.withCatalogue(PARTS.withSparesPercent(BigDecimal.valueOf(40))
                .withStock(List.of(
                        new Stock("card", "A", 1),
                        new Stock("card", "B", 5),
                        new Stock("card", null, 1),
                        new Stock("card", null, 1)))));

        assertThat(rows(order, "card"))
                .containsExactly("A card 1+2+0", "B card 1+0+0", "C card 0+1+1", "Spares card 1+0+2");
        assertThat(order.cost())
                .as("with 3 cards, 2 muxes, 2 degrees, 4 amplifiers and 4 shelves to spare")
                .isEqualByComparingTo("11704");
        assertThat(order.rows().stream()
                        .map(Order.Row::watts)
                        .mapToInt(BigDecimal::intValueExact)
                        .sum())
                .isEqualTo(600);
    }

    @Test
    void aCardWithTwoModesIsOneProductUnlessAModeHasAnotherPrice() {
        Request fast = Sketch.request(
                "fast",
                "AB",
                new Demand.Rate(BigDecimal.valueOf(400), BigDecimal.valueOf(400), BigDecimal.ONE, "400G"));
        Request slow = Sketch.request(
                "slow",
                "AB",
                new Demand.Rate(BigDecimal.valueOf(100), BigDecimal.valueOf(100), BigDecimal.ONE, "100G"));
        Mode mode = Mode.of("400G", 400, 75, null).withPart("card");
        Function<Mode, Order> with = other -> order(LINE.withRequests(List.of(fast, slow))
                .withModes(List.of(LINE.modes().get(0), other)));

        assertThat(rows(with.apply(mode), "card")).containsExactly("A card 0+0+2", "B card 0+0+2");
        assertThat(rows(with.apply(mode.withCost(BigDecimal.valueOf(2000))), "card"))
                .hasSize(2);
        assertThat(with.apply(mode.withCost(BigDecimal.valueOf(2001))).rows().subList(0, 2))
                .extracting(row -> Table.text(row.cost()))
                .containsExactly("1000", "1000.5");
    }

    @Test
    void anAmplifierTypeNamesItsPart() {
        Scenario scenario = LINE.withCatalogue(PARTS.withParts(
                        List.of(PARTS.parts().get(0), PARTS.parts().get(2), Part.of("named", Role.AMPLIFIER, 9))))
                .withLineSystem(LINE.lineSystem()
                        .withAmplifierTypes(AmplifierType.DEFAULTS.stream()
                                .map(type -> type.withPart("named"))
                                .toList()));

        assertThat(order(scenario).cost()).isEqualByComparingTo("6090");
    }

    @Test
    void servicesHaveOpticsByRateAndProtectionHasSwitches() {
        Scenario scenario = priced(
                        Sketch.topology("A-B:50", "B-C:50", "A-C:50"),
                        Sketch.request("wave", "BC", Demand.gbps(100, 100, 1))
                                .withProtection(Protection.of(Disjointness.LINK)))
                .withServices(List.of(
                        Service.of("stm", "A", "B", 9.953),
                        Service.of("forty", "A", "B", 40),
                        new Service("safe", "A", "C", BigDecimal.TEN, Disjointness.LINK, null, null, Map.of())));
        Order order = order(scenario);

        assertThat(rows(order, "lr")).containsExactly("A lr 0+0+2", "B lr 0+0+1", "C lr 0+0+1");
        assertThat(rows(order, "lr4")).containsExactly("A lr4 0+0+1", "B lr4 0+0+1");
        assertThat(rows(order, "ops")).containsExactly("A ops 0+0+1", "B ops 0+0+1", "C ops 0+0+2");
    }

    @Test
    void onceOffAndYearlyCostsAreApartAndTheRowsAddUpToThem() {
        Scenario leased = LINE.withLeaseYears(3)
                .withTopology(LINE.topology()
                        .withLinks(LINE.topology().links().stream()
                                .map(link ->
                                        link.withCost(BigDecimal.valueOf(40)).withLeasePerYear(BigDecimal.valueOf(2)))
                                .toList()));
        Order order = order(leased);

        assertThat(order.cost()).isEqualByComparingTo("7928");
        assertThat(order.costToBuy()).isEqualByComparingTo("5008");
        assertThat(order.costPerYear()).isEqualByComparingTo("4");
        assertThat(Map.of("costToBuy", 5008.0, "costPerYear", 4.0))
                .allSatisfy((column, sum) -> assertThat(OrderRows.of(order).select(column).rows().stream()
                                .mapToDouble(row -> ((Number) row.get(0)).doubleValue())
                                .sum())
                        .isEqualTo(sum));
    }

    @Test
    void lightingALinkCostsItsDegreesAmplifiersAndHuts() {
        PartRules rules = new PartRules(LINE);
        List<Link> links = LINE.topology().links();

        assertThat(rules.costToLight(links.get(0))).isEqualByComparingTo("810.5");
        assertThat(rules.costToLight(links.get(1))).isEqualByComparingTo("917.5");
    }

    @Test
    void withNoPartsEachModeIsAProduct() {
        Scenario bare = LINE.withCatalogue(PartCatalogue.NONE).withObjective(Objective.MAX_PROFIT);
        Order unpriced = Order.of(bare, Sketch.plan(bare));
        Order priced = order(bare.withObjective(Objective.MIN_COST)
                .withModes(List.of(bare.modes().get(0).withCost(BigDecimal.valueOf(3)))));

        assertThat(unpriced.unpriced()).containsExactly("100G");
        assertThat(priced.rows())
                .extracting(OrderTest::text)
                .containsExactly("A 100G 1+0+2", "B 100G 1+0+0", "C 100G 0+0+2");
        assertThat(priced.cost()).isEqualByComparingTo("9");
    }

    @Test
    void theOrderAndTheValidatorAgreeOnRandomNetworks() {
        int withParts = 0;
        for (int seed = 0; seed < Integer.getInteger("flexgrid.seeds", 20); seed++) {
            Scenario bare = RandomScenarios.of(seed, true, 5, 16, 6, 3);
            Scenario generic = GenericParts.addTo(bare);
            Scenario scenario =
                    generic.withCatalogue(generic.catalogue().withSparesPercent(BigDecimal.valueOf(seed % 30)));
            if (ScenarioChecker.faults(bare).isEmpty()) {
                Plan plan = Planner.plan(scenario, Sketch.BRIEFLY.withIterations(0), Progress.NONE);
                Order order = Order.of(scenario, plan);
                assertThat(PlanValidator.faults(scenario, plan.withCost(order.cost())))
                        .as("seed " + seed)
                        .isEmpty();
                withParts += order.rows().isEmpty() ? 0 : 1;
            }
        }
        assertThat(withParts).isPositive();
    }

    @Test
    void whatNamesAnUnknownPartIsRefusedAtItsPlace() {
        Scenario scenario = LINE.withModes(List.of(LINE.modes().get(0).withPart("crad")))
                .withLineSystem(LINE.lineSystem()
                        .withAmplifierTypes(
                                List.of(AmplifierType.DEFAULTS.get(0).withPart("wss"))))
                .withCatalogue(PARTS.withCurrency("thousands of euros, net")
                        .withSparesPercent(BigDecimal.valueOf(101))
                        .withParts(PARTS.parts().stream()
                                .map(part -> part.role() == Role.SHELF ? part.withShelfSlots(1) : part)
                                .toList()));

        assertThat(ScenarioChecker.faults(scenario).toString())
                .contains("sparesPercent: 101 is above the limit", "is too long. Use a code, such as EUR.")
                .contains("parts[4].shelfSlots (shelf): A shelf takes no slots of another.")
                .contains("modes[0].part (100G): Unknown part \"crad\".", "\"card\"")
                .contains("lineSystem.amplifierTypes[0].part (low-gain): \"wss\" is no amplifier.");
    }

    @Test
    void theValidatorRefusesACostThatLeavesOutAPart() {
        assertThat(PlanValidator.faults(LINE, Sketch.plan(LINE).withCost(BigDecimal.valueOf(7829))))
                .singleElement()
                .asString()
                .contains("It says 7829, and the carriers and the other parts cost 7836.");
    }
}
