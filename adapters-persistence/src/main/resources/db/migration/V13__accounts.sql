-- Who pays. A contract's own account has no row until somebody changes it.
create table account (
    id        text collate "C" primary key,
    revision  integer not null,
    -- What finds it, from its last revision: all its names and its kana as NameKey folds them, and the rest as SearchKeys does.
    name_key  text collate "C" not null,
    phone_key text collate "C",
    email_key text collate "C",
    payer_key text collate "C"
);
create index account_by_name on account using gin (name_grams(name_key)) with (gin_pending_list_limit = 1024);
create index on account (phone_key) where phone_key is not null;
create index on account (email_key) where email_key is not null;
create unique index one_account_a_payer_code on account (payer_key) where payer_key is not null;

-- A hash covers only a salted digest of what can be erased. The details and their salt are in a table of their own.
create table account_revision (
    account_id     text collate "C" not null references account,
    revision       integer not null,
    document       text not null,
    contact_digest text,
    -- Whether it erased the contact details of the revisions before it.
    erases         boolean not null,
    at             timestamptz not null,
    actor          text not null,
    reason         text not null,
    batch_hash     bytea not null,
    primary key (account_id, revision)
);
create index on account_revision (batch_hash);

create table account_contact (
    account_id text collate "C" not null,
    revision   integer not null,
    salt       text not null,
    details    text not null,
    primary key (account_id, revision),
    foreign key (account_id, revision) references account_revision
);

-- A contract's account and site, from one of the contract's revisions on. A contract with no row is its own account.
create table placement (
    contract_id text collate "C" not null references contract,
    revision    integer not null,
    account_id  text collate "C" not null,
    site_digest text,
    erases      boolean not null,
    batch_hash  bytea not null,
    primary key (contract_id, revision)
);
create index on placement (account_id, contract_id);
create index on placement (batch_hash);

create table site_address (
    contract_id text collate "C" not null,
    revision    integer not null,
    salt        text not null,
    details     text not null,
    primary key (contract_id, revision),
    foreign key (contract_id, revision) references placement
);

create view current_placement as
select contract_id, revision, account_id from placement
where not exists (select from placement as later
                  where later.contract_id = placement.contract_id and later.revision > placement.revision offset 0);

create trigger append_only before update or delete or truncate on account_revision
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on placement
    for each statement execute function refuse_change();
create trigger append_only before update or truncate on account_contact
    for each statement execute function refuse_change();
create trigger append_only before update or truncate on site_address
    for each statement execute function refuse_change();

-- Erasing a mandate's bank account leaves the salted digest that its hash covers. No other change is let through.
alter table mandate add erased_digest text;
drop trigger append_only on mandate;
create trigger append_only before delete or truncate or update of id, contract_id, customer_number, at, actor, reason on mandate
    for each statement execute function refuse_change();
create trigger erasure_only before update on mandate
    for each row when (old.account is null or new.account is not null or new.salt is not null or new.erased_digest is null)
    execute function refuse_change();
