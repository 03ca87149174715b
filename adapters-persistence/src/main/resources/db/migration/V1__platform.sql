-- A month is stored as its first day. A run of days is two dates, the second being the day after its last.
create extension if not exists btree_gist;

create table audit_entry (
    sequence bigint primary key,
    at       timestamptz not null,
    actor    text not null,
    reason   text not null,
    action   text collate "C" not null,
    subject  text collate "C" not null,
    detail   text not null,
    hash     bytea not null
);
create index on audit_entry (subject, sequence);

create table contract (
    id           text collate "C" primary key,
    revision     integer not null,
    supply_point text collate "C" not null,
    start_date   date not null,
    end_date     date check (end_date >= start_date),
    constraint one_contract_a_day exclude using gist (supply_point with =, daterange(start_date, end_date) with &&)
);
create index on contract (supply_point);

create table contract_revision (
    contract_id text collate "C" not null references contract,
    revision    integer not null,
    document    text not null,
    overrides   text,
    at          timestamptz not null,
    actor       text not null,
    reason      text not null,
    primary key (contract_id, revision)
);

create table delivery (
    id     bigint generated always as identity primary key,
    source text not null,
    at     timestamptz not null,
    actor  text not null,
    reason text not null
);

create table reading_block (
    id           bigint generated always as identity primary key,
    delivery     bigint not null references delivery,
    supply_point text collate "C" not null,
    from_day     date not null,
    to_day       date not null check (to_day - from_day between 1 and 36),
    quality      text not null check (quality in ('estimated', 'preliminary', 'confirmed')),
    revision     integer,
    wh           bytea not null
);
-- Varints hardly compress, and a month of them is best read from the row itself.
alter table reading_block alter wh set storage plain;
create index on reading_block (supply_point, from_day);

create table price (
    id         bigint generated always as identity primary key,
    series     text not null,
    bill_month date not null,
    value      numeric not null,
    status     text not null,
    source     text not null,
    at         timestamptz not null,
    actor      text not null,
    reason     text not null
);

-- What bills rest on, each under the SHA-256 of its text.
create table tariff_content (
    hash      bytea primary key,
    kind      text not null,
    id        text not null,
    effective date not null,
    content   text not null
);
create table grounds (
    hash       bytea primary key,
    bill_month date not null,
    document   text not null
);
create table bill_form (
    hash bytea primary key,
    form text not null
);

-- A month's bills are a chain of revisions with no branch and no gap, so exactly one of them is the last, and live.
create table bill (
    number              bigint primary key,
    contract_id         text collate "C" not null,
    bill_month          date not null,
    revision            integer not null check (revision >= 1),
    superseded_revision integer generated always as (nullif(revision - 1, 0)) stored,
    supersedes          bigint check ((supersedes is null) = (revision = 1)),
    contract_revision   integer not null,
    customer_name       text not null,
    supply_point        text collate "C" not null,
    period_from         date,
    period_to           date,
    supplied_from       date,
    supplied_to         date,
    kwh                 bigint not null,
    total               bigint not null,
    levy                bigint not null,
    tax                 bigint not null,
    difference          bigint not null,
    issued_at           timestamptz not null,
    run                 bigint,
    grounds             bytea references grounds,
    blocks              bigint[],
    form                bytea references bill_form,
    figures             text,
    constraint one_live_bill unique (contract_id, bill_month, revision),
    foreign key (contract_id, bill_month, superseded_revision) references bill (contract_id, bill_month, revision),
    foreign key (contract_id, contract_revision) references contract_revision
);
create index on bill (bill_month, number);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name;
end
$$;

do $$
declare
    name text;
begin
    foreach name in array array['audit_entry', 'contract_revision', 'delivery', 'reading_block', 'price',
                                'tariff_content', 'grounds', 'bill_form', 'bill'] loop
        execute format('create trigger append_only before update or delete or truncate on %I '
                       'for each statement execute function refuse_change()', name);
    end loop;
end
$$;

-- The tables below are working state, not record.

create table month_state (
    contract_id   text collate "C" not null,
    bill_month    date not null,
    live_bill     bigint,
    live_revision integer,
    live_total    bigint,
    supplied_from date,
    supplied_to   date,
    digest        text,
    grounds       bytea,
    stale         boolean not null,
    pending_code  text,
    pending_ja    text,
    pending_en    text,
    held_total    bigint,
    pending_since timestamptz,
    primary key (contract_id, bill_month)
);
create index month_state_to_correct on month_state (contract_id)
    where stale or (live_bill is not null and pending_code is not null);
create index month_state_pending on month_state (contract_id, bill_month) where pending_code is not null;
create index on month_state (grounds);

-- Whether grounds still hold, as last judged under a fingerprint of the catalog and the month's prices.
create table grounds_check (
    hash        bytea primary key,
    bill_month  date not null,
    fingerprint text not null,
    outdated    boolean not null
);
create index on grounds_check (bill_month, hash);

create table billing_run (
    id           bigint generated always as identity primary key,
    bill_month   date,
    reading_date date,
    dry_run      boolean not null,
    actor        text not null,
    reason       text not null,
    status       text not null,
    contracts    bigint not null,
    done         bigint not null,
    counts       text not null,
    yen          bigint not null,
    started_at   timestamptz not null,
    updated_at   timestamptz not null,
    failure_ja   text,
    failure_en   text
);

create table run_item (
    run         bigint not null,
    number      bigint generated always as identity,
    contract_id text collate "C" not null,
    bill_month  date not null,
    outcome     text not null,
    total       bigint,
    difference  bigint,
    code        text,
    message_ja  text,
    message_en  text,
    primary key (run, number)
);

create table api_key (
    id          text collate "C" primary key,
    name        text not null,
    role        text not null,
    secret_hash text not null unique,
    created_at  timestamptz not null,
    revoked_at  timestamptz
);

create table remembered_reply (
    id           text primary key,
    request_hash text not null,
    status       integer not null,
    body         text not null,
    location     text,
    etag         text,
    at           timestamptz not null
);
create index on remembered_reply (at);

create table setting (
    name  text primary key,
    value text not null
);
