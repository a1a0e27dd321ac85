package flexgrid.io.study;

import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.question.StudyKind;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.report.PlanSentence;
import flexgrid.io.table.Table;
import flexgrid.model.Blocked;
import flexgrid.model.Objective;
import flexgrid.model.Status;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Difference;
import flexgrid.study.Question;
import flexgrid.study.StudyResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's results as tables. docs/reference/studies.md describes the columns. */
public final class StudyTables {
    private static final List<String> CASE_COLUMNS = List.of(
            "case",
            "profit",
            "upperBound",
            "served",
            "blocked",
            "question",
            "status",
            "gapPercent",
            "change",
            "changeGHz",
            "versus",
            "proved",
            "slotsSpanned",
            "lowerBound",
            "lost",
            "narrowed",
            "restored",
            "protected",
            "retunes",
            "seconds",
            "note",
            "cost",
            "costLowerBound",
            "transceivers",
            "backupLost",
            "needNewEquipment");

    /** They follow the columns of the kinds, where some case has services. */
    private static final List<String> SERVICE_COLUMNS = List.of("serviceGbps", "changeServiceGbps", "trunks");

    private static final Map<String, String> SERVICE_HEADINGS = Map.of(
            "gbps",
            "Gb/s",
            "gbpsLost",
            "Gb/s lost",
            "switchedGbps",
            "Gb/s switched",
            "serviceGbps",
            "Gb/s of services",
            "changeServiceGbps",
            "change in Gb/s");

    private static final List<String> PLAN_COLUMNS =
            Stream.concat(CASE_COLUMNS.stream(), SERVICE_COLUMNS.stream()).toList();

    /** These keep their released order, and any other sheet of details follows them. */
    private static final List<String> FIRST_SHEETS =
            List.of("Findings", "Channels hit", "Moves", "To buy", "Links by price", "Refusals");
    /** A sheet holds little more. */
    private static final int MAX_BLOCKED_ROWS = 1_000_000;

    private StudyTables() {}

    /** A row for each case. The base is not a case. */
    public static Table cases(StudyResult result) {
        List<AnswerFormat> formats = StudyKinds.ALL.stream()
                .filter(kind -> result.study().questions().stream().anyMatch(kind.type()::isInstance))
                .map(StudyKind::format)
                .toList();
        List<String> header = new ArrayList<>(CASE_COLUMNS);
        formats.forEach(format -> header.addAll(format.columns()));
        if (Stream.concat(result.bases().stream(), result.cases().stream()).anyMatch(StudyTables::hasServices)) {
            header.addAll(SERVICE_COLUMNS);
            formats.forEach(format -> header.addAll(format.serviceColumns()));
        }
        return new Table(
                "Cases",
                header,
                result.answers().stream()
                        .flatMap(answer -> answer.cases().stream().map(each -> row(header, each, answer.question())))
                        .toList());
    }

    private static boolean hasServices(Case each) {
        return each.isDone() && !each.result().scenario().services().isEmpty();
    }

    /** The case that an answer starts from, and then its own. */
    static List<Case> withBase(StudyResult result, Answer answer) {
        Case base = result.bases().stream()
                .filter(each -> answer.cases().stream()
                        .anyMatch(own ->
                                own.change() != null && own.change().versus().equals(each.name())))
                .findFirst()
                .orElse(result.base());
        return Stream.concat(Stream.of(base), answer.cases().stream()).toList();
    }

    /** A row for each of {@link #withBase}, with only the columns that say something. */
    public static Table brief(StudyResult result, Answer answer) {
        return StudyKinds.formatOf(answer).brief(answer).orElseGet(() -> valuesAndBounds(result, answer));
    }

