package flexgrid.physics;

import flexgrid.model.DesignRules;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ROADMs and the designed lines of a scenario, which may be a draft. Link {@code i} has line {@code 2i}, which leaves
 * its {@code from} node, and line {@code 2i + 1}, which leaves its {@code to} node. Each is designed when it is first asked
 * for. Any number of threads may use one.
 */
public final class LineNetwork {
    /** No block comes closer than this to the edge of an amplifier's band. It is GNPy's guard. */
    public static final int EDGE_GUARD_MHZ = 25_000;

    /** What lies between one type of ROADM and its transceivers. */
    private record AddDrop(DesignedLine adding, DesignedLine dropping) {}

    private final Scenario scenario;
    private final FrequencyBand loadedBand;
    private final EquipmentIndex equipment;
    private final RoadmType[] firstRoadms;
    private final Map<String, Integer> linkIndex = new HashMap<>();
    private final AtomicReferenceArray<DesignedLine> lines;

    private final AddDrop[] firstAddDrops;
    private final boolean startOfLife;

    /** At the end of its life. */
    public LineNetwork(Scenario scenario) {
        this(scenario, false);
    }

    LineNetwork(Scenario scenario, boolean startOfLife) {
        this.scenario = scenario;
        this.startOfLife = startOfLife;
        loadedBand = loadedBand(scenario.grid());
        equipment = new EquipmentIndex(
                scenario.lineSystem(),
                new FrequencyBand(loadedBand.minMHz() - EDGE_GUARD_MHZ, loadedBand.maxMHz() + EDGE_GUARD_MHZ));
        Map<String, RoadmType> roadms = new HashMap<>();
        scenario.topology().nodes().forEach(node -> roadms.put(node.id(), equipment.roadm(node.roadm())));
        List<Link> links = scenario.topology().links();
        firstRoadms = new RoadmType[2 * links.size()];
        Arrays.setAll(firstRoadms, line -> roadms.getOrDefault(start(line), equipment.roadm(null)));
        IntStream.range(0, links.size())
                .forEach(link -> linkIndex.putIfAbsent(links.get(link).id(), link));
        lines = new AtomicReferenceArray<>(firstRoadms.length);
        Map<String, AddDrop> byType = new HashMap<>();
        firstAddDrops = Arrays.stream(firstRoadms)
                .map(type -> byType.computeIfAbsent(type.name(), name -> addDrop(type, equipment)))
                .toArray(AddDrop[]::new);
    }

    private static AddDrop addDrop(RoadmType type, EquipmentIndex equipment) {
        RoadmType transceivers = equipment.terminal("");
        return new AddDrop(
                LineDesigner.design(Line.of(type.addElements()), transceivers, type, equipment, Passband.ALL),
                LineDesigner.design(Line.of(type.dropElements()), type, transceivers, equipment, Passband.ALL));
    }

    /** A grid that covers part of the C band shares its fibres with whatever fills the rest. */
    private static FrequencyBand loadedBand(Grid grid) {
        FrequencyBand own = new FrequencyBand(grid.startMHz(), grid.edgeMHz(grid.slots()));
        FrequencyBand c = DesignRules.DEFAULT.referenceBand();
        return own.intersection(c).widthMHz() == 0
                ? own
                : new FrequencyBand(Math.min(own.minMHz(), c.minMHz()), Math.max(own.maxMHz(), c.maxMHz()));
    }

    /** Whether another scenario has the same grid, line system, links and ROADMs, which is all that the lines depend on. */
    boolean hasLinesOf(Scenario other) {
        List<Node> own = scenario.topology().nodes();
        List<Node> others = other.topology().nodes();
        return scenario.grid().equals(other.grid())
                && scenario.lineSystem().equals(other.lineSystem())
                && scenario.topology().links().equals(other.topology().links())
                && own.size() == others.size()
                && IntStream.range(0, own.size())
                        .allMatch(i -> own.get(i).id().equals(others.get(i).id())
                                && Objects.equals(
                                        own.get(i).roadm(), others.get(i).roadm()));
    }

    /** Read only what {@link #hasLinesOf} compares, since scenarios that differ in the rest share their lines. */
    public Scenario scenario() {
        return scenario;
    }

    /** The band that a full load fills. */
    public FrequencyBand loadedBand() {
        return loadedBand;
    }

    public List<AmplifierModel> amplifierModels() {
        return equipment.amplifiers();
    }

    public RoadmType roadm(Node node) {
        return equipment.roadm(node.roadm());
    }

    public int lineCount() {
        return firstRoadms.length;
    }

