package flexgrid.desktop.bill;

import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.equipment.GenericParts;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import javafx.beans.value.ObservableValue;

/** What can be done to the parts and the stock, beyond editing their cells. */
final class CatalogueViewModel {
    static final String GENERIC = "Generic parts";
    static final String IMPORT = "Import a table…";
    static final String TYPE = "Type my own";

    private final Context context;
    private final Session session;
    private final Runnable importTable;

    CatalogueViewModel(Context context, Runnable importTable) {
        this.context = context;
        this.importTable = importTable;
        session = context.session();
    }

    /** The tables of parts and stock are out of sight until it is true. */
    ObservableValue<Boolean> hasParts() {
        return session.snapshotProperty()
                .map(snapshot -> !snapshot.scenario().catalogue().parts().isEmpty());
    }

    /** Asks where the parts are to come from. Returns whether the scenario has changed. */
    boolean priceTheNetwork() {
        Scenario before = session.scenario();
        context.dialogs()
                .choose(
                        "Price the whole network?",
                        "With a catalogue of parts, the order also counts client optics, ROADM degrees, add/drop units, amplifiers,"
                                + " shelves and spares. The generic parts fill each role that has no part. Their figures are"
                                + " illustrative: type your vendor's over them.",
                        GENERIC,
                        IMPORT,
                        TYPE)
                .ifPresent(choice -> {
                    switch (choice) {
                        case GENERIC -> addGeneric();
                        case IMPORT -> importTable.run();
                        default -> Listings.PARTS.add(session);
                    }
                });
        return !before.equals(session.scenario());
    }

    private void addGeneric() {
        int had = session.scenario().catalogue().parts().size();
        session.edit("add the generic parts", GenericParts::addTo);
        int added = session.scenario().catalogue().parts().size() - had;
        session.say(
                added == 0
                        ? "Every role has a part already."
                        : "Added " + Words.count(added, "generic part")
                                + ". Plan again to price the network with them.");
    }

    /** The selection may be of a table that is out of sight. */
    void delete(Listing<?> listing) {
        if (session.selection().of(listing.kind()).isEmpty()) {
            session.say("No row of this table is selected.");
        } else {
            Listings.deleteSelected(session);
        }
    }
}
