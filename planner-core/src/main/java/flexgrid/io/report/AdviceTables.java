package flexgrid.io.report;

import flexgrid.advice.Advice;
import flexgrid.advice.AdviceRun;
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
    public static final String NONE_LACKS = "No live channel lacks margin, and no request is blocked for want of one.";

    private static final List<String> HEADER =
            List.of("request", "option", "kind", "enough", "margin after dB", "step", "gain dB", "change", "remark");

    private AdviceTables() {}

    /** What to say if none lacks margin, if more do, or if some were not reached. The request is the one asked for, or empty. */
    public static List<String> remarks(AdviceRun run, AdviceRun.Result result, String request) {
        AdviceRun.Found found = result.found();
        List<String> remarks = new ArrayList<>(notReached(run, result.advised(), found.unchecked()));
        if (found.more()) {
            remarks.add("More than these " + found.shortfalls().size()
                    + " lack margin. Ask for each of the others by its id.");
        } else if (found.shortfalls().isEmpty() && found.unchecked().isEmpty()) {
            remarks.add(request.isEmpty() ? NONE_LACKS : request + " is not known to lack margin.");
        }
        return remarks;
    }

    /** One line on what a run did not reach, or none if it reached all. */
    public static List<String> notReached(AdviceRun run, List<AdviceRun.Advised> advised, List<String> unchecked) {
        List<String> waiting = advised.stream()
                .filter(each -> each.options().isEmpty())
                .map(each -> each.shortfall().request().id())
                .toList();
        return waiting.isEmpty() && unchecked.isEmpty()
                ? List.of()
                : List.of((run.wasCancelled() ? "Cancelled." : "The time ran out.")
                        + (waiting.isEmpty()
                                ? ""
                                : " Lacking margin, and not reached for advice: "
                                        + Words.some(waiting, AdviceRun.MOST_ADVISED) + ".")
                        + (unchecked.isEmpty() ? "" : " Not checked for margin: " + Words.some(unchecked) + "."));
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

    /** All options in one table, with a row for each request that was not reached. */
    public static Table options(AdviceRun.Result result) {
        List<List<Object>> rows = new ArrayList<>();
        for (AdviceRun.Advised each : result.advised()) {
            rows.addAll(
                    each.options().isEmpty()
                            ? List.of(remarkOn(
                                    each.shortfall().request().id(),
                                    "It lacks margin, and was not reached for advice."))
                            : options(each.shortfall(), each.options()).rows());
        }
        result.found().unchecked().forEach(id -> rows.add(remarkOn(id, "It was not checked for margin.")));
        return new Table("Advice", HEADER, rows);
    }

    private static List<Object> remarkOn(String request, String remark) {
        return Table.row(request, null, null, null, null, null, null, null, remark);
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
