package flexgrid.desktop.exchange;

import flexgrid.io.exchange.ImportFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which of the given tables an import reads. Those that its purpose has no use for are left aside. */
final class TableChoice {
    /** A sheet, by its place in its file. */
    record Place(Path file, int part) {}

    /** What a table of any other role says of the network holds for every job. */
    private static final Set<TableRole> TRAFFIC = Set.of(TableRole.DEMANDS, TableRole.NEW_DEMANDS, TableRole.FORECAST);

    private final List<ImportFile> sources;
    private final Map<Place, List<TableRole>> roles = new LinkedHashMap<>();
    private final Set<Place> aside = new HashSet<>();

    /** With the user's own word on whether some sheets are used. */
    TableChoice(ImportPurpose purpose, List<ImportFile> sources, Map<Place, Boolean> chosen) {
        this.sources = sources;
        for (ImportFile source : sources) {
            for (int i = 0; i < source.parts().size(); i++) {
                roles.put(
                        new Place(source.file(), i),
                        TableRole.of(source.file(), source.parts().get(i)));
            }
        }
        Set<TableRole> used =
                purpose.used(roles.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        roles.forEach((place, its) -> {
            if (!chosen.getOrDefault(place, Collections.disjoint(its, TRAFFIC) || !Collections.disjoint(its, used))) {
                aside.add(place);
            }
        });
    }

    boolean isAside(Place place) {
        return aside.contains(place);
    }

    Optional<TableRole> role(Place place) {
        return roles.getOrDefault(place, List.of()).stream().findFirst();
    }

    boolean reads(TableRole role) {
        return roles.entrySet().stream()
                .anyMatch(sheet -> !isAside(sheet.getKey()) && sheet.getValue().contains(role));
    }

    /** The files without the sheets that are left aside. */
    List<ImportFile> read() {
        return sources.stream()
                .map(source ->
                        source.withParts(IntStream.range(0, source.parts().size())
                                .filter(part -> !isAside(new Place(source.file(), part)))
                                .mapToObj(source.parts()::get)
                                .toList()))
                .toList();
    }
}
