package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.storage.Page;
import org.ryokin.application.tariff.Sources;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Source;

/**
 * Builds one console page. It knows the caller and the submitted fields, and collects the parts that the page shows.
 */
final class PageBuilder {
    static final int ROWS_PER_PAGE = 50;

    final Platform platform;
    final Language language;
    final Caller caller;
    private final Map<String, String> fields;
    private final List<Part> parts = new ArrayList<>();

    PageBuilder(Platform platform, Language language, Caller caller, Map<String, String> fields) {
        this.platform = platform;
        this.language = language;
        this.caller = caller;
        this.fields = fields;
    }

    /** A query or form field, trimmed; empty if it was left out. */
    String field(String name) {
        return Typed.printable(fields.getOrDefault(name, "")).strip();
    }

    /** A field exactly as it was typed, but for spaces at its ends. */
    String typed(String name) {
        return fields.getOrDefault(name, "").strip();
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    Set<String> names() {
        return fields.keySet();
    }

    /** An empty page for the same request, on which to gather parts apart. */
    PageBuilder another() {
        return new PageBuilder(platform, language, caller, fields);
    }

    List<Part> parts() {
        return parts;
    }

    <T> @Nullable T optional(String name, Function<String, T> reader) {
        return field(name).isEmpty() ? null : reader.apply(field(name));
    }

    boolean hasRole(Role role) {
        return caller.roles().contains(role) || caller.roles().contains(Role.ADMIN);
    }

    Author author(String defaultReason) {
        return new Author(
                caller.name(), Labels.checked(field("reason").isEmpty() ? defaultReason : field("reason"), 1000));
    }

    String say(String key, Object... values) {
        return message(key, values).in(language);
    }

    /** A table's column headings. */
    List<String> columns(String... keys) {
        return Arrays.stream(keys).map(this::say).toList();
    }

    Part.Cell cell(@Nullable Object value) {
        return link(value, "");
    }

    Part.Cell link(@Nullable Object value, String href) {
        String text = value instanceof Text words
                ? words.in(language)
                : value instanceof Instant at
                        ? at.atZone(Dates.JST)
                                .toLocalDateTime()
                                .truncatedTo(ChronoUnit.SECONDS)
                                .toString()
                                .replace('T', ' ')
                        : Objects.toString(value, "");
        return new Part.Cell(text, href, "", "");
    }

    Part.Cell number(long value) {
        return cell(Figures.number(Exact.of(value), 0)).styled("number");
    }

    Part.Cell numberOrBlank(@Nullable Long value) {
        return value == null ? cell("").styled("number") : number(value);
    }

    static Text yen(long yen) {
        return Figures.yen(Money.of(yen));
    }

    /** A count that stops at {@code most}. */
    static String count(long count, int most) {
        return Figures.number(Exact.of(Math.min(count, most)), 0) + (count > most ? "+" : "");
    }

    /** A link to a form, labelled with its title. It is blank if the caller may not send that form. */
    Part.Cell action(String form, Object... query) {
        Forms.Listed listed = Forms.named(form).orElseThrow();
        return Roles.admit(listed.roles(), caller) ? link(say(listed.titleKey()), url(form, query)) : cell("");
    }

    /** Values by their labels, from pairs of a label's key and a value. Those that are blank are left out. */
    Map<String, String> rows(@Nullable Object... pairs) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            rows.put(say(String.valueOf(pairs[i])), cell(pairs[i + 1]).text());
        }
        rows.values().removeIf(String::isEmpty);
        return rows;
    }

    Part.Cell tile(String key, Object value) {
        return cell(value instanceof Long yen ? Figures.yen(Money.of(yen)) : value)
                .noted(say(key));
    }

    Part.Cell contract(String id) {
        return link(id, url("contract", "id", id));
    }

    /** Gives a link to the customer of each of some contracts, by today's name. */
    Function<String, Part.Cell> customersOf(List<String> contracts) {
        Map<String, Account> accounts = platform.accounts().ofContracts(contracts);
        LocalDate today = platform.audit().today();
        return contract -> {
            Account account = requireNonNull(accounts.get(contract));
            return link(account.nameOn(today), url("customer", "id", account.id()));
        };
    }

    Part.Cell bill(long number) {
        return link(number, url("bill", "number", number));
    }

    Part.Cell source(Source source) {
        return cell(Sources.citation(source))
                .styled(source.status().code())
                .noted(source.note() == null ? "" : source.note().in(language));
    }

    /** A field that shows what was last typed in it. */
    Part.Input input(String name, String key, String type, boolean required) {
        return new Part.Input(name, say(key), type, field(name), required, List.of());
    }

    static Part.Input hidden(String name, Object value) {
        return new Part.Input(name, "", "hidden", value.toString(), false, List.of());
    }

    /** A console page's address. {@code query} alternates between parameters' names and their values. */
    static String url(String page, Object... query) {
        return "/console/" + page
                + IntStream.range(0, query.length / 2)
                        .mapToObj(i -> (i == 0 ? "?" : "&") + query[2 * i] + "="
                                + URLEncoder.encode(query[2 * i + 1].toString(), UTF_8))
                        .collect(joining());
    }

    void add(Part part) {
        parts.add(part);
    }

    void heading(String key) {
        add(new Part.Heading(say(key)));
    }

    void notice(String style, Text text) {
        add(new Part.Notice(style, text.in(language)));
    }

    void links(Part.Cell... links) {
        add(new Part.Links("actions", List.of(links)));
    }

    /** Links to forms, less those that the caller may not send. */
    void actions(Part.Cell... links) {
        List<Part.Cell> allowed =
                Arrays.stream(links).filter(link -> !link.href().isEmpty()).toList();
        if (!allowed.isEmpty()) {
            add(new Part.Links("actions", allowed));
        }
    }

    void details(Map<String, String> rows) {
        add(new Part.Details(rows.entrySet().stream()
                .map(row -> cell(row.getValue()).noted(row.getKey()))
                .toList()));
    }

    /** The labels whose values differ. What is only in the old rows comes first. */
    static List<String> differing(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(
                        before.keySet().stream().filter(label -> !after.containsKey(label)), after.keySet().stream())
                .filter(label -> !Objects.equals(before.get(label), after.get(label)))
                .toList();
    }

    /** A table of the rows that differ. */
    void changes(Map<String, String> before, Map<String, String> after) {
        table(
                columns("column.item", "column.now", "column.afterwards"),
                differing(before, after),
                label -> List.of(
                        cell(label),
                        cell(before.getOrDefault(label, "—")),
                        cell(after.getOrDefault(label, "—")).styled("added")),
                message("form.nothing-shown"));
    }

    <T> void table(List<String> head, Collection<T> items, Function<T, List<Part.Cell>> row, Text empty) {
        add(new Part.Grid(head, items.stream().map(row).toList(), empty.in(language)));
    }

    void nextPageLink(Page<?> page, Function<String, String> address) {
        Optional.ofNullable(page.next()).ifPresent(next -> links(link(say("frame.next-page"), address.apply(next))));
    }

    /** Does what a form asked for. A refusal is shown beside the form, so that the user can correct it and try again. */
    void attempt(Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            refusal.problems().stream().limit(20).forEach(problem -> notice("error", problem.located()));
        }
    }

    Part.Screen screen(String title) {
        return screen(title, false);
    }

    Part.Screen screen(String title, boolean refreshes) {
        return new Part.Screen(title, parts, refreshes);
    }
}
