-- What broker imports remember, so that files can overlap and arrive in any order.

-- Only the importer reads a fill, and always whole, so it is kept as the JSON that the importer wrote.
create table journal_imported_fills (
  account_id bigint not null references journal_accounts on delete cascade,
  number integer not null,
  fill json not null,
  primary key (account_id, number)
);

-- A row outlives its trade, so that a trade which was archived and purged does not come back with the next file.
create table journal_imported_trades (
  account_id bigint not null references journal_accounts on delete cascade,
  -- The trade's origin_key, after "import:".
  key text collate "C" not null,
  -- Of the figures last written. When the fills no longer give it, the trade is corrected.
  digest text not null,
  primary key (account_id, key)
);
