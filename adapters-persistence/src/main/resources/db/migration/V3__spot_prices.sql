-- An area's day of 48 prices in sen, with -1 for one that is not known. A later row for the day stands.
create table spot_price (
    id     bigint generated always as identity primary key,
    area   text not null,
    day    date not null,
    sen    bigint[] not null check (cardinality(sen) = 48),
    at     timestamptz not null,
    actor  text not null,
    reason text not null
);
create trigger append_only before update or delete or truncate on spot_price
    for each statement execute function refuse_change();

-- The first day whose readings bear on the live bill, where demand looks back past its own days.
alter table month_state add reads_from date;
