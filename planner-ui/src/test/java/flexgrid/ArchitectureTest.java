package flexgrid;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The layers of both modules. */
class ArchitectureTest {
    private static final String[] USER_INTERFACE = {"flexgrid.cli..", "flexgrid.desktop.."};
    private static final String SOLVERS = "flexgrid.solver..";
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flexgrid");

    @Test
    void packagesFormNoCycle() {
        SliceAssignment eachPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getName().startsWith("flexgrid.")
                        ? SliceIdentifier.of(type.getPackageName())
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "each package";
            }
        };
        slices().assignedFrom(eachPackage).should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theModelDependsOnNothing() {
        classes()
                .that()
                .resideInAPackage("flexgrid.model")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("flexgrid.model", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theChecksAndThePhysicsShareNothingWithTheSolvers() {
        classes()
                .that()
                .resideInAnyPackage("flexgrid.check", "flexgrid.physics")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "flexgrid.check",
                        "flexgrid.limits",
                        "flexgrid.model",
                        "flexgrid.physics",
                        "flexgrid.text",
                        "java..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void solversKnowNoFilesOrPictures() {
        noClasses()
                .that()
                .resideInAnyPackage(SOLVERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("flexgrid.io..", "flexgrid.chart..", "java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void theUserInterfaceReachesSolversThroughThePlanner() {
        noClasses()
                .that()
                .resideInAnyPackage(USER_INTERFACE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SOLVERS)
                .check(CLASSES);
    }

    @Test
    void noTwoTopLevelClassesHaveOneName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void editsKnowNoFilesOrPictures() {
        noClasses()
                .that()
                .resideInAnyPackage("flexgrid.edit..", "flexgrid.optics..", "flexgrid.routing..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("flexgrid.io..", "flexgrid.chart..")
                .check(CLASSES);
    }

    /** A released constructor stays when its record gains a field, so a copy by position would compile and lose that field. */
    @Test
    void recordsOfTheModelAreCopiedByTheirWithMethods() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().equals("flexgrid.model"))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(ArchitectureTest::copiesByPosition)
                        .map(JavaCodeUnit::getFullName))
                .isEmpty();
    }

    /** Whether some code makes a record that has with methods, and also reads fields of one of that kind. */
    private static boolean copiesByPosition(JavaCodeUnit code) {
        return code.getConstructorCallsFromSelf().stream()
                .map(call -> call.getTargetOwner())
                .filter(made -> made.getPackageName().equals("flexgrid.model")
                        && made.getMethods().stream()
                                .anyMatch(method -> method.getName().startsWith("with")))
                .anyMatch(made -> code.getMethodCallsFromSelf().stream()
                        .anyMatch(call -> call.getTargetOwner().equals(made)
                                && made.tryGetField(call.getName()).isPresent()));
    }

    @Test
    void onlyTheDesktopUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("flexgrid.desktop..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("flexgrid.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void viewModelsHoldNoControls() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat(resideInAnyPackage("javafx.scene..", "javafx.stage..", "atlantafx..")
                        .and(not(resideInAPackage("javafx.scene.input"))))
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allMatch(named -> named.isAnnotatedWith(NullMarked.class));
    }
}
