create table gateway_jobs (
  job_id uuid primary key references jobs on delete cascade,
  seq bigint not null,
  user_id uuid not null references users on delete cascade,
  key_id bigint not null,
  kind text not null,
  market text not null,
  symbol text not null
);
create index gateway_jobs_owner on gateway_jobs (user_id, seq);
create index gateway_jobs_kind on gateway_jobs (user_id, kind, seq);

create table gateway_strategies (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  market text not null,
  symbol text,
  status text not null check (status in ('stopped', 'running')),
  fields jsonb not null,
  -- The latest paper run, which stays after a stop.
  run_id uuid references paper_runs on delete set null,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index gateway_strategies_owner on gateway_strategies (user_id, id);
create index gateway_strategies_running on gateway_strategies (user_id) where status = 'running';

create table gateway_orders (
  id bigint generated always as identity primary key,
  uid text not null,
  user_id uuid not null references users on delete cascade,
  market text not null,
  symbol text not null,
  source text not null,
  side text not null check (side in ('buy', 'sell')),
  quantity numeric not null check (quantity > 0),
  -- Null for a market order.
  limit_price numeric,
  fill_price numeric,
  status text not null check (status in ('open', 'filled', 'rejected', 'cancelled')),
  note text not null,
  created_at timestamptz not null,
  filled_at timestamptz
);
create index gateway_orders_owner on gateway_orders (user_id, id);
create index gateway_orders_open on gateway_orders (user_id) where status = 'open';

-- A row lives from flat to flat, and then moves to the journal.
create table gateway_positions (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  market text not null,
  symbol text not null,
  source text not null,
  -- Negative when short.
  quantity numeric not null,
  average_price numeric not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  unique (user_id, market, symbol)
);

create table gateway_fills (
  position_id bigint not null references gateway_positions on delete cascade,
  id bigint generated always as identity,
  is_entry boolean not null,
  price numeric not null,
  quantity numeric not null,
  at timestamptz not null,
  primary key (position_id, id)
);

create index request_log_gateway on request_log (user_id, id) where api = 'gateway' and key_id is not null;
