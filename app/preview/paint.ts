import { msg, str } from '@lit/localize';
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Page, PlacedCell, PlacedRow, PlacedRule, PlacedText } from '../../engine/layout/page.ts';
import './paper.css';

// The twin of the PDF painter: it puts everything where the page says, and works nothing out.

const paintText = ({ text, x, baseline, face, size, color, shaped }: PlacedText) =>
  svg`<text x=${x} y=${baseline} font-size=${size} fill=${color} class="${face} ${shaped ? 'shaped' : ''}">${text}</text>`;

const paintRule = ({ x, y, width, thickness, color }: PlacedRule) =>
  svg`<line x1=${x} x2=${x + width} y1=${y} y2=${y} stroke=${color} stroke-width=${thickness} />`;

function paintCell(
  { x, width, texts, background, part }: PlacedCell,
  { top, height }: PlacedRow,
  selected: string,
) {
  const box = (fill: string, kind: string) =>
    svg`<rect class=${kind} x=${x} y=${top} width=${width} height=${height} fill=${fill} />`;
  return svg`<g data-part=${part ?? nothing} class=${part === selected ? 'selected' : nothing}>
    ${background ? box(background, '') : nothing}${part ? box('transparent', 'target') : nothing}${texts.map(paintText)}
  </g>`;
}

export function paintPage({ number, width, height, rows, rules }: Page, selected = ''): TemplateResult {
  return html`<svg
    class="page"
    viewBox="0 0 ${width} ${height}"
    role="group"
    aria-label=${msg(str`Page ${number}`)}
  >
    ${rows.map((row) => svg`<g data-role=${row.role}>${row.cells.map((cell) => paintCell(cell, row, selected))}</g>`)}
    ${rules.map(paintRule)}
  </svg>`;
}
