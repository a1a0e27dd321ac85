package flexgrid.study.sites;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.PlanTotals;
import flexgrid.routing.RoutedSegment;
import flexgrid.solver.engine.RegeneratorNeeds;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CasePlanner;
import flexgrid.study.CaseResult;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Plans with a regenerator at every site, and then takes sites away, the least used first, while every request can still get through. If
 * the spectrum is then too tight, the sites that did most in the first plan are put back. Further sites are added in the same order.
 */
final class RegeneratorSitesSolver implements QuestionSolver {
    private static final String EVERY_SITE = "every site";
    private static final String FEWEST_SITES = "fewest sites";

    /** The shares of the time that the case has left: for taking sites away, and for each plan with those that stay. */
    private static final double SITE_SEARCH_SHARE = 0.5;

    private static final double STEP_SHARE = 0.5;

    private final RegeneratorSitesQuestion question;
    private final Scenario base;

    /** The sites at which live channels are regenerated. */
    private final Set<String> live;

    private final Set<String> allowed = new LinkedHashSet<>();

    RegeneratorSitesSolver(RegeneratorSitesQuestion question, Scenario base) {
        this.question = question;
        this.base = base;
        QuestionChecks.withoutServices(
                base,
                "the search for regenerator sites follows only requests",
                "Give the sites that you have in mind regenerators in a copy of the scenario, and compare it as a variant.");
        Set<String> nodes =
                base.topology().nodes().stream().map(Node::id).collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> among = question.among().stream()
                .map(id -> QuestionChecks.spelledAs(id, nodes))
                .toList();
        QuestionChecks.known("among", among, nodes, "site");
        QuestionChecks.within("further", question.further(), 0, QuestionChecks.MAX_CASES - 2);
        live = RoutedSegment.sites(base, RequestEdits.lightpathsAfterEdit(base, List.of()));
        allowed.addAll(among.isEmpty() ? nodes : among);
        allowed.addAll(live);
    }

    @Override
    public int size() {
        return 2 + Math.min(question.further(), allowed.size());
    }

    @Override
    public boolean afresh() {
        return true;
    }

    @Override
    public List<Job> jobs(Case given) {
        return List.of(new Job(List.of(EVERY_SITE, FEWEST_SITES), (planner, results) -> {
            CaseResult ideal = planner.afresh(with(allowed), given.result());
            results.accept(Case.done(EVERY_SITE, ideal));
            Set<String> sites = fewestToGetThrough(ideal, planner.part(SITE_SEARCH_SHARE));
            CaseResult solved = planner.part(STEP_SHARE).afresh(with(sites), ideal);
            for (int more = 1;
                    solved.served() < ideal.served()
                            && !mostUseful(ideal, solved, sites).isEmpty();
                    more *= 2) {
                mostUseful(ideal, solved, sites).stream()
                        .limit(planner.over() ? Integer.MAX_VALUE : more)
                        .forEach(sites::add);
                solved = planner.part(STEP_SHARE).afresh(with(sites), sites.containsAll(used(ideal)) ? ideal : solved);
            }
            results.accept(Case.done(FEWEST_SITES, solved));
            for (int added = 0;
                    added < question.further()
                            && !mostUseful(ideal, solved, sites).isEmpty();
                    added++) {
                String site = mostUseful(ideal, solved, sites).get(0);
                sites.add(site);
                solved = planner.afresh(with(sites), solved);
                results.accept(Case.done("add " + site, solved));
            }
        }));
    }

    /** A site that has a limit keeps it. */
    private Scenario with(Set<String> sites) {
        return base.withTopology(base.topology()
                .withNodes(base.topology().nodes().stream()
                        .map(node -> node.withRegenerators(
                                !sites.contains(node.id())
                                        ? 0
                                        : node.regenerators() > 0 ? node.regenerators() : Node.UNLIMITED))
                        .toList()));
    }

