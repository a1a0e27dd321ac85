package flexgrid.io.answer;

import flexgrid.chart.CaseChart;
import flexgrid.chart.LossChart;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.report.Overview;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Detail;
import flexgrid.study.cut.CutLoss;
import flexgrid.study.cut.SpareLinks;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.restoration.ServiceImpact;
import flexgrid.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cases of a cut: the channels that are hit, and the services that ride on them. */
public final class CutFormat extends ImpactFormat {

    /** A spreadsheet's cell holds little more. */
    private static final int MAX_CELL_CHARS = 30_000;

    private static final int NAMED_IN_BRIEF = 5;

    private static final Map<Impact.Fate, String> FATES = new TreeMap<>(Map.of(
            Impact.Fate.LOST,
            "Lost",
            Impact.Fate.RESTORED,
            "Restored",
            Impact.Fate.PROTECTED,
            "Protected",
            Impact.Fate.BACKUP_LOST,
            "BackupLost"));

    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        if (detail instanceof SpareLinks spare) {
            out.objects("spareSpectrum", spare.links(), (fields, link) -> {
                fields.text("link", link.link());
                fields.objects("runs", link.runs(), (run, range) -> {
                    run.whole("firstSlot", range.firstSlot());
                    run.whole("slots", range.slots());
                });
            });
            return;
        }
        super.write(out, detail);
        List<ServiceImpact> services = ((Impacts) detail).services();
        if (!services.isEmpty()) {
            out.objects("serviceImpacts", services, (fields, impact) -> {
                fields.text("service", impact.service());
                fields.textUnlessEmpty("customer", impact.customer());
                fields.decimal("gbps", impact.gbps());
                fields.text("fate", ArchiveFields.id(impact.fate()));
                fields.text("text", impact.text());
            });
        }
    }

    @Override
    public Impacts readOfCase(JsonObject fields) {
        return new Impacts(
                super.readOfCase(fields).list(),
                fields.objects(
                        "serviceImpacts",
                        impact -> new ServiceImpact(
                                impact.text("service"),
                                impact.text("customer", ""),
                                impact.decimal("gbps"),
                                ArchiveFields.one(impact, "fate", Impact.Fate.values(), ArchiveFields::id),
                                impact.text("text"))));
    }

    @Override
    public @Nullable SpareLinks readOfAnswer(JsonObject fields) {
        List<SpareLinks.OnLink> links = fields.objects(
                "spareSpectrum",
                link -> new SpareLinks.OnLink(
                        link.text("link"),
                        link.objects("runs", run -> new SlotRange(run.whole("firstSlot"), run.whole("slots")))));
        return links.isEmpty() ? null : new SpareLinks(links);
    }

    /** The spectrum that an answer's base keeps for restoration. It has no rows if there is none. */
    public static Table spareSpectrum(Answer answer) {
        List<SpareLinks.OnLink> links = answer.detail() instanceof SpareLinks spare ? spare.links() : List.of();
        return new Table(
                "Spare spectrum",
                List.of("link", "spareSlots", "slots"),
                links.stream()
                        .map(link -> Table.row(
                                link.link(),
                                link.slots(),
                                link.runs().stream()
                                        .map(run -> run.firstSlot()
                                                + (run.slots() == 1 ? "" : " to " + (run.endSlot() - 1)))
                                        .collect(Collectors.joining(", "))))
                        .toList());
    }

    @Override
    public Optional<CaseChart> chart(Answer answer) {
        Map<String, CutLoss> losses = new LinkedHashMap<>();
        answer.cases().stream().filter(Case::isDone).forEach(each -> losses.put(each.name(), CutLoss.of(each)));
        boolean inSlots = losses.values().stream().allMatch(loss -> loss.gbps().signum() == 0)
                && losses.values().stream().anyMatch(loss -> loss.slots() > 0);
        return Optional.of(new LossChart(
                losses.entrySet().stream()
                        .map(cut -> new LossChart.Bar(
                                cut.getKey(),
                                inSlots
                                        ? cut.getValue().slots()
                                        : cut.getValue().gbps().doubleValue(),
                                cut.getValue().customers().isEmpty()
                                        ? ""
                                        : Words.some(cut.getValue().customers(), NAMED_IN_BRIEF)))
                        .sorted(Comparator.comparingDouble(bar -> -bar.lost()))
                        .toList(),
                inSlots ? "slots" : "Gb/s"));
    }

    @Override
    public String chartCaption() {
        return "The traffic that each cut loses for good.";
    }

    @Override
    public List<String> serviceColumns() {
        return Stream.concat(
                        Stream.of("gbpsLost"),
                        Stream.of("services", "customers", "ids")
                                .flatMap(what -> FATES.values().stream().map(fate -> what + fate)))
                .toList();
    }

    @Override
    public Map<String, Object> cells(Case each) {
        Map<String, Object> cells = new HashMap<>(super.cells(each));
        Impacts impacts = Impacts.of(each);
        cells.put("gbpsLost", ServiceImpact.totalGbps(impacts.services(Impact.Fate.LOST)));
        FATES.forEach((fate, name) -> {
            List<ServiceImpact> hit = impacts.services(fate);
            cells.put("services" + name, hit.size());
            cells.put("customers" + name, inOneCell(ServiceImpact.customers(hit)));
            cells.put("ids" + name, inOneCell(ids(hit)));
        });
        return cells;
    }

    /** Semicolons part them, since a customer's name may hold a comma. */
    private static String inOneCell(List<String> names) {
        int fitting = 0;
        for (int chars = 0;
                fitting < names.size() && chars + names.get(fitting).length() <= MAX_CELL_CHARS;
                fitting++) {
            chars += names.get(fitting).length() + 2;
        }
        return String.join("; ", names.subList(0, fitting))
                + (fitting < names.size() ? " and " + (names.size() - fitting) + " more" : "");
    }

    private static List<String> ids(List<ServiceImpact> impacts) {
        return impacts.stream().map(ServiceImpact::service).toList();
    }

    @Override
    public Optional<Table> brief(Answer answer) {
        List<Case> done = answer.cases().stream().filter(Case::isDone).toList();
        if (done.stream().allMatch(each -> each.result().scenario().services().isEmpty())) {
            return Optional.of(ofChannels(answer));
        }
        return Optional.of(new Table(
                        answer.question().title(),
                        List.of(
                                "case",
                                "status",
                                "gbpsLost",
                                "servicesLost",
                                "restored",
                                "protected",
                                "backupLost",
                                "channelsHit",
                                "channelsLost",
                                "Gb/s lost with channels",
                                "customersLost",
                                "note"),
                        answer.cases().stream().map(CutFormat::briefRow).toList())
                .withoutEmptyColumns(1));
    }

    private static Table ofChannels(Answer answer) {
        return new Table(
                        answer.question().title(),
                        List.of(
                                "case",
                                "status",
                                "Gb/s lost",
                                "slots lost",
                                "lost",
                                "narrowed",
                                "restored",
                                "protected",
                                "backupLost",
                                "needNewEquipment",
                                "customersLost",
                                "note"),
                        answer.cases().stream()
                                .map(each -> {
                                    if (!each.isDone()) {
                                        return Table.row(
                                                each.name(),
                                                each.status(),
                                                null,
                                                null,
                                                null,
                                                null,
                                                null,
                                                null,
                                                null,
                                                null,
                                                null,
                                                each.note());
                                    }
                                    Impacts impacts = Impacts.of(each);
                                    CutLoss loss = CutLoss.of(each);
                                    return Table.row(
                                            each.name(),
                                            null,
                                            loss.gbps().signum() == 0 ? null : loss.gbps(),
                                            unlessZero(loss.slots()),
                                            impacts.count(Impact.Fate.LOST),
                                            unlessZero(impacts.count(Impact.Fate.NARROWED)),
                                            impacts.count(Impact.Fate.RESTORED),
                                            impacts.count(Impact.Fate.PROTECTED),
                                            unlessZero(impacts.count(Impact.Fate.BACKUP_LOST)),
                                            unlessZero(impacts.needingEquipment()),
                                            loss.customers().isEmpty()
                                                    ? null
                                                    : Words.some(loss.customers(), NAMED_IN_BRIEF),
                                            each.note());
                                })
                                .toList())
                .withoutEmptyColumns(1);
    }

    private static @Nullable Long unlessZero(long count) {
        return count == 0 ? null : count;
    }

    private static List<Object> briefRow(Case each) {
        if (!each.isDone()) {
            return Table.row(
                    each.name(), each.status(), null, null, null, null, null, null, null, null, null, each.note());
        }
        Impacts impacts = Impacts.of(each);
        List<ServiceImpact> lost = impacts.services(Impact.Fate.LOST);
        CutLoss loss = CutLoss.of(each);
        List<String> customers = loss.customers();
        return Table.row(
                each.name(),
                null,
                ServiceImpact.totalGbps(lost),
                lost.size(),
                impacts.services(Impact.Fate.RESTORED).size(),
                impacts.services(Impact.Fate.PROTECTED).size(),
                impacts.services(Impact.Fate.BACKUP_LOST).size(),
                impacts.list().size(),
                impacts.count(Impact.Fate.LOST),
                each.result().scenario().requests().isEmpty() ? null : loss.gbps(),
                customers.isEmpty() ? null : Words.some(customers, NAMED_IN_BRIEF),
                null);
    }

    @Override
    public Table servicesHit(List<Case> cases) {
        return new Table(
                "Services hit",
                List.of("case", "service", "customer", "gbps", "fate", "detail"),
                cases.stream()
                        .flatMap(each -> Impacts.of(each).services().stream()
                                .map(impact -> Table.row(
                                        each.name(),
                                        impact.service(),
                                        impact.customer().isEmpty() ? null : impact.customer(),
                                        impact.gbps(),
                                        impact.fate().id(),
                                        impact.text())))
                        .toList());
    }

    /** A row for each cut and fate, which names at most so many services and as many customers. */
    private static Table byFate(List<Case> cases, int most) {
        List<List<Object>> rows = new ArrayList<>();
        for (Case each : cases) {
            for (Impact.Fate fate : FATES.keySet()) {
                List<ServiceImpact> hit = Impacts.of(each).services(fate);
                List<String> customers = ServiceImpact.customers(hit);
                if (!hit.isEmpty()) {
                    rows.add(Table.row(
                            each.name(),
                            fate.id(),
                            ServiceImpact.totalGbps(hit),
                            customers.isEmpty() ? null : Words.some(customers, most),
                            Words.some(ids(hit), most)));
                }
            }
        }
        return new Table("Services by fate", List.of("case", "fate", "gbps", "customers", "services"), rows);
    }

    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return Stream.concat(
                        super.details(answer, cases).stream(), Stream.of(servicesHit(cases), spareSpectrum(answer)))
                .toList();
    }

    @Override
    public Optional<Overview> overview(CaseResult base, Answer answer) {
        return Optional.of(CutOverview.of(base, answer));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        return Stream.of(
                        Stream.of(new Captioned(
                                "The customers and the services that each cut hits.",
                                byFate(answer.cases(), Integer.MAX_VALUE))),
                        answer.cases().stream()
                                .limit(MAX_CASES_IN_REPORT)
                                .map(each -> new Captioned(
                                        "The services hit by \"" + each.name() + "\".",
                                        servicesHit(List.of(each)).without("case"))),
                        super.inReport(base, answer).stream(),
                        Stream.of(new Captioned("The spectrum that is kept for restoration.", spareSpectrum(answer))))
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public List<Table> inSummary(Scenario base, Answer answer) {
        return List.of(
                answer.cases().size() == 1
                        ? servicesHit(answer.cases()).without("case")
                        : byFate(answer.cases(), NAMED_IN_BRIEF));
    }
}
