package org.ryokin.bootstrap.serving;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.tariff.BusinessDays;

/** Gives the demo's customers their details, their ways to pay, and each situation that a clerk meets. Each step is safe to repeat. */
final class DemoCustomers {
    /** Contracts by their place in the portfolio. The 29th, 59th and 89th move out. */
    static final int CORRECTED = 2;

    static final int WITH_GAP = 6;
    static final int WITH_SPIKE = 10;
    static final int WITHOUT_PRICES = 11;
    private static final List<Integer> SHOPS = List.of(3, 4, 5);
    private static final List<Integer> WAITING_SHOPS = List.of(WITH_GAP, 7);
    private static final int WITH_ARREARS = 8;
    private static final int WITH_FEE = 9;
    private static final int PREPAID = 12;
    private static final int WAIVED = 13;
    private static final int RENAMED = 14;
    private static final int OVERDUE = 15;
    private static final int REBATED = 16;
    private static final int DEBIT_FAILS = 20;
    private static final int LEFT_IN_CREDIT = 29;
    private static final int LEFT_PAYING_LATE = 59;
    private static final int LEFT_UNPAID = 89;
    private static final int DAYS_LATE = 25;

    private static final BankAccount BANK =
            new BankAccount("9999", "ﾐﾎﾝ", "001", "ﾎﾝﾃﾝ", BankAccount.Type.ORDINARY, "1234567", "ﾐﾎﾝ");

    private final Platform platform;
    private final int size;
    private final Author author;

    DemoCustomers(Platform platform, int size, Author author) {
        this.platform = platform;
        this.size = size;
        this.author = author;
    }

    /** Before the first bill. */
    void moveIn() {
        platform.statements().set(new InvoiceIssuer("見本電力（架空）", "見本県見本市電力町1-1", "お客さまセンター 000-000-0000", null), author);
        platform.invoices().instructions().set("見本銀行 本店 普通 7654321 ミホンデンリョク", author);
        platform.debits().set(new Collector("0000000042", BANK), author);
        combine("A-0001", "株式会社見本商店", "ミホンショウテン", SHOPS);
        combine("A-0002", "有限会社見本食堂", "ミホンショクドウ", WAITING_SHOPS);
        platform.accounts()
                .find(IntStream.range(0, size)
                        .filter(index -> !isShop(index))
                        .mapToObj(this::id)
                        .toList())
                .forEach((id, account) -> platform.accounts()
                        .changes()
                        .correct(
                                id,
                                revision -> true,
                                new AccountDetails(
                                        account.names().latest(), contact("ミホン", id), InvoiceMode.SEPARATE, null, null),
                                author));
        platform.mandates()
                .setAll(
                        IntStream.range(0, size)
                                .filter(DemoCustomers::isDebited)
                                .mapToObj(this::id)
                                .toList(),
                        BANK,
                        author);
        adjust(WITH_ARREARS, Adjustment.Kind.OPENING_BALANCE, 12_340, "旧システムからの未収残高");
    }

    /** Before the last month is billed. */
    void beforeLastBills() {
        adjust(WITH_FEE, Adjustment.Kind.CHARGE, 330, "支払証明書の発行手数料");
        adjust(REBATED, Adjustment.Kind.CREDIT, 11_000, "長時間の停電のお詫び");
        long interest = platform.receivables().ledger(id(WAIVED)).unclaimedInterest();
        if (interest > 0) {
            adjust(WAIVED, Adjustment.Kind.WAIVER, interest, "入院中だったため");
        }
        long unpaid = platform.receivables().ledger(id(LEFT_UNPAID)).overdue(today());
        if (unpaid > 0) {
            adjust(LEFT_UNPAID, Adjustment.Kind.WRITE_OFF, unpaid, "転居先が不明のため");
        }
        platform.accounts().changes().changeName(id(RENAMED), revision -> true, today(), "見本 継子", "ミホン ツギコ", author);
    }

    /** After the last month is billed. */
    void afterLastBills() {
        platform.payments().record(new Payment(id(PREPAID), null, today(), 60_000, "demo-prepayment"), author);
        platform.payments().record(new Payment(id(LEFT_IN_CREDIT), null, today(), 4_321, "demo-paid-twice"), author);
    }

