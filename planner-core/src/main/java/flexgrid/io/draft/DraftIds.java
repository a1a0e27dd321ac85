package flexgrid.io.draft;

import flexgrid.model.NetworkId;
import flexgrid.model.NetworkIds;
import java.util.List;

/** The network's own ids that were read so far. What is read later replaces what was there, value by value. */
public final class DraftIds {
    private final Catalogue<NetworkId> ids;

    DraftIds(ImportLog log) {
        ids = new Catalogue<>("id", log);
    }

    public void add(NetworkId id, String place) {
        if (!id.equals(NetworkId.of(id.item()))) {
            ids.put(id.item(), id.orElse(get(id.item())), place);
        }
    }

    public boolean has(String item) {
        return ids.has(item);
    }

    /** With no values if none were read. */
    public NetworkId get(String item) {
        return has(item) ? ids.get(item) : NetworkId.of(item);
    }

    public NetworkIds all() {
        return new NetworkIds(List.copyOf(ids.all()));
    }

    String place(NetworkId id) {
        return ids.place(id.item());
    }
}
