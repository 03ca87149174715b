package org.ryokin.domain.supply;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/** The kinds of appliance on which discounts and eligibility depend. */
public enum EquipmentKind implements Coded {
    HEAT_PUMP_HEATER("ヒートポンプ式暖房機", "heat-pump heater"),
    OTHER_HEATER("その他暖房機", "other heater"),
    HEAT_PUMP_ROAD_HEATER("ヒートポンプ式ロードヒーティング", "heat-pump road heater"),
    OTHER_ROAD_HEATER("その他ロードヒーティング", "other road heater"),
    HEAT_PUMP_WATER_HEATER("ヒートポンプ式給湯機", "heat-pump water heater"),
    STORAGE_HEATER("蓄熱式電気暖房器", "storage heater"),
    ROOF_HEATER("ルーフヒーティング", "roof heater"),
    AIR_CONDITIONER("エアコン", "air conditioner");

    private final String ja;
    private final String en;

    EquipmentKind(String ja, String en) {
        this.ja = ja;
        this.en = en;
    }

    public Text text() {
        return new Text(ja, en);
    }
}
