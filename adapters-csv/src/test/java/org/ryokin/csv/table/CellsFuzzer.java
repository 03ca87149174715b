package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ryokin.domain.supply.Capacity;

/** Fuzzes dates, numbers and a workbook's formats. An input is a cell, a form feed, and a format. */
public final class CellsFuzzer {

    private CellsFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
    }

    public static List<byte[]> seeds() {
        return Fuzzing.utf8(
                "令和6年12月",
                "R5.7.10",
                "5061210",
                "2024年5月10日(金)",
                "10/12/2024 1:30 PM",
                "10-Dec-24",
                "Dec-24",
                "2024-04-01T24:00:00+09:00",
                "¥25,169-",
                "(1,200.50)",
                "▲１２円",
                "=\"00101\"",
                "2.0E+20",
                "８ｋＶＡ",
                "45383.5\f[$-411]ggge\"年\"m\"月\"d\"日\" h:mm",
                "-1234.5\f[>=100]#,##0.00_);\\(0%\\);\"C-\"0000;@\"様\"");
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        String[] parts = (new String(bytes, UTF_8) + "\f").split("\f", -1);
        String cell = parts[0];
        List<Consumer<String>> readers = new ArrayList<>(List.of(
                Cells::amount, Cells::yen, Cells::number, Cells::halfHourWh, DateCells::minutes, Capacity::parse));
        List<DateOrder> orders = List.of(DateOrder.values());
        for (DateOrder order : new DateOrder[] {null, orders.get(bytes.length % orders.size())}) {
            DateCells dates = new DateCells(order);
            readers.addAll(List.of(dates::day, dates::dayOfEvent, dates::month, dates::moment));
        }
        readers.forEach(reader -> Fuzzing.onlyRefuses(() -> reader.accept(cell)));
        NumberFormat format = new NumberFormat(parts[1]);
        format.show(cell);
        if (cell.matches("-?\\d{1,40}(\\.\\d{1,40})?(E-?\\d{1,9})?")) {
            format.show(new BigDecimal(cell), DateCells.SERIAL_ZERO);
        }
    }
}
