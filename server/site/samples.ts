// A call of each operation on our typed client, made from the contract's examples.
import { type Parameter, type Payload, resolve } from "../http/contract/document.ts";
import { exampleOf, formExampleOf } from "../http/contract/examples.ts";
import type { Operation } from "../http/contract/operation.ts";
import type { SocketOperation } from "../http/contract/sockets.ts";
import { DOCUMENTED_SERVER } from "./address.ts";
import { titleOf } from "./layout.ts";

/** About what the reference's panel shows without scrolling. */
const WIDTH = 56;

/** Source text, where the rest of a value is data. */
class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

function literal(value: unknown, indent = ""): string {
  if (value instanceof Code) return value.text;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(([name, item]) => {
    const label = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
    return `${isList ? "" : `${label}: `}${literal(item, `${indent}  `)}`;
  });
  const [open, close] = isList ? "[]" : "{}";
  const line = isList || parts.length === 0 ? open + parts.join(", ") + close : `{ ${parts.join(", ")} }`;
  if (indent.length + line.length <= WIDTH - 12 && !line.includes("\n")) return line;
  return `${open}\n${parts.map((part) => `${indent}  ${part},\n`).join("")}${indent}${close}`;
}

/** The required parameters, grouped as the client takes them. */
function paramsOf({ contract, parameters }: Operation): object | undefined {
  const groups: Partial<Record<Parameter["in"], Record<string, unknown>>> = {};
  for (const parameter of parameters.filter(({ required }) => required))
    groups[parameter.in] = { ...groups[parameter.in], [parameter.name]: exampleOf(contract, parameter) };
  return Object.keys(groups).length > 0 ? groups : undefined;
}

function bodyOf({ contract, definition }: Operation): { body?: unknown; headers?: object } {
  const [declared] = Object.entries(resolve<Payload>(contract, definition.requestBody ?? {}).content ?? {});
  if (!declared) return {};
  const [type, media] = declared;
  if (type === "application/json") return { body: exampleOf(contract, media) };
  if (type !== "multipart/form-data") return { headers: { "Content-Type": type }, body: exampleOf(contract, media) };
  const file = new Code("new File([await readFile(path)], path)");
  const fields = formExampleOf(contract, media).map(({ name, value, isFile }) => [name, isFile ? file : value]);
  return { body: Object.fromEntries(fields) };
}

function credentialOf(api: string, { credentials }: Operation): object {
  if (credentials.some(({ kind }) => kind === "key")) return { key: new Code(`process.env.${api.toUpperCase()}_KEY`) };
  if (credentials.length === 0) return {};
  return { token: new Code(`process.env.${credentials[0].kind === "admin" ? "TRADEFLOOR_ADMIN" : "LOGIN"}_TOKEN`) };
}

export function clientSample(api: string, operation: Operation): string {
  const { method, path, definition, body } = operation;
  const [status] = Object.keys(definition.responses);
  const [replyType = "json"] = Object.keys(operation.response(Number(status))?.content ?? {});
  const isStream = replyType === "text/event-stream";
  const isUpload = body?.mediaType === "multipart/form-data";
  const parseAs = isStream || replyType.endsWith("json") ? undefined : replyType.startsWith("text/") ? "text" : "blob";
  const given = Object.entries({ params: paramsOf(operation), ...bodyOf(operation), parseAs });
  const options = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const rest = Object.keys(options).length > 0 ? `, ${literal(options, isStream ? "" : "  ")}` : "";
  const create = `create${titleOf(api)}Client`;
  return [
    ...(isUpload ? ['import { readFile } from "node:fs/promises";'] : []),
    `import {\n  ${create},${isStream ? "" : "\n  unwrap,"}\n} from "tradefloor/${api}";`,
    "",
    `const ${api} = ${create}(${literal({ baseUrl: `${DOCUMENTED_SERVER}/${api}`, ...credentialOf(api, operation) })});`,
    ...(isUpload ? ["const path = process.argv[2];"] : []),
    isStream
      ? `const frames = ${api}.stream("${path}"${rest});\nfor await (const frame of frames) console.log(frame);`
      : `const reply = await unwrap(\n  ${api}.${method}("${path}"${rest}),\n);`,
  ].join("\n");
}

/** The typed clients have no WebSockets, so this one is on the `ws` package. */
export function socketSample(api: string, { contract, path, parameters, credentials }: SocketOperation): string {
  const filled = parameters.reduce(
    (text, parameter) => text.replace(`{${parameter.name}}`, String(exampleOf(contract, parameter))),
    path,
  );
  return `import WebSocket from "ws";

const url = "${DOCUMENTED_SERVER.replace("http", "ws")}/${api}${filled}";
const key = process.env.${api.toUpperCase()}_KEY;
const socket = new WebSocket(url, {
  headers: { "${credentials[0].header}": key },
});
socket.on("message", (frame) => {
  console.log(String(frame));
});
// Once it is open, send one of the messages under
// "Body": socket.send(JSON.stringify(message));`;
}
