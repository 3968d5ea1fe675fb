import { msg } from '@lit/localize';
import type { Reading } from '../definition/reading.ts';
import { count, groupBy, range } from '../values/collections.ts';
import { InputError } from '../values/problem.ts';
import { linesOf, textOf, type Cell, type Grid, type Sheet } from './model.ts';
import { gridFromLines, gridUnder } from './rows/grid.ts';
import { withoutTotalRecord } from './rows/total-record.ts';
import {
  eachLeaf,
  gridFromRecords,
  isBranch,
  isLeaf,
  isRecordList,
  joinPath,
  type Branch,
  type Tree,
  type TreeRecord,
} from './tree.ts';
import { lookOf } from './types/kinds.ts';

/** One list in the file. Lists with the same path, one in each parent, make one table. */
interface Found {
  path: string;
  items: Tree[];
  /** The records that it stands in, outermost first, each with the path of its own list. */
  parents: { path: string; record: Branch }[];
  /** For rows without keys: the headings that stand beside them. */
  headings?: Cell[];
}

const SAMPLED_RECORDS = 50;
const isRow = (tree: Tree): tree is Cell[] => Array.isArray(tree) && tree.every(isLeaf);

function keysOf(items: readonly Tree[]): Set<string> {
  return new Set(items.slice(0, SAMPLED_RECORDS).flatMap((item) => (isBranch(item) ? [...item.keys()] : [])));
}

function areAlike(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  return count(a, (key) => b.has(key)) * 2 > Math.min(a.size, b.size);
}

/** `{"team": ["Reds", "Blues"], "points": [3, 1]}`, also with the cells keyed by row number. */
function recordsFromColumns(branch: Branch): Branch[] | undefined {
  const byRowNumber = (tree: Tree) =>
    isBranch(tree) && tree.has('0') && [...tree.keys()].every((key) => /^\d+$/.test(key))
      ? [...tree.values()]
      : tree;
  const columns = [...branch.values()].map(byRowNumber);
  if (columns.length === 0 || !columns.every(isRow) || new Set(columns.map(({ length }) => length)).size > 1)
    return undefined;
  const names = [...branch.keys()];
  return range(columns[0]?.length ?? 0).map(
    (row) => new Map(names.map((name, index) => [name, columns[index]?.[row] ?? null])),
  );
}

/** `{"Ada": {"points": 3}, "Bo": {"points": 1}}`, where each key names its record. */
function recordsFromKeys(branch: Branch): Branch[] | undefined {
  const values = [...branch.values()];
  if (values.length < 2 || !values.every(isBranch)) return undefined;
  const keys = keysOf(values.slice(0, 1));
  if (!values.slice(0, SAMPLED_RECORDS).every((value) => areAlike(keys, keysOf([value])))) return undefined;
  return [...branch.keys()].map(
    (key, index) => new Map([[keys.has('key') ? '_key' : 'key', key], ...(values[index] ?? [])]),
  );
}

function headingsIn(branch: Branch): Cell[] | undefined {
  const list = [...branch].find(([key]) => /^(columns|cols|headers?|headings|fields)$/i.test(key))?.[1];
  const nameOf = (item: Tree) =>
    isBranch(item) ? (item.get('name') ?? item.get('label') ?? item.get('title') ?? null) : item;
  return Array.isArray(list) ? list.map(nameOf).filter(isLeaf) : undefined;
}

function findLists(tree: Tree, where: Omit<Found, 'items'>, found: Found[]): void {
  if (isLeaf(tree)) return;
  const { path, parents } = where;
  // Inside a record, `score: {ht: [1, 0], ft: [2, 1]}` is part of that record and no table.
  const items = isBranch(tree)
    ? parents.length > 0
      ? undefined
      : (recordsFromColumns(tree) ?? recordsFromKeys(tree))
    : tree.some((item) => isRecordList(item))
      ? tree.flat()
      : tree;
  if (!items) return isBranch(tree) ? findInBranch(tree, where, found) : undefined;
  if (items.length === 0 || (parents.length > 0 && items.every(isLeaf))) return;
  found.push({ ...where, items });
  for (const record of items) {
    if (isBranch(record)) findInBranch(record, { path, parents: [...parents, { path, record }] }, found);
  }
}

function findInBranch(branch: Branch, { path, parents }: Omit<Found, 'items'>, found: Found[]): void {
  branch.forEach((child, key) => {
    if (isLeaf(child)) return;
    const headings = Array.isArray(child) && Array.isArray(child[0]) ? headingsIn(branch) : undefined;
    findLists(child, { path: joinPath(path, key), parents, headings }, found);
  });
}

