package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftServices;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ProtectionClass;
import flexgrid.io.sheets.ServiceState;
import flexgrid.io.sheets.ServiceTypes;
import flexgrid.io.table.Table;
import flexgrid.model.Disjointness;
import flexgrid.model.Service;
import flexgrid.model.Years;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads client services. A row's rate is that of its type, or else its own figure, which may be bulk traffic. */
final class ServiceRows {

    /** A rate this close to its type's is the same signal, counted with or without its framing. */
    private static final double FRAMING = 0.15;

    private final Rows rows;
    private final Draft draft;
    private final ImportLog log;
    private final DraftServices services;
    private final Set<String> writtenIds;
    private final Disjointness strictest;
    /** Null unless the table gives traffic by year. */
    private final @Nullable ForecastRows forecast;

    private int lastNumber;

    ServiceRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        log = draft.log();
        services = draft.services();
        writtenIds = rows.cells(Column.ID).collect(Collectors.toSet());
        strictest = RequestFields.strictest(draft.network());
        forecast = rows.hasAny(Column.OF_FORECASTS) ? new ForecastRows(rows, draft) : null;
    }

    void read() {
        if (!rows.require(Column.FROM)
                || !rows.require(Column.TO)
                || !rows.require(Column.SERVICE_TYPE, Column.SERVICE_GBPS, Column.GBPS, Column.YEAR_GBPS)) {
            return;
        }
        if (rows.cells(Column.FROM).findAny().isPresent()) {
            draft.requireNetwork();
        }
        int before = services.catalogue().size();
        rows.forEach(forecast == null ? "services" : "traffic by year", this::readRow);
        if (forecast != null) {
            forecast.addServices();
        }
        if (services.catalogue().size() > before) {
            log.read(rows.within(services.describeFrom(before) + "."));
        }
    }

    private void readRow() {
        String written = rows.text(Column.ID);
        if (RequestFields.isGone(rows, written, log)) {
            rows.passOver();
            return;
        }
        String id = written.isEmpty() && forecast == null ? nextId() : written;
        String from = RequestFields.node(rows, Column.FROM, draft.network());
        String to = RequestFields.node(rows, Column.TO, draft.network());
        if (!rows.faulty() && from.equals(to)) {
            rows.fault(Column.TO, "Both ends are " + from + ". Join two different sites.");
        }
        Map<String, String> tags = RequestFields.tags(rows);
        String type = rows.value(Column.SERVICE_TYPE);
        Optional<ServiceTypes.Signals> signals = ServiceTypes.signals(type);
        Map.of(
                        Service.TYPE,
                        signals.map(ServiceTypes.Signals::type).orElse(type),
                        Service.CUSTOMER,
                        rows.value(Column.CUSTOMER))
                .forEach((name, value) -> {
                    if (!value.isEmpty()) {
                        tags.put(name, value);
                    }
                });
        long copies = (long) Objects.requireNonNullElse(rows.whole(Column.COUNT, 0), 1)
                * signals.map(ServiceTypes.Signals::count).orElse(1);
        BigDecimal exact = rows.positive(Column.SERVICE_GBPS);
        boolean typed = exact != null || signals.isPresent();
        BigDecimal gbps = exact != null
                ? exact
                : forecast == null
                        ? gbps(type, signals.orElse(null), copies)
                        : signals.map(ServiceTypes.Signals::gbps).orElse(BigDecimal.ONE);
        ProtectionClass sold = RequestFields.protectionClass(rows);
        Disjointness protection = sold.twoPaths() ? RequestFields.disjointness(rows, sold, strictest, log) : null;
        Integer maxSwitches = rows.whole(Column.MAX_SWITCHES, 0);
        Double maxLatencyMs = rows.real(Column.MAX_LATENCY);
        Years years = RequestFields.years(rows);
        Double targetPercent = AvailabilityCells.targetPercent(rows, log);
        warnOfWhatIsNotKept(id);
        if (gbps == null || rows.faulty()) {
            return;
        }
        Service service = new Service(
                id,
                from,
                to,
                draft.rate(gbps),
                protection,
                maxSwitches,
                maxLatencyMs,
                tags,
                sold.restored(),
                targetPercent,
                years);
        if (copies == 0) {
            log.leaveOut(rows.within("Rows whose quantity is 0"), id);
        } else if (forecast != null) {
            forecast.read(service, typed, copies);
        } else if (typed) {
            services.add(service, copies, rows.place());
        } else {
            services.addTraffic(service, copies, rows.place());
        }
    }

    /** Beside a type, a rate must be that of one service or of the whole row. */
    private @Nullable BigDecimal gbps(String type, ServiceTypes.@Nullable Signals signals, long copies) {
        BigDecimal stated = rows.positive(Column.GBPS);
        if (signals == null) {
            if (stated == null && !rows.faulty()) {
                rows.fault(
                        rows.hasColumn(Column.SERVICE_TYPE) ? Column.SERVICE_TYPE : Column.GBPS,
                        (type.isEmpty()
                                        ? "The service has no type and no rate."
                                        : Suggestions.quoted(type) + " is no type with a known rate.")
                                + " Write one such as 10GE, 100GE, OTU4, STM-64 or 16GFC, or give the rate in a column \"Gb/s\".");
            }
            return stated;
        }
        double share =
                stated == null ? 1 : stated.doubleValue() / signals.gbps().doubleValue();
        if (Math.abs(share - 1) > FRAMING && Math.abs(share / Math.max(1, copies) - 1) > FRAMING) {
            rows.fault(
                    Column.GBPS,
                    "The row says " + rows.text(Column.GBPS) + ", but its type " + signals.type() + " has "
                            + Table.text(signals.gbps()) + " Gb/s. Correct one, or leave out one of the two columns.",
                    new Remedy.LeaveOut(rows.header(Column.GBPS)),
                    new Remedy.LeaveOut(rows.header(Column.SERVICE_TYPE)));
        }
        if (!signals.type().matches("\\d.*")
                || signals.type().toLowerCase(Locale.ROOT).contains("fc")) {
            log.assume(rows.within("Types count as"), signals.type() + " " + Table.text(signals.gbps()) + " Gb/s");
        }
        return signals.gbps();
    }

    private void warnOfWhatIsNotKept(String id) {
        if (rows.flag(Column.ONE_WAY, !rows.flag(Column.TWO_WAY, true))) {
            log.warn(rows.within("A service runs both ways, so each of these one-way rows is a two-way service"), id);
        }
        if (ServiceState.of(rows.value(Column.STATUS)) == ServiceState.LIVE || rows.flag(Column.IN_SERVICE, false)) {
            log.warn(
                    rows.within(
                            "These are in service, and are planned as new. Remove those that live channels carry already"),
                    id);
        }
    }

    private String nextId() {
        String id;
        do {
            id = "s" + ++lastNumber;
        } while (writtenIds.contains(id) || services.isTaken(id));
        log.assume(rows.within("Services with no id are numbered"), id);
        return id;
    }
}
