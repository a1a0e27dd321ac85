package flexgrid.desktop.tables;

import flexgrid.desktop.fields.DemandFields;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.LightpathFields;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.fields.TrunkFields;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * What a table shows.
 *
 * @param shows which of the list's rows it has
 * @param open whether rows can be added to it
 * @param advice what it says while it is empty
 */
record TableSpec<T>(
        String title,
        Listing<T> listing,
        List<Field<T>> columns,
        BiPredicate<Snapshot, T> shows,
        boolean open,
        String advice) {

    static TableSpec<Request> requests() {
        return new TableSpec<>(
                "Requests",
                Listings.REQUESTS,
                named(
                        "Id",
                        "From",
                        "To",
                        "Status",
                        DemandFields.RATE,
                        DemandFields.WIDTH,
                        "Profit",
                        "Required",
                        "One way",
                        "Protection",
                        "Step",
                        "Min GSNR dB",
                        "Only mode",
                        "Fixed route",
                        "Via",
                        "Avoid sites",
                        "Avoid links",
                        "Max km",
                        "Max ms",
                        "Max regenerators",
                        "Same frequency",
                        "Clients",
                        "Pin",
                        "Backup route",
                        "Backup pin",
                        "Tags",
                        TrunkFields.SPARE),
                (snapshot, request) -> !snapshot.riders().isTrunk(request.id()),
                true,
                "Paste rows from a spreadsheet with columns such as From, To and Rate. Or add them one by one, or generate some.");
    }

    static TableSpec<Request> lightpaths() {
        return new TableSpec<>(
                "Lightpaths",
                Listings.REQUESTS,
                named(
                        "Id",
                        "From",
                        "To",
                        "Change",
                        "Gb/s",
                        "Centre THz",
                        "Width GHz",
                        LightpathFields.MARGIN,
                        LightpathFields.BACKUP_MARGIN,
                        LightpathFields.WARNING,
                        "Route",
                        "km",
                        "Mode",
                        "Carriers",
                        "Regenerated at",
                        "Backup",
                        "Pinned",
                        "To build",
                        "Movable",
                        "First slot",
                        "Slots",
                        "n",
                        "m",
                        "Earns",
                        "Latency ms",
                        "GSNR dB",
                        "Caveats",
                        "Margin km",
                        "Links",
                        "Reason"),
                (snapshot, request) -> snapshot.lightpath(request.id()).isPresent(),
                false,
                "The requests that a plan carries are listed here.");
    }

    static TableSpec<Request> blocked() {
        return new TableSpec<>(
                "Blocked",
                Listings.REQUESTS,
                named("Id", "From", "To", "Asks for", "Profit", "Reason"),
                (snapshot, request) -> snapshot.blocked(request.id()).isPresent(),
                false,
                "The requests that a plan cannot carry are listed here, each with the reason.");
    }

    static TableSpec<Service> services() {
        return whole(
                "Services",
                Listings.SERVICES,
                "Services such as 10GE and 100GE share the carriers of trunks. Paste rows with columns such as From, To, Service type and Customer, or add them one by one.");
    }

    static TableSpec<Service> blockedServices() {
        return new TableSpec<>(
                "Blocked services",
                Listings.SERVICES,
                Stream.of("Id", "From", "To", "Gb/s", "Customer", "Reason")
                        .map(name -> Listings.SERVICES.field(name).orElseThrow())
                        .toList(),
                (snapshot, service) -> snapshot.riders().blocked(service.id()).isPresent(),
                false,
                "The services that a plan cannot carry are listed here, each with the reason.");
    }

    /** The live channels that have capacity to spare are among them. */
    static TableSpec<Request> trunks() {
        return new TableSpec<>(
                "Trunks",
                Listings.REQUESTS,
                named(
                        "Id",
                        "From",
                        "To",
                        "Mode",
                        "Gb/s",
                        TrunkFields.FILL,
                        TrunkFields.USED,
                        TrunkFields.FREE,
                        TrunkFields.SERVICES,
                        "Route",
                        "km",
                        "Centre THz",
                        LightpathFields.MARGIN,
                        "Regenerated at",
                        "Pinned",
                        TrunkFields.RIDERS),
                (snapshot, request) -> snapshot.riders().load(request.id()).isPresent(),
                false,
                "The carriers that a plan's services ride are listed here, each with its fill.");
    }

    static List<TableSpec<?>> all() {
        return List.of(
                requests(),
                services(),
                blockedServices(),
                trunks(),
                lightpaths(),
                blocked(),
                whole(
                        "Links",
                        Listings.LINKS,
                        "Draw links on the map, or paste a list of links or spans with the columns From, To and Length km."),
                whole(
                        "Sites",
                        Listings.NODES,
                        "Draw sites on the map, or paste rows with the columns Id, Latitude and Longitude."),
                whole(
                        "Reserved",
                        Listings.RESERVATIONS,
                        "Nothing may use reserved spectrum. Drag out a range with the Reserve tool, or add one here."),
                whole("Modes", Listings.MODES, ""),
                whole("Disjoint", Listings.PAIRS, "Two requests can be made to share no link, site or risk group."));
    }

    static <T> TableSpec<T> whole(String title, Listing<T> listing, String advice) {
        return new TableSpec<>(title, listing, listing.fields(), (snapshot, row) -> true, true, advice);
    }

    /** Whether it has a tab unasked, when it has so many rows. */
    boolean isUsed(Scenario scenario, int rows) {
        return switch (listing.kind()) {
            case LINK, NODE -> true;
            case MODE -> Listings.usesModes(scenario);
            case REQUEST -> rows > 0 || (open && scenario.services().isEmpty());
            default -> rows > 0;
        };
    }

    /** Whether a column is shown even while it is empty, since it is the next thing to fill in. */
    boolean invites(Field<T> field) {
        return Set.of("Length km", "Latitude", "Longitude").contains(field.name())
                || listing.kind() == Selection.Kind.RESERVATION;
    }

    private static List<Field<Request>> named(String... names) {
        return Stream.of(names)
                .map(name -> Listings.REQUESTS.field(name).orElseThrow())
                .toList();
    }
}
