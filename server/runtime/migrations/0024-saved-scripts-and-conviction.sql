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

-- Of a producer's strong outcomes that stated a confidence: how many, the confidences' sum, and how many were right.
alter table decision_producers
  add column claims integer not null default 0,
  add column claimed double precision not null default 0,
  add column claims_met integer not null default 0;
update decision_producers producer set (claims, claimed, claims_met) = (total.claims, total.claimed, total.claims_met)
from (
  select agent_id, count(*) as claims, sum((submission ->> 'confidence')::float8) as claimed,
    count(*) filter (where result = 'strong_correct') as claims_met
  from decisions where result in ('strong_correct', 'strong_incorrect') and submission ->> 'confidence' is not null
  group by agent_id
) total where total.agent_id = producer.agent_id;

create index decisions_strong_by_user on decisions (user_id, settled_at) where result in ('strong_correct', 'strong_incorrect');
