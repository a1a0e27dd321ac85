package flexgrid.edit;

import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.physics.Hut;
import flexgrid.physics.LineRow;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Adds and removes the huts and spans of a link, in both directions. Places are in km from the link's {@code from} end. */
public final class HutEdits {
    private HutEdits() {}

    /** Cuts the span at a place, and leaves the new amplifiers to the design. A measured loss is shared out by length. */
    public static Scenario addHut(Scenario scenario, String linkId, double km, String name) {
        Link link = link(scenario, linkId);
        RowEdits rows = new RowEdits(scenario, link);
        requireInside(rows, link, km);
        Hut near = LineCut.hutNear(rows, km);
        if (near != null) {
            throw new InputException("", near.name() + " stands there already. Choose another place.");
        }

        return with(
                scenario,
                link,
                LineCut.bothWays(rows, km).stream()
                        .map(cut -> cut.with(LineCut.joined(
                                cut.site(), List.of(cut.newAmplifier().withName(name)))))
                        .toList());
    }

    /** The spans on either side become one. The link is then as built, or the design could put the hut back. */
    public static Scenario removeHut(Scenario scenario, Hut hut) {
        Link link = link(scenario, hut.link());
        RowEdits rows = new RowEdits(scenario, link);
        List<LineCut> cuts = LineCut.bothWays(rows, hut.km());
        return with(
                scenario,
                link,
                IntStream.of(0, 1)
                        .mapToObj(way ->
                                cuts.get(way).isAmplified() ? withoutAmplifiers(cuts.get(way)) : rows.listed(way == 0))
                        .map(line -> line.withAsBuilt(true))
                        .toList());
    }

    private static Line withoutAmplifiers(LineCut cut) {
        List<LineElement> site = new ArrayList<>(cut.site());
        site.removeIf(LineElement.Amplifier.class::isInstance);
        int last = cut.before().size() - 1;
        if (site.isEmpty()
                && cut.before().get(last) instanceof LineElement.Fibre first
                && cut.after().get(0) instanceof LineElement.Fibre second
                && areAlike(first, second)) {
            return cut.line()
                    .withElements(LineCut.joined(
                            cut.before().subList(0, last),
                            List.of(joined(first, second)),
                            cut.after().subList(1, cut.after().size())));
        }
        return cut.with(site);
    }

    /** Whether one fibre can hold all that is known of two. */
    private static boolean areAlike(LineElement.Fibre first, LineElement.Fibre second) {
        return (first.lossDb() == null) == (second.lossDb() == null)
                && (first.pmdPs() == null) == (second.pmdPs() == null)
                && first.connectorOutDb() == null
                && first.withLengthKm(second.lengthKm())
                        .withLossDb(second.lossDb())
                        .withPmdPs(second.pmdPs())
                        .withConnectorInDb(null)
                        .withConnectorOutDb(second.connectorOutDb())
                        .withAttenuatorDb(0)
                        .equals(second);
    }

    private static LineElement.Fibre joined(LineElement.Fibre first, LineElement.Fibre second) {
        Double lossDb = first.lossDb();
        Double pmdPs = first.pmdPs();
        return first.withLengthKm(LineCut.rounded(first.lengthKm() + second.lengthKm()))
                .withLossDb(lossDb == null ? null : LineCut.rounded(lossDb + Objects.requireNonNull(second.lossDb())))
                .withPmdPs(
                        pmdPs == null
                                ? null
                                : LineCut.rounded(Math.hypot(pmdPs, Objects.requireNonNull(second.pmdPs()))))
                .withConnectorOutDb(second.connectorOutDb());
    }

