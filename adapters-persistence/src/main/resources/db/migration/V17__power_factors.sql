-- A period's measured power factor. A correction is a later row.
create table power_factor (
    id             bigint generated always as identity primary key,
    supply_point   text collate "C" not null,
    from_day       date not null,
    to_day         date not null check (to_day > from_day),
    revision       integer,
    percent        integer not null check (percent between 1 and 100),
    active_kwh     text,
    reactive_kvarh text
);
create index on power_factor (supply_point);
create trigger append_only before update or delete or truncate on power_factor
    for each statement execute function refuse_change();
