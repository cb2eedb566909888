import { invalidField } from "../../../runtime/failure.ts";
import type { FileType } from "../tables.ts";

export interface Content {
  file_type: FileType;
  content: Buffer;
  width: number | null;
  height: number | null;
}

const MAX_PIXELS = 50_000_000;

export const fileKinds: Record<FileType, { signature: string; extensions: string[] }> = {
  "image/png": { signature: "89504e470d0a1a0a", extensions: ["png"] },
  "image/jpeg": { signature: "ffd8ff", extensions: ["jpg", "jpeg"] },
  "application/pdf": { signature: "255044462d", extensions: ["pdf"] },
};

/** What HTTP libraries declare for a file part when they are not told its type. */
const UNSTATED_TYPES = ["", "application/octet-stream", "text/plain"];

/** The type that the bytes show, once the name and the declared type are seen to agree with it. */
function identify(file: File, bytes: Buffer): FileType {
  const start = bytes.subarray(0, 8).toString("hex");
  const type = (Object.keys(fileKinds) as FileType[]).find((known) => start.startsWith(fileKinds[known].signature));
  if (!type) throw invalidField("file", "must be a JPEG, PNG or PDF, but its content is none of these");
  const { extensions } = fileKinds[type];
  if (!extensions.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`))) {
    throw invalidField("file", `holds ${type}, so its name must end in .${extensions.join(" or .")}`);
  }
  if (file.type.replace("/jpg", "/jpeg") !== type && !UNSTATED_TYPES.includes(file.type)) {
    throw invalidField("file", `holds ${type}, so it must be sent with that Content-Type`);
  }
  return type;
}

/** Decodes the whole image, which proves it sound, and keeps whichever encoding is smaller. */
async function optimise(bytes: Buffer, file_type: FileType): Promise<Content> {
  const { default: sharp } = await import("sharp");
  try {
    const image = sharp(bytes, { limitInputPixels: MAX_PIXELS, failOn: "error" }).autoOrient();
    // A chart's thin lines and small text need a lossless PNG, and a JPEG with full colour resolution.
    const encoder =
      file_type === "image/png"
        ? image.png({ compressionLevel: 8 })
        : image.jpeg({ quality: 85, chromaSubsampling: "4:4:4" });
    const { data, info } = await encoder.toBuffer({ resolveWithObject: true });
    return { file_type, content: data.length < bytes.length ? data : bytes, width: info.width, height: info.height };
  } catch (error) {
    const isHuge = error instanceof Error && error.message.includes("pixel limit");
    throw invalidField("file", isHuge ? `must have at most ${MAX_PIXELS} pixels` : "is damaged or cut short");
  }
}

export async function readContent(file: File): Promise<Content> {
  const bytes = Buffer.from(await file.arrayBuffer());
  const file_type = identify(file, bytes);
  return file_type === "application/pdf"
    ? { file_type, content: bytes, width: null, height: null }
    : optimise(bytes, file_type);
}
