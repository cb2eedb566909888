-- Strategies that trade on paper as the clock moves.

create table paper_runs (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  api text not null,
  market text not null,
  symbol text not null,
  timeframe text not null,
  source text not null,
  strategy json not null,
  state json not null,
  notices json not null default '[]',
  first_bar_ms double precision not null,
  kept_from_ms json not null default '{}',
  next_bar_ms double precision not null,
  last_price double precision,
  error text,
  started_at timestamptz not null,
  stopped_at timestamptz
);
create index paper_runs_user on paper_runs (user_id);

create table paper_run_trades (
  id bigint generated always as identity primary key,
  run_id uuid not null references paper_runs on delete cascade,
  trade json not null
);
create index paper_run_trades_run on paper_run_trades (run_id, id);
