create table job (
    id         bigint generated always as identity primary key,
    kind       text not null,
    file_name  text not null,
    actor      text not null,
    reason     text not null,
    status     text not null,
    progress   integer not null,
    outcome    text,
    outputs    text[] not null,
    created_at timestamptz not null,
    updated_at timestamptz not null
);

-- A job's files, in pieces, so that any server can hand them out without holding one whole.
create table job_chunk (
    job    bigint not null references job on delete cascade,
    output text not null,
    number integer not null,
    bytes  bytea not null,
    primary key (job, output, number)
);
