package org.ryokin.rest.contract;

import io.micronaut.http.HttpHeaders;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Internal;
import org.ryokin.rest.http.Call;

/** Reads {@code If-Match} as RFC 9110 has it: {@code *}, or a list of tags of which one must match strongly. */
@Internal
public final class IfMatch {
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"[^\"\\s]*\"");

    /** Release 0.1.0 took one tag even if weak or unquoted. Proxies that compress an answer do weaken its tag. */
    private static final Pattern ONE_REVISION = Pattern.compile("(?:W/)?\"?\\d{1,9}\"?");

    private IfMatch() {}

    /** The revisions of a contract or an account to which the request may be applied. */
    public static IntPredicate revisions(Call call, HttpHeaders headers) {
        String given = String.join(",", headers.getAll(HttpHeaders.IF_MATCH)).strip();
        if (given.equals("*")) {
            return revision -> true;
        }
        List<String> tags = TAG.matcher(given).results().map(MatchResult::group).toList();
        boolean isList = !tags.isEmpty() && TAG.matcher(given).replaceAll("").matches("[\\s,]*");
        if (isList && !ONE_REVISION.matcher(given).matches()) {
            return revision -> tags.contains("\"" + revision + "\"");
        }
        int seen = call.revisionSeen();
        return revision -> revision == seen;
    }
}
