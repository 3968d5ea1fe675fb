import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { loadFonts, type FaceName, type Fonts } from '../engine/layout/fonts.ts';

const FILES: Record<FaceName, string> = {
  regular: '400Regular',
  italic: '400Regular_Italic',
  bold: '600SemiBold',
  boldItalic: '600SemiBold_Italic',
};

export function readFonts(): Promise<Fonts> {
  const require = createRequire(import.meta.url);
  return loadFonts((face) =>
    readFile(
      require.resolve(`@expo-google-fonts/source-sans-3/${FILES[face]}/SourceSans3_${FILES[face]}.ttf`),
    ),
  );
}
