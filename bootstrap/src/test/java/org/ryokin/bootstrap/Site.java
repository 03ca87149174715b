package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.ryokin.persistence.embedded.EmbeddedDatabase;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.SampleFiles;
import org.ryokin.testing.TestDatabases;

/** An embedded database that a test can crash, and the commands and processes that use it. */
final class Site implements AutoCloseable {
    final Path folder;
    final EmbeddedDatabase database;
    final DSLContext sql;
    final String key;

    private final Path data;
    private final List<Program> started = new ArrayList<>();

    /** {@code serve}, and a client of it. */
    record Server(Program program, Api api) {}

    Site(Path folder) {
        this.folder = folder;
        this.data = folder.resolve("data");
        this.database = EmbeddedDatabase.open(data);
        this.sql = TestDatabases.sql(database.address());
        this.key = run("key", "create", "--role", "admin").strip();
    }

    static Site restored(Path folder, Path backup) {
        assertThat(Cli.run(
                                "restore",
                                backup.toString(),
                                "--data",
                                folder.resolve("data").toString())
                        .out())
                .contains("Restored");
        return new Site(folder);
    }

    /** Runs a command in this JVM, which must succeed. */
    String run(Object... args) {
        Cli ended = cli(args);
        assertThat(ended.status()).as(ended.err()).isZero();
        return ended.out();
    }

    Cli cli(Object... args) {
        return Cli.run(Stream.concat(Arrays.stream(args), Stream.of("--data", data))
                .map(Object::toString)
                .toArray(String[]::new));
    }

    /** Starts a process that knows the database only as an external server. */
    Program start(Object... args) throws IOException {
        DatabaseAddress address = database.address();
        Program program = Program.start(
                folder,
                Stream.concat(
                                Arrays.stream(args),
                                Stream.of(
                                        "--jdbc-url",
                                        address.url() + "&user=" + address.user() + "&password=" + address.password()))
                        .toArray());
        started.add(program);
        return program;
    }

    Server serve(Object... options) throws IOException {
        Program program = start(Stream.concat(Stream.of("serve", "--port", 0, "--heartbeat", 1), Arrays.stream(options))
                .toArray());
        return new Server(program, new Api(program.await(Retailer::address), key));
    }

    void load(int contracts) throws IOException {
        SampleFiles files = SampleFiles.in(folder, contracts);
        run("import", "contracts", files.contracts());
        run("import", "readings", files.readings());
    }

    long count(String from) {
        return (Long) sql.fetchValue("select count(*) from " + from);
    }

    void await(String from, long atLeast) {
        Await.eventually(() -> Optional.of(count(from)).filter(count -> count >= atLeast));
    }

    /** Stops every writer just short of its commit, until the connection is closed. */
    Connection holdUpWriters() throws SQLException {
        Connection connection = database.address().dataSource().getConnection();
        connection.setAutoCommit(false);
        DSL.using(connection).execute("lock table audit_entry in share mode");
        return connection;
    }

    /** Sends SIGKILL to every process of the server. */
    void killDatabase() throws IOException {
        ProcessHandle server = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(data.resolve("postgres/cluster/postmaster.pid"))
                                .get(0)))
                .orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(server), server.children()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        Await.eventually(() -> Optional.of(all)
                .filter(killed ->
                        killed.stream().allMatch(one -> one.info().command().isEmpty())));
    }

    /** Each of so many contracts has one first bill, the numbers have no gap, and the whole record verifies. */
    void assertBilledOnce(int contracts) {
        assertThat(count("bill where revision = 1")).isEqualTo(contracts);
        assertThat(count("(select distinct contract_id from bill) as billed")).isEqualTo(contracts);
        assertThat(sql.fetchValue("select max(number) from bill")).isEqualTo(count("bill"));
        assertThat(run("verify")).contains("Verified");
    }

    @Override
    public void close() {
        started.forEach(Program::kill);
        database.close();
    }
}
