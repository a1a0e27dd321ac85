package flexgrid.desktop.fields;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.Request;
import flexgrid.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** What a trunk, or a live channel with capacity to spare, does for services. */
public final class TrunkFields {
    public static final String SPARE = "Spare Gb/s";
    public static final String FILL = "Fill %";
    public static final String USED = "Used Gb/s";
    public static final String FREE = "Free Gb/s";
    public static final String SERVICES = "Services";
    public static final String RIDERS = "Riders";
    static final Set<String> LOAD = Set.of(FILL, USED, FREE, SERVICES, RIDERS);

    private TrunkFields() {}

    static List<Field<Request>> all() {
        return List.of(
                Field.of(
                        SPARE,
                        "What services may take of this live channel",
                        Content.NUMBER,
                        90,
                        Request::spareGbps,
                        (request, text) -> request.withSpareGbps(text.isEmpty() ? null : DemandFields.gigabits(text))),
                Field.derived(
                        FILL,
                        "The share of its capacity for services that they take",
                        Content.NUMBER,
                        60,
                        (snapshot, request) -> Optional.ofNullable(
                                        snapshot.riders().fills().get(request.id()))
                                .map(fill -> Math.round(100 * fill))),
                loaded(USED, "What its riders take", Content.NUMBER, 84, (snapshot, load) -> load.usedGbps()),
                loaded(FREE, "What more services could take", Content.NUMBER, 84, (snapshot, load) -> load.freeGbps()),
                loaded(
                        SERVICES,
                        "How many services ride it",
                        Content.NUMBER,
                        72,
                        (snapshot, load) -> load.riders().size()),
                loaded(
                        RIDERS,
                        "The services that ride it",
                        Content.PROSE,
                        600,
                        (snapshot, load) ->
                                load.riders().stream().map(TrunkFields::rider).toList()));
    }

    private static Field<Request> loaded(
            String name,
            String help,
            Content content,
            double width,
            BiFunction<Snapshot, TrunkLoads.Load, Object> value) {
        return Field.derived(
                name,
                help,
                content,
                width,
                (snapshot, request) -> snapshot.riders().load(request.id()).map(load -> value.apply(snapshot, load)));
    }

    /** Such as "s7 (100G, Acme)". */
    private static String rider(Service service) {
        String customer = service.tags().getOrDefault(Service.CUSTOMER, "");
        return service.id() + " (" + Cells.text(service.gbps()) + "G" + (customer.isEmpty() ? "" : ", " + customer)
                + ")";
    }
}
