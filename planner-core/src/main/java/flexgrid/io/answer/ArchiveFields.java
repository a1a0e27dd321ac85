package flexgrid.io.answer;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The kinds of value that many objects of a study archive have. */
public final class ArchiveFields {
    private ArchiveFields() {}

    public static long count(JsonObject fields, String key) {
        return fields.decimal(key).longValue();
    }

    public static <E> E one(JsonObject fields, String key, E[] choices, Function<E, String> id) {
        return fields.choice(fields.required(key), choices, id, choices[0]);
    }

    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Version 1 of the archive has three lists of details even where a kind of study has no use for them. No later detail joins them. */
    public static void emptyUnless(JsonOutput out, String list, boolean written) throws IOException {
        if (!written) {
            out.scalars(list, List.of());
        }
    }

    /** Accepts such lists, once the kind has read its own. */
    public static void passOver(JsonObject fields, String... lists) {
        for (String list : lists) {
            fields.objects(list, Function.identity());
        }
    }
}
