import { IntList } from '../../packed/int-list';
import { NameTable } from '../../packed/names';

/** Collects the keys that a reader finds. */
export class Requests {
  readonly keys = new NameTable();
  readonly ids = new IntList();

  /** Amortised O(length). */
  add(key: string): void {
    this.ids.push(this.keys.add(key));
  }
}
