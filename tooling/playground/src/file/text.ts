// The text of a visitor's file, if it can be a table at all.

const MAX_MEGABYTES = 100;
/** So many characters show what kind of file it is. */
const START_LENGTH = 20_000;

/** Throws an error that names the cause, unless the file may be CSV. All line ends become "\n". */
export async function textOf(file: Blob): Promise<string> {
  if (file.size > MAX_MEGABYTES * 1e6) throw Error(`it is larger than ${MAX_MEGABYTES} MB`);
  const text = decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, "\n");
  if (text.includes("\0")) throw Error("it is not text. Save a workbook as CSV first");
  const kind = otherKind(text.slice(0, START_LENGTH).trim());
  if (kind) throw Error(`it is no CSV file, but looks like ${kind}`);
  return text;
}

/** By its byte-order mark; else as UTF-8, or as Excel saves CSV on Windows. */
function decode(bytes: Uint8Array): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function otherKind(start: string): string | undefined {
  if (/^(\{\s*["}]|\[\s*[[{"\]]|\[[-\d\s,.]+(\]\s*)?$)/.test(start)) return "JSON";
  if (/^<[!?]|^<[a-z][^<>\n]*>.*<\//is.test(start)) return "HTML or XML";
  if (start.startsWith("%PDF")) return "a PDF document";
  return isProse(start.split("\n").filter((line) => line.trim())) ? "prose" : undefined;
}

/** Whether most lines are sentences, which have no header above them with as many commas as each. */
function isProse(lines: string[]): boolean {
  const wordsIn = (text: string): number => text.trim().split(" ").length;
  const sentences = lines.filter((line) => wordsIn(line) > 5 && !/^"|[\t|]|[,;][^\s\d]|\D[,;]\d/.test(line));
  const [header = [], ...rows] = lines.map((line) => line.split(/[,;]/));
  const isTable =
    header.every((name) => wordsIn(name) < 4) && rows.every(({ length }) => length === header.length);
  return sentences.length >= lines.length / 2 && !isTable;
}
