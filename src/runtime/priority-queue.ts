export interface Prioritised<T> {
  /** Its index in the queue that holds it, or -1. */
  position: number;
  precedes(other: T): boolean;
}

/** A binary heap whose members know their place in it, so any of them can be moved or removed. */
export class PriorityQueue<T extends Prioritised<T>> {
  readonly members: T[] = [];

  get first(): T | undefined {
    return this.members.length > 0 ? this.members[0] : undefined;
  }

  /** Adds the member, or moves it after its priority changed. */
  place(member: T): void {
    const { members } = this;
    let at = member.position < 0 ? members.push(member) - 1 : member.position;
    while (at > 0 && member.precedes(members[(at - 1) >> 1])) {
      this.put(members[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    for (let child = 2 * at + 1; child < members.length; child = 2 * at + 1) {
      if (child + 1 < members.length && members[child + 1].precedes(members[child])) child++;
      if (!members[child].precedes(member)) break;
      this.put(members[child], at);
      at = child;
    }
    this.put(member, at);
  }

  remove(member: T): void {
    if (member.position < 0) return;
    const last = this.members.pop();
    if (last && last !== member) {
      this.put(last, member.position);
      this.place(last);
    }
    member.position = -1;
  }

  private put(member: T, at: number): void {
    this.members[at] = member;
    member.position = at;
  }
}
