-- What a job is to do. The row lasts until the job ends, and whoever deletes it decides how the job ended.
create table job_order (
    job      bigint primary key references job,
    terms    text not null,
    -- How often the job has been taken up. Only the latest attempt may end it.
    attempt  integer not null,
    -- How many attempts were cut off, by a dead process or a lost connection.
    failures integer not null
);

-- A job's uploaded file, in pieces.
create table job_input (
    job    bigint not null references job_order on delete cascade,
    number integer not null,
    bytes  bytea not null,
    primary key (job, number)
);
-- Compressing a file that is soon deleted would only keep its sender waiting.
alter table job_input alter column bytes set storage external;

-- The console's sessions and one-time sign-in links, each under the SHA-256 of its secret.
create table console_session (
    secret_hash text primary key,
    is_link     boolean not null,
    caller      text not null,
    roles       text[] not null,
    -- Null for someone who signed in with a token.
    api_key     text references api_key,
    ends_at     timestamptz not null
);
create index on console_session (ends_at);
