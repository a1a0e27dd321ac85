package flexgrid.io.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class JsonLedgerTest {
    private final JsonNode root = JsonTree.parse("""
            {"name": "ring", "note": null, "meta": {"by": "NOC"},
             "links": [{"id": 1, "params": {"km": 80, "loss": 17}, "ducts": ["a", "b"]}, {"id": 2}]}
            """);

    @Test
    void listsWhatNoReaderTookAtEveryDepth() {
        JsonTree.text(root, "name");
        for (JsonNode link : JsonTree.items(root.path("links"))) {
            JsonTree.text(link, "id");
            JsonTree.text(link, "ducts");
            JsonTree.decimal(link.path("params"), "km");
        }
        assertThat(root.has("meta")).isTrue();

        assertThat(JsonLedger.takeUnread(root))
                .containsExactly(
                        new JsonLedger.Item("meta.by", "NOC"),
                        new JsonLedger.Item("links.params.loss", "17"),
                        new JsonLedger.Item("links.ducts", "a"));
        assertThat(JsonLedger.unread(root)).isEmpty();
    }

    @Test
    void aLookByAnotherFormatTakesNothing() {
        JsonLedger.takeAll(root);
        JsonLedger.forget(root);

        assertThat(JsonLedger.unread(root)).hasSize(7);
    }
}
