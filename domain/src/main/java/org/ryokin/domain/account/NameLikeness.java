package org.ryokin.domain.account;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.NameKey;

/**
 * Whether two names could be spellings of one. It guards an account whose id is also a contract's, since other systems
 * often number accounts and contracts alike, and one customer's papers must never go to another.
 */
@Internal
public final class NameLikeness {
    private static final Pattern COMPANY_FORM = Pattern.compile("株式会社|有限会社|合同会社|\\([株有同]\\)");

    private NameLikeness() {}

    /** They are alike if at least two thirds of the shorter one's characters are in the other, or all but one of two. */
    public static boolean alike(String one, String other) {
        List<Integer> first = characters(one);
        List<Integer> second = new ArrayList<>(characters(other));
        int shorter = Math.min(first.size(), second.size());
        int shared = 0;
        for (Integer character : first) {
            shared += second.remove(character) ? 1 : 0;
        }
        return one.equals(other) || (shared > 0 && (3 * shared >= 2 * shorter || shorter == 2));
    }

    private static List<Integer> characters(String name) {
        return COMPANY_FORM
                .matcher(NameKey.of(name))
                .replaceAll("")
                .codePoints()
                .boxed()
                .toList();
    }
}
