/**
 * LIRS's admission rule behind a window whose size adapts.
 *
 *     new keys -> WINDOW -> GHOSTS (keys without values)        main: HOT -> COLD -> GHOSTS
 *
 * A key moves into main only if it came back sooner than main's oldest entry has, so scans and long
 * loops pass through the window and leave main alone. A window of the whole cache is a plain LRU.
 *
 * The window's share follows what a little more room would gain on each side. A hit on a fresh ghost
 * of the window shows what a larger window would have caught. A hit in COLD, the oldest entries of
 * main, shows what that would have cost. Sizes are shares of the entries held, so the policy needs
 * no capacity and also serves a cache that is bounded by weight.
 *
 * That can still lose to LRU, so a rival keeps the score. While it is ahead, the oldest entry goes.
 *
 * A slot's NOTE is, in main, whether it was hit there. Elsewhere it is the count of evictions when it
 * entered the window or was evicted from it. The constants come from replaying traces.
 */
import { grown } from '#common/typed-arrays.js';
import { LruRival } from './lru-rival.js';
import type { Policy } from './policy.js';
import {
  COLD,
  createCells,
  enter,
  GHOSTS,
  HITS,
  HOT,
  LAST_USE,
  leave,
  NOTE,
  NOWHERE,
  oldestOf,
  PLACE,
  recordOf,
  sizeOf,
  slotOf,
  slotsIn,
  WINDOW,
} from './segments.js';

/** Reuse further apart than this many cache sizes goes unseen. */
const GHOSTS_PER_ENTRY = 2;
/** The size of COLD, and of the fresh ghosts, as a share of the entries. */
const MARGIN = 0.1;
const MIN_WINDOW = 0.002;
/** The share may fall below 0, so that a loop's misses, which come in a burst, do not reopen it. */
const MIN_SHARE = -0.25;
/** Main keeps some room, or it could never show that it deserves more. */
const MAX_SHARE = 0.95;
/** One hit moves the window by this times the root of the size: a large cache can afford more. */
const STEP = 1 / 16;
/** A hit in COLD counts half, because a window that is too small costs more than one too large. */
const COLD_WEIGHT = 0.5;
/** Older ghosts count a little, so that the window finds reuse well beyond its present size. */
const OLD_GHOST_WEIGHT = 0.25;
/** A hit in main buys one more trip through it, but only while the window is this much younger. */
const REPRIEVE_AGE_RATIO = 0.4;
/** Counters wrap here and stay small integers. A wrapped age can only cost a poor choice. */
const COUNTER_MASK = 0x3fffffff;
/** The NOTE of a ghost that came from main, or that has been missed before. */
const NOTHING_TO_LEARN = -1;
/** An entry with this many hits keeps its place against keys that nobody has asked for. */
const PROVEN_HITS = 2;

export class AdaptivePolicy implements Policy {
  readonly remembersKeys = true;
  size = 0;
  #cells = createCells();
  readonly #rival = new LruRival();
  #uses = 0;
  #evictions = 0;
  #hasEvicted = false;
  #windowShare = MIN_WINDOW;
  /** Misses that no new entry has followed yet. Without any, a new key is written to be read later. */
  #openMisses = 0;
  /** Whether the program put back the last evicted key that it missed. */
  #putsAfterMiss = true;

  /** Each segment is in the order of use. */
  get oldest(): number {
    if (this.size === 0) return 0;
    const cells = this.#cells;
    const heads = [WINDOW, COLD, HOT]
      .filter((segment) => sizeOf(cells, segment) > 0)
      .map((segment) => oldestOf(cells, segment));
    return slotOf(heads.reduce((a, b) => (this.ageOf(b) > this.ageOf(a) ? b : a)));
  }

  has(slot: number): boolean {
    return this.placeOf(slot) > GHOSTS;
  }

