package flexgrid.physics;

import flexgrid.limits.Limits;
import flexgrid.model.DesignRules;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.PowerTarget;
import flexgrid.model.RoadmType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Completes a line: cuts long fibres into spans, adds the missing amplifiers, pads short spans, and gives each amplifier
 * its type and gain. The steps and their rounding are GNPy's, so that both tools judge the same line.
 */
final class LineDesigner {
    /** Round lengths often land exactly on a limit, so values this close count as equal. */
    private static final double EPSILON = 1e-9;

    private static final double USUAL_SPAN_KM = 90;
    private static final double MIN_SPAN_KM = 50;
    private static final double USUAL_SPAN_LOSS_DB = 20;
    private static final double OFFSET_PER_DB_OF_LOSS = 0.3;
    private static final double MIN_LOSS_DB_PER_KM = 0.01;

    /** The passive stages before an amplifier or a ROADM. */
    private static final class Span {
        final List<Stage> stages = new ArrayList<>();
        /** GNPy counts a padded span's own attenuator twice when it sets the gain after it. */
        double countedTwiceDb;

        double lossDb() {
            return stages.stream()
                    .mapToDouble(stage ->
                            stage instanceof Stage.Fibre fibre ? fibre.lossDb() : ((Stage.Splice) stage).lossDb())
                    .sum();
        }

        Stage.@Nullable Fibre lastFibre() {
            return !stages.isEmpty() && stages.get(stages.size() - 1) instanceof Stage.Fibre fibre ? fibre : null;
        }
    }

    private final EquipmentIndex equipment;
    private final DesignRules rules;
    private final RoadmType first;
    private final RoadmType last;
    /** There is one more span than there are amplifiers. Each amplifier follows the span of its index. */
    private final List<Span> spans = new ArrayList<>(List.of(new Span()));

    private final List<LineElement.Amplifier> amplifiers = new ArrayList<>();

    private final List<Double> addedAtKm = new ArrayList<>();

    private LineDesigner(EquipmentIndex equipment, RoadmType first, RoadmType last) {
        this.equipment = equipment;
        this.first = first;
        this.last = last;
        rules = equipment.rules();
    }

    /** The line passes no more than {@code within}. */
    static DesignedLine design(Line line, RoadmType first, RoadmType last, EquipmentIndex equipment, Passband within) {
        LineDesigner designer = new LineDesigner(equipment, first, last);
        designer.layOut(
                line.asBuilt() ? PatchedFibres.of(line.elements(), equipment) : line.elements(), line.asBuilt());
        designer.spans.forEach(designer::pad);
        PowerTarget target = line.target() == null || first.terminal() ? first.target() : line.target();
        return new DesignedLine(
                line,
                designer.stages(target),
                new DesignedLine.Entry(target, !first.terminal()),
                designer.addedAtKm,
                within);
    }

    private void layOut(List<LineElement> elements, boolean asBuilt) {
        double km = 0;
        for (int i = 0; i < elements.size(); i++) {
            LineElement element = elements.get(i);
            if (element instanceof LineElement.Fibre fibre) {
                boolean spliced = i + 1 < elements.size() && elements.get(i + 1) instanceof LineElement.Splice;
                int parts = asBuilt ? 1 : parts(fibre.lengthKm());
                for (int part = 1; part <= parts; part++) {
                    if (openSpan().lastFibre() != null || (i == 0 && part == 1 && !first.terminal())) {
                        addAutomatic(km);
                    }
                    km += fibre.lengthKm() / parts;
                    openSpan().stages.add(part(fibre, part, parts, spliced && part == parts ? 0 : rules.ageingDb()));
                }
            } else if (element instanceof LineElement.Amplifier amplifier) {
                add(amplifier);
            } else {
                openSpan().stages.add(new Stage.Splice(element.name(), ((LineElement.Splice) element).lossDb()));
            }
        }
        if (openSpan().lastFibre() != null && !last.terminal()) {
            addAutomatic(km);
        }
    }

