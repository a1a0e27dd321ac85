package flexgrid;

import flexgrid.model.FailureRates;
import flexgrid.model.NetworkId;
import flexgrid.model.NetworkIds;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.model.Stock;
import java.math.BigDecimal;
import java.util.List;

/** The parts, the network ids and the figures of availability of {@link EveryFieldTest}. */
final class EveryPart {
    private EveryPart() {}

    /** Each field is at its default. */
    static Scenario plainOnesAddedTo(Scenario scenario) {
        return scenario.withNetworkIds(new NetworkIds(List.of(NetworkId.of("x"))))
                .withCatalogue(PartCatalogue.NONE
                        .withParts(List.of(Part.of("x", Part.Role.TRANSCEIVER, 0)))
                        .withStock(List.of(new Stock("x", null, 0))));
    }

    /** Each field is set. */
    static Scenario addedTo(Scenario scenario) {
        return scenario.withModes(List.of(scenario.modes().get(0).withPart("card")))
                .withLeaseYears(5)
                .withTopology(scenario.topology()
                        .withLinks(scenario.topology().links().stream()
                                .map(link -> link.withCutsPerYear(0.25).withRepairHours(7.5))
                                .toList()))
                .withRequests(scenario.requests().stream()
                        .map(request -> request.withAvailabilityTargetPercent(99.95))
                        .toList())
                .withFailureRates(new FailureRates(3.5, 9, 6, 0.5))
                .withNetworkIds(new NetworkIds(List.of(new NetworkId("network/context", "0a-1", "OUT 1", "IN 1", 7))))
                .withLineSystem(scenario.lineSystem()
                        .withAmplifierTypes(scenario.lineSystem().amplifierTypes().stream()
                                .map(type -> type.withPart("edfa"))
                                .toList()))
                .withCatalogue(new PartCatalogue(
                        List.of(
                                Part.of("card", Part.Role.TRANSCEIVER, 0.5)
                                        .withWatts(new BigDecimal("95.5"))
                                        .withShelfSlots(2)
                                        .withMtbfHours(250_000.0)
                                        .withDescription("A muxponder"),
                                Part.of("edfa", Part.Role.AMPLIFIER, 3).withIllustrative(true),
                                Part.of("mux", Part.Role.ADD_DROP, 4).withPorts(16),
                                Part.of("lr4", Part.Role.CLIENT_OPTIC, 0.1).withGbps(BigDecimal.valueOf(100)),
                                Part.of("shelf", Part.Role.SHELF, 2)
                                        .withHoldsSlots(12)
                                        .withRackUnits(new BigDecimal("5.5"))),
                        "EUR",
                        new BigDecimal("7.5"),
                        List.of(new Stock("card", "A", 2), new Stock("edfa", null, 1))));
    }
}
