package flexgrid.study.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Years;
import flexgrid.study.Answer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Seeded forecasts. */
class TinyForecastsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 12);
    private static final double ROUNDING = 1e-4;

    /** Every way to buy cards for one link over the years. Each card takes one of a link's channels, and holds so many services. */
    private record BruteForce(int[] holds, int[] costs, int[] added, double yearlyFactor) {
        double least(int year, int room, int channels) {
            return year == added.length ? 0 : buying(year, room - added[year], channels, 0);
        }

        private double buying(int year, int room, int channels, int firstCard) {
            double least = room >= 0 ? least(year + 1, room, channels) : Double.POSITIVE_INFINITY;
            for (int card = firstCard; card < holds.length && channels > 0 && room < 0; card++) {
                least = Math.min(
                        least,
                        costs[card] * Math.pow(yearlyFactor, year) + buying(year, room + holds[card], channels - 1, 0));
            }
            return least;
        }
    }

    @Test
    void theLookAheadLiesBetweenTheLeastAndTheBlindAndTheBoundBelowThem() {
        double excess = 0;
        double blindExcess = 0;
        int blindCarriesAll = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            int[] holds = {1, 2, 4};
            int[] costs = {10, 13 + random.nextInt(7), 20 + random.nextInt(16)};
            int discount = 10 * random.nextInt(3);
            int fall = 10 * random.nextInt(3);
            int channels = 3 + random.nextInt(6);
            int years = 3 + random.nextInt(2);
            double least = 0;
            List<Service> services = new ArrayList<>();
            for (String ends : List.of("AB", "BC")) {
                int[] added = random.ints(years, ends.equals("AB") ? 1 : 0, 4).toArray();
                services.addAll(Forecasts.growing(ends, added));
                least += new BruteForce(holds, costs, added, (100.0 - fall) / (100 + discount)).least(0, 0, channels);
            }
            List<Mode> modes = List.of(
                    Forecasts.mode(100, 50, costs[0]),
                    Forecasts.mode(200, 50, costs[1]),
                    Forecasts.mode(400, 50, costs[2]));
            Scenario base = Forecasts.network(4 * channels, "A-B:100", "B-C:100")
                    .withModes(modes)
                    .withServices(services);

            Answer answer = Forecasts.run(base, Forecasts.asking(discount, fall, 0));

            double found = sum(answer, year -> year.cost().presentValue());
            assertThat(sum(answer, year -> year.cost().blocked()))
                    .as("seed " + seed)
                    .isZero();
            assertThat(found).as("seed " + seed).isBetween(least - ROUNDING, 1.1 * least);
            assertThat(YearBudget.of(answer, Outlook.EXPECTED)
                            .get(years - 1)
                            .leastPresentValue()
                            .doubleValue())
                    .as("seed " + seed)
                    .isPositive()
                    .isLessThanOrEqualTo(least + ROUNDING);
            excess += found / least - 1;
            if (sum(answer, year -> year.blind().blocked()) == 0) {
                double blind = sum(answer, year -> year.blind().presentValue());
                assertThat(found).as("seed " + seed).isLessThanOrEqualTo(blind);
                blindExcess += blind / least - 1;
                blindCarriesAll++;
            }
        }
        assertThat(excess / SEEDS).isLessThan(0.01);
        assertThat(blindExcess / blindCarriesAll)
                .as("The cases must reward a look ahead")
                .isGreaterThan(0.03);
    }

    /** With switches, classes of protection, movable channels, demands that end, and too little spectrum. */
    @Test
    void everyYearIsValidAndNoWorseThanBlind() {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Random random = new Random(seed * 7919L);
            ForecastQuestion question = new ForecastQuestion(
                    BigDecimal.TEN,
                    BigDecimal.ONE,
                    BigDecimal.ZERO,
                    random.nextInt(2),
                    null,
                    random.nextBoolean(),
                    BigDecimal.ONE,
                    BigDecimal.valueOf(random.nextInt(200)));

            Answer answer = Forecasts.run(crowdedRing(random), question);

            double found = sum(answer, year -> year.cost().presentValue());
            if (sum(answer, year -> year.blind().blocked()) == 0) {
                assertThat(sum(answer, year -> year.cost().blocked()))
                        .as("seed " + seed)
                        .isZero();
                assertThat(found)
                        .as("seed " + seed)
                        .isLessThanOrEqualTo(sum(answer, year -> year.blind().presentValue()) + ROUNDING);
            }
            assertThat(sum(answer, year -> Objects.requireNonNullElse(year.leastPresentValue(), BigDecimal.ZERO)))
                    .as("seed " + seed)
                    .isLessThanOrEqualTo(found + ROUNDING);
        }
    }

    private static Scenario crowdedRing(Random random) {
        List<Service> services = new ArrayList<>();
        List<Request> requests = new ArrayList<>(List.of(Sketch.pin("live", "AB", 2, 4)
                .withRoute(List.of("A-B"))
                .withDemand(Demand.gbps(400, 400, 1).withMode("400G"))
                .withSpareGbps(BigDecimal.valueOf(100))
                .withMovable(random.nextBoolean())));
        for (int i = 0; i < 14; i++) {
            String ends = List.of("AB", "AC", "BC", "BD", "CD").get(random.nextInt(5));
            int from = Forecasts.FIRST + random.nextInt(3);
            Years years = new Years(from, random.nextInt(4) == 0 ? from : null);
            if (i % 5 == 0) {
                requests.add(
                        Sketch.request("r" + i, ends, Demand.gbps(100, 100, 1)).withYears(years));
            } else {
                services.add(
                        Service.of("s" + i, ends.substring(0, 1), ends.substring(1), random.nextBoolean() ? 100 : 40)
                                .withYears(years)
                                .withProtection(random.nextInt(6) == 0 ? Disjointness.LINK : null)
                                .withRestoration(random.nextInt(8) == 0));
            }
        }
        Scenario ring = Forecasts.network(384, "A-B", "B-C", "C-D", "D-A");
        int slots = 12 + 4 * random.nextInt(4);
        return ring.withTopology(ring.topology()
                        .withNodes(ring.topology().nodes().stream()
                                .map(node -> node.withSiteSwitch(
                                        random.nextBoolean()
                                                ? SiteSwitch.FREE.withCostPerGbps(new BigDecimal("0.01"))
                                                : null))
                                .toList()))
                .withReserved(List.of(Reservation.of(List.of(), slots, 384 - slots)))
                .withRequests(requests)
                .withServices(services);
    }

    private static double sum(Answer answer, Function<YearBudget, Number> figure) {
        return Forecasts.figures(answer, figure).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
