package flexgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.text.Normalizer;
import java.util.Map;
import java.util.Properties;

/**
 * Turns UTF-8 into the code page of a Windows console. A character that the code page lacks becomes its nearest in ASCII. Files, pipes
 * and other systems' terminals get UTF-8, whatever the locale.
 */
final class ConsoleStream extends OutputStream {
    private static final Map<String, String> NEAREST = Map.of(
            "→", "->", "–—−", "-", "‘’", "'", "“”", "\"", "×", "x", "€", "EUR", "Ł", "L", "ł", "l", "Ø", "O", "ø", "o");

    private final OutputStream console;
    private final CharsetEncoder codePage;
    private final CharsetDecoder utf8 = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private ByteBuffer unfinished = ByteBuffer.allocate(0);

    private ConsoleStream(OutputStream console, Charset codePage) {
        this.console = console;
        this.codePage = codePage.newEncoder();
    }

    /** Wraps the stream that {@code name}, stdout or stderr, stands for, if the system's properties say that it is such a console. */
    static OutputStream of(OutputStream stream, String name, Properties system) {
        // Java 17 sets the first for a console only. Java 19 and later set the second, to the native encoding if there
        // is no console.
        String later = system.getProperty(name + ".encoding", "");
        String codePage = system.getProperty(
                "sun." + name + ".encoding", later.equals(system.getProperty("native.encoding")) ? "" : later);
        return system.getProperty("os.name").startsWith("Windows")
                        && !codePage.isEmpty()
                        && Charset.isSupported(codePage)
                ? new ConsoleStream(stream, Charset.forName(codePage))
                : stream;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        unfinished = ByteBuffer.allocate(unfinished.remaining() + length)
                .put(unfinished)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(unfinished.remaining());
        utf8.decode(unfinished, text, false);
        StringBuilder shown = new StringBuilder();
        text.flip().codePoints().forEach(letter -> shown.append(nearest(Character.toString(letter))));
        console.write(shown.toString().getBytes(codePage.charset()));
        console.flush();
    }

    private String nearest(String letter) {
        if (codePage.canEncode(letter)) {
            return letter;
        }
        return NEAREST.entrySet().stream()
                .filter(entry -> entry.getKey().contains(letter))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(
                        () -> Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }
}
