package org.ryokin.bootstrap.files;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.files.TableFormat;
import picocli.CommandLine.Option;

/** The option that says how tables are written. */
final class FormatFlag {

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "csv, excel (CSV with a byte-order mark), cp932 or xlsx. Default: xlsx for a file so named, else csv.")
    @Nullable
    TableFormat format;

    TableFormat of(@Nullable Path file) {
        if (format != null) {
            return format;
        }
        return String.valueOf(file).toLowerCase(Locale.ROOT).endsWith(".xlsx") ? TableFormat.XLSX : TableFormat.CSV;
    }
}
