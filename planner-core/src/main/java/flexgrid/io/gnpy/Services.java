package flexgrid.io.gnpy;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns services into requests as wide as GNPy makes them: the bandwidth over the mode's rate, rounded up, times the
 * spacing, rounded up to 12.5 GHz. GNPy takes spectrum in both directions, whatever {@code bidirectional} says.
 */
final class Services {
    private final Draft draft;
    private final ImportLog log;
    private final Uids uids;
    private final Transceivers transceivers;
    private final Hops hops;
    /** The requests as they were before this file. */
    private final Map<String, Request> earlier;

    private final Set<String> seen = new HashSet<>();

    Services(Draft draft, Uids uids, Transceivers transceivers) {
        this.draft = draft;
        this.uids = uids;
        this.transceivers = transceivers;
        log = draft.log();
        uids.recall(draft);
        earlier = new HashMap<>();
        draft.requests().all().forEach(wanted -> earlier.put(wanted.request().id(), wanted.request()));
        hops = new Hops(draft, uids);
        log.attempt("", draft::requireNetwork);
    }

    /** Adds a response. GNPy joins like services, with a bar between their ids; if each kept its own slots, they are parted again. */
    void addResponse(GnpyService response) {
        List<String> ids = List.of(response.id().split(" \\| ", -1));
        if (ids.size() == 1 || ids.size() != response.slots().size()) {
            add(response);
            return;
        }
        long allM = response.slots().stream()
                .mapToLong(slot -> Objects.requireNonNull(slot.m()))
                .sum();
        for (int i = 0; i < ids.size(); i++) {
            GnpyService.Slot slot = response.slots().get(i);
            Request asked = earlier.containsKey(ids.get(i))
                    ? earlier.get(ids.get(i))
                    : GnpyNames.protectedBy(ids.get(i)).map(earlier::get).orElse(null);
            BigDecimal gbps = asked != null
                            && asked.demand() instanceof Demand.Rate rate
                            && rate.minGbps().compareTo(rate.maxGbps()) == 0
                    ? rate.maxGbps()
                    : response.gbps()
                            .multiply(BigDecimal.valueOf(Objects.requireNonNull(slot.m())))
                            .divide(BigDecimal.valueOf(allM), Limits.GBPS_DECIMALS, RoundingMode.DOWN);
            add(new GnpyService(
                    ids.get(i),
                    response.source(),
                    response.destination(),
                    response.type(),
                    response.mode(),
                    0,
                    gbps,
                    List.of(slot),
                    response.hops(),
                    response.tags(),
                    response.place()));
        }
    }

    /** After the last service: a live channel that an export named as another's backup becomes that backup again. */
    void joinBackups() {
        for (String id : List.copyOf(draft.requests().ids())) {
            Optional<String> mainId = GnpyNames.protectedBy(id)
                    .filter(main -> seen.contains(id)
                            && !earlier.containsKey(id)
                            && draft.requests().has(main));
            if (mainId.isPresent()) {
                join(draft.requests().get(mainId.get()), draft.requests().get(id));
            }
        }
        for (String id : seen) {
            if (earlier.containsKey(id)
                    && earlier.get(id).protection() != null
                    && draft.requests().has(id)
                    && draft.requests().get(id).request().protection() == null) {
                log.leaveOut("The protection of requests whose backup got no spectrum from GNPy", id);
            }
        }
    }

    private void join(DraftRequest main, DraftRequest backup) {
        Request request = main.request();
        Request second = backup.request();
        Protection before =
                earlier.containsKey(request.id()) ? earlier.get(request.id()).protection() : null;
        if (before != null && !seen.contains(request.id())) {
            log.leaveOut("Backups whose working leg got no spectrum from GNPy", second.id());
            draft.removeRequest(second.id());
        } else if (main.pin().size() == 1
                && backup.pin().size() == 1
                && main.pin().get(0).widthMHz() == backup.pin().get(0).widthMHz()
                && request.from().equals(second.from())
                && request.to().equals(second.to())
                && !request.route().isEmpty()
                && !second.route().isEmpty()
                && Collections.disjoint(request.route(), second.route())) {
            Protection protection = Protection.of(before == null ? Disjointness.LINK : before.disjoint())
                    .withRoute(second.route());
            draft.requests()
                    .update(
                            request.id(),
                            old -> new DraftRequest(request.withProtection(protection), main.pin(), backup.pin()));
            draft.removeRequest(second.id());
            log.assume(
                    "A service named as another's backup is that one's backup, and no request of its own", second.id());
        }
    }

    /** Adds a service, or notes its faults. A response's takes the place of the requests that it answers. */
    void add(GnpyService service) {
        seen.add(service.id());
        List<Mode> modes = new ArrayList<>();
        List<String> ends = new ArrayList<>();
        log.attempt(
                service.place(), () -> modes.addAll(transceivers.candidates(service.type(), service.mode(), draft)));
        for (String uid : draft.network().nodes().size() == 0
                ? List.<String>of()
                : List.of(service.source(), service.destination())) {
            uids.findNode(uid, draft.network())
                    .ifPresentOrElse(
                            ends::add,
                            () -> log.fault(service.place(), uids.unknown("transceiver or site", uid, draft)));
        }
        if (ends.size() == 2 && !modes.isEmpty()) {
            log.attempt(service.place(), () -> add(service, ends, modes));
        }
    }

