package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.io.table.Table;
import flexgrid.io.tree.JsonLedger;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.AmplifierType;
import flexgrid.model.DesignRules;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.InputException;
import flexgrid.model.LineSystem;
import flexgrid.model.PowerTarget;
import flexgrid.model.RoadmType;
import flexgrid.physics.Decibels;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads all of GNPy's equipment but the transceivers into the draft's line system. */
final class LineEquipment {
    /** Keys of Span that the design does not follow, with the values that it does. */
    private static final Map<String, Double> FIXED_RULES =
            new TreeMap<>(Map.of("span_loss_ref", 20.0, "power_slope", 0.3, "voa_margin", 1.0, "voa_step", 0.5));
    /** An effective area in square micrometres, times gamma per W and km, times the wavelength in nm: 2 pi n2. */
    private static final double AREA_TIMES_GAMMA = 2 * Math.PI * 2.6e-20 * 1e24;

    private static final double REFERENCE_NM = FibreType.USUAL_REFERENCE_NM;
    private static final double LIGHT_NM_THZ = 299_792.458;

    private final Map<String, JsonNode> configurations = new HashMap<>();
    /** The types that this import has read. They replace those of a scenario, but not each other. */
    private final Set<List<String>> read = new HashSet<>();

    /** By an amplifier type's other name. */
    private final Map<String, String> ownNames = new HashMap<>();
    /** The parts of each amplifier type for several bands. */
    private final Map<String, List<String>> members = new HashMap<>();
    /** The fibre types that state no effective area. Only on those does GNPy take a fibre's own gamma. */
    private final Set<String> withoutArea = new HashSet<>();

    private final List<String> automaticMultiband = new ArrayList<>();

    private boolean whole;
    private boolean powerMode = true;

    /** Whether a file gave the design rules too, so that it is the whole equipment and no addition to GNPy's example. */
    boolean whole() {
        return whole;
    }

    /** Whether the design sets the gains. If not, a network's own gains hold. */
    boolean powerMode() {
        return powerMode;
    }

    /** The types of one band each that these names stand for. */
    List<String> members(List<String> names) {
        return names.stream()
                .flatMap(name -> members.getOrDefault(ownName(name), List.of(name)).stream())
                .map(this::ownName)
                .distinct()
                .toList();
    }

    /** The types for several bands that GNPy's design may choose. */
    List<String> automaticMultiband() {
        return automaticMultiband;
    }

    private String ownName(String name) {
        return ownNames.getOrDefault(name, name);
    }

    void addConfiguration(String fileName, JsonNode configuration) {
        configurations.put(fileName, configuration);
    }

    void read(JsonNode equipment, Function<String, Optional<JsonNode>> beside, Draft draft) {
        ImportLog log = draft.log();
        if (!whole && (equipment.has("SI") || equipment.has("Span"))) {
            whole = true;
            JsonNode si = first(equipment, "SI", log);
            JsonNode span = first(equipment, "Span", log);
            log.attempt("SI and Span", () -> readRules(si, span, draft));
            addCaveats(Caveats.of(si, "SI"), draft);
            addCaveats(Caveats.of(span, "Span"), draft);
        }
        each(
                equipment,
                "Edfa",
                log,
                entry -> GnpyFigures.texts(entry, "other_name")
                        .forEach(other -> ownNames.put(other, JsonTree.text(entry, "type_variety"))));
        List<AmplifierType> single = new ArrayList<>();
        each(equipment, "Edfa", log, entry -> {
            String variety = JsonTree.required(entry, "type_variety");
            if (GnpyDocuments.text(entry, "type_def").equals("multi_band")) {
                members.put(variety, GnpyFigures.texts(entry, "amplifiers"));
                if (GnpyFigures.flag(entry, "allowed_for_design", false)) {
                    automaticMultiband.add(variety);
                }
            } else {
                AmplifierType type = AmplifierTypes.read(
                        entry,
                        name -> Optional.ofNullable(configurations.get(name)).or(() -> beside.apply(name)),
                        this::ownName);
                single.add(type.withAutomaticAttenuator(type.automaticAttenuator() && powerMode));
            }
        });
        List<AmplifierType> amplifiers = new ArrayList<>();
        single.forEach(type -> log.attempt(
                "Edfa " + Suggestions.quoted(type.name()),
                () -> amplifiers.add(AmplifierTypes.withStages(type, single, log))));
        List<FibreType> fibres = new ArrayList<>();
        Stream.of("Fiber", "RamanFiber")
                .forEach(section -> each(equipment, section, log, entry -> fibres.add(fibreType(entry))));
        List<RoadmType> roadms = new ArrayList<>();
        each(equipment, "Roadm", log, entry -> {
            String name = JsonTree.text(entry, "type_variety");
            RoadmType type = roadm(
                    entry,
                    StockEquipment.ROADM
                            .withName(name.isEmpty() ? StockEquipment.ROADM.name() : name)
                            .withAdd(RoadmType.Passage.CLEAR)
                            .withDrop(RoadmType.Passage.CLEAR));
            roadms.add(type.name().equals(StockEquipment.ROADM.name()) ? 0 : roadms.size(), type);
        });
        draft.changeLineSystem(system -> system.withAmplifierTypes(
                        merged("Edfa", system.amplifierTypes(), amplifiers, AmplifierType::name, log))
                .withFibreTypes(merged("Fiber", system.fibreTypes(), fibres, FibreType::name, log))
                .withRoadmTypes(merged("Roadm", system.roadmTypes(), roadms, RoadmType::name, log)));
        if (amplifiers.size() + fibres.size() + roadms.size() > 0) {
            log.read("GNPy equipment: " + Words.count(amplifiers.size(), "amplifier type") + ", "
                    + Words.count(
                            fibres.stream().map(FibreType::name).distinct().count(), "fibre type") + " and "
                    + Words.count(roadms.size(), "ROADM type") + ".");
        }
        Stream.of("Edfa", "Fiber", "RamanFiber", "Roadm", "Transceiver")
                .forEach(section -> addCaveats(Caveats.of(equipment.path(section), section), draft));
    }

