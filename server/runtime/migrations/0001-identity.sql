create table settings (
  name text primary key,
  value text not null
);

create table users (
  id uuid primary key default gen_random_uuid(),
  -- Null for a user who signed up with a wallet.
  email text,
  password_hash text,
  timezone text not null,
  plan text not null check (plan in ('free', 'pro', 'unlimited')),
  -- A vendor's own tier, by API name. It overrides the plan for that API.
  tiers jsonb not null default '{}',
  workspace_id uuid not null default gen_random_uuid(),
  -- Lets the pipeline skip the fault_drills table for everyone else.
  has_drills boolean not null default false,
  created_at timestamptz not null
);
create unique index users_email on users (lower(email));

create table api_keys (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  api text not null,
  name text not null,
  prefix text not null,
  hash bytea not null unique,
  scopes text[] not null,
  -- What only that API understands: a role, a workspace, an allowlist.
  attributes jsonb not null,
  rate_limit integer,
  expires_at timestamptz,
  revoked_at timestamptz,
  last_used_at timestamptz,
  created_at timestamptz not null
);
create index api_keys_owner on api_keys (user_id, api, id);
