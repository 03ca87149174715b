package org.ryokin.rest.console;

import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.testing.TestPlatform;
import org.ryokin.testing.TestServer;

/** A made-up retailer on 3 February 2025, with a customer in each situation that needs a clerk. December is billed. */
final class Office implements AutoCloseable {
    static final String OVERDUE = "C-1";
    static final String IN_CREDIT = "C-2";
    static final String DEBIT_FAILED = "C-3";
    static final String ON_HOLD = "C-4";

    /** Pays for C-5 and C-6 on one invoice, which waits because C-6 has no readings. */
    static final String COMBINED = "A-1";

    final TestServer server = new TestServer();
    private final Platform platform = server.platform;

    Office() {
        today("2024-12-11");
        platform.statements()
                .set(
                        new InvoiceIssuer("見本電力株式会社", "仙台市青葉区見本町1-1", "0120-000-000", "T1234567890123"),
                        TestPlatform.AUTHOR);
        platform.debits().set(new Collector("0000000001", bank("ﾐﾎﾝﾃﾞﾝﾘﾖｸ")), TestPlatform.AUTHOR);
        platform.accounts().changes().open(COMBINED, details("見本商店", InvoiceMode.COMBINED), TestPlatform.AUTHOR);
        IntStream.rangeClosed(1, 9).forEach(number -> server.process.sign(number, "2024-11-10"));
        IntStream.rangeClosed(1, 9)
                .filter(number -> number != 6)
                .forEach(number -> server.process.deliver(number, "2024-11-10", "2024-12-10", 250));
        for (String contract : List.of("C-5", "C-6")) {
            platform.contracts()
                    .place(
                            contract,
                            any -> true,
                            new PlacementOrder(COMBINED, "仙台市青葉区見本町2-" + contract.substring(2)),
                            TestPlatform.AUTHOR);
        }
        platform.accounts()
                .changes()
                .correct(OVERDUE, any -> true, details("遅井 太郎", InvoiceMode.SEPARATE), TestPlatform.AUTHOR);
        platform.runs().oneContract().hold(ON_HOLD, new Author("test", "the meter is being checked"));
        platform.mandates().setAll(List.of(DEBIT_FAILED), bank("ﾐﾎﾝ ﾀｶｺ"), TestPlatform.AUTHOR);
        server.process.bill("2024-12");

        long request = platform.debits()
                .request(YearMonth.of(2024, 12), LocalDate.of(2024, 12, 27), TestPlatform.AUTHOR)
                .id();
        platform.debits().file(request, new ZenginRequest(), TestPlatform.AUTHOR);
        today("2025-02-03");
        String item =
                platform.debits().items(request, false, "", 1).items().get(0).key();
        platform.debits()
                .settle(
                        new DebitRequest.Answer(
                                "0000000001",
                                MonthDay.of(12, 27),
                                Map.of(item, DebitRequest.Result.INSUFFICIENT_FUNDS)),
                        false,
                        TestPlatform.AUTHOR);
        platform.payments()
                .record(new Payment(IN_CREDIT, null, LocalDate.of(2024, 12, 20), 20_000, null), TestPlatform.AUTHOR);
    }

    long balance(String contract) {
        return platform.receivables().ledger(contract).balance();
    }

    @Override
    public void close() {
        server.close();
    }

    private void today(String day) {
        server.clock.set(Instant.parse(day + "T03:00:00Z"));
    }

    private static AccountDetails details(String name, InvoiceMode mode) {
        return new AccountDetails(name, new Contact(null, "980-0000", "宮城県仙台市青葉区見本町3-4", null, null), mode, null, null);
    }

    private static BankAccount bank(String holder) {
        return new BankAccount("0001", "", "002", "", BankAccount.Type.ORDINARY, "1234567", holder);
    }
}
