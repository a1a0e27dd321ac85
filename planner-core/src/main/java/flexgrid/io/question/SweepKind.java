package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.sweep.Setting;
import flexgrid.study.sweep.SweepQuestion;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a {@link SweepQuestion} is asked. */
final class SweepKind extends StudyKind<SweepQuestion> {
    private static final Flag VARY = Flag.repeated(
            "--vary",
            "SETTING=VALUES",
            "Sweep slots, band, guardSlots, slotGHz, grid (flex, fixed-50, fixed-100), contiguous, marginDb or lossDbPerKm, as in"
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
    SweepQuestion read(JsonObject fields, StudyFolder folder) {
        return new SweepQuestion(readValues(fields));
    }

    @Override
    void write(JsonOutput out, SweepQuestion question, StudyFolder folder) throws IOException {
        for (Map.Entry<Setting, List<String>> axis : question.values().entrySet()) {
            out.scalars(axis.getKey().id(), axis.getValue());
        }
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

    @Override
    public List<FormField> form(Scenario base) {
        return Stream.of(Setting.values()).map(SweepKind::field).toList();
    }

    @Override
    public SweepQuestion fromForm(FormValues form, Scenario base) {
        return new SweepQuestion(Stream.of(Setting.values())
                .filter(setting -> form.has(field(setting).prompt()))
                .collect(Collectors.toMap(
                        setting -> setting, setting -> form.list(field(setting).prompt()))));
    }

    @Override
    Optional<FormValues> toForm(SweepQuestion question, Scenario base) {
        FormValues form = FormValues.NONE;
        for (Map.Entry<Setting, List<String>> axis : question.values().entrySet()) {
            form = form.with(field(axis.getKey()).prompt(), axis.getValue());
        }
        return Optional.of(form);
    }

    /** The values of each setting that an object names. */
    static Map<Setting, List<String>> readValues(JsonObject fields) {
        Map<Setting, List<String>> values = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            List<String> given = fields.scalars(setting.id());
            if (fields.has(setting.id())) {
                values.put(setting, given);
            }
        }
        return values;
    }

    private static FormField field(Setting setting) {
        return switch (setting) {
            case BAND -> field(setting, "Band", "C, extended-C, C+L");
            case SLOTS -> field(setting, "Slots", "320, 384, 480");
            case GUARD_SLOTS -> field(setting, "Guard slots", "0, 1");
            case SLOT_GHZ -> field(setting, "Slot size in GHz", "6.25, 12.5");
            case GRID -> field(setting, "Grid", "flex, fixed-50, fixed-100");
            case CONTIGUOUS -> field(setting, "Contiguous", "true, false");
            case MARGIN_DB -> field(setting, "System margin in dB", "1, 2, 3");
            case LOSS_DB_PER_KM -> field(setting, "Fibre loss in dB/km", "0.2, 0.25");
        };
    }

    private static FormField field(Setting setting, String label, String example) {
        return new Prompt(setting.id(), label).typed("", example);
    }
}
