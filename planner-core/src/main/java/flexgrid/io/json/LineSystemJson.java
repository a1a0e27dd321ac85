package flexgrid.io.json;

import flexgrid.model.AmplifierType;
import flexgrid.model.DesignRules;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.LineSystem;
import flexgrid.model.RoadmType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a scenario's line system. */
final class LineSystemJson {
    private LineSystemJson() {}

    static LineSystem read(JsonObject system) {
        return LineSystem.DEFAULT
                .withMarginDb(system.real("marginDb", LineSystem.DEFAULT.marginDb()))
                .withDesign(Objects.requireNonNullElse(
                        system.objectOrNull("design", LineSystemJson::readDesign), DesignRules.DEFAULT))
                .withFibreTypes(system.objects("fibreTypes", LineSystemJson::readFibre))
                .withAmplifierTypes(system.objects("amplifierTypes", LineSystemJson::readAmplifier))
                .withRoadmTypes(system.objects("roadmTypes", LineSystemJson::readRoadm))
                .withCaveats(system.texts("caveats"))
                .withNeighbours(system.choice(
                        "neighbours",
                        LineSystem.Neighbours.values(),
                        LineSystem.Neighbours::id,
                        LineSystem.DEFAULT.neighbours()));
    }

    static void write(JsonOutput out, LineSystem system) throws IOException {
        out.real("marginDb", system.marginDb());
        out.text(
                "neighbours",
                system.neighbours() == LineSystem.DEFAULT.neighbours()
                        ? null
                        : system.neighbours().id());
        out.texts("caveats", system.caveats());
        out.object(
                "design",
                system.design().equals(DesignRules.DEFAULT) ? null : system.design(),
                LineSystemJson::writeDesign);
        out.rowsUnlessEmpty("fibreTypes", system.fibreTypes(), LineSystemJson::writeFibre);
        out.rowsUnlessEmpty("amplifierTypes", system.amplifierTypes(), LineSystemJson::writeAmplifier);
        out.rowsUnlessEmpty("roadmTypes", system.roadmTypes(), LineSystemJson::writeRoadm);
    }

    static DesignRules readDesign(JsonObject design) {
        DesignRules usual = DesignRules.DEFAULT;
        return usual.withMaxSpanKm(design.real("maxSpanKm", usual.maxSpanKm()))
                .withMinSpanLossDb(design.real("minSpanLossDb", usual.minSpanLossDb()))
                .withConnectorInDb(design.real("connectorInDb", usual.connectorInDb()))
                .withConnectorOutDb(design.real("connectorOutDb", usual.connectorOutDb()))
                .withAgeingDb(design.real("ageingDb", usual.ageingDb()))
                .withAgeingDbPerKm(design.real("ageingDbPerKm", usual.ageingDbPerKm()))
                .withLaunchDbm(design.real("launchDbm", usual.launchDbm()))
                .withTransmitDbm(design.real("transmitDbm", usual.transmitDbm()))
                .withMinOffsetDb(design.real("minOffsetDb", usual.minOffsetDb()))
                .withMaxOffsetDb(design.real("maxOffsetDb", usual.maxOffsetDb()))
                .withOffsetStepDb(design.real("offsetStepDb", usual.offsetStepDb()))
                .withReferenceBaudGBd(design.real("referenceBaudGBd", usual.referenceBaudGBd()))
                .withReferenceSpacingMHz(design.megahertz("referenceSpacingGHz", "GHz", usual.referenceSpacingMHz()))
                .withReferenceBand(Objects.requireNonNullElse(readBand(design), usual.referenceBand()))
                .withReferenceWithinAmplifiers(design.flag("referenceWithinAmplifiers", false))
                .withExtendedGainDb(design.real("extendedGainDb", usual.extendedGainDb()))
                .withRamanLossDbPerKm(design.real("ramanLossDbPerKm", usual.ramanLossDbPerKm()));
    }

