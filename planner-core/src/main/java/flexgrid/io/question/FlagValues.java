package flexgrid.io.question;

import java.util.List;
import java.util.Map;

/** The options that were given, each with all of its values in order. */
public record FlagValues(Map<Flag, List<String>> given) {
    public FlagValues {
        given = Map.copyOf(given);
    }

    public boolean has(Flag flag) {
        return given.containsKey(flag);
    }

    List<String> all(Flag flag) {
        return given.getOrDefault(flag, List.of());
    }

    int whole(Flag flag, int absent) {
        return all(flag).stream()
                .findFirst()
                .map(text -> QuestionParser.whole(flag.name(), text))
                .orElse(absent);
    }
}
