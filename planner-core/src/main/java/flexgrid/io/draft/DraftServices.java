package flexgrid.io.draft;

import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.text.LocatedFault;
import flexgrid.text.Names;
import flexgrid.text.Remedy;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The services that were read so far. */
public final class DraftServices {
    /** The rates that are sold. Any other rate with no type may be a sum of services. */
    private static final Set<Double> USUAL_GBPS =
            Set.of(1.0, 1.25, 2.5, 10.0, 25.0, 40.0, 50.0, 100.0, 200.0, 400.0, 800.0);

    private static final String RIDERS_TAG = "services";

    private final Draft draft;
    private final ImportLog log;
    private final Catalogue<Service> services;
    private final Map<BigDecimal, Boolean> carried = new HashMap<>();
    private final Set<BigDecimal> wholeRates = new HashSet<>();
    private final Set<String> riding = new LinkedHashSet<>();
    /** What the services on live channels take of each site's switch. */
    private final Map<String, BigDecimal> switchedGbps = new HashMap<>();

    private boolean added;
    private boolean askedForUnit;

    DraftServices(Draft draft) {
        this.draft = draft;
        log = draft.log();
        services = new Catalogue<>("service", log);
    }

    public static boolean isUsual(double gbps) {
        return USUAL_GBPS.contains(gbps);
    }

    public Catalogue<Service> catalogue() {
        return services;
    }

    /** Adds so many copies, numbered as in "id #2" if there are several, or throws an {@link InputException} with no place. */
    public void add(Service service, long copies, String place) {
        if (services.size() + copies > Limits.SERVICES) {
            throw new InputException("", Limits.tooMany("services", Limits.SERVICES));
        }
        for (int copy = 1; copy <= copies; copy++) {
            String id = copies == 1 ? service.id() : service.id() + " #" + copy;
            services.add(id, service.withId(id), place);
        }
        if (!canCarry(service.gbps())) {
            log.warn(
                    "No mode has the rate and a client port for services of " + Table.text(service.gbps()) + " Gb/s",
                    service.id());
        }
        added = true;
    }

    /** The same for a rate with no type. If a unit is stated, the rate is traffic and becomes units of that size. */
    public void addTraffic(Service traffic, long copies, String place) {
        BigDecimal unit = draft.options().unitGbps();
        if (unit != null) {
            BigDecimal units = traffic.gbps().divide(unit, 0, RoundingMode.UP);
            if (units.multiply(unit).compareTo(traffic.gbps()) != 0) {
                log.assume(
                        "Traffic is rounded up to whole units of " + Table.text(unit) + " Gb/s",
                        traffic.id() + " from " + Table.text(traffic.gbps()) + " to "
                                + Table.text(units.multiply(unit)));
            }
            add(
                    traffic.withGbps(unit),
                    units.min(BigDecimal.valueOf(Limits.SERVICES + 1)).longValue() * copies,
                    place);
            return;
        }
        boolean usual = isUsual(traffic.gbps().doubleValue());
        wholeRates.add(traffic.gbps());
        boolean tooMany = wholeRates.size() > Limits.SERVICE_RATES;
        if (tooMany || (!usual && !canCarry(traffic.gbps()))) {
            if (!askedForUnit) {
                askedForUnit = true;
                throw LocatedFault.question(
                        (tooMany
                                        ? "The traffic has more than " + Limits.SERVICE_RATES + " different rates"
                                        : "No mode can carry " + Table.text(traffic.gbps()) + " Gb/s as one service")
                                + ". If it is bulk traffic, state the size of its units, such as 10 or 100 Gb/s.",
                        Remedy.Setting.SERVICE_UNIT);
            }
            return;
        }
        if (!usual || !canCarry(traffic.gbps())) {
            String topic = "Each of these rates is one service, which is never split, though it may be bulk traffic";
            log.warn(topic, Table.text(traffic.gbps()) + " Gb/s");
            log.offer(topic, Remedy.Setting.SERVICE_UNIT);
        }
        add(traffic, copies, place);
    }

    /**
     * Adds the traffic of a matrix. Services run both ways, so each pair of nodes gets the larger of its two directions.
     *
     * @param gbps by source and destination
     */
    public void addMatrix(Map<List<String>, BigDecimal> gbps, Function<List<String>, String> place) {
        int before = services.size();
        Set<List<String>> done = new HashSet<>();
        gbps.forEach((ends, amount) -> {
            BigDecimal back = gbps.getOrDefault(List.of(ends.get(1), ends.get(0)), amount);
            if (done.add(DraftNetwork.ends(ends.get(0), ends.get(1)))) {
                String id = freeId(ends.get(0) + "-" + ends.get(1));
                if (back.compareTo(amount) != 0) {
                    log.assume("Services run both ways, so these have the larger of their two directions", id);
                }
                Service traffic = Service.of(id, ends.get(0), ends.get(1), 1).withGbps(draft.rate(amount.max(back)));
                log.attempt(place.apply(ends), () -> addTraffic(traffic, 1, place.apply(ends)));
            }
        });
        log.read("Traffic between " + Words.count(done.size(), "pair") + " of sites, as " + describeFrom(before) + ".");
    }

