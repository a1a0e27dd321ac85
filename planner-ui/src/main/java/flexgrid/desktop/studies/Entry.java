package flexgrid.desktop.studies;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/**
 * A field of a question's form.
 *
 * @param example shown while the field is empty
 * @param choices the values to pick from, or empty if the value is typed
 * @param lines whether each line of the text is one item
 */
record Entry(String label, StringProperty value, String example, List<String> choices, boolean lines) {
    static Entry text(String label, String value, String example) {
        return new Entry(label, new SimpleStringProperty(value), example, List.of(), false);
    }

    static Entry lines(String label, String example) {
        return new Entry(label, new SimpleStringProperty(""), example, List.of(), true);
    }

    static Entry choice(String label, List<String> choices, int first) {
        return new Entry(
                label, new SimpleStringProperty(choices.isEmpty() ? "" : choices.get(first)), "", choices, false);
    }
}
