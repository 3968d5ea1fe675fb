import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { TriangleAlert } from 'lucide';
import { quote } from '../../engine/values/problem.ts';
import type { TableSource } from '../../workers/protocol.ts';
import type { FileFollower } from '../files/follower.ts';
import { button } from '../ui/buttons.ts';
import { icon } from '../ui/icon.ts';

export function linkTroubles(tables: readonly TableSource[], follower: FileFollower): TemplateResult[] {
  return tables.flatMap((table) => {
    const trouble = follower.troubleWith(table);
    if (!trouble) return [];
    return html`<div class="problem warning" role="status">
      ${icon(TriangleAlert)}
      <p>${msg(str`The report keeps the last good data of ${quote(table.fileName)}. ${trouble}`)}</p>
      ${button({ label: msg('Try again'), run: () => follower.askPermission() }, 'link')}
    </div>`;
  });
}
