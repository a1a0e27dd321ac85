package flexgrid.io.report;

import flexgrid.availability.Availability;
import flexgrid.availability.Availability.Risk;
import flexgrid.availability.Availability.Row;
import flexgrid.chart.Captions;
import flexgrid.io.table.Table;
import flexgrid.model.FailureRates;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's availability as tables, with the sentences that sum it up and say what it assumes. */
public final class AvailabilityTables {
    /** A column of {@link #toRead}. */
    public static final String LACKS = "what it lacks";

    private static final int PERCENT_DECIMALS = 8;
    private static final int DECIMALS_TO_READ = 5;

    private final Scenario scenario;
    private final Availability availability;

    public AvailabilityTables(Scenario scenario, Availability availability) {
        this.scenario = scenario;
        this.availability = availability;
    }

    /** A row for each service and request, with the names that scripts read. */
    public Table all() {
        return new Table(
                "Availability",
                List.of(
                        "id",
                        "kind",
                        "from",
                        "to",
                        "customer",
                        "gbps",
                        "class",
                        "availabilityPercent",
                        "minutesLostPerYear",
                        "targetPercent",
                        "meetsClass",
                        "meetsTarget",
                        "cheapestClass",
                        "cheapestClassPercent",
                        "lacks"),
                availability.rows().stream()
                        .map(row -> Table.row(
                                row.id(),
                                row.service() ? "service" : "request",
                                row.from(),
                                row.to(),
                                row.customer(),
                                row.gbps(),
                                row.serviceClass().label(),
                                Availability.percent(row.shareDown(), PERCENT_DECIMALS),
                                Availability.minutes(row.shareDown()),
                                row.targetPercent(),
                                row.meetsClass(),
                                meetsTarget(row),
                                row.remedy() == null
                                        ? null
                                        : row.remedy().serviceClass().label(),
                                row.remedy() == null
                                        ? null
                                        : Availability.percent(row.remedy().shareDown(), PERCENT_DECIMALS),
                                row.lacks()))
                        .toList());
    }

    private static @Nullable Boolean meetsTarget(Row row) {
        return (row.targetPercent() == null || Double.isNaN(row.shareDown())) ? null : !row.missesTarget();
    }

    /** Fewer columns, for people. Those that fall short come first, and then those that are not served. */
    public Table toRead() {
        return new Table(
                        "Availability",
                        List.of(
                                "id",
                                "from",
                                "to",
                                "customer",
                                "Gb/s",
                                "class",
                                "up %",
                                "minutes lost",
                                "target %",
                                "met",
                                LACKS),
                        Stream.<Predicate<Row>>of(
                                        row -> row.served() && row.atRisk(), row -> !row.served(), row -> !row.atRisk())
                                .flatMap(rank -> availability.rows().stream().filter(rank))
                                .map(row -> Table.row(
                                        row.id(),
                                        row.from(),
                                        row.to(),
                                        row.customer(),
                                        row.gbps(),
                                        row.serviceClass().label(),
                                        row.served() ? Availability.percent(row.shareDown(), DECIMALS_TO_READ) : null,
                                        row.served() ? Availability.minutes(row.shareDown()) : null,
                                        row.targetPercent(),
                                        (row.atRisk() || row.targetPercent() != null) ? !row.atRisk() : null,
                                        row.lacks()))
                                .toList())
                .withoutEmptyColumns(1);
    }

    /** A row for each link and duct that something crosses, the worst first. */
    public Table risks() {
        return new Table(
                "Links and ducts",
                List.of(
                        "cut",
                        "kind",
                        "hours a year",
                        "hit",
                        "Gb/s hit",
                        "lost",
                        "Gb/s lost",
                        "Gb/s hours at risk",
                        "links in it"),
                availability.risks().stream()
                        .map(risk -> Table.row(
                                risk.cut().link() == null
                                        ? risk.cut().riskGroup()
                                        : risk.cut().link(),
                                risk.cut().link() == null ? "risk group" : "link",
                                rounded(risk.hoursPerYear(), 2),
                                risk.hit(),
                                risk.hitGbps(),
                                risk.lost(),
                                risk.lostGbps(),
                                rounded(risk.gbpsHours(), 0),
                                risk.cut().link() == null ? String.join("; ", risk.links()) : null))
                        .toList());
    }

