package flexgrid.edit;

import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Transmission;
import flexgrid.model.Trunk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes, links, requests, services and modes that an edit gave other names, so that a plan and a study can follow them. */
public final class Renames {
    private final Map<String, String> requests;
    private final Map<String, String> nodes;
    private final Map<String, String> links;
    private final Map<String, String> modes;
    private final Map<String, String> services;

    /** A thing is renamed if it has kept its place in its list, and all but its name and the names that it refers to. */
    public Renames(Scenario before, Scenario after) {
        requests = renamed(
                before.requests(),
                after.requests(),
                Request::id,
                (old, now) -> old.withId(now.id()).equals(now));
        services = renamed(
                before.services(),
                after.services(),
                Service::id,
                (old, now) -> old.withId(now.id()).equals(now));
        nodes = renamed(
                before.topology().nodes(),
                after.topology().nodes(),
                Node::id,
                (old, now) -> old.withId(now.id()).equals(now));
        links = renamed(
                before.topology().links(),
                after.topology().links(),
                Link::id,
                (old, now) -> old.withId(now.id())
                        .withEnds(nodes.getOrDefault(old.from(), old.from()), nodes.getOrDefault(old.to(), old.to()))
                        .equals(now));
        modes = renamed(
                before.modes(),
                after.modes(),
                Mode::name,
                (old, now) -> old.withName(now.name()).equals(now));
    }

    public List<String> nodes(List<String> ids) {
        return following(ids, nodes);
    }

    public List<String> links(List<String> ids) {
        return following(ids, links);
    }

    public List<String> requests(List<String> ids) {
        return following(ids, requests);
    }

    public List<String> modes(List<String> names) {
        return following(names, modes);
    }

    public Node applyTo(Node node) {
        return node.withId(node(node.id()));
    }

    public Mode applyTo(Mode mode) {
        return mode.withName(modes.getOrDefault(mode.name(), mode.name()));
    }

    public Link applyTo(Link link) {
        return link.withId(links.getOrDefault(link.id(), link.id())).withEnds(node(link.from()), node(link.to()));
    }

    public Request applyTo(Request request) {
        Request routed = NetworkEdits.withLinksNamed(
                NetworkEdits.withNodesNamed(request, this::node), link -> links.getOrDefault(link, link));
        return RequestEdits.withModesNamed(routed, mode -> modes.getOrDefault(mode, mode))
                .withId(requests.getOrDefault(request.id(), request.id()));
    }

    /** Only the lightpaths, trunks and services follow, also the earlier ones. The rest of the plan speaks of the scenario that it was made for. */
    public Plan applyTo(Plan plan) {
        return Stream.of(requests, nodes, links, modes, services).allMatch(Map::isEmpty)
                ? plan
                : plan.withLightpaths(
                                plan.lightpaths().stream().map(this::applyTo).toList())
                        .withClients(applyTo(plan.clients()))
                        .withProvenance(applyTo(plan.provenance()));
    }

    private Provenance applyTo(Provenance how) {
        EarlierPlan earlier = how.earlier();
        return how.withPrevious(how.previous().stream().map(this::applyTo).toList())
                .withEarlier(
                        earlier == null
                                ? null
                                : new EarlierPlan(
                                        earlier.lightpaths().stream()
                                                .map(this::applyTo)
                                                .toList(),
                                        applyTo(earlier.clients()),
                                        earlier.restorations().stream()
                                                .map(this::applyTo)
                                                .toList()));
    }

    private CutPlan applyTo(CutPlan plan) {
        String link = plan.cut().link();
        return new CutPlan(
                link == null ? plan.cut() : Cut.ofLink(links.getOrDefault(link, link)),
                plan.lightpaths().stream().map(this::applyTo).toList(),
                plan.lost());
    }

    private ClientPlan applyTo(ClientPlan clients) {
        return new ClientPlan(
                clients.trunks().stream()
                        .map(trunk -> new Trunk(
                                requests.getOrDefault(trunk.id(), trunk.id()),
                                node(trunk.from()),
                                node(trunk.to()),
                                trunk.gbps()))
                        .toList(),
                clients.services().stream()
                        .map(path -> new ServicePath(
                                service(path.service()), requests(path.trunks()), requests(path.backupTrunks())))
                        .toList(),
                clients.blocked().stream()
                        .map(blocked -> new BlockedService(service(blocked.service()), blocked.reason()))
                        .toList(),
                clients.saving());
    }

    private String service(String id) {
        return services.getOrDefault(id, id);
    }

    private Lightpath applyTo(Lightpath lightpath) {
        Lightpath renamed = lightpath.replacingSegments(lightpath.segments().stream()
                .map(segment ->
                        segment.withRoute(links(segment.route())).withTransmission(inMode(segment.transmission())))
                .toList());
        Leg backup = renamed.backup();
        return renamed.withRequest(requests.getOrDefault(lightpath.request(), lightpath.request()))
                .withTransmission(inMode(lightpath.transmission()))
                .withWorking(renamed.working().withRoute(links(renamed.working().route())))
                .withBackup(backup == null ? null : backup.withRoute(links(backup.route())));
    }

    private String node(String id) {
        return nodes.getOrDefault(id, id);
    }

    private static List<String> following(List<String> ids, Map<String, String> names) {
        return ids.stream().map(id -> names.getOrDefault(id, id)).toList();
    }

    private @Nullable Transmission inMode(@Nullable Transmission sent) {
        return sent == null ? null : sent.withMode(modes.getOrDefault(sent.mode(), sent.mode()));
    }

    private static <T> Map<String, String> renamed(
            List<T> before, List<T> after, Function<T, String> name, BiPredicate<T, T> isSame) {
        Map<String, String> names = new HashMap<>();
        for (int i = 0; before.size() == after.size() && i < before.size(); i++) {
            if (!name.apply(before.get(i)).equals(name.apply(after.get(i)))
                    && isSame.test(before.get(i), after.get(i))) {
                names.put(name.apply(before.get(i)), name.apply(after.get(i)));
            }
        }
        if (!names.isEmpty()) {
            // A name that is still there has only moved in its list.
            after.forEach(item -> names.remove(name.apply(item)));
        }
        return names;
    }
}
