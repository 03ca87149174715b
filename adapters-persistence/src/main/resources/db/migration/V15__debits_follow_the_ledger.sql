-- The bills whose charges a debit asks for. The first debit that asks for a bill keeps it free of interest.
alter table debit_item add bills bigint[] not null default '{}';
update debit_item set bills = array(
    select number from bill
    where bill.contract_id = debit_item.contract_id and bill.bill_month = debit_item.bill_month and number <= debit_item.bill
    order by number);
