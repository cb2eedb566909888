-- Stored totals and indexes that keep the journal's requests as quick on a long history as on a short one.

-- The counts behind the trade caps run from `counted_day` and `counted_month` up to the trade `counted_number`.
-- Each is counted afresh when its start is not the one asked for, so they need no backfill.
alter table journal_trade_counters
  add column counted_day timestamptz,
  add column counted_month timestamptz,
  add column counted_number integer not null default 0,
  add column day_trades integer not null default 0,
  add column month_trades integer not null default 0,
  add column screenshot_bytes bigint not null default 0;

update journal_trade_counters c set screenshot_bytes =
  (select coalesce(sum(file_size), 0) from journal_screenshots where user_id = c.user_id and archived_at is null);

-- A screenshot needs a trade, so its user has a counter row.
create function journal_count_screenshot() returns trigger language plpgsql as $$
declare
  added bigint := case when tg_op <> 'DELETE' and new.archived_at is null then new.file_size else 0 end;
  removed bigint := case when tg_op <> 'INSERT' and old.archived_at is null then old.file_size else 0 end;
begin
  update journal_trade_counters set screenshot_bytes = screenshot_bytes + added - removed
  where user_id = coalesce(new.user_id, old.user_id) and added <> removed;
  return null;
end $$;

create trigger keep_totals after insert or delete or update of archived_at on journal_screenshots
  for each row execute function journal_count_screenshot();
create index on journal_screenshots (user_id, archived_at) where archived_at is not null;

alter table journal_protocols
  add column draft_responses integer not null default 0,
  add column completed_responses integer not null default 0;

update journal_protocols p set (draft_responses, completed_responses) = (
  select count(*) filter (where status = 'draft'), count(*) filter (where status = 'completed')
  from journal_protocol_responses where protocol_id = p.id);

create function journal_count_response() returns trigger language plpgsql as $$
begin
  update journal_protocols set
    draft_responses = draft_responses
      + (new.status is not distinct from 'draft')::int - (old.status is not distinct from 'draft')::int,
    completed_responses = completed_responses
      + (new.status is not distinct from 'completed')::int - (old.status is not distinct from 'completed')::int
  where id = coalesce(new.protocol_id, old.protocol_id) and new.status is distinct from old.status;
  return null;
end $$;

create trigger keep_totals after insert or delete or update of status on journal_protocol_responses
  for each row execute function journal_count_response();

drop index journal_protocol_responses_protocol_id_idx;
create index on journal_protocol_responses (protocol_id, id);
create index on journal_protocol_responses (protocol_id, id) where status = 'draft';
create index on journal_protocol_responses (protocol_id, completed_at);

drop index journal_trades_copied;
create index journal_trades_copied on journal_trades (user_id, realized_at)
  where is_copy_source or source_trade_id is not null;

-- What lets an import skip a page of fills. A page with no `flat_at_ms` is always read, and the first import that reads
-- an older page fills these in.
alter table journal_imported_fills
  add column first_ms bigint,
  add column last_ms bigint,
  add column flat_at_ms bigint,
  add column broker_ids text[];
