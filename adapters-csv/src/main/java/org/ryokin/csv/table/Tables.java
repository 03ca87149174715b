package org.ryokin.csv.table;

import java.io.BufferedInputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Opens a CSV, TSV or xlsx table, and finds its header. Every file of rows is read through here. */
public final class Tables {
    private static final int MAX_TITLE_ROWS = 50;

    private Tables() {}

    public static void read(InputFile file, Mapping mapping, Layout layout, Consumer<Table> reader) {
        file.read(raw -> {
            mapping.requireOnly(layout.columns());
            BufferedInputStream in = new BufferedInputStream(raw);
            in.mark(4);
            String magic = HexFormat.of().formatHex(in.readNBytes(4));
            in.reset();
            if (magic.equals("d0cf11e0")) {
                throw Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "古い形式（.xls）かパスワード付きのブックです。xlsx か CSV で保存し直してください。",
                        "This is an old .xls workbook, or one with a password. Save it again as xlsx or CSV.");
            }
            if (!magic.equals("504b0304")) {
                reader.accept(atHeader(new ReadAhead(new DelimitedRows(in, mapping.encoding())), mapping, layout));
                return;
            }
            try (Workbook book = new Workbook(in)) {
                reader.accept(onlyTable(book, mapping, layout));
            }
        });
    }

    /** Finds the one sheet that has the expected header. Refuses if several do, so that none is chosen silently. */
    private static Table onlyTable(Workbook book, Mapping mapping, Layout layout) {
        Map<String, Table> tables = new LinkedHashMap<>();
        Refusal first = InputFile.damaged();
        List<String> sheets = mapping.sheet() == null ? book.visibleSheets() : List.of(mapping.sheet());
        for (int i = sheets.size() - 1; i >= 0; i--) {
            try {
                tables.put(sheets.get(i), atHeader(book.rows(sheets.get(i)), mapping, layout));
            } catch (Refusal refusal) {
                first = first.code() == ErrorCode.LIMIT_EXCEEDED ? first : refusal;
            }
        }
        if (tables.size() > 1) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "シート {0} のどれも読めます。--sheet で1つ選んでください。",
                    "Each of the sheets {0} has such a table. Choose one with --sheet.",
                    sheets.stream()
                            .filter(tables::containsKey)
                            .map(Typed::quote)
                            .toList());
        }
        if (tables.isEmpty()) {
            throw first;
        }
        return tables.values().iterator().next();
    }

    private static Table atHeader(Iterator<Row> rows, Mapping mapping, Layout layout) {
        List<Row> above = new ArrayList<>();
        HeaderSearch search = new HeaderSearch(mapping, layout);
        while (above.size() <= MAX_TITLE_ROWS && rows.hasNext()) {
            Row row = rows.next();
            Optional<Header> header = search.endingAt(above, row);
            if (header.isPresent()) {
                Row under = rows.hasNext() ? rows.next() : null;
                Optional<Header> longer = under == null ? Optional.empty() : search.continuedBy(header.get(), under);
                if (longer.isPresent()) {
                    above.add(row);
                    return new Table(null, rows, longer.get(), above, layout);
                }
                return new Table(under, rows, header.get(), above, layout);
            }
            above.add(row);
        }
        Row likeliest = above.stream()
                .filter(row -> row.width() > 0)
                .min(Comparator.comparingInt(row -> -row.width()))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "ファイルが空です。必要な列: {0}。",
                        "The file is empty. It needs the columns {0}.",
                        layout.expected()));
        List<String> lacking = new Header(likeliest, mapping)
                .lackingOfMapping().stream().map(Typed::quote).toList();
        Problem problem = !lacking.isEmpty()
                ? Problem.of(
                        ErrorCode.INVALID_MAPPING,
                        "マッピングにある列 {0} が見出しにありません。",
                        "The header lacks {0}, which the mapping names.",
                        lacking)
                : Problem.of(
                        ErrorCode.INVALID_FILE,
                        "見出し行が見つかりません。必要な列: {0}。この行は {1} です。列名が違うなら、ryokin mapping で下書きを作り --mapping で指定してください。",
                        "No header row was found. It needs the columns {0}, but this row is {1}. For other names, draft a mapping with 'ryokin mapping', and give it with --mapping.",
                        layout.expected(),
                        Typed.quote(String.join(",", likeliest.cells())));
        throw problem.with("line", likeliest.line()).refusal();
    }
}
