-- Saved copies of everything else in the database. Restoring one leaves these two tables alone.
create table snapshots (
  name text primary key,
  -- The simulated time that it holds.
  at timestamptz not null,
  -- Its rows have the columns that these migrations give.
  migrations text[] not null,
  -- The last value given out, by sequence.
  sequences jsonb not null,
  row_count bigint not null default 0,
  -- Set once the data has run on wall time since. It may then hold real work, which a restore would wipe.
  is_sealed boolean not null default false
);

create table snapshot_rows (
  snapshot text not null references snapshots on delete cascade,
  table_name text not null,
  -- A batch of whole rows, each in PostgreSQL's text form.
  items text[] not null
);
create index snapshot_rows_table on snapshot_rows (snapshot, table_name);
