package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.model.Client;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the rows that are part of a combined request. */
final class ClientRows {
    private final Rows rows;
    private final ImportLog log;
    private final DraftNetwork network;
    private final Map<String, List<Client>> clients = new LinkedHashMap<>();

    ClientRows(Rows rows, Draft draft) {
        this.rows = rows;
        log = draft.log();
        network = draft.network();
    }

    /** With the request that it is part of, if that is read and the ends of its row are its own. */
    void read(String id, @Nullable Request whole) {
        rows.requireFilled(Column.ID);
        Column rate = rows.value(Column.GBPS).isEmpty() ? Column.MAX_GBPS : Column.GBPS;
        rows.requireFilled(rate);
        BigDecimal gbps = rows.positive(rate);
        if (whole != null
                && !rows.value(Column.FROM).isEmpty()
                && !List.of(
                                RequestFields.node(rows, Column.FROM, network),
                                RequestFields.node(rows, Column.TO, network))
                        .containsAll(List.of(whole.from(), whole.to()))) {
            rows.fault(
                    Column.PART_OF,
                    "The client's ends are not those of "
                            + Suggestions.quoted(whole.id())
                            + ". Correct them, or the request that it is part of.");
        }
        if (gbps != null) {
            clients.computeIfAbsent(rows.text(Column.PART_OF), request -> new ArrayList<>())
                    .add(new Client(id, gbps, rows.tags()));
        }
    }

    List<Client> of(String request) {
        return clients.getOrDefault(request, List.of());
    }

    /** Each client must be part of a request of this table. */
    void requireRequests(Predicate<String> known) {
        clients.keySet().stream()
                .filter(id -> !known.test(id))
                .forEach(id -> log.attempt("", () -> {
                    throw new InputException(
                            "",
                            "Some rows are part of " + Suggestions.quoted(id)
                                    + ", and this table has no such request. Add its row, or empty their column \"part of\".");
                }));
    }
}
