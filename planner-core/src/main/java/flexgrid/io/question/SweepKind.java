package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.sweep.Setting;
import flexgrid.study.sweep.SweepQuestion;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** How a {@link SweepQuestion} is asked. */
final class SweepKind extends DeclaredKind<SweepQuestion> {
    private static final Flag VARY = Flag.repeated(
            "--vary",
            "SETTING=VALUES",
            "Sweep slots, band, guardSlots, slotGHz, grid (flex, fixed-50, fixed-100), contiguous, marginDb, lossDbPerKm or maxChanges, as in"
                    + " slots=320,384. Repeat it to cross settings.");

    SweepKind() {
        super(
                "sweep",
                SweepQuestion.class,
                "What does more band, or less guard, buy?",
                "List values, separated by commas, for one or more settings. Every combination is a case.",
                AnswerFormat.PLAIN);
    }

    @Override
    List<Parameter<SweepQuestion, ?>> parameters() {
        return Stream.of(Setting.values())
                .<Parameter<SweepQuestion, ?>>map(SweepKind::parameter)
                .toList();
    }

    @Override
    SweepQuestion question(Given values) {
        Map<Setting, List<String>> axes = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            values.given(parameter(setting)).ifPresent(list -> axes.put(setting, list));
        }
        return new SweepQuestion(axes);
    }

    @Override
    public List<Flag> flags() {
        return List.of(VARY);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        if (given.has(VARY)) {
            questions.accept(VARY, QuestionParser.sweep(VARY.name(), given.all(VARY)));
        }
    }

    private static Parameter<SweepQuestion, List<String>> parameter(Setting setting) {
        return switch (setting) {
            case BAND -> parameter(setting, "Band", "C, extended-C, C+L");
            case SLOTS -> parameter(setting, "Slots", "320, 384, 480");
            case GUARD_SLOTS -> parameter(setting, "Guard slots", "0, 1");
            case SLOT_GHZ -> parameter(setting, "Slot size in GHz", "6.25, 12.5");
            case GRID -> parameter(setting, "Grid", "flex, fixed-50, fixed-100");
            case CONTIGUOUS -> parameter(setting, "Contiguous", "true, false");
            case MARGIN_DB -> parameter(setting, "System margin in dB", "1, 2, 3");
            case LOSS_DB_PER_KM -> parameter(setting, "Fibre loss in dB/km", "0.2, 0.25");
            case MAX_CHANGES -> parameter(setting, "Changes of movable channels", "1, 2, 3, 4, 5");
        };
    }

    private static Parameter<SweepQuestion, List<String>> parameter(Setting setting, String label, String example) {
        return Parameter.of(
                        setting.id(),
                        label,
                        Syntax.SCALARS,
                        (SweepQuestion sweep) -> sweep.values().get(setting))
                .shown("", example);
    }
}
