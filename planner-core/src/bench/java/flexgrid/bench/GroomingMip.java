package flexgrid.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * SCIP, through OR-Tools, on the grooming model with spectrum ignored. There is a whole number of trunks for each pair of sites and
 * mode, and of services for each source, rate and hop. Each rate must divide the next, so that one row for each pair and rate says
 * exactly whether the services fit into the trunks unsplit. It knows reach and the cost of switches, and no other rule.
 */
final class GroomingMip {
    /** NaN if it found no plan. */
    final double cost;

    final double bound;

    private final MPSolver solver;
    private final Scenario scenario;
    private final List<Node> nodes;
    private final List<String> ids;
    private final int[] rates;
    /** By pair and rate: the Gb/s of that rate and above fit into what the trunks can give to that rate. */
    private final MPConstraint[][][] fits;

    GroomingMip(Scenario scenario, double seconds) {
        Loader.loadNativeLibraries();
        this.scenario = scenario;
        solver = MPSolver.createSolver("SCIP");
        nodes = scenario.topology().nodes();
        ids = nodes.stream().map(Node::id).toList();
        rates = scenario.services().stream()
                .mapToInt(service -> service.gbps().intValueExact())
                .distinct()
                .sorted()
                .toArray();
        if (IntStream.range(1, rates.length).anyMatch(i -> rates[i] % rates[i - 1] != 0)) {
            throw new IllegalArgumentException("Each rate must divide the next: " + Arrays.toString(rates));
        }
        fits = new MPConstraint[ids.size()][ids.size()][];
        addTrunks();
        for (int source = 0; source < ids.size(); source++) {
            for (int rate = 0; rate < rates.length; rate++) {
                addFlow(source, rate);
            }
        }
        solver.setTimeLimit((long) (1000 * seconds));
        MPSolver.ResultStatus status = solver.solve();
        boolean found = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        cost = found ? solver.objective().value() : Double.NaN;
        bound = found ? solver.objective().bestBound() : Double.NaN;
        solver.delete();
    }

    private void addTrunks() {
        double[][] km = shortestKm();
        int largest = scenario.modes().stream()
                .map(Mode::gbps)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .intValue();
        MPConstraint[] endsEnough = new MPConstraint[ids.size()];
        for (int site = 0; site < ids.size(); site++) {
            String id = ids.get(site);
            double gbps = scenario.services().stream()
                    .filter(service -> service.from().equals(id) || service.to().equals(id))
                    .mapToDouble(service -> service.gbps().doubleValue())
                    .sum();
            endsEnough[site] = solver.makeConstraint(Math.ceil(gbps / largest), MPSolver.infinity());
        }
        for (int a = 0; a < ids.size(); a++) {
            for (int b = 0; b < a; b++) {
                MPConstraint[] rows = new MPConstraint[rates.length];
                Arrays.setAll(rows, rate -> solver.makeConstraint(-MPSolver.infinity(), 0));
                fits[a][b] = rows;
                fits[b][a] = rows;
                for (Mode mode : scenario.modes()) {
                    if (km[a][b] <= mode.reachKm()) {
                        MPVariable trunks =
                                solver.makeIntVar(0, scenario.services().size(), "");
                        solver.objective().setCoefficient(trunks, mode.cost().doubleValue());
                        endsEnough[a].setCoefficient(trunks, 1);
                        endsEnough[b].setCoefficient(trunks, 1);
                        for (int rate = 0; rate < rates.length; rate++) {
                            rows[rate].setCoefficient(trunks, -(mode.gbps().intValueExact() / rates[rate]));
                        }
                    }
                }
            }
        }
    }

    private void addFlow(int source, int rate) {
        Map<Integer, Integer> ending = new TreeMap<>();
        for (Service service : scenario.services()) {
            int from = ids.indexOf(service.from());
            int to = ids.indexOf(service.to());
            if (Math.min(from, to) == source && service.gbps().intValueExact() == rates[rate]) {
                ending.merge(Math.max(from, to), 1, Integer::sum);
            }
        }
        int all = ending.values().stream().mapToInt(Integer::intValue).sum();
        MPConstraint[] arriving = new MPConstraint[ids.size()];
        for (int site = 0; site < ids.size(); site++) {
            int net = site == source ? -all : ending.getOrDefault(site, 0);
            arriving[site] = solver.makeConstraint(net, net);
        }
        for (int from = 0; from < ids.size() && all > 0; from++) {
            for (int to = 0;
                    to < ids.size() && (from == source || nodes.get(from).siteSwitch() != null);
                    to++) {
                if (to != from && to != source) {
                    MPVariable services = solver.makeIntVar(0, all, "");
                    arriving[from].setCoefficient(services, -1);
                    arriving[to].setCoefficient(services, 1);
                    double perGbps = from == source
                            ? 0
                            : nodes.get(from).siteSwitch().costPerGbps().doubleValue();
                    solver.objective().setCoefficient(services, perGbps * rates[rate]);
                    for (int smaller = 0; smaller <= rate; smaller++) {
                        fits[from][to][smaller].setCoefficient(services, rates[rate] / rates[smaller]);
                    }
                }
            }
        }
    }

    private double[][] shortestKm() {
        double[][] km = new double[ids.size()][ids.size()];
        Arrays.stream(km).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (Link link : scenario.topology().links()) {
            int a = ids.indexOf(link.from());
            int b = ids.indexOf(link.to());
            km[a][b] = Math.min(km[a][b], link.lengthKm());
            km[b][a] = km[a][b];
        }
        for (int via = 0; via < km.length; via++) {
            for (double[] from : km) {
                for (int to = 0; to < km.length; to++) {
                    from[to] = Math.min(from[to], from[via] + km[via][to]);
                }
            }
        }
        return km;
    }
}
