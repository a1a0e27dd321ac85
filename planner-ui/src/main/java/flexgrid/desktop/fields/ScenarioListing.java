package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.Band;
import flexgrid.model.Favour;
import flexgrid.model.FibreType;
import flexgrid.model.Grid;
import flexgrid.model.LineSystem;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.KnownLines;
import flexgrid.text.Location;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scenario's name, grid and rules. Its goal is in the top bar. */
final class ScenarioListing extends Listing<Scenario> {
    private static final String CUSTOM = "custom";
    private static final String FAVOUR = "Favour";
    private static final String LEASE_YEARS = "Lease years";
    private static final Set<String> OF_THE_LINE =
            lineSystem().stream().map(Field::name).collect(Collectors.toSet());

    ScenarioListing() {
        super(
                Selection.Kind.SCENARIO,
                "scenario",
                Location.Part.GRID,
                Stream.of(settings(), lineSystem(), AvailabilityFields.rates(), notes())
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<Field<Scenario>> settings() {
        return List.of(
                Field.of(
                        "Name",
                        "The scenario's name, for reports",
                        Content.TEXT,
                        0,
                        Scenario::name,
                        Scenario::withName),
                Field.choice(
                        FAVOUR,
                        "If not everything fits: after live channels and required requests, the most Gb/s or the most requests",
                        0,
                        scenario -> Stream.of(Favour.values()).map(Favour::id).toList(),
                        scenario -> scenario.favour().id(),
                        (scenario, id) -> scenario.withFavour(Cells.withId(id, Favour.values(), Favour::id))),
                Field.of(
                        LEASE_YEARS,
                        "How many years of each link's lease count in the cost",
                        Content.NUMBER,
                        0,
                        Scenario::leaseYears,
                        (scenario, years) -> scenario.withLeaseYears(Cells.whole(years))),
                Field.choice(
                        "Shortest by",
                        "Which of two routes is preferred if they are worth the same",
                        0,
                        scenario -> Stream.of(RouteMetric.values())
                                .map(RouteMetric::id)
                                .toList(),
                        scenario -> scenario.routeMetric().id(),
                        (scenario, id) ->
                                scenario.withRouteMetric(Cells.withId(id, RouteMetric.values(), RouteMetric::id))),
                Field.choice(
                        "Band",
                        "A usual amplifier band. It sets the slots, the start and the gaps.",
                        0,
                        scenario -> Stream.concat(Stream.of(Band.values()).map(Band::id), Stream.of(CUSTOM))
                                .toList(),
                        scenario -> Band.of(scenario.grid()).map(Band::id).orElse(CUSTOM),
                        ScenarioListing::withBand),
                ofGrid(
                        "Slots",
                        "The number of slots on every fibre",
                        Grid::slots,
                        (grid, slots) -> grid.withSlots(Cells.whole(slots))),
                ofGrid(
                        "Slot GHz",
                        "The width of a slot. Requests, pins and reservations keep their numbers of slots.",
                        grid -> grid.widthGHz(1),
                        ScenarioListing::withSlotWidth),
                ofGrid(
                        "Start THz",
                        "The lower edge of slot 0",
                        grid -> BigDecimal.valueOf(grid.startMHz(), 6),
                        (grid, start) -> grid.withStartMHz(Cells.megahertz(start, 6))),
                ofGrid(
                        "Guard slots",
                        "Free slots between two blocks on one fibre",
                        Grid::guardSlots,
                        (grid, guard) -> grid.withGuardSlots(Cells.whole(guard))),
                ofGrid(
                        "Band gaps",
                        "Slots between two bands, which no fibre carries, such as 384-415",
                        Grid::gaps,
                        (grid, gaps) -> grid.withGaps(Cells.ranges(gaps))),
                Field.flag(
                        "Contiguous",
                        "Whether each lightpath is one block. Otherwise it may be any number of blocks.",
                        Scenario::contiguous,
                        Scenario::withContiguous));
    }

    private static List<Field<Scenario>> lineSystem() {
        return List.of(
                ofLineSystem(
                        "Margin dB",
                        "The system margin: what a lightpath must have above its mode's required OSNR",
                        LineSystem::marginDb,
                        LineSystem::withMarginDb),
                Field.choice(
                        "Neighbours",
                        "What fills the band when a margin is worked out: the lightpath's own mode, or whichever mode disturbs it most",
                        0,
                        scenario -> Stream.of(LineSystem.Neighbours.values())
                                .map(LineSystem.Neighbours::id)
                                .toList(),
                        scenario -> scenario.lineSystem().neighbours().id(),
                        (scenario, id) -> scenario.withLineSystem(scenario.lineSystem()
                                .withNeighbours(
                                        Cells.withId(id, LineSystem.Neighbours.values(), LineSystem.Neighbours::id)))),
                ofLineSystem(
                        "Fibre dB/km",
                        "The loss of a fibre that names no type and no loss",
                        system -> system.usableFibreTypes().get(0).lossDbPerKm(),
                        (system, loss) -> {
                            List<FibreType> types = new ArrayList<>(system.usableFibreTypes());
                            types.set(0, types.get(0).withLossDbPerKm(loss));
                            return system.withFibreTypes(types);
                        }),
                ofLineSystem(
                        "Max span km",
                        "Unless its link is as built, a fibre of this length or more is cut into equal spans, with an amplifier after each",
                        system -> system.design().maxSpanKm(),
                        (system, km) -> system.withDesign(system.design().withMaxSpanKm(km))),
                ofLineSystem(
                        "Launch dBm",
                        "The power of a reference channel into a span of 20 dB",
                        system -> system.design().launchDbm(),
                        (system, dbm) -> system.withDesign(system.design().withLaunchDbm(dbm))),
                ofLineSystem(
                        "Ageing dB",
                        "What each span will have lost more by the end of its life",
                        system -> system.design().ageingDb(),
                        (system, db) -> system.withDesign(system.design().withAgeingDb(db))),
                ofLineSystem(
                        "Ageing dB/km",
                        "The same for each km of a span, such as for repairs",
                        system -> system.design().ageingDbPerKm(),
                        (system, db) -> system.withDesign(system.design().withAgeingDbPerKm(db))));
    }

    private static Field<Scenario> ofLineSystem(
            String name,
            String help,
            Function<LineSystem, Object> value,
            BiFunction<LineSystem, Double, LineSystem> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                0,
                scenario -> value.apply(scenario.lineSystem()),
                (scenario, text) -> scenario.withLineSystem(
                        change.apply(scenario.lineSystem(), Cells.decimal(text).doubleValue())));
    }

    private static List<Field<Scenario>> notes() {
        return List.of(
                Field.of(
                        "Description",
                        "Anything that a reader should know",
                        Content.PROSE,
                        0,
                        Scenario::description,
                        Scenario::withDescription),
                ofTopology(
                        "Network",
                        "The network's name",
                        Content.TEXT,
                        Topology::name,
                        (network, name) -> network.withName(name)),
                ofTopology(
                        "Source",
                        "Where the network's facts come from",
                        Content.PROSE,
                        Topology::description,
                        (network, text) -> network.withDescription(text)));
    }

    private static Field<Scenario> ofGrid(
            String name, String help, Function<Grid, Object> value, BiFunction<Grid, String, Grid> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                0,
                scenario -> value.apply(scenario.grid()),
                (scenario, text) -> scenario.withGrid(change.apply(scenario.grid(), text)));
    }

