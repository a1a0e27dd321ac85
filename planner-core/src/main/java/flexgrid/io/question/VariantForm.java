package flexgrid.io.question;

import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.objective.OwnProfits;
import flexgrid.study.variant.VariantEdits;
import flexgrid.study.variant.VariantQuestion;
import flexgrid.text.Names;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The fields of a variant's form. Edits that they cannot express are made in a copy of the scenario, or in the study file. */
final class VariantForm {
    private static final Prompt NAME = new Prompt("name", "Name");
    private static final Prompt ADD_REQUESTS = new Prompt("addRequests", "Add requests");
    private static final Prompt REMOVE_REQUESTS = new Prompt("removeRequests", "Remove requests");
    private static final Prompt ADD_LINKS = new Prompt("addLinks", "Add links");
    private static final Prompt REMOVE_LINKS = new Prompt("removeLinks", "Remove links");
    private static final Prompt PARALLEL = new Prompt("parallel", "Second fibre beside");
    private static final Prompt FACTOR = new Prompt("factor", "Multiply profits by");
    private static final Prompt FACTOR_OF = new Prompt("factorOf", "… of the requests");
    private static final Prompt REMOVE_MODES = new Prompt("removeModes", "Remove modes");
    private static final Prompt RESERVE = new Prompt("reserve", "Reserve slots");
    private static final Prompt RESERVE_ON = new Prompt("reserveOn", "… on the links");
    private static final Prompt RELEASE = new Prompt("release", "Release reservations");

    private static final String REQUEST_LINE = "from, to, size";
    private static final String LINK_LINE = "from, to, km";

    private VariantForm() {}

    static List<FormField> fields(Scenario base) {
        List<String> nodes = StudyKind.nodeIds(base);
        List<String> links = StudyKind.linkIds(base);
        List<String> requests = StudyKind.requestIds(base);
        return List.of(
                NAME.typed("", ""),
                ADD_REQUESTS
                        .lines(REQUEST_LINE + ", and perhaps a profit (a line each), as in A, B, 400G")
                        .naming(nodes),
                REMOVE_REQUESTS.typed("", "none").naming(requests),
                ADD_LINKS.lines(LINK_LINE + " (a line each)").naming(nodes),
                REMOVE_LINKS.typed("", "none").naming(links),
                PARALLEL.typed("", "none").naming(links),
                FACTOR.typed("", "such as 1.2"),
                FACTOR_OF.typed("", "all").naming(requests),
                REMOVE_MODES
                        .typed("", "none")
                        .naming(base.usableModes().stream().map(Mode::name).toList()),
                RESERVE.typed("", "such as 100-107"),
                RESERVE_ON.typed("", "all").naming(links),
                RELEASE.typed("", "none")
                        .naming(base.reserved().stream()
                                .map(Reservation::name)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .toList()));
    }

    /** Empty if the variant has more than the fields can hold. */
    static Optional<FormValues> of(VariantQuestion question, Scenario base) {
        VariantEdits edits = question.edits();
        if (question.source() != null || !fitsTheFields(edits, base)) {
            return Optional.empty();
        }
        FormValues form = FormValues.NONE
                .with(NAME, question.name())
                .with(
                        ADD_REQUESTS,
                        lines(
                                edits.requests(),
                                request -> List.of(
                                        request.from(),
                                        request.to(),
                                        QuestionParser.size(request.demand()),
                                        OwnProfits.perUnit(request.demand()))))
                .with(REMOVE_REQUESTS, edits.removeRequests())
                .with(
                        ADD_LINKS,
                        lines(
                                edits.links(),
                                link -> List.of(link.from(), link.to(), Objects.requireNonNull(link.lengthKm()))))
                .with(REMOVE_LINKS, edits.removeLinks())
                .with(PARALLEL, edits.parallelFibres())
                .with(REMOVE_MODES, edits.removeModes())
                .with(RELEASE, edits.removeReserved());
        for (VariantEdits.ProfitChange change : edits.profits()) {
            form = form.with(FACTOR, change.factor()).with(FACTOR_OF, change.requests());
        }
        for (Reservation area : edits.reserved()) {
            form = form.with(
                            RESERVE,
                            area.range().firstSlot() + "-" + (area.range().endSlot() - 1))
                    .with(RESERVE_ON, area.links());
        }
        return Optional.of(form);
    }

