package flexgrid.desktop.fields;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.NetworkEdits;
import flexgrid.edit.RequestEdits;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.FailureRates;
import flexgrid.model.InputException;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Topology;
import flexgrid.model.Years;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An edit changes only what was edited: every editable cell of every row is tried, in the scenario that has every field set. */
class EveryCellTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Scenario EVERY_FIELD = ScenarioJson.read(
            Path.of(System.getProperty("flexgrid.root"), "planner-core/src/test/resources/flexgrid/every-field.json"));

    /** For each cell, the fields that it stands for. Those after a plus change only when the cell is emptied or first filled. */
    private static final Map<String, String> FIELDS =
            Assertions.linesOf(EveryCellTest.class.getResource("cell-fields.txt"), StandardCharsets.UTF_8).stream()
                    .map(line -> line.split(": "))
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));

    /** Typing in these pins the lightpath, and typing the old number does not unpin it. */
    private static final Set<String> PINNING = Set.of("request First slot", "request Slots");

    /** With texts that hold the separators of their cells, as those of an import can. */
    private static Scenario awkward() {
        Map<String, String> tags = Map.of("a=b", "c", "note", " two\nlines; x=y", "order", "17");
        Topology topology = EVERY_FIELD.topology();
        return NetworkEdits.renameLink(
                EVERY_FIELD
                        .withDescription("Ends with a line break\n")
                        .withTopology(topology.withLinks(topology.links().stream()
                                .map(link -> link.withTags(tags)
                                        .withRiskGroups(List.of(
                                                link.id() + ", north; east",
                                                "bridge " + link.id().charAt(0) + "1")))
                                .toList())),
                "cd",
                "c,d,e,f,g,h");
    }

    private static Scenario withServices() {
        Topology topology = EVERY_FIELD.topology();
        SiteSwitch limited = new SiteSwitch(new BigDecimal("0.02"), BigDecimal.valueOf(800));
        return RequestEdits.change(
                        EVERY_FIELD,
                        Set.of("live"),
                        request -> request.withSpareGbps(BigDecimal.valueOf(40))
                                .withYears(new Years(20, 2030))
                                .withAvailabilityTargetPercent(99.5))
                .withTopology(topology.withNodes(topology.nodes().stream()
                        .map(node -> node.id().equals("B")
                                ? node.withSiteSwitch(limited).withLimits(new SiteLimits(9, 96, 2, 42, 6000))
                                : node)
                        .toList()))
                .withModes(EVERY_FIELD.modes().stream()
                        .map(mode -> mode.withClientGbps(List.of(new BigDecimal("9.953"), BigDecimal.valueOf(100))))
                        .toList())
                .withServices(List.of(
                        Service.of("s1", "A", "D", 100)
                                .withProtection(Disjointness.NODE)
                                .withMaxSwitches(2)
                                .withYears(new Years(20, 2030))
                                .withAvailabilityTargetPercent(99.5)
                                .withMaxLatencyMs(4.5)
                                .withTags(
                                        Map.of(Service.CUSTOMER, "Bank; north", Service.TYPE, "100GE", "order", "17")),
                        Service.of("s2", "C", "B", 10).withTags(Map.of(Service.TYPE, "10GE"))));
    }

    private static Scenario withParts() {
        LineSystem system = EVERY_FIELD.lineSystem();
        return EVERY_FIELD
                .withModes(EVERY_FIELD.modes().stream()
                        .map(mode -> mode.withPart("card"))
                        .toList())
                .withLineSystem(system.withAmplifierTypes(system.amplifierTypes().stream()
                        .map(type -> type.withPart("edfa"))
                        .toList()))
                .withFailureRates(FailureRates.DEFAULT.withRepairHours(9))
                .withTopology(EVERY_FIELD
                        .topology()
                        .withLinks(EVERY_FIELD.topology().links().stream()
                                .map(link -> link.withCutsPerYear(0.25).withRepairHours(7.5))
                                .toList()))
                .withCatalogue(Desk.PARTS.withParts(Desk.PARTS.parts().stream()
                        .map(part -> part.withMtbfHours(250_000.0))
                        .toList()));
    }

    static Stream<Arguments> cells() {
        List<Snapshot> snapshots = List.of(
                Desk.planned(EVERY_FIELD),
                Desk.planned(awkward()),
                Snapshot.unplanned(withServices()),
                Snapshot.unplanned(withParts()));
        return Stream.of(Selection.Kind.values())
                .filter(kind -> kind != Selection.Kind.LINE_ROW)
                .<Listing<?>>map(Listings::of)
                .flatMap(listing -> listing.fields().stream()
                        .filter(Field::editable)
                        .map(field -> Arguments.of(listing.noun() + " " + field.name(), listing, field, snapshots)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cells")
    <T> void aCellChangesOnlyItsOwnField(String name, Listing<T> listing, Field<T> field, List<Snapshot> snapshots) {
        String[] fields = FIELDS.get(name).split(" \\+ ");
        Set<String> changed = new TreeSet<>();
        for (Snapshot snapshot : snapshots) {
            Scenario before = snapshot.scenario();
            List<T> rows = listing.rows(before);
            for (int row = 0; row < rows.size(); row++) {
                String own = field.text(snapshot, rows.get(row));
                assertThat(entered(snapshot, listing, row, field, own)).contains(before);
                for (String text : otherTexts(snapshot, listing, field, own)) {
                    Set<String> here = new TreeSet<>();
                    differences(
                            before, entered(snapshot, listing, row, field, text).orElse(before), "", here);
                    assertThat(own.isEmpty() || text.isEmpty() ? Set.<String>of() : here)
                            .as(own + " to " + text)
                            .isSubsetOf(fields[0].split(" "));
                    changed.addAll(here);
                }
                for (String text : PINNING.contains(name)
                        ? List.<String>of()
                        : withAnotherNumber(own).toList()) {
                    Scenario after =
                            entered(snapshot, listing, row, field, text).orElse(before);
                    assertThat(entered(snapshot.with(after), listing, row, field, own))
                            .as(own + " to " + text + " and back")
                            .contains(before);
                }
            }
        }
        assertThat(changed).containsExactlyInAnyOrder(String.join(" ", fields).split(" "));
    }

    static Stream<Arguments> lineCells() {
        return Listings.LINE_ROWS.fields().stream()
                .filter(Field::editable)
                .map(field -> Arguments.of(field.name(), field));
    }

    /** A link may come to list more of its line, so what is compared is the element of every row. Link cd is cut into spans. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("lineCells")
    void aCellOfALineChangesOnlyItsOwnFigure(String name, Field<LineEntry> field) {
        Listing<LineEntry> listing = Listings.LINE_ROWS;
        Topology topology = EVERY_FIELD.topology();
        Scenario before = EVERY_FIELD
                .withRequests(List.of())
                .withDisjointPairs(List.of())
                .withTopology(topology.withLinks(topology.links().stream()
                        .filter(link -> Set.of("ab", "bc", "cd").contains(link.id()))
                        .map(link -> link.id().equals("cd") ? link.withLengthKm(160.0) : link)
                        .toList()));
        Snapshot snapshot = Snapshot.unplanned(before);
        List<LineEntry> rows = listing.rows(before);
        Set<String> changed = new TreeSet<>();
        for (int row = 0; row < rows.size(); row++) {
            String own = field.text(snapshot, rows.get(row));
            for (String text : List.of("0.25", "24", "old", "rippled")) {
                Scenario after = entered(snapshot, listing, row, field, text).orElse(before);
                if (after.equals(before)) {
                    continue;
                }
                List<LineEntry> now = listing.rows(after);
                assertThat(field.text(snapshot, now.get(row))).isEqualTo(text);
                List<Integer> differing = IntStream.range(0, rows.size())
                        .filter(i -> !ownElement(rows.get(i)).equals(ownElement(now.get(i))))
                        .boxed()
                        .toList();
                assertThat(differing)
                        .contains(row)
                        .hasSizeLessThanOrEqualTo(Set.of("Name", "km").contains(name) ? 2 : 1);
                differing.forEach(i -> differences(ownElement(rows.get(i)), ownElement(now.get(i)), "", changed));
                Set<String> outside = new TreeSet<>();
                differences(before, after, "", outside);
                assertThat(outside)
                        .allMatch(
                                each -> each.matches("Link.(for|back)ward|Line.elements|(Fibre|Amplifier|Splice)\\..*")
                                        || (name.equals("km") && each.equals("Link.lengthKm")));
                Scenario restored =
                        entered(snapshot.with(after), listing, row, field, own).orElseThrow();
                assertThat(listing.rows(restored))
                        .map(LineEntry::element)
                        .isEqualTo(rows.stream().map(LineEntry::element).toList());
            }
        }
        assertThat(changed).containsExactlyInAnyOrder(FIELDS.get("row " + name).split(" "));
    }

    private static LineElement ownElement(LineEntry entry) {
        return entry.element() instanceof LineElement.Amplifier amplifier
                ? amplifier.eachBand().get(0)
                : entry.element();
    }

    @Test
    void aCellThatOthersFollowSaysSo(@TempDir Path folder) {
        Desk desk = new Desk(folder);
        desk.session.open(Snapshot.unplanned(EVERY_FIELD));

        Listings.REQUESTS.set(
                desk.session,
                Set.of("live"),
                Listings.REQUESTS.field("Protection").orElseThrow(),
                "");
        assertThat(desk.session.message().get()).isEqualTo("That also changed Backup route, Backup pin.");
    }

    @Test
    void aBareOnePlusOneKeepsTheLegsOutOfOneDuct() {
        Field<Request> protection = Listings.REQUESTS.field("Protection").orElseThrow();
        Snapshot snapshot = Snapshot.unplanned(EVERY_FIELD);

        assertThat(entered(snapshot, Listings.REQUESTS, 2, protection, "1+1")
                        .orElseThrow()
                        .requests()
                        .get(2)
                        .protection())
                .isEqualTo(Protection.of(Disjointness.RISK_GROUP));
        assertThat(entered(snapshot, Listings.REQUESTS, 1, protection, "1+1")).contains(EVERY_FIELD);
    }

    @Test
    void aRiskGroupWithACommaCanBeGivenToAnotherLink() {
        Field<Link> groups = Listings.LINKS.field("Risk groups").orElseThrow();

        assertThat(entered(Snapshot.unplanned(awkward()), Listings.LINKS, 1, groups, "ab, north; east, new")
                        .orElseThrow()
                        .topology()
                        .links()
                        .get(1)
                        .riskGroups())
                .containsExactly("ab, north; east", "new");
    }

    @Test
    void theUntouchedCellsOfAPastedRowTakeNothingBack() {
        Field<Request> rate = Listings.REQUESTS.field(DemandFields.RATE).orElseThrow();
        Field<Request> width = Listings.REQUESTS.field(DemandFields.WIDTH).orElseThrow();

        Scenario pasted = Listings.REQUESTS.entered(
                Snapshot.unplanned(Desk.LINE),
                List.of(new Listing.Entry<>(0, rate, "400"), new Listing.Entry<>(0, width, "10")));
        assertThat(pasted.requests().get(0).demand()).isEqualTo(Demand.gbps(400, 400, 1));
    }

    /** Empty if the text is refused. */
    private static <T> Optional<Scenario> entered(
            Snapshot snapshot, Listing<T> listing, int row, Field<T> field, String text) {
        try {
            return Optional.of(listing.entered(snapshot, List.of(new Listing.Entry<>(row, field, text))));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Each choice, what the other rows hold, a few plain texts, and the cell's own with another number. */
    private static <T> List<String> otherTexts(Snapshot snapshot, Listing<T> listing, Field<T> field, String own) {
        return Stream.of(
                        field.choices().apply(snapshot.scenario()).stream(),
                        listing.rows(snapshot.scenario()).stream().map(row -> field.text(snapshot, row)),
                        Stream.of("", Field.YES, "B", "bc", "bc, cd", "k=v"),
                        Stream.of("25").filter(text -> field.name().startsWith(SpanFields.GSNR)),
                        withAnotherNumber(own))
                .flatMap(texts -> texts)
                .distinct()
                .toList();
    }

    private static Stream<String> withAnotherNumber(String text) {
        return NUMBER.matcher(text)
                .results()
                .flatMap(number -> Stream.of("1", "-1", "0.01", "2")
                        .map(step -> text.substring(0, number.start())
                                + new BigDecimal(number.group()).add(new BigDecimal(step))
                                + text.substring(number.end())));
    }

    /** Adds the names of the innermost fields that differ, such as "Link.lengthKm". Lists are compared place by place. */
    private static void differences(Object before, Object after, String field, Set<String> found) {
        if (Objects.equals(before, after)) {
            return;
        }
        if (before instanceof Record && after != null && before.getClass() == after.getClass()) {
            for (RecordComponent component : before.getClass().getRecordComponents()) {
                try {
                    differences(
                            component.getAccessor().invoke(before),
                            component.getAccessor().invoke(after),
                            before.getClass().getSimpleName() + "." + component.getName(),
                            found);
                } catch (ReflectiveOperationException e) {
                    throw new AssertionError(e);
                }
            }
        } else if (before instanceof List<?> old && after instanceof List<?> now && old.size() == now.size()) {
            IntStream.range(0, old.size()).forEach(i -> differences(old.get(i), now.get(i), field, found));
        } else {
            found.add(field);
        }
    }
}
