package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.draft.FibrePairing.Listed;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.Link;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rule that makes one link of two directions. */
class PairingTest {
    private final Draft draft = new Draft();

    @Test
    void theWayBackLosesNothing() {
        Line line = Line.of(List.of());
        Link there = Link.of("row 1", "P", "Q", 80)
                .withTags(Map.of("cable", "K1", "owner", "Us"))
                .withRiskGroups(List.of("a"));
        Link back = Link.of("row 2", "Q", "P", 82)
                .withTags(Map.of("cable", "K2", "owner", "Us", "laid", "2019"))
                .withRiskGroups(List.of("b"))
                .withForward(line)
                .withDrawnRoute(List.of(new GeoPoint(1, 2), new GeoPoint(3, 4)));

        assertThat(FibrePairing.add(draft, List.of(new Listed("east", there, null), new Listed("west", back, null))))
                .containsExactly("east", "east");

        assertThat(draft.network().links().all())
                .containsExactly(Link.of("east", "P", "Q", 82)
                        .withRiskGroups(List.of("a", "b"))
                        .withBackward(line)
                        .withDrawnRoute(List.of(new GeoPoint(3, 4), new GeoPoint(1, 2)))
                        .withTags(Map.of(
                                "cable",
                                "K1",
                                "cable (back)",
                                "K2",
                                "owner",
                                "Us",
                                "laid",
                                "2019",
                                "km from P",
                                "80")));
        assertThat(draft.network().links().find("west")).contains("east");
    }

    @Test
    void aGraphThatListsBothDirectionsHasOneLinkForTheTwoWithItsSlots(@TempDir Path path) {
        Scenario scenario = new Folder(path).texts("""
   {"nodes": [{"id": 0}, {"id": 1}, {"id": 2}], "links": [{"src": 0, "dst": 1, "length": 9, "slots": 320}, {"src": 1, "dst": 0, "length": 9, "slots": 320},
   {"src": 1, "dst": 2, "length": 7, "slots": 320}, {"src": 2, "dst": 1, "length": 7, "slots": 300}]}""").scenario();
        assertThat(scenario.topology().links()).extracting(Link::id).containsExactly("0-1", "1-2");
        assertThat(scenario.grid().slots()).isEqualTo(320);
        assertThat(scenario.reserved())
                .extracting(Reservation::links, Reservation::range)
                .containsExactly(tuple(List.of("1-2"), new SlotRange(300, 20)));
    }

    @Test
    void namedOppositesComeFirstThenLengthsAndPairsStayApart() {
        assertThat(FibrePairing.add(
                        draft,
                        List.of(
                                new Listed("a", Link.of("1", "P", "Q", 10), true, "d"),
                                new Listed("b", Link.of("2", "P", "Q", 20), true),
                                new Listed("c", Link.of("3", "Q", "P", 10), true),
                                new Listed("d", Link.of("4", "Q", "P", 20), true),
                                new Listed("e", Link.of("5", "P", "Q", 10), false),
                                new Listed("f", Link.of("6", "Q", "P", 10), false))))
                .containsExactly("a", "b", "b", "a", "e", "f");
    }

    @Test
    void twoDirectionsOnDifferentFixedGridsAreRefused() {
        Link there = Link.of("row 1", "P", "Q", 80).withGridMHz(50_000);
        Link back = Link.of("row 2", "Q", "P", 80).withGridMHz(100_000);

        assertThatThrownBy(() -> FibrePairing.add(
                        draft, List.of(new Listed("east", there, null), new Listed("west", back, null))))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        "The link from Q to P has parts on fixed grids of 50 and 100 GHz. Give them the same grid.");
    }
}
