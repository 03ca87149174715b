package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.AccountRef;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Range;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;

/** Finds invoices, reissues them, and issues those that an operator asks for. */
@Internal
public final class Invoices implements InvoiceFinder {
    private static final int AT_ONCE = 1_000;

    private final InvoicePorts ports;
    private final InvoiceStore store;
    private final Transactions transactions;

    public Invoices(InvoicePorts ports) {
        this.ports = ports;
        this.store = ports.store();
        this.transactions = ports.transactions();
    }

    @Override
    public InvoiceView get(long number) {
        return transactions.call(() -> views(List.of(number))).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND, "請求書 {0} はありません。", "There is no invoice {0}.", String.valueOf(number)));
    }

    @Override
    public Optional<InvoiceView> forBill(long bill) {
        return transactions.call(() -> {
            InvoiceView found = null;
            for (InvoiceView view : views(charging(bill))) {
                if (found != null && !view.invoice().isReaddressed()) {
                    break;
                }
                found = view;
            }
            return Optional.ofNullable(found);
        });
    }

    @Override
    public boolean isBreakdownOnly(long bill) {
        return transactions.call(
                () -> bill > store.lastBillWithout() && charging(bill).isEmpty());
    }

    /** In order of number. */
    public Page<InvoiceView> search(InvoiceFilter filter, String after, int limit) {
        return transactions.call(() -> Page.of(
                limit,
                most -> views(store.search(filter, Page.number(after), most)),
                view -> view.invoice().number()));
    }

    @Override
    public Page<InvoiceView> ofMonth(YearMonth month, String after, int limit) {
        return search(new InvoiceFilter(null, null, month, Range.all(), Range.all(), false), after, limit);
    }

    /** Visits all that a filter keeps, as they stand at one moment. */
    public void forEach(InvoiceFilter filter, Consumer<InvoiceView> visitor) {
        transactions.inSnapshot(() -> Page.forEach(after -> search(filter, after, AT_ONCE), visitor));
    }

    /** The bills that wait for an invoice, in order of account and month. A null account does not narrow it. */
    public Page<WaitingInvoice> waiting(@Nullable String accountId, String after, int limit) {
        return transactions.call(() -> new WaitingList(ports).page(accountId, after, limit));
    }

    /**
     * Issues an account's combined invoice without the contracts that hold it up, and all else that is ready for the
     * account. Refuses where that is nothing.
     *
     * @param month null for every month in which a bill waits
     */
    public List<InvoiceView> issueWaiting(String accountId, @Nullable YearMonth month, Author author) {
        return transactions.call(() -> {
            List<String> contracts =
                    ports.accounts().contractsOf(ports.accounts().get(accountId).id());
            return issued(
                    complete(contracts, author)
                            .issue(
                                    group -> group.account().id().equals(accountId)
                                            && (month == null || month.equals(group.month())),
                                    Set.of()),
                    Text.of(
                            "アカウント {0} には、請求書を待っている{1}請求がありません。先に請求処理を実行してください。",
                            "Account {0} has no bill{1} that waits for an invoice. Bill its contracts first.",
                            Typed.quote(accountId),
                            month == null ? Text.of("") : Text.of("{0}分の", " for {0}", month)));
        });
    }

    /** Invoices a contract's interest and fees without waiting for its next bill, and all else that is ready for it. */
    public List<InvoiceView> issueCharges(String contractId, Author author) {
        return transactions.call(() -> {
            Contracts.only(contractId, ports.contracts().find(List.of(contractId)));
            return issued(
                    complete(List.of(contractId), author).issue(group -> false, Set.of(contractId)),
                    Text.of(
                            "契約 {0} には、請求書に載っていない延滞利息や手数料がありません。",
                            "Contract {0} has no interest or fee that is still to be invoiced.",
                            Typed.quote(contractId)));
        });
    }

    /**
     * Replaces a live invoice with one that has the name as now corrected, and today's address, issuer and payment
     * instructions. No money changes. Refuses where none of those differs.
     */
    public InvoiceView readdress(long number, Author author) {
        return transactions.call(() -> {
            List<String> contracts = get(number).invoice().parts().stream()
                    .map(InvoicePart::contractId)
                    .toList();
            ports.audit().locks().lockContracts(contracts);
            InvoiceView view = get(number);
            if (view.replacedBy() != null) {
                throw Refusal.of(
                        ErrorCode.INVOICE_REPLACED,
                        "請求書 {0} は請求書 {1} に差し替え済みです。そちらを指定してください。",
                        "Invoice {0} has been replaced by invoice {1}. Reissue that one.",
                        String.valueOf(number),
                        String.valueOf(view.replacedBy()));
            }
            Invoice original = view.invoice();
            Account account = Replacement.account(original, ports.accounts().ofContracts(contracts)::get, ports);
            InvoiceWriter writer = new InvoiceWriter(ports, author);
            Invoice invoice = writer.readdressed(original, account);
            if (addressee(invoice, account).equals(view.addressee())
                    && account.id().equals(original.recipient().accountId())
                    && Objects.equals(invoice.issuer(), original.issuer())
                    && Objects.equals(invoice.instructions(), original.instructions())) {
                throw Refusal.of(
                        ErrorCode.NOTHING_TO_INVOICE,
                        "請求書 {0} の宛名・住所・発行者は現在の内容と同じです。先にアカウントや設定を訂正するか、写しを再発行してください。",
                        "Invoice {0} already has today's name, address and issuer. Correct the account or the settings first, or make a copy.",
                        String.valueOf(number));
            }
            writer.add(invoice, Map.of());
            return get(writer.save().get(0).number());
        });
    }

    @Override
    public InvoiceView copy(long number, Author author) {
        return transactions.call(() -> {
            InvoiceView view = get(number);
            ports.audit().record(InvoiceEvents.copied(view.invoice(), author));
            return copied(view, ports.audit().today());
        });
    }

    @Override
    public InvoiceView lastCopy(long number) {
        InvoiceView view = get(number);
        return ports.audit().about(InvoiceEvents.subject(number)).stream()
                .filter(entry -> entry.action().equals(InvoiceEvents.COPIED))
                .reduce((earlier, later) -> later)
                .map(entry -> copied(view, LocalDate.ofInstant(entry.at(), Dates.JST)))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND,
                        "請求書 {0} の写しはまだありません。先に再発行してください。",
                        "No copy of invoice {0} has been made. Reissue it first.",
                        String.valueOf(number)));
    }

    /** What one of the methods that issue would give, with nothing kept. The numbers are only those that are next now. */
    public List<InvoiceView> preview(Function<Invoices, List<InvoiceView>> issue) {
        return transactions.tentatively(() -> issue.apply(this), result -> false);
    }

    public PaymentInstructions instructions() {
        return new PaymentInstructions(ports.settings());
    }

    private Completion complete(List<String> contracts, Author author) {
        Invoicer invoicer = new Invoicer(ports);
        return new Completion(
                ports, ports.contracts().lock(invoicer.withSharers(invoicer.withAccounts(contracts))), author);
    }

    private List<InvoiceView> issued(List<Invoice> invoices, Text ifNone) {
        if (invoices.isEmpty()) {
            throw new Problem(ErrorCode.NOTHING_TO_INVOICE, ifNone, Map.of()).refusal();
        }
        return views(invoices.stream().map(Invoice::number).toList());
    }

    private List<Long> charging(long bill) {
        return ports.bills().findAll(List.of(bill)).stream()
                .flatMap(issued -> store.charging(List.of(issued.bill().contractId()), List.of(bill)).values().stream())
                .findFirst()
                .orElse(List.of());
    }

    private List<InvoiceView> views(List<Long> numbers) {
        List<InvoiceStore.Found> rows = store.find(numbers);
        List<Invoice> invoices = rows.stream()
                .map(found -> InvoiceCodec.read(found, ports.json()))
                .toList();
        Map<AccountRef, Account> accounts =
                ports.accounts().at(invoices.stream().map(Invoices::account).collect(Collectors.toSet()));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new InvoiceView(
                        invoices.get(i),
                        addressee(invoices.get(i), requireNonNull(accounts.get(account(invoices.get(i))))),
                        rows.get(i).replacedBy(),
                        null))
                .toList();
    }

    private static AccountRef account(Invoice invoice) {
        return new AccountRef(
                invoice.recipient().accountId(), invoice.recipient().revision());
    }

    private static InvoiceView.Addressee addressee(Invoice invoice, Account account) {
        return new InvoiceView.Addressee(
                invoice.recipient().name(),
                account.contact().postcode(),
                account.contact().address(),
                account.payerCode());
    }

    private static InvoiceView copied(InvoiceView view, LocalDate day) {
        return new InvoiceView(view.invoice(), view.addressee(), view.replacedBy(), day);
    }
}
