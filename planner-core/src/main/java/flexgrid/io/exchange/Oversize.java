package flexgrid.io.exchange;

import flexgrid.io.table.Archives;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Counts the items of a large map or graph as they stream by, so that one past a limit is refused before it fills the memory. */
final class Oversize {

    /** A smaller file fits in memory, and its reader checks the limits. */
    private static final long LARGE_BYTES = 8L << 20;

    private static final int START_BYTES = 4096;
    private static final int CHUNK_BYTES = 1 << 16;

    /** No item's mark is longer. */
    private static final int OVERLAP = 200;

    private record Count(Pattern file, Pattern item, String things, int limit) {
        Count(String file, String item, String things, int limit) {
            this(Pattern.compile(file), Pattern.compile(item), things, limit);
        }
    }

    private static final String GEOJSON = "\"FeatureCollection\"|\"Feature\"|\"networks\"";
    private static final String GRAPH = "<graphml|sndlib";

    private static final List<Count> COUNTS = List.of(
            new Count("<kml", "<Point[ >]", "sites", Limits.NODES),
            new Count("<kml", "<LineString[ >]", "links", Limits.LINKS),
            new Count(GEOJSON, ": ?\"Point\"", "sites", Limits.NODES),
            new Count(GEOJSON, ": ?\"(Multi)?LineString\"", "links", Limits.LINKS),
            new Count(GRAPH, "<node ", "sites", Limits.NODES),
            new Count(GRAPH, "<(edge|link) ", "links", 2 * Limits.LINKS),
            new Count(GRAPH, "<demand ", "requests", Limits.REQUESTS),
            new Count("\\?SNDlib", "\\) +[\\d.]+ +[\\d.]+ +\\w+ *\r?\n", "requests", Limits.REQUESTS));

    private Oversize() {}

    /** Throws an {@link InputException} that names the file if it has too many of something. */
    static void refuse(Path file) {
        try {
            refuse(file.toFile().length(), () -> Files.newInputStream(file));
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** Throws an {@link InputException} with no place if the file has too many of something. */
    static void refuse(long size, Archives.Source file) {
        if (size < LARGE_BYTES || size > Limits.FILE_BYTES) {
            return;
        }
        try (InputStream in = file.open()) {
            String text = latin(in.readNBytes(START_BYTES));
            String start = text;
            List<Count> counts = COUNTS.stream()
                    .filter(count -> count.file().matcher(start).find())
                    .toList();
            long[] found = new long[counts.size()];
            for (int seen = 0; !counts.isEmpty() && seen < text.length(); ) {
                int counted = seen;
                for (int i = 0; i < found.length; i++) {
                    Count count = counts.get(i);
                    found[i] += count.item()
                            .matcher(text)
                            .results()
                            .filter(item -> item.end() > counted)
                            .count();
                    if (found[i] > count.limit()) {
                        throw new InputException(
                                "",
                                Limits.tooMany(
                                        count.things(), count.things().equals("links") ? Limits.LINKS : count.limit()));
                    }
                }
                seen = Math.min(OVERLAP, text.length());
                text = text.substring(text.length() - seen) + latin(in.readNBytes(CHUNK_BYTES));
            }
        } catch (IOException e) {
            throw new InputException("", "The file cannot be read. Check that it is there, and that you may read it.");
        }
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
