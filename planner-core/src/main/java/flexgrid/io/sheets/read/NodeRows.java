package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.SiteKind;
import flexgrid.io.table.Numbers;
import flexgrid.model.LineElement;
import flexgrid.model.Node;
import flexgrid.model.SiteSwitch;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a table of nodes. */
final class NodeRows {

    private final Rows rows;
    private final Draft draft;
    private final DraftNetwork network;

    NodeRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        network = draft.network();
    }

    void read() {
        if (!rows.require(Column.ID)) {
            return;
        }
        SiteLimitCells limits = new SiteLimitCells(rows, draft.log());
        Map<String, String> seen = new HashMap<>();
        rows.forEach("sites", () -> {
            rows.requireFilled(Column.ID);
            String id = rows.text(Column.ID);
            Map<String, String> tags = rows.tags();
            String alias = rows.value(Column.ALIAS);
            if (!alias.isEmpty()) {
                tags.put("name", alias);
                network.nodes().alias(alias, id);
            }
            String type = rows.value(Column.NODE_TYPE);
            if (!type.isEmpty()) {
                tags.put(rows.header(Column.NODE_TYPE), type);
                readType(id, SiteKind.ofNode(rows.header(Column.NODE_TYPE), type));
            }
            Node node = new Node(
                            id,
                            Degrees.LATITUDE.read(rows),
                            Degrees.LONGITUDE.read(rows),
                            rows.real(Column.X),
                            rows.real(Column.Y),
                            tags,
                            rows.value(Column.ROADM_TYPE).isEmpty() ? null : rows.value(Column.ROADM_TYPE),
                            regenerators())
                    .withSiteSwitch(siteSwitch())
                    .withLimits(limits.read(id));
            String earlier = id.isEmpty() ? null : seen.putIfAbsent(id, rows.place());
            if (earlier != null) {
                rows.fault(
                        Column.ID,
                        "The site " + Suggestions.quoted(id) + " is a duplicate of the one at " + earlier
                                + ". Rename or remove one of them.");
            } else if (!id.isEmpty()) {
                network.mergeNode(node, rows.place());
                draft.closeNodeList();
            }
        });
    }

    /** Any type but those of an amplifier or a splice is a ROADM. */
    private void readType(String id, SiteKind kind) {
        if (kind == SiteKind.OTHER) {
            return;
        }
        if (network.nodes().has(id)) {
            draft.log().warn("These have no ROADM by this table, and stay sites since the scenario has them", id);
        } else {
            network.lineSites()
                    .add(
                            kind == SiteKind.AMPLIFIER
                                    ? LineElement.Amplifier.AUTOMATIC.withName(id)
                                    : new LineElement.Splice(id, 0));
        }
    }

    /** A number is a limit on the carriers, so 1 does not mean yes here. */
    private int regenerators() {
        String cell = rows.value(Column.REGENERATORS);
        if (Numbers.isNumber(cell)) {
            return Objects.requireNonNullElse(rows.whole(Column.REGENERATORS, 0), 0);
        }
        return CellText.isUnlimited(cell) || rows.flag(Column.REGENERATORS, false) ? Node.UNLIMITED : 0;
    }

    /** A cost or a capacity implies a switch, unless the row says that there is none. */
    private @Nullable SiteSwitch siteSwitch() {
        BigDecimal cost = rows.number(Column.SWITCH_COST);
        BigDecimal maxGbps = rows.number(Column.SWITCH_GBPS);
        boolean has = SiteKind.isSwitch(rows.value(Column.SWITCH))
                || rows.flag(Column.SWITCH, cost != null || maxGbps != null);
        return has ? new SiteSwitch(Objects.requireNonNullElse(cost, BigDecimal.ZERO), maxGbps) : null;
    }
}
