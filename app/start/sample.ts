import { msg } from '@lit/localize';
import type { Definition } from '../../engine/definition/schema.ts';
import { sourceOf } from '../files/read.ts';
import { openNewReport } from '../state/navigation.ts';
import { browserLocale, madeHere } from '../state/snapshot.ts';
import results from './sample.csv?raw';

const sampleDesign = (): Definition => ({
  format: 'tallysheet',
  version: 1,
  title: msg('Billiards club championship'),
  locale: browserLocale(),
  header: msg('A sample: the players and their results are made up.'),
  sections: [
    {
      kind: 'table',
      steps: [
        { kind: 'calculate', name: 'Average', formula: 'TRUNC([Caroms] / [Innings], 3)' },
        { kind: 'sort', by: [{ field: 'Average', order: 'descending' }] },
      ],
      groups: [
        { field: 'Class', footer: 'Class average <b>{{ TRUNC(SUM([Caroms]) / SUM([Innings]), 3) }}</b>' },
      ],
      columns: [
        { field: 'Player' },
        { field: 'Games', total: 'sum' },
        { field: 'Caroms', total: 'sum' },
        { field: 'Innings', total: 'sum' },
        { field: 'Best run', total: 'maximum' },
        { field: 'Average' },
      ],
    },
  ],
});

export async function openSample(): Promise<void> {
  const source = await sourceOf(new File([results], 'made-up-results.csv'));
  openNewReport({ definition: madeHere(sampleDesign()), tables: [source] });
}
