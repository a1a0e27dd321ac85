package flexgrid.desktop.studies;

import flexgrid.chart.Captions;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.Renames;
import flexgrid.io.question.QuestionParser;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.study.StudyTables;
import flexgrid.io.table.Table;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyResult;
import flexgrid.study.StudyRunner;
import flexgrid.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The questions that are asked of the working scenario, the run that is under way, and the last results. */
public final class StudiesViewModel {
    private final ObservableList<Question> listed = FXCollections.observableArrayList();

    /** The session's questions. */
    final ObservableList<Question> questions = FXCollections.unmodifiableObservableList(listed);
    /** The place of the question whose answer is shown. */
    final ObjectProperty<Integer> chosen = new SimpleObjectProperty<>(-1);
    /** The time limit, as it is typed. If it is blank the default holds. */
    final StringProperty seconds = new SimpleStringProperty("");
    /** Whether the plan on the screen is taken as the live channels. */
    final BooleanProperty planIsLive = new SimpleBooleanProperty(true);

    private final Context context;
    private final Session session;
    private final Options options;
    private final ReadOnlyObjectWrapper<Optional<StudyResult>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper outdated = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper fraction = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper progress = new ReadOnlyStringWrapper("");

    private AtomicBoolean cancelled = new AtomicBoolean();
    /** The study that was opened last, for its name and the plan that it gives. */
    private @Nullable Study opened;

    /** From the base of the results to the working scenario; null until it is needed. */
    private @Nullable Renames renames;

    public StudiesViewModel(Context context, Options options) {
        this.context = context;
        this.session = context.session();
        this.options = options;
        session.onChange(this::checkOutdated);
        session.onStudy(this::followStudy);
        session.onOpen(this::forgetRun);
        followStudy();
    }

