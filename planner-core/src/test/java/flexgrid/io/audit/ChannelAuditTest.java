package flexgrid.io.audit;

import static flexgrid.io.controller.ControllerPlans.live;
import static flexgrid.io.controller.ControllerPlans.rate;
import static flexgrid.io.controller.ControllerPlans.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.edit.RequestEdits;
import flexgrid.io.controller.ControllerPlans;
import flexgrid.io.exchange.Importer;
import flexgrid.io.export.Exports;
import flexgrid.io.json.Fixtures;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelAuditTest {
    private static final String HEADER = "id,from,to,route,centre THz,width GHz,mode\n";
    /** At 191.325, 191.425 and 191.525 THz. */
    private static final Scenario LIVE = ring(
            live("r1", "A", "C", 1, 0, "AB", "BC"),
            live("r2", "A", "C", 1, 8, "AB", "BC"),
            live("r3", "A", "D", 1, 16, "DA"),
            live("ordered", "A", "B", 1, 40, "AB").withToBuild(true),
            rate("wanted", "A", "B", 100));

    @TempDir
    Path folder;

    private static ChannelAudit audit(Scenario scenario, Path list) {
        return ChannelAudit.of(
                scenario,
                Importer.join(Importer.open(List.of(list), Map.of()), ChannelAudit.emptyNetwork(scenario), null));
    }

    private ChannelAudit audit(String list) throws IOException {
        return audit(LIVE, Files.writeString(folder.resolve("list.csv"), list));
    }

    private static List<String> findings(ChannelAudit audit) {
        return audit.table().rows().stream().map(ChannelAudit::sentence).toList();
    }

    @Test
    void theOrderOfTheEndsAndWhatAListDoesNotSayMakeNoDifference() throws IOException {
        ChannelAudit audit =
                audit(HEADER + "r1,C,A,BC|AB,191.325,50,200g-16qam\nr2,A,C,,191.425,50,\nr3,A,D,DA,191.525,50,\n");

        assertThat(audit.agrees()).isTrue();
        assertThat(audit.summary())
                .containsExactly("The list agrees with 3 of the scenario's 3 live channels. Nothing is extra.");
    }

    @Test
    void eachDifferenceIsARow() throws IOException {
        ChannelAudit audit = audit(
                HEADER + "r1,A,C,AB|BC,191.33125,50,\nr3,A,D,DA2,191.525,50,100G-QPSK\nordered,A,B,AB,191.825,50,\n");

        assertThat(findings(audit))
                .containsExactly(
                        "Missing: r2, A to C. The scenario has 191.425 THz (50 GHz) on AB | BC.",
                        "Extra: ordered, A to B. The list has 191.825 THz (50 GHz) on AB.",
                        "Other frequency: r1, A to C. The scenario has 191.325 THz (50 GHz). The list has 191.33125 THz (50 GHz).",
                        "Other route: r3, A to D. The scenario has DA. The list has DA2.",
                        "Other mode: r3, A to D. The scenario has 200G-16QAM. The list has 100G-QPSK.");
        assertThat(audit.summary())
                .containsExactly(
                        "The list agrees with 0 of the scenario's 3 live channels. Findings: 1 missing, 1 extra, 1 other frequency, 1 other route, 1 other mode.");
        assertThat(audit.table().header())
                .containsExactly(
                        "finding", "channel", "leg", "from", "to", "in the scenario", "in the list", "id in the list");
    }

    @Test
    void aSwapOfFrequenciesIsSeenButNotMadeUpFromNumberedRows() throws IOException {
        String rows = "A,C,191.425,50\nA,C,191.325,50\nA,D,191.525,50\n";

        assertThat(findings(audit(
                        "from,to,centre THz,width GHz,id\nA,C,191.425,50,r1\nA,C,191.325,50,r2\nA,D,191.525,50,r3\n")))
                .hasSize(2)
                .allMatch(line -> line.startsWith("Other frequency"));
        assertThat(audit("from,to,centre THz,width GHz\n" + rows).summary())
                .containsExactly(
                        "The list agrees with 3 of the scenario's 3 live channels. Nothing is extra.",
                        "Matched by their ends and frequencies, since the list does not have their ids: 3.");
    }

    @Test
    void aChannelThatIsLitOneWayOnlyDiffers() throws IOException {
        assertThat(findings(audit("id,from,to,centre THz,width GHz,one way\nr3,D,A,191.525,50,yes\n")))
                .contains("Other direction: r3, A to D. The scenario has both ways. The list has from D to A.");
    }

    @Test
    void aControllersFileIsComparedSegmentBySegment() {
        Scenario wanted = ControllerPlans.kinds().get("regenerated");
        Plan plan = Sketch.plan(wanted);
        Scenario built = wanted.withRequests(List.of(RequestEdits.installed(
                wanted.requests().get(0), plan.lightpaths().get(0))));
        Path file = folder.resolve("context.json");
        Exports.named("tapi").write(wanted, plan, file);

        assertThat(audit(built, file).agrees()).isTrue();
        assertThat(findings(
                        audit(built.withRequests(List.of(built.requests().get(0).withProtection(null))), file)))
                .hasSize(2)
                .allMatch(line -> line.startsWith("Extra: far (backup)"));
    }

    @Test
    void aTopologyIsComparedByItsSpectrum() {
        Scenario scenario = ring(live("lit", "A", "B", 1, 10, "AB"), live("dark", "B", "C", 1, 10, "BC"));
        ChannelAudit audit = audit(scenario, Fixtures.FOLDER.resolveSibling("fuzz/controller/seed-openroadm.json"));

        assertThat(findings(audit))
                .containsExactly(
                        "Missing: dark, B to C. The scenario has 191.45 THz (50 GHz) on BC. The list has free spectrum on BC.",
                        "Extra: A to B. The list has 191.325 to 191.35 THz in use on AB.");
        assertThat(audit.summary())
                .contains("The file names no channels, so only the spectrum in use on each link is compared.");
    }

    @Test
    void aListOfDemandsIsNotTakenForAnEmptyNetwork() {
        assertThatThrownBy(() -> audit("from,to,Gb/s\nA,B,100\n"))
                .hasMessageContaining("The list has no live channel, and no spectrum in use.");
    }
}
