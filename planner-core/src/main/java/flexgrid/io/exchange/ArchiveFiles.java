package flexgrid.io.exchange;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.map.Kml;
import flexgrid.io.table.Archives;
import flexgrid.io.table.Archives.Member;
import flexgrid.io.tree.JsonLedger;
import flexgrid.model.InputException;
import flexgrid.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses the files of a ZIP or KMZ archive that are imported, and lists the others. */
final class ArchiveFiles {

    /** A KMZ or a workbook may lie in a ZIP archive, and that in another. */
    private static final int MAX_DEPTH = 3;

    private static final String MAIN_MAP = "doc.kml";

    /** A file with its name in the outermost archive. */
    record Unpacked(String name, FileContent content) {}

    private final Path archive;
    private final Archives unpacker;
    private final @Nullable Charset codePage;
    private final List<Unpacked> files = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private final List<String> unlinked = new ArrayList<>();

    private ArchiveFiles(Path archive, Archives unpacker, @Nullable Charset codePage) {
        this.archive = archive;
        this.unpacker = unpacker;
        this.codePage = codePage;
    }

    /** Empty unless the bytes are an archive that is no workbook. */
    static Optional<ArchiveFiles> of(Path file, byte[] bytes, @Nullable Charset codePage) {
        Archives unpacker = new Archives(bytes.length);
        return unpacker.members(bytes).map(members -> {
            ArchiveFiles found = new ArchiveFiles(file, unpacker, codePage);
            found.add("", members, 1);
            return found;
        });
    }

    List<Unpacked> files() {
        return files;
    }

    /** Notes a file that turned out to be of no known kind. */
    void leaveOut(String name) {
        others.add(name);
    }

    ImportStep report() {
        return new ImportStep(ImportStep.Phase.SETTINGS, draft -> {
            others.forEach(name -> draft.log().leaveOut("Files of no kind that can be imported", name));
            unlinked.forEach(name -> draft.log().leaveOut("Maps that " + MAIN_MAP + " does not link to", name));
        });
    }

    /** The refusal of an archive that has nothing to import. */
    InputException nothingToImport() {
        return new InputException(
                "",
                others.stream().anyMatch(name -> extension(name).equals("shp"))
                        ? "The archive holds a shapefile, which is not read. Export it as GeoJSON or KML in WGS 84, as QGIS can."
                        : "The archive holds " + (others.isEmpty() ? "no files" : "only " + Words.some(others)) + ". "
                                + ImportFormats.sentence());
    }

    /** Runs the reading of one file, and names it in the faults. */
    static <T> T within(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    /** As in Google Earth, the maps of an archive with a doc.kml are that one and those that it leads to. */
    private void add(String folder, List<Member> members, int depth) {
        Map<String, Member> waiting = new LinkedHashMap<>();
        Deque<Member> chosen = new ArrayDeque<>();
        boolean hasMainMap = members.stream().anyMatch(member -> member.name().equalsIgnoreCase(MAIN_MAP));
        for (Member member : members) {
            String extension = extension(member.name());
            if (!ImportFormats.extensions().contains(extension)) {
                others.add(folder + member.name());
            } else if (hasMainMap
                    && extension.startsWith("km")
                    && !member.name().equalsIgnoreCase(MAIN_MAP)) {
                waiting.put(member.name(), member);
            } else {
                chosen.add(member);
            }
        }
        while (!chosen.isEmpty()) {
            Member member = chosen.remove();
            String name = folder + member.name();
            byte[] bytes = within(name, () -> bytes(member));
            Optional<List<Member>> inner = within(name, () -> unpacker.members(bytes));
            if (inner.isEmpty()) {
                FileContent content =
                        within(name, () -> new FileContent(archive.resolve(plain(name)), bytes, codePage));
                if (content.json()
                        .filter(root -> JsonLedger.peek(root, "topology").has("file"))
                        .isPresent()) {
                    throw new InputException(
                            name,
                            "This scenario names a topology file, and is not read inside an archive. Unpack the archive, and open the scenario.");
                }
                files.add(new Unpacked(name, content));
                content.xml()
                        .filter(Kml::recognises)
                        .ifPresent(map -> Kml.follow(map, href -> {
                            String linked = resolve(member.name(), href);
                            Optional.ofNullable(waiting.remove(linked)).ifPresent(chosen::add);
                            return members.stream()
                                    .anyMatch(other -> other.name().equals(linked));
                        }));
            } else if (depth < MAX_DEPTH) {
                add(name + "/", inner.get(), depth + 1);
            } else {
                throw new InputException(
                        name,
                        "Archives lie more than " + MAX_DEPTH
                                + " deep in one another, which is the limit. Unpack them yourself.");
            }
        }
        waiting.keySet().forEach(name -> unlinked.add(folder + name));
    }

    private static byte[] bytes(Member member) {
        Oversize.refuse(member.size(), member.source());
        try (InputStream in = member.source().open()) {
            byte[] bytes = new byte[(int) member.size()];
            in.readNBytes(bytes, 0, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw new InputException("", "The file is damaged. Fetch the archive again.");
        }
    }

    /** The name in the archive that a link in one of its files leads to. */
    private static String resolve(String file, String href) {
        Deque<String> parts = new ArrayDeque<>();
        String folder = file.substring(0, file.lastIndexOf('/') + 1);
        for (String part : (folder + href.replace('\\', '/').replace("%20", " ")).split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** A file's own name, in characters that every system allows in a path. */
    private static String plain(String name) {
        return name.substring(name.lastIndexOf('/') + 1).replaceAll("[^\\w.-]", "_");
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
