import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { isMet, type Results, type Table, type Target } from './suite';

function figure(value: string | number): string {
  if (typeof value === 'string') return value.replaceAll('|', '\\|');
  return value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

function table({ title, columns, rows }: Table): string {
  const lines = [columns, columns.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map(figure).join(' | ')} |`,
  );
  return [`**${title}**`, '', ...lines].join('\n');
}

function targetRow(target: Target): string[] {
  const { what, measured, atLeast, atMost, unit = '' } = target;
  const bounds = [
    ...(atLeast === undefined ? [] : [`≥ ${figure(atLeast)}${unit}`]),
    ...(atMost === undefined ? [] : [`≤ ${figure(atMost)}${unit}`]),
  ];
  return [what, bounds.join(', '), figure(measured) + unit, isMet(target) ? 'yes' : '**no**'];
}

export function formatResults(title: string, { tables, targets, notes = [] }: Results): string {
  const summary = {
    title: 'Targets',
    columns: ['Figure', 'Target', 'Measured', 'Met'],
    rows: targets.map(targetRow),
  };
  const shown = targets.length > 0 ? [...tables, summary] : tables;
  return `${[`## ${title}`, ...notes, ...shown.map(table)].join('\n\n')}\n`;
}

export function describeMachine(): string {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'an unnamed processor'}`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB of memory`;
  return `Measured on ${new Date().toISOString().slice(0, 10)} with ${processor}, ${memory}, ${type()} ${arch()} and Node ${process.versions.node}. The clients run on the same machine as the hub.`;
}
