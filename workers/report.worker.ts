import { expose } from 'comlink';
import { joinCopied, splitCopied } from '../engine/data/clipboard.ts';
import { DataService } from './data-service.ts';
import { designService } from './design-service.ts';
import { ReportService } from './report-service.ts';
import { Tables } from './tables.ts';

const tables = new Tables();

const services = {
  report: new ReportService(tables),
  data: new DataService(tables),
  design: designService,
  clipboard: { splitCopied, joinCopied },
};

export type Services = typeof services;

expose(services);
