package flexgrid.io.report;

import flexgrid.io.table.Table;
import flexgrid.migration.Effect;
import flexgrid.migration.Migration;
import flexgrid.migration.Migration.MaintenanceWindow;
import flexgrid.migration.Step;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The method of procedure: the steps in their maintenance windows, the way back from each, and a work sheet for each site. */
public final class Procedure {
    private static final List<String> STEP_COLUMNS =
            List.of("window", "step", "do", "what", "where", "from", "to", "traffic", "services", "customers");

    private static final List<String> TASK_COLUMNS =
            List.of("window", "step", "do", "for", "equipment", "from", "to", "done");

    /** Nobody finds a tab among more, so the sites then share one sheet. */
    private static final int MAX_SHEETS = 300;

    private static final String WAY_BACK =
            "To go back from any step, undo it and the steps before it in its window, from the last to the first.";

    private final Migration migration;
    private final List<Step> steps;
    private final int mostSteps;
    private final List<MaintenanceWindow> windows;
    private final StepWords words;
    private final List<SiteWork.Task> tasks;
    private final int[] windowOfStep;
    private final List<Set<String>> placesOfStep;

    /** With windows of at most so many steps, where a safe state comes that soon. */
    public Procedure(Migration migration, int mostSteps) {
        this.migration = migration;
        this.mostSteps = mostSteps;
        steps = migration.steps();
        windows = migration.windows(mostSteps);
        words = new StepWords(migration.transition().scenario());
        tasks = SiteWork.of(migration, words);
        windowOfStep = new int[steps.size()];
        windows.forEach(window -> Arrays.fill(windowOfStep, window.first(), window.end(), window.number()));
        placesOfStep = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(steps.size())
                .toList();
        tasks.forEach(task -> placesOfStep.get(task.step()).add(task.place()));
    }

    public Migration migration() {
        return migration;
    }

    public List<MaintenanceWindow> windows() {
        return windows;
    }

    /** The number of the window that has the step of this index. */
    public int windowOf(int step) {
        return windowOfStep[step];
    }

    /** The sites, and the huts of links, at which the step of this index has work. */
    public List<String> placesOf(int step) {
        return List.copyOf(placesOfStep.get(step));
    }

    /** Such as "12 steps in 2 windows. Traffic is interrupted in 3 steps." */
    public String summary() {
        if (steps.isEmpty()) {
            return "The plan is what is lit, so there is nothing to do.";
        }
        long outages = count(steps, hit -> hit.effect().isOutage());
        return Words.count(steps.size(), "step") + " in " + Words.count(windows.size(), "window") + ". "
                + (outages == 0
                        ? "No step interrupts traffic that the plan keeps."
                        : "Traffic is interrupted in " + Words.count(outages, "step") + ".");
    }

    private static long count(List<Step> some, Predicate<Step.Hit> test) {
        return some.stream().map(Step::hit).filter(test).count();
    }

    private List<String> ids(Predicate<Step.Hit> test) {
        return steps.stream()
                .filter(step -> test.test(step.hit()))
                .map(Step::id)
                .distinct()
                .toList();
    }

    /** What must not be missed, in sentences. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        BiConsumer<String, List<String>> warn = (text, names) -> {
            if (!names.isEmpty()) {
                warnings.add(text + ": " + Words.some(names) + ".");
            }
        };
        warn.accept(
                "No place was found where these could wait, so they are down for several steps",
                ids(hit -> hit.effect() == Effect.DARK));
        warn.accept("The steps of these take both legs of protected traffic", ids(Step.Hit::bothLegs));
        warn.accept("The plan no longer carries", ids(hit -> hit.effect() == Effect.ENDS));
        warn.accept(
                "These windows have more than " + Words.count(mostSteps, "step") + ", since no safe state comes sooner",
                windows.stream()
                        .filter(window -> window.size() > mostSteps)
                        .map(window -> Integer.toString(window.number()))
                        .toList());
        return warnings;
    }

    /** A row for each step. */
    public Table steps() {
        return steps(IntStream.range(0, steps.size()));
    }

    private Table steps(IntStream indexes) {
        return new Table(
                "Steps",
                STEP_COLUMNS,
                indexes.mapToObj(index -> {
                            Step step = steps.get(index);
                            return Table.row(
                                    windowOfStep[index],
                                    index + 1,
                                    words.operation(step),
                                    step.id(),
                                    String.join(", ", placesOfStep.get(index)),
                                    words.from(step),
                                    words.to(step),
                                    StepWords.traffic(step),
                                    String.join(", ", step.hit().services()),
                                    String.join(", ", step.hit().customers()));
                        })
                        .toList());
    }

