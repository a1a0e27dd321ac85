package flexgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands that a page of the manual gives. */
final class Walkthrough {
    private Walkthrough() {}

    /** The commands of the page, with its files in the folder, and with a count of steps in place of the time. */
    static List<List<Object>> commands(String page, Path folder, int iterations) throws IOException {
        return Pattern.compile("(?s)```sh\\R(.*?)```")
                .matcher(Files.readString(Ran.ROOT.resolve("docs").resolve(page)))
                .results()
                .flatMap(block -> block.group(1).replaceAll("\\\\\\R", " ").lines())
                .filter(line -> line.startsWith("bin/flexgrid "))
                .map(line -> {
                    List<Object> words = new ArrayList<>(Stream.of(line.split(" +"))
                            .skip(1)
                            .map(word -> argument(word, folder))
                            .toList());
                    if (List.of("plan", "study").contains(words.get(0).toString())) {
                        words.addAll(List.of("--iterations", iterations));
                    }
                    return words;
                })
                .toList();
    }

    private static Object argument(String word, Path folder) {
        return word.startsWith("scenarios/")
                ? Ran.ROOT.resolve(word)
                : word.matches(".*\\.[a-z]+") ? folder.resolve(word) : word;
    }
}