    static void writeDesign(JsonOutput out, DesignRules rules) throws IOException {
        DesignRules usual = DesignRules.DEFAULT;
        out.real("maxSpanKm", rules.maxSpanKm(), usual.maxSpanKm());
        out.real("minSpanLossDb", rules.minSpanLossDb(), usual.minSpanLossDb());
        out.real("connectorInDb", rules.connectorInDb(), usual.connectorInDb());
        out.real("connectorOutDb", rules.connectorOutDb(), usual.connectorOutDb());
        out.real("ageingDb", rules.ageingDb(), usual.ageingDb());
        out.real("ageingDbPerKm", rules.ageingDbPerKm(), usual.ageingDbPerKm());
        out.real("launchDbm", rules.launchDbm(), usual.launchDbm());
        out.real("transmitDbm", rules.transmitDbm(), usual.transmitDbm());
        out.real("minOffsetDb", rules.minOffsetDb(), usual.minOffsetDb());
        out.real("maxOffsetDb", rules.maxOffsetDb(), usual.maxOffsetDb());
        out.real("offsetStepDb", rules.offsetStepDb(), usual.offsetStepDb());
        out.real("referenceBaudGBd", rules.referenceBaudGBd(), usual.referenceBaudGBd());
        out.megahertz(
                "referenceSpacingGHz",
                rules.referenceSpacingMHz() == usual.referenceSpacingMHz() ? null : rules.referenceSpacingMHz(),
                3);
        writeBand(out, rules.referenceBand().equals(usual.referenceBand()) ? null : rules.referenceBand());
        out.flag("referenceWithinAmplifiers", rules.referenceWithinAmplifiers(), false);
        out.real("extendedGainDb", rules.extendedGainDb(), usual.extendedGainDb());
        out.real("ramanLossDbPerKm", rules.ramanLossDbPerKm(), usual.ramanLossDbPerKm());
    }

    static FibreType readFibre(JsonObject type) {
        FibreType usual = FibreType.DEFAULTS.get(0);
        FibreType tabled = usual.withName(type.text("name"))
                .withReferenceNm(type.real("referenceNm", usual.referenceNm()))
                .withLossByFrequency(readTable(type, "lossByFrequency"))
                .withDispersionByFrequency(readTable(type, "dispersionByFrequency"));
        double thz = tabled.referenceTHz();
        return tabled.withLossDbPerKm(
                        type.real("lossDbPerKm", FibreType.valueAt(tabled.lossByFrequency(), thz, usual.lossDbPerKm())))
                .withDispersionPsPerNmKm(
                        tabled.dispersionByFrequency().isEmpty()
                                ? type.real("dispersionPsPerNmKm")
                                : type.real(
                                        "dispersionPsPerNmKm",
                                        FibreType.valueAt(tabled.dispersionByFrequency(), thz, 0)))
                .withSlopePsPerNm2Km(type.realOrNull("slopePsPerNm2Km"))
                .withEffectiveAreaUm2(type.real("effectiveAreaUm2", usual.effectiveAreaUm2()))
                .withPmdPsPerSqrtKm(type.real("pmdPsPerSqrtKm", usual.pmdPsPerSqrtKm()));
    }

    static void writeFibre(JsonOutput out, FibreType type) throws IOException {
        out.text("name", type.name());
        out.real("lossDbPerKm", type.lossDbPerKm());
        out.real("dispersionPsPerNmKm", type.dispersionPsPerNmKm());
        out.real("slopePsPerNm2Km", type.slopePsPerNm2Km());
        out.real("effectiveAreaUm2", type.effectiveAreaUm2());
        out.real("pmdPsPerSqrtKm", type.pmdPsPerSqrtKm());
        out.real("referenceNm", type.referenceNm(), FibreType.USUAL_REFERENCE_NM);
        writeTable(out, "lossByFrequency", type.lossByFrequency());
        writeTable(out, "dispersionByFrequency", type.dispersionByFrequency());
    }

    private static List<FibreType.AtFrequency> readTable(JsonObject type, String key) {
        return type.objects(key, point -> new FibreType.AtFrequency(point.real("thz"), point.real("value")));
    }

    private static void writeTable(JsonOutput out, String key, List<FibreType.AtFrequency> table) throws IOException {
        if (!table.isEmpty()) {
            out.objects(key, table, (inner, point) -> {
                inner.real("thz", point.thz());
                inner.real("value", point.value());
            });
        }
    }

    static AmplifierType readAmplifier(JsonObject type) {
        return new AmplifierType(
                type.text("name"),
                type.real("minGainDb"),
                type.real("maxGainDb"),
                type.real("maxPowerDbm"),
                new AmplifierType.Noise(
                        type.choice(
                                "noiseModel",
                                AmplifierType.NoiseModel.values(),
                                AmplifierType.NoiseModel::id,
                                AmplifierType.NoiseModel.VARIABLE_GAIN),
                        type.reals("noiseFigures"),
                        type.texts("stages")),
                readBand(type),
                new AmplifierType.Ripple(
                        type.reals("noiseRippleDb"), type.reals("gainRippleDb"), type.reals("gainTilt")),
                type.real("pmdPs", 0),
                type.real("pdlDb", 0),
                type.flag("automatic", true),
                type.flag("automaticAttenuator", false),
                type.flag("raman", false),
                type.texts("caveats"),
                type.textOrNull("part"));
    }

