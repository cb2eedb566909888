-- Issuers have no row here: their balance is the sum of their entries, so that no transfer waits on them.
create table ledger_accounts (
  owner text not null,
  asset text not null,
  balance numeric not null check (balance >= 0),
  primary key (owner, asset)
) with (fillfactor = 70);

create table ledger_transfers (
  id bigint generated always as identity primary key,
  kind text not null,
  -- What caused it, in the terms of the API that made it: a trade, an order, a signature.
  reference text,
  at timestamptz not null
);

-- The entries of one transfer sum to zero in each asset.
create table ledger_entries (
  owner text not null,
  transfer_id bigint not null references ledger_transfers,
  asset text not null,
  amount numeric not null check (amount <> 0),
  -- Null for an issuer.
  balance_after numeric,
  primary key (owner, transfer_id, asset)
);
