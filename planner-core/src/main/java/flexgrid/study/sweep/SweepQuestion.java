package flexgrid.study.sweep;

import flexgrid.model.Scenario;
import flexgrid.study.Case;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What does more band, or less guard, buy? There is a case for every combination of the settings' values. */
public record SweepQuestion(Map<Setting, List<String>> values) implements Question {
    public SweepQuestion {
        Map<Setting, List<String>> copy = new EnumMap<>(Setting.class);
        values.forEach((setting, list) -> copy.put(setting, List.copyOf(list)));
        values = Collections.unmodifiableMap(copy);
    }

    @Override
    public String title() {
        return "Vary " + values.keySet().stream().map(Setting::id).collect(Collectors.joining(" and "));
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new SweepSolver(this);
    }

    @Override
    public boolean isSeries() {
        return values.size() == 1;
    }

    /** Crossed settings give their values alone, such as "1, fixed-50". Whole names would be cut to the same start. */
    @Override
    public String shortName(Case each) {
        return values.size() > 1 ? each.name().replaceFirst("^\\w+=", "").replaceAll(" \\w+=", ", ") : each.name();
    }
}
