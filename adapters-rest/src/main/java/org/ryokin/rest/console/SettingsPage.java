package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ryokin.application.Platform;
import org.ryokin.application.debit.Collector;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** The retailer's settings. An admin can change each. */
final class SettingsPage {
    private SettingsPage() {}

    static Part.Screen show(PageBuilder page) {
        section(page, "settings.issuer", issuer(page), "set-issuer");
        section(page, "settings.instructions", instructions(page), "set-instructions");
        section(page, "settings.collector", collector(page), "set-collector");
        section(page, "settings.due", daysToPay(page), "set-days-to-pay");
        section(page, "settings.hold", holdRule(page), "set-hold-rule");
        return page.screen(page.say("menu.settings"));
    }

    static Map<String, String> issuer(PageBuilder page) {
        return page.platform
                .statements()
                .issuer()
                .map(issuer -> page.rows(
                        "settings.issuer-name", issuer.name(),
                        "settings.issuer-address", issuer.address(),
                        "settings.issuer-contact", issuer.contact(),
                        "settings.registration-number", issuer.registrationNumber()))
                .orElse(Map.of());
    }

    static Map<String, String> collector(PageBuilder page) {
        Map<String, String> rows = new LinkedHashMap<>();
        collectorOf(page.platform).ifPresent(collector -> {
            rows.putAll(page.rows("settings.consignor-code", collector.code()));
            rows.putAll(BankQuestions.rows(page, collector.account()));
        });
        return rows;
    }

    static Optional<Collector> collectorOf(Platform platform) {
        try {
            return Optional.of(platform.debits().collector());
        } catch (Refusal refusal) {
            if (refusal.code() != ErrorCode.INVALID_SETTING) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    static Map<String, String> instructions(PageBuilder page) {
        return page.rows(
                "settings.instructions-text",
                page.platform.invoices().instructions().get().orElse(null));
    }

    static Map<String, String> daysToPay(PageBuilder page) {
        return page.rows("settings.days-to-pay", page.platform.settings().leastDaysToPay());
    }

    static Map<String, String> holdRule(PageBuilder page) {
        HoldRule rule = page.platform.settings().hold();
        return page.rows(
                "settings.hold-factor", rule.factor(),
                "settings.hold-yen", PageBuilder.yen(rule.leastYen()),
                "settings.hold-bills", rule.leastBills());
    }

    private static void section(PageBuilder page, String key, Map<String, String> rows, String form) {
        page.heading(key);
        if (rows.isEmpty()) {
            page.notice("empty", message("settings.not-set"));
        } else {
            page.details(rows);
        }
        page.actions(page.action(form));
    }
}
