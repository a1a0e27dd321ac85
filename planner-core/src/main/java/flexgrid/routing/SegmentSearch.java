package flexgrid.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest way to carry one leg in segments, by A* over labels. A label is a partial walk with the mode of its last segment. It may
 * go on along an arc, or be regenerated where it is. Of the labels at a node in one mode, those are kept that no other beats in every figure.
 *
 * <p>A walk may visit a node twice, and a {@link RouteTest} is only asked whether it may pass, so no permitted leg costs less than the
 * result. Not thread-safe.
 */
public final class SegmentSearch {
    private static final int MAX_LABELS = 200_000;
    private static final double[] NO_FIGURES = {};

    /**
     * One way to light a segment.
     *
     * @param charge for each segment
     * @param width what multiplies the weights of its arcs
     */
    public record Option(RouteLimit limit, double charge, int width, int carriers) {}

    /** For each node: the most carriers that it can regenerate, the price of one, and the weight of passing through instead. */
    public record Sites(IntUnaryOperator room, IntToDoubleFunction price, double[] passWeight) {}

    /** No permitted leg costs less. The walk is null if there is none, or if the search gave up. */
    record Result(double leastCharge, @Nullable Route walk) {}

    private static final class Label {
        @Nullable
        Label before;

        /** The label that was kept before this one at its node, in its mode. */
        @Nullable
        Label rival;

        /** -1 where a segment starts. */
        int arc = -1;

        int node;
        int passed;
        int option;
        int regenerations;
        long metres;
        long segmentMetres;
        double charge;
        double[] figures = NO_FIGURES;
        boolean beaten;
    }

    private final Network network;
    private final double[] arcWeights;
    private final Sites sites;
    private final Distances byWeight;
    private final Distances byLength;
    private final FigureDistances byFigure;
    private final MinHeap open = new MinHeap();
    private final List<Label> labels = new ArrayList<>();

    /** No weight may be negative. */
    public SegmentSearch(Network network, double[] arcWeights, Sites sites) {
        this.network = network;
        this.arcWeights = arcWeights;
        this.sites = sites;
        byWeight = new Distances(network, arcWeights);
        byFigure = new FigureDistances(network);
        double[] metres = new double[arcWeights.length];
        Arrays.setAll(metres, network::metres);
        byLength = new Distances(network, metres);
    }

    Network network() {
        return network;
    }

    /** A walk that must be simple is cheap, but is not proved the cheapest. */
    Result find(PathQuery query, long maxMetres, int maxRegenerations, List<Option> options, boolean simple) {
        return new Run(query, maxMetres, maxRegenerations, options, simple).find();
    }

    private final class Run {
        private final PathQuery query;
        private final long maxMetres;
        private final int maxRegenerations;
        private final List<Option> options;
        private final boolean simple;
        private final double[] weightToGo;
        private final double[] metresToGo;

        /** For each option with a test: for each of its figures, the least sum from each node to the target. */
        private final double[][][] figuresToGo;

        private final @Nullable Label[] kept;
        private final int leastWidth;
        private final double leastCharge;
        private final double leastChargePerMetre;

        Run(PathQuery query, long maxMetres, int maxRegenerations, List<Option> options, boolean simple) {
            this.query = query;
            this.maxMetres = maxMetres;
            this.maxRegenerations = maxRegenerations;
            this.options = options;
            this.simple = simple;
            weightToGo = byWeight.to(query.to(), query);
            metresToGo = byLength.to(query.to(), query);
            figuresToGo = new double[options.size()][][];
            int width = Integer.MAX_VALUE;
            double charge = Double.POSITIVE_INFINITY;
            double perMetre = Double.POSITIVE_INFINITY;
            for (int i = 0; i < figuresToGo.length; i++) {
                Option option = options.get(i);
                RouteTest test = option.limit().test();
                figuresToGo[i] = test == null ? new double[0][] : toGo(test.arcFigures());
                width = Math.min(width, option.width());
                charge = Math.min(charge, option.charge());
                perMetre = Math.min(
                        perMetre,
                        option.charge() / (double) Math.max(1, option.limit().maxMetres()));
            }
            leastWidth = width;
            leastCharge = charge;
            leastChargePerMetre = perMetre;
            kept = new Label[network.nodes() * options.size()];
        }

        private double[][] toGo(double[][] arcFigures) {
            return Arrays.stream(arcFigures)
                    .map(figures -> byFigure.by(figures).to(query.to(), query))
                    .toArray(double[][]::new);
        }

        Result find() {
            open.clear();
            labels.clear();
            startSegments(null);
            while (!open.isEmpty() && labels.size() < MAX_LABELS) {
                Label label = labels.get(open.pop());
                if (label.beaten) {
                    continue;
                }
                if (label.node == query.to()) {
                    return new Result(label.charge, walk(label));
                }
                for (int arc : network.arcsFrom(label.node)) {
                    extend(label, arc);
                }
                if (label.arc >= 0
                        && label.regenerations < maxRegenerations
                        && options.get(label.option).carriers() <= sites.room().applyAsInt(label.node)) {
                    startSegments(label);
                }
            }
            return new Result(open.leastKey(), null);
        }

