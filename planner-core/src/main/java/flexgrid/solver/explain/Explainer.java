package flexgrid.solver.explain;

import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import flexgrid.objective.OwnProfits;
import flexgrid.optics.HeldBlock;
import flexgrid.optics.SlotOccupancy;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CountedResource;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SiteUse;
import flexgrid.solver.problem.SpectrumState;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the reasons for a finished plan. Each reason can be checked by counting in the plan. */
public final class Explainer {
    private static final int NAMES_LISTED = 4;
    private static final int SITES_LISTED = 10;

    private final Problem problem;
    private final Assignment plan;
    private final boolean byProfit;
    private final SpectrumState state;
    private final FreeSlots now;
    private final LackOfRoom asItStands;
    private final LackOfRoom forGood;
    private final Unroutable unroutable;
    private @Nullable SlotOccupancy lit;
    private final Map<HeldBlock, Integer> requestOf = new HashMap<>();
    private boolean hurried;

    /**
     * @param state holds the plan, also after each reason
     * @param weighsProfits whether the plan was made for profit, so that a request can be said to be outbid
     */
    public Explainer(Problem problem, Assignment plan, SpectrumState state, boolean weighsProfits) {
        this.problem = problem;
        this.plan = plan;
        byProfit = weighsProfits && OwnProfits.in(problem.scenario());
        this.state = state;
        now = new FreeSlots(problem, state.spectrum());
        asItStands = new LackOfRoom(problem, now, "");
        forGood = new LackOfRoom(
                problem,
                new FreeSlots(problem, problem.fixedSpectrum()),
                " outside reserved spectrum and live channels");
        unroutable = new Unroutable(problem, new SiteAdvice(problem, plan, now));
    }

    /** From now on, a reason does not name who is in a request's way, nor why it has no route. Those take the longest to find out. */
    public void hurry() {
        hurried = true;
    }

    /** It speaks of the first candidate that the request's partners allow, which is the shortest that was of any use. */
    public Reason whyBlocked(int r) {
        if (problem.lackedTimeToRoute(r)) {
            return Unroutable.NO_TIME;
        }
        if (hurried && problem.candidates(r).length == 0) {
            return Unroutable.NO_TIME_TO_EXPLAIN;
        }
        List<Candidate> all = problem.candidates(r).length > 0
                ? List.of(problem.candidates(r))
                : Stream.ofNullable(unroutable.inEmptyNetwork(r)).toList();
        if (all.isEmpty()) {
            return unroutable.reason(r);
        }
        List<Candidate> allowed = all.stream()
                .filter(candidate -> plan.suitsPartners(r, candidate))
                .toList();
        if (allowed.isEmpty()) {
            return notDisjoint(r, all.get(0));
        }
        Candidate roomy = allowed.stream()
                .filter(candidate -> hasRoom(r, candidate))
                .findFirst()
                .orElse(null);
        Candidate shown = roomy == null ? allowed.get(0) : roomy;
        Reason reason = roomy == null
                ? lackOfEquipment(r, shown, shown.minLevel())
                : new Reason(
                        Reason.Cause.OTHER,
                        null,
                        "Its route still has room, but the algorithm ended without using it. Plan with auto, or for longer.");
        reason = reason == null && linksHaveRoom(r, shown)
                ? LackAtSite.ofContention(state, r, shown, shown.minLevel())
                : reason;
        reason = reason != null ? reason : problem.pinned(r) ? pinIsTaken(r, shown) : lackOfRoom(r, shown);
        Route backup = shown.routes().backup();
        long others = allowed.stream().map(Candidate::routes).distinct().count() - 1;
        String route = problem.complete(r) && all.size() == 1 && backup == null
                ? ""
                : " The route is " + sites(shown.routes().working())
                        + (backup == null ? "" : ", with its backup " + sites(backup))
                        + (roomy != null || others == 0
                                ? "."
                                : others == 1
                                        ? "; the other that was tried has no room either."
                                        : "; the " + others + " others that were tried have no room either.");
        return along(reason, shown.routes(), route);
    }

    private static Reason along(Reason reason, RoutePair routes, String words) {
        Route backup = routes.backup();
        return reason.withText(reason.text() + words)
                .withRoutes(routes.working().linkIds(), backup == null ? List.of() : backup.linkIds());
    }

