package org.ryokin.domain.supply;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/**
 * One appliance at the premises.
 *
 * @param inputKva its rated input (入力); needed only where a discount's cap depends on it
 * @param volts its rated voltage; when not given, it is taken to be what the plan's terms require of the kind
 */
public record Equipment(
        EquipmentKind kind,
        @Nullable Exact inputKva,
        @Nullable Integer volts) {
    private static final Exact MAX_INPUT_KVA = Exact.of(100);

    public Equipment {
        if (inputKva != null && (inputKva.signum() <= 0 || inputKva.compareTo(MAX_INPUT_KVA) > 0)) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0}の入力 {1} kVA は範囲外です。0 より大きく {2} 以下の kVA で指定してください。",
                    "An input of {1} kVA for the {0} is out of range. Give kVA above 0 and up to {2}.",
                    kind.text(),
                    inputKva,
                    MAX_INPUT_KVA);
        }
        if (volts != null && volts != 100 && volts != 200) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "定格電圧は 100 か 200 です（指定: {0}）。",
                    "A rated voltage is 100 or 200, not {0}.",
                    volts);
        }
    }

    /** Reads {@code heat-pump-heater:3.4;other-heater:2:200V}. Commas may part the items too. */
    public static List<Equipment> parseAll(String text) {
        return Arrays.stream(Typed.plain(text).split("[;,、]", -1))
                .filter(item -> !item.isBlank())
                .map(Equipment::parse)
                .toList();
    }

    /** Reads {@code KIND}, {@code KIND:KVA} or {@code KIND:KVA:VOLTS}. */
    public static Equipment parse(String text) {
        String[] fields =
                Typed.plain(text).replace(" ", "").toLowerCase(Locale.ROOT).split(":", -1);
        if (fields.length > 3 || (fields.length == 3 && !fields[2].matches("\\d{1,3}v?"))) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0} は機器として読めません。heat-pump-heater:3.4 や other-heater:2:200V のように書いてください。",
                    "{0} is not equipment. Write it like heat-pump-heater:3.4 or other-heater:2:200V.",
                    Typed.quote(text));
        }
        return new Equipment(
                Coded.parse(EquipmentKind.class, fields[0]),
                fields.length < 2 || fields[1].isEmpty() ? null : Exact.parse(fields[1].replaceFirst("kva$", "")),
                fields.length < 3 ? null : Integer.valueOf(fields[2].replace("v", "")));
    }

    /** Whether this is rated at the voltage, as far as is known. */
    public boolean isRated(int required) {
        return volts == null || volts == required;
    }

    /** Whether two entries describe the same appliance. An entry with no voltage matches one at 200 V. */
    public boolean isSameAs(Equipment other) {
        return kind == other.kind && Objects.equals(inputKva, other.inputKva) && isRated(200) == other.isRated(200);
    }

    public Text text() {
        return Text.of(
                "{0}{1}{2}",
                "{0}{1}{2}",
                kind.text(),
                inputKva == null ? "" : " " + inputKva + " kVA",
                volts == null ? "" : " " + volts + " V");
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        String input = inputKva == null ? "" : inputKva.toString();
        if (volts != null) {
            return kind.code() + ":" + input + ":" + volts + "V";
        }
        return input.isEmpty() ? kind.code() : kind.code() + ":" + input;
    }
}
