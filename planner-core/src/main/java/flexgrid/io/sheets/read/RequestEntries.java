package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.LiveTags;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Years;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of each request, which may be many, and adds the requests to the draft once the table is read. */
final class RequestEntries {
    /** A row, whose request has no true demand yet. */
    record Entry(
            Request request,
            Widths.Asked asked,
            List<FrequencyRange> pin,
            List<FrequencyRange> backupPin,
            boolean backup,
            String place) {}

    private final Rows rows;
    private final Draft draft;
    private final ImportLog log;
    private final Widths widths;
    private final ClientRows clients;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<Entry> additions = new ArrayList<>();

    /** The requests whose first row is a segment. Its mode is not the only one that the request allows. */
    private final Set<String> ownModes = new HashSet<>();

    private final SegmentRows segments = new SegmentRows();
    private double givenGbps;
    private double keptGbps;

    RequestEntries(Rows rows, Draft draft, Widths widths, ClientRows clients) {
        this.rows = rows;
        this.draft = draft;
        this.widths = widths;
        this.clients = clients;
        log = draft.log();
    }

    int size() {
        return entries.size();
    }

    boolean has(String id) {
        return entries.containsKey(id);
    }

    /** The first row of a request. */
    @Nullable
    Entry get(String id) {
        return entries.get(id);
    }

    /** Null if there is no such request, or if its first row is only a segment of it. */
    @Nullable
    Request whole(String id) {
        Entry entry = entries.get(id);
        return entry == null || ownModes.contains(id) ? null : entry.request();
    }

    /** Takes a first row, or one that adds to another. Returns false if a first row has its id already. */
    boolean take(Entry entry, boolean adds) {
        return adds ? additions.add(entry) : entries.putIfAbsent(entry.request().id(), entry) == null;
    }

    void takeSegment(
            Request named, Widths.Asked asked, int segment, FrequencyRange span, boolean backup, boolean adds) {
        segments.add(
                new SegmentRows.Row(named, backup, segment, span, asked.mode().isEmpty() ? null : asked.mode()));
        Entry entry = new Entry(
                named,
                asked,
                new ArrayList<>(adds ? List.of() : List.of(span)),
                new ArrayList<>(0),
                false,
                rows.place());
        if (adds) {
            additions.add(entry);
        } else {
            entries.put(named.id(), entry);
            ownModes.add(named.id());
        }
    }

    /** Nothing is added to a request of which some row has a fault. */
    void addToDraft(Set<String> faultyIds) {
        additions.stream()
                .filter(addition -> !faultyIds.contains(addition.request().id()))
                .forEach(addition -> log.attempt(addition.place(), () -> extend(addition)));
        entries.values().forEach(entry -> log.attempt(entry.place(), () -> add(entry)));
        log.compare(rows.within("The rates"), givenGbps, keptGbps, "Gb/s");
        if (keptGbps > 0) {
            log.read(rows.within("Requests for " + ImportLog.amount(keptGbps, "Gb/s") + " in all."));
        }
    }

    private void extend(Entry addition) {
        String id = addition.request().id();
        Entry main = entries.get(id);
        if (main == null) {
            throw new InputException(
                    "",
                    "This row adds to the request " + Suggestions.quoted(id)
                            + ", which has no first block of a working leg. Add that row.");
        }
        List<FrequencyRange> pin = addition.backup() ? main.backupPin() : main.pin();
        pin.addAll(addition.pin());
        if (pin.size() > 1 && draft.settings().contiguous() && !draft.gridGiven()) {
            draft.change(scenario -> scenario.withContiguous(false));
            log.assume("Lightpaths need not be contiguous, since a live channel has several blocks.");
        }
        if (addition.backup()) {
            Protection protection = Objects.requireNonNullElse(
                            main.request().protection(), Protection.of(Disjointness.LINK))
                    .withRoute(addition.request().route())
                    .withPin(List.of());
            entries.put(
                    id,
                    new Entry(
                            main.request().withProtection(protection),
                            main.asked(),
                            main.pin(),
                            main.backupPin(),
                            false,
                            main.place()));
        }
    }

    private void add(Entry entry) {
        DraftRequest joined = segments.join(new DraftRequest(entry.request(), entry.pin(), entry.backupPin()));
        Request request =
                joined.request().withClients(clients.of(entry.request().id()));
        if (!joined.pin().isEmpty() && draft.requests().has(request.id())) {
            pinEarlier(joined, entry.asked().mode(), entry.place());
            return;
        }
        int pinSlots = entry.pin().isEmpty()
                ? 0
                : draft.grid()
                        .slotsFor(entry.pin().stream()
                                .mapToLong(FrequencyRange::widthMHz)
                                .sum());
        Widths.Asked asked = widths.withRateOfMode(entry.asked(), pinSlots);
        Demand demand = widths.demand(request.id(), asked, pinSlots);
        if (pinSlots > 0 && demand instanceof Demand.Width) {
            request = LiveTags.keep(request, asked.gbps().fixed(), asked.mode(), log);
        }
        demand = ownModes.contains(request.id()) && demand instanceof Demand.Rate rate ? rate.withMode(null) : demand;
        if (pinSlots > 0 && request.route().isEmpty()) {
            log.assume(rows.within("The planner chooses the route of live channels that give none"), request.id());
        }
        draft.requests()
                .add(
                        request.id(),
                        new DraftRequest(request.withDemand(demand), joined.pin(), joined.backupPin()),
                        entry.place());
        BigDecimal gbps = asked.gbps().most() == null
                ? asked.gbps().fixed()
                : asked.gbps().most();
        if (gbps != null) {
            givenGbps += gbps.doubleValue();
            keptGbps += demand instanceof Demand.Rate rate
                    ? rate.maxGbps().doubleValue()
                    : pinSlots > 0 ? gbps.doubleValue() : 0;
        }
    }

    private void pinEarlier(DraftRequest channel, String mode, String place) {
        Request row = channel.request();
        Request earlier = draft.requests().get(row.id()).request();
        if (!earlier.from().equals(row.from()) || !earlier.to().equals(row.to())) {
            throw new InputException(
                    "",
                    "An earlier request " + Suggestions.quoted(row.id()) + " runs from " + earlier.from() + " to "
                            + earlier.to() + ". Give this channel those ends, or another id.");
        }
        Request live = row.route().isEmpty() ? earlier : earlier.withRoute(row.route());
        live = (row.protection() == null ? live : live.withProtection(row.protection())).withToBuild(row.toBuild());
        live = row.restoration() ? live.withRestoration(true) : live;
        live = row.availabilityTargetPercent() == null
                ? live
                : live.withAvailabilityTargetPercent(row.availabilityTargetPercent());
        live = row.movable() ? live.withMovable(true) : live;
        live = row.years().equals(Years.ALWAYS) ? live : live.withYears(row.years());
        live = row.spareGbps() == null ? live : live.withSpareGbps(row.spareGbps());
        if (!row.hasSegments() && live.demand() instanceof Demand.Rate rate && rate.mode() == null) {
            live = live.withDemand(rate.withMode(widths.mode(mode).orElse(null)));
        }
        draft.requests()
                .put(
                        row.id(),
                        new DraftRequest(live.withSegments(row.segments()), channel.pin(), channel.backupPin()),
                        place);
        log.assume(
                rows.within("A channel with the id of an earlier request pins that request, which keeps its demand"),
                row.id());
    }
}