    private static @Nullable BigDecimal rounded(double value, int decimals) {
        return Double.isNaN(value) ? null : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    public List<Table> workbook() {
        return List.of(
                all(),
                risks(),
                new Table(
                        "Notes",
                        List.of("note"),
                        notes().stream().map(Table::row).toList()));
    }

    /** What is found, and then what is assumed. */
    public List<String> notes() {
        return Stream.concat(Stream.of(summary(), worstCut()), assumptions().stream())
                .toList();
    }

    /** How many meet their class and their target. */
    public String summary() {
        long targets = count(row -> row.served() && row.targetPercent() != null);
        long unserved = count(row -> !row.served());
        long unknown = count(row -> Double.isNaN(row.shareDown()));
        long unrestored = count(row -> row.served() && !row.meetsClass());
        return (targets == 0
                        ? "Nothing that is carried has a target."
                        : "Targets met: " + Words.number(targets - count(row -> row.served() && row.missesTarget()))
                                + " of the " + Words.number(targets) + " that are carried and have one.")
                + (unserved == 0 ? "" : " Blocked: " + Words.number(unserved) + ".")
                + (unrestored == 0 ? "" : " Sold as restored, and lost to some cut: " + Words.number(unrestored) + ".")
                + (unknown == 0
                        ? ""
                        : " Not known, for want of a link's length or cuts: " + Words.number(unknown) + ".");
    }

    public String worstCut() {
        Risk worst = availability.risks().stream()
                .filter(risk -> risk.lost() > 0)
                .findFirst()
                .orElse(null);
        return worst == null
                ? "No single cut takes anything down."
                : "The most is at risk on " + worst.cut().name() + ": its cut takes down " + Words.number(worst.lost())
                        + " of the "
                        + Words.number(worst.hit()) + " services and requests there"
                        + (worst.lostGbps().signum() == 0 ? "" : ", with " + Words.number(worst.lostGbps()) + " Gb/s")
                        + (Double.isNaN(worst.hoursPerYear())
                                ? ""
                                : ", for " + Captions.number(worst.hoursPerYear(), 1) + " h a year")
                        + ".";
    }

    /** Only those that bear on this scenario. */
    public List<String> assumptions() {
        FailureRates rates = scenario.failureRates();
        List<Link> links = scenario.topology().links();
        long byLength =
                links.stream().filter(link -> link.cutsPerYear() == null).count();
        long usualRepair =
                links.stream().filter(link -> link.repairHours() == null).count();
        List<String> all = new ArrayList<>();
        if (byLength > 0) {
            all.add("Assumed for " + Words.count(byLength, "link") + " with no cuts per year: "
                    + Table.text(rates.cutsPer1000Km()) + " a year for each 1,000 km.");
        }
        if (usualRepair > 0) {
            all.add("Assumed for " + Words.count(usualRepair, "link") + " with no repair hours: "
                    + Table.text(rates.repairHours()) + " h.");
        }
        if (availability.risks().stream().anyMatch(risk -> risk.cut().link() == null)) {
            all.add(
                    "Each figure is the worse of two: with no risk group ever cut as a whole, and with each down for as long as the least of its links.");
        }
        if (count(row -> row.serviceClass().restored()) > 0) {
            all.add(
                    "Restoration takes " + Table.text(rates.restorationMinutes())
                            + " min, and only the plan's own restorations count. One fails while a second cut hits its path or its new route, or needs its slots or regenerators.");
        }
        all.add(
                Availability.countsParts(scenario)
                        ? "Parts with an MTBF count, and take " + Table.text(rates.partRepairHours())
                                + " h to replace. Power, sites and planned work do not count."
                        : "Only fibre counts, since no part has an MTBF. Power, sites and planned work do not count.");
        return List.copyOf(all);
    }

    private long count(Predicate<Row> which) {
        return availability.rows().stream().filter(which).count();
    }
}
