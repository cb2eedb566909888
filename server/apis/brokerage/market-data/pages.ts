// Pages of history: one symbol after another, each in order of time. A page costs what it holds, whatever its range.
import { setImmediate as breathe } from "node:timers/promises";
import { cursorsFor } from "../../../http/cursor.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { momentOf, timestamp } from "../../../runtime/time/timestamp.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { newYorkDay, newYorkMidnightMs } from "../../../trading/instruments/calendars.ts";
import type { History, OpenHistory } from "./histories.ts";
import type { Selection } from "./selection.ts";

export interface PageQuery {
  start?: string;
  end?: string;
  limit: number;
  sort: "asc" | "desc";
  page_token?: string;
}

export interface Page<Item> {
  /** By symbol. One with nothing on the page is left out. */
  items: Record<string, Item[]>;
  next_page_token: string | null;
}

/** [fromMs, toMs) */
type Span = [fromMs: number, toMs: number];
/** The symbol to go on with, what is left of its span, and the span of the symbols after it. */
type Place = [symbol: string, ...left: Span, ...whole: Span];

const DEFAULT_LIMIT = 1_000;
/** What one read may cover, in time and in bars of the source. */
const READ = { spanMs: 400 * DAY_MS, bars: 100_000 };
/** The same for a page, which then ends early. 10,000 daily bars of a stock fit. A feed's bars may have to be fetched. */
const PAGE = { spanMs: 15_000 * DAY_MS, bars: 3_000_000, feedBars: 60_000 };

const tokens = cursorsFor<Place>("history.1", ["string", "integer", "integer", "integer", "integer"], "page_token");

/** Both ends count. A date stands for its whole day, which for stocks is New York's. */
function spanOf({ context, assetClass }: Selection, { start, end }: PageQuery): Span {
  const nowMs = context.now.getTime();
  const isStock = assetClass === "us_equity";
  const midnightMs = (day: number): number => (isStock ? newYorkMidnightMs(day) : day * DAY_MS);
  const boundMs = (text: string, isAfter: boolean): number =>
    text.length === 10
      ? midnightMs(Date.parse(text) / DAY_MS + Number(isAfter))
      : momentOf(text).getTime() + Number(isAfter);
  const today = isStock ? newYorkDay(nowMs) : Math.floor(nowMs / DAY_MS);
  // A start a nanosecond after an item leaves that item out.
  const fromMs = start ? boundMs(start, /\.\d{3}0*[1-9]/.test(start)) : midnightMs(today);
  const toMs = end ? boundMs(end, true) : nowMs + 1;
  if (fromMs < toMs) return [fromMs, toMs];
  const hint = start && end ? "" : `; the one that is left out follows the server's clock, ${timestamp(nowMs)}`;
  throw invalidField("end", `should not be before start${hint}`, "query");
}

/** What is still allowed on a page. */
interface Room {
  items: number;
  /** The share of `PAGE`. */
  reading: number;
}

/** Reads in widening steps, since nights and gaps hold nothing. `left` is what the page had no room for. */
async function take<Item>(
  history: History<Item>,
  span: Span,
  room: Room,
  { isBackwards, mostBars }: { isBackwards: boolean; mostBars: number },
): Promise<{ items: Item[]; left?: Span }> {
  const { stepMs, sourceMs } = history;
  const widestMs = Math.max(stepMs, Math.min(READ.spanMs, Math.min(READ.bars, mostBars) * sourceMs));
  const items: Item[] = [];
  let [fromMs, toMs] = [Math.max(span[0], history.fromMs), Math.min(span[1], history.toMs)];
  // One item beyond the page tells whether there is another page.
  for (let wantedMs = (room.items + 1) * stepMs; fromMs < toMs; wantedMs *= 2) {
    if (room.reading <= 0) return { items, left: [fromMs, toMs] };
    await breathe();
    const widthMs = Math.min(wantedMs, widestMs, toMs - fromMs);
    room.reading -= Math.max(widthMs, stepMs) / Math.min(PAGE.spanMs, mostBars * sourceMs);
    const { times, itemAt } = await (isBackwards
      ? history.read(toMs - widthMs, toMs)
      : history.read(fromMs, fromMs + widthMs));
    for (let count = 0; count < times.length; count++, room.items--) {
      const index = isBackwards ? times.length - 1 - count : count;
      if (room.items === 0) return { items, left: isBackwards ? [fromMs, times[index] + 1] : [times[index], toMs] };
      items.push(itemAt(index));
    }
    if (isBackwards) toMs -= widthMs;
    else fromMs += widthMs;
  }
  return { items };
}

export async function pageOf<Item>(
  selection: Selection,
  query: PageQuery,
  open: OpenHistory<Item>,
): Promise<Page<Item>> {
  // The token carries the span, so that its defaults do not move with the clock between two pages.
  const place = query.page_token === undefined ? undefined : tokens.decode(query.page_token);
  const whole: Span = place ? [place[3], place[4]] : spanOf(selection, query);
  const room = { items: query.limit || DEFAULT_LIMIT, reading: 1 };
  const isBackwards = query.sort === "desc";
  const page: Page<Item> = { items: {}, next_page_token: null };
  for (const { symbol, listing } of selection.assets) {
    if (place && symbol < place[0]) continue;
    const span: Span = symbol === place?.[0] ? [place[1], place[2]] : whole;
    const mostBars = listing.source === "feed" ? PAGE.feedBars : PAGE.bars;
    const { items, left } = await take(await open(selection.context, listing), span, room, { isBackwards, mostBars });
    if (items.length > 0) page.items[symbol] = items;
    if (left) return { ...page, next_page_token: tokens.encode(symbol, ...left, ...whole) };
  }
  return page;
}
