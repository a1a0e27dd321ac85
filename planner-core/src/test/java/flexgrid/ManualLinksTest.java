package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.json.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link of the manual, and every mention of a page in the code, leads somewhere. */
class ManualLinksTest {
    private static final Path ROOT = Fixtures.ROOT.toAbsolutePath().normalize();
    private static final Path DOCS = ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final Pattern MENTION = Pattern.compile("docs/[\\w/-]+\\.md");

    @Test
    void everyLinkHasItsFileAndItsHeading() throws IOException {
        List<String> broken = new ArrayList<>(brokenLinks(ROOT.resolve("README.md")));
        for (Path page : files(DOCS, ".*\\.md")) {
            broken.addAll(brokenLinks(page));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("up.md"), "# C+L and `auto`\n\n```sh\n# comment\n```\n");
        Path page = Files.writeString(
                Files.createDirectory(folder.resolve("sub")).resolve("page.md"),
                "# Top\n[a](#top) [b](../up.md#cl-and-auto) [c](up.md) [d](../up.md#comment) [e](https://example.org)");
        assertThat(brokenLinks(page)).containsExactly("page.md: ](up.md)", "page.md: ](../up.md#comment)");
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Path index = DOCS.resolve("README.md");
        Stream<Path> listed = LINK.matcher(prose(index)).results().map(link -> DOCS.resolve(link.group(1)));
        assertThat(Stream.concat(Stream.of(index), listed).toList()).containsAll(files(DOCS, ".*\\.md"));
    }

    @Test
    void everyPageThatTheCodeNamesExists() throws IOException {
        List<Path> named = new ArrayList<>();
        for (String place :
                List.of("bin", "planner-core/pom.xml", "planner-core/src", "planner-ui/pom.xml", "planner-ui/src")) {
            for (Path file : files(ROOT.resolve(place), "flexgrid|.*\\.(java|xml|cmd|sh)")) {
                MENTION.matcher(Files.readString(file))
                        .results()
                        .forEach(name -> named.add(ROOT.resolve(name.group())));
            }
        }
        assertThat(named).isNotEmpty().allMatch(Files::exists);
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (var link : LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || !link.group(2).isEmpty() && !anchors(target).contains(link.group(2))) {
                broken.add(page.getFileName() + ": " + link.group());
            }
        }
        return broken;
    }

    /** The anchors as GitHub makes them, which numbers a repeated heading. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (var heading : HEADING.matcher(prose(page)).results().toList()) {
            String anchor = heading.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d_ -]", "")
                    .replace(' ', '-');
            String free = anchor;
            for (int repeat = 1; !anchors.add(free); repeat++) {
                free = anchor + "-" + repeat;
            }
        }
        return anchors;
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<Path> files(Path folder, String name) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> Files.isRegularFile(file)
                            && file.getFileName().toString().matches(name))
                    .toList();
        }
    }
}
