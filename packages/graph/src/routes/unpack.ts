/** The places along `links`, which come last first and are used up. `layout.ts` explains `parts`. */
export function unpack(parts: Int32Array, links: number[]): number[] {
  let link = links[links.length - 1] ^ 1;
  while (parts[link] >= 0) link = parts[link ^ 1] ^ 1;
  const places = [~parts[link]];
  while (links.length > 0) {
    link = links.pop()!;
    while (parts[link] >= 0) {
      links.push(parts[link ^ 1] ^ 1);
      link = parts[link];
    }
    places.push(~parts[link]);
  }
  return places;
}

/**
 * The vertices at these places, without whatever lies between two visits to one. Edges that weigh
 * nothing can make such a loop. `lastVisits` is working memory, with a cell for each place.
 */
export function withoutLoops<T>(places: number[], vertices: T[], lastVisits: Int32Array): T[] {
  for (let at = 0; at < places.length; at++) lastVisits[places[at]] = at;
  const path = new Array<T>(places.length);
  let length = 0;
  for (let at = 0; at < places.length; at = lastVisits[places[at]] + 1) {
    path[length++] = vertices[places[at]];
  }
  return length < path.length ? path.slice(0, length) : path;
}
