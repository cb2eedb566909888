-- The trading journal. Every timestamp is written by the application, from its own clock.

create table journal_accounts (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  name text not null,
  currency text not null,
  account_type text not null default 'live',
  broker_key text,
  breakeven_offset_low numeric(24, 8) not null default 0,
  breakeven_offset_high numeric(24, 8) not null default 0,
  archived_at timestamptz,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create unique index journal_accounts_name on journal_accounts (user_id, lower(name));

create table journal_copy_groups (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  name text not null,
  copy_mode text not null,
  scale_fees boolean not null,
  is_active boolean not null default true,
  master_account_id bigint references journal_accounts on delete set null,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create unique index journal_copy_groups_name on journal_copy_groups (user_id, lower(name));

create table journal_copy_members (
  id bigint generated always as identity primary key,
  copy_group_id bigint not null references journal_copy_groups on delete cascade,
  account_id bigint not null unique references journal_accounts on delete cascade,
  quantity_multiplier numeric(11, 8) not null,
  sort_order integer not null
);
create index on journal_copy_members (copy_group_id);

create table journal_strategies (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  name text not null,
  description text,
  color_tag text not null,
  account_id bigint references journal_accounts on delete set null,
  copy_group_id bigint references journal_copy_groups on delete set null,
  -- json, not jsonb: the trader's own key order is kept.
  risk_rules json,
  exit_rules json,
  optimal_conditions json,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  check (account_id is null or copy_group_id is null)
);
create unique index journal_strategies_name on journal_strategies (user_id, lower(name));

create table journal_setups (
  id bigint generated always as identity primary key,
  strategy_id bigint not null references journal_strategies on delete cascade,
  name text not null,
  description text,
  sort_order integer not null
);
create index on journal_setups (strategy_id);

create table journal_confirmations (
  id bigint generated always as identity primary key,
  setup_id bigint not null references journal_setups on delete cascade,
  name text not null,
  description text,
  sort_order integer not null
);
create index on journal_confirmations (setup_id);

-- A row, not a sequence: it rolls back with its transaction, so trade numbers have no gaps.
create table journal_trade_counters (
  user_id uuid primary key references users on delete cascade,
  last_trade_number integer not null
);

create table journal_trades (
  id bigint generated always as identity primary key,
  -- The account's user. Trades go when their account does, and a second foreign key would slow imports by a tenth.
  user_id uuid not null,
  trade_number integer not null,
  account_id bigint not null references journal_accounts on delete cascade,
  -- Milliseconds, so that a cursor holds the exact value.
  trade_date timestamptz(3) not null,
  -- When the P&L was realised: the last exit, else trade_date plus holding_time.
  realized_at timestamptz(3) not null,
  archived_at timestamptz,
  source_trade_id bigint references journal_trades on delete set null,
  is_copy_source boolean not null,
  strategy_id bigint references journal_strategies on delete set null,
  setup_id bigint references journal_setups on delete set null,
  net_pnl numeric(24, 8) not null,
  gross_pnl numeric(24, 8) not null,
  fees numeric(24, 8) not null,
  rr_realized numeric(16, 8),
  symbol text not null,
  direction text not null check (direction in ('long', 'short')),
  asset_type text not null,
  asset_config jsonb,
  quantity numeric(24, 8),
  multiplier numeric(24, 8) not null,
  sl_price numeric(18, 8),
  tp_price numeric(18, 8),
  total_points numeric(24, 8),
  rr_expected numeric(16, 8),
  holding_time integer,
  market_condition text,
  trading_session text,
  trade_quality_grade text,
  volume text,
  emotional_state text,
  bias text,
  confidence_level smallint check (confidence_level between 1 and 10),
  exit_type text,
  setup_quality text,
  news_events text,
  thought_process text,
  mistakes_made text,
  learning_notes text,
  general_notes text,
  -- Names the trade in the file or paper account that it came from, so that it is never added twice.
  origin_key text,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  unique (user_id, trade_number)
);
create index journal_trades_page on journal_trades (user_id, trade_date, trade_number);
create index journal_trades_by_account on journal_trades (account_id, trade_date, trade_number);
create index journal_trades_by_symbol on journal_trades (user_id, symbol, trade_date, trade_number);
create index journal_trades_by_grade on journal_trades (user_id, trade_quality_grade, trade_date, trade_number)
  where trade_quality_grade is not null;
create index journal_trades_by_pnl on journal_trades (user_id, net_pnl);
-- Drawdown and streaks are read from this index alone, already in order.
create index journal_trades_realized on journal_trades (user_id, realized_at, trade_number)
  include (account_id, archived_at, source_trade_id, is_copy_source, net_pnl);
create index journal_trades_created on journal_trades (user_id, created_at) where origin_key is null;
create unique index journal_trades_origin on journal_trades (account_id, origin_key) where origin_key is not null;
create index journal_trades_copied on journal_trades (user_id) where is_copy_source or source_trade_id is not null;
create index on journal_trades (source_trade_id) where source_trade_id is not null;
create index on journal_trades (strategy_id) where strategy_id is not null;
create index on journal_trades (setup_id) where setup_id is not null;
create index on journal_trades (archived_at) where archived_at is not null;

create table journal_executions (
  id bigint generated always as identity primary key,
  trade_id bigint not null references journal_trades on delete cascade,
  type text not null check (type in ('entry', 'exit')),
  price numeric(24, 8) not null,
  quantity numeric(24, 8) not null,
  execution_time timestamptz(3),
  sort_order integer not null
);
create index on journal_executions (trade_id);

create table journal_tag_categories (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  name text not null
);
create unique index journal_tag_categories_name on journal_tag_categories (user_id, lower(name));

create table journal_tags (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  category_id bigint not null references journal_tag_categories,
  name text not null,
  color text not null,
  type text not null
);
create unique index journal_tags_name on journal_tags (user_id, lower(name));
create index on journal_tags (category_id);

create table journal_trade_tags (
  trade_id bigint not null references journal_trades on delete cascade,
  tag_id bigint not null references journal_tags on delete cascade,
  sort_order integer not null,
  primary key (trade_id, tag_id)
);
create index on journal_trade_tags (tag_id);

create table journal_trade_confirmations (
  trade_id bigint not null references journal_trades on delete cascade,
  confirmation_id bigint not null references journal_confirmations on delete cascade,
  was_present boolean not null,
  notes text,
  primary key (trade_id, confirmation_id)
);
create index on journal_trade_confirmations (confirmation_id);

create table journal_emotions (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  name text not null
);
create unique index journal_emotions_name on journal_emotions (user_id, lower(name));

-- Files live in the database so that every server process can read them.
create table journal_screenshots (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  trade_id bigint not null references journal_trades on delete cascade,
  file_type text not null,
  file_size integer not null,
  original_size integer not null,
  width integer,
  height integer,
  label text,
  sort_order integer not null,
  content bytea not null,
  uploaded_at timestamptz not null,
  archived_at timestamptz
);
-- Images are compressed already.
alter table journal_screenshots alter column content set storage external;
create index on journal_screenshots (trade_id);
create index on journal_screenshots (user_id);

create table journal_protocols (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  type text not null,
  name text not null,
  description text,
  is_active boolean not null default true,
  is_default boolean not null,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index on journal_protocols (user_id);
create unique index journal_protocols_default on journal_protocols (user_id, type) where is_default;

create table journal_protocol_sections (
  id bigint generated always as identity primary key,
  protocol_id bigint not null references journal_protocols on delete cascade,
  name text not null,
  sort_order integer not null
);
create index on journal_protocol_sections (protocol_id);

create table journal_protocol_items (
  id bigint generated always as identity primary key,
  section_id bigint not null references journal_protocol_sections on delete cascade,
  item_type text not null,
  label text not null,
  options text[],
  is_required boolean not null,
  sort_order integer not null
);
create index on journal_protocol_items (section_id);

create table journal_protocol_responses (
  id bigint generated always as identity primary key,
  protocol_id bigint not null references journal_protocols on delete cascade,
  trade_id bigint references journal_trades on delete set null,
  status text not null check (status in ('draft', 'completed')),
  completion_pct integer not null,
  completed_at timestamptz,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index on journal_protocol_responses (protocol_id);
create index on journal_protocol_responses (trade_id) where trade_id is not null;

create table journal_protocol_answers (
  response_id bigint not null references journal_protocol_responses on delete cascade,
  item_id bigint not null references journal_protocol_items on delete cascade,
  value text not null,
  primary key (response_id, item_id)
);
create index on journal_protocol_answers (item_id);
