package org.ryokin.persistence.contract;

import static org.ryokin.persistence.schema.Tables.READING_CALENDAR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.domain.contract.NextReading;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Locks;
import org.ryokin.persistence.storage.Sql;

record PostgresCalendars(DSLContext sql) implements CalendarStore {
    private static final Copy<Entry> ENTRIES = Copy.<Entry>into(READING_CALENDAR)
            .set(READING_CALENDAR.AREA, entry -> entry.area().code())
            .set(READING_CALENDAR.CODE, Entry::code)
            .set(READING_CALENDAR.BILL_MONTH, entry -> Sql.firstDay(entry.month()))
            .set(READING_CALENDAR.VERSION, Entry::version)
            .set(READING_CALENDAR.READING_DATE, Entry::date);

    @Override
    public void lockForImport() {
        Locks.changeReadings(sql);
    }

    @Override
    public void keepStill() {
        Locks.keepReadingsStill(sql);
    }

    @Override
    public List<Entry> entries(Area area, @Nullable String code, int version) {
        return sql.select(
                        READING_CALENDAR.CODE,
                        READING_CALENDAR.BILL_MONTH,
                        READING_CALENDAR.READING_DATE,
                        READING_CALENDAR.VERSION)
                .distinctOn(READING_CALENDAR.CODE, READING_CALENDAR.BILL_MONTH)
                .from(READING_CALENDAR)
                .where(
                        READING_CALENDAR.AREA.eq(area.code()),
                        Sql.ifGiven(code, READING_CALENDAR.CODE::eq),
                        READING_CALENDAR.VERSION.le(version))
                .orderBy(READING_CALENDAR.CODE, READING_CALENDAR.BILL_MONTH, READING_CALENDAR.VERSION.desc())
                .fetch(row -> new Entry(area, row.value1(), YearMonth.from(row.value2()), row.value3(), row.value4()));
    }

    @Override
    public void add(List<Entry> entries) {
        ENTRIES.write(sql, entries);
    }

    @Override
    public List<NextReading> earlier(Collection<NextReading> readings) {
        return sql.resultQuery(
                        """
                        select held.* from unnest({0}, {1}::date[]) as wanted (point, day),
                            lateral (select supply_point, read_on, next_date, revision from next_reading
                                where supply_point = wanted.point and read_on = wanted.day offset 0) as held
                        """, texts(readings, one -> one.supplyPoint().number()), texts(readings, NextReading::readOn))
                .fetch(row -> new NextReading(
                        new SupplyPoint(row.get(0, String.class)),
                        row.get(1, LocalDate.class),
                        row.get(2, LocalDate.class),
                        row.get(3, Integer.class)));
    }

    @Override
    public void put(Collection<NextReading> readings) {
        sql.execute(
                """
                insert into next_reading select * from unnest({0}, {1}::date[], {2}::date[], {3}::integer[])
                on conflict (supply_point, read_on) do update set next_date = excluded.next_date, revision = excluded.revision
                """,
                texts(readings, one -> one.supplyPoint().number()),
                texts(readings, NextReading::readOn),
                texts(readings, NextReading::next),
                texts(readings, NextReading::revision));
    }

    private static Field<String[]> texts(Collection<NextReading> readings, Function<NextReading, Object> value) {
        return DSL.val(readings.stream().map(value).map(Object::toString).toArray(String[]::new));
    }
}
