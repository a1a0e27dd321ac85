package flexgrid.physics;

import flexgrid.model.FrequencyBand;
import java.util.Comparator;
import java.util.List;

/**
 * What some amplifiers in a row pass.
 *
 * @param bands lowest first. None is empty, and there are several only where each site has an amplifier for each.
 */
record Passband(List<FrequencyBand> bands) {
    static final Passband ALL = new Passband(List.of(new FrequencyBand(0, Integer.MAX_VALUE)));

    Passband {
        bands = bands.stream()
                .filter(band -> band.widthMHz() > 0)
                .sorted(Comparator.comparingLong(FrequencyBand::minMHz))
                .toList();
    }

    Passband intersection(Passband other) {
        if (equals(other) || other.equals(ALL)) {
            return this;
        }
        return equals(ALL)
                ? other
                : new Passband(bands.stream()
                        .flatMap(one -> other.bands.stream().map(one::intersection))
                        .toList());
    }

    /** Whether a channel lies wholly within one of the bands. */
    boolean holds(long centreMHz, int widthMHz) {
        return bands.stream()
                .anyMatch(band ->
                        2 * centreMHz - widthMHz >= 2 * band.minMHz() && 2 * centreMHz + widthMHz <= 2 * band.maxMHz());
    }

    /** From the lowest edge to the highest. */
    FrequencyBand extent() {
        return bands.isEmpty()
                ? new FrequencyBand(0, 0)
                : new FrequencyBand(
                        bands.get(0).minMHz(), bands.get(bands.size() - 1).maxMHz());
    }
}
