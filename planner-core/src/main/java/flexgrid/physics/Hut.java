package flexgrid.physics;

import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A place between the ends of a link at which either direction is amplified.
 *
 * @param name that of its amplifiers; one that has none is named by its place, as in "A-B km 80"
 * @param km from the link's {@code from} end
 */
public record Hut(String link, String name, double km) {
    /** The two directions are measured apart, so places this close are one. */
    public static final double SAME_PLACE_KM = 1;

    /** Those between the fibres that a link lists, from its {@code from} end. The design may add more within long fibres. */
    public static List<Hut> of(Link link) {
        if (link.forward() == null && link.backward() == null) {
            return List.of();
        }
        List<Hut> there = along(link, true);
        List<Hut> huts = new ArrayList<>(there);
        for (Hut back : along(link, false)) {
            Optional<Hut> same = find(there, back.name, back.km);
            if (same.isEmpty()) {
                huts.add(back);
            } else if (same.get().name.isEmpty()) {
                huts.replaceAll(hut -> hut.equals(same.get()) ? new Hut(hut.link, back.name, hut.km) : hut);
            }
        }
        return huts.stream()
                .map(hut -> hut.name.isEmpty() ? unnamed(link, hut.km) : hut)
                .sorted(Comparator.comparingDouble(Hut::km))
                .toList();
    }

    static Hut unnamed(Link link, double km) {
        return new Hut(
                link.id(),
                link.id() + " km "
                        + BigDecimal.valueOf(Math.round(10 * km), 1)
                                .stripTrailingZeros()
                                .toPlainString(),
                km);
    }

    /** The nearest that has this name or lies at this place. */
    static Optional<Hut> find(List<Hut> huts, String name, double km) {
        return huts.stream()
                .filter(hut -> (!name.isEmpty() && hut.name.equals(name)) || Math.abs(hut.km - km) <= SAME_PLACE_KM)
                .min(Comparator.comparingDouble(hut -> Math.abs(hut.km - km)));
    }

    /** How far from the link's {@code from} end a point lies that is so far along one direction. */
    public static double kmFromStart(Link link, boolean forward, double alongKm) {
        if (forward) {
            return alongKm;
        }
        double backKm = LineNetwork.given(link, link.to()).lengthKm();
        return backKm > 0 ? LineNetwork.given(link, link.from()).lengthKm() * (1 - alongKm / backKm) : 0;
    }

    private static List<Hut> along(Link link, boolean forward) {
        Line line = LineNetwork.given(link, forward ? link.from() : link.to());
        List<Hut> huts = new ArrayList<>();
        double km = 0;
        boolean bare = true;
        Optional<String> amplifier = Optional.empty();
        for (LineElement element : line.elements()) {
            if (element instanceof LineElement.Fibre fibre) {
                if (km > 0 && (amplifier.isPresent() || (bare && !line.asBuilt()))) {
                    huts.add(new Hut(link.id(), amplifier.orElse(""), kmFromStart(link, forward, km)));
                }
                km += fibre.lengthKm();
                bare = true;
                amplifier = Optional.empty();
            } else {
                bare = false;
                if (element instanceof LineElement.Amplifier
                        && amplifier.orElse("").isEmpty()) {
                    amplifier = Optional.of(element.name());
                }
            }
        }
        return huts;
    }
}
