package flexgrid.study.retune;

import flexgrid.optics.Conflicts;
import flexgrid.optics.SlotOccupancy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the places for a request's segments at which the channels in the way are worth least together, by branch and bound. */
final class CheapestPlaces {
    /** It ends the search of a request with very many segments. The first places that are tried are the greedy ones. */
    private static final int MAX_STEPS_FOR_AN_OPTION = 20_000;

    private record Place(int firstSlot, Set<String> victims) {}

    private final SlotOccupancy fibres;
    private final Map<String, BigDecimal> worth;
    private @Nullable Displacement best;
    private BigDecimal least = BigDecimal.ZERO;
    private int stepsLeft;

    /** Only the requests whose worth is given may be displaced. */
    CheapestPlaces(SlotOccupancy fibres, Map<String, BigDecimal> worth) {
        this.fibres = fibres;
        this.worth = worth;
    }

    Optional<Displacement> found() {
        return Optional.ofNullable(best);
    }

    void consider(ServiceOption option) {
        List<List<Place>> places = new ArrayList<>();
        for (int[] segment : option.segments(fibres)) {
            Conflicts conflicts =
                    fibres.conflicts(segment, option.slots(places.size()), option.firstSlots(places.size()), null);
            places.add(conflicts.places(Integer.MAX_VALUE).stream()
                    .map(first -> new Place(
                            first,
                            conflicts.inTheWayAt(first).stream()
                                    .map(channel -> channel.request())
                                    .collect(Collectors.toSet())))
                    .filter(place -> worth.keySet().containsAll(place.victims))
                    .sorted(Comparator.comparing(place -> total(place.victims)))
                    .toList());
        }
        stepsLeft = MAX_STEPS_FOR_AN_OPTION;
        branch(option, places, new ArrayList<>(), Set.of());
    }

    /** A channel that is displaced for one segment costs the others nothing. */
    private void branch(ServiceOption option, List<List<Place>> places, List<Integer> chosen, Set<String> displaced) {
        if (best != null && total(displaced).compareTo(least) >= 0) {
            return;
        }
        if (chosen.size() == places.size()) {
            best = new Displacement(option.pinnedAt(chosen), displaced);
            least = total(displaced);
            return;
        }
        for (Place place : places.get(chosen.size())) {
            if (stepsLeft-- > 0) {
                chosen.add(place.firstSlot);
                branch(
                        option,
                        places,
                        chosen,
                        Stream.concat(displaced.stream(), place.victims.stream())
                                .collect(Collectors.toSet()));
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private BigDecimal total(Set<String> requests) {
        return requests.stream()
                .map(request -> worth.getOrDefault(request, BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