    /** Null if the request has all that it asked for. */
    public @Nullable Reason whyNarrowed(int r) {
        Candidate own = Objects.requireNonNull(plan.candidate(r));
        long quantity = own.quantity(plan.level(r));
        if (problem.pinned(r) || problem.modes().isInFull(problem.request(r), quantity)) {
            return null;
        }
        Candidate widest = widestOnItsRoute(r, own);
        int full = widest.maxLevel();
        if (quantity >= widest.quantity(full) && isHeldByFixedGrid(r, own)) {
            String link = own.allFibres()
                    .filter(fibre -> now.channels(fibre).isFixed())
                    .mapToObj(this::link)
                    .findFirst()
                    .orElseThrow();
            return new Reason(
                    Reason.Cause.FIXED_GRID,
                    link,
                    "Fixed grid: more would not fit the channels of the fixed-grid links on its route, such as " + link
                            + ".");
        }
        if (quantity >= widest.quantity(full)) {
            return new Reason(
                    Reason.Cause.TOO_WIDE,
                    null,
                    "More would not fit in the band's " + Phrases.slots(problem.slots())
                            + (own.inSlots()
                                    ? "."
                                    : problem.pool().choosesModes(r)
                                            ? ", in the modes that it has."
                                            : ", in the modes that its route allows."));
        }
        Reason equipment = lackOfEquipment(r, widest, full);
        if (equipment != null) {
            return equipment;
        }
        LackOfRoom.Lack lasting = forGood.of(widest, full, true);
        if (lasting != null) {
            return reason(lasting, "");
        }
        state.remove(r);
        own.allFibres().forEach(now::forget);
        LackOfRoom.Lack lack = asItStands.of(widest, full, true);
        int free = lack == null ? 0 : now.count(lack.fibre());
        Reason contention = lack == null ? LackAtSite.ofContention(state, r, widest, full) : null;
        state.undo();
        own.allFibres().forEach(now::forget);
        if (contention != null) {
            return contention;
        }
        if (lack == null) {
            return new Reason(
                    Reason.Cause.OTHER,
                    null,
                    "Its route still has room for more, but the algorithm ended without using it. Plan with auto, or for longer.");
        }
        int needed = widest.slots(lack.segment(), full);
        double moreProfit = (double) (problem.profit(r, widest, full) - plan.profit(r));
        return outbidOr(r, lack, moreProfit / Math.max(1, needed - plan.slots(r, lack.segment())), needed - free, "");
    }

    /** Whether its modes would carry more if its links had no fixed grid. */
    private boolean isHeldByFixedGrid(int r, Candidate own) {
        Request request = problem.request(r);
        int level = plan.level(r);
        return IntStream.range(0, own.segments())
                        .anyMatch(segment -> own.channels(segment).isFixed())
                && IntStream.range(0, own.segments())
                        .allMatch(segment -> own.inSlots()
                                ? problem.modes().optionsAtBest(request).get(0).maxLevel() > level
                                : problem
                                        .modes()
                                        .inMode(
                                                request,
                                                own.widths(segment)
                                                        .option(level)
                                                        .mode())
                                        .stream()
                                        .anyMatch(option -> option.quantity() > own.quantity(level)));
    }

    /** What the links and the nodes lack for the required requests that are blocked. */
    public List<String> shortages() {
        return Shortages.of(problem, plan, now);
    }

    /** What the request has already counts as free. */
    private @Nullable Reason lackOfEquipment(int r, Candidate candidate, int level) {
        SiteUse others = plan.sites().copy();
        Candidate own = plan.candidate(r);
        if (own != null) {
            others.take(own, plan.level(r), -1);
        }
        SiteUse.Lack lack = others.lack(candidate, level);
        if (lack != null) {
            return LackAtSite.of(lack);
        }
        for (int resource : candidate.counted()) {
            int needed = candidate.units(resource, level) - plan.units(r, resource);
            CountedResource kind = problem.resources().kind(resource);
            if (needed > plan.spare(resource)) {
                return new Reason(
                        kind.cause(),
                        null,
                        "Too few " + kind.noun() + "s: " + problem.resources().nodeId(resource) + " has "
                                + plan.spare(resource) + " free, and it needs " + needed
                                + (plan.served(r) ? " more" : "") + " there.");
            }
        }
        return null;
    }

