package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.Arrays;
import java.util.List;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.JobKind;
import org.ryokin.domain.common.Text;

/** The imports and exports that the caller may start. */
final class FilesPage {
    private FilesPage() {}

    static Part.Screen show(PageBuilder page) {
        page.heading("files.imports");
        page.table(
                page.columns("column.kind", "column.detail"),
                Arrays.stream(FileTask.Kind.values())
                        .filter(kind -> Roles.admit(List.of(JobKind.of(kind).operators()), page.caller))
                        .toList(),
                kind -> List.of(ImportPages.link(page, kind), page.cell(ImportPages.about(kind))),
                message("files.no-imports"));
        page.heading("files.exports");
        page.table(
                page.columns("column.kind", "column.detail"),
                ExportForm.ALL.stream()
                        .filter(export -> Roles.admit(List.of(export.kind().operators()), page.caller))
                        .toList(),
                export -> List.of(
                        page.link(
                                JobPages.name(export.kind()),
                                PageBuilder.url("export", "kind", export.kind().code())),
                        page.cell(message(export.aboutKey()))),
                Text.of(""));
        return page.screen(page.say("menu.files"));
    }
}
