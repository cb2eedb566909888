-- A user with no row here is in an organisation of their own, whose id is their workspace_id.
create table signal_members (
  user_id uuid primary key references users on delete cascade,
  org_id uuid not null
);

create table signal_strategies (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  user_id uuid not null references users on delete cascade,
  org_id uuid not null,
  name text not null,
  asset text not null,
  description text,
  strategy_type text,
  session_id text,
  status text not null check (status in ('draft', 'inactive', 'paper', 'live', 'archived')),
  entry json not null,
  exit json not null,
  -- With the defaults of the day it was saved, so that a change of default leaves it alone.
  config json not null,
  -- The paper run, while it trades. Otherwise `state` is the account as the last run left it; null if there was none.
  run_id uuid references paper_runs,
  state json,
  archived_at timestamptz,
  is_deleted boolean not null default false,
  created_at timestamptz not null
);
create index signal_strategies_org on signal_strategies (org_id, seq);
create index signal_strategies_listed on signal_strategies (org_id, seq) where archived_at is null;
create index signal_strategies_owner on signal_strategies (user_id) where archived_at is null;

-- Every run that a strategy has had.
create table signal_runs (
  run_id uuid primary key references paper_runs on delete cascade,
  strategy_id uuid not null references signal_strategies on delete cascade,
  user_id uuid not null,
  asset text not null
);
create index signal_runs_owner on signal_runs (user_id, strategy_id);
