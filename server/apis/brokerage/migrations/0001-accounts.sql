-- The settings that no trading rule reads. The others are among the account's terms.
create table brokerage_settings (
  user_id uuid primary key references users on delete cascade,
  settings jsonb not null
);

create table brokerage_activities (
  user_id uuid not null references users on delete cascade,
  seq bigserial,
  id text not null,
  type text not null,
  order_id uuid,
  at timestamptz not null,
  activity json not null,
  primary key (user_id, id)
);
create index brokerage_activities_list on brokerage_activities (user_id, at, seq);
create index brokerage_activities_type on brokerage_activities (user_id, type, at, seq);
create index brokerage_activities_order on brokerage_activities (order_id) where order_id is not null;

-- What the stream of trade updates has to send. One user's rows are written under the lock of their account.
create table brokerage_updates (
  user_id uuid not null references users on delete cascade,
  sequence bigserial,
  update json not null,
  written_at timestamptz not null default now(),
  primary key (user_id, sequence)
);
create index brokerage_updates_age on brokerage_updates (user_id, written_at);

create unique index brokerage_client_order_ids on exchange_orders (account_id, (details ->> 'clientOrderId'))
  where details ->> 'clientOrderId' is not null;
