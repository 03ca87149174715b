package org.ryokin.csv.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A workbook's format for a cell. It adds what the author saw, such as an id's prefix or a month's last zero, and never
 * rounds a digit away.
 */
final class NumberFormat {
    private static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general|G/標準|e[-+]|.");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})(-?\\d{1,15}(?:\\.\\d{1,15})?)]");
    private static final Pattern ORNAMENT = Pattern.compile("[¥￥\\\\]|[\\s　]*(様|殿|御中)$");
    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)\\s*(?:[千百十]|(?:[km]|thousands?|millions?)(?![a-z])).*");
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final int MAX_CODE_LENGTH = 255;
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_466);

    static final NumberFormat GENERAL = new NumberFormat("");

    private final List<Section> sections = new ArrayList<>();

    NumberFormat(String code) {
        List<String> tokens = new ArrayList<>();
        for (String token : TOKEN.matcher(code.length() > MAX_CODE_LENGTH ? "" : code)
                .results()
                .map(MatchResult::group)
                .toList()) {
            if (token.equals(";")) {
                sections.add(new Section(tokens));
                tokens.clear();
            } else {
                tokens.add(token);
            }
        }
        sections.add(new Section(tokens));
    }

    /** A format that a file names by number alone. Those from 27 to 36 and 50 to 58 are Japanese Excel's. */
    static NumberFormat builtIn(int id) {
        return switch (id) {
            case 2, 4, 7, 8, 39, 40, 43, 44 -> new NumberFormat("0.00");
            case 9, 10 -> new NumberFormat("0%");
            case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> new NumberFormat("h:mm");
            default ->
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                        ? new NumberFormat("yyyy-mm-dd")
                        : GENERAL;
        };
    }

    String show(String text) {
        Section last = sections.get(sections.size() - 1);
        return last.forText && !text.isEmpty() ? last.literals.get(0) + text + last.suffix : text;
    }

    /** {@code dayZero} is the day from which the workbook counts its dates. */
    String show(BigDecimal stored, LocalDate dayZero) {
        BigDecimal number = stored.round(EXCEL_DIGITS).stripTrailingZeros();
        if ((long) number.precision() - number.scale() > EXCEL_DIGITS.getPrecision() || number.scale() > 30) {
            return String.format(Locale.ROOT, "%E", number);
        }
        for (Section section : sections) {
            if (section.applies.test(number)) {
                return section.dated || section.timed ? moment(number, section.dated, dayZero) : section.show(number);
            }
        }
        return number.toPlainString();
    }

    /** A date, a time or both, to the nearest minute of its own day. */
    static String moment(BigDecimal serial, boolean dated, LocalDate dayZero) {
        if (serial.signum() < 0 || serial.compareTo(LAST_SERIAL) >= 0) {
            return "########";
        }
        long seconds = serial.multiply(BigDecimal.valueOf(MINUTES_A_DAY * 60L))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        long minutes = (seconds + 30) / 60;
        if (minutes < MINUTES_A_DAY || (!dated && minutes == MINUTES_A_DAY)) {
            return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
        }
        LocalDateTime zero = dayZero.atStartOfDay();
        if (minutes % MINUTES_A_DAY != 0) {
            return zero.plusMinutes(minutes).toString();
        }
        return seconds < minutes * 60
                ? zero.plusSeconds(seconds).toString()
                : zero.plusMinutes(minutes).toLocalDate().toString();
    }

    /** One of the parts between a format's semicolons. */
    private static final class Section {
        /** The text before each place for a whole digit. */
        private final List<String> literals = new ArrayList<>();

        private final String suffix;
        private Predicate<BigDecimal> applies = number -> true;
        private int leastDigits;
        private int leastDecimals;
        private boolean percent;
        private boolean dated;
        private boolean timed;
        private boolean forText;

        /** How many places its last commas move the point to the left: three each. */
        private int shift;

        /** Whether it makes a fraction or a power of the number, or names a multiple. The number is then given as it is. */
        private boolean recast;

        Section(List<String> tokens) {
            StringBuilder text = new StringBuilder();
            boolean decimals = false;
            boolean monthOrMinute = false;
            int commas = 0;
            for (String token : tokens) {
                switch (token.toLowerCase(Locale.ROOT)) {
                    case "0", "#", "?", "@", "general", "g/標準" -> {
                        forText |= token.equals("@");
                        commas = 0;
                        if (decimals) {
                            leastDecimals += token.equals("0") ? 1 : 0;
                        } else {
                            leastDigits += token.equals("0") || leastDigits > 0 ? 1 : 0;
                            recast |= token.equals("?") && text.indexOf("/") >= 0;
                            literals.add(unadorned(text));
                            text.setLength(0);
                        }
                    }
                    case "." -> {
                        decimals = true;
                        shift += 3 * commas;
                        commas = 0;
                    }
                    case "," -> commas += literals.isEmpty() ? 0 : 1;
                    case "e+", "e-" -> recast = true;
                    case "y", "d", "g", "e" -> dated = true;
                    case "h", "s", "[h]", "[hh]" -> timed = true;
                    case "m" -> monthOrMinute = true;
                    default -> {
                        percent |= token.equals("%");
                        text.append(literal(token));
                    }
                }
            }
            dated |= monthOrMinute && !timed;
            shift += 3 * commas;
            forText &= !literals.isEmpty();
            suffix = unadorned(text);
            recast |=
                    literals.isEmpty() || (shift > 0 && MULTIPLE.matcher(suffix).matches());
        }

        /** A yen sign or an honorific is no part of a value. */
        private static String unadorned(CharSequence text) {
            return ORNAMENT.matcher(text).replaceAll("");
        }

        private String literal(String token) {
            Matcher condition = CONDITION.matcher(token);
            if (condition.matches()) {
                String signs = condition.group(1);
                BigDecimal bound = new BigDecimal(condition.group(2));
                applies = number -> signs.indexOf("<=>".charAt(Integer.signum(number.compareTo(bound)) + 1)) >= 0;
            }
            return token.length() == 1
                    ? token
                    : switch (token.charAt(0)) {
                        case '"' -> token.substring(1, token.length() - 1);
                        case '\\' -> token.substring(1);
                        case '[', '_', '*' -> "";
                        default -> token;
                    };
        }

        String show(BigDecimal number) {
            if (recast) {
                return number.toPlainString();
            }
            // 12,345 shown as 12 could be meant as either. 50 shown as 0.050 is plainly a change of unit.
            if (shift > leastDecimals && suffix.isBlank() && number.signum() != 0) {
                return Cells.SCALED;
            }
            BigDecimal size = number.abs().movePointRight((percent ? 2 : 0) - shift);
            String plain = (size.scale() > 0 || (shift > 0 && size.signum() != 0)
                            ? size.setScale(Math.max(size.scale(), leastDecimals))
                            : size)
                    .toPlainString();
            int point = plain.indexOf('.') < 0 ? plain.length() : plain.indexOf('.');
            StringBuilder shown = new StringBuilder("0".repeat(Math.max(0, leastDigits - point))).append(plain);
            int digits = Math.max(point, leastDigits);
            for (int place = literals.size() - 1; place > 0; place--) {
                shown.insert(Math.max(0, digits - (literals.size() - place)), literals.get(place));
            }
            // Zero is nothing in any unit, and files put it in the columns that do not apply.
            return ((number.signum() < 0 ? "-" : "") + literals.get(0) + shown + (number.signum() == 0 ? "" : suffix))
                    .strip();
        }
    }
}
