package org.ryokin.csv.metering;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;

/**
 * A grid operator's message (OCCTO), at low or high voltage: monthly confirmed usage, or the preliminary values of a day
 * or a half hour.
 */
final class GridMessage {
    private static final Pattern NAME =
            Pattern.compile("(?i)W512[12]0\\d{8}(\\d{2})\\d{5}|W4[01]1[12]0\\d{12}(\\d{2})\\d{2}");

    /** The kind of message, in a name of the standard form. */
    private static final Pattern KIND_IN_NAME = Pattern.compile("(?i)W\\d(\\d{4})\\d{15}");

    /** The kinds that are read, by their 情報区分コード (JP00002). */
    private static final List<String> KINDS = List.of("0110", "0120", "1110", "1120", "1210", "1220");

    private static final Pattern HIGH_VOLTAGE_KIND = Pattern.compile("0?1[12]0|1210");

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
        Set<String> kind = new HashSet<>();
        file.read(in -> XmlElements.walk(in, encoding, (name, text, line) -> {
            if (Set.of("JP06116", "JP06401", "JP06423", "JP06405").contains(name)) {
                found.put(name, text);
            } else if (name.equals("JP00002")) {
                kind.add(text);
            }
            return found.isEmpty();
        }));
        int revision = NAME.matcher(file.name())
                .results()
                .reduce((outer, inner) -> inner)
                .map(name -> Integer.valueOf(name.group(1) != null ? name.group(1) : name.group(2)))
                .orElse(Block.UNNUMBERED);
        file.read(in -> {
            Matcher named = KIND_IN_NAME.matcher(file.shortName());
            if (named.lookingAt()) {
                requireKnown(named.group(1));
                kind.add(named.group(1));
            }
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
            ReadingLimit ofKind = kind.stream().anyMatch(HIGH_VOLTAGE_KIND.asMatchPredicate())
                    ? ReadingLimit.HIGH_VOLTAGE
                    : ReadingLimit.LOW_VOLTAGE;
            String day = found.get("JP06116");
            XmlElements.Listener message = day != null
                    ? new DailyMessage(
                            new DateCells(null).day(day), sinks.of(Quality.PRELIMINARY, revision), ofKind, faults)
                    : new MonthlyMessage(sinks.of(Quality.CONFIRMED, revision), ofKind, faults, warnings);
            XmlElements.walk(in, encoding, (name, text, line) -> {
                if (name.equals("JP00002") && !text.isEmpty()) {
                    requireKnown(text);
                }
                return message.ended(name, text, line);
            });
        });
    }

    /** Another kind, such as one for generation, may have the same elements and must not be taken for usage. */
    private static void requireKnown(String kind) {
        if (!KINDS.contains(kind) && !KINDS.contains("0" + kind)) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "情報区分 {0} のメッセージは読めません。読めるのは使用量のメッセージ（{1}）です。",
                    "A message of kind {0} cannot be read. The kinds that hold usage are {1}.",
                    Typed.quote(kind),
                    KINDS);
        }
    }

    /** A message's kWh as Wh. Its supply point may come later, so {@link #requireWithinLimit} follows. */
    static int wh(String kwh, ReadingLimit ofKind) {
        return Cells.halfHourWh(kwh, () -> kwh.contains(",") ? ofKind : ReadingLimit.HIGH_VOLTAGE);
    }

    /** A high-voltage message tells the voltage of a supply point that has no contract. */
    static void requireWithinLimit(ReadingSink values, String point, LocalDate day, int wh, ReadingLimit ofKind) {
        if (wh > HalfHours.MOST_WH
                && values.limit(
                                point,
                                day,
                                ofKind == ReadingLimit.HIGH_VOLTAGE ? ofKind : ReadingLimit.presumedOf(point))
                        == ReadingLimit.LOW_VOLTAGE) {
            throw Refusal.of(
                    ErrorCode.INVALID_USAGE,
                    "30分で {0} kWh は、低圧の上限 {1} kWh を超えています。高圧の供給地点なら、契約を高圧のプランにしてください。",
                    "{0} kWh in a half hour is past the low-voltage limit of {1} kWh. If the supply point is at high voltage, give it a contract on a high-voltage plan.",
                    Exact.of(wh, 1000),
                    HalfHours.MOST_WH / 1000);
        }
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
