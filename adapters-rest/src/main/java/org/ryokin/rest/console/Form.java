package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** One form in one request: its questions, what was typed in them, and what is wrong with that. */
final class Form {
    private static final int MOST_FAULTS = 20;
    private static final int LONGEST_REASON = 1000;

    /** Takes what is shown above the form. */
    final PageBuilder page;

    /** Takes what the review shows besides the effects, such as the bill that would follow. */
    final PageBuilder outlook;

    final Platform platform;
    private final String title;
    private final Step step;
    private final List<Section> sections = new ArrayList<>(List.of(new Section("", new ArrayList<>())));
    private final Map<String, String> hidden = new LinkedHashMap<>();
    private final List<Text> faults = new ArrayList<>();
    private final List<Consumer<Problem>> listeners = new ArrayList<>();
    private Part.Cell subject;
    private boolean revised;
    private boolean stale;
    private boolean editsRecord;

    /** What the browser has asked for. */
    enum Step {
        OPEN,
        EDIT,
        REVIEW,
        CONFIRM
    }

    private record Section(String title, List<Question> questions) {}

    Form(PageBuilder page, String title, Step step) {
        this.title = title;
        this.page = page;
        this.outlook = page.another();
        this.platform = page.platform;
        this.step = step;
        this.subject = page.link(page.say("menu.home"), PageBuilder.url("home"));
    }

    /** Names what the form is about. Leaving the form leads to its page. */
    void about(Part.Cell link) {
        subject = link;
    }

    Part.Cell subject() {
        return subject;
    }

    boolean isPosted() {
        return step != Step.OPEN;
    }

    /** Whether the work is for good. Work that cannot be undone, or is slow, does its part only then. */
    boolean isConfirmed() {
        return step == Step.CONFIRM;
    }

    void section(String key) {
        sections.add(new Section(page.say(key), new ArrayList<>()));
    }

    Question field(String name, String key, Object... values) {
        return ask(name, message(key, values), "text");
    }

    Question ask(String name, Text label, String type) {
        Question question = new Question(this, name, label.in(page.language), type);
        sections.get(sections.size() - 1).questions.add(question);
        return question;
    }

    Question day(String name, String key) {
        return ask(name, message(key), "day");
    }

    Question month(String name, String key) {
        return ask(name, message(key), "bill-month");
    }

    Question yen(String name, String key) {
        return ask(name, message(key), "yen");
    }

    /** Asks why, for the audit log. */
    Supplier<Author> reason() {
        Answer<String> reason = ask("reason", message("form.reason"), "long").required(Form::checkedReason);
        return () -> new Author(page.caller.name(), reason.get());
    }

    /** As {@link #reason()}, for everyday work that needs none. If it is left blank, the form's title is recorded. */
    Supplier<Author> note() {
        Answer<String> reason = ask("reason", message("form.note"), "long").optional(Form::checkedReason);
        return () -> new Author(page.caller.name(), reason.orElse(title));
    }

    /** Reads some fields together, as the API reads an object with the same names. */
    <T> Answer<T> document(Function<Node, T> reader, List<Question> required, List<Question> optional) {
        Map<String, Node> given = new LinkedHashMap<>();
        required.forEach(field -> field.required(typed -> typed)
                .sound()
                .ifPresent(typed -> given.put(field.name, Node.ofScalar(typed, 0))));
        optional.forEach(field -> field.optional(typed -> typed)
                .sound()
                .ifPresent(typed -> given.put(field.name, Node.ofScalar(typed, 0))));
        try {
            return new Answer<>(Node.ofMap(given, 0).read(ErrorCode.INVALID_REQUEST, reader));
        } catch (Refusal refusal) {
            // What is said of the whole object may only follow from a field that was left out.
            boolean complete =
                    Stream.concat(required.stream(), optional.stream()).noneMatch(Question::isFaulty);
            refusal.problems().stream()
                    .filter(problem ->
                            complete || given.containsKey(problem.attributes().getOrDefault("field", "")))
                    .forEach(this::place);
            return new Answer<>(null);
        }
    }

    /**
     * Refuses the form if what it is about has been changed since it was opened. The form then stands on the new
     * revision, so it can be sent again, and the fields that this clerk left alone take their new values.
     */
    void revision(String name, int current, Supplier<Text> lastChange) {
        String seen = isPosted() ? page.field(name) : String.valueOf(current);
        hidden.put(name, step == Step.EDIT ? seen : String.valueOf(current));
        revised = true;
        stale = step != Step.EDIT && !seen.equals(String.valueOf(current));
        if (stale) {
            faults.add(message("form.stale", lastChange.get()));
        }
    }

    boolean isStale() {
        return stale;
    }

    /** Says that the fields start as a record's own values, which may change with no new revision, as by erasure. */
    void editsRecord() {
        editsRecord = true;
    }

    /** Whether a field that the clerk left alone takes the value that it would start with now. */
    boolean followsOthers() {
        return stale || (editsRecord && (step == Step.REVIEW || step == Step.CONFIRM));
    }

    /** Hears of each problem with the work before it is placed, and so can add a question for it. */
    void onProblem(Consumer<Problem> listener) {
        listeners.add(listener);
    }

    /** Puts each of a refusal's problems beside its field, or else above the form. */
    void refuse(Refusal refusal) {
        refusal.problems().stream().limit(MOST_FAULTS).forEach(problem -> {
            listeners.forEach(listener -> listener.accept(problem));
            place(problem);
        });
    }

    private void place(Problem problem) {
        questions()
                .filter(question -> question.isBlamedFor(problem))
                .reduce((earlier, later) -> later)
                .ifPresentOrElse(question -> question.fault(problem.message()), () -> faults.add(problem.message()));
    }

    boolean isSound() {
        return faults.isEmpty() && questions().noneMatch(Question::isFaulty);
    }

    /** Every value, to be carried to the next step. */
    Map<String, String> values() {
        Map<String, String> values = hidden();
        questions().forEach(question -> values.put(question.name, question.typed()));
        return values;
    }

    Map<String, String> hidden() {
        Map<String, String> all = new LinkedHashMap<>(hidden);
        if (revised) {
            questions().forEach(question -> question.carryStart(all, step == Step.EDIT));
        }
        return all;
    }

    List<Text> faults() {
        return stale && editsRecord
                ? Stream.concat(faults.stream(), questions().flatMap(question -> question.othersChange().stream()))
                        .toList()
                : faults;
    }

    List<Part.Cell> summary() {
        return questions().flatMap(question -> question.summary().stream()).toList();
    }

    List<Part.Section> sections(boolean withFaults) {
        return sections.stream()
                .filter(section -> !section.questions.isEmpty())
                .map(section -> new Part.Section(
                        section.title,
                        section.questions.stream()
                                .map(question -> question.entry(withFaults))
                                .toList()))
                .toList();
    }

    private Stream<Question> questions() {
        return sections.stream().flatMap(section -> section.questions.stream());
    }

    static String checkedReason(String typed) {
        return Labels.checked(typed, LONGEST_REASON);
    }
}
