package flexgrid.io.answer;

import flexgrid.chart.ChartFiles;
import flexgrid.io.report.HtmlPage.Tile;
import flexgrid.io.report.Overview;
import flexgrid.io.table.Table;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.restoration.ServiceImpact;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A cut study for a manager: which cuts take something down, and whose it is. */
final class CutOverview {
    private static final int NAMED = 3;

    /** What one cut takes down: its services if the base has any, and else its channels. */
    private record Loss(Case cut, List<String> ids, BigDecimal gbps, List<String> customers) {}

    private CutOverview() {}

    /** Some case must be done. */
    static Overview of(CaseResult base, Answer answer) {
        boolean services = !base.scenario().services().isEmpty();
        String noun = services ? "service" : "channel";
        List<Case> done = answer.cases().stream().filter(Case::isDone).toList();
        List<Loss> losses = done.stream()
                .map(cut -> loss(cut, services))
                .filter(loss -> !loss.ids.isEmpty())
                .sorted(Comparator.comparing(Loss::gbps)
                        .thenComparingInt(loss -> loss.ids.size())
                        .reversed())
                .toList();
        Set<String> exposed = losses.stream().flatMap(loss -> loss.ids.stream()).collect(Collectors.toSet());
        Overview page = new Overview("", answer(done.size(), losses, noun))
                .tile(new Tile(
                        "Cuts that lose a " + noun,
                        Integer.toString(losses.size()),
                        "of " + done.size(),
                        !losses.isEmpty()))
                .tile(new Tile(
                        Words.capitalised(noun) + "s lost to some cut",
                        Words.number(BigDecimal.valueOf(exposed.size())),
                        ""));
        int blocked = base.blocked();
        if (blocked > 0) {
            page.point("Before any cut, the plan leaves out " + Words.number(BigDecimal.valueOf(blocked))
                    + " of what is asked for. No cut counts those as lost.");
        }
        Set<String> links = new HashSet<>();
        losses.stream()
                .limit(NAMED)
                .forEach(loss ->
                        links.addAll(linksCut(base.scenario(), loss.cut.result().scenario())));
        return page.map(
                        "The network",
                        ChartFiles.smallMapSvg(
                                base.scenario().includingTrunks(base.plan()), base.plan(), Set.of(), links),
                        (links.isEmpty()
                                        ? ""
                                        : "A halo marks the links of the worst "
                                                + (losses.size() == 1
                                                        ? "cut. "
                                                        : Math.min(NAMED, losses.size()) + " cuts. "))
                                + "A link's colour shows how full it is.")
                .atRisk(new Table(
                        Words.capitalised(noun) + "s at risk",
                        List.of("case", "lost", "Gb/s", "customers", noun + "s"),
                        losses.stream()
                                .map(loss -> Table.row(
                                        loss.cut.name(),
                                        loss.ids.size(),
                                        services ? loss.gbps : null,
                                        Words.some(loss.customers, NAMED),
                                        Words.some(loss.ids, NAMED)))
                                .toList()));
    }

    private static Loss loss(Case cut, boolean ofServices) {
        Impacts impacts = Impacts.of(cut);
        List<ServiceImpact> lost = impacts.services(Impact.Fate.LOST);
        return new Loss(
                cut,
                ofServices
                        ? lost.stream().map(ServiceImpact::service).toList()
                        : impacts.list().stream()
                                .filter(impact -> impact.fate() == Impact.Fate.LOST)
                                .map(Impact::request)
                                .toList(),
                ServiceImpact.totalGbps(lost),
                ServiceImpact.customers(lost));
    }

    private static String answer(int tried, List<Loss> losses, String noun) {
        if (losses.isEmpty()) {
            return "No " + noun + " is lost to " + (tried == 1 ? "this cut." : "any of the " + tried + " cuts.");
        }
        Loss worst = losses.get(0);
        String lost = Words.count(worst.ids.size(), noun)
                + (worst.gbps.signum() == 0 ? "" : " of " + Words.number(worst.gbps) + " Gb/s") + ".";
        return tried == 1
                ? "This cut takes down " + lost
                : losses.size() + " of the " + tried + " cuts " + (losses.size() == 1 ? "takes" : "take") + " a " + noun
                        + " down, and \"" + worst.cut.name() + "\" the most: " + lost;
    }

    /** A case reserves the links that are down. */
    private static List<String> linksCut(Scenario before, Scenario after) {
        Set<Reservation> earlier = Set.copyOf(before.reserved());
        return after.reserved().stream()
                .filter(reservation -> !earlier.contains(reservation))
                .flatMap(reservation -> reservation.links().stream())
                .toList();
    }
}
