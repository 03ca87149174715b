package org.ryokin.csv.metering;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.HalfHours;

/** A few days of one meter's readings, written in any of the layouts, encodings and containers that are read. */
record Saved(Days days, List<Integer> wh) {
    static final String POINT = "0100000000000000000002";

    enum Form {
        WIDE,
        LONG,
        PORTAL_WIDE,
        PORTAL_LONG,
        BY_TIME_CODE_IN_WH,
        MONTHLY_MESSAGE,
        DAILY_MESSAGE,
        SHEET_WIDE,
        SHEET_LONG
    }

    static Saved random(Random random, Form form) {
        LocalDate from = LocalDate.of(2023, 12, 30).plusDays(random.nextInt(70));
        Days days = new Days(from, from.plusDays(form == Form.DAILY_MESSAGE ? 1 : 1 + random.nextInt(3)));
        return new Saved(
                days,
                IntStream.range(0, days.count() * 48)
                        .mapToObj(i -> random.nextInt(20) == 0 ? HalfHours.MISSING : random.nextInt(12_000))
                        .toList());
    }

    byte[] bytes(Form form, Random random) throws IOException {
        if (form == Form.SHEET_WIDE || form == Form.SHEET_LONG) {
            return sheet(form == Form.SHEET_WIDE);
        }
        String text = text(form).replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
        return (random.nextBoolean() ? text : text.replace(',', '\t'))
                .getBytes(Charset.forName(List.of("UTF-8", "windows-31j", "UTF-16", "x-UTF-16LE-BOM")
                        .get(random.nextInt(4))));
    }