    public static int opposite(int line) {
        return line ^ 1;
    }

    /** The same way back. */
    public static int[] reversed(int[] route) {
        int[] back = new int[route.length];
        Arrays.setAll(back, hop -> opposite(route[route.length - 1 - hop]));
        return back;
    }

    public Link link(int line) {
        return scenario.topology().links().get(line / 2);
    }

    /** The id of the node that a line leaves. */
    public String start(int line) {
        return line % 2 == 0 ? link(line).from() : link(line).to();
    }

    /** The lines along some links from a node; null if a link is unknown, or they do not follow on from each other. */
    public int @Nullable [] along(String from, List<String> linkIds) {
        int[] route = new int[linkIds.size()];
        String at = from;
        for (int hop = 0; hop < route.length; hop++) {
            Integer link = linkIndex.get(linkIds.get(hop));
            if (link == null) {
                return null;
            }
            route[hop] = start(2 * link).equals(at) ? 2 * link : 2 * link + 1;
            if (!start(route[hop]).equals(at)) {
                return null;
            }
            at = start(opposite(route[hop]));
        }
        return route.length == 0 ? null : route;
    }

    public RoadmType firstRoadm(int line) {
        return firstRoadms[line];
    }

    RoadmType lastRoadm(int line) {
        return firstRoadms[opposite(line)];
    }

    /** From the transmitters to the ROADM before a line. Most have no stages. */
    public DesignedLine adding(int line) {
        return firstAddDrops[line].adding();
    }

    /** From the ROADM after a line to the receivers. */
    public DesignedLine dropping(int line) {
        return firstAddDrops[opposite(line)].dropping();
    }

    /** It passes only what can also be added at its start and dropped at its end. */
    public DesignedLine line(int line) {
        DesignedLine designed = lines.get(line);
        if (designed == null) {
            designed = LineDesigner.design(
                    given(line),
                    firstRoadm(line),
                    lastRoadm(line),
                    equipment,
                    adding(line).passband().intersection(dropping(line).passband()));
            designed = startOfLife ? designed.atStartOfLife() : designed;
            lines.set(line, designed);
        }
        return designed;
    }

    /** Where a block may lie on a link, given the amplifiers of both directions; lowest first. */
    public List<FrequencyBand> usableBands(int link) {
        return line(2 * link).passband().intersection(line(2 * link + 1).passband()).bands().stream()
                .map(band -> new FrequencyBand(band.minMHz() + EDGE_GUARD_MHZ, band.maxMHz() - EDGE_GUARD_MHZ))
                .toList();
    }

    /** Whether any amplifier could keep a link from offering the whole grid. */
    public static boolean limitsBands(Scenario scenario) {
        return scenario.lineSystem().amplifierTypes().stream().anyMatch(type -> type.band() != null);
    }

    Line given(int line) {
        return given(link(line), line % 2 == 0);
    }

    /** The line that leaves one end of a link: its own, that of the other direction mirrored, or one fibre of the link's length. */
    public static Line given(Link link, String from) {
        return given(link, link.from().equals(from));
    }

    private static Line given(Link link, boolean forward) {
        Line own = forward ? link.forward() : link.backward();
        Line other = forward ? link.backward() : link.forward();
        if (own != null) {
            return own;
        }
        return other != null ? mirrored(other) : Line.of(List.of(LineElement.Fibre.of(link.lengthMetres() / 1000.0)));
    }

    /** The same fibres and splices in reverse order, with amplifiers at the same sites that the design chooses and sets. */
    public static Line mirrored(Line line) {
        List<LineElement> elements = new ArrayList<>();
        for (LineElement element : line.elements()) {
            if (element instanceof LineElement.Fibre fibre) {
                elements.add(fibre.withConnectorInDb(fibre.connectorOutDb()).withConnectorOutDb(fibre.connectorInDb()));
            } else {
                elements.add(element instanceof LineElement.Amplifier amplifier ? unset(amplifier) : element);
            }
        }
        Collections.reverse(elements);
        return line.withElements(elements).withTarget(null);
    }

    /** Amplifiers side by side keep their types, which say what their bands are. */
    private static LineElement.Amplifier unset(LineElement.Amplifier site) {
        List<LineElement.Amplifier> parts = site.eachBand().stream()
                .map(part -> LineElement.Amplifier.AUTOMATIC
                        .withName(part.name())
                        .withTypes(site.otherBands().isEmpty() ? List.of() : part.types()))
                .toList();
        return parts.get(0).withOtherBands(parts.subList(1, parts.size()));
    }
}
