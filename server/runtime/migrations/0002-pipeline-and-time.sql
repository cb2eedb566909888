create table idempotent_replies (
  api text not null,
  owner text not null,
  key text not null,
  fingerprint text not null,
  -- json, not jsonb, so that a replay keeps the order of its keys.
  reply json not null,
  expires_at timestamptz not null,
  primary key (api, owner, key)
);
create index idempotent_replies_expiry on idempotent_replies (expires_at);

-- Hits that leave a window at about the same time share a slot, so a window holds at most 61 rows.
-- Unlogged: a database crash forgets the current windows, and no request waits for a disk sync.
create unlogged table rate_slots (
  window_key text not null,
  slot bigint not null,
  leaves_ms bigint not null,
  hits integer not null,
  primary key (window_key, slot)
) with (fillfactor = 50);

-- Counts one hit in every window, or in none if any is full. Returns each window as it was before the hit.
create function take_rate(keys text[], limits integer[], now_ms bigint[], leave_ms bigint[], grain_ms bigint[])
returns table (used bigint, first_leaves_ms bigint, last_leaves_ms bigint) language plpgsql as $$
declare
  has_room boolean := true;
begin
  perform pg_advisory_xact_lock(lock) from (select hashtextextended(k, 0) as lock from unnest(keys) k order by 1) locks;
  for i in 1 .. cardinality(keys) loop
    select coalesce(sum(hits), 0), min(leaves_ms), max(leaves_ms) into used, first_leaves_ms, last_leaves_ms
      from rate_slots where window_key = keys[i] and slot >= now_ms[i] / grain_ms[i] and leaves_ms > now_ms[i];
    has_room := has_room and used < limits[i];
    return next;
  end loop;
  if has_room then
    insert into rate_slots as stored
      select k, leaves / grain, leaves, 1 from unnest(keys, leave_ms, grain_ms) as hit (k, leaves, grain)
      on conflict (window_key, slot)
      do update set hits = stored.hits + 1, leaves_ms = greatest(stored.leaves_ms, excluded.leaves_ms);
  end if;
end $$;

create table request_log (
  id bigint generated always as identity primary key,
  at timestamptz not null,
  request_id text not null,
  api text not null,
  user_id uuid,
  key_id bigint,
  operation_id text,
  method text not null,
  path text not null,
  status smallint not null,
  duration_ms integer not null,
  scopes text[] not null,
  idempotency_key text,
  error jsonb
);
create index request_log_user on request_log (user_id, id);
create index request_log_failed on request_log (user_id, id) where status >= 400;
create index request_log_key on request_log (key_id, at);
create index request_log_age on request_log using brin (at);

create table fault_drills (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  api text not null,
  operation_id text not null,
  fault text not null check (fault in ('latency', 'rate_limited', 'server_error', 'drop_reply')),
  latency_ms integer,
  remaining integer not null
);
create index fault_drills_user on fault_drills (user_id);

create table clock (
  only_row boolean primary key default true check (only_row),
  -- Null on wall time.
  simulated_now timestamptz
);

create table timers (
  id bigint generated always as identity,
  kind text not null,
  key text not null,
  due_at timestamptz not null,
  payload jsonb not null,
  failures integer not null default 0,
  -- Wall time. Set after a failure, so that one broken timer does not hold up the rest.
  retry_at timestamptz,
  primary key (kind, key)
);
create index timers_due on timers (due_at, id);

create table jobs (
  id uuid primary key,
  seq bigint generated always as identity,
  user_id uuid references users on delete cascade,
  kind text not null,
  lane text not null check (lane in ('light', 'heavy', 'slow')),
  -- Jobs that share this name run one at a time.
  serial text,
  status text not null check (status in ('queued', 'running', 'succeeded', 'failed', 'cancelled')),
  input json not null,
  result json,
  error text,
  progress json,
  last_event integer not null default 0,
  starts integer not null default 0,
  created_at timestamptz not null,
  started_at timestamptz,
  finished_at timestamptz
);
create index jobs_owner on jobs (user_id, kind, seq);
create index jobs_unfinished on jobs (lane, user_id) where status in ('queued', 'running');

create table job_events (
  job_id uuid not null references jobs on delete cascade,
  seq integer not null,
  at timestamptz not null,
  data json not null,
  primary key (job_id, seq)
);
