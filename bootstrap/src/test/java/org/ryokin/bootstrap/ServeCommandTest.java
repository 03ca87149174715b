package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestKeystore;

/** That the options of {@code serve}, and the commands run beside it, reach the server. */
class ServeCommandTest {
    @TempDir
    Path folder;

    @Test
    void aKeystoreTurnsHttpsOn() throws Exception {
        Path keystore = folder.resolve("server.p12");
        assertThat(Cli.run("serve", "--port", "0", "--tls-keystore", keystore.toString())
                        .err())
                .contains("cannot be opened as a PKCS#12 file");
        TestKeystore.write(keystore);
        try (Retailer retailer = new Retailer("--tls-keystore", keystore.toString())) {
            assertThat(retailer.api.address()).startsWith("https://");
        }
    }

    @Test
    void theProvidersTokensAreAcceptedAndARevokedKeyIsNot() throws Exception {
        RSAKey provider = new RSAKeyGenerator(2048).generate();
        Path keys = Files.writeString(folder.resolve("jwks.json"), new JWKSet(provider).toString());
        try (Retailer retailer =
                new Retailer("--jwt-issuer", "issuer", "--jwt-audience", "ryokin", "--jwt-keys", keys.toString())) {
            SignedJWT token = new SignedJWT(
                    new JWSHeader(JWSAlgorithm.RS256),
                    new JWTClaimsSet.Builder()
                            .issuer("issuer")
                            .audience("ryokin")
                            .subject("someone")
                            .claim("exp", retailer.clock.instant().getEpochSecond() + 600)
                            .claim("roles", "admin")
                            .build());
            token.sign(new RSASSASigner(provider));
            JsonNode made = retailer.api
                    .as(token.serialize())
                    .post("/v1/keys", "{\"name\": \"crm\", \"role\": \"auditor\"}")
                    .is(201);
            Api crm = retailer.api.as(made.get("secret").asText());
            crm.get("/v1/plans");
            assertThat(retailer.cli("key", "revoke", made.get("id").asText()).status())
                    .isZero();
            crm.send("GET", "/v1/plans", null).isRefused(401, "unauthenticated");
        }
    }

    @Test
    void aContractMadeOverHttpIsExportedWithItsNameKeptAsText() {
        try (Retailer retailer = new Retailer()) {
            retailer.api
                    .post("/v1/contracts", Samples.contract(1, "2024-11-10").replace("見本 髙子", "=見本 𠮷田 "))
                    .is(201);
            assertThat(retailer.cli("export", "contracts").out()).contains(",'=見本 𠮷田 ,");
        }
    }
}
