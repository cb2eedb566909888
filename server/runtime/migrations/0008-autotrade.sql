-- Balances are in the ledger, under the wallet's address. Tokens are mint addresses, and quantities whole tokens.
create table autotrade_wallets (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  type text not null check (type in ('signup', 'milo', 'arena')),
  address text not null unique
);
create unique index autotrade_wallets_own on autotrade_wallets (user_id, type) where type <> 'arena';

create table autotrade_challenges (
  nonce text primary key,
  fields jsonb not null,
  expires_at timestamptz not null
);
create index autotrade_challenges_expiry on autotrade_challenges (expires_at);

create table autotrade_positions (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  wallet_id uuid not null references autotrade_wallets on delete cascade,
  token text not null,
  status text not null,
  -- Set when the auto-trader opened it.
  thesis text,
  quantity numeric not null default 0 check (quantity >= 0),
  -- What the remaining quantity cost.
  cost_usd numeric not null default 0,
  bought numeric not null default 0,
  invested_usd numeric not null default 0,
  realized_usd numeric not null default 0,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create unique index autotrade_positions_open on autotrade_positions (wallet_id, token) where status <> 'not_active';
create index autotrade_positions_list on autotrade_positions (wallet_id, seq);
create index autotrade_positions_status on autotrade_positions (wallet_id, status, seq);

create table autotrade_position_fills (
  position_id uuid not null references autotrade_positions on delete cascade,
  seq bigint generated always as identity,
  side text not null,
  price numeric not null,
  quantity numeric not null,
  at timestamptz not null,
  primary key (position_id, seq)
);

create table autotrade_orders (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  wallet_id uuid not null references autotrade_wallets on delete cascade,
  position_id uuid references autotrade_positions on delete cascade,
  parent_id uuid references autotrade_orders on delete cascade,
  token text not null,
  side text not null,
  sub_type text,
  status text not null,
  placed_by text not null,
  payload jsonb not null,
  -- The trigger as a price in dollars.
  level numeric,
  -- Only a bar that closes after this time can fill it.
  watch_from timestamptz,
  fill jsonb,
  -- Of a filled buy: how much of it its ladder has not sold.
  ladder_left numeric,
  summary text,
  message text,
  expires_at timestamptz,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index autotrade_orders_list on autotrade_orders (wallet_id, seq) include (status, side, token);
create index autotrade_orders_open on autotrade_orders (wallet_id) where status in ('active', 'paused', 'draft');
create index autotrade_orders_status on autotrade_orders (wallet_id, status, seq);
create index autotrade_orders_expired on autotrade_orders (wallet_id, seq) where summary = 'expired';
create index autotrade_orders_position on autotrade_orders (position_id, seq);
create index autotrade_orders_parent on autotrade_orders (parent_id) where parent_id is not null;

create table autotrade_transactions (
  wallet_id uuid not null references autotrade_wallets on delete cascade,
  seq bigint generated always as identity,
  id uuid not null default gen_random_uuid(),
  type text not null,
  signature text not null,
  order_id uuid,
  -- The token that was traded or moved, and its price.
  token text not null,
  price_usd numeric,
  source text,
  out_token text,
  out_quantity numeric,
  in_token text,
  in_quantity numeric,
  counterparty text,
  usd_value numeric,
  sol_value numeric,
  created_at timestamptz not null,
  primary key (wallet_id, seq)
);
create index autotrade_transactions_executed on autotrade_transactions (wallet_id, token, seq)
  where order_id is not null;
create unique index autotrade_transactions_sent on autotrade_transactions (signature) where type = 'send';

create table autotrade_strategies (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  user_id uuid not null references users on delete cascade,
  name text not null,
  description text,
  is_public boolean not null,
  preset jsonb not null,
  version integer not null default 1,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index autotrade_strategies_owner on autotrade_strategies (user_id, seq);
create index autotrade_strategies_public on autotrade_strategies (seq) where is_public;

-- One for each trading wallet and each arena wallet.
create table autotrade_traders (
  wallet_id uuid primary key references autotrade_wallets on delete cascade,
  is_active boolean not null default false,
  settings jsonb not null,
  strategy_id uuid references autotrade_strategies on delete set null,
  strategy_version integer,
  -- What a model made of the instructions.
  guidance jsonb,
  -- Null when its next review must first buy toward the allocation.
  reviewed_at timestamptz,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index autotrade_traders_strategy on autotrade_traders (strategy_id);

create table autotrade_diary (
  wallet_id uuid not null references autotrade_wallets on delete cascade,
  seq bigint generated always as identity,
  id uuid not null default gen_random_uuid(),
  log text not null,
  thoughts text not null,
  token text,
  order_id uuid,
  figures jsonb not null,
  source text,
  created_at timestamptz not null,
  primary key (wallet_id, seq)
);

-- A row lasts until the strategy is withdrawn.
create table autotrade_deployments (
  strategy_id uuid primary key references autotrade_strategies on delete cascade,
  id uuid not null default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  wallet_id uuid not null references autotrade_wallets on delete cascade
);
create index autotrade_deployments_owner on autotrade_deployments (user_id);

-- An arena wallet's running totals after each transaction, so that any timeframe's result needs two rows.
create table autotrade_arena_books (
  wallet_id uuid not null references autotrade_wallets on delete cascade,
  at timestamptz not null,
  seq bigint generated always as identity,
  book jsonb not null,
  primary key (wallet_id, at, seq)
);

create table autotrade_quest_progress (
  user_id uuid not null references users on delete cascade,
  metric text not null,
  -- For a streak: the longest so far. `run` is the one that ended on `last_day`, in days since the epoch.
  value numeric not null,
  run integer not null,
  last_day integer not null,
  primary key (user_id, metric)
);

create table autotrade_quest_claims (
  user_id uuid not null references users on delete cascade,
  quest_id uuid not null,
  primary key (user_id, quest_id)
);

create table autotrade_conversations (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  user_id uuid not null references users on delete cascade,
  agent_type text not null,
  title text not null,
  asked integer not null default 0,
  answered integer not null default 0,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index autotrade_conversations_list on autotrade_conversations (user_id, seq);

-- The n-th question has place 2n - 1 and its answer 2n, however the two interleave with others in time.
create table autotrade_messages (
  conversation_id uuid not null references autotrade_conversations on delete cascade,
  place integer not null,
  id uuid not null default gen_random_uuid(),
  content text not null,
  created_at timestamptz not null,
  primary key (conversation_id, place)
);

create table autotrade_payments (
  signature text primary key,
  user_id uuid not null references users on delete cascade,
  payment_id text not null,
  unique (user_id, payment_id)
);

-- How many rows each long list has, so that a page's total is not counted anew. '' stands for a column that a list lacks.
create table autotrade_totals (
  wallet_id uuid not null references autotrade_wallets on delete cascade,
  list text not null,
  status text not null,
  side text not null,
  token text not null,
  total integer not null,
  primary key (wallet_id, list, status, side, token)
);

create function autotrade_keep_totals() returns trigger language plpgsql as $$
declare
  was jsonb := to_jsonb(old);
  becomes jsonb := to_jsonb(new);
begin
  if tg_op <> 'INSERT' then
    update autotrade_totals set total = total - 1
    where wallet_id = old.wallet_id and list = tg_table_name::text and status = coalesce(was ->> 'status', '')
      and side = coalesce(was ->> 'side', '') and token = coalesce(was ->> 'token', '');
  end if;
  if tg_op <> 'DELETE' then
    insert into autotrade_totals as held
    values (new.wallet_id, tg_table_name, coalesce(becomes ->> 'status', ''), coalesce(becomes ->> 'side', ''),
      coalesce(becomes ->> 'token', ''), 1)
    on conflict (wallet_id, list, status, side, token) do update set total = held.total + 1;
  end if;
  return null;
end $$;

create trigger keep_totals after insert or delete or update of status, side, token on autotrade_orders
  for each row execute function autotrade_keep_totals();
create trigger keep_totals after insert or delete or update of status, token on autotrade_positions
  for each row execute function autotrade_keep_totals();
create trigger keep_totals after insert or delete on autotrade_diary
  for each row execute function autotrade_keep_totals();
