-- When what a bill adds to its month must be paid. Null on a cancellation.
alter table bill add due_date date;
create index on bill (due_date, number) where difference > 0;

-- With the bills, this is each contract's ledger. An amount above 0 is owed to the retailer.
create table ledger_entry (
    id          bigint primary key,
    contract_id text collate "C" not null references contract,
    kind        text not null check (kind in ('payment', 'reversal', 'refund', 'interest')),
    bill_month  date check ((bill_month is null) = (kind = 'refund')),
    day         date not null,
    amount      bigint not null check (amount <> 0),
    reference   text,
    reverses    bigint unique references ledger_entry,
    -- The last bill issued before it, which orders it among the bills.
    after_bill  bigint not null,
    at          timestamptz not null,
    actor       text not null,
    reason      text not null,
    unique (contract_id, reference)
);

-- A contract's last row stands. One without an account ends its mandate.
create table mandate (
    id              bigint generated always as identity primary key,
    contract_id     text collate "C" not null references contract,
    customer_number text not null,
    account         text,
    at              timestamptz not null,
    actor           text not null,
    reason          text not null
);
create index on mandate (contract_id, id);
create index on mandate (customer_number);

create trigger append_only before update or delete or truncate on ledger_entry
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on mandate
    for each statement execute function refuse_change();

create table debit_request (
    id          bigint generated always as identity primary key,
    bill_month  date not null,
    debit_date  date not null,
    collector   text not null,
    -- Of what the bank's result file repeats, by which that file finds its request.
    fingerprint text not null,
    status      text not null check (status in ('open', 'settled', 'cancelled')),
    items       integer not null,
    amount      bigint not null
);
create unique index on debit_request (fingerprint) where status <> 'cancelled';

create table debit_item (
    request         bigint not null references debit_request,
    contract_id     text collate "C" not null,
    bill_month      date not null,
    bill            bigint not null,
    amount          bigint not null check (amount > 0),
    customer_number text not null,
    account         text not null,
    new_code        integer not null,
    result          text,
    primary key (request, contract_id)
);
create unique index one_open_request_a_bill on debit_item (contract_id, bill_month) where result is null;
create index on debit_item (contract_id, request);