    private boolean hasRoom(int r, Candidate candidate) {
        return plan.lacking(candidate, candidate.minLevel()) < 0
                && linksHaveRoom(r, candidate)
                && LackAtSite.ofContention(state, r, candidate, candidate.minLevel()) == null;
    }

    private boolean linksHaveRoom(int r, Candidate candidate) {
        return problem.pinned(r)
                ? IntStream.range(0, candidate.segments())
                        .allMatch(segment ->
                                BlockPairs.within(problem.pin(r, segment), now.along(candidate.fibres(segment))))
                : now.segmentWithoutRoom(candidate, candidate.minLevel()) < 0;
    }

    private Reason notDisjoint(int r, Candidate candidate) {
        Partner clash = Stream.of(problem.partners(r))
                .filter(partner -> partner.clashes(candidate, plan.candidate(partner.request())))
                .findFirst()
                .orElseThrow();
        return new Reason(
                Reason.Cause.NOT_DISJOINT,
                null,
                "It must be " + clash.kind().id() + "-disjoint from "
                        + problem.request(clash.request()).id() + ", and no such route with room was found.");
    }

    private Reason pinIsTaken(int r, Candidate candidate) {
        for (int segment = 0; ; segment++) {
            int[] pin = problem.pin(r, segment);
            for (int fibre : candidate.fibres(segment)) {
                for (int i = 0; i < pin.length; i += 2) {
                    if (!BlockPairs.within(new int[] {pin[i], pin[i + 1]}, now.along(new int[] {fibre}))) {
                        SlotRange range = new SlotRange(pin[i], pin[i + 1]);
                        String holders = inTheWay(new int[] {fibre}, range);
                        return new Reason(
                                        Reason.Cause.FULL,
                                        link(fibre),
                                        "Its pinned slots are not free on " + link(fibre)
                                                + (holders.isEmpty()
                                                        ? ", where they are reserved."
                                                        : ". In its way: " + holders + "."))
                                .withPlace(place(candidate, segment, fibre, range));
                    }
                }
            }
        }
    }

    /** What no plan could change comes first. */
    private Reason lackOfRoom(int r, Candidate candidate) {
        int level = candidate.minLevel();
        LackOfRoom.Lack lasting = forGood.of(candidate, level, false);
        LackOfRoom.Lack lack =
                lasting != null ? lasting : Objects.requireNonNull(asItStands.of(candidate, level, false));
        int[] fibres = candidate.fibres(lack.segment());
        int needed = candidate.slots(lack.segment(), level);
        SlotRange range = problem.contiguous() && !hurried
                ? lit().conflicts(
                                fibres, needed, candidate.widths(lack.segment()).firstSlots(level), null)
                        .easiestPlace()
                        .orElse(null)
                : null;
        Reason.Place place = range == null ? null : place(candidate, lack.segment(), lack.fibre(), range);
        String inTheWay = range == null
                ? ""
                : " In its way at slot" + (needed == 1 ? " " : "s " + range.firstSlot() + " to ")
                        + (range.endSlot() - 1) + ": " + inTheWay(fibres, range) + ".";
        if (lasting != null || problem.required(r)) {
            return reason(lack, inTheWay).withPlace(place);
        }
        double mostPerSlot = 0;
        for (int each = candidate.maxLevel(); each > 0; each = candidate.inSlots() ? 0 : candidate.below(each)) {
            mostPerSlot = Math.max(
                    mostPerSlot, (double) problem.profit(r, candidate, each) / candidate.slots(lack.segment(), each));
        }
        return outbidOr(r, lack, mostPerSlot, needed - now.count(lack.fibre()), inTheWay)
                .withPlace(place);
    }

    /** Legs with the same frequency are one segment, and then it is on the leg that has a fibre. */
    private Reason.Place place(Candidate candidate, int segment, int fibre, SlotRange range) {
        List<String> route = candidate.route(segment).linkIds();
        return new Reason.Place(
                route.contains(link(fibre))
                        ? route
                        : Objects.requireNonNull(candidate.routes().backup()).linkIds(),
                range);
    }

    private String inTheWay(int[] fibres, SlotRange range) {
        return Words.some(
                lit().inTheWay(fibres, range).stream()
                        .map(HeldBlock::request)
                        .distinct()
                        .toList(),
                NAMES_LISTED);
    }

