package flexgrid.io.sheets.read;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ProtectionClass;
import flexgrid.io.sheets.ServiceState;
import flexgrid.io.sheets.YearText;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Years;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the cells of one row say of a request, apart from its width and its position. Services and pairs read some of them alike. */
final class RequestFields {
    private final Rows rows;
    private final ImportLog log;
    private final DraftNetwork network;

    /** What a plain 1+1 means. A backup that is given its route is taken as it is, and its plan warns of a shared group. */
    private final Disjointness strictest;

    private final Set<String> routedBackups;

    RequestFields(Rows rows, Draft draft) {
        this.rows = rows;
        log = draft.log();
        network = draft.network();
        strictest = strictest(network);
        routedBackups = rows.tuples(List.of(Column.ID, Column.LEG))
                .filter(cells -> cells.get(1).equalsIgnoreCase("backup"))
                .map(cells -> cells.get(0))
                .collect(Collectors.toSet());
    }

    static Disjointness strictest(DraftNetwork network) {
        return network.links().all().stream().allMatch(link -> link.riskGroups().isEmpty())
                ? Disjointness.LINK
                : Disjointness.RISK_GROUP;
    }

    Request request(String id, List<String> ends, List<String> route) {
        ProtectionClass sold = protectionClass(rows);
        return new Request(
                        id,
                        ends.get(0),
                        ends.get(1),
                        Demand.slots(1, 1, 1),
                        rows.flag(Column.REQUIRED, false),
                        rows.flag(Column.ONE_WAY, !rows.flag(Column.TWO_WAY, true)),
                        route,
                        rules(),
                        List.of(),
                        protection(sold),
                        tags(rows))
                .withRestoration(sold.restored())
                .withYears(years(rows))
                .withAvailabilityTargetPercent(AvailabilityCells.targetPercent(rows, log));
    }

    /** With the one that says which forecast a row belongs to. */
    static Map<String, String> tags(Rows rows) {
        Map<String, String> tags = rows.tags();
        String cell = rows.value(Column.FORECAST);
        if (!cell.isEmpty()) {
            YearText.forecast(cell)
                    .ifPresentOrElse(
                            forecast -> tags.put(Years.FORECAST, forecast),
                            () -> rows.fault(
                                    Column.FORECAST,
                                    Suggestions.quoted(cell) + " is no forecast. Write low, expected or high."));
        }
        return tags;
    }

    static Years years(Rows rows) {
        Integer from = year(rows, Column.FROM_YEAR);
        Integer until = year(rows, Column.UNTIL_YEAR);
        if (from != null && until != null && until < from) {
            rows.fault(
                    Column.UNTIL_YEAR,
                    "The row ends in " + until + ", before it starts in " + from + ". Correct one of them.");
        }
        return new Years(from, until);
    }

    static @Nullable Integer year(Rows rows, Column field) {
        String cell = rows.value(field);
        Integer year = YearText.ofCell(cell).orElse(null);
        if (year == null && !cell.isEmpty()) {
            rows.fault(
                    field,
                    Suggestions.quoted(cell)
                            + " names no year. Write one such as 2028, or a date with all four digits of its year.",
                    new Remedy.LeaveOut(rows.header(field)));
        }
        return year;
    }

    boolean isToBuild(boolean positioned) {
        return rows.flag(
                Column.TO_BUILD, positioned && ServiceState.of(rows.value(Column.STATUS)) == ServiceState.PLANNED);
    }

    /** Whether the row's status says that it was not served or is gone, which leaves it out. */
    static boolean isGone(Rows rows, String id, ImportLog log) {
        String status = rows.value(Column.STATUS);
        ServiceState state = ServiceState.of(status);
        if (state == ServiceState.GONE) {
            log.leaveOut(
                    rows.within("Rows whose status is " + status.toLowerCase(Locale.ROOT)),
                    id.isEmpty() ? rows.place() : id);
        } else if (state != ServiceState.LIVE && !status.isEmpty()) {
            log.assume(rows.within("Rows with these statuses count like any other"), status);
        }
        return state == ServiceState.GONE;
    }

    /** Planned as a new request, a channel that is in service would be moved. */
    void requireNotLive() {
        Column field = ServiceState.of(rows.value(Column.STATUS)) == ServiceState.LIVE
                ? Column.STATUS
                : rows.flag(Column.IN_SERVICE, false) ? Column.IN_SERVICE : null;
        if (field != null) {
            rows.fault(
                    field,
                    "The row is in service but has no position. Give its frequency, wavelength, ITU channel or first slot. To plan it from scratch, leave this column out.",
                    new Remedy.LeaveOut(rows.header(field)));
        }
    }

