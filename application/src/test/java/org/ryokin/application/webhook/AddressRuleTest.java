package org.ryokin.application.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every address here is a literal that is only parsed. */
class AddressRuleTest {
    @ParameterizedTest
    @CsvSource({
        "8.8.8.8, true",
        "172.15.255.255, true",
        "172.32.0.0, true",
        "100.128.0.1, true",
        "2400:cb00::1, true",
        "64:ff9b::808:808, true",
        "0.0.0.0, false",
        "127.8.8.8, false",
        "10.0.0.1, false",
        "172.31.255.255, false",
        "192.168.0.1, false",
        "100.64.0.1, false",
        "169.254.1.1, false",
        "198.19.0.1, false",
        "224.0.0.1, false",
        "255.255.255.255, false",
        "::, false",
        "::1, false",
        "::ffff:10.0.0.1, false",
        "::10.0.0.1, false",
        "fe80::1, false",
        "fd00::1, false",
        "ff02::1, false",
        "64:ff9b::a00:1, false",
        "2002:a00:1::1, false",
        "2001::1, false"
    })
    void onlyPublicAddressesAreAllowedUnasked(String address, boolean allowed) throws UnknownHostException {
        assertThat(new AddressRule(List.of()).allows(InetAddress.getByName(address)))
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({"10.1.255.1, true", "10.2.0.0, false", "fd00::7, true", "fd00::8, false"})
    void theOperatorAllowsJustTheRangesNamed(String address, boolean allowed) throws UnknownHostException {
        assertThat(new AddressRule(List.of("10.1.0.0/16", "fd00::7")).allows(InetAddress.getByName(address)))
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "localhost", "10.1", "10.0.0.256", "10.0.0.0/33", "fd00:::1"})
    void whatIsNoRangeIsRefused(String range) {
        assertThatThrownBy(() -> new AddressRule(List.of(range)))
                .hasMessageContaining("neither an address nor a range");
    }
}
