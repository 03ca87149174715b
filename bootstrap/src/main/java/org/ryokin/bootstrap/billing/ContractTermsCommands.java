package org.ryokin.bootstrap.billing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.billing.BillPreviews;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.TermsNotation;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Fields;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.tariff.DueRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands of {@code ryokin contract} that show a contract, or change what was agreed with a business. */
final class ContractTermsCommands {
    private ContractTermsCommands() {}

    @Command(name = "show", description = "Print a contract as JSON, with its terms and rates over time.")
    static final class Show implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "CONTRACT")
        String id = "";

        @Mixin
        DataOptions data = new DataOptions();

        Show(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            try (Session session = data.open(terminal)) {
                terminal.print(new JacksonJson()
                        .writePretty(ContractDocument.of(
                                session.platform().contracts().get(id))));
            }
            return Terminal.DONE;
        }
    }

    /** Makes one change, and tells what the next billing will correct. */
    abstract static class Changing implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(index = "0", paramLabel = "CONTRACT")
        String id = "";

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
        String reason = "";

        @Option(
                names = "--override",
                paramLabel = "RULE=REASON",
                description = "Set aside a rule that allows it. Repeatable.")
        Map<String, String> overrides = new LinkedHashMap<>();

        @Mixin
        DataOptions data = new DataOptions();

        Changing(Terminal terminal) {
            this.terminal = terminal;
        }

        abstract Change change();

        @Override
        public Integer call() {
            Change change = change();
            Fields reasons = new Fields();
            overrides.forEach(reasons::and);
            Contracts.Request request =
                    new Contracts.Request(terminal.author(reason), reasons.read(Node.mapOf(Labels::reason)));
            try (Session session = data.open(terminal)) {
                Contracts contracts = session.platform().contracts();
                int seen = contracts.get(id).revision();
                Contracts.Saved saved = contracts.change(id, seen, change, request);
                saved.warnings().forEach(warning -> terminal.tell(warning.message()));
                terminal.print(
                        saved.stored().revision() == seen
                                ? Text.of("契約 {0} はすでにその内容です。", "Contract {0} already says so.", id)
                                : Text.of(
                                        "契約 {0} を変更しました（第 {1} 版）。",
                                        "Contract {0} is changed, to revision {1}.",
                                        id,
                                        saved.stored().revision()));
                session.platform().runs().previews().corrections(id).forEach(one -> terminal.print(text(one)));
            }
            return Terminal.DONE;
        }

        private static Text text(BillPreviews.Correction correction) {
            Problem problem = correction.problem();
            Long total = correction.total();
            return total == null
                    ? Text.of(
                            "{0}分は見直しが必要ですが、まだ計算できません。{1}",
                            "{0} is to be checked again, but cannot be worked out yet. {1}",
                            correction.month(),
                            problem == null ? "" : problem.message())
                    : Text.of(
                            "次の請求処理で、{0}分を {1} から {2} に訂正します。",
                            "The next billing corrects {0} from {1} to {2}.",
                            correction.month(),
                            Figures.yen(Money.of(correction.billed())),
                            Figures.yen(Money.of(total)));
        }
    }

    @Command(name = "rates", description = "Set or withdraw negotiated rates from a day. The others stay as they are.")
    static final class Rates extends Changing {
        @Parameters(index = "1..*", paramLabel = "ID=YEN", description = "Such as basic=2500 energy=21.5.")
        List<String> rates = new ArrayList<>();

        @Option(names = "--from", paramLabel = "DATE", required = true, description = "The first day. It may be past.")
        String from = "";

        @Option(names = "--withdraw", paramLabel = "ID", description = "Go back to the plan's own rate. Repeatable.")
        List<String> withdrawn = new ArrayList<>();

        Rates(Terminal terminal) {
            super(terminal);
        }

        @Override
        Change change() {
            if (rates.isEmpty() && withdrawn.isEmpty()) {
                throw Refusal.of(
                        ErrorCode.INVALID_REQUEST,
                        "basic=2500 のような単価か、--withdraw が必要です。",
                        "Give a rate such as basic=2500, or --withdraw.");
            }
            return new Change.OfRates(
                    Dates.day(from), TermsNotation.rates(String.join(";", rates)), Set.copyOf(withdrawn));
        }
    }

    @Command(name = "standby", description = "Give all of a contract's standby supply from a day.")
    static final class Standby extends Changing {
        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "ID=KW",
                description = "Such as standby-line=200, or none.")
        List<String> standby = new ArrayList<>();

        @Option(
                names = "--rate",
                paramLabel = "ID=YEN",
                description = "Its rate per kW, if the plan lists none. Repeatable.")
        List<String> rates = new ArrayList<>();

        @Option(names = "--from", paramLabel = "DATE", required = true, description = "The first day. It may be past.")
        String from = "";

        Standby(Terminal terminal) {
            super(terminal);
        }

        @Override
        Change change() {
            return new Change.OfStandby(
                    Dates.day(from),
                    standby.equals(List.of("none")) ? Map.of() : TermsNotation.standby(String.join(";", standby)),
                    TermsNotation.rates(String.join(";", rates)));
        }
    }

    @Command(name = "demand", description = "Add or correct the demand of months that another system billed.")
    static final class Demand extends Changing {
        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "[YYYY-MM=]KW",
                description = "A figure with no month is for the next: 2025-05=210 198 230.")
        List<String> demand = new ArrayList<>();

        Demand(Terminal terminal) {
            super(terminal);
        }

        @Override
        Change change() {
            return new Change.OfEarlierDemand(TermsNotation.demand(String.join(";", demand)));
        }
    }

    @Command(name = "schedule-code", description = "Name the grid operator's code for a contract's reading dates.")
    static final class ScheduleCode extends Changing {
        @Parameters(index = "1", paramLabel = "CODE", description = "The code, or none.")
        String code = "";

        ScheduleCode(Terminal terminal) {
            super(terminal);
        }

        @Override
        Change change() {
            return new Change.OfScheduleCode(code.equals("none") ? null : ContractDocument.scheduleCode(code));
        }
    }

    @Command(name = "due-rule", description = "Set the rule for the due dates of bills still to be issued.")
    static final class Due extends Changing {
        @Parameters(index = "1", paramLabel = "RULE", description = "Such as end-of-next-month or 30-days, or none.")
        String rule = "";

        Due(Terminal terminal) {
            super(terminal);
        }

        @Override
        Change change() {
            return new Change.OfDueRule(rule.equals("none") ? null : DueRule.parse(rule));
        }
    }
}
