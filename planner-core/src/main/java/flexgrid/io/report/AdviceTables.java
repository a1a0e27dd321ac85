package flexgrid.io.report;

import flexgrid.advice.Advice;
import flexgrid.advice.MarginAdviser;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.physics.Decibels;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The lightpaths that lack margin, and the advice on them, as tables and sentences. */
public final class AdviceTables {
    /** Advice takes up to some seconds for each, so no more get it unless they are asked for by name. */
    private static final int MOST_ADVISED = 20;

    public static final String NONE_LACKS = "No live channel lacks margin, and no request is blocked for want of one.";

    private static final List<String> HEADER =
            List.of("request", "option", "kind", "enough", "margin after dB", "step", "gain dB", "change", "remark");

    private AdviceTables() {}

    /** The shortfalls to advise on, and what to say if there are none or more. */
    public record Chosen(List<MarginAdviser.Shortfall> shortfalls, List<String> remarks) {}

    /** That of one request, or with an empty id the first of all. */
    public static Chosen chosen(MarginAdviser adviser, String request) {
        List<MarginAdviser.Shortfall> found = request.isEmpty()
                ? adviser.shortfalls().limit(MOST_ADVISED + 1).toList()
                : adviser.shortfall(request).stream().toList();
        if (found.size() > MOST_ADVISED) {
            return new Chosen(
                    found.subList(0, MOST_ADVISED),
                    List.of("More than these " + MOST_ADVISED + " lack margin. Ask for each of the others by its id."));
        }
        return new Chosen(
                found,
                !found.isEmpty()
                        ? List.of()
                        : List.of(request.isEmpty() ? NONE_LACKS : request + " is not known to lack margin."));
    }

    public static Table shortfalls(List<MarginAdviser.Shortfall> shortfalls) {
        return new Table(
                "Lack of margin",
                List.of("request", "state", "mode", "margin dB", "route"),
                shortfalls.stream()
                        .map(each -> Table.row(
                                each.request().id(),
                                state(each),
                                each.mode(),
                                figure(each.marginDb()),
                                Lists.join(each.route())))
                        .toList());
    }

    /** A row for each step, or one for an option that has none. Options count from 1. */
    public static Table options(MarginAdviser.Shortfall shortfall, List<Advice> options) {
        List<List<Object>> rows = new ArrayList<>();
        for (int option = 0; option < options.size(); option++) {
            Advice advice = options.get(option);
            for (int i = 0; i < Math.max(1, advice.steps().size()); i++) {
                Advice.Step step =
                        advice.steps().isEmpty() ? null : advice.steps().get(i);
                rows.add(Table.row(
                        shortfall.request().id(),
                        option + 1,
                        advice.kind().label(),
                        advice.isEnough(),
                        figure(advice.marginDb()),
                        step == null ? null : i + 1,
                        step == null || step.gainDb() == 0 ? null : figure(step.gainDb()),
                        step == null ? advice.remark() : step.text(),
                        step != null && i == 0 ? advice.remark() : null));
            }
        }
        return new Table("Advice", HEADER, rows);
    }

    /** The options of some shortfalls in one table. */
    public static Table options(MarginAdviser adviser, List<MarginAdviser.Shortfall> shortfalls) {
        return new Table(
                "Advice",
                HEADER,
                shortfalls.stream()
                        .flatMap(each -> options(each, adviser.advise(each, () -> false)).rows().stream())
                        .toList());
    }

    /** The same as lines of text. */
    public static List<String> lines(MarginAdviser.Shortfall shortfall, List<Advice> options) {
        List<String> lines = new ArrayList<>(List.of(shortfall.request().id() + " (" + state(shortfall) + ", "
                + shortfall.mode() + ") "
                + (Double.isFinite(shortfall.marginDb()) ? "lacks " + Words.db(-shortfall.marginDb()) : "cannot work")
                + " on " + String.join(", ", shortfall.route()) + "."));
        for (int option = 0; option < options.size(); option++) {
            Advice advice = options.get(option);
            String outcome = advice.steps().isEmpty()
                    ? ""
                    : (advice.isEnough() ? "Enough" : "Not enough") + ", for a margin of " + Words.db(advice.marginDb())
                            + ". ";
            lines.add(("  " + (option + 1) + ". "
                            + Words.capitalised(advice.kind().label()) + ": " + outcome + advice.remark())
                    .stripTrailing());
            advice.steps()
                    .forEach(step -> lines.add(String.format(
                            Locale.ROOT,
                            "     %8s  %s",
                            step.gainDb() > 0 && Double.isFinite(step.gainDb()) ? "+" + Words.db(step.gainDb()) : "",
                            step.text())));
        }
        return lines;
    }

    private static String state(MarginAdviser.Shortfall shortfall) {
        return shortfall.request().pinned() ? "live" : "blocked";
    }

    private static @Nullable Double figure(double db) {
        return Double.isFinite(db) ? Decibels.rounded(db) : null;
    }
}
