export interface Prioritised<T> {
  /** Its index in the queue that holds it, or -1. */
  position: number;
  precedes(other: T): boolean;
}

/** A binary heap whose members know their place in it, so any of them can be moved or removed. */
export class PriorityQueue<T extends Prioritised<T>> {
  readonly members: T[] = [];
  /** Beside the members, so that most comparisons need not visit them. */
  private readonly ranks: number[] = [];

  get first(): T | undefined {
    return this.members.length > 0 ? this.members[0] : undefined;
  }

  /** Adds the member, or moves it after its priority changed. A lower rank goes first; `precedes` decides ties. */
  place(member: T, rank = 0): void {
    const { members, ranks } = this;
    let at = member.position < 0 ? members.length : member.position;
    if (at === members.length) this.put(member, rank, at);
    for (
      let parent = (at - 1) >> 1;
      at > 0 && goesBefore(member, rank, members[parent], ranks[parent]);
      parent = (at - 1) >> 1
    ) {
      this.put(members[parent], ranks[parent], at);
      at = parent;
    }
    for (let child = 2 * at + 1; child < members.length; child = 2 * at + 1) {
      const right = child + 1;
      if (right < members.length && goesBefore(members[right], ranks[right], members[child], ranks[child])) child++;
      if (!goesBefore(members[child], ranks[child], member, rank)) break;
      this.put(members[child], ranks[child], at);
      at = child;
    }
    this.put(member, rank, at);
  }

  remove(member: T): void {
    if (member.position < 0) return;
    const last = this.members.pop();
    const rank = this.ranks.pop();
    if (last && last !== member) {
      last.position = member.position;
      this.place(last, rank);
    }
    member.position = -1;
  }

  private put(member: T, rank: number, at: number): void {
    this.members[at] = member;
    this.ranks[at] = rank;
    member.position = at;
  }
}

function goesBefore<T extends Prioritised<T>>(a: T, rankOfA: number, b: T, rankOfB: number): boolean {
  return rankOfA === rankOfB ? a.precedes(b) : rankOfA < rankOfB;
}
