package flexgrid.advice;

import flexgrid.edit.HutEdits;
import flexgrid.edit.RowEdits;
import flexgrid.model.AmplifierType;
import flexgrid.model.DesignRules;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.physics.AmplifierModel;
import flexgrid.physics.Decibels;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import flexgrid.physics.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lists what could be done to the line of one link: each better amplifier, each repair and each further hut. */
final class LineChanges {
    /**
     * The work at one place.
     *
     * @param weakestDbm the power at which the light arrives there. The lower it is, the more a change tends to bring.
     */
    record Change(Advice.Kind kind, String text, double weakestDbm, Supplier<Scenario> made) {}

    /** A loss that is no further above its fibre type's is not worth a visit. */
    private static final double LEAST_REPAIR_DB = 0.5;

    private static final double SHORTEST_SPAN_FOR_A_HUT_KM = 40;

    private final Scenario scenario;
    private final LineNetwork network;
    private final DesignRules rules;
    private final int forward;
    private final List<List<LineRow>> rows;

    /** For the link of this line. */
    LineChanges(Scenario scenario, LineNetwork network, int line) {
        this.scenario = scenario;
        this.network = network;
        rules = scenario.lineSystem().design();
        forward = Math.min(line, LineNetwork.opposite(line));
        rows = List.of(LineRow.of(network, forward), LineRow.of(network, forward + 1));
    }

    /** Those that bear on one of its two lines. Work on a span is done in both directions. */
    List<Change> on(int line) {
        int way = line - forward;
        List<Change> changes = new ArrayList<>();
        for (LineRow row : rows.get(way)) {
            if (row.stage() instanceof Stage.Amplifier amplifier) {
                otherTypes(way, row, amplifier)
                        .forEach(type -> changes.add(new Change(
                                Advice.Kind.AMPLIFIER,
                                "On " + network.link(line).id() + " from " + network.start(line) + ", put " + type
                                        + " in place of the "
                                        + amplifier.model().type().name() + " "
                                        + row.role().label().toLowerCase(Locale.ROOT) + " at " + row.site() + ".",
                                row.inDbm(),
                                () -> with(
                                        List.of(row),
                                        old -> ((LineElement.Amplifier) old.element()).withTypes(List.of(type))))));
            } else if (row.element() instanceof LineElement.Fibre) {
                changes.addAll(onSpan(way, row));
            }
        }
        return changes;
    }

    private List<Change> onSpan(int way, LineRow row) {
        Link link = network.link(forward);
        List<LineRow> pair = Stream.concat(
                        Stream.of(row),
                        rows.get(1 - way).stream()
                                .filter(other -> other.role() == LineRow.Role.SPAN
                                        && Math.abs(middleKm(1 - way, other) - middleKm(way, row))
                                                < Math.min(other.lengthKm(), row.lengthKm()) / 4)
                                .limit(1))
                .toList();
        LineRow named = way == 0 ? row : pair.get(pair.size() - 1);
        int namedWay = pair.size() == 1 ? way : 0;
        String span = "the span of " + link.id() + " from " + named.site() + " to " + siteAfter(namedWay, named);
        List<Change> changes = new ArrayList<>();
        if (lossDb(row, fibre(row)) - lossDb(row, repaired(row)) >= LEAST_REPAIR_DB) {
            changes.add(new Change(
                    Advice.Kind.REPAIR,
                    String.format(
                            Locale.ROOT,
                            "Repair %s, from %.1f to %.1f dB.",
                            span,
                            pair.stream()
                                    .mapToDouble(each -> lossDb(each, fibre(each)))
                                    .max()
                                    .orElseThrow(),
                            pair.stream()
                                    .mapToDouble(each -> lossDb(each, repaired(each)))
                                    .max()
                                    .orElseThrow()),
                    row.outDbm(),
                    () -> with(pair, this::repaired)));
        }
        int km = (int) Math.round(middleKm(namedWay, named));
        if (row.lengthKm() >= SHORTEST_SPAN_FOR_A_HUT_KM
                && rows.stream()
                        .flatMap(List::stream)
                        .noneMatch(each ->
                                each.hut() != null && Math.abs(each.hut().km() - km) <= Hut.SAME_PLACE_KM)) {
            changes.add(new Change(
                    Advice.Kind.HUT,
                    "Build a hut halfway along " + span + ", " + km + " km from " + link.from() + ".",
                    row.outDbm(),
                    () -> HutEdits.addHut(with(pair, LineRow::element), link.id(), km, link.id() + " km " + km)));
        }
        return changes;
    }

