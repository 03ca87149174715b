-- A file whose dry run a clerk has asked for. It waits here to be imported without being sent again.
create table job_upload (
    job     bigint primary key references job on delete cascade,
    terms   text not null,
    ends_at timestamptz not null
);
create table job_upload_piece (
    job    bigint not null references job_upload on delete cascade,
    number integer not null,
    bytes  bytea not null,
    primary key (job, number)
);

-- What was typed in a form, encrypted under its session's secret, which only the browser has.
create table console_draft (
    session text not null references console_session on delete cascade,
    name    text not null,
    encrypted  bytea not null,
    primary key (session, name)
);

-- Finds the bills that wait for one cause, however many wait for another.
create index month_state_pending_by_cause on month_state (pending_code, bill_month, contract_id)
    where pending_code is not null;