    /** As they are, gzipped, zipped, or both. */
    static byte[] packed(byte[] bytes, int how) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (how == 0) {
            return bytes;
        }
        if (how == 1) {
            try (OutputStream gzip = new GZIPOutputStream(out)) {
                gzip.write(bytes);
            }
        } else {
            try (ZipOutputStream zip = new ZipOutputStream(out, Charset.forName("windows-31j"))) {
                zip.putNextEntry(new ZipEntry("__MACOSX/._x"));
                zip.putNextEntry(new ZipEntry("使用量/data"));
                zip.write(packed(bytes, how - 2));
            }
        }
        return out.toByteArray();
    }

    String text(Form form) {
        return switch (form) {
            case WIDE ->
                "supply_point,date" + slots(i -> "," + HalfHours.time(i)) + "\n"
                        + eachDay(d -> POINT + "," + day(d) + slots(i -> "," + kwh(d, i, "")) + "\n");
            case LONG ->
                "supply_point,start,kwh\n"
                        + eachDay(d -> slots(
                                i -> POINT + "," + day(d) + "T" + HalfHours.time(i) + "," + kwh(d, i, "") + "\n"));
            case PORTAL_WIDE ->
                "30分電力量\n年月日,供給地点特定番号,ご契約名義"
                        + slots(i -> "," + HalfHours.time(i) + "～" + HalfHours.time(i + 1) + "(kWh)") + ",備考\n"
                        + eachDay(d -> compact(d) + "," + POINT + ",見本 髙子" + slots(i -> "," + kwh(d, i, "")) + ",\n");
            case PORTAL_LONG ->
                "供給地点特定番号,年月日,曜日,ご使用量\n"
                        + eachDay(
                                d -> slots(i -> POINT + "," + day(d).toString().replace('-', '/') + " "
                                        + HalfHours.time(i + 1) + ",月," + kwh(d, i, "---") + "\n"));
            case BY_TIME_CODE_IN_WH ->
                "地点番号,日付,時刻コード,使用量(Wh)\n"
                        + eachDay(d -> slots(i -> POINT + "," + compact(d) + "," + (i + 1) + ","
                                + (wh.get(d * 48 + i) < 0 ? "" : wh.get(d * 48 + i)) + "\n"));
            case MONTHLY_MESSAGE ->
                message("<JPM00010><JPMR00010><JPM00013>"
                        + eachDay(d -> "<JPMR00013><JPM00014>"
                                + slots(i -> "<JPMR00014>" + tag("JP06424", kwh(d, i, "")) + tag("JP06219", i + 1)
                                        + "</JPMR00014>\n")
                                + "</JPM00014>" + tag("JP06423", compact(d)) + "</JPMR00013>")
                        + "</JPM00013>" + tag("JP99999", "見本") + tag("JP06400", POINT) + "</JPMR00010></JPM00010>"
                        + tag("JP06401", "202401"));
            case DAILY_MESSAGE ->
                message("<JPM00010>"
                        + slots(i -> "<JPMR00010><JPM00011>" + meters(wh.get(i)) + "</JPM00011>"
                                + tag("JP06219", String.format(Locale.ROOT, "%02d", i + 1)) + "</JPMR00010>\n")
                        + "</JPM00010>" + tag("JP06116", compact(0)));
            default -> throw new IllegalArgumentException();
        };
    }

    /** Two meters that add up to the value, or one of which was not collected. */
    private static String meters(int wh) {
        return IntStream.of(1, 2)
                .mapToObj(meter -> "<JPMR00011>" + tag("JP06400", POINT) + tag("JP06121", meter)
                        + tag("JP06122", wh < 0 && meter == 2 ? 1 : 0)
                        + tag("JP06125", Exact.of(wh < 0 ? 5 : meter == 1 ? wh / 3 : wh - wh / 3, 1000))
                        + "</JPMR00011>")
                .collect(joining());
    }

    /** With real dates and times in its cells, and floating point's noise in its numbers. */
    private byte[] sheet(boolean wide) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", null)) {
            book.newWorksheet("説明").value(0, 0, "これは見本です");
            Worksheet sheet = book.newWorksheet("データ");
            sheet.value(1, 0, "supply_point");
            sheet.value(1, 1, wide ? "date" : "start");
            if (!wide) {
                sheet.value(1, 2, "kwh");
            }
            for (int i = 0; i < wh.size(); i++) {
                int row = 2 + (wide ? i / 48 : i);
                if (wide && i < 48) {
                    sheet.value(1, 2 + i, i / 48.0);
                    sheet.style(1, 2 + i).format("h:mm").set();
                }
                sheet.value(row, 0, POINT);
                sheet.value(
                        row,
                        1,
                        ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), day(i / 48)) + (wide ? 0 : i % 48 / 48.0));
                sheet.style(row, 1)
                        .format(wide ? "[$-411]ggge\"年\"m\"月\"d\"日\"".replace("\"", "&quot;") : "yyyy/m/d h:mm")
                        .set();
                if (wh.get(i) >= 0) {
                    sheet.value(row, wide ? 2 + i % 48 : 2, wh.get(i) * 0.001);
                }
            }
        }
        return out.toByteArray();
    }

    private static String message(String body) {
        return "<?xml version=\"1.0\"?>\n<SBD-MSG><JPMGRP><JPTRM>" + body + "</JPTRM></JPMGRP></SBD-MSG>";
    }

    private static String tag(String name, Object value) {
        return value.equals("") ? "" : "<" + name + ">" + value + "</" + name + ">";
    }

    private String kwh(int day, int slot, String missing) {
        return wh.get(day * 48 + slot) < 0
                ? missing
                : Exact.of(wh.get(day * 48 + slot), 1000).toString();
    }

    private LocalDate day(int index) {
        return days.from().plusDays(index);
    }

    private String compact(int index) {
        return day(index).toString().replace("-", "");
    }

    private String eachDay(IntFunction<String> text) {
        return IntStream.range(0, days.count()).mapToObj(text).collect(joining());
    }

    private static String slots(IntFunction<String> text) {
        return IntStream.range(0, 48).mapToObj(text).collect(joining());
    }
}
