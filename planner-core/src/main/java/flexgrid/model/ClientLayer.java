package flexgrid.model;

import java.util.List;

/** What a scenario asks of the layer above its lightpaths. Every service must be carried. */
public record ClientLayer(List<Service> services) {
    public static final ClientLayer NONE = new ClientLayer(List.of());

    public ClientLayer {
        services = List.copyOf(services);
    }
}
