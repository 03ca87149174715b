package org.ryokin.bootstrap.access;

import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Keys;
import org.ryokin.application.access.Role;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin key}. */
@Command(name = "key", description = "Create, list and revoke API keys.", synopsisSubcommandLabel = "COMMAND")
public final class KeyCommand {
    private final Terminal terminal;

    KeyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "create", description = "Make a key. It is the last line printed, and cannot be shown again.")
    int create(
            @Option(
                            names = "--role",
                            paramLabel = "ROLE",
                            required = true,
                            description = "admin, back-office, migration or auditor.")
                    Role role,
            @Option(
                            names = "--name",
                            paramLabel = "NAME",
                            description = "Who or what will use it. The audit log shows this.")
                    @Nullable
                    String name,
            @Mixin DataOptions data) {
        try (Session session = data.open(terminal)) {
            Keys.Created created = session.platform()
                    .keys()
                    .create(name == null ? role.code() : name, role, terminal.author("new key"));
            terminal.tell(Text.of(
                    "キー {0}（{1}）を作りました。次の値は二度と表示できません。",
                    "Made key {0} ({1}). Keep it now: it cannot be shown again.",
                    created.key().id(),
                    role.code()));
            terminal.print(created.secret());
            return Terminal.DONE;
        }
    }

    @Command(name = "list", description = "List keys by id, without their secrets.")
    int list(@Mixin DataOptions data) {
        Columns keys = new Columns();
        try (Session session = data.open(terminal)) {
            Page.forEach(
                    after -> session.platform().keys().list(after, 1000),
                    key -> keys.row(
                            key.id(),
                            key.role().code(),
                            (key.revokedAt() == null ? new Text("有効", "active") : new Text("失効", "revoked"))
                                    .in(terminal.language()),
                            key.createdAt().toString(),
                            key.name()));
        }
        keys.lines().forEach(terminal::print);
        return Terminal.DONE;
    }

    @Command(name = "revoke", description = "Revoke a key at once.")
    int revoke(
            @Parameters(paramLabel = "ID", description = "The id that 'key list' shows.") String id,
            @Option(
                            names = "--reason",
                            paramLabel = "TEXT",
                            defaultValue = "key revoked",
                            description = "Why, for the audit log.")
                    String reason,
            @Mixin DataOptions data) {
        try (Session session = data.open(terminal)) {
            terminal.print(Text.of(
                    "キー {0} を失効させました。",
                    "Key {0} is revoked.",
                    session.platform()
                            .keys()
                            .revoke(id, terminal.author(reason))
                            .id()));
            return Terminal.DONE;
        }
    }
}
