// Holds both directions of a socket to its contract.
import type { ErrorObject } from "ajv";
import { type Failure, invalidField } from "../../runtime/failure.ts";
import { isRecord } from "../../runtime/json.ts";
import type { SocketOperation } from "../contract/sockets.ts";
import { checkValue, validatorOf } from "../response/validate.ts";
import { encode, type Format, parse } from "./codec.ts";
import type { Protocol } from "./protocol.ts";

function explain({ instancePath, keyword, params, message = "is wrong" }: ErrorObject): Failure {
  const named = params.additionalProperty ?? params.missingProperty;
  const field = [...instancePath.split("/").slice(1), named ?? []].flat().join(".").slice(0, 100).toWellFormed();
  if (named !== undefined) return invalidField(field, keyword === "required" ? "is required" : "is not a known field");
  if (keyword === "discriminator") return invalidField(params.tag, "is missing, or is not one that this stream takes");
  const problem = keyword === "enum" ? `must be one of: ${params.allowedValues.join(", ")}` : message;
  return invalidField(field || "The message", problem.replace("NOT", "not"));
}

export function readMessage(
  { contract, socket }: SocketOperation,
  format: Format,
  bytes: Buffer,
  isBinary: boolean,
): unknown {
  const message = parse(format, bytes, isBinary);
  // A discriminator passes whatever is not an object.
  if (!isRecord(message)) throw invalidField("The message", "must be an object");
  const validate = validatorOf(contract, socket.receives);
  if (validate(message) || !validate.errors) return message;
  throw explain(validate.errors[0]);
}

export function writeFrame(
  { contract, socket }: SocketOperation,
  protocol: Protocol,
  format: Format,
  frame: unknown,
): Uint8Array {
  checkValue(contract, socket.sends, frame);
  return encode(format, format === "MessagePack" && protocol.forMessagePack ? protocol.forMessagePack(frame) : frame);
}
