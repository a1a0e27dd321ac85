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
