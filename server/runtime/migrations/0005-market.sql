create table candle_series (
  id integer generated always as identity primary key,
  market text not null,
  symbol text not null,
  timeframe text not null,
  -- 'imported', or the name of the feed that is cached here.
  origin text not null,
  -- Of an imported series; the times are those of bar opens.
  bars integer not null default 0,
  first_ms bigint,
  last_ms bigint,
  unique (symbol, market, origin, timeframe)
);

-- Chunk n holds the bars that open in the n-th span of 512 bar lengths since the epoch, as six columns of
-- little-endian doubles: time, open, high, low, close, volume. A million bars load as 2,000 rows.
create table candle_chunks (
  series_id integer not null references candle_series on delete cascade,
  chunk integer not null,
  columns bytea not null,
  -- For a feed: bars that close after this time have not been asked for yet.
  fetched_to_ms bigint,
  primary key (series_id, chunk)
);
alter table candle_chunks alter columns set storage external;
