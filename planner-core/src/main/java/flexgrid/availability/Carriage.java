package flexgrid.availability;

import flexgrid.model.Request;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request or a service on its paths.
 *
 * @param request itself, or a service's ends, rules, class and target
 * @param gbps null for a request in slots
 * @param paths none if it is not served. Their detours count only if it is sold as restored.
 */
record Carriage(Request request, boolean service, @Nullable BigDecimal gbps, List<Exposure> paths) {
    Carriage {
        paths = request.restoration()
                ? paths
                : paths.stream().map(Exposure::unrestored).toList();
    }

    ServiceClass serviceClass() {
        return ServiceClass.of(request.protection() != null, request.restoration());
    }
}