    /** It is outbid if all others on the full link earn more for a slot, and those that are optional hold what it lacks. */
    private Reason outbidOr(int r, LackOfRoom.Lack lack, double perSlot, int lackingSlots, String inTheWay) {
        double least = Double.POSITIVE_INFINITY;
        int optionalSlots = 0;
        for (HeldBlock other :
                byProfit && lack.cause() == Reason.Cause.FULL ? lit().on(lack.fibre()) : List.<HeldBlock>of()) {
            int holder = Objects.requireNonNull(requestOf.get(other));
            if (holder != r) {
                least = Math.min(
                        least,
                        (double) plan.profit(holder)
                                / plan.slots(
                                        holder,
                                        Objects.requireNonNull(plan.candidate(holder))
                                                .segmentOn(lack.fibre())));
                optionalSlots += problem.required(holder) ? 0 : other.slots();
                if (least <= perSlot) {
                    return reason(lack, inTheWay);
                }
            }
        }
        return optionalSlots < Math.max(1, lackingSlots)
                ? reason(lack, inTheWay)
                : new Reason(
                        Reason.Cause.OUTBID,
                        link(lack.fibre()),
                        "Outbid: " + lack.text() + inTheWay + " Every other lightpath on that link earns "
                                + money(least, RoundingMode.FLOOR) + " a slot or more, and "
                                + (plan.served(r) ? "the slots that it lacks" : "it") + " would earn "
                                + money(perSlot, RoundingMode.HALF_UP) + ".");
    }

    private Reason reason(LackOfRoom.Lack lack, String inTheWay) {
        return new Reason(
                lack.cause(), link(lack.fibre()), Words.capitalised(lack.cause().id()) + ": " + lack.text() + inTheWay);
    }

    /** The most that an empty band would give it on its routes. If it chose its modes and sites, it keeps those. */
    private Candidate widestOnItsRoute(int r, Candidate own) {
        Request request = problem.request(r);
        if (!problem.pool().choosesModes(r)) {
            return Collections.max(
                    problem.pool().inEmptyBand(r, own.routes()),
                    Comparator.comparingLong(each -> each.quantity(each.maxLevel())));
        }
        List<Route> parts = own.segments() < own.routes().legs().size()
                ? own.routes().legs()
                : IntStream.range(0, own.segments()).mapToObj(own::route).toList();
        List<WidthOptions> widths = IntStream.range(0, parts.size())
                .mapToObj(part -> own.inSlots()
                        ? problem.modes().optionsAtBest(request).get(0)
                        : WidthOptions.of(problem.modes()
                                .inMode(
                                        request,
                                        own.widths(Math.min(part, own.segments() - 1))
                                                .option(plan.level(r))
                                                .mode())))
                .toList();
        return problem.pool().maker().of(request, own.routes(), parts, widths);
    }

    /** Such as "A > B > C". A long route shows its two ends. */
    private String sites(Route route) {
        return IntStream.rangeClosed(0, route.hops())
                .filter(hop -> hop <= SITES_LISTED / 2 || hop > route.hops() - SITES_LISTED / 2)
                .mapToObj(hop -> hop == SITES_LISTED / 2 && route.hops() > SITES_LISTED
                        ? "…"
                        : problem.network().nodeId(route.node(hop)))
                .collect(Collectors.joining(" > "));
    }

    private SlotOccupancy lit() {
        if (lit == null) {
            lit = new SlotOccupancy(problem.scenario(), List.of());
            for (int r = 0; r < problem.requests(); r++) {
                Candidate candidate = plan.candidate(r);
                for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
                    int[] blocks = plan.blocks(r, segment);
                    for (int i = 0; i < blocks.length; i += 2) {
                        HeldBlock block = new HeldBlock(
                                problem.request(r).id(),
                                List.of(),
                                candidate.fibres(segment),
                                new SlotRange(blocks[i], blocks[i + 1]),
                                problem.pinned(r));
                        lit.add(block);
                        requestOf.put(block, r);
                    }
                }
            }
        }
        return lit;
    }

    private String link(int fibre) {
        return problem.fibreIndex().linkId(fibre);
    }

    private String money(double scaled, RoundingMode rounding) {
        return BigDecimal.valueOf(problem.profits().value(scaled))
                .round(MathContext.DECIMAL32)
                .round(new MathContext(4, rounding))
                .stripTrailingZeros()
                .toPlainString();
    }
}
