import { csvCell } from '../formats/writers/csv';
import type { SolutionReport } from './solve-report';

const WRITERS = {
  csv: ({ edges }: SolutionReport): string =>
    'source,target,weight,line\n' +
    edges
      .map(({ source, target, weight, line }) => `${csvCell(source)},${csvCell(target)},${weight},${line}\n`)
      .join(''),
  json: (report: SolutionReport): string => `${JSON.stringify(report, null, 2)}\n`,
};

export type ExportFormat = keyof typeof WRITERS;
export const EXPORT_FORMATS = Object.keys(WRITERS) as ExportFormat[];

/** CSV has a row for each chosen edge; JSON is the whole report. */
export function exportText(report: SolutionReport, format: ExportFormat): string {
  return WRITERS[format](report);
}
