package flexgrid.routing;

import flexgrid.routing.OpenRoutes.Leg;
import flexgrid.routing.OpenRoutes.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The lightest route on which a leg may have room, by A* over labels. A label is a partial walk with the mode of its last
 * segment, and with the first slots at which that segment is free. It gives up each slot that a lighter label has too.
 *
 * <p>Where the walk that is found visits a node twice, the search runs again, with labels that remember that node. This is
 * known as decremental state-space relaxation. A {@link RouteTest} is only asked whether it may pass, so a route that is found
 * may still be of no use; but if none is found, there is none. Not thread-safe.
 */
final class OpenRouteSearch {
    private static final int LABELS_BETWEEN_LOOKS = 256;
    private static final double[] NO_FIGURES = {};

    private static final class Label {
        @Nullable
        Label before;

        /** The label that was kept before this one at its node, in its mode. */
        @Nullable
        Label rival;

        /** -1 where a segment starts. */
        int arc = -1;

        int node;
        int hops;
        int passed;
        int option;
        int regenerations;
        long metres;
        long segmentMetres;
        /** A bit for each remembered node that it has visited. */
        long visited;

        double weight;
        double[] figures = NO_FIGURES;
        long[] starts = {};

        Label next() {
            Label next = new Label();
            next.before = this;
            next.node = node;
            next.hops = hops;
            next.passed = passed;
            next.regenerations = regenerations;
            next.metres = metres;
            next.visited = visited;
            next.weight = weight;
            return next;
        }
    }

    private final Network network;
    private final double[] arcWeights;
    private final OpenRoutes.Sites sites;
    private final Distances byLength;
    private final BooleanSupplier stop;
    private final MinHeap open = new MinHeap();
    private final List<Label> labels = new ArrayList<>();
    private long labelsLeft;

    OpenRouteSearch(Network network, double[] arcWeights, OpenRoutes.Sites sites, BooleanSupplier stop) {
        this.network = network;
        this.arcWeights = arcWeights;
        this.sites = sites;
        this.stop = stop;
        double[] metres = new double[arcWeights.length];
        Arrays.setAll(metres, network::metres);
        byLength = new Distances(network, metres);
    }

    /** The searches from here on may make so many labels together. */
    void allow(long mostLabels) {
        labelsLeft = mostLabels;
    }

    /** Whether the labels or the time ran out, so that finding no route proves nothing. */
    boolean gaveUp() {
        return labelsLeft < 0;
    }

    /**
     * Null if there is none, or if it {@link #gaveUp}.
     *
     * @param firstArcs how the route must start, unless the query fixes all of it
     * @param sameSlotsAs other arcs on which its slots must be free
     */
    @Nullable
    Route find(PathQuery query, long maxMetres, Leg leg, int[] firstArcs, int[] sameSlotsAs) {
        Route fixed = query.fixed();
        if (stop.getAsBoolean()) {
            labelsLeft = -1;
        }
        return gaveUp() || query.bannedNodes().get(query.from())
                ? null
                : new Run(query, maxMetres, leg, fixed == null ? firstArcs : fixed.arcs()).find(sameSlotsAs);
    }

    private final class Run {
        private final PathQuery query;
        private final long maxMetres;
        private final Leg leg;
        private final int[] firstArcs;
        private final BitSet firstNodes = new BitSet();
        private final double[] metresToGo;
        private final long[] bitOf = new long[network.nodes()];
        private final @Nullable Label[] kept;

        Run(PathQuery query, long maxMetres, Leg leg, int[] firstArcs) {
            this.query = query;
            this.maxMetres = maxMetres;
            this.leg = leg;
            this.firstArcs = firstArcs;
            Arrays.stream(firstArcs).forEach(arc -> firstNodes.set(network.head(arc)));
            // The bans differ from search to search, and distances that ignore them can be kept.
            metresToGo = byLength.to(
                    query.to(), new PathQuery(query.from(), query.to(), null, List.of(), new BitSet(), new BitSet()));
            kept = new Label[network.nodes() * leg.options().size()];
        }

        @Nullable
        Route find(int[] sameSlotsAs) {
            boolean mayArrive = Arrays.stream(network.arcsFrom(query.to()))
                    .anyMatch(arc -> leg.options().stream()
                            .anyMatch(option -> isEnough(option, option.starts().apply(Arcs.reverse(arc)))));
            if (!mayArrive) {
                return null;
            }
            for (long bit = 1; ; bit <<= 1) {
                Route walk = lightestWalk(sameSlotsAs);
                int twice = walk == null ? -1 : visitedTwice(walk);
                if (twice < 0) {
                    return walk;
                }
                bitOf[twice] = bit;
                labelsLeft = bit == 0 ? -1 : labelsLeft;
            }
        }

        private @Nullable Route lightestWalk(int[] sameSlotsAs) {
            open.clear();
            labels.clear();
            Arrays.fill(kept, null);
            Label source = new Label();
            source.node = query.from();
            source.passed = query.passedAfter(0, source.node);
            for (int option = 0; option < leg.options().size(); option++) {
                Label label = starting(source, option);
                for (int arc : sameSlotsAs) {
                    label.starts = common(label.starts, option(label).starts().apply(arc));
                }
                offer(label);
            }
            while (!open.isEmpty() && !gaveUp()) {
                Label label = labels.get(open.pop());
                if (label.node == query.to()) {
                    return walk(label);
                }
                if (survives(label)) {
                    label.rival = kept[place(label)];
                    kept[place(label)] = label;
                    for (int arc : network.arcsFrom(label.node)) {
                        extend(label, arc);
                    }
                    regenerate(label);
                }
            }
            return null;
        }

