package flexgrid.desktop.fields;

import flexgrid.chart.Captions;
import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.BlockMove;
import flexgrid.edit.RequestEdits;
import flexgrid.io.table.ItuChannels;
import flexgrid.model.Block;
import flexgrid.model.Grid;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.optics.PlanWarnings;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the plan gave a request, or why it gave nothing. Changing where a lightpath lies pins it there. */
public final class LightpathFields {
    public static final String STATUS = "Status";
    public static final String REASON = "Reason";
    public static final String PINNED = "Pinned";
    public static final String BLOCKED = "Blocked";
    public static final String NARROWED = "Narrowed";

    public static final String WARNING = "Warning";
    public static final String MARGIN = "Margin dB";
    public static final String BACKUP_MARGIN = "Backup margin dB";
    static final String EARNS = "Earns";

    private LightpathFields() {}

    static List<Field<Request>> all() {
        return Stream.of(
                        outcome(),
                        MarginFields.sentences(),
                        placement(),
                        service(),
                        MarginFields.figures(),
                        backupAndPin())
                .flatMap(List::stream)
                .toList();
    }

    /** Whether a cell says that a request is blocked, or that something is wrong with its lightpath. */
    public static boolean isAlarming(Field<?> field, String text) {
        return switch (field.name()) {
            case STATUS -> text.equals(BLOCKED);
            case WARNING -> !text.isEmpty();
            case MARGIN, BACKUP_MARGIN -> text.startsWith("-") || text.equals("none");
            default -> false;
        };
    }

    private static List<Field<Request>> outcome() {
        return List.of(
                Field.derived(STATUS, "What the plan did with it", Content.TEXT, 90, LightpathFields::status),
                lit(WARNING, "What is wrong with its lightpath", Content.TEXT, 240, LightpathFields::warnings),
                Field.derived(
                        "Change",
                        "What the latest run did to its lightpath",
                        Content.TEXT,
                        130,
                        (snapshot, request) -> Optional.of(snapshot.changes().words(request.id()))
                                .filter(words -> !words.isEmpty())
                                .map(Words::capitalised)),
                Field.derived(
                        "Asks for",
                        "The width or rate that it asks for",
                        Content.TEXT,
                        118,
                        (snapshot, request) -> DemandFields.withUnit(request.demand())),
                Field.derived(
                        REASON,
                        "Why it is blocked, or got less than its maximum",
                        Content.PROSE,
                        760,
                        (snapshot, request) -> reason(snapshot, request).map(Reason::text)),
                lit(
                        "Spectrum",
                        "Its width, centre and slots",
                        Content.PROSE,
                        200,
                        (snapshot, path) -> path.working().segments().size() > 1
                                ? ""
                                : spectrum(snapshot.scenario().grid(), path.working())),
                lit(
                        "Segments",
                        "Each stretch from one transceiver to the next, with its mode and its slots",
                        Content.PROSE,
                        200,
                        LightpathFields::segments),
                lit(
                        "Path",
                        "The sites that it passes",
                        Content.PROSE,
                        200,
                        (snapshot, path) -> sites(snapshot, path, false)
                                + (km(snapshot, path.working()) instanceof BigDecimal km
                                        ? " (" + Cells.text(km) + " km)"
                                        : "")),
                lit(
                        "Carried as",
                        "Its rate, carriers and mode",
                        Content.PROSE,
                        200,
                        (snapshot, path) -> Optional.ofNullable(path.transmission())
                                .filter(sent -> !path.hasSegments())
                                .map(sent -> carriers(sent, path.backup() == null))));
    }

