/*
 * Tasks with the same needs form a lane. A lane that does not fit waits in the list of the resource
 * that it lacks most, and is looked at again only when that resource has enough for it.
 *
 * The first lane that is short of a resource claims it. While the tasks that were running at that
 * moment keep the lane waiting anyway, later tasks may use what is idle. After that the resource is
 * saved up, so the lane waits only for the tasks that have slipped in by then.
 *
 * A claim never holds back a lane that is ahead of its owner. So the first lane of all is held back
 * only by running tasks, and claims cannot deadlock.
 */
import type { Comparator } from '#common/comparing.js';
import type { Line } from '../../order/line.js';
import { earlier, Lane, type Need } from './lane.js';
import type { Resource } from './resource.js';
import { WaitList } from './wait-list.js';

/**
 * A lane moves to the front once this many smaller, more urgent tasks have taken what it claimed.
 * It is a policy, not a measurement: priorities decide short waits, and no wait is endless.
 */
const MOST_OVERTAKES = 16;

/** The line of a run that has resources: the next task is the first whose needs are free. */
export class ResourceLine implements Line {
  readonly #order: Comparator<number>;
  readonly #lanesByNeeds = new Map<string, Lane>();
  readonly #laneOf: Lane[] = [];
  readonly #startNumbers: number[] = [];
  /** The lanes whose first task has not been tried yet. */
  readonly #untried = new WaitList();
  /** The resources whose lists may hold a lane that is worth trying again. */
  readonly #changed = new Set<Resource>();
  #startCount = 0;
  #promotionCount = 0;

  constructor(order?: Comparator<number>) {
    this.#order = order ? (a, b) => order(a, b) || a - b : (a, b) => a - b;
  }

  /** Must be called for a task before it becomes ready. */
  setNeeds(place: number, needs: Need[]): void {
    const key = needs.map(({ resource, amount }) => `${resource.id}:${amount}`).join();
    let lane = this.#lanesByNeeds.get(key);
    if (!lane) {
      lane = new Lane(this.#lanesByNeeds.size, needs, this.#order);
      this.#lanesByNeeds.set(key, lane);
    }
    this.#laneOf[place] = lane;
  }

  add(place: number): void {
    const lane = this.#laneOf[place];
    const isFirst = lane.tasks.isEmpty() || this.#order(place, lane.tasks.peek()) < 0;
    if (isFirst) lane.leaveList();
    lane.tasks.enqueue(place);
    if (isFirst) lane.enter(this.#untried, 0);
  }

  /** The task that it returns holds its resources until `release`. */
  next(confirm: (place: number) => boolean): number | undefined {
    for (let lane = this.#nextToTry(); lane; lane = this.#nextToTry()) {
      lane.leaveList();
      const place = lane.tasks.peek();
      if (!confirm(place)) {
        this.#removeFirst(lane);
        continue;
      }
      const shortage = worstShortage(lane);
      if (!shortage) {
        this.#start(lane, place);
        return place;
      }
      this.#wait(lane, shortage);
    }
    return undefined;
  }

  /** Frees the resources of a task that has ended. */
  release(place: number): void {
    for (const { resource, amount } of this.#laneOf[place].needs) {
      resource.giveBack(amount, this.#startNumbers[place]);
      this.#changed.add(resource);
    }
  }

  #nextToTry(): Lane | undefined {
    let first = this.#untried.first;
    for (const resource of this.#changed) {
      const lane = nextToTryFor(resource);
      if (lane) first = earlier(first, lane);
      else this.#changed.delete(resource);
    }
    return first;
  }

  #wait(lane: Lane, { resource, amount }: Need): void {
    lane.enter(resource.waiting, amount);
    if (!resource.isClaimableBy(lane)) return;
    resource.claimFor(lane, amount, this.#startCount);
    // While older tasks block this claim, the lane's other resources are no longer saved up.
    for (const need of lane.needs) this.#changed.add(need.resource);
  }

  #start(lane: Lane, place: number): void {
    this.#startNumbers[place] = this.#startCount++;
    for (const { resource, amount } of lane.needs) {
      resource.take(amount);
      const { claim } = resource;
      if (claim && amount < claim.amount && lane.isAheadOf(claim.lane)) this.#overtake(claim.lane);
    }
    this.#removeFirst(lane);
  }

  #overtake(lane: Lane): void {
    if (++lane.timesOvertaken !== MOST_OVERTAKES) return;
    lane.leaveList();
    lane.promotion = this.#promotionCount++;
    lane.enter(this.#untried, 0);
  }

  /** The lane's next task inherits nothing from the one that is removed. */
  #removeFirst(lane: Lane): void {
    lane.tasks.dequeue();
    lane.timesOvertaken = 0;
    lane.promotion = Infinity;
    for (const { resource } of lane.needs) {
      if (resource.claim?.lane !== lane) continue;
      resource.claim = undefined;
      this.#changed.add(resource);
    }
    if (!lane.tasks.isEmpty()) lane.enter(this.#untried, 0);
  }
}

/** The first lane in a resource's list that could now claim it or have enough of it. */
function nextToTryFor(resource: Resource): Lane | undefined {
  const { waiting } = resource;
  const { first } = waiting;
  if (!first || resource.isClaimableBy(first)) return first;
  const fitting = waiting.firstWithin(resource.free);
  return fitting && resource.isClaimedAheadOf(fitting)
    ? waiting.firstWithin(resource.spare)
    : fitting;
}

/** The need of which the lane lacks the largest share of the limit, or `undefined` if it fits. */
function worstShortage(lane: Lane): Need | undefined {
  let worst: Need | undefined;
  let worstShare = -1;
  for (const need of lane.needs) {
    const { resource, amount } = need;
    const available = resource.isClaimedAheadOf(lane) ? resource.spare : resource.free;
    const share = (amount - available) / resource.limit;
    if (amount > available && share > worstShare) {
      worst = need;
      worstShare = share;
    }
  }
  return worst;
}
