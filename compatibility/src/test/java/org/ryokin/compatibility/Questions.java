package org.ryokin.compatibility;

import static org.ryokin.compatibility.Exchange.Likeness.GROWN;
import static org.ryokin.compatibility.Exchange.Likeness.SAME;
import static org.ryokin.compatibility.Exchange.Likeness.SHAPE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ryokin.compatibility.Exchange.Likeness;

/** Asks a release about all that the {@link Story} stored. No question changes anything, or depends on today's date. */
final class Questions {
    private static final String OVERDUE_ON = "2025-04-01";
    private static final Pattern LINK = Pattern.compile("href=\"(/console/[^\"#]*)");

    private final Installation ryokin;
    private final List<Exchange> asked = new ArrayList<>();

    private Questions(Installation ryokin) {
        this.ryokin = ryokin;
    }

    static List<Exchange> putTo(Installation ryokin) throws IOException {
        Questions questions = new Questions(ryokin);
        questions.contracts();
        questions.months();
        questions.bills();
        questions.cash();
        questions.operations();
        questions.catalog();
        questions.quotes();
        questions.refusals();
        questions.console();
        return questions.asked;
    }

    private void contracts() {
        for (JsonNode contract : items("/v1/contracts")) {
            String path = "/v1/contracts/" + contract.required("id").asText();
            get(path);
            get(path + "/revisions");
            get(path + "/ledger");
            inJapanese(path + "/ledger");
            get("/v1/readings?from=2024-09-10&to=2025-02-10&supplyPoint="
                    + contract.required("supplyPoint").asText());
        }
        get("/v1/contracts?supplyPoint=" + InputFiles.HOME);
        command("export contracts");
        command("export contracts --history --format excel");
    }

    private void months() {
        for (String month : Story.MONTHS) {
            get("/v1/bills?month=" + month);
            get("/v1/receivables?month=" + month);
            get("/v1/prices?month=" + month);
            command("export bills --month " + month);
            command("export receivables --month " + month);
        }
        get("/v1/pending-bills");
        command("pending");
        get("/v1/events?limit=1000");
    }

    private void bills() {
        JsonNode bills = items("/v1/bills?status=all&limit=1000");
        for (JsonNode bill : bills) {
            String path = "/v1/bills/" + bill.required("number");
            get(path);
            inJapanese(path);
            get(path + "/statement");
            get(path + "/statement?english=true");
            get(path + "/evidence");
        }
        get("/v1/bills?limit=3&cursor="
                + get("/v1/bills?limit=3").json().required("nextCursor").asText());
        JsonNode last = bills.get(bills.size() - 1).required("number");
        command("explain " + last);
        command("explain " + last + " --json --lang ja");
        command("export evidence " + last);
        command("statement " + last + " --format html --output " + Installation.OUTPUT);
        command("reconcile legacy.csv --json");
    }

    private void cash() {
        get("/v1/overdue-bills?on=" + OVERDUE_ON);
        command("export overdue --on " + OVERDUE_ON);
        command("ledger NIGHT");
        command("ledger MOVED --json");
        get("/v1/contracts/DEMAND/mandate");
        get("/v1/contracts/MARKET/mandate");
        for (JsonNode request : items("/v1/debit-requests")) {
            get("/v1/debit-requests/" + request.required("id"));
            get("/v1/debit-requests/" + request.required("id") + "/items");
        }
        get("/v1/debit-requests/3/file");
        command("debit show 1");
    }

    private void operations() {
        List.of("hold", "issuer", "collector").forEach(setting -> get("/v1/settings/" + setting));
        command("settings");
        get("/v1/keys");
        command("key list");
        get("/v1/mappings/legacy");
        for (JsonNode job : items("/v1/jobs")) {
            String path = "/v1/jobs/" + job.required("id");
            get(path).json().required("files").forEach(file -> get(file.asText()));
        }
        for (JsonNode run : grown("/v1/billing-runs")) {
            get("/v1/billing-runs/" + run.required("id"));
            get("/v1/billing-runs/" + run.required("id") + "/items");
        }
        grown("/v1/audit?limit=1000");
        get("/health");
        get("/health/ready");
        ask(SHAPE, 200, Request.of("GET /v1/metrics"));
        ask(SHAPE, 200, Request.of("POST /v1/verifications").json("{'month': '2024-11'}"));
        ask(SHAPE, 0, Request.of("ryokin verify --json"));
    }