    static void writeAmplifier(JsonOutput out, AmplifierType type) throws IOException {
        out.text("name", type.name());
        out.real("minGainDb", type.minGainDb());
        out.real("maxGainDb", type.maxGainDb());
        out.real("maxPowerDbm", type.maxPowerDbm());
        out.text("noiseModel", type.noise().model().id());
        out.reals("noiseFigures", type.noise().figures());
        out.texts("stages", type.noise().stages());
        writeBand(out, type.band());
        out.real("pmdPs", type.pmdPs(), 0);
        out.real("pdlDb", type.pdlDb(), 0);
        out.flag("automatic", type.automatic(), true);
        out.flag("automaticAttenuator", type.automaticAttenuator(), false);
        out.flag("raman", type.raman(), false);
        out.text("part", type.part());
        out.texts("caveats", type.caveats());
        out.reals("noiseRippleDb", type.ripple().noiseDb());
        out.reals("gainRippleDb", type.ripple().gainDb());
        out.reals("gainTilt", type.ripple().gainTilt());
    }

    static RoadmType readRoadm(JsonObject type) {
        RoadmType usual = RoadmType.DEFAULTS.get(0);
        return usual.withName(type.text("name"))
                .withTarget(
                        Objects.requireNonNullElse(type.objectOrNull("target", LineJson::readTarget), usual.target()))
                .withAdd(readPassage(type, "add", usual.add()))
                .withExpress(readPassage(type, "express", usual.express()))
                .withDrop(readPassage(type, "drop", usual.drop()))
                .withBoosters(type.texts("boosters"))
                .withPreamplifiers(type.texts("preamplifiers"))
                .withAddElements(type.objects("addElements", LineJson::readElement))
                .withDropElements(type.objects("dropElements", LineJson::readElement))
                .withTerminal(type.flag("terminal", false));
    }

    static void writeRoadm(JsonOutput out, RoadmType type) throws IOException {
        out.text("name", type.name());
        out.object("target", type.target(), LineJson::writeTarget);
        out.object("add", type.add(), LineSystemJson::writePassage);
        out.object("express", type.express(), LineSystemJson::writePassage);
        out.object("drop", type.drop(), LineSystemJson::writePassage);
        out.texts("boosters", type.boosters());
        out.texts("preamplifiers", type.preamplifiers());
        if (!type.addElements().isEmpty()) {
            out.objects("addElements", type.addElements(), LineJson::writeElement);
        }
        if (!type.dropElements().isEmpty()) {
            out.objects("dropElements", type.dropElements(), LineJson::writeElement);
        }
        out.flag("terminal", type.terminal(), false);
    }

    private static RoadmType.Passage readPassage(JsonObject type, String key, RoadmType.Passage absent) {
        return Objects.requireNonNullElse(
                type.objectOrNull(
                        key,
                        passage -> new RoadmType.Passage(
                                passage.real("lossDb", 0),
                                passage.realOrNull("osnrDb"),
                                passage.real("pmdPs", 0),
                                passage.real("pdlDb", 0))),
                absent);
    }

    private static void writePassage(JsonOutput out, RoadmType.Passage passage) throws IOException {
        out.real("lossDb", passage.lossDb(), 0);
        out.real("osnrDb", passage.osnrDb());
        out.real("pmdPs", passage.pmdPs(), 0);
        out.real("pdlDb", passage.pdlDb(), 0);
    }

    private static @Nullable FrequencyBand readBand(JsonObject object) {
        boolean given = object.has("minTHz") || object.has("maxTHz");
        FrequencyBand band = new FrequencyBand(
                object.megahertz(given ? object.required("minTHz") : "minTHz", "THz", 0),
                object.megahertz(given ? object.required("maxTHz") : "maxTHz", "THz", 0));
        return given ? band : null;
    }

    private static void writeBand(JsonOutput out, @Nullable FrequencyBand band) throws IOException {
        if (band != null) {
            out.megahertz("minTHz", band.minMHz(), 6);
            out.megahertz("maxTHz", band.maxMHz(), 6);
        }
    }
}
