// One connection to a market data stream. It keeps only the minute that it has reached, and reads on from there to the
// clock's. So a jump, a slow reader and a clock that another server moves are all the same case.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Peer, Session } from "../../../http/sockets/protocol.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import { utcDay } from "../../../runtime/time/timestamp.ts";
import { barOpenMs, DAY_MS, MINUTE_MS } from "../../../trading/bars.ts";
import { nextCloseMs, nextStepMs } from "../../../trading/market/hours.ts";
import { isSymbolText } from "../../../trading/market/listing.ts";
import { splitMomentMs } from "../../../trading/market/splits.ts";
import { learnSymbols } from "../../../trading/market/symbols.ts";
import { type AssetClass, findAsset, listAssets } from "../symbols.ts";
import { type Channel, type Due, READERS, type Reader, type Subject } from "./channels.ts";
import { EVERY_SYMBOL, Subscriptions } from "./subscriptions.ts";

/** One channel of one symbol. */
interface Watch extends Subject {
  channel: Channel;
  read: Reader;
}

/** Bounds what a connection holds in memory. */
const ENTRIES_PER_WINDOW = 5_000;
const ENTRIES_PER_FRAME = 200;
const SYMBOLS_PER_LOOK_UP = 200;
const LOOK_AGAIN_MS = 2_000;

/** A feed publishes a bar some time after its close, and a halt can be staged for the present minute. */
function mayComeLate({ listing, channel }: Watch): boolean {
  return listing.source === "feed" || channel === "statuses";
}

/** Most of a long jump over stocks is nights and weekends. Only a simulated symbol is known to have no bars then. */
function isShut(watch: Watch, fromMs: number, toMs: number): boolean {
  const { listing } = watch;
  return listing.source === "simulated" && !mayComeLate(watch) && nextCloseMs(listing, "1m", fromMs, undefined) > toMs;
}

/** A window ends before each time at which a split could restate it, so that its prices are those of their day. */
function windowEndMs(fromMs: number, watches: number): number {
  const minutes = Math.max(1, Math.floor(ENTRIES_PER_WINDOW / watches));
  return Math.min(fromMs + minutes * MINUTE_MS, nextStepMs(fromMs, DAY_MS, splitMomentMs(utcDay(fromMs)) - MINUTE_MS));
}

export class MarketSession implements Session<Schemas["MarketMessage"]> {
  readonly #peer: Peer<Schemas["MarketFrame"]>;
  readonly #assetClass: AssetClass;
  readonly #delayMs: number;
  readonly #subscriptions: Subscriptions;
  /** For what may come late: the time of the last entry that was sent, by symbol and channel. */
  readonly #lastSentMs: Map<Channel, Map<string, number>> = new Map();
  #reachedMs = 0;
  #lookedMs = 0;

  constructor(peer: Peer<Schemas["MarketFrame"]>, assetClass: AssetClass, delayMs = 0) {
    this.#peer = peer;
    this.#assetClass = assetClass;
    this.#delayMs = delayMs;
    this.#subscriptions = new Subscriptions(assetClass, peer.user);
    peer.wakeEachMinute();
  }

  /** What was due under the old subscriptions goes first, so the answer also says that the client is up to date. */
  async receive(message: Schemas["MarketMessage"]): Promise<void> {
    if (message.action === "auth") return;
    await this.catchUp();
    this.#subscriptions.change(message);
    for (const [channel, lastSentMs] of this.#lastSentMs) {
      const wanted = this.#subscriptions.on(channel);
      for (const symbol of lastSentMs.keys())
        if (!wanted.has(symbol) && !wanted.has(EVERY_SYMBOL)) lastSentMs.delete(symbol);
    }
    await this.#peer.send([this.#subscriptions.describe()]);
  }

