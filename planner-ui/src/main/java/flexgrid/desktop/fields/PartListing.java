package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.model.AmplifierType;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.text.Location;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalogue of parts. */
final class PartListing extends Listing<Part> {
    /** The field by which a row of another list names its part. */
    static final String NAMED = "Part";

    private static final int USUAL_PORTS = 16;
    private static final int USUAL_SLOTS = 12;

    PartListing() {
        super(
                Selection.Kind.PART,
                "part",
                Location.Part.PARTS,
                Stream.concat(basics().stream(), figures().stream()).toList());
    }

    private static List<Field<Part>> basics() {
        return List.of(
                Field.of("Id", "Its part number", Content.TEXT, 150, Part::id, Part::withId),
                Field.choice(
                        "Role",
                        "The rule that counts it. Where nothing names a part, the first of its role is used.",
                        130,
                        scenario -> Stream.of(Role.values()).map(Role::id).toList(),
                        part -> part.role().id(),
                        (part, role) -> inRole(part, Cells.withId(role, Role.values(), Role::id))),
                Field.of(
                        "Price of one",
                        "The price of one. A carrier needs two transceivers.",
                        Content.NUMBER,
                        100,
                        Part::cost,
                        (part, cost) -> part.withCost(Cells.decimal(cost))));
    }

    private static List<Field<Part>> figures() {
        return List.of(
                amount("Watts", "The power that one draws", Part::watts, Part::withWatts),
                amount(
                        "Rack units",
                        "That one takes in a rack. A card has none, since its shelf takes them.",
                        Part::rackUnits,
                        Part::withRackUnits),
                count("Shelf slots", "That one takes in a shelf", Part::shelfSlots, Part::withShelfSlots),
                count("Holds slots", "Of a shelf: its slots for cards", Part::holdsSlots, Part::withHoldsSlots),
                count("Ports", "Of an add/drop unit: the carriers that it takes", Part::ports, Part::withPorts),
                Field.of(
                        "Gb/s",
                        "Of a client optic: the fastest service that it takes; empty for any",
                        Content.NUMBER,
                        70,
                        Part::gbps,
                        (part, gbps) -> part.withGbps(gbps.isEmpty() ? null : Cells.decimal(gbps))),
                AvailabilityFields.mtbfHours(),
                Field.flag(
                        "Illustrative",
                        "Its figures are an example, and no vendor's. The order says so while this is set.",
                        Part::illustrative,
                        Part::withIllustrative),
                Field.of(
                        "Description",
                        "What the order calls it",
                        Content.TEXT,
                        320,
                        Part::description,
                        Part::withDescription));
    }

    /** The field for a list whose rows may name a part of one role. */
    static <T> Field<T> named(
            Role role, Function<T, @Nullable String> value, BiFunction<T, @Nullable String, T> change) {
        return Field.choice(
                NAMED,
                "Its " + role.id() + " among the parts; empty for the first",
                140,
                scenario -> Stream.concat(
                                Stream.of(""),
                                scenario.catalogue().parts().stream()
                                        .filter(part -> part.role() == role)
                                        .map(Part::id))
                        .toList(),
                value::apply,
                (row, id) -> change.apply(row, id.isEmpty() ? null : id));
    }

    /** An empty cell is 0. */
    private static Field<Part> amount(
            String name, String help, Function<Part, BigDecimal> value, BiFunction<Part, BigDecimal, Part> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                90,
                part -> value.apply(part).signum() == 0 ? null : value.apply(part),
                (part, text) -> change.apply(part, text.isEmpty() ? BigDecimal.ZERO : Cells.decimal(text)));
    }

    private static Field<Part> count(
            String name, String help, Function<Part, Integer> value, BiFunction<Part, Integer, Part> change) {
        return amount(
                name,
                help,
                part -> BigDecimal.valueOf(value.apply(part)),
                (part, number) -> change.apply(part, Cells.whole(number.toString())));
    }

    /** With the figures that the role must have, and without those that it may not. */
    private static Part inRole(Part part, Role role) {
        return part.withRole(role)
                .withPorts(role == Role.ADD_DROP ? USUAL_PORTS : 0)
                .withHoldsSlots(role == Role.SHELF ? USUAL_SLOTS : 0)
                .withShelfSlots(role == Role.SHELF ? 0 : part.shelfSlots())
                .withGbps(null);
    }

    @Override
    public List<Part> rows(Scenario scenario) {
        return scenario.catalogue().parts();
    }

    @Override
    Scenario withRows(Scenario scenario, List<Part> rows) {
        return scenario.withCatalogue(scenario.catalogue().withParts(rows));
    }

    @Override
    Part fresh(Scenario scenario) {
        return Part.of(Names.free("New part", Names.Suffix.HYPHEN, Set.copyOf(ids(scenario))), Role.TRANSCEIVER, 0);
    }

    static List<String> ids(Scenario scenario) {
        return scenario.catalogue().parts().stream().map(Part::id).toList();
    }

    @Override
    String id(Part row) {
        return row.id();
    }

    @Override
    public boolean showsPlan() {
        return false;
    }

    @Override
    Scenario renamed(Scenario scenario, String from, String to) {
        PartCatalogue catalogue = scenario.catalogue();
        return scenario.withModes(scenario.modes().stream()
                        .map(mode -> from.equals(mode.part()) ? mode.withPart(to) : mode)
                        .toList())
                .withLineSystem(scenario.lineSystem()
                        .withAmplifierTypes(scenario.lineSystem().amplifierTypes().stream()
                                .map(type -> from.equals(type.part()) ? type.withPart(to) : type)
                                .toList()))
                .withCatalogue(catalogue.withStock(catalogue.stock().stream()
                        .map(stock -> from.equals(stock.part()) ? stock.withPart(to) : stock)
                        .toList()));
    }

    /** Refuses a part that something names, which would get another's price unseen. Its stock goes with it. */
    @Override
    public Scenario without(Scenario scenario, Set<String> keys) {
        List<String> users = Stream.concat(
                        scenario.modes().stream()
                                .filter(mode -> mode.part() != null && keys.contains(mode.part()))
                                .map(Mode::name),
                        scenario.lineSystem().amplifierTypes().stream()
                                .filter(type -> type.part() != null && keys.contains(type.part()))
                                .map(AmplifierType::name))
                .toList();
        if (!users.isEmpty()) {
            throw Cells.fault("It is the part of " + Words.some(users) + ". Change that in their column Part first.");
        }
        PartCatalogue catalogue = scenario.catalogue();
        return super.without(
                scenario.withCatalogue(catalogue.withStock(catalogue.stock().stream()
                        .filter(stock -> !keys.contains(stock.part()))
                        .toList())),
                keys);
    }
}
