package flexgrid.io.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.TextFiles;
import flexgrid.io.controller.YangData;
import flexgrid.io.table.CsvReader;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.WorkbookReader;
import flexgrid.io.tree.JsonTree;
import flexgrid.io.tree.XmlTree;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file as far as it can be read before its format is known: a workbook, a JSON or XML document, or other text. */
public final class FileContent {
    private static final int START_BYTES = 200;
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?://.*+\\s*+){0,100}+(\\{|\\[\\s*+[\\[{\\]])");
    private static final Pattern XML_START = Pattern.compile("\\s*+<[?!A-Za-z]");
    /** The marks around text that was copied from a chat or a wiki. */
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*+\\h*+$");

    private final Path path;
    private final boolean workbook;
    private final byte[] workbookBytes;
    private final String text;
    private final boolean guessedEncoding;
    private final @Nullable JsonNode json;
    private final @Nullable XmlTree xml;
    private @Nullable List<Sheet> sheets;

    /** The faults that it throws do not name the file. */
    FileContent(Path path, byte[] bytes, @Nullable Charset codePage) {
        this.path = path;
        workbook = WorkbookReader.recognises(Arrays.copyOf(bytes, START_BYTES));
        workbookBytes = workbook ? bytes : new byte[0];
        Charset declared =
                workbook ? null : codePage == null || TextFiles.isUnicode(bytes) ? declaredCharset(bytes) : codePage;
        String decoded = workbook ? "" : declared == null ? TextFiles.decode(bytes) : new String(bytes, declared);
        guessedEncoding = declared == null
                && decoded.length() == bytes.length
                && decoded.chars().anyMatch(letter -> letter > 127);
        text = decoded.startsWith("```") ? FENCE.matcher(decoded).replaceAll("") : decoded;
        json = JSON_START.matcher(text).lookingAt() ? JsonTree.parse(text) : null;
        xml = XML_START.matcher(text).lookingAt() ? XmlTree.parse(text) : null;
    }

    Path path() {
        return path;
    }

    /** The file's name without its extension. */
    String stem() {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    boolean isWorkbook() {
        return workbook;
    }

    boolean isBlank() {
        return !workbook && text.isBlank();
    }

    /** Whether the text was taken to be Windows-1252 for want of any sign. */
    boolean guessedEncoding() {
        return guessedEncoding;
    }

    /** Empty for a workbook. */
    String text() {
        return text;
    }

    Optional<JsonNode> json() {
        return Optional.ofNullable(json);
    }

    Optional<XmlTree> xml() {
        return Optional.ofNullable(xml);
    }

    /** The JSON or the XML as one kind of tree, if the text has this part of a YANG module's name. */
    Optional<XmlTree> yangData(String module) {
        return text.contains(module) ? xml().or(() -> json().map(YangData::of)) : Optional.empty();
    }

    /** The text, unless the file is a workbook, JSON or XML. */
    Optional<String> plainText() {
        return workbook || json != null || xml != null ? Optional.empty() : Optional.of(text);
    }

    /** The field "format" of a JSON document, by which the planner's own files name themselves; otherwise empty. */
    String declaredFormat() {
        return json == null ? "" : JsonTree.text(json, "format");
    }

    /** The sheets of a workbook, or plain text as one sheet. They are read when they are first asked for. */
    Optional<List<Sheet>> sheets() {
        if (sheets == null) {
            sheets = workbook
                    ? WorkbookReader.read(workbookBytes)
                    : plainText().map(CsvReader::parse).map(List::of).orElse(null);
        }
        return Optional.ofNullable(sheets);
    }

    /** XML may name an encoding that cannot be told from its bytes. Editors leave that name when they save as UTF-8. */
    private static @Nullable Charset declaredCharset(byte[] bytes) {
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, START_BYTES), StandardCharsets.ISO_8859_1));
        boolean legacy = declared.find()
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                && Charset.isSupported(declared.group(1));
        return legacy && new String(bytes, StandardCharsets.UTF_8).indexOf(0xFFFD) >= 0
                ? Charset.forName(declared.group(1))
                : null;
    }
}
