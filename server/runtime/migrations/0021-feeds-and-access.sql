-- A cached bar is final only well after its close. Null: not verified, so the chunk is fetched anew when it is read.
alter table candle_chunks add column final_to_ms bigint, add column stale_at_ms bigint;
alter table candle_series add column split_ms bigint, add column splits_checked_ms bigint;
