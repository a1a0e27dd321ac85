package flexgrid.study.forecast;

import flexgrid.edit.NetworkEdits;
import flexgrid.model.Band;
import flexgrid.model.Blocked;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.study.CaseResult;
import flexgrid.study.Regrid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes room for what a year blocks. Each relief is tried by planning with it, and the cheapest that serves most is kept. */
final class ReliefSearch {
    /** The changes of a retune, beyond those that are allowed anyway. */
    private static final int RETUNES = 10;

    /** Of reliefs on top of each other in one year. */
    private static final int MAX_ROUNDS = 2;

    private static final String NO_L_BAND = "L band not built";
    private static final Set<Reason.Cause> BEYOND_RELIEF =
            EnumSet.of(Reason.Cause.NO_ROUTE, Reason.Cause.NO_PORT, Reason.Cause.SIGNAL_QUALITY, Reason.Cause.TOO_WIDE);

    private final ForecastQuestion question;
    private final Forecast forecast;
    private final Ledger ledger;
    private final YearPlanner planner;
    /** The demands that no relief has helped, which call for no further search. */
    private final Set<String> hopeless = new HashSet<>();

    private boolean cutShort;

    ReliefSearch(ForecastQuestion question, Forecast forecast, Ledger ledger, YearPlanner planner) {
        this.question = question;
        this.forecast = forecast;
        this.ledger = ledger;
        this.planner = planner;
    }

    /** The year that follows some others, planned again if a relief lets it carry more. */
    Year relieved(List<Year> earlier, Year plain) {
        if (!isShort(plain)) {
            return plain;
        }
        CaseResult before = earlier.isEmpty()
                ? ledger.live
                : earlier.get(earlier.size() - 1).result();
        Year best = withLargerSites(earlier, plain);
        for (int round = 0; round < MAX_ROUNDS && isShort(best) && hasTime(earlier.size()); round++) {
            Year found = withMoreSpectrum(earlier, best, round == 0).orElse(null);
            if (found == null) {
                break;
            }
            CaseResult result = planner.toppedUp(found.result(), before.blocked());
            best = found.with(YearPlanner.following(before, result.scenario(), result.plan(), found.maxChanges()));
        }
        best = best.unserved() < plain.unserved() ? best : plain;
        blocked(best).forEach(each -> hopeless.add(each.request()));
        return best;
    }

    /** The later years go before this year's reliefs. */
    private boolean hasTime(int year) {

        boolean enough = planner.hasTimeFor(forecast.years() - year);
        cutShort |= !enough;
        return enough;
    }

    /** Whether some relief was not tried, for want of time. */
    boolean wasCutShort() {
        return cutShort;
    }

    boolean isShort(Year year) {
        return blocked(year)
                .anyMatch(each -> !BEYOND_RELIEF.contains(each.reason().cause()) && !hopeless.contains(each.request()));
    }

    private static Stream<Blocked> blocked(Year year) {
        return Stream.concat(
                year.plan().blocked().stream(),
                year.plan().clients().blocked().stream().map(each -> new Blocked(each.service(), each.reason())));
    }

    /** The ends of what is blocked get room first, and the sites on the way only if that does not do. */
    private Year withLargerSites(List<Year> earlier, Year plain) {
        Set<String> ends = blockedEnds(plain);
        Year best = plain;
        for (Predicate<Node> sites : List.<Predicate<Node>>of(node -> ends.contains(node.id()), node -> true)) {
            Scenario network = unlimited(best.network(), sites);
            if (isShort(best) && !network.topology().equals(best.network().topology())) {
                CaseResult before = earlier.isEmpty()
                        ? null
                        : earlier.get(earlier.size() - 1).result();
                Year tried = plan(network, earlier.size(), before, plain.maxChanges())
                        .orElse(best);
                best = tried.unserved() <= best.unserved() ? tried : best;
            }
        }
        return best;
    }

    private static Set<String> blockedEnds(Year year) {
        Scenario scenario = year.result().scenario();
        Set<String> requests = year.blockedRequests();
        Set<String> services = year.blockedServices();
        return Stream.concat(
                        scenario.requests().stream()
                                .filter(each -> requests.contains(each.id()))
                                .flatMap(each -> Stream.of(each.from(), each.to())),
                        scenario.services().stream()
                                .filter(each -> services.contains(each.id()))
                                .flatMap(each -> Stream.of(each.from(), each.to())))
                .collect(Collectors.toSet());
    }

    private static Scenario unlimited(Scenario network, Predicate<Node> sites) {
        return network.withTopology(network.topology()
                .withNodes(network.topology().nodes().stream()
                        .map(node -> !sites.test(node)
                                ? node
                                : node.withLimits(node.limits()
                                        .withFreeWatts(null)
                                        .withFreeRackUnits(null)
                                        .withAddDropPorts(null)))
                        .toList()));
    }

