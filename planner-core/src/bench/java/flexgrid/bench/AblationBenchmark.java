package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.TrafficFamilies;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.objective.Claim;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * What each move and each group of constants gains: the same seeded runs with it, and with it switched off. The constants are
 * compiled into the solver, so this first compiles a copy in which they can be set, and starts again on that. The property
 * {@code part} picks the searches whose names hold it.
 */
public final class AblationBenchmark {
    private static final int SEEDS = Integer.getInteger("seeds", 8);
    private static final long ITERATIONS = 20_000;

    /** A step of the search for the fewest slots is cheaper. */
    private static final long SPAN_ITERATIONS = 100_000;

    private static final String TUNING = "flexgrid.solver.Tuning$";

    /** A required request that is left out counts as a loss of this many mean ones. */
    private static final double BLOCKED = 3;

    /** With changes, it is planned on top of first fit on its first 60% of requests. */
    private record Family(String name, LongFunction<Scenario> scenario, int changes) {}

    /** Each switch is a name, a colon, and the settings that turn it off. */
    private record Search(String name, List<Family> families, String... switches) {}

    /** For each seed, how far the plan is from the first run's bound, in percent of that. */
    private record Runs(double[] gaps, double[] bounds, long cpuNanos) {}

    private static final List<Search> SEARCHES = List.of(
            new Search(
                    "Ruin and recreate",
                    List.of(
                            new Family("Line, flex", seed -> TrafficFamilies.line("flex", 300, 12, seed), 0),
                            new Family("Line, rigid", seed -> TrafficFamilies.line("rigid", 300, 12, seed), 0),
                            new Family("Mesh, bounded", seed -> mesh(4, "bounded", 300, 128, seed), 0)),
                    "Starting from a request that lacks slots: Move.UNDERSERVED_SEED_SHARE=0",
                    "Staying in one neighbourhood: Move.NEIGHBOURHOOD=1000000",
                    "Several bands: Move.MAX_BANDS=1",
                    "Choosing among centres: Move.MAX_CENTRES=1",
                    "Centres at free slots: Move.FREE_CENTRE_SHARE=0",
                    "Probing for requests that lack slots: Move.PROBES=0",
                    "Skipping requests of low margin: Move.MIN_MARGIN=-1e6",
                    "Noise in the order: Move.RANK_NOISE=0",
                    "Giving up early: Move.MAX_PACKING_GAIN=1e6",
                    "Long routes first: Placing.LENGTH_BIAS=0",
                    "Lining up with the flanks: Placing.FLANK_TOUCH=0",
                    "Damping the touch on long routes: Placing.TOUCH_DAMPING=0"),
            new Search(
                    "Routes and prices",
                    List.of(
                            new Family("Short routes", seed -> mesh(4, "bounded", 300, 128, seed), 0),
                            new Family("Long routes", seed -> mesh(8, "rigid", 300, 64, seed), 0)),
                    "Routes that the prices suggest: Routes.PRICED=1",
                    "More than four routes: Routes.SEARCHED=4",
                    "A toll on every link: Routes.TOLL_SHARE=1e-9",
                    "Softened prices: Relaxation.SOFT_ROUNDS=0",
                    "More than three rounds for the prices: Relaxation.MAX_ROUNDS=3"),
            new Search(
                    "Ejection chains",
                    List.of(
                            new Family("Short routes", seed -> mesh(4, "rigid", 300, 128, seed), 0),
                            new Family("Long routes", seed -> mesh(8, "rigid", 300, 64, seed), 0)),
                    "The move itself: Chain.SHARE=0",
                    "A hotter start: Chain.SHORT_HOT_FACTOR=1",
                    "Any temperature on long routes: Chain.HOT=1e-6 Chain.COLD=1e-6",
                    "Prices in the score on long routes: Chain.FIRST_PRICE_SHARE=0",
                    "Weights that grow: Chain.WEIGHT_STEP=0",
                    "Weights that fade: Chain.FADING=0",
                    "Weights by size: Chain.SIZE_POWER=0",
                    "Not turning back: Chain.PUSHER_WEIGHT=0",
                    "A limit on a push: Chain.MAX_WEIGHT_PER_PROFIT=1e4",
                    "A stronger first push: Chain.FIRST_PUSH_FACTOR=1",
                    "Giving up early: Chain.MAX_LOSS=1e6",
                    "Skipping low margins: Chain.MIN_MARGIN=-1e6 Chain.MIN_FREE_DETOUR_MARGIN=-1e6 Chain.MIN_DETOUR_MARGIN=-1e6",
                    "Comparing routes: Chain.MAX_ROUTES=1",
                    "Prices on detours: Chain.PRICE_SHARE=0",
                    "Filling what is left: Chain.PROBES=0"),
            new Search(
                    "Least cost",
                    List.of(
                            new Family(
                                    "Any regenerators",
                                    seed -> TrafficFamilies.leastCost(4, 100, 120, Node.UNLIMITED, seed),
                                    0),
                            new Family("Eight a site", seed -> TrafficFamilies.leastCost(4, 100, 120, 8, seed), 0)),
                    "Softened prices: Cost.SOFT_SHARE=0",
                    "A toll on every slot: Cost.TOLL=0",
                    "Prices in the score: Cost.FIRST_PRICE_SHARE=0.001 Cost.LAST_PRICE_SHARE=0.001",
                    "Starting from the worst placed: Cost.SEED_TRIES=1",
                    "Clearing another route: Cost.NEXT_ROUTE_SHARE=0",
                    "Choosing among blocks: Cost.BLOCK_TRIES=1",
                    "Noise in the order: Cost.RANK_NOISE=0"),
            new Search(
                    "Few changes",
                    List.of(
                            new Family("Line, 20 changes", seed -> TrafficFamilies.line("bounded", 300, 12, seed), 20),
                            new Family("Mesh, 10 changes", seed -> mesh(4, "rigid", 190, 96, seed), 10)),
                    "A price on a change: Changes.FIRST_PRICE=0 Changes.MIN_PRICE=0 Changes.MAX_PRICE=0",
                    "Adapting that price: Changes.PRICE_STEP=1",
                    "Sending a lightpath back: Changes.GO_BACK_SHARE=0",
                    "Starting from a request that lacks slots: Changes.SEED_TRIES=0",
                    "Starting from any request: Changes.ANY_SEED_SHARE=0",
                    "Clearing another route: Changes.NEXT_ROUTE_SHARE=0",
                    "Probing for other requests: Changes.PROBES=0"),
            new Search(
                    "Wavelengths",
                    List.of(
                            new Family("Lattice", AblationBenchmark::wavelengths, 0),
                            new Family(
                                    "Between hubs",
                                    seed -> TrafficFamilies.wavelengthsBetweenHubs(90, 20, 400, seed),
                                    0)),
                    "Prices on the links: Channels.TOLL_SHARE=1",
                    "Longer detours: Channels.PUSHES_PER_SLACK=1000000",
                    "Weights that grow: Channels.WEIGHT_PER_LINK=0",
                    "Weights that fade: Channels.FADING=0"));

