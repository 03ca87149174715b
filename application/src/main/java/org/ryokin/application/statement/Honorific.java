package org.ryokin.application.statement;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Internal;

/** What follows an addressee's name. */
@Internal
public enum Honorific {
    /** 様 */
    PERSON,
    /** 御中 */
    ORGANISATION,
    /** The name already ends in one. */
    GIVEN;

    private static final Pattern ENDING = Pattern.compile("(様|御中|さま|\\s殿)$");
    private static final Pattern BODY = Pattern.compile("会社|法人|組合|[(](株|有|同|資|名|医|学|福|宗|社|財|一社|一財|公社|公財|特非)[)]"
            + "|(協会|自治会|町内会|委員会|役所|役場|事務所|商店|医院|病院|クリニック|学校|大学|幼稚園|保育園|銀行|金庫|工業|製作所|支店|営業所)$"
            + "|(?i:\\b(inc|ltd|llc|corp|corporation|k\\.k|g\\.k)\\b)");
    private static final Pattern OFFICER = Pattern.compile("代表|取締役|社長|会長|理事長|院長|部長|課長|店長|所長|担当");

    /** A body takes 御中, unless the name goes on to one of its officers. */
    public static Honorific of(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
        if (ENDING.matcher(plain).find()) {
            return GIVEN;
        }
        return BODY.matcher(plain).find() && !OFFICER.matcher(plain).find() ? ORGANISATION : PERSON;
    }
}
