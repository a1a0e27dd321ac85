package flexgrid.availability;

import flexgrid.availability.Availability.Risk;
import flexgrid.availability.Availability.Row;
import flexgrid.client.loads.BuiltService;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.limits.Cancel;
import flexgrid.model.Cut;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the requests and services of one plan in turn, and adds up what each cut does to them. */
final class Assessment {
    private static final int CUTS_NAMED = 3;

    private final Scenario scenario;
    private final Plan plan;
    private final Map<String, Lightpath> lightpaths;
    private final BooleanSupplier stop;
    private final Causes causes;
    private final PlanExposures exposures;
    private final Downtime downtime;
    private final ClassAdviser adviser;
    private final List<Row> rows = new ArrayList<>();
    private final int[] hit;
    private final int[] lost;
    private final BigDecimal[] hitGbps;
    private final BigDecimal[] lostGbps;

    Assessment(Scenario scenario, Plan plan, BooleanSupplier stop) {
        this.scenario = scenario;
        this.plan = plan;
        this.stop = stop;
        lightpaths = Changes.byRequest(plan.lightpaths());
        causes = new Causes(scenario);
        exposures = new PlanExposures(causes, scenario, plan, stop);
        downtime = new Downtime(causes);
        adviser = new ClassAdviser(causes, downtime);
        hit = new int[causes.cuts()];
        lost = new int[causes.cuts()];
        hitGbps = new BigDecimal[causes.cuts()];
        Arrays.fill(hitGbps, BigDecimal.ZERO);
        lostGbps = hitGbps.clone();
    }

    Availability run() {
        addServices();
        addRequests(addBuiltServices());
        return new Availability(List.copyOf(rows), risks());
    }

    private void addServices() {
        Map<String, ServicePath> paths = new HashMap<>();
        plan.clients().services().forEach(path -> paths.put(path.service(), path));
        Map<String, String> reasons = new HashMap<>();
        plan.clients()
                .blocked()
                .forEach(blocked ->
                        reasons.put(blocked.service(), blocked.reason().text()));
        for (Service service : scenario.services()) {
            ServicePath path = paths.get(service.id());
            List<Exposure> ways = path == null
                    ? List.of()
                    : path.paths().stream().map(exposures::along).toList();
            add(new Carriage(asRequest(service), true, service.gbps(), ways), reasons.get(service.id()));
        }
    }

    /** Returns the Gb/s that they take of each channel. */
    private Map<String, BigDecimal> addBuiltServices() {
        Map<String, BigDecimal> taken = new HashMap<>();
        for (BuiltService built : BuiltService.in(scenario)) {
            Service service = built.service();
            List<Exposure> ways = built.path().paths().stream()
                    .filter(lightpaths.keySet()::containsAll)
                    .map(exposures::along)
                    .toList();
            add(new Carriage(asRequest(service), true, service.gbps(), ways), "A channel that it rides is blocked.");
            built.path().paths().forEach(path -> path.forEach(id -> taken.merge(id, service.gbps(), BigDecimal::add)));
        }
        return taken;
    }

    /** With all that a route and a row need of it. */
    private static Request asRequest(Service service) {
        return RequestEdits.like(service, Demand.slots(1, 1, 1))
                .withId(service.id())
                .withRestoration(service.restoration())
                .withAvailabilityTargetPercent(service.availabilityTargetPercent())
                .withTags(service.tags());
    }

    private void addRequests(Map<String, BigDecimal> ofBuiltServices) {
        Map<String, String> reasons = new HashMap<>();
        plan.blocked()
                .forEach(blocked ->
                        reasons.put(blocked.request(), blocked.reason().text()));
        for (Request request : scenario.requests()) {
            Lightpath lightpath = lightpaths.get(request.id());
            List<Exposure> ways = IntStream.range(
                            0, lightpath == null ? 0 : lightpath.legs().size())
                    .mapToObj(leg -> exposures.of(request.id(), leg > 0))
                    .toList();
            BigDecimal gbps = gbps(request, lightpath, ofBuiltServices.getOrDefault(request.id(), BigDecimal.ZERO));
            add(new Carriage(request, false, gbps, ways), reasons.get(request.id()));
        }
    }

