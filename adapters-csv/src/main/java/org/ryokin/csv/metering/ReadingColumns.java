package org.ryokin.csv.metering;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ryokin.application.document.Node;
import org.ryokin.application.metering.MeterReadings;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.Layout;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** The columns of tables of readings, and how the layouts are told apart. */
public final class ReadingColumns {
    static final Column SUPPLY_POINT = Column.of("supply_point", "供給地点特定番号", "供給地点番号", "地点番号", "供給地点");
    static final Column DATE = Column.of("date", "年月日", "日付", "計量日", "取得年月日", "day");
    static final Column START = Column.of("start", "開始日時", "開始時刻", "start time");
    static final Column END = Column.of("end", "終了日時", "終了時刻", "end time");

    /** A time, or a date and time, whose header does not say whether it is the start or the end of the half hour. */
    static final Column TIME = Column.of("time", "日時", "時刻", "計測日時", "時間帯", "時間", "timestamp", "datetime");

    /** The half hour's number in its day, from 1. */
    static final Column SLOT = Column.of("slot", "時刻コード", "コマ", "コマ番号");

    static final Column KWH = new Column(
            "kwh",
            Stream.concat(
                            Stream.of("", "kwh", "wh", "(単位:kwh)", "(単位:wh)", "(kwh/30分)", "(wh/30分)")
                                    .flatMap(unit -> Stream.of(
                                                    "使用量", "ご使用量", "電力量", "使用電力量", "30分電力量", "usage", "energy")
                                            .map(name -> name + unit)),
                            Stream.of("wh"))
                    .toList());

    /** The unit of a row's values. */
    static final Column UNIT = Column.of("unit", "単位", "計量単位", "使用量単位", "電力量単位", "units", "uom");

    static final Column METER =
            Column.of("meter", "計器番号", "計器ID", "計器No", "計器No.", "計量器番号", "メーター番号", "メータ番号", "meter number", "meter id");

    static final Column MULTIPLIER = Column.of("multiplier", "乗率", "計器乗率", "倍率", "乗率(倍)", "meter multiplier");

    /** In a wide table whose headers are not times, the first of the 48 columns. Only a mapping names it. */
    static final Column FIRST_VALUE = Column.of("first_value");

    private static final Pattern RANGE = Pattern.compile("[-~〜]");
    private static final Pattern EXPONENT = Pattern.compile("\\d(\\.\\d+)?E\\+\\d+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");
    private static final Pattern QUALIFIER = Pattern.compile(
            "乗率|倍率|係数|変成比|変流比|単位|方向|潮流|(?:計量|データ|順逆|値)(?:区分|種別)|欠測|推定|品質|factor|scale|multipl|direction|quality|estimated");
    private static final Pattern USAGE = Pattern.compile("使用量|電力量|kwh|usage");
    private static final Pattern OTHER_THAN_USAGE = Pattern.compile("[合累日月]計|売電|発電|前[年月日]|total|export");
    private static final int MAX_METER_LENGTH = 64;

    public static final Layout LAYOUT = new Layout(
            List.of(SUPPLY_POINT, DATE, START, END, TIME, SLOT, KWH, FIRST_VALUE, UNIT, METER, MULTIPLIER),
            header -> isHourly(header) || isWide(header) || isLong(header),
            new Text(
                    "supply_point,date,00:00,…,23:30（横持ち）または supply_point,start,kwh（縦持ち）",
                    "supply_point,date,00:00,...,23:30 (wide) or supply_point,start,kwh (long)"));

    private ReadingColumns() {}

    static boolean isHourly(Header header) {
        return header.keys().contains("0-1時") && header.keys().contains("23-24時");
    }

    static boolean isWide(Header header) {
        return header.has(DATE)
                && (header.has(FIRST_VALUE) || header.keys().stream().anyMatch(key -> startOf(key) >= 0));
    }

    /** Whether a column that is not read could change what the values mean, or hold more of them. */
    static boolean bearsOnValues(Header header, String key) {
        return QUALIFIER.matcher(key).find()
                || (USAGE.matcher(key).find() && !OTHER_THAN_USAGE.matcher(key).find() && !isWide(header));
    }

    private static boolean isLong(Header header) {
        return header.has(KWH) && Stream.of(DATE, START, END, TIME).anyMatch(header::has);
    }

    /**
     * The minutes from midnight at which a header such as {@code 0:30} or {@code 0:30~1:00} starts; -1 if it is not a
     * time.
     */
    static int startOf(String key) {
        return DateCells.minutes(RANGE.split(key, 2)[0].strip());
    }

    static boolean isRange(String text) {
        return startOf(text) >= 0 && RANGE.matcher(text).find();
    }

    /** A meter's number, in a form that a spreadsheet's dropping of leading zeros does not change. */
    static String meter(String cell) {
        if (Cells.isBlank(cell)) {
            return MeterReadings.WHOLE;
        }
        String number = Cells.identifier(cell).toUpperCase(Locale.ROOT);
        if (number.length() > MAX_METER_LENGTH || EXPONENT.matcher(number).matches()) {
            throw Node.fault(
                            "{0} は計器番号として読めません。{1} 文字以内の文字列として出力し直してください。",
                            "{0} cannot be read as a meter's number. Export it again as text of at most {1} characters.",
                            Typed.quote(cell),
                            MAX_METER_LENGTH)
                    .refusal();
        }
        return LEADING_ZEROS.matcher(number).replaceFirst("");
    }

    static Refusal offTheHalfHour(String text) {
        return Refusal.of(
                ErrorCode.INVALID_FILE,
                "{0} は00分または30分ではありません。30分値が必要です。",
                "{0} is not on the hour or half hour. Half-hourly values are needed.",
                Typed.quote(text));
    }
}
