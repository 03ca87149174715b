package org.ryokin.application.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.debit.MandateCodec;

/** The mandates of release 0.1.0 have no hash, so what can be checked is how many there are, and that they come first. */
class MandateCheckTest {
    private static final Author AUTHOR = new Author("a", "b");
    private static final MandateCodec.Row HASHED =
            new MandateCodec.Row(3, "C-1", "01", "account", "salt", Instant.EPOCH, AUTHOR);

    @Test
    void oldRowsPassWhereTheyAre() {
        assertThat(faults(1, 2, 3)).isEmpty();
    }

    @Test
    void anOldRowCannotBeMovedToOutrankAHashedOne() {
        assertThat(faults(1, 3, 4)).contains("mandate 4: The audit log has no record of it.");
    }

    @Test
    void anOldRowThatIsGoneIsCounted() {
        assertThat(faults(2, 3)).containsExactly("mandate *: 1 row(s) have been removed.");
    }

    /** The log has two entries of 0.1.0 and then one for row 3. The table has these rows. */
    private static List<String> faults(long... rows) {
        RowInventory inventory = (RowInventory) Proxy.newProxyInstance(
                RowInventory.class.getClassLoader(),
                new Class<?>[] {RowInventory.class},
                (proxy, method, args) -> method.getName().equals("mandates")
                        ? Map.of(3L, HASHED)
                        : LongStream.of(method.getName().equals("mandateIds") ? rows : new long[0])
                                .filter(id -> id > (long) args[0])
                                .boxed()
                                .toList());
        Verdict verdict = new Verdict();
        MandateCheck check = new MandateCheck(inventory, Golden.JSON, verdict);
        Stream.of("{}", "{}", "{\"id\":3,\"hash\":\"" + HASHED.hash() + "\"}")
                .forEach(detail -> check.expect(
                        new AuditEntry(1, Instant.EPOCH, AUTHOR, "mandate.set", "contract:C-1", detail, "")));
        check.checkExpected();
        check.findUnrecorded();
        return verdict.faults().stream().map(fault -> fault.message().en()).toList();
    }
}
