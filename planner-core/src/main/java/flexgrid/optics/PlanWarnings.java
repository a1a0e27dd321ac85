package flexgrid.optics;

import flexgrid.model.DisjointPair;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Transmission;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a plan that is valid, and may even be optimal. It follows from the scenario and the lightpaths alone, so it
 * holds for a plan from any tool or version.
 *
 * @param all in the order of their kinds, and then of the lightpaths
 */
public record PlanWarnings(List<Warning> all) {
    public static final PlanWarnings NONE = new PlanWarnings(List.of());

    /** What a warning starts with where it is one of a plan's notes. */
    private static final String PREFIX = "Warning: ";

    private static final int NAMED_IN_A_SENTENCE = 20;

    /** The kinds of warning, the gravest first. */
    public enum Kind {
        NO_MARGIN("no margin", "these live channels have no margin under full load"),
        UNKNOWN_MARGIN(
                "unknown margin",
                "these lightpaths have an unknown margin until their links have a measured or vendor's GSNR"),
        LEGS_SHARE_RISK(
                "both legs in one risk group",
                "these protected lightpaths have both legs in one risk group, so one cut can take both"),
        PAIR_SHARES_RISK(
                "in one risk group with its disjoint partner",
                "these requests lie in one risk group with their disjoint partner, so one cut can take both");

        private final String words;
        private final String opening;

        Kind(String words, String opening) {
            this.words = words;
            this.opening = opening;
        }
    }

    /**
     * One thing that is wrong with one lightpath.
     *
     * @param detail such as "backup, -1.20 dB", or the names of the risk groups
     */
    public record Warning(Kind kind, String request, String detail) {
        /** Such as "no margin (-1.20 dB)". */
        public String text() {
            return kind.words + " (" + detail + ")";
        }
    }

    public PlanWarnings {
        all = List.copyOf(all);
    }

    /** The scenario must be sound. */
    public static PlanWarnings of(Scenario scenario, List<Lightpath> lightpaths) {
        return of(scenario, lightpaths, LegMargins.of(scenario));
    }

    /** Lightpaths of requests that the scenario lacks are passed over. */
    public static PlanWarnings of(Scenario scenario, List<Lightpath> lightpaths, LegMargins margins) {
        Map<String, Link> links = scenario.topology().linksById();
        Map<String, Request> requests = scenario.requestsById();
        Map<String, Leg> working = new HashMap<>();
        List<Warning> found = new ArrayList<>();
        for (Lightpath lightpath : lightpaths) {
            Request request = requests.get(lightpath.request());
            if (request == null) {
                continue;
            }
            working.put(request.id(), lightpath.working());
            // A stated margin is the least of the lightpath's, so one that is not negative settles it.
            if (lightpath.transmission() != null
                    && Margins.of(lightpath).filter(db -> db >= 0).isEmpty()) {
                margins.segments(links::get, request, lightpath)
                        .forEach(routed -> lackOfMargin(lightpath, routed).ifPresent(found::add));
            }
            if (request.pinned() && request.minGsnrDb() != null) {
                RoutedSegment.of(links::get, request, lightpath).stream()
                        .flatMap(routed -> margins.overLeastGsnrDb(request, routed).stream())
                        .filter(db -> db < 0)
                        .min(Double::compare)
                        .ifPresent(db -> found.add(new Warning(Kind.NO_MARGIN, request.id(), Words.db(db))));
            }
            sharedRisks(links, lightpath.working(), lightpath.backup())
                    .ifPresent(groups -> found.add(new Warning(Kind.LEGS_SHARE_RISK, request.id(), groups)));
        }
        for (DisjointPair pair : scenario.disjointPairs()) {
            sharedRisks(links, working.get(pair.first()), working.get(pair.second()))
                    .ifPresent(groups -> found.add(
                            new Warning(Kind.PAIR_SHARES_RISK, pair.first(), groups + ", with " + pair.second())));
        }
        found.sort(Comparator.comparing(Warning::kind));
        return new PlanWarnings(found);
    }

    private static Optional<Warning> lackOfMargin(Lightpath lightpath, RoutedSegment routed) {
        String where = (lightpath.backup() == null ? "" : routed.backup() ? "backup, " : "working leg, ")
                + (routed.count() == 1 ? "" : routed.from() + " to " + routed.to() + ", ");
        Optional<Quality> unknown = Optional.ofNullable(routed.segment().transmission())
                .map(Transmission::quality)
                .filter(Quality::isUnknown);
        if (unknown.isPresent()) {
            return Optional.of(new Warning(
                    Kind.UNKNOWN_MARGIN,
                    lightpath.request(),
                    where + String.join(", ", unknown.get().unmodelled())));
        }
        return Margins.of(routed.segment())
                .filter(db -> db < 0)
                .map(db -> new Warning(
                        Kind.NO_MARGIN,
                        lightpath.request(),
                        where + (Double.isFinite(db) ? Words.db(db) : "beyond what its mode takes")));
    }

    private static Optional<String> sharedRisks(Map<String, Link> links, @Nullable Leg one, @Nullable Leg other) {
        if (one == null || other == null) {
            return Optional.empty();
        }
        Set<String> shared = riskGroups(links, one);
        shared.retainAll(riskGroups(links, other));
        return shared.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", shared));
    }

    private static Set<String> riskGroups(Map<String, Link> links, Leg leg) {
        return leg.route().stream()
                .map(links::get)
                .filter(Objects::nonNull)
                .flatMap(link -> link.riskGroups().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean has(Kind kind) {
        return all.stream().anyMatch(warning -> warning.kind() == kind);
    }

    /** A sentence for each kind, which names the first lightpaths. */
    public List<String> sentences() {
        return clauses().map(Words::capitalised).toList();
    }

    /** That of one kind, of which there must be some. */
    public String sentence(Kind kind) {
        return Words.capitalised(clause(kind));
    }

    /** The same, as a plan's notes keep them. */
    public List<String> notes() {
        return clauses().map(clause -> PREFIX + clause).toList();
    }

    private Stream<String> clauses() {
        return Stream.of(Kind.values()).filter(this::has).map(this::clause);
    }

    private String clause(Kind kind) {
        return kind.opening + ": " + named(kind) + ".";
    }

    /** Many lightpaths have an unknown margin for one cause, so each cause is said once. */
    private String named(Kind kind) {
        List<Warning> own =
                all.stream().filter(warning -> warning.kind() == kind).toList();
        if (kind != Kind.UNKNOWN_MARGIN) {
            return Words.some(
                    own.stream()
                            .map(warning -> warning.request() + " (" + warning.detail() + ")")
                            .toList(),
                    NAMED_IN_A_SENTENCE);
        }
        Map<String, List<String>> byCause = own.stream()
                .collect(Collectors.groupingBy(
                        Warning::detail,
                        LinkedHashMap::new,
                        Collectors.mapping(Warning::request, Collectors.toList())));
        return Words.some(byCause.entrySet().stream()
                .map(cause -> Words.some(cause.getValue()) + " (" + cause.getKey() + ")")
                .toList());
    }

    /** A plan's notes, less those that say what these warnings say. */
    public List<String> otherNotes(Plan plan) {
        return plan.provenance().notes().stream()
                .filter(note ->
                        Stream.of(Kind.values()).noneMatch(kind -> note.startsWith(PREFIX + kind.opening) && has(kind)))
                .toList();
    }
}
