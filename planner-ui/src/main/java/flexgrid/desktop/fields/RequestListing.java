package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.text.Location;
import flexgrid.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The requests: what each asks for, and then what the plan gave it. */
final class RequestListing extends Listing<Request> {

    RequestListing() {
        super(
                Selection.Kind.REQUEST,
                "request",
                Location.Part.REQUESTS,
                Stream.of(
                                demandFields(),
                                routeFields(),
                                List.of(AvailabilityFields.target(
                                        Request::availabilityTargetPercent, Request::withAvailabilityTargetPercent)),
                                TrunkFields.all(),
                                LightpathFields.all())
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<Field<Request>> demandFields() {
        return List.of(
                Field.of("Id", "The request's name", Content.TEXT, 84, Request::id, Request::withId),
                Field.choice(
                        "From",
                        "The site where it starts",
                        124,
                        Listing::nodeIds,
                        Request::from,
                        (request, node) -> request.withEnds(node, request.to())),
                Field.choice(
                        "To",
                        "The site where it ends",
                        124,
                        Listing::nodeIds,
                        Request::to,
                        (request, node) -> request.withEnds(request.from(), node)),
                DemandFields.rate(),
                DemandFields.width(),
                amount(
                        DemandFields.PROFIT,
                        "What it earns for each slot, or for each Gb/s",
                        Demand.Width::profitPerSlot,
                        Demand.Rate::profitPerGbps,
                        (width, text) -> width.withProfitPerSlot(profit(text)),
                        (rate, text) -> rate.withProfitPerGbps(profit(text))),
                Field.flag("Required", "Never blocked", Request::required, Request::withRequired),
                Field.flag(
                        "One way",
                        "Lights only the fibres from its start to its end",
                        Request::oneWay,
                        Request::withOneWay),
                ProtectionField.<Request>of(
                        "1+1 protection, and what the backup may not share with the working route",
                        request -> protection(request).map(Protection::disjoint),
                        (request, kind) -> request.withProtection(kind.map(disjoint -> protection(request)
                                        .map(backup -> backup.withDisjoint(disjoint))
                                        .orElse(Protection.of(disjoint)))
                                .orElse(null))),
                Field.flag(
                        "Restored",
                        "After the cut of any one link or risk group, it is placed again",
                        Request::restoration,
                        Request::withRestoration),
                DemandFields.fromYear(Request::years, Request::withYears),
                DemandFields.untilYear(Request::years, Request::withYears),
                amount(
                        "Step",
                        "The width is a multiple of so many slots",
                        width -> width.stepSlots() == 1 ? "" : width.stepSlots(),
                        rate -> "",
                        (width, text) -> width.withStepSlots(text.isEmpty() ? 1 : Cells.whole(text)),
                        (rate, text) -> {
                            throw Cells.fault(
                                    "A bit rate takes its width from its mode. Give it a width in slots first.");
                        }),
                amount(
                        "Min GSNR dB",
                        "The least GSNR, in 0.1 nm, that its route must be able to promise",
                        width -> Objects.requireNonNullElse(width.minGsnrDb(), ""),
                        rate -> "",
                        (width, text) -> width.withMinGsnrDb(Cells.realOrNull(text)),
                        (rate, text) -> {
                            throw Cells.fault("A bit rate needs the GSNR of its mode. Give it a width in slots first.");
                        }),
                Field.choice(
                        "Only mode",
                        "The only mode allowed for a bit rate; empty for any that reaches",
                        100,
                        scenario -> Stream.concat(
                                        Stream.of(""),
                                        scenario.usableModes().stream().map(Mode::name))
                                .toList(),
                        request -> request.demand() instanceof Demand.Rate rate ? rate.mode() : null,
                        RequestListing::withMode));
    }

    private static List<Field<Request>> routeFields() {
        return List.of(
                Field.names(
                        "Fixed route",
                        "Link ids in order, with commas; empty to let the planner choose",
                        Listing::linkIds,
                        Request::route,
                        Request::withRoute),
                Field.names(
                        "Via",
                        "Sites to pass, in order",
                        Listing::nodeIds,
                        request -> request.rules().via(),
                        (request, nodes) -> withRules(request, rules -> rules.withVia(nodes))),
                Field.names(
                        "Avoid sites",
                        "Sites to keep away from",
                        Listing::nodeIds,
                        request -> request.rules().avoidNodes(),
                        (request, nodes) -> withRules(request, rules -> rules.withAvoidNodes(nodes))),
                Field.names(
                        "Avoid links",
                        "Links to keep away from",
                        Listing::linkIds,
                        request -> request.rules().avoidLinks(),
                        (request, links) -> withRules(request, rules -> rules.withAvoidLinks(links))),
                Field.of(
                        "Max km",
                        "The longest route allowed",
                        Content.NUMBER,
                        70,
                        request -> request.rules().maxKm(),
                        (request, text) -> withRules(request, rules -> rules.withMaxKm(Cells.realOrNull(text)))),
                Field.of(
                        "Max ms",
                        "The longest latency allowed, one way, in the fibre",
                        Content.NUMBER,
                        70,
                        request -> request.rules().maxLatencyMs(),
                        (request, text) -> withRules(request, rules -> rules.withMaxLatencyMs(Cells.realOrNull(text)))),
                Field.of(
                        "Max regenerators",
                        "The most sites at which a leg is regenerated; empty for any number",
                        Content.NUMBER,
                        130,
                        request -> request.rules().maxRegenerators(),
                        (request, text) -> withRules(
                                request,
                                rules -> rules.withMaxRegenerators(text.isEmpty() ? null : Cells.whole(text)))),
                Field.flag(
                        "Same frequency",
                        "The backup has the mode and the slots of the working leg",
                        request -> protection(request)
                                .filter(Protection::sameFrequency)
                                .isPresent(),
                        (request, same) -> same || request.protection() != null
                                ? withBackup(request, backup -> backup.withSameFrequency(same))
                                : request),
                Field.derived(
                        "Clients",
                        "The services that it was combined from",
                        Content.TEXT,
                        160,
                        (snapshot, request) ->
                                request.clients().stream().map(Client::id).toList()),
                Field.of(
                        "Pin",
                        "The slots of a live channel, such as 8-11. It is never moved.",
                        Content.TEXT,
                        80,
                        Request::pin,
                        RequestListing::withPin),
                Field.names(
                        "Backup route",
                        "The backup's link ids; empty to let the planner choose",
                        Listing::linkIds,
                        request -> protection(request).map(Protection::route).orElse(List.of()),
                        (request, links) -> withBackup(request, backup -> backup.withRoute(links))),
                Field.of(
                        "Backup pin",
                        "The slots of a live channel's backup",
                        Content.TEXT,
                        90,
                        request -> protection(request).map(Protection::pin),
                        (request, text) -> withBackup(
                                request,
                                backup -> backup.withPin(Cells.ranges(text))
                                        .withSegments(withFirstPin(backup.segments(), Cells.ranges(text))))),
                Field.tags(Request::tags, Request::withTags));
    }

    private static Field<Request> amount(
            String name,
            String help,
            Function<Demand.Width, Object> ofWidth,
            Function<Demand.Rate, Object> ofRate,
            BiFunction<Demand.Width, String, Demand> setWidth,
            BiFunction<Demand.Rate, String, Demand> setRate) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                74,
                request -> request.demand() instanceof Demand.Width width
                        ? ofWidth.apply(width)
                        : ofRate.apply((Demand.Rate) request.demand()),
                (request, text) -> request.withDemand(
                        request.demand() instanceof Demand.Width width
                                ? setWidth.apply(width, text)
                                : setRate.apply((Demand.Rate) request.demand(), text)));
    }

