package flexgrid.io.report;

import flexgrid.io.table.Table;
import flexgrid.model.DesignRules;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.optics.KnownLines;
import flexgrid.physics.Decibels;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import flexgrid.physics.Loads;
import flexgrid.physics.Stage;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an installer sets and measures: each link's amplifiers and spans in both directions, and the same for each hut and site. */
public final class LineSheets {
    private static final List<String> HEADER = List.of(
            "link",
            "direction",
            "place",
            "km",
            "item",
            "type",
            "length km",
            "loss dB",
            "accept up to dB",
            "gain dB",
            "tilt dB",
            "attenuator in dB",
            "attenuator out dB",
            "channel in dBm",
            "channel out dBm",
            "total in dBm",
            "total out dBm",
            "remark");

    private final Scenario scenario;
    private final LineNetwork network;
    private final DesignRules rules;
    private final long channels;
    private final boolean wideband;

    /** The scenario must be sound. */
    public LineSheets(Scenario scenario) {
        this.scenario = scenario;
        network = new LineNetwork(scenario);
        wideband = new Loads(network).wideband();
        rules = scenario.lineSystem().design();
        channels = Math.max(1, rules.referenceBand().widthMHz() / rules.referenceSpacingMHz());
    }

    /** How to read the figures. */
    public List<String> notes() {
        return List.of(
                "A channel is " + Table.text(rules.referenceBaudGBd()) + " GBd in "
                        + Table.text(rules.referenceSpacingMHz() / 1000.0) + " GHz. A total is of " + channels
                        + " such channels, without noise.",
                "Power in is before the attenuator in, and power out after the attenuator out.",
                "A span's loss includes its connectors, and not its attenuator. The margins hold up to the loss to accept, for which the gains are set.");
    }

    /** The rows of all links. */
    public Table all() {
        return new Table(
                "Lines",
                HEADER,
                known().mapToObj(this::ofLink).flatMap(List::stream).toList());
    }

    /** A sheet for each link whose line is known. */
    public Stream<FieldSheet> links() {
        return known().mapToObj(index -> {
            Link link = scenario.topology().links().get(index);
            List<LineRow> there = LineRow.of(network, 2 * index);
            return new FieldSheet(
                    link.from() + " to " + link.to() + ": "
                            + Table.text(Decibels.rounded(there.stream()
                                    .mapToDouble(LineRow::lengthKm)
                                    .sum())) + " km, "
                            + Words.count(
                                    there.stream()
                                            .filter(row -> row.role() == LineRow.Role.SPAN)
                                            .count(),
                                    "span") + ", "
                            + Words.count(
                                    there.stream()
                                            .filter(row -> row.hut() != null)
                                            .count(),
                                    "hut") + "." + unknownMargins(index),
                    new Table("Link " + link.id(), HEADER, ofLink(index)).without("link"));
        });
    }

    private String unknownMargins(int link) {
        List<String> unmodelled = IntStream.of(2 * link, 2 * link + 1)
                .mapToObj(line -> LineNetwork.given(network.link(line), network.start(line)))
                .filter(line -> line.gsnrDb() == null)
                .flatMap(line -> line.unmodelled().stream())
                .distinct()
                .toList();
        return unmodelled.isEmpty()
                ? ""
                : " Its margins are unknown, as the model leaves out " + String.join(", ", unmodelled) + ".";
    }

