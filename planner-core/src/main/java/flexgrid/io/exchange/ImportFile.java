package flexgrid.io.exchange;

import flexgrid.io.TextFiles;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.ColumnDetector;
import flexgrid.io.sheets.read.SheetSteps;
import flexgrid.io.table.Sheet;
import flexgrid.io.tree.JsonLedger;
import flexgrid.model.InputException;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file to import, recognised by its content. */
public final class ImportFile {

    /** A sheet with the way in which it is to be read. */
    public record Part(Sheet sheet, ColumnMapping mapping) {}

    private final Path file;
    private final boolean scenario;
    private final String kind;
    private final List<Part> parts;
    private final List<ImportStep> steps;

    private ImportFile(Path file, boolean scenario, String kind, List<Part> parts, List<ImportStep> steps) {
        this.file = file;
        this.scenario = scenario;
        this.kind = kind;
        this.parts = List.copyOf(parts);
        this.steps = steps;
    }

    /**
     * Reads a file, or throws an {@link InputException} that names it.
     *
     * @param columns the user's own meanings for some headers, by {@link Headers#key}
     * @param codePage that of text which is not Unicode; null to tell it from the bytes
     */
    public static ImportFile open(Path file, Map<String, Column> columns, @Nullable Charset codePage) {
        Oversize.refuse(file);
        return read(file, TextFiles.bytes(file), columns, codePage);
    }

    /** The same for content that is in no file, such as a pasted table. The path only names it. */
    public static ImportFile read(Path file, byte[] bytes, Map<String, Column> columns, @Nullable Charset codePage) {
        return ArchiveFiles.within(
                file.toString(),
                () -> ArchiveFiles.of(file, bytes, codePage)
                        .map(archive -> ofArchive(file, archive, columns))
                        .orElseGet(() -> {
                            FileContent content = new FileContent(file, bytes, codePage);
                            return recognised(content, columns)
                                    .orElseThrow(() -> new InputException("", unknown(content)));
                        }));
    }

    private static Optional<ImportFile> recognised(FileContent content, Map<String, Column> columns) {
        return ImportFormats.ALL.stream()
                .filter(format -> !content.isBlank())
                .flatMap(format -> {
                    content.json().ifPresent(JsonLedger::forget);
                    return format
                            .read(content)
                            .map(reading -> of(content, format instanceof ScenarioFormat, reading, columns))
                            .stream();
                })
                .findFirst();
    }

    /** An archive is read like its files side by side. Its tables are its sheets. */
    private static ImportFile ofArchive(Path file, ArchiveFiles archive, Map<String, Column> columns) {
        List<Part> parts = new ArrayList<>();
        List<ImportStep> steps = new ArrayList<>();
        Set<String> kinds = new LinkedHashSet<>();
        for (ArchiveFiles.Unpacked member : archive.files()) {
            String name = member.name();
            ArchiveFiles.within(name, () -> recognised(member.content(), columns))
                    .ifPresentOrElse(
                            read -> {
                                kinds.add(read.kind);
                                read.parts.forEach(
                                        part -> parts.add(new Part(named(part.sheet(), name), part.mapping())));
                                read.steps.forEach(step -> steps.add(new ImportStep(step.phase(), draft -> {
                                    draft.log().enter(draft.log().locate("") + "/" + name);
                                    step.action().accept(draft);
                                })));
                            },
                            () -> archive.leaveOut(name));
        }
        if (kinds.isEmpty()) {
            throw archive.nothingToImport();
        }
        steps.add(archive.report());
        return new ImportFile(file, false, String.join(", ", kinds), parts, steps);
    }

    private static Sheet named(Sheet sheet, String file) {
        String name = sheet.name().isEmpty() ? file : sheet.name() + " in " + file;
        return new Sheet(name, sheet.separator(), sheet.rows(), sheet.stored(), sheet.hidden());
    }

    public Path file() {
        return file;
    }

    /** Such as "GraphML" or "GNPy workbook". */
    public String kind() {
        return kind;
    }

    /** Whether it is one of the planner's own scenario files, which may name a topology file. */
    public boolean isScenario() {
        return scenario;
    }

    /** The sheets whose columns may be reassigned; none in another tool's format. */
    public List<Part> parts() {
        return parts;
    }

    public ImportFile withMapping(int part, ColumnMapping mapping) {
        List<Part> changed = new ArrayList<>(parts);
        changed.set(part, new Part(parts.get(part).sheet(), mapping));
        return new ImportFile(file, scenario, kind, changed, steps);
    }

