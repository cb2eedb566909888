// The vendor's protocol for an account's order events. They are stored with the write that causes them, so a
// connection only keeps the number of the last one that it sent.
import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Peer, Protocol, Session } from "../../../http/sockets/protocol.ts";
import { Failure } from "../../../runtime/failure.ts";
import { latestSequence, updatesAfter, updatesTopic } from "../orders/updates.ts";

type Message = Schemas["TradingMessage"];
type Frame = Schemas["TradingFrame"];

const UPDATES_PER_READ = 200;
/** Events are kept for an hour, so a reader that never catches up must go before it could miss one. */
const MAX_BEHIND_MINUTES = 30;

function openSession(peer: Peer<Frame>): Session<Message> {
  const userId = peer.user.id;
  /** Undefined while the client is not listening. */
  let sent: number | undefined;
  peer.wakeOn(updatesTopic(userId));

  const catchUp = async (): Promise<void> => {
    const deadlineMs = performance.now() + MAX_BEHIND_MINUTES * 60_000;
    while (sent !== undefined) {
      if (performance.now() > deadlineMs)
        peer.end(new Failure("rate_limited", `The client has been behind for ${MAX_BEHIND_MINUTES} minutes.`));
      const after = sent;
      const updates = await peer.read((context) => updatesAfter(context, userId, after, UPDATES_PER_READ));
      for (const { sequence, update } of updates) {
        sent = sequence;
        await peer.send({ stream: "trade_updates", data: update });
      }
      if (updates.length < UPDATES_PER_READ) return;
    }
  };

  /** The list replaces the last one. What was due goes first, so the answer also says that the client is up to date. */
  const receive = async (message: Message): Promise<void> => {
    if (message.action !== "listen") return;
    await catchUp();
    const isListening = message.data.streams.includes("trade_updates");
    sent = isListening ? (sent ?? (await peer.read((context) => latestSequence(context, userId)))) : undefined;
    await peer.send({ stream: "listening", data: { streams: isListening ? ["trade_updates"] : [] } });
  };
  return { catchUp, receive };
}

function frameOf({ kind, code, message }: Failure): Frame {
  // Version 3 of the vendor's JavaScript client throws on a frame with no `stream`, so an error has one too.
  if (kind !== "unauthenticated") return { stream: "error", action: "error", data: { error_message: message } };
  const action = code === "not_authenticated" ? "listen" : "authenticate";
  return { stream: "authorization", data: { status: "unauthorized", action, message } };
}

export const streamTradeUpdates: Protocol<Message, Frame> = {
  welcome: { stream: "authorization", data: { status: "authorized", action: "authenticate" } },
  keyIn(message): string | undefined {
    if (message.action === "listen") return undefined;
    return message.action === "auth" ? message.secret : message.data.secret_key;
  },
  failure: frameOf,
  open: openSession,
  sendsBinaryJson: true,
};
