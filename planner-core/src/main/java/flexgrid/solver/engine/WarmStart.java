package flexgrid.solver.engine;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Demand;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.optics.Carriers;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import flexgrid.optics.WidthOptions.WidthOption;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the lightpaths of an earlier plan, as far as they are valid in this problem. */
final class WarmStart {
    private WarmStart() {}

    /** Their routes become candidates. */
    static Assignment of(Problem problem, List<Lightpath> lightpaths) {
        return of(problem, lightpaths, false);
    }

    /** The same for lightpaths that are lit. They keep the carriers that their requests do not need any more. */
    static Assignment ofLit(Problem problem, List<Lightpath> lightpaths) {
        return of(problem, lightpaths, true);
    }

    /**
     * Adds, to lit lightpaths, those that only the pins of another scenario allow: a pin may lack its margin, be wider than its
     * carriers, or lie where no new channel could be tuned.
     */
    static Assignment withPins(Problem problem, Assignment lit, Scenario pinned, List<Lightpath> lightpaths) {
        SpectrumState state = new SpectrumState(problem, false);
        state.load(lit);
        Map<String, Lightpath> byRequest = Changes.byRequest(lightpaths);
        for (int r = 0; r < problem.requests(); r++) {
            Request pin = pinned.requests().get(r);
            Lightpath lightpath = byRequest.get(pin.id());
            RoutePair routes = lit.served(r) || lightpath == null ? null : routes(problem, r, lightpath);
            if (routes != null && lightpath != null && pin.pinned()) {
                for (Candidate candidate : problem.pool().maker().live(RequestEdits.held(pin, lightpath), routes)) {
                    placeIfValid(state, r, candidate, lightpath);
                }
            }
        }
        return state.assignment();
    }

    private static Assignment of(Problem problem, List<Lightpath> lightpaths, boolean lit) {
        return added(problem, new Assignment(problem), lightpaths, lit);
    }

    /** Some lightpaths beside those of a plan. */
    static Assignment added(Problem problem, Assignment plan, List<Lightpath> lightpaths, boolean lit) {
        SpectrumState state = new SpectrumState(problem, false);
        state.load(plan);
        Map<String, Integer> index = Problem.requestIndex(problem.scenario());
        for (Lightpath lightpath : lightpaths) {
            Integer r = index.get(lightpath.request());
            if (r != null && !state.assignment().served(r)) {
                for (Candidate candidate : candidates(
                        problem,
                        r,
                        lightpath,
                        lit && hasSpareCarriers(problem.scenario(), problem.request(r), lightpath))) {
                    if (!state.assignment().served(r)) {
                        placeIfValid(state, r, candidate, lightpath);
                    }
                }
            }
        }
        return state.assignment();
    }

    /** Whether some segment of a lightpath that is not pinned would carry all that is asked with a carrier less. */
    static boolean hasSpareCarriers(Scenario scenario, Request request, Lightpath lightpath) {
        return !request.pinned()
                && request.demand() instanceof Demand.Rate rate
                && lightpath.segments().stream()
                        .anyMatch(segment -> segment.carriers() > 1
                                && Carriers.modeOf(scenario, segment)
                                        .filter(mode -> mode.gbps()
                                                        .multiply(BigDecimal.valueOf(segment.carriers() - 1))
                                                        .compareTo(rate.maxGbps())
                                                >= 0)
                                        .isPresent());
    }

    private static void placeIfValid(SpectrumState state, int r, Candidate candidate, Lightpath lightpath) {
        Problem problem = state.problem();

        int[][] blocks = new int[candidate.segments()][];
        List<Segment> segments = lightpath.segments();
        int level = candidate.maxLevel();
        for (int segment = 0; segment < Math.min(blocks.length, segments.size()); segment++) {
            level = Math.min(
                    level, candidate.widths(segment).fit(segments.get(segment).slots()));
        }
        boolean valid = level > 0 && blocks.length <= segments.size();
        for (int segment = 0; valid && segment < blocks.length; segment++) {
            blocks[segment] = BlockPairs.of(segments.get(segment).ranges());

            valid = wellFormed(problem, candidate.widths(segment), level, blocks[segment])
                    && isTuned(problem, candidate.widths(segment), level, blocks[segment])
                    && (!problem.pinned(r) || Arrays.equals(blocks[segment], problem.pin(r, segment)));
        }
        if (valid) {
            state.placeIfFree(r, candidate, level, blocks, state.spectrum().below(problem.slots()));
        }
    }

