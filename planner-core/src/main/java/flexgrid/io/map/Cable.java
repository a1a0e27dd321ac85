package flexgrid.io.map;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feature of a map that is a cable.
 *
 * @param name empty for none
 * @param lines its unbroken parts; none if it is not drawn
 * @param statedKm its length, if the file gives one that is believed
 * @param fibre the name of its type; empty for none
 * @param file the file that it is in
 */
record Cable(
        String name,
        List<DrawnLine> lines,
        @Nullable Double statedKm,
        boolean oneWay,
        List<String> riskGroups,
        Map<String, String> tags,
        String fibre,
        String file,
        String place) {

    double drawnKm() {
        return lines.stream().mapToDouble(DrawnLine::km).sum();
    }

    /** As a report names it. */
    String label() {
        return name.isEmpty() ? place : name;
    }

    Cable withStatedKm(@Nullable Double value) {
        return new Cable(name, lines, value, oneWay, riskGroups, tags, fibre, file, place);
    }

    Cable withLines(List<DrawnLine> value) {
        return new Cable(name, value, statedKm, oneWay, riskGroups, tags, fibre, file, place);
    }
}
