package flexgrid.solver.explain;

import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Quality;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.TuningRange;
import flexgrid.optics.Carriers;
import flexgrid.optics.PlanWarnings;
import flexgrid.solver.problem.Problem;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What an engineer should know about lightpaths that are valid, but may not work. */
public final class Cautions {
    /** Beyond this, a mode that nothing limits is hardly to be trusted. */
    private static final long LONG_ROUTE_METRES = 1_000_000;

    private Cautions() {}

    /** Notes for a plan. */
    public static List<String> of(Problem problem, List<Lightpath> lightpaths) {
        Scenario scenario = problem.scenario();
        Map<String, Set<String>> requestsByCaution = new LinkedHashMap<>();
        for (Lightpath lightpath : lightpaths) {
            for (Segment segment : lightpath.transmission() == null ? List.<Segment>of() : lightpath.segments()) {
                cautions(
                        problem,
                        segment,
                        Carriers.modeOf(scenario, segment).orElseThrow(),
                        caution -> requestsByCaution
                                .computeIfAbsent(caution, key -> new LinkedHashSet<>())
                                .add(lightpath.request()));
            }
        }
        return Stream.concat(
                        PlanWarnings.of(scenario, lightpaths).notes().stream(),
                        requestsByCaution.entrySet().stream()
                                .map(entry ->
                                        entry.getKey() + ": " + Phrases.list(List.copyOf(entry.getValue())) + "."))
                .toList();
    }

    private static void cautions(Problem problem, Segment segment, Mode mode, Consumer<String> caution) {
        Quality quality = Objects.requireNonNull(segment.transmission()).quality();
        if (quality != null) {
            quality.caveats().forEach(caveat -> caution.accept("Margins to be taken with care (" + caveat + ")"));
        }
        if (!mode.tuning().equals(TuningRange.ANY)
                && !Carriers.centresTHz(problem.scenario().grid(), mode, segment).stream()
                        .allMatch(centres -> Carriers.areTuned(mode, centres))) {
            caution.accept("Warning: these live channels lie where " + mode.name() + " cannot be tuned");
        }
        List<Link> links = problem.scenario().topology().links();
        if (mode.reachKm() == null
                && mode.signal() == null
                && segment.route().stream()
                                .mapToLong(id ->
                                        links.get(problem.network().link(id)).lengthMetres())
                                .sum()
                        > LONG_ROUTE_METRES) {
            caution.accept(
                    "Warning: " + mode.name() + " has no limit of reach, so nothing shows that it works over more than "
                            + Phrases.km(LONG_ROUTE_METRES)
                            + ". Give it a reach or a required OSNR, or use a catalogue's modes. It carries");
        }
    }
}
