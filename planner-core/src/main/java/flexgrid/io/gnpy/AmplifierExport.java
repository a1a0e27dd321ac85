package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.io.table.Table;
import flexgrid.model.AmplifierType;
import flexgrid.model.AmplifierType.NoiseModel;
import flexgrid.model.FrequencyBand;
import flexgrid.physics.AmplifierModel;
import flexgrid.physics.Decibels;
import flexgrid.physics.DesignedLine;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Stage;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section Edfa of the exported equipment, and the files that it names. */
final class AmplifierExport {
    /** GNPy's polynomials are cubics at most. */
    private static final int MAX_COEFFICIENTS = 4;

    private static final int MAX_RIPPLE_STEPS = 1000;

    private final SignalQuality quality;
    private final String stem;
    private final ImportLog log;
    private final Map<String, AmplifierType> types = new LinkedHashMap<>();
    private final Map<String, GnpyOutput> configurations = new LinkedHashMap<>();
    /** The types that stand side by side somewhere, lowest band first. */
    private final List<List<AmplifierModel>> sites;

    private final List<AmplifierModel> used;
    /** Of all the amplifiers that the lines use. */
    private final @Nullable FrequencyBand band;

    /** The names of the files that it needs start with the stem. */
    AmplifierExport(SignalQuality quality, String stem, ImportLog log) {
        this.quality = quality;
        this.stem = stem;
        this.log = log;
        LineNetwork network = quality.network();
        network.amplifierModels().forEach(model -> types.put(model.type().name(), model.type()));
        sites = IntStream.range(0, network.lineCount())
                .mapToObj(network::line)
                .flatMap(line -> line.stages().stream()
                        .filter(Stage.Amplifier.class::isInstance)
                        .map(site -> written(network, line, (Stage.Amplifier) site)))
                .map(parts -> parts.stream().map(Stage.Amplifier::model).toList())
                .distinct()
                .toList();
        used = sites.stream().flatMap(List::stream).distinct().toList();
        band = used.stream()
                .map(AmplifierModel::band)
                .reduce((one, other) -> new FrequencyBand(
                        Math.min(one.minMHz(), other.minMHz()), Math.max(one.maxMHz(), other.maxMHz())))
                .orElse(null);
    }

    /**
     * The parts of a site that are written, lowest band first. GNPy takes amplifiers for several bands only where a whole line
     * has them. On any other line, that for the band which is loaded stands alone.
     */
    static List<Stage.Amplifier> written(LineNetwork network, DesignedLine line, Stage.Amplifier site) {
        FrequencyBand loaded = network.loadedBand().intersection(line.band());
        List<Stage.Amplifier> parts = site.eachBand().stream()
                .sorted(Comparator.comparingLong(part -> part.model().band().minMHz()))
                .toList();
        boolean whole = parts.size() > 1
                && line.stages().stream()
                        .allMatch(stage -> !(stage instanceof Stage.Amplifier other)
                                || other.eachBand().stream()
                                                .filter(part -> part.model()
                                                                .band()
                                                                .intersection(loaded)
                                                                .widthMHz()
                                                        > 0)
                                                .count()
                                        == parts.size());
        return whole
                ? parts
                : List.of(Collections.max(
                        parts,
                        Comparator.comparingLong(
                                part -> part.model().band().intersection(loaded).widthMHz())));
    }

    /** The name of the type that some types make side by side. */
    static String multibandName(List<AmplifierModel> parts) {
        return parts.stream().map(part -> part.type().name()).collect(Collectors.joining(" + "));
    }

    /** From the lowest edge of any amplifier to the highest; null if the lines have none. */
    @Nullable
    FrequencyBand band() {
        return band;
    }

    /** Lists the types that the lines use, and their stages. Returns the files that they name. */
    Map<String, GnpyOutput> write(ArrayNode list) {
        Set<String> names = used.stream()
                .map(AmplifierModel::type)
                .flatMap(type -> Stream.concat(Stream.of(type.name()), type.noise().stages().stream()))
                .collect(Collectors.toSet());
        quality.network().amplifierModels().stream()
                .filter(model -> names.contains(model.type().name()))
                .forEach(model -> write(list.addObject(), model));
        for (List<AmplifierModel> parts : sites) {
            if (parts.size() > 1) {
                ArrayNode members = list.addObject()
                        .put("type_variety", multibandName(parts))
                        .put("type_def", "multi_band")
                        .put("allowed_for_design", false)
                        .putArray("amplifiers");
                parts.forEach(part -> members.add(part.type().name()));
            }
        }
        return configurations;
    }

