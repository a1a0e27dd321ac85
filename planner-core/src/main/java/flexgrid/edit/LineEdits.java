package flexgrid.edit;

import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Edits of the spans and amplifiers of links. */
public final class LineEdits {
    private LineEdits() {}

    /** Every fibre has this loss, whatever was given or measured for it. Amplifiers are set anew for it. */
    public static Scenario withFibreLoss(Scenario scenario, double lossDbPerKm) {
        LineSystem system = scenario.lineSystem();
        Scenario changed = scenario.withLineSystem(system.withFibreTypes(system.usableFibreTypes().stream()
                .map(type -> type.withLossDbPerKm(lossDbPerKm))
                .toList()));
        return changeElements(
                changed,
                element -> element instanceof LineElement.Fibre fibre
                        ? fibre.withLossDbPerKm(null).withLossDb(null)
                        : element instanceof LineElement.Amplifier amplifier ? amplifier.withGainDb(null) : element);
    }

    static Scenario changeElements(Scenario scenario, UnaryOperator<LineElement> change) {
        Topology topology = scenario.topology();
        List<Link> links = topology.links().stream()
                .map(link -> link.withForward(changed(link.forward(), change))
                        .withBackward(changed(link.backward(), change)))
                .toList();
        return links.equals(topology.links()) ? scenario : scenario.withTopology(topology.withLinks(links));
    }

    private static @Nullable Line changed(@Nullable Line line, UnaryOperator<LineElement> change) {
        return line == null
                ? null
                : line.withElements(line.elements().stream().map(change).toList());
    }
}
