-- What broker imports remember, so that files can overlap and arrive in any order.

-- Only the importer reads fills, and always all of an account's, so they are kept as pages of deflated JSON.
create table journal_imported_fills (
  account_id bigint not null references journal_accounts on delete cascade,
  page integer not null,
  fills bytea not null,
  primary key (account_id, page)
);
alter table journal_imported_fills alter column fills set storage external;

-- A row outlives its trade, so that a trade which was archived and purged does not come back with the next file.
create table journal_imported_trades (
  account_id bigint not null references journal_accounts on delete cascade,
  -- The trade's origin_key, after "import:".
  key text collate "C" not null,
  -- Of the figures last written. When the fills no longer give it, the trade is corrected.
  digest text not null,
  primary key (account_id, key)
);
