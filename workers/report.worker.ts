import { expose } from 'comlink';
import { joinCopied, splitCopied } from '../engine/data/clipboard.ts';
import { readDefinition } from '../engine/data/definition-file.ts';
import { renameField } from '../engine/definition/references.ts';
import { DataService } from './data-service.ts';
import { ReportService } from './report-service.ts';
import { Tables } from './tables.ts';

const tables = new Tables();

const services = {
  report: new ReportService(tables),
  data: new DataService(tables),
  design: { readDefinition, renameField },
  clipboard: { splitCopied, joinCopied },
};

export type Services = typeof services;

expose(services);
