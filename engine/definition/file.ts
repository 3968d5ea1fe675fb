import { msg, str } from '@lit/localize';
import { findNodeAtLocation, parseTree, type Node, type ParseError, type Segment } from 'jsonc-parser';
import * as v from 'valibot';
import { jsonSyntaxError, lineAt } from '../values/json.ts';
import { InputError } from '../values/problem.ts';
import { definitionSchema, FORMAT_VERSION, type Definition } from './schema.ts';
import { isRecord } from './walk.ts';

/** Tells a design from data by its content, also when it is broken further on. */
export const looksLikeDefinition = (text: string): boolean =>
  /^\s*\{/.test(text) && /"format"\s*:\s*"tallysheet"/.test(text);

function parseSyntax(text: string): { root?: Node; value: unknown } {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { disallowComments: true });
  } catch {
    throw new InputError(msg('This design is nested too deeply to read.'));
  }
  const [first] = errors;
  if (first) throw jsonSyntaxError(text, first.error, first.offset, first.offset + first.length);
  return { root, value: JSON.parse(text) };
}

/** Where the value is, or where a missing one belongs. */
function nodeNear(root: Node | undefined, path: Segment[]): Node | undefined {
  if (!root || path.length === 0) return root;
  return findNodeAtLocation(root, path) ?? nodeNear(root, path.slice(0, -1));
}

function describeIssue(issue: v.BaseIssue<unknown>): string {
  if (issue.input === undefined) return msg('it is missing');
  const expected =
    issue.type === 'regex' || issue.type === 'check' ? issue.message : (issue.expected ?? issue.type);
  return msg(str`expected ${expected}, but found ${issue.received.slice(0, 60)}`);
}

function checkVersion(value: unknown): void {
  if (isRecord(value) && typeof value.version === 'number' && value.version > FORMAT_VERSION) {
    throw new InputError(
      msg(
        str`This design is of version ${value.version}, from a newer Tallysheet. Update Tallysheet to open it.`,
      ),
    );
  }
}

/** Checks a definition file. Keys that this version does not know are kept. */
export function parseDefinition(text: string): Definition {
  if (text.trim() === '') throw new InputError(msg('The file is empty.'));
  const notADesign = () =>
    new InputError(msg('This is not a Tallysheet design: it lacks "format": "tallysheet".'));
  if (!/^\s*\{/.test(text)) throw notADesign();
  const { root, value } = parseSyntax(text);
  if (!looksLikeDefinition(text)) throw notADesign();
  checkVersion(value);
  if (v.is(definitionSchema, value)) return value;

  const [issue] = v.safeParse(definitionSchema, value).issues ?? [];
  const path = (issue?.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)));
  const line = lineAt(text, nodeNear(root, path)?.offset ?? 0);
  throw new InputError(
    msg(
      str`The design has a mistake at line ${line}, in ${path.join('.')}: ${issue ? describeIssue(issue) : ''}.`,
    ),
  );
}