    List<String> ends(boolean byRoute) {
        List<String> ends = byRoute
                ? rows.at(Column.ROUTE, List.of("", ""), () -> RouteCell.ends(rows.text(Column.ROUTE), network))
                : List.of(node(Column.FROM), node(Column.TO));
        if (!rows.faulty() && ends.get(0).equals(ends.get(1))) {
            rows.fault(Column.TO, "Both ends are " + ends.get(0) + ". Join two different sites.");
        }
        return ends;
    }

    boolean isBackup() {
        String leg = Headers.key(rows.value(Column.LEG));
        boolean backup = leg.equals("backup");
        if (!backup && !leg.isEmpty() && !leg.equals("working")) {
            rows.fault(
                    Column.LEG, Suggestions.quoted(rows.text(Column.LEG)) + " is not a leg. Write working or backup.");
        }
        return backup;
    }

    private String node(Column field) {
        return node(rows, field, network);
    }

    static String node(Rows rows, Column field, DraftNetwork network) {
        rows.requireFilled(field);
        String name = rows.text(field);
        if (network.lineSites().isPassed(name)) {
            rows.fault(
                    field,
                    Suggestions.quoted(name)
                            + " has no ROADM, so no channel can end there. Correct the end, or the site's type.");
            return name;
        }
        return name.isEmpty() ? "" : rows.at(field, "", () -> network.nodes().require(name));
    }

    private RouteRules rules() {
        RouteRules rules = new RouteRules(
                names(Column.VIA, network.nodes()),
                names(Column.AVOID_NODES, network.nodes()),
                names(Column.AVOID_LINKS, network.links()),
                rows.real(Column.MAX_KM),
                rows.whole(Column.MAX_REGENERATORS, 0),
                rows.real(Column.MAX_LATENCY));
        return rules.equals(RouteRules.NONE) ? RouteRules.NONE : rules;
    }

    private List<String> names(Column field, Catalogue<?> known) {
        String cell = known.has(rows.text(field)) ? rows.text(field) : rows.value(field);
        return cell.isEmpty() ? List.of() : rows.at(field, List.of(), () -> Lists.resolve(cell, known));
    }

    /** Restoration may have a column of its own. */
    static ProtectionClass protectionClass(Rows rows) {
        String cell = rows.value(Column.PROTECTION);
        ProtectionClass sold = ProtectionClass.of(cell).orElseGet(() -> {
            rows.fault(
                    Column.PROTECTION,
                    Suggestions.quoted(cell)
                            + " is no class of protection. Write unprotected, 1+1, link, node, risk-group, restoration or 1+1+R, or do without the column.",
                    new Remedy.KeepAsTag(rows.header(Column.PROTECTION)),
                    new Remedy.LeaveOut(rows.header(Column.PROTECTION)));
            return ProtectionClass.UNPROTECTED;
        });
        return rows.flag(Column.RESTORATION, false)
                ? new ProtectionClass(sold.twoPaths(), sold.disjoint(), true)
                : sold;
    }

    private @Nullable Protection protection(ProtectionClass sold) {
        if (!sold.twoPaths()) {
            return null;
        }
        Disjointness unsaid = routedBackups.contains(rows.text(Column.ID)) ? Disjointness.LINK : strictest;
        return Protection.of(disjointness(rows, sold, unsaid, log))
                .withSameFrequency(rows.flag(Column.SAME_FREQUENCY, false));
    }

    /** That of a disjoint pair. */
    static Disjointness disjointness(Rows rows, ImportLog log) {
        String cell = rows.value(Column.DISJOINT);
        Optional<ProtectionClass> said =
                ProtectionClass.of(cell).filter(read -> cell.isEmpty() || (read.twoPaths() && !read.restored()));
        if (said.isEmpty()) {
            rows.fault(
                    Column.DISJOINT,
                    Suggestions.quoted(cell)
                            + " does not say what the two routes may not share. Write link, node or risk-group.");
        }
        return disjointness(rows, said.orElse(ProtectionClass.UNPROTECTED), Disjointness.LINK, log);
    }

    /** A plain yes or 1+1 leaves it unsaid. */
    static Disjointness disjointness(Rows rows, ProtectionClass sold, Disjointness unsaid, ImportLog log) {
        if (sold.disjoint() != null) {
            return sold.disjoint();
        }
        log.assume(rows.within("Where a row does not say what two routes may not share, it is "
                + (unsaid == Disjointness.LINK ? "links." : "links and risk groups.")));
        return unsaid;
    }
}
