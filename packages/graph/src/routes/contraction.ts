import { Frontier } from '../paths/frontier.js';
import { ENTRY_CELLS, LINK, listOf } from './layout.js';
import type { Network } from './network.js';
import type { Pacer } from './pacer.js';
import { ShortcutFinder } from './shortcut-finder.js';

/** A vertex is left in while it would add more than this many arcs for each that it takes away. */
const MAX_GROWTH = 2;
/** How much a vertex's depth counts beside its shortcuts. Without it, the hierarchy grows tall. */
const DEPTH_WEIGHT = 0.4;
/** A vertex may go this much before its turn, which saves rating it once more. */
const SLACK = 0.1;
/** All the searches for detours may read this many entries for each edge. It keeps the time linear. */
const EFFORT_PER_EDGE = 4000;
/** The vertices that were left in get another round if the last took out this share of its own. */
const WORTH_A_ROUND = 0.1;
/** The share of the whole work that is done after the first rating, and after contracting. */
const RATED = 0.15;
const CONTRACTED = 0.95;

/** Takes vertices out of a network, the least important first, for as long as that pays. */
export class Contraction {
  /** The vertices that were taken out, in that order. */
  readonly order: number[] = [];

  readonly #network: Network;
  readonly #finder: ShortcutFinder;
  readonly #allowedEffort: number;
  /** The longest chain of vertices taken out below each one. */
  readonly #depths: Int32Array;
  readonly #queue = new Frontier();
  #leftIn: number[] = [];

  constructor(network: Network) {
    this.#network = network;
    this.#finder = new ShortcutFinder(network);
    this.#allowedEffort = (EFFORT_PER_EDGE * network.linkCount) / 2;
    this.#depths = new Int32Array(network.vertexCount);
  }

  async run(pacer: Pacer): Promise<void> {
    const { vertexCount } = this.#network;
    await pacer.repeat(vertexCount, 1, RATED, (vertex) => this.#enqueue(vertex));
    for (let candidates = vertexCount; this.#queue.size > 0;) {
      while (this.#queue.size > 0) {
        this.#step();
        if (!pacer.isDue) continue;
        // The last vertices take the longest.
        pacer.progress = RATED + (CONTRACTED - RATED) * (this.order.length / vertexCount) ** 2;
        await pacer.pause();
      }
      const again = this.#leftIn;
      if (again.length > (1 - WORTH_A_ROUND) * candidates) break;
      candidates = again.length;
      this.#leftIn = [];
      await pacer.repeat(candidates, 1, pacer.progress, (at) => this.#enqueue(again[at]));
    }
  }

  #enqueue(vertex: number, importance: number = this.#rate(vertex)): void {
    if (importance < Infinity) this.#queue.enqueue(vertex, importance);
    else this.#leftIn.push(vertex);
  }

  /** A rating goes out of date as neighbours are taken out, so it is renewed as the vertex comes up. */
  #step(): void {
    const vertex = this.#queue.dequeue();
    const bar = this.#queue.nextKey + SLACK;
    const importance = this.#rate(vertex);
    if (importance === Infinity || importance > bar) this.#enqueue(vertex, importance);
    else this.#takeOut(vertex, this.#finder.found);
  }

  /**
   * Low for a vertex that lies shallow and whose shortcuts are few and short beside its own arcs.
   * Infinity for one to leave in.
   */
  #rate(vertex: number): number {
    const network = this.#network;
    const { cells, starts, ends, hops, split } = network;
    const [firstList, lastList] = [listOf(split, vertex, 0), listOf(split, vertex, 1)];
    const arcs = network.lengthOf(firstList) + split * network.lengthOf(lastList);
    if (this.#finder.effort > this.#allowedEffort) return Infinity;
    if (!this.#finder.tryFind(vertex, MAX_GROWTH * arcs)) return Infinity;
    const { found } = this.#finder;
    const depth = DEPTH_WEIGHT * this.#depths[vertex];
    if (found.length === 0) return depth;

    let ownHops = 0;
    for (let list = firstList; list <= lastList; list++) {
      for (let entry = starts[list]; entry < ends[list]; entry += ENTRY_CELLS) {
        ownHops += hops[cells[entry + LINK] >> 1];
      }
    }
    let addedHops = 0;
    for (const entry of found) addedHops += hops[cells[entry + LINK] >> 1];
    return depth + found.length / 2 / arcs + addedHops / ownHops;
  }

  #takeOut(vertex: number, shortcuts: number[]): void {
    const network = this.#network;
    const { cells, starts, ends, split } = network;
    const depths = this.#depths;
    for (let list = listOf(split, vertex, 0); list <= listOf(split, vertex, 1); list++) {
      for (let entry = starts[list]; entry < ends[list]; entry += ENTRY_CELLS) {
        depths[cells[entry]] = Math.max(depths[cells[entry]], depths[vertex] + 1);
      }
    }
    network.detach(vertex);
    for (let at = 0; at < shortcuts.length; at += 2) {
      network.addShortcut(shortcuts[at], shortcuts[at + 1]);
    }
    this.order.push(vertex);
  }
}