    /** Most pay a month's bill on its due date, a few some weeks after it, and a few not at all. */
    void pay(YearMonth month, boolean recent) {
        List<Payment> paid = new ArrayList<>();
        Map<String, Integer> places =
                IntStream.range(0, size).boxed().collect(Collectors.toMap(this::id, index -> index));
        for (Ledger.Month one : platform.receivables().list(month, "", size).items()) {
            int index = requireNonNull(places.get(one.bill().contractId()));
            boolean late =
                    index == WAIVED || index == LEFT_PAYING_LATE || one.bill().number() % 53 == 0;
            LocalDate day = requireNonNull(one.due()).plusDays(late ? DAYS_LATE : 0);
            boolean pays = !isDebited(index)
                    && index != LEFT_UNPAID
                    && !(recent && (index == OVERDUE || WAITING_SHOPS.contains(index)));
            if (pays && one.toCollect() > 0 && !day.isAfter(today())) {
                paid.add(new Payment(
                        id(index),
                        month,
                        day,
                        one.toCollect(),
                        "demo/" + one.bill().number()));
            }
        }
        platform.payments()
                .record(
                        (sink, report) -> paid.forEach(payment -> sink.accept(payment, report::fault)),
                        new ImportMode(false, true),
                        author);
    }

    /** Asks the bank for a month, on the 27th or the next business day. */
    void requestDebits(YearMonth month) {
        LocalDate day = BusinessDays.ofBanks(platform.tariffs().current().catalog())
                .onOrAfter(month.plusMonths(1).atDay(27));
        if (platform.debits().list("", 100).items().stream()
                .noneMatch(request -> request.month().equals(month))) {
            long id = platform.debits()
                    .request(new DebitOrder(month, day, true), author)
                    .id();
            platform.debits().file(id, new ZenginRequest(), author);
        }
    }

    /** Takes the bank's result for each request whose day has gone by. */
    void settleDebits(YearMonth failing) {
        for (DebitRequest request : platform.debits().list("", 100).items()) {
            if (request.status() == DebitRequest.Status.OPEN
                    && request.debitDate().isBefore(today())) {
                Map<String, DebitRequest.Result> results = new HashMap<>();
                platform.debits()
                        .items(request.id(), false, "", size)
                        .items()
                        .forEach(item -> results.put(
                                item.key(),
                                !request.month().isBefore(failing)
                                                && item.mandate().contractId().equals(id(DEBIT_FAILS))
                                        ? DebitRequest.Result.INSUFFICIENT_FUNDS
                                        : DebitRequest.Result.COLLECTED));
                platform.debits()
                        .settle(
                                new DebitRequest.Answer(
                                        request.collector().code(), MonthDay.from(request.debitDate()), results),
                                false,
                                author);
            }
        }
    }

    private void combine(String id, String name, String kana, List<Integer> contracts) {
        if (platform.accounts().find(List.of(id)).isEmpty()) {
            platform.accounts()
                    .changes()
                    .open(id, new AccountDetails(name, contact(kana, id), InvoiceMode.COMBINED, null, null), author);
        }
        contracts.forEach(index -> platform.contracts()
                .place(id(index), revision -> true, new PlacementOrder(id, "見本県見本市商店街" + index + "-1"), author));
    }

    private void adjust(int index, Adjustment.Kind kind, long yen, String reason) {
        if (platform.receivables().ledger(id(index)).entriesUnder(kind.code()).isEmpty()) {
            platform.payments()
                    .adjustments()
                    .record(
                            new Adjustment(id(index), kind, today(), yen, reason, null, false, null, kind.code()),
                            author);
        }
    }

    private static Contact contact(String kana, String id) {
        int number = Integer.parseInt(id.substring(2));
        return new Contact(
                kana,
                "000-0000",
                "見本県見本市架空町" + (1 + number / 20) + "-" + (1 + number % 20),
                id.toLowerCase(Locale.ROOT) + "@example.com",
                null);
    }

    private static boolean isShop(int index) {
        return SHOPS.contains(index) || WAITING_SHOPS.contains(index);
    }

    private static boolean isDebited(int index) {
        return index >= DEBIT_FAILS && index % 4 == 0;
    }

    private String id(int index) {
        return DemoPortfolio.id(index);
    }

    private LocalDate today() {
        return platform.audit().today();
    }
}
