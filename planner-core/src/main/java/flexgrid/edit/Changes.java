package flexgrid.edit;

import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.text.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one plan's lightpaths differ from another's.
 *
 * @param kinds for each request whose lightpath differs, every way in which it does, with the gravest first
 * @param dropped the earlier lightpaths of the requests that have none now
 */
public record Changes(Map<String, List<Change>> kinds, List<Lightpath> dropped) {
    public static final Changes NONE = new Changes(Map.of(), List.of());

    private static final int DESCRIBED = 8;

    public Changes {
        kinds = Collections.unmodifiableMap(new LinkedHashMap<>(kinds));
        dropped = List.copyOf(dropped);
    }

    /** Each mode is taken to have a card of its own. */
    public static Changes between(List<Lightpath> before, List<Lightpath> after) {
        return between(before, after, new Cards(Map.of(), Map.of()));
    }

    /** The scenario says which modes share a card, and where a segment ends. */
    public static Changes between(Scenario scenario, List<Lightpath> before, List<Lightpath> after) {
        return between(before, after, Cards.of(scenario));
    }

    private static Changes between(List<Lightpath> before, List<Lightpath> after, Cards cards) {
        Map<String, Lightpath> earlier = byRequest(before);
        Map<String, List<Change>> changes = new LinkedHashMap<>();
        for (Lightpath now : after) {
            Lightpath then = earlier.remove(now.request());
            if (then == null || !areAlike(then, now)) {
                changes.put(now.request(), then == null ? List.of(Change.ADDED) : kinds(then, now, cards));
            }
        }
        earlier.keySet().forEach(request -> changes.put(request, List.of(Change.DROPPED)));
        return new Changes(changes, List.copyOf(earlier.values()));
    }

    private static List<Change> kinds(Lightpath then, Lightpath now, Cards cards) {
        Set<Change> kinds = EnumSet.noneOf(Change.class);
        if (!cards.suffice(then, now)) {
            kinds.add(Change.NEW_CARD);
        } else if (differ(then, now, Changes::mode)) {
            kinds.add(Change.NEW_MODE);
        } else if (differ(then, now, segment -> List.of(segment.carriers(), segment.slots()))) {
            kinds.add(Change.RESIZED);
        }
        if (!routes(then).equals(routes(now))) {
            kinds.add(Change.REROUTED);
        }
        if (kinds.isEmpty() || differ(then, now, Changes::doubledCentres)) {
            kinds.add(Change.RETUNED);
        }
        return List.copyOf(kinds);
    }

    private static boolean differ(Lightpath then, Lightpath now, Function<Segment, Object> part) {
        return !then.segments().stream()
                .map(part)
                .distinct()
                .toList()
                .equals(now.segments().stream().map(part).distinct().toList());
    }

    private static Set<Integer> doubledCentres(Segment segment) {
        return segment.ranges().stream()
                .map(range -> range.firstSlot() + range.endSlot())
                .collect(Collectors.toSet());
    }

    private static List<List<String>> routes(Lightpath lightpath) {
        return lightpath.legs().stream().map(Leg::route).toList();
    }

    private static String mode(Segment segment) {
        return segment.transmission() == null ? "" : segment.transmission().mode();
    }

    /** The part of each mode that names one, and the links by their ids. */
    private record Cards(Map<String, String> parts, Map<String, Link> links) {
        static Cards of(Scenario scenario) {
            Map<String, String> parts = new HashMap<>();
            scenario.modes()
                    .forEach(mode -> parts.put(mode.name(), Objects.requireNonNullElse(mode.part(), mode.name())));
            return new Cards(parts, scenario.topology().linksById());
        }

        /** Whether a lightpath needs no transceiver that an earlier one lacks. */
        boolean suffice(Lightpath then, Lightpath now) {
            List<Segment> old = then.segments();
            List<Segment> lit = now.segments();
            return old.size() == lit.size()
                    && IntStream.range(0, lit.size())
                            .allMatch(i -> card(old.get(i)).equals(card(lit.get(i)))
                                    && old.get(i).carriers() >= lit.get(i).carriers()
                                    && (!now.hasSegments() || ends(old.get(i)).equals(ends(lit.get(i)))));
        }

        private String card(Segment segment) {
            return parts.getOrDefault(mode(segment), mode(segment));
        }

        private Set<String> ends(Segment segment) {
            Map<String, Long> visits = segment.route().stream()
                    .map(links::get)
                    .filter(Objects::nonNull)
                    .flatMap(link -> Stream.of(link.from(), link.to()))
                    .collect(Collectors.groupingBy(site -> site, Collectors.counting()));
            visits.values().removeIf(count -> count > 1);
            return visits.keySet();
        }
    }

    /** A new index of some lightpaths, in their order. */
    public static Map<String, Lightpath> byRequest(Collection<Lightpath> lightpaths) {
        Map<String, Lightpath> index = new LinkedHashMap<>();
        lightpaths.forEach(lightpath -> index.put(lightpath.request(), lightpath));
        return index;
    }

    /** Whether two lightpaths have the same routes, slots, modes and carriers. */
    public static boolean areAlike(Lightpath one, Lightpath other) {
        return hardware(one).equals(hardware(other));
    }

    private static List<List<Object>> hardware(Lightpath lightpath) {
        return lightpath.segments().stream()
                .map(segment -> List.<Object>of(
                        segment.route(), Set.copyOf(segment.ranges()), segment.carriers(), mode(segment)))
                .toList();
    }

    /** The gravest way in which each differs. */
    public Map<String, Change> byRequest() {
        Map<String, Change> gravest = new LinkedHashMap<>();
        kinds.forEach((request, all) -> gravest.put(request, all.get(0)));
        return gravest;
    }

    public List<String> requests(Change kind) {
        return kinds.entrySet().stream()
                .filter(entry -> entry.getValue().contains(kind))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The requests that have a lightpath in both plans, and another in the second. */
    public List<String> changed() {
        return kinds.entrySet().stream()
                .filter(entry -> !entry.getValue().contains(Change.ADDED)
                        && !entry.getValue().contains(Change.DROPPED))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Such as "new card, new route"; empty if the request's lightpath is as it was. */
    public String words(String request) {
        return kinds.getOrDefault(request, List.of()).stream().map(Change::word).collect(Collectors.joining(", "));
    }

    /** Such as "2 added, 1 changed, 0 dropped". */
    public String counts() {
        return text(ids -> "", ids -> "");
    }

    /** Such as "2 added (a, b), 1 changed (c: new route, new frequency), 0 dropped". */
    public String named() {
        return text(
                ids -> " (" + Words.some(ids) + ")",
                ids -> ids.stream()
                        .limit(DESCRIBED)
                        .map(id -> id + ": " + words(id))
                        .collect(Collectors.joining(
                                "; ",
                                " (",
                                ids.size() > DESCRIBED ? "; and " + (ids.size() - DESCRIBED) + " more)" : ")")));
    }

    private String text(Function<List<String>, String> list, Function<List<String>, String> description) {
        return counted(requests(Change.ADDED), "added", list) + ", " + counted(changed(), "changed", description) + ", "
                + counted(requests(Change.DROPPED), "dropped", list);
    }

    private static String counted(List<String> ids, String word, Function<List<String>, String> detail) {
        return ids.size() + " " + word + (ids.isEmpty() ? "" : detail.apply(ids));
    }
}