    private void addAutomatic(double atKm) {
        addedAtKm.add(Math.round(1000 * atKm) / 1000.0);
        add(LineElement.Amplifier.AUTOMATIC);
    }

    private Span openSpan() {
        return spans.get(spans.size() - 1);
    }

    private void add(LineElement.Amplifier amplifier) {
        amplifiers.add(amplifier);
        spans.add(new Span());
    }

    /** Of the two counts that give spans nearest to the usual length, the one within the limits, or else the nearer. */
    private int parts(double km) {
        double maxKm = rules.maxSpanKm();
        if (!(km >= maxKm - EPSILON)) {
            return 1;
        }
        double minKm = Math.max(rules.minSpanLossDb() / 0.2, MIN_SPAN_KM);
        double usualKm = Math.max(minKm, Math.min(maxKm, USUAL_SPAN_KM));
        int fewer = (int) Math.max(1, Math.min(Limits.KM, km) / usualKm + EPSILON);
        double longer = km / fewer;
        double shorter = km / (fewer + 1);
        boolean longerFits = longer >= minKm - EPSILON && longer <= maxKm + EPSILON;
        boolean shorterFits = shorter >= minKm - EPSILON && shorter <= maxKm + EPSILON;
        boolean takeLonger = longerFits != shorterFits
                ? longerFits
                : longer - usualKm <= usualKm - shorter + EPSILON && longer <= maxKm + EPSILON;
        return takeLonger ? fewer : fewer + 1;
    }

    private Stage.Fibre part(LineElement.Fibre fibre, int part, int parts, double ageingDb) {
        FibreType type = equipment.fibre(fibre.type());
        if (fibre.pmdPs() != null && fibre.lengthKm() > 0) {
            type = type.withPmdPsPerSqrtKm(fibre.pmdPs() / Math.sqrt(fibre.lengthKm()));
        }
        double km = fibre.lengthKm() / parts;
        double perKm = Objects.requireNonNullElse(fibre.lossDbPerKm(), type.lossDbPerKm());
        Double measuredDb = fibre.lossDb();
        double inDb = Objects.requireNonNullElse(fibre.connectorInDb(), measuredDb == null ? rules.connectorInDb() : 0);
        double outDb =
                Objects.requireNonNullElse(fibre.connectorOutDb(), measuredDb == null ? rules.connectorOutDb() : 0);
        if (measuredDb != null) {
            // Loss beyond the fibre's own goes to the far end, where it spares the channels no nonlinear noise.
            perKm = Math.max(
                    MIN_LOSS_DB_PER_KM, Math.min(perKm, (measuredDb / parts - inDb - outDb) / Math.max(km, EPSILON)));
            outDb = Math.max(0, measuredDb / parts - inDb - perKm * km);
        }
        double agedDb = ageingDb + rules.ageingDbPerKm() * km;
        return new Stage.Fibre(
                fibre.name(), part, parts, type, km, perKm, fibre.attenuatorDb(), inDb, outDb + agedDb, agedDb);
    }

    private void pad(Span span) {
        double shortfallDb = rules.minSpanLossDb() - span.lossDb();
        if (span.lastFibre() != null && span.stages.get(0) instanceof Stage.Fibre fibre && shortfallDb > EPSILON) {
            span.countedTwiceDb = fibre.attenuatorDb();
            span.stages.set(0, fibre.padded(shortfallDb));
        }
    }