    /** What is shipped may gain plans and versions. What is stored, and the retailer's own plans, may not change. */
    private void catalog() throws IOException {
        ask(SHAPE, 200, Request.of("GET /v1/plans"));
        ask(SHAPE, 200, Request.of("GET /v1/catalog/assumptions"));
        ask(SHAPE, 0, Request.of("ryokin catalog list --json"));
        ask(SHAPE, 0, Request.of("ryokin catalog assumptions --json"));
        get("/v1/plans/mihon-market");
        get("/v1/plans/mihon-market/versions/2024-10-01");
        command("catalog show mihon-market --on 2024-10-01 --json");
        get("/v1/plans/echiten-home/diff?from=2024-04-01&to=2024-10-01");
        command("catalog diff echiten-home 2024-04-01 2024-10-01 --json");
        command("catalog diff echiten-home 2024-04-01 2024-10-01 --html");
        for (JsonNode version : grown("/v1/catalog/history")) {
            String path = "/v1/tariff-contents/" + version.required("hash").asText();
            if (!items(path + "/bills").isEmpty()) {
                get(path);
            }
        }
        String draft = Files.readString(ryokin.folder().resolve("catalog/mihon-night.yaml"))
                .replace("effective: 2024-04-01", "effective: 2025-04-01")
                .replace("{rate: 39.00}", "{rate: 45.00}");
        ask(SAME, 200, Request.of("POST /v1/revision-impacts").body("application/json", """
                {"files": {"draft.yaml": %s}, "from": "2024-10", "through": "2025-02"}""".formatted(
                        new TextNode(draft))));
    }

    private void quotes() {
        String quote =
                "quote --plan echiten-home --capacity 40A --from 2024-11-10 --to 2024-12-10 --readings examples/readings.csv";
        command(quote);
        command(quote + " --json");
        ask(SHAPE, 0, Request.of("ryokin quote --requests examples/requests.jsonl"));
        ask(SAME, 200, Request.of("POST /v1/quotes").json("""
                {'id': 'q', 'period': {'from': '2024-11-10', 'to': '2024-12-10'}, 'supply': {'start': '2024-11-18'}, 'kwh': '260',
                 'terms': [{'plan': 'echiten-home', 'capacity': '30A'}, {'from': '2024-12-01', 'plan': 'echiten-home', 'capacity': '40A'}],
                 'prices': {'fuel': '-7', 'island': 0, 'subsidy': '0', 'levy': '3.49'}}"""));
        String days = LocalDate.of(2024, 11, 1)
                .datesUntil(LocalDate.of(2024, 12, 1))
                .map(day -> "{'date': '" + day + "', 'kwh': [" + InputFiles.halfHours(slot -> "0.2") + "]}")
                .collect(Collectors.joining(","));
        ask(
                SHAPE,
                200,
                Request.of("POST /v1/comparisons")
                        .json("{'area': 'tohoku', 'capacity': '40A', 'readings': [%s]}", days));
        ask(
                SHAPE,
                0,
                Request.of(
                        "ryokin compare --readings examples/readings.csv --area tohoku --capacity 40A --reading-day 10 --json"));
    }

    /** Messages may be reworded, but statuses and codes stay. */
    private void refusals() {
        ask(SHAPE, 404, Request.of("GET /v1/contracts/SPIKE/mandate"));
        ask(SHAPE, 401, Request.of("GET /v1/bills").header("Authorization", "Bearer unknown"));
        ask(SHAPE, 400, Request.of("POST /v1/quotes").json("{'unknown': 1}"));
        ask(SHAPE, 1, Request.of("ryokin explain 9999"));
        ask(SHAPE, 2, Request.of("ryokin bill"));
    }

    /** Follows the console's links to one page of each kind, since people keep bookmarks. A page's looks are free. */
    private void console() throws IOException {
        ryokin.signInToConsole();
        Set<String> kinds = new HashSet<>();
        Deque<String> links = new ArrayDeque<>(List.of("/console/plans", "/console/plan?id=echiten-home"));
        while (!links.isEmpty()) {
            String link = links.remove();
            if (!link.contains("lang=") && kinds.add(link.replaceAll("=[^&]*", ""))) {
                LINK.matcher(ask(SHAPE, 200, Request.of("GET %s", link)).body())
                        .results()
                        .forEach(found -> links.add(found.group(1).replace("&amp;", "&")));
            }
        }
    }

    private JsonNode items(String path) {
        return get(path).json().required("items");
    }

    private JsonNode grown(String path) {
        return ask(GROWN, 200, Request.of("GET %s", path)).json().required("items");
    }

    private Answer get(String path) {
        return ask(SAME, 200, Request.of("GET %s", path));
    }

    private void inJapanese(String path) {
        ask(SAME, 200, Request.of("GET %s", path).header("Accept-Language", "ja"));
    }

    private void command(String arguments) {
        ask(SAME, 0, Request.of("ryokin %s", arguments));
    }

    private Answer ask(Likeness likeness, int status, Request request) {
        Answer answer = ryokin.expect(status, request);
        asked.add(new Exchange(request, likeness, answer));
        return answer;
    }
}
