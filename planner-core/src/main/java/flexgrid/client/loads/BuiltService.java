package flexgrid.client.loads;

import flexgrid.model.Client;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A service of a plan that was marked as built. It is a client of each of its channels, whose tags hold what it was sold with.
 *
 * @param path its channels, in the order of the requests
 */
public record BuiltService(Service service, ServicePath path) {
    private static final String PATH = "path";
    private static final List<String> PATHS = List.of("working", "backup");
    private static final String RESTORED = "restored";
    private static final String LATENCY = "maxLatencyMs";
    private static final String TARGET = "availabilityTargetPercent";

    /** What a channel of its working path, or of its backup, keeps of a service. */
    public static Client client(Service service, boolean backup) {
        Map<String, String> tags = new HashMap<>(service.tags());
        if (service.protection() != null) {
            tags.put(PATH, PATHS.get(backup ? 1 : 0));
        }
        if (service.restoration()) {
            tags.put(RESTORED, "true");
        }
        put(tags, LATENCY, service.maxLatencyMs());
        put(tags, TARGET, service.availabilityTargetPercent());
        return new Client(service.id(), service.gbps(), tags);
    }

    private static void put(Map<String, String> tags, String name, @Nullable Double promised) {
        if (promised != null) {
            tags.put(name, BigDecimal.valueOf(promised).stripTrailingZeros().toPlainString());
        }
    }

    /** A request for one client, with what that was sold with. A limit of the request's own holds where the client has none. */
    public static Request promisedIn(Request request, Client client) {
        Double latency = number(client, LATENCY, Double.MAX_VALUE);
        Double target = number(client, TARGET, 100);
        Request limited =
                latency == null ? request : request.withRules(request.rules().withMaxLatencyMs(latency));
        return target == null ? limited : limited.withAvailabilityTargetPercent(target);
    }

    /** Those that have a class, a target or a limit on latency. One that has lost its working path to an edit is left out. */
    public static List<BuiltService> in(Scenario scenario) {
        Map<String, Client> clients = new LinkedHashMap<>();
        Map<String, List<List<Request>>> legs = new HashMap<>();
        for (Request request : scenario.requests()) {
            for (Client client : request.clients()) {
                if (Stream.of(PATH, RESTORED, LATENCY, TARGET).anyMatch(client.tags()::containsKey)) {
                    clients.putIfAbsent(client.id(), client);
                    legs.computeIfAbsent(client.id(), id -> List.of(new ArrayList<>(), new ArrayList<>()))
                            .get(Math.max(0, leg(client)))
                            .add(request);
                }
            }
        }
        List<BuiltService> built = new ArrayList<>();
        clients.forEach((id, client) -> {
            List<List<Request>> own = legs.getOrDefault(id, List.of());
            List<String> ends = ends(own.get(0));
            if (ends.size() == 2) {
                built.add(
                        new BuiltService(service(client, ends), new ServicePath(id, ids(own.get(0)), ids(own.get(1)))));
            }
        });
        return built;
    }

    private static Service service(Client client, List<String> ends) {
        return Service.of(client.id(), ends.get(0), ends.get(1), 1)
                .withGbps(client.gbps())
                .withTags(client.tags())
                .withProtection(leg(client) < 0 ? null : Disjointness.LINK)
                .withRestoration(Boolean.parseBoolean(client.tags().get(RESTORED)))
                .withMaxLatencyMs(number(client, LATENCY, Double.MAX_VALUE))
                .withAvailabilityTargetPercent(number(client, TARGET, 100));
    }

    private static int leg(Client client) {
        return PATHS.indexOf(client.tags().getOrDefault(PATH, ""));
    }

    /** A tag is free text, so one that is no such number promises nothing. */
    private static @Nullable Double number(Client client, String tag, double most) {
        try {
            double value = Double.parseDouble(client.tags().getOrDefault(tag, "0"));
            return value > 0 && value <= most ? value : null;
        } catch (NumberFormatException text) {
            return null;
        }
    }

    /** The sites at which an odd number of the channels end. */
    private static List<String> ends(List<Request> channels) {
        Set<String> ends = new LinkedHashSet<>();
        channels.stream().flatMap(each -> Stream.of(each.from(), each.to())).forEach(site -> {
            if (!ends.remove(site)) {
                ends.add(site);
            }
        });
        return List.copyOf(ends);
    }

    private static List<String> ids(List<Request> channels) {
        return channels.stream().map(Request::id).toList();
    }

    /** The length that counts for latency: that of a channel's longer leg. */
    public static long metres(Map<String, Link> links, Lightpath channel) {
        return channel.legs().stream()
                .mapToLong(leg -> leg.route().stream()
                        .map(links::get)
                        .filter(Objects::nonNull)
                        .mapToLong(Link::lengthMetres)
                        .sum())
                .max()
                .orElse(0);
    }
}
