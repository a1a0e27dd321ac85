package flexgrid.check;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.json.Fixtures;
import flexgrid.io.json.ScenarioJson;
import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.Fault;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioCheckerTest {
    private static final String TEXT = ScenarioJson.toText(Fixtures.scenario());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `slots`: 64            | `slots`: 0              | grid.slots: 0 is out of range
            `slots`: 64            | `slots`: 65537          | from 1 to 65,536
            `guardSlots`: 1        | `guardSlots`: -1        | grid.guardSlots: -1
            `startTHz`: 191.3      | `startTHz`: 1913        | lower edge in THz
            `slotGHz`: 12.5        | `slotGHz`: 12500        | Give a width in GHz
            `firstSlot`: 40        | `firstSlot`: 61         | grid.gaps[0]: It takes slots 61..64, outside the band
            `id`: `C`              | `id`: `A`               | topology.nodes[2].id (A): "A" is a duplicate
            `id`: `BC`             | `id`: `AB`              | an earlier link has it
            `id`: `huge`           | `id`: `live`            | an earlier request has it
            `id`: `huge`           | `id`: ` `               | This is blank
            `name`: `short`        | `name`: `100G`          | an earlier mode has it
            `lat`: 59.33           | `lat`: 159.33           | degrees north
            `to`: `B`, `length     | `to`: `A`, `length      | Both ends are "A"
            `lengthKm`: 100.5      | `lengthKm`: -1          | -1 is out of range
            , `lengthKm`: 100.5    |                         | topology.links[1].lengthKm (BC): The length is missing, and request wide
            `rate`, `from`: `Väs   | `rate`, `from`: `Vas    | Unknown site "Vasterås". Did you mean "Västerås"?
            `links`: [`CV`]        | `links`: [`XY`]         | reserved[0].links (alien): Unknown link "XY"
            `firstSlot`: 60        | `firstSlot`: 2147483647 | outside the band
            `minSlots`: 2          | `minSlots`: 9           | 9 is above maxSlots, 8
            `stepSlots`: 2         | `stepSlots`: 9          | No width from 2 to 8 is a multiple of 9
            `stepSlots`: 2         | `stepSlots`: 0          | stepSlots (wide): 0 is out of range
            `profitPerSlot`: 2.5   | `profitPerSlot`: -2.5   | -2.5 is not positive
            `profitPerSlot`: 2.5   | `profitPerSlot`: 1e300  | Use at most 1,000,000,000,000
            `profitPerSlot`: 2.5   | `profitPerSlot`: 1e-31  | too many decimals
            `minGbps`: 150         | `minGbps`: 251          | 251 is above maxGbps
            `minGbps`: 150         | `minGbps`: 150.0001     | Round it to 3
            `mode`: `100G`         | `mode`: `100g`          | Did you mean "100G"?
            `mode`: `100G`         | `mode`: `short`         | No allowed mode carries 200 Gb/s in the pin's 8 slots over 300 km
            `gbps`: 200            | `gbps`: 201             | No allowed mode carries 201 Gb/s
            `via`: [`B`]           | `via`: [`Z`]            | requests[0].via (wide): Unknown site
            `via`: [`B`]           | `route`: [`AC`]         | uses link AC, which is in avoidLinks
            `via`: [`B`]           | `route`: [`VA`, `CV`]   | 300 km long, and maxKm is 250
            `route`: [`AB`]        | `route`: [`BC`]         | The route ends at C
            `route`: [`AB`]        | `route`: [`CV`]         | breaks at link CV
            `route`: [`AB`]        | `route`: [`AB`, `AB`]   | comes back to B
            `route`: [`AB`],       |                         | several blocks needs a fixed route
            `contiguous`: false    | `contiguous`: true      | It has 2 blocks
            `maxSlots`: 4          | `maxSlots`: 3           | The pin has 4 slots, and the request takes 1 to 3
            `maxSlots`: 4          | `maxSlots`: 4, `stepSlots`: 4 | no multiple of stepSlots
            `firstSlot`: 20        | `firstSlot`: 16         | safe (slots 10..17) and live (slots 16..17) overlap on link AB, in slots 16..17
            `firstSlot`: 20        | `firstSlot`: 18         | closer than the guard
            `firstSlot`: 20        | `firstSlot`: 22         | live (slots 24..25) and live (slots 22..23) are closer
            `firstSlot`: 20        | `firstSlot`: 39         | the gap between two bands
            `firstSlot`: 20        | `firstSlot`: 63         | outside the band
            `firstSlot`: 0,        | `firstSlot`: 28,        | safe (slots 28..35) overlaps reserved slots 30..33 (alien) on link CV
            `firstSlot`: 0, `slots`: 8 | `firstSlot`: 0, `slots`: 9 | Make them equally wide
            `route`: [`VA`, `CV`], |                         | Give the backup's route and pin
            `node`, `route`: [`VA`, `CV`] | `risk-group`, `route`: [`AC`] | shares risk group duct
            `pin`: {`firstSlot`: 10, `slots`: 8}, |          | Only the backup is pinned
            `second`: `rate`       | `second`: `wide`        | paired with itself
            `second`: `rate`       | `second`: `gone`        | Unknown request "gone"
            """)
    void namesTheFault(String before, String after, String message) {
        Scenario scenario = ScenarioJson.parseDraft(Fixtures.edited(TEXT, before, after), null);
        assertThat(ScenarioChecker.faults(scenario)).map(Fault::toString).anyMatch(fault -> fault.contains(message));
    }

    @Test
    void allowsEmptyScenariosAndRequestsThatCannotBeServed() {
        assertThat(ScenarioChecker.faults(Scenario.of(Grid.of(1), Topology.of(List.of(), List.of()), List.of())))
                .isEmpty();
        Request hopeless = Request.of("r", "0", "1", Demand.slots(500, 900, 1));
        assertThat(ScenarioChecker.faults(Scenario.of(Grid.of(8), Topology.of(nodes(2), List.of()), List.of(hopeless))))
                .isEmpty();
    }

    @Test
    void takesTenThousandLinksOf16384SlotsButLimitsTheProduct() {
        List<Link> line = IntStream.range(0, 10_000)
                .mapToObj(i -> Link.of("L" + i, "" + i, "" + (i + 1)))
                .toList();
        Scenario scenario =
                Scenario.of(Grid.of(16_384), Topology.of(nodes(10_001), line), List.of(pinned("a", 0, 10_000)));
        assertThat(ScenarioChecker.faults(scenario)).isEmpty();
        assertThat(ScenarioChecker.faults(scenario.withGrid(Grid.of(Limits.SLOTS)))
                        .toString())
                .contains("10000 links of 65536 slots");
        assertThat(ScenarioChecker.faults(
                                scenario.withRequests(Collections.nCopies(Limits.REQUESTS + 1, pinned("a", 0, 1))))
                        .toString())
                .contains("more than 2,000,000 requests");
    }

    @Test
    void refusesOverlappingPinsExactlyWhereTheirRouteIsTheOnlyOne() {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 500; round++) {
            List<Link> links = new ArrayList<>();
            for (int i = 0, count = 3 + random.nextInt(7); i < count; i++) {
                int from = random.nextInt(7);
                links.add(Link.of("L" + i, "" + from, "" + (from + 1 + random.nextInt(6)) % 7));
            }
            Scenario scenario = Scenario.of(
                    Grid.of(8), Topology.of(nodes(7), links), List.of(pinned("a", 2, 5), pinned("b", 5, 2)));
            boolean faulty = !ScenarioChecker.faults(scenario).isEmpty();
            assertThat(faulty).as("%s", links).isEqualTo(routes(links, "2", new HashSet<>()) == 1);
            refused += faulty ? 1 : 0;
        }
        assertThat(refused).isBetween(50, 450);
    }

    private static int routes(List<Link> links, String at, Set<String> passed) {
        if (at.equals("5")) {
            return 1;
        }
        if (!passed.add(at)) {
            return 0;
        }
        int routes = links.stream()
                .filter(link -> link.from().equals(at) || link.to().equals(at))
                .mapToInt(link -> routes(links, link.farEnd(at), passed))
                .sum();
        passed.remove(at);
        return routes;
    }

    private static Request pinned(String id, int from, int to) {
        return Request.of(id, "" + from, "" + to, Demand.slots(4, 4, 1)).withPin(List.of(new SlotRange(0, 4)));
    }

    private static List<Node> nodes(int count) {
        return IntStream.range(0, count).mapToObj(i -> Node.of("" + i)).toList();
    }
}
