import { isUtf8 } from "node:buffer";

/** Windows-1252 from 0x80 to 0x9F, which is all that sets it apart from Latin-1. */
const windowsBlock = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Follows a byte-order mark. Without one, recognises UTF-16 by its zero bytes, then tries UTF-8, then Windows-1252. */
export function decodeSource(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [first, second, third] = buffer;
  if (first === 0xff && second === 0xfe) return decodeUtf16(buffer.subarray(2), "little");
  if (first === 0xfe && second === 0xff) return decodeUtf16(buffer.subarray(2), "big");
  if (first === 0xef && second === 0xbb && third === 0xbf) return buffer.toString("utf8", 3);
  if (buffer.length % 2 === 0 && first && second === 0) return decodeUtf16(buffer, "little");
  if (buffer.length % 2 === 0 && first === 0 && second) return decodeUtf16(buffer, "big");
  return isUtf8(buffer) ? buffer.toString("utf8") : fromWindows(buffer.toString("latin1"));
}

function decodeUtf16(buffer: Buffer, order: "little" | "big"): string {
  const whole = Buffer.from(buffer.subarray(0, buffer.length & ~1));
  return (order === "big" ? whole.swap16() : whole).toString("utf16le");
}

function fromWindows(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) => windowsBlock[character.charCodeAt(0) - 0x80]);
}
