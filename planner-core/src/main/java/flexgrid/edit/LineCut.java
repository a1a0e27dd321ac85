package flexgrid.edit;

import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a link, parted at a place.
 *
 * @param site the amplifiers and splices that stand there
 * @param sharesMeasuredLoss whether the place is within a fibre whose measured loss was shared out by length
 */
record LineCut(
        Line line,
        List<LineElement> before,
        List<LineElement> site,
        List<LineElement> after,
        boolean sharesMeasuredLoss) {
    private static final double EPSILON_KM = 1e-3;

    /** Both directions at a place so far from the link's {@code from} end, or at the hut or the joint that is near it. */
    static List<LineCut> bothWays(RowEdits link, double km) {
        Line there = link.listed(true);
        Line back = link.listed(false);
        double share = km / there.lengthKm();
        Hut hut = hutNear(link, km);
        return List.of(
                at(there, place(link.rows(true), hut, km)),
                at(back, place(link.rows(false), hut, back.lengthKm() * (1 - share))));
    }

    static @Nullable Hut hutNear(RowEdits link, double km) {
        return Stream.concat(link.rows(true).stream(), link.rows(false).stream())
                .flatMap(row -> Stream.ofNullable(row.hut()))
                .filter(hut -> Math.abs(hut.km() - km) <= Hut.SAME_PLACE_KM)
                .min(Comparator.comparingDouble(hut -> Math.abs(hut.km() - km)))
                .orElse(null);
    }

    private static double place(List<LineRow> rows, @Nullable Hut hut, double km) {
        return rows.stream()
                .filter(row -> hut != null && hut.equals(row.hut()))
                .findFirst()
                .or(() -> rows.stream()
                        .filter(row -> row.km() > 0 && row.lengthKm() > 0)
                        .filter(row -> Math.abs(row.km() - km) <= Hut.SAME_PLACE_KM)
                        .min(Comparator.comparingDouble(row -> Math.abs(row.km() - km))))
                .map(LineRow::km)
                .orElse(km);
    }

    static LineCut at(Line line, double km) {
        List<LineElement> before = new ArrayList<>();
        List<LineElement> site = new ArrayList<>();
        List<LineElement> after = new ArrayList<>();
        boolean measured = false;
        double start = 0;
        for (LineElement element : line.elements()) {
            double end = start + (element instanceof LineElement.Fibre fibre ? fibre.lengthKm() : 0);
            if (element instanceof LineElement.Fibre fibre && start < km - EPSILON_KM && end > km + EPSILON_KM) {
                LineElement.Fibre first = part(fibre, Math.rint(1000 * (km - start)) / 1000);
                before.add(first.withConnectorOutDb(null));
                after.add(part(fibre, Math.rint(1e6 * (fibre.lengthKm() - first.lengthKm())) / 1e6)
                        .withConnectorInDb(null)
                        .withAttenuatorDb(0));
                measured = fibre.lossDb() != null;
            } else {
                (start < km - EPSILON_KM ? before : end > km + EPSILON_KM ? after : site).add(element);
            }
            start = end;
        }
        return new LineCut(line, before, site, after, measured);
    }

    private static LineElement.Fibre part(LineElement.Fibre fibre, double km) {
        double share = km / fibre.lengthKm();
        return fibre.withLengthKm(km)
                .withLossDb(fibre.lossDb() == null ? null : rounded(fibre.lossDb() * share))
                .withPmdPs(fibre.pmdPs() == null ? null : rounded(fibre.pmdPs() * Math.sqrt(share)));
    }

    static double rounded(double value) {
        return Math.rint(1000 * value) / 1000;
    }

    /** An amplifier for the design to set. On a line that has one for each band, it has those bands too. */
    LineElement.Amplifier newAmplifier() {
        return LineNetwork.mirrored(line).elements().stream()
                .flatMap(element -> element instanceof LineElement.Amplifier amplifier
                                && !amplifier.otherBands().isEmpty()
                        ? Stream.of(amplifier)
                        : Stream.empty())
                .findFirst()
                .map(banded -> banded.withName("")
                        .withOtherBands(banded.otherBands().stream()
                                .map(other -> other.withName(""))
                                .toList()))
                .orElse(LineElement.Amplifier.AUTOMATIC);
    }

    boolean isAmplified() {
        return site.stream().anyMatch(LineElement.Amplifier.class::isInstance);
    }

    /** The whole line, with other elements at the place. */
    Line with(List<LineElement> elements) {
        return line.withElements(joined(before, elements, after));
    }

    @SafeVarargs
    static List<LineElement> joined(List<LineElement>... parts) {
        return Stream.of(parts).flatMap(Collection::stream).toList();
    }
}
