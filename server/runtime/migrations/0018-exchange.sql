-- One exchange under every API's orders. server/trading/exchange/tables.ts says what each column means.

create table exchange_accounts (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  api text not null,
  is_main boolean not null,
  terms jsonb not null default '{}',
  progress jsonb not null default '{}',
  due_at timestamptz
) with (fillfactor = 70);
create unique index exchange_accounts_main on exchange_accounts (user_id, api) where is_main;
create index exchange_accounts_owner on exchange_accounts (user_id);

create table exchange_orders (
  id uuid primary key,
  seq bigserial,
  account_id uuid not null references exchange_accounts on delete cascade,
  asset text not null,
  market text not null,
  symbol text,
  source text,
  side text not null,
  type text not null,
  time_in_force text not null default 'gtc',
  quantity numeric,
  notional_usd numeric,
  percent numeric,
  places integer not null,
  limit_price numeric,
  stop_price numeric,
  offset_percent numeric,
  trail_amount numeric,
  trail_percent numeric,
  best_price numeric,
  is_triggered boolean not null default false,
  unit_cost_usd numeric,
  status text not null,
  is_archived boolean not null default false,
  stage text not null generated always as (
    case when is_archived or status in ('cancelled', 'expired', 'replaced') then 'ended' else status end) stored,
  reason text,
  note text,
  parent_id uuid,
  children_left numeric,
  oco_id uuid,
  replaces_id uuid,
  position_id uuid,
  filled_quantity numeric not null default 0,
  filled_value numeric not null default 0,
  fees numeric not null default 0,
  filled_at timestamptz,
  priced_at timestamptz,
  reference text,
  live_from timestamptz,
  expires_at timestamptz,
  details jsonb,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
-- Each filter of a long list has an index in the list's order.
create index exchange_orders_list on exchange_orders (account_id, seq);
create index exchange_orders_stage on exchange_orders (account_id, stage, seq);
create index exchange_orders_side on exchange_orders (account_id, side, seq);
create index exchange_orders_asset on exchange_orders (account_id, asset, seq);
create index exchange_orders_symbol on exchange_orders (account_id, market, symbol, seq);
create index exchange_orders_expired on exchange_orders (account_id, seq) where status = 'expired';
create index exchange_orders_position on exchange_orders (position_id, seq) where position_id is not null;
create index exchange_orders_parent on exchange_orders (parent_id) where parent_id is not null;

create table exchange_fills (
  account_id uuid not null references exchange_accounts on delete cascade,
  seq bigserial,
  id uuid not null,
  order_id uuid not null,
  asset text not null,
  market text not null,
  symbol text,
  source text,
  side text not null,
  quantity numeric not null,
  price numeric not null,
  fee numeric not null,
  currency text not null,
  at timestamptz not null,
  primary key (account_id, seq)
);
create index exchange_fills_order on exchange_fills (order_id);
create index exchange_fills_symbol on exchange_fills (account_id, symbol, seq);

create table exchange_positions (
  id uuid primary key,
  seq bigserial,
  account_id uuid not null references exchange_accounts on delete cascade,
  asset text not null,
  market text not null,
  symbol text,
  source text,
  status text not null,
  thesis text,
  quantity numeric not null,
  cost numeric not null,
  entered numeric not null,
  invested numeric not null,
  currency text,
  paid numeric,
  realized numeric not null,
  fees numeric not null default 0,
  created_at timestamptz not null,
  updated_at timestamptz not null
) with (fillfactor = 80);
create unique index exchange_positions_open on exchange_positions (account_id, asset) where status <> 'closed';
create index exchange_positions_list on exchange_positions (account_id, seq);
create index exchange_positions_status on exchange_positions (account_id, status, seq);

create table exchange_position_fills (
  position_id uuid not null references exchange_positions on delete cascade,
  seq bigserial,
  is_entry boolean not null,
  price numeric not null,
  quantity numeric not null,
  at timestamptz not null,
  primary key (position_id, seq)
);

-- How many rows each long list has, so that a page's total is not counted anew. '' stands for a column that a list lacks.
create table exchange_totals (
  account_id uuid not null references exchange_accounts on delete cascade,
  list text not null,
  stage text not null,
  status text not null,
  side text not null,
  asset text not null,
  total integer not null,
  primary key (account_id, list, stage, status, side, asset)
) with (fillfactor = 70);

create function exchange_count_order() returns trigger language plpgsql as $$
begin
  if (old.stage, old.status) = (new.stage, new.status) then return null; end if;
  if tg_op <> 'INSERT' then
    update exchange_totals set total = total - 1 where (account_id, list, stage, status, side, asset)
      = (old.account_id, 'orders', old.stage, old.status, old.side, old.asset);
  end if;
  if tg_op <> 'DELETE' then
    insert into exchange_totals as held values (new.account_id, 'orders', new.stage, new.status, new.side, new.asset, 1)
    on conflict (account_id, list, stage, status, side, asset) do update set total = held.total + 1;
  end if;
  return null;
end $$;
create trigger keep_totals after insert or update or delete on exchange_orders
  for each row execute function exchange_count_order();

create function exchange_count_position() returns trigger language plpgsql as $$
begin
  if old.status = new.status then return null; end if;
  if tg_op <> 'INSERT' then
    update exchange_totals set total = total - 1
    where (account_id, list, stage, status, side, asset) = (old.account_id, 'positions', '', old.status, '', '');
  end if;
  if tg_op <> 'DELETE' then
    insert into exchange_totals as held values (new.account_id, 'positions', '', new.status, '', '', 1)
    on conflict (account_id, list, stage, status, side, asset) do update set total = held.total + 1;
  end if;
  return null;
end $$;
create trigger keep_totals after insert or update or delete on exchange_positions
  for each row execute function exchange_count_position();

-- A margin account's cash may go below zero.
alter table ledger_accounts
  drop constraint ledger_accounts_balance_check,
  add constraint ledger_accounts_balance_check check (balance >= 0 or starts_with(owner, 'margin:'));

create table splits (
  id integer generated always as identity primary key,
  market text not null,
  symbol text not null,
  at timestamptz not null,
  new_shares integer not null check (new_shares > 0),
  old_shares integer not null check (old_shares > 0),
  is_applied boolean not null default false,
  unique (symbol, market, at)
);

-- Of an imported file's times, where the import named one. It says how long a local day is.
alter table candle_series add column timezone text;
