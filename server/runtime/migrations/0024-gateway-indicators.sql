create table gateway_indicators (
  id bigint generated always as identity primary key,
  user_id uuid not null references users on delete cascade,
  name text not null,
  description text not null,
  code text not null,
  created_at timestamptz not null,
  updated_at timestamptz not null
);
create index gateway_indicators_owner on gateway_indicators (user_id, id);
