package flexgrid.solver.engine;

import flexgrid.model.Block;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.optics.Margins;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns what a served request has into its lightpath. */
public final class Lightpaths {
    private Lightpaths() {}

    public static Lightpath of(Problem problem, Assignment plan, int r) {
        Request request = problem.request(r);
        Candidate candidate = Objects.requireNonNull(plan.candidate(r));
        RoutePair routes = candidate.routes();
        List<Segment> segments = new ArrayList<>();
        Transmission first = null;
        int level = plan.level(r);
        boolean plain = candidate.segments() <= routes.legs().size();
        for (int i = 1; plain && i < candidate.segments() && !candidate.inSlots(); i++) {
            plain = candidate.widths(i).option(level).equals(candidate.widths(0).option(level));
        }
        for (int i = 0; i < candidate.segments(); i++) {
            Transmission sent = candidate.inSlots() || (plain && i > 0)
                    ? null
                    : problem.modes()
                            .transmission(
                                    request,
                                    candidate.widths(i).option(level),
                                    plain ? routes : new RoutePair(candidate.route(i), null));
            first = i == 0 ? sent : first;
            segments.add(new Segment(candidate.route(i).linkIds(), blocks(problem, plan, r, i), sent));
        }
        Transmission whole = plain || candidate.inSlots() ? first : whole(segments);
        Route backup = routes.backup();
        return new Lightpath(
                request.id(),
                leg(routes.working().linkIds(), segments.subList(0, candidate.workingSegments()), whole),
                backup == null
                        ? null
                        : leg(
                                backup.linkIds(),
                                segments.subList(
                                        Math.min(candidate.workingSegments(), segments.size() - 1), segments.size()),
                                whole),
                whole,
                null);
    }

    /** Of the segments of each leg, which have their own margins. */
    public static Lightpath of(String request, List<List<Segment>> legs) {
        List<Segment> all = legs.stream().flatMap(List::stream).toList();
        Transmission whole = all.get(0).transmission() == null ? null : whole(all);
        List<Leg> made = legs.stream()
                .map(own -> leg(
                        own.stream()
                                .flatMap(segment -> segment.route().stream())
                                .toList(),
                        own,
                        whole))
                .toList();
        return new Lightpath(request, made.get(0), made.size() == 1 ? null : made.get(1), whole, null);
    }

    /** A leg lists its segments only if it needs to. */
    private static Leg leg(List<String> route, List<Segment> segments, @Nullable Transmission whole) {
        Transmission own = segments.get(0).transmission();
        boolean plain = segments.size() == 1
                && (own == null
                        || whole == null
                        || (own.mode().equals(whole.mode()) && own.carriers() == whole.carriers()));
        return new Leg(route, segments.get(0).blocks(), plain ? List.of() : segments);
    }

    /** The first segment's mode, with the least margins of all. */
    private static Transmission whole(List<Segment> segments) {
        List<Transmission> all = segments.stream()
                .map(Segment::transmission)
                .map(Objects::requireNonNull)
                .toList();
        List<Quality> qualities =
                all.stream().map(Transmission::quality).filter(Objects::nonNull).toList();
        return all.get(0)
                .withReachMarginKm(all.stream()
                        .map(Transmission::reachMarginKm)
                        .filter(Objects::nonNull)
                        .min(Double::compare)
                        .orElse(null))
                .withQuality(Margins.worst(qualities).orElse(null));
    }

    private static List<Block> blocks(Problem problem, Assignment plan, int r, int segment) {
        Block[] blocks = new Block[plan.blockCount(r, segment)];
        Arrays.setAll(
                blocks,
                block -> problem.scenario()
                        .grid()
                        .block(plan.firstSlot(r, segment, block), plan.slots(r, segment, block)));
        return List.of(blocks);
    }
}
