package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.ryokin.application.Platform;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;

/** A clerk's work on customers: finding them, their details, money, mandates and invoices. Each test has customers of its own. */
class CustomersTest {
    private static final Office OFFICE = new Office();
    private static final Platform PLATFORM = OFFICE.server.platform;

    private final Clerk clerk = new Clerk(OFFICE.server, "back-office");

    @AfterAll
    static void stop() {
        OFFICE.close();
    }

    @Test
    void oneMatchOpensTheCustomerAndSeveralAreListed() {
        assertThat(clerk.open("find?find=" + Samples.point(6)).address()).isEqualTo("/console/customer?id=A-1");
        assertThat(clerk.open("find?find=" + URLEncoder.encode("髙子", UTF_8)).html())
                .contains("customer?id=C-2", "customer?id=C-3");
        assertThat(clerk.open("find?find=nobody").text()).contains("No customer matches");
        assertThat(new Clerk(OFFICE.server, "migration").open("customer?id=C-2").text())
                .contains("Echiten")
                .doesNotContain("Balance", "Ledger");
    }

    @Test
    void aLatePaymentShowsItsInterestFirstAndCanBeReversedButNotRepeated() {
        long owed = OFFICE.balance(Office.OVERDUE);
        assertThat(clerk.open("home").text()).containsPattern("Overdue balances .* 遅井 太郎 C-1 .* 2025-01-09");
        clerk.open("pay?contract=C-1")
                .fill("amount", owed + "円", "paidOn", "2025/2/4")
                .review();
        assertThat(clerk.fault("paidOn")).contains("in the future");
        String review = clerk.fill("paidOn", "R7.2.3").review().text();
        assertThat(OFFICE.balance(Office.OVERDUE)).isEqualTo(owed);

        clerk.confirm();
        long interest = OFFICE.balance(Office.OVERDUE);
        assertThat(interest).isPositive();
        assertThat(review).contains("Late interest of " + interest + " yen is posted");
        assertThat(clerk.follow("Record a payment")
                        .fill("amount", "" + owed)
                        .review()
                        .fault("reference"))
                .contains("already has just this");

        clerk.open("customer?id=C-1")
                .follow("Reverse")
                .fill("reason", "another payer's money")
                .review();
        assertThat(clerk.text()).contains("on contract C-1 is reversed").doesNotContain("parts");
        assertThat(clerk.confirm().text()).doesNotContain("Reference ");
        assertThat(OFFICE.balance(Office.OVERDUE)).isEqualTo(owed);
        assertThat(clerk.text()).contains("another payer's money", "reversed");
    }

    @Test
    void creditIsRefundedUpToWhatIsHeld() {
        long credit = -OFFICE.balance(Office.IN_CREDIT);
        clerk.open("balances?which=credit")
                .follow("Record a refund")
                .fill("amount", "" + (credit + 1), "reason", "overpaid")
                .review();
        assertThat(clerk.fault("amount")).contains("cannot be refunded");
        clerk.fill("amount", "" + credit).review().confirm();
        assertThat(OFFICE.balance(Office.IN_CREDIT)).isZero();
    }

    @Test
    void anAdjustmentsFaultsAreAtTheirFieldsAndAFeeCanBeInvoicedAtOnce() {
        long owed = OFFICE.balance("C-7");
        clerk.open("customer?id=C-7")
                .follow("Adjust")
                .fill("kind", "waiver", "amount", "100", "reason", "a paper copy")
                .review();
        assertThat(clerk.fault("amount")).contains("At most 0 yen of interest");
        assertThat(new Clerk(OFFICE.server, "back-office")
                        .open("adjust?contract=C-7&lang=ja")
                        .fill("kind", "waiver", "amount", "100", "reason", "r")
                        .review()
                        .fault("amount"))
                .contains("料金を減らすには「値引き」を使って");
        assertThat(clerk.fill("kind", "charge", "amount", "１，１００").review().text())
                .contains("C-7: fee, not yet invoiced — 1,100 yen");
        clerk.confirm()
                .follow("Invoice interest and fees")
                .fill("reason", "asked for")
                .review();
        assertThat(clerk.text()).contains("It charges 1,100 yen");
        clerk.confirm();
        assertThat(OFFICE.balance("C-7")).isEqualTo(owed + 1100);
        assertThat(clerk.open("invoices?least=1100&most=1,100&from=2025/2/3&through=2025/2/3")
                        .text())
                .contains("invoice for interest and fees 1,100");
        assertThat(clerk.open("invoices?least=1100&most=1100&through=2025/2/2").text())
                .contains("There is no such invoice");
    }