    private static void addCaveats(List<String> caveats, Draft draft) {
        caveats.forEach(caveat -> draft.log().leaveOut("Not modelled, and shown beside every margin", caveat));
        draft.changeLineSystem(system -> system.withCaveats(Stream.concat(system.caveats().stream(), caveats.stream())
                .distinct()
                .toList()));
    }

    /** Before a network is read: what no equipment file and no scenario gave is that of GNPy's example. */
    void complete(Draft draft) {
        draft.keepNeighbours();
        LineSystem given = draft.lineSystem().withNeighbours(LineSystem.DEFAULT.neighbours());
        if (whole || (read.isEmpty() && !given.equals(LineSystem.DEFAULT))) {
            return;
        }
        draft.log()
                .assume(
                        "With no equipment file, the fibres, amplifiers, ROADMs and design rules are those of GNPy's example. Import yours together with the network.");
        draft.changeLineSystem(system -> system.withDesign(StockEquipment.DESIGN)
                .withAmplifierTypes(merged(
                        "stock", StockEquipment.AMPLIFIERS, given.amplifierTypes(), AmplifierType::name, draft.log()))
                .withFibreTypes(
                        merged("stock", StockEquipment.FIBRES, given.fibreTypes(), FibreType::name, draft.log()))
                .withRoadmTypes(merged(
                        "stock", List.of(StockEquipment.ROADM), given.roadmTypes(), RoadmType::name, draft.log())));
    }

    private FibreType fibreType(JsonNode entry) {
        String name = JsonTree.required(entry, "type_variety");
        if (JsonTree.text(entry, "effective_area").isEmpty()) {
            withoutArea.add(name);
        }
        return fibre(entry, StockEquipment.FIBRES.get(0).withName(name), REFERENCE_NM)
                .withPmdPsPerSqrtKm(Unit.PMD_COEFFICIENT.read(entry, "pmd_coef", 0));
    }

    /** A type with what an element's params say otherwise. GNPy takes a slope, tables and a reference only from an element. */
    FibreType ownFibre(JsonNode params, FibreType type) {
        double nm = referenceNm(params);
        Double given = Unit.SLOPE.read(params, "dispersion_slope");
        Double slope = given == null ? type.slopePsPerNm2Km() : given;
        List<FibreType.AtFrequency> loss = lossTable(params);
        List<FibreType.AtFrequency> dispersion =
                table(params.path("dispersion_per_frequency"), "dispersion", Unit.DISPERSION);
        return fibre(params, type, nm)
                .withSlopePsPerNm2Km(slope)
                .withReferenceNm(nm)
                .withLossByFrequency(loss.size() < 2 ? List.of() : loss)
                .withDispersionByFrequency(dispersion);
    }

    static double referenceNm(JsonNode params) {
        double nm = params.has("ref_wavelength")
                ? Unit.WAVELENGTH.read(params, "ref_wavelength", REFERENCE_NM)
                : GnpyFigures.tidy(
                        LIGHT_NM_THZ / Unit.FREQUENCY.read(params, "ref_frequency", LIGHT_NM_THZ / REFERENCE_NM));
        return Math.abs(nm - REFERENCE_NM) < 0.001 ? REFERENCE_NM : nm;
    }

