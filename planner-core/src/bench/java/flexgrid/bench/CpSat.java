package flexgrid.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import flexgrid.model.Block;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * OR-Tools CP-SAT on a line of {@link TrafficFamilies}. Each request is an optional interval of slots with a variable size.
 * Each link has a no-overlap constraint, and a redundant capacity row that gives the solver the flow bound. Every
 * variable is hinted from a plan.
 */
final class CpSat {
    private final TreeMap<Double, Double> profitBySeconds = new TreeMap<>();
    private final double hintProfit;

    CpSat(Scenario scenario, Plan hint, double seconds) {
        Loader.loadNativeLibraries();
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(Runtime.getRuntime().availableProcessors());
        hintProfit = hint.profit().doubleValue();
        solver.solve(model(scenario, hint), new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                profitBySeconds.put(wallTime(), objectiveValue());
            }
        });
    }

    /** Empty unless it had beaten the hint by then, since the hint is not its work. */
    Optional<Double> profitAfter(double seconds) {
        return profitBySeconds.headMap(seconds, true).values().stream()
                .filter(profit -> profit > hintProfit)
                .max(Double::compare);
    }

    private static CpModel model(Scenario scenario, Plan hint) {
        Map<String, Block> hinted = hint.lightpaths().stream()
                .collect(Collectors.toMap(
                        Lightpath::request,
                        lightpath -> lightpath.working().blocks().get(0)));
        int slots = scenario.grid().slots();
        CpModel model = new CpModel();
        LinearExprBuilder profit = LinearExpr.newBuilder();
        Map<Integer, List<IntervalVar>> blocksOn = new TreeMap<>();
        Map<Integer, LinearExprBuilder> loadOn = new TreeMap<>();
        for (Request request : scenario.requests()) {
            Demand.Width demand = (Demand.Width) request.demand();
            BoolVar served = model.newBoolVar("");
            IntVar first = model.newIntVar(0, slots - demand.minSlots(), "");
            IntVar end = model.newIntVar(0, slots, "");
            IntVar width = model.newIntVar(0, demand.maxSlots(), "");
            model.addGreaterOrEqual(width, LinearExpr.term(served, demand.minSlots()));
            model.addLessOrEqual(width, LinearExpr.term(served, demand.maxSlots()));
            IntervalVar block = model.newOptionalIntervalVar(first, width, end, served, "");
            profit.addTerm(width, demand.profitPerSlot().longValueExact());
            for (int link = Integer.parseInt(request.from().substring(1));
                    link < Integer.parseInt(request.to().substring(1));
                    link++) {
                blocksOn.computeIfAbsent(link, key -> new ArrayList<>()).add(block);
                loadOn.computeIfAbsent(link, key -> LinearExpr.newBuilder()).add(width);
            }
            Block given = hinted.getOrDefault(request.id(), new Block(0, 0, null, null));
            model.addHint(served, given.slots() > 0);
            model.addHint(first, given.firstSlot());
            model.addHint(end, given.endSlot());
            model.addHint(width, given.slots());
        }
        blocksOn.values().forEach(model::addNoOverlap);
        loadOn.values().forEach(load -> model.addLessOrEqual(load, slots));
        model.maximize(profit);
        return model;
    }
}
