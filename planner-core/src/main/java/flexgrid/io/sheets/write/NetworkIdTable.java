package flexgrid.io.sheets.write;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Table;
import flexgrid.model.NetworkId;
import java.util.List;

/** The table of the network's own ids. */
public final class NetworkIdTable {
    private NetworkIdTable() {}

    public static Table of(List<NetworkId> ids) {
        return new Table(
                TableKind.NETWORK_IDS.label(),
                TableKind.NETWORK_IDS.fields().stream().map(Column::label).toList(),
                ids.stream()
                        .map(id -> Table.row(id.item(), id.uuid(), id.name(), id.inName(), id.number()))
                        .toList());
    }
}
