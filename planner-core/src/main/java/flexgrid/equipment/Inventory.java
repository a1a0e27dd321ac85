package flexgrid.equipment;

import flexgrid.equipment.Equipment.Degree;
import flexgrid.equipment.Equipment.End;
import flexgrid.equipment.Equipment.LineAmplifier;
import flexgrid.equipment.Equipment.LitFibre;
import flexgrid.equipment.Equipment.Port;
import flexgrid.equipment.Equipment.Transceiver;
import flexgrid.model.CutPlan;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Stage;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The equipment that some lightpaths need. A link is lit, in both directions, if any of them uses it. Each kind of item is listed
 * only when it is asked for, so a bill of transceivers designs no line.
 */
public final class Inventory {
    private final Scenario scenario;
    private final List<Lightpath> lightpaths;
    private final Map<String, Link> links;
    private final Map<String, Request> requests;

    private final List<SpareRegenerators.Spare> spare;
    private final List<CutPlan> restorations;

    private Inventory(
            Scenario scenario,
            List<Lightpath> lightpaths,
            List<SpareRegenerators.Spare> spare,
            List<CutPlan> restorations) {
        this.spare = spare;
        this.restorations = restorations;
        this.scenario = scenario;
        links = scenario.topology().linksById();
        requests = scenario.requestsById();
        this.lightpaths = lightpaths.stream()
                .filter(lightpath -> requests.containsKey(lightpath.request()))
                .toList();
    }

    /** A lightpath whose request is gone is passed over, so that a plan which is out of date can still be shown. */
    public static Inventory of(Scenario scenario, List<Lightpath> lightpaths) {
        return new Inventory(scenario, lightpaths, List.of(), List.of());
    }

    /** With the plan's trunks, and with the spare regenerators and the links that its restoration needs. */
    public static Inventory of(Scenario scenario, Plan plan) {
        return new Inventory(
                scenario.includingTrunks(plan),
                plan.lightpaths(),
                SpareRegenerators.of(scenario, plan),
                plan.restorations());
    }

    public Stream<Transceiver> transceivers() {
        return Stream.concat(
                workingTransceivers(),
                spare.stream()
                        .filter(each -> !each.mode().isEmpty())
                        .flatMap(each -> ends(each).map(end -> new Transceiver(end, each.mode(), false))));
    }

    private Stream<Transceiver> workingTransceivers() {
        return lightpaths.stream()
                .filter(lightpath -> lightpath.transmission() != null)
                .flatMap(lightpath -> segments(lightpath)
                        .flatMap(routed -> Stream.ofNullable(routed.segment().transmission())
                                .flatMap(sent -> ends(lightpath, routed)
                                        .map(end -> new Transceiver(end, sent.mode(), isLive(lightpath))))));
    }

    public Stream<Port> ports() {
        return Stream.concat(
                workingPorts(), spare.stream().flatMap(Inventory::ends).map(end -> new Port(end, false)));
    }

    /** A spare end belongs to no request and faces no link. */
    private static Stream<End> ends(SpareRegenerators.Spare spare) {
        return IntStream.rangeClosed(1, (int) spare.ends())
                .mapToObj(number ->
                        new End(spare.site(), ("spare " + spare.mode()).strip(), false, true, number, "", true));
    }

    private Stream<Port> workingPorts() {
        return lightpaths.stream()
                .flatMap(lightpath -> segments(lightpath)
                        .flatMap(routed -> ends(lightpath, routed))
                        .map(end -> new Port(end, isLive(lightpath))));
    }

    public Stream<Degree> degrees() {
        return fibres().map(fibre -> new Degree(fibre.from(), fibre.link(), fibre.installed()));
    }

    /** In the order of the links. */
    public Stream<LitFibre> fibres() {
        Map<String, Boolean> installed = new HashMap<>();
        restorations.forEach(cut -> cut.lightpaths()
                .forEach(lightpath ->
                        lightpath.legs().forEach(leg -> leg.route().forEach(link -> installed.put(link, false)))));
        for (Lightpath lightpath : lightpaths) {
            for (Leg leg : lightpath.legs()) {
                leg.route().forEach(link -> installed.merge(link, isLive(lightpath), Boolean::logicalOr));
            }
        }
        return scenario.topology().links().stream()
                .filter(link -> installed.containsKey(link.id()))
                .flatMap(link -> Stream.of(link.from(), link.to())
                        .map(from -> new LitFibre(
                                link.id(), from, link.farEnd(from), installed.getOrDefault(link.id(), false))));
    }

    /** A link with neither a length nor a line has none. */
    public Stream<LineAmplifier> amplifiers() {
        LineNetwork network = new LineNetwork(scenario);
        return fibres().flatMap(fibre -> amplifiers(network, fibre).stream());
    }

    static List<LineAmplifier> amplifiers(LineNetwork network, LitFibre fibre) {
        int line = Objects.requireNonNull(network.along(fibre.from(), List.of(fibre.link())))[0];
        Link link = network.link(line);
        boolean known = link.lengthKm() != null || link.forward() != null || link.backward() != null;
        return amplifiers(fibre, known ? network.line(line).stages() : List.of());
    }

    private static List<LineAmplifier> amplifiers(LitFibre fibre, List<Stage> stages) {
        List<LineAmplifier> found = new ArrayList<>();
        long spans = stages.stream().filter(Stage.Fibre.class::isInstance).count();
        long passed = 0;
        double km = 0;
        for (Stage stage : stages) {
            if (stage instanceof Stage.Fibre span) {
                passed++;
                km += span.lengthKm();
            } else if (stage instanceof Stage.Amplifier amplifier) {
                String farEnd = passed == spans ? fibre.to() : null;
                for (Stage.Amplifier part : amplifier.eachBand()) {
                    String type = part.model().type().name();
                    found.add(
                            new LineAmplifier(fibre, found.size() + 1, km, passed == 0 ? fibre.from() : farEnd, type));
                }
            }
        }
        return found;
    }

    private Request request(Lightpath lightpath) {
        return Objects.requireNonNull(requests.get(lightpath.request()));
    }

    private boolean isLive(Lightpath lightpath) {
        return request(lightpath).live();
    }

    private Stream<RoutedSegment> segments(Lightpath lightpath) {
        return RoutedSegment.of(links::get, request(lightpath), lightpath).stream();
    }

    /** The starts of a segment's carriers, in their order, and then their other ends. */
    public static Stream<End> ends(Lightpath lightpath, RoutedSegment routed) {
        Segment segment = routed.segment();
        List<String> route = segment.route();
        int carriers = segment.transmission() == null
                ? segment.blocks().size()
                : segment.transmission().carriers();
        return Stream.of(true, false)
                .flatMap(start -> IntStream.rangeClosed(1, carriers)
                        .mapToObj(number -> new End(
                                start ? routed.from() : routed.to(),
                                lightpath.request(),
                                routed.backup(),
                                start,
                                number,
                                route.get(start ? 0 : route.size() - 1),
                                start ? routed.regenerated() : routed.number() < routed.count())));
    }
}
