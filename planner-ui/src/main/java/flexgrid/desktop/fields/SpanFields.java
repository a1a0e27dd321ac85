package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.edit.SpanEdits;
import flexgrid.model.Line;
import flexgrid.model.Link;
import flexgrid.physics.LineNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The spans of each direction of a link as one cell, such as "80; 75 = 17.5": each length in km, with its measured loss in dB if that is known. */
final class SpanFields {
    static final String GSNR = "GSNR dB";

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

    static Field<Link> gsnr(boolean forward) {
        return Field.of(
                forward ? GSNR : GSNR + " back",
                "The measured or vendor's GSNR of this link alone from its " + (forward ? "From" : "To")
                        + " end, in 0.1 nm under full load. It replaces the model's noise.",
                Content.NUMBER,
                forward ? 78 : 108,
                link -> Optional.ofNullable(forward ? link.forward() : link.backward())
                        .map(Line::gsnrDb),
                (link, text) -> SpanEdits.withGsnrDb(link, forward, Cells.realOrNull(text)));
    }

    static Field<Link> unmodelled() {
        return Field.derived(
                "Not modelled",
                "What its lines have that leaves their margins unknown, unless a GSNR is given",
                Content.TEXT,
                160,
                (snapshot, link) -> Stream.of(link.from(), link.to())
                        .flatMap(end -> LineNetwork.given(link, end).unmodelled().stream())
                        .distinct()
                        .toList());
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
