package flexgrid.advice;

import flexgrid.edit.RequestEdits;
import flexgrid.limits.Limits;
import flexgrid.model.Node;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.SignalQuality;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/** Advises the fewest regenerators that give a lightpath its margin, at the sites that leave it most. */
final class Regeneration {
    /** The hops at which a section is cut up to some hop, and the least margin of its parts. */
    private record Cuts(List<Integer> hops, double marginDb) {}

    private static final Comparator<Cuts> BEST_FIRST =
            Comparator.comparingInt((Cuts cuts) -> cuts.hops.size()).thenComparingDouble(cuts -> -cuts.marginDb);

    private Regeneration() {}

    /** On one leg. */
    static int mostSites(Request request) {
        return request.protection() != null && request.protection().sameFrequency()
                ? 0
                : Math.min(
                        Limits.REGENERATIONS,
                        Objects.requireNonNullElse(request.rules().maxRegenerators(), Limits.REGENERATIONS));
    }

    static Advice advise(Scenario scenario, Request request, List<Section> sections, BooleanSupplier cancelled) {
        SignalQuality quality = new SignalQuality(scenario);
        Function<String, Advice> none = why ->
                new Advice(Advice.Kind.REGENERATOR, List.of(), Section.leastMarginDb(sections, quality), why, scenario);
        List<Section> parts = new ArrayList<>();
        List<Advice.Step> steps = new ArrayList<>();
        Map<String, Integer> added = new HashMap<>();
        for (Section section : sections) {
            Optional<Cuts> cuts = cuts(section, quality, cancelled);
            if (cuts.isEmpty()) {
                return none.apply("One link alone is too much for it.");
            }
            parts.addAll(section.cutAt(cuts.get().hops));
            double beforeDb = section.marginDb(quality);
            for (int hop : cuts.get().hops) {
                String site = quality.network().start(section.lines()[hop]);
                added.merge(site, section.carriers(), Integer::sum);
                // The gain of a section's regenerators together stands with the first.
                steps.add(new Advice.Step("Regenerate it at " + site + ".", cuts.get().marginDb - beforeDb));
                beforeDb = cuts.get().marginDb;
            }
        }
        if (Stream.of(false, true).anyMatch(backup -> leg(parts, backup).count() - 1 > mostSites(request))) {
            return none.apply("Its rules allow too few regenerators.");
        }
        Scenario equipped = scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> node.withRegenerators((int) Math.min(
                                Node.UNLIMITED, (long) node.regenerators() + added.getOrDefault(node.id(), 0))))
                        .toList()));
        return new Advice(
                Advice.Kind.REGENERATOR,
                steps,
                Section.leastMarginDb(parts, quality),
                "",
                request.pinned()
                        ? RequestEdits.change(equipped, Set.of(request.id()), live -> pinnedOn(parts, live))
                        : equipped);
    }

    private static Optional<Cuts> cuts(Section section, SignalQuality quality, BooleanSupplier cancelled) {
        double wholeDb = section.marginDb(quality);
        if (wholeDb >= 0) {
            return Optional.of(new Cuts(List.of(), wholeDb));
        }
        int hops = section.lines().length;
        List<Cuts> best = new ArrayList<>(List.of(new Cuts(List.of(), Double.POSITIVE_INFINITY)));
        for (int to = 1; to <= hops && best.size() == to && !cancelled.getAsBoolean(); to++) {
            List<Cuts> ways = new ArrayList<>();
            for (int from = to - 1; from >= 0; from--) {
                double marginDb = section.part(from, to).marginDb(quality);
                if (marginDb < 0) {
                    break;
                }
                List<Integer> sites = new ArrayList<>(best.get(from).hops);
                sites.addAll(from == 0 ? List.of() : List.of(from));
                ways.add(new Cuts(sites, Math.min(marginDb, best.get(from).marginDb)));
            }
            ways.stream().min(BEST_FIRST).ifPresent(best::add);
        }
        return best.size() > hops ? Optional.of(best.get(hops)) : Optional.empty();
    }

    private static Stream<Section> leg(List<Section> parts, boolean backup) {
        return parts.stream().filter(part -> part.backup() == backup);
    }

    /** The live channel keeps its route, its slots and its mode. */
    private static Request pinnedOn(List<Section> parts, Request live) {
        Function<Boolean, List<PinnedSegment>> segments = backup -> leg(parts, backup)
                .map(part -> Objects.requireNonNull(part.pinned()))
                .toList();
        Request working = live.withSegments(segments.apply(false))
                .withRoute(segments.apply(false).stream()
                        .flatMap(segment -> segment.route().stream())
                        .toList());
        return live.protection() == null
                ? working
                : working.withProtection(live.protection().withSegments(segments.apply(true)));
    }
}
