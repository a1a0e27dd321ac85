package flexgrid.desktop.fields;

import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.model.AmplifierType;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.FibreType;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Stock;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.List;

/** All of a scenario's lists. */
public final class Listings {
    public static final Listing<Request> REQUESTS = new RequestListing();
    public static final Listing<Service> SERVICES = new ServiceListing();
    public static final Listing<Link> LINKS = new LinkListing();
    public static final Listing<Node> NODES = new NodeListing();
    public static final Listing<Reservation> RESERVATIONS = new ReservationListing();
    public static final Listing<Mode> MODES = new ModeListing();
    public static final Listing<DisjointPair> PAIRS = new PairListing();
    public static final Listing<LineEntry> LINE_ROWS = new LineListing();
    public static final TypeListing<FibreType> FIBRE_TYPES = new FibreTypeListing();
    public static final TypeListing<AmplifierType> AMPLIFIER_TYPES = new AmplifierTypeListing();
    public static final TypeListing<RoadmType> ROADM_TYPES = new RoadmTypeListing();
    public static final Listing<Part> PARTS = new PartListing();
    public static final Listing<Stock> STOCK = new StockListing();
    /** The currency and the spares, as a list of one row. */
    public static final Listing<PartCatalogue> CATALOGUE = new CatalogueListing();
    /** The scenario's own settings, as a list of one row. */
    public static final Listing<Scenario> SCENARIO = new ScenarioListing();

    private Listings() {}

    public static Listing<?> of(Selection.Kind kind) {
        return switch (kind) {
            case REQUEST -> REQUESTS;
            case SERVICE -> SERVICES;
            case LINK -> LINKS;
            case NODE -> NODES;
            case RESERVATION -> RESERVATIONS;
            case MODE -> MODES;
            case PAIR -> PAIRS;
            case LINE_ROW -> LINE_ROWS;
            case FIBRE_TYPE -> FIBRE_TYPES;
            case AMPLIFIER_TYPE -> AMPLIFIER_TYPES;
            case ROADM_TYPE -> ROADM_TYPES;
            case PART -> PARTS;
            case STOCK -> STOCK;
            case SCENARIO -> SCENARIO;
        };
    }

    /** Such as "12 requests", "300 services" or "12 requests, 300 services". */
    public static String traffic(Scenario scenario) {
        String requests = Words.count(scenario.requests().size(), REQUESTS.noun());
        return scenario.services().isEmpty()
                ? requests
                : (scenario.requests().isEmpty() ? "" : requests + ", ")
                        + Words.count(scenario.services().size(), SERVICES.noun());
    }

    /** Whether it has modes of its own, or a demand that needs one. */
    public static boolean usesModes(Scenario scenario) {
        return scenario.hasOwnModes()
                || !scenario.services().isEmpty()
                || scenario.requests().stream().anyMatch(request -> request.demand() instanceof Demand.Rate);
    }

    /** Deletes what is selected, as one step of undo, and says what went with it. */
    public static void deleteSelected(Session session) {
        Selection selection = session.selection();
        Listing<?> listing = of(selection.kind());
        Scenario before = session.scenario();
        List<Integer> rows = selection.kind() == Selection.Kind.SCENARIO
                ? List.of()
                : listing.indexesOf(session.snapshot(), selection.keys());
        int count = (int)
                rows.stream().filter(row -> row < listing.rows(before).size()).count();
        if (count == 0) {
            if (!rows.isEmpty()) {
                session.say(
                        "The planner chooses the trunks. Delete or change the services that ride them, and plan again.");
            }
            return;
        }
        String what = Words.count(count, listing.noun());
        Scenario rest;
        try {
            rest = listing.without(before, selection.keys());
        } catch (InputException refused) {
            session.say("Not deleted. " + refused.faults().get(0).message());
            return;
        }
        session.select(Selection.NONE);
        session.edit("delete " + what, scenario -> rest);
        List<String> others = new ArrayList<>();
        for (Listing<?> other : List.of(LINKS, REQUESTS, SERVICES, RESERVATIONS, PAIRS, STOCK)) {
            int gone =
                    other.rows(before).size() - other.rows(session.scenario()).size();
            if (gone > 0 && other.kind() != selection.kind()) {
                others.add(Words.count(gone, other.noun()));
            }
        }
        long unpinned = before.requests().stream()
                .filter(Request::pinned)
                .filter(request -> session.snapshot()
                        .request(request.id())
                        .filter(now -> !now.pinned())
                        .isPresent())
                .count();
        session.say("Deleted " + what + (others.isEmpty() ? "" : ", with " + String.join(" and ", others))
                + (unpinned == 0 ? "" : ", and unpinned " + Words.count(unpinned, "request")) + ".");
    }
}
