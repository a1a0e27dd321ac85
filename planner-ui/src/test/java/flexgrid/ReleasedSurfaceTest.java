package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flexgrid.check.PlanValidator;
import flexgrid.cli.Main;
import flexgrid.io.export.Exports;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * What a release offered to programs is still there. Each run writes today's lists to {@code target/surface}; at a release
 * they replace those in the resources. No line is ever taken out of those.
 */
class ReleasedSurfaceTest {
    private static final Path MODULE = Path.of(System.getProperty("flexgrid.root"), "planner-ui");
    private static final Set<String> PUBLIC_IN_FILE_CLASSES = Set.of("read", "parse", "write", "toText");

    @Test
    void theLibraryKeepsItsMembers() throws IOException {
        Stream<Class<?>> model = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("flexgrid.model").stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()));
        Stream<Member> whole = Stream.concat(model, Stream.of(Planner.class, PlanValidator.class))
                .flatMap(ReleasedSurfaceTest::members);
        Stream<Member> files = Stream.of(ScenarioJson.class, PlanJson.class)
                .flatMap(ReleasedSurfaceTest::members)
                .filter(member -> PUBLIC_IN_FILE_CLASSES.contains(member.getName()));

        assertStillOffered("library.txt", Stream.concat(whole, files).map(ReleasedSurfaceTest::signature));
    }

    @Test
    void theCommandsKeepTheirOptions() throws IOException {
        assertStillOffered(
                "commands.txt",
                Stream.of(Main.class.getAnnotation(CommandLine.Command.class).subcommands())
                        .map(command -> new CommandLine(command).getCommandSpec())
                        .flatMap(command -> command.options().stream()
                                .flatMap(option -> Stream.of(option.names())
                                        .map(name -> command.name() + " " + name + ", values: " + option.arity()))));
    }

    @Test
    void theExportsKeepTheirNamesAndKindsOfFile() throws IOException {
        assertStillOffered(
                "exports.txt",
                Exports.ALL.stream()
                        .flatMap(export ->
                                export.extensions().stream().map(extension -> export.id() + " " + extension)));
    }

    /** Other tests hold what is read and written to these schemas. */
    @Test
    void theSchemasKeepTheirFields() throws IOException {
        List<String> fields = new ArrayList<>();
        try (Stream<Path> schemas = Files.list(MODULE.resolveSibling("docs/schemas"))) {
            for (Path schema : schemas.toList()) {
                addFields(schema.getFileName() + ": ", new ObjectMapper().readTree(schema.toFile()), fields);
            }
        }
        assertStillOffered("fields.txt", fields.stream().distinct());
    }

    private static void addFields(String schema, JsonNode node, List<String> fields) {
        node.path("properties").fieldNames().forEachRemaining(name -> fields.add(schema + name));
        node.path("enum").forEach(value -> fields.add(schema + value));
        node.forEach(child -> addFields(schema, child, fields));
    }

    private static void assertStillOffered(String list, Stream<String> offered) throws IOException {
        List<String> today = offered.sorted().toList();
        Files.write(Files.createDirectories(MODULE.resolve("target/surface")).resolve(list), today);

        List<String> released = Files.readAllLines(MODULE.resolve("src/test/resources/flexgrid/released/" + list));
        assertThat(released).isNotEmpty().isSubsetOf(today);
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()));
    }

    private static String signature(Member member) {
        String name = member.getName().startsWith("flexgrid.")
                ? "new"
                : (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
        String parameters = member instanceof Executable code
                ? Stream.of(code.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"))
                : "";
        String result = member instanceof Method method
                ? " -> " + method.getGenericReturnType().getTypeName()
                : "";
        return (member.getDeclaringClass().getName() + ": " + name + parameters + result)
                .replaceAll("(java\\.[a-z.]+|flexgrid\\.model\\.)(?=[A-Z])", "");
    }
}
