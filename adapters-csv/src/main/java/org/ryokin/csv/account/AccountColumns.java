package org.ryokin.csv.account;

import java.util.List;
import java.util.stream.Stream;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Layout;
import org.ryokin.domain.common.Internal;

/** The columns of a table of accounts: our own names, and the Japanese headers that are commonly used. */
@Internal
public final class AccountColumns {
    static final Column ID =
            Column.of("account_id", "アカウント番号", "アカウントID", "請求先番号", "請求先ID", "請求先コード", "お客さま番号", "お客様番号", "顧客番号");
    static final Column NAME = Column.of("name", "請求先名", "請求先名義", "名義", "氏名", "お客さま名", "お客様名", "顧客名", "account name");
    static final Column KANA = Column.of("kana", "フリガナ", "ふりがな", "カナ", "氏名カナ", "名義カナ", "カナ氏名");
    static final Column POSTCODE = Column.of("postcode", "郵便番号", "〒", "postal code", "zip");
    static final Column ADDRESS = Column.of("address", "送付先住所", "請求先住所", "住所");
    static final Column EMAIL = Column.of("email", "メールアドレス", "メール", "Eメール", "email address");
    static final Column PHONE = Column.of("phone", "電話番号", "電話", "tel", "phone number");
    static final Column INVOICE = Column.of("invoice", "請求書", "請求方法");
    static final Column PAYER_CODE = Column.of("payer_code", "振込依頼人コード", "依頼人コード");
    static final Column WAY_TO_PAY = Column.of("way_to_pay", "支払方法", "お支払方法", "支払い方法", "お支払い方法", "payment method");
    static final Column NAME_FROM = Column.of("name_from", "名義変更日");

    /** Our own layout, as it is exported. */
    static final List<Column> OWN =
            List.of(ID, NAME, KANA, POSTCODE, ADDRESS, EMAIL, PHONE, INVOICE, PAYER_CODE, WAY_TO_PAY);

    public static final Layout LAYOUT = Layout.needing(
            List.of(ID, NAME), Stream.concat(OWN.stream(), Stream.of(NAME_FROM)).toList());

    private AccountColumns() {}
}