    /** The form names what it adds by itself, so it cannot hold a row that replaces one of the base's. */
    private static boolean fitsTheFields(VariantEdits edits, Scenario base) {
        return edits.nodes().isEmpty()
                && edits.modes().isEmpty()
                && edits.settings().isEmpty()
                && edits.profits().size() <= 1
                && edits.reserved().size() <= 1
                && edits.reserved().stream().allMatch(area -> area.name().isEmpty())
                && edits.requests().stream()
                        .allMatch(request -> QuestionParser.isPlain(request)
                                && !base.requestsById().containsKey(request.id()))
                && edits.links().stream()
                        .allMatch(link -> link.lengthKm() != null
                                && link.equals(Link.of(link.id(), link.from(), link.to(), link.lengthKm()))
                                && !base.topology().linksById().containsKey(link.id()));
    }

    private static <T> String lines(List<T> rows, Function<T, List<Object>> cells) {
        return rows.stream().map(cells).map(QuestionParser::listed).collect(Collectors.joining("\n"));
    }

    static VariantQuestion read(FormValues form, Scenario base) {
        Set<String> requestIds = new HashSet<>(base.requestsById().keySet());
        List<Request> requests = rows(form, ADD_REQUESTS, REQUEST_LINE, 1).stream()
                .map(row -> Request.of(
                        Names.take("new", Names.Suffix.PLAIN, requestIds),
                        row.get(0),
                        row.get(1),
                        QuestionParser.demandIn(
                                base,
                                ADD_REQUESTS.label(),
                                row.get(2),
                                row.size() > 3
                                        ? QuestionParser.number(ADD_REQUESTS.label(), row.get(3))
                                        : BigDecimal.ONE)))
                .toList();
        Set<String> linkIds = new HashSet<>(base.topology().linksById().keySet());
        List<Link> links = rows(form, ADD_LINKS, LINK_LINE, 0).stream()
                .map(row -> Link.of(
                        Names.take(row.get(0) + "-" + row.get(1), Names.Suffix.PLAIN, linkIds),
                        row.get(0),
                        row.get(1),
                        QuestionParser.number(ADD_LINKS.label(), row.get(2)).doubleValue()))
                .toList();
        boolean scales = form.has(FACTOR) || form.has(FACTOR_OF);
        boolean reserves = form.has(RESERVE) || form.has(RESERVE_ON);
        VariantEdits edits = new VariantEdits(
                form.list(REMOVE_REQUESTS),
                form.list(REMOVE_LINKS),
                form.list(REMOVE_MODES),
                form.list(RELEASE),
                List.of(),
                links,
                form.list(PARALLEL),
                requests,
                List.of(),
                reserves ? List.of(reservation(form)) : List.of(),
                scales ? List.of(new VariantEdits.ProfitChange(form.list(FACTOR_OF), form.number(FACTOR))) : List.of(),
                Map.of());
        return new VariantQuestion(form.text(NAME), null, edits);
    }

    private static Reservation reservation(FormValues form) {
        String[] ends = form.text(RESERVE).split("[-–]", 2);
        int first = QuestionParser.whole(RESERVE.label(), ends[0]);
        return Reservation.of(
                form.list(RESERVE_ON), first, QuestionParser.whole(RESERVE.label(), ends[ends.length - 1]) - first + 1);
    }

    private static List<List<String>> rows(FormValues form, Prompt prompt, String shape, int optionalCells) {
        List<List<String>> rows = new ArrayList<>();
        for (String line :
                form.text(prompt).lines().filter(text -> !text.isBlank()).toList()) {
            List<String> cells = QuestionParser.list(line.replace('\t', ','));
            int extra = cells.size() - QuestionParser.list(shape).size();
            if (extra < 0 || extra > optionalCells) {
                throw new InputException(
                        prompt.label(),
                        Suggestions.quoted(line) + " cannot be read. Write each line as " + shape + ".");
            }
            rows.add(cells);
        }
        return rows;
    }
}