    /** From the link's {@code from} end. */
    private double middleKm(int way, LineRow span) {
        double km = span.km() + span.lengthKm() / 2;
        return way == 0
                ? km
                : rows.get(1).stream().mapToDouble(LineRow::lengthKm).sum() - km;
    }

    private String siteAfter(int way, LineRow span) {
        return rows.get(way).stream()
                .filter(row -> row.km() > span.km() && row.stage() instanceof Stage.Amplifier)
                .map(LineRow::site)
                .findFirst()
                .orElse(network.start(LineNetwork.opposite(forward + way)));
    }

    /** The types that have the gain and the band, and may stand there. */
    private Stream<String> otherTypes(int way, LineRow row, Stage.Amplifier now) {
        List<String> allowed = switch (row.role()) {
            case BOOSTER -> network.firstRoadm(forward + way).boosters();
            case PREAMPLIFIER -> network.firstRoadm(forward + 1 - way).preamplifiers();
            default -> List.of();
        };
        int index = rows.get(way).indexOf(row);
        boolean ramanFits = index > 0
                && rows.get(way).get(index - 1).stage() instanceof Stage.Fibre before
                && before.lossDbPerKm() < rules.ramanLossDbPerKm();
        return network.amplifierModels().stream()
                .filter(model -> model.band()
                        .intersection(now.model().band())
                        .equals(now.model().band()))
                .map(AmplifierModel::type)
                .filter(type -> !type.equals(now.model().type())
                        && (allowed.isEmpty() || allowed.contains(type.name()))
                        && (now.otherBands().isEmpty()
                                || Objects.equals(
                                        type.band(), now.model().type().band()))
                        && (ramanFits || !type.raman())
                        && now.gainDb() <= type.maxGainDb() + rules.extendedGainDb()
                        && switch (type.noise().model()) {
                            case NONE -> false;
                            case OPENROADM_PREAMP -> row.role() == LineRow.Role.PREAMPLIFIER;
                            default -> true;
                        })
                .map(AmplifierType::name);
    }

    private static LineElement.Fibre fibre(LineRow span) {
        return (LineElement.Fibre) span.element();
    }

    /** With its connectors, and without its attenuator. */
    private double lossDb(LineRow span, LineElement.Fibre fibre) {
        double perKm = Objects.requireNonNullElse(
                fibre.lossDbPerKm(), ((Stage.Fibre) span.stage()).type().lossDbPerKm());
        return Objects.requireNonNullElse(
                fibre.lossDb(),
                perKm * fibre.lengthKm()
                        + Objects.requireNonNullElse(fibre.connectorInDb(), rules.connectorInDb())
                        + Objects.requireNonNullElse(fibre.connectorOutDb(), rules.connectorOutDb()));
    }

    /** With the loss of its fibre and of the design's connectors, if that is less. */
    private LineElement.Fibre repaired(LineRow span) {
        LineElement.Fibre sound =
                fibre(span).withLossDb(null).withConnectorInDb(null).withConnectorOutDb(null);
        return lossDb(span, sound) < lossDb(span, fibre(span)) ? sound : fibre(span);
    }

    /** The scenario with other elements in some rows. An amplifier with a set gain after a changed span keeps its output instead. */
    private Scenario with(List<LineRow> changed, Function<LineRow, LineElement> replacement) {
        Link link = network.link(forward);
        RowEdits edits = new RowEdits(scenario, link);
        for (int way = 0; way < 2; way++) {
            boolean lossChanged = false;
            for (int i = 0; i < rows.get(way).size(); i++) {
                LineRow row = rows.get(way).get(i);
                if (changed.contains(row)) {
                    edits.set(way == 0, i, replacement.apply(row));
                    lossChanged = row.role() == LineRow.Role.SPAN;
                } else if (lossChanged && row.element() instanceof LineElement.Amplifier amplifier) {
                    edits.set(
                            way == 0,
                            i,
                            amplifier.gainDb() == null
                                    ? amplifier
                                    : amplifier
                                            .withGainDb(null)
                                            .withPowerOffsetDb(Decibels.rounded(row.outDbm()
                                                    + ((Stage.Amplifier) row.stage()).attenuatorDb()
                                                    - rules.launchDbm())));
                    lossChanged = false;
                }
            }
        }
        List<Link> links = new ArrayList<>(scenario.topology().links());
        links.set(forward / 2, edits.link(false));
        return scenario.withTopology(scenario.topology().withLinks(links));
    }
}
