import { toJsonSchema } from '@valibot/to-json-schema';
import { jsonDefaults } from 'monaco-editor/languages/features/json/register';
import { definitionSchema } from '../../engine/definition/schema.ts';

// What JSON Schema cannot say, such as that a language tag is valid, is checked when the design is read.
const schema = toJsonSchema(definitionSchema, { errorMode: 'ignore' });

jsonDefaults.setDiagnosticsOptions({
  validate: true,
  enableSchemaRequest: false,
  schemas: [{ uri: 'tallysheet:design', fileMatch: ['*'], schema }],
});
