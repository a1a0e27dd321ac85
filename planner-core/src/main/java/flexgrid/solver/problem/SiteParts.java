package flexgrid.solver.problem;

import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.optics.WidthOptions;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Stage;
import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link Footprint} of each thing that a plan can put at a site, by the rules of the order. Parts count only where some site limits its power or space. */
public final class SiteParts {
    final Footprint addDropUnit;
    final Footprint shelf;
    public final Footprint protectionSwitch;

    /** No carrier takes more. */
    final Footprint mostOfACarrier;

    /** 0 if the catalogue has no such part. */
    final int portsPerUnit;

    final int slotsPerShelf;

    private final PartCatalogue catalogue;
    private final Map<String, Footprint> byMode = new HashMap<>();

    /** By arc: what lighting its link takes at the node that the arc leaves. */
    private final Footprint[] byArc;

    SiteParts(Scenario scenario) {
        catalogue = scenario.limitsPowerOrSpace() ? scenario.catalogue() : PartCatalogue.NONE;
        addDropUnit = of(Part.Role.ADD_DROP, null);
        protectionSwitch = of(Part.Role.PROTECTION_SWITCH, null);
        shelf = of(Part.Role.SHELF, null);
        portsPerUnit = catalogue.first(Part.Role.ADD_DROP).map(Part::ports).orElse(0);
        slotsPerShelf = catalogue.first(Part.Role.SHELF).map(Part::holdsSlots).orElse(0);
        scenario.usableModes()
                .forEach(mode ->
                        byMode.put(mode.name(), Footprint.PORT.plus(of(Part.Role.TRANSCEIVER, mode.part()), 1)));
        mostOfACarrier = byMode.values().stream().reduce(Footprint.PORT, Footprint::most);
        byArc = new Footprint[2 * scenario.topology().links().size()];
        Arrays.fill(byArc, of(Part.Role.DEGREE, null));
        if (catalogue.first(Part.Role.AMPLIFIER).isPresent()) {
            addAmplifiers(scenario);
        }
    }

    /** Those before a line's first span stand at the site that it leaves, and those after its last at the site that it reaches. */
    private void addAmplifiers(Scenario scenario) {
        LineNetwork lines = new LineNetwork(scenario);
        for (int arc = 0; arc < byArc.length; arc++) {
            Link link = scenario.topology().links().get(Arcs.link(arc));
            boolean known = link.lengthKm() != null || link.forward() != null || link.backward() != null;
            List<Stage> stages = known ? lines.line(arc).stages() : List.of();
            long spans = stages.stream().filter(Stage.Fibre.class::isInstance).count();
            long passed = 0;
            for (Stage stage : stages) {
                passed += stage instanceof Stage.Fibre ? 1 : 0;
                if (stage instanceof Stage.Amplifier amplifier && (passed == 0 || passed == spans)) {
                    int at = passed == 0 ? arc : Arcs.reverse(arc);
                    for (Stage.Amplifier each : amplifier.eachBand()) {
                        byArc[at] = byArc[at].plus(
                                of(Part.Role.AMPLIFIER, each.model().type().part()), 1);
                    }
                }
            }
        }
    }

    private Footprint of(Part.Role role, @Nullable String id) {
        return catalogue.find(role, id).map(Footprint::of).orElse(Footprint.NONE);
    }

    /** Whether anything takes power or space. */
    boolean any() {
        return !catalogue.parts().isEmpty();
    }

    /** One end of one carrier. */
    public Footprint of(Mode mode) {
        return Objects.requireNonNull(byMode.get(mode.name()));
    }

    /** One end of a segment. A request in slots has a port, and no transceiver. */
    public Footprint of(WidthOptions widths, int level) {
        return widths.inSlots()
                ? Footprint.PORT
                : of(widths.option(level).mode()).times(widths.carriers(level));
    }

    /** The same for a way to light a segment. */
    public Footprint of(SegmentOption option) {
        WidthOptions widths = option.widths();
        return widths.inSlots()
                ? Footprint.PORT
                : of(widths.option(widths.maxLevel()).mode()).times(option.carriers());
    }

    /** One end of a service: the slowest client optic that takes it, and a protection switch if it is protected. */
    public Footprint of(Service service) {
        return catalogue.parts().stream()
                .filter(part -> part.role() == Part.Role.CLIENT_OPTIC
                        && (part.gbps() == null || part.gbps().compareTo(service.gbps()) >= 0))
                .min(Comparator.comparing(Part::gbps, Comparator.nullsLast(Comparator.naturalOrder())))
                .map(Footprint::of)
                .orElse(Footprint.NONE)
                .plus(protectionSwitch, service.protection() == null ? 0 : 1);
    }

    /** No carrier takes less. */
    Footprint leastOfACarrier() {
        return byMode.values().stream().reduce(Footprint::least).orElse(Footprint.PORT);
    }

    /** What lighting a link takes at the node that an arc leaves. */
    public Footprint ofLinkEnd(int arc) {
        return byArc[arc];
    }

    /** All that ends at a node, of a candidate at a level. */
    Footprint at(int node, Candidate candidate, int level) {
        Route working = candidate.routes().working();
        boolean switches = candidate.routes().backup() != null
                && (node == working.node(0) || node == working.node(working.hops()));
        Footprint sum = switches ? protectionSwitch : Footprint.NONE;
        for (int segment = 0; segment < candidate.segments(); segment++) {
            if (candidate.endsAt(segment, node)) {
                sum = sum.plus(of(candidate.widths(segment), level), candidate.legsPerSegment());
            }
        }
        return sum;
    }
}
