package flexgrid.desktop.job;

import static flexgrid.desktop.exchange.TableRole.DEMANDS;
import static flexgrid.desktop.exchange.TableRole.FORECAST;
import static flexgrid.desktop.exchange.TableRole.LINKS;
import static flexgrid.desktop.exchange.TableRole.LIVE_CHANNELS;
import static flexgrid.desktop.exchange.TableRole.MODES;
import static flexgrid.desktop.exchange.TableRole.NEW_DEMANDS;
import static flexgrid.desktop.exchange.TableRole.PARTS;
import static flexgrid.desktop.exchange.TableRole.SITES;
import static flexgrid.desktop.exchange.TableRole.SPANS;

import flexgrid.desktop.exchange.ImportPurpose;
import flexgrid.desktop.exchange.ImportPurpose.Need;
import flexgrid.desktop.exchange.TableRole;
import flexgrid.desktop.shell.Topic;
import flexgrid.model.Objective;
import java.util.List;
import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;

/** What people come to do. */
public enum Job {
    SPECTRUM("Plan spectrum", "Give each demand a route and a frequency.", "the channel list", Feather.SLIDERS),
    QUOTE(
            "Design and price",
            "Carry the demands at the least spend, and list what to buy.",
            "the quote",
            Feather.SHOPPING_CART),
    CHANGE(
            "Add to a live network",
            "Fit new demands in, touching few live channels.",
            "the change",
            Feather.PLUS_CIRCLE),
    ASSURE(
            "Check resilience",
            "See whether each service meets its class and its target.",
            "the availability",
            Feather.SHIELD),
    BUDGET(
            "Budget by year",
            "See what to buy and light in each year of a forecast.",
            "the budget",
            Feather.TRENDING_UP);

    private final String title;
    private final String summary;
    private final String result;

    @SuppressWarnings("ImmutableEnumChecker") // An icon is a constant.
    private final Feather icon;

    Job(String title, String summary, String result, Feather icon) {
        this.title = title;
        this.summary = summary;
        this.result = result;
        this.icon = icon;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    public Feather icon() {
        return icon;
    }

    /** What a scenario that is in no file yet is called, and so how the names of its exports begin. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Such as "the quote". */
    String result() {
        return result;
    }

    public ImportPurpose purpose() {
        Need links = Need.of(LINKS);
        Need modes = Need.of(MODES);
        Need demands = Need.of(DEMANDS, NEW_DEMANDS);
        List<TableRole> network = List.of(LIVE_CHANNELS, SITES, SPANS, MODES);
        List<TableRole> priced = List.of(PARTS, LIVE_CHANNELS, SITES, SPANS);
        return switch (this) {
            case SPECTRUM -> new ImportPurpose(title, "Plan", List.of(links, demands), network, null);
            case QUOTE -> new ImportPurpose(title, "Plan", List.of(links, modes, demands), priced, Objective.MIN_COST);
            case CHANGE ->
                new ImportPurpose(
                        title,
                        "Plan",
                        List.of(links, Need.of(LIVE_CHANNELS), Need.of(NEW_DEMANDS, DEMANDS)),
                        List.of(SITES, SPANS, MODES),
                        null);
            case ASSURE ->
                new ImportPurpose(
                        title, "Check", List.of(links, Need.of(DEMANDS, NEW_DEMANDS, LIVE_CHANNELS)), network, null);
            case BUDGET ->
                new ImportPurpose(
                        title, "Plan the years", List.of(links, modes, Need.of(FORECAST)), priced, Objective.MIN_COST);
        };
    }

    /** Those whose views the top bar has beside the workbench. The first shows the job's result. */
    List<Topic> topics() {
        return switch (this) {
            case SPECTRUM -> List.of();
            case QUOTE -> List.of(Topic.PRICES);
            case CHANGE -> List.of(Topic.LIVE_CHANNELS, Topic.PRICES);
            case ASSURE -> List.of(Topic.AVAILABILITY);
            case BUDGET -> List.of(Topic.STUDIES);
        };
    }

    /** The ids of the exports that hand over its plan. A budget is a study, and has none. */
    List<String> exports() {
        return switch (this) {
            case SPECTRUM -> List.of("channels", "report");
            case QUOTE -> List.of("order", "site-sheets", "line-sheets", "report");
            case CHANGE -> List.of("steps", "order", "tapi-changes", "openconfig-changes");
            case ASSURE -> List.of("availability", "report");
            case BUDGET -> List.of();
        };
    }
}
