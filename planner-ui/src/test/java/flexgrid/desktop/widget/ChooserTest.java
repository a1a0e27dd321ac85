package flexgrid.desktop.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChooserTest {

    private static List<String> found(String typed) {
        return Chooser.searchOf(Stream.of("Albuquerque-El_Paso", "El_Paso-Dallas", "El_Paso", "Zürich")
                        .map(name -> new Chooser.Option<>(name, name.contains("-") ? "Link" : "Site", name))
                        .toList())
                .apply(typed)
                .stream()
                .map(Chooser.Option::value)
                .toList();
    }

    @Test
    void theWholeNameComesFirstAndThenThoseThatStartWithIt() {
        assertThat(found("el paso")).containsExactly("El_Paso", "El_Paso-Dallas", "Albuquerque-El_Paso");
    }

    @Test
    void wordsMatchInAnyOrderWithoutAccentsAndInTheDetail() {
        assertThat(found("paso albu")).containsExactly("Albuquerque-El_Paso");
        assertThat(found("site zurich")).containsExactly("Zürich");
    }
}