    /** Lengthens the link at its {@code to} end by a hut and a span, which has the type of the last and is not measured. */
    public static Scenario addSpan(Scenario scenario, String linkId, double km) {
        Link link = link(scenario, linkId);
        RowEdits rows = new RowEdits(scenario, link);
        if (!(km > 0 && km + rows.listed(true).lengthKm() <= Limits.KM)) {
            throw new InputException("", "Give a length above 0 km that leaves the link within " + km(Limits.KM) + ".");
        }
        List<LineRow> spans =
                rows.rows(true).stream().filter(row -> row.lengthKm() > 0).toList();
        if (spans.isEmpty()) {
            Line only = Line.of(List.of(LineElement.Fibre.of(km)));
            return with(scenario, link, List.of(only, only));
        }
        LineElement fibre = LineElement.Fibre.of(km)
                .withType(((LineElement.Fibre) spans.get(spans.size() - 1).element()).type());
        LineCut there = LineCut.at(rows.listed(true), rows.listed(true).lengthKm());
        LineCut back = LineCut.at(rows.listed(false), 0);

        return with(
                scenario,
                link,
                List.of(
                        there.with(LineCut.joined(List.of(there.newAmplifier(), fibre), there.site())),
                        back.with(LineCut.joined(back.site(), List.of(fibre, back.newAmplifier())))));
    }

    /** Shortens the link by the fibre between two places. The hut at its start goes too, or that at its end if it is the first. */
    public static Scenario removeSpan(Scenario scenario, String linkId, double fromKm, double toKm) {
        Link link = link(scenario, linkId);
        RowEdits rows = new RowEdits(scenario, link);
        double lengthKm = rows.listed(true).lengthKm();
        boolean first = fromKm < 0.001;
        if (first && toKm > lengthKm - 0.001) {
            throw new InputException("", "That is the only span of " + linkId + ". Delete the link instead.");
        }
        List<LineCut> start = first
                ? List.of(LineCut.at(rows.listed(true), 0), end(rows.listed(false)))
                : LineCut.bothWays(rows, fromKm);
        List<LineCut> end = toKm > lengthKm - 0.001
                ? List.of(end(rows.listed(true)), LineCut.at(rows.listed(false), 0))
                : LineCut.bothWays(rows, toKm);
        List<LineCut> kept = first ? start : end;
        return with(
                scenario,
                link,
                List.of(
                        between(start.get(0), kept.get(0), end.get(0)),
                        between(end.get(1), kept.get(1), start.get(1))));
    }

    private static LineCut end(Line line) {
        return LineCut.at(line, line.lengthKm());
    }

    private static Line between(LineCut earlier, LineCut kept, LineCut later) {
        return kept.line().withElements(LineCut.joined(earlier.before(), kept.site(), later.after()));
    }

    static Link link(Scenario scenario, String id) {
        Link link = scenario.topology().linksById().get(id);
        if (link == null) {
            throw new InputException("", "There is no link " + id + ".");
        }
        return link;
    }

    static void requireInside(RowEdits rows, Link link, double km) {
        double lengthKm = rows.listed(true).lengthKm();
        if (lengthKm == 0) {
            throw new InputException("", "Give " + link.id() + " its length or its spans first.");
        }
        if (!(km >= 0.01 && km <= lengthKm - 0.01)) {
            throw new InputException(
                    "",
                    link.id() + " is " + km(lengthKm) + " long. Give a place between its ends, in km from "
                            + link.from() + ".");
        }
    }

    private static String km(double km) {
        return Words.number(BigDecimal.valueOf(km).stripTrailingZeros()) + " km";
    }

    private static Scenario with(Scenario scenario, Link link, List<Line> lines) {
        if (SpanEdits.spansOf(lines.get(0)).size() > SpanEdits.MAX_SPANS) {
            throw new InputException("", Limits.tooMany("spans in one link", SpanEdits.MAX_SPANS));
        }
        List<Link> links = new ArrayList<>(scenario.topology().links());
        links.set(links.indexOf(link), SpanEdits.withLines(link, lines.get(0), lines.get(1), false));
        return scenario.withTopology(scenario.topology().withLinks(links));
    }
}