    /** What a live channel leaves to services is theirs, and so counts once. */
    private static @Nullable BigDecimal gbps(
            Request request, @Nullable Lightpath lightpath, BigDecimal ofBuiltServices) {
        if (lightpath != null && lightpath.transmission() != null) {
            return lightpath
                    .transmission()
                    .gbps()
                    .subtract(Objects.requireNonNullElse(request.spareGbps(), BigDecimal.ZERO))
                    .subtract(ofBuiltServices)
                    .max(BigDecimal.ZERO);
        }
        return request.demand() instanceof Demand.Rate rate ? rate.maxGbps() : null;
    }

    private void add(Carriage carriage, @Nullable String whyBlocked) {
        Cancel.check(stop);
        Request request = carriage.request();
        boolean served = !carriage.paths().isEmpty();
        double down = served ? downtime.share(carriage) : 1;
        List<Cut> lostTo = tally(carriage);
        Double target = request.availabilityTargetPercent();
        List<String> lacks = new ArrayList<>();
        Availability.Upgrade remedy = null;
        if (!served) {
            lacks.add(("It is blocked. " + Objects.requireNonNullElse(whyBlocked, "")).strip());
        } else if (Double.isNaN(down)) {
            lacks.add("Its availability is not known. Give each link a length, or its cuts per year.");
        } else {
            boolean misses = target != null && !Availability.meets(down, target);
            if (!lostTo.isEmpty()
                    && (request.restoration() || (misses && carriage.paths().size() > 1))) {
                lacks.add("It does not outlive a cut of "
                        + Words.some(lostTo.stream().map(Cut::name).toList(), CUTS_NAMED) + ".");
            }
            if (target != null && misses) {
                ClassAdviser.Verdict verdict = adviser.advise(carriage, target);
                remedy = verdict.remedy();
                lacks.add(verdict.text());
            }
        }
        rows.add(new Row(
                request.id(),
                carriage.service(),
                request.from(),
                request.to(),
                String.join("; ", request.customers()),
                carriage.gbps(),
                carriage.serviceClass(),
                target,
                served,
                down,
                lostTo,
                String.join(" ", lacks),
                remedy));
    }

    /** Counts it for each cut that hits it, and returns those that take it down. */
    private List<Cut> tally(Carriage carriage) {
        BitSet all = new BitSet();
        carriage.paths().forEach(path -> all.or(path.causes()));
        BigDecimal gbps = Objects.requireNonNullElse(carriage.gbps(), BigDecimal.ZERO);
        List<Cut> lostTo = new ArrayList<>();
        all.stream().takeWhile(cause -> cause < causes.cuts()).forEach(cut -> {
            hit[cut]++;
            hitGbps[cut] = hitGbps[cut].add(gbps);
            if (carriage.paths().stream().noneMatch(path -> path.survives(cut))) {
                lost[cut]++;
                lostGbps[cut] = lostGbps[cut].add(gbps);
                lostTo.add(causes.cut(cut));
            }
        });
        return List.copyOf(lostTo);
    }

    /** By Gb/s times hours. Requests in slots have no rate, and so only decide between equals. */
    private List<Risk> risks() {
        return IntStream.range(0, causes.cuts())
                .filter(cut -> hit[cut] > 0)
                .mapToObj(cut -> new Risk(
                        causes.cut(cut),
                        IntStream.of(causes.links(cut))
                                .mapToObj(causes.network::linkId)
                                .toList(),
                        causes.hoursPerYear(cut),
                        hit[cut],
                        hitGbps[cut],
                        lost[cut],
                        lostGbps[cut]))
                .sorted(Comparator.comparingDouble(Risk::gbpsHours)
                        .thenComparingDouble(risk -> risk.lost() * risk.hoursPerYear())
                        .thenComparing(Risk::lostGbps)
                        .thenComparingInt(Risk::lost)
                        .thenComparing(Risk::hitGbps)
                        .reversed())
                .toList();
    }
}
