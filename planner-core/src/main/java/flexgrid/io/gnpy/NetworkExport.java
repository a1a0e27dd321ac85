package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.DesignedLine;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Stage;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scenario's network for GNPy, with every span, amplifier and gain as designed here. It goes with an {@link EquipmentExport}. */
public final class NetworkExport {
    /** In s/sqrt(m). GNPy takes a fibre's own coefficient of 0 for none. */
    private static final double LEAST_PMD_COEFFICIENT = 1e-18;

    private final GnpyNames names;
    private final LineNetwork network;
    private final ObjectNode document = GnpyOutput.object();
    private final ArrayNode elements;
    private final ArrayNode connections;
    private final Map<String, ObjectNode> roadms = new HashMap<>();
    private final Set<String> written = new HashSet<>();
    private final ImportLog log = new ImportLog();

    private NetworkExport(Scenario scenario) {
        names = new GnpyNames(scenario);
        network = names.network();
        elements = document.put("network_name", scenario.name()).putArray("elements");
        connections = document.putArray("connections");
    }

    /** Throws an {@link InputException} if a link has neither a length nor spans. */
    public static GnpyOutput of(Scenario scenario) {
        List<String> unmeasured = scenario.topology().links().stream()
                .filter(link -> link.lengthKm() == null && link.forward() == null && link.backward() == null)
                .map(Link::id)
                .toList();
        if (!unmeasured.isEmpty()) {
            throw new InputException(
                    "",
                    "GNPy needs the length of every link, and these have none: " + Words.some(unmeasured)
                            + ". Give their km.");
        }
        NetworkExport export = new NetworkExport(scenario);
        scenario.topology().nodes().forEach(export::addNode);
        export.addFurtherTransceivers(scenario);
        IntStream.range(0, export.network.lineCount()).forEach(export::addLine);
        scenario.topology().links().stream()
                .filter(link -> link.gridMHz() != null)
                .forEach(link -> export.log.leaveOut("Fixed grids, which GNPy does not have for a link", link.id()));
        return GnpyOutput.of(export.document, export.log, Map.of());
    }

    private void addNode(Node node) {
        ObjectNode roadm = add(names.roadm(node.id()), "Roadm")
                .put("type_variety", network.roadm(node).name());
        roadms.put(node.id(), roadm);
        for (ObjectNode element : List.of(roadm, addTransceiver(names.transceiver(node.id()), node.id()))) {
            element.putObject("metadata")
                    .putObject("location")
                    .put("city", node.id())
                    .put("region", "")
                    .put("latitude", Objects.requireNonNullElse(node.lat(), Objects.requireNonNullElse(node.y(), 0.0)))
                    .put(
                            "longitude",
                            Objects.requireNonNullElse(node.lon(), Objects.requireNonNullElse(node.x(), 0.0)));
        }
    }

    private void addFurtherTransceivers(Scenario scenario) {
        Set<String> added = scenario.topology().nodes().stream()
                .map(node -> names.transceiver(node.id()))
                .collect(Collectors.toCollection(HashSet::new));
        for (Request request : scenario.requests()) {
            for (String tag : List.of(GnpyTags.SOURCE, GnpyTags.DESTINATION)) {
                String uid = request.tags().get(tag);
                if (uid != null && added.add(uid)) {
                    addTransceiver(uid, tag.equals(GnpyTags.SOURCE) ? request.from() : request.to());
                }
            }
        }
    }

    private ObjectNode addTransceiver(String uid, String node) {
        connect(uid, names.roadm(node));
        connect(names.roadm(node), uid);
        return add(uid, "Transceiver");
    }

