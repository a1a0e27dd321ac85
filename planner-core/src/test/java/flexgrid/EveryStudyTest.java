package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.question.QuestionParser;
import flexgrid.io.question.StudyKind;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.study.ProjectStudy;
import flexgrid.io.study.StudyArchive;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Years;
import flexgrid.solver.load.Policy;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyResult;
import flexgrid.study.StudyRunner;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.fibre.NextFibreQuestion;
import flexgrid.study.forecast.Forecasts;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.load.LoadQuestion;
import flexgrid.study.service.NewServiceQuestion;
import flexgrid.study.sites.RegeneratorSitesQuestion;
import flexgrid.study.variant.VariantEdits;
import flexgrid.study.variant.VariantQuestion;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of study, on the scenario of {@link EveryFieldTest}. */
class EveryStudyTest {
    private static final Scenario DATED = EveryFieldTest.INLINE.withRequests(EveryFieldTest.INLINE.requests().stream()
            .map(request -> request.withYears(new Years(2027, 2028)))
            .toList());

    /** Each question, with the fields that its cases may change. */
    static Stream<Arguments> questions() {
        String live =
                "Scenario.objective Request.route Request.pin Request.segments Protection.route Protection.pin Protection.segments Width.minSlots Rate.minGbps Rate.mode Request.toBuild ";
        String regridded =
                "Grid.slots Grid.slotMHz Grid.guardSlots Grid.gaps SlotRange.firstSlot SlotRange.slots Width.minSlots Width.maxSlots Width.stepSlots Width.profitPerSlot Request.pin Protection.pin Request.segments Protection.segments ";
        VariantEdits edits = new VariantEdits(
                List.of(),
                List.of("ac"),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of("ab"),
                List.of(),
                List.of(),
                List.of(),
                List.of(new VariantEdits.ProfitChange(List.of(), BigDecimal.TEN)),
                Map.of());
        return Stream.of(
                Arguments.of(
                        new VariantQuestion("v", null, edits),
                        "RouteRules.avoidLinks Width.profitPerSlot Rate.profitPerGbps"),
                Arguments.of(
                        QuestionParser.sweep("", List.of("slots=120", "guardSlots=0", "contiguous=true")),
                        "Grid.slots Grid.guardSlots Scenario.contiguous"),
                Arguments.of(QuestionParser.sweep("", List.of("band=C")), regridded + "Grid.startMHz"),
                Arguments.of(QuestionParser.sweep("", List.of("slotGHz=3.125")), regridded),
                Arguments.of(
                        QuestionParser.sweep("", List.of("marginDb=3", "lossDbPerKm=0.3")),
                        "LineSystem.marginDb FibreType.lossDbPerKm Fibre.lossDbPerKm Fibre.lossDb Amplifier.gainDb"),
                Arguments.of(
                        QuestionParser.sweep("", List.of("grid=fixed-50")),
                        regridded + "Request.required Mode.widthMHz Grid.startMHz Rate.minGbps"),
                Arguments.of(
                        new CutQuestion(CutQuestion.Part.LINK, List.of(), true),
                        live + "Scenario.disjointPairs Request.protection Request.required"),
                Arguments.of(new GrowthQuestion.ByFactor(List.of(BigDecimal.valueOf(2))), live),
                Arguments.of(new NewServiceQuestion(Sketch.rigid("new", "AB", 2), 3, List.of()), live),
                Arguments.of(new DefragmentQuestion(List.of(3), List.of()), live + "Protection.pin"),
                Arguments.of(new NextFibreQuestion(5, List.of()), "RouteRules.avoidLinks"),
                Arguments.of(new RegeneratorSitesQuestion(List.of(), 1), "Node.regenerators"),
                Arguments.of(new AlgorithmsQuestion(), ""),
                Arguments.of(Forecasts.PLAIN, "Scenario.leaseYears Scenario.objective"),
                Arguments.of(
                        new LoadQuestion(
                                List.of(BigDecimal.TEN),
                                List.of(Policy.BEST),
                                3,
                                RouteMetric.KM,
                                200,
                                0,
                                BigDecimal.ONE,
                                null),
                        live + "Scenario.disjointPairs Request.required"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("questions")
    void aStudyChangesOnlyWhatItAsksAbout(Question question, String mayChange) {
        StudyResult result = StudyRunner.run(Study.of(DATED, question), Sketch.BRIEFLY, StudyProgress.NONE);
        assertThat(result.cases())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(
                                RecordFields.changed(DATED, each.result().asWorkingScenario()))
                        .isSubsetOf(mayChange.split(" ")));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void aStudyIsSavedWithAllOfItsResults(Question question, String mayChange, @TempDir Path saved) {
        ProjectStudy study = new ProjectStudy(
                List.of(question), StudyRunner.run(Study.of(DATED, question), Sketch.BRIEFLY, StudyProgress.NONE));
        Path file = saved.resolve("x" + StudyArchive.EXTENSION);

        StudyArchive.write(study, file);

        ProjectStudy read = StudyArchive.read(file);
        assertThat(read.questions()).containsExactly(question);
        assertThat(read)
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(study);
    }

    @Test
    void aPlainScenarioIsNotOfferedWhatItCannotAsk() {
        Scenario plain = Sketch.scenario(8, Sketch.topology("A-B:80"), Sketch.rigid("a", "AB", 4));
        Scenario dated =
                plain.withServices(List.of(Service.of("s", "A", "B", 10).withYears(new Years(2030, null))));

        assertThat(StudyKinds.ALL)
                .filteredOn(kind -> !kind.isOfferedFor(plain))
                .extracting(StudyKind::id)
                .containsExactly("forecast", "regenerator-sites", "switch-sites");
        assertThat(StudyKinds.ALL).allMatch(kind -> kind.isOfferedFor(dated));
    }

    /** The sites of switches need services, and have a test of their own. */
    @Test
    void everyKindOfStudyIsTried() {
        assertThat(questions()
                        .map(arguments ->
                                StudyKinds.of((Question) arguments.get()[0]).id()))
                .containsAll(StudyKinds.ALL.stream()
                        .map(StudyKind::id)
                        .filter(id -> !id.equals("switch-sites"))
                        .toList());
    }
}
