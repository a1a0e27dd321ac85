package flexgrid.io.study;

import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.table.Table;
import flexgrid.model.Grid;
import flexgrid.model.LinkUse;
import flexgrid.model.Objective;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Difference;
import flexgrid.study.Impact;
import flexgrid.study.LoadQuestion;
import flexgrid.study.Question;
import flexgrid.study.StudyResult;
import flexgrid.study.retune.Move;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's results as tables. docs/studies.md describes the columns. */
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

    /** A sheet holds little more. */
    private static final int MAX_BLOCKED_ROWS = 1_000_000;

    private StudyTables() {}

    /** A row for each case. The base is not a case. */
    public static Table cases(StudyResult result) {
        boolean simulated = result.answers().stream().anyMatch(answer -> answer.question() instanceof LoadQuestion);
        return new Table(
                "Cases",
                Stream.concat(CASE_COLUMNS.stream(), simulated ? LoadTables.COLUMNS.stream() : Stream.empty())
                        .toList(),
                result.answers().stream()
                        .flatMap(answer -> answer.cases().stream()
                                .map(each -> Stream.concat(
                                                row(each, answer.question()).stream(),
                                                simulated ? LoadTables.cells(each).stream() : Stream.empty())
                                        .toList()))
                        .toList());
    }

    /** The case that an answer starts from, and then its own. */
    public static List<Case> withBase(StudyResult result, Answer answer) {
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
        if (answer.question() instanceof LoadQuestion) {
            return LoadTables.brief(answer);
        }
        List<Case> cases = withBase(result, answer);
        boolean spans = cases.stream()
                .anyMatch(each ->
                        each.isDone() && each.result().judgedBy().equals(ObjectiveFunction.of(Objective.MIN_SPECTRUM)));
        boolean costs = cases.stream()
                .allMatch(each ->
                        !each.isDone() || each.result().judgedBy().equals(ObjectiveFunction.of(Objective.MIN_COST)));
        boolean otherReference = answer.question().details().contains(Question.Detail.VERSUS);
        List<List<Object>> rows = IntStream.range(0, cases.size())
                .mapToObj(i -> row(cases.get(i), i == 0 ? null : answer.question()))
                .toList();
        return new Table(answer.question().title(), CASE_COLUMNS, rows)
                .select(
                        "case",
                        "status",
                        costs ? "" : "profit",
                        costs ? "" : "upperBound",
                        "cost",
                        "costLowerBound",
                        "gapPercent",
                        spans ? "slotsSpanned" : "",
                        spans ? "lowerBound" : "",
                        "change",
                        "changeGHz",
                        otherReference ? "versus" : "",
                        "proved",
                        "served",
                        "blocked",
                        "transceivers",
                        "lost",
                        cases.stream().anyMatch(each -> each.needingEquipment() > 0) ? "needNewEquipment" : "",
                        "narrowed",
                        "restored",
                        "protected",
                        cases.stream().anyMatch(each -> each.count(Impact.Fate.BACKUP_LOST) > 0) ? "backupLost" : "",
                        "retunes",
                        "seconds",
                        "note")
                .withoutEmptyColumns(1);
    }

    /** For people, not scripts: where nobody entered a profit, its columns are headed by what it counts. */
    public static UnaryOperator<Table> inWordsOf(StudyResult result, Answer answer) {
        ObjectiveFunction.StudyWording words = CaseResult.profitOf(withBase(result, answer).stream()
                        .filter(Case::isDone)
                        .map(Case::result)
                        .toList())
                .studyWording();
        Map<String, String> headings = words.unit().isEmpty()
                ? Map.of()
                : Map.of("profit", words.unit() + " served", "profitLost", words.unit() + " lost");
        return table -> new Table(
                table.name(),
                table.header().stream()
                        .map(name -> headings.getOrDefault(name, name))
                        .toList(),
                table.rows());
    }

    public static Table moves(List<Case> cases) {
        List<List<Object>> rows = new ArrayList<>();
        for (Case each : cases) {
            int step = 0;
            for (Move move : each.moves()) {
                Grid grid = each.result().scenario().grid();
                rows.add(Table.row(
                        each.name(),
                        ++step,
                        move.request(),
                        move.backup() ? "backup" : "working",
                        move.from().firstSlot(),
                        move.to().firstSlot(),
                        move.to().slots(),
                        grid.centreTHz(move.from()),
                        grid.centreTHz(move.to()),
                        move.hitless(),
                        move.makesRoomFor()));
            }
        }
        return new Table(
                "Moves",
                List.of(
                        "case",
                        "step",
                        "request",
                        "leg",
                        "fromSlot",
                        "toSlot",
                        "slots",
                        "fromTHz",
                        "toTHz",
                        "hitless",
                        "makesRoomFor"),
                rows);
    }

    public static Table impacts(List<Case> cases) {
        return new Table(
                "Channels hit",
                List.of("case", "request", "fate", "profitLost", "detail", "withNewEquipment"),
                cases.stream()
                        .flatMap(each -> each.impacts().stream()
                                .map(impact -> Table.row(
                                        each.name(),
                                        impact.request(),
                                        impact.fate().id(),
                                        impact.profitLost(),
                                        impact.text(),
                                        impact.withNewEquipment().isEmpty() ? null : impact.withNewEquipment())))
                        .toList());
    }

    /** The blocked requests with their reasons. Those that a case leaves out because the base blocks them are the base's. */
    public static Table blocked(List<Case> cases) {
        return new Table(
                "Blocked",
                List.of("case", "request", "cause", "link", "reason"),
                cases.stream()
                        .filter(Case::isDone)
                        .flatMap(each -> each.result().plan().blocked().stream()
                                .map(blocked -> Table.row(
                                        each.name(),
                                        blocked.request(),
                                        blocked.reason().cause().id(),
                                        blocked.reason().link(),
                                        blocked.reason().text())))
                        .limit(MAX_BLOCKED_ROWS)
                        .toList());
    }

    /** What each case must buy, by site and mode. */
    public static Table purchases(List<Case> cases) {
        List<List<Object>> rows = new ArrayList<>();
        for (Case each : cases.stream().filter(Case::isDone).toList()) {
            for (BillOfMaterials.Item item : each.result().bill().items()) {
                if (item.toBuy() > 0) {
                    rows.add(Table.row(
                            each.name(),
                            item.site(),
                            item.regenerator() ? "regenerator" : "terminal",
                            item.mode(),
                            item.toBuy(),
                            new BillOfMaterials(List.of(item))
                                    .cost(BillOfMaterials.Item::toBuy)
                                    .orElse(null)));
                }
            }
        }
        return new Table("To buy", List.of("case", "site", "use", "mode", "transceivers", "cost"), rows);
    }

    /** The same for those cases of some answers whose question is about that. */
    public static Table purchases(Stream<Answer> answers) {
        return purchases(answers.filter(answer -> answer.question().details().contains(Question.Detail.PURCHASES))
                .flatMap(answer -> answer.cases().stream())
                .toList());
    }

    public static Table linkRanking(List<LinkUse> ranking) {
        return new Table(
                "Links by price",
                List.of("rank", "link", "pricePerSlot", "usedSlots", "freeSlots"),
                IntStream.range(0, ranking.size())
                        .mapToObj(i -> Table.row(
                                i + 1,
                                ranking.get(i).link(),
                                BigDecimal.valueOf(ranking.get(i).pricePerSlot())
                                        .round(new MathContext(4)),
                                ranking.get(i).usedSlots(),
                                ranking.get(i).freeSlots()))
                        .toList());
    }

    /** The moves or impacts of one case, without the column that names it. */
    public static Table withoutCase(Table table) {
        return table.select(table.header().stream().skip(1).toArray(String[]::new))
                .withoutEmptyColumns(1);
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
                CASE_COLUMNS,
                result.bases().stream().map(each -> row(each, null)).toList());
        List<LinkUse> ranking = result.answers().stream()
                .map(Answer::linkRanking)
                .filter(links -> !links.isEmpty())
                .findFirst()
                .orElse(List.of());
        Stream<Table> details = Stream.of(
                findings,
                impacts(result.cases()),
                moves(result.cases()),
                purchases(result.answers().stream()),
                linkRanking(ranking),
                LoadTables.refusals(result.cases(), Integer.MAX_VALUE),
                blocked(Stream.concat(result.bases().stream(), result.cases().stream())
                        .toList()));
        return Stream.concat(
                        Stream.of(cases(result), base.withoutEmptyColumns(1)),
                        details.filter(table -> !table.rows().isEmpty()))
                .toList();
    }

    private static List<Object> row(Case each, @Nullable Question question) {
        Set<Question.Detail> details = question == null ? Set.of() : question.details();
        Optional<CaseResult> solved = Optional.ofNullable(each.solved());
        Optional<Difference> change = Optional.ofNullable(each.change());
        Optional<Case> hit = Optional.of(each)
                .filter(done -> done.isDone()
                        && (details.contains(Question.Detail.FATES)
                                || !done.impacts().isEmpty()));
        boolean retunes = each.isDone()
                && (details.contains(Question.Detail.RETUNES) || !each.moves().isEmpty());
        return Table.row(
                each.name(),
                cell(solved.map(CaseResult::profit)),
                cell(solved.map(CaseResult::upperBound)),
                cell(solved.map(CaseResult::served)),
                cell(solved.map(CaseResult::blocked)),
                question == null ? null : StudyKinds.of(question).id(),
                each.status(),
                cell(solved.map(done -> done.score().gapPercent())),
                amount(change, false),
                amount(change, true),
                cell(change.map(Difference::versus)),
                cell(change.map(Difference::proved)),
                cell(solved.map(done -> done.plan().slotsSpanned())),
                cell(solved.map(done -> done.plan().lowerBound())),
                cell(hit.map(done -> done.count(Impact.Fate.LOST))),
                cell(hit.map(done -> done.count(Impact.Fate.NARROWED))),
                cell(hit.map(done -> done.count(Impact.Fate.RESTORED))),
                cell(hit.filter(done -> details.contains(Question.Detail.FATES))
                        .map(done -> done.count(Impact.Fate.PROTECTED))),
                retunes ? each.moves().size() : null,
                details.contains(Question.Detail.SECONDS) && each.isDone()
                        ? BigDecimal.valueOf(each.time().toMillis(), 3)
                        : null,
                each.note(),
                cell(solved.map(done -> done.plan().cost())),
                cell(solved.map(done -> done.plan().costLowerBound())),
                cell(solved.map(done -> done.bill().count(BillOfMaterials.Item::count))
                        .filter(count -> count > 0)),
                cell(hit.filter(done -> details.contains(Question.Detail.FATES))
                        .map(done -> done.count(Impact.Fate.BACKUP_LOST))),
                cell(hit.map(Case::needingEquipment)));
    }

    private static @Nullable Object amount(Optional<Difference> change, boolean ofSpectrum) {
        return cell(change.filter(difference ->
                        difference.objective().equals(ObjectiveFunction.of(Objective.MIN_SPECTRUM)) == ofSpectrum)
                .map(Difference::amount));
    }

    private static @Nullable Object cell(Optional<?> value) {
        return value.orElse(null);
    }
}
