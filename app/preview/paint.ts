// The twin of the PDF painter: it puts everything where the page says, and works nothing out.

import { msg, str } from '@lit/localize';
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Shape } from '../../engine/document/drawing.ts';
import type { Picture } from '../../engine/document/model.ts';
import type {
  Box,
  FilledBox,
  Page,
  PlacedCell,
  PlacedDrawing,
  PlacedRow,
  PlacedText,
  PlacedWatermark,
} from '../../engine/layout/page.ts';
import { familyOf } from './fonts.ts';
import './paper.css';

function paintText({ text, x, baseline, face, size, color, shaped, isRightToLeft }: PlacedText) {
  const manner = isRightToLeft ? 'shaped leftward' : shaped ? 'shaped' : nothing;
  return svg`<text x=${x} y=${baseline} font-family=${familyOf(face)} font-size=${size} fill=${color} class=${manner}>${text}</text>`;
}

const paintBox = ({ x, y, width, height, color }: FilledBox) =>
  svg`<rect x=${x} y=${y} width=${width} height=${height} fill=${color} />`;

const paintPicture = ({ x, y, width, height, picture: { source, name } }: Box & { picture: Picture }) =>
  svg`<image x=${x} y=${y} width=${width} height=${height} preserveAspectRatio="none" href=${typeof source === 'string' ? source : nothing} role="img" aria-label=${name} />`;

const paintShape = ({ path, origin, fill = 'none', stroke, thickness, dashes }: Shape) =>
  svg`<path d=${path} transform=${origin ? `translate(${origin.join()})` : nothing} fill=${fill} stroke=${stroke ?? nothing} stroke-width=${thickness ?? nothing} stroke-dasharray=${dashes?.join() ?? nothing} />`;

const paintDrawing = ({ x, y, shapes, description }: PlacedDrawing) =>
  svg`<g class="drawing" transform="translate(${x} ${y})" role=${description ? 'img' : nothing} aria-label=${description || nothing}>${shapes.map(paintShape)}</g>`;

function paintCell(
  { x, width, texts, pictures, drawing, part }: PlacedCell,
  { top, height }: PlacedRow,
  selected: string,
) {
  const target = svg`<rect class="target" x=${x} y=${top} width=${width} height=${height} fill="transparent" />`;
  return svg`<g data-part=${part ?? nothing} class=${part === selected ? 'selected' : nothing}>
    ${part ? target : nothing}${drawing && paintDrawing(drawing)}${pictures?.map(paintPicture)}${texts.map(paintText)}
  </g>`;
}

const paintWatermark = ({ texts, angle, opacity }: PlacedWatermark, { width, height }: Page) =>
  svg`<g class="watermark" opacity=${opacity} transform="rotate(${angle} ${width / 2} ${height / 2})">${texts.map(paintText)}</g>`;

export function paintPage(page: Page, selected = ''): TemplateResult {
  const { number, width, height, rows, boxes, watermark } = page;
  return html`<svg
    class="page"
    viewBox="0 0 ${width} ${height}"
    role="group"
    aria-label=${msg(str`Page ${number}`)}
  >
    ${boxes.map(paintBox)}
    ${rows.map((row) => svg`<g data-role=${row.role}>${row.cells.map((cell) => paintCell(cell, row, selected))}</g>`)}
    ${watermark && paintWatermark(watermark, page)}
  </svg>`;
}
