package flexgrid.io.answer;

import flexgrid.chart.BlockingChart;
import flexgrid.chart.CaseChart;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.solver.load.Policy;
import flexgrid.solver.load.Simulation;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import flexgrid.study.load.Blocking;
import flexgrid.study.load.LoadQuestion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cases that are simulations, each with its {@link Blocking}. docs/reference/studies.md describes the columns. */
public final class BlockingFormat implements AnswerFormat {
    private static final int MAX_LINKS_IN_REPORT = 3;
    private static final List<String> COLUMNS = List.of(
            "erlang",
            "policy",
            "blockingPercent",
            "blockingLowPercent",
            "blockingHighPercent",
            "upperLimit",
            "gbpsBlockingPercent",
            "gbpsBlockingLowPercent",
            "gbpsBlockingHighPercent",
            "arrivals",
            "refused",
            "retuned");

    @Override
    public List<String> columns() {
        return COLUMNS;
    }

    @Override
    public Map<String, Object> cells(Case each) {
        return Blocking.of(each)
                .map(blocking -> AnswerFormat.byColumn(COLUMNS, row(blocking)))
                .orElse(Map.of());
    }

    private static List<Object> row(Blocking blocking) {
        Blocking.Estimate requests = blocking.byRequest();
        Blocking.Estimate gbps = blocking.byGbps();
        return Table.row(
                blocking.erlang(),
                blocking.policy().id(),
                Blocking.rounded(requests.percent()),
                Blocking.rounded(requests.lowPercent()),
                Blocking.rounded(requests.highPercent()),
                requests.upperLimit(),
                gbps == null ? null : Blocking.rounded(gbps.percent()),
                gbps == null ? null : Blocking.rounded(gbps.lowPercent()),
                gbps == null ? null : Blocking.rounded(gbps.highPercent()),
                blocking.arrivals(),
                blocking.refused(),
                blocking.retunes());
    }

