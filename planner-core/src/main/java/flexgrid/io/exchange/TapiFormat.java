package flexgrid.io.exchange;

import flexgrid.io.controller.TapiImport;
import java.util.List;
import java.util.Optional;

/** A controller's T-API context, as JSON or XML. */
final class TapiFormat implements ImportFormat {
    @Override
    public String name() {
        return "T-API";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "xml");
    }

    @Override
    public Optional<Reading> read(FileContent file) {
        return file.yangData("tapi-")
                .filter(TapiImport::recognises)
                .map(root -> Reading.of(name(), TapiImport.steps(root)));
    }

    @Override
    public Optional<String> jsonKeys() {
        return Optional.of("A T-API context has \"tapi-common:context\".");
    }
}
