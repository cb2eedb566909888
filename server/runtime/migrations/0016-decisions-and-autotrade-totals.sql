-- Decisions: a tag is a record's pattern or one of its conditions. The record is also counted under each pair of tags,
-- and under its year and its month, alone and with each tag.
insert into decision_counts
select symbol, facet, time_frame_type, perspective_type, direction, method, experience_type, result,
  array(select cardinality(scores) - width_bucket(level - 1, scores) from generate_series(0, 100) level order by level)
from (
  select symbol, facet, time_frame_type, perspective_type, direction, method, experience_type, result,
    array_agg(quality_pct::integer order by quality_pct) as scores
  from decisions, lateral (
    with tags as (
      select '' as tag
      union select 'pattern:' || signal_pattern where signal_pattern <> ''
      union select 'condition:' || condition from unnest(conditions) condition)
    select period || tag as facet
    from tags, unnest(array[to_char(created_at, 'YYYY '), to_char(created_at, 'YYYY-MM ')]) period
    union all select array[one.tag, other.tag]::text
    from tags one join tags other on one.tag <> '' and one.tag < other.tag collate "C"
  ) facets
  group by 1, 2, 3, 4, 5, 6, 7, 8
) grouped;

-- For a value that few records have, which a search from the newest would be long in finding.
create index decisions_by_perspective on decisions (symbol, perspective_type, seq);
create index decisions_by_quality on decisions (symbol, quality_pct);
create index decisions_by_condition on decisions using gin (conditions);

-- The sums of decision_days for each month, and under 'all' for all time.
create table decision_periods (
  period text not null,
  symbol text not null,
  submissions integer not null,
  evaluated integer not null,
  strong_correct integer not null,
  strong_incorrect integer not null,
  primary key (period, symbol)
);
drop index decision_days_by_symbol;

insert into decision_periods
select period, symbol, sum(submissions), sum(evaluated), sum(strong_correct), sum(strong_incorrect)
from decision_days, unnest(array['all', to_char(day, 'YYYY-MM')]) period group by period, symbol;

create function decision_keep_periods() returns trigger language plpgsql as $$
begin
  insert into decision_periods as held
  select period, new.symbol, new.submissions - coalesce(old.submissions, 0), new.evaluated - coalesce(old.evaluated, 0),
    new.strong_correct - coalesce(old.strong_correct, 0), new.strong_incorrect - coalesce(old.strong_incorrect, 0)
  from unnest(array['all', to_char(new.day, 'YYYY-MM')]) period
  on conflict (period, symbol) do update set
    submissions = held.submissions + excluded.submissions, evaluated = held.evaluated + excluded.evaluated,
    strong_correct = held.strong_correct + excluded.strong_correct,
    strong_incorrect = held.strong_incorrect + excluded.strong_incorrect;
  return null;
end $$;

create trigger keep_periods after insert or update on decision_days
  for each row execute function decision_keep_periods();

-- Autotrade: each filter of a long list has an index in the list's order.
create index autotrade_orders_side on autotrade_orders (wallet_id, side, seq);
create index autotrade_orders_token on autotrade_orders (wallet_id, token, seq);
create index autotrade_transactions_traded on autotrade_transactions (wallet_id, type, seq) where order_id is not null;

-- An expired order's status is 'archived', so autotrade_totals also counts it in a list of its own.
insert into autotrade_totals
select wallet_id, 'expired orders', '', side, token, count(*) from autotrade_orders where summary = 'expired'
group by wallet_id, side, token;

create function autotrade_count_expired() returns trigger language plpgsql as $$
begin
  if old.summary = 'expired' then
    update autotrade_totals set total = total - 1
    where (wallet_id, list, status, side, token) = (old.wallet_id, 'expired orders', '', old.side, old.token);
  end if;
  if new.summary = 'expired' then
    insert into autotrade_totals as held values (new.wallet_id, 'expired orders', '', new.side, new.token, 1)
    on conflict (wallet_id, list, status, side, token) do update set total = held.total + 1;
  end if;
  return null;
end $$;

create trigger count_expired after insert or delete or update of summary on autotrade_orders
  for each row execute function autotrade_count_expired();

call keep_row_counts('autotrade_conversations', $$array['autotrade_conversations:' || user_id]$$);
call keep_row_counts('autotrade_strategies', $$array[
  'autotrade_strategies:' || user_id || ':owned',
  'autotrade_strategies:' || case when is_public then 'public' else user_id || ':private' end
]$$);

-- For searching. Migration 0015 adds pg_trgm where it can; without it, a search reads every strategy in its scope.
do $$
begin
  create index autotrade_strategies_text on autotrade_strategies using gin (name gin_trgm_ops, description gin_trgm_ops)
    with (fastupdate = off);
exception when undefined_object then null;
end $$;
