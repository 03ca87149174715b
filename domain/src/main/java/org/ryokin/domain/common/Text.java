package org.ryokin.domain.common;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;

/** The same words in Japanese and English. */
public record Text(String ja, String en) {

    /** Words that need no translation, such as a clause number. */
    public static Text of(String both) {
        return new Text(both, both);
    }

    /** Fills {@code {0}} to {@code {9}}. A value that is itself a text, or a collection of them, follows the language. */
    public static Text of(String ja, String en, Object... values) {
        return new Text(fill(ja, Language.JA, values), fill(en, Language.EN, values));
    }

    public static Text join(String separator, List<Text> texts) {
        return new Text(
                texts.stream().map(Text::ja).collect(joining(separator)),
                texts.stream().map(Text::en).collect(joining(separator)));
    }

    public String in(Language language) {
        return language == Language.JA ? ja : en;
    }

    private static String fill(String template, Language language, Object[] values) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (int i = template.indexOf('{'); i >= 0; i = template.indexOf('{', i + 1)) {
            int index = template.startsWith("}", i + 2) ? Character.digit(template.charAt(i + 1), 10) : -1;
            if (index >= 0 && index < values.length) {
                out.append(template, done, i).append(show(values[index], language));
                done = i + 3;
            }
        }
        return out.append(template, done, template.length()).toString();
    }

    private static String show(Object value, Language language) {
        if (value instanceof Text text) {
            return text.in(language);
        }
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .map(item -> show(item, language))
                    .collect(joining(language == Language.JA ? "、" : ", "));
        }
        if (value instanceof YearMonth month && language == Language.JA) {
            return month.getYear() + "年" + month.getMonthValue() + "月";
        }
        return value.toString();
    }
}