    @Test
    void aCombinedInvoiceIsIssuedWithoutWaitingAndOnePaymentServesTheWholeAccount() {
        clerk.open("home")
                .follow("Issue without waiting")
                .fill("reason", "the meter is broken")
                .review();
        assertThat(clerk.text()).contains("見本商店 (combined invoice)");
        assertThat(PLATFORM.invoices()
                        .search(InvoiceFilter.ofAccount(Office.COMBINED), "", 9)
                        .items())
                .isEmpty();
        clerk.confirm();
        assertThat(PLATFORM.invoices().waiting(null, "", 9).items()).isEmpty();

        clerk.follow("Record a payment")
                .fill("amount", "" + (OFFICE.balance("C-5") + 500))
                .review();
        assertThat(clerk.text()).contains("leaves 500 yen of credit");
        clerk.confirm()
                .follow("Move credit")
                .fill("from", "C-5", "to", "C-6", "amount", "500", "reason", "asked")
                .review()
                .confirm();
        assertThat(List.of(OFFICE.balance("C-5"), OFFICE.balance("C-6"))).containsExactly(0L, -500L);
        clerk.follow("Reverse").fill("reason", "not meant").review().confirm();
        clerk.follow("Record a refund")
                .fill("for", "C-5", "amount", "500", "reason", "asked")
                .review()
                .confirm();
        assertThat(List.of(OFFICE.balance("C-5"), OFFICE.balance("C-6"))).containsExactly(0L, 0L);
    }

    @Test
    void aSharedPaymentShowsItsReferenceAndIsReversedWhole() {
        for (int number : List.of(31, 32)) {
            OFFICE.server.process.sign(number, "2024-11-10");
        }
        PLATFORM.contracts().place("C-32", any -> true, new PlacementOrder("C-31", ""), TestPlatform.AUTHOR);
        adjust("C-31", Adjustment.Kind.OPENING_BALANCE, 1_000);
        adjust("C-32", Adjustment.Kind.OPENING_BALANCE, 2_000);
        clerk.open("pay?customer=C-31")
                .fill("amount", "3000", "reference", "slip-7")
                .review();
        assertThat(clerk.confirm().text()).contains("Reference slip-7").doesNotContain("account/", "opening-balance/");
        assertThat(clerk.follow("Reverse").text())
                .contains("part of a payment of 3,000 yen", "C-31 payment -1,000", "C-32 payment -2,000");
        clerk.fill("reason", "not theirs").review().confirm();
        assertThat(List.of(OFFICE.balance("C-31"), OFFICE.balance("C-32"))).containsExactly(1_000L, 2_000L);
    }

    @Test
    void onePaymentIsSplitOverBillMonths() {
        OFFICE.server.process.sign(35, "2024-10-10");
        OFFICE.server.process.deliver(35, "2024-10-10", "2024-12-10", 100);
        OFFICE.server.publish("2024-11", "-8.50");
        Stream.of(11, 12)
                .forEach(month ->
                        PLATFORM.runs().oneContract().bill("C-35", YearMonth.of(2024, month), TestPlatform.AUTHOR));
        clerk.open("customer?id=C-35")
                .follow("Record a payment for several months")
                .fill("amount", "2,000")
                .review();
        assertThat(clerk.fault("month1")).isEqualTo("Fill this in.");
        clerk.fill("month1", "2024/12", "part1", "2000", "month2", "202412", "part2", "1,000", "part3", "5")
                .review();
        assertThat(clerk.fault("month2")).contains("Give each month once");
        assertThat(clerk.fault("month3")).isEqualTo("Fill this in.");
        assertThat(clerk.value("part2")).isEqualTo("1,000");
        assertThat(clerk.fill("month2", "2024/11", "part3", "").review().fault("amount"))
                .contains("more than the");

        clerk.fill("amount", "3,050", "reference", "T-88").review().confirm();
        assertThat(PLATFORM.receivables().ledger("C-35").entries())
                .extracting(Posting.Entry::month, Posting.Entry::amount)
                .containsExactly(
                        tuple(YearMonth.of(2024, 11), -1000L),
                        tuple(YearMonth.of(2024, 12), -2000L),
                        tuple(null, -50L));
    }

    @Test
    void aPaymentAfterAWriteOffShowsItsEntriesAndIsNamedWhenAFileRepeatsIt() {
        OFFICE.server.process.sign(33, "2024-11-10");
        adjust("C-33", Adjustment.Kind.OPENING_BALANCE, 1_000);
        adjust("C-33", Adjustment.Kind.WRITE_OFF, 1_000);
        assertThat(clerk.open("pay?contract=C-33")
                        .fill("amount", "400")
                        .review()
                        .text())
                .containsPattern("Entries to be posted .* C-33 payment -400 .* C-33 recover[a-z -]* 400");
        Supplier<Clerk> confirm = clerk.button("confirm");
        assertThat(confirm.get().text()).contains("Done: Record a payment");
        assertThat(confirm.get().text()).contains("Already done earlier").doesNotContain("Done:");

        clerk.open("import?kind=payments")
                .upload("paid.csv", "contract_id,paid_on,amount\nC-33,2025-02-03,100\nC-33,2025-02-03,400\n")
                .awaitJob();
        assertThat(clerk.text()).contains("No fault was found", "paid.csv row 3: The payment of 400 yen");
    }