  async catchUp(): Promise<void> {
    const untilMs = await this.#peer.read(async ({ now }) => barOpenMs(now.getTime() - this.#delayMs, "1m"));
    const isBehind = this.#reachedMs < untilMs;
    const mayHaveLate = this.#lastSentMs.size > 0 || this.#subscriptions.on("statuses").size > 0;
    if (!isBehind && !(mayHaveLate && performance.now() - this.#lookedMs > LOOK_AGAIN_MS)) return;
    const watches = (await this.#findWatches()).filter((watch) => isBehind || mayComeLate(watch));
    do {
      const endMs = watches.length > 0 ? windowEndMs(this.#reachedMs, watches.length) : untilMs;
      await this.#sendWindow(watches, Math.max(this.#reachedMs, Math.min(untilMs, endMs)));
    } while (this.#reachedMs < untilMs);
    this.#lookedMs = performance.now();
  }

  /** Symbols are looked up afresh each time, since one can be imported while the stream is open. */
  async #findWatches(): Promise<Watch[]> {
    const named = [...this.#subscriptions.all()].filter(isSymbolText);
    const subjects = new Map<string, Subject>();
    const listed = new Set<string>();
    if (this.#subscriptions.all().has(EVERY_SYMBOL)) {
      for (const { symbol, listing, assetClass } of await this.#peer.read(listAssets)) {
        if (assetClass !== this.#assetClass) continue;
        subjects.set(symbol, { symbol, listing });
        listed.add(symbol);
      }
    }
    for (let at = 0; at < named.length; at += SYMBOLS_PER_LOOK_UP) {
      const found = await this.#peer.read((context) =>
        this.#lookUp(context, named.slice(at, at + SYMBOLS_PER_LOOK_UP)),
      );
      for (const subject of found) subjects.set(subject.symbol, subject);
    }
    const isWanted = (channel: Channel, symbol: string): boolean =>
      this.#subscriptions.on(channel).has(symbol) ||
      (listed.has(symbol) && this.#subscriptions.on(channel).has(EVERY_SYMBOL));
    return [...subjects.values()]
      .sort((a, b) => (a.symbol < b.symbol ? -1 : 1))
      .flatMap((subject) =>
        READERS.filter(([channel]) => isWanted(channel, subject.symbol)).map(([channel, read]) => ({
          ...subject,
          channel,
          read,
        })),
      );
  }

  async #lookUp(context: Context, symbols: string[]): Promise<Subject[]> {
    const market = this.#assetClass === "crypto" ? "Crypto" : "USStock";
    await learnSymbols(
      context,
      symbols.map((symbol) => ({ market, symbol })),
    );
    const subjects: Subject[] = [];
    for (const symbol of symbols) {
      const asset = await findAsset(context, symbol, this.#assetClass);
      if (asset) subjects.push({ symbol, listing: asset.listing });
    }
    return subjects;
  }

  #afterMsOf(watch: Watch): number {
    if (!mayComeLate(watch)) return this.#reachedMs;
    return (
      this.#lastSentMs.get(watch.channel)?.get(watch.symbol) ?? this.#reachedMs - Number(watch.channel === "statuses")
    );
  }

  /** All is read before any place moves, so a read that fails loses nothing and repeats nothing. */
  async #sendWindow(all: readonly Watch[], endMs: number): Promise<void> {
    const watches = all.filter((watch) => !isShut(watch, this.#reachedMs, endMs));
    const end = new Date(endMs);
    await this.#peer.read((context) => learnSymbols(context, [...new Set(watches.map(({ listing }) => listing))]), end);
    const lists: Due[][] = [];
    for (const watch of watches) {
      const reading = this.#peer.read((context) => watch.read(context, watch, this.#afterMsOf(watch)), end);
      lists.push(await reading.catch(passOverFeedOutage));
    }
    watches.forEach((watch, at) => {
      if (!mayComeLate(watch)) return;
      const lastSentMs = this.#lastSentMs.get(watch.channel) ?? new Map<string, number>();
      lastSentMs.set(watch.symbol, lists[at].at(-1)?.atMs ?? this.#afterMsOf(watch));
      this.#lastSentMs.set(watch.channel, lastSentMs);
    });
    this.#reachedMs = endMs;
    const due = lists.flat().sort((a, b) => a.atMs - b.atMs);
    for (let at = 0; at < due.length; at += ENTRIES_PER_FRAME)
      await this.#peer.send(due.slice(at, at + ENTRIES_PER_FRAME).map(({ entry }) => entry));
  }
}

/** That symbol keeps its place, and the others go on. */
function passOverFeedOutage(error: unknown): Due[] {
  if (error instanceof Failure && error.kind === "upstream") return [];
  throw error;
}