    /** A sheet for each hut, and then for each site: its amplifiers, each after the span that it receives from. */
    public Stream<FieldSheet> places() {
        Map<String, List<List<Object>>> huts = new LinkedHashMap<>();
        Map<String, List<List<Object>>> sites = new TreeMap<>();
        known().flatMap(link -> IntStream.of(2 * link, 2 * link + 1)).forEach(line -> {
            List<LineRow> rows = LineRow.of(network, line);
            List<List<Object>> arriving = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                LineRow row = rows.get(i);
                arriving.addAll(cells(line, rows, i));
                if (row.stage() instanceof Stage.Amplifier || i == rows.size() - 1) {
                    String place = row.stage() instanceof Stage.Amplifier
                            ? row.site()
                            : network.start(LineNetwork.opposite(line));
                    (row.hut() == null ? sites : huts)
                            .computeIfAbsent(place, key -> new ArrayList<>())
                            .addAll(arriving);
                    arriving.clear();
                }
            }
        });
        return Stream.concat(sheets("Hut ", huts), sheets("Site ", sites));
    }

    private static Stream<FieldSheet> sheets(String kind, Map<String, List<List<Object>>> places) {
        return places.entrySet().stream()
                .map(place -> new FieldSheet(
                        Words.count(
                                        place.getValue().stream()
                                                .filter(row -> !"".equals(row.get(HEADER.indexOf("gain dB"))))
                                                .count(),
                                        "amplifier")
                                + " on "
                                + Words.some(place.getValue().stream()
                                        .map(row -> row.get(0).toString())
                                        .distinct()
                                        .toList())
                                + ".",
                        new Table(kind + place.getKey(), HEADER, place.getValue()).without("km")));
    }

    private IntStream known() {
        return IntStream.range(0, scenario.topology().links().size())
                .filter(link -> KnownLines.isKnown(scenario.topology().links().get(link)));
    }

    private List<List<Object>> ofLink(int link) {
        return IntStream.of(2 * link, 2 * link + 1)
                .boxed()
                .flatMap(line -> {
                    List<LineRow> rows = LineRow.of(network, line);
                    return IntStream.range(0, rows.size())
                            .mapToObj(i -> cells(line, rows, i))
                            .flatMap(List::stream);
                })
                .toList();
    }

    /** One row, and one more for each amplifier of another band. */
    private List<List<Object>> cells(int line, List<LineRow> rows, int index) {
        LineRow row = rows.get(index);
        Map<String, Object> cells = new HashMap<>(Map.of(
                "link", network.link(line).id(),
                "direction", "to " + network.start(LineNetwork.opposite(line)),
                "place", row.role() == LineRow.Role.SPAN ? "from " + row.site() : row.site(),
                "km", row.km(),
                "item", row.role().label(),
                "channel in dBm", row.inDbm(),
                "channel out dBm", row.outDbm(),
                "total in dBm", row.inDbm() + Decibels.of((double) channels),
                "total out dBm", row.outDbm() + Decibels.of((double) channels)));
        if (row.stage() instanceof Stage.Amplifier amplifier) {
            cells.putAll(settings(amplifier));
        } else if (row.stage() instanceof Stage.Fibre fibre) {
            // Fibres that are patched together share a stage, and the first has its attenuator.
            boolean first = rows.subList(Math.max(0, index - 2), index).stream()
                    .noneMatch(before ->
                            before.stage().equals(fibre) && before.site().equals(row.site()));
            double attenuatorDb = first ? fibre.attenuatorDb() : 0;
            double acceptDb = row.inDbm() - row.outDbm() - attenuatorDb;
            cells.putAll(Map.of(
                    "type",
                    fibre.type().name(),
                    "length km",
                    row.lengthKm(),
                    "loss dB",
                    row.lossDb(),
                    "accept up to dB",
                    acceptDb,
                    "attenuator in dB",
                    attenuatorDb,
                    "remark",
                    row.element() instanceof LineElement.Fibre given && given.lossDb() != null ? "measured" : ""));
        } else {
            cells.putAll(Map.of("loss dB", row.inDbm() - row.outDbm(), "accept up to dB", row.inDbm() - row.outDbm()));
        }
        List<String> unmodelled =
                LineNetwork.given(network.link(line), network.start(line)).unmodelled();
        if (!unmodelled.isEmpty() && row.stage() instanceof Stage.Amplifier) {
            cells.put("remark", "the figures leave out " + String.join(", ", unmodelled));
        }
        List<List<Object>> all = new ArrayList<>(List.of(inOrder(cells)));
        if (row.stage() instanceof Stage.Amplifier amplifier) {
            cells.keySet().removeIf(name -> name.endsWith("dBm"));
            cells.put("remark", "for another band");
            for (Stage.Amplifier other : amplifier.otherBands()) {
                cells.putAll(settings(other));
                all.add(inOrder(cells));
            }
        }
        return all;
    }

    private Map<String, Object> settings(Stage.Amplifier amplifier) {
        return Map.of(
                "type", amplifier.model().type().name(),
                "gain dB", amplifier.gainDb(),
                "tilt dB", Objects.<Object>requireNonNullElse(amplifier.tiltDb(), wideband ? "to level" : 0.0),
                "attenuator in dB", amplifier.inputAttenuatorDb(),
                "attenuator out dB", amplifier.attenuatorDb());
    }

    private static List<Object> inOrder(Map<String, Object> cells) {
        return HEADER.stream()
                .map(name -> cells.getOrDefault(name, ""))
                .map(cell -> cell instanceof Double figure ? (Object) Decibels.rounded(figure) : cell)
                .toList();
    }
}
