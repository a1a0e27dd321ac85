package flexgrid.io.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import flexgrid.io.AtomicFiles;
import flexgrid.io.FileFaults;
import flexgrid.io.json.JsonInput;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.question.StudyFolder;
import flexgrid.model.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A scenario's questions and their results in one ZIP file, which needs no other. docs/reference/formats.md describes it. */
public final class StudyArchive {
    public static final String FORMAT = "flexgrid-study-archive/1";
    public static final String EXTENSION = ".studies.zip";
    private static final String INDEX = "index.json";

    private StudyArchive() {}

    /** Writes atomically. */
    public static void write(ProjectStudy study, Path file) {
        AtomicFiles.write(file, stream -> {
            try (ZipOutputStream zip = new ZipOutputStream(stream, UTF_8)) {
                zip.setLevel(Deflater.BEST_SPEED);
                ArchiveWriter writer = new ArchiveWriter(zip, StudyFolder.of(file));
                ByteArrayOutputStream index = new ByteArrayOutputStream();
                JsonOutput.write(index, FORMAT, study, writer::write);
                writer.put(INDEX, index::writeTo);
            }
        });
    }

    /** Every failure is an {@link InputException} that names the file. */
    public static ProjectStudy read(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile(), UTF_8)) {
            ArchiveReader reader = new ArchiveReader(zip, StudyFolder.of(file));
            return reader.parse(INDEX, text -> new JsonInput(FORMAT).parse(text, reader::read));
        } catch (InputException e) {
            throw e.in(file.toString());
        } catch (ZipException | IllegalArgumentException damaged) {
            throw new InputException(
                    file.toString(), "The archive is damaged. Restore it from a backup, or ask its questions again.");
        } catch (IOException e) {
            throw FileFaults.cannotRead(file, e);
        }
    }
}