    @Override
    public Optional<Table> brief(Answer answer) {
        return Optional.of(new Table(
                        answer.question().title(),
                        List.of("case", "blocking", "of Gb/s", "arrivals", "refused", "retuned", "note"),
                        answer.cases().stream()
                                .map(each -> {
                                    Blocking blocking = Blocking.of(each).orElse(null);
                                    return blocking == null
                                            ? Table.row(each.name(), each.status(), null, null, null, null, each.note())
                                            : Table.row(
                                                    each.name(),
                                                    blocking.byRequest().text(),
                                                    blocking.byGbps() == null
                                                            ? null
                                                            : blocking.byGbps().text(),
                                                    blocking.arrivals(),
                                                    blocking.refused(),
                                                    blocking.retunes() == 0 ? null : blocking.retunes(),
                                                    null);
                                })
                                .toList())
                .withoutEmptyColumns(1));
    }

    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return List.of(refusals(cases, Integer.MAX_VALUE));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        return List.of(new Captioned(
                "The refusals by cause, and by the links that are blamed most.",
                refusals(answer.cases(), MAX_LINKS_IN_REPORT)));
    }

    /** Each case's refusals by cause, and then by the links that are blamed most. */
    private static Table refusals(List<Case> cases, int mostLinks) {
        List<List<Object>> rows = new ArrayList<>();
        for (Case each : cases) {
            Blocking blocking = Blocking.of(each).orElse(null);
            if (blocking != null) {
                blocking.causes()
                        .forEach((cause, count) -> rows.add(Table.row(
                                each.name(),
                                cause.id(),
                                null,
                                count,
                                Blocking.rounded(100.0 * count / blocking.refused()))));
                blocking.links().entrySet().stream()
                        .limit(mostLinks)
                        .forEach(link -> rows.add(Table.row(
                                each.name(),
                                null,
                                link.getKey(),
                                link.getValue(),
                                Blocking.rounded(100.0 * link.getValue() / blocking.refused()))));
            }
        }
        return new Table("Refusals", List.of("case", "cause", "link", "refused", "sharePercent"), rows);
    }

    @Override
    public Optional<CaseChart> chart(Answer answer) {
        return Optional.of(new BlockingChart(
                answer.cases().stream().flatMap(BlockingFormat::sample).toList(),
                ((LoadQuestion) answer.question()).targetPercent().doubleValue()));
    }

    @Override
    public String chartCaption() {
        return "The share of arrivals that is refused, with its 95% confidence interval.";
    }

    private static Stream<BlockingChart.Sample> sample(Case each) {
        return Blocking.of(each).stream().map(blocking -> {
            Blocking.Estimate share = blocking.byRequest();
            return new BlockingChart.Sample(
                    new CaseChart.Mark(each.name(), each.name() + "\n" + share.text()),
                    blocking.policy().id(),
                    blocking.erlang().doubleValue(),
                    share.percent(),
                    share.lowPercent(),
                    share.highPercent(),
                    share.upperLimit());
        });
    }

    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        out.object("blocking", (Blocking) detail, BlockingFormat::writeBlocking);
    }

    @Override
    public @Nullable Detail readOfCase(JsonObject fields) {
        return fields.objectOrNull("blocking", BlockingFormat::readBlocking);
    }

    private static void writeBlocking(JsonOutput out, Blocking blocking) throws IOException {
        out.decimal("erlang", blocking.erlang());
        out.text("policy", blocking.policy().id());
        out.scalar("arrivals", blocking.arrivals());
        out.scalar("refused", blocking.refused());
        out.object("byRequest", blocking.byRequest(), BlockingFormat::writeEstimate);
        out.object("byGbps", blocking.byGbps(), BlockingFormat::writeEstimate);
        out.scalar("retunes", blocking.retunes());
        writeRefusals(out, "causes", blocking.causes(), Simulation.Refusal::id);
        writeRefusals(out, "links", blocking.links(), link -> link);
    }

    private static Blocking readBlocking(JsonObject fields) {
        return new Blocking(
                fields.decimal("erlang"),
                ArchiveFields.one(fields, "policy", Policy.values(), Policy::id),
                ArchiveFields.count(fields, "arrivals"),
                ArchiveFields.count(fields, "refused"),
                Objects.requireNonNullElse(
                        fields.objectOrNull(fields.required("byRequest"), BlockingFormat::readEstimate),
                        new Blocking.Estimate(0, 0, 0, false)),
                fields.objectOrNull("byGbps", BlockingFormat::readEstimate),
                ArchiveFields.count(fields, "retunes"),
                readRefusals(
                        fields,
                        "causes",
                        cause -> ArchiveFields.one(cause, "id", Simulation.Refusal.values(), Simulation.Refusal::id)),
                readRefusals(fields, "links", link -> link.text("id")));
    }

    private static void writeEstimate(JsonOutput out, Blocking.Estimate estimate) throws IOException {
        out.real("percent", estimate.percent());
        out.real("lowPercent", estimate.lowPercent());
        out.real("highPercent", estimate.highPercent());
        out.flag("upperLimit", estimate.upperLimit(), false);
    }

    private static Blocking.Estimate readEstimate(JsonObject fields) {
        return new Blocking.Estimate(
                fields.decimal("percent").doubleValue(),
                fields.decimal("lowPercent").doubleValue(),
                fields.decimal("highPercent").doubleValue(),
                fields.flag("upperLimit", false));
    }

    private static <K> void writeRefusals(JsonOutput out, String key, Map<K, Long> refusals, Function<K, String> id)
            throws IOException {
        out.objects(key, List.copyOf(refusals.entrySet()), (inner, entry) -> {
            inner.text("id", id.apply(entry.getKey()));
            inner.scalar("refused", entry.getValue());
        });
    }

    private static <K> Map<K, Long> readRefusals(JsonObject fields, String key, Function<JsonObject, K> id) {
        Map<K, Long> refusals = new LinkedHashMap<>();
        fields.objects(key, entry -> Map.entry(id.apply(entry), ArchiveFields.count(entry, "refused")))
                .forEach(entry -> refusals.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(refusals);
    }
}