    ReadOnlyObjectProperty<Optional<StudyResult>> result() {
        return result.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Whether the scenario has changed since the results were found. */
    public ReadOnlyBooleanProperty outdated() {
        return outdated.getReadOnlyProperty();
    }

    ReadOnlyDoubleProperty fraction() {
        return fraction.getReadOnlyProperty();
    }

    ReadOnlyStringProperty progress() {
        return progress.getReadOnlyProperty();
    }

    Optional<Question> question() {
        int place = chosen.get();
        return place >= 0 && place < questions.size() ? Optional.of(questions.get(place)) : Optional.empty();
    }

    /** The chosen question's answer, unless it was asked after the last run. */
    Optional<Answer> answer() {
        return question().flatMap(this::answerTo);
    }

    Optional<Answer> answerTo(Question question) {
        return result.get()
                .flatMap(found -> found.answers().stream()
                        .filter(answer -> answer.question().equals(question)
                                || answer.question().following(renames(found)).equals(question))
                        .findFirst());
    }

    /** The details of the first of some cases of the chosen answer. */
    Table detailsOf(List<Case> selected) {
        return answer().map(answer ->
                        StudyTables.details(answer, selected.stream().limit(1).toList()))
                .orElse(new Table("", List.of(), List.of()));
    }

    Table servicesHitIn(List<Case> selected) {
        return answer().map(answer -> StudyKinds.formatOf(answer)
                        .servicesHit(selected.stream().limit(1).toList())
                        .without("case")
                        .withoutEmptyColumns(1))
                .orElse(new Table("", List.of(), List.of()));
    }

    static Table blockedIn(List<Case> selected) {
        return StudyTables.blocked(selected.stream().limit(1).toList())
                .without("case")
                .withoutEmptyColumns(1);
    }

    /** The first case that has details, or else the first that is done. */
    static Optional<Case> firstToShow(Answer answer) {
        List<Case> done = answer.cases().stream().filter(Case::isDone).toList();
        return done.stream()
                .filter(each ->
                        !StudyTables.details(answer, List.of(each)).rows().isEmpty())
                .findFirst()
                .or(() -> done.stream().findFirst());
    }

    private Renames renames(StudyResult found) {
        renames = renames == null ? new Renames(found.study().base(), session.scenario()) : renames;
        return renames;
    }

    void add(Question question) {
        session.ask(
                "add a question",
                Stream.concat(questions.stream(), Stream.of(question)).toList());
        chosen.set(questions.size() - 1);
    }

    /** Adds it unless it is asked already. */
    void choose(Question question) {
        if (questions.contains(question)) {
            chosen.set(questions.indexOf(question));
        } else {
            add(question);
        }
    }

    /** Takes a form's question, in place of another if one is given. */
    void accept(QuestionForm form, @Nullable Question replaced) {
        Question question = form.question();

        int place = questions.indexOf(replaced);
        if (place < 0) {
            add(question);
        } else {
            List<Question> changed = new ArrayList<>(questions);
            changed.set(place, question);
            session.ask("change a question", changed);
            chosen.set(place);
        }
    }

    void removeChosen() {
        if (question().isPresent()) {
            List<Question> left = new ArrayList<>(questions);
            left.remove((int) chosen.get());
            session.ask("remove a question", left);
        }
    }

    /** Adds the questions of a study file whose base is the working scenario, apart from those that are asked already. */
    void load(Study study) {
        opened = study;
        session.ask(
                "open a study",
                Stream.concat(questions.stream(), study.questions().stream())
                        .distinct()
                        .toList());
        study.questions().stream().findFirst().map(questions::indexOf).ifPresent(chosen::set);
        planIsLive.set(study.live() != null);
    }

    /** The study as it would run now. */
    Study study() {
        Optional<Study> named =
                Optional.ofNullable(opened).filter(study -> study.base().equals(session.scenario()));
        Optional<Plan> live = named.map(Study::live).or(session::currentPlan).filter(plan -> planIsLive.get());
        return new Study(
                named.map(Study::name).orElse(""),
                named.map(Study::description).orElse(""),
                session.scenario(),
                live.orElse(null),
                questions);
    }

    public void run() {
        if (running.get() || questions.isEmpty()) {
            return;
        }
        Study study = study();
        String limit = seconds.get().strip().replace(',', '.');
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        running.set(true);
        show(0, 1);
        StudyProgress follower = new StudyProgress() {
            private final AtomicBoolean queued = new AtomicBoolean();

            @Override
            public void reportCase(String name, double share) {
                if (queued.compareAndSet(false, true)) {
                    context.background().onUiThread(() -> {
                        queued.set(false);
                        ifCurrent(stop, () -> {
                            fraction.set(share);
                            progress.set(Words.capitalised(name) + ": " + Captions.percent(share, 0));
                        });
                    });
                }
            }

            @Override
            public void report(int finished, int total) {
                context.background().onUiThread(() -> ifCurrent(stop, () -> show(finished, total)));
            }

            @Override
            public boolean cancelled() {
                return stop.get();
            }
        };
        context.background()
                .run(
                        () -> StudyRunner.run(study, limited(limit), follower),
                        found -> ifCurrent(stop, () -> finish(found)),
                        failure -> ifCurrent(stop, () -> {
                            running.set(false);
                            context.dialogs().error("The study could not be run", failure);
                        }));
    }

    /** Ends the run, which then delivers the cases that had finished. */
    public void cancel() {
        cancelled.set(true);
    }

    /** Makes a case the working scenario, as one step of undo, and says whether it did. */
    boolean adopt(Case chosenCase) {
        if (outdated.get()
                && !confirm(
                        "Give up your later edits?",
                        "This case is of the scenario as it was when the study ran.",
                        "Use the case")) {
            return false;
        }
        CaseResult solved = chosenCase.result();
        session.adopt(
                "use case " + chosenCase.name(),
                solved.asWorkingScenario(),
                solved.leftOut().isEmpty() ? solved.plan() : null);
        session.say("The case " + chosenCase.name() + " is now the working scenario. Undo brings the base back.");
        return true;
    }

    private boolean confirm(String headline, String text, String choice) {
        return context.dialogs().choose(headline, text, choice).isPresent();
    }

    private Options limited(String limit) {
        return limit.isEmpty()
                ? options
                : options.withTimeLimit(Duration.ofMillis(QuestionParser.number("Time limit", limit)
                        .movePointRight(3)
                        .longValue()));
    }

    /** A run that outlasts its scenario is ignored. */
    private void ifCurrent(AtomicBoolean run, Runnable action) {
        if (run.equals(cancelled)) {
            action.run();
        }
    }

    private void show(int finished, int total) {
        fraction.set(finished == 0 ? -1 : (double) finished / total);
        progress.set(finished == 0 ? "Planning the base" : finished + " of " + total);
    }

    private void finish(StudyResult found) {
        running.set(false);
        session.answered(found);
        session.say("Study: "
                + Stream.of(Case.State.values())
                        .filter(state -> found.count(state) > 0)
                        .map(state -> Words.count(found.count(state), "case") + " "
                                + state.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")));
    }

    private void forgetRun() {
        cancel();
        cancelled = new AtomicBoolean();
        running.set(false);
        opened = null;
        planIsLive.set(true);
        chosen.set(questions.isEmpty() ? -1 : 0);
    }

    private void followStudy() {
        renames = null;
        if (!listed.equals(session.study().questions())) {
            int place = chosen.get();
            listed.setAll(session.study().questions());
            chosen.set(Math.min(Math.max(0, place), listed.size() - 1));
        }
        result.set(Optional.ofNullable(session.study().result()));
        checkOutdated();
    }

    /** An answer rests on more than a plan does: a budget on the stock, and a cut on the customers. */
    private void checkOutdated() {
        renames = null;
        outdated.set(result.get()
                .filter(found ->
                        !Snapshot.withoutLooks(found.study().base()).equals(Snapshot.withoutLooks(session.scenario())))
                .isPresent());
    }
}
