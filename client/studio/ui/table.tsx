import type { ReactNode } from 'react';
import { words } from '../format.js';

interface TableProps<Item> {
  items: readonly Item[];
  /** By heading. The one named "Actions" shows none. */
  columns: Record<string, (item: Item) => ReactNode>;
}

/** On a phone each row becomes a card, whose cells carry their own headings. */
export function Table<Item extends { id: string }>({ items, columns }: TableProps<Item>) {
  return (
    <table>
      <thead>
        <tr>
          {Object.keys(columns).map((name) => (
            <th key={name}>
              <span className={name === 'Actions' ? 'unseen' : undefined}>{name}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr key={item.id}>
            {Object.entries(columns).map(([name, cell]) => (
              <td key={name} data-heading={name}>
                {cell(item)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const TONES = {
  good: [
    'COMPLETED',
    'ACTIVE',
    'APPROVED',
    'FEATURED',
    'PAID',
    'DELIVERED',
    'HEALTHY',
    'PUBLISHED',
    'TRIALING',
  ],
  bad: ['FAILED', 'REJECTED', 'PAST_DUE', 'MISMATCHED', 'DOWN', 'REVOKED'],
  busy: ['PROCESSING', 'PENDING', 'INVITED', 'INCOMPLETE'],
};

export function Badge({ status }: { status: string }) {
  const [tone = ''] = Object.entries(TONES).find(([, all]) => all.includes(status)) ?? [];
  return <span className={`badge ${tone}`}>{words(status)}</span>;
}

export function Stats({ values }: { values: Record<string, ReactNode> }) {
  return (
    <dl className="stats">
      {Object.entries(values).map(([name, value]) => (
        <div key={name} className="card">
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
