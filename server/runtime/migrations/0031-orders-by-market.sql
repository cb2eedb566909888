create index exchange_orders_market on exchange_orders (account_id, market, created_at, seq);