/** A record takes over the fields of its parents, where there are several parents to tell apart. */
function recordsOf(lists: readonly Found[]): TreeRecord[] {
  const tellsApart = (depth: number) => new Set(lists.map(({ parents }) => parents[depth]?.record)).size > 1;
  const inherits = range(lists[0]?.parents.length ?? 0).map(tellsApart);
  return lists.flatMap(({ items, parents }) => {
    const inherited: TreeRecord['inherited'][number][] = [];
    for (const { path, record } of parents.filter((_, depth) => inherits[depth])) {
      eachLeaf(
        record,
        '',
        (list) => list.length === 0 || !list.every(isLeaf),
        (name, cell) => {
          const longName = joinPath(path.replace(/.*\./, '') || 'parent', name);
          inherited.push({
            name: inherited.some((other) => other.name === name) ? longName : name,
            longName,
            cell,
          });
        },
      );
    }
    return items.filter((own) => own !== null).map((own) => ({ own, inherited }));
  });
}

/** The cells of `["Reds", 3]`, or of `<row><cell>Reds</cell><cell>3</cell></row>`. */
function cellsOfRow(item: Tree): Tree {
  const [only] = isBranch(item) && item.size === 1 ? item.values() : [];
  return only !== undefined && isRow(only) ? only : item;
}

function gridOf(lists: readonly Found[], items: readonly Tree[], reading: Reading): Grid {
  const rows = items.map(cellsOfRow);
  if (!rows.every(isRow)) return withoutTotalRecord(gridFromRecords(recordsOf(lists)), reading.keepTotals);
  const headings = lists[0]?.headings;
  return headings ? gridUnder(headings, linesOf(rows)) : gridFromLines(linesOf(rows), reading);
}

const isTableExport = (item: Tree): boolean => isBranch(item) && item.get('type') === 'table';
const holdsList = (item: Tree): boolean => isBranch(item) && [...item.values()].some(isRecordList);

function sheetOf(name: string, lists: readonly Found[], reading: Reading): Sheet {
  const items = lists.flatMap((list) => list.items);
  const sample = items.slice(0, SAMPLED_RECORDS);
  const fields = new Map<string, Cell>();
  for (const item of sample) eachLeaf(item, '', isRecordList, (field, cell) => fields.set(field, cell));
  const isWrapper = lists.length === 1 && items.length < 5 && count(items, holdsList) === 1;
  // Rounds only name their matches, while players with a list of games also have points of their own.
  const hasResults = fields.size > 1 && [...fields.values()].some((cell) => lookOf(cell).kind === 'number');
  return {
    name,
    // Fields weigh more than rows, so that matches win over their goals.
    likelihood: items.length * fields.size ** 2 * (isWrapper ? 0.001 : 1),
    isContainer: !hasResults && sample.some(holdsList) && (fields.size < 3 || sample.some(isTableExport)),
    toGrid: () => gridOf(lists, items, reading),
  };
}

/** Lists at one path are one table, unless they hold different things, as in a database's export. */
function sheetsAt(path: string, lists: readonly Found[], reading: Reading): Sheet[] {
  const keys = keysOf(lists[0]?.items ?? []);
  const isOneTable =
    keys.size === 0 ||
    lists.length > SAMPLED_RECORDS ||
    lists.every(({ items }) => areAlike(keys, keysOf(items)));
  if (isOneTable) return [sheetOf(path || msg('records'), lists, reading)];
  return lists.map((list, index) => {
    const name = list.parents.at(-1)?.record.get('name') ?? null;
    return sheetOf((isLeaf(name) && textOf(name)) || `${path} ${index + 1}`, [list], reading);
  });
}

function titleOf(root: Tree): string | undefined {
  const title = isBranch(root) ? (root.get('title') ?? root.get('name')) : undefined;
  return typeof title === 'string' ? title : undefined;
}

function loneRecord(tree: Tree): Tree {
  const [only, ...others] = isBranch(tree) ? tree.values() : [];
  return isBranch(only) && others.length === 0 ? loneRecord(only) : tree;
}

/** Every table that can be found in a JSON or XML file. */
export function sheetsInTree(root: Tree, reading: Reading): Sheet[] {
  const found: Found[] = [];
  findLists(root, { path: '', parents: [] }, found);
  const tables = found.filter(({ items, path }) => path === '' || !items.every(isLeaf));
  const sheets = [...groupBy(tables, ({ path }) => path)].flatMap(([path, lists]) =>
    sheetsAt(path, lists, reading),
  );
  if (sheets.length > 0)
    return sheets.map((sheet) => ({ ...sheet, toGrid: () => ({ title: titleOf(root), ...sheet.toGrid() }) }));

  const own = loneRecord(root);
  const hasEmptyList =
    isBranch(own) && [...own.values()].some((child) => Array.isArray(child) && child.length === 0);
  if (!isBranch(own) || own.size === 0 || hasEmptyList)
    throw new InputError(msg('The file holds no records.'));
  return [{ name: '', likelihood: 1, toGrid: () => gridFromRecords([{ own, inherited: [] }]) }];
}
