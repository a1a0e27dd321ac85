package flexgrid.io.draft;

import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one rule by which the two directions that a file lists become one link. Parallel fibres are paired by length. */
public final class FibrePairing {
    /** Follows the name of a tag of the way back, where the way there has another value. */
    private static final String BACK = " (back)";

    /**
     * A link or one of its directions, as a file lists it.
     *
     * @param name empty for none
     * @param link with an id that only serves as its place in the file, and with its own line as the forward one
     * @param oneWay null if the file does not say
     * @param opposite the name of the fibre that runs the other way; empty if the file does not say
     */
    public record Listed(String name, Link link, @Nullable Boolean oneWay, String opposite) {
        public Listed(String name, Link link, @Nullable Boolean oneWay) {
            this(name, link, oneWay, "");
        }
    }

    private FibrePairing() {}

    /**
     * Adds what one file lists. A link takes the name of its first direction, and is also known by the other's.
     *
     * @return the id of each entry's link, in the entries' order; empty for one that ends where it starts
     */
    public static List<String> add(Draft draft, List<Listed> entries) {
        int[] partners = new int[entries.size()];
        Arrays.fill(partners, -1);
        pairByName(entries, partners, draft.log());
        pairByEnds(
                entries,
                indices(
                        entries,
                        i -> partners[i] < 0 && Objects.equals(entries.get(i).oneWay(), true)),
                partners);
        int[] unstated = indices(entries, i -> partners[i] < 0 && entries.get(i).oneWay() == null);
        int[] likely = partners.clone();
        pairByEnds(entries, unstated, likely);
        boolean bothWays = listsBothDirections(links(entries, unstated));
        if (bothWays) {
            draft.log().assume("Every link is listed once in each direction, so the two are one pair of fibres.");
        }
        List<String> ids = add(draft, entries, bothWays ? likely : partners, bothWays);
        for (int i : unstated) {
            if (!bothWays && likely[i] > i) {
                draft.log()
                        .warn(
                                "These run in opposite directions and are read as parallel links. If they are one pair of fibres, remove one of them",
                                ids.get(i) + " and " + ids.get(likely[i]));
            }
        }
        return ids;
    }

    /** Warns unless every entry, and every km of it, is in the link that {@link #add} made of it. */
    public static void compareTotals(Draft draft, List<Listed> entries, List<String> ids) {
        Catalogue<Link> links = draft.network().links();
        int[] kept = indices(entries, i -> links.has(ids.get(i)));
        draft.log().compare("The edges", entries.size(), kept.length, "entries");
        draft.log()
                .compare(
                        "The edges",
                        entries.stream()
                                        .mapToLong(entry -> entry.link().lengthMetres())
                                        .sum()
                                / 1000.0,
                        IntStream.of(kept)
                                        .filter(i -> entries.get(i).link().lengthKm() != null)
                                        .mapToLong(i -> links.get(ids.get(i)).lengthMetres())
                                        .sum()
                                / 1000.0,
                        "km");
    }

    /**
     * Adds fibres that all run one way and have no names.
     *
     * @param tags further tags of a link, from the index of its forward fibre and that of its backward fibre, or -1
     */
    public static List<String> pair(
            Draft draft, List<Link> fibres, BiFunction<Integer, Integer, Map<String, String>> tags) {
        int[] partners = partners(fibres);
        List<Listed> entries = new ArrayList<>();
        for (int i = 0; i < fibres.size(); i++) {
            Map<String, String> all = new HashMap<>(fibres.get(i).tags());
            if (partners[i] < 0 || partners[i] > i) {
                all.putAll(tags.apply(i, partners[i]));
            }
            entries.add(new Listed("", fibres.get(i).withTags(all), true));
        }
        return add(draft, entries, partners, false);
    }

