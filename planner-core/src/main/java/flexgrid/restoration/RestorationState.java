package flexgrid.restoration;

import flexgrid.equipment.SpareRegenerators.Spare;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.AddDrops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The working lightpaths and the restored legs of all cuts. Each change can be undone. Not thread-safe. */
final class RestorationState {
    /** What the searches make small: the first figure that differs decides. */
    record Score(
            long missing, int unplacedHits, double objective, double cost, int regeneratorEnds, int workingRegenerators)
            implements Comparable<Score> {
        @Override
        public int compareTo(Score other) {
            int order = missing != other.missing
                    ? Long.compare(missing, other.missing)
                    : Integer.compare(unplacedHits, other.unplacedHits);
            order = order != 0 ? order : compare(objective, other.objective);
            order = order != 0 ? order : compare(cost, other.cost);
            order = order != 0 ? order : Integer.compare(regeneratorEnds, other.regeneratorEnds);
            return order != 0 ? order : Integer.compare(workingRegenerators, other.workingRegenerators);
        }

        /** Sums that were kept up to date differ by their rounding. */
        private static int compare(double one, double other) {
            return Math.abs(one - other) <= 1e-9 * (1 + Math.abs(one)) ? 0 : Double.compare(one, other);
        }
    }

    final Scenario scenario;
    final LegRoutes routes;
    final List<Channel> channels;
    final SharedSpectrum spectrum;
    final SharedEquipment equipment;
    /** Of the working lightpaths; null if no site has contention. */
    final @Nullable AddDrops addDrops;

    private final List<List<Hit>> hitsOfCut = new ArrayList<>();
    private final List<List<Hit>> restoredOnFibre = new ArrayList<>();
    private final List<List<Channel>> workingOnFibre = new ArrayList<>();
    private final List<Runnable> undo = new ArrayList<>();
    private long missing;
    private int unplacedHits;
    private int sharedLinks;
    private double profit;

    /** Each channel starts on its planned legs, which the room at the sites has counted. No hit has a place. */
    RestorationState(
            Scenario scenario, LegRoutes routes, List<Channel> channels, @Nullable SiteRoom room, List<Spare> owned) {
        this.scenario = scenario;
        this.routes = routes;
        this.channels = channels;
        int fibres = routes.network.links() * (routes.directed ? 2 : 1);
        spectrum = new SharedSpectrum(
                fibres, routes.cuts.size(), routes.words, scenario.grid().guardSlots());
        equipment = new SharedEquipment(scenario, routes.network, routes.cuts.size(), owned);
        routes.cuts.forEach(cut -> hitsOfCut.add(new ArrayList<>()));
        for (int fibre = 0; fibre < fibres; fibre++) {
            restoredOnFibre.add(new ArrayList<>());
            workingOnFibre.add(new ArrayList<>());
        }
        for (Channel channel : channels) {
            missing += channel.weight;
            if (!channel.planned.isEmpty()) {
                flip(channel, channel.planned, hits(channel, channel.planned), 1);
            }
        }
        addDrops = room == null || !room.addDrops().any() ? null : room.addDrops();
        if (room != null) {
            equipment.limitBy(room.use());
        }
    }

    Score score() {
        double objective = switch (scenario.objective()) {
            case MAX_PROFIT -> -profit;
            case MIN_SPECTRUM -> spectrum.workingEndSlot();
            case MIN_COST -> equipment.cost();
        };
        int working = equipment.workingRegenerators();
        return new Score(
                missing,
                unplacedHits,
                objective,
                equipment.cost(),
                equipment.spareTransceivers() + 2 * working,
                working);
    }

    /** The score if every hit had a place that needs no equipment. */
    Score scoreIfAllFitted() {
        Score now = score();
        return new Score(
                channels.stream()
                        .filter(channel -> !channel.isLit())
                        .mapToLong(channel -> channel.weight)
                        .sum(),
                0,
                now.objective(),
                now.cost(),
                2 * now.workingRegenerators(),
                now.workingRegenerators());
    }

    /** Of all restored legs, with what survives their cuts. */
    int sharedLinks() {
        return sharedLinks;
    }

    /** Whether the sites of some working legs, which have just been lit, are within their limits. */
    boolean sitesHold(List<LitLeg> legs) {
        return legs.stream().allMatch(leg -> equipment.lack(leg.way().route()) == null)
                && (addDrops == null || !addDrops.isOverloaded());
    }

    List<Hit> hitsOf(int cut) {
        return hitsOfCut.get(cut);
    }

    /** The hits that are restored in some slots of a fibre, in any cut. */
    List<Hit> restoredIn(int fibre, SlotRange range) {
        List<Hit> found = new ArrayList<>();
        for (Hit hit : restoredOnFibre.get(fibre)) {
            if (Objects.requireNonNull(hit.restored).meets(fibre, range)) {
                found.add(hit);
            }
        }
        return found;
    }

    List<Channel> workingIn(int fibre, SlotRange range) {
        return workingOnFibre.get(fibre).stream()
                .filter(channel -> channel.legs.stream().anyMatch(leg -> leg.meets(fibre, range)))
                .toList();
    }

