package flexgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleStreamTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp437, cp437, Zürich -> Lódz ?",
        "Windows 11, stdout.encoding, cp852, cp852, Zürich -> Łódź ?",
        "Windows 11, sun.stdout.encoding, cp65001, UTF-8, Zürich → Łódź 京",
        "Windows 11, sun.stderr.encoding, cp437, UTF-8, Zürich → Łódź 京",
        "Windows 11, stdout.encoding, Cp1252, UTF-8, Zürich → Łódź 京",
        "Linux, sun.stdout.encoding, US-ASCII, UTF-8, Zürich → Łódź 京"
    })
    void onlyAWindowsConsoleGetsItsCodePage(String os, String property, String value, String read, String expected)
            throws IOException {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        OutputStream stream = ConsoleStream.of(shown, "stdout", system);
        for (byte each : "Zürich → Łódź 京".getBytes(UTF_8)) {
            stream.write(each);
        }
        assertThat(shown.toString(read)).isEqualTo(expected);
    }
}
