package flexgrid.solver.load;

import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.solver.engine.Lightpaths;
import flexgrid.solver.problem.Assignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of Poisson arrivals with exponential holding times.
 *
 * <p>Neither has a memory, so no clock is kept: with n connections up and a load of A Erlang, the next event is an arrival with
 * the chance A / (A + n), and otherwise any one of the n leaves. The memory does not grow with the arrivals.
 */
public final class Simulation {
    /** Why an arrival was refused. */
    public enum Refusal {
        /** Each route that was tried has a link with too few free slots. */
        FULL("full"),
        /** Some route has enough on every link, but not in one block. */
        FRAGMENTED("fragmented"),
        /** Some route has room, but a site on it has no regenerator left. */
        REGENERATORS("regenerators"),
        /** It has no route or mode even in an empty network. */
        NO_WAY("no-way"),
        /** Some route has room, but a site on it is at one of its limits. */
        SITE("site");

        private final String id;

        Refusal(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }
    }

    /**
     * What a run has counted.
     *
     * @param maxGbps the most that one arrival asks for
     */
    public record Counts(
            long arrivals,
            long refused,
            double offeredGbps,
            double refusedGbps,
            double maxGbps,
            long retunes,
            Map<Refusal, Long> causes,
            Map<String, Long> links) {}

    private final OfferedTraffic traffic;
    private final double erlang;
    private final LitSpectrum spectrum;
    private final Assigner assigner;
    final @Nullable Retuning retuning;
    private final SplittableRandom random;
    private final int[] firstSlots;
    private final long[] starts;
    private final Map<Refusal, Long> causes = new EnumMap<>(Refusal.class);
    private final long[] blamed;
    private long arrivals;
    private long retunes;
    private double offeredGbps;
    private double refusedGbps;

    public Simulation(OfferedTraffic traffic, double erlang, Policy policy, int retunesPerArrival, long seed) {
        this.traffic = traffic;
        this.erlang = erlang;
        spectrum = new LitSpectrum(traffic);
        firstSlots = new int[traffic.problem.maxSegments()];
        assigner = policy == Policy.BEST
                ? new CheapestFit(traffic, spectrum)
                : new FirstFit(spectrum, firstSlots.length, policy == Policy.FIRST_FIT_ACROSS);
        if (retunesPerArrival > 0 && traffic.problem.fixedAddDrops().any()) {
            throw new InputException(
                    "",
                    "Retunes are not simulated where a site's add/drop has contention. Ask for no retunes, or make the sites contentionless.");
        }
        retuning = retunesPerArrival == 0 ? null : new Retuning(spectrum, assigner, retunesPerArrival);
        random = new SplittableRandom(seed);
        starts = new long[traffic.words];
        blamed = new long[traffic.problem.network().links()];
    }

    /** Goes on until so many more have arrived. */
    public void run(long more) {
        for (long end = arrivals + more; arrivals < end; ) {
            double event = random.nextDouble() * (erlang + spectrum.count());
            if (event < spectrum.count()) {
                spectrum.remove((int) event);
            } else {
                arrive(random.nextInt(traffic.requests.length));
            }
        }
    }

    /** Ends the warm-up. */
    public void startCounting() {
        causes.clear();
        Arrays.fill(blamed, 0);
        arrivals = 0;
        retunes = 0;
        offeredGbps = 0;
        refusedGbps = 0;
    }

    public Counts counts() {

        Map<String, Long> byLink = new LinkedHashMap<>();
        IntStream.range(0, blamed.length)
                .filter(link -> blamed[link] > 0)
                .forEach(link -> byLink.put(traffic.problem.network().linkId(link), blamed[link]));
        return new Counts(
                arrivals,
                causes.values().stream().mapToLong(count -> count).sum(),
                offeredGbps,
                refusedGbps,
                Arrays.stream(traffic.gbps).max().orElse(0),
                retunes,
                new EnumMap<>(causes),
                byLink);
    }

    /** The connections that are up, each as a lightpath of the request that it was drawn from. A request may have several. */
    public List<Lightpath> lightpaths() {
        Assignment plan = new Assignment(traffic.problem);
        List<Lightpath> lightpaths = new ArrayList<>();
        for (int i = 0; i < spectrum.count(); i++) {
            LitSpectrum.Connection connection = spectrum.connection(i);
            traffic.serve(connection.drawn, connection.way, connection.firstSlots, plan);
            lightpaths.add(Lightpaths.of(traffic.problem, plan, traffic.requests[connection.drawn]));
        }
        return lightpaths;
    }

    /** A flexible request gets the most that fits. Connections are retuned only for one that would get nothing. */
    private void arrive(int drawn) {
        arrivals++;
        offeredGbps += traffic.gbps[drawn];
        Way[][] groups = traffic.ways[drawn];
        Way way = null;
        for (int group = 0; group < groups.length && way == null; group++) {
            way = assigner.choose(groups[group], firstSlots);
            way = way != null && spectrum.keepApart(way, firstSlots) ? way : null;
        }
        if (way == null && retuning != null && groups.length > 0) {
            way = retuning.admit(groups[groups.length - 1], firstSlots);
            retunes += way == null ? 0 : retuning.made.size();
        }
        if (way != null) {
            spectrum.add(drawn, way, firstSlots);
            return;
        }
        refusedGbps += traffic.gbps[drawn];
        causes.merge(groups.length == 0 ? Refusal.NO_WAY : blame(groups[groups.length - 1]), 1L, Long::sum);
    }

    /** The link to blame is the one that has least to spare on the first route. */
    private Refusal blame(Way[] ways) {
        Refusal cause = Refusal.FULL;
        for (int i = 0;
                i < ways.length
                        && (cause == Refusal.FULL
                                || traffic.problem.resources().anyCounted()
                                || traffic.problem.fixedAddDrops().any());
                i++) {
            boolean equipped = spectrum.hasEquipment(ways[i]);
            if ((!equipped || traffic.problem.fixedAddDrops().any()) && hasSlots(ways[i])) {
                return equipped || !spectrum.sitesHold(ways[i]) ? Refusal.SITE : Refusal.REGENERATORS;
            }
            cause = spectrum.couldHold(ways[i]) ? Refusal.FRAGMENTED : cause;
        }
        blamed[traffic.problem.fibreIndex().linkOf(tightestFibre(ways[0]))]++;
        return cause;
    }

    private boolean hasSlots(Way way) {
        boolean fits = true;
        for (int segment = 0; fits && segment < way.segments(); segment++) {
            fits = spectrum.startsOnLinks(way, segment, starts);
        }
        return fits;
    }

    private int tightestFibre(Way way) {
        int tightest = 0;
        int leastSpare = Integer.MAX_VALUE;
        for (int segment = 0; segment < way.segments(); segment++) {
            for (int fibre : way.fibres()[segment]) {
                int spare = spectrum.freeSlots[fibre] - way.slots()[segment];
                if (spare < leastSpare) {
                    leastSpare = spare;
                    tightest = fibre;
                }
            }
        }
        return tightest;
    }
}
