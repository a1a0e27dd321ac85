package flexgrid.edit;

import flexgrid.model.AmplifierType;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.List;
import java.util.stream.Stream;

/** What names the types of fibre, amplifier and ROADM. A fibre or a node that names no type has the first. */
public final class TypeEdits {
    private TypeEdits() {}

    /** Every fibre that names one type names another. */
    public static Scenario replaceFibre(Scenario scenario, String from, String to) {
        return LineEdits.changeElements(
                scenario,
                element -> element instanceof LineElement.Fibre fibre && from.equals(fibre.type())
                        ? fibre.withType(to)
                        : element);
    }

    /** The same for amplifiers, for the stages of other types, and for what a ROADM allows. */
    public static Scenario replaceAmplifier(Scenario scenario, String from, String to) {
        LineSystem system = scenario.lineSystem();
        return LineEdits.changeElements(scenario, element -> replaced(element, from, to))
                .withLineSystem(system.withAmplifierTypes(system.amplifierTypes().stream()
                                .map(type -> replaceStage(type, from, to))
                                .toList())
                        .withRoadmTypes(system.roadmTypes().stream()
                                .map(type -> type.withBoosters(replaced(type.boosters(), from, to))
                                        .withPreamplifiers(replaced(type.preamplifiers(), from, to))
                                        .withAddElements(type.addElements().stream()
                                                .map(element -> replaced(element, from, to))
                                                .toList())
                                        .withDropElements(type.dropElements().stream()
                                                .map(element -> replaced(element, from, to))
                                                .toList()))
                                .toList()));
    }

    private static LineElement replaced(LineElement element, String from, String to) {
        return element instanceof LineElement.Amplifier amplifier
                ? amplifier
                        .withTypes(replaced(amplifier.types(), from, to))
                        .withOtherBands(amplifier.otherBands().stream()
                                .map(other -> other.withTypes(replaced(other.types(), from, to)))
                                .toList())
                : element;
    }

    private static boolean names(LineElement element, String type) {
        return element instanceof LineElement.Amplifier amplifier
                && amplifier.eachBand().stream().anyMatch(each -> each.types().contains(type));
    }

    public static AmplifierType replaceStage(AmplifierType type, String from, String to) {
        AmplifierType.Noise noise = type.noise();
        return type.withNoise(
                new AmplifierType.Noise(noise.model(), noise.figures(), replaced(noise.stages(), from, to)));
    }

    public static Scenario replaceRoadm(Scenario scenario, String from, String to) {
        Topology topology = scenario.topology();
        return scenario.withTopology(topology.withNodes(topology.nodes().stream()
                .map(node -> from.equals(node.roadm()) ? node.withRoadm(to) : node)
                .toList()));
    }

    /** The links that have fibre of a type. */
    public static List<String> usersOfFibre(Scenario scenario, String name) {
        boolean first = scenario.lineSystem().usableFibreTypes().get(0).name().equals(name);
        return scenario.topology().links().stream()
                .filter(link -> (first && link.forward() == null && link.backward() == null)
                        || elements(link)
                                .anyMatch(element -> element instanceof LineElement.Fibre fibre
                                        && (fibre.type() == null ? first : name.equals(fibre.type()))))
                .map(Link::id)
                .toList();
    }

    /** The links, the two-stage types and the types of ROADM that name a type of amplifier. */
    public static List<String> usersOfAmplifier(Scenario scenario, String name) {
        LineSystem system = scenario.lineSystem();
        return Stream.of(
                        scenario.topology().links().stream()
                                .filter(link -> elements(link).anyMatch(element -> names(element, name)))
                                .map(Link::id),
                        system.amplifierTypes().stream()
                                .filter(type -> type.noise().stages().contains(name))
                                .map(AmplifierType::name),
                        system.roadmTypes().stream()
                                .filter(type -> type.boosters().contains(name)
                                        || type.preamplifiers().contains(name)
                                        || Stream.concat(type.addElements().stream(), type.dropElements().stream())
                                                .anyMatch(element -> names(element, name)))
                                .map(RoadmType::name))
                .flatMap(users -> users)
                .toList();
    }

    /** The nodes that have a type of ROADM. */
    public static List<String> usersOfRoadm(Scenario scenario, String name) {
        boolean first = scenario.lineSystem().usableRoadmTypes().get(0).name().equals(name);
        return scenario.topology().nodes().stream()
                .filter(node -> node.roadm() == null ? first : name.equals(node.roadm()))
                .map(Node::id)
                .toList();
    }

    private static Stream<LineElement> elements(Link link) {
        return Stream.concat(Stream.ofNullable(link.forward()), Stream.ofNullable(link.backward()))
                .flatMap(line -> line.elements().stream());
    }

    private static List<String> replaced(List<String> names, String from, String to) {
        return names.stream().map(name -> name.equals(from) ? to : name).toList();
    }
}
