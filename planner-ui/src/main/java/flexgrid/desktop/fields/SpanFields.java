package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.edit.SpanEdits;
import flexgrid.model.Line;
import flexgrid.model.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The spans of each direction of a link as one cell, such as "80; 75 = 17.5": each length in km, with its measured loss in dB if that is known. */
final class SpanFields {
    private SpanFields() {}

    static Field<Link> forward() {
        return spans(
                "Spans",
                "Each span's km from the From end, with any measured dB, as in 80; 75 = 17.5. A semicolon is an amplifier, and a plus joins two fibres with none. With no spans either way, the link is designed from its length.",
                true);
    }

    static Field<Link> backward() {
        return spans("Spans back", "The same from the To end. Empty: the way back mirrors the way there.", false);
    }

    static Field<Link> asBuilt() {
        return Field.flag(
                "As built",
                "The planner adds no amplifier between its ends. Without spans, it is then one span of its whole length.",
                SpanEdits::isAsBuilt,
                SpanEdits::withAsBuilt);
    }

    private static Field<Link> spans(String name, String help, boolean forward) {
        return Field.of(
                name,
                help,
                Content.TEXT,
                190,
                link -> Optional.ofNullable(forward ? link.forward() : link.backward())
                        .map(SpanFields::text),
                (link, text) -> SpanEdits.withSpans(link, forward, typed(text)));
    }

    private static String text(Line line) {
        StringBuilder text = new StringBuilder();
        for (SpanEdits.Span span : SpanEdits.spansOf(line)) {
            text.append(text.isEmpty() ? "" : span.patched() ? " + " : "; ")
                    .append(Cells.text(span.lengthKm()))
                    .append(span.lossDb() == null ? "" : " = " + Cells.text(span.lossDb()));
        }
        return text.toString();
    }

    private static List<SpanEdits.Span> typed(String text) {
        List<SpanEdits.Span> spans = new ArrayList<>();
        for (String amplified : text.split("[;|]", -1)) {
            String[] fibres = amplified.isBlank() ? new String[0] : amplified.split("\\+", -1);
            for (int i = 0; i < fibres.length; i++) {
                String[] parts = fibres[i].split("=", 2);
                spans.add(new SpanEdits.Span(
                        Cells.decimal(parts[0]).doubleValue(),
                        parts.length > 1 ? Cells.realOrNull(parts[1].strip()) : null,
                        i > 0));
            }
        }
        return spans;
    }
}
