package flexgrid.io.json;

import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import java.util.function.Function;

/** The parts of a scenario file, for other formats that hold them in the same form. */
public final class ScenarioParts {
    public static final Part<Node> NODE = new Part<>(TopologyJson::readNode, TopologyJson::writeNode);
    public static final Part<Link> LINK = new Part<>(TopologyJson::readLink, TopologyJson::writeLink);
    public static final Part<Request> REQUEST = new Part<>(RequestJson::read, RequestJson::write);
    public static final Part<Mode> MODE = new Part<>(ScenarioJson::readMode, ScenarioJson::writeMode);
    public static final Part<Reservation> RESERVATION =
            new Part<>(ScenarioJson::readReservation, ScenarioJson::writeReservation);

    private ScenarioParts() {}

    /** How one kind of object is read and written. */
    public record Part<T>(Function<JsonObject, T> reader, JsonOutput.Fields<T> writer) {}
}
