package flexgrid.io.draft;

import flexgrid.limits.Cancel;
import flexgrid.model.InputException;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Gathers an import's faults and its report. Remarks on one topic become one line, however many rows they concern. */
public final class ImportLog {
    /** A search costs a pass over all names, so a file that is wrong throughout gets only so many. */
    private static final int MAX_SUGGESTIONS = 300;

    private static final int MAX_UNREAD_LISTED = 200;
    private static final double TOTAL_TOLERANCE = 0.001;
    private static final double MAX_TOTAL_DIFFERENCE = 0.9;

    private final Map<String, Set<Remedy>> offers = new HashMap<>();
    private final Set<String> whole = new HashSet<>();
    private final List<String> read = new ArrayList<>();
    private final Map<String, Set<String>> assumed = new LinkedHashMap<>();
    private final Map<String, Set<String>> leftOut = new LinkedHashMap<>();
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();
    private final Set<LocatedFault> faults = new LinkedHashSet<>();
    private final Map<List<String>, String> suggestions = new HashMap<>();
    private BooleanSupplier stop = () -> false;
    private String file = "";

    /** Names the file that what follows is about; empty for none. */
    public void enter(String fileName) {
        file = fileName;
    }

    /** A place with the current file's name before it. */
    public String locate(String place) {
        return file.isEmpty() || place.isEmpty() ? file + place : file + ": " + place;
    }

    public void read(String what) {
        read.add(locate(what));
    }

    public void assume(String sentence) {
        assumed.computeIfAbsent(locate(sentence), key -> Set.of());
    }

    /** Adds an item to the list that follows a topic and a colon. */
    public void assume(String topic, String item) {
        assumed.computeIfAbsent(locate(topic), key -> new LinkedHashSet<>()).add(item);
    }

    public void leaveOut(String sentence) {
        leftOut.computeIfAbsent(locate(sentence), key -> Set.of());
    }

    /** Lists what a reader did not take. Such a list names far more items than another. */
    public void leaveOutAll(String topic, Collection<String> items) {
        items.forEach(item -> leaveOut(topic, item));
        whole.add(locate(topic));
    }

    /** Adds an item to the list that follows a topic and a colon. */
    public void leaveOut(String topic, String item) {
        leftOut.computeIfAbsent(locate(topic), key -> new LinkedHashSet<>()).add(item);
    }

    /** A result that may well be wrong. */
    public void warn(String sentence) {
        warnings.computeIfAbsent(locate(sentence), key -> Set.of());
    }

    /** Adds an item to the list that follows a topic and a colon. */
    public void warn(String topic, String item) {
        warnings.computeIfAbsent(locate(topic), key -> new LinkedHashSet<>()).add(item);
    }

    /** Offers an answer beside the assumption, warning or omission that starts with this sentence or topic. */
    public void offer(String topic, Remedy remedy) {
        offers.computeIfAbsent(locate(topic), key -> new LinkedHashSet<>()).add(remedy);
    }

    /**
     * Warns unless a total that a file gave is the total that was made of it, but for rounding.
     *
     * @param what such as "The spans"
     * @param unit such as "km" or "rows"
     */
    public void compare(String what, double given, double kept, String unit) {
        if (Math.abs(given - kept) > Math.min(TOTAL_TOLERANCE * Math.abs(given), MAX_TOTAL_DIFFERENCE) + 1e-6) {
            warn(what + " add up to " + amount(given, unit) + " in the file, and to " + amount(kept, unit)
                    + " as they were read.");
        }
    }

    /** Such as "1,204.5 km". */
    public static String amount(double value, String unit) {
        return Words.number(BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP)) + " " + unit;
    }

    public void fault(String place, String message, Remedy... remedies) {
        fault(new LocatedFault(Location.named(locate(place)), message, List.of(remedies)));
    }

    /** A fault of the scenario that the files make, which is in none of them. */
    void fault(LocatedFault fault) {
        faults.add(fault);
    }

    /** Runs one piece of reading. Its faults are noted, at this place if they name none, and the rest can go on. */
    public void attempt(String place, Runnable reading) {
        Cancel.check(stop);
        try {
            reading.run();
        } catch (InputException e) {
            for (LocatedFault fault : LocatedFault.of(e)) {
                String own = fault.location().toString();
                fault(
                        own.isEmpty() ? place : own,
                        fault.message(),
                        fault.remedies().toArray(Remedy[]::new));
            }
        }
    }

    /** From then on, the next {@link #attempt} throws a {@link java.util.concurrent.CancellationException}. */
    public void stopWhen(BooleanSupplier cancelled) {
        stop = cancelled;
    }

    public List<LocatedFault> faults() {
        return List.copyOf(faults);
    }

    /** A sentence such as: There is no node "Pariss". Did you mean "Paris"? */
    public String unknown(String kind, String name, Collection<String> known, String remedy) {
        List<String> key = List.of(kind, name);
        if (suggestions.size() < MAX_SUGGESTIONS) {
            suggestions.computeIfAbsent(key, absent -> Suggestions.remedy(name, known, remedy));
        }
        return "There is no " + kind + " " + Suggestions.quoted(name) + ". " + suggestions.getOrDefault(key, remedy);
    }

    public ImportReport report() {
        Map<String, List<Remedy>> remedies = new HashMap<>();
        Stream.of(assumed, leftOut, warnings)
                .flatMap(topics -> topics.entrySet().stream())
                .filter(topic -> offers.containsKey(topic.getKey()))
                .forEach(
                        topic -> remedies.put(line(topic), List.copyOf(offers.getOrDefault(topic.getKey(), Set.of()))));
        return new ImportReport(read, lines(assumed), lines(leftOut), lines(warnings), remedies);
    }

    private List<String> lines(Map<String, Set<String>> topics) {
        return topics.entrySet().stream().map(this::line).toList();
    }

    private String line(Map.Entry<String, Set<String>> topic) {
        Set<String> items = topic.getValue();
        return topic.getKey()
                + (items.isEmpty()
                        ? ""
                        : ": "
                                + (whole.contains(topic.getKey())
                                        ? Words.some(items, MAX_UNREAD_LISTED)
                                        : Words.some(items))
                                + ".");
    }
}
