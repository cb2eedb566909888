-- An agent id belongs to the account that first submits under it.
create table decision_producers (
  agent_id text primary key,
  user_id uuid not null references users,
  submissions integer not null default 0,
  quality_pct_sum bigint not null default 0,
  bullish integer not null default 0,
  bearish integer not null default 0,
  flagged integer not null default 0,
  evaluated integer not null default 0,
  strong_correct integer not null default 0,
  strong_incorrect integer not null default 0,
  last_submitted_at timestamptz not null
);
create index decision_producers_owner on decision_producers (user_id);
create index decision_producers_recent on decision_producers (last_submitted_at);

create table decisions (
  seq bigint generated always as identity primary key,
  record_id text not null unique,
  user_id uuid not null references users,
  -- Null for a submission under a login token.
  key_id bigint,
  agent_id text not null references decision_producers,
  market text not null,
  symbol text not null,
  -- The search columns hold '' for what a record leaves out, so that they can key decision_counts.
  direction text not null,
  time_frame_type text not null,
  perspective_type text not null,
  method text not null,
  experience_type text not null,
  signal_pattern text not null,
  -- One of the four buckets, or pending, data_unavailable or not_graded.
  result text not null,
  quality_pct smallint not null,
  conditions text[] not null,
  factor_names text[] not null,
  -- For the flood check.
  words text[] not null,
  abuse_flags text[] not null,
  submission jsonb not null,
  quality_breakdown jsonb not null,
  producer_snapshot jsonb not null,
  outcome jsonb,
  created_at timestamptz not null,
  -- When it became material for the weekly index: an analysis once graded, a backtest at once.
  settled_at timestamptz
);
create index decisions_by_symbol on decisions (symbol, seq);
create index decisions_by_style on decisions (symbol, time_frame_type, perspective_type, seq);
create index decisions_by_method on decisions (symbol, method, seq);
create index decisions_by_type on decisions (symbol, experience_type, seq);
create index decisions_by_result on decisions (symbol, result, seq);
create index decisions_by_pattern on decisions (symbol, signal_pattern, seq);
create index decisions_by_day on decisions (symbol, created_at, seq);
create index decisions_by_user on decisions (user_id, created_at, seq);
create index decisions_by_user_symbol on decisions (user_id, symbol, created_at, seq);
create index decisions_by_user_result on decisions (user_id, result, created_at, seq);
create index decisions_settled on decisions (settled_at) where settled_at is not null;

-- Exact match counts without reading the records.
create table decision_counts (
  symbol text not null,
  -- A record is counted under '', under 'pattern:' and its signal_pattern, and under 'condition:' and each of those.
  facet text not null,
  time_frame_type text not null,
  perspective_type text not null,
  direction text not null,
  method text not null,
  experience_type text not null,
  result text not null,
  -- Element q + 1 counts the records whose quality_pct is q or more.
  at_least integer[] not null,
  primary key (symbol, facet, time_frame_type, perspective_type, direction, method, experience_type, result)
);

create table decision_days (
  day date not null,
  symbol text not null,
  submissions integer not null,
  evaluated integer not null,
  strong_correct integer not null,
  strong_incorrect integer not null,
  primary key (day, symbol)
);
create index decision_days_by_symbol on decision_days (symbol);

create table decision_knowledge (
  symbol text not null,
  dimension text not null,
  rank integer not null,
  content text not null,
  sample_size integer not null,
  evidence jsonb not null,
  version text not null,
  primary key (symbol, dimension, rank)
);

create table decision_usage (
  user_id uuid not null references users on delete cascade,
  day date not null,
  queries integer not null default 0,
  checks integer not null default 0,
  bonus integer not null default 0,
  primary key (user_id, day)
);

create table decision_paid_queries (
  user_id uuid not null references users on delete cascade,
  digest bytea not null,
  expires_at timestamptz not null,
  primary key (user_id, digest)
);