        /** In every mode: at the start of the leg, or after another segment. */
        private void startSegments(@Nullable Label before) {
            for (int i = 0; i < options.size(); i++) {
                Option option = options.get(i);
                if (before != null && option.carriers() > sites.room().applyAsInt(before.node)) {
                    continue;
                }
                Label label = new Label();
                label.before = before;
                label.option = i;
                label.node = before == null ? query.from() : before.node;
                label.passed = before == null ? query.passedAfter(0, label.node) : before.passed;
                label.charge = option.charge();
                label.figures = figuresToGo[i].length == 0 ? NO_FIGURES : new double[figuresToGo[i].length];
                if (before != null) {
                    label.regenerations = before.regenerations + 1;
                    label.metres = before.metres;
                    label.charge += before.charge
                            + sites.price().applyAsDouble(label.node)
                                    * Math.max(
                                            option.carriers(),
                                            options.get(before.option).carriers());
                }
                offer(label);
            }
        }

        private void extend(Label label, int arc) {
            Option option = options.get(label.option);
            int node = network.head(arc);
            long metres = network.metres(arc);
            int passed = query.passedAfter(label.passed, node);
            if (label.segmentMetres + metres > option.limit().maxMetres()
                    || node == query.from()
                    || (node == query.to() && passed < query.via().size())
                    || !mayTake(arc)
                    || (simple && visits(label, node))) {
                return;
            }
            Label next = new Label();
            RouteTest test = option.limit().test();
            if (test != null) {
                double[][] arcFigures = test.arcFigures();
                next.figures = new double[arcFigures.length];
                Arrays.setAll(next.figures, i -> label.figures[i] + arcFigures[i][arc]);
                if (!test.mayPass(next.figures)) {
                    return;
                }
            }
            next.before = label;
            next.arc = arc;
            next.node = node;
            next.passed = passed;
            next.option = label.option;
            next.regenerations = label.regenerations;
            next.metres = label.metres + metres;
            next.segmentMetres = label.segmentMetres + metres;
            next.charge = chargeToGoOn(label) + option.width() * arcWeights[arc];
            offer(next);
        }

        private double chargeToGoOn(Label label) {
            return label.charge
                    + (label.arc < 0 ? 0 : options.get(label.option).width() * sites.passWeight()[label.node]);
        }

        private boolean mayTake(int arc) {
            Route fixed = query.fixed();
            return !query.bannedLinks().get(Arcs.link(arc))
                    && (fixed == null || Arrays.stream(fixed.arcs()).anyMatch(own -> own == arc));
        }

        private boolean visits(Label end, int node) {
            Label label = end;
            while (label != null && label.node != node) {
                label = label.before;
            }
            return label != null;
        }

        private void offer(Label label) {
            if (metresToGo[label.node] == Double.POSITIVE_INFINITY
                    || label.metres + metresToGo[label.node] > maxMetres) {
                return;
            }
            int place = label.node * options.size() + label.option;
            for (Label rival = kept[place]; rival != null; rival = rival.rival) {
                if (beats(rival, label)) {
                    return;
                }
                rival.beaten |= beats(label, rival);
            }
            label.rival = kept[place];
            kept[place] = label;
            open.push(label.charge + leastWidth * weightToGo[label.node] + furtherSegments(label), labels.size());
            labels.add(label);
        }

        /** Only what some limit looks at counts. */
        private boolean beats(Label one, Label other) {
            boolean beats = one.charge <= other.charge
                    && chargeToGoOn(one) <= chargeToGoOn(other)
                    && one.passed == other.passed
                    && (one.segmentMetres <= other.segmentMetres
                            || options.get(one.option).limit().maxMetres() == Long.MAX_VALUE)
                    && (one.metres <= other.metres || maxMetres == Long.MAX_VALUE)
                    && (one.regenerations <= other.regenerations || maxRegenerations == Integer.MAX_VALUE);
            for (int i = 0; beats && i < one.figures.length; i++) {
                beats = one.figures[i] <= other.figures[i];
            }
            return beats;
        }

        /** The least that must still be paid for segments, where the last one cannot get to the target. */
        private double furtherSegments(Label label) {
            RouteLimit limit = options.get(label.option).limit();
            double beyondMetres = label.segmentMetres + metresToGo[label.node] - limit.maxMetres();
            if (beyondMetres > 0) {
                return Math.max(leastCharge, leastChargePerMetre * beyondMetres);
            }
            if (limit.test() == null || leastCharge == 0) {
                return 0;
            }
            double[] atTarget = new double[label.figures.length];
            Arrays.setAll(atTarget, i -> label.figures[i] + figuresToGo[label.option][i][label.node]);
            return limit.test().mayPass(atTarget) ? 0 : leastCharge;
        }

        private Route walk(Label end) {
            Deque<Integer> arcs = new ArrayDeque<>();
            for (Label label = end; label != null; label = label.before) {
                if (label.arc >= 0) {
                    arcs.push(label.arc);
                }
            }
            return new Route(network, arcs.stream().mapToInt(arc -> arc).toArray());
        }
    }
}
