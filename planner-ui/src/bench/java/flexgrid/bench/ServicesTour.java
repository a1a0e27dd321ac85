package flexgrid.bench;

import static flexgrid.bench.Controls.get;
import static flexgrid.bench.Controls.menu;
import static flexgrid.bench.Controls.press;
import static flexgrid.bench.Controls.shows;
import static flexgrid.bench.Controls.table;
import static flexgrid.bench.Controls.type;

import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;

/** The actions on a live network with parts, and 10,000 services of every class. */
final class ServicesTour extends Tour {
    static final String SCENARIO = "services.json";

    private final boolean saved;

    /** Until the scenario has a saved plan, the tour only makes one. */
    ServicesTour(boolean saved) {
        this.saved = saved;
    }

    @Override
    void run() throws Exception {
        step(
                "services: open them" + (saved ? " with their plan" : ", and plan"),
                () -> menu(SCENARIO).fire(),
                Tour::planned);
        if (saved) {
            browse();
            views();
            edit();
        } else {
            step("services: save", () -> menu("Save").fire(), () -> says("Saved"));
        }
    }

    private void browse() throws Exception {
        step("services: select one", () -> choose("services", 5000));
        step("services: select another", () -> choose("services", 700));
        step("services: sort them", () -> sortByFirstColumn(table("services")));
        step("services: filter them", () -> type("filter", "n1"));
        step("services: clear the filter", () -> type("filter", ""));
        step("services: show the trunks", () -> press("tab-trunks"));
        step("services: select a trunk", () -> choose("trunks", 40));
        step(
                "services: show the links",
                () -> Controls.menuItem("View", "Links").fire());
        step("services: select a link", () -> choose("links", 20));
        step("services: open Find", () -> menu("Find").fire(), () -> shows("chooser"));
        step("services: type in Find", () -> get(TextField.class, "chooser").setText("s42"));
        step("services: go to what was found", () -> press("OK"));
    }

    private void views() throws Exception {
        for (String view :
                List.of("Line", "Quality", "Field", "Order", "Steps", "Availability", "Studies", "Workbench")) {
            step("services: show " + view, () -> Controls.menuItem("View", view).fire());
            if (!view.equals("Workbench")) {
                for (ToggleButton tab : UiWatch.onUi(Controls::tabsOfView)) {
                    step("services: show " + view + ", " + tab.getText(), () -> tab.setSelected(true));
                }
            }
        }
    }

    private void edit() throws Exception {
        step(
                "services: show them again",
                () -> Controls.menuItem("View", "Services").fire());
        step("services: edit one", () -> type("service-gb-s", "1"));
        step("services: undo", () -> menu("Undo").fire());
        step("services: select all", () -> menu("Select all rows").fire());
        step("services: copy them", () -> menu("Copy rows").fire(), () -> says("Copied"));
        step("services: edit all", () -> type("service-customer", "Acme"));
        step("services: undo that", () -> menu("Undo").fire());
        step("services: delete all", () -> menu("Delete rows").fire());
        step("services: paste them back", () -> menu("Paste").fire(), () -> says("Pasted"));
        step("services: undo twice", () -> {
            menu("Undo").fire();
            menu("Undo").fire();
        });
        step(
                "services: make all movable",
                () -> Controls.menuItem("Plan", "Make all movable").fire());
        step("services: plan again", () -> press("plan"), () -> shows("stop"));
        step("services: select one while planning", () -> choose("services", 9000));
        step("services: filter while planning", () -> type("filter", "n2"));
        step("services: stop", () -> menu("Stop").fire(), Tour::planned);
    }
}
