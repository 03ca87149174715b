package org.ryokin.domain.metering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;

/**
 * The readings that currently stand for a meter over some days, merged from all the blocks received.
 *
 * <p>For each half hour the best quality wins, so a confirmed value (確定値) replaces a preliminary one (速報値). At
 * equal quality the later arrival wins, unless its revision number is lower.
 */
public final class MeterRecord {
    private static final int[] NOT_LAID = {};

    private final Days days;
    private int[] wh = NOT_LAID;
    private int[] revisions = NOT_LAID;
    private final List<Block> laid = new ArrayList<>();

    /** For each half hour, which of the blocks gives it, counted from 1. */
    private int[] from = NOT_LAID;

    /** A confirmed month usually comes as one block with every half hour, and then there is nothing to merge. */
    private @Nullable Block sole;

    /** {@code blocks} are in the order of their arrival. */
    public MeterRecord(Days days, List<Block> blocks) {
        this.days = days;
        HalfHours only = blocks.size() == 1 ? blocks.get(0).values() : null;
        if (only != null && only.isComplete() && only.days().equals(days)) {
            sole = blocks.get(0);
        } else {
            layOut(blocks);
        }
    }

    private void layOut(List<Block> blocks) {
        sole = null;
        wh = HalfHours.missing(days.count());
        from = new int[wh.length];
        revisions = new int[wh.length];
        blocks.forEach(this::lay);
    }

    /** Merges in a later block, and returns how many half hours changed in value, quality or revision. */
    public int lay(Block block) {
        if (sole != null) {
            layOut(List.of(sole));
        }
        Days own = block.values().days();
        int shift = days.offsetOf(own.from()) * HalfHours.PER_DAY;
        int end = Math.min(wh.length, shift + own.count() * HalfHours.PER_DAY);
        int start = Math.max(0, shift);
        boolean alone = laid.stream()
                .noneMatch(other -> other.values().days().overlap(own).isPresent());
        laid.add(block);
        if (start < end && alone && block.values().isComplete()) {
            // The usual case: no other block covers these days.
            block.values().copy(start - shift, wh, start, end - start);
            Arrays.fill(from, start, end, laid.size());
            Arrays.fill(revisions, start, end, block.revision());
            return end - start;
        }
        int changed = 0;
        for (int i = start; i < end; i++) {
            int value = block.values().wh(i - shift);
            Block held = from[i] == 0 ? null : laid.get(from[i] - 1);
            int better = held == null ? 1 : block.quality().compareTo(held.quality());
            boolean outdated = better == 0 && block.revision() != Block.UNNUMBERED && block.revision() < revisions[i];
            // A numbered revision that arrives again must not undo a correction made since.
            boolean again = better == 0
                    && held != null
                    && held.revision() == Block.UNNUMBERED
                    && block.revision() != Block.UNNUMBERED
                    && block.revision() == revisions[i];
            if (value == HalfHours.MISSING || better < 0 || outdated || again) {
                continue;
            }
            int revision = better > 0 ? block.revision() : Math.max(revisions[i], block.revision());
            changed += better > 0 || value != wh[i] || revision != revisions[i] ? 1 : 0;
            wh[i] = value;
            from[i] = laid.size();
            revisions[i] = revision;
        }
        return changed;
    }

    public HalfHours values() {
        HalfHours values = sole != null ? sole.values() : HalfHours.of(days, wh);
        if (sole != null ? !isEstimate(sole) : laid.stream().noneMatch(MeterRecord::isEstimate)) {
            return values;
        }
        BitSet estimated = new BitSet();
        for (int i = 0; i < days.count() * HalfHours.PER_DAY; i++) {
            estimated.set(i, source(i).filter(MeterRecord::isEstimate).isPresent());
        }
        return values.withEstimates(estimated);
    }

    private static boolean isEstimate(Block block) {
        return block.quality() == Quality.ESTIMATED;
    }

    /** The block that gives a half hour, counted from the first day's start. */
    public Optional<Block> source(int index) {
        if (sole != null) {
            Objects.checkIndex(index, days.count() * HalfHours.PER_DAY);
            return Optional.of(sole);
        }
        return from[index] == 0 ? Optional.empty() : Optional.of(laid.get(from[index] - 1));
    }

    /** The blocks that give at least one half hour, in the order of their arrival. */
    public List<Block> sources() {
        if (sole != null) {
            return List.of(sole);
        }
        boolean[] used = new boolean[laid.size() + 1];
        for (int block : from) {
            used[block] = true;
        }
        return IntStream.range(0, laid.size())
                .filter(i -> used[i + 1])
                .mapToObj(laid::get)
                .toList();
    }
}
