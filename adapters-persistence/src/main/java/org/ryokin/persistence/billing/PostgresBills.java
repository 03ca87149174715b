package org.ryokin.persistence.billing;

import static org.ryokin.persistence.schema.Tables.BILL;
import static org.ryokin.persistence.schema.Tables.BILL_FORM;
import static org.ryokin.persistence.schema.Tables.DELIVERY;
import static org.ryokin.persistence.schema.Tables.GROUNDS;
import static org.ryokin.persistence.schema.Tables.GROUNDS_CHECK;
import static org.ryokin.persistence.schema.Tables.READING_BLOCK;
import static org.ryokin.persistence.schema.Tables.TARIFF_CONTENT;
import static org.ryokin.persistence.schema.Tables.TARIFF_PUBLICATION;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillRanges;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.Grounds;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DueDate;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Quality;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Partitions;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresBills implements BillStore {
    private static final Copy<IssuedBill> BILLS = Copy.<IssuedBill>into(BILL)
            .set(BILL.NUMBER, issued -> issued.bill().number())
            .set(BILL.CONTRACT_ID, issued -> issued.bill().contractId())
            .set(BILL.BILL_MONTH, issued -> Sql.firstDay(issued.bill().month()))
            .set(BILL.REVISION, issued -> issued.bill().revision())
            .set(BILL.SUPERSEDES, issued -> issued.bill().supersedes())
            .set(BILL.CONTRACT_REVISION, IssuedBill::contractRevision)
            .set(BILL.CUSTOMER_NAME, issued -> issued.bill().customerName())
            .set(BILL.SUPPLY_POINT, issued -> issued.bill().supplyPoint().number())
            .set(BILL.PERIOD_FROM, issued -> Sql.orNull(issued.bill().period(), Days::from))
            .set(BILL.PERIOD_TO, issued -> Sql.orNull(issued.bill().period(), Days::to))
            .set(BILL.SUPPLIED_FROM, issued -> Sql.orNull(issued.bill().supplied(), Days::from))
            .set(BILL.SUPPLIED_TO, issued -> Sql.orNull(issued.bill().supplied(), Days::to))
            .set(BILL.KWH, issued -> issued.bill().amounts().kwh())
            .set(BILL.TOTAL, issued -> issued.bill().amounts().total())
            .set(BILL.LEVY, issued -> issued.bill().amounts().levy())
            .set(BILL.TAX, issued -> issued.bill().amounts().tax())
            .set(BILL.DIFFERENCE, issued -> issued.bill().difference())
            .set(BILL.ISSUED_AT, issued -> issued.bill().issuedAt())
            .set(BILL.DUE_DATE, issued -> issued.bill().dueDate())
            .set(BILL.DUE_RULE, issued -> Sql.orNull(issued.bill().dueRule(), DueDate.Rule::stored))
            .set(BILL.RUN, IssuedBill::run)
            .set(BILL.CORRECTED_BY_RELEASE, IssuedBill::correctedByRelease)
            .set(BILL.GROUNDS, issued -> Sql.orNull(issued.inputs(), inputs -> Sql.bytes(inputs.grounds())))
            .set(
                    BILL.BLOCKS,
                    issued -> Sql.orNull(
                            issued.inputs(), inputs -> inputs.blocks().toArray(Long[]::new)))
            .set(BILL.FORM, issued -> Sql.orNull(issued.inputs(), inputs -> Sql.bytes(inputs.form())))
            .set(BILL.FIGURES, issued -> Sql.orNull(issued.inputs(), IssuedBill.Inputs::figures));
    private static final Copy<Tariffs.Content> TARIFFS = Copy.<Tariffs.Content>into(TARIFF_CONTENT)
            .set(TARIFF_CONTENT.HASH, content -> Sql.bytes(content.hash()))
            .set(TARIFF_CONTENT.KIND, content -> content.edition().kind().code())
            .set(TARIFF_CONTENT.ID, content -> content.edition().id())
            .set(TARIFF_CONTENT.EFFECTIVE, content -> content.edition().effective())
            .set(TARIFF_CONTENT.CONTENT, Tariffs.Content::json);
    private static final Copy<Grounds> ALL_GROUNDS = Copy.<Grounds>into(GROUNDS)
            .set(GROUNDS.HASH, grounds -> Sql.bytes(grounds.hash()))
            .set(GROUNDS.BILL_MONTH, grounds -> Sql.firstDay(grounds.month()))
            .set(GROUNDS.DOCUMENT, Grounds::document);
    private static final Copy<Map.Entry<String, String>> FORMS = Copy.<Map.Entry<String, String>>into(BILL_FORM)
            .set(BILL_FORM.HASH, form -> Sql.bytes(form.getKey()))
            .set(BILL_FORM.FORM, Map.Entry::getValue);

    private static final org.ryokin.persistence.schema.tables.Bill NEXT = BILL.as("next");

    private final DSLContext sql;
    private final Citations citations;

    PostgresBills(DSLContext sql) {
        this.sql = sql;
        this.citations = new Citations(sql);
    }

    @Override
    public long lastNumber() {
        return sql.select(DSL.coalesce(DSL.max(BILL.NUMBER), 0L))
                .from(BILL)
                .fetchSingle()
                .value1();
    }

    /** Nobody can add one between the look and the write, since every writer holds the lock on bill numbers. */
    @Override
    public void keep(
            Collection<Tariffs.Content> tariffs,
            Collection<Grounds> grounds,
            Function<YearMonth, String> fingerprints,
            Map<String, String> forms) {
        TARIFFS.write(sql, unknown(TARIFF_CONTENT.HASH, tariffs, Tariffs.Content::hash));
        List<Grounds> fresh = unknown(GROUNDS.HASH, grounds, Grounds::hash);
        ALL_GROUNDS.write(sql, fresh);
        Copy.<Grounds>into(GROUNDS_CHECK)
                .set(GROUNDS_CHECK.HASH, one -> Sql.bytes(one.hash()))
                .set(GROUNDS_CHECK.BILL_MONTH, one -> Sql.firstDay(one.month()))
                .set(GROUNDS_CHECK.FINGERPRINT, one -> fingerprints.apply(one.month()))
                .set(GROUNDS_CHECK.OUTDATED, one -> false)
                .write(sql, fresh);
        FORMS.write(sql, unknown(BILL_FORM.HASH, forms.entrySet(), Map.Entry::getKey));
    }

    @Override
    public void add(List<IssuedBill> bills) {
        Partitions.require(sql, BILL, bills.stream().map(issued -> issued.bill().month()));
        BILLS.write(sql, bills);
        UnpaidRows.add(sql, bills.stream().map(IssuedBill::bill).toList());
        citations.add(bills);
    }

    @Override
    public Optional<Listed> find(long number) {
        // Its month is found first, since planning the whole query for every partition costs more.
        return sql.select(BILL.BILL_MONTH)
                .from(BILL)
                .where(BILL.NUMBER.eq(number))
                .limit(1)
                .fetchOptional(row -> YearMonth.from(row.value1()))
                .flatMap(
                        month -> select(new Filter(month, null, false), BILL.NUMBER.eq(number), BILL.NUMBER, 1).stream()
                                .findFirst());
    }

    @Override
    public List<IssuedBill> findAll(Collection<Long> numbers) {
        return sql.selectFrom(BILL).where(Sql.anyNumber(BILL.NUMBER, numbers)).fetch(PostgresBills::issued);
    }

    @Override
    public List<Listed> list(Filter filter, long after, int limit) {
        if (!filter.ranges().equals(BillRanges.ALL)) {
            List<Long> numbers = BillSieve.of(filter, status(filter)).keys(sql, after, limit);
            // One that has been superseded meanwhile stays, or the page would look like the last.
            return select(
                    new Filter(filter.month(), null, false),
                    Sql.anyNumber(BILL.NUMBER, numbers),
                    Sql.unindexed(BILL.NUMBER),
                    limit);
        }
        Field<Long> number = filter.contractId() == null ? BILL.NUMBER : Sql.unindexed(BILL.NUMBER);
        return select(filter, number.gt(after), number, limit);
    }

    @Override
    public String grounds(String hash) {
        return sql.select(GROUNDS.DOCUMENT)
                .from(GROUNDS)
                .where(GROUNDS.HASH.eq(Sql.bytes(hash)))
                .fetchSingle()
                .value1();
    }

    @Override
    public String form(String hash) {
        return sql.select(BILL_FORM.FORM)
                .from(BILL_FORM)
                .where(BILL_FORM.HASH.eq(Sql.bytes(hash)))
                .fetchSingle()
                .value1();
    }

    @Override
    public List<BlockOrigin> origins(List<Long> blocks) {
        return sql.select(
                        READING_BLOCK.ID,
                        READING_BLOCK.FROM_DAY,
                        READING_BLOCK.TO_DAY,
                        READING_BLOCK.QUALITY,
                        DELIVERY.SOURCE,
                        DELIVERY.AT,
                        DELIVERY.ACTOR,
                        DELIVERY.REASON)
                .from(READING_BLOCK.join(DELIVERY).on(DELIVERY.ID.eq(READING_BLOCK.DELIVERY)))
                .where(READING_BLOCK.ID.in(blocks))
                .orderBy(Sql.unindexed(READING_BLOCK.ID))
                .fetch(row -> new BlockOrigin(
                        row.value1(),
                        new Days(row.value2(), row.value3()),
                        Coded.parse(Quality.class, row.value4()),
                        row.value5(),
                        row.value6(),
                        new Author(row.value7(), row.value8())));
    }

    @Override
    public Optional<String> tariffContent(String hash) {
        return sql.select(TARIFF_CONTENT.CONTENT)
                .from(TARIFF_CONTENT)
                .where(TARIFF_CONTENT.HASH.eq(Sql.bytes(hash)))
                .union(DSL.select(TARIFF_PUBLICATION.CONTENT)
                        .from(TARIFF_PUBLICATION)
                        .where(TARIFF_PUBLICATION.HASH.eq(Sql.bytes(hash))))
                .limit(1)
                .fetchOptional(TARIFF_CONTENT.CONTENT);
    }

    private <T> List<T> unknown(TableField<?, byte[]> column, Collection<T> rows, Function<T, String> hash) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Set<String> known = new HashSet<>(sql.select(column)
                .from(column.getTable())
                .where(Sql.anyHash(column, rows.stream().map(hash).toList()))
                .fetch(row -> Sql.hex(row.value1())));
        return rows.stream().filter(row -> known.add(hash.apply(row))).toList();
    }

    /** The number of the bill that superseded one. */
    private static Field<Long> next(Filter filter) {
        LocalDate month = Sql.orNull(filter.month(), Sql::firstDay);
        return DSL.field(DSL.select(NEXT.NUMBER)
                .from(NEXT)
                .where(
                        NEXT.CONTRACT_ID.eq(BILL.CONTRACT_ID),
                        month == null ? NEXT.BILL_MONTH.eq(BILL.BILL_MONTH) : NEXT.BILL_MONTH.eq(month),
                        NEXT.REVISION.eq(BILL.REVISION.plus(1))));
    }

    private static Condition status(Filter filter) {
        return filter.liveOnly()
                ? BILL.SUPPLIED_FROM.isNotNull().and(next(filter).isNull())
                : DSL.noCondition();
    }

    private List<Listed> select(Filter filter, Condition condition, Field<Long> order, int limit) {
        LocalDate month = Sql.orNull(filter.month(), Sql::firstDay);
        Field<Long> supersededBy = next(filter).as("superseded_by");
        return sql.select(BILL.fields())
                .select(supersededBy)
                .from(BILL)
                .where(
                        condition,
                        Sql.ifGiven(month, BILL.BILL_MONTH::eq),
                        Sql.ifGiven(filter.contractId(), BILL.CONTRACT_ID::eq),
                        status(filter))
                .orderBy(order)
                .limit(limit)
                .fetch(row -> new Listed(issued(row), row.get(supersededBy)));
    }

    private static IssuedBill issued(Record row) {
        Bill bill = BillRows.bill(row);
        IssuedBill.Inputs inputs = Sql.orNull(
                row.get(BILL.GROUNDS),
                grounds -> new IssuedBill.Inputs(
                        Sql.hex(grounds),
                        List.of(row.get(BILL.BLOCKS)),
                        Sql.hex(row.get(BILL.FORM)),
                        row.get(BILL.FIGURES)));
        return new IssuedBill(
                bill, row.get(BILL.CONTRACT_REVISION), row.get(BILL.RUN), inputs, row.get(BILL.CORRECTED_BY_RELEASE));
    }

    @Override
    public Optional<String> text(String hash) {
        byte[] key = Sql.bytes(hash);
        return sql.select(GROUNDS.DOCUMENT)
                .from(GROUNDS)
                .where(GROUNDS.HASH.eq(key))
                .unionAll(DSL.select(BILL_FORM.FORM).from(BILL_FORM).where(BILL_FORM.HASH.eq(key)))
                .unionAll(
                        DSL.select(TARIFF_CONTENT.CONTENT).from(TARIFF_CONTENT).where(TARIFF_CONTENT.HASH.eq(key)))
                .fetchOptional(GROUNDS.DOCUMENT);
    }
}
