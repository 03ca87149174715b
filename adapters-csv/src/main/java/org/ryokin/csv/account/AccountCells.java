package org.ryokin.csv.account;

import java.util.Map;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Cells;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Typed;

/** The cells of an account, as people write them and as spreadsheets leave them after taking them for numbers. */
final class AccountCells {
    private static final Map<String, InvoiceMode> INVOICE_MODES = Map.of(
            "個別", InvoiceMode.SEPARATE,
            "契約ごと", InvoiceMode.SEPARATE,
            "合算", InvoiceMode.COMBINED,
            "一括", InvoiceMode.COMBINED,
            "まとめ", InvoiceMode.COMBINED,
            "おまとめ", InvoiceMode.COMBINED);
    private static final Map<String, WayToPay> WAYS_TO_PAY = Map.of(
            "口座振替", WayToPay.DEBIT,
            "口振", WayToPay.DEBIT,
            "振込", WayToPay.TRANSFER,
            "銀行振込", WayToPay.TRANSFER,
            "カード", WayToPay.CARD,
            "クレジット", WayToPay.CARD,
            "クレジットカード", WayToPay.CARD,
            "払込票", WayToPay.SLIP,
            "コンビニ", WayToPay.SLIP);

    private AccountCells() {}

    /**
     * A postcode, with the zeros put back that a spreadsheet drops from the front.
     *
     * @param address which shows whether the postcode can begin with 0
     */
    static String postcode(String cell, String address, Runnable restored) {
        String text = digits(cell);
        if (text.matches("[1-9]\\d{4,5}") && ContactForms.mayHaveLeadingZero(address)) {
            restored.run();
            return ContactForms.postcode("0".repeat(7 - text.length()) + text);
        }
        return ContactForms.postcode(text);
    }

    /** A phone number, with the 0 or the + put back that a spreadsheet drops from the front. */
    static String phone(String cell, Runnable restored) {
        String text = digits(cell);
        String front = text.matches("[1-9]\\d{8,9}") ? "0" : text.matches("81[1-9]\\d{8,9}") ? "+" : "";
        String number = ContactForms.phone(front + text);
        if (!front.isEmpty()) {
            restored.run();
        }
        return number;
    }

    static String payerCode(String cell) {
        return ContactForms.payerCode(digits(cell));
    }

    static InvoiceMode invoiceMode(String cell) {
        InvoiceMode mode = INVOICE_MODES.get(Typed.plain(cell).replaceFirst("請求$", ""));
        return mode != null ? mode : Coded.parse(InvoiceMode.class, cell);
    }

    static WayToPay wayToPay(String cell) {
        WayToPay way = WAYS_TO_PAY.get(Typed.plain(cell).replaceFirst("払い$", ""));
        return way != null ? way : Coded.parse(WayToPay.class, cell);
    }

    /** The cell without what a number's format adds. Refuses one that has lost digits. */
    private static String digits(String cell) {
        String text = Cells.identifier(cell);
        if (text.matches("\\d(\\.\\d+)?[eE]\\+\\d+")) {
            throw Node.fault(
                            "表計算ソフトで数値に変換され、桁が失われています。列を文字列にして出力し直してください。",
                            "A spreadsheet has turned this into a number, and lost digits. Export it again, with the column formatted as text.")
                    .refusal();
        }
        return text.matches("(\\d+|[1-9]\\d{0,2}(,\\d{3})+)(\\.00?)?") ? text.replaceAll(",|\\.0+$", "") : text;
    }
}
