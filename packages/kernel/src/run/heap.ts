import type { Long } from "@vhdlkit/compiler";

/** A binary heap that gives the item with the least `key` first. */
export class Heap<Item extends { key: Long }> {
  readonly items: Item[] = [];

  push(item: Item): void {
    const { items } = this;
    let index = items.length;
    for (; index > 0 && item.key < items[(index - 1) >> 1].key; index = (index - 1) >> 1)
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
      if (child + 1 < items.length && items[child + 1].key < items[child].key) child++;
      if (item.key <= items[child].key) break;
      items[index] = items[child];
    }
    items[index] = item;
    return least;
  }
}
