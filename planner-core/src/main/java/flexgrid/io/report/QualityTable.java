package flexgrid.io.report;

import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Trunk;
import flexgrid.optics.Margins;
import flexgrid.optics.ModeMargins;
import flexgrid.physics.AddedAmplifiers;
import flexgrid.physics.Decibels;
import flexgrid.physics.Verdict;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each request's margin in each mode, with headers that are written as the fields of a plan are, for scripts; and the amplifiers that the margins assume. */
public final class QualityTable {
    private static final List<String> FIGURES = List.of(
            "request",
            "mode",
            "gsnrDb",
            "marginDb",
            "feasible",
            "from",
            "to",
            "km",
            "requiredOsnrDb",
            "penaltyDb",
            "cdPsPerNm",
            "pmdPs",
            "pdlDb",
            "route",
            "remark",
            "caveats");
    private static final List<String> LEGS = List.of(
            "workingKm",
            "workingGsnrDb",
            "workingMarginDb",
            "backupKm",
            "backupGsnrDb",
            "backupMarginDb",
            "backupRoute");

    private static final List<String> START = List.of("startMarginDb");

    private QualityTable() {}

    /** A row for each request and mode. That of a protected request has the figures of its worse leg, and then those of each leg. */
    public static Table of(List<ModeMargins.Margin> margins) {
        return new Table(
                "Quality",
                joined(joined(FIGURES, LEGS), START),
                margins.stream()
                        .map(margin -> joined(joined(row(margin), legs(margin)), start(margin)))
                        .toList());
    }

    /** A row for each of some margins, with the leg that it is of. */
    public static Table ofLegs(List<ModeMargins.Margin> legs) {
        return new Table(
                "Quality",
                joined(joined(FIGURES, List.of("leg")), START),
                legs.stream()
                        .map(leg -> joined(joined(row(leg), Table.row(leg.leg())), start(leg)))
                        .toList());
    }

    /** A row for each direction of a link that gets amplifiers which the scenario does not list. Those with new sites come first. */
    public static Table ofAdded(List<AddedAmplifiers> lines) {
        return new Table(
                "Added amplifiers",
                List.of("link", "from", "at ROADMs", "in line", "at km", "remark"),
                lines.stream()
                        .sorted(Comparator.comparing(added -> added.inLineAtKm().isEmpty()))
                        .map(added -> Table.row(
                                added.link(),
                                added.from(),
                                added.atRoadms(),
                                added.inLineAtKm().size(),
                                added.inLineAtKm().stream()
                                        .map(km -> Table.text(Math.rint(10 * km) / 10))
                                        .collect(Collectors.joining(", ")),
                                added.cutsMeasuredFibre() ? "cuts a fibre whose loss was measured" : null))
                        .toList());
    }

    private static List<Object> legs(ModeMargins.Margin margin) {
        return margin.legs().isEmpty()
                ? Collections.nCopies(LEGS.size(), "")
                : joined(
                        margin.legs().stream()
                                .flatMap(leg -> Table.row(
                                        leg.km(),
                                        Margins.cell(quality(leg), Quality::gsnrDb),
                                        Margins.cell(quality(leg), Quality::marginDb))
                                        .stream())
                                .toList(),
                        Table.row(Lists.join(margin.legs().get(1).route())));
    }

    private static List<Object> start(ModeMargins.Margin margin) {
        return Table.row(quality(margin).startMarginDb());
    }

    private static Quality quality(ModeMargins.Margin margin) {
        return Objects.requireNonNullElse(margin.quality(), new Quality(null, null, List.of()));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Object> row(ModeMargins.Margin margin) {
        Quality quality = quality(margin);
        Function<ToDoubleFunction<Verdict>, Object> figure = part -> Optional.ofNullable(margin.verdict())
                .map(part::applyAsDouble)
                .filter(Double::isFinite)
                .<Object>map(Decibels::rounded)
                .orElse("");
        return Table.row(
                margin.request().id(),
                margin.mode().name(),
                Margins.cell(quality, Quality::gsnrDb),
                Margins.cell(quality, Quality::marginDb),
                margin.isUnknown() ? Margins.UNKNOWN : margin.feasible(),
                margin.request().from(),
                margin.request().to(),
                margin.route().isEmpty() ? null : margin.km(),
                figure.apply(verdict -> verdict.signal().requiredOsnrDb()),
                figure.apply(Verdict::penaltyDb),
                figure.apply(Verdict::dispersionPsPerNm),
                figure.apply(Verdict::pmdPs),
                figure.apply(Verdict::pdlDb),
                Lists.join(margin.route()),
                margin.remark(),
                String.join("; ", quality.caveats()));
    }

    /** The margins of the requests, and of a trunk such as "trunk A-B" for each pair of sites that services join. */
    public static List<ModeMargins.Margin> margins(Scenario scenario) {
        Map<String, Request> requests = scenario.requestsById();
        Set<Set<String>> pairs = new HashSet<>();
        for (Service service : scenario.services()) {
            if (pairs.add(Set.of(service.from(), service.to()))) {
                Trunk trunk = new Trunk(
                        "trunk " + service.from() + "-" + service.to(), service.from(), service.to(), service.gbps());
                requests.putIfAbsent(trunk.id(), trunk.toRequest());
            }
        }
        return ModeMargins.of(scenario.withRequests(List.copyOf(requests.values())));
    }
}
