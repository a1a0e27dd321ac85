package flexgrid.desktop.exchange;

import flexgrid.desktop.exchange.ImportViewModel.Item;
import flexgrid.io.TextFiles;
import flexgrid.io.exchange.ImportFile;
import flexgrid.io.sheets.TableKind;
import flexgrid.model.InputException;
import flexgrid.text.LocatedFault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files of an import, as they were read and in the order in which they came. It is used from the UI thread. */
final class OpenedFiles {
    /** A file as it was opened, or the reason why it could not be. */
    record Opened(@Nullable ImportFile source, List<LocatedFault> faults) {}

    private final Map<Path, Opened> files = new LinkedHashMap<>();
    /** Of the tables that are in no file. */
    private final Map<Path, byte[]> contents = new ConcurrentHashMap<>();

    /** Takes tables that are in no file, and returns the paths under which they can be read. */
    List<Path> hold(Map<String, byte[]> tables) {
        tables.forEach((name, bytes) -> contents.put(Path.of(name), bytes));
        return tables.keySet().stream().map(Path::of).toList();
    }

    int heldCount() {
        return contents.size();
    }

    /** Background work that reads some files. */
    Callable<List<Opened>> reading(List<Path> paths, String codePage) {
        return () -> paths.stream().map(path -> open(path, codePage)).toList();
    }

    /** Background work that reads every file again. A sheet whose header is unchanged keeps its columns. */
    Callable<Map<Path, Opened>> rereading(String codePage) {
        Map<Path, Opened> before = Map.copyOf(files);
        return () -> before.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        file -> reopen(file.getKey(), codePage, file.getValue().source())));
    }

    void put(Path path, Opened opened) {
        files.put(path, opened);
    }

    /** Unless it has been removed meanwhile. */
    void replace(Path path, Opened opened) {
        files.replace(path, opened);
    }

    void remove(Path path) {
        files.remove(path);
    }

    boolean has(Path path) {
        return files.containsKey(path);
    }

    boolean isEmpty() {
        return files.isEmpty();
    }

    /** Of those that could not be read. */
    List<LocatedFault> faults() {
        return files.values().stream()
                .flatMap(opened -> opened.faults().stream())
                .toList();
    }

    List<ImportFile> sources() {
        return files.values().stream()
                .map(Opened::source)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Empty unless the item is a sheet. */
    Optional<ImportFile> source(Item item) {
        return Optional.ofNullable(files.get(item.file()))
                .map(Opened::source)
                .filter(source ->
                        item.part() >= 0 && item.part() < source.parts().size());
    }

    /** A line for each sheet, and for each file that has none. */
    List<Item> items(TableChoice choice) {
        List<Item> listed = new ArrayList<>();
        files.forEach((path, opened) -> {
            String name = String.valueOf(path.getFileName());
            ImportFile source = opened.source();
            if (source == null || source.parts().isEmpty()) {
                listed.add(new Item(path, -1, name, source == null ? "Cannot be read" : source.kind(), false));
                return;
            }
            for (int i = 0; i < source.parts().size(); i++) {
                ImportFile.Part part = source.parts().get(i);
                TableKind kind = part.mapping().kind();
                TableChoice.Place place = new TableChoice.Place(path, i);
                String holds = choice.role(place)
                        .map(role -> role.label)
                        .orElse(kind == TableKind.NONE ? "Left out" : kind.label());
                listed.add(new Item(
                        path,
                        i,
                        part.sheet().name().isEmpty() ? name : part.sheet().name() + " in " + name,
                        choice.isAside(place) ? holds + ", left aside" : holds,
                        choice.isAside(place)));
            }
        });

        return listed;
    }

    private Opened open(Path path, String page) {
        try {
            Charset codePage = page.isBlank() ? null : TextFiles.codePage(page.strip());
            byte[] content = contents.get(path);
            return new Opened(
                    content == null
                            ? ImportFile.open(path, Map.of(), codePage)
                            : ImportFile.read(path, content, Map.of(), StandardCharsets.UTF_8),
                    List.of());
        } catch (InputException e) {
            return new Opened(null, LocatedFault.of(e));
        }
    }

    private Opened reopen(Path path, String page, @Nullable ImportFile old) {
        Opened fresh = open(path, page);
        return fresh.source() == null || old == null
                ? fresh
                : new Opened(fresh.source().withMappingsOf(old), List.of());
    }
}
