package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.model.Demand;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.text.Words;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of {@link PlanValidator} that judges the movable channels which have left their pins. In its new place such a channel obeys
 * the rules of a new one. It carries what it did, with the transceivers that it has.
 */
final class MovedChannels {
    private final Scenario scenario;
    private final Provenance how;

    /** The lightpaths that the plan was made on top of. */
    private final Map<String, Lightpath> before = new HashMap<>();

    private final Map<String, Link> links;
    private final Map<String, Mode> modes = new HashMap<>();
    private final List<String> moved = new ArrayList<>();

    MovedChannels(Scenario scenario, Provenance how) {
        this.scenario = scenario;
        this.how = how;
        Stream.concat(
                        how.earlier() == null ? Stream.empty() : how.earlier().lightpaths().stream(),
                        how.previous().stream())
                .forEach(lightpath -> before.put(lightpath.request(), lightpath));
        links = scenario.topology().linksById();
        scenario.usableModes().forEach(mode -> modes.put(mode.name(), mode));
    }

    /** Whether a channel that may move has other routes, slots or modes than its pin names. */
    static boolean hasMoved(Request request, Lightpath lightpath) {
        return request.mayMove() && !everySegment(request, lightpath, MovedChannels::isOnPin);
    }

    private static boolean isOnPin(Request alone, Segment segment) {
        String mode = alone.demand() instanceof Demand.Rate rate ? rate.mode() : null;
        return (alone.route().isEmpty() || alone.route().equals(segment.route()))
                && Set.copyOf(alone.pin()).equals(Set.copyOf(segment.ranges()))
                && (mode == null
                        || segment.transmission() == null
                        || mode.equals(segment.transmission().mode()));
    }

    /** Whether a moved channel has the transceivers of its pin, at the same sites. */
    boolean keepsCards(Request request, Lightpath lightpath) {
        return everySegment(
                request,
                lightpath,
                (alone, segment) -> hasCardsOf(alone, segment)
                        && (!request.hasSegments() || ends(alone.route()).equals(ends(segment.route()))));
    }

    /** The sites that a route passes an odd number of times. */
    private Set<String> ends(List<String> route) {
        Set<String> ends = new HashSet<>();
        route.stream()
                .map(links::get)
                .filter(Objects::nonNull)
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .filter(site -> !ends.add(site))
                .forEach(ends::remove);
        return ends;
    }

    /** A pin that names no mode may have any that fits it. */
    private boolean hasCardsOf(Request alone, Segment segment) {
        if (!(alone.demand() instanceof Demand.Rate rate)) {
            return segment.slots()
                    == alone.pin().stream().mapToInt(SlotRange::slots).sum();
        }
        Transmission sent = segment.transmission();
        Mode mode = sent == null ? null : modes.get(sent.mode());
        return mode != null
                && RequestChecker.carries(scenario.grid(), mode, rate, alone.pin(), 0)
                && segment.carriers() <= room(alone, mode)
                && segment.carriers()
                        >= Math.min(
                                room(alone, mode),
                                rate.maxGbps()
                                        .divide(mode.gbps(), 0, RoundingMode.UP)
                                        .longValue());
    }

    private int room(Request alone, Mode mode) {
        return alone.pin().stream()
                .mapToInt(range -> range.slots() / scenario.grid().slotsFor(mode.widthMHz()))
                .sum();
    }

    /** Whether the legs have the segments of the pin, and each passes a test against its own, as a request. */
    private static boolean everySegment(Request request, Lightpath lightpath, BiPredicate<Request, Segment> test) {
        List<Leg> legs = lightpath.legs();
        for (int leg = 0; leg < Math.min(legs.size(), request.protection() == null ? 1 : 2); leg++) {
            List<PinnedSegment> pinned = request.pinnedSegments(leg > 0);
            List<Segment> segments = lightpath.segments(legs.get(leg));
            if (pinned.size() != segments.size()
                    || !IntStream.range(0, pinned.size())
                            .allMatch(i -> test.test(pinned.get(i).asRequest(request), segments.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Checks the transceivers of a moved channel, and returns the request by which to judge its new place. */
    Request check(Entry entry, Request request, Lightpath lightpath) {
        Lightpath then = before.get(request.id());
        if (then == null || !places(then).equals(places(lightpath))) {
            moved.add(request.id());
        }
        boolean keeps = keepsCards(request, lightpath);
        if (!keeps && request.demand() instanceof Demand.Width) {
            entry.add("blocks", "A movable channel keeps the width of its pin, and is regenerated at the same sites.");
        } else if (!keeps && !how.swapsCards()) {
            entry.add(
                    "mode",
                    "A movable channel keeps its transceivers: its mode, its carriers and the sites that regenerate it.");
        }
        return unpinned(request);
    }

    /** The request of a live channel, on any route and in any slots and mode. */
    static Request unpinned(Request request) {
        Protection backup = request.protection();
        return request.withPin(List.of())
                .withRoute(List.of())
                .withProtection(
                        backup == null ? null : backup.withRoute(List.of()).withPin(List.of()))
                .withDemand(request.demand() instanceof Demand.Rate rate ? rate.withMode(null) : request.demand());
    }

    private static List<PinnedSegment> places(Lightpath lightpath) {
        return lightpath.segments().stream().map(PinnedSegment::of).toList();
    }

    /** The transceivers that a channel had, at the two sites of each segment; none if the plan does not say. */
    Map<Segment, Set<String>> earlierCards(Request request) {
        Map<Segment, Set<String>> cards = new HashMap<>();
        Stream.ofNullable(how.earlier())
                .flatMap(earlier -> earlier.lightpaths().stream())
                .filter(lightpath -> lightpath.request().equals(request.id()))
                .flatMap(lightpath -> lightpath.segments().stream())
                .forEach(segment -> cards.put(segment, ends(segment.route())));
        return cards;
    }

    /** Call this after the last lightpath. A plan that states no limit may move any number. */
    void checkCount(Findings findings) {
        Integer maxChanges = how.maxChanges();
        if (maxChanges != null && moved.size() > maxChanges) {
            findings.add(
                    "maxChanges",
                    "It says " + maxChanges + ", and the plan moves " + Words.count(moved.size(), "live channel") + ": "
                            + Words.some(moved) + ".");
        }
    }
}
