import regular from '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf?url';
import italic from '@expo-google-fonts/source-sans-3/400Regular_Italic/SourceSans3_400Regular_Italic.ttf?url';
import bold from '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf?url';
import boldItalic from '@expo-google-fonts/source-sans-3/600SemiBold_Italic/SourceSans3_600SemiBold_Italic.ttf?url';
import { msg } from '@lit/localize';
import { loadFonts, type FaceName, type Fonts } from '../engine/layout/fonts.ts';

async function fetchFace(face: FaceName): Promise<Uint8Array> {
  const response = await fetch({ regular, italic, bold, boldItalic }[face]).catch(() => undefined);
  if (!response?.ok) throw new Error(msg('The fonts could not be loaded. Go online once, and try again.'));
  return new Uint8Array(await response.arrayBuffer());
}

let fonts: Fonts | undefined;

export async function fetchFonts(): Promise<Fonts> {
  return (fonts ??= await loadFonts(fetchFace));
}
