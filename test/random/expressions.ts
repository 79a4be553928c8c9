/** Random VHDL expressions over `std_logic_vector` objects. */

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** From 0 up to `limit`, which is left out. */
  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Around the word boundaries, where the representation changes. */
  width(): number {
    return this.pick([1, 2, 3, 5, 8, 13, 16, 31, 32, 33, 40, 63, 64, 65, 97]);
  }

  literal(width: number, metavalues: boolean): string {
    const element = (): string => this.pick([...(metavalues && this.below(6) === 0 ? "UXZWLH-" : "01")]);
    return `"${Array.from({ length: width }, element).join("")}"`;
  }
}

export interface Vector {
  name: string;
  width: number;
  low: number;
  ascending: boolean;
}

export function rangeOf({ low, ascending }: Vector, offset: number, width: number): string {
  const [first, last] = [low + offset, low + offset + width - 1];
  return ascending ? `${first} to ${last}` : `${last} downto ${first}`;
}

export function sliceOf(vector: Vector, offset: number, width: number): string {
  return width === vector.width ? vector.name : `${vector.name}(${rangeOf(vector, offset, width)})`;
}

export class Expressions {
  private readonly random: Random;
  private readonly readable: Vector[];

  constructor(random: Random, readable: Vector[]) {
    this.random = random;
    this.readable = readable;
  }

  /** A static name of that width, if an object is wide enough. */
  name(width: number): string | undefined {
    const fitting = this.readable.filter((vector) => vector.width >= width);
    if (fitting.length === 0) return undefined;
    const vector = this.random.pick(fitting);
    return sliceOf(vector, this.random.below(vector.width - width + 1), width);
  }

  /** An integer below `limit` that is not static. */
  index(limit: number): string {
    return `(number(${this.name(8)}) mod ${limit})`;
  }

  bit(depth: number): string {
    const { random } = this;
    const vector = random.pick(this.readable);
    const forms = [
      (): string => `${vector.name}(${vector.low + random.below(vector.width)})`,
      (): string => `${vector.name}(${vector.low} + ${this.index(vector.width)})`,
      (): string => `(${this.bit(depth - 1)} ${random.pick(logical)} ${this.bit(depth - 1)})`,
      (): string => `(not ${this.bit(depth - 1)})`,
      (): string => `(${random.pick(logical)} ${this.vector(random.width(), depth - 1)})`,
    ];
    return forms[random.below(depth > 0 ? forms.length : 2)]();
  }

  condition(depth: number): string {
    const { random } = this;
    const width = random.pick([1, 2, 3, random.width()]);
    const type = random.pick(["unsigned", "signed"]);
    const relation = random.pick(["=", "/=", "<", "<=", ">", ">="]);
    return random.pick([
      (): string => `${this.bit(depth)} = '${random.below(2)}'`,
      (): string => `${this.vector(width, depth)} ${relation} ${this.vector(width, depth)}`,
      (): string => `${type}(${this.vector(width, depth)}) ${relation} ${type}(${this.vector(random.width(), depth)})`,
      (): string => `${type}(${this.vector(width, depth)}) ${relation} ${random.below(9)}`,
    ])();
  }

  vector(width: number, depth: number): string {
    const { random } = this;
    const inner = (own: number = width): string => this.vector(own, depth - 1);
    const type = random.pick(["unsigned", "signed"]);
    const number = (own: number = width): string => `${type}(${inner(own)})`;
    const split = 1 + random.below(Math.max(width - 1, 1));
    if (depth <= 0) {
      const name = random.below(8) === 0 ? undefined : this.name(width);
      return name ?? `slv'(${random.literal(width, random.below(4) === 0)})`;
    }
    const shift = random.pick(["shift_left", "shift_right", "rotate_left", "rotate_right"]);
    const source = random.pick(this.readable);
    const start = `${source.low} + ${this.index(source.width - width + 1)}`;
    const forms: (() => string | false)[] = [
      () => `(${inner()} ${random.pick(logical)} ${inner()})`,
      () => `(not ${inner()})`,
      () => width > 1 && `slv'(${inner(split)} & ${inner(width - split)})`,
      () => width > 1 && `slv'(${this.bit(depth - 1)} & ${inner(width - 1)})`,
      () => `slv(${number()} ${random.pick(["+", "-"])} ${number(split)})`,
      () => width > 4 && `slv(${number()} ${random.pick(["+", "-"])} ${random.below(16)})`,
      () => width > 1 && `slv(${number(split)} * ${number(width - split)})`,
      () => `slv(resize(${number(random.width())}, ${width}))`,
      () => `slv(${shift}(${number()}, ${random.below(2) ? random.below(width + 2) : this.index(width + 2)}))`,
      () => `slv'(${width - 1} downto 0 => ${this.bit(depth - 1)})`,
      () => `reversed(${inner()})`,
      () => `to_x01(${inner()})`,
      () => width > 8 && `slv(to_${type}(${this.index(256)}, ${width}))`,
      () =>
        source.width > width &&
        `${source.name}(${source.ascending ? `${start} to ${start} + ${width - 1}` : `${start} + ${width - 1} downto ${start}`})`,
    ];
    return random.pick(forms)() || this.vector(width, 0);
  }
}

const logical = ["and", "or", "xor", "nand", "nor", "xnor"];
