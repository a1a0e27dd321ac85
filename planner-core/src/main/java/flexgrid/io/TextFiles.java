package flexgrid.io;

import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, or Windows-1252. Every failure is an
 * {@link InputException}, which names the file if there is one.
 */
public final class TextFiles {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFiles() {}

    public static String read(Path file) {
        byte[] bytes = bytes(file);
        try {
            return decode(bytes);
        } catch (InputException e) {
            throw e.in(file.toString());
        } catch (OutOfMemoryError e) {
            throw new InputException(file.toString(), Limits.outOfMemory());
        }
    }

    /** The whole of a file or pipe of any kind, within {@link Limits#FILE_BYTES}. */
    public static byte[] bytes(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                requireSmall(file, Files.size(file));
                return Files.readAllBytes(file);
            }
            if (Files.isDirectory(file)) {
                throw new InputException(file.toString(), "This is a folder. Name a file.");
            }
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
                requireSmall(file, bytes.length);
                return bytes;
            }
        } catch (IOException e) {
            throw FileFaults.cannotRead(file, e);
        } catch (OutOfMemoryError e) {
            throw new InputException(file.toString(), Limits.outOfMemory());
        }
    }

    public static String decode(byte[] bytes) {
        try {
            return withoutMark(new String(bytes, Encodings.of(new ByteArrayInputStream(bytes))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the bytes show that they are UTF-8, UTF-16 or UTF-32, and so are in no code page. */
    public static boolean isUnicode(byte[] bytes) {
        try {
            return Encodings.of(new ByteArrayInputStream(bytes)).name().startsWith("UTF");
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** A code page by a name such as windows-1251, cp1251 or GBK, or an {@link InputException} with no place. */
    public static Charset codePage(String name) {
        try {
            return Charset.forName(name.matches("\\d+") ? "cp" + name : name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "",
                    Suggestions.quoted(name)
                            + " is not a code page. Use a name such as windows-1251, ISO-8859-2, Shift_JIS or GBK.");
        }
    }

    /** The text without its leading byte-order mark, if it has one. */
    static String withoutMark(String text) {
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    /** A text that can be read many times, and need not fit in memory. */
    public interface Source {
        Reader open() throws IOException;

        /** Its length, in characters or bytes. */
        long size() throws IOException;
    }

    public static Source source(String text) {
        return new Source() {
            @Override
            public Reader open() {
                return new StringReader(withoutMark(text));
            }

            @Override
            public long size() {
                return text.length();
            }
        };
    }

    public static Source source(Path file) {
        if (!Files.isRegularFile(file)) {
            return source(read(file));
        }
        Charset charset = charset(file);
        return new Source() {
            @Override
            public Reader open() throws IOException {
                PushbackReader reader = new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
                int first = reader.read();
                if (first >= 0 && first != BYTE_ORDER_MARK) {
                    reader.unread(first);
                }
                return reader;
            }

            @Override
            public long size() throws IOException {
                return Files.size(file);
            }
        };
    }

    private static Charset charset(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            requireSmall(file, Files.size(file));
            try {
                return Encodings.of(in);
            } catch (InputException e) {
                throw e.in(file.toString());
            }
        } catch (IOException e) {
            throw FileFaults.cannotRead(file, e);
        }
    }

    private static void requireSmall(Path file, long bytes) {
        if (bytes > Limits.FILE_BYTES) {
            throw new InputException(
                    file.toString(),
                    "The file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB. Split the job.");
        }
    }
}
