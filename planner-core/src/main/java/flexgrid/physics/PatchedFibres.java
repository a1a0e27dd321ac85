package flexgrid.physics;

import flexgrid.model.DesignRules;
import flexgrid.model.LineElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The fibres of a line as built that meet with no amplifier between them. Two of one type become one fibre: the GN model adds
 * the nonlinear noise of separate fibres incoherently, and so would count up to 1 dB too little of it.
 */
final class PatchedFibres {
    private PatchedFibres() {}

    /** The elements with such fibres joined, or else with a splice between them. */
    static List<LineElement> of(List<LineElement> elements, EquipmentIndex equipment) {
        List<LineElement> patched = new ArrayList<>();
        for (LineElement element : elements) {
            int last = patched.size() - 1;
            int before = last > 0 && patched.get(last) instanceof LineElement.Splice splice && splice.lossDb() == 0
                    ? last - 1
                    : last;
            if (before >= 0
                    && patched.get(before) instanceof LineElement.Fibre first
                    && element instanceof LineElement.Fibre second) {
                if (areOne(first, second, equipment)) {
                    patched.subList(before, last + 1).clear();
                    patched.add(joined(first, second));
                    continue;
                }
                if (before == last) {
                    patched.add(new LineElement.Splice("", 0));
                }
            }
            patched.add(element);
        }
        return patched;
    }

    /** A measured loss holds the connectors where they meet. Without one, there must be none. */
    private static boolean areOne(LineElement.Fibre first, LineElement.Fibre second, EquipmentIndex equipment) {
        DesignRules rules = equipment.rules();
        double connectorsDb = Objects.requireNonNullElse(first.connectorOutDb(), rules.connectorOutDb())
                + Objects.requireNonNullElse(second.connectorInDb(), rules.connectorInDb());
        return equipment.fibre(first.type()).equals(equipment.fibre(second.type()))
                && Objects.equals(first.lossDbPerKm(), second.lossDbPerKm())
                && (first.pmdPs() == null) == (second.pmdPs() == null)
                && second.attenuatorDb() == 0
                && (first.lossDb() == null ? second.lossDb() == null && connectorsDb == 0 : second.lossDb() != null);
    }

    private static LineElement.Fibre joined(LineElement.Fibre first, LineElement.Fibre second) {
        return first.withLengthKm(first.lengthKm() + second.lengthKm())
                .withLossDb(first.lossDb() == null || second.lossDb() == null ? null : first.lossDb() + second.lossDb())
                .withPmdPs(
                        first.pmdPs() == null || second.pmdPs() == null
                                ? null
                                : Math.hypot(first.pmdPs(), second.pmdPs()))
                .withConnectorOutDb(second.connectorOutDb());
    }
}
