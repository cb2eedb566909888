alter table research_monitors add column updated_at timestamptz;
alter table research_endpoints add column updated_at timestamptz;

-- Whoever has this token can read the backtest's page.
alter table research_backtests add column view_token text not null unique default gen_random_uuid();

update research_backtests set summary = jsonb_set(summary, '{profitFactor}', '999')
  where summary -> 'profitFactor' = 'null' and (summary ->> 'winRate')::numeric > 0;

create table research_blocks (
  id text primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  workspace_id text not null references research_workspaces on delete cascade,
  name text not null,
  description text,
  type text not null,
  category text not null,
  tokens json not null,
  tags text[] not null,
  indicator_family text,
  direction text,
  exclusive_group text,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index research_blocks_workspace on research_blocks (workspace_id, seq);

create table research_comparisons (
  id text primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  workspace_id text not null references research_workspaces on delete cascade,
  name text not null,
  notes text,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index research_comparisons_workspace on research_comparisons (workspace_id, seq);

create table research_comparison_members (
  comparison_id text not null references research_comparisons on delete cascade,
  backtest_id text not null references research_backtests on delete cascade,
  position integer not null,
  primary key (comparison_id, backtest_id)
);
create index research_comparison_members_backtest on research_comparison_members (backtest_id);

-- A run's status is that of its job, unless `outcome` says that scenarios failed.
create table research_analyses (
  id text primary key,
  seq bigint generated always as identity,
  job_id uuid not null unique references jobs on delete cascade,
  workspace_id text not null references research_workspaces on delete cascade,
  backtest_id text not null references research_backtests on delete cascade,
  source text not null,
  title text not null,
  description text,
  scenarios json not null,
  outcome text check (outcome in ('partial_failed', 'failed'))
);
create index research_analyses_workspace on research_analyses (workspace_id, seq);
create index research_analyses_backtest on research_analyses (backtest_id, seq);
