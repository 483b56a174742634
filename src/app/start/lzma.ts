// Decodes LZMA, which packs the page's code a sixth smaller than gzip does. The libraries for this
// decode all or nothing, or need WebAssembly. This one stops where it is asked to, and goes on later.
//
// The data is a series of packets. A literal is one byte. A match copies earlier bytes from a new
// distance, and a repeat from one of the last four. Each bit is coded by how often it was 0 before.

/** The settings that `build/pack.ts` checks for: 3 bits of the last byte, and 2 of the position. */
export const LZMA_PROPERTIES = 0x5d;
const HEADER_BYTES = 13;

/** A state sums up the last few packets. In those below this one, the last was a literal. */
const AFTER_COPY = 7;
const STATES = 12;
const SHORTEST_COPY = 2;

// All the probabilities are in one array. These are the places where each table of them starts.
let tablesEnd = 0;
const table = (size: number): number => (tablesEnd += size) - size;
const IS_COPY = table(STATES * 4);
const IS_REPEAT = table(STATES);
const IS_OLDER = [table(STATES), table(STATES), table(STATES)] as const;
const IS_LONG = table(STATES * 4);
const SLOTS = table(4 * 64);
const NEAR_BITS = table(128);
const LOW_BITS = table(16);
/** Two choices, short and middling lengths for each position, and long ones. */
const LENGTHS = { middling: 2 + 4 * 8, long: 2 + 8 * 8, size: 2 + 8 * 8 + 256 };
const MATCH_LENGTHS = table(LENGTHS.size);
const REPEAT_LENGTHS = table(LENGTHS.size);
const LITERALS = table(8 * 0x300);

export class LzmaDecoder {
  private readonly output: Uint8Array;
  private written = 0;
  private read = HEADER_BYTES + 1;
  private state = 0;
  /** The last four, the latest first. */
  private readonly distances = Int32Array.of(1, 1, 1, 1);
  /** The chance of a 0, out of 2048. */
  private readonly chances = new Uint16Array(tablesEnd).fill(1024);
  /** The range coder's width, and the place in it that the input gives. Both need all 32 bits. */
  private readonly coder = Uint32Array.of(0xffffffff, 0);

  /** `input` has a character for each byte, as `atob` gives it. */
  constructor(private readonly input: string) {
    const byte = (index: number): number => input.charCodeAt(index);
    this.output = new Uint8Array(byte(5) | (byte(6) << 8) | (byte(7) << 16) | (byte(8) << 24));
    for (let i = 0; i < 4; i++) this.coder[1] = ((this.coder[1] ?? 0) << 8) | byte(this.read++);
  }

  /** These bytes of the original. Nothing after them is decoded yet. */
  slice(from: number, to: number): Uint8Array {
    while (this.written < to) this.packet();
    if (this.read > this.input.length) throw new Error('The page’s code is cut short.');
    return this.output.subarray(from, to);
  }

  private packet(): void {
    const { state, distances } = this;
    const position = this.written & 3;
    const wasLiteral = state < AFTER_COPY;
    if (!this.bit(IS_COPY + state * 4 + position)) {
      this.literal(wasLiteral);
      this.state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
    } else if (!this.bit(IS_REPEAT + state)) {
      const length = this.length(MATCH_LENGTHS, position);
      this.promote(3, this.distance(length));
      this.copy(length);
      this.state = wasLiteral ? 7 : 10;
    } else {
      let age = 0;
      while (age < 3 && this.bit((IS_OLDER[age] ?? 0) + state)) age++;
      const isOneByte = age === 0 && !this.bit(IS_LONG + state * 4 + position);
      this.promote(age, distances[age] ?? 0);
      this.copy(isOneByte ? 1 : this.length(REPEAT_LENGTHS, position));
      this.state = wasLiteral ? (isOneByte ? 9 : 8) : 11;
    }
  }

