package flexgrid.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A service that is carried.
 *
 * @param trunks the ids of trunks or live channels, in order from the service's first end
 * @param backupTrunks the same for the second path of a protected service; otherwise empty
 */
public record ServicePath(String service, List<String> trunks, List<String> backupTrunks) {
    public ServicePath {
        trunks = List.copyOf(trunks);
        backupTrunks = List.copyOf(backupTrunks);
    }

    /** The working path, then the backup if there is one. */
    public List<List<String>> paths() {
        return backupTrunks.isEmpty() ? List.of(trunks) : List.of(trunks, backupTrunks);
    }

    /** The trunks and live channels of both paths. */
    public Stream<String> hops() {
        return paths().stream().flatMap(List::stream);
    }
}