    /** Empty if the loss is one figure. */
    static List<FibreType.AtFrequency> lossTable(JsonNode params) {
        return table(
                JsonLedger.peek(params, "loss_coef").isObject()
                        ? params.path("loss_coef")
                        : params.path("loss_coef_per_frequency"),
                "loss_coef_value",
                Unit.LOSS);
    }

    /** The legacy style has a list of frequencies and one of values, and the YANG style a list of points. */
    private static List<FibreType.AtFrequency> table(JsonNode table, String valueKey, Unit unit) {
        if (table.isArray()) {
            return JsonTree.items(table).stream()
                    .map(point -> new FibreType.AtFrequency(
                            Unit.FREQUENCY.converted(GnpyFigures.required(point, "frequency"), "frequency"),
                            unit.converted(GnpyFigures.required(point, valueKey), valueKey)))
                    .toList();
        }
        List<Double> frequencies = GnpyFigures.reals(table, "frequency");
        List<Double> values = GnpyFigures.reals(table, table.has(valueKey) ? valueKey : "value");
        if (frequencies.isEmpty()) {
            return List.of();
        }
        if (frequencies.size() != values.size()) {
            throw new InputException(
                    "",
                    "A table has " + Words.count(values.size(), "value") + " for " + frequencies.size()
                            + " frequencies. Give one for each.");
        }
        return IntStream.range(0, values.size())
                .mapToObj(i -> new FibreType.AtFrequency(
                        Unit.FREQUENCY.converted(frequencies.get(i), "frequency"),
                        unit.converted(values.get(i), valueKey)))
                .toList();
    }

    private FibreType fibre(JsonNode entry, FibreType type, double nm) {
        Double area = Unit.AREA.read(entry, "effective_area");
        Double gamma = area == null && withoutArea.contains(type.name()) ? Unit.GAMMA.read(entry, "gamma") : null;
        return type.withDispersionPsPerNmKm(Unit.DISPERSION.read(entry, "dispersion", type.dispersionPsPerNmKm()))
                .withEffectiveAreaUm2(
                        gamma == null
                                ? Objects.requireNonNullElse(area, type.effectiveAreaUm2())
                                : GnpyFigures.tidy(AREA_TIMES_GAMMA / nm / gamma));
    }

    /** A ROADM type with what an entry of the equipment, or an element's params, say otherwise. */
    static RoadmType roadm(JsonNode entry, RoadmType type) {
        PowerTarget target = type.target();
        for (PowerTarget.Per per : PowerTarget.Per.values()) {
            Double value = GnpyFigures.real(entry, GnpyFigures.targetKey(per, false));
            target = value == null ? target : GnpyFigures.target(per, value);
        }
        JsonNode lists = entry.path("restrictions");
        return type.withTarget(target)
                .withAdd(passage(entry, "add", type.add()))
                .withExpress(passage(entry, "express", type.express()))
                .withDrop(passage(entry, "drop", type.drop()))
                .withBoosters(
                        lists.has("booster_variety_list")
                                ? GnpyFigures.texts(lists, "booster_variety_list")
                                : type.boosters())
                .withPreamplifiers(
                        lists.has("preamp_variety_list")
                                ? GnpyFigures.texts(lists, "preamp_variety_list")
                                : type.preamplifiers());
    }