    private static Field<Scenario> ofTopology(
            String name,
            String help,
            Content content,
            Function<Topology, String> value,
            BiFunction<Topology, String, Topology> change) {
        return Field.of(
                name,
                help,
                content,
                0,
                scenario -> value.apply(scenario.topology()),
                (scenario, text) -> scenario.withTopology(change.apply(scenario.topology(), text)));
    }

    /** A preset band stays that band, in more or fewer slots. */
    private static Grid withSlotWidth(Grid grid, String gigahertz) {
        int slotMHz = Cells.megahertz(gigahertz, 3);
        return Band.of(grid)
                .filter(band -> slotMHz > 0)
                .map(band -> band.grid(slotMHz, grid.guardSlots()))
                .orElse(grid.withSlotMHz(slotMHz));
    }

    /** Pins and reservations keep their frequencies, so they get other slot numbers if the band starts elsewhere. */
    private static Scenario withBand(Scenario scenario, String id) {
        Grid old = scenario.grid();
        if (id.equals(CUSTOM)) {
            throw Cells.fault("For a band of your own, change the slots, the start or the gaps below.");
        }
        Grid grid = Cells.withId(id, Band.values(), Band::id)
                .grid(old.slotMHz() > 0 ? old.slotMHz() : Grid.DEFAULT_SLOT_MHZ, old.guardSlots());
        if ((old.startMHz() - grid.startMHz()) % grid.slotMHz() != 0
                && (!scenario.reserved().isEmpty()
                        || scenario.requests().stream().anyMatch(Request::pinned))) {
            throw Cells.fault(
                    "The slots of the " + id
                            + " band do not line up with these, so pins and reservations could not keep their frequencies. Change the slots and the start below instead.");
        }
        int shift = (int) ((old.startMHz() - grid.startMHz()) / grid.slotMHz());
        UnaryOperator<SlotRange> moved = range -> new SlotRange(range.firstSlot() + shift, range.slots());
        return scenario.withGrid(grid)
                .withReserved(scenario.reserved().stream()
                        .map(area -> area.withRange(moved.apply(area.range())))
                        .toList())
                .withRequests(scenario.requests().stream()
                        .map(request ->
                                request.mapPins(pin -> pin.stream().map(moved).toList()))
                        .toList());
    }

    /** A setting that has no effect on the scenario is out of sight. */
    @Override
    public boolean isOpen(Snapshot snapshot, Scenario scenario, Field<Scenario> field) {
        if (OF_THE_LINE.contains(field.name())) {
            return KnownLines.areDescribed(scenario) || !scenario.lineSystem().equals(LineSystem.DEFAULT);
        }
        return switch (field.name()) {
            case FAVOUR ->
                !scenario.services().isEmpty()
                        || scenario.requests().stream()
                                .anyMatch(request -> scenario.mustServe(request) && !request.pinned());
            case LEASE_YEARS ->
                scenario.topology().links().stream()
                        .anyMatch(link -> link.leasePerYear().signum() > 0);
            default -> true;
        };
    }

    @Override
    public List<Scenario> rows(Scenario scenario) {
        return List.of(scenario);
    }

    @Override
    Scenario withRows(Scenario scenario, List<Scenario> rows) {
        return rows.get(0);
    }

    @Override
    Scenario fresh(Scenario scenario) {
        return scenario;
    }
}
