import type { Long } from "@vhdlkit/compiler";

interface Ranked {
  key: Long;
  /** Decides between equal keys. */
  order?: number;
}

function precedes(first: Ranked, second: Ranked): boolean {
  return first.key < second.key || (first.key === second.key && (first.order ?? 0) < (second.order ?? 0));
}

/** A binary heap that gives the item with the least `key` first. */
export class Heap<Item extends Ranked> {
  readonly items: Item[] = [];

  push(item: Item): void {
    const { items } = this;
    let index = items.length;
    for (; index > 0 && precedes(item, items[(index - 1) >> 1]); index = (index - 1) >> 1)
      items[index] = items[(index - 1) >> 1];
    items[index] = item;
  }

  pop(): Item {
    const { items } = this;
    const least = items[0];
    const item = items.pop() as Item;
    if (items.length === 0) return least;
    let index = 0;
    for (let child = 1; child < items.length; index = child, child = 2 * child + 1) {
      if (child + 1 < items.length && precedes(items[child + 1], items[child])) child++;
      if (!precedes(items[child], item)) break;
      items[index] = items[child];
    }
    items[index] = item;
    return least;
  }
}