    private void addLine(int line) {
        DesignedLine designed = network.line(line);
        List<Stage> stages = designed.stages();
        List<String> chain = new ArrayList<>(names.elements(line));
        String start = network.start(line);
        String end = network.start(LineNetwork.opposite(line));
        IntStream.range(0, stages.size()).forEach(i -> addStage(chain.get(i), designed, stages.get(i)));
        // Only a splice keeps GNPy from adding an amplifier beside a ROADM.
        if (stages.isEmpty() || stages.get(0) instanceof Stage.Fibre) {
            chain.add(0, addPatch(start, end, designed));
        }
        if (!stages.isEmpty() && stages.get(stages.size() - 1) instanceof Stage.Fibre) {
            chain.add(addPatch(start, end, designed));
        }
        connect(names.roadm(start), chain, names.roadm(end));
        // GNPy takes a ROADM's own target of 0 dBm for none.
        if (!designed.target().equals(network.firstRoadm(line).target())
                || Math.abs(designed.target().dbm()) < 0.01) {
            Objects.requireNonNull(roadms.get(network.start(line)))
                    .withObjectProperty("params")
                    .withObjectProperty(GnpyFigures.targetKey(designed.target().per(), true))
                    .put(chain.get(0), GnpyFigures.value(designed.target()));
        }
        designed.caveats()
                .forEach(caveat -> log.assume(
                        "The line is written as it is modelled here (" + caveat + ")",
                        network.link(line).id()));
        designed.unmodelled()
                .forEach(what -> log.assume(
                        "Warning: these lines are written without what is not modelled (" + what + ")",
                        network.link(line).id()));
        if (designed.gsnrDb() != null) {
            log.assume(
                    "Warning: GNPy judges these lines by their spans, and not by their measured or vendor's GSNR",
                    network.link(line).id());
        }
    }

    private String addPatch(String from, String to, DesignedLine line) {
        String uid = names.free("patch from " + names.roadm(from) + " to " + names.roadm(to));
        addStage(uid, line, new Stage.Splice("", 0));
        return uid;
    }

    private void addStage(String uid, DesignedLine line, Stage stage) {
        if (stage instanceof Stage.Fibre fibre) {
            addFibre(uid, fibre);
        } else if (stage instanceof Stage.Amplifier amplifier) {
            List<Stage.Amplifier> parts = AmplifierExport.written(network, line, amplifier);
            if (parts.size() == 1) {
                write(add(uid, "Edfa"), parts.get(0));
            } else {
                ArrayNode list = add(uid, "Multiband_amplifier")
                        .put(
                                "type_variety",
                                AmplifierExport.multibandName(parts.stream()
                                        .map(Stage.Amplifier::model)
                                        .toList()))
                        .putArray("amplifiers");
                parts.forEach(part -> write(list.addObject(), part));
            }
        } else {
            add(uid, "Fused").putObject("params").put("loss", ((Stage.Splice) stage).lossDb());
        }
    }

    private static void write(ObjectNode element, Stage.Amplifier amplifier) {
        ObjectNode settings = element.put(
                        "type_variety", amplifier.model().type().name())
                .putObject("operational")
                .put("gain_target", GnpyFigures.tidy(amplifier.gainDb()))
                .put("tilt_target", Objects.requireNonNullElse(amplifier.tiltDb(), 0.0))
                .put("out_voa", GnpyFigures.tidy(amplifier.attenuatorDb()));
        if (amplifier.inputAttenuatorDb() != 0) {
            settings.put("in_voa", amplifier.inputAttenuatorDb());
        }
    }

    /** GNPy stops at a channel beyond the ends of a table, so it is drawn out flat. */
    private static void putLoss(ObjectNode params, FibreType type, double dbPerKm) {
        List<FibreType.AtFrequency> table = type.lossByFrequency();
        if (table.isEmpty()) {
            params.put("loss_coef", dbPerKm);
            return;
        }
        double shift = dbPerKm - FibreType.valueAt(table, type.referenceTHz(), 0);
        ObjectNode written = params.putObject("loss_coef");
        DoubleStream.concat(table.stream().mapToDouble(FibreType.AtFrequency::thz), DoubleStream.of(150, 250))
                .sorted()
                .distinct()
                .forEach(thz -> {
                    written.withArrayProperty("frequency").add(Math.rint(thz * 1e6) * 1e6);
                    written.withArrayProperty("value")
                            .add(GnpyFigures.tidy(Math.max(0.01, shift + FibreType.valueAt(table, thz, 0))));
                });
    }

