package org.ryokin.application.files;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;

/** What a job is to do: all that any process needs in order to do it, but for an uploaded file. */
@Internal
public sealed interface JobOrder {

    JobKind kind();

    /** The name of the file that it reads or writes; empty if there is none. */
    String fileName();

    /** An import or reconciliation of the uploaded file. */
    record Import(
            FileTask.Kind holds,
            String fileName,
            ReadOptions options,
            Quality quality,
            @Nullable Series series,
            ImportMode mode,
            TableFormat format)
            implements JobOrder {

        @Override
        public JobKind kind() {
            return JobKind.of(holds);
        }

        /** The work on a copy of the file, with its reports written into a folder. */
        public FileTask task(Path file, Path folder, Author author, Language language) {
            return new FileTask(
                    holds,
                    Map.of(file, fileName),
                    options,
                    quality,
                    series,
                    mode,
                    author,
                    folder.resolve("report" + extension(format)),
                    mode.skipInvalid() ? folder.resolve("rejects" + extension(format)) : null,
                    format,
                    language);
        }
    }

    /** A verification of the whole record. */
    record Verification(@Nullable YearMonth month, @Nullable String head) implements JobOrder {
        @Override
        public JobKind kind() {
            return JobKind.VERIFICATION;
        }

        @Override
        public String fileName() {
            return "";
        }
    }

    /** The impact of a draft, whose texts are given by name. */
    record RevisionImpact(
            Map<String, String> files,
            @Nullable YearMonth from,
            @Nullable YearMonth through) implements JobOrder {
        @Override
        public JobKind kind() {
            return JobKind.REVISION_IMPACT;
        }

        @Override
        public String fileName() {
            return Typed.shortened(String.join(", ", files.keySet()));
        }
    }

    /** A comparison of plans on the uploaded readings, for a household as a form's fields describe it. */
    record PlanComparison(String fileName, Map<String, String> fields) implements JobOrder {
        @Override
        public JobKind kind() {
            return JobKind.PLAN_COMPARISON;
        }

        public Node request() {
            Map<String, Node> nodes = new LinkedHashMap<>();
            fields.forEach((name, value) -> nodes.put(name, Node.ofScalar(value, 0)));
            return Node.ofMap(nodes, 0);
        }
    }

    /** An export, to be fetched from the job's files. */
    record Exporting(Export export, TableFormat format) implements JobOrder {
        @Override
        public JobKind kind() {
            return export.kind();
        }

        @Override
        public String fileName() {
            return export.name() + (export instanceof Export.Evidence ? ".json" : extension(format));
        }
    }

    private static String extension(TableFormat format) {
        return format == TableFormat.XLSX ? ".xlsx" : ".csv";
    }
}