    private AblationBenchmark() {}

    private static Scenario mesh(int side, String family, int requests, int slots, long seed) {
        return TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(side, seed), family, requests, seed)
                .withGrid(Grid.of(slots));
    }

    private static Scenario wavelengths(long seed) {
        Scenario mesh = mesh(7, "rigid", 1_200, 384, seed).withObjective(Objective.MIN_SPECTRUM);
        return mesh.withRequests(mesh.requests().stream()
                .map(request -> request.withOneWay(true).withDemand(Demand.slots(1, 1, 1)))
                .toList());
    }

    public static void main(String[] args) throws IOException, InterruptedException, ReflectiveOperationException {
        if (Modifier.isFinal(constant("Chain.SHARE").getModifiers())) {
            System.exit(startAgainWithSettableConstants());
        }
        for (Search search : SEARCHES) {
            if (search.name().contains(System.getProperty("part", ""))) {
                print(search);
            }
        }
    }

    private static int startAgainWithSettableConstants() throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("flexgrid.root"), "planner-core");
        Path solver = root.resolve("src/main/java/flexgrid/solver");
        Path copy = Files.createDirectories(root.resolve("target/ablation"));
        Path tuning = Files.writeString(
                copy.resolve("Tuning.java"),
                Files.readString(solver.resolve("Tuning.java")).replaceAll("static final (?!class)", "static "));
        String classPath = System.getProperty("java.class.path");
        List<String> compile = new ArrayList<>(List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", copy.toString(), tuning.toString()));
        try (Stream<Path> files = Files.walk(solver)) {
            files.map(Path::toString)
                    .filter(file -> file.endsWith(".java") && !Path.of(file).endsWith("Tuning.java"))
                    .forEach(compile::add);
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, compile.toArray(String[]::new)) != 0) {
            return 1;
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", copy + File.pathSeparator + classPath, AblationBenchmark.class.getName()));
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }

    private static Field constant(String name) throws ReflectiveOperationException {
        String[] parts = name.split("\\.");
        return Class.forName(TUNING + parts[0]).getField(parts[1]);
    }

    private static void print(Search search) throws ReflectiveOperationException {
        List<String> columns = new ArrayList<>(List.of(search.name()));
        search.families().forEach(family -> columns.add(family.name()));
        columns.add("Processor time");
        Timeline.header(columns.toArray(String[]::new));
        // The first runs give the bounds, and warm the JVM for the second.
        List<Runs> with = search.families().stream()
                .map(family -> run(family, run(family, null)))
                .toList();
        List<String> cells = new ArrayList<>(List.of("Gap with all, %"));
        with.forEach(runs -> cells.add(String.format(
                Locale.ROOT, "%.2f", Arrays.stream(runs.gaps()).average().orElseThrow())));
        cells.add("1");
        Timeline.row(cells.toArray(String[]::new));
        for (String each : search.switches()) {
            Map<Field, Object> before = new HashMap<>();
            for (String setting : each.split(": ")[1].split(" ")) {
                Field field = constant(setting.split("=")[0]);
                String value = setting.split("=")[1];
                before.put(field, field.get(null));
                field.set(null, field.getType() == int.class ? (Object) Integer.valueOf(value) : Double.valueOf(value));
            }
            printWithout(each.split(": ")[0], search.families(), with);
            for (Map.Entry<Field, Object> old : before.entrySet()) {
                old.getKey().set(null, old.getValue());
            }
        }
        System.out.println();
    }

    /** The mean rise in the gap, with twice its standard error. */
    private static void printWithout(String name, List<Family> families, List<Runs> with) {
        List<String> cells = new ArrayList<>(List.of(name));
        long cpuNanos = 0;
        for (int i = 0; i < families.size(); i++) {
            Runs base = with.get(i);
            Runs without = run(families.get(i), base);
            double[] rises = IntStream.range(0, SEEDS)
                    .mapToDouble(seed -> without.gaps()[seed] - base.gaps()[seed])
                    .toArray();
            double mean = Arrays.stream(rises).average().orElseThrow();
            double variance = Arrays.stream(rises)
                            .map(rise -> (rise - mean) * (rise - mean))
                            .sum()
                    / (SEEDS - 1);
            cells.add(
                    variance == 0 && mean == 0
                            ? "0"
                            : String.format(Locale.ROOT, "%+.2f ± %.2f", mean, 2 * Math.sqrt(variance / SEEDS)));
            cpuNanos += without.cpuNanos();
        }
        cells.add(String.format(
                Locale.ROOT,
                "%.1f",
                (double) cpuNanos / with.stream().mapToLong(Runs::cpuNanos).sum()));
        Timeline.row(cells.toArray(String[]::new));
    }

    private static Runs run(Family family, Runs first) {
        double[] gaps = new double[SEEDS];
        double[] bounds = new double[SEEDS];
        long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int i = 0; i < SEEDS; i++) {
            Scenario scenario = family.scenario().apply(Long.getLong("seed", 1) + i);
            Options options = Options.DEFAULT
                    .withIterations(scenario.objective() == Objective.MIN_SPECTRUM ? SPAN_ITERATIONS : ITERATIONS)
                    .withThreads(1)
                    .withMaxChanges(family.changes())
                    .withLive(
                            family.changes() == 0
                                    ? List.of()
                                    : TrafficFamilies.firstFitOf(
                                            scenario, scenario.requests().size() * 3 / 5));
            Plan plan = Planner.plan(scenario, options, Progress.NONE);
            Claim claim = Claim.of(scenario, plan);
            bounds[i] = first == null ? claim.bound().doubleValue() : first.bounds()[i];
            double blocked = claim.objective().servesInFull()
                    ? BLOCKED * plan.blocked().size() / scenario.requests().size()
                    : 0;
            gaps[i] = 100
                    * (blocked
                            + claim.objective()
                                            .gain(BigDecimal.valueOf(bounds[i]), claim.value())
                                            .doubleValue()
                                    / bounds[i]);
        }
        return new Runs(gaps, bounds, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began);
    }
}