    /** GNPy's model and its code take a table of dispersion in different forms, so a straight line stands for one. */
    private void putDispersion(ObjectNode params, FibreType type) {
        Double slope = type.slopePsPerNm2Km();
        List<FibreType.AtFrequency> table = type.dispersionByFrequency();
        if (!table.isEmpty()) {
            FrequencyBand band = network.loadedBand();
            double lowTHz = (band.minMHz() + 0.2 * band.widthMHz()) / 1e6;
            double highTHz = (band.minMHz() + 0.8 * band.widthMHz()) / 1e6;
            double nmTHz = type.referenceNm() * type.referenceTHz();
            double low = FibreType.valueAt(table, lowTHz, 0);
            slope = (FibreType.valueAt(table, highTHz, 0) - low) / (nmTHz / highTHz - nmTHz / lowTHz);
            params.put("dispersion", Unit.DISPERSION.written(low + slope * (type.referenceNm() - nmTHz / lowTHz)));
            log.assume("A table of dispersion is written as a slope across the band", type.name());
        }
        if (slope != null) {
            params.put("dispersion_slope", Unit.SLOPE.written(slope));
        }
        if (type.referenceNm() != FibreType.USUAL_REFERENCE_NM) {
            params.put("ref_wavelength", Unit.WAVELENGTH.written(type.referenceNm()));
        }
    }

    /** Connectors and attenuators have two decimals. What that takes off goes to the fibre, so that the gains still fit. */
    private void addFibre(String uid, Stage.Fibre fibre) {
        ObjectNode params = add(uid, "Fiber")
                .put("type_variety", fibre.type().name())
                .putObject("params")
                .put("length", fibre.lengthKm())
                .put("length_units", "km");
        double restDb = putHundredths(params, "att_in", fibre.attenuatorDb())
                + putHundredths(params, "con_in", fibre.connectorInDb())
                + putHundredths(params, "con_out", fibre.connectorOutDb());
        putLoss(params, fibre.type(), fibre.lossDbPerKm() + restDb / Math.max(1, fibre.lengthKm()));
        putDispersion(params, fibre.type());
        double pmd = Unit.PMD_COEFFICIENT.written(fibre.type().pmdPsPerSqrtKm());
        boolean measured = !network.scenario().lineSystem().usableFibreTypes().contains(fibre.type());
        if (measured || pmd > EquipmentExport.MAX_PMD_COEFFICIENT) {
            params.put("pmd_coef", Math.max(LEAST_PMD_COEFFICIENT, pmd));
        }
        if (fibre.lengthKm() >= EquipmentExport.MAX_SPAN_KM) {
            log.assume("Warning: GNPy cuts a span of 1000 km or more, and adds amplifiers to it", uid);
        }
    }

    /** Rounds down, and returns the rest. */
    private static double putHundredths(ObjectNode params, String key, double db) {
        double written = Math.floor(db * 100 + 1e-6) / 100;
        params.put(key, written);
        return db - written;
    }

    private ObjectNode add(String uid, String type) {
        if (!written.add(uid)) {
            log.fault(
                    uid,
                    "Two elements would have this uid. Change the tag " + GnpyTags.ROADM + " or " + GnpyTags.TRANSCEIVER
                            + " of one node.");
        }
        return elements.addObject().put("uid", uid).put("type", type);
    }

    private void connect(String from, List<String> between, String to) {
        String before = from;
        for (String uid : between) {
            connect(before, uid);
            before = uid;
        }
        connect(before, to);
    }

    private void connect(String from, String to) {
        connections.addObject().put("from_node", from).put("to_node", to);
    }
}
