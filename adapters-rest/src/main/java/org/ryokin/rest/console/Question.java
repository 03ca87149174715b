package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.SupplyPoint;

/** One field of a {@link Form}. Describe it first, and then read it with {@link #required} or {@link #optional}. */
final class Question {
    private static final int LONGEST = 2000;
    private static final String STARTED_AS = "was-";
    private static final String TICKED = "true";

    final String name;
    private final Form form;
    private final String label;
    private final Map<String, String> choices = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();
    private String type;
    private String initial = "";
    private String hint = "";
    private String refresh = "";
    private String understood = "";
    private boolean required;
    private boolean startsRow;
    private Predicate<Problem> blamed = problem -> false;

    Question(Form form, String name, String label, String type) {
        this.form = form;
        this.name = name;
        this.label = label;
        this.type = type;
    }

    /** What the field holds when the form is opened. */
    Question initially(@Nullable Object value) {
        initial = value instanceof Coded coded ? coded.code() : Objects.toString(value, "");
        return this;
    }

    Question hint(String key, Object... values) {
        hint = form.page.say(key, values);
        return this;
    }

    Question startsRow() {
        startsRow = true;
        return this;
    }

    /** Makes it a drop-down list, and adds a choice. */
    Question choice(Object value, Text words) {
        type = "select";
        choices.put(value instanceof Coded coded ? coded.code() : value.toString(), words.in(form.page.language));
        return this;
    }

    /** Adds a choice for each item. The field is a drop-down list even if there are none. */
    <T> Question choices(Collection<T> items, Function<T, Object> value, Function<T, Text> words) {
        type = "select";
        items.forEach(item -> choice(value.apply(item), words.apply(item)));
        return this;
    }

    /** Adds a button that shows the form again, with the questions that follow from this answer. */
    Question decidesOthers(String buttonKey) {
        refresh = form.page.say(buttonKey);
        return this;
    }

    /** Shows a use case's refusal beside this field. One that names the field is shown there anyway. */
    Question blamedFor(Predicate<Problem> problems) {
        blamed = blamed.or(problems);
        return this;
    }

    Question blamedFor(ErrorCode... codes) {
        return blamedFor(problem -> List.of(codes).contains(problem.code()));
    }

    <T> Answer<T> required(Function<String, T> reader) {
        required = true;
        if (typed().isEmpty()) {
            fault(message(type.equals("select") ? "form.choose" : "form.required"));
        }
        return optional(reader);
    }

    <T> Answer<T> optional(Function<String, T> reader) {
        String typed = typed();
        if (typed.isEmpty()) {
            return new Answer<>(null);
        }
        try {
            T value = reader.apply(checked(typed));
            understood = choices.getOrDefault(typed, echo(value, typed));
            return new Answer<>(value);
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> fault(problem.message()));
            return new Answer<>(null);
        }
    }

    <E extends Enum<E> & Coded> Answer<E> oneOf(Class<E> kind, Function<E, Text> words) {
        return choices(List.of(kind.getEnumConstants()), one -> one, words).required(code -> Coded.parse(kind, code));
    }

    boolean ticked() {
        type = "checkbox";
        boolean ticked = typed().equals(TICKED);
        understood = ticked ? form.page.say("form.yes") : "";
        return ticked;
    }

    /** What the clerk sent, or else what the field starts with. A link may fill a field in. */
    String typed() {
        if (form.followsOthers() && form.page.typed(name).equals(startedAs())) {
            return start();
        }
        return form.isPosted() || form.page.has(name) ? form.page.typed(name) : initial;
    }

    /** Has the next request tell what the field started with, and so whether the clerk changed it. */
    void carryStart(Map<String, String> hidden, boolean asSent) {
        String start = asSent ? startedAs() : start();
        if (!start.isEmpty()) {
            hidden.put(STARTED_AS + name, start);
        }
    }

    /** What someone else has made of this field. The old value is not repeated, since it may have been erased. */
    Optional<Text> othersChange() {
        if (start().equals(startedAs())) {
            return Optional.empty();
        }
        return Optional.of(
                start().isEmpty()
                        ? message("form.now-blank", label)
                        : message("form.now-is", label, choices.getOrDefault(start(), start())));
    }

    private String start() {
        return type.equals("checkbox") && !initial.equals(TICKED) ? "" : initial.strip();
    }

    private String startedAs() {
        return form.page.typed(STARTED_AS + name);
    }

    void fault(Text why) {
        faults.add(why.in(form.page.language));
    }

    boolean isFaulty() {
        return !faults.isEmpty();
    }

    boolean isBlamedFor(Problem problem) {
        return name.equals(problem.attributes().get("field")) || blamed.test(problem);
    }

    /** The label, over the answer as it was understood. Nothing if it was left blank. */
    Optional<Part.Cell> summary() {
        return Optional.of(new Part.Cell(understood, "", "", label)).filter(cell -> !understood.isEmpty());
    }

    Part.Entry entry(boolean withFaults) {
        Stream<Part.Cell> blank = type.equals("select") && !(required && choices.containsKey(typed()))
                ? Stream.of(new Part.Cell("", "", "", ""))
                : Stream.empty();
        List<Part.Cell> listed = Stream.concat(
                        blank,
                        choices.entrySet().stream().map(one -> new Part.Cell(one.getKey(), "", "", one.getValue())))
                .toList();
        return new Part.Entry(
                new Part.Input(name, label, type, typed(), required, listed),
                startsRow,
                hint,
                refresh,
                withFaults ? List.copyOf(faults) : List.of());
    }

    private String checked(String typed) {
        if (type.equals("select") && !choices.containsKey(typed)) {
            throw ConsoleMessages.refusal(ErrorCode.INVALID_VALUE, "form.choose");
        }
        if ((type.equals("lines") ? typed.replaceAll("[\r\n]", "") : typed)
                .chars()
                .anyMatch(Character::isISOControl)) {
            throw ConsoleMessages.refusal(ErrorCode.INVALID_VALUE, "form.one-line");
        }
        return Labels.checked(typed, LONGEST);
    }

    private String echo(Object value, String typed) {
        if (type.equals("yen") && value instanceof Long yen) {
            return PageBuilder.yen(yen).in(form.page.language);
        }
        return value instanceof String
                        || value instanceof LocalDate
                        || value instanceof YearMonth
                        || value instanceof Number
                        || value instanceof Exact
                        || value instanceof SupplyPoint
                ? value.toString()
                : typed;
    }
}
