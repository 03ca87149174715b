package org.ryokin.csv.contract;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Layout;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.EquipmentKind;

/** The columns of a table of contracts: our own names, and the Japanese headers that are commonly used. */
public final class ContractColumns {
    public static final Column ID = Column.of(
            "contract_id",
            "契約番号",
            "契約ID",
            "契約No",
            "契約コード",
            "ご契約番号",
            "お客さま番号",
            "お客様番号",
            "需要家番号",
            "顧客番号",
            "contract no",
            "contract number",
            "contract",
            "お客さまNo",
            "お客様No",
            "顧客No");
    static final Column NAME = Column.of(
            "customer_name",
            "契約名義",
            "ご契約名義",
            "契約者名",
            "契約者氏名",
            "契約者",
            "需要者名",
            "需要家名",
            "お客さま名",
            "お客様名",
            "顧客名",
            "氏名",
            "名義",
            "customer",
            "name");
    static final Column SUPPLY_POINT =
            Column.of("supply_point", "供給地点特定番号", "供給地点番号", "地点番号", "供給地点", "supply point number", "supply point id");
    static final Column PLAN =
            Column.of("plan", "契約種別", "料金プラン", "プラン", "プラン名", "料金メニュー", "契約プラン", "メニュー", "plan id", "tariff");
    static final Column CAPACITY = Column.of("capacity", "契約容量", "ご契約容量", "契約電流/容量", "契約電流・容量", "容量");
    static final Column AMPERES = Column.of("amperes", "契約電流", "契約アンペア", "契約アンペア数", "アンペア", "アンペア数");
    static final Column START = Column.of("start_date", "供給開始日", "需給開始日", "契約開始日", "使用開始日", "供給開始年月日", "開始日", "start");
    static final Column READING_DAY = Column.of("reading_day", "検針日", "基本検針日", "基準検針日", "計量日");
    static final Column EQUIPMENT = Column.of("equipment", "機器", "対象機器", "設備");
    static final Column END = Column.of("end_date", "消滅日", "廃止日", "供給終了日", "需給終了日", "契約終了日", "解約日", "終了日", "適用終了日");
    static final Column INCLUDE_END_DAY = Column.of("include_end_day");
    static final Column VALID_FROM = Column.of("valid_from", "適用開始日", "適用日", "変更日", "異動日");
    static final Column FIRST_BILL_MONTH = Column.of("first_bill_month", "請求開始月");
    static final Column READING_DATES = Column.of("reading_dates");
    static final Column READING_DAYS = Column.of("reading_days");
    static final Column AWAITING = Column.of("awaiting_confirmation");
    static final Column LEVY_RELIEF = Column.of("levy_relief");
    static final Column OPTIONS = Column.of("options", "オプション");
    static final Column POWER_FACTOR = Column.of("power_factor", "力率");
    static final Column FACTS = Column.of("facts");
    static final Column ACCOUNT = Column.of("account_id", "アカウント番号", "アカウントID", "請求先番号", "請求先ID", "請求先コード");
    static final Column SITE = Column.of("site_address", "需要場所", "需要場所住所", "供給地点住所", "使用場所", "ご使用場所");

    static final Column RATES = Column.of("rates", "個別単価", "特約単価", "negotiated rates");
    static final Column STANDBY = Column.of("standby", "予備電力");
    static final Column READ_ON_FIRST = Column.of("read_on_first", "繰上検針", "繰り上げ検針", "繰上げ検針");
    static final Column EARLIER_DEMAND = Column.of("earlier_demand", "過去の最大需要電力", "過去最大需要電力", "最大需要電力実績");
    static final Column SCHEDULE_CODE = Column.of("schedule_code", "検針日程コード", "日程コード");
    static final Column DUE_RULE = Column.of("due_rule", "支払期日規則", "支払期日の規則");

    /** A column for each kind of equipment, holding its input in kVA. */
    static final Map<EquipmentKind, Column> BY_KIND = Collections.unmodifiableMap(Arrays.stream(EquipmentKind.values())
            .collect(Collectors.toMap(
                    kind -> kind,
                    kind -> Column.of(
                            kind.code(),
                            kind.text().ja(),
                            kind.text().ja() + "容量",
                            kind.text().en()),
                    (a, b) -> a,
                    () -> new EnumMap<>(EquipmentKind.class))));

    static final List<Column> DATED = List.of(START, END, VALID_FROM, FIRST_BILL_MONTH);

    /** Our own layout, as it is exported. */
    static final List<Column> OWN = List.of(
            ID,
            NAME,
            SUPPLY_POINT,
            PLAN,
            CAPACITY,
            START,
            READING_DAY,
            EQUIPMENT,
            END,
            INCLUDE_END_DAY,
            VALID_FROM,
            FIRST_BILL_MONTH,
            READING_DAYS,
            READING_DATES,
            LEVY_RELIEF,
            OPTIONS,
            AWAITING,
            FACTS,
            POWER_FACTOR);

    /** The columns that end an export. */
    static final List<Column> BUSINESS =
            List.of(RATES, STANDBY, READ_ON_FIRST, EARLIER_DEMAND, SCHEDULE_CODE, DUE_RULE);

    /** The column of a rejects file that says why a row was skipped. It is ignored when that file is imported again. */
    static final Column FAULT = Column.of("ryokin_fault");

    public static final Layout LAYOUT = Layout.needing(
            List.of(ID, NAME, SUPPLY_POINT, PLAN, START),
            Stream.of(OWN, BUSINESS, List.of(ACCOUNT, SITE, AMPERES, FAULT), BY_KIND.values())
                    .flatMap(Collection::stream)
                    .toList());

    private ContractColumns() {}

    /** Reads an account's id, which a spreadsheet mangles as it does a contract's. {@code dated} says that the cell is a date. */
    @Internal
    public static String accountId(String cell, boolean dated) {
        return ContractCells.id(cell, dated, "アカウント番号");
    }
}