    /** Each band that a site amplifies apart is set along the whole line by itself. */
    private List<Stage> stages(PowerTarget target) {
        Map<FrequencyBand, List<Stage.Amplifier>> byBand = new HashMap<>();
        List<Stage.Amplifier> plain = setAmplifiers(
                amplifiers.stream()
                        .map(site -> serving(site, rules.referenceBand()))
                        .toList(),
                rules.referenceBand(),
                target);
        List<Stage> stages = new ArrayList<>(spans.get(0).stages);
        for (int i = 0; i < amplifiers.size(); i++) {
            List<Stage.Amplifier> parts = new ArrayList<>();
            for (LineElement.Amplifier part : amplifiers.get(i).eachBand()) {
                FrequencyBand band =
                        equipment.named(part).map(AmplifierModel::band).orElse(rules.referenceBand());
                parts.add(
                        part.equals(serving(amplifiers.get(i), rules.referenceBand()))
                                ? plain.get(i)
                                : byBand.computeIfAbsent(
                                                band,
                                                key -> setAmplifiers(
                                                        amplifiers.stream()
                                                                .map(site -> serving(site, band))
                                                                .toList(),
                                                        band,
                                                        target))
                                        .get(i));
            }
            stages.add(parts.get(0).beside(parts.subList(1, parts.size())));
            stages.addAll(spans.get(i + 1).stages);
        }
        return stages;
    }

    /** The one of a site's amplifiers that passes most of a band. */
    private LineElement.Amplifier serving(LineElement.Amplifier site, FrequencyBand band) {
        return site.otherBands().isEmpty()
                ? site
                : Collections.max(
                        site.eachBand(),
                        Comparator.comparingLong(part -> equipment
                                .named(part)
                                .map(model -> model.band().intersection(band).widthMHz())
                                .orElse(0L)));
    }

