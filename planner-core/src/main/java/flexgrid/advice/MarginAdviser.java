package flexgrid.advice;

import flexgrid.edit.Changes;
import flexgrid.model.Blocked;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.SignalQuality;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Advises on the lightpaths of a plan that lack margin: its live channels, and the requests that it blocks for want of one. */
public final class MarginAdviser {
    /**
     * A request that lacks margin.
     *
     * @param route the links of its working leg, and then those of its backup
     * @param marginDb negative infinity if its mode cannot work there at any GSNR
     */
    public record Shortfall(Request request, String mode, List<String> route, double marginDb) {}

    private static final Set<Reason.Cause> SUSPECT_CAUSES = Set.of(Reason.Cause.SIGNAL_QUALITY, Reason.Cause.OTHER);

    private final Scenario scenario;
    private final Plan plan;
    private final SignalQuality quality;
    private final Sections sections;
    private final Map<String, Request> requests;
    private final Map<String, Lightpath> lit;

    /** The plan must be a valid one of the scenario. Nothing is worked out until it is asked for. */
    public MarginAdviser(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        quality = new SignalQuality(scenario);
        sections = new Sections(scenario, quality);
        requests = scenario.includingTrunks(plan).requestsById();
        lit = Changes.byRequest(plan.lightpaths());
    }

    /** The requests that may lack margin, the live channels first. One that the planner had no time for is among them. */
    List<String> suspects() {
        return Stream.concat(
                        plan.lightpaths().stream()
                                .map(Lightpath::request)
                                .filter(id -> request(id).pinned()),
                        plan.blocked().stream()
                                .filter(blocked ->
                                        SUSPECT_CAUSES.contains(blocked.reason().cause()))
                                .map(Blocked::request))
                .toList();
    }

    /** Empty unless some direction of the request is known to lack margin. Once cancelled, what it returns is not to be used. */
    Optional<Shortfall> shortfall(String id, BooleanSupplier cancelled) {
        List<Section> own = sectionsOf(request(id), cancelled);
        return own.stream()
                .min(Comparator.comparingDouble(section -> section.marginDb(quality)))
                .filter(worst -> worst.marginDb(quality) < 0)
                .map(worst -> new Shortfall(
                        request(id),
                        worst.mode().name(),
                        own.stream()
                                .flatMap(section -> Arrays.stream(section.lines())
                                        .mapToObj(line ->
                                                quality.network().link(line).id()))
                                .toList(),
                        worst.marginDb(quality)));
    }

    /** One piece of advice of each kind, the smallest change that is enough first. Once cancelled, what it returns is not to be used. */
    List<Advice> advise(Shortfall shortfall, BooleanSupplier cancelled) {
        Request request = shortfall.request();
        List<Section> own = sectionsOf(request, cancelled);
        if (cancelled.getAsBoolean()) {
            return List.of();
        }
        LineSearch search = new LineSearch(scenario, own, cancelled);
        List<Advice> all = new ArrayList<>();
        Stream.of(Advice.Kind.AMPLIFIER, Advice.Kind.REPAIR, Advice.Kind.HUT)
                .forEach(kind -> all.add(search.advise(kind)));
        int fewest = all.stream()
                .filter(Advice::isEnough)
                .mapToInt(advice -> advice.steps().size())
                .min()
                .orElse(Integer.MAX_VALUE);
        if (fewest > 2
                && all.stream().filter(advice -> !advice.steps().isEmpty()).count() > 1) {
            Optional.of(search.advise(Advice.Kind.MIXED))
                    .filter(mixed -> mixed.isEnough() && mixed.steps().size() < fewest)
                    .ifPresent(all::add);
        }
        all.replaceAll(advice -> advice.steps().isEmpty() ? advice : withOthers(advice, request, cancelled));
        all.add(Regeneration.advise(scenario, request, own, cancelled));
        if (own.stream().anyMatch(section -> section.isUnknown(quality))) {
            all.replaceAll(advice -> advice.steps().isEmpty()
                    ? advice
                    : advice.withRemark("That is where its margin is known; elsewhere it stays unknown."));
        }
        all.sort(Advice.SMALLEST_FIRST);
        return all;
    }

    /** Says which other lightpaths on the changed links gain or lose their margin. */
    Advice withOthers(Advice advice, Request advised, BooleanSupplier cancelled) {
        Set<String> changed = IntStream.range(0, scenario.topology().links().size())
                .filter(i -> !scenario.topology()
                        .links()
                        .get(i)
                        .equals(advice.followed().topology().links().get(i)))
                .mapToObj(i -> scenario.topology().links().get(i).id())
                .collect(Collectors.toSet());
        SignalQuality after = new SignalQuality(advice.followed());
        List<String> gain = new ArrayList<>();
        List<String> lose = new ArrayList<>();
        for (Lightpath other : plan.lightpaths()) {
            if (!cancelled.getAsBoolean()
                    && !other.request().equals(advised.id())
                    && other.legs().stream().anyMatch(leg -> !Collections.disjoint(changed, leg.route()))) {
                List<Section> own = sections.of(request(other.request()), other);
                boolean had = Section.leastMarginDb(own, quality) >= 0;
                if (had != (Section.leastMarginDb(own, after) >= 0)
                        && own.stream().noneMatch(section -> section.isUnknown(quality))) {
                    (had ? lose : gain).add(other.request());
                }
            }
        }
        String remark = (lose.isEmpty() ? "" : "It takes the margin of " + Words.some(lose) + ". ")
                + (gain.isEmpty() ? "" : "It also gives a margin to " + Words.some(gain) + ".");
        return advice.withRemark(remark);
    }

    private List<Section> sectionsOf(Request request, BooleanSupplier cancelled) {
        Lightpath lightpath = lit.get(request.id());
        return lightpath == null ? sections.ofBlocked(request, cancelled) : sections.of(request, lightpath);
    }

    Request request(String id) {
        Request request = requests.get(id);
        if (request == null) {
            throw new InputException(
                    "",
                    Suggestions.quoted(id) + " is not a request. "
                            + Suggestions.remedy(id, requests.keySet(), "Give the id of one."));
        }
        return request;
    }
}
