package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

/** People's ways through the console, in Chromium. Run with {@code -Pbrowser}. */
class ConsoleBrowserTest {
    private final TestServer server = new TestServer();
    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final Page page = playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(Path.of(System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium"))))
            .newPage(new Browser.NewPageOptions().setLocale("en"));
    private final List<String> complaints = new ArrayList<>();

    @BeforeEach
    void sign() {
        page.onConsoleMessage(message -> complaints.add(message.text()));
        server.sign(1, "2024-10-10");
        server.deliver(1, "2024-10-10", "2024-12-09", "0.25");
    }

    @AfterEach
    void stop() {
        playwright.close();
        server.close();
        assertThat(complaints).noneMatch(text -> text.contains("Content Security Policy"));
    }

    @Test
    void anAuditorGoesFromABillToItsClauseAndOnToTheDiff() {
        server.deliver(1, "2024-12-09", "2024-12-10", "0.25");
        server.bill("2024-12");
        signIn("auditor");
        page.click("nav >> text=Contracts");
        page.fill("[name=q]", "髙子");
        page.keyboard().press("Enter");
        page.waitForURL("**?q=*");
        page.click("a:text('C-1')");
        page.click("a:text('2024-12')");
        page.locator("summary:has-text('tier 3')").press("Enter");
        assertThat(page.locator(".strips div i").count()).isEqualTo(30 * 48);
        assertThat(page.innerText("details[open]")).contains("37.49 yen/kWh");
        page.click("details[open] a");
        page.waitForSelector("#cited");
        assertThat(page.locator("tr:has(.cited)").allInnerTexts())
                .anyMatch(row -> row.contains("37.49") && row.contains("6(2)"));
        page.click("text=What changed on 2024-10-01");
        assertThat(page.innerText("tr:has-text('40.32')")).contains("37.49");
    }

    @Test
    void anOperatorTakesASetAsideContractToItsIssuedBill() {
        signIn("back-office");
        page.click("a:text('Start a run')");
        page.getByLabel("Bill month").fill("2024/12");
        reviewAndConfirm("is billed");
        page.click("a:text('set aside')");
        assertThat(page.innerText(".warning")).contains("2024-12-09");
        page.click("a:text('Estimate the gaps and bill')");
        page.getByLabel("Reason").fill("the meter was replaced");
        reviewAndConfirm("estimates: 48");
        page.click("a:text('2024-12')");
        assertThat(page.innerText(".tiles:has-text('kWh')")).contains("360 kWh");
        assertThat(server.pending()).isEmpty();
    }

    @Test
    void plansAreComparedFromAnUploadedFile() {
        signIn("migration");
        page.click("nav >> text=Compare");
        page.setInputFiles("[name=file]", Checkout.ROOT.resolve("examples/readings.csv"));
        page.selectOption("[name=area]", "tohoku");
        page.fill("[name=capacity]", "40A");
        page.fill("[name=readingDay]", "10");
        page.click("button:text('Compare')");
        assertThat(page.innerText("table >> nth=0")).contains("Echiten", "Meter-Rate Lighting B");
    }

    @Test
    void aClerkTakesANewCustomerToAPaidLastBill() {
        server.clock.set(Instant.parse("2024-11-08T03:00:00Z"));
        signIn("back-office");
        page.click("a:text('New customer')");
        page.fill("[name=name]", "青葉 花子");
        page.getByLabel("Name in kana").fill("アオバ ハナコ");
        page.getByLabel("Postcode").fill("９８０－０００１");
        page.fill("[name=address]", "宮城県仙台市青葉区見本町1-2-3");
        page.getByLabel("Contract number").fill("C-2");
        page.fill("[name=supplyPoint]", Samples.point(2));
        page.getByLabel("Supply starts").fill("11/10");
        page.getByLabel("Reading day").fill("１０");
        page.selectOption("[name=plan]", "echiten-home");
        page.click("text=Show this plan's fields");
        page.selectOption("[name=capacity]", "40A");
        page.locator("select[name^=fact-]").all().forEach(fact -> fact.selectOption("true"));
        page.getByLabel("Reading day").press("Enter");
        assertThat(page.innerText(".fault")).contains("is not a date");
        assertThat(page.inputValue("[name=name]")).isEqualTo("青葉 花子");
        page.getByLabel("Supply starts").fill("２０２４/１１/１０");
        reviewAndConfirm("Its first bill is for 2024-12");

        // Two months on, December has been billed and she has moved out.
        server.deliver(2, "2024-11-10", "2024-12-10", "0.25");
        server.clock.set(Instant.parse("2024-12-11T03:00:00Z"));
        server.bill("2024-12");
        server.clock.set(Instant.parse("2025-01-06T03:00:00Z"));
        server.publish("2025-01", "-8.50");
        server.deliver(2, "2024-12-10", "2025-01-05", "0.25");
        signIn("back-office");
        page.fill("[name=find]", "あおば");
        page.keyboard().press("Enter");
        page.click("text=Change, bill or end");
        page.click("a:text('End the contract')");
        page.fill("[name=on]", "2025/1/5");
        page.fill("[name=reason]", "moved out");
        reviewAndConfirm("The last bill is for 2025-01");
        page.click("a:text('Bill now')");
        reviewAndConfirm("last invoice");

        page.click("a:text('Record a payment')");
        long owed = server.live(2, "2024-12").get("total").asLong()
                + server.live(2, "2025-01").get("total").asLong();
        page.fill("[name=amount]", String.format(Locale.ROOT, "%,d円", owed));
        page.click("button:text('Review')");
        assertThat(page.innerText("tr:has-text('Balance')")).endsWith("\t0 yen");
        page.dblclick("button:text('Confirm')");
        page.waitForURL("**/customer?id=C-2");
        page.goBack();
        assertThat(page.innerText("main")).contains("Already done earlier: Record a payment");
        page.click("text=See the result");
        page.waitForURL("**/customer?id=C-2");
        assertThat(page.innerText("main")).contains("Nothing is owed", "Ended", "last invoice");
        assertThat(server.platform.receivables().ledger("C-2").entries().map(Posting.Entry::amount))
                .containsExactly(-owed);
        page.click("a:text('Invoice 2')");
        page.click("text=View the invoice");
        assertThat(page.innerText("body")).contains("980-0001", "青葉 花子");
    }

    private void reviewAndConfirm(String effect) {
        page.click("button:text('Review')");
        page.waitForSelector("text=What will happen");
        assertThat(page.innerText("main")).contains(effect);
        page.click("button:text('Confirm')");
    }

    private void signIn(String role) {
        page.navigate(server.api.address());
        page.fill("[name=key]", server.key(role));
        page.keyboard().press("Enter");
        page.waitForURL("**/home");
    }
}
