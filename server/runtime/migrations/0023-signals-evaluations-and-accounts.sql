-- What evaluations have listed: entries up to this count, closed trades up to this id, and the orders decided at this
-- bar. What happened before the upgrade counts as listed, so that no bot acts on old fills.
alter table signal_strategies
  add column listed_entries integer not null default 0,
  add column listed_trade_id bigint not null default 0,
  add column listed_bar integer not null default 0;
update signal_strategies own set
  listed_entries = coalesce((coalesce((select state from paper_runs where id = run_id), own.state) ->> 'entries')::integer, 0),
  listed_trade_id = coalesce((select max(trade_id) from signal_trades where strategy_id = own.id), 0);

-- Finds a closed position by its number.
create index paper_run_trades_position on paper_run_trades (run_id, ((trade ->> 'id')::integer));

create table signal_accounts (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  user_id uuid not null references users on delete cascade,
  settings json not null,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index signal_accounts_owner on signal_accounts (user_id, seq);

create table signal_archived_backtests (job_id uuid primary key references jobs on delete cascade);
