-- The gateway's and autotrade's own orders, positions and fills move to the exchange.

-- The gateway. An order's uid is its id without dashes, and a position's number is its `seq`.
insert into exchange_accounts (id, user_id, api, is_main)
select gen_random_uuid(), user_id, 'gateway', true
from (select user_id from gateway_orders union select user_id from gateway_positions) traders;

insert into exchange_orders (
  id, seq, account_id, asset, market, symbol, source, side, type, quantity, places, limit_price, status, reason, note,
  filled_quantity, filled_value, filled_at, live_from, created_at, updated_at
)
select uid::uuid, o.id, a.id, market || ':' || symbol, market, symbol, source, side,
  case when limit_price is null then 'market' else 'limit' end, quantity, 8, limit_price, status,
  case when status = 'rejected' then 'no_price'
    when status = 'cancelled' and note like '% no longer has %' then 'source_changed'
    when status = 'cancelled' then 'cancelled' end,
  case when status <> 'open' then nullif(note, '') end,
  case when status = 'filled' then quantity else 0 end, coalesce(quantity * fill_price, 0), filled_at,
  -- Its timer knew the first bar that it had not met.
  greatest(created_at, to_timestamp((timer.payload ->> 'fromMs')::numeric / 1000)),
  created_at, coalesce(filled_at, created_at)
from gateway_orders o
join exchange_accounts a using (user_id)
left join timers timer on (timer.kind, timer.key) = ('gateway.limit', o.id::text);

-- The gateway kept no cash and knew no point values. A null `paid` has the exchange work both out.
insert into exchange_positions (
  id, seq, account_id, asset, market, symbol, source, status, quantity, cost, entered, invested, realized,
  created_at, updated_at
)
select gen_random_uuid(), p.id, a.id, market || ':' || symbol, market, symbol, source, 'open', quantity,
  abs(quantity) * average_price, entered, invested,
  sign(quantity) * (proceeds - invested + abs(quantity) * average_price), created_at, updated_at
from gateway_positions p
join exchange_accounts a using (user_id), lateral (
  select coalesce(sum(f.quantity) filter (where is_entry), 0) as entered,
    coalesce(sum(f.quantity * price) filter (where is_entry), 0) as invested,
    coalesce(sum(f.quantity * price) filter (where not is_entry), 0) as proceeds
  from gateway_fills f where position_id = p.id
) sums;

insert into exchange_position_fills
select p.id, f.id, is_entry, price, f.quantity, at from gateway_fills f join exchange_positions p on p.seq = position_id;

