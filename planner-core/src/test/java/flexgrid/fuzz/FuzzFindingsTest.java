package flexgrid.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzFindingsTest {

    static List<Arguments> inputs() throws IOException {
        List<Arguments> inputs = new ArrayList<>();
        for (Reader reader : Reader.values()) {
            reader.inputs().forEach(file -> inputs.add(Arguments.of(reader, file)));
        }
        return inputs;
    }

    @ParameterizedTest
    @MethodSource("inputs")
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void isRefusedClearlyOrElseReadSoundly(Reader reader, Path file, @TempDir Path folder) throws IOException {
        assertThat(reader.accepts(Files.readAllBytes(file), Reader.furnish(folder)))
                .isEqualTo(!file.getFileName().toString().startsWith("refused-"));
    }
}
