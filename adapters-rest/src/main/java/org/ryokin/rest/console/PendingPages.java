package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ryokin.application.access.Role;
import org.ryokin.application.billing.BillingHold;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.billing.PendingCause;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.pricing.Series;

/** The bills that are set aside or held, each with its remedy. */
final class PendingPages {
    /** A count stops here, so that it is quick however many wait. */
    static final int COUNTED = 1000;

    private static final Set<ErrorCode> FOR_PRICES = Set.of(ErrorCode.MISSING_PRICE, ErrorCode.ESTIMATED_PRICE);

    private PendingPages() {}

    static List<PendingCause> causes(PageBuilder page) {
        return page.platform.bills().pendingCauses(COUNTED + 1);
    }

    static boolean isForPrices(PendingCause cause) {
        return FOR_PRICES.contains(cause.code());
    }

    /** A row for each cause and month. */
    static void summary(PageBuilder page, List<PendingCause> causes) {
        page.table(
                page.columns("column.month", "column.count", "column.why", "column.untitled"),
                causes,
                cause -> {
                    MonthState.Pending why = requireNonNull(cause.first().pending());
                    String all = PageBuilder.url("pending", "code", cause.code().code(), "month", cause.month());
                    return List.of(
                            page.cell(cause.month()),
                            page.link(PageBuilder.count(cause.count(), COUNTED), all)
                                    .styled("number"),
                            page.cell(cause(cause.code(), why))
                                    .noted(page.say(
                                            "pending.example", cause.first().contractId(), why.message())),
                            cause.count() == 1 || isForPrices(cause)
                                    ? page.link(
                                            page.say("runs.remedy"),
                                            remedyOf(cause.first().contractId(), cause.month()))
                                    : page.link(page.say("home.all"), all));
                },
                message("runs.nothing-pending"));
    }

