package org.ryokin.domain.supply;

import java.util.List;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/** The ten grid areas (供給区域). */
public enum Area implements Coded {
    HOKKAIDO("北海道", "Hokkaido"),
    TOHOKU("東北", "Tohoku"),
    TOKYO("東京", "Tokyo"),
    CHUBU("中部", "Chubu"),
    HOKURIKU("北陸", "Hokuriku"),
    KANSAI("関西", "Kansai"),
    CHUGOKU("中国", "Chugoku"),
    SHIKOKU("四国", "Shikoku"),
    KYUSHU("九州", "Kyushu"),
    OKINAWA("沖縄", "Okinawa");

    private final String ja;
    private final String en;

    Area(String ja, String en) {
        this.ja = ja;
        this.en = en;
    }

    public Text text() {
        return new Text(ja, en);
    }

    /** The number that its supply points start with. */
    public int prefix() {
        return List.of(values()).indexOf(this) + 1;
    }
}
