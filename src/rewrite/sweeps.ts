/**
 * The work that an analysis has left, as whole numbers. They are taken in rising order, and one that is added behind
 * the number in hand waits for the next sweep. A sweep costs only what it holds, and a tangle needs very many.
 */
export class Sweeps {
  /** A binary heap. */
  private ahead: number[] = [];
  private behind: number[] = [];
  private inHand = -1;
  private readonly waits: Uint8Array;

  constructor(size: number) {
    this.waits = new Uint8Array(size);
  }

  add(item: number): void {
    if (this.waits[item]) return;
    this.waits[item] = 1;
    if (item <= this.inHand) return void this.behind.push(item);
    const { ahead } = this;
    let at = ahead.length;
    for (; at > 0 && ahead[(at - 1) >> 1]! > item; at = (at - 1) >> 1) ahead[at] = ahead[(at - 1) >> 1]!;
    ahead[at] = item;
  }

  take(): number | undefined {
    if (this.ahead.length === 0) [this.ahead, this.behind] = [this.behind.sort((a, b) => a - b), this.ahead];
    const { ahead } = this;
    const least = ahead[0];
    if (least === undefined) return undefined;
    const last = ahead.pop()!;
    let at = 0;
    for (let child = 1; child < ahead.length; at = child, child = 2 * at + 1) {
      if (child + 1 < ahead.length && ahead[child + 1]! < ahead[child]!) child++;
      if (ahead[child]! >= last) break;
      ahead[at] = ahead[child]!;
    }
    if (ahead.length > 0) ahead[at] = last;
    this.waits[least] = 0;
    return (this.inHand = least);
  }
}