    private static boolean isTuned(Problem problem, WidthOptions widths, int level, int[] blocks) {
        BitSet tuned = widths.firstSlots(level);
        int step = problem.contiguous() ? widths.slots(level) : widths.grainSlots(level);
        for (int i = 0; tuned != null && i < blocks.length; i += 2) {
            for (int slot = blocks[i]; slot < blocks[i] + blocks[i + 1]; slot += step) {
                if (!tuned.get(slot)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static @Nullable RoutePair routes(Problem problem, int r, Lightpath lightpath) {
        int from = problem.network().node(problem.request(r).from());
        Route working = problem.network().follow(from, lightpath.working().route());
        Leg second = lightpath.backup();
        Route backup = second == null ? null : problem.network().follow(from, second.route());
        return working == null || (second != null && backup == null) ? null : new RoutePair(working, backup);
    }

    /** Those that have the lightpath's own mode come first. */
    private static List<Candidate> candidates(Problem problem, int r, Lightpath lightpath, boolean spare) {
        RoutePair routes = routes(problem, r, lightpath);
        if (routes == null || !problem.pool().query(r).permits(routes)) {
            return List.of();
        }
        Optional<Candidate> own = problem.lackedTimeToRoute(r) && problem.pool().choosesModes(r)
                ? asItIs(problem, r, routes, lightpath, spare)
                : Optional.empty();
        if (own.isPresent()) {
            problem.pool().keep(r, own.get());
            return List.of(own.get());
        }
        List<Candidate> listed = problem.pool().admit(r, routes).stream()
                .filter(candidate -> problem.pinned(r)
                        || (!lightpath.hasSegments()
                                && candidate.segments() <= routes.legs().size()))
                .sorted(Comparator.comparing(candidate -> !hasModeOf(lightpath, candidate)))
                .toList();
        boolean isListed = !spare
                && !lightpath.hasSegments()
                && !problem.pool().choosesModes(r)
                && !listed.isEmpty()
                && hasModeOf(lightpath, listed.get(0));
        return problem.pinned(r) || isListed
                ? listed
                : Stream.concat(asItIs(problem, r, routes, lightpath, spare).stream(), listed.stream())
                        .toList();
    }

    /** The candidate with just the lightpath's sites and modes, if the request may have those. */
    private static Optional<Candidate> asItIs(
            Problem problem, int r, RoutePair routes, Lightpath lightpath, boolean spare) {
        Request request = problem.request(r);
        CandidateMaker maker = problem.pool().maker();
        List<Route> parts = new ArrayList<>();
        List<WidthOptions> widths = new ArrayList<>();
        boolean valid =
                !lightpath.hasSegments() || (maker.choosesModes(request) && !CandidateMaker.hasSameFrequency(request));
        for (int leg = 0; valid && leg < routes.legs().size(); leg++) {
            Route route = routes.legs().get(leg);
            List<Segment> segments = lightpath.segments(lightpath.legs().get(leg));
            valid = segments.size() - 1 <= maker.madeRegenerations(request)
                    && segments.stream()
                            .flatMap(segment -> segment.route().stream())
                            .toList()
                            .equals(route.linkIds());
            int hop = 0;
            for (Segment segment : segments) {
                valid = valid && !segment.route().isEmpty() && (hop == 0 || maker.regenerators(route.node(hop)) > 0);
                if (valid) {
                    Route part = route.part(hop, hop + segment.route().size());
                    hop += part.hops();
                    parts.add(part);
                    widthsOf(problem, request, part, segment.transmission())
                            .map(own -> spare ? withCarriers(problem, own, segment.carriers()) : own)
                            .ifPresent(widths::add);
                }
            }
        }
        return valid && widths.size() == parts.size()
                ? Optional.of(maker.of(request, routes, parts, widths))
                : Optional.empty();
    }

    private static Optional<WidthOptions> widthsOf(
            Problem problem, Request request, Route part, @Nullable Transmission sent) {
        ModeSelector modes = problem.modes();
        if (request.demand() instanceof Demand.Width) {
            return modes.optionsAtBest(request).stream()
                    .findFirst()
                    .filter(widths -> modes.limits().gsnrLimit(request).permits(part));
        }
        return modes.permitted(request).stream()
                .filter(mode -> sent != null
                        && mode.name().equals(sent.mode())
                        && modes.limits().limit(mode, request.oneWay()).permits(part))
                .map(mode -> modes.inMode(request, mode))
                .filter(options -> !options.isEmpty())
                .map(WidthOptions::of)
                .findFirst();
    }

    /** The highest level alone, with at least so many carriers. */
    private static WidthOptions withCarriers(Problem problem, WidthOptions widths, int carriers) {
        WidthOption most = widths.option(widths.maxLevel());
        return carriers <= most.carriers()
                ? widths
                : WidthOptions.of(List.of(new WidthOption(
                        carriers * most.carrierSlots(),
                        most.quantity(),
                        most.mode(),
                        carriers,
                        most.carrierSlots(),
                        problem.contiguous() && most.firstSlots() != null
                                ? Carriers.firstSlots(problem.scenario().grid(), most.mode(), carriers)
                                : most.firstSlots())));
    }

    private static boolean hasModeOf(Lightpath lightpath, Candidate candidate) {
        int level = candidate.widths(0).fit(lightpath.working().slots());
        return candidate.inSlots()
                || (level > 0
                        && lightpath.transmission() != null
                        && candidate
                                .widths(0)
                                .option(level)
                                .mode()
                                .name()
                                .equals(lightpath.transmission().mode()));
    }

    private static boolean wellFormed(Problem problem, WidthOptions widths, int level, int[] blocks) {
        if (BlockPairs.totalSlots(blocks) != widths.slots(level) || (problem.contiguous() && blocks.length > 2)) {
            return false;
        }
        for (int i = 0; i < blocks.length; i += 2) {
            boolean afterTheLast = i == 0 || blocks[i] >= blocks[i - 2] + blocks[i - 1] + problem.guard();
            if (blocks[i + 1] <= 0
                    || !afterTheLast
                    || (blocks.length > 2 && blocks[i + 1] % widths.grainSlots(level) != 0)) {
                return false;
            }
        }
        return true;
    }
}
