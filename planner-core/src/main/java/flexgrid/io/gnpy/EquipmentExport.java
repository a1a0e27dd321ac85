package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.DesignRules;
import flexgrid.model.FrequencyBand;
import flexgrid.model.InputException;
import flexgrid.model.LineSystem;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.physics.Decibels;
import flexgrid.physics.DesignedLine;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.ModeQuality;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Stage;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's equipment for GNPy. Its design rules change nothing, so that a {@link NetworkExport} keeps its spans and gains. */
public final class EquipmentExport {
    /** GNPy cuts a fibre that is this long, whatever its equipment says. */
    static final double MAX_SPAN_KM = 1000;
    /** The most that a fibre type may have, in s/sqrt(m). A fibre itself may have more. */
    static final double MAX_PMD_COEFFICIENT = 1e-13;

    /** In s/m^2. With none at all, GNPy's nonlinear noise has no value, and it passes every lightpath. */
    private static final double LEAST_DISPERSION = 1e-8;

    private static final double MAX_SPAN_DB = 60;
    private static final double MAX_SYSTEM_MARGIN_DB = 10;
    private static final double ROLL_OFF = 0.15;
    /** For a mode that has no signal: its share of its width, the overhead of its FEC, and how far it is from Shannon's limit. */
    private static final double ASSUMED_BAUD_SHARE = 0.85;

    private static final double ASSUMED_OVERHEAD = 1.25;
    private static final double ASSUMED_GAP_DB = 5;

    private final Scenario scenario;
    private final SignalQuality quality;
    private final ObjectNode document = GnpyOutput.object();
    private final ImportLog log = new ImportLog();

    private EquipmentExport(Scenario scenario) {
        this.scenario = scenario;
        quality = new SignalQuality(scenario);
    }

    /**
     * Builds the equipment, or throws an {@link InputException} for a figure that GNPy cannot take.
     *
     * @param stem the start of the names of the files that amplifiers with a ripple or a polynomial need
     */
    public static GnpyOutput of(Scenario scenario, String stem) {
        EquipmentExport export = new EquipmentExport(scenario);
        AmplifierExport amplifiers = new AmplifierExport(export.quality, stem, export.log);
        Map<String, GnpyOutput> configurations = amplifiers.write(export.document.putArray("Edfa"));
        export.addFibresAndRules();
        export.addReference(amplifiers.band());
        ArrayNode roadms = export.document.putArray("Roadm");
        scenario.lineSystem()
                .usableRoadmTypes()
                .forEach(type -> export.write(
                        roadms.addObject(),
                        export.quality.network().roadm(Node.of("").withRoadm(type.name()))));
        if (scenario.lineSystem().neighbours() == LineSystem.Neighbours.WORST) {
            export.log.assume(
                    "GNPy fills the band with each lightpath's own mode, so its margins may be higher than those among the worst neighbours.");
        }
        export.addTransceivers();
        return GnpyOutput.of(export.document, export.log, configurations);
    }

    private void addFibresAndRules() {
        LineSystem system = scenario.lineSystem();
        ArrayNode fibres = document.putArray("Fiber");
        system.usableFibreTypes()
                .forEach(type -> fibres.addObject()
                        .put("type_variety", type.name())
                        .put(
                                "dispersion",
                                Math.copySign(
                                        Math.max(
                                                LEAST_DISPERSION,
                                                Math.abs(Unit.DISPERSION.written(type.dispersionPsPerNmKm()))),
                                        type.dispersionPsPerNmKm()))
                        .put("effective_area", Unit.AREA.written(type.effectiveAreaUm2()))
                        .put(
                                "pmd_coef",
                                Math.min(MAX_PMD_COEFFICIENT, Unit.PMD_COEFFICIENT.written(type.pmdPsPerSqrtKm()))));
        DesignRules rules = system.design();
        document.putArray("Span")
                .addObject()
                .put("power_mode", false)
                .put("max_fiber_lineic_loss_for_raman", rules.ramanLossDbPerKm())
                .put("target_extended_gain", rules.extendedGainDb())
                .put("max_length", MAX_SPAN_KM)
                .put("length_units", "km")
                .put("max_loss", MAX_SPAN_DB)
                .put("padding", 0)
                .put("EOL", 0)
                .put("con_in", 0)
                .put("con_out", 0)
                .putArray("delta_power_range_db")
                .add(0)
                .add(0)
                .add(0);
    }

