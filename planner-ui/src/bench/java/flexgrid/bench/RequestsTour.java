package flexgrid.bench;

import static flexgrid.bench.Controls.get;
import static flexgrid.bench.Controls.menu;
import static flexgrid.bench.Controls.press;
import static flexgrid.bench.Controls.shows;
import static flexgrid.bench.Controls.table;
import static flexgrid.bench.Controls.type;

import flexgrid.chart.ColourBy;
import flexgrid.desktop.spectrum.SpectrumPane;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;

/** The actions on a mesh with 12,000 requests. */
final class RequestsTour extends Tour {
    static final String SCENARIO = "mesh.json";
    static final String TABLE = "requests.csv";

    @Override
    void run() throws Exception {
        step("open a file, and plan it", () -> menu(SCENARIO).fire(), Tour::planned);
        FrameTimes.measure(Tour::print);
        select();
        edit();
        look();
        study();
        dialogs();
    }

    private void select() throws Exception {
        step("select a request", () -> choose("requests", 5000));
        step("show the lightpaths", () -> press("tab-lightpaths"));
        step("show the blocked requests", () -> press("tab-blocked"));
        step("select a blocked request", () -> choose("blocked", 3));
        step("show the links", () -> press("tab-links"));
        step("select a link", () -> choose("links", 40));
        step("show the sites", () -> press("tab-sites"));
        step("select a site", () -> choose("sites", 40));
        step("show the scenario's settings", () -> press("tab-scenario"));
        step("show the requests again", () -> press("tab-requests"));
    }

    private void edit() throws Exception {
        step("select another request", () -> choose("requests", 700));
        step("pin it", () -> Controls.key(get(SpectrumPane.class, "spectrum"), KeyCode.ENTER));
        step("edit it", () -> type("request-profit", "9"));
        step("plan again, from the plan shown", () -> press("plan"), () -> shows("stop"));
        step("scroll the table while planning", () -> table("requests").scrollTo(9000));
        step("sort it while planning", () -> sortByFirstColumn(table("requests")));
        step("stop", () -> menu("Stop").fire(), Tour::planned);
        step("select every row", () -> menu("Select all rows").fire());
        step("copy them", () -> menu("Copy rows").fire(), () -> says("Copied"));
        step("edit every row", () -> type("request-profit", "7"));
        step("undo", () -> menu("Undo").fire());
        step("delete every row", () -> menu("Delete rows").fire());
        step(
                "paste them back",
                () -> menu("Paste").fire(),
                () -> table("requests").getItems().size() > 0);
        step("undo twice", () -> {
            menu("Undo").fire();
            menu("Undo").fire();
        });
        step("filter the table", () -> type("filter", "n1"));
        step("clear the filter", () -> type("filter", ""));
        step("pin all", () -> press("Pin all"));
        step("undo that", () -> menu("Undo").fire());
        step("save", () -> menu("Save").fire(), () -> says("Saved"));
    }

    @SuppressWarnings("unchecked") // The list of that name holds colourings.
    private void look() throws Exception {
        step("colour by profit", () -> get(ComboBox.class, "Colour by").setValue(ColourBy.PROFIT));
        step("enlarge a panel", () -> menu("Enlarge").fire());
        step("restore it", () -> menu("Enlarge").fire());
        step("switch to the dark theme", () -> ((CheckMenuItem) menu("Dark theme")).setSelected(true));
        step("switch back", () -> ((CheckMenuItem) menu("Dark theme")).setSelected(false));
        step("open a menu", () -> ((Menu) menu("File")).show());
        step("close the menu", () -> ((Menu) menu("File")).hide());
        step("show the advanced options", () -> press("options"));
        step("open the algorithm list", () -> get(ComboBox.class, "algorithm").show());
        step("close the list", () -> get(ComboBox.class, "algorithm").hide());
    }

    private void study() throws Exception {
        step("show the studies", () -> Controls.menuItem("View", "Studies").fire());
        step(
                "open a question's form",
                () -> get(MenuButton.class, "Ask").getItems().stream()
                        .filter(item -> item.getText().contains("fibre is cut"))
                        .findFirst()
                        .orElseThrow()
                        .fire());
        step("ask the question", () -> press("OK"));
        step("run the study", () -> press("Run study"), () -> says("Study:"));
        step("compare two cases", () -> press("tab-side by side"));
        step("show a case's details", () -> press("tab-details"));
        step("show the workbench again", () -> press("tab-workbench"));
    }

    private void dialogs() throws Exception {
        step("open the traffic generator", () -> menu("Generate traffic").fire());
        step("generate", () -> press("Generate"));
        step("open the help", () -> menu("Mouse and keys").fire());
        step("close it", () -> press("OK"));
        step("open a table to import", () -> menu(TABLE).fire(), () -> shows("preview"));
        step("cancel the import", () -> press("Cancel"));
    }
}
