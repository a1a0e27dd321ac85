package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.model.Demand;
import flexgrid.model.Scenario;
import flexgrid.study.sites.RegeneratorSitesQuestion;
import java.util.List;

/** How a {@link RegeneratorSitesQuestion} is asked. */
final class RegeneratorSitesKind extends DeclaredKind<RegeneratorSitesQuestion> {
    private static final Parameter<RegeneratorSitesQuestion, Integer> FURTHER = Parameter.of(
                    "further", "Further sites to try", Syntax.WHOLE, RegeneratorSitesQuestion::further)
            .or(RegeneratorSitesQuestion.DEFAULT_FURTHER)
            .by(Flag.once(
                            "--regenerator-sites",
                            "N",
                            "Find the fewest regenerator sites, and what each of N further ones saves.")
                    .withFallback(RegeneratorSitesQuestion.DEFAULT_FURTHER));
    private static final Parameter<RegeneratorSitesQuestion, List<String>> AMONG = Parameter.of(
                    "among", "Sites that may regenerate", Syntax.SOME_OR_ALL, RegeneratorSitesQuestion::among)
            .or(List.of())
            .shown("", "all")
            .naming((base, form) -> nodeIds(base))
            .by(Flag.once("--among", "SITE,...", "The sites that may regenerate. Default: all.")
                    .onlyWith(FURTHER.option()));

    RegeneratorSitesKind() {
        super(
                "regenerator-sites",
                RegeneratorSitesQuestion.class,
                "Where should regenerators go?",
                "Finds the fewest sites that carry everything, and what each further site saves.",
                AnswerFormat.PLAIN);
    }

    @Override
    List<Parameter<RegeneratorSitesQuestion, ?>> parameters() {
        return List.of(AMONG, FURTHER);
    }

    @Override
    RegeneratorSitesQuestion question(Given values) {
        return new RegeneratorSitesQuestion(values.get(AMONG), values.get(FURTHER));
    }

    @Override
    public boolean isOfferedFor(Scenario scenario) {
        return !scenario.services().isEmpty()
                || scenario.requests().stream().anyMatch(request -> request.demand() instanceof Demand.Rate);
    }
}
