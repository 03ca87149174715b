package org.ryokin.domain.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** An enum whose constants have a stable spelling in files and on the wire: {@code HALF_UP} is {@code half-up}. */
public interface Coded {

    String name();

    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The code as the name of a JSON field: {@code halfUp}. */
    default String field() {
        return Pattern.compile("-(.)")
                .matcher(code())
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    /** Finds a constant by its code, in any case or width; otherwise refuses, listing the codes there are. */
    static <E extends Enum<E> & Coded> E parse(Class<E> type, String text) {
        String wanted = Typed.plain(text);
        for (E constant : type.getEnumConstants()) {
            if (constant.code().equalsIgnoreCase(wanted)) {
                return constant;
            }
        }
        throw Refusal.of(
                ErrorCode.INVALID_VALUE,
                "{0} は使えません。次のいずれかにしてください: {1}",
                "{0} is not known. Use one of: {1}",
                Typed.quote(text),
                Arrays.stream(type.getEnumConstants()).map(Coded::code).toList());
    }
}
