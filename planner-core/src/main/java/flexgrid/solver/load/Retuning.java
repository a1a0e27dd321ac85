package flexgrid.solver.load;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Admits an arrival by retuning a few connections. Each goes to slots of its own route that are free when its turn comes, or
 * that it holds itself. The places with the fewest in the way are tried first.
 */
final class Retuning {
    /** One segment of a connection, and where it lay. */
    record Step(LitSpectrum.Connection connection, int segment, int fromSlot) {}

    private record Place(Way way, int segment, int first, List<Step> inTheWay) {}

    private final LitSpectrum spectrum;
    private final Assigner assigner;
    private final int most;
    private final long[] starts;

    /** The segments that light each fibre. It is filled only when an arrival finds no room. */
    private final List<List<Step>> byFibre;

    /** The retunes of the last admission, in order. */
    final List<Step> made = new ArrayList<>();

    Retuning(LitSpectrum spectrum, Assigner assigner, int most) {
        this.spectrum = spectrum;
        this.assigner = assigner;
        this.most = most;
        starts = new long[spectrum.words];
        byFibre = Stream.<List<Step>>generate(ArrayList::new)
                .limit(spectrum.freeSlots.length)
                .toList();
    }

    /** As {@link Assigner#choose}. If it finds no way, nothing has moved. */
    @Nullable
    Way admit(Way[] ways, int[] firstSlots) {
        index();
        List<Place> places = new ArrayList<>();
        Stream.of(ways)
                .filter(way -> spectrum.hasEquipment(way) && spectrum.couldHold(way))
                .sorted(Comparator.comparingInt(Way::slotHops))
                .limit(Tuning.Load.RETUNED_WAYS)
                .forEach(way -> IntStream.range(0, way.segments())
                        .filter(segment -> !spectrum.starts(way, segment, starts))
                        .limit(1)
                        .forEach(segment -> places.addAll(places(way, segment))));
        places.sort(Comparator.comparingInt(place -> place.inTheWay.size()));
        for (Place place : places.subList(0, Math.min(places.size(), Tuning.Load.RETUNED_PLACES))) {
            made.clear();
            if (opens(place, firstSlots)) {
                return place.way;
            }
            for (int i = made.size() - 1; i >= 0; i--) {
                move(made.get(i), made.get(i).fromSlot);
            }
        }
        return null;
    }

    private void index() {
        byFibre.forEach(List::clear);
        for (int i = 0; i < spectrum.count(); i++) {
            LitSpectrum.Connection connection = spectrum.connection(i);
            for (int segment = 0; segment < connection.way.segments(); segment++) {
                Step step = new Step(connection, segment, connection.firstSlots[segment]);
                for (int fibre : connection.way.fibres()[segment]) {
                    byFibre.get(fibre).add(step);
                }
            }
        }
    }

    /** The blocks of a segment with few enough in their way. Of neighbours with the same in their way, only the lowest is listed. */
    private List<Place> places(Way way, int segment) {
        List<Step> met = Arrays.stream(way.fibres()[segment])
                .boxed()
                .flatMap(fibre -> byFibre.get(fibre).stream())
                .distinct()
                .toList();
        List<Place> places = new ArrayList<>();
        List<Step> last = List.of();
        long[] allowed = way.starts()[segment];
        for (int first = Bits.nextSet(allowed, 0); first >= 0; first = Bits.nextSet(allowed, first + 1)) {
            List<Step> inTheWay = new ArrayList<>();
            for (int i = 0; i < met.size() && inTheWay.size() <= most; i++) {
                if (meets(met.get(i), first, way.slots()[segment])) {
                    inTheWay.add(met.get(i));
                }
            }
            if (inTheWay.size() <= most && !inTheWay.equals(last)) {
                places.add(new Place(way, segment, first, inTheWay));
            }
            last = inTheWay;
        }
        return places;
    }

    private static boolean meets(Step step, int first, int width) {
        int own = step.connection.firstSlots[step.segment];
        return own < first + width && first < own + step.connection.way.slots()[step.segment];
    }

    /** Clears the place, and then finds or clears one for each other segment. */
    private boolean opens(Place place, int[] firstSlots) {
        Way way = place.way;
        List<Place> booked = new ArrayList<>(List.of(place));
        boolean open = clears(place, booked);
        for (int segment = 0; open && segment < way.segments(); segment++) {
            if (segment == place.segment) {
                firstSlots[segment] = place.first;
            } else if (spectrum.starts(way, segment, starts)) {
                firstSlots[segment] = assigner.place(way, segment, starts);
                booked.add(new Place(way, segment, firstSlots[segment], List.of()));
            } else {
                Place next = places(way, segment).stream()
                        .filter(other -> other.inTheWay.size() + made.size() <= most)
                        .min(Comparator.comparingInt(other -> other.inTheWay.size()))
                        .orElse(null);
                open = next != null && booked.add(next) && clears(next, booked);
                firstSlots[segment] = next == null ? 0 : next.first;
            }
        }
        return open;
    }

    /** One that has no room yet may get some when another has moved. */
    private boolean clears(Place place, List<Place> booked) {
        List<Step> left = new ArrayList<>(place.inTheWay);
        for (boolean moved = true; moved && !left.isEmpty(); ) {
            moved = left.removeIf(step -> movesAway(step, booked));
        }
        return left.isEmpty();
    }

    private boolean movesAway(Step step, List<Place> booked) {
        Way way = step.connection.way;
        int from = step.connection.firstSlots[step.segment];
        spectrum.toggle(way, step.segment, from, -1);
        spectrum.starts(way, step.segment, starts);
        for (Place place : booked) {
            if (sharesAFibre(way.fibres()[step.segment], place)) {
                Bits.clear(
                        starts,
                        Math.max(0, place.first - way.slots()[step.segment] + 1),
                        place.first + place.way.slots()[place.segment]);
            }
        }
        int to = Bits.nextSet(starts, 0) < 0 ? from : assigner.place(way, step.segment, starts);
        spectrum.toggle(way, step.segment, to, 1);
        step.connection.firstSlots[step.segment] = to;
        return to != from && made.add(new Step(step.connection, step.segment, from));
    }

    private static boolean sharesAFibre(int[] fibres, Place place) {
        return Arrays.stream(fibres)
                .anyMatch(fibre ->
                        Arrays.stream(place.way.fibres()[place.segment]).anyMatch(other -> other == fibre));
    }

    private void move(Step step, int to) {
        spectrum.toggle(step.connection.way, step.segment, step.connection.firstSlots[step.segment], -1);
        spectrum.toggle(step.connection.way, step.segment, to, 1);
        step.connection.firstSlots[step.segment] = to;
    }
}
