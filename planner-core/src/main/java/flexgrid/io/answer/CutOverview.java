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
import flexgrid.study.cut.CutLoss;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.restoration.ServiceImpact;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cut study for a manager: which cuts take something down, and whose it is. */
final class CutOverview {
    private static final int NAMED = 3;

    /** What one cut takes down. A trunk counts as its services. */
    private record Loss(Case cut, List<String> services, List<String> channels, CutLoss traffic) {
        List<String> ids() {
            return Stream.concat(services.stream(), channels.stream()).toList();
        }
    }

    private CutOverview() {}

    /** Some case must be done. */
    static Overview of(CaseResult base, Answer answer) {
        Set<String> requests = base.scenario().requestsById().keySet();
        List<Case> done = answer.cases().stream().filter(Case::isDone).toList();
        List<Loss> losses = done.stream()
                .map(cut -> loss(cut, requests))
                .filter(loss -> !loss.ids().isEmpty())
                .sorted(Comparator.comparing((Loss loss) -> loss.traffic.gbps())
                        .thenComparingLong(loss -> loss.traffic.slots())
                        .reversed())
                .toList();
        long exposed =
                losses.stream().flatMap(loss -> loss.ids().stream()).distinct().count();
        Overview page = new Overview("", answer(done.size(), losses))
                .tile(new Tile(
                        "Cuts that lose traffic",
                        Integer.toString(losses.size()),
                        "of " + done.size(),
                        !losses.isEmpty()))
                .tile(new Tile("Lost to some cut", Words.number(exposed), "services and channels"));
        if (base.blocked() > 0) {
            page.point("Before any cut, the plan leaves out " + Words.number(base.blocked())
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
                        "Services at risk",
                        List.of("case", "lost", "Gb/s", "customers", "services and channels"),
                        losses.stream()
                                .map(loss -> Table.row(
                                        loss.cut.name(),
                                        loss.ids().size(),
                                        loss.traffic.gbps().signum() == 0 ? null : loss.traffic.gbps(),
                                        Words.some(loss.traffic.customers(), NAMED),
                                        Words.some(loss.ids(), NAMED)))
                                .toList()));
    }

    private static Loss loss(Case cut, Set<String> requests) {
        Impacts impacts = Impacts.of(cut);
        return new Loss(
                cut,
                impacts.services(Impact.Fate.LOST).stream()
                        .map(ServiceImpact::service)
                        .toList(),
                impacts.list().stream()
                        .filter(impact -> impact.fate() == Impact.Fate.LOST)
                        .map(Impact::request)
                        .filter(requests::contains)
                        .toList(),
                CutLoss.of(cut));
    }

    private static String answer(int tried, List<Loss> losses) {
        if (losses.isEmpty()) {
            return "No service or channel is lost to " + (tried == 1 ? "this cut." : "any of the " + tried + " cuts.");
        }
        Loss worst = losses.get(0);
        String lost = Stream.of(
                                Words.count(worst.services.size(), "service"),
                                Words.count(worst.channels.size(), "channel"))
                        .filter(count -> !count.startsWith("0"))
                        .collect(Collectors.joining(" and "))
                + (worst.traffic.gbps().signum() == 0 ? "" : ", with " + Words.number(worst.traffic.gbps()) + " Gb/s")
                + ".";
        return tried == 1
                ? "This cut takes down " + lost
                : losses.size() + " of the " + tried + " cuts " + (losses.size() == 1 ? "takes" : "take")
                        + " traffic down, and \"" + worst.cut.name() + "\" the most: " + lost;
    }

    /** A case reserves the whole band of the links that are down. */
    private static List<String> linksCut(Scenario before, Scenario after) {
        Set<Reservation> earlier = Set.copyOf(before.reserved());
        int band = before.grid().slots();
        return after.reserved().stream()
                .filter(reservation -> reservation.range().slots() == band && !earlier.contains(reservation))
                .flatMap(reservation -> reservation.links().stream())
                .toList();
    }
}
