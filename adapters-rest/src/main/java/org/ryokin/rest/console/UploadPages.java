package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.comparison.CompareRequest;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.JobOrder;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.supply.Area;

/** The forms that start a job from an uploaded file: plan comparison, and the impact of a draft. */
final class UploadPages {
    private UploadPages() {}

    static Part.Screen compare(PageBuilder page) {
        page.notice("lead", message("compare.lead"));
        page.add(new Part.Form(
                PageBuilder.url("compare"),
                true,
                List.of(
                        page.input("file", "compare.file", "file", true),
                        new Part.Input(
                                "area",
                                page.say("compare.area"),
                                "select",
                                page.field("area"),
                                true,
                                Arrays.stream(Area.values())
                                        .map(area -> page.cell(area.code())
                                                .noted(area.text().in(page.language)))
                                        .toList()),
                        page.input("capacity", "compare.capacity", "text", false),
                        page.input("equipment", "compare.equipment", "text", false),
                        page.input("readingDay", "compare.reading-day", "number", false),
                        page.input("versionsOn", "compare.rates-of", "date", false)),
                page.say("compare.button")));
        return page.screen(page.say("compare.title"));
    }

    static Part.Screen impact(PageBuilder page) {
        page.notice("lead", message("impact.lead"));
        page.add(new Part.Form(
                PageBuilder.url("impact"),
                true,
                List.of(
                        page.input("file", "impact.file", "file", true),
                        page.input("from", "impact.first-month", "month", false),
                        page.input("through", "impact.last-month", "month", false)),
                page.say("impact.button")));
        return page.screen(page.say("impact.title"));
    }

    static String startComparison(PageBuilder page, FileTasks files, String fileName, byte[] file) {
        JobOrder.PlanComparison order = new JobOrder.PlanComparison(
                fileName,
                Stream.of("area", "capacity", "equipment", "readingDay", "versionsOn")
                        .filter(name -> !page.field(name).isEmpty())
                        .collect(Collectors.toMap(name -> name, page::field)));
        // A mistake in the form is shown at once. The file is read only by the job.
        CompareRequest.read(order.request(), files.readings(fileName, file));
        return JobPages.start(page, order, file, "plan comparison");
    }

    static String startImpact(PageBuilder page, byte[] file) {
        JobOrder.RevisionImpact order = new JobOrder.RevisionImpact(
                Map.of("draft", text(file)),
                page.optional("from", Dates::month),
                page.optional("through", Dates::month));
        page.platform.impacts().check(order.files(), order.from(), order.through());
        return JobPages.start(page, order, new byte[0], "impact of a revision");
    }

    private static String text(byte[] draft) {
        try {
            return DecodingReader.readAll(new ByteArrayInputStream(draft), 1_000_000);
        } catch (IOException e) {
            throw FileFaults.unreadable("draft", e);
        }
    }
}