    /** The figures of a path replace the plain ones. Of those that are given by frequency, the worst. */
    private static RoadmType.Passage passage(JsonNode entry, String kind, RoadmType.Passage before) {
        // GNPy's figure is that of adding and dropping together.
        Double bothDb = kind.equals("express") ? null : GnpyFigures.real(entry, "add_drop_osnr");
        RoadmType.Passage plain = new RoadmType.Passage(
                before.lossDb(),
                bothDb == null ? before.osnrDb() : Double.valueOf(GnpyFigures.tidy(bothDb + Decibels.of(2))),
                Unit.TIME.read(entry, "pmd", before.pmdPs()),
                GnpyFigures.real(entry, "pdl", before.pdlDb()));
        List<JsonNode> ranges = JsonTree.items(entry.path("roadm-path-impairments")).stream()
                .map(path -> JsonTree.items(path.path("roadm-" + kind + "-path")))
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (!ranges.isEmpty()) {
            Function<String, DoubleStream> figures = key -> ranges.stream()
                    .map(range -> GnpyFigures.real(range, key))
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue);
            return new RoadmType.Passage(
                    figures.apply("roadm-maxloss").max().orElse(0),
                    figures.apply("roadm-osnr").boxed().min(Double::compare).orElse(null),
                    ranges.stream()
                            .mapToDouble(range -> Unit.TIME.read(range, "roadm-pmd", 0))
                            .max()
                            .orElse(0),
                    figures.apply("roadm-pdl").max().orElse(0));
        }
        return plain;
    }

    private void readRules(JsonNode si, JsonNode span, Draft draft) {
        powerMode = GnpyFigures.flag(span, "power_mode", true);
        JsonNode limits = span.path("delta_power_range_dict_db");
        List<Double> listed = GnpyFigures.reals(span, "delta_power_range_db");
        if (!listed.isEmpty() && listed.size() != 3) {
            throw new InputException(
                    "",
                    "delta_power_range_db is " + listed + ". Give three figures: the least, the most and the step.");
        }
        List<Double> offsets = listed.size() == 3
                ? listed
                : List.of(
                        GnpyFigures.real(limits, "min_value", 0),
                        GnpyFigures.real(limits, "max_value", 0),
                        GnpyFigures.real(limits, "step", 0));
        double perKm = GnpyDocuments.text(span, "length_units").equals("m") ? 1000 : 1;
        double launchDbm = GnpyFigures.real(si, "power_dbm", 0);
        DesignRules rules = new DesignRules(
                GnpyFigures.real(span, "max_length", 150 * perKm) / perKm,
                GnpyFigures.real(span, "padding", 10),
                GnpyFigures.real(span, "con_in", 0),
                GnpyFigures.real(span, "con_out", 0),
                GnpyFigures.real(span, "EOL", 0),
                launchDbm,
                GnpyFigures.real(si, "tx_power_dbm", launchDbm),
                offsets.get(0),
                offsets.get(1),
                offsets.get(2),
                Unit.BAUD.read(si, "baud_rate", 32),
                (int) Math.rint(1000 * Unit.SPACING.read(si, "spacing", 50)),
                new FrequencyBand(
                        GnpyFigures.megahertz(si, "f_min", 191_350_000),
                        GnpyFigures.megahertz(si, "f_max", 196_100_000)),
                !GnpyFigures.flag(si, "use_si_channel_count_for_design", true),
                GnpyFigures.real(span, "target_extended_gain", 2.5),
                GnpyFigures.real(span, "max_fiber_lineic_loss_for_raman", 0.25));
        List<String> caveats = FIXED_RULES.entrySet().stream()
                .filter(rule -> GnpyFigures.real(span, rule.getKey(), rule.getValue()) != rule.getValue())
                .map(rule -> "the design takes " + rule.getKey() + " as " + Table.text(rule.getValue()))
                .toList();
        draft.changeLineSystem(system -> system.withDesign(rules)
                .withMarginDb(GnpyFigures.real(si, "sys_margins", 0))
                .withCaveats(List.of()));
        addCaveats(caveats, draft);
    }

    private <T> List<T> merged(String section, List<T> before, List<T> added, Function<T, String> name, ImportLog log) {
        Map<String, T> all = new LinkedHashMap<>();
        before.forEach(type -> all.put(name.apply(type), type));
        for (T type : added) {
            if (read.add(List.of(section, name.apply(type)))) {
                all.put(name.apply(type), type);
            } else if (!type.equals(all.get(name.apply(type)))) {
                log.leaveOut("Types that an earlier entry defines otherwise", section + " " + name.apply(type));
            }
        }
        return List.copyOf(all.values());
    }

    /** The entry called default, or else the first. */
    private static JsonNode first(JsonNode equipment, String section, ImportLog log) {
        JsonNode first = JsonTree.items(equipment.path(section)).stream()
                .min(Comparator.comparing(
                        entry -> !Set.of("", "default").contains(JsonTree.text(entry, "type_variety"))))
                .orElse(MissingNode.getInstance());
        if (equipment.path(section).isArray() && equipment.path(section).size() > 1) {
            log.leaveOut("All entries but the default one, of the sections", section);
        }
        return first;
    }

    private static void each(JsonNode equipment, String section, ImportLog log, Consumer<JsonNode> reader) {
        for (JsonNode entry : JsonTree.items(equipment.path(section))) {
            String name = JsonTree.text(entry, "type_variety");
            log.attempt(section + (name.isEmpty() ? "" : " " + Suggestions.quoted(name)), () -> reader.accept(entry));
        }
    }
}