-- Autotrade. A wallet's account has the wallet's id, and its balances stay where they are in the ledger.
create temporary table tokens (mint text, market text, symbol text, decimals integer) on commit drop;
insert into tokens values
  ('So11111111111111111111111111111111111111112', 'Crypto', 'SOL/USDT', 9),
  ('EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v', 'Crypto', null, 6),
  ('Es9vMFrzaCERmJfrF4H2FYD4KCoNkY11McCe8BenwNYB', 'Crypto', null, 6),
  ('3NZ9JMVBmGAqocybic2c7LQCJScmgsAZ6vQqTDzcqmJh', 'Crypto', 'BTC/USDT', 8),
  ('7vfCXTUXx5WJV5JADk17DUJ4ksgau7utNKj4b963voxs', 'Crypto', 'ETH/USDT', 8),
  ('J1toso1uCk3RLmjorhTtrVwY9HJ7X8V9yYac6Y7kGCPn', 'Crypto', 'SOL/USDT', 9),
  ('mSoLzYCxHdYgdzU16g5QSh3i5K3z3KZK7ytfqcJm7So', 'Crypto', 'SOL/USDT', 9),
  ('JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN', 'Crypto', 'JUP/USDT', 6),
  ('4k3Dyjzvzp8eMZWUXbBCjEvwSkkk59S5iCNLY3QrkX6R', 'Crypto', 'RAY/USDT', 6),
  ('jtojtomepa8beP8AuQc6eXt5FriJwfFMwQx2v2f9mCL', 'Crypto', 'JTO/USDT', 9),
  ('DezXAZ8z7PnrnRJjz3wXBoRgixCa6xjnB7YaB1pPB263', 'Crypto', 'BONK/USDT', 5),
  ('EKpQGSJtjMFqKZ9KQanSqYXRcF8fBopzLHYxdM65zcjm', 'Crypto', 'WIF/USDT', 6),
  ('7GCihgDB8fe6KNjn2MYtkzZcRjQy3t9GHdC8uHYmW2hr', 'Crypto', 'POPCAT/USDT', 9),
  ('9BB6NFEcjBCtnNLFko2FqVQBq8HHM13kCyYcdQbgpump', 'Crypto', 'FARTCOIN/USDT', 6),
  ('XsoCS1TfEyfFhfvj8EtZ528L3CaKBDBRqRapnBbDF2W', 'USStock', 'SPY', 8),
  ('XsbEhLAtcf6HdfpFZ5xEMdqW8nfAvcsP5bdudRLJzJp', 'USStock', 'AAPL', 8),
  ('Xsc9qvGR1efVDFGLrVsmkzv3qi45LTBjeUKSPmx9qEh', 'USStock', 'NVDA', 8),
  ('XsDoVfqeBukxuZHWhdvWHBhgEHjGNst4MLodqsJHzoB', 'USStock', 'TSLA', 8),
  ('4S3nQCvyEST7NRTZi2wVXjWqQkAR8kxWc6pkZzqKFJcX', 'Crypto', 'BNB/USDT', 8),
  ('FZBMKh5TrniY5JiYcqx8hPHPP55LTxTCMfHhqcg13XuA', 'Crypto', 'XRP/USDT', 8),
  ('BT48ZVojWg46WpezNNXWoZYrvYvSb8NvzcnWgsnLZEo4', 'Crypto', 'ADA/USDT', 8),
  ('V7K68qousQ7eWsAogiwGypQsDDoSWcipQaz8XUFEYRi', 'Crypto', 'DOGE/USDT', 8),
  ('6kPpC2UYqd4uFt63eBBLxWrzivi6cNJA6QXMhB8xSkGY', 'Crypto', 'AVAX/USDT', 8),
  ('F8JRThjNc6Up5Gn6fcrXrLksgjYPuSDbLmfRALCtNMrX', 'Crypto', 'LINK/USDT', 8),
  ('Dv2qkungvdU8ynCy79aTY4ndfw4dXqaCyz3yxNgxcLjs', 'Crypto', 'DOT/USDT', 8),
  ('Afkc2YZ7A3u23dRynX8wnpP6KfPewy5WZr24SFnQahVU', 'Crypto', 'LTC/USDT', 8),
  ('qL8QLFc4SqzpWHzWTtoeWCibz9ToeS8GZCP37CiL1CP', 'Crypto', 'PAXG/USDT', 8);

insert into exchange_accounts (id, user_id, api, is_main)
select id, user_id, 'autotrade', type = 'milo' from autotrade_wallets where type <> 'signup';

insert into exchange_positions (
  id, seq, account_id, asset, market, symbol, status, thesis, quantity, cost, entered, invested, currency, paid,
  realized, created_at, updated_at
)
select id, seq, wallet_id, token, market, symbol,
  case status when 'active' then 'open' when 'not_active' then 'closed' else 'pending' end,
  thesis, quantity, cost_usd, bought, invested_usd, 'USD', cost_usd, realized_usd, created_at, updated_at
from autotrade_positions left join tokens on mint = token;

insert into exchange_position_fills
select position_id, seq, side = 'buy', price, quantity, at from autotrade_position_fills;

