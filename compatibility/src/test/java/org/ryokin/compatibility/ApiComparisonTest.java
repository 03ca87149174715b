package org.ryokin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiComparisonTest {
    private static final String API = "org.ryokin.domain.common.Api";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void pay(int yen) {}           |                                                | #pay(int): METHOD_REMOVED
            protected void pay() {}               | void pay() {}                                  | #pay(): METHOD_LESS_ACCESSIBLE
            public int yen() { return 0; }        | public long yen() { return 0; }                | #yen(): METHOD_RETURN_TYPE_CHANGED
            public java.util.List<String> ids;    | public java.util.List<Long> ids;               | #ids: FIELD_GENERICS_CHANGED
            public void pay() {}                  | public void pay() throws Exception {}          | #pay(): METHOD_NOW_THROWS_CHECKED_EXCEPTION
            public record Bill(int yen) {}        | public record Bill(int yen, int tax) {}        | $Bill#new(int): CONSTRUCTOR_REMOVED
            public enum Code { BUSY, LATE }       | public enum Code { BUSY }                      | $Code#LATE: FIELD_REMOVED
            public interface Port {}              | public interface Port { void add(); }          | $Port#add(): METHOD_ADDED_TO_INTERFACE
            public interface Port {}              | public interface Port { @Internal void a(); }  | $Port#a(): METHOD_ADDED_TO_INTERFACE
            public interface Port {}              | interface Port {}                              | $Port: gone from its module, or no longer public
            public interface Port {}              | public sealed interface Port { record A() implements Port {} } | $Port: now sealed
            """)
    void findsABreak(String before, String after, String found) throws Exception {
        assertThat(compare(before, after).breaks()).contains(API + found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public interface Port { void a(); }   | public interface Port { void a(); default void b() {} }
            public void pay() {}                  | @Deprecated public void pay() {} public void refund() {}
            public record Bill(int yen) {}        | public record Bill(int yen, int tax) { public Bill(int yen) { this(yen, 0); } }
            @Internal public void pay(int[] a) {} |
            @Internal public interface Port {}    |
            interface Hidden { record Row() {} }  |
            public static class Call { Call() {} } | public static class Call { Call(int turn) {} }
            """)
    void passesWhatBreaksNoPromise(String before, String after) throws Exception {
        ApiComparison api = compare(before, after);

        assertThat(api.breaks()).isEmpty();
        assertThat(api.withdrawn()).isEmpty();
    }

    @Test
    void findsWhatIsNewlyMarkedInternal() throws Exception {
        ApiComparison api = compare(
                "public void pay(int yen) {} public interface Port {}",
                "@Internal public void pay(int yen) {} @Internal public interface Port {}");

        assertThat(api.withdrawn()).containsExactly(API + "#pay(int)", API + "$Port");
    }

    @Test
    void findsNewTypesThatAreNeitherMarkedNorListed() throws Exception {
        ApiComparison api = compare("", """
                public interface Slipped {}
                public interface Listed { record Row() {} }
                @Internal public interface Marked { record Row() {} }
                """);
        List<String> list = List.of(API + ".Listed", API + ".Marked");

        assertThat(api.unlisted(list)).containsExactly(API + ".Slipped");
        assertThat(api.needless(list)).containsExactly(API + ".Marked");
    }

    private ApiComparison compare(String before, String after) throws Exception {
        return new ApiComparison(compiled("before", before), compiled("after", after));
    }

    private PublicTypes compiled(String name, String members) throws Exception {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path source = Files.writeString(classes.resolve("Api.java"), """
                package org.ryokin.domain.common;
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Internal {}
                public class Api { %s }
                """.formatted(members == null ? "" : members));
        Path jar = folder.resolve(name + ".jar");
        run("javac", "-proc:none", "-cp", classes.toString(), "-d", classes.toString(), source.toString());
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return new PublicTypes(List.of(jar), List.of(jar));
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
