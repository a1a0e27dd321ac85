package flexgrid.io.controller;

import flexgrid.equipment.Equipment;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.LiveTags;
import flexgrid.io.tree.Scalars;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.NetworkId;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the connectivity services of one file into live channels. Those that name one request are its segments. */
final class TapiChannels {
    private final Draft draft;
    private final ControllerNetwork network;
    private final List<TapiService> services = new ArrayList<>();

    TapiChannels(Draft draft, ControllerNetwork network) {
        this.draft = draft;
        this.network = network;
    }

    void add(TapiService service) {
        services.add(service);
    }

    void addToDraft() {
        Map<Set<String>, List<TapiService>> byRoute =
                services.stream().collect(Collectors.groupingBy(service -> Set.copyOf(service.route())));
        Map<List<FrequencyRange>, List<HeldSegment>> held = HeldSegment.of(draft).stream()
                .collect(Collectors.groupingBy(segment -> FrequencyRange.joined(segment.blocks())));
        Map<String, List<TapiService>> channels = new LinkedHashMap<>();
        Map<String, List<TapiService>> known = new LinkedHashMap<>();
        for (TapiService service : services) {
            Optional<TapiService> same = held.getOrDefault(service.blocks(), List.of()).stream()
                    .flatMap(segment -> service.as(segment).stream())
                    .findFirst();
            if (!service.route().isEmpty()
                    && ridesInAnother(service, byRoute.getOrDefault(Set.copyOf(service.route()), List.of()))) {
                draft.log().leaveOut("Services that ride in the spectrum of another", service.name());
            } else {
                TapiService placed = same.orElseGet(() -> named(service, channels.keySet()));
                (same.isPresent() ? known : channels)
                        .computeIfAbsent(placed.request(), key -> new ArrayList<>())
                        .add(placed);
            }
        }
        channels.forEach((id, segments) -> {
            segments.addAll(Objects.requireNonNullElse(known.remove(id), List.of()));
            draft.log().attempt(id, () -> add(id, segments));
        });
        known.forEach((id, segments) -> {
            segments.forEach(this::keepIds);
            draft.log()
                    .assume(
                            "A service with the ends and the spectrum of a live channel is that channel, and gives it its ids",
                            id);
        });
        draft.log()
                .read(Words.count(services.size(), "photonic service") + ", as "
                        + Words.count(channels.size() + known.size(), "live channel") + ".");
    }

    /** The service as the segment that has its UUID already; else as its own names say; else as a channel of its own. */
    private TapiService named(TapiService service, Set<String> taken) {
        List<String> item =
                network.known("service", service.uuid()).map(NetworkId::parts).orElse(List.of());
        if (item.size() != 4 || !item.get(3).matches("\\d{1,3}")) {
            return service.request().isEmpty()
                    ? service.as(Names.free(service.name(), Names.Suffix.BRACKETS, taken), false, 1)
                    : service;
        }
        TapiService placed = service.as(item.get(0), item.get(2).equals("backup"), Integer.parseInt(item.get(3)));
        TapiService reversed = placed.reversed();
        NetworkId start = port(reversed, 0);
        return !service.oneWay() && draft.ids().get(start.item()).uuid().equals(start.uuid()) ? reversed : placed;
    }

