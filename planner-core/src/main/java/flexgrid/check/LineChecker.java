package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.AmplifierType;
import flexgrid.model.DesignRules;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.PowerTarget;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import flexgrid.text.Location.Part;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of {@link ScenarioChecker} that checks the line system, the lines of the links, and the signals of the modes. */
final class LineChecker {
    /** A link's length and the sum of its spans may differ by this share, or by half a km. */
    private static final double LENGTH_TOLERANCE = 0.01;

    private static final int MIN_THZ = 150;
    private static final int MAX_THZ = 250;
    /** A narrower mode would fill the band with too many channels to work out. */
    private static final int MIN_SIGNAL_WIDTH_MHZ = 6_250;

    private static final int MAX_TABLE_POINTS = 1000;
    private static final int MAX_BANDS = 4;

    private final Scenario scenario;
    private final Findings findings;
    private final Set<String> fibres = new LinkedHashSet<>();
    private final Set<String> amplifiers = new LinkedHashSet<>();
    private final Set<String> roadms = new LinkedHashSet<>();

    LineChecker(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
    }

    void checkAll() {
        LineSystem system = scenario.lineSystem();
        Entry top = findings.object(Part.LINE_SYSTEM);
        Values.within(top, "marginDb", system.marginDb(), -30, 30, "dB");
        checkDesign(top, system.design());
        each(Part.FIBRE_TYPES, system.usableFibreTypes(), FibreType::name, this::checkFibreType);
        each(Part.AMPLIFIER_TYPES, system.usableAmplifierTypes(), AmplifierType::name, this::checkAmplifierType);
        each(Part.AMPLIFIER_TYPES, system.usableAmplifierTypes(), AmplifierType::name, this::checkNoise);
        each(Part.ROADM_TYPES, system.usableRoadmTypes(), RoadmType::name, this::checkRoadmType);
        each(Part.MODES, scenario.modes(), Mode::name, LineChecker::checkMode);
        each(Part.NODES, scenario.topology().nodes(), Node::id, (entry, node) -> {
            if (node.roadm() != null) {
                Values.known(entry, "roadm", node.roadm(), roadms, "ROADM type");
            }
        });
        each(Part.LINKS, scenario.topology().links(), Link::id, this::checkLink);
    }

