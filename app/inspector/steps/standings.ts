import { msg } from '@lit/localize';
import { html } from 'lit';
import { Trophy } from 'lucide';
import { extraStandingsFields, type Bonus } from '../../../engine/definition/match-steps.ts';
import type { StepOf } from '../../../engine/definition/steps.ts';
import { append, type Cursor } from '../../state/cursor.ts';
import { checkBox, dropDown, more, numberBox } from '../../ui/controls.ts';
import { itemList, likely, optionalField, pair, required } from '../fields.ts';
import { valueBox, valuesOf } from '../value-box.ts';
import { guessMatchFields, matchFieldsForm, sampledFields } from './match-fields.ts';
import type { StepForm, StepPlace } from './model.ts';
import { RULES, rulesForm } from './standings-rules.ts';

type Standings = StepOf<'standings'>;

function teamsOf({ value: { home, away } }: Cursor<Standings>, { section, index }: StepPlace) {
  return async () => [
    ...new Set([...(await valuesOf(section, index, home)), ...(await valuesOf(section, index, away))]),
  ];
}

function bonusLine(bonus: Cursor<Bonus>): unknown {
  return html`<div class="settings boxed">
    ${dropDown(msg('Bonus when a side'), bonus.at('when'), [
      ['scores-at-least', msg('Scores at least')],
      ['wins-by-at-least', msg('Wins by at least')],
      ['loses-by-at-most', msg('Loses by at most')],
    ])}
    ${pair(numberBox(msg('Score'), required(bonus.at('value')), { step: 'any' }), numberBox(msg('Bonus'), required(bonus.at('points')), { step: 'any' }))}
  </div>`;
}

function extraPointsForm(step: Cursor<Standings>, place: StepPlace): unknown[] {
  const [adjustments, bonuses] = [step.at('adjustments').or([]), step.at('bonuses').or([])];
  const adjustmentLine = (item: Cursor<{ team: string; points: number }>) =>
    pair(
      valueBox(msg('Team'), item.at('team'), teamsOf(step, place)),
      numberBox(msg('Points'), required(item.at('points')), { step: 'any' }),
    );
  return [
    itemList(msg('Deductions and awards'), adjustments, adjustmentLine, {
      label: msg('Add a deduction or award'),
      run: () => append(adjustments, { team: '', points: -1 }),
    }),
    itemList(msg('Bonus points in a match'), bonuses, bonusLine, {
      label: msg('Add a bonus'),
      run: () => append(bonuses, { when: 'loses-by-at-most', value: 1, points: 1 }),
    }),
    pair(
      optionalField(msg('Home bonus field'), step.at('homeBonus'), place.fields),
      optionalField(msg('Away bonus field'), step.at('awayBonus'), place.fields),
    ),
  ];
}

function manualOrderForm(step: Cursor<Standings>, place: StepPlace): unknown {
  if (!step.value.tieBreaks?.includes('manual')) return undefined;
  const order = step.at('manualOrder').or([]);
  const line = (name: Cursor<string>) => valueBox(msg('Team'), name, teamsOf(step, place));
  return itemList(msg('My order, first to last'), order, line, {
    label: msg('Add a team'),
    run: () => append(order, ''),
  });
}

export const standings: StepForm<Standings> = {
  icon: Trophy,
  create(section) {
    const match = guessMatchFields(section);
    const results = sampledFields(section).find(({ name }) => name === match.result)?.samples ?? [];
    const isChess = /^(white|wit|wei|blanc)/i.test(match.home) || results.some((text) => /½|1\/2/.test(text));
    const pool = likely(section.fields, /^(pool|poule|group|groep|gruppe|groupe|division)$/i);
    return { kind: 'standings', ...match, pool, ...(isChess ? RULES.roundRobin : RULES.difference) };
  },
  reshapes: () => true,
  shows(step) {
    const extras = extraStandingsFields({ ...step, grid: false });
    // In chess, what was scored is the points.
    const isChess = step.points?.draw === 0.5;
    const figures = step.grid ? ['Opponent', 'Played'] : isChess && ['Played', 'Won', 'Drawn', 'Lost'];
    const who = { field: 'Team', ...(isChess && { title: msg('Player') }) };
    return figures
      ? [{ field: 'Place' }, who, ...[...figures, 'Points', ...extras].map((field) => ({ field }))]
      : undefined;
  },
  makes: extraStandingsFields,
  follows: (field) => (field === 'Opponent' ? { after: 'Team' } : undefined),
  groupsBy: ({ pool, after }) => after ?? pool,
  summary: ({ grid }) => (grid ? msg('Round-robin grid') : ''),
  form: (step, place) => [
    matchFieldsForm(step, place.fields),
    rulesForm(step),
    manualOrderForm(step, place),
    optionalField(msg('One table for each'), step.at('pool'), place.fields, msg('One table for all')),
    optionalField(
      msg('As it stood after each'),
      step.at('after'),
      place.fields,
      msg('Only as it stands now'),
    ),
    checkBox(msg('Say what decided a tie'), step.at('explain').or(false)),
    step.value.after === undefined
      ? checkBox(msg('Show the round-robin grid'), step.at('grid').or(false))
      : undefined,
    more(extraPointsForm(step, place), msg('Deductions and bonuses')),
  ],
};