    /** The slots in which another block would collide with this one. */
    SlotRange guarded(SlotRange block) {
        int guard = scenario.grid().guardSlots();
        return new SlotRange(block.firstSlot() - guard, block.slots() + 2 * guard);
    }

    /** Lights a blocked channel in slots that no other works in. Returns the hits of others that were in its way, and have lost their place. */
    List<Hit> light(Channel channel, List<LitLeg> legs) {
        Set<Hit> evicted = new LinkedHashSet<>();
        for (LitLeg leg : legs) {
            leg.forEachBlock((part, block) -> IntStream.concat(
                            Arrays.stream(part.fibres()), contendedFibres(part.route()))
                    .forEach(fibre -> evicted.addAll(restoredIn(fibre, guarded(block)))));
        }
        evicted.forEach(this::lift);
        List<Hit> hits = hits(channel, legs);
        flip(channel, legs, hits, 1);
        undo.add(() -> flip(channel, legs, hits, -1));
        return List.copyOf(evicted);
    }

    /** Those that meet at an end of a segment whose add/drop has contention. */
    private IntStream contendedFibres(Route route) {
        return IntStream.of(route.node(0), route.node(route.hops()))
                .filter(node -> addDrops != null && addDrops.hasContention(node))
                .flatMap(node -> Arrays.stream(routes.network.arcsFrom(node)))
                .flatMap(arc -> routes.directed ? IntStream.of(arc, Arcs.reverse(arc)) : IntStream.of(Arcs.link(arc)));
    }

    void darken(Channel channel) {
        if (channel.isLit()) {
            List<LitLeg> legs = List.copyOf(channel.legs);
            List<Hit> hits = List.copyOf(channel.hits);
            hits.forEach(this::lift);
            flip(channel, legs, hits, -1);
            undo.add(() -> flip(channel, legs, hits, 1));
        }
    }

    void place(Hit hit, LitLeg leg) {
        flip(hit, leg, 1);
        undo.add(() -> flip(hit, leg, -1));
    }

    void lift(Hit hit) {
        LitLeg leg = hit.restored;
        if (leg != null) {
            hit.lastWay = leg.way();
            flip(hit, leg, -1);
            undo.add(() -> flip(hit, leg, 1));
        }
    }

    int mark() {
        return undo.size();
    }

    void rollBack(int mark) {
        while (undo.size() > mark) {
            undo.remove(undo.size() - 1).run();
        }
    }

    /** Forgets how to undo what has been done. */
    void commit() {
        undo.clear();
    }

    /** Counts a leg's blocks at the sites with contention, or with a sign of -1 takes them out. */
    void addAndDrop(Channel channel, LitLeg leg, int sign) {
        AddDrops sites = addDrops;
        if (sites != null) {
            leg.forEachBlock((part, block) ->
                    sites.add(part.route(), channel.request.oneWay(), block.firstSlot(), block.slots(), sign));
        }
    }

    private List<Hit> hits(Channel channel, List<LitLeg> legs) {
        List<Hit> hits = new ArrayList<>();
        for (int leg = 0; channel.restored && leg < legs.size(); leg++) {
            for (int cut : routes.cutsOf(legs.get(leg).way().route())) {
                hits.add(new Hit(channel, leg, cut, legs.get(leg)));
            }
        }
        return hits;
    }

    private void flip(Channel channel, List<LitLeg> legs, List<Hit> hits, int sign) {
        count(channel, -1);
        profit -= channel.profit();
        channel.legs.clear();
        channel.hits.clear();
        if (sign > 0) {
            channel.legs.addAll(legs);
            channel.hits.addAll(hits);
        }
        channel.unplaced = channel.hits.size();
        profit += channel.profit();
        count(channel, 1);
        for (LitLeg leg : legs) {
            spectrum.flipWorking(leg);
            equipment.takeWorking(leg.way(), sign);
            addAndDrop(channel, leg, sign);
            list(workingOnFibre, leg, channel, sign);
        }
        for (Hit hit : hits) {
            spectrum.flipFreed(hit.cut, hit.working);
            list(hitsOfCut.get(hit.cut), hit, sign);
        }
    }

    private void flip(Hit hit, LitLeg leg, int sign) {
        count(hit.channel, -1);
        hit.restored = sign > 0 ? leg : null;
        hit.channel.unplaced -= sign;
        sharedLinks += sign * leg.way().sharedLinks();
        count(hit.channel, 1);
        spectrum.take(hit.cut, leg, sign);
        equipment.takeRestored(hit.cut, leg.way(), sign);
        list(restoredOnFibre, leg, hit, sign);
    }

    private void count(Channel channel, int sign) {
        missing += !channel.isLit() || channel.unplaced > 0 ? sign * channel.weight : 0;
        unplacedHits += sign * channel.unplaced;
    }

    private static <T> void list(List<List<T>> byFibre, LitLeg leg, T item, int sign) {
        for (LegRoute.Part part : leg.way().parts()) {
            for (int fibre : part.fibres()) {
                list(byFibre.get(fibre), item, sign);
            }
        }
    }

    private static <T> void list(List<T> items, T item, int sign) {
        if (sign > 0) {
            items.add(item);
        } else {
            items.remove(items.lastIndexOf(item));
        }
    }
}
