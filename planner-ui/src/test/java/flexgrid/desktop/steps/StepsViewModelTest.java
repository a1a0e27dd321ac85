package flexgrid.desktop.steps;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.service.Background;
import flexgrid.edit.Change;
import flexgrid.io.json.PlanJson;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepsViewModelTest {
    @Test
    void theStepsAreWalkedAndThenBuilt(@TempDir Path folder) {
        Desk desk = new Desk(folder);
        StepsViewModel model = new StepsViewModel(desk.context);
        model.shown.set(true);
        assertThat(model.page().get().headline()).startsWith("There is no plan yet.");
        model.markAsBuilt();
        assertThat(desk.dialogs.shown).singleElement().asString().contains("Plan first");

        desk.session.open(Desk.planned(Desk.GROOMED));
        Plan plan = desk.session.currentPlan().orElseThrow();
        int steps = plan.lightpaths().size() + plan.clients().services().size();
        assertThat(model.page().get().steps().rows()).hasSize(steps);
        assertThat(model.picture().get().orElseThrow().caption())
                .isEqualTo("This is what is lit before the first step.");
        model.go(1);
        assertThat(model.picture().get().orElseThrow().caption())
                .startsWith("After step 1 of " + steps + ", in window 1. Light: ");
        assertThat(model.picture().get().orElseThrow().changes().values()).containsExactly(Change.ADDED);
        model.go(99);
        assertThat(model.picture().get().orElseThrow().caption()).contains("Connect the service");

        model.windowSteps.set("many");
        assertThat(model.page().get().headline()).contains("\"many\" will not do");
        model.windowSteps.set("1");
        assertThat(model.page().get().headline()).startsWith(steps + " steps in " + steps + " windows.");

        Path file = folder.resolve("today.json");
        PlanJson.write(plan, file);
        desk.dialogs.answers.add(file.toString());
        model.startFromEarlierPlan();
        assertThat(model.page().get().headline()).endsWith("there is nothing to do.");

        model.markAsBuilt();
        assertThat(desk.session.message().get()).startsWith("Marked as built: ").endsWith(" as their clients.");
        assertThat(desk.session.scenario().requests()).isNotEmpty().allMatch(Request::live);
        assertThat(model.page().get().headline()).endsWith("there is nothing to do.");
        desk.session.undo();
        assertThat(desk.session.scenario()).isEqualTo(Desk.GROOMED);
        assertThat(model.page().get().steps().rows()).hasSize(steps);
        desk.addSlot();
        assertThat(model.page().get().headline())
                .isEqualTo("The scenario has changed since it was planned. Plan again.");
    }

    @Test
    void theExportsOfAChangeStartFromTheChosenPlanEvenWhileTheStepsAreNotShown(@TempDir Path folder) {
        Desk desk = new Desk(folder);
        StepsViewModel model = new StepsViewModel(desk.context);
        desk.session.open(Desk.planned(Desk.GROOMED));
        Plan plan = desk.session.currentPlan().orElseThrow();
        Path file = folder.resolve("out.json");
        model.export("tapi-changes").write(Desk.GROOMED, plan, file);
        assertThat(file).content().contains("connectivity-service");

        PlanJson.write(plan, folder.resolve("today.json"));
        desk.dialogs.answers.add(folder.resolve("today.json").toString());
        model.startFromEarlierPlan();

        assertThat(model.export("steps")
                        .prepare(Desk.GROOMED, plan, file)
                        .remarks()
                        .get(0))
                .endsWith("there is nothing to do.");
        model.export("tapi-changes").write(Desk.GROOMED, plan, file);
        assertThat(file).content().doesNotContain("connectivity-service");
    }

    @Test
    void workThatIsUnderWayCanBeCancelledOrOvertaken(@TempDir Path folder) {
        Queue<Runnable> work = new ArrayDeque<>();
        Desk desk = new Desk(folder, Background.of(work::add, Runnable::run));
        Runnable finish =
                () -> Stream.generate(work::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
        StepsViewModel model = new StepsViewModel(desk.context);
        desk.session.open(Desk.planned(Desk.LINE));
        model.shown.set(true);
        assertThat(model.page().get().headline()).isEqualTo("Finding the steps…");
        assertThat(model.busy().get()).isTrue();

        model.cancel();
        finish.run();
        assertThat(model.page().get().headline()).isEqualTo("The search for the steps was cancelled.");
        assertThat(model.busy().get()).isFalse();

        model.markAsBuilt();
        desk.addSlot();
        finish.run();
        assertThat(desk.session.message().get())
                .isEqualTo("The scenario was edited meanwhile, so nothing was marked as built.");
    }
}
