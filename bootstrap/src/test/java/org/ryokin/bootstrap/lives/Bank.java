package org.ryokin.bootstrap.lives;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.ryokin.application.Platform;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.storage.Page;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.tariff.BusinessDays;
import org.ryokin.testing.TestPlatform;

/** The bank. It tells of transfers late and out of order, and some direct debits fail. */
final class Bank {
    private static final BankAccount ACCOUNT =
            new BankAccount("9999", "", "001", "", BankAccount.Type.ORDINARY, "1234567", "ﾐﾎﾝ");

    private record Transfer(Customer customer, Customer.Sent sent, int number) {}

    private final Platform platform;
    private final Map<String, Customer> byContract;
    private final Random random;
    private final Diary<Transfer> transfers = new Diary<>();
    private final Diary<DebitRequest> results = new Diary<>();
    private final Map<Customer, LocalDate> latestRecorded = new HashMap<>();
    int transfersSent;
    int outOfOrder;
    int debits;
    int failedDebits;

    Bank(Platform platform, Map<String, Customer> byContract, Random random) {
        this.platform = platform;
        this.byContract = byContract;
        this.random = random;
        platform.debits().set(new Collector("0000000042", ACCOUNT), TestPlatform.AUTHOR);
    }

    void takeMandate(Site site) {
        platform.mandates().setAll(List.of(site.id()), ACCOUNT, TestPlatform.AUTHOR);
    }

    void send(Customer customer, Customer.Sent sent) {
        transfers.on(
                sent.day().plusDays(random.nextInt(8) == 0 ? 20 + random.nextInt(50) : 1),
                new Transfer(customer, sent, ++transfersSent));
    }

    /** Those whose money the retailer has not yet heard of. */
    Set<Customer> unrecorded() {
        return transfers.pending().map(Transfer::customer).collect(Collectors.toSet());
    }

    boolean isIdle() {
        return transfers.pending().findAny().isEmpty()
                && results.pending().findAny().isEmpty();
    }

    void report(LocalDate today) {
        List<Payment> file = new ArrayList<>();
        for (Transfer one : transfers.take(today)) {
            LocalDate day = one.sent.day();
            outOfOrder += latestRecorded
                            .merge(one.customer, day, BinaryOperator.maxBy(Comparator.naturalOrder()))
                            .isAfter(day)
                    ? 1
                    : 0;
            Payment payment = new Payment(one.customer.id, one.sent.month(), day, one.sent.yen(), "T" + one.number);
            if (one.customer.sites.size() > 1) {
                platform.accountLedgers().pay(payment, TestPlatform.AUTHOR);
            } else {
                file.add(payment);
            }
        }
        if (!file.isEmpty()) {
            assertThat(platform.payments()
                            .record(
                                    (sink, report) -> file.forEach(payment -> sink.accept(payment, report::fault)),
                                    ImportMode.ALL_OR_NOTHING,
                                    TestPlatform.AUTHOR)
                            .faults())
                    .isEmpty();
        }
        results.take(today).forEach(this::answer);
    }

    /** The retailer sets the day as it pleases, often long after the due date. */
    void request(YearMonth month, LocalDate today) {
        LocalDate day = BusinessDays.ofBanks(platform.tariffs().current().catalog())
                .onOrAfter(today.plusDays(15L + random.nextInt(35)));
        try {
            DebitRequest request = platform.debits().request(new DebitOrder(month, day, true), TestPlatform.AUTHOR);
            platform.debits().file(request.id(), new ZenginRequest(), TestPlatform.AUTHOR);
            results.on(day.plusDays(random.nextInt(10)), platform.debits().get(request.id()));
        } catch (Refusal refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.NOTHING_TO_DEBIT);
        }
    }

    private void answer(DebitRequest request) {
        Map<String, DebitRequest.Result> answers = new HashMap<>();
        Page.<DebitRequest.Item>forEach(after -> platform.debits().items(request.id(), false, after, 1_000), item -> {
            Customer customer = byContract.get(item.mandate().contractId());
            boolean fails = random.nextInt(15) == 0;
            answers.put(item.key(), fails ? DebitRequest.Result.INSUFFICIENT_FUNDS : DebitRequest.Result.COLLECTED);
            customer.debitFailed |= fails;
            customer.spent += fails ? 0 : item.amount();
            debits++;
            failedDebits += fails ? 1 : 0;
        });
        assertThat(platform.debits()
                        .settle(
                                new DebitRequest.Answer(
                                        request.collector().code(), MonthDay.from(request.debitDate()), answers),
                                false,
                                TestPlatform.AUTHOR)
                        .faults())
                .isEmpty();
    }
}
