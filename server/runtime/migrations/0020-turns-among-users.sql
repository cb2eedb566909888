-- On wall time, different users' timers fire side by side. Null marks the system's own.
alter table timers add column user_id uuid references users on delete cascade;
create index timers_user on timers (user_id, due_at, id);

with owners as (
  select kind, key, coalesce(payload ->> 'userId', payload ->> 'ownerId', case
    when kind = 'paper.step' then (select user_id from paper_runs where id = key::uuid)
    when kind like 'autotrade.%' then (select user_id from autotrade_wallets where id = key::uuid)
    when kind = 'decisions.evaluation' then (select user_id from decisions where record_id = key)
    when kind = 'research.monitor' then (select owner_id from research_monitors m
      join research_workspaces w on w.id = m.workspace_id where m.id = key)
  end::text)::uuid as user_id from timers
)
update timers set user_id = users.id from owners join users on users.id = owners.user_id
where (timers.kind, timers.key) = (owners.kind, owners.key);

-- The share of one thread's time that the steps are reckoned to take. What runs already counts as none.
alter table paper_runs add column load double precision not null default 0;
alter table research_monitors add column load double precision not null default 0;

create index jobs_serial on jobs (serial, seq) where status in ('queued', 'running');
