package org.ryokin.bootstrap.storage;

import java.nio.file.Path;
import java.util.Set;
import org.ryokin.application.Platform;
import org.ryokin.application.impact.Impact;
import org.ryokin.application.impact.Revision;
import org.ryokin.application.statement.RevisionNotices;
import org.ryokin.application.statement.Statement;
import org.ryokin.bootstrap.terminal.FontFiles;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.documents.statement.NoticePrinter;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** Writes each customer's notice of a revision into a folder. One that cannot be printed does not stop the others. */
final class NoticeWriter {
    private final RevisionNotices notices;
    private final NoticePrinter printer;
    private final Path folder;
    private final Statement.Form form;
    private final Language language;
    private final Terminal terminal;
    private int written;
    private int unaddressed;
    private int failed;

    NoticeWriter(Platform platform, Path folder, Statement.Form form, Language language, Terminal terminal) {
        this.notices = new RevisionNotices(
                platform.accounts(),
                platform.statements(),
                platform.settings(),
                platform.audit().today());
        this.printer = new NoticePrinter(FontFiles.of(terminal));
        this.folder = WholeFile.folder(folder);
        this.form = form;
        this.language = language;
        this.terminal = terminal;
    }

    void write(Revision revision) {
        try {
            notices.of(revision).ifPresent(notice -> {
                byte[] page = printer.print(notice, form, language);
                WholeFile.write(folder.resolve(notice.fileName(form)), out -> out.write(page));
                written++;
                unaddressed += notice.addressee().address() == null ? 1 : 0;
            });
        } catch (Refusal refusal) {
            if (Set.of(ErrorCode.UNWRITABLE_FILE, ErrorCode.MISSING_FONT, ErrorCode.DATABASE_UNAVAILABLE)
                    .contains(refusal.code())) {
                throw refusal;
            }
            fail(revision.contract().id(), refusal.asProblem());
        }
    }

    /** Says how it went, and gives the exit status. */
    int finish(Impact impact) {
        impact.unbillable().forEach(this::fail);
        terminal.tell(Text.of(
                "お知らせ {0} 件を {1} に書き出しました（うち住所のないもの {2} 件）。書き出せなかったものは {3} 件です。",
                "{0} notices written to {1}, of which {2} have no address. {3} could not be written.",
                written,
                folder,
                unaddressed,
                failed));
        return failed == 0 ? Terminal.DONE : Terminal.REFUSED;
    }

    private void fail(String contract, Problem problem) {
        failed++;
        terminal.tell(Problem.of(
                problem.code(), "契約 {0}: {1}", "Contract {0}: {1}", Typed.quote(contract), problem.message()));
    }
}