    /** GNPy gives a line with no amplifier the band of the reference load, which must then be that of the others. */
    private void addReference(@Nullable FrequencyBand amplified) {
        LineSystem system = scenario.lineSystem();
        DesignRules rules = system.design();
        LineNetwork network = quality.network();
        boolean passive = IntStream.range(0, network.lineCount())
                .anyMatch(line -> network.line(line).stages().stream().noneMatch(Stage.Amplifier.class::isInstance));
        FrequencyBand band = rules.referenceBand();
        long spacingMHz = rules.referenceSpacingMHz();
        long channels = Math.max(1, Math.min(band.widthMHz() / spacingMHz, mostChannels()));
        if (passive && amplified != null) {
            band = amplified;
            spacingMHz = Math.max(spacingMHz, band.widthMHz() / (channels + 1) + 1);
        } else if (channels < band.widthMHz() / spacingMHz) {
            band = new FrequencyBand(band.minMHz(), band.minMHz() + channels * spacingMHz);
        }
        if (amplified == null) {
            log.assume("Warning: GNPy answers no request on a network with no amplifier.");
        }
        if (systemMarginDb() != system.marginDb()) {
            log.assume("GNPy takes a system margin of 0 to 10 dB. The rest of it is in each mode's required OSNR.");
        }
        if (rules.referenceBaudGBd() * 1000 > rules.referenceSpacingMHz()) {
            log.fault(
                    "lineSystem.design",
                    "GNPy needs a referenceSpacingGHz of at least referenceBaudGBd, "
                            + Table.text(rules.referenceBaudGBd()) + ". Change one of them.");
        }
        document.putArray("SI")
                .addObject()
                .put("f_min", band.minMHz() * 1e6)
                .put("f_max", band.maxMHz() * 1e6)
                .put("baud_rate", rules.referenceBaudGBd() * 1e9)
                .put("spacing", spacingMHz * 1e6)
                .put("power_dbm", rules.launchDbm())
                .put("tx_power_dbm", rules.transmitDbm())
                .put("roll_off", ROLL_OFF)
                .put("tx_osnr", Signal.DEFAULT_TX_OSNR_DB)
                .put("sys_margins", systemMarginDb())
                .put("use_si_channel_count_for_design", !rules.referenceWithinAmplifiers())
                .putArray("power_range_db")
                .add(0)
                .add(0)
                .add(1);
    }

    /** The reference channels that every amplifier can carry at its gain. Under more, GNPy would lower that gain. */
    private long mostChannels() {
        DesignRules rules = scenario.lineSystem().design();
        double roomDb = Double.POSITIVE_INFINITY;
        for (int index = 0; index < quality.network().lineCount(); index++) {
            DesignedLine line = quality.network().line(index);
            double dbm = Decibels.dbm(line.target(), rules.referenceBaudGBd(), rules.referenceSpacingMHz());
            for (Stage stage : line.stages()) {
                if (stage instanceof Stage.Amplifier amplifier) {
                    roomDb = Math.min(roomDb, amplifier.model().type().maxPowerDbm() - dbm - amplifier.gainDb());
                    dbm += amplifier.netGainDb();
                } else {
                    dbm -= stage instanceof Stage.Fibre fibre ? fibre.lossDb() : ((Stage.Splice) stage).lossDb();
                }
            }
        }
        return (long) (Decibels.ratio(roomDb) + 1e-6);
    }