    /** All that fits stays where it is, so that a relief is used only by what needs it. One with a price beats one with none. */
    private Optional<Year> withMoreSpectrum(List<Year> earlier, Year start, boolean retuning) {
        int year = earlier.size();
        int changes = start.maxChanges() + RETUNES;
        CaseResult before = earlier.isEmpty() ? null : earlier.get(year - 1).result();
        List<Year> found = new ArrayList<>();
        if (retuning && (before != null || start.network().requests().stream().anyMatch(Request::mayMove))) {
            plan(start.network(), year, before, changes).ifPresent(found::add);
        }
        if (found.stream().allMatch(this::isShort)) {
            secondFibres(start, year).ifPresent(found::add);
            lBand(start, year).ifPresent(found::add);
        }
        record Judged(Year year, boolean unpriced, BigDecimal cost) {}
        return found.stream()
                .filter(tried -> tried.unserved() < start.unserved())
                .map(tried -> {
                    Ledger.Entry entry = ledger.entries(Stream.concat(earlier.stream(), Stream.of(tried))
                                    .toList())
                            .get(year);
                    return new Judged(
                            tried,
                            entry.reliefs().stream()
                                    .anyMatch(relief -> relief.cost() == null
                                            && !relief.kind().atSite()),
                            entry.cost()
                                    .spend()
                                    .add(entry.cost()
                                            .yearlyCost()
                                            .multiply(BigDecimal.valueOf(forecast.years() - year))));
                })
                .min(Comparator.<Judged>comparingDouble(judged -> judged.year.unserved())
                        .thenComparing(Judged::unpriced)
                        .thenComparing(Judged::cost))
                .map(Judged::year);
    }

    private Optional<Year> secondFibres(Year start, int year) {
        Set<String> links = new HashSet<>(SecondFibres.of(start.result(), planner.timeOfPlan()::over));
        // That search knows nothing of restoration, whose reasons name the link that is in its way.
        blocked(start)
                .map(each -> each.reason().link())
                .filter(Objects::nonNull)
                .forEach(links::add);
        if (links.isEmpty()) {
            return Optional.empty();
        }
        Set<String> known = start.network().topology().linksById().keySet();
        Scenario doubled = NetworkEdits.addParallelFibres(start.network(), links);
        List<Link> priced = doubled.topology().links().stream()
                .map(link -> known.contains(link.id()) || question.fibreCostPerKm() == null
                        ? link
                        : link.withCost(question.fibreCostPerKm().multiply(BigDecimal.valueOf(link.lengthMetres(), 3))))
                .toList();
        Set<String> inL = Reliefs.linksBelow(forecast.scenario().grid().startMHz(), start.result());
        return onTopOf(
                        start,
                        withLBandOn(inL, doubled.withTopology(doubled.topology().withLinks(priced))),
                        year)
                .map(found -> withoutDarkFibres(found, known, year));
    }

    private Year withoutDarkFibres(Year found, Set<String> known, int year) {
        Set<String> dark = new HashSet<>(found.network().topology().linksById().keySet());
        dark.removeAll(known);
        dark.removeAll(Reliefs.litLinks(found.result()));
        Scenario network = NetworkEdits.deleteLinks(found.network(), dark);
        Plan plan = found.plan()
                .withLinks(found.plan().links().stream()
                        .filter(use -> !dark.contains(use.link()))
                        .toList());
        return new Year(network, CaseResult.of(forecast.in(network, year), plan), found.maxChanges());
    }

    /** It is offered on every link, and kept on those where the plan uses it. */
    private Optional<Year> lBand(Year start, int year) {
        Grid today = forecast.scenario().grid();
        if (!Band.of(today).equals(Optional.of(Band.C))) {
            return Optional.empty();
        }
        Scenario wide = Regrid.toBand(start.network(), Band.C_PLUS_L);
        return onTopOf(start, withLBandOn(wide.topology().linksById().keySet(), wide), year)
                .map(found -> {
                    Scenario network = withLBandOn(Reliefs.linksBelow(today.startMHz(), found.result()), wide);
                    return new Year(
                            network, CaseResult.of(forecast.in(network, year), found.plan()), found.maxChanges());
                });
    }

    private Scenario withLBandOn(Set<String> links, Scenario network) {
        if (network.grid().equals(forecast.scenario().grid())) {
            return network;
        }
        List<String> others = network.topology().links().stream()
                .map(Link::id)
                .filter(id -> !links.contains(id))
                .toList();
        int slots = network.grid().gaps().get(0).firstSlot();
        return network.withReserved(Stream.concat(
                        network.reserved().stream().filter(area -> !area.name().equals(NO_L_BAND)),
                        others.isEmpty()
                                ? Stream.empty()
                                : Stream.of(Reservation.of(others, 0, slots).withName(NO_L_BAND)))
                .toList());
    }

    private Optional<Year> onTopOf(Year start, Scenario network, int year) {
        return plan(network, year, start.result(), 0)
                .map(found -> new Year(network, found.result(), start.maxChanges()));
    }

    private Optional<Year> plan(Scenario network, int year, @Nullable CaseResult before, int maxChanges) {
        if (!hasTime(year)) {
            return Optional.empty();
        }
        return planner.retry(forecast.in(network, year), before, maxChanges)
                .map(result -> new Year(network, result, maxChanges));
    }
}
