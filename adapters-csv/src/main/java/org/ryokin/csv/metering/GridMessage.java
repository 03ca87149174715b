package org.ryokin.csv.metering;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;

/** A grid operator's message (OCCTO): monthly confirmed usage, or a day's preliminary values. */
final class GridMessage {
    private static final Pattern NAME =
            Pattern.compile("(?i)W51220\\d{8}(\\d{2})\\d{5}|W41120\\d{8}0000(\\d{2})\\d{4}");

    /** Gives the sink for a message's readings, once their quality and revision are known. */
    interface SinkFactory {
        ReadingSink of(Quality quality, int revision);
    }

    private GridMessage() {}

    static void read(
            InputFile file,
            @Nullable Charset encoding,
            SinkFactory sinks,
            Consumer<Problem> faults,
            Consumer<Problem> warnings) {
        // Elements come in any order, so a daily message's date is looked for first.
        Map<String, String> found = new HashMap<>();
        file.read(in -> XmlElements.walk(in, encoding, (name, text, line) -> {
            if (Set.of("JP06116", "JP06401", "JP06423", "JP06405").contains(name)) {
                found.put(name, text);
            }
            return found.isEmpty();
        }));
        int revision = NAME.matcher(file.name())
                .results()
                .reduce((outer, inner) -> inner)
                .map(name -> Integer.valueOf(name.group(1) != null ? name.group(1) : name.group(2)))
                .orElse(Block.UNNUMBERED);
        file.read(in -> {
            if (found.isEmpty()) {
                throw Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "月間確定使用量（JP06401）でも日毎30分電力量（JP06116）でもない XML です。",
                        "This XML is neither a monthly message (JP06401) nor a daily one (JP06116).");
            }
            if (revision == Block.UNNUMBERED) {
                warnings.accept(Problem.of(
                        ErrorCode.INVALID_FILE,
                        "ファイル名から更新番号が分からないため、最新のものとして扱います。",
                        "The file's name gives no revision, so it is taken as the latest."));
            }
            String day = found.get("JP06116");
            XmlElements.walk(
                    in,
                    encoding,
                    day != null
                            ? new DailyMessage(
                                    new DateCells(null).day(day), sinks.of(Quality.PRELIMINARY, revision), faults)
                            : new MonthlyMessage(sinks.of(Quality.CONFIRMED, revision), faults, warnings));
        });
    }

    /** Runs one step of reading. A refusal is reported as a fault at the given element and line, and gives false. */
    static boolean attempt(String element, int line, Consumer<Problem> faults, Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                throw refusal;
            }
            refusal.problems()
                    .forEach(problem -> faults.accept(problem.with("line", line).with("field", element)));
        }
        return true;
    }

    /** Converts a time code (1 to 48) to the index of its half hour (0 to 47). */
    static int halfHour(@Nullable String code) {
        if (code == null
                || !code.matches("\\d{1,4}")
                || Integer.parseInt(code) < 1
                || Integer.parseInt(code) > HalfHours.PER_DAY) {
            throw Node.fault(
                            "時刻コード（JP06219）は 1〜48 です（指定: {0}）。",
                            "A time code (JP06219) is from 1 to 48, not {0}.", Typed.quote(String.valueOf(code)))
                    .refusal();
        }
        return Integer.parseInt(code) - 1;
    }

    static Refusal lacking(String element) {
        return Node.fault("{0} がありません。", "{0} is missing.", element).refusal();
    }
}
