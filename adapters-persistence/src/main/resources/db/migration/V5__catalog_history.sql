-- What was believed of each tariff version, from when. A later row for a version replaces an earlier one.
create table tariff_publication (
    number     bigint generated always as identity primary key,
    kind       text not null,
    id         text not null,
    effective  date not null,
    hash       bytea not null,
    content    text not null,
    correction boolean not null,
    at         timestamptz not null,
    actor      text not null,
    reason     text not null
);
create trigger append_only before update or delete or truncate on tariff_publication
    for each statement execute function refuse_change();
