package flexgrid.study.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.study.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The look ahead and the bound, against every way to buy cards over the years on two links that share nothing. */
class TinyForecastsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 12);
    private static final double ROUNDING = 1e-4;

    /** Each card takes one of a link's channels, and holds so many services. */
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

    private static double sum(Answer answer, Function<YearBudget, Number> figure) {
        return Forecasts.figures(answer, figure).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