    /** The steps of some windows undone, each window from its last step to its first. */
    private Table wayBack(List<MaintenanceWindow> some) {
        List<List<Object>> rows = new ArrayList<>();
        for (MaintenanceWindow window : some) {
            for (int index = window.end() - 1; index >= window.first(); index--) {
                Step back = steps.get(index).undone();
                rows.add(Table.row(
                        window.number(),
                        index + 1,
                        words.operation(back),
                        back.id(),
                        words.from(back),
                        words.to(back)));
            }
        }
        return new Table("Way back", List.of("window", "undoes step", "do", "what", "from", "to"), rows);
    }

    private Table windowTable() {
        return new Table(
                "Windows",
                List.of("window", "first step", "last step", "outages", "customers to tell", "places with work"),
                windows.stream().map(this::windowRow).toList());
    }

    private List<Object> windowRow(MaintenanceWindow window) {
        List<Step> own = steps.subList(window.first(), window.end());
        return Table.row(
                window.number(),
                window.first() + 1,
                window.end(),
                count(own, hit -> hit.effect().isOutage()),
                own.stream()
                        .filter(step -> step.hit().effect() != Effect.NONE)
                        .flatMap(step -> step.hit().customers().stream())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", ")),
                placesOfStep.subList(window.first(), window.end()).stream()
                        .flatMap(Set::stream)
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", ")));
    }

    private List<Object> taskRow(SiteWork.Task task) {
        return Table.row(
                windowOfStep[task.step()],
                task.step() + 1,
                task.what(),
                steps.get(task.step()).id(),
                String.join(", ", task.equipment()),
                task.from(),
                task.to(),
                null);
    }

    /** One for each place that has work, by its name. */
    private List<Table> workSheets() {
        return tasks.stream()
                .collect(Collectors.groupingBy(
                        SiteWork.Task::place, TreeMap::new, Collectors.mapping(this::taskRow, Collectors.toList())))
                .entrySet()
                .stream()
                .map(place -> new Table(place.getKey(), TASK_COLUMNS, place.getValue()))
                .toList();
    }

    public List<Table> workbook() {
        List<Table> sheets = workSheets();
        Table notes = new Table(
                "Summary",
                List.of(title()),
                Stream.of(List.of(summary()), warnings(), List.of(WAY_BACK))
                        .flatMap(List::stream)
                        .map(Table::row)
                        .toList());
        return Stream.concat(
                        Stream.of(notes, windowTable(), steps(), wayBack(windows)),
                        sheets.size() <= MAX_SHEETS
                                ? sheets.stream()
                                : Stream.of(Table.stacked("Sites", "site", sheets)))
                .toList();
    }

    private String title() {
        String name = migration.transition().scenario().name();
        return "Method of procedure" + (name.isEmpty() ? "" : ": " + name);
    }

    public HtmlPage page() {
        HtmlPage page = new HtmlPage(title(), summary());
        if (steps.isEmpty()) {
            return page;
        }
        List<Table> sheets = workSheets();
        long outages = count(steps, hit -> hit.effect().isOutage());
        page.tiles(List.of(
                new HtmlPage.Tile("Steps", Integer.toString(steps.size()), ""),
                new HtmlPage.Tile(
                        "Windows", Integer.toString(windows.size()), "of up to " + Words.count(mostSteps, "step")),
                new HtmlPage.Tile("Outages", Long.toString(outages), "steps that interrupt traffic", outages > 0),
                new HtmlPage.Tile("Places with work", Integer.toString(sheets.size()), "")));
        warnings().forEach(page::warning);
        page.heading("Windows")
                .paragraph("Each window ends with all traffic up and protected as planned. " + WAY_BACK)
                .table(windowTable().withoutEmptyColumns(0));
        for (MaintenanceWindow window : windows) {
            page.heading("Window " + window.number())
                    .table(steps(IntStream.range(window.first(), window.end()))
                            .without("window")
                            .withoutEmptyColumns(0))
                    .subheading("The way back from window " + window.number())
                    .table(wayBack(List.of(window)).without("window").withoutEmptyColumns(0));
        }
        page.heading("Work sheets");
        sheets.forEach(sheet -> page.subheading(sheet.name()).table(sheet));
        return page;
    }
}
