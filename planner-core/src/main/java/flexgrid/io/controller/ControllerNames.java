package flexgrid.io.controller;

import flexgrid.equipment.Equipment;
import flexgrid.model.InputException;
import flexgrid.model.NetworkId;
import flexgrid.model.Scenario;
import flexgrid.text.Suggestions;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;

/**
 * What a controller's file calls each item: the network's own id, or else one that is made from the planner's id alone, and so is the
 * same in every plan. It remembers what it was asked, which gives the table to fill in.
 */
final class ControllerNames {
    static final String CONTEXT = NetworkId.item("network", "context");

    private final Map<String, NetworkId> own;
    private final Map<String, NetworkId> usual = new TreeMap<>();
    private final Map<String, Integer> modeNumbers = new HashMap<>();
    /** The item that has each value which must be unique, by where it must be. */
    private final Map<List<Object>, String> holders = new HashMap<>();

    ControllerNames(Scenario scenario) {
        own = scenario.networkIds().byItem();
        scenario.usableModes().forEach(mode -> modeNumbers.put(mode.name(), modeNumbers.size() + 1));
    }

    static String roadm(String site) {
        return NetworkId.item(site, "roadm");
    }

    static String link(String link) {
        return NetworkId.item(link, "link");
    }

    static String fibre(String from, String link) {
        return new Equipment.LitFibre(link, from, "", false).id();
    }

    static String degree(String site, String link) {
        return new Equipment.Degree(site, link, false).id();
    }

    static String mode(String mode) {
        return NetworkId.item(mode, "mode");
    }

    /** That of a transparent segment, which has its place in its leg from 1. */
    static String service(String request, boolean backup, int segment) {
        return NetworkId.item(request, "service", backup ? "backup" : "working", segment);
    }

    static String usualUuid(String item) {
        return hash(item).toString();
    }

    private static UUID hash(String item) {
        return UUID.nameUUIDFromBytes(("flexgrid:" + item).getBytes(StandardCharsets.UTF_8));
    }

    NetworkId own(String item) {
        return own.getOrDefault(item, NetworkId.of(item));
    }

    String uuid(String item) {
        return resolve(NetworkId.of(item).withUuid(usualUuid(item))).uuid();
    }

    String name(String item, String usualName) {
        return resolve(NetworkId.of(item).withName(usualName)).name();
    }

    /** The port of a ROADM at which light enters or leaves. One name of its own stands for both. */
    String port(String item, boolean in) {
        NetworkId port = resolve(NetworkId.of(item).withName(item + "/out").withInName(item + "/in"));
        return in && (own(item).name().isEmpty() || !own(item).inName().isEmpty()) ? port.inName() : port.name();
    }

    int modeNumber(String mode) {
        return number(mode(mode), modeNumbers.getOrDefault(mode, 0));
    }

    /** That of a channel in a list of a site's device. */
    int index(String list, String site, String item) {
        int index = (int) (hash(item).getLeastSignificantBits() & Integer.MAX_VALUE);
        while (!holders.getOrDefault(List.of(list, site, index), item).equals(item)) {
            index = (index + 1) & Integer.MAX_VALUE;
        }
        return unique(list, site, item, number(item, index));
    }

    /** The value, or an {@link InputException} if another item of that list and site has it. */
    <T> T unique(String list, String site, String item, T value) {
        String holder = holders.computeIfAbsent(List.of(list, site, value), key -> item);
        if (!holder.equals(item)) {
            throw new InputException(
                    "networkIds",
                    Suggestions.quoted(holder) + " and " + Suggestions.quoted(item) + " are both the " + list + " "
                            + Suggestions.quoted(value.toString())
                            + ". Give each its own in the table of network ids.");
        }
        return value;
    }

    /** The planner's values of all that was asked for, by item. */
    Collection<NetworkId> asked() {
        return usual.values();
    }

    private int number(String item, int usualNumber) {
        return Objects.requireNonNull(
                resolve(NetworkId.of(item).withNumber(usualNumber)).number());
    }

    private NetworkId resolve(NetworkId usualId) {
        usual.merge(usualId.item(), usualId, NetworkId::orElse);
        return own(usualId.item()).orElse(usualId);
    }
}
