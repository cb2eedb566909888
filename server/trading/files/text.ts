import { isUtf8 } from "node:buffer";
import { Failure } from "../../runtime/failure.ts";

/** Leading bytes, in hex, of files that people send in place of a table. */
const NOT_TEXT: [signature: string, message: string][] = [
  ["504b0304", "The file is an Excel workbook (.xlsx) or a ZIP archive, not text."],
  ["d0cf11e0", "The file is an old Excel workbook (.xls), or has a password. Save it as .xlsx or CSV and send that."],
  ["25504446", "The file is a PDF. Export the same report as CSV and send that file."],
  ["1f8b", "The file is compressed with gzip. Unpack it and send the CSV inside."],
];

/** Decodes UTF-8 and UTF-16, with or without a byte-order mark, and otherwise Windows-1252. Lines end in `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const refusal = NOT_TEXT.find(([signature]) => hexStart(bytes).startsWith(signature));
  if (refusal) throw new Failure("invalid", refusal[1]);

  // Some Windows tools end a file with Ctrl-Z or pad it with NULs.
  const text = decode(bytes).replace(/^\ufeff+/, "");
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\0" || text[end - 1] === "\x1a")) end -= 1;
  const content = text.slice(0, end);
  if (content.includes("\0")) {
    throw new Failure("invalid", "The file is not text in UTF-8, UTF-16 or Windows-1252. Send a CSV file.");
  }
  return content.replace(/\r+\n?/g, "\n");
}

/** What the bytes show. Windows-1252 is a guess, since any bytes are valid in it. */
export function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" {
  const start = hexStart(bytes);
  if (/^fffe|^..00..00/.test(start)) return "utf-16le";
  if (/^feff|^00..00../.test(start)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

function hexStart(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, 4)).toString("hex");
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  // Node 20 decodes this label as Latin-1, which lacks the euro sign at 0x80.
  return encoding === "windows-1252" ? text.replaceAll("\x80", "€") : text;
}
