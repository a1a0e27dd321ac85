package flexgrid.io.question;

import flexgrid.io.answer.SwitchSavingFormat;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.study.switches.SwitchSitesQuestion;
import java.math.BigDecimal;
import java.util.List;

/** How a {@link SwitchSitesQuestion} is asked. */
final class SwitchSitesKind extends DeclaredKind<SwitchSitesQuestion> {
    private static final Parameter<SwitchSitesQuestion, BigDecimal> COST = Parameter.of(
                    "costPerGbps", "Cost of switching, per Gb/s", Syntax.NUMBER, SwitchSitesQuestion::costPerGbps)
            .shown("", "such as 0.01, in the money of the modes")
            .by(Flag.once(
                    "--switch-sites", "COST", "Rank the sites by what a switch of this cost per Gb/s would save."));
    private static final Parameter<SwitchSitesQuestion, List<String>> AMONG = Parameter.of(
                    "among", "Sites to try", Syntax.SOME_OR_ALL, SwitchSitesQuestion::among)
            .or(List.of())
            .shown("", "all that have no switch")
            .naming((base, form) -> base.topology().nodes().stream()
                    .filter(node -> node.siteSwitch() == null)
                    .map(Node::id)
                    .toList())
            .by(Flag.once("--switch-among", "SITE,...", "The sites to try. Default: all that have no switch.")
                    .onlyWith(COST.option()));

    SwitchSitesKind() {
        super(
                "switch-sites",
                SwitchSitesQuestion.class,
                "Where would a switch pay?",
                "Plans the services with a new switch at one site at a time, and ranks the sites by what that saves.",
                new SwitchSavingFormat());
    }

    @Override
    public boolean isOfferedFor(Scenario scenario) {
        return !scenario.services().isEmpty();
    }

    @Override
    List<Parameter<SwitchSitesQuestion, ?>> parameters() {
        return List.of(COST, AMONG);
    }

    @Override
    SwitchSitesQuestion question(Given values) {
        return new SwitchSitesQuestion(values.required(COST, BigDecimal.ZERO), values.get(AMONG));
    }
}
