/**
 * Finds the members that have a tag. Each pair of a tag and a member is one link, which stands in two
 * lists: that of its tag, and that of its member. A `Set` for each tag would be simpler, but in V8
 * removing and adding one member again and again costs O(size) a time.
 */
import { refuseNumber, refuseType } from '#common/errors.js';

/** 2^23, which is what a `Map` holds while its keys come and go. */
const MAX_TAGS = 8388608;

/** Searching a list for each of this many tags is quicker than making a `Set` of it. */
const FEW_TAGS = 8;

/** A member keeps its last link, from which `earlier` leads to the others. */
export interface TagLink<Member> {
  readonly tag: string;
  readonly member: Member;
  readonly earlier: TagLink<Member> | undefined;
  previous: TagLink<Member> | undefined;
  next: TagLink<Member> | undefined;
}

export class TagIndex<Member> {
  /** A tag is in here for as long as it has a member. */
  readonly #firstLinks = new Map<string, TagLink<Member>>();

  /** The number of different tags. */
  get size(): number {
    return this.#firstLinks.size;
  }

  /** Gives a member a tag that it lacks, and returns its new last link. */
  add(member: Member, tag: string, earlier: TagLink<Member> | undefined): TagLink<Member> {
    const first = this.#firstLinks.get(tag);
    const link = { tag, member, earlier, previous: first, next: first?.next };
    if (first === undefined) this.#firstLinks.set(tag, link);
    else first.next = link;
    if (link.next !== undefined) link.next.previous = link;
    return link;
  }

  /** Takes all its tags from the member whose last link this is. */
  remove(last: TagLink<Member> | undefined): void {
    for (let link = last; link !== undefined; link = link.earlier) {
      const { tag, previous, next } = link;
      if (next !== undefined) next.previous = previous;
      if (previous !== undefined) previous.next = next;
      else if (next !== undefined) this.#firstLinks.set(tag, next);
      else this.#firstLinks.delete(tag);
    }
  }

  membersOf(tag: string): Member[] {
    const members: Member[] = [];
    for (let link = this.#firstLinks.get(tag); link !== undefined; link = link.next) {
      members.push(link.member);
    }
    return members;
  }
}

/** The tags of a table's entries. */
export class SlotTags {
  readonly index = new TagIndex<number>();
  readonly #lastLinks: (TagLink<number> | undefined)[] = [];

  /** In the order in which they were given. */
  of(slot: number): string[] | undefined {
    const tags: string[] = [];
    for (let link = this.#lastLinks[slot]; link !== undefined; link = link.earlier) {
      tags.push(link.tag);
    }
    return tags.length > 0 ? tags.reverse() : undefined;
  }

  hasAll(slot: number, tags: readonly string[]): boolean {
    if (tags.length > FEW_TAGS) return hasAllTags(this.of(slot), tags);
    return tags.every((tag) => {
      let link = this.#lastLinks[slot];
      while (link !== undefined && link.tag !== tag) link = link.earlier;
      return link !== undefined;
    });
  }

  set(slot: number, tags: readonly string[] | undefined): void {
    const lastLinks = this.#lastLinks;
    if (tags === undefined && slot >= lastLinks.length) return;
    while (lastLinks.length <= slot) lastLinks.push(undefined);
    let last: TagLink<number> | undefined;
    if (tags !== undefined) for (const tag of tags) last = this.index.add(slot, tag, last);
    // Last, so that a tag which the entry keeps never leaves the index.
    this.index.remove(lastLinks[slot]);
    lastLinks[slot] = last;
  }
}

/** Whether an entry or a load may answer a call with the `wanted` tags. */
export function hasAllTags(
  held: Iterable<string> | undefined,
  wanted: Iterable<string> | undefined,
): boolean {
  if (wanted === undefined) return true;
  const set = held instanceof Set ? held : new Set(held);
  for (const tag of wanted) if (!set.has(tag)) return false;
  return true;
}

/** Throws for anything but an array of strings. */
export function checkTags(action: string, tags: unknown): void {
  const rule = 'tags must be an array of strings';
  if (!Array.isArray(tags)) refuseType(action, rule, tags);
  for (const tag of tags) if (typeof tag !== 'string') refuseType(action, rule, tags);
}

export function checkTagCount(action: string, count: number): void {
  if (count > MAX_TAGS) refuseNumber(action, 'a cache holds at most 2^23 different tags', count);
}

/** A copy with each tag once, or `undefined` for no tags. */
export function distinctTags(tags: readonly string[] | undefined): string[] | undefined {
  if (tags === undefined || tags.length === 0) return undefined;
  return tags.length === 1 ? [tags[0]] : [...new Set(tags)];
}
