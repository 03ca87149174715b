package org.ryokin.csv.metering;

import java.util.List;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.ReadingSource;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;

/** The readings in some files, as one delivery. */
public final class ReadingFiles implements ReadingSource {
    private final List<InputFile> files;
    private final Quality quality;

    public ReadingFiles(List<InputFile> files, Quality quality) {
        this.files = List.copyOf(files);
        this.quality = quality;
    }

    @Override
    public String name() {
        return files.get(0).shortName() + (files.size() > 1 ? " +" + (files.size() - 1) : "");
    }

    @Override
    public void read(Sink sink, ImportReport report) {
        for (InputFile file : files) {
            file.read(in -> ReadingsTable.read(
                    in,
                    (point, day, first, wh, line) ->
                            sink.accept(new Account(new SupplyPoint(point), quality, Block.UNNUMBERED), day, first, wh),
                    file.faultsTo(report)));
        }
    }
}
