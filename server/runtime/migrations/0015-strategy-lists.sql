-- Counts of rows, kept by triggers, for totals that a list or a plan's cap would otherwise count on each request.
-- A count of 0 has no row.
create table row_counts (
  name text primary key,
  count bigint not null
) with (fillfactor = 70);

-- Once for each statement, and in the order of the names, so that two statements cannot deadlock here.
create function change_row_counts() returns trigger language plpgsql as $$
declare
  emptied text[];
begin
  execute format(
    'with changed as (
      insert into row_counts as stored
        select name, sum(change) from (%s) as rows (names, change), unnest(names) as name
        where name is not null group by name having sum(change) <> 0 order by name
        on conflict (name) do update set count = stored.count + excluded.count returning name, count
    ) select array_agg(name) from changed where count = 0',
    concat_ws(' union all ',
      case when tg_op <> 'DELETE' then format('select %s, 1 from added', tg_argv[0]) end,
      case when tg_op <> 'INSERT' then format('select %s, -1 from removed', tg_argv[0]) end)
  ) into emptied;
  if emptied is not null then
    delete from row_counts where name = any(emptied);
  end if;
  return null;
end $$;

-- Counts a table's rows, now and from now on. `names` is SQL for the array of counts that one row belongs to.
create procedure keep_row_counts(counted regclass, names text) language plpgsql as $$
declare
  event text;
  tables text;
begin
  for event, tables in values
    ('insert', 'new table as added'),
    ('delete', 'old table as removed'),
    ('update', 'new table as added old table as removed')
  loop
    execute format('create trigger count_%s after %s on %s referencing %s execute function change_row_counts(%L)',
      event, event, counted, tables, names);
  end loop;
  execute format('insert into row_counts select counted_as, count(*) from %s, unnest(%s) as counted_as
    where counted_as is not null group by counted_as', counted, names);
end $$;

-- Revoked and expired keys stay, and must not slow the count of active ones.
create index api_keys_unrevoked on api_keys (user_id, api, expires_at) where revoked_at is null;
create index api_keys_workspace_unrevoked on api_keys ((attributes ->> 'workspaceId'), expires_at)
  where api = 'research' and revoked_at is null;

create index research_strategies_active on research_strategies (workspace_id, seq) where trashed_at is null;
create index research_strategies_trashed on research_strategies (workspace_id, seq) where trashed_at is not null;
call keep_row_counts('research_strategies', $$array[
  'research_strategies:' || workspace_id || ':all',
  'research_strategies:' || workspace_id || case when trashed_at is null then ':active' else ':trashed' end
]$$);

-- For searching by name. Where the extension is missing or forbidden, a search reads all of the workspace's names.
do $$
begin
  create extension if not exists pg_trgm;
  create index research_strategies_name on research_strategies using gin (lower(name) gin_trgm_ops)
    with (fastupdate = off);
exception when feature_not_supported or undefined_file or undefined_object or insufficient_privilege then null;
end $$;

-- The status that the backtest's job ended with; null until then.
alter table research_backtests add column outcome text check (outcome in ('succeeded', 'failed', 'cancelled'));
update research_backtests set outcome = status from jobs where jobs.id = job_id and finished_at is not null;

create function record_backtest_outcome() returns trigger language plpgsql as $$
begin
  update research_backtests set outcome = new.status where job_id = new.id;
  return null;
end $$;
create trigger record_backtest_outcome after update of finished_at on jobs for each row
  when (new.kind = 'research.backtest' and new.finished_at is not null) execute function record_backtest_outcome();

create index research_backtests_outcome on research_backtests (workspace_id, outcome, seq);
create index research_backtests_primary on research_backtests (version_id) where is_primary;
call keep_row_counts('research_backtests', $$array(
  select 'research_backtests:' || scope || ':' || state
  from unnest(array[workspace_id, strategy_id, version_id]) as scope, unnest(array['all', outcome]) as state
)$$);

-- A backtest without the figure comes last in both directions, so each direction needs an index of its own.
do $$
declare
  figure text;
  direction text;
begin
  foreach figure in array array['returnPct', 'maxDrawdown', 'sharpeRatio', 'profitFactor', 'totalPositions'] loop
    foreach direction in array array['asc', 'desc'] loop
      execute format('create index %I on research_backtests (workspace_id, ((summary ->> %L)::numeric) %s nulls last, seq %s)',
        lower('research_backtests_' || figure || '_' || direction), figure, direction, direction);
    end loop;
  end loop;
end $$;

-- Where each series is loaded from, once its older bars have ceased to matter.
alter table research_monitors add column kept_from_ms json not null default '{}';
create index research_monitors_listed on research_monitors (workspace_id, seq) where status <> 'archived';
drop index research_monitors_version;
create index research_monitors_version on research_monitors (version_id, status);

-- For a token whose allowlists leave out most of its user's history.
create index gateway_jobs_symbol on gateway_jobs (user_id, market, symbol, seq);
create index gateway_strategies_symbol on gateway_strategies (user_id, market, symbol, id);
create index gateway_orders_symbol on gateway_orders (user_id, market, symbol, id);

call keep_row_counts('signal_strategies', $$array['signal_strategies:' || org_id]$$);

-- The closed trades of all of a user's runs, in one order.
create table signal_trades (
  trade_id bigint primary key references paper_run_trades on delete cascade,
  user_id uuid not null,
  strategy_id uuid not null references signal_strategies on delete cascade,
  asset text not null,
  is_win boolean not null
);
create index signal_trades_owner on signal_trades (user_id, trade_id);
create index signal_trades_strategy on signal_trades (strategy_id, trade_id);
create index signal_trades_asset on signal_trades (user_id, lower(asset), trade_id);
create index signal_trades_outcome on signal_trades (user_id, is_win, trade_id);

create function list_signal_trade() returns trigger language plpgsql as $$
begin
  insert into signal_trades select new.id, user_id, strategy_id, asset, (new.trade ->> 'pnl')::numeric > 0
    from signal_runs where run_id = new.run_id;
  return null;
end $$;
create trigger list_signal_trade after insert on paper_run_trades for each row execute function list_signal_trade();

insert into signal_trades select id, user_id, strategy_id, asset, (trade ->> 'pnl')::numeric > 0
  from paper_run_trades join signal_runs using (run_id);