    private static List<String> add(Draft draft, List<Listed> entries, int[] partners, boolean bothWays) {
        if (draft.network().links().size()
                        + IntStream.range(0, partners.length)
                                .filter(i -> partners[i] < i)
                                .count()
                > Limits.LINKS) {
            throw new InputException("", Limits.tooMany("links", Limits.LINKS));
        }
        String[] ids = new String[entries.size()];
        Arrays.fill(ids, "");
        for (int i = 0; i < ids.length; i++) {
            Listed entry = entries.get(i);
            Link link = entry.link();
            if (link.from().equals(link.to())) {
                draft.log().leaveOut("Links from a site to itself", link.from());
            } else if (partners[i] < 0) {
                ids[i] = draft.network().addLink(entry.name(), link, link.id());
                if (Objects.requireNonNullElse(entry.oneWay(), bothWays)) {
                    draft.network().oneWayFibres().add(ids[i]);
                }
            } else if (partners[i] > i) {
                Listed back = entries.get(partners[i]);
                ids[i] = draft.network().addLink(entry.name(), joined(link, back.link()), link.id());
                ids[partners[i]] = ids[i];
                if (!back.name().isEmpty()) {
                    draft.network().links().alias(back.name(), ids[i]);
                }
                if (differInLength(link, back.link())) {
                    draft.log().assume("A link whose two directions differ in length has the longer", ids[i]);
                }
            }
        }
        return List.of(ids);
    }

    /** The link that has all that either direction has. A shorter length that no line holds is kept as a tag. */
    private static Link joined(Link there, Link back) {
        Map<String, String> tags = new HashMap<>(there.tags());
        back.tags().forEach((key, value) -> {
            if (!tags.computeIfAbsent(key, absent -> value).equals(value)) {
                tags.put(key + BACK, value);
            }
        });
        boolean backIsLonger = there.lengthKm() == null || back.lengthMetres() > there.lengthMetres();
        Link shorter = backIsLonger ? there : back;
        if (differInLength(there, back) && shorter.forward() == null) {
            tags.put("km from " + shorter.from(), Table.text(shorter.lengthMetres() / 1000.0));
        }
        List<GeoPoint> route = new ArrayList<>(back.drawnRoute());
        Collections.reverse(route);
        return there.withLengthKm(backIsLonger ? back.lengthKm() : there.lengthKm())
                .withRiskGroups(Stream.concat(there.riskGroups().stream(), back.riskGroups().stream())
                        .distinct()
                        .toList())
                .withForward(there.forward() == null ? back.backward() : there.forward())
                .withBackward(back.forward() == null ? there.backward() : back.forward())
                .withGridMHz(commonGridMHz(there, back))
                .withCutsPerYear(greater(there.cutsPerYear(), back.cutsPerYear()))
                .withRepairHours(greater(there.repairHours(), back.repairHours()))
                .withCost(there.cost().add(back.cost()))
                .withLeasePerYear(there.leasePerYear().add(back.leasePerYear()))
                .withDrawnRoute(there.drawnRoute().isEmpty() ? route : there.drawnRoute())
                .withTags(tags);
    }

    /** Null only if neither is given. */
    static @Nullable Double greater(@Nullable Double one, @Nullable Double other) {
        return one == null || (other != null && other > one) ? other : one;
    }

    /** The fixed grid of a link that is made of two others; null if neither has one. */
    static @Nullable Integer commonGridMHz(Link one, Link other) {
        if (one.gridMHz() != null && other.gridMHz() != null && !one.gridMHz().equals(other.gridMHz())) {
            throw new InputException(
                    "",
                    "The link from " + other.from() + " to " + other.to() + " has parts on fixed grids of "
                            + Table.text(one.gridMHz() / 1000.0) + " and " + Table.text(other.gridMHz() / 1000.0)
                            + " GHz. Give them the same grid.");
        }
        return one.gridMHz() == null ? other.gridMHz() : one.gridMHz();
    }

    private static boolean differInLength(Link one, Link other) {
        return one.lengthKm() != null && other.lengthKm() != null && one.lengthMetres() != other.lengthMetres();
    }

