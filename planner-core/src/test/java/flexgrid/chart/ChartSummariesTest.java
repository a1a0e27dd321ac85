package flexgrid.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each chart says to those who cannot see it. */
class ChartSummariesTest {
    @Test
    void theChartsOfStudiesNameTheirCasesAndFigures() {
        assertThat(Stream.of(
                                new YearChart("EUR", List.of(new YearChart.Bar("2027", 2027, "", 1500, 1600, 0))),
                                new BandChart(
                                        "Cost",
                                        List.of(
                                                new BandChart.Column("Base", 12, 10, true),
                                                new BandChart.Column("+20%", 15, 14, true)),
                                        false),
                                new LossChart(List.of(new LossChart.Bar("Cut ab", 400, "Acme")), "Gb/s"),
                                new BlockingChart(
                                        List.of(new BlockingChart.Sample(
                                                new CaseChart.Mark("50 E", ""), "", 50, 0.25, 0, 0.25, true)),
                                        1))
                        .map(CaseChart::summary))
                .containsExactly(
                        "Spend in EUR by year: 2027: 1,500.",
                        "Cost by case: Base: 12, +20%: 15.",
                        "Lost by cut, worst first: Cut ab: 400 Gb/s.",
                        "Blocking by load, against a target of 1%: 50 E: at most 0.25%.");
    }

    @Test
    void aYearsFigureStandsOnItsBarHoweverMuchMoreABlindPlanSpends() {
        assertThat(heightOf("220", 800)).isEqualTo(heightOf("220", 1000)).isGreaterThan(heightOf("220", 230));
    }

    /** The y of a figure, beside another year that sets the scale. */
    private static double heightOf(String figure, double blindSpend) {
        String svg = new YearChart(
                        "",
                        List.of(
                                new YearChart.Bar("2027", 2027, "", 220, blindSpend, 0),
                                new YearChart.Bar("2028", 2028, "", 1500, 1500, 0)))
                .svg("");
        return Double.parseDouble(svg.replaceFirst("(?s).* y=\"([\\d.]+)\"[^<]*>" + figure + "<.*", "$1"));
    }

    @Test
    void theSpendHasItsTotalAndItsLargestParts() {
        SpendChart chart = new SpendChart(
                List.of(
                        new SpendChart.Amount("Cards", "A", 30),
                        new SpendChart.Amount("Shelves", "B", 20),
                        new SpendChart.Amount("Cards", "B", 15)),
                List.of("Cards", "Shelves"),
                "EUR");

        assertThat(chart.summary()).isEqualTo("65 EUR in all. The most is on Cards, and at B.");
    }
}
