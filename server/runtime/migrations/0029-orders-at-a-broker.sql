alter table exchange_orders
  add column extended_hours boolean not null default false,
  add column reduce_only boolean not null default false,
  add column queued_until timestamptz;
create index exchange_orders_time on exchange_orders (account_id, created_at, seq);
create index exchange_orders_pair on exchange_orders (oco_id) where oco_id is not null;

-- Past equity is worked out backwards, from the fills and the deposits since then.
create index exchange_fills_time on exchange_fills (account_id, at);
create index ledger_transfers_deposits on ledger_transfers (reference) where kind = 'exchange.deposit';
