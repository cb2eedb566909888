alter table jobs drop constraint jobs_lane_check;
alter table jobs add constraint jobs_lane_check check (lane in ('light', 'heavy', 'slow', 'outbound'));

-- Ids are text, so that a malformed one in a path is simply not found.
create table research_workspaces (
  id text primary key,
  owner_id uuid not null references users on delete cascade,
  name text not null,
  created_at timestamptz not null
);
create index research_workspaces_owner on research_workspaces (owner_id);

create table research_members (
  workspace_id text not null references research_workspaces on delete cascade,
  user_id uuid not null references users on delete cascade,
  role text not null check (role in ('owner', 'admin', 'member', 'viewer')),
  joined_at timestamptz not null,
  primary key (workspace_id, user_id)
);
create index research_members_user on research_members (user_id);

insert into research_workspaces select workspace_id, id, 'Personal', created_at from users;
insert into research_members select workspace_id, id, 'owner', created_at from users;

create index api_keys_workspace on api_keys ((attributes ->> 'workspaceId'), id) where api = 'research';

create table research_credits (
  workspace_id text not null references research_workspaces on delete cascade,
  month timestamptz not null,
  used numeric not null,
  primary key (workspace_id, month)
);

create table research_strategies (
  id text primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  workspace_id text not null references research_workspaces on delete cascade,
  name text not null,
  description text,
  -- A deleted version's number is never given out again.
  last_version integer not null default 0,
  primary_version_id text,
  trashed_at timestamptz,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index research_strategies_workspace on research_strategies (workspace_id, seq);

create table research_versions (
  id text primary key default gen_random_uuid(),
  strategy_id text not null references research_strategies on delete cascade,
  version integer not null,
  status text not null check (status in ('draft', 'ready', 'archived')),
  content json not null,
  hash text not null,
  forked_from_id text,
  created_at timestamptz not null,
  finalized_at timestamptz,
  unique (strategy_id, version)
);

-- A backtest's status and times are those of its job.
create table research_backtests (
  id text primary key,
  seq bigint generated always as identity,
  job_id uuid not null unique references jobs on delete cascade,
  workspace_id text not null references research_workspaces on delete cascade,
  strategy_id text not null references research_strategies on delete cascade,
  version_id text not null references research_versions on delete cascade,
  config json not null,
  listing jsonb not null,
  from_ms bigint not null,
  to_ms bigint not null,
  warnings text[] not null,
  is_primary boolean not null default false,
  summary jsonb
);
create index research_backtests_workspace on research_backtests (workspace_id, seq);
create index research_backtests_strategy on research_backtests (strategy_id, seq);
create index research_backtests_version on research_backtests (version_id, seq);

-- A result's trades and equity points, a thousand to a row.
create table research_results (
  backtest_id text not null references research_backtests on delete cascade,
  kind text not null check (kind in ('trades', 'equity')),
  chunk integer not null,
  items json not null,
  primary key (backtest_id, kind, chunk)
);

create table research_monitors (
  id text primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  workspace_id text not null references research_workspaces on delete cascade,
  version_id text not null references research_versions on delete cascade,
  status text not null check (status in ('active', 'paused', 'archived')),
  symbol text not null,
  listing jsonb not null,
  timeframe text not null,
  condition_role text not null,
  trigger_policy text not null,
  metadata json not null,
  -- The watched condition, in the intermediate form, as the one entry of a strategy.
  strategy json not null,
  strategy_hash text not null,
  first_bar_ms bigint not null,
  next_bar_ms bigint not null,
  last_bar_ms bigint,
  was_true boolean not null default false,
  error text,
  created_at timestamptz not null
);
create index research_monitors_workspace on research_monitors (workspace_id, seq);
create index research_monitors_version on research_monitors (version_id);

create table research_events (
  id text primary key,
  seq bigint generated always as identity,
  workspace_id text not null references research_workspaces on delete cascade,
  monitor_id text not null references research_monitors on delete cascade,
  payload json not null
);
create index research_events_workspace on research_events (workspace_id, seq);
create index research_events_monitor on research_events (monitor_id, seq);

create table research_endpoints (
  id text primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  workspace_id text not null references research_workspaces on delete cascade,
  url text not null,
  description text,
  -- Signing needs the secret itself, so it cannot be stored hashed.
  secret text not null,
  status text not null check (status in ('active', 'disabled', 'archived')),
  created_at timestamptz not null
);
create index research_endpoints_workspace on research_endpoints (workspace_id, status);

create table research_deliveries (
  id text primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  endpoint_id text not null references research_endpoints on delete cascade,
  event_id text not null references research_events on delete cascade,
  status text not null check (status in ('pending', 'delivered', 'failed')),
  attempts integer not null default 0,
  response_status integer,
  error text,
  next_attempt_at timestamptz
);
create index research_deliveries_endpoint on research_deliveries (endpoint_id, seq);
create index research_deliveries_event on research_deliveries (event_id);
