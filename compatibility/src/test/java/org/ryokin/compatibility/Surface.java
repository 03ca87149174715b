package org.ryokin.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a program shows to its callers, as sentences.
 *
 * @param offers what a caller may rely on, such as an option. None may go
 * @param demands what a caller must cope with, such as a required field, each with the offers that it bears on. Only
 *     a caller who uses something new may meet a new one
 */
record Surface(Set<String> offers, Map<String, List<String>> demands) {

    Surface() {
        this(new TreeSet<>(), new TreeMap<>());
    }

    /** Asks the program itself, in a JVM of its own. */
    static Surface of(Program program) throws IOException, InterruptedException {
        Path file = Files.createTempFile("surface", ".json");
        try {
            ProcessBuilder probe = Inside.of(program, SurfaceProbe.class, file.toString());
            program.modules().forEach((module, jar) -> {
                if (!module.equals("benchmarks")) {
                    probe.command().add(jar.toString());
                }
            });
            Process process = probe.redirectErrorStream(true).start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException("The surface of " + program + " could not be read: " + said);
            }
            return new ObjectMapper().readValue(file.toFile(), Surface.class);
        } finally {
            Files.delete(file);
        }
    }

    void offer(String offer) {
        offers.add(offer);
    }

    void demand(String owner, String demand) {
        demands.put(owner + " " + demand, List.of(owner));
    }

    void demand(String owner, String demand, String alsoUsed) {
        demands.put(owner + " " + demand, List.of(owner, alsoUsed));
    }

    /** What a caller of this release would trip over in a later program. */
    List<String> breaksIn(Surface later) {
        List<String> breaks = new ArrayList<>();
        String gone = null;
        for (String offer : new TreeSet<>(offers)) {
            // Once a thing is reported gone, what is said about it adds nothing.
            if (!later.offers.contains(offer) && (gone == null || !offer.startsWith(gone + " "))) {
                gone = offer;
                breaks.add("no longer: " + offer);
            }
        }
        later.demands.forEach((demand, used) -> {
            if (offers.containsAll(used) && !demands.containsKey(demand)) {
                breaks.add("newly: " + demand);
            }
        });
        return breaks;
    }
}