    /** Notes that a live channel carries these services. It names them in a tag, and they are no longer to be planned. */
    public void putOn(String channel, List<String> riders) {
        DraftRequest pinned = draft.requests().get(channel);
        Request request = pinned.request();
        for (String id : riders) {
            if (services.has(id)) {
                Service service = services.get(id);
                riding.add(id);
                // A service that is switched at a site rides two channels that end there.
                Stream.of(request.from(), request.to())
                        .filter(site -> !site.equals(service.from()) && !site.equals(service.to()))
                        .forEach(site -> switchedGbps.merge(
                                site, service.gbps().divide(BigDecimal.valueOf(2)), BigDecimal::add));
            }
        }
        if (!riders.isEmpty()) {
            Map<String, String> tags = new HashMap<>(request.tags());
            tags.put(
                    RIDERS_TAG,
                    Stream.concat(Stream.ofNullable(tags.get(RIDERS_TAG)), riders.stream())
                            .collect(Collectors.joining(" | ")));
            draft.requests()
                    .update(channel, old -> new DraftRequest(request.withTags(tags), pinned.pin(), pinned.backupPin()));
        }
    }

    /** Whether a service has this id, or is its first copy. */
    public boolean isTaken(String id) {
        return services.has(id) || services.has(id + " #1");
    }

    public String freeId(String wanted) {
        String id = wanted;
        for (int number = 2; isTaken(id); number++) {
            id = Names.Suffix.BRACKETS.add(wanted, number);
        }
        return id;
    }

    /** Such as "12 services of 480 Gb/s in all", for those after the first so many. */
    public String describeFrom(int before) {
        return Words.count(services.size() - before, "service") + " of "
                + ImportLog.amount(
                        services.all().stream()
                                .skip(before)
                                .mapToDouble(service -> service.gbps().doubleValue())
                                .sum(),
                        "Gb/s")
                + " in all";
    }

    /** The scenario with the services, and with the switches and the objective that go with them. */
    Scenario complete(Scenario read, boolean objectiveGiven) {
        Scenario scenario = withSwitches(read.withServices(services.all().stream()
                .filter(service -> !riding.contains(service.id()))
                .toList()));
        riding.forEach(id -> log.assume(
                "Services that live channels carry are not planned again. Each channel names them in its tag \""
                        + RIDERS_TAG + "\"",
                id));
        if (!added) {
            if (draft.options().services()) {
                log.warn("No table of demands in Gb/s was found to read as services.");
            }
            return scenario;
        }
        if (scenario.topology().nodes().stream().allMatch(node -> node.siteSwitch() == null)) {
            String sentence = "No site has a switch, so only services with the same two ends share a trunk.";
            log.assume(sentence);
            log.offer(sentence, Remedy.Setting.SWITCH_COST);
        }
        if (scenario.objective() != Objective.MIN_COST && (objectiveGiven || hasSomeCosts(scenario))) {
            log.warn("The goal is " + scenario.objective().id()
                    + ". Only min-cost, which needs the cost of every mode, bounds the cost of the services.");
            return scenario;
        }
        if (scenario.objective() != Objective.MIN_COST) {
            log.assume("The goal is min-cost: everything is to be carried, at the least cost.");
        }
        return withCosts(scenario.withObjective(Objective.MIN_COST));
    }

    /** Whether some modes have a cost and others none, for which none can be assumed. */
    private static boolean hasSomeCosts(Scenario scenario) {
        return scenario.usableModes().stream()
                        .map(mode -> mode.cost() == null)
                        .distinct()
                        .count()
                > 1;
    }

    private Scenario withCosts(Scenario scenario) {
        if (scenario.usableModes().stream().anyMatch(mode -> mode.cost() != null)) {
            return scenario;
        }
        log.assume("No mode has a cost, so each carrier costs 1.");
        return scenario.withModes(scenario.editableModes().stream()
                .map(mode -> mode.withCost(BigDecimal.ONE))
                .toList());
    }

    private Scenario withSwitches(Scenario scenario) {
        BigDecimal cost = draft.options().switchCostPerGbps();
        if (cost != null) {
            log.assume("Every site that had no switch has one with no limit, at " + Table.text(cost) + " per Gb/s.");
        }
        return scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> withSwitch(node, cost))
                        .toList()));
    }

    private Node withSwitch(Node node, @Nullable BigDecimal cost) {
        SiteSwitch own = node.siteSwitch();
        BigDecimal taken = switchedGbps.get(node.id());
        if (own == null) {
            return cost == null ? node : node.withSiteSwitch(SiteSwitch.FREE.withCostPerGbps(cost));
        }
        if (own.maxGbps() == null || taken == null) {
            return node;
        }
        log.assume("A switch has the capacity that the services on live channels leave", node.id());
        return node.withSiteSwitch(own.withMaxGbps(
                own.maxGbps().subtract(taken).max(BigDecimal.ZERO).setScale(Limits.GBPS_DECIMALS, RoundingMode.DOWN)));
    }

    public boolean canCarry(BigDecimal gbps) {
        return carried.computeIfAbsent(
                gbps,
                absent -> draft.usableModes().stream()
                        .anyMatch(mode -> mode.gbps().compareTo(gbps) >= 0
                                && (mode.clientGbps().isEmpty()
                                        || mode.clientGbps().stream().anyMatch(port -> port.compareTo(gbps) == 0))));
    }
}
