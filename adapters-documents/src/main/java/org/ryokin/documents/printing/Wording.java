package org.ryokin.documents.printing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.language.MessageBundle;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;

/** How documents write messages, dates and amounts in one language. */
@Internal
public record Wording(Language language) {
    static final MessageBundle MESSAGES = MessageBundle.load(Wording.class, "/ryokin/documents/messages");

    /** Control characters and non-characters. XML forbids most of them, and a PDF is laid out from XML. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF]");

    /** The message with this key, with its placeholders filled. */
    public String say(String key, Object... values) {
        return of(MESSAGES.text(key, values));
    }

    /** Words that come with the data, such as a plan's name. */
    public String of(Text text) {
        return printable(text.in(language));
    }

    /** A user's text, with a space for each character that cannot be printed. */
    public String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    public String day(LocalDate day) {
        return format(day, "format.day");
    }

    /** A day whose year is plain from the rest of the document. */
    public String shortDay(LocalDate day) {
        return format(day, "format.short-day");
    }

    public String yen(long amount) {
        return Figures.yen(Money.of(amount)).in(language);
    }

    /** A difference, with its sign. */
    public String signedYen(long amount) {
        return (amount > 0 ? "+" : "") + yen(amount);
    }

    /** Sentences run together as the language does it. Empty ones are left out. */
    public String sentences(Stream<String> sentences) {
        return sentences.filter(one -> !one.isEmpty()).collect(Collectors.joining(language == Language.JA ? "" : " "));
    }

    public String kwh(long amount) {
        return Figures.text(Exact.of(amount), Unit.KWH).in(language);
    }

    private String format(LocalDate day, String patternKey) {
        return DateTimeFormatter.ofPattern(say(patternKey), Locale.ROOT).format(day);
    }
}