    private static List<Field<Request>> placement() {
        return List.of(
                lit(
                        "Route",
                        "The sites that it passes",
                        Content.TEXT,
                        260,
                        (snapshot, path) -> sites(snapshot, path, false)),
                lit(
                        "Links",
                        "The links that it uses",
                        Content.TEXT,
                        190,
                        (snapshot, path) -> path.working().route()),
                lit(
                        "km",
                        "The length of its route",
                        Content.NUMBER,
                        60,
                        (snapshot, path) -> km(snapshot, path.working())),
                lit(
                                "First slot",
                                "Its lowest slot. Changing this pins it.",
                                Content.NUMBER,
                                76,
                                (snapshot, path) -> firstBlock(path).map(Block::firstSlot))
                        .setBy((snapshot, request, text) ->
                                moved(snapshot, request, range -> new SlotRange(Cells.whole(text), range.slots()))),
                lit(
                                "Slots",
                                "Its width in slots. Changing this pins it.",
                                Content.NUMBER,
                                54,
                                (snapshot, path) -> path.working().slots())
                        .setBy((snapshot, request, text) ->
                                moved(snapshot, request, range -> new SlotRange(range.firstSlot(), Cells.whole(text)))),
                ofBlocks("Centre THz", "The centre frequency", 92, (grid, block) -> grid.centreTHz(block.range())),
                ofBlocks(
                        "nm",
                        "The wavelength of the centre",
                        74,
                        (grid, block) -> ItuChannels.nm(grid.centreTHz(block.range()))),
                ofBlocks(
                        "Channel",
                        "The name of the centre on the 50 GHz ITU grid: C21 is 192.1 THz",
                        70,
                        (grid, block) -> ItuChannels.name(grid.centreTHz(block.range()))),
                ofBlocks("Width GHz", "The width", 86, (grid, block) -> grid.widthGHz(block.slots())),
                ofBlocks(
                        "n",
                        "ITU-T G.694.1: the centre is 193.1 THz + n × 6.25 GHz",
                        54,
                        (grid, block) -> Cells.text(block.n())),
                ofBlocks("m", "ITU-T G.694.1: the width is m × 12.5 GHz", 42, (grid, block) -> Cells.text(block.m())));
    }

    private static List<Field<Request>> service() {
        return List.of(
                lit(
                        "Mode",
                        "The transceiver mode of each segment",
                        Content.TEXT,
                        100,
                        (snapshot, path) -> path.segments(path.working()).stream()
                                .map(Segment::transmission)
                                .filter(Objects::nonNull)
                                .map(Transmission::mode)
                                .toList()),
                lit(
                        "Regenerated at",
                        "The sites that regenerate it, on either leg",
                        Content.TEXT,
                        150,
                        (snapshot, path) -> path.hasSegments() ? RoutedSegment.sites(snapshot.segments(path)) : ""),
                lit(
                        "Latency ms",
                        "One way, in the fibre of its working route",
                        Content.NUMBER,
                        88,
                        (snapshot, path) -> RoutedSegment.latencyMs(snapshot.segments(path), false)),
                carried("Carriers", "How many carriers lie side by side", Content.NUMBER, 68, Transmission::carriers),
                carried("Gb/s", "The rate that it carries", Content.NUMBER, 56, Transmission::gbps));
    }

    private static List<Field<Request>> backupAndPin() {
        return List.of(
                lit(
                        "Backup",
                        "The backup's frequency and route",
                        Content.TEXT,
                        190,
                        (snapshot, path) -> Optional.ofNullable(path.backup())
                                .map(leg -> (leg.segments().size() > 1
                                                ? "Regenerated,"
                                                : leg.ranges().stream()
                                                                .map(range ->
                                                                        snapshot.scenario()
                                                                                        .grid()
                                                                                        .centreTHz(range) + " THz")
                                                                .collect(Collectors.joining(", "))
                                                        + ", slots " + Cells.text(leg.ranges()))
                                        + " on " + sites(snapshot, path, true))),
                Field.derived(
                        EARNS,
                        "Its profit in this plan",
                        Content.NUMBER,
                        66,
                        (snapshot, request) ->
                                snapshot.lightpath(request.id()).map(path -> path.profit(request.demand()))),
                Field.<Request>derived(
                                "Pinned",
                                "It stays on its route and slots, unless it is movable",
                                Content.FLAG,
                                62,
                                (snapshot, request) -> request.pinned())
                        .setBy((snapshot, request, text) -> Cells.flag(text)
                                ? RequestEdits.pinned(request, lightpath(snapshot, request))
                                : RequestEdits.unpinned(request)),
                Field.flag(
                        "To build",
                        "Its pin is not lit yet, so its transceivers are still to buy",
                        Request::toBuild,
                        Request::withToBuild),
                Field.flag(
                        "Movable",
                        "This live channel may be retuned or rerouted, within the limit on changes",
                        Request::movable,
                        Request::withMovable));
    }

    static Field<Request> lit(
            String name, String help, Content content, double width, BiFunction<Snapshot, Lightpath, Object> value) {
        return Field.derived(
                name,
                help,
                content,
                width,
                (snapshot, request) -> snapshot.lightpath(request.id()).map(path -> value.apply(snapshot, path)));
    }

    private static Field<Request> ofBlocks(
            String name, String help, double width, BiFunction<Grid, Block, Object> value) {
        return lit(
                name,
                help,
                Content.NUMBER,
                width,
                (snapshot, path) -> path.working().blocks().stream()
                        .map(block -> value.apply(snapshot.scenario().grid(), block))
                        .toList());
    }