    private double systemMarginDb() {
        return Math.max(0, Math.min(MAX_SYSTEM_MARGIN_DB, scenario.lineSystem().marginDb()));
    }

    /** With no restrictions, since every amplifier of the network has its type. */
    private void write(ObjectNode entry, RoadmType type) {
        entry.put("type_variety", type.name())
                .put(GnpyFigures.targetKey(type.target().per(), false), GnpyFigures.value(type.target()))
                .put("add_drop_osnr", 100)
                .put("pmd", 0)
                .put("pdl", 0);
        ObjectNode restrictions = entry.putObject("restrictions");
        restrictions.putArray("preamp_variety_list");
        restrictions.putArray("booster_variety_list");
        ArrayNode paths = entry.putArray("roadm-path-impairments");
        write(paths, "express", type.express());
        LineNetwork network = quality.network();
        int leaving = IntStream.range(0, network.lineCount())
                .filter(line -> network.firstRoadm(line).equals(type))
                .findFirst()
                .orElse(-1);
        boolean plain = leaving < 0
                || (type.addElements().isEmpty() && type.dropElements().isEmpty());
        if (!plain) {
            log.assume(
                    "GNPy answers no request that passes an element between a transceiver and its ROADM, so these ROADM types take on their noise, for the mode that gains least of it",
                    type.name());
        }
        write(
                paths,
                "add",
                plain ? type.add() : including(type.add(), network.adding(leaving), mode -> mode.addedNoise(leaving)));
        write(
                paths,
                "drop",
                plain
                        ? type.drop()
                        : including(
                                type.drop(),
                                network.dropping(LineNetwork.opposite(leaving)),
                                mode -> mode.droppedNoise(LineNetwork.opposite(leaving))));
    }

    /** A passage that does to a channel what it and some elements do together. */
    private RoadmType.Passage including(
            RoadmType.Passage own, DesignedLine elements, ToDoubleFunction<ModeQuality> noise) {
        double sum = scenario.modes().stream()
                        .filter(mode -> mode.signal() != null)
                        .map(quality::of)
                        .mapToDouble(noise)
                        .min()
                        .orElse(0)
                + (own.osnrDb() == null ? 0 : Decibels.ratio(-own.osnrDb()));
        double gainDb = elements.stages().stream()
                .mapToDouble(stage -> stage instanceof Stage.Amplifier amplifier
                        ? amplifier.netGainDb()
                        : -((Stage.Splice) stage).lossDb())
                .sum();
        return new RoadmType.Passage(
                Math.max(0, own.lossDb() - gainDb),
                sum > 0 ? -Decibels.of(sum) : null,
                Math.sqrt(own.pmdPs() * own.pmdPs() + elements.pmdSquaredPs()),
                Math.sqrt(own.pdlDb() * own.pdlDb() + elements.pdlSquaredDb()));
    }

    private static void write(ArrayNode paths, String kind, RoadmType.Passage passage) {
        int id = paths.size();
        ObjectNode range = paths.addObject()
                .put("roadm-path-impairments-id", id)
                .putArray("roadm-" + kind + "-path")
                .addObject();
        range.putObject("frequency-range").put("lower-frequency", 150e12).put("upper-frequency", 250e12);
        range.put("roadm-maxloss", passage.lossDb())
                .put("roadm-pmd", Unit.TIME.written(passage.pmdPs()))
                .put("roadm-pdl", passage.pdlDb());
        if (passage.osnrDb() != null) {
            range.put("roadm-osnr", passage.osnrDb());
        }
    }

