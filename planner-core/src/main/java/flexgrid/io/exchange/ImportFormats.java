package flexgrid.io.exchange;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every format that can be imported. */
public final class ImportFormats {
    /** The first that recognises a file reads it. Any text can be read as a table, so that comes last. */
    public static final List<ImportFormat> ALL = List.of(
            new PlanFormat(),
            new TopologyFormat(),
            new ScenarioFormat(),
            new GmlFormat(),
            new GraphMlFormat(),
            new SndlibFormat(),
            new KmlFormat(),
            new GeoJsonFormat(),
            new OfdsTablesFormat(),
            new TapiFormat(),
            new OpenRoadmFormat(),
            new GnpyFormat(),
            new Net2PlanFormat(),
            new NodeLinkFormat(),
            new TableFormat());

    private ImportFormats() {}

    /** A sentence that names them all. */
    public static String sentence() {
        return "These can be imported: " + ALL.stream().map(ImportFormat::name).collect(Collectors.joining(", "))
                + ", and ZIP archives of them.";
    }

    public static List<String> extensions() {
        return Stream.concat(Stream.of("zip"), ALL.stream().flatMap(format -> format.extensions().stream()))
                .distinct()
                .sorted()
                .toList();
    }
}
