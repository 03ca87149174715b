-- How a due date was reached, unless it is the usual term from the reading date.
alter table bill add due_rule text;

alter table ledger_entry
    drop constraint ledger_entry_kind_check,
    drop constraint ledger_entry_check,
    drop constraint ledger_entry_amount_check,
    drop constraint ledger_entry_contract_id_reference_key,
    add tax_exempt boolean,
    add sold_on date,
    add due_date date,
    add bill bigint,
    add other_contract text collate "C",
    -- Shared by entries on several contracts that are one event.
    add entry_group text collate "C",
    add constraint known_kind check (kind in ('payment', 'reversal', 'refund', 'interest', 'opening-balance', 'charge',
                                              'credit', 'waiver', 'write-off', 'recovery', 'move', 'invoice')),
    add constraint interest_has_a_month check (kind <> 'interest' or bill_month is not null),
    add constraint invoice_moves_no_money check ((amount = 0) = (kind = 'invoice'));

-- One transfer may pay several months under one reference.
alter table ledger_entry add constraint ledger_entry_contract_id_reference_key unique (contract_id, reference, bill_month);
create unique index on ledger_entry (contract_id, reference) where bill_month is null;
create index on ledger_entry (entry_group) where entry_group is not null;

-- The last bill and entry that were written under the first order of allocation. A newer database has no row.
create table first_allocation (
    last_bill  bigint not null,
    last_entry bigint not null
);
insert into first_allocation
select max(number), (select coalesce(max(id), 0) from ledger_entry) from bill having count(*) > 0;
create trigger append_only before update or delete or truncate on first_allocation
    for each statement execute function refuse_change();

-- The contracts that may have credit, or owe something other than a bill's charges. Each write to a ledger says whether it stays.
create table open_ledger (
    contract_id text collate "C" primary key,
    in_credit   boolean not null,
    other_debts boolean not null
) with (autovacuum_vacuum_scale_factor = 0.02);
create index on open_ledger (contract_id) where in_credit;
create index on open_ledger (contract_id) where other_debts;
insert into open_ledger
select contract_id, true, false from bill group by contract_id having sum(difference) < 0;
