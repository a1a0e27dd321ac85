package flexgrid.migration;

import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A service that is put on trunks, moved to others or taken off. */
final class ServiceMover extends Mover<ServicePath> {
    /** The most trunks of a path on which it waits, and the most such paths that are tried. */
    private static final int MAX_HOPS = 3;

    private static final int MAX_PATHS = 12;

    private final LitNetwork lit;
    private final Ridership riders;

    ServiceMover(LitNetwork lit, String id, @Nullable ServicePath start, @Nullable ServicePath goal) {
        super(id, start, goal);
        this.lit = lit;
        riders = lit.riders;
    }

    @Override
    @Nullable
    ServicePath now() {
        return riders.path(id);
    }

    @Override
    void put(@Nullable ServicePath place) {
        riders.put(id, place);
    }

    @Override
    boolean done() {
        return Objects.equals(now(), goal);
    }

    boolean staysProtected() {
        return start != null
                && goal != null
                && !start.backupTrunks().isEmpty()
                && !goal.backupTrunks().isEmpty();
    }

    private List<List<String>> legsUp(@Nullable ServicePath path) {
        return Ridership.legs(path).stream().filter(riders::isUp).toList();
    }

    @Override
    boolean isDown() {
        return start != null && goal != null && legsUp(now()).size() < (staysProtected() ? 2 : 1);
    }

    private Turn<ServicePath> withLeg(int leg, List<String> trunks) {
        List<List<String>> legs = Ridership.legs(now());
        return turnTo(new ServicePath(id, leg == 0 ? trunks : legs.get(0), leg == 0 ? legs.get(1) : trunks));
    }

    @Override
    List<Turn<ServicePath>> advances() {
        List<List<String>> has = Ridership.legs(now());
        List<List<String>> wants = Ridership.legs(goal);
        if (!staysProtected() || legsUp(now()).isEmpty() || !Collections.disjoint(has, wants)) {
            return List.of(turnTo(goal));
        }
        return List.of(
                withLeg(1, wants.get(1)), withLeg(0, wants.get(0)), withLeg(1, wants.get(0)), withLeg(0, wants.get(1)));
    }

    @Override
    List<Turn<ServicePath>> parkings(boolean every) {
        if (now() == null || goal == null) {
            return List.of();
        }
        List<List<String>> found = new ArrayList<>();
        for (int hops = 1; hops <= MAX_HOPS; hops++) {
            extend(new ArrayList<>(), riders.service(id).from(), hops, found);
        }
        return IntStream.range(0, staysProtected() ? 2 : 1)
                .boxed()
                .flatMap(leg -> found.stream()
                        .filter(path -> !Ridership.legs(now()).contains(path))
                        .map(path -> withLeg(leg, path)))
                .toList();
    }

    /** Finds the paths of so many more trunks that have room. */
    private void extend(List<String> path, String site, int hops, List<List<String>> found) {
        Service service = riders.service(id);
        if (hops == 0 || site.equals(service.to())) {
            Integer most = service.maxSwitches();
            if (hops == 0 && site.equals(service.to()) && (most == null || path.size() - 1 <= most)) {
                found.add(List.copyOf(path));
            }
            return;
        }
        for (String trunk : path.isEmpty() || riders.switchHolds(site) ? riders.trunksAt(site) : List.<String>of()) {
            String next = riders.farEnd(trunk, site);
            if (found.size() < MAX_PATHS
                    && (hops > 1 || next.equals(service.to()))
                    && !next.equals(service.from())
                    && !path.contains(trunk)
                    && lit.lightpath(trunk) != null
                    && riders.holds(trunk, riders.on(trunk).contains(id) ? BigDecimal.ZERO : service.gbps())) {
                path.add(trunk);
                extend(path, next, hops - 1, found);
                path.remove(path.size() - 1);
            }
        }
    }

    @Override
    List<Turn<ServicePath>> lastResorts() {
        List<List<String>> has = Ridership.legs(now());
        if (now() == null) {
            return List.of();
        }
        // A path of the goal would be put back at once.
        Stream<Turn<ServicePath>> oneLeg = Stream.of(1, 0)
                .filter(leg -> !has.contains(List.<String>of())
                        && !Ridership.legs(goal).contains(has.get(leg)))
                .map(leg -> withLeg(leg, List.of()));
        return Stream.concat(oneLeg, Stream.of(turnTo(null))).toList();
    }

    @Override
    Set<Mover<?>> blockers(@Nullable ServicePath place) {
        ServicePath now = now();
        List<List<String>> fresh = Ridership.legs(place).stream()
                .filter(leg -> !leg.isEmpty() && !Ridership.legs(now).contains(leg))
                .toList();
        List<String> trunks = fresh.stream().flatMap(List::stream).toList();
        if (place != null && losesBothLegs(place)) {
            return pendingAmong(riders.moversOf(id));
        }
        if (fresh.isEmpty()) {
            return Set.of();
        }
        if (!riders.isUp(trunks)) {
            return pendingAmong(lit.channelsAmong(trunks.stream().filter(trunk -> lit.lightpath(trunk) == null)));
        }
        put(place);
        List<String> full = trunks.stream()
                .filter(trunk -> !riders.holds(trunk, BigDecimal.ZERO))
                .toList();
        List<String> busy = fresh.stream()
                .flatMap(leg -> riders.switches(id, leg).stream())
                .filter(site -> !riders.switchHolds(site))
                .toList();
        boolean obeys = riders.obeysItsRules(id, fresh);
        List<Mover<?>> others = Stream.of(
                        lit.channelsAmong(full.stream()),
                        lit.servicesAmong(full.stream().flatMap(trunk -> riders.on(trunk).stream())),
                        lit.servicesAmong(busy.stream().flatMap(site -> riders.switchedAt(site).stream())),
                        obeys ? Stream.<Mover<?>>empty() : riders.moversOf(id))
                .flatMap(movers -> movers)
                .toList();
        put(now);
        return full.isEmpty() && busy.isEmpty() && obeys ? Set.of() : pendingAmong(others.stream());
    }

    @Override
    boolean losesBothLegs(@Nullable ServicePath place) {
        List<List<String>> up = legsUp(now());
        return staysProtected() && !up.isEmpty() && Collections.disjoint(up, Ridership.legs(place));
    }

    @Override
    Step step(@Nullable ServicePath place) {
        Effect effect = effect(place);
        Service service = riders.service(id);
        return new Step.OfService(
                id,
                now(),
                place,
                !Objects.equals(place, goal),
                new Step.Hit(
                        effect,
                        List.of(id),
                        Ridership.customers(Stream.of(service.tags())),
                        effect == Effect.DROPS ? "a second client port at each end" : "",
                        losesBothLegs(place)));
    }

    @Override
    Effect effect(@Nullable ServicePath place) {
        List<List<String>> up = legsUp(now());
        if (goal == null) {
            return Effect.ENDS;
        }
        if (up.isEmpty()) {
            return start == null || place == null ? Effect.NONE : Effect.RETURNS;
        }
        if (Collections.disjoint(up, Ridership.legs(place))) {
            return place == null ? Effect.DARK : Effect.DROPS;
        }
        return Ridership.legs(place).containsAll(up) ? Effect.NONE : Effect.PROTECTED;
    }
}
