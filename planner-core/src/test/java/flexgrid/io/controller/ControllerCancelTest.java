package flexgrid.io.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.io.audit.ChannelAudit;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.exchange.Importer;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cancel is looked at for each channel. So work that is to stop at the look after so many has not ended yet. */
class ControllerCancelTest {
    private static final int CHANNELS = 40;
    private static final Scenario LIVE = ControllerPlans.ring(IntStream.range(0, CHANNELS)
            .mapToObj(i -> ControllerPlans.live("r" + i, "A", "B", 1, 4 * i, "AB"))
            .toArray(Request[]::new));
    private static final Plan PLAN = Sketch.plan(LIVE);

    @TempDir
    Path folder;

    private static BooleanSupplier after(int looks) {
        AtomicInteger seen = new AtomicInteger();
        return () -> seen.incrementAndGet() > looks;
    }

    @ParameterizedTest
    @CsvSource({"tapi,net.json", "openconfig,net.zip"})
    void anExportEndsWhileItIsWorkedOutOrWrittenAndReplacesNothing(String id, String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "mine");
        Export export = Exports.named(id);

        assertThatThrownBy(() -> export.prepare(LIVE, PLAN, file, Map.of(), after(2 * CHANNELS - 1)))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> export.prepare(LIVE, PLAN, file).write(after(1)))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void anImportAndItsAuditEnd() {
        Path file = folder.resolve("net.json");
        Exports.named("tapi").write(LIVE, PLAN, file);
        Imported list = Importer.join(Importer.open(List.of(file), Map.of()), ChannelAudit.emptyNetwork(LIVE), null);

        assertThatThrownBy(() -> Importer.join(
                        Importer.open(List.of(file), Map.of()),
                        null,
                        null,
                        List.of(),
                        ImportOptions.DEFAULT,
                        after(CHANNELS)))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> ChannelAudit.of(LIVE, list, after(CHANNELS - 1)))
                .isInstanceOf(CancellationException.class);
    }
}
