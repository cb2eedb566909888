-- Unlogged, so that neither a backup nor a snapshot can bring a used link back.
create unlogged table login_links (
  hash bytea primary key,
  user_id uuid not null,
  login_generation integer not null,
  expires_at timestamptz not null
);

create table backtest_reports (
  job_id uuid primary key references jobs on delete cascade,
  summary jsonb not null,
  details json not null
);
create index jobs_backtests on jobs (user_id, seq) where kind like '%.backtest';
