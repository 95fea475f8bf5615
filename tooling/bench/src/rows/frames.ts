// Frames with their length before each, read from the packets of a socket.
import { Chunk } from "@x/chunk";
import { BufferList } from "bl";
import { Uint8ArrayList } from "uint8arraylist";
import { type Row, row } from "../row.js";

const PACKET_BYTES = 16_384;

function packetsOf(count: number, frameBytes: number, seed: number): Buffer[] {
  const stream = Buffer.alloc(count * (4 + frameBytes));
  for (let i = 0, at = 0; i < count; i++, at += 4 + frameBytes) {
    stream.writeUInt32BE(frameBytes, at);
    stream.fill(i + seed, at + 4, at + 4 + frameBytes);
  }
  return Array.from({ length: Math.ceil(stream.length / PACKET_BYTES) }, (_, i) =>
    Buffer.from(stream.subarray(i * PACKET_BYTES, (i + 1) * PACKET_BYTES)),
  );
}

const checksum = (frame: Uint8Array): number => frame[0] + 3 * frame[frame.length - 1];

function ours(packets: Buffer[]): number {
  let sum = 0;
  let pending = Chunk.empty<number>();
  for (const packet of packets) {
    for (pending = pending.concat(Chunk.wrap<number>(packet)); pending.size >= 4; ) {
      const end = 4 + pending.toDataView(0, 4).getUint32(0);
      if (pending.size < end) break;
      sum += checksum(pending.subarray(4, end));
      pending = pending.drop(end);
    }
  }
  return sum;
}

const peers = {
  bl(packets: Buffer[]): number {
    let sum = 0;
    const pending = new BufferList();
    for (const packet of packets) {
      for (pending.append(packet); pending.length >= 4; ) {
        const end = 4 + pending.readUInt32BE(0);
        if (pending.length < end) break;
        sum += checksum(pending.slice(4, end));
        pending.consume(end);
      }
    }
    return sum;
  },
  uint8arraylist(packets: Buffer[]): number {
    let sum = 0;
    const pending = new Uint8ArrayList();
    for (const packet of packets) {
      for (pending.append(packet); pending.length >= 4; ) {
        const end = 4 + pending.getUint32(0);
        if (pending.length < end) break;
        sum += checksum(pending.subarray(4, end));
        pending.consume(end);
      }
    }
    return sum;
  },
};

export const frameRows: Row[] = [100, 1000].flatMap((frameBytes) =>
  Object.entries(peers).map(([name, peer]) =>
    row({
      name: `Chunk, 50k frames of ${frameBytes.toLocaleString("en")} bytes, beside ${name}`,
      size: 50_000,
      input: (n, seed) => packetsOf(n, frameBytes, seed),
      ours,
      peers: { [name]: peer },
      answer: (sum) => [sum],
    }),
  ),
);
