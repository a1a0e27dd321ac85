package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flexgrid.io.json.Fixtures;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavaDocLikeClassFilter;
import japicmp.filter.JavadocLikeBehaviorFilter;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the library as each release had it, from the git history, and has japicmp compare today's with it. That also sees
 * what a list of members cannot, such as an interface that gains an abstract method. A copy with no history skips it.
 */
class ReleasedApiTest {
    private static final List<String> RELEASE_COMMITS = List.of("4b33135", "e67f667");
    private static final String SOURCES = "planner-core/src/main/java";
    private static final List<String> PUBLIC_CLASSES = List.of("flexgrid.Planner", "flexgrid.check.PlanValidator");
    private static final List<String> FILE_CLASSES =
            List.of("flexgrid.io.json.ScenarioJson", "flexgrid.io.json.PlanJson");

    @TempDir
    static Path folder;

    /** The jar of each release's public classes, by its commit. */
    private static final Map<String, Path> RELEASED = new LinkedHashMap<>();

    @BeforeAll
    static void buildTheReleases() throws Exception {
        for (String commit : RELEASE_COMMITS) {
            RELEASED.put(commit, jar(compile(commit), commit + ".jar"));
        }
    }

    /** Only the public classes are compiled. The compiler reads what they need of the others from the release's own source. */
    private static Path compile(String commit) throws Exception {
        Path archive = folder.resolve(commit + ".zip");
        assumeTrue(gitArchive(commit, archive), "The release's commit is not at hand");
        Path sources = folder.resolve(commit + "-sources");
        Path classes = Files.createDirectories(folder.resolve(commit));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        arguments.addAll(List.of("-implicit:none", "-Xprefer:source", "-sourcepath", sources.toString()));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath(SOURCES))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                String file = zip.getPath(SOURCES).relativize(entry).toString();
                Path copy = sources.resolve(file);
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy);
                String name = file.replace(".java", "").replace('/', '.');
                if (name.startsWith("flexgrid.model.")
                        || PUBLIC_CLASSES.contains(name)
                        || FILE_CLASSES.contains(name)) {
                    arguments.add(copy.toString());
                }
            }
        }
        run("javac", arguments.toArray(String[]::new));
        return classes;
    }

    @Test
    void aProgramWrittenForAReleaseStillCompilesAndLinks() throws Exception {
        Path classes = Path.of(Planner.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path today = jar(classes, "today.jar");

        RELEASED.forEach((commit, released) ->
                assertThat(breaks(released, today)).as(commit).isEqualTo(""));
    }

    @Test
    void whatIsTakenAwayIsReported() throws IOException {
        String commit = RELEASE_COMMITS.get(0);
        Path classes = folder.resolve(commit);
        Files.delete(classes.resolve("flexgrid/model/Band.class"));
        Files.delete(classes.resolve("flexgrid/io/json/PlanJson.class"));

        assertThat(breaks(RELEASED.get(commit), jar(classes, "broken.jar")))
                .contains(
                        "flexgrid.model.Band",
                        "toText(flexgrid.model.Plan)",
                        "write(flexgrid.model.Plan, java.nio.file.Path)");
    }

    private static String breaks(Path before, Path after) {
        JarArchiveComparatorOptions scope = new JarArchiveComparatorOptions();
        scope.getFilters().getIncludes().add(new JavadocLikePackageFilter("flexgrid.model", false));
        PUBLIC_CLASSES.forEach(name -> scope.getFilters().getIncludes().add(new JavaDocLikeClassFilter(name)));
        JarArchiveComparatorOptions methods = new JarArchiveComparatorOptions();
        for (String name : FILE_CLASSES) {
            for (String method : List.of("read", "parse", "write", "toText")) {
                for (String parameters : List.of("(*)", "(*,*)")) {
                    methods.getFilters()
                            .getIncludes()
                            .add(new JavadocLikeBehaviorFilter(name + "#" + method + parameters));
                }
            }
        }
        List<JApiClass> broken = Stream.of(scope, methods)
                .flatMap(options -> new JarArchiveComparator(options)
                                .compare(
                                        new JApiCmpArchive(before.toFile(), "before"),
                                        new JApiCmpArchive(after.toFile(), "after"))
                                .stream())
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .collect(Collectors.toList());
        Options shown = Options.newDefault();
        shown.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(shown, broken).generate();
    }

    private static boolean gitArchive(String commit, Path archive) throws InterruptedException {
        try {
            return new ProcessBuilder("git", "archive", "-o", archive.toString(), commit, SOURCES)
                            .directory(Fixtures.ROOT.toFile())
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noGit) {
            return false;
        }
    }

    private static Path jar(Path classes, String name) {
        Path jar = folder.resolve(name);
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), "flexgrid");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments))
                .as(said::toString)
                .isZero();
    }
}
