package flexgrid.edit;

import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Edits of the {@link LineRow}s of one link. The link lists no more than it must to hold them, so every other figure stays with
 * the design. The directions are edited apart, but share a hut's name and a span's length.
 */
public final class RowEdits {
    /** One direction: its rows, and the element that each is to have. */
    private record Direction(
            Line given, boolean fromRoadm, boolean toRoadm, List<LineRow> rows, List<LineElement> elements) {
        static Direction of(LineNetwork network, int line) {
            List<LineRow> rows = LineRow.of(network, line);
            return new Direction(
                    LineNetwork.given(network.link(line), network.start(line)),
                    !network.firstRoadm(line).terminal(),
                    !network.firstRoadm(LineNetwork.opposite(line)).terminal(),
                    rows,
                    new ArrayList<>(rows.stream().map(LineRow::element).toList()));
        }

        boolean changed(int row) {
            return !elements.get(row).equals(rows.get(row).element());
        }

        /** A fibre that the design cut is listed span by span once any row within it has changed. */
        Line line() {
            Set<Integer> opened = IntStream.range(0, rows.size())
                    .filter(this::changed)
                    .mapToObj(this::source)
                    .collect(Collectors.toSet());
            List<LineElement> listed = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                int source = rows.get(row).source();
                if (changed(row) ? isLeftToDesign(row) : source < 0) {
                    continue;
                }
                if (opened.contains(source) || source < 0) {
                    listed.add(elements.get(row));
                } else if (row < 2 || rows.get(row - 2).source() != source) {
                    listed.add(given.elements().get(source));
                }
            }
            return given.withElements(listed);
        }

        /** For an amplifier within a fibre that the design cut, that of the fibre. */
        private int source(int row) {
            return rows.get(row).role() == LineRow.Role.IN_LINE
                            && rows.get(row - 1).source() == rows.get(row + 1).source()
                    ? rows.get(row - 1).source()
                    : rows.get(row).source();
        }

        /** Whether it is a blank amplifier where the design adds one anyway. */
        private boolean isLeftToDesign(int row) {
            boolean first = row == 0;
            boolean last = row == rows.size() - 1;
            return elements.get(row).equals(LineElement.Amplifier.AUTOMATIC)
                    && (first ? fromRoadm : elements.get(row - 1) instanceof LineElement.Fibre)
                    && (last ? toRoadm : elements.get(row + 1) instanceof LineElement.Fibre)
                    && (first != last || (!first && !given.asBuilt()));
        }

        void follow(Direction other) {
            for (int from = 0; from < other.rows.size(); from++) {
                for (int row = 0; other.changed(from) && row < rows.size(); row++) {
                    follow(row, other.rows.get(from), other.elements.get(from));
                }
            }
        }

        private void follow(int row, LineRow opposite, LineElement edited) {
            LineRow own = rows.get(row);
            if (elements.get(row) instanceof LineElement.Amplifier amplifier
                    && own.hut() != null
                    && Objects.equals(own.hut(), opposite.hut())
                    && !edited.name().equals(opposite.element().name())
                    && amplifier.name().equals(opposite.element().name())) {
                elements.set(row, amplifier.withName(edited.name()));
            } else if (elements.get(row) instanceof LineElement.Fibre fibre
                    && edited instanceof LineElement.Fibre typed
                    && fibre.lengthKm() == opposite.lengthKm()
                    && Math.abs(given.lengthKm() - own.km() - own.lengthKm() - opposite.km())
                            < Math.min(Hut.SAME_PLACE_KM, own.lengthKm() / 2 + 1e-9)) {
                elements.set(row, fibre.withLengthKm(typed.lengthKm()));
            }
        }
    }

    private final Link link;
    private final Direction there;
    private final Direction back;

    public RowEdits(Scenario scenario, Link link) {
        this.link = link;
        LineNetwork network = new LineNetwork(scenario);
        int line = 2 * scenario.topology().links().indexOf(link);
        there = Direction.of(network, line);
        back = Direction.of(network, LineNetwork.opposite(line));
    }

    /** Gives a row another element of the same kind. */
    public void set(boolean forward, int row, LineElement element) {
        (forward ? there : back).elements.set(row, element);
    }

    /** The same for one of a row's amplifiers alone, by its place in {@link LineElement.Amplifier#eachBand}. */
    public void setBand(boolean forward, int row, int band, LineElement.Amplifier amplifier) {
        List<LineElement.Amplifier> bands =
                new ArrayList<>(((LineElement.Amplifier) (forward ? there : back).elements.get(row)).eachBand());
        bands.set(band, amplifier);
        set(forward, row, bands.get(0).withOtherBands(bands.subList(1, bands.size())));
    }

    /**
     * The link with the edits so far.
     *
     * @param unlist whether a listed direction that has come to be what the design would assume is taken off the link
     */
    public Link link(boolean unlist) {
        back.follow(there);
        there.follow(back);
        return SpanEdits.withLines(link, there.line(), back.line(), unlist);
    }

    /** One direction with each span and each in-line amplifier listed. It is designed as before. */
    Line listed(boolean forward) {
        Direction direction = forward ? there : back;
        return direction.given.withElements(direction.rows.stream()
                .filter(row -> row.source() >= 0 || row.role() == LineRow.Role.IN_LINE)
                .map(LineRow::element)
                .toList());
    }

    List<LineRow> rows(boolean forward) {
        return (forward ? there : back).rows;
    }
}
