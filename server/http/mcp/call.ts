import { maxHeaderSize } from "node:http";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { invalidField } from "../../runtime/failure.ts";
import type { MountedApi } from "../api.ts";
import type { Incoming } from "../messages.ts";
import type { Host } from "../passage.ts";
import { dispatch } from "../pipeline.ts";
import { validatorOf } from "../response/validate.ts";
import type { ToolReply } from "./rules.ts";
import type { Tool } from "./tools.ts";

/** Who is calling the tool, and from where. */
export interface ToolCaller extends Pick<Incoming, "address" | "baseUrl" | "signal"> {
  key: string | undefined;
}

function asText(value: unknown): string {
  return (typeof value === "string" ? value : JSON.stringify(value)).toWellFormed();
}

function headersOf(tool: Tool, rest: Record<string, unknown>, key: string | undefined): Record<string, string> {
  const headers: Record<string, string> = { "content-type": "application/json" };
  for (const [name, argument] of Object.entries(tool.headerArguments)) {
    const value = rest[name];
    delete rest[name];
    if (value === undefined) continue;
    const validate = validatorOf(tool.operation.contract, argument.schema);
    if (!validate(value))
      throw invalidField(name + (validate.errors?.[0].instancePath ?? ""), `${validate.errors?.[0].message}`);
    for (const [header, content] of Object.entries(argument.toHeaders(value))) headers[header.toLowerCase()] = content;
  }
  const credential = tool.operation.credentials.find((candidate) => candidate.kind === "key");
  if (key && credential) headers[credential.header] = credential.header === "authorization" ? `Bearer ${key}` : key;
  return headers;
}

function requestOf(tool: Tool, args: Record<string, unknown>, { key, ...caller }: ToolCaller): Incoming {
  const { operation, bodyArgument } = tool;
  const rest = { ...args };
  const headers = headersOf(tool, rest, key);
  const query = new URLSearchParams();
  let { path } = operation;
  // Over HTTP, the limit on headers bounds these.
  let length = 0;
  for (const parameter of operation.parameters) {
    const name = tool.argumentOf[parameter.name];
    const value = args[name] ?? "";
    delete rest[name];
    if (value === "" && parameter.required) throw invalidField(name, "is required");
    if (value === "") continue;
    length += asText(value).length;
    if (length > maxHeaderSize) {
      throw invalidField(
        name,
        `is too long: arguments that are not part of a body may have ${maxHeaderSize} characters in all`,
      );
    }
    if (parameter.in === "path") path = path.replace(`{${parameter.name}}`, encodeURIComponent(asText(value)));
    else if (parameter.in === "header") headers[parameter.name.toLowerCase()] = asText(value);
    else for (const item of [value].flat()) query.append(parameter.name, asText(item));
  }
  const body = bodyArgument ? (rest[bodyArgument] ?? {}) : rest;
  const stray = operation.body && !bodyArgument ? undefined : Object.keys(rest).find((name) => name !== bodyArgument);
  if (stray !== undefined) throw invalidField(stray.slice(0, 100), "is not an argument of this tool");
  const bytes = Readable.from([Buffer.from(JSON.stringify(body))]);
  return { ...caller, method: operation.method, path, query: query.toString(), headers, body: bytes };
}

/** A tool call is a request like any other: it takes the whole pipeline, with the caller's own key and address. */
export async function callTool(
  host: Host,
  api: MountedApi,
  tool: Tool,
  args: Record<string, unknown>,
  caller: ToolCaller,
): Promise<ToolReply> {
  const { status, headers, body = "", isDropped } = await dispatch(host, api, requestOf(tool, args, caller));
  if (isDropped) throw new Error("A fault drill dropped the reply.");
  const content = typeof body === "string" || Buffer.isBuffer(body) ? body.toString() : await text(body);
  return {
    status,
    headers,
    body: headers["Content-Type"]?.includes("json") ? JSON.parse(content) : content || { status },
  };
}
