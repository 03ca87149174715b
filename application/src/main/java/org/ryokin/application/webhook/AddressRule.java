package org.ryokin.application.webhook;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Which addresses a webhook may be sent to: public ones, and the ranges that the operator allows. */
@Internal
public final class AddressRule {
    /** IANA's special-purpose ranges that cannot be reached from the internet, and those that tunnel to other addresses. */
    private static final List<Range> NOT_PUBLIC = ranges(List.of(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.88.99.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3",
            "2001::/23",
            "2001:db8::/32",
            "2002::/16",
            "3fff::/20"));

    private static final Range GLOBAL_V6 = Range.parse("2000::/3");
    private static final Range NAT64 = Range.parse("64:ff9b::/96");

    private final List<Range> allowed;

    /** {@code allowed} are addresses, or ranges such as {@code 10.1.0.0/16}. */
    public AddressRule(List<String> allowed) {
        this.allowed = ranges(allowed);
    }

    public boolean allows(InetAddress address) {
        return allows(address.getAddress());
    }

    private boolean allows(byte[] address) {
        if (allowed.stream().anyMatch(range -> range.contains(address))) {
            return true;
        }
        if (NAT64.contains(address)) {
            return allows(Arrays.copyOfRange(address, 12, 16));
        }
        return (address.length == 4 || GLOBAL_V6.contains(address))
                && NOT_PUBLIC.stream().noneMatch(range -> range.contains(address));
    }

    private static List<Range> ranges(List<String> texts) {
        return texts.stream().map(Range::parse).toList();
    }

    private record Range(int bytes, int hostBits, BigInteger network) {
        private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
        private static final Pattern FORM = Pattern.compile(
                "(?:((?:" + OCTET + "\\.){3}" + OCTET + ")|([0-9a-fA-F]*:[0-9a-fA-F:]+))(?:/(\\d{1,3}))?");

        static Range parse(String text) {
            Matcher form = FORM.matcher(text.strip());
            if (!form.matches()) {
                throw invalid(text);
            }
            byte[] address;
            try {
                // Only literals get this far, so nothing is looked up.
                address = InetAddress.getByName(form.group(1) != null ? form.group(1) : "[" + form.group(2) + "]")
                        .getAddress();
            } catch (UnknownHostException e) {
                throw invalid(text);
            }
            int hostBits = form.group(3) == null ? 0 : address.length * 8 - Integer.parseInt(form.group(3));
            if (hostBits < 0) {
                throw invalid(text);
            }
            return new Range(address.length, hostBits, new BigInteger(1, address).shiftRight(hostBits));
        }

        boolean contains(byte[] address) {
            return address.length == bytes
                    && new BigInteger(1, address).shiftRight(hostBits).equals(network);
        }

        private static Refusal invalid(String text) {
            return Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "{0} はアドレスでも範囲でもありません。10.1.2.3 や 10.1.0.0/16 のように書いてください。",
                    "{0} is neither an address nor a range. Write it as 10.1.2.3 or 10.1.0.0/16.",
                    Typed.quote(text));
        }
    }
}
