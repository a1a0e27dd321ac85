package flexgrid.study.forecast;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.solver.engine.UpgradeAdvice;
import flexgrid.study.CaseResult;
import flexgrid.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Asks the optical planner which links need a second fibre pair. Blocked services stand there as the trunks that they need. */
final class SecondFibres {
    private SecondFibres() {}

    static Set<String> of(CaseResult result, BooleanSupplier stop) {
        Plan plan = result.plan();
        Scenario optical = result.scenario().includingTrunks(plan);
        List<Request> trunks = trunks(optical, plan);
        List<String> wanted = Stream.concat(
                        plan.blocked().stream().map(Blocked::request),
                        trunks.stream().map(Request::id))
                .toList();
        return Set.copyOf(UpgradeAdvice.secondFibres(
                RequestEdits.add(optical, trunks).withServices(List.of()), plan, wanted, stop));
    }

    /** Each takes as many services with the same ends and rules as the fastest mode holds. */
    private static List<Request> trunks(Scenario scenario, Plan plan) {
        Set<String> blocked = plan.clients().blockedIds();
        Map<Request, BigDecimal> traffic = new LinkedHashMap<>();
        scenario.services().stream()
                .filter(service -> blocked.contains(service.id()))
                .forEach(service -> traffic.merge(
                        RequestEdits.like(service, Demand.gbps(1, 1, 1)), service.gbps(), BigDecimal::add));
        BigDecimal most = scenario.usableModes().stream().map(Mode::gbps).reduce(BigDecimal.ZERO, BigDecimal::max);
        Set<String> ids = new HashSet<>(scenario.requestsById().keySet());
        List<Request> trunks = new ArrayList<>();
        traffic.forEach((like, gbps) -> {
            for (BigDecimal left = gbps;
                    left.signum() > 0 && trunks.size() < blocked.size();
                    left = left.subtract(most)) {
                BigDecimal rate = left.min(most);
                trunks.add(like.withId(Names.take("trunk " + trunks.size(), Names.Suffix.BRACKETS, ids))
                        .withDemand(new Demand.Rate(rate, rate, BigDecimal.ONE, null)));
            }
        });
        return trunks;
    }
}
