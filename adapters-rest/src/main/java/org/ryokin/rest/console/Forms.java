package org.ryokin.rest.console;

import static org.ryokin.rest.console.Roles.ADMINS;
import static org.ryokin.rest.console.Roles.ANYONE;
import static org.ryokin.rest.console.Roles.CLERKS;

import java.util.List;
import java.util.Optional;
import org.ryokin.application.access.Role;

/** The console's forms, by the last part of their address. */
final class Forms {
    static final List<Listed> ALL = List.of(
            new Listed("new-customer", "new-contract.with-customer", CLERKS, NewContractForm::withCustomer),
            new Listed("new-contract", "new-contract.title", CLERKS, NewContractForm::forCustomer),
            new Listed("edit-customer", "customer.edit", CLERKS, AccountForms::edit),
            new Listed("change-name", "customer.change-name", CLERKS, AccountForms::changeName),
            new Listed("correct-name", "customer.correct-name", CLERKS, AccountForms::correctName),
            new Listed("erase", "erase.title", ADMINS, AccountForms::erase),
            new Listed("place-contract", "place.title", CLERKS, AccountForms::place),
            new Listed("pay", "money.pay", CLERKS, PaymentForms::pay),
            new Listed("pay-months", "money.pay-months", CLERKS, PaymentForms::payMonths),
            new Listed("refund", "money.refund", CLERKS, MoneyForms::refund),
            new Listed("adjust", "adjust.title", CLERKS, MoneyForms::adjust),
            new Listed("reverse", "money.reverse", CLERKS, MoneyForms::reverse),
            new Listed("move-credit", "money.move", CLERKS, MoneyForms::move),
            new Listed("set-mandate", "mandate.set", CLERKS, MandateForms::set),
            new Listed("end-mandate", "mandate.end", CLERKS, MandateForms::end),
            new Listed("request-debits", "debits.make", CLERKS, DebitForms::request),
            new Listed("fix-debit-file", "debits.fix", CLERKS, DebitForms::fixFile),
            new Listed("cancel-debits", "debits.cancel", CLERKS, DebitForms::cancel),
            new Listed("withdraw-debit", "debits.withdraw", CLERKS, DebitForms::withdraw),
            new Listed("copy-invoice", "invoices.copy", CLERKS, InvoiceForms::copy),
            new Listed("readdress-invoice", "invoices.readdress", CLERKS, InvoiceForms::readdress),
            new Listed("issue-waiting", "invoices.issue", CLERKS, InvoiceForms::waiting),
            new Listed("invoice-charges", "invoices.charges", CLERKS, InvoiceForms::charges),
            new Listed("set-instructions", "settings.change-instructions", ADMINS, SettingsForms::instructions),
            new Listed("change-plan", "change.plan", CLERKS, ChangeForms::plan),
            new Listed("change-capacity", "change.capacity", CLERKS, ChangeForms::capacity),
            new Listed("change-options", "change.options", CLERKS, ChangeForms::options),
            new Listed("report-equipment", "change.report-equipment", CLERKS, ChangeForms::reportEquipment),
            new Listed("confirm-equipment", "change.confirm-equipment", CLERKS, ChangeForms::confirmEquipment),
            new Listed("change-facts", "change.facts", CLERKS, ChangeForms::facts),
            new Listed("change-reading-day", "change.reading-day", CLERKS, ChangeForms::readingDay),
            new Listed("change-rates", "business.change-rates", CLERKS, BusinessForms::rates),
            new Listed("change-standby", "business.change-standby", CLERKS, BusinessForms::standby),
            new Listed("earlier-demand", "business.change-demand", CLERKS, BusinessForms::earlierDemand),
            new Listed("change-due-rule", "business.change-due-rule", CLERKS, BusinessForms::dueRule),
            new Listed("change-schedule-code", "business.change-schedule-code", CLERKS, BusinessForms::scheduleCode),
            new Listed("levy-relief", "change.relief", CLERKS, ChangeForms::relief),
            new Listed("end-contract", "end.title", CLERKS, EndForms::end),
            new Listed("call-off-end", "end.call-off", CLERKS, EndForms::callOff),
            new Listed("bill-contract", "next-bill.issue", CLERKS, BillingForms::bill),
            new Listed("hold-contract", "next-bill.hold", CLERKS, BillingForms::hold),
            new Listed("release-contract", "next-bill.release", CLERKS, BillingForms::lift),
            new Listed("start", "runs.start", CLERKS, BillingForms::run),
            new Listed("estimate", "remedy.estimate", CLERKS, RemedyForms::estimate),
            new Listed("power-factor", "power-factor.title", CLERKS, PowerFactorForm::record),
            new Listed("price", "remedy.price", CLERKS, RemedyForms::price),
            new Listed("release", "remedy.release", CLERKS, RemedyForms::release),
            new Listed("store-file", "import.store", ANYONE, ImportPages::store),
            new Listed("export", "export.title", ANYONE, ExportForm::ask),
            new Listed("set-issuer", "settings.change-issuer", ADMINS, SettingsForms::issuer),
            new Listed("set-collector", "settings.change-collector", ADMINS, SettingsForms::collector),
            new Listed("set-days-to-pay", "settings.change-days", ADMINS, SettingsForms::daysToPay),
            new Listed("set-hold-rule", "settings.change-hold", ADMINS, SettingsForms::holdRule));

    /** A form. Its title also labels the links to it. */
    record Listed(String name, String titleKey, List<Role> roles, Procedure procedure) {}

    private Forms() {}

    static Optional<Listed> named(String name) {
        return ALL.stream().filter(listed -> listed.name.equals(name)).findFirst();
    }
}
