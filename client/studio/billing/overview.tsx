import { useList, useLive, useQuery } from '../data.js';
import { bytes, count, day, moment, plural, words } from '../format.js';
import {
  BalanceDocument,
  CreditUsageDocument,
  LedgerDocument,
  QuotasDocument,
} from '../operations.generated.js';
import { Section } from '../ui/page.js';
import { Await, Empty, Listed } from '../ui/states.js';
import { Stats, Table } from '../ui/table.js';

export function Overview() {
  const balance = useLive(BalanceDocument).data?.creditBalanceUpdated;
  const quotas = useQuery(QuotasDocument);
  const usage = useQuery(CreditUsageDocument);
  const ledger = useList(LedgerDocument, {}, (data) => data.creditLedger);
  const plan = quotas.data?.viewer?.tenant?.plan;

  return (
    <>
      <Stats
        values={{
          'Credits available': balance ? count(balance.available) : '–',
          'Held by jobs': balance ? count(balance.held) : '–',
          Plan: plan?.name ?? '–',
          'Monthly credits': plan ? count(plan.monthlyCredits) : '–',
        }}
      />
      <div className="halves">
        <Section title="Credits used, last 30 days">
          <Await query={usage}>
            {({ viewer }) => <UsagePlot days={viewer?.tenant?.creditUsage ?? []} />}
          </Await>
        </Section>
        <Section title="Quotas">
          <Await query={quotas}>
            {({ viewer }) =>
              viewer?.tenant?.usage?.map((quota) => <Quota key={quota.key} quota={quota} />)
            }
          </Await>
        </Section>
      </div>
      <Section title="Ledger">
        <Listed list={ledger} empty={<Empty title="No entries yet" />}>
          {(entries) => (
            <Table
              items={entries}
              columns={{
                Entry: ({ description }) => description,
                Kind: ({ kind }) => words(kind),
                Credits: ({ amount }) =>
                  amount.toLocaleString(undefined, { signDisplay: 'always' }),
                Balance: ({ balanceAfter }) => count(balanceAfter),
                When: ({ createdAt }) => moment(createdAt),
              }}
            />
          )}
        </Listed>
      </Section>
    </>
  );
}

export const amountOf = (key: string, value: number): string =>
  (key.endsWith('Bytes') ? bytes : count)(value);
export const nameOfLimit = (key: string): string => words(key.replace(/Bytes$/, ''));

function Quota({
  quota: { key, used, maximum },
}: {
  quota: { key: string; used: number; maximum?: number | null };
}) {
  return (
    <div className="quota">
      <span>{nameOfLimit(key)}</span>
      <small>
        {amountOf(key, used)} of {maximum == null ? 'unlimited' : amountOf(key, maximum)}
      </small>
      <progress
        aria-label={nameOfLimit(key)}
        className={maximum && used >= 0.9 * maximum ? 'full' : undefined}
        max={maximum || 1}
        value={maximum == null ? 0 : used}
      />
    </div>
  );
}

function UsagePlot({ days }: { days: readonly { startsAt: string; credits: number }[] }) {
  const most = Math.max(...days.map(({ credits }) => credits), 1);
  const total = days.reduce((sum, { credits }) => sum + credits, 0);
  // The days are those of UTC.
  const label = (entry?: { startsAt: string }) => entry && day(entry.startsAt.slice(0, 10));
  return (
    <figure className="plot">
      <small>{count(most)}</small>
      <div
        role="img"
        aria-label={`${plural(total, 'credit')} used, and at most ${count(most)} in a day`}
      >
        {days.map((entry) => (
          <span
            key={entry.startsAt}
            title={`${label(entry)}: ${plural(entry.credits, 'credit')}`}
            style={{ height: `${(100 * entry.credits) / most}%` }}
          />
        ))}
      </div>
      <figcaption className="spread">
        <small>{label(days[0])}</small>
        <small>{label(days.at(-1))}</small>
      </figcaption>
    </figure>
  );
}
