package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flexgrid.io.exchange.ImportFormat;
import flexgrid.io.exchange.ImportFormats;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.json.Fixtures;
import flexgrid.io.question.StudyKind;
import flexgrid.io.question.StudyKinds;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.study.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each solver, import format, export and kind of study stands in the list that the rest of the planner reads. */
class ListedKindsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flexgrid");

    private static List<Class<?>> implementations(Class<?> type) {
        List<Class<?>> found = CLASSES.stream()
                .filter(each ->
                        each.isAssignableTo(type) && !each.getModifiers().contains(JavaModifier.ABSTRACT))
                .<Class<?>>map(JavaClass::reflect)
                .toList();
        assertThat(found).isNotEmpty();
        return found;
    }

    private static List<Class<?>> classesOf(List<?> listed) {
        return listed.stream().<Class<?>>map(Object::getClass).toList();
    }

    @Test
    void importFormats() {
        assertThat(classesOf(ImportFormats.ALL))
                .containsExactlyInAnyOrderElementsOf(implementations(ImportFormat.class));
    }

    @Test
    void exports() {
        assertThat(Exports.ALL).extracting(Export::id).doesNotHaveDuplicates();
    }

    @Test
    void kindsOfStudy() throws IOException {
        assertThat(classesOf(StudyKinds.ALL)).containsExactlyInAnyOrderElementsOf(implementations(StudyKind.class));
        assertThat(implementations(Question.class))
                .allSatisfy(question -> assertThat(StudyKinds.ALL)
                        .filteredOn(kind -> kind.type().isAssignableFrom(question))
                        .hasSize(1));
        String schema = Files.readString(Fixtures.ROOT.resolve("docs/schemas/study.schema.json"));
        assertThat(StudyKinds.ALL.stream().map(StudyKind::id))
                .doesNotHaveDuplicates()
                .allSatisfy(id -> assertThat(schema).contains('"' + id + '"'));
    }

    @Test
    void objectives() {
        assertThat(classesOf(List.of(ObjectiveFunction.all())))
                .hasSameElementsAs(implementations(ObjectiveFunction.class));
        assertThat(Stream.of(ObjectiveFunction.all()).map(ObjectiveFunction::id))
                .doesNotHaveDuplicates();
    }

    /** Their lists are switches, so the compiler sees to it that every algorithm and objective has a class. */
    @ParameterizedTest
    @CsvSource({
        "solver.engine.Solver, solver.engine.Solver",
        "solver.line.LineAlgorithm, solver.engine.Solver",
        "solver.engine.ObjectiveSolver, solver.engine.ObjectiveSolver"
    })
    void solvers(String type, String list) throws ClassNotFoundException {
        assertThat(CLASSES.get("flexgrid." + list).getConstructorCallsFromSelf().stream()
                        .<Class<?>>map(call -> call.getTargetOwner().reflect()))
                .containsAll(implementations(Class.forName("flexgrid." + type)));
    }
}
