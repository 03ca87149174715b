-- Readings and bills are partitioned by month. The rows already held are copied, which needs room for them twice.

create temporary table old_bill on commit drop as table bill;
create temporary table old_reading_block on commit drop as table reading_block;
drop table bill, reading_block;

create table reading_block (
    id           bigint generated always as identity,
    delivery     bigint not null references delivery,
    supply_point text collate "C" not null,
    from_day     date not null,
    to_day       date not null check (to_day - from_day between 1 and 36),
    quality      text not null check (quality in ('estimated', 'preliminary', 'confirmed')),
    revision     integer,
    wh           bytea not null,
    primary key (id, from_day)
) partition by range (from_day);
-- Varints hardly compress, and a month of them is best read from the row itself.
alter table reading_block alter wh set storage plain;
create index on reading_block (supply_point, from_day);

-- A month's bills are a chain of revisions with no branch and no gap, so exactly one of them is the last, and live.
create table bill (
    number            bigint not null,
    contract_id       text collate "C" not null,
    bill_month        date not null,
    revision          integer not null check (revision >= 1),
    supersedes        bigint check ((supersedes is null) = (revision = 1)),
    contract_revision integer not null,
    customer_name     text not null,
    supply_point      text collate "C" not null,
    period_from       date,
    period_to         date,
    supplied_from     date,
    supplied_to       date,
    kwh               bigint not null,
    total             bigint not null,
    levy              bigint not null,
    tax               bigint not null,
    difference        bigint not null,
    issued_at         timestamptz not null,
    run               bigint,
    grounds           bytea,
    blocks            bigint[],
    form              bytea,
    figures           text,
    -- When what it adds to its month must be paid. Null on a cancellation.
    due_date          date,
    primary key (number, bill_month),
    constraint one_live_bill unique (contract_id, bill_month, revision)
) partition by range (bill_month);
create index on bill (due_date, number) where difference > 0;

-- This does the work of foreign keys, once for a statement and with no row locked, since nothing that it refers to
-- can be deleted. A real key would also make each new partition wait for every import of contracts.
create function check_bills() returns trigger language plpgsql as $$
begin
    if exists (select from added where revision > 1 and not exists (
            select from bill where (contract_id, bill_month, revision)
                = (added.contract_id, added.bill_month, added.revision - 1) offset 0)) then
        raise foreign_key_violation using message = 'a bill must follow the revision before it';
    end if;
    if exists (select from added where not exists (
                select from contract_revision
                where (contract_id, revision) = (added.contract_id, added.contract_revision) offset 0))
        or exists (select from (select distinct grounds from added) as used where used.grounds is not null
                and not exists (select from grounds where hash = used.grounds offset 0))
        or exists (select from (select distinct form from added) as used where used.form is not null
                and not exists (select from bill_form where hash = used.form offset 0)) then
        raise foreign_key_violation using message = 'a bill must rest on a stored contract revision, grounds and form';
    end if;
    if exists (select from bill
            where number between (select min(number) from added) and (select max(number) from added)
            group by number having count(*) > 1) then
        raise unique_violation using message = 'a bill number must be new';
    end if;
    return null;
end
$$;

-- A row here makes its partition. Attaching one holds up no reader and no writer.
create table month_partition (
    parent text not null check (parent in ('bill', 'reading_block')),
    month  date not null check (extract(day from month) = 1),
    primary key (parent, month)
);

create function add_partition(parent text, suffix text, bounds text) returns void language plpgsql as $$
declare
    name text := parent || '_' || suffix;
begin
    execute format('create table %I (like %I including constraints including storage)', name, parent);
    execute format('alter table %I attach partition %I for values %s', parent, name, bounds);
    execute format('create trigger append_only before update or delete or truncate on %I '
                   'for each statement execute function refuse_change()', name);
end
$$;

-- Months outside these years share two partitions, so that mistyped dates cannot make thousands.
create function add_month_partition() returns trigger language plpgsql as $$
begin
    if new.month >= '2016-01-01' and new.month < '2060-01-01' then
        perform add_partition(new.parent, to_char(new.month, 'YYYY_MM'),
            format('from (%L) to (%L)', new.month, (new.month + interval '1 month')::date));
    end if;
    return null;
end
$$;
create trigger add_partition after insert on month_partition for each row execute function add_month_partition();

select add_partition(parent, 'early', 'from (minvalue) to (''2016-01-01'')'),
       add_partition(parent, 'late', 'from (''2060-01-01'') to (maxvalue)')
from unnest(array['bill', 'reading_block']) as parent;

insert into month_partition
select 'bill', bill_month from old_bill
union
select 'reading_block', date_trunc('month', from_day)::date from old_reading_block;

insert into reading_block overriding system value table old_reading_block;
select setval(pg_get_serial_sequence('reading_block', 'id'), max(id)) from reading_block;
insert into bill
select number, contract_id, bill_month, revision, supersedes, contract_revision, customer_name, supply_point,
       period_from, period_to, supplied_from, supplied_to, kwh, total, levy, tax, difference, issued_at, run, grounds,
       blocks, form, figures, due_date
from old_bill;

create trigger append_only before update or delete or truncate on bill
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on reading_block
    for each statement execute function refuse_change();
create trigger checked after insert on bill referencing new table as added
    for each statement execute function check_bills();

-- GiST is several times faster on integers than on text, and the planner no longer takes it for plain lookups.
alter table contract
    drop constraint one_contract_a_day,
    add constraint one_contract_a_day exclude using gist (
        (right(supply_point, 18)::bigint) with =,
        (left(supply_point, 4)::integer) with =,
        daterange(start_date, end_date) with &&);

-- Runs in chunks.

alter table billing_run
    add shared  boolean not null default false,
    -- The fingerprint of the tariff files that it began with.
    add catalog text not null default '';

-- Finds a month's billed contracts without reading the other months'.
create index on month_state (bill_month, contract_id) where live_bill is not null;

-- The chunks still to do. Each is deleted in the transaction that issues its bills, so it counts once.
create table run_chunk (
    run       bigint not null,
    number    integer not null,
    contracts text[] not null,
    primary key (run, number)
);

-- db-scheduler's own table.
create table scheduled_tasks (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (execution_time);
create index on scheduled_tasks (last_heartbeat);
