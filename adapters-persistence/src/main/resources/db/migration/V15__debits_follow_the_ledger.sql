-- The bills whose charges a debit asks for. The first debit that asks for a bill keeps it free of interest.
alter table debit_item add bills bigint[] not null default '{}';
update debit_item set bills = array(
    select number from bill
    where bill.contract_id = debit_item.contract_id and bill.bill_month = debit_item.bill_month and number <= debit_item.bill
    order by number);

-- A request's file is checked against the ledger when it is first fetched. Those made earlier may have been sent.
alter table debit_request add arrears boolean not null default false, add fetched boolean not null default true;

-- A request that was cancelled too late may be settled beside one with the same file.
drop index debit_request_fingerprint_idx;
create index on debit_request (fingerprint);

alter table debit_item
    -- Each share becomes one payment. Its month is written as 202501, or 0 for the debts of no month.
    add share_months  bigint[] not null default '{}',
    add share_yen     bigint[] not null default '{}',
    add others_due_by date,
    add last_bill     bigint not null default 0,
    -- The row that the bank's answer is about.
    add mandate       bigint not null default 0,
    -- Whether a clerk stopped it, alone or with its request.
    add withdrawn     boolean not null default false;

update debit_item
set share_months = array[to_char(debit_item.bill_month, 'YYYYMM')::bigint],
    share_yen = array[debit_item.amount],
    last_bill = bill,
    withdrawn = debit_request.status = 'cancelled',
    mandate = coalesce((select max(id) from mandate
                        where mandate.contract_id = debit_item.contract_id and mandate.account = debit_item.account
                          and mandate.at <= requested.at), 0)
from debit_request,
    lateral (select coalesce(min(at), 'infinity') as at from audit_entry
             where subject = 'debit-request:' || debit_request.id) as requested
where debit_request.id = debit_item.request;

-- A debit of arrears alone may stand beside another for the same request month.
drop index one_open_request_a_bill;
create index debit_item_under_way on debit_item (contract_id) where result is null;
create index debit_item_failed on debit_item (request, contract_id) where result <> 'collected' and not withdrawn;

-- What a request left out, when it was made or before its file was fetched.
create table debit_omission (
    request     bigint not null references debit_request,
    contract_id text collate "C" not null,
    reason      text collate "C" not null,
    amount      bigint not null check (amount > 0),
    primary key (request, contract_id, reason)
);
