package org.ryokin.application.account;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.NameLikeness;
import org.ryokin.domain.account.SearchKeys;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Loads one file of accounts, a batch at a time, in the caller's transaction. */
final class AccountImport {
    private static final int AT_ONCE = 2_000;

    private final AccountWriter writer;
    private final AccountSource source;
    private final Author author;
    private final ImportReport report;
    private final List<AccountSource.Row> batch = new ArrayList<>();
    private final List<String> hashes = new ArrayList<>();
    private final Map<String, FirstRow> seen = new HashMap<>();

    /** Where an id first came, and enough of a digest of that row to tell a repeat from a contradiction. */
    private record FirstRow(int line, long digest) {}

    AccountImport(AccountWriter writer, AccountSource source, ImportMode mode, Author author) {
        this.writer = writer;
        this.source = source;
        this.author = author;
        this.report = new ImportReport(
                mode,
                ImportReport.Count.ACCOUNTS_NEW,
                ImportReport.Count.ACCOUNTS_UPDATED,
                ImportReport.Count.ACCOUNTS_UNCHANGED);
    }

    ImportReport run() {
        source.read(this::take, report);
        storeBatch();
        if (!hashes.isEmpty() && report.isApplied()) {
            writer.audit.record(AccountEvents.imported(
                    source.name(),
                    report.count(ImportReport.Count.ACCOUNTS_NEW),
                    report.count(ImportReport.Count.ACCOUNTS_UPDATED),
                    hashes,
                    author));
        }
        return report;
    }

    private void take(AccountSource.Row row) {
        FirstRow mine = new FirstRow(
                row.line(), HexFormat.fromHexDigitsToLong(Sha256.of(row.details() + " " + row.nameFrom()), 0, 16));
        FirstRow first = seen.putIfAbsent(row.id(), mine);
        if (first == null) {
            batch.add(row);
        } else if (first.digest != mine.digest) {
            report.fault(at(
                    row,
                    Problem.of(
                            ErrorCode.CONFLICTING_ROWS,
                            "アカウント {0} は {1} 行目にもあり、内容が違います。どちらか1行にしてください。",
                            "Account {0} is on line {1} too, with other details. Keep one of the rows.",
                            Typed.quote(row.id()),
                            first.line)));
        }
        if (batch.size() == AT_ONCE) {
            storeBatch();
        }
    }

    /** Stores even in a dry run, which is undone, so that later rows are checked against these. */
    private void storeBatch() {
        List<String> ids = batch.stream().map(AccountSource.Row::id).toList();
        writer.lock(ids);
        Map<String, Account> held = writer.find(ids);
        Set<String> ofContracts = writer.store.ownNames(ids).keySet();
        Map<String, String> payers = new HashMap<>(writer.store
                .book()
                .payers(batch.stream()
                        .flatMap(row -> Stream.ofNullable(row.details().payerCode()))
                        .map(SearchKeys::payerCode)
                        .toList()));
        List<Account> revisions = new ArrayList<>();
        for (AccountSource.Row row : batch) {
            try {
                next(row, held.get(row.id()), ofContracts.contains(row.id()), payers)
                        .ifPresent(revisions::add);
            } catch (Refusal refusal) {
                refusal.problems().forEach(problem -> report.fault(at(row, problem)));
            }
        }
        if (!revisions.isEmpty()) {
            hashes.add(writer.add(revisions, author));
            writer.renameContracts(revisions, author);
        }
        batch.clear();
    }

    private Optional<Account> next(
            AccountSource.Row row, @Nullable Account old, boolean ofContract, Map<String, String> payers) {
        Account edited =
                row.applyTo(old == null ? Account.named(row.id(), row.details().name()) : old);
        if (old != null && (edited.equals(old) || old.erased())) {
            if (!edited.equals(old)) {
                warn(
                        row,
                        Problem.of(
                                ErrorCode.LEFT_ALONE,
                                "アカウント {0} の連絡先は消去済みのため、この行は取り込みません。",
                                "The details of account {0} have been erased, so this row is passed over.",
                                Typed.quote(row.id())));
            }
            report.add(ImportReport.Count.ACCOUNTS_UNCHANGED, 1);
            return Optional.empty();
        }
        boolean respelt =
                old != null && row.nameFrom() == null && !edited.names().equals(old.names());
        if (old != null
                && respelt
                && ofContract
                && !NameLikeness.alike(old.names().latest(), row.details().name())) {
            throw Refusal.of(
                    ErrorCode.NAME_DIFFERS,
                    "{0} は契約 {0} 自身のアカウントで、名義は {1} です。別のお客さまなら番号を変えてください。名義変更なら name_from 列にその日を書いてください。誤記なら account correct-name で訂正してください。",
                    "{0} is the own account of contract {0}, whose name is {1}. For another customer, use another id. For a change of name, give its day in a name_from column. For a misspelling, use account correct-name.",
                    Typed.quote(row.id()),
                    Typed.quote(old.names().latest()));
        }
        String code = edited.payerCode();
        String holder = code == null ? null : payers.putIfAbsent(SearchKeys.payerCode(code), row.id());
        if (code != null && holder != null && !holder.equals(row.id())) {
            throw AccountWriter.payerCodeTaken(code, holder).refusal();
        }
        if (old != null && respelt) {
            warn(
                    row,
                    Problem.of(
                            ErrorCode.NAME_DIFFERS,
                            "アカウント {0} の名義 {1} を {2} に訂正します。名義変更なら name_from 列にその日を書いてください。",
                            "The name of account {0} is corrected from {1} to {2}. For a change of name, give its day in a name_from column.",
                            Typed.quote(row.id()),
                            Typed.quote(old.names().latest()),
                            Typed.quote(row.details().name())));
        }
        report.add(old == null ? ImportReport.Count.ACCOUNTS_NEW : ImportReport.Count.ACCOUNTS_UPDATED, 1);
        return Optional.of(edited.next());
    }

    private void warn(AccountSource.Row row, Problem problem) {
        report.warnOnce(problem.code(), at(row, problem));
    }

    private Problem at(AccountSource.Row row, Problem problem) {
        return problem.with("file", source.name()).with("line", row.line());
    }
}
