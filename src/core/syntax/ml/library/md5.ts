// The MD5 digest, by which OCaml makes a random generator's state from a seed.

const ROTATIONS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

type State = [number, number, number, number];

/** The digest's 16 bytes as one integer, with the first byte lowest. */
export function md5(bytes: readonly number[]): bigint {
  const words = new Int32Array((((bytes.length + 8) >> 6) + 1) * 16);
  new Uint8Array(words.buffer).set([...bytes, 0x80]);
  words[words.length - 2] = 8 * bytes.length;

  let state: State = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let block = 0; block < words.length; block += 16) {
    let [a, b, c, d] = state;
    for (let i = 0; i < 64; i++) {
      const round = i >> 4;
      const mix = [(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)][round] ?? 0;
      const index = ([i, 5 * i + 1, 3 * i + 5, 7 * i][round] ?? 0) % 16;
      const sum =
        (a + mix + Math.floor(Math.abs(Math.sin(i + 1)) * 2 ** 32) + (words[block + index] ?? 0)) |
        0;
      const by = ROTATIONS[4 * round + (i % 4)] ?? 0;
      [a, b, c, d] = [d, (b + ((sum << by) | (sum >>> (32 - by)))) | 0, b, c];
    }
    state = [(state[0] + a) | 0, (state[1] + b) | 0, (state[2] + c) | 0, (state[3] + d) | 0];
  }
  return state.reduceRight((high, low) => (high << 32n) | BigInt(low >>> 0), 0n);
}