    @Test
    void aSecondTabKeepsOnlyWhatWasChangedInIt() {
        OFFICE.server.process.sign(34, "2024-11-10");
        Clerk other = new Clerk(OFFICE.server, "back-office");
        other.open("customer?id=C-34").follow("Edit the details");
        clerk.open("customer?id=C-34")
                .follow("Edit the details")
                .fill("address", "仙台市見本区9", "reason", "moved")
                .review()
                .confirm();
        assertThat(other.fill("phone", "022-000-0034", "reason", "told")
                        .review()
                        .text())
                .contains("The other change set \"Address\" to \"仙台市見本区9\"");
        other.review().confirm();
        Contact contact = PLATFORM.accounts().get("C-34").contact();
        assertThat(Stream.of(contact.address(), contact.phone())).containsExactly("仙台市見本区9", "022-000-0034");
    }

    private static void adjust(String contract, Adjustment.Kind kind, long yen) {
        PLATFORM.payments()
                .adjustments()
                .record(
                        new Adjustment(contract, kind, LocalDate.of(2025, 2, 3), yen, "test", null, false, null, null),
                        TestPlatform.AUTHOR);
    }

    @Test
    void aFailedDebitIsAskedForAgainFromANewAccountAndThenWithdrawn() {
        assertThat(clerk.open("home").text()).contains("Failed debits 1", "insufficient funds");
        clerk.open("customer?id=C-3")
                .follow("Set a mandate")
                .fill("bank", "5", "branch", "6", "account", "7654321", "holder", "見本")
                .review();
        assertThat(clerk.fault("holder")).isNotEmpty();
        assertThat(clerk.fill("holder", "ミホン タカコ").review().text()).contains("the bank account changes");
        assertThat(clerk.confirm().html()).contains("****321").doesNotContain("7654321");

        clerk.open("failed-debits")
                .follow("Make a debit request")
                .fill("debitDate", "2025/2/14")
                .review();
        assertThat(clerk.text()).contains("1 debit(s) on 2025-02-14");
        String request = clerk.confirm().address();
        assertThat(clerk.open("customer?id=C-3").text()).contains("to be debited on 2025-02-14");
        BankAccount account = PLATFORM.mandates().get("C-3").account();
        PLATFORM.mandates().end("C-3", TestPlatform.AUTHOR);
        assertThat(clerk.open("customer?id=C-3").text())
                .contains("to be dropped")
                .doesNotContain("to be debited");
        PLATFORM.mandates().setAll(List.of("C-3"), account, TestPlatform.AUTHOR);
        assertThat(clerk.open("debit-file?id=2").address())
                .as("a link fixes no file")
                .contains("fix-debit-file");
        assertThat(clerk.review().confirm().follow("Download the bank's file").html())
                .contains("7654321");
        assertThat(clerk.open("pay?contract=C-3").fill("amount", "100").review().text())
                .contains("the bank will still take");
        assertThat(clerk.open("end-contract?contract=C-3")
                        .fill("on", "2025/2/1", "reason", "moving")
                        .review()
                        .text())
                .contains("the bank will still take");
        assertThat(clerk.open("end-mandate?contract=C-3")
                        .fill("reason", "asked")
                        .review()
                        .text())
                .contains("in a file that has gone");
        clerk.confirm()
                .open(request)
                .follow("Withdraw the debit")
                .fill("reason", "asked")
                .review();
        assertThat(clerk.text()).contains("tell the bank too");
        assertThat(clerk.confirm().text()).contains("withdrawn");

        assertThat(clerk.open("cancel-debits?request=2")
                        .fill("reason", "a\tslip")
                        .review()
                        .fault("reason"))
                .isNotEmpty();
        assertThat(clerk.value("reason")).isEqualTo("a\tslip");
        clerk.fill("reason", "a slip").review().confirm();
        assertThat(PLATFORM.debits().get(2).status()).isEqualTo(DebitRequest.Status.CANCELLED);
    }

