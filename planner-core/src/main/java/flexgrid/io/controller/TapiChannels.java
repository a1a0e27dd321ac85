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
    /**
     * A connectivity service.
     *
     * @param points the UUIDs of its two interface points
     * @param route empty if the file does not show it
     * @param code of its application; empty for none
     */
    record Lit(
            String uuid,
            String name,
            Map<String, String> names,
            List<String> sites,
            List<String> points,
            boolean oneWay,
            List<String> route,
            List<FrequencyRange> blocks,
            String code) {
        boolean backup() {
            return names.getOrDefault(TapiWriter.LEG, "").equals("backup");
        }

        int segment() {
            return Objects.requireNonNullElse(
                    Scalars.whole(names.getOrDefault(TapiWriter.SEGMENT, ""), TapiWriter.SEGMENT), 1);
        }

        long widthMHz() {
            return blocks.stream().mapToLong(FrequencyRange::widthMHz).sum();
        }
    }

    private final Draft draft;
    private final ControllerNetwork network;
    private final List<Lit> services = new ArrayList<>();

    TapiChannels(Draft draft, ControllerNetwork network) {
        this.draft = draft;
        this.network = network;
    }

    void add(Lit service) {
        services.add(service);
    }

    void addToDraft() {
        Map<Set<String>, List<Lit>> byRoute =
                services.stream().collect(Collectors.groupingBy(service -> Set.copyOf(service.route())));
        Map<String, List<Lit>> channels = new LinkedHashMap<>();
        for (Lit service : services) {
            if (!service.route().isEmpty()
                    && ridesInAnother(service, byRoute.getOrDefault(Set.copyOf(service.route()), List.of()))) {
                draft.log().leaveOut("Services that ride in the spectrum of another", service.name());
            } else {
                Optional<String> id = network.owner("service", service.uuid(), NetworkId.Subject.REQUEST)
                        .or(() -> Optional.ofNullable(service.names().get(TapiWriter.REQUEST)));
                channels.computeIfAbsent(
                                id.orElseGet(
                                        () -> Names.free(service.name(), Names.Suffix.BRACKETS, channels.keySet())),
                                key -> new ArrayList<>())
                        .add(service);
            }
        }
        channels.forEach((id, segments) -> draft.log().attempt(id, () -> add(id, segments)));
        draft.log()
                .read(Words.count(services.size(), "photonic service") + ", as "
                        + Words.count(channels.size(), "live channel") + ".");
    }

    /** A controller may list a media channel and its carrier as two services. Of two alike, the first counts. */
    private static boolean ridesInAnother(Lit service, List<Lit> onItsRoute) {
        boolean earlier = true;
        for (Lit other : onItsRoute) {
            earlier &= !other.uuid().equals(service.uuid());
            if ((earlier || other.widthMHz() > service.widthMHz())
                    && (!other.oneWay() || (service.oneWay() && other.sites().equals(service.sites())))
                    && FrequencyRange.without(service.blocks(), other.blocks()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void add(String id, List<Lit> segments) {
        List<Lit> working = leg(segments, false);
        List<Lit> backup = leg(segments, true);
        if (working.isEmpty()) {
            throw new InputException(
                    "", "The file has this channel's backup alone. Import a file with its working leg too.");
        }
        Lit first = working.get(0);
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
        segments.forEach(segment -> keepIds(id, segment));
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
        return (draft.modes().size() > 0 ? draft.modes().all() : Mode.DEFAULTS)
                .stream().filter(mode -> mode.name().equals(name)).findFirst();
    }

    private static List<Lit> leg(List<Lit> segments, boolean backup) {
        List<Lit> leg = segments.stream()
                .filter(segment -> segment.backup() == backup)
                .sorted(Comparator.comparingInt(Lit::segment))
                .toList();
        if (IntStream.range(0, leg.size()).anyMatch(i -> leg.get(i).segment() != i + 1)) {
            throw new InputException(
                    "",
                    "The file has only some segments of this channel, or one twice. Import a file with the whole channel.");
        }
        return leg;
    }

    private static List<String> route(List<Lit> leg) {
        return leg.stream().flatMap(segment -> segment.route().stream()).toList();
    }

    private static List<FrequencyRange> blocks(List<Lit> leg) {
        return leg.stream().flatMap(segment -> segment.blocks().stream()).toList();
    }

    /** Their slots only say how many blocks each has. The import places them once the grid is settled. */
    private List<PinnedSegment> pinned(List<Lit> leg, boolean inModes) {
        return leg.stream()
                .map(segment -> new PinnedSegment(
                        segment.route(),
                        Collections.nCopies(segment.blocks().size(), new SlotRange(0, 1)),
                        inModes ? mode(segment.code()).orElseThrow().name() : null))
                .toList();
    }

    private void keepIds(String request, Lit segment) {
        network.keep(NetworkId.of(ControllerNames.service(request, segment.backup(), segment.segment()))
                .withUuid(segment.uuid()));
        for (int side = 0; side < 2; side++) {
            Equipment.End end =
                    new Equipment.End(segment.sites().get(side), request, segment.backup(), side == 0, 1, "", false);
            network.keep(NetworkId.of(new Equipment.Port(end, true).id())
                    .withUuid(segment.points().get(side)));
        }
    }
}
