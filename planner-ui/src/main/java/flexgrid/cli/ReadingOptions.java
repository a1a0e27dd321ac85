package flexgrid.cli;

import flexgrid.io.TextFiles;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.exchange.ImportFile;
import flexgrid.io.exchange.Importer;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.model.InputException;
import flexgrid.text.LocatedFault;
import flexgrid.text.Suggestions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that imports tables. */
final class ReadingOptions {
    @Option(
            names = "--column",
            paramLabel = "HEADER=MEANING",
            description =
                    "Read a column as if it had another header, such as from, slots or Gb/s. The meaning \"none\" leaves it out, and \"tag\" keeps it as a tag.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--width-ghz", paramLabel = "GHZ", description = "The width of live channels that give none.")
    @Nullable
    Double widthGHz;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text that is not Unicode, such as windows-1251.")
    @Nullable
    String encoding;

    List<ImportFile> open(List<Path> files) {
        List<ImportFile> sources = Importer.open(
                files, meanings(), encoding == null ? null : checked("--encoding", encoding, TextFiles::codePage));
        requireColumnsFound(sources);
        return sources;
    }

    ImportOptions options() {
        ImportOptions options = ImportOptions.DEFAULT.withLeftOut(meanings().entrySet().stream()
                .filter(entry -> entry.getValue() == Column.IGNORED)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet()));
        return widthGHz == null ? options : checked("--width-ghz", widthGHz, options::withLiveWidthGHz);
    }

    /** Other commands show the first few faults. A table is mended in one pass, so this shows them all. */
    static int refuse(InputException faults, PrintWriter err) {
        LocatedFault.of(faults).forEach(fault -> err.println(fault.toFault() + ImportFlags.offer(fault.remedies())));
        err.println("Nothing was written.");
        return ExitStatus.BAD_INPUT;
    }

    static <V, R> R checked(String flag, V value, Function<V, R> reader) {
        try {
            return reader.apply(value);
        } catch (InputException e) {
            throw new InputException(flag, e.faults().get(0).message());
        }
    }

    private Map<String, Column> meanings() {
        Map<String, Column> meanings = new HashMap<>();
        columns.forEach((header, meaning) -> {
            Column field = meaning.equalsIgnoreCase("tag") ? Column.TAG : Headers.field(meaning);
            if (field == Column.IGNORED && !meaning.equalsIgnoreCase("none")) {
                List<String> labels = Stream.of(Column.values())
                        .filter(each -> each != Column.UNDECIDED)
                        .map(Column::label)
                        .toList();
                throw new InputException(
                        "--column",
                        Suggestions.quoted(meaning) + " is not a column's meaning. "
                                + Suggestions.remedy(
                                        meaning, labels, "Use a header such as from, to, km, slots, GHz or Gb/s."));
            }
            meanings.put(Headers.key(header), field);
        });
        return meanings;
    }

    private void requireColumnsFound(List<ImportFile> sources) {
        for (String header : columns.keySet()) {
            // It may name an attribute of a graph or a map.
            if (meanings().get(Headers.key(header)) == Column.IGNORED
                    && sources.stream().anyMatch(source -> source.parts().isEmpty())) {
                continue;
            }
            List<String> headers = sources.stream()
                    .flatMap(source -> source.parts().stream())
                    .flatMap(part -> Stream.concat(
                            part.sheet().rows().stream()
                                    .limit(part.mapping().headerRow() + 1L)
                                    .flatMap(List::stream),
                            IntStream.range(0, part.sheet().columnCount())
                                    .mapToObj(column -> ColumnMapping.header(
                                            part.sheet(), part.mapping().headerRow(), column))))
                    .toList();
            if (headers.stream().map(Headers::key).noneMatch(Headers.key(header)::equals)) {
                throw new InputException(
                        "--column",
                        "No table has the header " + Suggestions.quoted(header) + ". "
                                + Suggestions.remedy(header, headers, "Write it as the table does."));
            }
        }
    }
}
