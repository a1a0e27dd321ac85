package flexgrid.edit;

import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.physics.LineNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges a list of spans, as someone has edited it, into a link's line. What the list cannot say stays as it was. */
public final class SpanEdits {
    /** The longest list that is merged. */
    public static final int MAX_SPANS = 1_000;

    /**
     * What is listed of one fibre.
     *
     * @param lossDb its measured loss; null if there is none
     * @param patched whether it follows on from the fibre before it with no amplifier between
     */
    public record Span(double lengthKm, @Nullable Double lossDb, boolean patched) {}

    private SpanEdits() {}

    /** In the direction of travel. */
    public static List<Span> spansOf(Line line) {
        List<LineElement.Fibre> fibres = fibres(line);
        List<List<LineElement>> sites = sites(line);
        return IntStream.range(0, fibres.size())
                .mapToObj(i -> new Span(
                        fibres.get(i).lengthKm(), fibres.get(i).lossDb(), i > 0 && !amplifies(sites.get(i), line)))
                .toList();
    }

    /**
     * The link with other spans in one direction; with none, that direction is no longer listed. A direction that was not listed
     * starts as the mirror of the other, or else as built. The link's length follows if the spans add up to another.
     */
    public static Link withSpans(Link link, boolean forward, List<Span> spans) {
        if (spans.size() > MAX_SPANS) {
            throw new InputException("", Limits.tooMany("spans in one link", MAX_SPANS));
        }
        Line own = forward ? link.forward() : link.backward();
        Line other = forward ? link.backward() : link.forward();
        Line before = own != null
                ? own
                : other != null
                        ? LineNetwork.mirrored(other)
                        : Line.of(List.of()).withAsBuilt(true);
        Line after = spans.isEmpty() ? null : merged(before, spans);
        return withLengthFollowing(link, forward ? link.withForward(after) : link.withBackward(after));
    }

    /**
     * The link with both its lines. A direction that it did not list stays unlisted if the design would assume the same.
     *
     * @param unlist whether that goes for a listed direction too
     */
    static Link withLines(Link link, Line there, Line back, boolean unlist) {
        Link listed = withLengthFollowing(link, link.withForward(there).withBackward(back));
        boolean dropThere = unlist || link.forward() == null;
        boolean dropBack = unlist || link.backward() == null;
        return Stream.of(
                        dropThere && dropBack ? listed.withForward(null).withBackward(null) : null,
                        dropBack ? listed.withBackward(null) : null,
                        dropThere ? listed.withForward(null) : null)
                .filter(Objects::nonNull)
                .filter(shorter -> LineNetwork.given(shorter, link.from()).equals(there)
                        && LineNetwork.given(shorter, link.to()).equals(back))
                .findFirst()
                .orElse(listed);
    }

    private static Link withLengthFollowing(Link link, Link edited) {
        double km = longestKm(edited);
        return km < 0 || (km == longestKm(link) && link.lengthKm() != null) ? edited : edited.withLengthKm(km);
    }

    /** The link with a measured or vendor's GSNR for one direction alone; null for none. */
    public static Link withGsnrDb(Link link, boolean forward, @Nullable Double gsnrDb) {
        Line there = LineNetwork.given(link, link.from());
        Line back = LineNetwork.given(link, link.to());
        return withLines(
                link,
                forward ? there.withGsnrDb(gsnrDb) : there,
                forward ? back : back.withGsnrDb(gsnrDb),
                gsnrDb == null);
    }

    /** Whether it lists spans, and no amplifier is added between its sites in either direction. */
    public static boolean isAsBuilt(Link link) {
        return longestKm(link) >= 0
                && Stream.of(link.forward(), link.backward()).allMatch(line -> line == null || line.asBuilt());
    }

    /** Both directions as built, or left to the design. A link that lists no spans is built as one span of its length. */
    public static Link withAsBuilt(Link link, boolean asBuilt) {
        Double km = link.lengthKm();
        Line whole =
                km == null ? null : Line.of(List.of(LineElement.Fibre.of(km))).withAsBuilt(true);
        if (asBuilt && longestKm(link) < 0) {
            if (whole == null) {
                throw new InputException("", "Give the link its length or its spans first.");
            }
            return link.withForward(whole);
        }
        return !asBuilt && link.backward() == null && Objects.equals(link.forward(), whole)
                ? link.withForward(null)
                : link.withForward(withAsBuilt(link.forward(), asBuilt))
                        .withBackward(withAsBuilt(link.backward(), asBuilt));
    }

    /** The amplifiers that stood between its listed spans stay. */
    private static @Nullable Line withAsBuilt(@Nullable Line line, boolean asBuilt) {
        return line == null ? null : asBuilt ? merged(line.withAsBuilt(true), spansOf(line)) : line.withAsBuilt(false);
    }

