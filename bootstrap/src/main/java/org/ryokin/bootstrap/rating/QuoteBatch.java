package org.ryokin.bootstrap.rating;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.application.metering.Readings;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.application.rating.QuoteRequestDocument;
import org.ryokin.application.rating.Quotes;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.csv.json.JsonLines;
import org.ryokin.csv.metering.ReadingsFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** Answers a file of quote requests, with one line of output for each request. */
final class QuoteBatch {
    private static final int MAX_CACHED_FILES = 32;

    private record ReadingsSource(Path file, @Nullable String supplyPoint) {}

    private final Terminal terminal;
    private final Quotes quotes;
    private final Path requests;
    private final Mapping mapping;
    private final Json json = new JacksonJson();
    private final Map<ReadingsSource, Readings> opened = new HashMap<>();
    private int answered;
    private int refused;

    QuoteBatch(Terminal terminal, Quotes quotes, Path requests, Mapping mapping) {
        this.mapping = mapping;
        this.terminal = terminal;
        this.quotes = quotes;
        this.requests = requests;
    }

    int run() {
        try (InputStream in = requests.toString().equals("-") ? terminal.in() : Files.newInputStream(requests)) {
            JsonLines.read(in, json, this::answer);
        } catch (IOException e) {
            throw FileFaults.unreadable(requests, e);
        } catch (Refusal refusal) {
            throw FileFaults.in(requests, refusal);
        }
        if (answered == 0) {
            throw FileFaults.in(
                    requests, Refusal.of(ErrorCode.INVALID_FILE, "リクエストが1行もありません。", "There are no requests in it."));
        }
        if (refused > 0) {
            terminal.tell(Text.of("{1} 件中 {0} 件は計算できませんでした。", "{0} of {1} requests were refused.", refused, answered));
        }
        return refused == 0 ? Terminal.DONE : Terminal.REFUSED;
    }

    private void answer(int line, Supplier<Node> value) {
        Tree result = new Tree().andNullable("id", null);
        try {
            Node request = value.get();
            result.and("id", request.peek("id").orElse(null));
            result.andAll(CalculationDocument.of(
                    quotes.quote(QuoteRequestDocument.read(request, this::open)), terminal.language()));
        } catch (Refusal refusal) {
            refused++;
            result.and("error", RefusalDocument.of(refusal, terminal.language()).and("requestLine", line));
        }
        answered++;
        terminal.print(json.write(result));
    }

    private Readings open(String path, @Nullable String supplyPoint) {
        if (opened.size() > MAX_CACHED_FILES) {
            opened.clear();
        }
        try {
            ReadingsSource source = new ReadingsSource(requests.resolveSibling(path), supplyPoint);
            return opened.computeIfAbsent(
                    source,
                    key -> new ReadingsFile(
                            key.file,
                            key.supplyPoint == null ? mapping : mapping.withFixed("supply_point", key.supplyPoint)));
        } catch (InvalidPathException e) {
            throw Refusal.of(
                    ErrorCode.UNREADABLE_FILE, "{0} はパスとして使えません。", "{0} is not a usable path.", Typed.quote(path));
        }
    }
}
