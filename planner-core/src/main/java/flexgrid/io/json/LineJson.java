package flexgrid.io.json;

import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.PowerTarget;
import java.io.IOException;
import java.util.List;

/** The fields of one direction of a link. */
final class LineJson {
    private static final String FIBRE = "fibre";
    private static final String AMPLIFIER = "amplifier";
    private static final String SPLICE = "splice";

    private LineJson() {}

    static Line read(JsonObject line) {
        return new Line(
                line.objects(line.required("elements"), LineJson::readElement),
                line.objectOrNull("target", LineJson::readTarget),
                line.texts("caveats"),
                line.flag("asBuilt", false),
                line.texts("unmodelled"),
                line.realOrNull("gsnrDb"));
    }

    static void write(JsonOutput out, Line line) throws IOException {
        out.flag("asBuilt", line.asBuilt(), false);
        out.object("target", line.target(), LineJson::writeTarget);
        out.texts("caveats", line.caveats());
        out.texts("unmodelled", line.unmodelled());
        out.real("gsnrDb", line.gsnrDb());
        out.objects("elements", line.elements(), LineJson::writeElement);
    }

    static PowerTarget readTarget(JsonObject target) {
        return new PowerTarget(
                target.real("dbm"),
                target.choice("per", PowerTarget.Per.values(), PowerTarget.Per::id, PowerTarget.Per.CHANNEL));
    }

    static void writeTarget(JsonOutput out, PowerTarget target) throws IOException {
        out.real("dbm", target.dbm());
        out.text("per", target.per().id());
    }

    static LineElement readElement(JsonObject element) {
        String kind = element.choice(element.required("kind"), new String[] {FIBRE, AMPLIFIER, SPLICE}, id -> id, "");
        String name = element.text("name", "");
        return switch (kind) {
            case FIBRE ->
                new LineElement.Fibre(
                        name,
                        element.real("lengthKm"),
                        element.textOrNull("type"),
                        element.realOrNull("lossDbPerKm"),
                        element.realOrNull("lossDb"),
                        element.realOrNull("connectorInDb"),
                        element.realOrNull("connectorOutDb"),
                        element.real("attenuatorDb", 0),
                        element.realOrNull("pmdPs"));
            case AMPLIFIER ->
                readAmplifier(element).withOtherBands(element.objects("otherBands", LineJson::readAmplifier));
            case SPLICE -> new LineElement.Splice(name, element.real("lossDb"));
            default -> {
                element.skipTheRest();
                yield LineElement.Amplifier.AUTOMATIC;
            }
        };
    }

    static void writeElement(JsonOutput out, LineElement element) throws IOException {
        out.text(
                "kind",
                element instanceof LineElement.Fibre
                        ? FIBRE
                        : element instanceof LineElement.Amplifier ? AMPLIFIER : SPLICE);
        out.textUnlessEmpty("name", element.name());
        if (element instanceof LineElement.Fibre fibre) {
            out.real("lengthKm", fibre.lengthKm());
            out.text("type", fibre.type());
            out.real("lossDbPerKm", fibre.lossDbPerKm());
            out.real("lossDb", fibre.lossDb());
            out.real("connectorInDb", fibre.connectorInDb());
            out.real("connectorOutDb", fibre.connectorOutDb());
            out.real("attenuatorDb", fibre.attenuatorDb(), 0);
            out.real("pmdPs", fibre.pmdPs());
        } else if (element instanceof LineElement.Amplifier amplifier) {
            writeAmplifier(out, amplifier);
            if (!amplifier.otherBands().isEmpty()) {
                out.objects("otherBands", amplifier.otherBands(), (inner, other) -> {
                    inner.textUnlessEmpty("name", other.name());
                    writeAmplifier(inner, other);
                });
            }
        } else {
            out.real("lossDb", ((LineElement.Splice) element).lossDb());
        }
    }

    private static LineElement.Amplifier readAmplifier(JsonObject element) {
        return new LineElement.Amplifier(
                element.text("name", ""),
                element.scalars("type"),
                element.realOrNull("gainDb"),
                element.realOrNull("powerOffsetDb"),
                element.realOrNull("attenuatorDb"),
                element.realOrNull("tiltDb"),
                element.real("inputAttenuatorDb", 0),
                List.of());
    }

    private static void writeAmplifier(JsonOutput out, LineElement.Amplifier amplifier) throws IOException {
        if (amplifier.types().size() == 1) {
            out.text("type", amplifier.types().get(0));
        } else {
            out.texts("type", amplifier.types());
        }
        out.real("gainDb", amplifier.gainDb());
        out.real("powerOffsetDb", amplifier.powerOffsetDb());
        out.real("attenuatorDb", amplifier.attenuatorDb());
        out.real("tiltDb", amplifier.tiltDb());
        out.real("inputAttenuatorDb", amplifier.inputAttenuatorDb(), 0);
    }
}