    /** A controller may list a media channel and its carrier as two services. Of two alike, the first counts. */
    private static boolean ridesInAnother(TapiService service, List<TapiService> onItsRoute) {
        boolean earlier = true;
        for (TapiService other : onItsRoute) {
            earlier &= !other.uuid().equals(service.uuid());
            if ((earlier || other.widthMHz() > service.widthMHz())
                    && (!other.oneWay() || (service.oneWay() && other.sites().equals(service.sites())))
                    && FrequencyRange.without(service.blocks(), other.blocks()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void add(String id, List<TapiService> segments) {
        List<TapiService> working = leg(segments, false);
        List<TapiService> backup = leg(segments, true);
        if (working.isEmpty()) {
            throw new InputException(
                    "", "The file has this channel's backup alone. Import a file with its working leg too.");
        }
        TapiService first = working.get(0);
        String to = working.get(working.size() - 1).sites().get(1);
        Optional<Mode> mode = mode(first.code());
        boolean listed = working.size() > 1
                || backup.size() > 1
                || segments.stream().anyMatch(segment -> !segment.code().equals(first.code()));
        boolean inModes =
                segments.stream().allMatch(segment -> mode(segment.code()).isPresent());
        BigDecimal gbps = Scalars.decimal(first.names().getOrDefault(TapiWriter.GBPS, ""), TapiWriter.GBPS);
        int slots = draft.grid().slotsFor(first.widthMHz());
        Request request = Request.of(id, first.sites().get(0), to, Demand.slots(slots, slots, 1));
        if (inModes) {
            BigDecimal rate = gbps == null
                    ? mode.orElseThrow()
                            .gbps()
                            .multiply(BigDecimal.valueOf(Math.max(
                                    1,
                                    slots
                                            / draft.grid()
                                                    .slotsFor(mode.orElseThrow().widthMHz()))))
                    : gbps;
            request = request.withDemand(new Demand.Rate(
                    rate,
                    rate,
                    BigDecimal.ONE,
                    listed ? null : mode.orElseThrow().name()));
        } else {
            request = LiveTags.keep(request, gbps, first.code(), draft.log());
        }
        if (draft.requests().has(id)) {
            request = earlier(request);
        }
        request = request.withOneWay(first.oneWay())
                .withRoute(route(working))
                .withSegments(listed ? pinned(working, inModes) : List.of());
        if (!backup.isEmpty()) {
            String disjoint = backup.get(0).names().getOrDefault(TapiWriter.DISJOINT, "");
            Protection asked = Protection.of(Stream.of(Disjointness.values())
                    .filter(kind -> kind.id().equals(disjoint))
                    .findFirst()
                    .orElse(Disjointness.LINK));
            request = request.withProtection(Objects.requireNonNullElse(request.protection(), asked)
                    .withRoute(route(backup))
                    .withSegments(listed ? pinned(backup, inModes) : List.of()));
        }
        if (request.route().isEmpty()) {
            draft.log().warn("The file does not show the route of these live channels, so the planner chooses one", id);
        }
        if (segments.stream().anyMatch(segment -> segment.blocks().size() > 1)) {
            draft.change(scenario -> scenario.withContiguous(false));
        }
        draft.requests().put(id, new DraftRequest(request, blocks(working), blocks(backup)), id);
        segments.forEach(this::keepIds);
    }

    /** The request that has this channel's id already, with the channel's mode. */
    private Request earlier(Request channel) {
        Request earlier = draft.requests().get(channel.id()).request();
        if (!earlier.from().equals(channel.from()) || !earlier.to().equals(channel.to())) {
            throw new InputException(
                    "",
                    "An earlier request of this name runs from " + earlier.from() + " to " + earlier.to()
                            + ". Give it the service's ends, or another id.");
        }
        draft.log()
                .assume(
                        "A service with the id of an earlier request pins that request, which keeps its demand",
                        channel.id());
        return earlier.withToBuild(false)
                .withDemand(
                        earlier.demand() instanceof Demand.Rate rate && channel.demand() instanceof Demand.Rate lit
                                ? rate.withMode(lit.mode())
                                : earlier.demand());
    }

    private Optional<Mode> mode(String code) {
        String name = network.owner("mode", code, NetworkId.Subject.MODE).orElse(code);
        return draft.usableModes().stream()
                .filter(mode -> mode.name().equals(name))
                .findFirst();
    }

    private static List<TapiService> leg(List<TapiService> segments, boolean backup) {
        List<TapiService> leg = segments.stream()
                .filter(segment -> segment.backup() == backup)
                .sorted(Comparator.comparingInt(TapiService::segment))
                .toList();
        if (IntStream.range(0, leg.size()).anyMatch(i -> leg.get(i).segment() != i + 1)) {
            throw new InputException(
                    "",
                    "The file has only some segments of this channel, or one twice. Import a file with the whole channel.");
        }
        return leg;
    }

    private static List<String> route(List<TapiService> leg) {
        return leg.stream().flatMap(segment -> segment.route().stream()).toList();
    }

    private static List<FrequencyRange> blocks(List<TapiService> leg) {
        return leg.stream().flatMap(segment -> segment.blocks().stream()).toList();
    }

    /** Their slots only say how many blocks each has. The import places them once the grid is settled. */
    private List<PinnedSegment> pinned(List<TapiService> leg, boolean inModes) {
        return leg.stream()
                .map(segment -> new PinnedSegment(
                        segment.route(),
                        Collections.nCopies(segment.blocks().size(), new SlotRange(0, 1)),
                        inModes ? mode(segment.code()).orElseThrow().name() : null))
                .toList();
    }

    private void keepIds(TapiService segment) {
        network.keep(NetworkId.of(ControllerNames.service(segment.request(), segment.backup(), segment.segment()))
                .withUuid(segment.uuid()));
        network.keep(port(segment, 0));
        network.keep(port(segment, 1));
    }

    /** That of the segment's first carrier at its start, which is side 0, or at its other end. */
    private static NetworkId port(TapiService segment, int side) {
        Equipment.End end = new Equipment.End(
                segment.sites().get(side), segment.request(), segment.backup(), side == 0, 1, "", false);
        return NetworkId.of(new Equipment.Port(end, true).id())
                .withUuid(segment.points().get(side));
    }
}
