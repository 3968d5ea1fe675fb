import { msg } from '@lit/localize';
import type { TemplateResult } from 'lit';
import { CircleHelp } from 'lucide';
import { askUser } from '../state/messages.ts';
import { iconButton } from '../ui/buttons.ts';
import { helpPage } from './help.ts';

export const openHelp = (): Promise<unknown> => askUser(msg('Help'), helpPage);

export const helpButton = (): TemplateResult =>
  iconButton({ label: msg('Help'), icon: CircleHelp, run: openHelp });
