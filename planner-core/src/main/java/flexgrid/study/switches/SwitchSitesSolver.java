package flexgrid.study.switches;

import flexgrid.model.InputException;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Scenario;
import flexgrid.model.SiteSwitch;
import flexgrid.objective.Claim;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.study.switches.SwitchSaving.Verdict;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans with a new switch at one site at a time. It also plans the base again on other seeds, each in the time of a case, to see how
 * far the search's costs scatter. Those runs are no cases of the answer, but the base takes their plan if it is better.
 */
final class SwitchSitesSolver implements QuestionSolver {
    static final String PREFIX = "switch at ";

    private static final int REPEATS = 3;

    private final SwitchSitesQuestion question;
    private final List<String> sites;

    /** Of each run of the base that served everything, before it could take another's plan. */
    private final List<BigDecimal> costsWithout = new CopyOnWriteArrayList<>();

    SwitchSitesSolver(SwitchSitesQuestion question, Scenario base) {
        this.question = question;
        if (base.services().isEmpty()) {
            throw new InputException(
                    "",
                    "A switch passes services from one trunk to another, and the scenario has none. Add or import some.");
        }
        if (base.objective() != Objective.MIN_COST) {
            throw new InputException(
                    "",
                    "Only under min-cost does a plan have a cost to compare. Give each mode a cost, and set the goal to min-cost.");
        }
        List<String> nodes = base.topology().nodes().stream().map(Node::id).toList();
        List<String> named = question.among().stream()
                .map(id -> QuestionChecks.spelledAs(id, nodes))
                .distinct()
                .toList();
        QuestionChecks.known("among", named, nodes, "site");
        List<String> without = base.topology().nodes().stream()
                .filter(node -> node.siteSwitch() == null)
                .map(Node::id)
                .toList();
        sites = named.isEmpty() ? without : named;
        if (sites.isEmpty()) {
            throw new InputException("", "Every site has a switch already. Remove those that are in question.");
        }
        for (String site : named) {
            if (!without.contains(site)) {
                throw new InputException("among", site + " has a switch already. Leave it out, or remove its switch.");
            }
        }
        QuestionChecks.cases("among", size());
        QuestionChecks.sound("costPerGbps", withSwitch(base, sites.get(0)));
    }

    @Override
    public int size() {
        return REPEATS + sites.size();
    }

    @Override
    public boolean afresh() {
        return true;
    }

    @Override
    public List<Job> jobs(Case base) {
        noteCost(base.result());
        Stream<Job> repeats = IntStream.rangeClosed(1, REPEATS).mapToObj(repeat -> {
            String name = "base, run " + (repeat + 1);
            return Job.of(name, planner -> {
                CaseResult again = planner.seeded(planner.options().seed() + repeat)
                        .afresh(base.result().scenario(), base.result());
                noteCost(again);
                return Case.done(name, again);
            });
        });
        return Stream.concat(
                        repeats,
                        sites.stream()
                                .map(site -> Job.afresh(PREFIX + site, base, scenario -> withSwitch(scenario, site))))
                .toList();
    }

    private void noteCost(CaseResult run) {
        if (run.status().servesRequired()) {
            costsWithout.add(run.score().value());
        }
    }