    private <T> void each(Part part, List<T> items, Function<T, String> name, BiConsumer<Entry, T> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(findings.entry(part, i, name.apply(items.get(i))), items.get(i));
        }
    }

    private static void checkDesign(Entry entry, DesignRules rules) {
        Values.within(entry, "design.maxSpanKm", rules.maxSpanKm(), 50, Limits.KM, "km");
        Values.within(entry, "design.minSpanLossDb", rules.minSpanLossDb(), 0, 40, "dB");
        Values.within(entry, "design.connectorInDb", rules.connectorInDb(), 0, 20, "dB");
        Values.within(entry, "design.connectorOutDb", rules.connectorOutDb(), 0, 20, "dB");
        Values.within(entry, "design.ageingDb", rules.ageingDb(), 0, 20, "dB");
        Values.within(entry, "design.ageingDbPerKm", rules.ageingDbPerKm(), 0, 0.2, "dB/km");
        Values.within(entry, "design.launchDbm", rules.launchDbm(), -30, 30, "dBm");
        Values.within(entry, "design.transmitDbm", rules.transmitDbm(), -50, 30, "dBm");
        Values.within(entry, "design.minOffsetDb", rules.minOffsetDb(), -30, 30, "dB");
        Values.within(entry, "design.maxOffsetDb", rules.maxOffsetDb(), Math.max(-30, rules.minOffsetDb()), 30, "dB");
        Values.within(entry, "design.offsetStepDb", rules.offsetStepDb(), 0, 10, "dB");
        Values.within(entry, "design.referenceBaudGBd", rules.referenceBaudGBd(), 1, 1000, "GBd");
        Values.widthMHz(entry, "design.referenceSpacingGHz", rules.referenceSpacingMHz());
        checkBand(entry, "design.", rules.referenceBand());
        Values.within(entry, "design.extendedGainDb", rules.extendedGainDb(), 0, 20, "dB");
        Values.within(entry, "design.ramanLossDbPerKm", rules.ramanLossDbPerKm(), 0, 10, "dB/km");
    }

    private static void checkBand(Entry entry, String prefix, FrequencyBand band) {
        if (Values.within(entry, prefix + "minTHz", band.minMHz() / 1e6, MIN_THZ, MAX_THZ, "THz")) {
            Values.within(entry, prefix + "maxTHz", band.maxMHz() / 1e6, band.minMHz() / 1e6, MAX_THZ, "THz");
        }
    }

    private void checkFibreType(Entry entry, FibreType type) {
        Values.id(entry, "name", type.name(), fibres, "fibre type");
        checkLossPerKm(entry, "lossDbPerKm", type.lossDbPerKm());
        Values.within(entry, "dispersionPsPerNmKm", type.dispersionPsPerNmKm(), -500, 500, "ps/nm/km");
        Values.within(entry, "slopePsPerNm2Km", type.slopePsPerNm2Km(), -5, 5, "ps/nm²/km");
        Values.within(entry, "effectiveAreaUm2", type.effectiveAreaUm2(), 5, 1_000_000, "µm²");
        Values.within(entry, "pmdPsPerSqrtKm", type.pmdPsPerSqrtKm(), 0, 100, "ps/√km");
        Values.within(entry, "referenceNm", type.referenceNm(), 1200, 1700, "nm");
        checkTable(entry, "lossByFrequency", type.lossByFrequency(), 0.01, 10, "dB/km");
        checkTable(entry, "dispersionByFrequency", type.dispersionByFrequency(), -500, 500, "ps/nm/km");
    }

    private static void checkTable(
            Entry entry, String field, List<FibreType.AtFrequency> table, double least, double most, String unit) {
        if (table.size() == 1 || table.size() > MAX_TABLE_POINTS) {
            entry.add(
                    field,
                    "It has " + Words.count(table.size(), "point") + ". Give 2 to " + MAX_TABLE_POINTS + ", or none.");
            return;
        }
        for (int i = 0; i < table.size(); i++) {
            FibreType.AtFrequency point = table.get(i);
            Values.within(entry, field, point.thz(), MIN_THZ, MAX_THZ, "THz");
            Values.within(entry, field, point.value(), least, most, unit);
            if (i > 0 && point.thz() == table.get(i - 1).thz()) {
                entry.add(field, "It has two points at " + point.thz() + " THz. Remove one.");
            }
        }
    }

    private static void checkLossPerKm(Entry entry, String field, @Nullable Double loss) {
        Values.within(entry, field, loss, 0.01, 10, "dB/km");
    }

    private void checkAmplifierType(Entry entry, AmplifierType type) {
        Values.id(entry, "name", type.name(), amplifiers, "amplifier type");
        if (Values.within(entry, "minGainDb", type.minGainDb(), -20, 100, "dB")) {
            Values.within(entry, "maxGainDb", type.maxGainDb(), type.minGainDb(), 100, "dB");
        }
        Values.within(entry, "maxPowerDbm", type.maxPowerDbm(), -20, 100, "dBm");
        if (type.band() != null) {
            checkBand(entry, "", type.band());
        }
        Values.within(entry, "pmdPs", type.pmdPs(), 0, 100, "ps");
        Values.within(entry, "pdlDb", type.pdlDb(), 0, 20, "dB");
        type.ripple().noiseDb().forEach(db -> Values.within(entry, "noiseRippleDb", db, -10, 10, "dB"));
        type.ripple().gainDb().forEach(db -> Values.within(entry, "gainRippleDb", db, -10, 10, "dB"));
        type.ripple().gainTilt().forEach(tilt -> Values.within(entry, "gainTilt", tilt, 0.01, 100, "dB per dB"));
    }

    private void checkNoise(Entry entry, AmplifierType type) {
        AmplifierType.Noise noise = type.noise();
        List<Double> figures = noise.figures();
        String wanted = switch (noise.model()) {
            case VARIABLE_GAIN ->
                figures.size() == 2 && figures.get(0) <= figures.get(1) ? "" : "two figures in dB, the lower first";
            case FIXED -> figures.size() == 1 ? "" : "one figure in dB";
            case BY_GAIN, OPENROADM -> figures.isEmpty() ? "the coefficients of its polynomial" : "";
            case OPENROADM_PREAMP, NONE, TWO_STAGE -> figures.isEmpty() ? "" : "no figures";
        };
        if (!wanted.isEmpty()) {
            entry.add(
                    "noiseFigures",
                    figures + " does not suit the model " + noise.model().id() + ". Give " + wanted + ".");
        }
        figures.forEach(figure -> Values.within(entry, "noiseFigures", figure, -100, 100, "dB"));
        if (noise.stages().size() != (noise.model() == AmplifierType.NoiseModel.TWO_STAGE ? 2 : 0)) {
            entry.add(
                    "stages",
                    "It names " + Words.count(noise.stages().size(), "stage")
                            + ". Name two under the model two-stage, and otherwise none.");
        }
        for (String stage : noise.stages()) {
            if (Values.known(entry, "stages", stage, amplifiers, "amplifier type")
                    && scenario.lineSystem().usableAmplifierTypes().stream()
                            .anyMatch(other -> other.name().equals(stage)
                                    && !other.noise().stages().isEmpty())) {
                entry.add("stages", stage + " has two stages itself. Name a type that has one.");
            }
        }
    }

    private void checkRoadmType(Entry entry, RoadmType type) {
        Values.id(entry, "name", type.name(), roadms, "ROADM type");
        checkTarget(entry, "", type.target());
        checkPassage(entry, "add.", type.add());
        checkPassage(entry, "express.", type.express());
        checkPassage(entry, "drop.", type.drop());
        type.boosters().forEach(name -> Values.known(entry, "boosters", name, amplifiers, "amplifier type"));
        type.preamplifiers().forEach(name -> Values.known(entry, "preamplifiers", name, amplifiers, "amplifier type"));
        checkAddDrop(entry, "addElements", type.addElements());
        checkAddDrop(entry, "dropElements", type.dropElements());
    }

    private void checkAddDrop(Entry entry, String field, List<LineElement> elements) {
        if (elements.stream().anyMatch(LineElement.Fibre.class::isInstance)) {
            entry.add(
                    field,
                    "It lists a fibre. List only amplifiers and splices, and give a patch cord's loss as a splice.");
        }
        checkElements(entry, field, elements);
    }

    private static void checkTarget(Entry entry, String prefix, PowerTarget target) {
        Values.within(entry, prefix + "target.dbm", target.dbm(), -60, 30, "dBm");
    }

    private static void checkPassage(Entry entry, String prefix, RoadmType.Passage passage) {
        Values.within(entry, prefix + "lossDb", passage.lossDb(), 0, 60, "dB");
        Values.within(entry, prefix + "osnrDb", passage.osnrDb(), 0, 1000, "dB");
        Values.within(entry, prefix + "pmdPs", passage.pmdPs(), 0, 100, "ps");
        Values.within(entry, prefix + "pdlDb", passage.pdlDb(), 0, 20, "dB");
    }

    private static void checkMode(Entry entry, Mode mode) {
        TuningRange tuning = mode.tuning();
        double minTHz = tuning.minMHz() == null ? MIN_THZ : tuning.minMHz() / 1e6;
        if (Values.within(entry, "minTHz", minTHz, MIN_THZ, MAX_THZ, "THz") && tuning.maxMHz() != null) {
            Values.within(entry, "maxTHz", tuning.maxMHz() / 1e6, minTHz, MAX_THZ, "THz");
        }
        if (tuning.gridMHz() != null) {
            Values.widthMHz(entry, "gridGHz", tuning.gridMHz());
        }
        Signal signal = mode.signal();
        if (signal == null) {
            return;
        }
        if (mode.widthMHz() < MIN_SIGNAL_WIDTH_MHZ) {
            entry.add(
                    "widthGHz",
                    Values.thousandths(mode.widthMHz())
                            + " is too narrow for a mode with a required OSNR. Use 6.25 GHz or more.");
        } else {
            Values.within(
                    entry,
                    "baudGBd",
                    signal.baudGBd(),
                    0.1,
                    mode.widthMHz() / 1000.0,
                    "GBd, which is at most the width");
        }
        Values.within(entry, "requiredOsnrDb", signal.requiredOsnrDb(), -20, 100, "dB");
        Values.within(entry, "txOsnrDb", signal.txOsnrDb(), 0, 1000, "dB");
        Values.within(entry, "powerOffsetDb", signal.powerOffsetDb(), -30, 30, "dB");
        if (Values.within(entry, "minRxDbm", signal.minRxDbm(), -60, 30, "dBm")) {
            Values.within(
                    entry,
                    "maxRxDbm",
                    signal.maxRxDbm(),
                    Objects.requireNonNullElse(signal.minRxDbm(), -60.0),
                    30,
                    "dBm");
        }
        checkPenalties(entry, "cdPenalties", signal.cdPenalties(), -1e9, "ps/nm");
        checkPenalties(entry, "pmdPenalties", signal.pmdPenalties(), 0, "ps");
        checkPenalties(entry, "pdlPenalties", signal.pdlPenalties(), 0, "dB");
    }

    private static void checkPenalties(
            Entry entry, String field, List<Signal.Penalty> table, double least, String unit) {
        for (Signal.Penalty point : table) {
            Values.within(entry, field, point.at(), least, 1e9, unit);
            Values.within(entry, field, point.db(), 0, 100, "dB");
        }
    }

    private void checkLink(Entry entry, Link link) {
        int before = findings.count();
        double longestKm =
                Math.max(checkLine(entry, "forward.", link.forward()), checkLine(entry, "backward.", link.backward()));
        Double km = link.lengthKm();
        if (longestKm >= 0
                && km != null
                && findings.count() == before
                && Math.abs(longestKm - km) > Math.max(0.5, LENGTH_TOLERANCE * km)) {
            entry.add(
                    "lengthKm",
                    "The link is " + Values.thousandths(link.lengthMetres()) + " km long, and its spans add up to "
                            + Values.thousandths(Math.round(1000 * longestKm))
                            + " km. Correct the length or the spans.");
        }
    }

    /** Returns its length, or -1 if there is no line. */
    private double checkLine(Entry entry, String prefix, @Nullable Line line) {
        if (line == null) {
            return -1;
        }
        if (line.target() != null) {
            checkTarget(entry, prefix, line.target());
        }
        Values.within(entry, prefix + "gsnrDb", line.gsnrDb(), 0, 60, "dB in 0.1 nm");
        checkElements(entry, prefix + "elements", line.elements());
        return line.lengthKm();
    }

    private void checkElements(Entry entry, String field, List<LineElement> elements) {
        for (int i = 0; i < elements.size(); i++) {
            String at = field + "[" + i + "].";
            LineElement element = elements.get(i);
            if (element instanceof LineElement.Fibre fibre) {
                checkFibre(entry, at, fibre);
            } else if (element instanceof LineElement.Amplifier amplifier) {
                checkAmplifier(entry, at, amplifier);
                checkOtherBands(entry, at, amplifier);
            } else {
                Values.within(entry, at + "lossDb", ((LineElement.Splice) element).lossDb(), 0, 60, "dB");
            }
        }
    }

    private void checkAmplifier(Entry entry, String at, LineElement.Amplifier amplifier) {
        amplifier.types().forEach(name -> Values.known(entry, at + "type", name, amplifiers, "amplifier type"));
        Values.within(entry, at + "gainDb", amplifier.gainDb(), -20, 100, "dB");
        Values.within(entry, at + "powerOffsetDb", amplifier.powerOffsetDb(), -60, 60, "dB");
        Values.within(entry, at + "attenuatorDb", amplifier.attenuatorDb(), 0, 60, "dB");
        Values.within(entry, at + "tiltDb", amplifier.tiltDb(), -10, 10, "dB");
        Values.within(entry, at + "inputAttenuatorDb", amplifier.inputAttenuatorDb(), 0, 60, "dB");
    }

    private void checkOtherBands(Entry entry, String at, LineElement.Amplifier amplifier) {
        List<LineElement.Amplifier> others = amplifier.otherBands();
        if (others.isEmpty()) {
            return;
        }
        if (others.size() >= MAX_BANDS
                || others.stream().anyMatch(other -> !other.otherBands().isEmpty())) {
            entry.add(
                    at + "otherBands",
                    "A site amplifies at most " + MAX_BANDS + " bands, in one list. Remove the others.");
            return;
        }
        for (int i = 0; i < others.size(); i++) {
            checkAmplifier(entry, at + "otherBands[" + i + "].", others.get(i));
        }
        List<FrequencyBand> bands = amplifier.eachBand().stream()
                .flatMap(part -> scenario.lineSystem().usableAmplifierTypes().stream()
                        .filter(type -> part.types().equals(List.of(type.name())))
                        .limit(1))
                .flatMap(type -> Stream.ofNullable(type.band()))
                .sorted(Comparator.comparingLong(FrequencyBand::minMHz))
                .toList();
        if (bands.size() <= others.size()
                || IntStream.range(1, bands.size())
                        .anyMatch(i -> bands.get(i).minMHz() < bands.get(i - 1).maxMHz())) {
            entry.add(
                    at + "otherBands",
                    "Amplifiers side by side need bands that do not overlap. Name one type for each, and give those types a minTHz and a maxTHz.");
        }
    }

    private void checkFibre(Entry entry, String at, LineElement.Fibre fibre) {
        Values.km(entry, at + "lengthKm", fibre.lengthKm());
        if (fibre.type() != null) {
            Values.known(entry, at + "type", fibre.type(), fibres, "fibre type");
        }
        checkLossPerKm(entry, at + "lossDbPerKm", fibre.lossDbPerKm());
        Values.within(entry, at + "connectorInDb", fibre.connectorInDb(), 0, 60, "dB");
        Values.within(entry, at + "connectorOutDb", fibre.connectorOutDb(), 0, 60, "dB");
        Values.within(entry, at + "attenuatorDb", fibre.attenuatorDb(), 0, 60, "dB");
        Values.within(entry, at + "pmdPs", fibre.pmdPs(), 0, 1000, "ps");
        double connectorsDb = Objects.requireNonNullElse(fibre.connectorInDb(), 0.0)
                + Objects.requireNonNullElse(fibre.connectorOutDb(), 0.0);

        Values.within(
                entry,
                at + "lossDb",
                fibre.lossDb(),
                Math.max(0, connectorsDb + LineElement.Fibre.MIN_LOSS_DB_PER_KM * fibre.lengthKm()),
                60 + Math.max(0, fibre.lengthKm()),
                "dB for the whole fibre and its connectors");
    }
}
