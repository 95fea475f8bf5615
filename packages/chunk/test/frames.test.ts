// Runs the README's reader of frames, as it stands there, on a real socket.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { bundle } from "@x/testkit/bundles";
import { expect, test } from "vitest";

const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
const source = readme.match(/^async function\* framesOf.*?^}/ms)[0];
const code = bundle(`import { Chunk } from "@x/chunk"; export ${source}`, import.meta.dirname);
const { framesOf } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);

const bodies = ["one", "", "three".repeat(3)];
const stream = Buffer.concat(
  bodies.flatMap((body) => [Buffer.from([0, 0, 0, body.length]), Buffer.from(body)]),
);

/** The frames that arrive for `packets`, each of which is sent once the one before has been read. */
async function received(packets) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = connect(server.address().port, "127.0.0.1").setNoDelay();
  const [socket] = await once(server, "connection");
  const waiting = packets.filter(({ length }) => length);
  const send = () => (waiting.length ? client.write(waiting.shift()) : client.end());
  async function* arriving() {
    send();
    for await (const packet of socket) {
      yield packet;
      send();
    }
  }
  const frames = [];
  try {
    for await (const frame of framesOf(arriving())) frames.push(Buffer.from(frame).toString());
  } finally {
    client.destroy();
    server.close();
  }
  return frames;
}

test("frames arrive whole, wherever the stream is split", async () => {
  for (let at = 0; at <= stream.length; at++)
    expect(await received([stream.subarray(0, at), stream.subarray(at)])).toEqual(bodies);
  expect(await received(Array.from(stream, (byte) => Buffer.of(byte)))).toEqual(bodies);
});

test("a stream that ends within a frame is an error", async () => {
  await expect(received([stream.subarray(0, -1)])).rejects.toThrow(/ended/);
});