    /** This file with some of its sheets alone. */
    public ImportFile withParts(List<Part> kept) {
        return new ImportFile(file, scenario, kind, kept, steps);
    }

    /** This file with the mappings of an earlier reading of it, for each sheet whose header is still the same. */
    public ImportFile withMappingsOf(ImportFile earlier) {
        List<Part> kept = parts.stream()
                .map(part -> earlier.parts.stream()
                        .filter(old -> old.sheet().name().equals(part.sheet().name())
                                && old.sheet()
                                        .row(old.mapping().headerRow())
                                        .equals(part.sheet().row(old.mapping().headerRow())))
                        .findFirst()
                        .map(old -> new Part(part.sheet(), old.mapping()))
                        .orElse(part))
                .toList();
        return new ImportFile(file, scenario, kind, kept, steps);
    }

    /** Whether it has nodes or links of its own, and so can start a scenario. */
    public boolean hasNetwork() {
        Set<ImportStep.Phase> phases = EnumSet.of(
                ImportStep.Phase.SCENARIO,
                ImportStep.Phase.NODES,
                ImportStep.Phase.NETWORK,
                ImportStep.Phase.LINKS,
                ImportStep.Phase.EDGE_LISTS);
        return allSteps().stream().map(ImportStep::phase).anyMatch(phases::contains);
    }

    List<ImportStep> steps() {
        if (!parts.isEmpty()
                && steps.stream().allMatch(step -> step.phase() == ImportStep.Phase.SETTINGS)
                && parts.stream().allMatch(part -> part.mapping().kind() == TableKind.NONE)) {
            Part first = Collections.max(parts, Comparator.comparingLong(ImportFile::likeness));
            List<String> header = first.sheet().rows().stream()
                    .skip(Math.max(0, first.mapping().headerRow()))
                    .filter(row -> !row.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            throw new InputException(
                    first.sheet().place(),
                    "No table is recognised. " + (parts.size() > 1 ? "This sheet comes closest, and its" : "The")
                            + " header seems to be "
                            + Words.some(header.stream()
                                    .filter(cell -> !cell.isEmpty())
                                    .map(Suggestions::quoted)
                                    .toList())
                            + ". Links need the columns \"from\" and \"to\", and requests also \"slots\", \"GHz\" or \"Gb/s\". Rename or reassign the columns. "
                            + ImportFormats.sentence());
        }
        return allSteps();
    }

    /** How like a table a sheet is: by the known words in its header and its name, and then by its full rows. */
    private static long likeness(Part part) {
        List<String> header = part.sheet().row(part.mapping().headerRow());
        long known = Stream.concat(
                        header.stream(), Stream.of(part.sheet().name().replaceFirst("s$", "")))
                .filter(cell -> Headers.field(cell) != Column.IGNORED)
                .count();
        return (known << 32)
                + part.sheet().rows().stream()
                        .filter(row -> row.size() > 1 && row.size() == header.size())
                        .count();
    }

    private List<ImportStep> allSteps() {
        return Stream.concat(
                        steps.stream(),
                        parts.stream().flatMap(part -> SheetSteps.of(part.sheet(), part.mapping()).stream()))
                .toList();
    }

    private static ImportFile of(
            FileContent content, boolean scenario, ImportFormat.Reading reading, Map<String, Column> columns) {
        List<Part> parts = reading.tables().stream()
                .map(sheet -> new Part(sheet, new ColumnDetector(sheet, columns).detect(content.stem())))
                .toList();
        List<ImportStep> steps = new ArrayList<>(reading.steps());
        if (content.guessedEncoding()) {
            String guess = "The text is Windows-1252. If names look wrong, name its code page.";
            steps.add(0, new ImportStep(ImportStep.Phase.SETTINGS, draft -> {
                draft.log().assume(guess);
                draft.log().offer(guess, Remedy.Setting.CODE_PAGE);
            }));
        }
        return new ImportFile(content.path(), scenario, reading.kind(), parts, steps);
    }

    /** Any other text is a table, so only JSON, XML and an empty file can be unknown. */
    private static String unknown(FileContent content) {
        if (content.isBlank()) {
            return "The file is empty. " + ImportFormats.sentence();
        }
        return content.xml()
                .map(root -> "This XML, whose root is <" + root.name() + ">, is of no known kind. "
                        + ImportFormats.sentence())
                .orElseGet(() -> "This JSON is of no known kind. "
                        + ImportFormats.ALL.stream()
                                .flatMap(format -> format.jsonKeys().stream())
                                .collect(Collectors.joining(" ")));
    }
}
