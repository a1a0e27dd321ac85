package flexgrid.io.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.study.sweep.Setting;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each text stands beside the option or the field that it explains, with the default that really holds. */
class HelpTextsTest {
    private static List<String> help(StudyKind<?> kind) {
        return kind.flags().stream()
                .map(flag -> flag.name() + ": " + flag.description())
                .toList();
    }

    @Test
    void ofAForecastsOptions() {
        assertThat(help(new ForecastKind()))
                .contains(
                        "--discount-percent: The yearly discount of the present value. Default: 0.",
                        "--price-fall-percent: By how much equipment gets cheaper each year. Default: 0.",
                        "--spread-percent: Also plan for this much less and more of the traffic that has years. Default: 0.",
                        "--band-cost-per-link: Of the L band. Default: the link's degrees and amplifiers.",
                        "--max-changes: How many channels and services may move in a year. Default: 0.",
                        "--last-year: Default: the last that a demand names.");
    }

    @Test
    void ofAForecastsForm() {
        ForecastKind kind = new ForecastKind();

        assertThat(kind.title()).isEqualTo("What must we spend each year?");
        assertThat(kind.form(Sketch.scenario(8, Sketch.topology("A-B"))))
                .extracting(field -> field.prompt().label() + ": " + field.initial() + field.example())
                .containsExactly(
                        "Discount in % a year: 0",
                        "Prices fall by % a year: 0",
                        "Low and high, ± % of traffic: 0",
                        "Relief where room runs out: propose",
                        "Second fibre pair, per km: as the first pair",
                        "L band, per link: its degrees and amplifiers",
                        "Changes allowed in a year: 0",
                        "Last year: the last that a demand names");
    }

    @Test
    void ofTheStudiesOfSites() {
        assertThat(new RegeneratorSitesKind().advice())
                .isEqualTo("Finds the fewest sites that carry everything, and what each further site saves.");
        assertThat(help(new RegeneratorSitesKind()))
                .anyMatch(line -> line.endsWith("The sites that may regenerate. Default: all."));
        assertThat(help(new SwitchSitesKind()))
                .anyMatch(line -> line.endsWith("The sites to try. Default: all that have no switch."));
    }

    @Test
    void aSweepSaysWhatASettingTakes() {
        assertThatThrownBy(() -> Setting.LOSS_DB_PER_KM.to("2"))
                .hasMessageContaining("Use the loss of every fibre in dB/km, from 0.1 to 1.");
        assertThatThrownBy(() -> Setting.MAX_CHANGES.to("-1"))
                .hasMessageContaining("Use the most movable channels that may change, from 0 to ");
    }
}