  add(slot: number): void {
    const record = recordOf(slot);
    if (record >= this.#cells.length) this.#cells = grown(this.#cells, 2 * record);
    const cells = this.#cells;
    let isAdmitted = !this.#hasEvicted;
    this.size++;
    if (this.#openMisses > 0) this.#openMisses--;
    if (cells[record + PLACE] === GHOSTS) {
      leave(cells, record);
      this.learnFromGhost(record);
      const hasMainRoom = sizeOf(cells, WINDOW) > this.windowSize() + 1;
      isAdmitted = hasMainRoom || this.beatsMain(record);
      this.#putsAfterMiss = true;
    }
    cells[record + NOTE] = isAdmitted ? 0 : this.#evictions;
    cells[record + HITS] = 0;
    this.use(record, isAdmitted ? HOT : WINDOW);
    this.#rival.growTo(this.size);
    this.#rival.use(slot);
  }

  hit(slot: number): void {
    const hits = recordOf(slot) + HITS;
    if (this.#cells[hits] < PROVEN_HITS) this.#cells[hits]++;
    const isRivalHit = this.#rival.score(slot, true);
    if (isRivalHit || this.#putsAfterMiss) this.#rival.use(slot);
    this.promote(recordOf(slot));
  }

  rewrite(slot: number): void {
    this.#rival.use(slot);
    this.promote(recordOf(slot));
  }

  miss(slot: number, isRead: boolean): void {
    if (this.#openMisses <= this.size) this.#openMisses++;
    const isGhost = this.placeOf(slot) === GHOSTS;
    if (isGhost) {
      this.learnFromGhost(recordOf(slot));
      this.#putsAfterMiss = false;
    }
    // Any number of searches for unknown keys must not buy the right to lose reads.
    if (!isGhost && !isRead) return;
    const isRivalHit = this.#rival.score(slot, false);
    if (isRivalHit && isRead) this.#rival.use(slot);
  }

  remove(slot: number): void {
    leave(this.#cells, recordOf(slot));
    this.size--;
    this.#rival.remove(slot);
  }

  evict(): number {
    const cells = this.#cells;
    const record = this.chooseVictim();
    const wasInWindow = cells[record + PLACE] === WINDOW;
    leave(cells, record);
    enter(cells, record, GHOSTS);
    this.size--;
    this.#hasEvicted = true;
    this.#evictions = (this.#evictions + 1) & COUNTER_MASK;
    cells[record + NOTE] = wasInWindow ? this.#evictions : NOTHING_TO_LEARN;
    this.#rival.shrinkTo(this.size);
    return slotOf(record);
  }

  forgetOne(): number {
    const cells = this.#cells;
    if (sizeOf(cells, GHOSTS) <= GHOSTS_PER_ENTRY * this.size) return 0;
    const record = oldestOf(cells, GHOSTS);
    leave(cells, record);
    this.#rival.remove(slotOf(record));
    return slotOf(record);
  }

  clear(): void {
    this.#cells = createCells();
    this.size = 0;
    this.#hasEvicted = false;
    this.#openMisses = 0;
    this.#rival.clear();
  }

  toArray(): number[] {
    return slotsIn(this.#cells, [WINDOW, HOT, COLD]);
  }

  private placeOf(slot: number): number {
    const cell = recordOf(slot) + PLACE;
    return cell < this.#cells.length ? this.#cells[cell] : NOWHERE;
  }

  private promote(record: number): void {
    const cells = this.#cells;
    const place = cells[record + PLACE];
    let segment = HOT;
    if (place !== WINDOW) {
      if (place === COLD) this.adapt(-COLD_WEIGHT);
      cells[record + NOTE] = 1;
    } else if (this.evictionsSince(record) >= this.windowSize() && this.beatsMain(record)) {
      // Uses in quick succession say little, so a key must first outlast a turn of the window.
      cells[record + NOTE] = 0;
    } else {
      segment = WINDOW;
    }
    leave(cells, record);
    this.use(record, segment);
    if (place === COLD) this.refillCold();
  }

  private chooseVictim(): number {
    const cells = this.#cells;
    const inWindow = sizeOf(cells, WINDOW);
    const fromWindow = oldestOf(cells, WINDOW);
    if (inWindow === this.size) return fromWindow;
    const windowAge = inWindow > 0 ? this.ageOf(fromWindow) : -1;
    for (;;) {
      this.refillCold();
      const fromMain = oldestOf(cells, COLD);
      const mainAge = this.ageOf(fromMain);
      if (windowAge > mainAge) return fromWindow;
      if (this.yieldsToRecency(fromMain)) return fromMain;
      if (inWindow >= this.windowSize()) return fromWindow;
      if (cells[fromMain + NOTE] === 0 || windowAge >= REPRIEVE_AGE_RATIO * mainAge)
        return fromMain;
      this.reprieve(fromMain);
    }
  }

  /** Whether main's oldest entry should go as it would in an LRU cache. */
  private yieldsToRecency(record: number): boolean {
    const rival = this.#rival;
    if (rival.isFarAhead) return true;
    return this.#cells[record + HITS] < PROVEN_HITS && (rival.isAhead || this.#openMisses === 0);
  }

  private reprieve(record: number): void {
    const cells = this.#cells;
    cells[record + NOTE] = 0;
    cells[record + LAST_USE] = this.#uses;
    leave(cells, record);
    enter(cells, record, HOT);
  }

  private use(record: number, segment: number): void {
    this.#uses = (this.#uses + 1) & COUNTER_MASK;
    this.#cells[record + LAST_USE] = this.#uses;
    enter(this.#cells, record, segment);
  }

  private refillCold(): void {
    const cells = this.#cells;
    while (sizeOf(cells, COLD) < MARGIN * this.size && sizeOf(cells, HOT) > 0) {
      const record = oldestOf(cells, HOT);
      leave(cells, record);
      enter(cells, record, COLD);
    }
  }

  private ageOf(record: number): number {
    return (this.#uses - this.#cells[record + LAST_USE]) & COUNTER_MASK;
  }

  private evictionsSince(record: number): number {
    return (this.#evictions - this.#cells[record + NOTE]) & COUNTER_MASK;
  }

  private windowSize(): number {
    return Math.max(this.#windowShare, MIN_WINDOW) * this.size;
  }

  private beatsMain(record: number): boolean {
    const cells = this.#cells;
    const segment = sizeOf(cells, COLD) > 0 ? COLD : HOT;
    if (sizeOf(cells, segment) === 0) return true;
    return this.ageOf(record) < this.ageOf(oldestOf(cells, segment));
  }

  private learnFromGhost(record: number): void {
    if (this.#cells[record + NOTE] === NOTHING_TO_LEARN) return;
    const distance = this.evictionsSince(record);
    this.#cells[record + NOTE] = NOTHING_TO_LEARN;
    // Not even a window of the whole cache would have kept this key.
    if (distance + this.windowSize() > this.size) return;
    const margin = Math.max(MARGIN * this.size, 1);
    this.adapt(distance <= margin ? 1 : (OLD_GHOST_WEIGHT * margin) / distance);
  }

  private adapt(hits: number): void {
    const share = this.#windowShare + (hits * STEP) / Math.sqrt(this.size);
    this.#windowShare = Math.min(Math.max(share, MIN_SHARE), MAX_SHARE);
  }
}
