-- A file whose dry run a clerk has asked for. It waits here to be imported without being sent again.
create table job_upload (
    job     bigint primary key references job on delete cascade,
    terms   text not null,
    bytes   bytea not null,
    ends_at timestamptz not null
);

-- Finds the bills that wait for one cause, however many wait for another.
create index month_state_pending_by_cause on month_state (pending_code, bill_month, contract_id)
    where pending_code is not null;
