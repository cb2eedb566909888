import { once } from "node:events";
import { connect } from "node:net";
import { expect, it } from "vitest";
import { listen } from "../../server/http/listen.ts";

it("stops without waiting for a connection that sent nothing, and finishes a request under way", async () => {
  let arrive: (finish: () => void) => void;
  const arrived = new Promise<() => void>((resolve) => {
    arrive = resolve;
  });
  const { url, close } = await listen("127.0.0.1", 0, (_request, response) => arrive(() => response.end("done")));
  const silent = connect(Number(new URL(url).port), "127.0.0.1").resume();
  await once(silent, "connect");
  const reply = fetch(url);
  const finish = await arrived;

  const closed = close(3_600_000);
  await once(silent, "close");
  finish();
  expect(await (await reply).text()).toBe("done");
  await closed;
});
