package org.ryokin.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ryokin.application.Platform;
import org.ryokin.application.billing.BillRanges;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.ErrorCode;

/** Times a page of each search over HTTP, on a {@link Crowd} and on one ten times its size, turn and turn about. */
final class Finding {
    private static final int PAGE = 100;
    private static final int WARM_UP = 30;
    private static final int ROUNDS = 41;
    private static final Pattern ITEM = Pattern.compile("\"(readingDay|billMonth)\"");

    /** One search, as a request and as the use case behind it. */
    private record Search(String name, String path, Consumer<Platform> useCase) {}

    private Finding() {}

    static void run(int contracts) throws IOException, InterruptedException, SQLException {
        try (Scratch small = Scratch.with(0);
                Scratch large = Scratch.with(0)) {
            Crowd.fill(small, contracts);
            Crowd.fill(large, 10 * contracts);
            System.out.printf(
                    Locale.ROOT, "A page of up to %d, at %,d and %,d contracts%n", PAGE, contracts, 10 * contracts);
            compare(small, large);
        }
    }

    private static void compare(Scratch small, Scratch large) throws IOException, InterruptedException, SQLException {
        List<Search> searches = searches(small);
        try (Served few = Served.on(small);
                Served many = Served.on(large);
                BuffersRead fewRead = new BuffersRead(small);
                BuffersRead manyRead = new BuffersRead(large);
                Served.Client toFew = few.connect();
                Served.Client toMany = many.connect()) {
            long[][][] nanos = new long[searches.size()][2][ROUNDS];
            long[][] items = new long[searches.size()][2];
            for (int round = -WARM_UP; round < ROUNDS; round++) {
                for (int i = 0; i < searches.size(); i++) {
                    for (int turn = 0; turn < 2; turn++) {
                        int size = Math.floorMod(round + turn, 2);
                        Served.Client client = size == 0 ? toFew : toMany;
                        byte[] request = (size == 0 ? few : many).request("GET", searches.get(i).path, "");
                        long start = System.nanoTime();
                        if (!client.send(request)) {
                            throw new IllegalStateException("This search failed: " + client.text());
                        }
                        nanos[i][size][Math.max(0, round)] = System.nanoTime() - start;
                        items[i][size] = ITEM.matcher(client.text()).results().count();
                    }
                }
            }
            for (int i = 0; i < searches.size(); i++) {
                Search search = searches.get(i);
                double before = median(nanos[i][0]);
                double after = median(nanos[i][1]);
                System.out.printf(
                        Locale.ROOT,
                        "%-44s %3d, %3d items  %,6d, %,6d buffers  %5.1f, %5.1f ms   %.2f times as long%n",
                        search.name,
                        items[i][0],
                        items[i][1],
                        fewRead.by(search.useCase),
                        manyRead.by(search.useCase),
                        before,
                        after,
                        after / before);
            }
        }
    }

