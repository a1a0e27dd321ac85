package flexgrid.study.forecast;

import flexgrid.edit.RequestEdits;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.CaseResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Seeks years that cost less than those which were planned blind. The years are parted into stages. Each stage gets one
 * {@link Design} for all that its years want, and each year lights only what it needs of that. Several partings are tried, and
 * then a mixed one, in which each pair of sites has the parting that was cheapest for it.
 */
final class LookAhead {
    private static final int MAX_PARTINGS = 7;
    private static final double SEARCH_TIME = 0.8;

    private final Forecast forecast;
    private final Ledger ledger;
    private final YearPlanner planner;
    private final List<Year> blind;
    /** The first year, the year after the last, and those in which a relief on links starts. A stage has the network of its first year. */
    private final BitSet forced = new BitSet();
    /** By the last year of each stage so far. */
    private final Map<List<Integer>, Optional<CaseResult>> designs = new HashMap<>();

    /** What the first stage starts from; null for the live channels alone. */
    private final @Nullable CaseResult steady;

    private LookAhead(Forecast forecast, Ledger ledger, YearPlanner planner, List<Year> blind) {
        this.forecast = forecast;
        this.ledger = ledger;
        this.planner = planner;
        // A site is enlarged when a plan needs it, so that can be offered from the start.
        List<Node> sites = blind.get(blind.size() - 1).network().topology().nodes();
        this.blind = blind.stream()
                .map(year -> new Year(
                        year.network().withTopology(year.network().topology().withNodes(sites)),
                        year.result(),
                        year.maxChanges()))
                .toList();
        for (int year = 0; year < blind.size(); year++) {
            designs.put(
                    IntStream.rangeClosed(0, year).boxed().toList(),
                    Optional.of(blind.get(year).result()));
            forced.set(
                    year,
                    year == 0
                            || !this.blind
                                    .get(year)
                                    .network()
                                    .equals(this.blind.get(year - 1).network())
                            || blind.get(year).maxChanges()
                                    > blind.get(year - 1).maxChanges());
        }
        forced.set(blind.size());
        steady = SteadyTrunks.of(forecast, blind).orElse(null);
    }

    /**
     * Years that block no more in any year than the blind ones, and either block less or cost less; or else those.
     *
     * @throws CancellationException if there was no time to try any others
     */
    static List<Year> best(Forecast forecast, Ledger ledger, YearPlanner planner, List<Year> blind, double timeShare) {
        return new LookAhead(forecast, ledger, planner, blind).search(timeShare).orElse(blind);
    }

    private Optional<List<Year>> search(double timeShare) {
        Map<BitSet, List<Year>> tried = new LinkedHashMap<>();
        tried.put(every(1), blind);
        List<BitSet> partings = partings();
        planner.begin(
                SEARCH_TIME * timeShare,
                blind.size()
                        + partings.stream()
                                .mapToInt(starts -> starts.cardinality() - 2)
                                .sum()
                        + 1);
        for (BitSet starts : partings) {
            drafted(starts, ends -> starts).ifPresent(years -> tried.put(starts, years));
        }
        List<List<Year>> found = new ArrayList<>(tried.values());
        mixed(tried).ifPresent(found::add);
        if (found.size() == 1 && !partings.isEmpty() && planner.over()) {
            throw new CancellationException();
        }
        planner.begin((1 - SEARCH_TIME) * timeShare / (1 - SEARCH_TIME * timeShare), blind.size() + 1);
        return best(found).flatMap(this::finished).flatMap(years -> best(List.of(blind, years)));
    }

    /** Empty if none beats the first. */
    private Optional<List<Year>> best(List<List<Year>> found) {
        record Judged(int index, double unserved, BigDecimal presentValue) {}
        return IntStream.range(0, found.size())
                .filter(index -> IntStream.range(0, blind.size())
                        .allMatch(year -> found.get(index).get(year).isNoWorseThan(blind.get(year))))
                .mapToObj(index -> new Judged(
                        index,
                        found.get(index).stream().mapToDouble(Year::unserved).sum(),
                        ledger.presentValue(found.get(index))))
                .min(Comparator.comparingDouble(Judged::unserved)
                        .thenComparing(Judged::presentValue)
                        .thenComparing(Judged::index))
                .filter(judged -> judged.index > 0)
                .map(judged -> found.get(judged.index));
    }

    /** Each is the first years of its stages, and the year after the last. The likeliest come first. */
    private List<BitSet> partings() {
        int years = blind.size();
        return Stream.of(
                        Stream.of(every(years)),
                        IntStream.iterate(years, year -> year > forced.nextSetBit(1), year -> year - 1)
                                .limit(MAX_PARTINGS / 2)
                                .mapToObj(this::withoutReliefUntil),
                        Stream.of(every(2), every(3)),
                        IntStream.range(1, years).mapToObj(year -> starting(IntStream.of(year))),
                        IntStream.range(1, years)
                                .mapToObj(year ->
                                        starting(IntStream.range(0, years).filter(other -> other != year))))
                .flatMap(Function.identity())
                .distinct()
                .filter(starts -> !starts.equals(every(1)))
                .limit(MAX_PARTINGS)
                .toList();
    }

    private BitSet withoutReliefUntil(int year) {
        BitSet starts = starting(IntStream.of(year));
        starts.clear(1, year);
        return starts;
    }

    private BitSet every(int years) {
        return starting(IntStream.range(0, blind.size()).filter(year -> year % years == 0));
    }

    private BitSet starting(IntStream years) {
        BitSet starts = (BitSet) forced.clone();
        years.forEach(starts::set);
        return starts;
    }

