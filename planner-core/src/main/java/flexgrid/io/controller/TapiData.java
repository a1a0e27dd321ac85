package flexgrid.io.controller;

import static flexgrid.io.controller.YangData.all;
import static flexgrid.io.controller.YangData.text;

import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.tree.Scalars;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that all objects of T-API give alike, in any of its versions. */
final class TapiData {
    /** Up to 2.1.3 a frequency is in MHz, and later in Hz. No frequency of light is as many MHz as this. */
    private static final double LEAST_HZ = 1e12;

    private TapiData() {}

    /** An object's names, in their order. */
    static Map<String, String> names(XmlTree object) {
        Map<String, String> names = new LinkedHashMap<>();
        all(object, "name").forEach(name -> names.put(text(name, "value-name"), text(name, "value")));
        names.values().removeIf(String::isEmpty);
        return names;
    }

    /** The first that is called a name, else the first of all, else its UUID. */
    static String name(XmlTree object) {
        Map<String, String> names = names(object);
        return Stream.concat(
                        names.entrySet().stream()
                                .filter(name -> name.getKey().matches("(?i).*name"))
                                .map(Map.Entry::getValue),
                        names.values().stream())
                .findFirst()
                .orElse(text(object, "uuid"));
    }

    /** Without the module, and the type that later versions put before each value. */
    static Set<String> layers(XmlTree object) {
        return Stream.of("layer-protocol-name", "service-layer")
                .flatMap(leaf -> YangData.texts(object, leaf).stream())
                .map(YangData::local)
                .collect(Collectors.toSet());
    }

    /** An object that names no layer is taken to be so. */
    static boolean isPhotonic(Set<String> layers) {
        return layers.isEmpty() || layers.contains("PHOTONIC_MEDIA");
    }

    static boolean isOneWay(XmlTree object) {
        return Stream.of("direction", "connectivity-direction")
                .anyMatch(leaf -> text(object, leaf).equals("UNIDIRECTIONAL"));
    }

    /** The ranges of the containers with this name at any depth below an object. */
    static List<FrequencyRange> ranges(XmlTree object, String container) {
        return object.descendants(container)
                .filter(band -> !band.children("lower-frequency").isEmpty()
                        || !band.children("upper-frequency").isEmpty())
                .map(TapiData::range)
                .distinct()
                .toList();
    }

    private static FrequencyRange range(XmlTree band) {
        FrequencyRange range =
                new FrequencyRange(megahertz(band, "lower-frequency"), megahertz(band, "upper-frequency"));
        if (!range.isOptical()) {
            throw new InputException(
                    "",
                    "The " + band.name() + " from " + text(band, "lower-frequency") + " to "
                            + text(band, "upper-frequency")
                            + " is no spectrum of a fibre. Give the lower and the upper frequency in MHz or in Hz.");
        }
        return range;
    }

    private static long megahertz(XmlTree band, String leaf) {
        double value = Objects.requireNonNull(Scalars.real(YangData.required(band, leaf), leaf));
        return Math.round(value < LEAST_HZ ? value : value / 1e6);
    }
}