    private static List<Search> searches(Scratch scratch) throws SQLException {
        List<Search> all = new ArrayList<>(List.of(
                contracts("name, 5%", "q=株式会社"),
                contracts("name of two characters, 2%", "q=佐藤"),
                contracts("name of one character, 0.5%", "q=林"),
                contracts("name, 0.1%", "q=勅使河原"),
                contracts("name, five contracts", "q=おんりーわん"),
                contracts("name, none, of common characters", "q=山田川田"),
                contracts("id", "q=" + Portfolio.id(5_000)),
                contracts("supply point", "supplyPoint=0300000000001000000002"),
                contracts("plan, two thirds", "plan=echiten-home"),
                contracts("plan, 0.1%", "plan=hepco-e-time-3-plus"),
                contracts("active, 95%", "status=active"),
                contracts("ended, 2.5%", "status=ended"),
                contracts("upcoming, the newest 2%", "status=upcoming"),
                contracts("withdrawn, 0.1%", "status=withdrawn"),
                contracts("changed, all", "changedSince=2025-01-01T00:00:00Z"),
                contracts("changed, 0.3%", "changedSince=2025-06-01T12:00:00Z"),
                contracts("changed, ten contracts", "changedSince=2025-06-02T12:00:00Z"),
                contracts("changed, none", "changedSince=2025-07-01T00:00:00Z"),
                contracts("common name, plan and status", "q=佐藤&plan=echiten-home&status=active"),
                contracts("rare name, common plan and status", "q=オンリー&plan=echiten-home&status=active"),
                contracts("common name and status, never together", "q=佐藤&status=ended"),
                bills("issued, the last day", "issuedFrom=2025-01-21"),
                bills("issued, the second month", "issuedFrom=2025-01-01&issuedTo=2025-02-01"),
                bills("issued, none", "issuedFrom=2025-03-01"),
                bills("due, one day", "dueFrom=2025-01-15&dueTo=2025-01-16"),
                bills("total, most", "totalFrom=10000&totalTo=30000"),
                bills("total, 0.1%", "totalFrom=1000000"),
                bills("total, ten bills", "totalFrom=5000000"),
                bills("common due dates and totals", "dueFrom=2025-02-01&totalFrom=10000&totalTo=30000"),
                bills("common due dates, rare totals", "dueFrom=2025-01-20&totalFrom=5000000"),
                overdue("overdue, 0.2% unpaid", "2024-12-01 0"),
                overdue("overdue, all unpaid", "2025-02-05 0")));
        all.add(citing("used a version, two thirds", hash(scratch, "echiten-home")));
        all.add(citing("used a version, 0.1%", hash(scratch, "hepco-e-time-3-plus")));
        all.add(citing("used a version, none", "0".repeat(64)));
        return all;
    }

    private static Search contracts(String name, String query) {
        ContractFilter filter = parameters(query).read(ErrorCode.INVALID_REQUEST, ContractFilter::read);
        return new Search(
                name,
                "/v1/contracts?" + encoded(query),
                platform -> platform.contracts().find(filter, "", PAGE));
    }

    private static Search bills(String name, String query) {
        BillStore.Filter filter = new BillStore.Filter(
                null, null, true, parameters(query).read(ErrorCode.INVALID_REQUEST, BillRanges::read));
        return new Search(
                name, "/v1/bills?" + query, platform -> platform.receivables().claims(filter, "", PAGE));
    }

    private static Search overdue(String name, String after) {
        LocalDate day = LocalDate.of(2025, 4, 1);
        return new Search(
                name,
                "/v1/overdue-bills?on=" + day + "&cursor="
                        + Base64.getUrlEncoder().withoutPadding().encodeToString(after.getBytes(UTF_8)),
                platform -> platform.receivables().overdue(day, after, PAGE));
    }

    private static Search citing(String name, String hash) {
        return new Search(
                name,
                "/v1/tariff-contents/" + hash + "/bills",
                platform -> platform.history().billsCiting(hash, "", PAGE));
    }

    private static Node parameters(String query) {
        Map<String, Node> parameters = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            int equals = pair.indexOf('=');
            parameters.put(pair.substring(0, equals), Node.ofScalar(pair.substring(equals + 1), 0));
        }
        return Node.ofMap(parameters, 0);
    }

    private static String encoded(String query) {
        return query.chars()
                .mapToObj(c -> c < 0x80 ? Character.toString(c) : URLEncoder.encode(Character.toString(c), UTF_8))
                .collect(joining());
    }

    private static String hash(Scratch scratch, String plan) throws SQLException {
        try (Connection connection = scratch.connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select encode(hash, 'hex') from tariff_content where id = '"
                        + plan + "' order by effective")) {
            row.next();
            return row.getString(1);
        }
    }

    private static double median(long[] nanos) {
        Arrays.sort(nanos);
        return nanos[nanos.length / 2] / 1e6;
    }
}
