package flexgrid.objective;

import flexgrid.model.Client;
import flexgrid.model.Request;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much it weighs to disturb a channel, by the tag {@value #TAG} of its request and of what rides it. */
public final class CustomerPriority {
    public static final String TAG = "priority";

    /** The weight of priority 3, which a channel has unless it says otherwise. Each priority weighs twice the next. */
    public static final int ORDINARY = 4;

    private static final Pattern NAME = Pattern.compile("(?i)((customer|service)[ _-]?)?" + TAG);

    /** The words for the priorities from 1 to 5. */
    private static final List<List<String>> WORDS = List.of(
            List.of("critical", "platinum", "highest"),
            List.of("high", "gold"),
            List.of("normal", "medium", "silver", "standard"),
            List.of("low", "bronze"),
            List.of("lowest", "best effort"));

    private CustomerPriority() {}

    /** From 1, the highest, to 5; empty if the text is no priority. A greater number counts as 5, and 0 as 1. */
    private static OptionalInt parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return word.matches("p?\\d{1,9}")
                ? OptionalInt.of(Math.max(1, Math.min(WORDS.size(), Integer.parseInt(word.replace("p", "")))))
                : IntStream.rangeClosed(1, WORDS.size())
                        .filter(priority -> WORDS.get(priority - 1).contains(word))
                        .findFirst();
    }

    /** The highest priority that some tags name. */
    public static OptionalInt highest(Stream<Map<String, String>> tags) {
        return texts(tags).flatMapToInt(text -> parse(text).stream()).min();
    }

    /** What a request gives as its priority, and is none. */
    public static Stream<String> unknown(Request request) {
        return texts(tagsOf(request)).filter(text -> parse(text).isEmpty());
    }

    private static Stream<String> texts(Stream<Map<String, String>> tags) {
        return tags.flatMap(each -> each.entrySet().stream())
                .filter(tag -> NAME.matcher(tag.getKey()).matches())
                .map(Map.Entry::getValue);
    }

    /** Its own tags, and those of its clients. */
    public static Stream<Map<String, String>> tagsOf(Request request) {
        return Stream.concat(
                Stream.of(request.tags()), request.clients().stream().map(Client::tags));
    }

    public static int weight(Request request) {
        return 1 << (WORDS.size() - highest(tagsOf(request)).orElse(3));
    }
}
