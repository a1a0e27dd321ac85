package flexgrid.migration;

import flexgrid.model.Disjointness;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.optics.Margins;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lightpaths that one request can have between two others, with one leg changed at a time. */
final class Legs {
    private final LitNetwork lit;
    private final Request request;

    Legs(LitNetwork lit, Request request) {
        this.lit = lit;
        this.request = request;
    }

    /** The segments of each leg, with no margins. */
    static List<List<Segment>> of(Lightpath lightpath) {
        Lightpath plain = Margins.removedFrom(lightpath);
        return plain.legs().stream().map(plain::segments).toList();
    }

    private static List<String> route(List<Segment> leg) {
        return leg.stream().flatMap(segment -> segment.route().stream()).toList();
    }

    /** How many legs of one lightpath another has too, as its working leg or as its backup. */
    static int kept(Lightpath one, Lightpath other) {
        int kept = 0;
        for (Leg leg : one.legs()) {
            for (Leg twin : other.legs()) {
                kept += leg.route().equals(twin.route()) && areAlike(one.segments(leg), other.segments(twin)) ? 1 : 0;
            }
        }
        return kept;
    }

    /** Whether two lightpaths have the same legs in the same roles. */
    static boolean areAlike(Lightpath one, Lightpath other) {
        return one.legs().size() == other.legs().size() && areAlike(one.segments(), other.segments());
    }

    private static boolean areAlike(List<Segment> one, List<Segment> other) {
        boolean alike = one.size() == other.size();
        for (int i = 0; alike && i < one.size(); i++) {
            Segment segment = one.get(i);
            Segment twin = other.get(i);
            alike = segment.blocks().size() == twin.blocks().size()
                    && segment.ranges().containsAll(twin.ranges())
                    && segment.route().equals(twin.route())
                    && segment.carriers() == twin.carriers()
                    && Objects.equals(
                            PinnedSegment.of(segment).mode(),
                            PinnedSegment.of(twin).mode());
        }
        return alike;
    }

    /** Whether its legs must have the same slots. */
    boolean moveTogether() {
        return request.protection() != null && request.protection().sameFrequency();
    }

    /** The next places on the way to a goal. There are none if each leg of the goal is too near both that it has. */
    List<Lightpath> towards(Lightpath now, Lightpath goal) {
        if (now.backup() == null || goal.backup() == null || kept(now, goal) > 0) {
            return List.of(goal);
        }
        List<List<Segment>> has = of(now);
        List<List<Segment>> wants = of(goal);
        if (!mayPair(has.get(0), wants.get(1))) {
            return List.of(goal);
        }
        // The backup goes first, so that traffic is switched only once the leg that takes it is in its place.
        List<Lightpath> straight = Stream.of(List.of(has.get(0), wants.get(1)), List.of(wants.get(0), has.get(1)))
                .flatMap(legs -> joined(legs).stream())
                .toList();
        return !straight.isEmpty() || !request.rules().via().isEmpty()
                ? straight
                : Stream.of(List.of(has.get(0), wants.get(0)), List.of(wants.get(1), has.get(1)))
                        .flatMap(legs -> joined(legs).stream())
                        .toList();
    }

    /** Whether two legs could serve one request together, on any routes. */
    private boolean mayPair(List<Segment> one, List<Segment> other) {
        Segment first = one.get(0);
        Segment second = other.get(0);
        Transmission sent = first.transmission();
        Transmission sentToo = second.transmission();
        if (moveTogether() && !first.ranges().equals(second.ranges())) {
            return false;
        }
        if (sent == null || sentToo == null) {
            return sent == null && sentToo == null && first.slots() == second.slots();
        }
        return sent.gbps().compareTo(sentToo.gbps()) == 0
                && (sent.equals(sentToo) || (lit.scenario.hasOwnModes() && !moveTogether()));
    }

    /** The lightpath of a working leg and any backup; empty if the two do not go together. */
    Optional<Lightpath> joined(List<List<Segment>> legs) {
        List<Segment> working = legs.get(0);
        Transmission sent = working.get(0).transmission();
        if (legs.size() == 1) {
            return Optional.of(new Lightpath(request.id(), leg(working, sent), null, sent, null));
        }
        List<Segment> backup = legs.get(1);
        Disjointness kind = request.protection() == null
                ? Disjointness.LINK
                : request.protection().disjoint();
        return mayPair(working, backup)
                        && lit.route(request.id(), route(working))
                                .disjointFrom(lit.route(request.id(), route(backup)), kind)
                ? Optional.of(new Lightpath(request.id(), leg(working, sent), leg(backup, sent), sent, null))
                : Optional.empty();
    }

    private static Leg leg(List<Segment> segments, @Nullable Transmission sent) {
        boolean plain = segments.size() == 1 && Objects.equals(segments.get(0).transmission(), sent);
        return new Leg(route(segments), segments.get(0).blocks(), plain ? List.of() : segments);
    }
}