    /** GNPy stops unless the bands of all lines end at the same frequency. */
    private double topHz(AmplifierModel model) {
        long topMHz = sites.stream().anyMatch(parts -> parts.indexOf(model) == parts.size() - 1)
                        && sites.stream()
                                .noneMatch(parts ->
                                        parts.subList(0, parts.size() - 1).contains(model))
                ? Objects.requireNonNull(band).maxMHz()
                : model.band().maxMHz();
        if (topMHz != model.band().maxMHz()) {
            log.assume(
                    "Warning: GNPy stops unless all bands end alike, so these amplifier types reach up to "
                            + Table.text(topMHz / 1e6) + " THz. It judges their lines under that wider load",
                    model.type().name());
        }
        return topMHz * 1e6;
    }

    private void write(ObjectNode entry, AmplifierModel model) {
        AmplifierType type = model.type();
        AmplifierType.Noise noise = noise(model);
        List<Double> figures = noise.figures();
        if (figures.size() > MAX_COEFFICIENTS) {
            log.fault(
                    type.name(),
                    "GNPy takes " + MAX_COEFFICIENTS + " coefficients of noise at most, and this type has "
                            + figures.size() + ". Give it a cubic.");
        }
        entry.put("type_variety", type.name())
                .put("type_def", AmplifierTypes.typeDef(noise.model()))
                .put("gain_min", type.minGainDb())
                .put("f_min", model.band().minMHz() * 1e6)
                .put("f_max", topHz(model))
                .put("pmd", Unit.TIME.written(type.pmdPs()))
                .put("pdl", type.pdlDb())
                .put("allowed_for_design", type.automatic())
                .put("raman", type.raman());
        if (noise.model() != NoiseModel.TWO_STAGE) {
            // Under a load of two bands, one amplifier stands for two.
            entry.put("gain_flatmax", type.maxGainDb())
                    .put(
                            "p_max",
                            type.maxPowerDbm()
                                    + (quality.loads().wideband() && model.spansTwoBands() ? Decibels.of(2) : 0));
        }
        switch (noise.model()) {
            case VARIABLE_GAIN -> entry.put("nf_min", figures.get(0)).put("nf_max", figures.get(1));
            case FIXED -> entry.put("nf0", figures.get(0));
            case OPENROADM -> figures.forEach(entry.putArray("nf_coef")::add);
            case TWO_STAGE -> writeStages(entry, type);
            case BY_GAIN, OPENROADM_PREAMP, NONE -> {}
        }
        boolean rippled = !type.ripple().equals(AmplifierType.Ripple.NONE);
        if (noise.model() == NoiseModel.BY_GAIN) {
            entry.put("advanced_config_from_json", configuration(model, figures));
        } else if (rippled && noise.model() == NoiseModel.VARIABLE_GAIN) {
            entry.put("default_config_from_json", configuration(model, List.of()));
        } else if (rippled) {
            log.assume("Warning: GNPy has no ripple for the noise model of these amplifier types", type.name());
        }
    }

    /** The type's own model if GNPy takes it, or else one that gives the same noise figures. */
    private AmplifierType.Noise noise(AmplifierModel model) {
        AmplifierType type = model.type();
        AmplifierType.Noise own = type.noise();
        List<Double> figures = own.figures();
        boolean variable = own.model() == NoiseModel.VARIABLE_GAIN;
        if (own.model() == NoiseModel.FIXED
                || (variable && (figures.get(0).equals(figures.get(1)) || type.minGainDb() == type.maxGainDb()))) {
            return new AmplifierType.Noise(
                    type.ripple().equals(AmplifierType.Ripple.NONE) ? NoiseModel.FIXED : NoiseModel.BY_GAIN,
                    List.of(figures.get(figures.size() - 1)),
                    List.of());
        }
        // Rounding to the file's two decimals could move the coils out of GNPy's limits.
        boolean taken = !variable
                || (model.hasUsualCoils()
                        && Stream.of(figures.get(0), figures.get(1), type.minGainDb(), type.maxGainDb())
                                .allMatch(db -> Decibels.rounded(db) == db));
        return taken ? own : new AmplifierType.Noise(NoiseModel.BY_GAIN, cubic(model), List.of());
    }

