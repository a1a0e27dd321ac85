package flexgrid.desktop.shell;

import flexgrid.availability.Availability;
import flexgrid.desktop.session.Session;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.KnownLines;
import javafx.scene.control.MenuItem;

/** What goes beyond a spectrum plan. Its views, commands and exports are out of sight until a scenario uses it. */
public enum Topic {
    SERVICES,
    PRICES,
    LIVE_CHANNELS,
    AVAILABILITY,
    LINE_SYSTEM,
    STUDIES;

    public boolean isUsedIn(Session session) {
        Scenario scenario = session.scenario();
        return switch (this) {
            case SERVICES -> !scenario.services().isEmpty();
            case PRICES ->
                scenario.objective() == Objective.MIN_COST
                        || !scenario.catalogue().parts().isEmpty();
            case LIVE_CHANNELS -> scenario.requests().stream().anyMatch(Request::live);
            case AVAILABILITY -> Availability.isAskedOf(scenario);
            case LINE_SYSTEM -> KnownLines.areDescribed(scenario);
            case STUDIES -> !session.study().isEmpty();
        };
    }

    /** Marks an item of a menu, which then stands under More while this topic is not used. */
    public <I extends MenuItem> I of(I item) {
        item.setUserData(this);
        return item;
    }
}
