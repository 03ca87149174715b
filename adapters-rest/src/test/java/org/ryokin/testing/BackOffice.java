package org.ryokin.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jooq.DSLContext;
import org.ryokin.persistence.storage.DatabaseAddress;

/** A database and a clock, and a back office's everyday requests to whatever serves them. */
public abstract class BackOffice {
    public final DatabaseAddress database;
    public final TestClock clock = new TestClock();

    protected BackOffice(DatabaseAddress database) {
        this.database = database;
    }

    /** A client with an administrator's key. */
    protected abstract Api api();

    public void sign(int number, String start) {
        api().post("/v1/contracts", Samples.contract(number, start)).is(201);
    }

    public JsonNode deliver(int number, String from, String to, String kwh) {
        return api().post(
                        "/v1/readings",
                        "{\"supplyPoint\": \"" + Samples.point(number) + "\", \"readings\": "
                                + Samples.days(from, to, kwh) + "}")
                .is(200);
    }

    /** Publishes made-up unit prices, without which months on estimated trade prices cannot be billed. */
    public void publish(String month, String fuel) {
        String price = "{\"series\": \"unit-price:%s\", \"billMonth\": \"" + month
                + "\", \"value\": \"%s\", \"status\": \"published\", \"source\": \"test\"}";
        api().post(
                        "/v1/prices",
                        "{\"prices\": [" + price.formatted("tohoku", fuel) + "," + price.formatted("island", "0")
                                + "]}")
                .is(200);
    }

    public Api.Answer change(int number, String fields) {
        String path = "/v1/contracts/C-" + number;
        return api().post(
                        path + "/changes",
                        "{\"reason\": \"test\", " + fields + "}",
                        "If-Match",
                        api().send("GET", path, null).header("ETag"));
    }

    /** Bills a month, and gives the counts that are not zero, such as {@code issued=2 held=1}. */
    public String bill(String month) {
        return counts(api().run("{\"month\": \"" + month + "\"}"));
    }

    public static String counts(JsonNode run) {
        return run.get("counts")
                .propertyStream()
                .filter(count -> count.getValue().asLong() > 0)
                .map(count -> count.getKey() + "=" + count.getValue())
                .collect(joining(" "));
    }

    public JsonNode live(int number, String month) {
        JsonNode found = api().get("/v1/bills?month=" + month + "&contractId=C-" + number)
                .get("items");
        assertThat(found).hasSize(1);
        return api().get("/v1/bills/" + found.get(0).get("number"));
    }

    public List<String> pending() {
        return api().all("/v1/pending-bills", 1).stream()
                .map(one -> one.get("contractId").asText() + " "
                        + one.get("billMonth").asText() + " " + one.get("code").asText())
                .toList();
    }

    public DSLContext sql() {
        return TestDatabases.sql(database);
    }
}