    /** Through the noise figures at four Chebyshev points of the range of gain, by Newton's divided differences. */
    private List<Double> cubic(AmplifierModel model) {
        double highestDb = model.type().maxGainDb();
        double rangeDb = highestDb - model.type().minGainDb();
        double[] at = {0, -rangeDb / 4, -rangeDb * 3 / 4, -rangeDb};
        double[] terms = Arrays.stream(at)
                .map(db -> model.noiseFigureDb(highestDb + db, 0))
                .toArray();
        for (int order = 1; order < at.length; order++) {
            for (int i = at.length - 1; i >= order; i--) {
                terms[i] = (terms[i] - terms[i - 1]) / (at[i] - at[i - order]);
            }
        }
        for (int point = at.length - 2; point >= 0; point--) {
            for (int i = point; i < at.length - 1; i++) {
                terms[i] -= at[point] * terms[i + 1];
            }
        }
        double errorDb = IntStream.rangeClosed(0, 100)
                .mapToDouble(percent -> -rangeDb * percent / 100)
                .map(db -> Math.abs(((terms[3] * db + terms[2]) * db + terms[1]) * db
                        + terms[0]
                        - model.noiseFigureDb(highestDb + db, 0)))
                .max()
                .orElse(0);
        log.assume(
                "GNPy cannot fit its two coils to these amplifier types, so a cubic gives their noise figure",
                model.type().name() + " (within " + Table.text(Math.ceil(errorDb * 100) / 100) + " dB)");
        return List.of(terms[3], terms[2], terms[1], terms[0]);
    }

    /** GNPy refuses a least gain below that of the first stage. It has no bearing on the noise. */
    private void writeStages(ObjectNode entry, AmplifierType type) {
        AmplifierType first =
                Objects.requireNonNull(types.get(type.noise().stages().get(0)));
        AmplifierType second =
                Objects.requireNonNull(types.get(type.noise().stages().get(1)));
        entry.put("gain_min", Math.max(type.minGainDb(), first.minGainDb()))
                .put("preamp_variety", first.name())
                .put("booster_variety", second.name());
        if (second.maxPowerDbm() != type.maxPowerDbm()) {
            log.assume("Warning: GNPy gives these amplifier types the power of their second stage", type.name());
        }
    }

    /** Adds a file and returns its name. GNPy needs the two ripples at the same frequencies. */
    private String configuration(AmplifierModel model, List<Double> polynomial) {
        AmplifierType.Ripple ripple = model.type().ripple();
        ObjectNode file =
                GnpyOutput.object().put("f_min", model.band().minMHz() * 1e6).put("f_max", topHz(model));
        polynomial.forEach(coefficient -> file.withArrayProperty("nf_fit_coeff").add(coefficient));
        long noiseSteps = steps(ripple.noiseDb());
        long gainSteps = steps(ripple.gainDb());
        long common = noiseSteps
                * gainSteps
                / BigInteger.valueOf(noiseSteps)
                        .gcd(BigInteger.valueOf(gainSteps))
                        .longValue();
        long steps = Math.min(common, Math.max(MAX_RIPPLE_STEPS, Math.max(noiseSteps, gainSteps)));
        sample(file.putArray("nf_ripple"), ripple.noiseDb(), 0, steps);
        sample(file.putArray("gain_ripple"), ripple.gainDb(), 0, steps);
        sample(file.putArray("dgt"), model.gainTilt(), 1, steps(model.gainTilt()));
        String name = stem + "-amplifier-" + (configurations.size() + 1) + ".json";
        YangLimits.hold(file, model.type().name(), log);
        configurations.put(name, new GnpyOutput(file, List.of(), Map.of()));
        log.assume("Give GNPy these files too, after --extra-config", name);
        return name;
    }

    private static long steps(List<Double> values) {
        return Math.max(1, values.size() - 1);
    }

    private static void sample(ArrayNode list, List<Double> values, double flat, long steps) {
        for (int step = 0; step <= steps; step++) {
            list.add(GnpyFigures.tidy(AmplifierModel.across(values, (double) step / steps, flat)));
        }
    }
}