    private static Table valuesAndBounds(StudyResult result, Answer answer) {
        List<Case> cases = withBase(result, answer);
        boolean spans = cases.stream()
                .anyMatch(each ->
                        each.isDone() && each.result().judgedBy().equals(ObjectiveFunction.of(Objective.MIN_SPECTRUM)));
        boolean costs = cases.stream()
                .allMatch(each ->
                        !each.isDone() || each.result().judgedBy().equals(ObjectiveFunction.of(Objective.MIN_COST)));
        boolean onlyServices = cases.stream()
                .allMatch(each -> !each.isDone()
                        || (hasServices(each)
                                && each.result().scenario().requests().isEmpty()));
        boolean otherReference = cases.stream()
                .anyMatch(each -> each.change() != null
                        && !each.change().versus().equals(cases.get(0).name()));
        List<List<Object>> rows = IntStream.range(0, cases.size())
                .mapToObj(i -> row(PLAN_COLUMNS, cases.get(i), i == 0 ? null : answer.question()))
                .toList();
        return new Table(answer.question().title(), PLAN_COLUMNS, rows)
                .select(
                        "case",
                        "status",
                        costs || onlyServices ? "" : "profit",
                        costs || onlyServices ? "" : "upperBound",
                        costs ? "" : "serviceGbps",
                        "cost",
                        "costLowerBound",
                        "gapPercent",
                        spans ? "slotsSpanned" : "",
                        spans ? "lowerBound" : "",
                        "change",
                        "changeGHz",
                        "changeServiceGbps",
                        otherReference ? "versus" : "",
                        "proved",
                        "served",
                        "blocked",
                        "trunks",
                        "transceivers",
                        "lost",
                        unlessAllZero("needNewEquipment", rows),
                        "narrowed",
                        "restored",
                        "protected",
                        unlessAllZero("backupLost", rows),
                        "retunes",
                        "seconds",
                        "note")
                .withoutEmptyColumns(1);
    }

    private static String unlessAllZero(String column, List<List<Object>> rows) {
        int index = CASE_COLUMNS.indexOf(column);
        return rows.stream().anyMatch(row -> row.get(index) instanceof Number count && count.longValue() > 0)
                ? column
                : "";
    }

    /** For people, not scripts: a status is in words, and where nobody entered a profit, its columns are headed by what it counts. */
    public static UnaryOperator<Table> inWordsOf(StudyResult result, Answer answer) {
        ObjectiveFunction.StudyWording words = CaseResult.profitOf(withBase(result, answer).stream()
                        .filter(Case::isDone)
                        .map(Case::result)
                        .toList())
                .studyWording();
        Map<String, String> headings = new HashMap<>(hasServices(result.base()) ? SERVICE_HEADINGS : Map.of());
        if (!words.unit().isEmpty()) {
            headings.putAll(Map.of("profit", words.unit() + " carried", "profitLost", words.unit() + " lost"));
        }
        return table -> new Table(
                table.name(),
                table.header().stream()
                        .map(name -> headings.getOrDefault(name, name))
                        .toList(),
                table.rows().stream()
                        .map(row -> withStatusInWords(row, table.header().indexOf("status")))
                        .toList());
    }

    private static List<Object> withStatusInWords(List<Object> row, int column) {
        List<Object> said = new ArrayList<>(row);
        Stream.of(Status.values())
                .filter(status -> column >= 0 && status.id().equals(row.get(column)))
                .forEach(status -> said.set(column, PlanSentence.name(status)));
        return said;
    }

    /** What the window shows of one case, or of the answer if none is given. */
    public static Table details(Answer answer, List<Case> one) {
        return StudyKinds.formatOf(answer).details(answer, one).stream()
                .filter(table -> !table.rows().isEmpty())
                .findFirst()
                .map(table -> table.without("case").withoutEmptyColumns(1))
                .orElse(new Table("", List.of(), List.of()));
    }

    /** The blocked requests and services with their reasons. Those that a case leaves out because the base blocks them are the base's. */
    public static Table blocked(List<Case> cases) {
        return new Table(
                "Blocked",
                List.of("case", "request", "cause", "link", "reason"),
                cases.stream()
                        .filter(Case::isDone)
                        .flatMap(each -> Stream.concat(
                                        each.result().plan().blocked().stream(),
                                        each.result().plan().clients().blocked().stream()
                                                .map(service -> new Blocked(service.service(), service.reason())))
                                .map(blocked -> Table.row(
                                        each.name(),
                                        blocked.request(),
                                        blocked.reason().cause().id(),
                                        blocked.reason().link(),
                                        blocked.reason().text())))
                        .limit(MAX_BLOCKED_ROWS)
                        .toList());
    }

