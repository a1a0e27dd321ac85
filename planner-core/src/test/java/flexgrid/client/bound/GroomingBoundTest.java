package flexgrid.client.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Sketch;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroomingBoundTest {
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;
    private static final BooleanSupplier NEVER = () -> false;
    private static final Mode WAVE = Mode.of("400G", 400, 75, 150.0).withCost(BigDecimal.valueOf(20));

    @Test
    void neverExceedsTheOptimumAndOftenMeetsIt() {
        int feasible = 0;
        int met = 0;
        for (long seed = 0; seed < 120; seed++) {
            Scenario scenario = RandomServices.tiny(seed);
            double optimum = GroomingBruteForce.optimum(scenario);
            double bound = GroomingBound.lower(scenario, UNKNOWN, NEVER, 250);
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-9);
            feasible += Double.isFinite(optimum) ? 1 : 0;
            met += Double.isFinite(optimum) && bound > optimum - 1e-9 ? 1 : 0;
        }
        assertThat(feasible).isGreaterThan(90);
        assertThat(met).isGreaterThan(feasible / 2);
    }

    @Test
    void theProgrammeHasTheValueOfTheOneWrittenOut() {
        int compared = 0;
        for (long seed = 0; seed < 12; seed++) {
            Scenario scenario = RandomServices.busy(seed);
            double plain = PlainProgramme.optimum(scenario);
            if (Double.isFinite(plain)) {
                ClientTraffic traffic = new ClientTraffic(scenario);
                SiteProgramme programme = new SiteProgramme(traffic, trunks(scenario, traffic));
                while (programme.mayExceed(0)) {
                    programme.round(NEVER);
                }
                assertThat(programme.best()).as("seed %d", seed).isCloseTo(plain, within(1e-5 * plain));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(8);
    }

    @Test
    void pricesThatNoSolverWouldGiveStillProveOnlyTheTruth() {
        SplittableRandom random = new SplittableRandom(1);
        double[] wild = {-5, 0, 0.01, 3, 1000, Double.NaN, Double.POSITIVE_INFINITY};
        for (long seed = 0; seed < 25; seed++) {
            Scenario scenario = RandomServices.tiny(seed);
            ClientTraffic traffic = new ClientTraffic(scenario);
            PricedPaths paths = new PricedPaths(traffic, trunks(scenario, traffic));
            double optimum = GroomingBruteForce.optimum(scenario);
            for (int trial = 0; trial < 20; trial++) {
                double[] prices = DoubleStream.generate(() -> wild[random.nextInt(wild.length)])
                        .limit(paths.needed.length)
                        .toArray();
                assertThat(paths.at(prices, NEVER).orElseThrow().bound())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum + 1e-6);
            }
        }
    }

    @Test
    void isTrueWheneverItIsStopped() {
        Scenario scenario = onALine(Service.of("ac", "A", "C", 100), Service.of("ab", "A", "B", 100));
        for (int calls = 0; calls < 60; calls++) {
            AtomicInteger left = new AtomicInteger(calls);
            assertThat(GroomingBound.lower(scenario, UNKNOWN, () -> left.getAndDecrement() <= 0, Long.MAX_VALUE))
                    .isBetween(30.0, 41.0);
            assertThat(left.get()).isGreaterThan(-6);
        }
        assertThat(lower(scenario)).isEqualTo(41);
    }

    @Test
    void settlesByItselfAndRepeatsItself() {
        Scenario scenario = RandomServices.busy(3);
        double bound = GroomingBound.lower(scenario, UNKNOWN, NEVER, Long.MAX_VALUE);
        assertThat(bound).isGreaterThan(PlainProgramme.optimum(scenario)).isFinite();
        assertThat(GroomingBound.lower(scenario, UNKNOWN, NEVER, Long.MAX_VALUE))
                .isEqualTo(bound);
    }

    @Test
    void countsWholeTrunksAndWholeServices() {
        assertThat(lower(onALine(between("B", 3, 250)))).isEqualTo(60);
        assertThat(lower(onALine(between("B", 4001, 10)))).isEqualTo(101 * 20);
    }

    @Test
    void aProtectedServiceNeedsTwoTrunks() {
        Scenario twoLinks = onALine(between("B", 1, 10)[0].withProtection(Disjointness.LINK))
                .withTopology(Sketch.topology("A-B", "A-B"));
        assertThat(lower(twoLinks)).isEqualTo(40);
    }

    @Test
    void countsTheCardThatHasThePort() {
        Mode muxponder = WAVE.withName("mux").withCost(BigDecimal.valueOf(27));
        assertThat(lower(onALine(between("B", 1, 10))
                        .withModes(List.of(WAVE.withClientGbps(List.of(BigDecimal.valueOf(100))), muxponder))))
                .isEqualTo(27);
    }

    @Test
    void spareCapacityIsFreeUntilItIsFull() {
        var live = List.of(Sketch.request("live", "AB", Demand.gbps(400, 400, 1))
                .withRoute(List.of("A-B"))
                .withPin(List.of(new SlotRange(0, 6)))
                .withSpareGbps(BigDecimal.valueOf(80)));
        assertThat(lower(onALine(between("B", 8, 10)).withRequests(live))).isZero();
        assertThat(lower(onALine(between("B", 9, 10)).withRequests(live))).isEqualTo(20);
    }

    @Test
    void isInfiniteWhereAServiceHasNoWay() {
        Service far = Service.of("ac", "A", "C", 100);
        assertThat(lower(onALine(far))).isEqualTo(41);
        assertThat(lower(onALine(far.withMaxSwitches(0)))).isInfinite();
        assertThat(lower(onALine(far.withMaxLatencyMs(0.9)))).isInfinite();
        assertThat(lower(onALine(far.withGbps(BigDecimal.valueOf(401))))).isInfinite();
    }

    @Test
    void aModeWithNoCostCountsOne() {
        assertThat(lower(onALine(between("B", 5, 100)).withModes(List.of(WAVE.withCost(null)))))
                .isEqualTo(2);
    }

    private static PossibleTrunks trunks(Scenario scenario, ClientTraffic traffic) {
        return PossibleTrunks.of(scenario, traffic, NEVER).orElseThrow();
    }

    private static double lower(Scenario scenario) {
        return GroomingBound.lower(scenario, UNKNOWN, NEVER, 1000);
    }

    private static Service[] between(String to, int count, double gbps) {
        return IntStream.range(0, count)
                .mapToObj(i -> Service.of("s" + i, "A", to, gbps))
                .toArray(Service[]::new);
    }

    /** A trunk spans one link, and every site switches at 0.01. */
    private static Scenario onALine(Service... services) {
        Topology line = Sketch.topology("A-B", "B-C");
        return Sketch.scenario(
                        320,
                        line.withNodes(line.nodes().stream()
                                .map(node -> node.withSiteSwitch(new SiteSwitch(new BigDecimal("0.01"), null)))
                                .toList()))
                .withModes(List.of(WAVE))
                .withServices(List.of(services));
    }
}
