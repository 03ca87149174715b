package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Checkout;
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
        page.click("nav >> text=Runs");
        page.fill("[name=month]", "2024-12");
        page.click("text=Start a run");
        page.click("a:text('set aside')");
        assertThat(page.innerText(".warning")).contains("2024-12-09");
        page.fill("[name=reason]", "the meter was replaced");
        page.click("text=Estimate and run the month");
        page.click("text=See the bill for C-1");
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

    private void signIn(String role) {
        page.navigate(server.api.address());
        page.fill("[name=key]", server.key(role));
        page.keyboard().press("Enter");
    }
}