    /**
     * Keeps requests apart, two by two.
     *
     * @param kind GNPy's words, such as "node link"
     */
    void keepApart(List<String> ids, String kind) {
        Disjointness disjoint = Disjointness.LINK;
        if (kind.contains("srlg")) {
            disjoint = Disjointness.RISK_GROUP;
        } else if (kind.contains("node")) {
            disjoint = Disjointness.NODE;
        }
        for (String id : ids) {
            if (!seen.contains(id) && !draft.requests().has(id)) {
                throw new InputException("", log.unknown("service", id, seen, "Name one that the file lists."));
            }
        }
        List<String> present =
                ids.stream().filter(draft.requests()::has).distinct().toList();
        for (int i = 0; i < present.size(); i++) {
            for (String other : present.subList(i + 1, present.size())) {
                draft.keepApart(new DisjointPair(present.get(i), other, disjoint));
            }
        }
    }

    /** GNPy only keeps services on different links, so its files may ask for different nodes and yet route both through one. */
    void allowSharedNodes() {
        draft.changePairs(pair -> {
            if (pair.disjoint() != Disjointness.NODE
                    || !Stream.of(pair.first(), pair.second()).allMatch(draft.requests()::has)
                    || !(seen.contains(pair.first()) || seen.contains(pair.second()))) {
                return pair;
            }
            Request first = draft.requests().get(pair.first()).request();
            Request second = draft.requests().get(pair.second()).request();
            Set<String> shared = new LinkedHashSet<>(fixedNodes(first));
            shared.retainAll(fixedNodes(second));
            shared.removeIf(node -> Stream.of(first, second)
                    .allMatch(request ->
                            request.from().equals(node) || request.to().equals(node)));
            if (shared.isEmpty()) {
                return pair;
            }
            log.warn(
                    "These should share no node, but their own hops meet. They are only kept on different links, as in GNPy",
                    pair.first() + " and " + pair.second() + " at " + String.join(", ", shared));
            return pair.withDisjoint(Disjointness.LINK);
        });
    }

    private List<String> fixedNodes(Request request) {
        return Stream.of(
                        draft.network().walk(request.from(), request.route()),
                        request.rules().via(),
                        List.of(request.to()))
                .flatMap(List::stream)
                .toList();
    }

    private void add(GnpyService service, List<String> ends, List<Mode> modes) {
        if (ends.get(0).equals(ends.get(1))) {
            log.leaveOut("Services between two transceivers of one ROADM, which light no link", service.id());
            return;
        }
        long givenMHz = service.slots().stream().allMatch(slot -> slot.m() != null)
                ? service.slots().stream()
                        .mapToLong(slot -> FrequencyRange.itu(0, Objects.requireNonNull(slot.m()))
                                .widthMHz())
                        .sum()
                : 0;
        int spacingMHz = service.spacingMHz() > 0
                ? service.spacingMHz()
                : (int) Math.min(Limits.WIDTH_MHZ, givenMHz / Transceivers.channels(service.gbps(), modes.get(0)));
        List<Mode> fitting =
                modes.stream().filter(mode -> mode.widthMHz() <= spacingMHz).toList();
        if (fitting.isEmpty() && service.mode().isEmpty()) {
            log.leaveOut(
                    "Services whose spacing is too narrow for every mode of their transceiver, which GNPy blocks",
                    service.id());
            return;
        }
        if (fitting.isEmpty()) {
            throw new InputException(
                    "",
                    "The spacing, " + ghz(spacingMHz) + " GHz, is below the "
                            + ghz(modes.get(0).widthMHz()) + " GHz that "
                            + modes.get(0).name() + " needs. Widen it, or name another mode.");
        }
        int channelMHz = Transceivers.channelMHz(spacingMHz);
        Mode mode = fitting.stream()
                .filter(one -> Transceivers.channels(service.gbps(), one) * channelMHz <= givenMHz)
                .findFirst()
                .orElse(fitting.get(0));
        if (service.mode().isEmpty()) {
            log.assume(
                    "GNPy chooses a mode by signal quality. A service that names none has the slowest that fits",
                    service.id());
        }
        if (service.gbps().signum() == 0) {
            log.assume("A service with no bandwidth is one channel", service.id());
        }
        BigDecimal gbps = service.gbps().signum() == 0 ? mode.gbps() : draft.rate(service.gbps());
        long neededMHz = Transceivers.channels(gbps, mode) * channelMHz;
        List<FrequencyRange> pin = pin(service, neededMHz);
        Request request = hops.apply(
                Request.of(service.id(), ends.get(0), ends.get(1), Demand.slots(1, 1, 1)),
                service.hops(),
                !pin.isEmpty());
        Map<String, String> tags = tags(service, ends);
        if (tags.containsKey(GnpyTags.of("tx_power"))) {
            log.leaveOut(
                    "Our margins take every transmitter at the equipment's power, and not at the tx_power of these",
                    service.id());
        }
        if (service.spacingMHz() == 0) {
            replaceAnswered(service.id(), tags);
        }
        log.assume(
                "A service is carried whole or not at all, takes spectrum in both directions, and earns 1 per Gb/s.");
        if (pin.size() <= 1 && (givenMHz == 0 || givenMHz == neededMHz || (givenMHz > neededMHz && !pin.isEmpty()))) {
            Demand rate = new Demand.Rate(gbps, gbps, BigDecimal.ONE, Transceivers.atSpacing(mode, spacingMHz, draft));
            store(request.withDemand(rate).withTags(tags), pin, service);
            return;
        }
        tags.putAll(mode.tags());
        tags.put(GnpyTags.SPACING, ghz(spacingMHz));
        addByWidth(request, tags, gbps, givenMHz, pin, service);
    }