    /** Sets one amplifier of each site, for reference channels that fill a band. */
    private List<Stage.Amplifier> setAmplifiers(
            List<LineElement.Amplifier> chain, FrequencyBand loaded, PowerTarget target) {
        FrequencyBand needed = chain.stream()
                .flatMap(amplifier -> equipment.named(amplifier).stream())
                .map(AmplifierModel::band)
                .reduce(loaded, FrequencyBand::intersection);
        long channels = (rules.referenceWithinAmplifiers() ? needed : loaded).widthMHz()
                / Math.max(1, rules.referenceSpacingMHz());
        double fullLoadDbm = rules.launchDbm() + Decibels.of((double) Math.max(1, channels));
        double enteringDb =
                Decibels.dbm(target, rules.referenceBaudGBd(), rules.referenceSpacingMHz()) - rules.launchDbm();
        List<Stage.Amplifier> set = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            LineElement.Amplifier given = chain.get(i);
            double arrivingDb =
                    enteringDb - spans.get(i).lossDb() - spans.get(i).countedTwiceDb - given.inputAttenuatorDb();
            double attenuatorDb = Objects.requireNonNullElse(given.attenuatorDb(), 0.0);
            double gainDb = given.gainDb() != null
                    ? given.gainDb()
                    : Objects.requireNonNullElse(given.powerOffsetDb(), attenuatorDb + offsetInto(i + 1)) - arrivingDb;
            double outputDbm = fullLoadDbm + arrivingDb + gainDb;
            Optional<AmplifierModel> named = equipment.named(given);
            AmplifierModel model = named.isPresent() ? named.get() : choose(candidates(i, needed), gainDb, outputDbm);
            // GNPy leaves the input attenuator out when it tests whether a stated gain overloads a stated type.
            double uncountedDb = given.gainDb() == null ? 0 : given.inputAttenuatorDb();
            double cutDb = Math.min(
                    0,
                    named.isPresent()
                            ? model.type().maxPowerDbm() - outputDbm - uncountedDb
                            : headroomDb(model, gainDb, outputDbm));
            gainDb += cutDb;
            enteringDb = arrivingDb + gainDb - attenuatorDb;
            double spareDb = model.type().automaticAttenuator() && given.attenuatorDb() == null
                    ? Math.max(
                            0,
                            toStep(
                                            Math.min(
                                                    model.type().maxPowerDbm() - outputDbm - cutDb,
                                                    model.type().maxGainDb() - gainDb),
                                            0.5)
                                    - 1)
                    : 0;
            set.add(new Stage.Amplifier(
                    given.name(),
                    model,
                    gainDb + spareDb,
                    attenuatorDb + spareDb,
                    given.tiltDb(),
                    given.inputAttenuatorDb(),
                    List.of()));
        }
        return set;
    }

    /** A span that loses more is launched into with more power. */
    private double offsetInto(int index) {
        Span span = spans.get(index);
        if (isAtRoadm(index)) {
            return 0;
        }
        double lossDb = span.lossDb() + (span.stages.size() == 1 ? span.countedTwiceDb : 0);
        double offsetDb =
                toStep(OFFSET_PER_DB_OF_LOSS * (lossDb - USUAL_SPAN_LOSS_DB), Math.max(0.01, rules.offsetStepDb()));
        return Math.min(rules.maxOffsetDb(), Math.max(rules.minOffsetDb(), offsetDb));
    }

    /** Whether a span is the empty one between a ROADM and an amplifier. */
    private boolean isAtRoadm(int index) {
        return ((index == 0 && !first.terminal()) || (index == amplifiers.size() && !last.terminal()))
                && spans.get(index).stages.isEmpty();
    }

    private List<AmplifierModel> candidates(int index, FrequencyBand needed) {
        List<String> names = Stream.of(
                        amplifiers.get(index).types(),
                        isAtRoadm(index) ? first.boosters() : List.<String>of(),
                        isAtRoadm(index + 1) ? last.preamplifiers() : List.<String>of())
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        Stage.Fibre before = spans.get(index).lastFibre();
        boolean ramanFits = before != null && before.lossDbPerKm() < rules.ramanLossDbPerKm();
        List<AmplifierModel> listed = preferring(
                equipment.amplifiers(),
                model -> names.isEmpty()
                        ? model.type().automatic()
                        : names.contains(model.type().name()));
        List<AmplifierModel> possible = preferring(
                listed,
                model -> !model.type().raman() || (ramanFits && model.type().automatic()));
        return preferring(possible, model -> model.band().intersection(needed).equals(needed));
    }

    /** The least noisy of those that have the gain and the power, or that lack least. */
    private AmplifierModel choose(List<AmplifierModel> candidates, double gainDb, double outputDbm) {
        List<AmplifierModel> inRange = candidates.stream()
                .filter(model ->
                        gainDb > model.type().minGainDb() - (model.type().raman() ? 0 : 3) + EPSILON)
                .toList();
        List<AmplifierModel> kept = inRange.isEmpty()
                ? preferring(candidates, model -> !model.type().raman())
                : inRange;
        double bestDb = kept.stream()
                .mapToDouble(model -> headroomDb(model, gainDb, outputDbm))
                .max()
                .orElse(0);
        double floorDb = (bestDb > EPSILON ? 0 : bestDb - 0.3) + EPSILON;
        // Noise that depends on the input is compared at 0 dBm shared by 88 channels.
        double inputDbm = -Decibels.of(88);
        return preferring(kept, model -> headroomDb(model, gainDb, outputDbm) > floorDb).stream()
                .min(Comparator.comparingDouble((AmplifierModel model) -> model.noiseFigureDb(gainDb, inputDbm))
                        .thenComparing(model -> model.type().raman()))
                .orElseThrow();
    }

    private double headroomDb(AmplifierModel model, double gainDb, double outputDbm) {
        return Math.min(
                model.type().maxGainDb() + rules.extendedGainDb() - gainDb,
                model.type().maxPowerDbm() - outputDbm);
    }

    /** Those that pass a test, or all if none does. */
    private static List<AmplifierModel> preferring(List<AmplifierModel> models, Predicate<AmplifierModel> test) {
        List<AmplifierModel> passing = models.stream().filter(test).toList();
        return passing.isEmpty() ? models : passing;
    }

    /** Halves go to the even multiple. */
    private static double toStep(double value, double step) {
        return Math.rint(Math.rint(value / step * 1e9) / 1e9) * step;
    }
}
