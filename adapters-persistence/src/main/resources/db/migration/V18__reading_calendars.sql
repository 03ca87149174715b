-- Grid operators' reading dates. Each import is its area's next version, and holds only what it added or corrected.
create table reading_calendar (
    area         text not null,
    code         text collate "C" not null,
    bill_month   date not null,
    version      integer not null,
    reading_date date not null,
    primary key (area, code, bill_month, version)
);

-- The next reading date that a monthly message named, so that only a later revision of that message replaces it.
create table next_reading (
    supply_point text not null,
    read_on      date not null,
    next_date    date not null,
    revision     integer not null,
    primary key (supply_point, read_on)
);