    private Set<String> fewestToGetThrough(CaseResult ideal, CasePlanner planner) {
        Map<String, Set<String>> needs = new HashMap<>();
        ideal.plan().lightpaths().forEach(lightpath -> needs.put(lightpath.request(), sitesOf(lightpath)));
        Map<String, Long> use = needs.values().stream()
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(site -> site, Collectors.counting()));
        List<Request> served = base.requests().stream()
                .filter(request -> needs.containsKey(request.id()))
                .toList();
        Set<String> sites = new HashSet<>(allowed);
        for (String site : allowed.stream()
                .filter(id -> !live.contains(id))
                .sorted(Comparator.comparing(id -> use.getOrDefault(id, 0L)))
                .toList()) {
            planner.stopIfCancelled();
            if (planner.over() && use.containsKey(site)) {
                break;
            }
            sites.remove(site);
            List<Request> hit = served.stream()
                    .filter(request ->
                            needs.getOrDefault(request.id(), Set.of()).contains(site))
                    .toList();
            Map<String, Set<String>> others = hit.isEmpty()
                    ? Map.of()
                    : RegeneratorNeeds.of(RequestEdits.replaceAll(with(sites), hit), planner.budget());
            if (others.size() == hit.size()) {
                needs.putAll(others);
            } else {
                sites.add(site);
            }
        }
        return sites;
    }

    /** The sites that a plan lacks and the ideal one uses: first for the requests that it blocks, and then for those that cost it more. */
    private List<String> mostUseful(CaseResult ideal, CaseResult solved, Set<String> sites) {
        Map<String, Lightpath> served = Changes.byRequest(solved.plan().lightpaths());
        Map<String, Double> merit = new TreeMap<>();
        double blockedMerit =
                1 + PlanTotals.cost(base, ideal.plan().lightpaths()).doubleValue();
        for (Lightpath best : ideal.plan().lightpaths().stream()
                .filter(Lightpath::hasSegments)
                .toList()) {
            Lightpath now = served.get(best.request());
            double saving = now == null
                    ? blockedMerit
                    : PlanTotals.cost(base, List.of(now))
                            .subtract(PlanTotals.cost(base, List.of(best)))
                            .doubleValue();
            List<String> lacking =
                    sitesOf(best).stream().filter(site -> !sites.contains(site)).toList();
            lacking.forEach(site -> merit.merge(site, (Math.max(0, saving) + 1e-6) / lacking.size(), Double::sum));
        }
        return merit.keySet().stream()
                .sorted(Comparator.comparing((String site) -> -merit.getOrDefault(site, 0.0)))
                .toList();
    }

    private Set<String> sitesOf(Lightpath lightpath) {
        return RoutedSegment.sites(base, List.of(lightpath));
    }

    private Set<String> used(CaseResult solved) {
        return RoutedSegment.sites(base, solved.plan().lightpaths());
    }

    @Override
    public Answer answer(Case given, List<Case> cases) {
        List<Case> judged = new ArrayList<>();
        List<String> findings = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Case each = cases.get(i).versus(i == 0 ? given : cases.get(i - 1));
            judged.add(
                    each.isDone()
                            ? each.noting(
                                    each.result().bill().items().isEmpty()
                                            ? ""
                                            : each.result().bill().summary() + ".")
                            : each);
            if (each.change() != null && i == 1) {
                findings.add(fewest(each.result()));
            }
            if (each.change() != null && i > 0) {
                findings.add(each.verdict());
            }
        }
        return new Answer(question, judged, findings);
    }

    /** A site that was left open, and at which the plan regenerates nothing, is not needed. */
    private String fewest(CaseResult solved) {
        Set<String> used = used(solved);
        List<String> sites = solved.scenario().topology().nodes().stream()
                .map(Node::id)
                .filter(used::contains)
                .toList();
        String served = solved.blocked() == 0
                ? "every request"
                : solved.served() + " of " + Words.count(solved.served() + solved.blocked(), "request");
        return sites.isEmpty()
                ? "No regenerator is needed to carry " + served + "."
                : "The fewest sites found that carry " + served + " are " + sites.size() + ": "
                        + String.join(", ", sites) + ". That fewer would not do is not proved.";
    }
}
