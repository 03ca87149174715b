package org.ryokin.application.release;

import java.util.Arrays;
import java.util.List;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.rating.RatingRules;
import org.ryokin.domain.receivables.AllocationOrder;

/**
 * A release of Ryokin, with every revision of the rules that any release up to it has used.
 *
 * @param version such as {@code 0.2.0}
 * @param ratingRules oldest first; the last is the one in force
 * @param allocationOrders likewise
 */
@Internal
public record Release(String version, List<RatingRules> ratingRules, List<AllocationOrder> allocationOrders) {
    public static final Release CURRENT = new Release(
            "0.2.0",
            List.of(RatingRules.FIRST, RatingRules.SECOND),
            List.of(AllocationOrder.FIRST, AllocationOrder.SECOND));

    public RatingRules rating() {
        return ratingRules.get(ratingRules.size() - 1);
    }

    /** The rules that made an old bill. Refuses those of a later release. */
    public RatingRules rating(int revision) {
        return ratingRules.stream()
                .filter(rules -> rules.revision() == revision)
                .findFirst()
                .orElseThrow(this::tooOld);
    }

    public AllocationOrder allocation() {
        return allocationOrders.get(allocationOrders.size() - 1);
    }

    /** The order under which old payments were allocated. Refuses that of a later release. */
    public AllocationOrder allocation(int version) {
        return allocationOrders.stream()
                .filter(order -> order.version() == version)
                .findFirst()
                .orElseThrow(this::tooOld);
    }

    /** Whoever set the work going, with this release as the reason for what it corrects. */
    public Author asReason(Author author) {
        return new Author(author.actor(), "corrected by Ryokin " + version);
    }

    /** As {@link #asReason}, for a correction that the retailer's own inputs have a part in too. */
    public Author asOneReason(Author author) {
        return new Author(author.actor(), asReason(author).reason() + ", and for changed readings, prices or terms");
    }

    boolean isOlderThan(String other) {
        return Arrays.compare(numbers(version), numbers(other)) < 0;
    }

    private Refusal tooOld() {
        return Refusal.of(
                ErrorCode.LATER_RELEASE,
                "これは Ryokin {0} より新しい版の規則で作られています。その版を使ってください。",
                "This was made under the rules of a later release than Ryokin {0}. Use that release.",
                version);
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
