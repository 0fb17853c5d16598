import { UNREADABLE_MARK, writeWord, type Digest } from '../../../model/digest';
import { GENERATED_NAME, QUOTES_CODE } from '../../../model/engine-errors';
import { LIMITS } from '../../../model/limits';
import { TAGS as KIND_TAGS } from '../../../model/packed-snapshot';
import {
  exec,
  getOwnPropertyNames,
  isArray,
  isObject,
  SafeMap,
  toText,
  uncurry,
} from '../intrinsics';
import { describe, type Description } from '../snapshot/describe';
import { SHORTEST_LIST, type RecordReader } from '../snapshot/plain-records';
import { proxyTarget } from '../snapshot/proxies';
import type { WatchPromise } from '../snapshot/take-snapshot';
import { Hash, TAG_BITS } from './hash';
import { Node } from './node';
import { ACCESSOR, HOLE, NO_ROOM, Parts, sorted } from './parts';

/** Goes into the hash before each part, so that `1`, `'1'` and `[1]` differ. */
const TAG = {
  number: 1,
  string: 2,
  bigint: 3,
  other: 4,
  hole: 5,
  unread: 6,
  object: 7,
  reference: 8,
  item: 9,
  name: 10,
  symbol: 11,
  kind: 12,
  class: 13,
  small: 14,
};
const SMALL_NUMBER = 2 ** (30 - TAG_BITS) - 1;

/** No message that quotes code is shorter, so most strings need not be searched. */
const SHORTEST_QUOTE = 16;
const BIGINT_BITS = 4 * LIMITS.charactersPerValue * LIMITS.comparedStageValues;
/** Records that hold this many times more than walking them reads are mostly shared objects. */
const MOST_SHARING = 4;
const PARTS_PER_TICK = 2048;
const { asIntN } = BigInt;
const bigintText = uncurry(BigInt.prototype.toString);

/**
 * Hashes one value by the rules that `analysis/compare/equality.ts` applies to snapshots. It reads
 * each object once, however often it is shared, and does not recurse, so depth is no limit.
 */
export class Walk {
  readonly parts: Parts;
  readonly nodes = new SafeMap<object, Node>();
  #promiseIds = '';
  #isReadable = true;
  #lastNumber = 0;

  /** `tick` is called now and then during a long walk. Without `records`, `parts` gets every part. */
  constructor(
    room: number,
    readonly watchPromise: WatchPromise,
    readonly tick: () => void,
    readonly records?: RecordReader,
  ) {
    this.parts = new Parts(room);
  }

  /** Throws `NO_ROOM` for a value that is too big. */
  digest(value: unknown): Digest {
    const { keys, values } = this.parts;
    const root = new Node(undefined, 0);
    this.parts.add(0, value);
    root.end = 1;
    let node = root;
    for (let count = 1; ; count++) {
      if (count % PARTS_PER_TICK === 0) this.tick();
      if (node.next < node.end) {
        const part = values[node.next];
        this.#addKey(node, keys[node.next++] as PropertyKey);
        if (isObject(part)) node = this.#addObject(node, part);
        else this.#addPrimitive(node, part);
      } else if (node.parent) {
        addNode(node.parent, node);
        node.isDone = true;
        node = node.parent;
      } else break;
    }
    const mark = this.#isReadable ? '' : UNREADABLE_MARK;
    return root.text + writeWord(root.gaps) + this.#promiseIds + mark;
  }