    /** For a service whose M is not that of its channels, or whose blocks lie apart. */
    private void addByWidth(
            Request request,
            Map<String, String> tags,
            BigDecimal gbps,
            long totalMHz,
            List<FrequencyRange> pin,
            GnpyService service) {
        BigDecimal perSlot = gbps.divide(BigDecimal.valueOf(draft.grid().slotsFor(totalMHz)), MathContext.DECIMAL32);
        log.assume(
                pin.size() > 1
                        ? "A service with blocks that lie apart is one live channel for each"
                        : "A service whose M is not that of its channels has that M",
                service.id());
        for (int i = 0; i < Math.max(1, pin.size()); i++) {
            int slots =
                    draft.grid().slotsFor(pin.isEmpty() ? totalMHz : pin.get(i).widthMHz());
            tags.put(
                    GnpyTags.GBPS,
                    Table.text(perSlot.multiply(BigDecimal.valueOf(slots))
                            .setScale(Limits.GBPS_DECIMALS, RoundingMode.HALF_UP)));
            Request part = request.withId(i == 0 ? request.id() : request.id() + " #" + (i + 1))
                    .withDemand(new Demand.Width(slots, slots, 1, perSlot));
            store(part.withTags(tags), pin.isEmpty() ? pin : List.of(pin.get(i)), service);
        }
    }

    private List<FrequencyRange> pin(GnpyService service, long neededMHz) {
        List<GnpyService.Slot> slots = service.slots();
        if (slots.stream().allMatch(slot -> slot.n() != null && (slot.m() != null || slots.size() == 1))) {
            return FrequencyRange.joined(slots.stream()
                    .map(slot -> FrequencyRange.itu(
                            Objects.requireNonNull(slot.n()),
                            slot.m() == null ? neededMHz / (2 * FrequencyRange.ITU_STEP_MHZ) : slot.m()))
                    .toList());
        }
        if (slots.size() > 1) {
            log.leaveOut(
                    "The blocks of services that fix only some of several, which are planned as one block",
                    service.id());
        }
        return List.of();
    }

    /** GNPy joins like services, and their ids with a bar. */
    private void replaceAnswered(String responseId, Map<String, String> tags) {
        for (String id : Stream.concat(Stream.of(responseId), Stream.of(responseId.split(" \\| ", -1)))
                .filter(draft.requests()::has)
                .distinct()
                .toList()) {
            draft.requests().get(id).request().tags().forEach((key, value) -> {
                if (!Set.of(GnpyTags.TYPE, GnpyTags.MODE, GnpyTags.SPACING, GnpyTags.GBPS)
                        .contains(key)) {
                    tags.putIfAbsent(key, value);
                }
            });
            log.assume("A response takes the place of its services", id);
            if (!id.equals(responseId)) {
                draft.removeRequest(id);
            }
        }
    }

    private void store(Request request, List<FrequencyRange> pin, GnpyService service) {
        DraftRequest wanted = new DraftRequest(request, pin, List.of());
        if (service.spacingMHz() == 0) {
            draft.requests().put(request.id(), wanted, service.place());
        } else {
            draft.requests().add(request.id(), wanted, service.place());
        }
    }

    private Map<String, String> tags(GnpyService service, List<String> ends) {
        Map<String, String> tags = new HashMap<>(service.tags());
        for (int end = 0; end < 2; end++) {
            String uid = end == 0 ? service.source() : service.destination();
            if (uids.isNodeUid(uid)
                    && !draft.network().nodes().get(ends.get(end)).tags().containsValue(uid)) {
                tags.put(end == 0 ? GnpyTags.SOURCE : GnpyTags.DESTINATION, uid);
            }
        }
        return tags;
    }

    private static String ghz(int mhz) {
        return Table.text(BigDecimal.valueOf(mhz, 3));
    }
}