insert into exchange_orders (
  id, seq, account_id, asset, market, symbol, source, side, type, quantity, notional_usd, percent, places,
  limit_price, stop_price, offset_percent, status, is_archived, reason, note, parent_id, children_left, position_id,
  filled_quantity, filled_value, filled_at, reference, live_from, expires_at, details, created_at, updated_at
)
select id, seq, wallet_id, token, market, symbol, fill ->> 'source', side, kind.type,
  case when size.type = 'absolute' then trim_scale(size.amount * ('1e-' || decimals)::numeric) end,
  case when size.type = 'absolute_usd' then size.amount end,
  case when size.type = 'relative' then size.percentage end,
  decimals,
  case when kind.type = 'limit' then level end,
  case when kind.type = 'stop' then level end,
  case trigger.operator when 'rise' then trigger.value when 'drop' then -trigger.value end,
  ending.status, o.status = 'archived' and ending.status in ('filled', 'rejected'),
  case summary when 'deleted' then 'cancelled' when 'ladder_spent' then 'parent_closed'
    when 'trader_stopped' then 'strategy_stopped' when 'no_route_found' then 'no_price'
    when 'amount_too_small' then 'too_small' when 'not_enough_sol' then 'not_enough_cash'
    when 'not_enough_token_balance' then 'not_enough_held' else summary end,
  message, parent_id, ladder_left, position_id,
  coalesce((fill ->> 'quantity')::numeric, 0), coalesce((fill ->> 'usdValue')::numeric, 0),
  (fill ->> 'filledAt')::timestamptz, fill ->> 'txSignature', watch_from, expires_at,
  jsonb_build_object('payload', payload, 'subType', sub_type, 'placedBy', placed_by), created_at, updated_at
from autotrade_orders o
left join tokens on mint = token,
jsonb_to_record(payload -> 'amount') as size (type text, amount numeric, percentage numeric),
jsonb_to_record(payload -> 'trigger') as trigger (operator text, value numeric),
lateral (select case when trigger.operator = 'gte' and trigger.value = 0 then 'market'
  when (trigger.operator in ('lte', 'drop')) = (side = 'buy') then 'limit' else 'stop' end as type) kind,
lateral (select case when fill ->> 'quantity' is not null then 'filled'
  when o.status = 'active' then 'open' when o.status in ('draft', 'paused') then o.status
  when summary in ('no_route_found', 'amount_too_small', 'not_enough_sol', 'not_enough_token_balance') then 'rejected'
  when summary = 'expired' then 'expired' else 'cancelled' end as status) ending;

-- Until now, every order filled in one piece and for free.
insert into exchange_fills (
  account_id, id, order_id, asset, market, symbol, source, side, quantity, price, fee, currency, at
)
select account_id, gen_random_uuid(), id, asset, market, symbol, source, side, filled_quantity,
  trim_scale(round(filled_value, 60) / filled_quantity), 0, 'USD', filled_at
from exchange_orders where status = 'filled' and filled_quantity > 0 order by filled_at, seq;

select setval('exchange_orders_seq_seq', max(seq)) from exchange_orders;
select setval('exchange_positions_seq_seq', max(seq)) from exchange_positions;
select setval('exchange_position_fills_seq_seq', max(seq)) from exchange_position_fills;

-- Each account that waits for anything looks at once, and then sets its own time.
delete from timers where kind in ('gateway.limit', 'autotrade.watch');
update exchange_accounts set due_at = date_trunc('milliseconds', coalesce((select simulated_now from clock), now()))
where id in (select account_id from exchange_orders where stage in ('draft', 'paused', 'open'));
insert into timers (kind, key, due_at, payload)
select 'exchange.watch', id, due_at, jsonb_build_object('accountId', id, 'userId', user_id)
from exchange_accounts where due_at is not null;

drop table gateway_fills, gateway_positions, gateway_orders;
drop table autotrade_orders, autotrade_position_fills, autotrade_positions;
drop function autotrade_count_expired;
delete from autotrade_totals where list <> 'autotrade_diary';
