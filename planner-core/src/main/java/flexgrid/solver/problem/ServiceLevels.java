package flexgrid.solver.problem;

import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import flexgrid.optics.WidthOptions.WidthOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The levels of service of requests whose segments each choose a mode. Any number of threads may use one. */
public final class ServiceLevels {
    private record Key(Demand demand, boolean oneWay) {}

    private record LevelKey(Demand demand, boolean oneWay, long quantity) {}

    private final ModeSelector modes;
    private final Profits profits;
    private final int maxRoomSlots;
    private final boolean contiguous;
    private final boolean allCosted;
    private final boolean dropsWorseOptions;
    private final Map<Key, List<ServiceLevel>> known = new ConcurrentHashMap<>();
    private final Map<LevelKey, ServiceLevel> levels = new ConcurrentHashMap<>();
    private final Map<Demand, List<List<WidthOption>>> byMode = new ConcurrentHashMap<>();

    ServiceLevels(Scenario scenario, ModeSelector modes, Profits profits, int maxRoomSlots, SiteParts parts) {
        dropsWorseOptions = scenario.contiguous() && !parts.any();
        this.modes = modes;
        this.profits = profits;
        this.maxRoomSlots = maxRoomSlots;
        contiguous = scenario.contiguous();
        allCosted = scenario.usableModes().stream().allMatch(mode -> mode.cost() != null);
    }

    /** The highest first. Of a range of slots only the two ends are listed, and those of what each fixed grid
     * allows, since profit and payment are linear between them. */
    public List<ServiceLevel> of(Request request) {
        return known.computeIfAbsent(new Key(request.demand(), request.oneWay()), key -> {
            Stream<Long> quantities = request.demand() instanceof Demand.Rate
                    ? byMode(request).stream().flatMap(List::stream).map(WidthOption::quantity)
                    : modes.reaches(request).stream()
                            .flatMap(reach -> WidthOptions.within(reach.widths(), maxRoomSlots).stream())
                            .flatMap(widths -> Stream.of((long) widths.minLevel(), (long) widths.maxLevel()));
            return quantities
                    .distinct()
                    .sorted(Comparator.reverseOrder())
                    .map(quantity -> at(request, quantity))
                    .toList();
        });
    }

    /** Whether a wider or dearer mode is of no use. It may split into blocks that fit better, or take less of a site's power or space. */
    boolean dropsWorseOptions() {
        return dropsWorseOptions;
    }

    public ServiceLevel at(Request request, long quantity) {
        return levels.computeIfAbsent(
                new LevelKey(request.demand(), request.oneWay(), quantity),
                key -> new ServiceLevel(quantity, options(request, quantity).toArray(SegmentOption[]::new)));
    }

    /** The equipment of one segment, as in {@link SegmentOption}. */
    public double equipment(WidthOptions widths, int level) {
        return widths.inSlots() ? 1 : equipment(widths.option(level));
    }

    private double equipment(WidthOption option) {
        return option.carriers()
                * (allCosted ? Objects.requireNonNull(option.mode().cost()).doubleValue() : 1);
    }

    private List<SegmentOption> options(Request request, long quantity) {
        if (request.demand() instanceof Demand.Width) {
            return inSlots(request).stream()
                    .map(widths -> new SegmentOption(
                            0,
                            modes.limits().limitOfWidth(request, (int) quantity),
                            (int) quantity,
                            1,
                            0,
                            1,
                            null,
                            1,
                            widths))
                    .toList();
        }
        List<SegmentOption> all = new ArrayList<>();
        List<List<WidthOption>> lists = byMode(request);
        for (int mode = 0; mode < lists.size(); mode++) {
            WidthOptions widths = WidthOptions.of(lists.get(mode));
            int level = widths.levelFor(quantity);
            if (level > 0) {
                WidthOption option = widths.option(level);
                all.add(new SegmentOption(
                        mode,
                        modes.limits().limit(option.mode(), option.carriers(), request.oneWay()),
                        option.slots(),
                        option.carriers(),
                        profits.cost(option),
                        equipment(option),
                        option.firstSlots(),
                        contiguous ? option.carriers() : 1,
                        widths));
            }
        }
        all.sort(Comparator.comparingDouble(SegmentOption::equipment)
                .thenComparingInt(SegmentOption::slots)
                .thenComparingInt(SegmentOption::carriers)
                .thenComparingLong(option -> -option.limit().maxMetres()));
        List<SegmentOption> kept = new ArrayList<>();
        for (SegmentOption option : all) {
            if (!dropsWorseOptions
                    || kept.stream()
                            .noneMatch(other -> other.isNoWorseThan(option)
                                    && other.limit().test() == null
                                    && other.limit().maxMetres()
                                            >= option.limit().maxMetres())) {
                kept.add(option);
            }
        }
        return kept;
    }

    private List<WidthOptions> inSlots(Request request) {
        return WidthOptions.within(modes.optionsAtBest(request), maxRoomSlots);
    }

    private List<List<WidthOption>> byMode(Request request) {
        return byMode.computeIfAbsent(
                request.demand(),
                demand -> modes.permitted(request).stream()
                        .map(mode -> modes.inMode(request, mode).stream()
                                .filter(option -> option.slots() <= maxRoomSlots)
                                .toList())
                        .toList());
    }

    /** Gives segments in different modes the same levels: each quantity that all of them can carry, and that is the most for one. */
    static List<WidthOptions> inCommon(List<WidthOptions> segments) {
        long[] quantities = segments.stream()
                .flatMapToLong(
                        widths -> IntStream.rangeClosed(1, widths.maxLevel()).mapToLong(widths::quantity))
                .filter(quantity -> segments.stream().allMatch(widths -> widths.levelFor(quantity) > 0))
                .distinct()
                .sorted()
                .toArray();
        return segments.stream()
                .map(widths -> WidthOptions.of(Arrays.stream(quantities)
                        .mapToObj(quantity ->
                                widths.option(widths.levelFor(quantity)).carrying(quantity))
                        .toList()))
                .toList();
    }
}
