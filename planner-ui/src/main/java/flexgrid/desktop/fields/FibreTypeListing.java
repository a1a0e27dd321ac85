package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.edit.TypeEdits;
import flexgrid.model.FibreType;
import flexgrid.model.LineSystem;
import flexgrid.model.Scenario;
import flexgrid.text.Location;
import flexgrid.text.Suggestions;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The types of fibre. */
final class FibreTypeListing extends TypeListing<FibreType> {
    FibreTypeListing() {
        super(
                Selection.Kind.FIBRE_TYPE,
                "fibre type",
                Location.Part.FIBRE_TYPES,
                FibreType::name,
                FibreType::withName,
                TypeEdits::usersOfFibre,
                List.of(
                        number(
                                "dB/km",
                                "Its loss at the reference wavelength",
                                FibreType::lossDbPerKm,
                                FibreType::withLossDbPerKm),
                        number(
                                "CD ps/nm/km",
                                "Its dispersion at the reference wavelength",
                                FibreType::dispersionPsPerNmKm,
                                FibreType::withDispersionPsPerNmKm),
                        optional(
                                "Slope ps/nm²/km",
                                "The slope of its dispersion; may be empty",
                                FibreType::slopePsPerNm2Km,
                                FibreType::withSlopePsPerNm2Km),
                        number(
                                "Area µm²",
                                "Its effective area",
                                FibreType::effectiveAreaUm2,
                                FibreType::withEffectiveAreaUm2),
                        number(
                                "PMD ps/√km",
                                "For a span whose PMD was not measured",
                                FibreType::pmdPsPerSqrtKm,
                                FibreType::withPmdPsPerSqrtKm),
                        number(
                                "Reference nm",
                                "The wavelength at which its figures are stated",
                                FibreType::referenceNm,
                                FibreType::withReferenceNm),
                        table(
                                "Loss by THz",
                                "dB/km, such as 191.3 = 0.21; 196.1 = 0.22",
                                FibreType::lossByFrequency,
                                FibreType::withLossByFrequency),
                        table(
                                "CD by THz",
                                "ps/nm/km, such as 191.3 = 17.7; 196.1 = 15.5",
                                FibreType::dispersionByFrequency,
                                FibreType::withDispersionByFrequency)));
    }

    private static Field<FibreType> table(
            String name,
            String unit,
            Function<FibreType, List<FibreType.AtFrequency>> points,
            BiFunction<FibreType, List<FibreType.AtFrequency>, FibreType> change) {
        return Field.of(
                name,
                "Points of THz and " + unit,
                Content.TEXT,
                130,
                type -> joined(points.apply(type).stream()
                        .map(point -> Cells.text(point.thz()) + " = " + Cells.text(point.value()))
                        .toList()),
                (type, text) -> change.apply(
                        type, parts(text).stream().map(FibreTypeListing::point).toList()));
    }

    private static FibreType.AtFrequency point(String text) {
        String[] sides = text.split("=", -1);
        if (sides.length != 2) {
            throw Cells.fault(
                    Suggestions.quoted(text) + " is not a point. Write its THz and its value, as in 191.3 = 0.21.");
        }
        return new FibreType.AtFrequency(
                Cells.decimal(sides[0]).doubleValue(), Cells.decimal(sides[1]).doubleValue());
    }

    @Override
    public List<FibreType> rows(Scenario scenario) {
        return scenario.lineSystem().usableFibreTypes();
    }

    @Override
    LineSystem withTypes(LineSystem system, List<FibreType> types) {
        return system.withFibreTypes(types);
    }

    @Override
    public Scenario renamed(Scenario scenario, String from, String to) {
        return TypeEdits.replaceFibre(scenario, from, to);
    }
}
