package flexgrid.io.audit;

import flexgrid.check.ScenarioChecker;
import flexgrid.edit.RequestEdits;
import flexgrid.io.controller.SpectrumInUse;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportReport;
import flexgrid.io.draft.Imported;
import flexgrid.io.table.Table;
import flexgrid.limits.Cancel;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a fresh list of channels has that a scenario's live channels have not, and the other way round. What either side does not say is not compared. */
public final class ChannelAudit {
    private enum Finding {
        MISSING("missing"),
        EXTRA("extra"),
        FREQUENCY("other frequency"),
        ROUTE("other route"),
        MODE("other mode"),
        DIRECTION("other direction");

        private final String words;

        Finding(String words) {
            this.words = words;
        }
    }

    private static final List<String> HEADER =
            List.of("finding", "channel", "leg", "from", "to", "in the scenario", "in the list", "id in the list");

    private final Map<Finding, List<List<Object>>> rows = new TreeMap<>();
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> live = new HashSet<>();
    private final Set<String> differing = new HashSet<>();

    private final BooleanSupplier stop;

    private ChannelAudit(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** What a list is imported into: the scenario with nothing on its fibres. Throws an {@link InputException} if the scenario has faults. */
    public static Scenario emptyNetwork(Scenario scenario) {
        List<Fault> faults = ScenarioChecker.faults(scenario);
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return RequestEdits.replaceAll(scenario, List.of())
                .withServices(List.of())
                .withReserved(List.of());
    }

    /**
     * Throws an {@link InputException} if the list has neither channels nor spectrum in use.
     *
     * @param list as it was imported into the {@link #emptyNetwork}
     */
    public static ChannelAudit of(Scenario scenario, Imported list) {
        return of(scenario, list, () -> false);
    }

    /** The same, which throws a {@link java.util.concurrent.CancellationException} once it is to stop. */
    public static ChannelAudit of(Scenario scenario, Imported list, BooleanSupplier stop) {
        ChannelAudit audit = new ChannelAudit(stop);
        List<ListedSegment> expected = ListedSegment.of(scenario);
        List<ListedSegment> found = ListedSegment.of(list.scenario());
        expected.forEach(segment -> audit.live.add(segment.channel()));
        Map<String, List<FrequencyRange>> inUse = reserved(list.scenario(), SpectrumInUse.IN_USE::equals);
        if (!found.isEmpty()) {
            audit.compare(
                    expected,
                    found,
                    list.report().assumed().stream().noneMatch(line -> line.contains(ImportReport.NUMBERED_REQUESTS)));
        } else if (!inUse.isEmpty()) {
            audit.findInSpectrum(expected, inUse);
        } else {
            throw new InputException(
                    "",
                    "The list has no live channel, and no spectrum in use. Each row needs its two ends and its position, such as a centre in THz.");
        }
        audit.findUnexplained(scenario, expected, inUse);
        return audit;
    }

    public boolean agrees() {
        return rows.isEmpty();
    }

    public Table table() {
        return new Table(
                "Audit", HEADER, rows.values().stream().flatMap(List::stream).toList());
    }

    /** A row of the {@link #table} as a line of text. */
    public static String sentence(List<Object> row) {
        List<String> cells = row.stream().map(Table::text).toList();
        String channel = cells.get(1) + (cells.get(2).equals("backup") ? " (backup)" : "");
        return Words.capitalised(cells.get(0)) + ": " + (channel.isEmpty() ? "" : channel + ", ") + cells.get(3)
                + " to " + cells.get(4) + "."
                + (cells.get(5).isEmpty() ? "" : " The scenario has " + cells.get(5) + ".")
                + (cells.get(6).isEmpty() ? "" : " The list has " + cells.get(6) + ".");
    }

    /** In sentences. */
    public List<String> summary() {
        String counts = rows.entrySet().stream()
                .map(kind -> kind.getValue().size() + " " + kind.getKey().words)
                .collect(Collectors.joining(", "));
        String verdict = "The list agrees with " + Words.number(BigDecimal.valueOf(live.size() - differing.size()))
                + " of the scenario's "
                + Words.count(live.size(), "live channel") + "."
                + (agrees() ? " Nothing is extra." : " Findings: " + counts + ".");
        return Stream.concat(Stream.of(verdict), remarks.stream()).toList();
    }

    /** Pairs by id first, since two channels may have swapped their frequencies. An id that the import made up says nothing. */
    private void compare(List<ListedSegment> expected, List<ListedSegment> found, boolean byId) {
        List<ListedSegment> missing = new ArrayList<>(expected);
        List<ListedSegment> extra = new ArrayList<>(found);
        if (byId) {
            pair(
                    missing,
                    extra,
                    each -> List.of(each.channel(), each.ends(), each.spectrum()),
                    ListedSegment::mayShareRouteWith);
            pair(missing, extra, each -> List.of(each.channel(), each.ends(), each.backup()), (one, other) -> true);
        }
        int before = missing.size();
        Function<ListedSegment, List<Object>> place = each -> List.of(each.ends(), each.spectrum());
        pair(
                missing,
                extra,
                place,
                (one, other) -> one.mayShareRouteWith(other) && one.direction().equals(other.direction()));
        if (missing.size() < before) {
            remarks.add("Matched by their ends and frequencies, since the list does not have their ids: "
                    + (before - missing.size()) + ".");
        }
        missing.forEach(segment -> add(Finding.MISSING, segment, whole(segment), "", ""));
        extra.forEach(segment -> add(Finding.EXTRA, segment, "", whole(segment), segment.channel()));
    }

    /** Compares those with the same key that suit each other, and takes them out of both lists. */
    private void pair(
            List<ListedSegment> expected,
            List<ListedSegment> found,
            Function<ListedSegment, List<Object>> key,
            BiPredicate<ListedSegment, ListedSegment> suit) {
        Map<List<Object>, List<ListedSegment>> open = found.stream().collect(Collectors.groupingBy(key));
        Set<ListedSegment> matched = new HashSet<>();
        expected.removeIf(segment -> {
            Cancel.check(stop);
            Optional<ListedSegment> match = open.getOrDefault(key.apply(segment), List.of()).stream()
                    .filter(other -> suit.test(segment, other) && !matched.contains(other))
                    .findFirst();
            match.ifPresent(other -> compare(segment, other));
            match.ifPresent(matched::add);
            return match.isPresent();
        });
        found.removeIf(matched::contains);
    }

    private void compare(ListedSegment expected, ListedSegment found) {
        String id = found.channel();
        if (!expected.spectrum().equals(found.spectrum())) {
            add(Finding.FREQUENCY, expected, text(expected.spectrum()), text(found.spectrum()), id);
        }
        if (!expected.mayShareRouteWith(found)) {
            add(
                    Finding.ROUTE,
                    expected,
                    String.join(" | ", expected.route()),
                    String.join(" | ", found.routeFrom(expected.from())),
                    id);
        }
        if (!expected.mode().isEmpty()
                && !found.mode().isEmpty()
                && !expected.mode().equalsIgnoreCase(found.mode())) {
            add(Finding.MODE, expected, expected.mode(), found.mode(), id);
        }
        if (!expected.direction().equals(found.direction())) {
            add(Finding.DIRECTION, expected, expected.direction(), found.direction(), id);
        }
    }

    /** A topology names no channels, but shows where one cannot be. */
    private void findInSpectrum(List<ListedSegment> expected, Map<String, List<FrequencyRange>> inUse) {
        remarks.add("The file names no channels, so only the spectrum in use on each link is compared.");
        for (ListedSegment segment : Cancel.checking(expected, stop)) {
            List<String> free = segment.route().stream()
                    .filter(link -> !FrequencyRange.without(segment.spectrum(), inUse.getOrDefault(link, List.of()))
                            .isEmpty())
                    .toList();
            if (!free.isEmpty()) {
                add(Finding.MISSING, segment, whole(segment), "free spectrum on " + String.join(" | ", free), "");
            }
        }
    }

    /** Spectrum that the list has in use with no channel, and that the scenario has free. */
    private void findUnexplained(
            Scenario scenario, List<ListedSegment> expected, Map<String, List<FrequencyRange>> inUse) {
        Map<String, List<FrequencyRange>> taken = reserved(scenario, name -> true);
        expected.forEach(segment -> segment.route()
                .forEach(link ->
                        taken.computeIfAbsent(link, key -> new ArrayList<>()).addAll(segment.spectrum())));
        Map<String, Link> links = scenario.topology().linksById();
        inUse.forEach((id, used) -> {
            Link link = links.get(id);
            for (FrequencyRange range : FrequencyRange.without(used, taken.getOrDefault(id, List.of()))) {
                rows.computeIfAbsent(Finding.EXTRA, key -> new ArrayList<>())
                        .add(Table.row(
                                Finding.EXTRA.words,
                                "",
                                "",
                                link == null ? "" : link.from(),
                                link == null ? "" : link.to(),
                                "",
                                range.describe() + " in use on " + id,
                                ""));
            }
        });
    }

    private static Map<String, List<FrequencyRange>> reserved(Scenario scenario, Predicate<String> named) {
        Map<String, List<FrequencyRange>> byLink = new LinkedHashMap<>();
        Set<String> all = scenario.topology().linksById().keySet();
        scenario.reserved().stream()
                .filter(kept -> named.test(kept.name()))
                .forEach(kept -> (kept.links().isEmpty() ? all : kept.links())
                        .forEach(link -> byLink.computeIfAbsent(link, key -> new ArrayList<>())
                                .add(FrequencyRange.of(scenario.grid(), kept.range()))));
        return byLink;
    }

    private void add(Finding finding, ListedSegment segment, String expected, String found, String listedId) {
        if (finding != Finding.EXTRA) {
            differing.add(segment.channel());
        }
        rows.computeIfAbsent(finding, key -> new ArrayList<>())
                .add(Table.row(
                        finding.words,
                        segment.channel(),
                        segment.backup() ? "backup" : "working",
                        segment.from(),
                        segment.to(),
                        expected,
                        found,
                        listedId));
    }

    private static String whole(ListedSegment segment) {
        return text(segment.spectrum())
                + (segment.route().isEmpty() ? "" : " on " + String.join(" | ", segment.route()));
    }

    /** Such as "193.2 THz (75 GHz)". */
    private static String text(List<FrequencyRange> spectrum) {
        return spectrum.stream()
                .map(range -> Table.text(BigDecimal.valueOf(5 * (range.lowMHz() + range.highMHz()), 7)) + " THz ("
                        + Table.text(BigDecimal.valueOf(range.widthMHz(), 3)) + " GHz)")
                .collect(Collectors.joining(" and "));
    }
}
