package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.edit.TypeEdits;
import flexgrid.model.AmplifierType;
import flexgrid.model.AmplifierType.Noise;
import flexgrid.model.AmplifierType.NoiseModel;
import flexgrid.model.AmplifierType.Ripple;
import flexgrid.model.FrequencyBand;
import flexgrid.model.LineSystem;
import flexgrid.model.Part;
import flexgrid.model.Scenario;
import flexgrid.text.Location;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The types of amplifier. */
final class AmplifierTypeListing extends TypeListing<AmplifierType> {
    AmplifierTypeListing() {
        super(
                Selection.Kind.AMPLIFIER_TYPE,
                "amplifier type",
                Location.Part.AMPLIFIER_TYPES,
                AmplifierType::name,
                AmplifierType::withName,
                TypeEdits::usersOfAmplifier,
                List.of(
                        number(
                                "Min gain dB",
                                "A lower gain needs an attenuator before it",
                                AmplifierType::minGainDb,
                                AmplifierType::withMinGainDb),
                        number(
                                "Max gain dB",
                                "The highest gain that is still flat",
                                AmplifierType::maxGainDb,
                                AmplifierType::withMaxGainDb),
                        number(
                                "Max dBm",
                                "The output of all channels together",
                                AmplifierType::maxPowerDbm,
                                AmplifierType::withMaxPowerDbm),
                        noise(),
                        Field.of(
                                "Band THz",
                                "What it passes, such as 191.3; 196.1. Empty for the whole band.",
                                Content.TEXT,
                                100,
                                AmplifierTypeListing::band,
                                AmplifierTypeListing::withBand),
                        Field.flag(
                                "Auto",
                                "The design may choose it",
                                AmplifierType::automatic,
                                AmplifierType::withAutomatic),
                        Field.flag(
                                "Auto att.",
                                "The design may raise its gain, and take that back in an attenuator",
                                AmplifierType::automaticAttenuator,
                                AmplifierType::withAutomaticAttenuator),
                        Field.flag(
                                "Raman",
                                "The design chooses it only after a fibre of low loss",
                                AmplifierType::raman,
                                AmplifierType::withRaman),
                        number(
                                "PMD ps",
                                "What it adds to a channel's PMD",
                                AmplifierType::pmdPs,
                                AmplifierType::withPmdPs),
                        number(
                                "PDL dB",
                                "What it adds to a channel's PDL",
                                AmplifierType::pdlDb,
                                AmplifierType::withPdlDb),
                        ripple(
                                "Noise ripple dB",
                                Ripple::noiseDb,
                                (ripple, db) -> new Ripple(db, ripple.gainDb(), ripple.gainTilt())),
                        ripple(
                                "Gain ripple dB",
                                Ripple::gainDb,
                                (ripple, db) -> new Ripple(ripple.noiseDb(), db, ripple.gainTilt())),
                        ripple(
                                "Dynamic tilt",
                                Ripple::gainTilt,
                                (ripple, tilt) -> new Ripple(ripple.noiseDb(), ripple.gainDb(), tilt)),
                        PartListing.named(Part.Role.AMPLIFIER, AmplifierType::part, AmplifierType::withPart),
                        Field.derived(
                                "Caveats",
                                "What the real amplifier has and these figures do not describe",
                                Content.TEXT,
                                120,
                                (snapshot, type) -> type.caveats())));
    }

    /** A model and its figures fit only each other, so they are one cell. */
    private static Field<AmplifierType> noise() {
        return Field.<AmplifierType>derived(
                        "Noise",
                        "Such as fixed: 5.5, or variable-gain: 6; 10 for the noise figure at the highest gain and at the lowest, or two-stage: and two types",
                        Content.TEXT,
                        160,
                        (snapshot, type) -> {
                            Noise noise = type.noise();
                            String details =
                                    noise.stages().isEmpty() ? joined(noise.figures()) : Cells.text(noise.stages());
                            return noise.model().id() + (details.isEmpty() ? "" : ": " + details);
                        })
                .setBy((snapshot, type, text) ->
                        type.withNoise(noise(text, type.noise().model(), snapshot.scenario())));
    }

    /** Figures alone keep the model. */
    private static Noise noise(String text, NoiseModel before, Scenario scenario) {
        String[] sides = text.split(":", 2);
        boolean named = !text.isEmpty() && Character.isLetter(text.charAt(0));
        NoiseModel model = named
                ? Cells.withId(
                        Cells.oneOf(
                                sides[0].strip(),
                                Stream.of(NoiseModel.values())
                                        .map(NoiseModel::id)
                                        .toList()),
                        NoiseModel.values(),
                        NoiseModel::id)
                : before;
        String details = !named ? text : sides.length > 1 ? sides[1] : "";
        return model == NoiseModel.TWO_STAGE
                ? new Noise(model, List.of(), Cells.names(details, LineFields.amplifierNames(scenario)))
                : new Noise(model, figures(details), List.of());
    }

    private static String band(AmplifierType type) {
        FrequencyBand band = type.band();
        return band == null
                ? ""
                : joined(List.of(BigDecimal.valueOf(band.minMHz(), 6), BigDecimal.valueOf(band.maxMHz(), 6)));
    }

    private static AmplifierType withBand(AmplifierType type, String text) {
        List<String> edges = parts(text.replaceAll("[-–]", ";"));
        if (!edges.isEmpty() && edges.size() != 2) {
            throw Cells.fault("Give both edges in THz, as in 191.3; 196.1.");
        }
        return type.withBand(
                edges.isEmpty()
                        ? null
                        : new FrequencyBand(Cells.megahertz(edges.get(0), 6), Cells.megahertz(edges.get(1), 6)));
    }

    private static Field<AmplifierType> ripple(
            String name, Function<Ripple, List<Double>> value, BiFunction<Ripple, List<Double>, Ripple> change) {
        return numbers(
                name,
                "Values from edge to edge of its band, parted by semicolons. Empty if it is flat.",
                type -> value.apply(type.ripple()),
                (type, values) -> type.withRipple(change.apply(type.ripple(), values)));
    }

    @Override
    public List<AmplifierType> rows(Scenario scenario) {
        return scenario.lineSystem().usableAmplifierTypes();
    }

    /** A row that names a renamed type as its stage follows the name. */
    @Override
    LineSystem withTypes(LineSystem system, List<AmplifierType> types) {
        List<String> before =
                system.usableAmplifierTypes().stream().map(AmplifierType::name).toList();
        List<String> now = types.stream().map(AmplifierType::name).toList();
        List<AmplifierType> following = new ArrayList<>(types);
        for (int i = 0; i < Math.min(before.size(), now.size()); i++) {
            String from = before.get(i);
            String to = now.get(i);
            if (!now.contains(from)) {
                following.replaceAll(type -> TypeEdits.replaceStage(type, from, to));
            }
        }
        return system.withAmplifierTypes(following);
    }

    @Override
    public Scenario renamed(Scenario scenario, String from, String to) {
        return TypeEdits.replaceAmplifier(scenario, from, to);
    }
}