    @Test
    void aMisspeltNameIsCorrectedAndItsInvoiceReissued() {
        long first = PLATFORM.invoices()
                .search(InvoiceFilter.ofAccount("C-8"), "", 1)
                .items()
                .get(0)
                .invoice()
                .number();
        clerk.open("customer?id=C-8")
                .follow("Correct a misspelt name")
                .fill("name", "見本 高子", "reason", "misspelt")
                .review()
                .confirm();
        clerk.follow("Edit the details")
                .fill("postcode", "98", "address", "仙台市見本区9", "reason", "told")
                .review();
        assertThat(clerk.fault("postcode")).isNotEmpty();
        clerk.fill("postcode", "９８０ー０００１").review().confirm();
        clerk.follow("Change the name")
                .fill("name", "青葉 高子", "from", "2025/3/1", "reason", "marriage")
                .review()
                .confirm();
        assertThat(clerk.text()).contains("見本 高子 (C-8)", "Name from 2025-03-01 青葉 高子", "980-0001");

        clerk.follow("Invoice " + first).follow("Reissue a copy").review().confirm();
        assertThat(clerk.follow("View the copy").html()).contains("見本 髙子", "2025-02-03");
        clerk.open("readdress-invoice?number=" + first)
                .fill("reason", "misspelt")
                .review()
                .confirm();
        assertThat(clerk.follow("View the invoice").html()).contains("見本 高子", "仙台市見本区9");
        assertThat(clerk.open("invoice?number=" + first).text()).contains("Replaced by invoice");
    }

    @Test
    void aRefusedContractLeavesNoAccountAndAWithdrawnCustomerCanBeErased() {
        clerk.open("new-customer")
                .fill("name", "新田 花子", "phone", "022-000-0001", "contractId", "Ｃ-２０", "supplyPoint", Samples.point(9))
                .fill("start", "2025/3/1", "readingDay", "10", "plan", "echiten-home")
                .press("edit")
                .fill("capacity", "40A");
        Stream.of("lighting-use", "gas-contract", "gas-same-premises", "gas-same-name")
                .forEach(fact -> clerk.fill("fact-" + fact, "true"));
        clerk.fill("fact-gas-same-payment", "false").review();
        assertThat(clerk.fault("fact-gas-same-payment")).contains("This does not hold");
        assertThat(clerk.fault("supplyPoint")).contains("already has contract \"C-9\"");
        assertThat(PLATFORM.accounts().find(List.of("C-20"))).isEmpty();
        clerk.fill("supplyPoint", Samples.point(20), "fact-gas-same-payment", "true")
                .review()
                .confirm();
        assertThat(clerk.open("find?find=0220000001").text()).contains("新田 花子 (C-20)", "Upcoming");

        Clerk admin = new Clerk(OFFICE.server, "admin");
        assertThat(admin.open("erase?customer=C-20")
                        .fill("reason", "asked")
                        .review()
                        .status())
                .isGreaterThan(400);
        clerk.open("end-contract?contract=C-20")
                .fill("on", "2025/3/1", "reason", "changed her mind")
                .review()
                .confirm();
        assertThat(admin.review().text()).contains("cannot be brought back");
        clerk.open("customer?id=C-20").follow("Edit the details");
        assertThat(admin.confirm().text()).contains("have been erased").doesNotContain("022-000-0001");
        assertThat(clerk.fill("kana", "ニッタ", "reason", "an old tab").review().html())
                .doesNotContain("022-000-0001");
    }

    @Test
    void aContractTakesAnotherPlanAndMovesToAnotherCustomer() {
        clerk.open("contract?id=C-9")
                .follow("Change the plan")
                .fill("plan", "tohoku-juryo-b")
                .press("edit");
        clerk.fill("capacity", "30A", "reason", "asked").review().confirm();
        assertThat(PLATFORM.contracts()
                        .get("C-9")
                        .contract()
                        .stageOn(LocalDate.of(2025, 2, 3))
                        .terms())
                .isEqualTo(Terms.of("tohoku-juryo-b", Capacity.parse("30A")));

        clerk.follow("Change the payer or site")
                .fill("accountId", "nobody", "reason", "a family")
                .review();
        assertThat(clerk.fault("accountId")).contains("There is no account");
        clerk.fill("accountId", Office.ON_HOLD).review().confirm();
        assertThat(PLATFORM.accounts().contractsOf(Office.ON_HOLD)).containsExactly("C-4", "C-9");
    }

    @Test
    void oneLinkOfEachKindOpensForWhoeverIsShownIt() {
        Pattern link = Pattern.compile("href=\"(/console/[^\"#]*)");
        for (String role : List.of("admin", "auditor", "migration")) {
            Clerk visitor = new Clerk(OFFICE.server, role);
            Set<String> kinds = new HashSet<>();
            Deque<String> links = new ArrayDeque<>(List.of("/console/home"));
            while (!links.isEmpty()) {
                String next = links.remove();
                if (!next.contains("pdf") && kinds.add(next.replaceAll("=[^&]*", ""))) {
                    assertThat(visitor.open(next).status())
                            .as("%s at %s", role, next)
                            .isEqualTo(200);
                    link.matcher(visitor.html())
                            .results()
                            .forEach(found -> links.add(found.group(1).replace("&amp;", "&")));
                }
            }
            assertThat(kinds).contains("/console/customer?id", "/console/export?kind");
        }
    }
}
