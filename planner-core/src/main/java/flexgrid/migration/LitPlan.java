package flexgrid.migration;

import static java.util.Objects.requireNonNull;

import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.EarlierPlan;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Transmission;
import flexgrid.model.Trunk;
import flexgrid.optics.HeldBlock;
import flexgrid.optics.SlotOccupancy;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan that is lit, in a scenario that may have been edited since. Its requests and services may be gone, or have other ends. */
final class LitPlan {
    final List<Lightpath> lightpaths = new ArrayList<>();
    final List<ServicePath> paths = new ArrayList<>();
    final Set<String> trunks = new HashSet<>();

    private final Scenario given;
    private final Map<String, Link> links;
    private final Map<String, Request> requests;
    private final Map<String, Service> services;
    private final Map<String, String> names = new HashMap<>();

    LitPlan(Scenario scenario, @Nullable EarlierPlan plan) {
        given = scenario;
        links = scenario.topology().linksById();
        requests = scenario.requestsById();
        services = scenario.servicesById();
        if (plan != null) {
            Map<String, Trunk> made = new HashMap<>();
            plan.clients().trunks().forEach(trunk -> made.put(trunk.id(), trunk));
            plan.lightpaths().forEach(lightpath -> add(lightpath, made.get(lightpath.request())));
            plan.clients().services().forEach(this::add);
        }
    }

    /** With the requests and services that only the earlier plan has. */
    Scenario scenario() {
        return given.withRequests(List.copyOf(requests.values())).withServices(List.copyOf(services.values()));
    }

    private static String earlier(String id) {
        return "the earlier " + id;
    }

    private static InputException unfit(String what) {
        return new InputException("", "The earlier plan is not of this network: " + what);
    }

    private void add(Lightpath lightpath, @Nullable Trunk trunk) {
        String id = lightpath.request();
        requireKnown(lightpath);
        Request asked = requests.get(id);
        boolean same = asked != null && joins(lightpath, asked.from(), asked.to());
        String name = asked == null || same ? id : earlier(id);
        if (names.put(id, name) != null) {
            throw unfit("it lists " + id + " twice.");
        }
        if (!same) {
            requests.put(name, requestOf(lightpath, trunk).withId(name));
            if (trunk != null) {
                trunks.add(name);
            }
        }
        lightpaths.add(lightpath.withRequest(name));
    }

    private void requireKnown(Lightpath lightpath) {
        for (Segment segment : lightpath.segments()) {
            for (String link : segment.route()) {
                if (!links.containsKey(link)) {
                    throw unfit(lightpath.request() + " runs on the link " + Suggestions.quoted(link)
                            + ", which the scenario lacks. To clear a link, keep it and reserve all its slots.");
                }
            }
            if (segment.route().isEmpty()
                    || segment.blocks().isEmpty()
                    || segment.blocks().stream()
                            .anyMatch(block -> block.firstSlot() < 0
                                    || block.slots() < 1
                                    || block.slots() > given.grid().slots() - block.firstSlot())) {
                throw unfit(lightpath.request() + " has no route, or lies outside the band.");
            }
        }
    }

    /** One that asks for just what a lightpath has. */
    private Request requestOf(Lightpath lightpath, @Nullable Trunk trunk) {
        List<String> route = lightpath.working().route();
        Link first = requireNonNull(links.get(route.get(0)));
        // A route of one link can run either way, and a backup then says which.
        String from = Stream.of(trunk == null ? first.from() : trunk.from(), first.from(), first.to())
                .filter(node -> {
                    String far = end(node, route);
                    return far != null && joins(lightpath, node, far);
                })
                .findFirst()
                .orElseThrow(() -> unfit("the links of " + lightpath.request() + " do not follow on from each other."));
        String to = requireNonNull(end(from, route));
        Transmission sent = lightpath.transmission();
        int slots = lightpath.working().slots();
        Demand demand = sent == null
                ? Demand.slots(slots, slots, 1)
                : new Demand.Rate(sent.gbps(), sent.gbps(), BigDecimal.ONE, null);
        return Request.of(lightpath.request(), from, to, demand)
                .withProtection(lightpath.backup() == null ? null : Protection.of(Disjointness.LINK));
    }

    private boolean joins(Lightpath lightpath, String from, String to) {
        return lightpath.legs().stream()
                .allMatch(leg -> to.equals(end(from, leg.route()))
                        && leg.route()
                                .equals(lightpath.segments(leg).stream()
                                        .flatMap(segment -> segment.route().stream())
                                        .toList()));
    }

    /** Null if the links do not follow on from the node. */
    private @Nullable String end(String from, List<String> route) {
        String at = from;
        for (String id : route) {
            Link link = links.get(id);
            if (link == null || !(link.from().equals(at) || link.to().equals(at))) {
                return null;
            }
            at = link.farEnd(at);
        }
        return at;
    }

    /** A service that is gone has no rate any more. It leaves before anything needs its room. */
    private void add(ServicePath listed) {
        List<String> working = named(listed, listed.trunks());
        List<String> backup = named(listed, listed.backupTrunks());
        Service asked = services.get(listed.service());
        boolean same = asked != null && asked.to().equals(reached(asked.from(), working));
        String name = asked == null || same ? listed.service() : earlier(listed.service());
        if (!same) {
            String from = working.stream()
                    .limit(1)
                    .map(requests::get)
                    .flatMap(trunk -> Stream.of(trunk.from(), trunk.to()))
                    .filter(node -> reached(node, working) != null)
                    .findFirst()
                    .orElseThrow(() -> unfit("the trunks of " + listed.service() + " make no path."));
            services.put(name, Service.of(name, from, requireNonNull(reached(from, working)), 0));
        }
        paths.add(new ServicePath(name, working, backup));
    }

    private List<String> named(ServicePath path, List<String> ridden) {
        return ridden.stream()
                .map(id -> Optional.ofNullable(names.get(id))
                        .orElseThrow(() -> unfit(path.service() + " rides " + id + ", which has no lightpath.")))
                .toList();
    }

    private @Nullable String reached(String from, List<String> ridden) {
        String at = from;
        for (String id : ridden) {
            Request trunk = requireNonNull(requests.get(id));
            if (!trunk.from().equals(at) && !trunk.to().equals(at)) {
                return null;
            }
            at = trunk.from().equals(at) ? trunk.to() : trunk.from();
        }
        return at;
    }

    /** Refuses two lightpaths in the same slots. A request that is gone may have run one way, so it is not judged. */
    void requireApart(List<Lightpath> lit) {
        SlotOccupancy fibres = new SlotOccupancy(given, lightpaths.isEmpty() ? List.of() : lit);
        for (HeldBlock block : fibres.blocks()) {
            for (HeldBlock other : fibres.inTheWay(block.fibres(), block.range())) {
                if (!other.request().equals(block.request()) && other.range().overlaps(block.range())) {
                    throw unfit(block.request() + " and " + other.request()
                            + " would be lit in the same slots. Name the plan that is lit today.");
                }
            }
        }
    }
}
