package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ryokin.csv.reconciliation.LegacyBillsFile;

/** Fuzzes the bytes of zip and gzip archives and of whole workbooks. */
public final class ArchiveFuzzer {

    private ArchiveFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
    }

    public static List<byte[]> seeds() throws IOException {
        byte[] table = Fuzzing.example("migration/bills.csv", 2).getBytes(UTF_8);
        byte[] book = Books.of(Books.row("contract_id", "bill_month", "total") + Books.row("1", "2024-12", "100"));
        return List.of(zip(table), gzip(table), zip(gzip(table)), gzip(zip(table)), book, zip(book));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        Fuzzing.onlyRefuses(() -> Fuzzing.onDisk(bytes, path -> {
            try (Inputs inputs = Inputs.of(path)) {
                inputs.files().forEach(file -> LegacyBillsFile.read(file, Mapping.NONE, bill -> {}, fault -> {}));
            }
        }));
    }

    private static byte[] zip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("請求/a.csv");
            entry.setComment("見本");
            zip.putNextEntry(entry);
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        return bytes.toByteArray();
    }
}
