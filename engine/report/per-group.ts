import { msg, str } from '@lit/localize';
import { zipSync } from 'fflate';
import { groupKey, groupNamer } from '../bands/group-key.ts';
import { groupRows } from '../bands/grouping.ts';
import { tableOfSection } from '../bands/sections.ts';
import type { Group } from '../definition/schema.ts';
import type { Setting } from '../formula/model.ts';
import { pdfBytes, type Occasion } from '../output/pdf.ts';
import { groupBy, memoize, range } from '../values/collections.ts';
import { safeFileName } from '../values/file-name.ts';
import { identityOf } from '../values/order.ts';
import { InputError } from '../values/problem.ts';
import { uniqueName } from '../values/spelling.ts';
import { findNamed, pickRows, rowCount, type Table } from '../values/table.ts';
import { inPeriods } from '../values/timeline.ts';
import { makeReport, type Report } from './make.ts';

const MOST_FILES = 2000;

/** Undefined for a table that lacks the group's field. */
function rowsByGroup(table: Table, group: Group, setting: Setting) {
  const field = findNamed(table.fields, group.field);
  const values = field && inPeriods(field, group, setting).values;
  return values && groupBy(range(rowCount(table)), (row) => identityOf(values[row] ?? null));
}

/**
 * A zip with the report once for each outer group of its first grouped table. Every section that has the
 * group's field keeps to that group's rows, after its steps, so places and standings stay those of the whole.
 */
export async function pdfForEachGroup(
  { definition, setting: loud, host }: Report,
  { created, onProgress, deflate }: Occasion,
): Promise<Uint8Array> {
  const setting = { ...loud, warn() {} };
  const index = definition.sections.findIndex(({ kind, groups }) => kind === 'table' && groups?.length);
  const section = definition.sections[index];
  const group = section?.groups?.[0];
  if (!group)
    throw new InputError(
      msg('Group the report first, by player for example. Each group then gets its own PDF.'),
    );
  const table = tableOfSection(section, index, setting);
  const key = groupKey(group, `sections.${index}.groups.0`, { ...setting, table });
  const bands = groupRows(table, [key], setting.locale).levels[1] ?? [];
  if (bands.length === 0) throw new InputError(msg('The report has no rows, so there are no groups.'));
  if (bands.length > MOST_FILES)
    throw new InputError(msg(str`There are ${bands.length} groups, and the limit is ${MOST_FILES} files.`));

  const [nameOf, groupsIn] = [
    groupNamer(key.field, setting.locale),
    memoize((each: Table) => rowsByGroup(each, group, setting)),
  ];
  const files = new Map<string, Uint8Array>();
  for (const band of bands) {
    const identity = identityOf(key.field.values[band.rows[0] ?? 0] ?? null);
    const narrow = memoize((whole: Table) => {
      const rows = groupsIn(whole)?.get(identity) ?? [];
      return groupsIn(whole) ? { ...pickRows(whole, rows), partOf: { table: whole, rows } } : whole;
    });
    const { pagination } = await makeReport(
      definition,
      { ...setting, narrow },
      { ...host, onLogs: undefined },
    );
    files.set(
      uniqueName(safeFileName(nameOf(band)), files.keys(), (name) => name.toLowerCase()),
      await pdfBytes(pagination, { created, deflate }),
    );
    onProgress?.(files.size / bands.length);
  }
  const entries = Object.fromEntries(Array.from(files, ([name, bytes]) => [`${name}.pdf`, bytes]));
  // A zip cannot tell a date before 1980.
  return zipSync(entries, { level: 0, mtime: Math.max(created.getTime(), Date.UTC(1980, 1)) });
}
