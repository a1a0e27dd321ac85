package flexgrid.cli;

import flexgrid.io.question.Flag;
import flexgrid.io.question.FlagValues;
import flexgrid.io.question.StudyKinds;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options of every kind of question; a picocli mixin. */
@Command
final class QuestionOptions {
    private final Map<Flag, OptionSpec> options = new LinkedHashMap<>();
    /** The option that asked each question. */
    private final List<Flag> asking = new ArrayList<>();

    @Spec
    void declareIn(CommandSpec command) {
        StudyKinds.ALL.stream().flatMap(kind -> kind.flags().stream()).forEach(flag -> options.put(flag, option(flag)));
        options.values().forEach(command::addOption);
    }

    /** They are not checked yet. */
    List<Question> toQuestions(Scenario base) {
        FlagValues given = given();
        for (Flag flag : options.keySet()) {
            if (given.has(flag)
                    && !flag.needs().isEmpty()
                    && flag.needs().stream().noneMatch(given::has)) {
                String needed = flag.needs().stream().map(Flag::name).collect(Collectors.joining(" or "));
                throw new InputException(flag.name(), "This has no effect alone. Add " + needed + ", or leave it out.");
            }
        }
        List<Question> questions = new ArrayList<>();
        StudyKinds.ALL.forEach(kind -> kind.ask(given, base, (flag, question) -> {
            questions.add(question);
            asking.add(flag);
        }));
        return questions;
    }

    private static OptionSpec option(Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.name()).description(flag.description());
        if (flag.labels().isEmpty()) {
            return option.type(boolean.class).initialValue(false).build();
        }
        option.paramLabel(String.join(" ", flag.labels()))
                .hideParamSyntax(flag.labels().size() > 1);
        option.type(flag.repeatable() ? String[].class : String.class);
        return flag.fallback().isEmpty()
                ? option.arity(Integer.toString(flag.labels().size())).build()
                : option.arity("0..1").fallbackValue(flag.fallback()).build();
    }

    private FlagValues given() {
        Map<Flag, List<String>> given = new HashMap<>();
        options.forEach((flag, option) -> {
            Object value = option.getValue();
            if (value instanceof String[] values) {
                given.put(flag, List.of(values));
            } else if (value instanceof String text) {
                given.put(flag, List.of(text));
            } else if (Objects.equals(value, true)) {
                given.put(flag, List.of());
            }
        });
        return new FlagValues(given);
    }

    /** The given option that is named like a field of a study file, as --retunes-per-arrival is like retunesPerArrival. */
    private Optional<Flag> optionOf(String field) {
        return options.keySet().stream()
                .filter(flag ->
                        given().has(flag) && flag.name().replace("-", "").equalsIgnoreCase(field))
                .findFirst();
    }

    /** A fault of a study that ends with these questions, placed at its option. Empty if it is a fault of something else. */
    Optional<Fault> atOption(LocatedFault fault, Study study) {
        Location place = fault.location();
        int own = place.index() - (study.questions().size() - asking.size());
        return place.part() == Location.Part.QUESTIONS && own >= 0
                ? Optional.of(new Fault(
                        optionOf(place.field()).orElse(asking.get(own)).name(), fault.message()))
                : Optional.empty();
    }
}
