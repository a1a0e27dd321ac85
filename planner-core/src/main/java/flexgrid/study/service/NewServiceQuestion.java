package flexgrid.study.service;

import flexgrid.edit.Renames;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import java.util.List;

/**
 * Can I sell this new service?
 *
 * @param keep the requests whose channels may be neither retuned nor displaced
 */
public record NewServiceQuestion(Request request, int maxRetunes, List<String> keep) implements Question {
    public static final int DEFAULT_MAX_RETUNES = 10;

    public NewServiceQuestion {
        keep = List.copyOf(keep);
    }

    @Override
    public String title() {
        return "New service " + request.id() + ", " + request.from() + " to " + request.to();
    }

    @Override
    public boolean startsFromLiveChannels() {
        return true;
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new NewServiceSolver(this, base);
    }

    @Override
    public Question following(Renames renames) {
        return new NewServiceQuestion(renames.applyTo(request), maxRetunes, renames.requests(keep));
    }
}
