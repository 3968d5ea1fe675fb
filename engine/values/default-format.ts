import type { Format } from './format.ts';
import { fittingDecimals } from './format-number.ts';
import { keywordsOf } from './spelling.ts';
import type { Field } from './table.ts';
import { isNumber, isQuantity } from './value.ts';

const IDENTIFIER_WORDS = new Set(
  `id nr no num number nummer numero # code bib startnr dossard licence license licentie lizenz zip postcode
  plz phone tel year jaar jahr annee born yob geboortejaar jahrgang season seizoen saison`.split(/\s+/),
);

/** Whether a field's numbers name things (years, bibs) instead of counting them. */
export function holdsIdentifiers({ name, type, values }: Field): boolean {
  if (type !== 'number' || values.some((value) => isNumber(value) && !Number.isInteger(value))) return false;
  const words = keywordsOf(name);
  // "Number of games" counts, and "games this year" does too, but "year of birth" does not.
  const isCount = /(^| )((number|num|nr|no|#) of|this|per) /.test(words.join(' '));
  const isNamed = words.some((word) => IDENTIFIER_WORDS.has(word) || /.(nummer|jaar|jahr)$/.test(word));
  if (isNamed) return !isCount;
  return values.length > 2 && values.every((value) => !isNumber(value) || (value >= 1850 && value <= 2100));
}

function fitFormat(field: Field, format: Format): Format {
  if (!isQuantity(field.type)) return format;
  const fitted = () => fittingDecimals(field.values.filter(isNumber), format.style);
  return {
    ...format,
    decimals: format.decimals ?? (format.style === 'currency' ? 2 : fitted()),
    thousands: format.thousands ?? !holdsIdentifiers(field),
  };
}

const fittedFormats = new WeakMap<Field, Format>();

/** A field's format with what the user chose on top, and the same decimals all down the column. */
export function formatOf(field: Field, chosen?: Format): Format {
  const keepsStyle = !chosen?.style || chosen.style === (field.format?.style ?? 'number');
  if (!keepsStyle) return fitFormat(field, { ...field.format, decimals: undefined, ...chosen });
  const fitted = fittedFormats.get(field) ?? fitFormat(field, field.format ?? {});
  fittedFormats.set(field, fitted);
  return { ...fitted, ...chosen };
}
