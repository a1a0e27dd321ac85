package flexgrid.study;

import flexgrid.check.ScenarioChecker;
import flexgrid.limits.Limits;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;

/** Refuses the faulty parts of a question. The place is the question's field in a study file. */
public final class QuestionChecks {
    /** The most cases of one question. */
    public static final int MAX_CASES = 5_000;

    public static final int MAX_RETUNES = 1_000;

    /** Every case's plan is kept, so this bounds the memory. */
    private static final long MAX_HELD = 20_000_000;

    private QuestionChecks() {}

    public static void held(String field, long requestsAndLinks) {
        if (requestsAndLinks > MAX_HELD) {
            throw new InputException(field, Limits.tooMany("requests and links in all cases together", MAX_HELD));
        }
    }

    /** Refuses a question that knows only requests. The reason is a clause, and the remedy a sentence. */
    public static void withoutServices(Scenario base, String reason, String remedy) {
        if (!base.services().isEmpty()) {
            throw new InputException(
                    "",
                    "The scenario has " + Words.count(base.services().size(), "service") + ", and " + reason + ". "
                            + remedy);
        }
    }

    public static void known(String field, Collection<String> ids, Collection<String> known, String noun) {
        for (String id : ids) {
            if (!known.contains(id)) {
                if (known.contains(spelledAs(id, known))) {
                    throw new InputException(
                            field,
                            Suggestions.quoted(id) + " has its accents encoded in another way than the scenario's "
                                    + noun + ". Copy it from the scenario.");
                }
                String otherwise = known.isEmpty()
                        ? "The scenario has none."
                        : "Use one of " + Words.some(List.copyOf(known)) + ".";
                throw new InputException(
                        field,
                        "There is no " + noun + " " + Suggestions.quoted(id) + ". "
                                + Suggestions.remedy(id, known, otherwise));
            }
        }
    }

    /** The id as the scenario spells it. An accent can be encoded in two ways, which look the same. */
    public static String spelledAs(String id, Collection<String> known) {
        String composed = Normalizer.normalize(id, Normalizer.Form.NFC);
        return known.contains(id)
                ? id
                : known.stream()
                        .filter(each ->
                                Normalizer.normalize(each, Normalizer.Form.NFC).equals(composed))
                        .findFirst()
                        .orElse(id);
    }

    public static void within(String field, long value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(field, value + " is out of range. Use " + least + " to " + most + ".");
        }
    }

    public static void cases(String field, long count) {
        if (count == 0) {
            throw new InputException(field, "No value is given. Give one or more.");
        }
        if (count > MAX_CASES) {
            throw new InputException(field, Limits.tooMany("cases in this question", MAX_CASES));
        }
    }

    /** Refuses a scenario that a question made. The faults' own places would count entries that the user never saw. */
    public static void sound(String field, Scenario scenario) {
        List<Fault> faults = ScenarioChecker.locatedFaults(scenario).stream()
                .map(fault -> new Fault(field, fault.location().withoutIndex() + ": " + fault.message()))
                .toList();
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }
}
