-- Cash and shares are in the ledger.
create table prediction_accounts (
  user_id uuid primary key references users on delete cascade,
  access text not null check (access in ('none', 'requested', 'approved')),
  is_trading_enabled boolean not null,
  has_claimed_faucet boolean not null default false
);

create table prediction_markets (
  id integer generated always as identity primary key,
  slug text not null,
  title text not null,
  trial jsonb not null,
  opening_price numeric not null,
  liquidity numeric not null,
  -- YES shares that traders hold, less NO shares. With the two columns above, it gives the price.
  net_shares numeric not null default 0,
  -- Of YES, to six decimals, so that a list of markets takes no logarithms; 1 or 0 once resolved.
  price numeric not null,
  trade_count integer not null default 0,
  volume numeric not null default 0,
  last_trade_at timestamptz,
  closes_at timestamptz,
  outcome text check (outcome in ('YES', 'NO')),
  created_at timestamptz not null
);
create unique index prediction_markets_slug on prediction_markets (lower(slug));

create table prediction_trades (
  id uuid primary key,
  seq bigint generated always as identity,
  user_id uuid not null references users on delete cascade,
  market_id integer not null references prediction_markets,
  idempotency_key text not null,
  action text not null,
  amount numeric not null,
  slippage_bps integer not null,
  -- From the quote at submission: the shares that a sell gives up, and the least that the trade may yield.
  quoted_shares numeric not null,
  minimum numeric not null,
  status text not null check (status in ('submitted', 'processing', 'settled', 'failed')),
  error_code text,
  error_message text,
  -- Set on settlement. fill_number counts the market's fills from 1.
  fill_number integer,
  filled_shares numeric,
  filled_usd numeric,
  price_after numeric,
  submitted_at timestamptz not null,
  processed_at timestamptz,
  finished_at timestamptz
);
create index prediction_trades_owner on prediction_trades (user_id, seq);
create index prediction_trades_waiting on prediction_trades (user_id) where finished_at is null;
create unique index prediction_trades_fills on prediction_trades (market_id, fill_number);

-- One row from a first buy until no share is left.
create table prediction_positions (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  market_id integer not null references prediction_markets,
  side text not null check (side in ('YES', 'NO')),
  shares numeric not null check (shares >= 0),
  -- What the shares still held cost, on average cost.
  cost numeric not null,
  shares_bought numeric not null,
  spent numeric not null,
  received numeric not null,
  opened_at timestamptz not null,
  closed_at timestamptz
);
create index prediction_positions_owner on prediction_positions (user_id, id);
create index prediction_positions_held on prediction_positions (user_id, id) where closed_at is null;
create unique index prediction_positions_open on prediction_positions (market_id, user_id, side) where closed_at is null;
