package flexgrid.desktop.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FormViewModelTest {
    private final Session session = new Session();

    private <T> Optional<String> set(Listing<T> listing, String key, String field, String text) {
        FormViewModel<T> form = new FormViewModel<>(session, listing);
        form.show(Set.of(key));
        return form.set(listing.field(field).orElseThrow(), text);
    }

    @Test
    void severalRowsShowWhatTheyShare() {
        session.open(Desk.planned(Desk.LINE));
        FormViewModel<Request> form = new FormViewModel<>(session, Listings.REQUESTS);
        form.show(Set.of("r2", "r10"));

        assertThat(form.title()).isEqualTo("2 requests");
        assertThat(form.valueOf("Width slots")).isEqualTo("8");
        assertThat(form.value(Listings.REQUESTS.field("Profit").orElseThrow())).isEmpty();
    }

    @Test
    void settingsThatHaveNoEffectAreOutOfSight() {
        assertThat(offeredSettings(Desk.LINE))
                .contains("Band", "Guard slots")
                .doesNotContain("Favour", "Lease years", "Margin dB", "Cut repair hours");
        assertThat(offeredSettings(Desk.GROOMED)).contains("Favour");
        assertThat(offeredSettings(Desk.ONE_DUCT)).contains("Margin dB", "Launch dBm");
    }

    private List<String> offeredSettings(Scenario scenario) {
        session.open(Snapshot.unplanned(scenario));
        FormViewModel<Scenario> form = new FormViewModel<>(session, Listings.SCENARIO);
        form.show(Set.of("0"));
        return Listings.SCENARIO.fields().stream()
                .filter(form::offers)
                .map(Field::name)
                .toList();
    }

    @Test
    void anotherBandKeepsALiveChannelOnItsFrequency() {
        session.open(Snapshot.unplanned(RequestEdits.change(
                Desk.LINE, Set.of("r2"), request -> request.withPin(List.of(new SlotRange(0, 8))))));

        assertThat(set(Listings.SCENARIO, "0", "Band", "c+l")).isEmpty();
        assertThat(session.scenario()
                        .grid()
                        .centreTHz(session.scenario().requests().get(1).pin().get(0)))
                .isEqualByComparingTo("191.35");
        assertThat(set(Listings.SCENARIO, "0", "Slot GHz", "6.25")).isEmpty();
        assertThat(session.scenario().grid()).isEqualTo(Band.C_PLUS_L.grid(6250, 0));
    }

    @Test
    void aGridThatMakesNoSenseIsRefused() {
        session.open(Snapshot.unplanned(Desk.LINE));

        assertThat(set(Listings.SCENARIO, "0", "Slots", "0")).isPresent();
        assertThat(set(Listings.SCENARIO, "0", "Slot GHz", "0")).isPresent();
        assertThat(set(Listings.SCENARIO, "0", "Start THz", "191300").orElseThrow())
                .contains("unit");
        assertThat(session.scenario()).isEqualTo(Desk.LINE);
    }

    @Test
    void editingADefaultModeGivesTheScenarioItsOwnTableAndRequestsFollow() {
        session.open(Snapshot.unplanned(Desk.LINE));
        set(Listings.REQUESTS, "r1", "Rate Gb/s", "100");
        set(Listings.REQUESTS, "r1", "Only mode", "100G-QPSK");

        assertThat(set(Listings.MODES, "100G-QPSK", "Name", "Ours")).isEmpty();
        assertThat(session.scenario().modes()).hasSameSizeAs(Mode.DEFAULTS);
        assertThat(((Demand.Rate) session.scenario().requests().get(0).demand()).mode())
                .isEqualTo("Ours");
    }

    @Test
    void aNameWithACommaIsOneName() {
        session.open(Snapshot.unplanned(Desk.LINE));
        set(Listings.NODES, "B", "Id", "Washington, DC");

        assertThat(set(Listings.REQUESTS, "r1", "Via", "Washington, DC")).isEmpty();
        assertThat(session.scenario().requests().get(0).rules().via()).containsExactly("Washington, DC");
    }

    @Test
    void protectionIsKeptBackUntilARowHasItOrAllFieldsAreAskedFor() {
        session.open(Snapshot.unplanned(Desk.LINE));
        Field<Request> protection = Listings.REQUESTS.field("Protection").orElseThrow();
        FormViewModel<Request> form = new FormViewModel<>(session, Listings.REQUESTS);
        form.show(Set.of("r1"));
        assertThat(form.offers(protection)).isFalse();
        assertThat(form.hasUnusedFields()).isTrue();

        form.allFields().set(true);
        assertThat(form.offers(protection)).isTrue();

        form.allFields().set(false);
        set(Listings.REQUESTS, "r2", "Protection", "1+1");
        form.show(Set.of("r1"));
        assertThat(form.offers(protection)).isTrue();
    }

    @Test
    void theHeadingOfAnEarlierReleaseStillNamesItsField() {
        assertThat(Listings.REQUESTS.field("avoid nodes").map(Field::name)).contains("Avoid sites");
    }
}
