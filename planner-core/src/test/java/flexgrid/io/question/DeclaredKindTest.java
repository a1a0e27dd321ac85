package flexgrid.io.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.json.Fixtures;
import flexgrid.io.study.StudyJson;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.fibre.NextFibreQuestion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeclaredKindTest {
    private static final Scenario BASE = Fixtures.scenario();

    private static List<Question> asked(StudyKind<?> kind, Map<String, List<String>> options) {
        Map<Flag, List<String>> given = new HashMap<>();
        kind.flags().stream()
                .filter(flag -> options.containsKey(flag.name()))
                .forEach(flag -> given.put(flag, options.get(flag.name())));
        List<Question> questions = new ArrayList<>();
        kind.ask(new FlagValues(given), BASE, (flag, question) -> questions.add(question));
        return questions;
    }

    @Test
    void aFormGivesBackTheQuestionThatFilledIt() {
        List<Question> questions = Stream.of("study.json", "e67f667/defaults.study.json")
                .flatMap(file -> StudyJson.read(Fixtures.FOLDER.resolve(file)).study().questions().stream())
                .filter(question -> StudyKinds.of(question) instanceof DeclaredKind<?> kind
                        && !kind.parameters().isEmpty())
                .toList();

        assertThat(questions).hasSize(14).allSatisfy(question -> {
            StudyKind<?> kind = StudyKinds.of(question);
            Map<String, String> texts = new HashMap<>();
            kind.form(BASE).forEach(field -> texts.put(field.prompt().id(), field.initial()));
            texts.putAll(kind.formOf(question, BASE).orElseThrow().texts());
            assertThat(kind.fromForm(new FormValues(texts), BASE)).isEqualTo(question);
        });
    }

    @Test
    void eachOptionThatStandsAloneAsksItsOwnQuestion() {
        assertThat(asked(
                        new NextFibreKind(),
                        Map.of("--next-fibre", List.of("7"), "--second-fibre", List.of("A, B", "C"))))
                .containsExactly(
                        new NextFibreQuestion(7, List.of()),
                        new NextFibreQuestion(NextFibreQuestion.DEFAULT_CONFIRM, List.of("A, B", "C")));
    }

    @Test
    void anOptionThatIsBlankIsNamedAndDoesNotTakeItsDefault() {
        assertThatThrownBy(() -> asked(new LoadKind(), Map.of("--load", List.of("10"), "--routes", List.of(""))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--routes");
    }
}