    private Optional<List<Year>> mixed(Map<BitSet, List<Year>> tried) {
        Map<BitSet, Map<Set<String>, Double>> costs = new LinkedHashMap<>();
        tried.forEach((starts, years) -> costs.put(starts, costsByPair(years)));
        Map<Set<String>, BitSet> chosen = new HashMap<>();
        forecast.scenario().services().stream()
                .map(service -> Set.of(service.from(), service.to()))
                .forEach(ends -> chosen.computeIfAbsent(
                        ends,
                        pair -> costs.entrySet().stream()
                                .min(Comparator.comparingDouble(
                                        entry -> entry.getValue().getOrDefault(pair, 0.0)))
                                .orElseThrow()
                                .getKey()));
        return Set.copyOf(chosen.values()).size() < 2
                ? Optional.empty()
                : drafted(
                        starting(chosen.values().stream().flatMapToInt(BitSet::stream)),
                        ends -> chosen.getOrDefault(ends, forced));
    }

    /** The present value of the transceivers between each pair of sites; infinite if a service between them is blocked. */
    private Map<Set<String>, Double> costsByPair(List<Year> years) {
        Map<Set<String>, Double> costs = new HashMap<>();
        Set<String> lit = new HashSet<>();
        for (int i = 0; i < years.size(); i++) {
            Year year = years.get(i);
            Scenario scenario = year.result().scenario();
            Map<String, Request> requests =
                    scenario.includingTrunks(year.plan()).requestsById();
            Set<String> blocked = year.blockedServices();
            scenario.services().stream()
                    .filter(service -> blocked.contains(service.id()))
                    .forEach(service -> costs.put(Set.of(service.from(), service.to()), Double.POSITIVE_INFINITY));
            double factor = ledger.price(i).multiply(ledger.discount(i)).doubleValue();
            year.plan().lightpaths().stream()
                    .filter(each -> lit.add(each.request()))
                    .forEach(each -> {
                        Request request = Objects.requireNonNull(requests.get(each.request()));
                        costs.merge(
                                Set.of(request.from(), request.to()),
                                factor * Design.cardCost(scenario, each),
                                Double::sum);
                    });
        }
        return costs;
    }

    /**
     * The years of one parting, whose plans say only what is lit. Empty if the time has ended, or the parting does not work.
     *
     * @param starts the years in which the stage of any pair starts
     */
    private Optional<List<Year>> drafted(BitSet starts, Function<Set<String>, BitSet> ofPair) {
        boolean uniform = ofPair.apply(Set.of()).equals(starts)
                && forecast.scenario().services().stream()
                        .allMatch(service -> ofPair.apply(Set.of(service.from(), service.to()))
                                .equals(starts));
        List<Year> years = new ArrayList<>();
        List<Integer> stages = new ArrayList<>(uniform ? List.of() : List.of(-1));
        while (years.size() < blind.size()) {
            int first = years.size();
            int last = starts.nextSetBit(first + 1) - 1;
            Year like = blind.get(first);
            CaseResult before = first == 0 ? null : years.get(first - 1).result();
            stages.add(last);
            if (planner.over()) {
                return Optional.empty();
            }
            Scenario wanted = forecast.in(
                    like.network(), first, ends -> ofPair.apply(ends).nextSetBit(first + 1) - 1);
            Optional<CaseResult> planned = designs.computeIfAbsent(
                    List.copyOf(stages),
                    key -> (before == null ? firstStage(wanted) : planner.attempt(wanted, before, like.maxChanges()))
                            .map(design -> planner.toppedUp(
                                    design, blind.get(last).result().blocked())));
            if (planned.isEmpty()) {
                return Optional.empty();
            }
            Design design = new Design(
                    planned.get(),
                    before == null ? ClientPlan.NONE : before.plan().clients());
            for (int year = first; year <= last; year++) {
                Optional<CaseResult> lit = design.light(forecast.in(like.network(), year), planner::isLate);
                if (lit.isEmpty()) {
                    return Optional.empty();
                }
                years.add(new Year(like.network(), lit.get(), year == first ? like.maxChanges() : 0));
            }
        }
        return Optional.of(years);
    }

    private Optional<CaseResult> firstStage(Scenario wanted) {
        Year first = blind.get(0);
        return steady == null
                ? planner.attempt(wanted, null, first.maxChanges())
                : planner.attempt(wanted, steady, first.maxChanges() - (int) Reliefs.changes(ledger.live, steady));
    }

    /** The planner makes a whole plan of each year, with what it holds for cuts. Empty if it would not leave a year as it is. */
    private Optional<List<Year>> finished(List<Year> drafts) {
        List<Year> years = new ArrayList<>();
        CaseResult before = ledger.live;
        for (Year draft : drafts) {
            Scenario scenario = draft.result().scenario();
            Set<String> requests = draft.blockedRequests();
            List<BlockedService> blocked = draft.plan().clients().blocked();
            Set<String> services = draft.blockedServices();
            CaseResult carried = planner.attempt(
                            RequestEdits.delete(
                                    RequestEdits.keepServices(scenario, id -> !services.contains(id)), requests),
                            draft.result(),
                            0)
                    .orElse(null);
            if (carried == null
                    || carried.blocked() > 0
                    || carried.plan().lightpaths().size()
                            != draft.plan().lightpaths().size()
                    || Reliefs.changes(before, carried) > draft.maxChanges()) {
                return Optional.empty();
            }
            Plan plan = carried.plan();
            before = YearPlanner.following(
                    before,
                    scenario,
                    plan.withBlocked(draft.plan().blocked())
                            .withClients(new ClientPlan(
                                    plan.clients().trunks(), plan.clients().services(), blocked)),
                    draft.maxChanges());
            years.add(draft.with(before));
        }
        return Optional.of(years);
    }
}
