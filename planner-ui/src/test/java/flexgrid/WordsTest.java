package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One word means one thing: the words that docs/glossary.md replaces stay out of what a user reads. */
class WordsTest {
    private static final Path ROOT = Path.of(System.getProperty("flexgrid.root"));

    /** A word that is part of a flag, a field or a hyphenated name is not meant. */
    private static final Pattern RETIRED = Pattern.compile(
            "(?i)(?<![\\w.\"-])(nodes?|objectives?|serve[sd]?|serving|unserved|unplaced|not carried|afresh|epsilon|around live"
                    + "|first fit fails|(in)?feasible|incomplete|client services?|transponders?)(?![\\w-])");

    /** A text block, a string, a character or a comment. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|//[^\n]*|/\\*.*?\\*/");

    /** A name in a file, or a pattern of such names. */
    private static final Pattern KEY = Pattern.compile("[a-z]\\S*|.*\\|.*");

    /** They speak of the nodes and transponders of another tool's file, or list the headings that people write. */
    private static final Pattern OF_OTHER_FILES = Pattern.compile(
            ".*/io/(gnpy/.*|graph/.*|net2plan/.*|controller/.*|map/.*|exchange/(NodeLinkFormat|OpenRoadmFormat|Oversize)"
                    + "|sheets/(Column|LongHeaders|ServiceState)).java");

    /** Released names, the values that a cell takes, the paper's formulas, and texts that nobody sees. */
    private static final Map<String, Set<String>> KEPT = Map.of(
            "ConsoleSummary",
            Set.of("%,d served"),
            "PlanTables",
            Set.of("requests served"),
            "TableKind",
            Set.of("Nodes"),
            "StudyRunner",
            Set.of("base planned afresh"),
            "Field",
            Set.of("Avoid nodes"),
            "RequestFields",
            Set.of("link, node"),
            "ProperFsap",
            Set.of("5/4 + epsilon"),
            "UniformPtas",
            Set.of("1 - epsilon"),
            "Ridership",
            Set.of("node "));

    private static List<String> retiredIn(String name, String source) {
        return TOKEN.matcher(source)
                .results()
                .map(MatchResult::group)
                .filter(token -> token.startsWith("\""))
                .map(token -> token.substring(1, token.length() - 1))
                .filter(text -> !KEY.matcher(text).matches())
                .filter(text -> RETIRED.matcher(KEPT.getOrDefault(name, Set.of()).stream()
                                .reduce(text, (rest, kept) -> rest.replace(kept, "")))
                        .find())
                .map(text -> name + ": " + text)
                .toList();
    }

    @Test
    void theProductSaysNoRetiredWord() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("planner-core", "planner-ui")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .filter(file -> !OF_OTHER_FILES
                                .matcher(file.toString().replace('\\', '/'))
                                .matches())
                        .forEach(sources::add);
            }
        }
        List<String> found = new ArrayList<>();
        for (Path file : sources) {
            found.addAll(retiredIn(String.valueOf(file.getFileName()).replace(".java", ""), Files.readString(file)));
        }

        assertThat(sources).hasSizeGreaterThan(500);
        assertThat(found).isEmpty();
    }

    @Test
    void aRetiredWordIsFoundInASentenceOrALabelAndNotInAKeyOrAComment() {
        String source = """
                // "Add a node"
                f('"', "nodes", "--cut-node takes one", "Afresh", "No plan serves it.", "node-disjoint routes");
                """;

        assertThat(retiredIn("X", source)).containsExactly("X: Afresh", "X: No plan serves it.");
    }
}