        private Label starting(Label before, int option) {
            Label label = before.next();
            label.option = option;
            label.starts = leg.allStarts();
            return label;
        }

        private void regenerate(Label label) {
            int spare = label.arc < 0 || label.regenerations >= leg.maxRegenerations()
                    ? 0
                    : sites.spare().applyAsInt(label.node);
            int arriving = option(label).carriers();
            for (int option = 0; arriving <= spare && option < leg.options().size(); option++) {
                int carriers = Math.max(arriving, leg.options().get(option).carriers());
                if (carriers <= spare) {
                    Label next = starting(label, option);
                    next.regenerations++;
                    next.weight += sites.weight().of(label.node, carriers);
                    offer(next);
                }
            }
        }

        private void extend(Label label, int arc) {
            int node = network.head(arc);
            int passed = query.passedAfter(label.passed, node);
            Option option = option(label);
            if ((label.hops < firstArcs.length ? arc != firstArcs[label.hops] : firstNodes.get(node))
                    || node == query.from()
                    || (node == query.to() && passed < query.via().size())
                    || (label.visited & bitOf[node]) != 0
                    || query.bannedNodes().get(node)
                    || query.bannedLinks().get(Arcs.link(arc))
                    || arcWeights[arc] == Double.POSITIVE_INFINITY) {
                return;
            }
            Label next = label.next();
            next.arc = arc;
            next.node = node;
            next.hops++;
            next.passed = passed;
            next.option = label.option;
            next.metres += network.metres(arc);
            next.segmentMetres = label.segmentMetres + network.metres(arc);
            next.visited |= bitOf[node];
            next.weight += arcWeights[arc];
            next.starts = common(label.starts, option.starts().apply(arc));
            RouteTest test = option.limit().test();
            if (test != null) {
                double[][] arcFigures = test.arcFigures();
                next.figures = new double[arcFigures.length];
                Arrays.setAll(next.figures, i -> (label.arc < 0 ? 0 : label.figures[i]) + arcFigures[i][arc]);
            }
            if (isEnough(option, next.starts) && (test == null || test.mayPass(next.figures))) {
                offer(next);
            }
        }

        private void offer(Label label) {
            double toGo = metresToGo[label.node];
            if (label.metres + toGo <= maxMetres
                    && label.segmentMetres + (label.regenerations < leg.maxRegenerations() ? 0 : toGo)
                            <= option(label).limit().maxMetres()) {
                open.push(label.weight + toGo, labels.size());
                labels.add(label);
                if (--labelsLeft % LABELS_BETWEEN_LOOKS == 0 && stop.getAsBoolean()) {
                    labelsLeft = -1;
                }
            }
        }

        /** A segment in several blocks needs its slots together, so it yields only to a label that has them all. */
        private boolean survives(Label label) {
            long[] own = label.starts;
            for (Label rival = kept[place(label)]; rival != null; rival = rival.rival) {
                if (isNoWorse(rival, label)) {
                    long[] rest = own.clone();
                    long any = 0;
                    for (int word = 0; word < rest.length; word++) {
                        rest[word] &= ~rival.starts[word];
                        any |= rest[word];
                    }
                    if (any == 0) {
                        return false;
                    }
                    own = option(label).leastStarts() == 1 ? rest : own;
                }
            }
            label.starts = own;
            return true;
        }

        /** Only what some limit looks at counts. */
        private boolean isNoWorse(Label one, Label other) {
            boolean noWorse = one.passed == other.passed
                    && (one.visited & ~other.visited) == 0
                    && (one.segmentMetres <= other.segmentMetres
                            || option(one).limit().maxMetres() == Long.MAX_VALUE)
                    && (one.metres <= other.metres || maxMetres == Long.MAX_VALUE)
                    && (one.regenerations <= other.regenerations || leg.maxRegenerations() == Integer.MAX_VALUE)
                    && one.figures.length <= other.figures.length;
            for (int i = 0; noWorse && i < one.figures.length; i++) {
                noWorse = one.figures[i] <= other.figures[i];
            }
            return noWorse;
        }

        private int place(Label label) {
            return label.node * leg.options().size() + label.option;
        }

        private Option option(Label label) {
            return leg.options().get(label.option);
        }
    }

    private Route walk(Label end) {
        int[] arcs = new int[end.hops];
        for (Label label = end; label != null; label = label.before) {
            if (label.arc >= 0) {
                arcs[label.hops - 1] = label.arc;
            }
        }
        return network.along(arcs);
    }

    /** A node, or -1. */
    private static int visitedTwice(Route walk) {
        BitSet seen = new BitSet();
        for (int hop = 0; hop <= walk.hops(); hop++) {
            if (seen.get(walk.node(hop))) {
                return walk.node(hop);
            }
            seen.set(walk.node(hop));
        }
        return -1;
    }

    private static long[] common(long[] one, long[] other) {
        long[] both = one.clone();
        for (int word = 0; word < both.length; word++) {
            both[word] &= other[word];
        }
        return both;
    }

    private static boolean isEnough(Option option, long[] starts) {
        int count = 0;
        for (long word : starts) {
            count += Long.bitCount(word);
        }
        return count >= option.leastStarts();
    }
}
