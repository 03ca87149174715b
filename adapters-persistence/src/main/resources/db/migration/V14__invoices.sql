-- The issuer and its payment instructions, stored once for all the invoices that state them.
create table letterhead (
    hash     bytea primary key,
    document text not null
);

-- The document is the invoice. The other columns repeat what it is found by.
create table invoice (
    number     bigint primary key,
    account_id text collate "C" not null,
    bill_month date not null,
    issued_on  date not null,
    total      bigint not null,
    replaces   bigint,
    -- Whether it withdraws its original, and charges nothing in its place.
    cancels    boolean not null,
    letterhead bytea not null,
    document   text not null
);
create index invoice_by_account on invoice (account_id, number);
create index invoice_by_month on invoice (bill_month, number);
create index invoice_by_day on invoice (issued_on, number);
create index invoice_by_total on invoice (total, number);
create unique index invoice_by_original on invoice (replaces) where replaces is not null;

-- One contract's share of an invoice: the bills and ledger entries that it charges.
create table invoice_part (
    contract_id text collate "C" not null,
    invoice     bigint not null,
    bills       bigint[] not null,
    entries     bigint[] not null,
    -- What the contract's next invoice runs on from. Null where this one only repeats its original's lines.
    carried     text,
    -- Whether the invoice has other parts.
    shared      boolean not null,
    primary key (contract_id, invoice)
);
create index on invoice_part (invoice) where shared;

-- The last bill issued before there were invoices. A database that had no bills then has no row.
create table invoices_begin (
    after_bill bigint primary key
);
insert into invoices_begin select max(number) from bill having count(*) > 0;

create trigger append_only before update or delete or truncate on letterhead
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on invoice
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on invoice_part
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on invoices_begin
    for each statement execute function refuse_change();

-- The bills that wait for a combined invoice. No paper has asked for them yet, so they are neither overdue nor debited.
create table uninvoiced_bill (
    number      bigint primary key,
    contract_id text collate "C" not null,
    bill_month  date not null
);
create index on uninvoiced_bill (contract_id);

-- The entries that may need an invoice of their own.
create index ledger_entry_to_invoice on ledger_entry (contract_id) where kind in ('charge', 'credit', 'reversal');