    private static BigDecimal profit(String text) {
        return text.isEmpty() ? BigDecimal.ONE : Cells.decimal(text);
    }

    private static Request withMode(Request request, String mode) {
        if (request.demand() instanceof Demand.Rate rate) {
            return request.withDemand(rate.withMode(mode.isEmpty() ? null : mode));
        }
        throw Cells.fault("Only a bit rate has a mode. Give it a rate first.");
    }

    private static Request withPin(Request request, String text) {
        List<SlotRange> pin = Cells.ranges(text);
        Request pinned = request.withPin(pin).withSegments(withFirstPin(request.segments(), pin));
        return pinned.pinned() || request.protection() == null
                ? pinned
                : withBackup(pinned, backup -> backup.withPin(List.of()));
    }

    /** The pin of a regenerated leg is that of its first segment, and the others stay. Without a pin, a leg has no segments. */
    private static List<PinnedSegment> withFirstPin(List<PinnedSegment> segments, List<SlotRange> pin) {
        return segments.isEmpty() || pin.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(segments.get(0).withPin(pin)),
                                segments.stream().skip(1))
                        .toList();
    }

    private static Optional<Protection> protection(Request request) {
        return Optional.ofNullable(request.protection());
    }

    private static Request withBackup(Request request, UnaryOperator<Protection> change) {
        return request.withProtection(change.apply(protection(request)
                .orElseThrow(() -> Cells.fault("This request has no backup. Choose its protection first."))));
    }

    private static Request withRules(Request request, UnaryOperator<RouteRules> change) {
        return request.withRules(change.apply(request.rules()));
    }

    @Override
    public List<Request> rows(Scenario scenario) {
        return scenario.requests();
    }

    @Override
    Scenario withRows(Scenario scenario, List<Request> rows) {
        return scenario.withRequests(rows);
    }

    @Override
    Request fresh(Scenario scenario) {
        List<String> ends = twoOf(nodeIds(scenario), "A request needs two sites. Draw them on the map first.");
        String id = Names.numbered(
                "r", scenario.requests().size() + 1, scenario.requestsById().keySet());
        boolean rates = scenario.requests().isEmpty()
                ? !scenario.modes().isEmpty()
                : scenario.requests().get(scenario.requests().size() - 1).demand() instanceof Demand.Rate;
        return Request.of(id, ends.get(0), ends.get(1), rates ? Demand.gbps(100, 100, 1) : Demand.slots(4, 4, 1));
    }

    @Override
    String id(Request row) {
        return row.id();
    }

    @Override
    Scenario renamed(Scenario scenario, String from, String to) {
        return RequestEdits.rename(scenario, from, to);
    }

    @Override
    public Scenario without(Scenario scenario, Set<String> keys) {
        return RequestEdits.delete(scenario, keys);
    }

    /** Only a pinned request can clash with others. */
    @Override
    Scenario around(Scenario scenario, Set<Integer> changed) {
        List<Request> rows = scenario.requests();
        boolean pins = changed.stream()
                .anyMatch(row -> row < rows.size() && rows.get(row).pinned());
        return super.around(scenario, changed)
                .withRequests(IntStream.range(0, rows.size())
                        .filter(row ->
                                changed.contains(row) || (pins && rows.get(row).pinned()))
                        .mapToObj(rows::get)
                        .toList());
    }

    @Override
    Scenario shown(Snapshot snapshot) {
        return snapshot.withTrunks();
    }

    @Override
    Scenario settled(Snapshot snapshot, Scenario edited) {
        return snapshot.settled(edited);
    }

    /** Of a trunk, only what pins it. */
    @Override
    public boolean isOpen(Snapshot snapshot, Request row, Field<Request> field) {
        return !snapshot.riders().isTrunk(row.id())
                || Set.of("First slot", "Slots", LightpathFields.PINNED).contains(field.name());
    }
}