    /** A mode that was made for one spacing gives way to the equipment's own. Requests in slots may need GNPy's example transceivers. */
    private void addTransceivers() {
        Set<String> ofWidths = scenario.requests().stream()
                .filter(request -> request.demand() instanceof Demand.Width)
                .map(request -> request.tags().getOrDefault(GnpyTags.TYPE, ServiceExport.DEFAULT_TYPE))
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, Map<String, Mode>> byType = new LinkedHashMap<>();
        Stream.concat(
                        scenario.usableModes().stream()
                                .sorted(Comparator.comparing(
                                                (Mode mode) -> mode.tags().containsKey(GnpyTags.SPACING))
                                        .thenComparing(mode ->
                                                mode.tags().containsKey(GnpyTags.SPACING) ? mode.widthMHz() : 0)),
                        StockEquipment.MODES.stream().filter(mode -> ofWidths.contains(GnpyNames.type(mode))))
                .forEach(mode -> byType.computeIfAbsent(GnpyNames.type(mode), type -> new LinkedHashMap<>())
                        .putIfAbsent(GnpyNames.format(mode), mode));
        ArrayNode list = document.putArray("Transceiver");
        byType.forEach((type, modes) -> {
            ObjectNode entry = list.addObject().put("type_variety", type);
            FrequencyBand range =
                    quality.loads().range(modes.values().iterator().next());
            entry.putObject("frequency").put("min", range.minMHz() * 1e6).put("max", range.maxMHz() * 1e6);
            ArrayNode formats = entry.putArray("mode");
            modes.forEach((format, mode) -> write(formats.addObject().put("format", format), mode));
        });
    }

    private void write(ObjectNode entry, Mode mode) {
        Signal signal = mode.signal() == null ? assumedSignal(mode) : mode.signal();
        entry.put("baud_rate", GnpyFigures.tidy(signal.baudGBd() * 1e9))
                .put("OSNR", signal.requiredOsnrDb() + scenario.lineSystem().marginDb() - systemMarginDb())
                .put("bit_rate", mode.gbps().movePointRight(9).doubleValue())
                .put("roll_off", ROLL_OFF)
                .put("tx_osnr", signal.txOsnrDb())
                .put(
                        "min_spacing",
                        ServiceExport.spacingGHz(mode).movePointRight(9).doubleValue())
                .put("cost", mode.cost() == null ? 1 : mode.cost().doubleValue())
                .put("equalization_offset_db", signal.powerOffsetDb());
        if (signal.minRxDbm() != null) {
            entry.put("rx-channel-power-min", signal.minRxDbm());
        }
        // GNPy's model takes an upper limit only beside a lower one.
        if (signal.minRxDbm() != null && signal.maxRxDbm() != null && signal.minRxDbm() <= 0) {
            entry.put("rx-channel-power-max", signal.maxRxDbm());
        }
        if (signal.minRxDbm() != null || signal.maxRxDbm() != null) {
            log.assume("GNPy does not check the power at the receivers of these modes", mode.name());
        }
        ArrayNode penalties = entry.putArray("penalties");
        signal.cdPenalties()
                .forEach(point -> penalties
                        .addObject()
                        .put("chromatic_dispersion", point.at())
                        .put("penalty_value", point.db()));
        signal.pmdPenalties()
                .forEach(point -> penalties.addObject().put("pmd", point.at()).put("penalty_value", point.db()));
        signal.pdlPenalties()
                .forEach(point -> penalties.addObject().put("pdl", point.at()).put("penalty_value", point.db()));
    }

    private Signal assumedSignal(Mode mode) {
        double baudGBd = ServiceExport.spacingGHz(mode).doubleValue() * ASSUMED_BAUD_SHARE;
        double bitsPerPolarisation = Math.min(30, ASSUMED_OVERHEAD * mode.gbps().doubleValue() / (2 * baudGBd));
        double osnrDb =
                Math.rint(10 * (Decibels.of((Math.pow(2, bitsPerPolarisation) - 1) * baudGBd / 12.5) + ASSUMED_GAP_DB))
                        / 10;
        log.assume(
                "A mode with no required OSNR has one that is guessed from its rate and width",
                mode.name() + " (" + Table.text(osnrDb) + " dB)");
        return Signal.of(baudGBd, osnrDb);
    }
}
