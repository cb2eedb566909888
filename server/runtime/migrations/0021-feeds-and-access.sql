-- A cached bar is final only well after its close. Null: not verified, so the chunk is fetched anew when it is read.
alter table candle_chunks add column final_to_ms bigint, add column stale_at_ms bigint;
alter table candle_series add column split_ms bigint, add column splits_checked_ms bigint;

-- Keys that callers sent where an id belongs were kept in clear.
create function mask_keys(text) returns text language sql immutable as $$
  select regexp_replace(regexp_replace($1,
    '(qd_agent_\w{8}|(?:tvty|local|ea_s4|mk_live)_\w{6}|ata_sk_live_\w{4}|trsq_live_\w{8}|tf_admin_|whsec_)\w{14,}', '\1***', 'g'),
    '(eyJ[\w-]{8,}\.)eyJ[\w.-]+', '\1***', 'g')
$$;
update request_log set path = mask_keys(path), idempotency_key = mask_keys(idempotency_key),
  error = mask_keys(error::text)::jsonb
where concat(path, ' ', idempotency_key, ' ', error) ~ '(qd_agent|tvty|local|ea_s4|_live|tf_admin|whsec)_|eyJ';
update idempotent_replies set key = encode(sha256(convert_to(key, 'UTF8')), 'hex') where mask_keys(key) <> key;
drop function mask_keys;

-- So were webhook URLs, under a field name that did not look secret.
update gateway_strategies set fields = jsonb_set(fields, '{notification_config}', regexp_replace(
  (fields -> 'notification_config')::text, '"(?:[^"\\]|\\.)*://(?:[^"\\]|\\.)*"(?!:)', '"***"', 'g')::jsonb)
where (fields -> 'notification_config')::text like '%://%';
