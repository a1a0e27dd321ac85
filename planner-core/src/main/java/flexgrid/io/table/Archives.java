package flexgrid.io.table;

import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks no more of a ZIP archive, and of the archives in it, than an honest one of its size holds. Nothing is written to the disk. */
public final class Archives {

    static final int MAX_FILES = 1_000;

    private static final long UNPACKED_BYTES_ALWAYS_ALLOWED = 16L << 20;
    private static final int HIGHEST_PACKING_RATIO = 100;
    private static final Set<String> OF_WORKBOOKS = Set.of("[Content_Types].xml", "xl/workbook.xml", "mimetype");

    /** What macOS adds to every archive, which is no file of the user's. */
    private static final Pattern FINDER = Pattern.compile("__MACOSX/.*|(.*/)?(\\.DS_Store|\\._[^/]*)");

    /** A file in an archive, with the way to read it again and again. */
    public record Member(String name, long size, Source source) {}

    /** Bytes that can be read many times. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private final long allowed;
    private long unpacked;
    private int files;

    /** For one archive of this size. */
    public Archives(long packedBytes) {
        allowed = allowedBytes(packedBytes);
    }

    /**
     * The files of an archive, in the order of their names. Empty for a workbook, and for what is no archive. Either
     * kind of archive is unpacked and counted first, since the sizes that it declares may be false.
     */
    public Optional<List<Member>> members(byte[] bytes) {
        if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
            return Optional.empty();
        }
        try {
            ZipFile zip = open(bytes);
            boolean workbook = OF_WORKBOOKS.stream().anyMatch(name -> zip.getEntry(name) != null);
            List<Member> members = new ArrayList<>();
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = entry.getName().replace('\\', '/');
                if (!zip.canReadEntryData(entry)) {
                    throw new InputException(
                            "", "The archive has a password, or is packed in a rare way. Unpack it yourself.");
                }
                if (workbook || !(entry.isDirectory() || FINDER.matcher(name).matches())) {
                    if (!workbook && ++files > MAX_FILES) {
                        throw new InputException(
                                "",
                                "The archive holds more than " + MAX_FILES
                                        + " files, which is the limit. Unpack it, and import those that you want.");
                    }
                    members.add(new Member(name, measure(zip, entry, workbook), () -> zip.getInputStream(entry)));
                }
            }
            members.sort(Comparator.comparing(Member::name));
            return workbook ? Optional.empty() : Optional.of(members);
        } catch (IOException | IllegalArgumentException damaged) {
            if (WorkbookReader.recognises(bytes)) {
                throw new InputException(
                        "",
                        "This archive or workbook is damaged, cut short or of another kind. Save or fetch it again.");
            }
            return Optional.empty();
        }
    }

    /** An archive in memory, which need not be closed. */
    static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder().setByteArray(bytes).get();
    }

    private long measure(ZipFile zip, ZipArchiveEntry entry, boolean workbook) throws IOException {
        long before = unpacked;
        byte[] buffer = new byte[1 << 13];
        CRC32 check = new CRC32();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                check.update(buffer, 0, read);
                unpacked += read;
                if (unpacked > allowed) {
                    throw tooLarge(allowed, workbook);
                }
            }
        }
        if (check.getValue() != entry.getCrc()) {
            throw new IOException("The checksum of " + entry.getName() + " is wrong.");
        }
        return unpacked - before;
    }

    /** The bytes of an entry of an archive that is open. */
    public static byte[] unpacked(java.util.zip.ZipFile zip, ZipEntry entry) throws IOException {
        int allowed = (int) allowedBytes(Files.size(Path.of(zip.getName())));
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(allowed + 1);
            if (bytes.length > allowed) {
                throw tooLarge(allowed, false);
            }
            // The reader does not check this, and a changed bit can give other content that still reads well.
            CRC32 check = new CRC32();
            check.update(bytes);
            if (check.getValue() != entry.getCrc()) {
                throw new IOException("The checksum of " + entry.getName() + " is wrong.");
            }
            return bytes;
        }
    }

    private static long allowedBytes(long packedBytes) {
        return Math.min(
                Limits.FILE_BYTES, Math.max(UNPACKED_BYTES_ALWAYS_ALLOWED, HIGHEST_PACKING_RATIO * packedBytes));
    }

    private static InputException tooLarge(long allowed, boolean workbook) {
        return new InputException(
                "",
                (workbook ? "The workbook" : "The archive") + " unpacks to more than " + (allowed >> 20)
                        + " MB, and is refused. "
                        + (workbook ? "Save its tables as .csv files." : "Unpack it yourself."));
    }
}
