package flexgrid.desktop.fields;

import flexgrid.desktop.session.Selection;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.physics.Hut;
import flexgrid.physics.LineRow;

/**
 * A row of a link's table.
 *
 * @param index its place among the rows of its direction
 * @param band 0, or the number of an amplifier that stands beside the row's own for another band
 * @param element that of the row, with whatever has been typed
 * @param cleared whether a figure has just been given back to the design
 */
public record LineEntry(
        Link link, boolean forward, int index, int band, LineRow row, LineElement element, boolean cleared) {
    /** The first row at a hut. */
    public static Selection selecting(Scenario scenario, Hut hut) {
        return Listings.LINE_ROWS.rows(scenario).stream()
                .filter(entry -> hut.equals(entry.row.hut()))
                .findFirst()
                .map(entry -> Selection.of(Selection.Kind.LINE_ROW, entry.key()))
                .orElse(Selection.of(Selection.Kind.LINK, hut.link()));
    }

    /** The node that its direction leaves. */
    public String from() {
        return forward ? link.from() : link.to();
    }

    /** What a selection knows it by. */
    public String key() {
        return link.id() + " from " + from() + ", " + (index + 1) + (band == 0 ? "" : "." + band);
    }

    /** The element as the row has it. */
    LineElement original() {
        return band == 0
                ? row.element()
                : ((LineElement.Amplifier) row.element()).otherBands().get(band - 1);
    }

    LineEntry with(LineElement value, boolean clearing) {
        return new LineEntry(link, forward, index, band, row, value, clearing);
    }
}
