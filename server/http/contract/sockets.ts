import type { Contract, SocketDefinition } from "./document.ts";
import { Operation } from "./operation.ts";

/** One WebSocket of a contract. It is an operation where keys, rate limits, drills and the request log are concerned. */
export class SocketOperation extends Operation {
  readonly socket: SocketDefinition;

  static override allOf(contract: Contract): SocketOperation[] {
    return Object.entries(contract["x-sockets"] ?? {}).map(
      ([path, socket]) => new SocketOperation(contract, path, socket),
    );
  }

  constructor(contract: Contract, path: string, socket: SocketDefinition) {
    super(contract, { method: "GET", path, definition: { ...socket, responses: {} } });
    this.socket = socket;
  }
}
