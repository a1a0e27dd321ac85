package flexgrid.desktop.exchange;

import flexgrid.io.exchange.ImportFile;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.TableKind;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a table is to a job. */
public enum TableRole {
    LINKS("Links", "From, To, Length (km). Or a network from another tool."),
    SITES("Sites", "Site, Latitude, Longitude, Power available W"),
    SPANS("Spans", "Link, Span no, Length (km), Loss (dB)"),
    MODES("Modes", "Mode, Gb/s, Width (GHz), Reach (km), Cost. Or a catalogue, under More options."),
    PARTS("Parts", "Part, Role, Price"),
    LIVE_CHANNELS("Live channels", "From, To, Route, Centre (THz), Width (GHz)"),
    DEMANDS("Demands", "From, To, and one of Slots, GHz, Gb/s or Service type"),
    NEW_DEMANDS("New demands", DEMANDS.columns),
    FORECAST("Forecast", "From, To, 2027 Gb/s, 2028 Gb/s and so on");

    /** New demands have the columns of any others, so only the name of their file or sheet tells them apart. */
    private static final Pattern NAMED_NEW = Pattern.compile("(?i)(?<![a-z])(new|orders?)(?![a-z])");

    final String label;
    final String columns;

    TableRole(String label, String columns) {
        this.label = label;
        this.columns = columns;
    }

    /** As it stands inside a sentence. */
    String noun() {
        return label.toLowerCase(Locale.ROOT);
    }

    /** Demands with dates are a forecast too. A table with no rows has no role. */
    static List<TableRole> of(Path file, ImportFile.Part part) {
        ColumnMapping mapping = part.mapping();
        if (part.sheet().rows().stream().skip(mapping.headerRow() + 1L).allMatch(List::isEmpty)) {
            return List.of();
        }
        return switch (mapping.kind()) {
            case LINKS -> List.of(LINKS);
            case NODES -> List.of(SITES);
            case SPANS -> List.of(SPANS);
            case MODES -> List.of(MODES);
            case PARTS -> List.of(PARTS);
            case MATRIX, REQUESTS, SERVICES ->
                ofTraffic(
                        part.sheet().name().isEmpty()
                                ? String.valueOf(file.getFileName())
                                : part.sheet().name(),
                        mapping);
            default -> List.of();
        };
    }

    private static List<TableRole> ofTraffic(String name, ColumnMapping mapping) {
        if (mapping.kind() == TableKind.MATRIX && mapping.columns().contains(Column.LENGTH)) {
            return List.of(LINKS);
        }
        if (mapping.hasAny(Column.POSITIONS)) {
            return List.of(LIVE_CHANNELS);
        }
        if (mapping.hasAny(Column.OF_FORECASTS)) {
            return List.of(FORECAST);
        }
        TableRole demands = NAMED_NEW.matcher(name).find() ? NEW_DEMANDS : DEMANDS;
        return mapping.columns().contains(Column.FROM_YEAR) ? List.of(demands, FORECAST) : List.of(demands);
    }

    /** Whether a scenario has what such a table gives, from whatever file. */
    boolean isIn(Scenario scenario) {
        Topology network = scenario.topology();
        return switch (this) {
            case LINKS -> !network.links().isEmpty();
            case SITES -> network.nodes().stream().anyMatch(site -> !site.equals(Node.of(site.id())));
            case SPANS -> network.links().stream().anyMatch(link -> link.forward() != null);
            case MODES -> !scenario.modes().isEmpty();
            case PARTS -> scenario.catalogue().parts().stream().anyMatch(part -> part.role() != Part.Role.TRANSCEIVER);
            case LIVE_CHANNELS -> scenario.requests().stream().anyMatch(Request::live);
            case DEMANDS, NEW_DEMANDS ->
                !scenario.services().isEmpty() || scenario.requests().stream().anyMatch(request -> !request.live());
            case FORECAST ->
                scenario.services().stream().anyMatch(service -> service.years().fromYear() != null)
                        || scenario.requests().stream()
                                .anyMatch(request -> request.years().fromYear() != null);
        };
    }
}