    static Part.Screen list(PageBuilder page) {
        ErrorCode code = Coded.parse(ErrorCode.class, page.field("code"));
        YearMonth month = Dates.month(page.field("month"));
        Page<MonthState> found =
                page.platform.bills().pending(code, month, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        page.actions(page.action("start", "month", month));
        table(page, found.items());
        page.nextPageLink(
                found, next -> PageBuilder.url("pending", "code", code.code(), "month", month, "after", next));
        return page.screen(page.say("pending.title", month));
    }

    static void table(PageBuilder page, List<MonthState> states) {
        page.table(
                page.columns("column.contract", "column.month", "column.status", "column.why", "column.untitled"),
                states,
                state -> {
                    MonthState.Pending why = requireNonNull(state.pending());
                    return List.of(
                            page.contract(state.contractId()),
                            page.cell(state.month()),
                            page.cell(why.outcome().text()).styled("assumed"),
                            page.cell(why.message()),
                            page.link(page.say("runs.remedy"), remedyOf(state.contractId(), state.month())));
                },
                message("runs.nothing-pending"));
    }

    static Part.Screen holds(PageBuilder page) {
        Page<BillingHold> found =
                page.platform.runs().oneContract().holds(page.field("after"), PageBuilder.ROWS_PER_PAGE);
        holds(page, found.items());
        page.nextPageLink(found, next -> PageBuilder.url("holds", "after", next));
        return page.screen(page.say("home.holds"));
    }

    static void holds(PageBuilder page, List<BillingHold> holds) {
        page.table(
                page.columns("column.contract", "column.when", "column.why", "column.untitled"),
                holds,
                hold -> List.of(
                        page.contract(hold.contractId()),
                        page.cell(hold.since()).noted(hold.author().actor()),
                        page.cell(hold.author().reason()),
                        page.action("release-contract", "contract", hold.contractId())),
                message("runs.nothing-pending"));
    }

    static Part.Screen remedy(PageBuilder page) {
        Contract contract =
                page.platform.contracts().get(page.field("contract")).contract();
        YearMonth month = Dates.month(page.field("month"));
        Optional<MonthState.Pending> found = page.platform.bills().pending(contract.id(), month);
        page.add(new Part.Links("subject", List.of(ContractPages.subject(page, contract))));
        boolean forPrices = found.filter(why -> FOR_PRICES.contains(why.code()) && why.heldTotal() == null)
                .isPresent();
        Optional<Refusal> still = forPrices ? tryAgain(page, contract.id(), month) : Optional.empty();
        Optional<Text> cause = forPrices ? still.map(Refusal::text) : found.map(MonthState.Pending::message);
        page.notice(
                cause.isPresent() ? "warning" : "good",
                cause.orElse(message(forPrices ? "remedy.price.all-in" : "remedy.nothing-pending")));
        if (found.isPresent() && !page.hasRole(Role.BACK_OFFICE)) {
            page.notice("empty", message("remedy.needs-role"));
        } else {
            found.ifPresent(why -> remedies(page, contract.id(), month, why, still));
        }
        return page.screen(page.say("remedy.title", contract.id(), month));
    }

    static String remedyOf(String contract, YearMonth month) {
        return PageBuilder.url("remedy", "contract", contract, "month", month);
    }

    private static void remedies(
            PageBuilder page, String contract, YearMonth month, MonthState.Pending why, Optional<Refusal> still) {
        Object[] which = {"contract", contract, "month", month};
        if (why.code() == ErrorCode.BILLING_HELD) {
            page.actions(page.action("release-contract", "contract", contract));
            return;
        }
        if (why.heldTotal() != null) {
            page.actions(
                    page.action("release", which),
                    page.link(
                            page.say("next-bill.preview"),
                            PageBuilder.url("next-bill", "id", contract, "month", month)));
        } else if (why.code() == ErrorCode.MISSING_READINGS) {
            page.actions(page.action("estimate", which), ImportPages.link(page, FileTask.Kind.READINGS));
        } else if (why.code() == ErrorCode.MISSING_POWER_FACTOR) {
            page.actions(page.action("power-factor", which), ImportPages.link(page, FileTask.Kind.POWER_FACTORS));
        } else if (why.code() == ErrorCode.MISSING_DEMAND) {
            page.actions(
                    page.action("earlier-demand", "contract", contract),
                    ImportPages.link(page, FileTask.Kind.READINGS));
        } else {
            still.ifPresent(refusal -> prices(page, contract, month, refusal));
        }
        page.heading("remedy.rerun.heading");
        page.actions(page.action("bill-contract", which), page.action("start", "month", month));
    }

    /** The stored cause is as of the last run, so the bill is tried again to learn what is still missing. */
    private static Optional<Refusal> tryAgain(PageBuilder page, String contract, YearMonth month) {
        try {
            page.platform.runs().previews().of(contract, month, null);
            return Optional.empty();
        } catch (Refusal still) {
            return Optional.of(still);
        }
    }

    private static void prices(PageBuilder page, String contract, YearMonth month, Refusal still) {
        String missing = still.problems().get(0).attributes().getOrDefault("series", "");
        List<Part.Cell> links = new ArrayList<>();
        for (String series : missing.isEmpty() ? List.<String>of() : List.of(missing.split(",", -1))) {
            links.add(page.link(
                    page.say("remedy.price.record", Series.parse(series).text()),
                    PageBuilder.url("price", "contract", contract, "month", month, "series", series)));
        }
        links.add(page.action("price", "contract", contract, "month", month));
        links.add(PriceCheckPage.link(page, month));
        links.add(ImportPages.link(page, FileTask.Kind.PRICES));
        page.actions(links.toArray(Part.Cell[]::new));
    }

    private static Text cause(ErrorCode code, MonthState.Pending why) {
        return switch (code) {
            case MISSING_READINGS -> message("pending.readings");
            case MISSING_POWER_FACTOR -> message("pending.power-factor");
            case MISSING_DEMAND -> message("pending.demand");
            case MISSING_PRICE -> message("pending.price");
            case ESTIMATED_PRICE -> message("pending.estimated-price");
            case IMPLAUSIBLE_BILL -> message("pending.implausible");
            case BILLING_HELD -> message("pending.by-clerk");
            default -> why.outcome().text();
        };
    }
}
