-- The event feed is the audit log, read by action.
create index on audit_entry (action, sequence);

create table webhook (
    id bigint generated always as identity primary key,
    url text not null,
    types text[] not null,
    -- Null unless deliveries have stopped.
    paused text,
    secret text not null,
    -- Rotated secrets that still sign, and for each the second (since 1970) at which it stops.
    old_secrets text[] not null,
    old_secrets_until bigint[] not null,
    delivered_through bigint not null,
    replay_after bigint,
    replay_through bigint,
    failures integer not null,
    next_attempt_at timestamptz,
    created_at timestamptz not null
);

create table webhook_attempt (
    id bigint generated always as identity primary key,
    webhook bigint not null references webhook on delete cascade,
    sequence bigint not null,
    type text not null,
    at timestamptz not null,
    outcome text not null,
    status integer,
    millis bigint not null
);
create index on webhook_attempt (webhook, id);
create index on webhook_attempt (webhook, sequence);
create index on webhook_attempt (at);

-- db-scheduler's table for deliveries, which have their own threads and so never wait for billing.
create table webhook_task (like scheduled_tasks including all);

-- The contracts whose bills a clerk is holding back. The audit log has the history.
create table billing_hold (
    contract_id text collate "C" primary key references contract,
    at timestamptz not null,
    actor text not null,
    reason text not null
);
