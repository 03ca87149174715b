package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.testing.Await;
import org.ryokin.testing.TestServer;

/** Someone at the console, over plain HTTP. Like a browser, it sends the form that is on the page with what it holds. */
final class Clerk {
    private static final Pattern INPUT = Pattern.compile("<input [^>]*>|<select [^>]*>.*?</select>");
    private static final Pattern SHEET = Pattern.compile("(?s)<form class=\"sheet.*?</form>");

    private final CookieManager cookies = new CookieManager();
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    private final String server;
    private final Map<String, String> fields = new LinkedHashMap<>();
    private String action = "";
    private HttpResponse<String> page;

    Clerk(TestServer server, String role) {
        this.server = server.api.address();
        open("sign-in");
        post(
                "/console/sign-in",
                Map.of("key", server.key(role), "token", first("name=\"token\" value=\"(\\w+)", html())));
    }

    Clerk open(String address) {
        return send(
                to(address.startsWith("/") ? address : "/console/" + address).header("Accept", "text/html"));
    }

    Clerk follow(String link) {
        return open(first("<a href=\"([^\"]*)\">" + Pattern.quote(link) + "</a>", html()));
    }

    /** Alternates between fields' names and what to put in them. */
    Clerk fill(String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(html()).as(text()).contains("name=\"" + pairs[i] + "\"");
            fields.put(pairs[i], pairs[i + 1]);
        }
        return this;
    }

    Clerk press(String step) {
        return button(step).get();
    }

    /** A button of this page, which can be pressed again after the page has gone. */
    Supplier<Clerk> button(String step) {
        assertThat(html()).as(text()).contains("name=\"step\" value=\"" + step + "\"");
        Map<String, String> sent = new LinkedHashMap<>(fields);
        sent.put("step", step);
        String address = action;
        return () -> post(address, sent);
    }

    Clerk review() {
        return press("review");
    }

    Clerk confirm() {
        press("confirm");
        assertThat(html()).as(text()).contains("role=\"status\"");
        return this;
    }

    Clerk upload(String name, String content) {
        String part = "--cut\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        StringBuilder form = new StringBuilder();
        fields.forEach(
                (field, value) -> form.append(field.equals("file") ? "" : part.formatted('"' + field + '"', value)));
        form.append(part.formatted("\"file\"; filename=\"" + name + "\"", content))
                .append("--cut--\r\n");
        return uploadRaw(form.toString());
    }

    Clerk uploadRaw(String body) {
        return send(to(action)
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Reloads a job's page until the job has ended. */
    Clerk awaitJob() {
        return Await.eventually(
                () -> Optional.of(open(address())).filter(clerk -> !html().contains("http-equiv=\"refresh\"")));
    }

    String value(String field) {
        return fields.get(field);
    }

    /** What is said beside a field. */
    String fault(String field) {
        return first("id=\"field-" + field + "-notes\">(?:<strong class=\"fault\">([^<]*))?", html());
    }

    /** Whether a browser could come back to this page without posting anything. */
    boolean wasFetched() {
        return page.request().method().equals("GET");
    }

    /** The header that carries this session. */
    String cookieHeader() {
        return "Cookie: "
                + cookies.getCookieStore().getCookies().stream()
                        .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                        .collect(joining("; "));
    }

    int status() {
        return page.statusCode();
    }

    String address() {
        return page.uri().toString().substring(server.length());
    }

    String html() {
        return page.body();
    }

    /** The page's content as a reader sees it, on one line. */
    String text() {
        return unescaped(html().replaceAll("(?s)^.*<main[^>]*>|<option.*?</option>|<(\"[^\"]*\"|[^>])*>", " ")
                .replaceAll("\\s+", " "));
    }

    private Clerk post(String address, Map<String, String> sent) {
        String body = sent.entrySet().stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        return send(to(address)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private HttpRequest.Builder to(String address) {
        return HttpRequest.newBuilder(URI.create(server + address));
    }

    private synchronized void read(HttpResponse<String> response) {
        page = response;
        fields.clear();
        Matcher sheet = SHEET.matcher(html());
        if (sheet.find()) {
            action = first("action=\"([^\"]*)", sheet.group());
            INPUT.matcher(sheet.group())
                    .results()
                    .map(MatchResult::group)
                    .filter(input -> !input.contains("type=\"checkbox\"") || input.contains(" checked"))
                    .forEach(input -> fields.put(
                            first("name=\"([^\"]*)", input),
                            first(
                                    input.startsWith("<select")
                                            ? "value=\"([^\"]*)\" selected|$"
                                            : "value=\"([^\"]*)|$",
                                    input)));
        }
    }

    private Clerk send(HttpRequest.Builder request) {
        read(browser.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
        return this;
    }

    private String first(String pattern, String in) {
        Matcher found = Pattern.compile(pattern).matcher(in);
        assertThat(found.find()).as("%s in %s", pattern, text()).isTrue();
        return unescaped(Objects.requireNonNullElse(found.group(1), ""));
    }

    private static String unescaped(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }
}
