import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { ArrowUp } from 'lucide';
import {
  DEFAULT_POINTS,
  DEFAULT_TIE_BREAKS,
  TIE_BREAKS,
  type TieBreak,
} from '../../../engine/definition/match-steps.ts';
import type { StepOf } from '../../../engine/definition/steps.ts';
import { append, move, type Cursor } from '../../state/cursor.ts';
import { iconButton } from '../../ui/buttons.ts';
import { adder, checkBox, choice, numberBox, type Option } from '../../ui/controls.ts';
import { listEditor, pair, required } from '../fields.ts';

type Standings = StepOf<'standings'>;

const rules = (win: number, draw: number, ...tieBreaks: TieBreak[]) => ({
  points: { win, draw, loss: 0, bye: 0 },
  tieBreaks,
});

/** Where not everyone meets, a bye is worth a win. */
const withBye = ({ points, tieBreaks }: ReturnType<typeof rules>) => ({
  points: { ...points, bye: points.win },
  tieBreaks,
});

export const RULES = {
  difference: rules(3, 1, 'difference', 'for'),
  headToHead: rules(3, 1, 'head-to-head', 'difference', 'for'),
  twoPoints: rules(2, 1, 'head-to-head', 'difference', 'for'),
  roundRobin: rules(1, 0.5, 'head-to-head', 'sonneborn-berger', 'wins'),
  swiss: withBye(rules(1, 0.5, 'buchholz-cut-1', 'buchholz', 'sonneborn-berger')),
  petanque: withBye(rules(1, 0, 'difference', 'for')),
};

const ruleOptions = (): Option<keyof typeof RULES | undefined>[] => [
  ['difference', msg('Football: goal difference first')],
  ['headToHead', msg('Football: head-to-head first')],
  ['twoPoints', msg('Two points for a win')],
  ['roundRobin', msg('Chess: all play all')],
  ['swiss', msg('Chess: Swiss')],
  ['petanque', msg('Pétanque: wins, then difference')],
];

const tieBreakNames = (): Record<TieBreak, string> => ({
  'head-to-head': msg('Head-to-head'),
  difference: msg('Score difference'),
  for: msg('Most scored'),
  against: msg('Fewest conceded'),
  wins: msg('Most wins'),
  ratio: msg('Scored divided by conceded'),
  buchholz: 'Buchholz',
  'buchholz-cut-1': msg('Buchholz without the lowest'),
  'buchholz-cut-2': msg('Buchholz without the two lowest'),
  'buchholz-median': msg('Median Buchholz'),
  'sonneborn-berger': 'Sonneborn-Berger',
  manual: msg('An order that I set'),
});

function ruleChoice(step: Cursor<Standings>): TemplateResult {
  const keyOf = ({ points, tieBreaks = DEFAULT_TIE_BREAKS }: Pick<Standings, 'points' | 'tieBreaks'>) => {
    const { win, draw, loss } = { ...DEFAULT_POINTS, ...points };
    return String([win, draw, loss, tieBreaks]);
  };
  const options = ruleOptions();
  const value = options.find(([name]) => name && keyOf(RULES[name]) === keyOf(step.value))?.[0];
  const set = (name: typeof value) => name && step.update((old) => ({ ...old, ...RULES[name] }));
  return choice(msg('Rules'), { value, set }, value ? options : [...options, [undefined, msg('Your own')]]);
}

function tieBreakList(list: Cursor<TieBreak[]>): TemplateResult {
  const names = tieBreakNames();
  const line = ({ value }: Cursor<TieBreak>, index: number) => [
    html`<p>${index + 1}. ${names[value]}</p>`,
    iconButton({
      label: msg('Move up'),
      icon: ArrowUp,
      disabled: index === 0,
      run: () => move(list, index, index - 1),
    }),
  ];
  const unused = TIE_BREAKS.filter((rule) => !list.value.includes(rule)).map(
    (rule) => [rule, names[rule]] as const,
  );
  return html`<fieldset>
    <legend>${msg('When level on points')}</legend>
    ${listEditor(list, line)} ${adder(msg('Add a tie-break…'), unused, (rule) => append(list, rule))}
  </fieldset>`;
}

function pointsBox(
  label: string,
  step: Cursor<Standings>,
  outcome: keyof typeof DEFAULT_POINTS,
): TemplateResult {
  return numberBox(label, required(step.at('points').at(outcome).or(DEFAULT_POINTS[outcome])), {
    step: 'any',
  });
}

export function rulesForm(step: Cursor<Standings>): unknown[] {
  const tieBreaks = step.at('tieBreaks').or(DEFAULT_TIE_BREAKS);
  return [
    ruleChoice(step),
    pair(
      pointsBox(msg('Win'), step, 'win'),
      pointsBox(msg('Draw'), step, 'draw'),
      pointsBox(msg('Loss'), step, 'loss'),
      pointsBox(msg('Bye'), step, 'bye'),
    ),
    tieBreakList(tieBreaks),
    tieBreaks.value.includes('head-to-head')
      ? checkBox(msg('Head-to-head only once all have met equally often'), step.at('onlyIfAllMet').or(false))
      : undefined,
  ];
}
