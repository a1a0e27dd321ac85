package flexgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.study.algorithms.AlgorithmsQuestion;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The result's sentence, what needs attention, and the advanced options, in the real window. */
class ResultStripTest extends WindowFixture {
    @Test
    void aConcernLeadsToItsRowsAndAChangedOptionStaysInSight() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"), saved(Desk.LINE));
        await(() -> session.currentPlan().isPresent());
        assertThat(text("#plan-message"))
                .isEqualTo("The plan carries 2 of 3 requests, and earns 40; no plan earns more.");
        assertThat(text(".concern")).isEqualTo("1 request blocked");

        click(".concern");
        await(() -> session.selection().keys().contains("r1"));
        assertThat(session.selection().keys()).containsExactly("r1");

        click("#options");
        click("#time-limit");
        robot.type(KeyCode.DIGIT9);
        await(() -> text("#options").equals("1"));
        assertThat(text("#unusual-options")).isEqualTo("Advanced options: 9 s.");

        click("#compare-algorithms");
        await(() -> session.study().result() != null);
        assertThat(session.study().questions()).containsExactly(new AlgorithmsQuestion());
    }
}
