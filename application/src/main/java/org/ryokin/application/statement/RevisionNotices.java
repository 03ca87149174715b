package org.ryokin.application.statement;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.impact.Revision;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Terms;

/** Gathers the notices of a revision, as {@link Impacts} prices each contract. */
@Internal
public final class RevisionNotices {
    private final Accounts accounts;
    private final @Nullable InvoiceIssuer issuer;
    private final LocalDate today;
    private final boolean sample;

    public RevisionNotices(Accounts accounts, Statements statements, Settings settings, LocalDate today) {
        this.accounts = accounts;
        this.issuer = statements.issuer().orElse(null);
        this.sample = settings.isSample();
        this.today = today;
    }

    /**
     * A contract's notice. There is none if it has left by the day of the revision, or nothing changes on the plan that
     * it is then on. Refuses where the draft has no place for one of its negotiated rates.
     */
    public Optional<RevisionNotice> of(Revision revision) {
        Contract contract = revision.contract();
        for (int i = 0; i < contract.stages().size(); i++) {
            Stage stage = contract.stages().get(i);
            LocalDate from = stage.from().isAfter(revision.day()) ? stage.from() : revision.day();
            Optional<RevisionNotice> notice =
                    from.isBefore(contract.endOf(i)) ? of(revision, stage.terms(), from) : Optional.empty();
            if (notice.isPresent()) {
                return notice;
            }
        }
        return Optional.empty();
    }

    private Optional<RevisionNotice> of(Revision revision, Terms terms, LocalDate from) {
        Contract contract = revision.contract();
        VersionDiff diff = VersionDiff.forCustomers(
                revision.without().plan(terms.plan(), revision.day()).withRates(terms.rates()),
                revision.day(),
                revision.without(),
                revision.with().plan(terms.plan(), revision.day()).withRates(terms.rates()),
                revision.day(),
                revision.with());
        if (diff.differences().isEmpty()) {
            return Optional.empty();
        }
        // A month on another plan, or on other negotiated rates, would say nothing of this change.
        List<Revision.Month> months = revision.months().stream()
                .filter(month -> contract.termsOver(month.period().days()).entries().stream()
                        .allMatch(entry -> entry.terms().plan().equals(terms.plan())
                                && entry.terms().rates().equals(terms.rates())))
                .toList();
        Account account = requireNonNull(accounts.of(List.of(contract)).get(contract.id()));
        return Optional.of(new RevisionNotice(
                contract.id(),
                contract.supplyPoint(),
                accounts.placement(contract.id()).siteAddress(),
                new InvoiceView.Addressee(
                        account.nameOn(today),
                        account.contact().postcode(),
                        account.contact().address(),
                        null),
                issuer,
                today,
                from,
                diff,
                months,
                !terms.rates().isEmpty(),
                sample));
    }
}
