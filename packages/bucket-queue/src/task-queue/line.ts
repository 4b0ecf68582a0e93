/** Something that stands in at most one line at a time. */
interface Linked<Member> {
  previous: Member | undefined;
  next: Member | undefined;
}

/** A first-in, first-out line. Its members are linked through their own fields, so none needs a node. */
export class Line<Member extends Linked<Member>> {
  size = 0;
  first: Member | undefined = undefined;
  #last: Member | undefined = undefined;

  append(member: Member): void {
    member.previous = this.#last;
    if (this.#last) this.#last.next = member;
    else this.first = member;
    this.#last = member;
    this.size++;
  }

  prepend(member: Member): void {
    member.next = this.first;
    if (this.first) this.first.previous = member;
    else this.#last = member;
    this.first = member;
    this.size++;
  }

  /** The member must be in this line. */
  remove(member: Member): void {
    const { previous, next } = member;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    member.previous = undefined;
    member.next = undefined;
    this.size--;
  }
}