    private static void pairByName(List<Listed> entries, int[] partners, ImportLog log) {
        Map<String, Integer> byName = new HashMap<>();
        IntStream.range(0, entries.size())
                .forEach(i -> byName.putIfAbsent(entries.get(i).name(), i));
        for (int i : indices(entries, index -> !entries.get(index).opposite().isEmpty())) {
            Link fibre = entries.get(i).link();
            Integer other = byName.get(entries.get(i).opposite());
            if (other != null
                    && partners[other] < 0
                    && partners[i] < 0
                    && entries.get(other).link().from().equals(fibre.to())
                    && entries.get(other).link().to().equals(fibre.from())) {
                partners[i] = other;
                partners[other] = i;
            } else if (other == null || partners[i] != other) {
                log.fault(
                        fibre.id(),
                        "The opposite " + Suggestions.quoted(entries.get(i).opposite()) + " is no fibre from "
                                + fibre.to() + " to " + fibre.from()
                                + " that is still unpaired. Correct it, or leave that column out.");
            }
        }
    }

    private static void pairByEnds(List<Listed> entries, int[] among, int[] partners) {
        int[] found = partners(links(entries, among));
        for (int i = 0; i < among.length; i++) {
            partners[among[i]] = found[i] < 0 ? -1 : among[found[i]];
        }
    }

    private static int[] indices(List<Listed> entries, IntPredicate wanted) {
        return IntStream.range(0, entries.size()).filter(wanted).toArray();
    }

    private static List<Link> links(List<Listed> entries, int[] among) {
        return IntStream.of(among).mapToObj(i -> entries.get(i).link()).toList();
    }

    /** Whether a list that does not say so has a row for each direction: every link has an opposite, or most of many do. */
    public static boolean listsBothDirections(List<Link> links) {
        long paired =
                IntStream.of(partners(links)).filter(partner -> partner >= 0).count();
        return paired > 0 && (paired == links.size() || (paired >= 4 && 2 * paired > links.size()));
    }

    /**
     * Adds links from a list that does not say whether they run one way.
     *
     * @param links each with an id that only serves as its place in the file
     * @param names the id of each link; empty for none
     * @return the ids of the links that were added
     */
    public static List<String> add(Draft draft, List<Link> links, List<String> names) {
        return add(
                        draft,
                        IntStream.range(0, links.size())
                                .mapToObj(i -> new Listed(names.get(i), links.get(i), null))
                                .toList())
                .stream()
                .distinct()
                .toList();
    }

    /** Sorted by length, the two directions are matched in order; a surplus fibre is passed over where the next fits better. */
    private static int[] partners(List<Link> fibres) {
        Map<List<String>, List<Integer>> byEnds = new HashMap<>();
        IntStream.range(0, fibres.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> fibres.get(i).lengthMetres()))
                .forEach(i -> byEnds.computeIfAbsent(
                                List.of(fibres.get(i).from(), fibres.get(i).to()), key -> new ArrayList<>())
                        .add(i));
        int[] partners = new int[fibres.size()];
        Arrays.fill(partners, -1);
        byEnds.forEach((ends, fewer) -> {
            List<Integer> more = byEnds.getOrDefault(List.of(ends.get(1), ends.get(0)), List.of());
            int surplus = more.size() - fewer.size();
            int next = 0;
            for (int i = 0; surplus >= 0 && i < fewer.size(); i++) {
                long metres = fibres.get(fewer.get(i)).lengthMetres();
                while (next - i < surplus
                        && Math.abs(fibres.get(more.get(next + 1)).lengthMetres() - metres)
                                < Math.abs(fibres.get(more.get(next)).lengthMetres() - metres)) {
                    next++;
                }
                partners[fewer.get(i)] = more.get(next);
                partners[more.get(next++)] = fewer.get(i);
            }
        });
        return partners;
    }
}
