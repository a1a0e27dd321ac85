package flexgrid.io.exchange;

import flexgrid.io.controller.OpenRoadmImport;
import java.util.List;
import java.util.Optional;

/** A controller's OpenROADM topology, as JSON or XML. */
final class OpenRoadmFormat implements ImportFormat {
    @Override
    public String name() {
        return "OpenROADM topology";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "xml");
    }

    @Override
    public Optional<Reading> read(FileContent file) {
        return file.yangData("openroadm")
                .filter(OpenRoadmImport::recognises)
                .map(root -> Reading.of(name(), OpenRoadmImport.steps(root)));
    }

    @Override
    public Optional<String> jsonKeys() {
        return Optional.of("An OpenROADM topology has a \"network\" with nodes of the type DEGREE.");
    }
}
