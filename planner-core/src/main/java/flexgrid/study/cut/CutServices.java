package flexgrid.study.cut;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.model.BlockedService;
import flexgrid.model.Reason;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.study.Case;
import flexgrid.study.LiveNetwork;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.restoration.ServiceImpact;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Follows a cut up from the channels to the services on them. A service stays on its own trunks: none is groomed again. */
final class CutServices {
    private final LiveNetwork live;
    private final Map<String, Impact> channels = new HashMap<>();

    /** The earlier paths, on the lightpaths as they are after the cut. */
    private final TrunkLoads loads;

    private final Map<String, Service> services = new LinkedHashMap<>();
    private final List<ServicePath> paths = new ArrayList<>();
    private final List<BlockedService> blocked;
    private final List<ServiceImpact> impacts = new ArrayList<>();

    private CutServices(LiveNetwork live, Case cut) {
        this.live = live;
        Impacts.of(cut).list().forEach(impact -> channels.put(impact.request(), impact));
        live.services().forEach(service -> services.put(service.id(), service));
        blocked = new ArrayList<>(live.clients().blocked());
        loads = TrunkLoads.of(
                cut.result().scenario().withServices(live.services()),
                cut.result().plan().withClients(live.clients()));
    }

    /** Takes a case in which the trunks stand as requests, and gives it back with its services and their fates. */
    static Case addedTo(Case cut, LiveNetwork live) {
        return live.services().isEmpty() ? cut : new CutServices(live, cut).judged(cut);
    }

    private Case judged(Case cut) {
        live.clients().services().forEach(this::follow);
        Impacts all = new Impacts(Impacts.of(cut).list(), impacts);
        return live.withServices(cut, List.copyOf(services.values()), paths, blocked)
                .withDetail(all)
                .noting(all.ofServices());
    }

    private void follow(ServicePath path) {
        Service service = Objects.requireNonNull(services.get(path.service()));
        if (path.paths().stream().allMatch(trunks -> down(trunks).isEmpty())) {
            paths.add(path);
            List<String> hit = path.hops().filter(channels::containsKey).toList();
            List<String> switched = having(path.trunks(), Impact.Fate.PROTECTED);
            if (!switched.isEmpty()) {
                note(service, Impact.Fate.PROTECTED, "The backup of " + Words.some(switched) + " carries it.");
            } else if (!hit.isEmpty()) {
                note(service, Impact.Fate.BACKUP_LOST, "It is still up, and a leg of " + Words.some(hit) + " is down.");
            }
        } else if (down(path.trunks()).isEmpty()) {
            keep(
                    service,
                    path.trunks(),
                    Impact.Fate.BACKUP_LOST,
                    "It is still up, and its backup is cut on " + Words.some(down(path.backupTrunks())) + ".");
        } else if (!path.backupTrunks().isEmpty() && down(path.backupTrunks()).isEmpty()) {
            keep(
                    service,
                    path.backupTrunks(),
                    Impact.Fate.PROTECTED,
                    "It is cut on " + Words.some(down(path.trunks())) + ", and its backup carries it on "
                            + Words.some(path.backupTrunks()) + ".");
        } else {
            restoreOrLose(service);
        }
    }

    private void restoreOrLose(Service service) {
        List<TrunkLoads.Ride> rides = loads.rides(service.id());
        List<TrunkLoads.Ride> lit = rides.stream()
                .filter(ride -> having(ride.trunks(), Impact.Fate.LOST).isEmpty())
                .toList();
        for (TrunkLoads.Ride ride : lit) {
            if (ride.metres() <= service.maxMetres()) {
                keep(service, ride.trunks(), Impact.Fate.RESTORED, "It is back once " + restored(ride) + ".");
                return;
            }
        }
        List<String> lost = rides.stream()
                .flatMap(ride -> having(ride.trunks(), Impact.Fate.LOST).stream())
                .toList();
        String why = lit.isEmpty()
                ? "It rides on " + Words.some(lost) + ", which " + (lost.size() == 1 ? "is" : "are") + " lost. "
                        + lost.get(0) + ": "
                        + Objects.requireNonNull(channels.get(lost.get(0))).text()
                : "Once " + restored(lit.get(0)) + ", its latency is "
                        + Words.number(
                                BigDecimal.valueOf(lit.get(0).latencyMs()).setScale(3, RoundingMode.UP))
                        + " ms, and it allows "
                        + Words.number(BigDecimal.valueOf(Objects.requireNonNull(service.maxLatencyMs()))) + ".";
        blocked.add(new BlockedService(service.id(), new Reason(Reason.Cause.OTHER, null, why)));
        note(service, Impact.Fate.LOST, why);
    }

    private String restored(TrunkLoads.Ride ride) {
        List<String> down = down(ride.trunks());
        return Words.some(down) + (down.size() == 1 ? " is" : " are") + " restored";
    }

    /** It goes on over one path, with no backup. */
    private void keep(Service service, List<String> trunks, Impact.Fate fate, String text) {
        services.put(service.id(), service.withProtection(null));
        paths.add(new ServicePath(service.id(), trunks, List.of()));
        note(service, fate, text);
    }

    private void note(Service service, Impact.Fate fate, String text) {
        String customer = service.tags().entrySet().stream()
                .filter(tag -> tag.getKey().equalsIgnoreCase(Service.CUSTOMER))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
        impacts.add(new ServiceImpact(service.id(), customer, service.gbps(), fate, text));
    }

    /** Those that go dark, for good or until they are restored. */
    private List<String> down(List<String> trunks) {
        return having(trunks, Impact.Fate.LOST, Impact.Fate.NARROWED, Impact.Fate.RESTORED);
    }

    private List<String> having(List<String> trunks, Impact.Fate... fates) {
        return trunks.stream()
                .map(channels::get)
                .filter(impact -> impact != null && List.of(fates).contains(impact.fate()))
                .map(Impact::request)
                .toList();
    }
}
