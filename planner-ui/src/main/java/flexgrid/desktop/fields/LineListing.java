package flexgrid.desktop.fields;

import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.HutEdits;
import flexgrid.edit.RowEdits;
import flexgrid.model.Grid;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import flexgrid.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The amplifiers, spans and splices of every link, first from its From end and then back. */
final class LineListing extends Listing<LineEntry> {
    /** All that a design depends on, and its rows. */
    private record Design(Topology topology, LineSystem system, Grid grid, List<LineEntry> rows) {
        boolean isOf(Scenario scenario) {
            return topology.equals(scenario.topology())
                    && system.equals(scenario.lineSystem())
                    && grid.equals(scenario.grid());
        }
    }

    /** Each cell asks for the rows, of the scenario before an edit or after it. */
    private static final int DESIGNS_KEPT = 3;

    private volatile List<Design> designs = List.of();

    LineListing() {
        super(Selection.Kind.LINE_ROW, "row", Location.Part.LINKS, LineFields.all());
    }

    @Override
    public List<LineEntry> rows(Scenario scenario) {
        List<Design> known = new ArrayList<>(designs);
        for (Design design : known) {
            if (design.isOf(scenario)) {
                return design.rows;
            }
        }
        known.add(0, new Design(scenario.topology(), scenario.lineSystem(), scenario.grid(), designed(scenario)));
        designs = List.copyOf(known.subList(0, Math.min(DESIGNS_KEPT, known.size())));
        return known.get(0).rows;
    }

    private static List<LineEntry> designed(Scenario scenario) {
        LineNetwork network = new LineNetwork(scenario);
        List<LineEntry> entries = new ArrayList<>();
        for (int line = 0; line < network.lineCount(); line++) {
            List<LineRow> rows = LineRow.of(network, line);
            for (int index = 0; index < rows.size(); index++) {
                LineRow row = rows.get(index);
                List<LineElement> bands = new ArrayList<>(List.of(row.element()));
                if (row.element() instanceof LineElement.Amplifier amplifier) {
                    bands.addAll(amplifier.otherBands());
                }
                for (int band = 0; band < bands.size(); band++) {
                    entries.add(
                            new LineEntry(network.link(line), line % 2 == 0, index, band, row, bands.get(band), false));
                }
            }
        }
        return List.copyOf(entries);
    }

    @Override
    Scenario withRows(Scenario scenario, List<LineEntry> rows) {
        Map<Link, RowEdits> edits = new HashMap<>();
        for (LineEntry entry : rows) {
            if (!entry.element().equals(entry.original())) {
                RowEdits edit = edits.computeIfAbsent(entry.link(), link -> new RowEdits(scenario, link));
                if (entry.element() instanceof LineElement.Amplifier amplifier) {
                    edit.setBand(entry.forward(), entry.index(), entry.band(), amplifier);
                } else {
                    edit.set(entry.forward(), entry.index(), entry.element());
                }
            }
        }
        boolean cleared = rows.stream().anyMatch(LineEntry::cleared);
        return scenario.withTopology(scenario.topology()
                .withLinks(scenario.topology().links().stream()
                        .map(link -> edits.containsKey(link) ? edits.get(link).link(cleared) : link)
                        .toList()));
    }

    @Override
    LineEntry fresh(Scenario scenario) {
        throw Cells.fault("Rows cannot be added to a line. Add a hut or a span, and then paste over its cells.");
    }

    @Override
    public boolean grows() {
        return false;
    }

    @Override
    public boolean showsPlan() {
        return false;
    }

    @Override
    String id(LineEntry row) {
        return row.key();
    }

    @Override
    public boolean isOpen(Snapshot snapshot, LineEntry row, Field<LineEntry> field) {
        return LineFields.has(row, field);
    }

    @Override
    String whyClosed(LineEntry row, Field<LineEntry> field) {
        return field.name() + " is no figure of this row: " + row.row().role().label() + ".";
    }

    @Override
    public boolean isDesigned(String cell) {
        return LineFields.isDesigned(cell);
    }

    /** A hut or a span goes in both directions. */
    @Override
    public Scenario without(Scenario scenario, Set<String> keys) {
        List<LineEntry> chosen =
                rows(scenario).stream().filter(row -> keys.contains(row.key())).toList();
        if (chosen.size() != 1) {
            throw Cells.fault("Select one hut or one span. It is removed in both directions.");
        }
        LineEntry entry = chosen.get(0);
        LineRow row = entry.row();
        if (row.hut() != null) {
            return HutEdits.removeHut(scenario, row.hut());
        }
        if (row.role() != LineRow.Role.SPAN) {
            throw Cells.fault("Only a hut or a span can be removed. Clear a cell to leave its figure to the design.");
        }
        double one = Hut.kmFromStart(entry.link(), entry.forward(), row.km());
        double other = Hut.kmFromStart(entry.link(), entry.forward(), row.km() + row.lengthKm());
        return HutEdits.removeSpan(scenario, entry.link().id(), Math.min(one, other), Math.max(one, other));
    }
}
