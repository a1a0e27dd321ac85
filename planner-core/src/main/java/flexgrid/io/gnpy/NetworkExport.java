package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.GnpyFigures.Unit;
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
        List<String> uids = names.elements(line);
        String before = names.roadm(network.start(line));
        String last = names.roadm(network.start(LineNetwork.opposite(line)));
        List<String> chain = new ArrayList<>(List.of(before));
        chain.addAll(uids);
        IntStream.range(0, uids.size())
                .forEach(i -> addStage(uids.get(i), designed.stages().get(i)));
        if (uids.isEmpty()) {
            // Only a splice keeps GNPy from adding an amplifier between two ROADMs.
            chain.add(names.free("patch from " + before + " to " + last));
            addStage(chain.get(1), new Stage.Splice("", 0));
        }
        chain.add(last);
        IntStream.range(1, chain.size()).forEach(i -> connect(chain.get(i - 1), chain.get(i)));
        // GNPy takes a ROADM's own target of 0 dBm for none.
        if (!designed.target().equals(network.firstRoadm(line).target())
                || Math.abs(designed.target().dbm()) < 0.01) {
            Objects.requireNonNull(roadms.get(network.start(line)))
                    .withObjectProperty("params")
                    .withObjectProperty(GnpyFigures.targetKey(designed.target().per(), true))
                    .put(chain.get(1), GnpyFigures.value(designed.target()));
        }
        designed.caveats()
                .forEach(caveat -> log.assume(
                        "The line is written as it is modelled here (" + caveat + ")",
                        network.link(line).id()));
    }

    private void addStage(String uid, Stage stage) {
        if (stage instanceof Stage.Fibre fibre) {
            addFibre(uid, fibre);
        } else if (stage instanceof Stage.Amplifier amplifier) {
            add(uid, "Edfa")
                    .put("type_variety", amplifier.model().type().name())
                    .putObject("operational")
                    .put("gain_target", GnpyFigures.tidy(amplifier.gainDb()))
                    .put("tilt_target", 0.0)
                    .put("out_voa", GnpyFigures.tidy(amplifier.attenuatorDb()));
        } else {
            add(uid, "Fused").putObject("params").put("loss", ((Stage.Splice) stage).lossDb());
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
        params.put("loss_coef", fibre.lossDbPerKm() + restDb / Math.max(1, fibre.lengthKm()));
        Double slope = fibre.type().slopePsPerNm2Km();
        if (slope != null) {
            params.put("dispersion_slope", Unit.SLOPE.written(slope));
        }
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

    private void connect(String from, String to) {
        connections.addObject().put("from_node", from).put("to_node", to);
    }
}
