package flexgrid.desktop.fields;

import flexgrid.chart.Captions;
import flexgrid.client.loads.TrunkLoads;
import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.sheets.ServiceTypes;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.text.Location;
import flexgrid.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The services: what each asks for, and then the way that the plan gave it. */
final class ServiceListing extends Listing<Service> {
    private static final Set<String> OWN_COLUMNS = Set.of(Service.CUSTOMER, Service.TYPE);

    ServiceListing() {
        super(
                Selection.Kind.SERVICE,
                "service",
                Location.Part.SERVICES,
                Stream.of(order(), outcome(), rules()).flatMap(List::stream).toList());
    }

    private static List<Field<Service>> order() {
        return List.of(
                Field.of("Id", "The service's name", Content.TEXT, 84, Service::id, Service::withId),
                Field.choice("From", "The site at one end", 112, Listing::nodeIds, Service::from, Service::withFrom),
                Field.choice("To", "The site at the other end", 112, Listing::nodeIds, Service::to, Service::withTo),
                tag(
                                "Type",
                                "Such as 100GE, OTU4 or STM-64, which sets its rate; or a name of your own",
                                72,
                                Service.TYPE)
                        .setBy((snapshot, service, text) -> tagged(service, Service.TYPE, text)
                                .withGbps(ServiceTypes.gbps(text).orElse(service.gbps()))),
                Field.of(
                        "Gb/s",
                        "Its rate, each way. It is never split.",
                        Content.NUMBER,
                        60,
                        Service::gbps,
                        (service, text) -> service.withGbps(DemandFields.gigabits(text))),
                tag("Customer", "Whom it is sold to", 130, Service.CUSTOMER));
    }

    private static List<Field<Service>> outcome() {
        return List.of(
                Field.derived(
                        LightpathFields.STATUS, "What the plan did with it", Content.TEXT, 80, ServiceListing::status),
                carried(
                        "Path",
                        "Its ends, and the sites that switch it",
                        Content.TEXT,
                        250,
                        (snapshot, path) -> sites(snapshot, path, false)),
                carried(
                        "Trunks",
                        "The trunks and live channels that it rides, in order",
                        Content.TEXT,
                        110,
                        (snapshot, path) -> path.trunks()),
                Field.derived(
                        "Latency ms",
                        "One way, in the fibre of its working path",
                        Content.NUMBER,
                        88,
                        (snapshot, service) -> snapshot.riders()
                                .ride(service.id(), false)
                                .filter(ride -> ride.metres() > 0)
                                .map(ride -> Captions.number(ride.latencyMs(), 2))),
                carried(
                        "Backup",
                        "The sites of its second path",
                        Content.TEXT,
                        250,
                        (snapshot, path) -> sites(snapshot, path, true)),
                carried(
                        "Backup trunks",
                        "What its second path rides",
                        Content.TEXT,
                        110,
                        (snapshot, path) -> path.backupTrunks()),
                Field.derived(
                        LightpathFields.REASON,
                        "Why it is blocked",
                        Content.PROSE,
                        600,
                        (snapshot, service) ->
                                snapshot.riders().blocked(service.id()).map(Reason::text)));
    }

    private static List<Field<Service>> rules() {
        return List.of(
                ProtectionField.of(
                        "1+1 protection, and what its two paths may not share",
                        service -> Optional.ofNullable(service.protection()),
                        (service, kind) -> service.withProtection(kind.orElse(null))),
                Field.flag(
                        "Restored",
                        "After the cut of any one link or risk group, its trunks are placed again",
                        Service::restoration,
                        Service::withRestoration),
                AvailabilityFields.target(Service::availabilityTargetPercent, Service::withAvailabilityTargetPercent),
                Field.of(
                        "Max switches",
                        "The most sites at which a path changes trunks; empty for any number",
                        Content.NUMBER,
                        104,
                        Service::maxSwitches,
                        (service, text) -> service.withMaxSwitches(text.isEmpty() ? null : Cells.whole(text))),
                Field.of(
                        "Max ms",
                        "The longest latency allowed, one way, along the whole path",
                        Content.NUMBER,
                        70,
                        Service::maxLatencyMs,
                        (service, text) -> service.withMaxLatencyMs(Cells.realOrNull(text))),
                DemandFields.fromYear(Service::years, Service::withYears),
                DemandFields.untilYear(Service::years, Service::withYears),
                Field.tags(ServiceListing::otherTags, (service, others) -> {
                    Map<String, String> tags = new TreeMap<>(service.tags());
                    tags.keySet().retainAll(OWN_COLUMNS);
                    tags.putAll(others);
                    return service.withTags(tags);
                }));
    }

    private static Field<Service> tag(String name, String help, double width, String key) {
        return Field.of(
                name,
                help,
                Content.TEXT,
                width,
                service -> service.tags().get(key),
                (service, text) -> tagged(service, key, text));
    }

    private static Service tagged(Service service, String key, String text) {
        Map<String, String> tags = new TreeMap<>(service.tags());
        tags.compute(key, (same, before) -> text.isEmpty() ? null : text);
        return service.withTags(tags);
    }

    private static Map<String, String> otherTags(Service service) {
        Map<String, String> tags = new TreeMap<>(service.tags());
        tags.keySet().removeAll(OWN_COLUMNS);
        return tags;
    }

    private static Field<Service> carried(
            String name, String help, Content content, double width, BiFunction<Snapshot, ServicePath, Object> value) {
        return Field.derived(
                name,
                help,
                content,
                width,
                (snapshot, service) -> snapshot.riders().path(service.id()).map(path -> value.apply(snapshot, path)));
    }

    private static String status(Snapshot snapshot, Service service) {
        return snapshot.riders().path(service.id()).isPresent()
                ? "Carried"
                : snapshot.riders().blocked(service.id()).isPresent() ? LightpathFields.BLOCKED : "";
    }

    private static String sites(Snapshot snapshot, ServicePath path, boolean backup) {
        return String.join(
                " > ",
                snapshot.riders()
                        .ride(path.service(), backup)
                        .map(TrunkLoads.Ride::sites)
                        .orElse(List.of()));
    }

    @Override
    public List<Service> rows(Scenario scenario) {
        return scenario.services();
    }

    @Override
    Scenario withRows(Scenario scenario, List<Service> rows) {
        return scenario.withServices(rows);
    }

    @Override
    Service fresh(Scenario scenario) {
        List<String> ends = twoOf(nodeIds(scenario), "A service needs two sites. Draw them on the map first.");
        List<Service> services = scenario.services();
        String id = Names.numbered(
                "s", services.size() + 1, services.stream().map(Service::id).collect(Collectors.toSet()));
        return Service.of(id, ends.get(0), ends.get(1), 100);
    }

    @Override
    String id(Service row) {
        return row.id();
    }

    @Override
    Scenario around(Scenario scenario, Set<Integer> changed) {
        List<Service> rows = scenario.services();
        return super.around(scenario, changed)
                .withServices(changed.stream()
                        .filter(row -> row < rows.size())
                        .map(rows::get)
                        .toList());
    }
}
