package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Mode;
import flexgrid.model.NetworkId;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.text.Location;
import flexgrid.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The transceiver modes. A scenario with none shows the default table, which becomes its own when it is edited. */
final class ModeListing extends Listing<Mode> {

    static final String CLIENTS = "Client Gb/s";

    ModeListing() {
        super(
                Selection.Kind.MODE,
                "mode",
                Location.Part.MODES,
                Stream.of(
                                basics(),
                                SignalFields.all(),
                                List.of(
                                        Field.tags(Mode::tags, Mode::withTags),
                                        clientRates(),
                                        PartListing.named(Part.Role.TRANSCEIVER, Mode::part, Mode::withPart)))
                        .flatMap(List::stream)
                        .toList());
    }

    /** A comma between two digits could be a decimal one, so it parts nothing. */
    private static Field<Mode> clientRates() {
        return Field.of(
                CLIENTS,
                "The rates of the services that its card has ports for, such as 10; 100. Empty for any.",
                Content.TEXT,
                110,
                mode -> mode.clientGbps().stream().map(Cells::text).collect(Collectors.joining("; ")),
                (mode, text) -> mode.withClientGbps(Stream.of(text.split(";|,? +", -1))
                        .filter(rate -> !rate.isEmpty())
                        .map(DemandFields::gigabits)
                        .toList()));
    }

    private static List<Field<Mode>> basics() {
        return List.of(
                Field.of("Name", "The mode's name", Content.TEXT, 160, Mode::name, (mode, name) -> mode.withName(name)),
                Field.of(
                        "Gb/s",
                        "The rate of one carrier",
                        Content.NUMBER,
                        70,
                        Mode::gbps,
                        (mode, gbps) -> mode.withGbps(Cells.decimal(gbps))),
                Field.of(
                        "Width GHz",
                        "The spectrum of one carrier",
                        Content.NUMBER,
                        90,
                        mode -> BigDecimal.valueOf(mode.widthMHz(), 3),
                        (mode, width) -> mode.withWidthMHz(Cells.megahertz(width, 3))),
                Field.of(
                        "Reach km",
                        "The longest route; empty for no limit.",
                        Content.NUMBER,
                        90,
                        Mode::reachKm,
                        (mode, km) -> mode.withReachKm(Cells.realOrNull(km))),
                Field.of(
                        "Price of a pair",
                        "Of the two transceivers of one carrier. If it is empty and there are parts, that of two of its part.",
                        Content.NUMBER,
                        110,
                        Mode::cost,
                        (mode, cost) -> mode.withCost(cost.isEmpty() ? null : Cells.decimal(cost))));
    }

    @Override
    public List<Mode> rows(Scenario scenario) {
        return scenario.editableModes();
    }

    @Override
    Scenario withRows(Scenario scenario, List<Mode> rows) {
        return scenario.withModes(rows);
    }

    @Override
    Mode fresh(Scenario scenario) {
        return Mode.of(
                Names.free(
                        "New mode",
                        Names.Suffix.HYPHEN,
                        rows(scenario).stream().map(Mode::name).collect(Collectors.toSet())),
                100,
                50,
                1000.0);
    }

    @Override
    String id(Mode row) {
        return row.name();
    }

    @Override
    Scenario renamed(Scenario scenario, String from, String to) {
        PartCatalogue parts = scenario.catalogue();
        boolean standsForCard = parts.first(Part.Role.TRANSCEIVER).isEmpty()
                && parts.parts().stream().noneMatch(part -> part.id().equals(from));
        return scenario.withCatalogue(parts.withStock(parts.stock().stream()
                        .map(stock -> standsForCard && stock.part().equals(from) ? stock.withPart(to) : stock)
                        .toList()))
                .withNetworkIds(scenario.networkIds().renamed(NetworkId.Subject.MODE, from, to))
                .withRequests(scenario.requests().stream()
                        .map(request -> RequestEdits.withModesNamed(request, mode -> mode.equals(from) ? to : mode))
                        .toList());
    }
}
