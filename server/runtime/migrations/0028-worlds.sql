-- A clock that runs by itself: `speed` simulated seconds for each real one. It lags while it is short of `heading_to`.
alter table clock
  add column speed double precision not null default 0,
  add column heading_to timestamptz,
  add column ticked_at timestamptz;

create table market_events (
  id integer generated always as identity primary key,
  market text not null,
  symbol text not null,
  kind text not null check (kind in ('move', 'gap', 'halt', 'volatility')),
  at timestamptz not null,
  -- 0 for a gap.
  minutes integer not null,
  percent double precision,
  factor double precision,
  scenario text
);
create index market_events_symbol on market_events (symbol, market, at);

-- Kept on a simulated clock only, cut short and with secrets masked.
alter table request_log add column query text, add column body text;

alter table fault_drills
  drop constraint fault_drills_fault_check,
  add column reason text;

-- Under a seed, each write request draws its ids from its own number.
create sequence write_requests;

-- Under a seed, a table's ids are hashes of a counter of its own. Otherwise they are random.
create function new_id(counter regclass) returns uuid language plpgsql as $$
declare
  seed text := (select value from settings where name = 'seed');
begin
  if seed is null then return gen_random_uuid(); end if;
  -- The version and variant digits are those of a random UUID.
  return overlay(overlay(left(encode(sha256(convert_to(
    concat_ws(' ', seed, counter::text, nextval(counter)), 'UTF8')), 'hex'), 32) placing '4' from 13) placing '8' from 17);
end $$;

do $$
declare
  id record;
begin
  for id in
    select table_name, column_name, table_name || '_' || column_name || '_counter' as counter
    from information_schema.columns
    where table_schema = current_schema() and column_default like '%gen_random_uuid()%' and column_name not like '%token'
  loop
    execute format('create sequence %I owned by %I.%I', id.counter, id.table_name, id.column_name);
    execute format('alter table %I alter %I set default new_id(%L)', id.table_name, id.column_name, id.counter);
  end loop;
end $$;
