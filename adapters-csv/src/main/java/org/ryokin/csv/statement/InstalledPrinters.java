package org.ryokin.csv.statement;

import java.util.ServiceLoader;
import org.ryokin.application.statement.Printers;

/** Finds the printing adapter when the program runs, so that this adapter's code does not know it. */
final class InstalledPrinters {
    private InstalledPrinters() {}

    static Printers find() {
        return ServiceLoader.load(Printers.class, InstalledPrinters.class.getClassLoader())
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException("Printing needs org.ryokin:adapters-documents on the class path"));
    }
}