    static Field<Request> carried(
            String name, String help, Content content, double width, Function<Transmission, @Nullable Object> value) {
        return lit(
                name,
                help,
                content,
                width,
                (snapshot, path) -> Optional.ofNullable(path.transmission()).map(value));
    }

    private static String sites(Snapshot snapshot, Lightpath lightpath, boolean backup) {
        return snapshot.segments(lightpath).stream()
                .filter(routed -> routed.backup() == backup)
                .flatMap(routed -> routed.nodes().stream().skip(routed.regenerated() ? 1 : 0))
                .collect(Collectors.joining(" > "));
    }

    private static String spectrum(Grid grid, Leg leg) {
        return leg.ranges().stream()
                .map(range -> Captions.frequency(grid, range) + "\n" + Captions.itu(grid, range) + ", slots "
                        + Captions.slots(range))
                .collect(Collectors.joining("\n"));
    }

    private static String segments(Snapshot snapshot, Lightpath lightpath) {
        Grid grid = snapshot.scenario().grid();
        return (lightpath.hasSegments() ? snapshot.segments(lightpath) : List.<RoutedSegment>of())
                .stream()
                        .map(routed -> name(routed)
                                + Optional.ofNullable(routed.segment().transmission())
                                        .map(sent -> ": " + sent.carriers() + " × " + sent.mode())
                                        .orElse("")
                                + routed.segment().ranges().stream()
                                        .map(range -> "\n" + Captions.frequency(grid, range))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n"));
    }

    private static String carriers(Transmission transmission, boolean oneLeg) {
        Double margin = transmission.reachMarginKm();
        return Cells.text(transmission.gbps()) + " Gb/s on " + transmission.carriers() + " × " + transmission.mode()
                + (margin == null
                        ? ""
                        : ", " + Captions.number(margin, 0) + " km within reach"
                                + (oneLeg ? "" : " on the longer leg"));
    }

    static String name(RoutedSegment routed) {
        return (routed.backup() ? "Backup " : "") + routed.from() + " to " + routed.to();
    }

    private static String warnings(Snapshot snapshot, Lightpath lightpath) {
        return Words.capitalised(snapshot.warnings().all().stream()
                .filter(warning -> warning.request().equals(lightpath.request()))
                .map(PlanWarnings.Warning::text)
                .collect(Collectors.joining("; ")));
    }

    private static String status(Snapshot snapshot, Request request) {
        if (snapshot.blocked(request.id()).isPresent()) {
            return BLOCKED;
        }
        return request.pinned()
                ? PINNED
                : snapshot.lightpath(request.id())
                        .map(path -> path.narrowed() == null ? "Carried" : NARROWED)
                        .orElse("");
    }

    private static Optional<Reason> reason(Snapshot snapshot, Request request) {
        return snapshot.blocked(request.id())
                .or(() -> snapshot.lightpath(request.id()).map(Lightpath::narrowed));
    }

    private static Object km(Snapshot snapshot, Leg leg) {
        long metres = leg.route().stream()
                .flatMap(id -> snapshot.link(id).stream())
                .mapToLong(Link::lengthMetres)
                .sum();
        return metres == 0 ? "" : BigDecimal.valueOf(metres, 3).setScale(1, RoundingMode.HALF_UP);
    }

    private static Optional<Block> firstBlock(Lightpath lightpath) {
        return lightpath.working().blocks().stream().findFirst();
    }

    private static Lightpath lightpath(Snapshot snapshot, Request request) {
        return snapshot.lightpath(request.id())
                .orElseThrow(() ->
                        Cells.fault(request.id() + " has no lightpath. Plan first, or type its slots under Pin."));
    }

    private static Request moved(Snapshot snapshot, Request request, UnaryOperator<SlotRange> change) {
        Lightpath planned = lightpath(snapshot, request);
        // A pin that the same paste has just set is newer than the snapshot.
        Lightpath lightpath = RequestEdits.lightpathsAfterEdit(
                        snapshot.scenario().withRequests(List.of(request)), List.of(planned))
                .get(0);
        if (lightpath.working().blocks().size() != 1) {
            throw Cells.fault(request.id() + " has several blocks. Drag them one by one, or type them under Pin.");
        }
        SlotRange held = lightpath.working().ranges().get(0);
        SlotRange range = change.apply(held);
        if (range.slots() < 1) {
            throw Cells.fault("A lightpath takes at least one slot.");
        }
        return RequestEdits.pinned(
                request,
                new BlockMove(snapshot.scenario(), List.of(), request, lightpath, 0, held)
                        .at(range)
                        .lightpath());
    }
}