    /** Negative if neither direction is listed. */
    private static double longestKm(Link link) {
        return Stream.of(link.forward(), link.backward())
                .mapToDouble(line -> line == null ? -1 : line.lengthKm())
                .max()
                .orElseThrow();
    }

    /**
     * A fibre that is taken out takes the site before it along, or the first fibre the site after it. A fibre that is put in has
     * the type of its neighbour.
     */
    private static Line merged(Line line, List<Span> spans) {
        List<LineElement.Fibre> fibres = fibres(line);
        List<List<LineElement>> sites = sites(line);
        int[] matches = matches(spansOf(line), spans);
        List<LineElement> elements = new ArrayList<>(sites.get(0));
        String type = fibres.isEmpty() ? null : fibres.get(0).type();
        for (int i = 0; i < spans.size(); i++) {
            if (i > 0) {
                elements.addAll(site(
                        matches[i] > 0 ? sites.get(matches[i]) : List.of(),
                        !spans.get(i).patched(),
                        line));
            }
            LineElement.Fibre fibre = matches[i] < 0 ? LineElement.Fibre.of(0).withType(type) : fibres.get(matches[i]);
            elements.add(fibre.withLengthKm(spans.get(i).lengthKm())
                    .withLossDb(spans.get(i).lossDb()));
            type = fibre.type();
        }
        elements.addAll(fibres.isEmpty() ? List.of() : sites.get(fibres.size()));
        return line.withElements(elements);
    }

    /** What stands between two fibres of a line, with an amplifier or with none. */
    private static List<LineElement> site(List<LineElement> site, boolean amplified, Line line) {
        if (amplifies(site, line) == amplified) {
            return site;
        }
        List<LineElement> changed = new ArrayList<>(site);
        changed.removeIf(LineElement.Amplifier.class::isInstance);
        if (amplifies(changed, line) != amplified) {
            changed.add(amplified ? LineElement.Amplifier.AUTOMATIC : new LineElement.Splice("", 0));
        }
        return changed;
    }

    private static boolean amplifies(List<LineElement> site, Line line) {
        return site.isEmpty() ? !line.asBuilt() : site.stream().anyMatch(LineElement.Amplifier.class::isInstance);
    }

    private static List<LineElement.Fibre> fibres(Line line) {
        return line.elements().stream()
                .filter(LineElement.Fibre.class::isInstance)
                .map(LineElement.Fibre.class::cast)
                .toList();
    }

    /** What stands before each fibre, and then what stands after the last. */
    private static List<List<LineElement>> sites(Line line) {
        List<List<LineElement>> sites = new ArrayList<>(List.of(new ArrayList<>()));
        for (LineElement element : line.elements()) {
            if (element instanceof LineElement.Fibre) {
                sites.add(new ArrayList<>());
            } else {
                sites.get(sites.size() - 1).add(element);
            }
        }
        return sites;
    }

    /** For each new span, the place of the old one that it stands for, or -1. Every span of the shorter list is matched. */
    private static int[] matches(List<Span> old, List<Span> now) {
        if (now.size() <= old.size()) {
            return placesIn(old, now);
        }
        int[] matches = new int[now.size()];
        Arrays.fill(matches, -1);
        int[] places = placesIn(now, old);
        for (int i = 0; i < places.length; i++) {
            matches[places[i]] = i;
        }
        return matches;
    }

    /** Rising places in the longer list at which the shorter list agrees with it most; of equals, the earliest. */
    private static int[] placesIn(List<Span> longer, List<Span> shorter) {
        int spare = longer.size() - shorter.size();
        // The most agreement from span i of the shorter list on, once so many of the longer list have been passed over.
        int[][] best = new int[shorter.size() + 1][spare + 2];
        for (int i = shorter.size() - 1; i >= 0; i--) {
            best[i][spare + 1] = -1;
            for (int passed = spare; passed >= 0; passed--) {
                best[i][passed] = Math.max(
                        best[i][passed + 1], agreement(shorter.get(i), longer.get(i + passed)) + best[i + 1][passed]);
            }
        }
        int[] places = new int[shorter.size()];
        int passed = 0;
        for (int i = 0; i < places.length; i++) {
            while (agreement(shorter.get(i), longer.get(i + passed)) + best[i + 1][passed] < best[i][passed]) {
                passed++;
            }
            places[i] = i + passed;
        }
        return places;
    }

    private static int agreement(Span one, Span other) {
        return (one.lengthKm() == other.lengthKm() ? 2 : 0)
                + (one.lossDb() != null && one.lossDb().equals(other.lossDb()) ? 1 : 0);
    }
}
