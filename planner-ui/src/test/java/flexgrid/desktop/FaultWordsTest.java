package flexgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.service.FaultWords;
import flexgrid.model.Fault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultWordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "topology.links[0].lengthKm (A-B) | Link A-B, length km",
                "requests[3].maxGbps (r4 (old))   | Request r4 (old), max Gb/s",
                "requests[3].pin[0].firstSlot (a) | Request a, pin first slot",
                "reserved[1]                      | Reservation 2",
                "grid.slotGHz                     | Grid, slot GHz",
                "grid.gaps[0].slots               | Band gap 1, slots",
                "grid.csv                         | grid.csv",
                "questions[4]: reserved[0]        | Question 5 in the list: Reservation 1",
                "requests.csv                     | requests.csv",
                "a.json: line 3, requests[0].to   | a.json: line 3, requests[0].to",
                "row 7, column C                  | row 7, column C"
            })
    void aPlaceInTheScenarioIsNamedAsTheWindowShowsIt(String place, String words) {
        assertThat(FaultWords.of(new Fault(place, "Mend it."))).isEqualTo(words + ": Mend it.");
    }
}
