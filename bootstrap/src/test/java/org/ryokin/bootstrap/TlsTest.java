package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.rest.Tls;

class TlsTest {
    static final String PASSWORD = "only-for-this-test";

    @Test
    void theServerSpeaksHttpsWithTheKeystoreGiven(@TempDir Path folder) throws Exception {
        Path keystore = folder.resolve("server.p12");
        assertThat(Cli.run("serve", "--port", "0", "--tls-keystore", keystore.toString())
                        .err())
                .contains("cannot be opened as a PKCS#12 file");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-alias",
                                "server",
                                "-dname",
                                "CN=test",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-keystore",
                                keystore.toString(),
                                "-storepass",
                                PASSWORD)
                        .start()
                        .waitFor())
                .isZero();
        KeyStore certificates = KeyStore.getInstance("PKCS12");
        certificates.load(null, null);
        certificates.setCertificateEntry(
                "server",
                KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray()).getCertificate("server"));
        try (OutputStream out = Files.newOutputStream(folder.resolve("trust.p12"))) {
            certificates.store(out, PASSWORD.toCharArray());
        }
        assertThatThrownBy(() -> Tls.properties(folder.resolve("trust.p12"), PASSWORD, 0))
                .hasMessageContaining("with a key in it");

        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        try (Retailer retailer = new Retailer("--tls-keystore", keystore.toString())) {
            assertThat(retailer.api.address()).startsWith("https://");
            HttpResponse<String> page = HttpClient.newBuilder()
                    .sslContext(tls)
                    .build()
                    .send(
                            HttpRequest.newBuilder(URI.create(retailer.api.address() + "/console/sign-in"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(page.headers().allValues("Set-Cookie"))
                    .isNotEmpty()
                    .allMatch(cookie -> cookie.contains("Secure"));
        }
    }
}