  #addKey(node: Node, key: PropertyKey): void {
    if (typeof key === 'number') node.addWord(TAG.item);
    else if (typeof key === 'string') this.#addText(node, TAG.name, key);
    else this.#addText(node, TAG.symbol, toText(key));
  }

  #addText(node: Node, tag: number, text: string): void {
    if (text.length >= LIMITS.charactersPerValue)
      this.parts.spend((text.length / LIMITS.charactersPerValue) | 0);
    node.addText(text, tag);
  }

  #addPrimitive(node: Node, value: unknown): void {
    if (typeof value === 'number') {
      // Most numbers are small whole ones, which fit in one word with their tag.
      if (value > 0 && (value & SMALL_NUMBER) === value)
        return node.addWord((value << TAG_BITS) | TAG.small);
      node.addWord(TAG.number);
      node.addNumber(value);
    } else if (typeof value === 'string') {
      this.#addText(node, TAG.string, value);
      if (value.length >= SHORTEST_QUOTE && exec(QUOTES_CODE, value)) addWording(node, value);
    } else if (typeof value === 'bigint') {
      if (asIntN(BIGINT_BITS, value) !== value) throw NO_ROOM;
      this.#addText(node, TAG.bigint, bigintText(value, 16));
    } else if (value === HOLE) node.addWord(TAG.hole);
    else if (value === ACCESSOR) this.#addUnread(node);
    else this.#addText(node, TAG.other, toText(value));
  }

  #addUnread(node: Node): void {
    node.addWord(TAG.unread);
    node.addGap(TAG.unread);
    this.#isReadable = false;
  }

  /** Returns the node to go on with: the object's own if it is new, or else its holder. */
  #addObject(holder: Node, object: object): Node {
    const known = this.nodes.get(object);
    if (!known)
      return holder.holdsRecords ? this.#addRecord(holder, object) : this.#open(holder, object);
    if (known.isDone && known.number === 0) addNode(holder, known);
    else {
      this.#number(holder);
      holder.addWord(TAG.reference);
      holder.addWord(known.number);
      // A cycle can be unrolled to any depth, so a different shape proves nothing.
      holder.addGap(known.number << 8);
    }
    return holder;
  }

  /** Like `#addObject`, for a new object that is likely to be a plain record. */
  #addRecord(holder: Node, object: object): Node {
    const record = this.records?.read(object);
    if (!record) {
      holder.holdsRecords = false;
      return this.#open(holder, object);
    }
    if (record.node) this.parts.spend(record.node.cost);
    const node = (record.node ??= this.#hashPlain(object));
    this.nodes.set(object, node);
    addNode(holder, node);
    holder.holdsRecords = record.size <= MOST_SHARING * (node.cost + 1);
    return holder;
  }

  /** Gives the hash that walking would, for an object that is known to be plain throughout. */
  #hashPlain(object: object): Node {
    const { room } = this.parts;
    const node = new Node(undefined, 0);
    const names = isArray(object) ? undefined : sorted(getOwnPropertyNames(object));
    this.#addDescription(node, describe(object));
    node.end = (names ?? (object as unknown[])).length;
    this.parts.spend(node.end);
    while (node.next < node.end) {
      const key = names ? (names[node.next] as string) : node.next;
      const part: unknown = (object as Record<string | number, unknown>)[key];
      node.next++;
      this.#addKey(node, key);
      if (!isObject(part)) this.#addPrimitive(node, part);
      else {
        const inner = this.nodes.get(part) ?? this.#hashPlain(part);
        this.nodes.set(part, inner);
        addNode(node, inner);
      }
    }
    node.isDone = true;
    node.cost = room - this.parts.room;
    return node;
  }

  /**
   * Numbers a node and those around it. What holds a cycle or a promise is more than its hash says,
   * so a second reference to it is hashed as its number.
   */
  #number(innermost: Node): void {
    for (let node: Node | undefined = innermost; node?.number === 0; node = node.parent)
      node.number = ++this.#lastNumber;
  }

  #open(holder: Node, object: object): Node {
    const node = new Node(holder, this.parts.values.length);
    this.nodes.set(object, node);
    try {
      if (proxyTarget(object)) this.#addUnread(node);
      else this.#read(node, object);
    } catch (error) {
      if (error === NO_ROOM) throw error;
      this.#addUnread(node);
    }
    return node;
  }

  #addDescription(node: Node, { kind, name, text }: Description): void {
    node.addWord((KIND_TAGS[kind] << TAG_BITS) | TAG.kind);
    // A function's name says nothing of what it does.
    if (kind === 'function') return;
    // Most objects have the usual name and no text, and need not be spelt out.
    if (text === '' && name === (kind === 'array' ? 'Array' : 'Object')) return;
    this.#addText(node, TAG.class, name);
    this.#addText(node, TAG.string, text);
  }

  #read(node: Node, object: object): void {
    const description = (node.description = describe(object));
    const { kind, text, opaque } = description;
    if (opaque) this.#isReadable = false;
    this.#addDescription(node, description);
    if (kind === 'function') return;
    if (kind === 'error' && (exec(QUOTES_CODE, text) || exec(GENERATED_NAME, text)))
      addWording(node, text);
    if (kind === 'promise') {
      this.#promiseIds += writeWord(this.watchPromise(object));
      this.#number(node);
    }
    if (this.parts.read(object, description)) node.end = this.parts.values.length;
    else this.#addUnread(node);
    node.holdsRecords = kind === 'array' && node.end - node.start >= SHORTEST_LIST;
  }
}

function addNode(holder: Node, node: Node): void {
  holder.addWord(TAG.object);
  holder.addHash(node);
  if (node.gaps !== 0) holder.addGap(node.gaps);
}

/** One mistake reads differently in each style, so other words for it prove no difference. */
function addWording(node: Node, message: string): void {
  const hash = new Hash();
  hash.addText(message);
  node.addGap(hash.word);
}