    /** The sheets of a workbook. */
    public static List<Table> all(StudyResult result) {
        Table findings = new Table(
                "Findings",
                List.of("question", "finding"),
                result.answers().stream()
                        .flatMap(answer -> answer.findings().stream()
                                .map(finding -> Table.row(answer.question().title(), finding)))
                        .toList());
        Table base = new Table(
                "Base",
                PLAN_COLUMNS,
                result.bases().stream()
                        .map(each -> row(PLAN_COLUMNS, each, null))
                        .toList());
        Map<String, Table> details = new LinkedHashMap<>(Map.of(findings.name(), findings));
        result.answers().stream()
                .flatMap(answer -> StudyKinds.formatOf(answer).details(answer, answer.cases()).stream())
                .distinct()
                .forEach(table -> details.merge(table.name(), table, StudyTables::joined));
        Table blocked = blocked(
                Stream.concat(result.bases().stream(), result.cases().stream()).toList());
        return Stream.concat(
                        Stream.of(cases(result), base.withoutEmptyColumns(1)),
                        Stream.concat(
                                        details.values().stream().sorted(Comparator.comparing(StudyTables::place)),
                                        Stream.of(blocked))
                                .filter(table -> !table.rows().isEmpty()))
                .toList();
    }

    private static int place(Table sheet) {
        return FIRST_SHEETS.contains(sheet.name()) ? FIRST_SHEETS.indexOf(sheet.name()) : FIRST_SHEETS.size();
    }

    private static Table joined(Table one, Table other) {
        return new Table(
                one.name(),
                one.header(),
                Stream.concat(one.rows().stream(), other.rows().stream()).toList());
    }

    /** A base has no question. */
    private static List<Object> row(List<String> header, Case each, @Nullable Question question) {
        Map<String, @Nullable Object> cells = new HashMap<>();
        cells.put("case", each.name());
        cells.put("question", question == null ? null : StudyKinds.of(question).id());
        cells.put("status", each.status());
        cells.put("note", each.note());
        Difference change = each.change();
        if (change != null) {
            boolean ofSpectrum = change.objective().equals(ObjectiveFunction.of(Objective.MIN_SPECTRUM));
            boolean ofServices = change.objective().equals(ObjectiveFunction.ofServices());
            cells.put(ofSpectrum ? "changeGHz" : ofServices ? "changeServiceGbps" : "change", change.amount());
            cells.put("versus", change.versus());
            cells.put("proved", change.proved());
        }
        CaseResult done = each.solved();
        if (done != null) {
            long transceivers = done.bill().count(BillOfMaterials.Item::count);
            cells.put("profit", done.profit());
            cells.put("upperBound", done.upperBound());
            cells.put("served", done.served());
            cells.put("blocked", done.blocked());
            cells.put("gapPercent", done.score().gapPercent());
            cells.put("slotsSpanned", done.plan().slotsSpanned());
            // These bounds speak of plans that serve everything.
            boolean comparable = done.status().servesRequired();
            cells.put("lowerBound", comparable ? done.plan().lowerBound() : null);
            cells.put("cost", done.plan().cost());
            cells.put("costLowerBound", comparable ? done.plan().costLowerBound() : null);
            cells.put("transceivers", transceivers == 0 ? null : transceivers);
            if (hasServices(each)) {
                cells.put("serviceGbps", done.carriedGbps());
                cells.put("trunks", done.plan().clients().trunks().size());
            }
            cells.putAll(
                    question == null
                            ? Map.of()
                            : StudyKinds.of(question).format().cells(each));
        }
        return Table.row(header.stream().map(cells::get).toArray());
    }
}