    private Scenario withSwitch(Scenario scenario, String site) {
        SiteSwitch added = SiteSwitch.FREE.withCostPerGbps(question.costPerGbps());
        return scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> node.id().equals(site) ? node.withSiteSwitch(added) : node)
                        .toList()));
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        BigDecimal noise = costsWithout.size() < 2
                ? null
                : Collections.max(costsWithout).subtract(base.result().score().value());
        List<Case> ranked = IntStream.range(0, sites.size())
                .mapToObj(i -> {
                    Case each = cases.get(REPEATS + i).versus(base);
                    return each.isDone()
                            ? each.withDetail(SwitchSaving.of(sites.get(i), each.result(), base.result(), noise))
                            : each;
                })
                .sorted(Comparator.comparing((Case each) -> !each.isDone())
                        .thenComparing(each ->
                                each.isDone() ? each.result().carriedGbps().negate() : BigDecimal.ZERO)
                        .thenComparing(
                                each -> each.isDone() ? each.result().score().value() : BigDecimal.ZERO))
                .toList();
        List<SwitchSaving> savings =
                ranked.stream().flatMap(each -> SwitchSaving.of(each).stream()).toList();
        if (savings.isEmpty()) {
            return new Answer(question, ranked, List.of());
        }
        List<String> findings = new ArrayList<>(
                base.isValid()
                        ? ofCosts(base.result().score(), savings, noise)
                        : ofBlocking(base, ranked.get(0), savings));
        if (savings.size() < sites.size()) {
            findings.add("Sites tried: " + savings.size() + " of " + sites.size() + ".");
        }
        return new Answer(question, ranked, findings);
    }

    private List<String> ofCosts(Claim base, List<SwitchSaving> savings, @Nullable BigDecimal noise) {
        List<String> findings = new ArrayList<>();
        SwitchSaving best = savings.get(0);
        BigDecimal found = Objects.requireNonNullElse(best.found(), BigDecimal.ZERO);
        if (found.signum() > 0) {
            boolean unbeaten = savings.stream()
                    .skip(1)
                    .allMatch(other -> other.atMost() != null && other.atMost().compareTo(found) <= 0);
            findings.add((savings.size() > 1 ? "Best: a" : "A") + " switch at " + best.site() + " saves "
                    + Words.number(found) + " of " + base.valueText()
                    + ", and switches " + Words.number(best.switchedGbps()) + " Gb/s."
                    + (unbeaten ? "" : " That no other site saves more is not proved."));
        } else {
            findings.add("No switch was found to save anything of " + base.valueText() + ".");
        }
        listed("Proved to pay: ", Verdict.PAYS, savings).ifPresent(findings::add);
        listed("Above the search's noise, but not proved to pay: ", Verdict.ABOVE_NOISE, savings)
                .ifPresent(findings::add);
        listed("Within the noise, so the saving may be luck: ", Verdict.WITHIN_NOISE, savings)
                .ifPresent(findings::add);
        listed("Proved not to pay: ", Verdict.DOES_NOT_PAY, savings).ifPresent(findings::add);
        if (savings.stream()
                .anyMatch(saving -> saving.verdict() != Verdict.PAYS && saving.verdict() != Verdict.DOES_NOT_PAY)) {
            findings.add((noise == null
                            ? "The noise was not measured."
                            : "The noise is " + Words.number(noise) + ": the dearest of " + costsWithout.size()
                                    + " runs with no new switch cost that much more than the best plan.")
                    + " To look closer, try fewer sites or allow more time.");
        }
        if (found.signum() > 0 && savings.size() > 1) {
            findings.add("Each site was tried alone, so the savings do not add up.");
        }
        return findings;
    }

    private static List<String> ofBlocking(Case base, Case best, List<SwitchSaving> savings) {
        String blocked = "The base is " + base.status() + ", with "
                + base.result().blocked() + " of its services and requests blocked, so costs compare nothing.";
        return listed("More is carried with a switch at ", Verdict.CARRIES_MORE, savings)
                .map(more -> List.of(blocked, more, "Best: " + best.verdict()))
                .orElse(List.of(blocked, "No switch was found to carry more. Mend what blocks, and ask again."));
    }

    private static Optional<String> listed(String lead, Verdict verdict, List<SwitchSaving> savings) {
        List<String> sites = savings.stream()
                .filter(saving -> saving.verdict() == verdict)
                .map(SwitchSaving::site)
                .toList();
        return sites.isEmpty() ? Optional.empty() : Optional.of(lead + Words.some(sites) + ".");
    }
}
