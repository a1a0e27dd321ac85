package flexgrid.study.fibre;

import flexgrid.edit.NetworkEdits;
import flexgrid.model.Scenario;
import flexgrid.objective.Bottleneck;
import flexgrid.objective.OwnProfits;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.study.Ranking;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans again with a second fibre beside each of the likeliest links. Those are taken in turn from the links that the plan's
 * reasons blame most and from the dearest, since a price misses a request that no longer fits, and a reason names only one link.
 */
final class NextFibreSolver implements QuestionSolver {
    private final NextFibreQuestion question;
    private final List<String> named;
    private final int size;
    private List<Bottleneck> dearest = List.of();
    private List<Bottleneck> tried = List.of();

    NextFibreSolver(NextFibreQuestion question, Scenario base) {
        QuestionChecks.within("confirm", question.confirm(), 1, QuestionChecks.MAX_CASES);
        Set<String> links = base.topology().linksById().keySet();
        named = question.links().stream()
                .map(id -> QuestionChecks.spelledAs(id, links))
                .distinct()
                .toList();
        QuestionChecks.known("links", named, links, "link");
        this.question = question;
        size = named.isEmpty() ? Math.min(question.confirm(), links.size()) : named.size();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean afresh() {
        return true;
    }

    @Override
    public List<Job> jobs(Case base) {
        List<Bottleneck> blamed =
                Bottleneck.of(base.result().scenario(), base.result().plan());
        dearest = blamed.stream().sorted(Bottleneck.DEAREST_FIRST).toList();
        tried = IntStream.range(0, blamed.size())
                .boxed()
                .flatMap(i -> dearest.get(i).use().pricePerSlot() > 0
                        ? Stream.of(blamed.get(i), dearest.get(i))
                        : Stream.of(blamed.get(i)))
                .distinct()
                .filter(link -> named.isEmpty() || named.contains(link.use().link()))
                .limit(size)
                .toList();
        return tried.stream()
                .map(link -> link.use().link())
                .map(link -> Job.afresh(
                        "fibre beside " + link, base, scenario -> NetworkEdits.addParallelFibre(scenario, link)))
                .toList();
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        boolean services = !base.result().scenario().services().isEmpty();
        boolean priced = !services && OwnProfits.givePrices(base.result().scenario());
        List<Case> judged = IntStream.range(0, cases.size())
                .mapToObj(i -> cases.get(i).versus(base).noting(inTheBase(tried.get(i), services, priced)))
                .toList();
        Ranking ranking = Ranking.of(judged);
        List<String> findings = new ArrayList<>();
        if (!ranking.valid().isEmpty()) {
            boolean gains = ranking.valid().get(0).gain().signum() > 0 || !base.isValid();
            boolean proved = judged.stream()
                    .allMatch(each -> each.isValid()
                            && Objects.requireNonNull(each.change()).proved());
            findings.add(
                    size == 1
                            ? ranking.valid().get(0).verdict()
                            : gains
                                    ? ranking.best()
                                    : "None of the fibres that were tried gains anything"
                                            + (proved ? "." : " (not proved)."));
        }
        findings.addAll(ranking.failures());
        if (named.isEmpty() && size < dearest.size()) {
            findings.add(
                    "Links tried: " + size + " of " + dearest.size() + ". That no other gains more is not proved.");
        }
        return new Answer(
                question,
                judged,
                findings,

                // The prices of a groomed plan are those of its last lighting, and say nothing of other trunks.
                new LinkRanking(
                        services
                                ? List.of()
                                : dearest.stream().map(Bottleneck::use).toList()));
    }

    private static String inTheBase(Bottleneck link, boolean services, boolean priced) {
        return "In the base the link has " + Words.count(link.use().freeSlots(), "slot") + " free, and blocks "
                + (services ? link.blocked() + " of the services and requests" : Words.count(link.blocked(), "request"))
                + (priced
                        ? "; its price is "
                                + Words.number(BigDecimal.valueOf(link.use().pricePerSlot())
                                        .round(new MathContext(4))) + " a slot."
                        : ".");
    }
}
