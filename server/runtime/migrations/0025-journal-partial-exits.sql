-- The P&L of each exit before a trade's last, as [{at, gross, fees}], so that it counts on its own day.
-- Null when all exits fall in one quarter of an hour. An empty list is filled in when the server starts.
alter table journal_trades add column partial_exits jsonb;

update journal_trades set partial_exits = '[]' where id in (
  select trade_id from journal_executions where type = 'exit'
  group by trade_id having min(execution_time) < max(execution_time));

create index journal_trades_partly_exited on journal_trades (user_id, realized_at) include (trade_date)
  where partial_exits is not null;
create index journal_trades_exits_to_fill_in on journal_trades (id) where partial_exits = '[]';
