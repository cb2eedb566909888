-- A cached bar is final only well after its close. Null: not verified, so the chunk is fetched anew when it is read.
alter table candle_chunks add column final_to_ms bigint, add column stale_at_ms bigint;
alter table candle_series add column split_ms bigint, add column splits_checked_ms bigint;

-- Keys that callers sent where an id belongs were kept in clear.
create function mask_keys(text) returns text language sql immutable as $$
  select regexp_replace(regexp_replace($1,
    '(qd_agent_\w{8}|(?:tvty|local|ea_s4|mk_live)_\w{6}|ata_sk_live_\w{4}|trsq_live_\w{8}|tf_admin_|whsec_)\w{14,}', '\1***', 'g'),
    '(eyJ[\w-]{8,}\.)eyJ[\w.-]+', '\1***', 'g')
$$;
update request_log set path = mask_keys(path), idempotency_key = mask_keys(idempotency_key),
  error = mask_keys(error::text)::jsonb
where concat(path, ' ', idempotency_key, ' ', error) ~ '(qd_agent|tvty|local|ea_s4|_live|tf_admin|whsec)_|eyJ';
update idempotent_replies set key = encode(sha256(convert_to(key, 'UTF8')), 'hex') where mask_keys(key) <> key;
drop function mask_keys;

-- So were webhook URLs, under a field name that did not look secret.
update gateway_strategies set fields = jsonb_set(fields, '{notification_config}', regexp_replace(
  (fields -> 'notification_config')::text, '"(?:[^"\\]|\\.)*://(?:[^"\\]|\\.)*"(?!:)', '"***"', 'g')::jsonb)
where (fields -> 'notification_config')::text like '%://%';

-- A login token names the generation that it was issued in, and a new password starts the next one. The token that
-- made the change is kept, by its hash.
alter table users add column is_disabled boolean not null default false,
  add column login_generation integer not null default 0, add column kept_login bytea;

-- Login tokens that were logged out, until they would have expired anyway, in wall time.
create table ended_logins (
  hash bytea primary key,
  expires_at timestamptz not null
);

-- Always empty. The health check writes here for a moment, to learn whether the disk has room.
create unlogged table disk_probe (filler text);
alter table disk_probe alter filler set storage external;

create table research_invitations (
  hash bytea primary key,
  workspace_id text not null references research_workspaces on delete cascade,
  inviter_id uuid not null references users on delete cascade,
  role text not null check (role in ('admin', 'member', 'viewer')),
  expires_at timestamptz not null
);
create index research_invitations_workspace on research_invitations (workspace_id);
