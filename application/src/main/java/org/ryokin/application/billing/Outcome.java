package org.ryokin.application.billing;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/** What a run does about one contract's month. */
public enum Outcome implements Coded {
    /** Its first bill. */
    ISSUED("発行", "issued"),
    /** A bill that replaces a wrong one. */
    SUPERSEDED("訂正", "superseded"),
    /** A bill withdrawn, because the month turns out to have no supply. */
    CANCELLED("取消", "cancelled"),
    /** An input changed, and the bill came out the same. */
    UNCHANGED("再計算して変更なし", "checked and unchanged"),
    /** No bill can be made. */
    SET_ASIDE("請求不能", "set aside"),
    /** The bill is implausible, and waits for release. */
    HELD("保留", "held"),
    /** Its reading date has not come. */
    NOT_YET_DUE("検針日前", "not yet due");

    private final String ja;
    private final String en;

    Outcome(String ja, String en) {
        this.ja = ja;
        this.en = en;
    }

    public Text text() {
        return new Text(ja, en);
    }

    boolean issues() {
        return this == ISSUED || this == SUPERSEDED || this == CANCELLED;
    }
}