  /** After a copy, the byte that the copy would have gone on with helps, for as long as they agree. */
  private literal(wasLiteral: boolean): void {
    const { output, written } = this;
    const start = LITERALS + 0x300 * (written && (output[written - 1] ?? 0) >> 5);
    let node = 1;
    if (!wasLiteral) {
      const expected = output[written - (this.distances[0] ?? 0)] ?? 0;
      for (let place = 7; place >= 0; place--) {
        const guess = (expected >> place) & 1;
        node = (node << 1) | this.bit(start + ((1 + guess) << 8) + node);
        if ((node & 1) !== guess) break;
      }
    }
    while (node < 0x100) node = (node << 1) | this.bit(start + node);
    output[this.written++] = node;
  }

  /** Puts a distance first, in place of the one of this age. */
  private promote(age: number, distance: number): void {
    const { distances } = this;
    for (let i = age; i > 0; i--) distances[i] = distances[i - 1] ?? 0;
    distances[0] = distance;
  }

  private copy(length: number): void {
    const { output, written } = this;
    const distance = this.distances[0] ?? 0;
    for (let i = written; i < written + length; i++) output[i] = output[i - distance] ?? 0;
    this.written += length;
  }

  private length(start: number, position: number): number {
    if (!this.bit(start)) return SHORTEST_COPY + this.tree(start + 2 + position * 8, 3);
    if (!this.bit(start + 1))
      return SHORTEST_COPY + 8 + this.tree(start + LENGTHS.middling + position * 8, 3);
    return SHORTEST_COPY + 16 + this.tree(start + LENGTHS.long, 8);
  }

  /** A slot gives the first two bits of the distance, and how many follow. */
  private distance(length: number): number {
    const slot = this.tree(SLOTS + 64 * Math.min(length - SHORTEST_COPY, 3), 6);
    if (slot < 4) return 1 + slot;
    const bits = (slot >> 1) - 1;
    const least = (2 | (slot & 1)) << bits;
    if (slot < 14) return 1 + least + this.reversedTree(NEAR_BITS + least - slot, bits);
    return 1 + least + (this.evenBits(bits - 4) << 4) + this.reversedTree(LOW_BITS, 4);
  }

  /** A number, highest bit first. Each bit has a probability for each value of those before it. */
  private tree(start: number, bits: number): number {
    let node = 1;
    for (let i = 0; i < bits; i++) node = (node << 1) | this.bit(start + node);
    return node - (1 << bits);
  }

  private reversedTree(start: number, bits: number): number {
    let value = 0;
    for (let i = 0, node = 1; i < bits; i++) {
      node = (node << 1) | this.bit(start + node);
      value |= (node & 1) << i;
    }
    return value;
  }

  /** Splits the range by a probability, sees which part the input is in, and learns from that. */
  private bit(index: number): number {
    const { coder, chances } = this;
    const chance = chances[index] ?? 0;
    const range = coder[0] ?? 0;
    const code = coder[1] ?? 0;
    const split = Math.imul(range >>> 11, chance) >>> 0;
    if (code < split) {
      chances[index] = chance + ((2048 - chance) >> 5);
      this.narrow(split, code);
      return 0;
    }
    chances[index] = chance - (chance >> 5);
    this.narrow(range - split, code - split);
    return 1;
  }

  /** Bits that are as often 0 as 1. */
  private evenBits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) {
      const half = (this.coder[0] ?? 0) >>> 1;
      const code = this.coder[1] ?? 0;
      value = (value << 1) | (code < half ? 0 : 1);
      this.narrow(half, code < half ? code : code - half);
    }
    return value;
  }

  /** A range that has become small is widened by a byte of input. */
  private narrow(range: number, code: number): void {
    const isSmall = range >>> 24 === 0;
    this.coder[0] = isSmall ? range << 8 : range;
    this.coder[1] = isSmall ? (code << 8) | this.input.charCodeAt(this.read++) : code;
  }
}
